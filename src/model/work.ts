// Long work says so as it goes, so that a page can hand it to a worker, and a worker can show its progress.

/** Work is counted in steps of an inner loop. Less than this takes a few hundredths of a second. */
export const LONG_WORK = 500_000;

let watcher: ((work: number) => void) | undefined;

/** Tells of work that is about to be done, or has been. */
export function reportWork(work: number): void {
  watcher?.(work);
}

/** Before solving a table at many points. A point of few products costs more than its share. */
export const expectPoints = (products: number, points: number): void => reportWork((products + 10) * points);

/** Every search starts with this. A function that always searches calls it first, and so spares the page the reading. */
export const expectSearch = (): void => reportWork(LONG_WORK);

/** Runs a task, and tells `onWork` of its work so far whenever that has grown by LONG_WORK. Throwing there stops it. */
export function watched<T>(task: () => T, onWork: (done: number) => void): T {
  const outer = watcher;
  let [done, told] = [0, 0];
  watcher = (work) => {
    done += work;
    if (done >= told + LONG_WORK) onWork((told = done));
  };
  try {
    return task();
  } finally {
    watcher = outer;
  }
}
