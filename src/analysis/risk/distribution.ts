import { quickselect } from 'simple-statistics';

/** Counts of values in bins of equal width. */
export function histogramOf(
  values: Float64Array,
  bins: number,
): { start: number; width: number; counts: number[] } {
  let [start, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < start) start = values[i];
    if (values[i] > most) most = values[i];
  }
  const [width, counts] = [(most - start) / bins, new Array<number>(bins).fill(0)];
  for (let i = 0; i < values.length; i++)
    counts[width > 0 ? Math.min(bins - 1, Math.floor((values[i] - start) / width)) : 0] += 1;
  return { start, width, counts };
}

/** Percentiles by nearest rank. Selecting is far quicker than sorting 20 million draws. */
export function percentilesOf(values: Float64Array, shares: readonly number[]): number[] {
  const copy = values.slice() as unknown as number[];
  return shares.map((share) => {
    const rank = Math.max(0, Math.ceil(share * values.length) - 1);
    quickselect(copy, rank);
    return copy[rank];
  });
}
