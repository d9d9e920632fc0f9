// The worker's side. See client.ts.
import '..';
import { attempt } from '../../src/products/messages/fault';
import { watched } from '../../src/model/work';
import type { Reply, Request } from './client';
import { BODIES } from './registry';

declare const MMR_VERSION: string;

/** Answers for the functions, and has `runTask` answer for any other name. */
export function serve(runTask: (name: string, ...args: any[]) => unknown): void {
  const post = (reply: Reply): void => self.postMessage(reply);
  self.onmessage = ({ data: { task, args } }: MessageEvent<Request>) => {
    const body = BODIES.get(task) ?? runTask.bind(undefined, task);
    const run = (): unknown => attempt(() => body(...args));
    try {
      post({ result: watched(run, (work) => post({ work })) });
    } catch {
      // The page meets the same error, and reports it.
      post({ result: undefined });
    }
  };
  post({ version: MMR_VERSION });
}
