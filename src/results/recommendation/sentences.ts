// The recommendation in words.
import {
  COMMON_CYCLE,
  CURRENT_LOTS,
  isOverloaded,
  WORTHWHILE,
  type PlanStep,
  type Recommendation,
} from '../../analysis/recommendation';
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import { productsOf } from '../../model/products';
import { MANY_TIMES } from '../../model/requirements';
import { solve } from '../../model/solve';
import { termsOf, utilizationOf } from '../../model/terms';
import { leastBy, sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import {
  amount,
  asSentence,
  counted,
  grouped,
  inSentence,
  joined,
  percent,
  plain,
  shortened,
} from '../../products/messages/wording';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { spokenCost, spokenTime, timeUnit, unitOf } from '../units';
import { decisionsIn } from '../sentences/decision-sentences';
import { deviationSentence } from '../sentences/uncertainty';
import { runListNote } from '../wheel/sentence';
import { safetyOf, timetableOf } from './rows';

/** What TSTAR and NSTAR give, or '' where the table as it stands has no plan. */
function commonCycleSentence(table: ProductTable, best: PlanStep): string {
  const common = solve(table);
  if (common instanceof Fault) return '';
  const { cycle, shipments } = common;
  const stated = `T = ${plain(Number(cycle.toPrecision(4)))} ${unitOf('time', table.period)}`;
  const length =
    timeUnit(table, cycle).perPeriod === 1 ? stated : `${spokenTime(cycle, table)}, or ${stated}`;
  const sent = hasRetailer(table) ? `, with n = ${counted(shipments, 'shipment')}` : '';
  return asSentence(
    `${best.table === table ? '' : 'with the current shares to buy, '}the best common cycle is ${length}${sent}`,
  );
}

function actionOf(table: ProductTable, { table: mixed, lots }: PlanStep): string {
  const [{ cover, shipments }] = lots;
  const isSent = hasRetailer(table) && lots.every((lot) => lot.shipments === shipments);
  const run = lots.every((lot) => lot.cover === cover)
    ? `run ${lots.length > 1 ? 'every product' : 'the product'} every ${spokenTime(cover, table)}${isSent ? ` with ${counted(shipments, 'shipment')}` : ''}`
    : 'give each product its own lot size and frequency';
  return mixed === table
    ? run
    : `${inSentence(decisionsIn(table, productsOf(mixed).outsourcedShare))}, and ${run}`;
}

/** What the recommended plan is worth, against the first step. */
function worthOf(table: ProductTable, first: PlanStep, best: PlanStep): string {
  const cost = (value: number): string => spokenCost(Math.abs(value), table.period);
  if (best === first)
    return `That costs ${cost(best.cost)}${table.columns.unitCost ? '' : ' before unit costs'}.`;
  const [saving, stock] = [first.cost - best.cost, best.stockValue - first.stockValue];
  const isOfLots = first.name === CURRENT_LOTS;
  const broken = first.breaks === undefined || isOfLots ? '' : ', which breaks a lot limit';
  const flaw = isOverloaded(first) ? `, which need ${percent(first.load)} of the machine's time` : broken;
  const against = `${isOfLots ? 'the current lots' : first.table === table ? 'a common cycle' : 'that mix on a common cycle'}${flaw}`;
  return joined(
    saving >= 0
      ? `That saves ${cost(saving)} against ${against}.`
      : `That costs ${cost(saving)} more than ${against}.`,
    table.columns.unitCost && Math.abs(stock) >= 0.5
      ? `Stock value ${stock < 0 ? 'falls' : 'rises'} by ${amount(Math.abs(stock))}.`
      : '',
  );
}

/** What to do, what that is worth, and what it does to stock and to the machine. With a retailer, T and n come first. */
export function recommendationSentence(table: ProductTable, { steps }: Recommendation): string {
  const [first, best] = [steps[0], steps.at(-1)!];
  const lead = hasRetailer(table) ? commonCycleSentence(table, best) : '';
  const load = `Machine load is ${percent(best.load)}.`;
  const broken = best.breaks === undefined ? '' : `the lot limits of ${shortened(best.breaks)}`;
  if (best.name === CURRENT_LOTS) {
    const reason = `MMR finds no plan that keeps your limits and saves ${percent(WORTHWHILE)} of controllable cost`;
    return joined(lead, `Keep the current lots: ${reason}.`, load, broken && `They break ${broken}.`);
  }
  const common = solve(table);
  const isBetter = lead && !(common instanceof Fault) && best.cost < common.cost;
  const change = asSentence(`${isBetter ? 'to do better, ' : ''}${actionOf(table, best)}`);
  const toCommon = best === first ? '' : 'Change to it.';
  return joined(
    common instanceof Fault ? 'The machine cannot make it all.' : lead,
    lead && best.name === COMMON_CYCLE ? toCommon : change,
    worthOf(table, first, best),
    load,
    broken && `That breaks ${broken}, and no wheel was found that keeps them all.`,
  );
}

/** The warning below it has the fault and its fix, so an overload is put in hours here. */
export function noPlanSentence(table: ProductTable, { message, place }: Fault): string {
  const utilization = utilizationOf(termsOf(productsOf(table)));
  const hours = table.calendar?.hour;
  if (!hours || place.input !== 'productionRate' || !(utilization >= 1 && utilization <= MANY_TIMES))
    return `No plan. ${message}`;
  return `No plan. Making takes ${grouped(utilization * hours)} hours per year before setups, and the machine has ${grouped(hours)}. Try ways out on the Scenarios sheet.`;
}

/** The common cycle where the sentence lacks it, a saving that is too small, and the safety stock. */
export function recommendationNote(table: ProductTable, { steps, smaller }: Recommendation): string {
  const best = steps.at(-1)!;
  const [safety, { unitCost }] = [safetyOf(best), productsOf(table)];
  const value = safety instanceof Fault ? 0 : sumOf(safety, (units, i) => units * unitCost[i]);
  const next = smaller.length ? leastBy(smaller, ({ cost }) => cost) : undefined;
  return joined(
    hasRetailer(table) ? '' : commonCycleSentence(table, best),
    next
      ? `The ${inSentence(next.name)} would save ${spokenCost(best.cost - next.cost, table.period)} more. That is under ${percent(WORTHWHILE)} of controllable cost, and hardly worth the change.`
      : '',
    value > 0
      ? `Safety stock for ${percent(DEFAULT_SERVICE, 0)} service adds ${amount(value)} to the recommended plan's stock value.`
      : '',
    deviationSentence(table),
  );
}

export function runsNote(recommendation: Recommendation): string {
  const timetable = timetableOf(recommendation);
  return timetable.wheel.runs.length
    ? runListNote(timetable, 'plan')
    : 'The current lots run in no fixed order. For dates, plan the orders.';
}
