// An output's results along one axis, and the phrases that speak of them.
import type { Output } from '../../analysis/outputs';
import { baseOn } from '../../analysis/what-if/current';
import type { Axis } from '../../analysis/what-if/sweep';
import type { Solution } from '../../model/solve';
import { largestBy, leastBy } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { capitalised, inSentence, percent, plain } from '../../products/messages/wording';
import {
  changeName,
  isPercentage,
  quantityOf,
  spoken,
  spokenCost,
  spokenTime,
  spokenValue,
  spokenWithUnit,
} from '../units';
import { axisUnit } from '../what-if/default-axis';

export interface Point {
  readonly value: number;
  readonly result: number;
}

/** The feasible points, by ascending value. */
export function lineOf({ values }: Axis, results: readonly (number | Fault)[]): Point[] {
  return results
    .flatMap((result, i) => (result instanceof Fault ? [] : [{ value: values[i], result }]))
    .sort((a, b) => a.value - b.value);
}

export function lowestOf(points: readonly Point[]): Point {
  return leastBy(points, ({ result }) => result);
}

export function highestOf(points: readonly Point[]): Point {
  return largestBy(points, ({ result }) => result);
}

export function isFlat(points: readonly Point[]): boolean {
  const lowest = lowestOf(points).result;
  return points.every(({ result }) => result - lowest <= 1e-12 * result);
}

/** Whether the planner chooses the axis's value, so that its best is worth naming. */
export function isChoice({ variable }: Axis): boolean {
  return !variable.input || variable.input.key === 'outsourcedShare';
}

/** Today's place on an axis, or its middle value if today has none. */
function baseAlong(table: ProductTable, axis: Axis): number {
  const today = baseOn(table, axis);
  return today instanceof Fault ? axis.values[axis.values.length >> 1] : today;
}

/** The point whose value is nearest to today's, if there is one. */
export function nearestToday<T extends { readonly value: number }>(
  table: ProductTable,
  axis: Axis,
  points: readonly T[],
): T | undefined {
  const today = baseAlong(table, axis);
  return points.length > 0 ? leastBy(points, ({ value }) => Math.abs(value - today)) : undefined;
}

export function valueOn(table: ProductTable, axis: Axis, value: number): string {
  const unit = axisUnit(table, axis);
  if (unit) return spokenTime(value, table, unit);
  return axis.mode === 'scale' ? spoken(value, 'scale') : spokenValue(table, axis.variable, value);
}

/** Such as "demand at 120% of base". */
export function placeOn(table: ProductTable, axis: Axis, value: number): string {
  return `${inSentence(changeName(table, axis))} at ${valueOn(table, axis, value)}`;
}

/** How far a cost is from today's, such as "66,089 per year (2.8%)". */
export function costGap(cost: number, today: Solution): string {
  const gap = Math.abs(cost - today.cost);
  const share = gap / today.cost;
  return `${spokenCost(gap, today.table.period)} (${share < 5e-5 ? 'under 0.01%' : percent(share, share < 0.01 ? 2 : 1)})`;
}

export function asSentence(clause: string): string {
  return clause && `${capitalised(clause)}.`;
}

const points = (share: number): string =>
  `${plain(Number((share * 100).toPrecision(2)))} point${share === 0.01 ? '' : 's'}`;

/** A round step along an axis, no longer than half its span. */
function stepOn(table: ProductTable, axis: Axis, span: number): { size: number; words: string } {
  const quantity = quantityOf(axis);
  if (quantity === 'scale') return { size: 0.1, words: '10%' };
  const scale = axisUnit(table, axis)?.perPeriod ?? 1;
  const round = 10 ** Math.floor(Math.log10((span * scale) / 2) + 1e-9) / scale;
  const size = quantity === 'count' ? 1 : round;
  return {
    size,
    words: isPercentage(quantity)
      ? points(size * (axis.variable.unit?.size ?? 1))
      : valueOn(table, axis, size),
  };
}

/** The result at a value within a line's ends, by joining its points. */
function resultAt(line: readonly Point[], at: number): number {
  const next = line.findIndex(({ value }) => value >= at);
  if (next <= 0) return line.at(next)!.result;
  const [from, to] = [line[next - 1], line[next]];
  return from.result + ((to.result - from.result) * (at - from.value)) / (to.value - from.value);
}

/** What a step along the axis does to the output near today, or '' where no slope would be a fair account. */
export function slopeClause(table: ProductTable, axis: Axis, output: Output, line: readonly Point[]): string {
  // Cost jumps where the first unit is bought, and the last.
  const isJump = (value: number): boolean =>
    axis.variable.input?.key === 'outsourcedShare' && (value === 0 || (value === 1 && axis.mode !== 'scale'));
  const smooth = line.filter(({ value }) => !isJump(value));
  if (smooth.length < 2 || output.measure === 'count' || isFlat(smooth)) return '';
  const today = baseAlong(table, axis);
  const path = isJump(today) ? line : smooth;
  const [first, last] = [path[0], path[path.length - 1]];
  const step = stepOn(table, axis, line[line.length - 1].value - line[0].value);
  const from = Math.min(last.value, Math.max(first.value, today));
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
  return `${way} of ${step.words} in ${inSentence(changeName(table, axis))} ${does}`;
}

export function rangeClause(
  table: ProductTable,
  output: Output,
  results: readonly Point[],
  place: (point: Point) => string,
): string {
  const say = ({ result }: Point): string => spokenWithUnit(result, output.measure, table);
  const [lowest, highest] = [lowestOf(results), highestOf(results)];
  return isFlat(results)
    ? `${output.name} stays at ${say(lowest)} at every point.`
    : `${output.name} runs from ${say(lowest)}, with ${place(lowest)}, to ${say(highest)}, with ${place(highest)}.`;
}

export function noPoint([first]: readonly unknown[]): string {
  return `No plan fits at any point. ${(first as Fault).message}`;
}
