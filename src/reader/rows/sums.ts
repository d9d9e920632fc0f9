// Compares a row with the sums and the means of a stretch of other rows.
import { sumOf } from '../../products/lists';

/** Sums are often rounded for show. */
const TOLERANCE = 1e-3;

export function isAbout(value: number, sum: number): boolean {
  return Math.abs(value - sum) <= TOLERANCE * Math.abs(sum);
}

/** A row's value in one column. */
export type Figure = (row: number) => number;

export interface Fit {
  /** How many rows the stretch has. */
  readonly size: number;
  /**
   * `sums`: every figure is the sum. `mixed`: most are sums or means, as in a total that was made by hand or
   * is out of date. `demand`: only the demand is the sum.
   */
  readonly kind: 'sums' | 'mixed' | 'demand';
}

/** Running sums down a list of rows that may still grow, worked out only as far as they are needed. */
export class Sums {
  private readonly running: number[][] = [];

  /** `figures` gives a row's value in each column that is compared, Demand first. */
  constructor(
    private readonly rows: readonly number[],
    private readonly figures: readonly Figure[],
  ) {}

  private sum(column: number, from: number, to: number): number {
    const [sums, figure] = [(this.running[column] ??= [0]), this.figures[column]];
    for (let i = sums.length - 1; i < to; i++) sums.push(sums[i] + (figure(this.rows[i]) || 0));
    return sums[to] - sums[from];
  }

  /** Without a label, a row is looked at further only if its demand is the sum. */
  fit(row: number, from: number, to: number, isLabelled: boolean): Fit | undefined {
    const size = to - from;
    if (size < 1) return undefined;
    const isDemandSum = isAbout(this.figures[0](row), this.sum(0, from, to));
    if (!isDemandSum && !isLabelled) return undefined;
    let [filled, sums, means] = [0, 0, 0];
    this.figures.forEach((figure, column) => {
      const [value, sum] = [figure(row), this.sum(column, from, to)];
      if (!value) return;
      filled++;
      if (isAbout(value, sum)) sums++;
      else if (isAbout(value, sum / size)) means++;
    });
    if (isDemandSum && sums === filled) return { size, kind: 'sums' };
    const isMixed = isDemandSum ? (sums + means) * 2 > filled : size > 1 && sums * 2 > filled;
    return isMixed || isDemandSum ? { size, kind: isMixed ? 'mixed' : 'demand' } : undefined;
  }
}

const LARGEST_GROUP = 200;

/** A pivot table names a subtotal after its group and nothing else, so only the sums of its neighbours give it away. */
export function firstHiddenSubtotal(rows: readonly number[], figures: readonly Figure[]): number | undefined {
  const demands = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) demands[i] = figures[0](rows[i]);
  const sumsNeighbours = (at: number, step: -1 | 1): boolean => {
    const most = Math.min(LARGEST_GROUP, step < 0 ? at : rows.length - 1 - at);
    // A sum of two or more is larger than the next row, which settles half of all rows at a glance.
    if (most < 2 || !(demands[at] > demands[at + step])) return false;
    let sum = 0;
    let size = 0;
    while (size < most && sum < demands[at] && !isAbout(demands[at], sum)) sum += demands[at + step * ++size];
    if (size < 2 || !isAbout(demands[at], sum)) return false;
    const group = step < 0 ? rows.slice(at - size, at) : rows.slice(at + 1, at + 1 + size);
    return figures.every((figure) =>
      isAbout(
        figure(rows[at]),
        sumOf(group, (row) => figure(row) || 0),
      ),
    );
  };
  return rows.find((_, at) => sumsNeighbours(at, -1) || sumsNeighbours(at, 1));
}
