/** Counts of values in bins of equal width. */
interface Histogram {
  readonly start: number;
  readonly width: number;
  readonly counts: Uint32Array;
}

/** Fine enough that the few bins which hold a percentile are quick to sort. */
const PERCENTILE_BINS = 4096;

function binOf({ start, width, counts }: Histogram, value: number): number {
  return width > 0 ? Math.min(counts.length - 1, Math.floor((value - start) / width)) : 0;
}

export function histogramOf(values: Float64Array, bins: number): Histogram {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  const histogram = { start: least, width: (most - least) / bins, counts: new Uint32Array(bins) };
  for (let i = 0; i < values.length; i++) histogram.counts[binOf(histogram, values[i])] += 1;
  return histogram;
}

/** Percentiles by nearest rank. Sorting all of 20 million draws would take longer than a call may. */
export function percentilesOf(values: Float64Array, shares: readonly number[]): number[] {
  const histogram = histogramOf(values, PERCENTILE_BINS);
  if (histogram.width === 0) return shares.map(() => histogram.start);

  const members: (number[] | undefined)[] = Array.from({ length: PERCENTILE_BINS });
  const places = shares.map((share) => {
    let rank = Math.max(0, Math.ceil(share * values.length) - 1);
    let bin = 0;
    while (rank >= histogram.counts[bin]) rank -= histogram.counts[bin++];
    return { rank, inBin: (members[bin] ??= []) };
  });
  for (let i = 0; i < values.length; i++) members[binOf(histogram, values[i])]?.push(values[i]);
  return places.map(({ rank, inBin }) => Float64Array.from(inBin).sort()[rank]);
}
