// What a one-way study says: the price of a step, the best choice, and where that changes.
import { SHIPMENT_COUNT, TOTAL_COST, type Output } from '../../analysis/outputs';
import { SET_SHARE } from '../../analysis/what-if/break-even';
import { lowestRoot } from '../../analysis/what-if/roots';
import { sweep, type Axis } from '../../analysis/what-if/sweep';
import { solutionsOf } from '../../analysis/what-if/what-if';
import { solve } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { counted, grouped, inSentence, joined } from '../../products/messages/wording';
import { columnIn } from '../columns';
import { changeName, spokenCost, spokenWithUnit } from '../units';
import {
  asSentence,
  costGap,
  highestOf,
  isChoice,
  isFlat,
  lineOf,
  lowestOf,
  nearestToday,
  noPoint,
  placeOn,
  rangeClause,
  slopeClause,
  valueOn,
  type Point,
} from './lines';
import { firstDoubt } from './doubts';
import { noEffectSentence } from './no-effect';

const SUPPLIER_TERMS = ['supplierUnitCost', 'supplierOrderCost'];
/** The multiples of the supplier's terms between which a break-even is sought. */
const TERMS_TRIED = [0.001, 1, 10];

/** The cheapest of a choice's values, against today's plan. */
function bestChoice(table: ProductTable, axis: Axis, line: readonly Point[]): string {
  const { value, result } = lowestOf(line);
  const today = solve(table);
  if (today instanceof Fault)
    return `Cost is lowest, ${spokenCost(result, table.period)}, with ${placeOn(table, axis, value)}.`;
  if (result < today.cost * (1 - 1e-9))
    return `Save ${costGap(result, today)} with ${placeOn(table, axis, value)}.`;
  const dearest = highestOf(line);
  return `None of these values beats the base. With ${placeOn(table, axis, dearest.value)}, it would cost ${costGap(dearest.result, today)} more.`;
}

/** Where the supplier's terms make today's shares and making everything cost the same. */
function makeAllClause(table: ProductTable, axis: Axis): string {
  if (axis.mode !== 'scale' || !SUPPLIER_TERMS.includes(axis.variable.input?.key ?? '')) return '';
  const base = { table, fixed: {} };
  const [made, today] = [solutionsOf(base, SET_SHARE)(0), solve(table)];
  if (made instanceof Fault || today instanceof Fault || made.cost === today.cost) return '';
  const solutionAt = solutionsOf(base, axis);
  const even = lowestRoot((value) => {
    const solution = solutionAt(value);
    return solution instanceof Fault ? NaN : solution.cost / made.cost - 1;
  }, TERMS_TRIED);
  const isCheaper = made.cost < today.cost;
  const name = inSentence(changeName(table, axis));
  if (even === undefined) return isCheaper ? `Making everything is cheaper at any ${name}.` : '';
  return isCheaper
    ? `Making everything is cheaper unless ${name} falls below ${valueOn(table, axis, even)}.`
    : `Making everything becomes cheaper with ${name} above ${valueOn(table, axis, even)}.`;
}

/** The nearest value to today's at which another number of shipments is best. */
function shipmentsClause(table: ProductTable, axis: Axis, counts: readonly Point[]): string {
  const today = solve(table);
  if (today instanceof Fault || axis.variable.decision === 'shipments') return '';
  const others = counts.filter(({ result }) => result !== today.shipments);
  const turn = nearestToday(table, axis, others);
  if (!turn) return '';
  const { value, result } = turn;
  return `${counted(today.shipments, 'shipment')} a cycle ${today.shipments === 1 ? 'stays' : 'stay'} best until it reaches ${valueOn(table, axis, value)}; then send ${grouped(result)}.`;
}

function findingOf(table: ProductTable, axis: Axis, output: Output): string {
  const points = sweep(table, axis, [output, SHIPMENT_COUNT]);
  const results = points.map((point) => (point instanceof Fault ? [point, point] : point));
  const [line, counts] = [0, 1].map((i) => lineOf(axis, columnIn<number | Fault>(results, i)));
  if (line.length === 0) return noPoint(points);

  if (line.length > 1 && line.length === points.length && isFlat(line))
    return joined(
      noEffectSentence(table, axis, output),
      `${output.name} stays at ${spokenWithUnit(line[0].result, output.measure, table)}.`,
    );
  const isCost = output === TOTAL_COST;
  const slope = isCost && axis.variable.decision ? '' : slopeClause(table, axis, output, line);
  const choice = isCost && isChoice(axis) && !isFlat(line) ? bestChoice(table, axis, line) : '';
  const range =
    slope || choice ? '' : rangeClause(table, output, line, ({ value }) => placeOn(table, axis, value));
  const failures = axis.values.flatMap((value, i) => (points[i] instanceof Fault ? [{ value }] : []));
  const failure = nearestToday(table, axis, failures);
  const limit = failure ? `There is no plan at ${valueOn(table, axis, failure.value)}.` : '';
  const turn = isCost ? makeAllClause(table, axis) : '';
  const shipments = choice ? '' : shipmentsClause(table, axis, counts);
  return joined(choice, asSentence(slope), range, turn, shipments, limit);
}

export function sweepSentence(table: ProductTable, axis: Axis, output: Output): string {
  return joined(firstDoubt(table, axis), findingOf(table, axis, output));
}
