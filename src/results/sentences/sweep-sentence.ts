// What a one-way study says: the price of a step, the best choice, and where that changes.
import { SHIPMENT_COUNT, TOTAL_COST, type Output } from '../../analysis/outputs';
import { SET_SHARE } from '../../analysis/what-if/break-even';
import { lowestRoot } from '../../analysis/what-if/roots';
import { sweep, type Axis } from '../../analysis/what-if/sweep';
import { isChoice } from '../../analysis/what-if/variables';
import { solutionsOf } from '../../analysis/what-if/what-if';
import { solve, type Solution } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { asSentence, counted, grouped, joined } from '../../products/messages/wording';
import { columnIn } from '../columns';
import { costGap, spokenCost, spokenWithUnit } from '../units';
import { highestOf, isFlat, lowestOf, noPoint, rangeClause, SpokenAxis, type Point } from './lines';
import { firstDoubt } from './doubts';
import { noEffectSentence } from './no-effect';

const SUPPLIER_TERMS = ['supplierUnitCost', 'supplierOrderCost'];
/** The multiples of the supplier's terms between which a break-even is sought. */
const TERMS_TRIED = [0.001, 1, 10];

/** The cheapest of a choice's values, against today's plan. */
function bestChoice(along: SpokenAxis, line: readonly Point[], today: Solution | Fault): string {
  const { value, result } = lowestOf(line);
  if (today instanceof Fault)
    return `Cost is lowest, ${spokenCost(result, along.table.period)}, with ${along.at(value)}.`;
  if (result < today.cost * (1 - 1e-9)) return `Save ${costGap(result, today)} with ${along.at(value)}.`;
  const dearest = highestOf(line);
  return `None of these values beats the base. With ${along.at(dearest.value)}, it would cost ${costGap(dearest.result, today)} more.`;
}

/** Where the supplier's terms make today's shares and making everything cost the same. */
function makeAllClause(along: SpokenAxis, today: Solution | Fault): string {
  const { table, axis, name } = along;
  if (axis.mode !== 'scale' || !SUPPLIER_TERMS.includes(axis.variable.input?.key ?? '')) return '';
  const made = solutionsOf(table, SET_SHARE)(0);
  if (made instanceof Fault || today instanceof Fault || made.cost === today.cost) return '';
  const solutionAt = solutionsOf(table, axis);
  const even = lowestRoot((value) => {
    const solution = solutionAt(value);
    return solution instanceof Fault ? NaN : solution.cost / made.cost - 1;
  }, TERMS_TRIED);
  const isCheaper = made.cost < today.cost;
  if (even === undefined) return isCheaper ? `Making everything is cheaper at any ${name}.` : '';
  return isCheaper
    ? `Making everything is cheaper unless ${name} falls below ${along.said(even)}.`
    : `Making everything becomes cheaper with ${name} above ${along.said(even)}.`;
}

/** The nearest value to today's at which another number of shipments is best. */
function shipmentsClause(along: SpokenAxis, counts: readonly Point[], today: Solution | Fault): string {
  if (today instanceof Fault || along.axis.variable.decision === 'shipments') return '';
  const turn = along.nearestToday(counts.filter(({ result }) => result !== today.shipments));
  if (!turn) return '';
  const { value, result } = turn;
  return `${counted(today.shipments, 'shipment')} a cycle ${today.shipments === 1 ? 'stays' : 'stay'} best until it reaches ${along.said(value)}; then send ${grouped(result)}.`;
}

function findingOf(table: ProductTable, axis: Axis, output: Output): string {
  const points = sweep(table, axis, [output, SHIPMENT_COUNT]);
  const results = points.map((point) => (point instanceof Fault ? [point, point] : point));
  const [along, today] = [new SpokenAxis(table, axis), solve(table)];
  const [line, counts] = [0, 1].map((i) => along.lineOf(columnIn<number | Fault>(results, i)));
  if (line.length === 0) return noPoint(points);

  if (line.length > 1 && line.length === points.length && isFlat(line))
    return joined(
      noEffectSentence(table, axis, output),
      `${output.name} stays at ${spokenWithUnit(line[0].result, output.measure, table)}.`,
    );
  const isCost = output === TOTAL_COST;
  const slope = isCost && axis.variable.decision ? '' : along.slopeClause(output, line);
  const choice = isCost && isChoice(axis) && !isFlat(line) ? bestChoice(along, line, today) : '';
  const range = slope || choice ? '' : rangeClause(table, output, line, ({ value }) => along.at(value));
  const failures = axis.values.flatMap((value, i) => (points[i] instanceof Fault ? [{ value }] : []));
  const failure = along.nearestToday(failures);
  const limit = failure ? `There is no plan at ${along.said(failure.value)}.` : '';
  const turn = isCost ? makeAllClause(along, today) : '';
  const shipments = choice ? '' : shipmentsClause(along, counts, today);
  return joined(choice, asSentence(slope), range, turn, shipments, limit);
}

export function sweepSentence(table: ProductTable, axis: Axis, output: Output): string {
  return joined(firstDoubt(table, axis), findingOf(table, axis, output));
}
