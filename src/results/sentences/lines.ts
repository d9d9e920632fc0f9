// An output's results along one axis, and the phrases that speak of them.
import type { Output } from '../../analysis/outputs';
import { baseOn } from '../../analysis/what-if/current';
import type { Axis } from '../../analysis/what-if/sweep';
import { INPUT } from '../../products/catalogue';
import { clamp, largestBy, leastBy } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { inSentence, plain } from '../../products/messages/wording';
import { changeName, isPercentage, spoken, spokenTime, spokenValue, spokenWithUnit } from '../units';
import { axisUnit } from '../what-if/default-axis';

export interface Point {
  readonly value: number;
  readonly result: number;
}

export const lowestOf = (points: readonly Point[]): Point => leastBy(points, ({ result }) => result);
export const highestOf = (points: readonly Point[]): Point => largestBy(points, ({ result }) => result);

export function isFlat(points: readonly Point[]): boolean {
  const lowest = lowestOf(points).result;
  return points.every(({ result }) => result - lowest <= 1e-12 * result);
}

export function valueOn(table: ProductTable, axis: Axis, value: number): string {
  const unit = axisUnit(table, axis);
  if (unit) return spokenTime(value, table, unit);
  return axis.mode === 'scale' ? spoken(value, 'scale') : spokenValue(table, axis.variable, value);
}

const points = (share: number): string =>
  `${plain(Number((share * 100).toPrecision(2)))} point${share === 0.01 ? '' : 's'}`;

/** The result at a value within a line's ends, by joining its points. */
function resultAt(line: readonly Point[], at: number): number {
  const next = line.findIndex(({ value }) => value >= at);
  if (next <= 0) return line.at(next)!.result;
  const [from, to] = [line[next - 1], line[next]];
  return from.result + ((to.result - from.result) * (at - from.value)) / (to.value - from.value);
}

/** An axis as a sentence speaks of it. */
export class SpokenAxis {
  /** Such as "demand of Item 2". */
  readonly name: string;
  /** Today's place on it, or its middle value if today has none. */
  private readonly today: number;

  constructor(
    readonly table: ProductTable,
    readonly axis: Axis,
  ) {
    const base = baseOn(table, axis);
    this.name = inSentence(changeName(table, axis));
    this.today = base instanceof Fault ? axis.values[axis.values.length >> 1] : base;
  }

  said(value: number): string {
    return valueOn(this.table, this.axis, value);
  }

  /** Such as "demand at 120% of base". */
  at(value: number): string {
    return `${this.name} at ${this.said(value)}`;
  }

  /** The feasible points, by ascending value. */
  lineOf(results: readonly (number | Fault)[]): Point[] {
    return results
      .flatMap((result, i) => (result instanceof Fault ? [] : [{ value: this.axis.values[i], result }]))
      .sort((a, b) => a.value - b.value);
  }

  nearestToday<T extends { readonly value: number }>(points: readonly T[]): T | undefined {
    return points.length > 0 ? leastBy(points, ({ value }) => Math.abs(value - this.today)) : undefined;
  }

  /** What a step along it does to the output near today, or '' where no slope would be a fair account. */
  slopeClause(output: Output, line: readonly Point[]): string {
    const { table, axis, today } = this;
    // Cost jumps where the first unit is bought, and the last.
    const isJump = (value: number): boolean =>
      axis.variable.input === INPUT.outsourcedShare &&
      (value === 0 || (value === 1 && axis.mode !== 'scale'));
    const smooth = line.filter(({ value }) => !isJump(value));
    if (smooth.length < 2 || output.measure === 'count' || isFlat(smooth)) return '';
    const path = isJump(today) ? line : smooth;
    const [first, last] = [path[0], path[path.length - 1]];
    const step = this.stepWithin(line[line.length - 1].value - line[0].value);
    const from = clamp(today, first.value, last.value);
    // The step stays among the values that have a plan: near capacity, cost bends too fast to carry a slope further.
    const room = step.size * (1 - 1e-9);
    const move = last.value - from >= room ? step.size : from - first.value >= room ? -step.size : 0;
    const effect = resultAt(path, from + move) - resultAt(path, from);
    if (Math.abs(effect) <= 1e-12 * Math.abs(first.result)) return '';

    const usual = ((last.result - first.result) / (last.value - first.value)) * move;
    const way = `${Math.abs(usual / effect - 1) < 0.25 ? 'each' : 'a first'} ${move > 0 ? 'rise' : 'fall'}`;
    const size = Number(Math.abs(effect).toPrecision(3));
    const said = output.measure === 'share' ? points(size) : spokenWithUnit(size, output.measure, table);
    const name = inSentence(output.name);
    const does = effect > 0 ? `adds about ${said} to ${name}` : `takes about ${said} off ${name}`;
    return `${way} of ${step.words} in ${this.name} ${does}`;
  }

  /** A round step, no longer than half a span. */
  private stepWithin(span: number): { size: number; words: string } {
    const { measure, unit } = this.axis.variable;
    if (this.axis.mode === 'scale') return { size: 0.1, words: '10%' };
    const scale = axisUnit(this.table, this.axis)?.perPeriod ?? 1;
    const size = measure === 'count' ? 1 : 10 ** Math.floor(Math.log10((span * scale) / 2) + 1e-9) / scale;
    return { size, words: isPercentage(measure) ? points(size * (unit?.size ?? 1)) : this.said(size) };
  }
}

/** Says where a point is. */
type Place = (point: Point) => string;

export function rangeClause(table: ProductTable, output: Output, results: Point[], place: Place): string {
  const say = ({ result }: Point): string => spokenWithUnit(result, output.measure, table);
  const [lowest, highest] = [lowestOf(results), highestOf(results)];
  return isFlat(results)
    ? `${output.name} stays at ${say(lowest)} at every point.`
    : `${output.name} runs from ${say(lowest)}, with ${place(lowest)}, to ${say(highest)}, with ${place(highest)}.`;
}

export function noPoint([first]: readonly unknown[]): string {
  return `No plan fits at any point. ${(first as Fault).message}`;
}
