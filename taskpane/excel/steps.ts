import { WorkbookChange } from './change';

/** Excel on the web refuses a request over 5 MB. The rest is room for the wrapping that office.js adds. */
export const REQUEST_BYTES = 3_000_000;
/** More than a range and a handful of its properties take on the wire. */
const OVERHEAD_BYTES = 3_000;

/** Some calls to queue. */
export interface WriteStep {
  /** The size of the cells that they carry. */
  readonly bytes?: number;
  queue(): void;
  /** With this, a failure costs only the rest of the step. Without it, it ends the work. */
  onFailure?(): void;
}

export function stepsFor<T>(items: readonly T[] = [], queue: (item: T, i: number) => void): WriteStep[] {
  return items.map((item, i) => ({ queue: () => queue(item, i) }));
}

export function stepIf<T>(setting: T | undefined, queue: (setting: T) => void): WriteStep[] {
  return setting ? [{ queue: () => queue(setting) }] : [];
}

/** Sends the steps in order, in as few requests as their size and their failures allow. */
export async function sendSteps(change: WorkbookChange, steps: readonly WriteStep[]): Promise<void> {
  let next = 0;
  while (next < steps.length) {
    try {
      next = queueRequest(change.context, steps, next);
      await change.send();
    } catch (error) {
      const failed = failedStep(error);
      if (failed === undefined) throw error;
      if (await change.regainedFocus()) {
        next = failed;
        continue;
      }
      const { onFailure } = steps[failed];
      // In an undo group, the fault may be the group's.
      if (!onFailure || change.options.isGrouped) throw error;
      onFailure();
      next = failed + 1;
    }
  }
}

/** The index of the step at which Excel stopped. It keeps what came before, and reports the traces that it reached. */
export function failedStep(error: unknown): number | undefined {
  const reached = error instanceof OfficeExtension.Error ? error.traceMessages?.at(-1) : undefined;
  return reached === undefined ? undefined : Number(reached);
}

/** Returns the index of the first step that did not fit. */
function queueRequest(context: Excel.RequestContext, steps: readonly WriteStep[], first: number): number {
  let bytes = 0;
  for (let index = first; index < steps.length; index++) {
    bytes += OVERHEAD_BYTES + (steps[index].bytes ?? 0);
    if (bytes > REQUEST_BYTES && index > first) return index;
    context.trace(String(index));
    steps[index].queue();
  }
  return steps.length;
}
