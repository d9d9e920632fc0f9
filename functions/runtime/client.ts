// The page's side of the one worker, which the cells and the pane share. It takes their requests in turn.
import { Fault } from '../../src/products/messages/fault';

declare const MMR_VERSION: string;

/** A function's id or one of the pane's tasks, with arguments of plain data. */
export interface Request {
  readonly task: string;
  readonly args: readonly unknown[];
}

/** A result of undefined leaves the request to the page. */
export type Reply = { version: string } | { work: number } | { result: unknown };

interface Watch {
  readonly signal: AbortSignal;
  /** Told of the work so far. See src/model/work.ts. */
  readonly onWork?: (done: number) => void;
}

interface Waiting extends Watch {
  readonly request: Request;
  settle(result: unknown): void;
}

const [FRAME_MS, LOADING_MS] = [17, 10_000];
/** Only ending the worker stops a search, and that loses all that it remembers. So one that is nearly done may finish. */
const GRACE_MS = 300;

class Queue {
  hasFailed = typeof Worker === 'undefined';
  private worker?: Worker;
  private isLoaded = false;
  private waiting: Waiting[] = [];
  private running?: Waiting;
  /** Runs while the worker loads, or works on a request that was cancelled. */
  private timer?: ReturnType<typeof setTimeout>;

  /** Gives undefined where the worker gave no result, or as soon as the request is cancelled. */
  ask(request: Request, watch: Watch): Promise<unknown> {
    return new Promise((settle) => {
      if (this.hasFailed || watch.signal.aborted) return settle(undefined);
      const asked = { ...watch, request, settle };
      watch.signal.addEventListener('abort', () => this.cancel(asked));
      this.waiting.push(asked);
      this.next();
    });
  }

  private next(): void {
    if (this.running || this.waiting.length === 0) return;
    try {
      this.worker ??= this.started();
      if (!this.isLoaded) return;
      this.running = this.waiting.shift()!;
      this.worker.postMessage(this.running.request);
    } catch {
      this.fail();
    }
  }

  private started(): Worker {
    const worker = new Worker(`worker.js?v=${MMR_VERSION}`);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.take(data);
    worker.onerror = worker.onmessageerror = () => this.fail();
    this.timer = setTimeout(() => this.fail(), LOADING_MS);
    return worker;
  }

  private take(reply: Reply): void {
    if ('work' in reply) return void (this.running?.signal.aborted || this.running?.onWork?.(reply.work));
    // The site may have been upgraded since the page was loaded.
    if ('version' in reply && reply.version !== MMR_VERSION) return this.fail();
    if ('result' in reply) this.running?.settle(reply.result);
    clearTimeout(this.timer);
    [this.isLoaded, this.running] = [true, undefined];
    this.next();
  }

  private cancel(asked: Waiting): void {
    asked.settle(undefined);
    this.waiting = this.waiting.filter((other) => other !== asked);
    if (this.running === asked) this.timer = setTimeout(() => this.restart(), GRACE_MS);
  }

  private restart(): void {
    clearTimeout(this.timer);
    this.worker?.terminate();
    [this.worker, this.isLoaded, this.running] = [undefined, false, undefined];
    this.next();
  }

  private fail(): void {
    this.hasFailed = true;
    for (const asked of [this.running, ...this.waiting.splice(0)]) asked?.settle(undefined);
    this.restart();
  }
}

/** The functions and the pane are two bundles on one page. */
const queue = (): Queue => ((globalThis as { mmrQueue?: Queue }).mmrQueue ??= new Queue());

export const hasWorker = (): boolean => !queue().hasFailed;

/** A message loses its classes. The only one in a result is Fault. */
function withFaults(value: any): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (value.kind && value.place && 'message' in value)
    return new Fault(value.kind, value.message, value.place);
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value))
    value[key] = withFaults(value[key]);
  return value;
}

/** The worker's result, or else that of `inPlace`, which does the same. Undefined as soon as it is cancelled. */
export async function inWorker<T>(request: Request, inPlace: () => T, watch: Watch): Promise<T | undefined> {
  const result = await queue().ask(request, watch);
  if (result !== undefined) return withFaults(result) as T;
  // The page first gets a turn, to draw its progress and to take a click on Cancel.
  await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
  return watch.signal.aborted ? undefined : inPlace();
}
