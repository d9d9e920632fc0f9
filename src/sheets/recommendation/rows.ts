// The recommendation in rows and in words.
import { BEST_MIX, betterMix, CURRENT_LOTS, recommend, type PlanStep } from '../../analysis/recommendation';
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import { flowsOf } from '../../model/flows';
import { productsOf } from '../../model/products';
import { solve } from '../../model/solve';
import { sumOf } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { amount, counted, joined, percent, plain } from '../../products/messages/wording';
import type { Cell } from '../description';
import { decisionsIn } from '../sentences/decision-sentences';
import { asSentence } from '../sentences/lines';
import { lengthOfPeriod, spokenCost, spokenTime, timeUnit, unitOf } from '../units';
import { openingWheel } from '../wheel/opening';
import { safetyStocksFor } from '../wheel/study';
import { usualPeriod } from '../wheel/times';

/** The wheel's period and its longest length, each in `unit`. 0 is none. A formula carries these without rounding. */
export type WheelFrame = readonly [period: number, length: number, unit: string];

/** That of the wheel with which the Wheel sheet opens, so that both give one answer. */
export function frameFor(table: ProductTable): WheelFrame {
  const frameOf = (own: ProductTable): WheelFrame => {
    const { period = 0, maxLength = 0 } = openingWheel(own).options;
    const { unit } = usualPeriod(own);
    const inUnit = (time: number): number => Number((time * unit.perPeriod).toPrecision(12));
    return [inUnit(period), inUnit(maxLength), unit.name];
  };
  // An overloaded machine has a wheel only once something is bought.
  const frame = attempt(() => frameOf(solve(table) instanceof Fault ? (betterMix(table) ?? table) : table));
  return frame instanceof Fault ? [0, 0, ''] : frame;
}

export function stepsOf(table: ProductTable, [period, length, unit] = frameFor(table)): PlanStep[] {
  const perPeriod = period && unit !== 'periods' ? lengthOfPeriod(table, unit) : 1;
  return recommend(table, {
    period: period / perPeriod || undefined,
    maxLength: length / perPeriod || undefined,
  });
}

/** A row a step: its name, Total cost, its own saving, the saving so far, Stock value and Machine load. */
export function stepRows(steps: readonly PlanStep[]): Cell[][] {
  return steps.map(({ name, table, cost, stockValue, load }, i) => [
    name,
    cost,
    i ? steps[i - 1].cost - cost : '',
    steps[0].cost - cost,
    table.columns.unitCost ? stockValue : '',
    load,
  ]);
}

function safetyOf({ table, lots }: PlanStep): readonly number[] | Fault {
  return attempt(() => safetyStocksFor(table, lots));
}

/**
 * A row a product: its name, its lot and how often it runs, the same for its current lot, its
 * shipments, its share bought and the current share, its safety stock and the current one, and its description.
 */
export function lotRows(table: ProductTable, steps: readonly PlanStep[]): Cell[][] {
  const best = steps.at(-1)!;
  const [own, mixed, safety] = [productsOf(table), productsOf(best.table), safetyOf(best)];
  return best.lots.map(({ lot, cover, shipments }, i) => {
    const { made, bought } = flowsOf(own, i);
    const current = own.currentLot[i];
    return [
      table.names[i],
      lot,
      cover,
      current || '',
      current / (made + bought) || '',
      shipments,
      mixed.outsourcedShare[i],
      own.outsourcedShare[i],
      safety instanceof Fault ? safety : (safety[i] ?? ''),
      table.columns.safetyStock?.[i] ?? '',
      table.descriptions ? `  ${table.descriptions[i]}` : '',
    ];
  });
}

function actionOf(table: ProductTable, { table: mixed, lots }: PlanStep): string {
  const cover = lots[0].cover;
  const run = lots.every((lot) => lot.cover === cover)
    ? `run ${lots.length > 1 ? 'every product' : 'the product'} every ${spokenTime(cover, table)}`
    : 'give each product its own lot size and frequency';
  return asSentence(
    mixed !== table ? `${decisionsIn(table, productsOf(mixed).outsourcedShare)}, and ${run}` : run,
  );
}

/** What to do, what that is worth, and what it does to stock and to the machine. */
export function recommendationSentence(table: ProductTable, steps: readonly PlanStep[]): string {
  const [first, best] = [steps[0], steps.at(-1)!];
  const cost = (value: number): string => spokenCost(Math.abs(value), table.period);
  const load = `Machine load is ${percent(best.load)}.`;
  if (best.name === CURRENT_LOTS)
    return `Keep the current lots: MMR finds no plan that is worth the change. ${load}`;
  const action = actionOf(table, best);
  const overload = first.name === BEST_MIX ? 'The machine cannot make it all.' : '';
  const breaks = best.fits ? '' : 'That breaks a lot limit, and no wheel was found that keeps them all.';
  if (best === first) {
    const scope = table.columns.unitCost ? '' : ' before unit costs';
    return joined(overload, action, `That costs ${cost(best.cost)}${scope}.`, load, breaks);
  }
  const saving = first.cost - best.cost;
  const against = first.name === CURRENT_LOTS ? 'the current lots' : 'a common cycle';
  const fault = first.name === CURRENT_LOTS ? 'need more time than the machine has' : 'breaks a lot limit';
  const stock = best.stockValue - first.stockValue;
  return joined(
    overload,
    action,
    saving >= 0
      ? `That saves ${cost(saving)} against ${against}.`
      : `That costs ${cost(saving)} more than ${against}, which ${fault}.`,
    table.columns.unitCost && Math.abs(stock) >= 0.5
      ? `Stock value ${stock < 0 ? 'falls' : 'rises'} by ${amount(Math.abs(stock))}.`
      : '',
    load,
  );
}

/** The safety stock of the recommended plan, and the common cycle that TSTAR and NSTAR give. */
export function recommendationNote(table: ProductTable, steps: readonly PlanStep[]): string {
  const [safety, common, { unitCost }] = [safetyOf(steps.at(-1)!), solve(table), productsOf(table)];
  const value = safety instanceof Fault ? 0 : sumOf(safety, (units, i) => units * unitCost[i]);
  const shipments = (count: number): string =>
    hasRetailer(table) ? `, with n = ${counted(count, 'shipment')}` : '';
  const length = (cycle: number): string => {
    const stated = `T = ${plain(Number(cycle.toPrecision(4)))} ${unitOf('time', table.period)}`;
    return timeUnit(table, cycle).perPeriod === 1 ? stated : `${spokenTime(cycle, table)}, or ${stated}`;
  };
  return joined(
    common instanceof Fault
      ? ''
      : `The best common cycle is ${length(common.cycle)}${shipments(common.shipments)}.`,
    value > 0
      ? `Safety stock for ${percent(DEFAULT_SERVICE, 0)} service adds ${amount(value)} to the recommended plan's stock value.`
      : '',
  );
}

/** For a list of machines: the recommended plan's Total cost, saving, Stock value, Machine load and name. */
export function planLine(steps: readonly PlanStep[]): Cell[] {
  const [name, cost, , ...rest] = stepRows(steps).at(-1)!;
  return [cost, ...rest, name];
}
