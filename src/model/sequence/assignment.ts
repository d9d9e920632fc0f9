// The assignment problem, by the Hungarian method: each stop gets a next one, though they need not make one round.

/** The time from each stop to each. */
export type Steps = readonly Float64Array[];

/** Charges for leaving and entering each stop. No step takes less than its two, and their sum is as high as can be. */
export function chargesOf(steps: Steps): { leaving: Float64Array; entering: Float64Array } {
  const size = steps.length;
  const [leaving, entering] = [new Float64Array(size), new Float64Array(size + 1)];
  // By the stop that is entered, the one that comes before it. The extra place holds the one to be assigned.
  const before = new Int32Array(size + 1).fill(-1);
  for (let stop = 0; stop < size; stop++) {
    before[size] = stop;
    const slack = new Float64Array(size).fill(Infinity);
    const reachedFrom = new Int32Array(size);
    const isReached = new Uint8Array(size + 1);
    // Raises the charges until a chain of steps with no slack leads to a stop that nothing enters yet.
    let at = size;
    while (before[at] >= 0) {
      isReached[at] = 1;
      const from = before[at];
      let nearest = -1;
      for (let to = 0; to < size; to++) {
        if (isReached[to]) continue;
        const left = to === from ? Infinity : steps[from][to] - leaving[from] - entering[to];
        if (left < slack[to]) {
          slack[to] = left;
          reachedFrom[to] = at;
        }
        if (nearest < 0 || slack[to] < slack[nearest]) nearest = to;
      }
      const rise = slack[nearest];
      for (let to = 0; to <= size; to++) {
        if (isReached[to]) {
          leaving[before[to]] += rise;
          entering[to] -= rise;
        } else if (to < size) slack[to] -= rise;
      }
      at = nearest;
    }
    for (; at !== size; at = reachedFrom[at]) before[at] = before[reachedFrom[at]];
  }
  return { leaving, entering };
}
