import type { NewSheets } from './new-sheets';

/** Excel on the web refuses a request over 5 MB. The rest is room for the wrapping that office.js adds. */
export const REQUEST_BYTES = 3_000_000;
/** More than a range and a handful of its properties take on the wire. */
const OVERHEAD_BYTES = 3_000;

/** Some calls to queue, and the size of the cells that they carry. */
export interface Step {
  readonly bytes?: number;
  queue(): void;
}

/** Sends the steps in order, in as few requests as their size allows. */
export async function sendSteps(sheets: NewSheets, steps: readonly Step[]): Promise<void> {
  let queued = 0;
  for (const step of steps) {
    const bytes = OVERHEAD_BYTES + (step.bytes ?? 0);
    if (queued + bytes > REQUEST_BYTES) {
      await sheets.send();
      queued = 0;
    }
    step.queue();
    queued += bytes;
  }
  await sheets.send();
}
