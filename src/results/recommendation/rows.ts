// The recommendation in rows.
import {
  betterMix,
  gravityOf,
  isOverloaded,
  recommend,
  WORTHWHILE,
  type PlanStep,
  type Recommendation,
} from '../../analysis/recommendation';
import { flowsOf } from '../../model/flows';
import { productsOf } from '../../model/products';
import { solve } from '../../model/solve';
import { sumOf } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent } from '../../products/messages/wording';
import type { Cell } from '../columns';
import { openingWheel } from '../wheel/opening';
import { safetyStocksFor } from '../wheel/study';
import { countInPeriod, typedTime, usualPeriod, type Timetable } from '../wheel/times';

/** The wheel's period and its longest length, each in `unit`. 0 is none. A formula carries these without rounding. */
type WheelFrame = readonly [period: number, length: number, unit: string];

/** Stands in a formula for the frame that suits the table. */
export const USUAL_FRAME = 'usual';

/** That of the wheel with which the Wheel sheet opens, so that both give one answer. */
function frameFor(table: ProductTable): WheelFrame {
  const frameOf = (own: ProductTable): WheelFrame => {
    const { period = 0, maxLength = 0 } = openingWheel(own).options;
    const { unit } = usualPeriod(own);
    return [typedTime(period, unit.perPeriod), typedTime(maxLength, unit.perPeriod), unit.name];
  };
  // An overloaded machine has a wheel only once something is bought.
  const frame = attempt(() => frameOf(solve(table) instanceof Fault ? (betterMix(table) ?? table) : table));
  return frame instanceof Fault ? [0, 0, ''] : frame;
}

export function recommendationFor(
  table: ProductTable,
  [period, length, unit] = frameFor(table),
): Recommendation {
  const perPeriod = period ? countInPeriod(table, unit) : 1;
  return recommend(table, {
    period: period / perPeriod || undefined,
    maxLength: length / perPeriod || undefined,
  });
}

/** What stands in place of the saving so far, for a plan that is listed and not urged. */
export const TOO_SMALL = `under ${percent(WORTHWHILE)}`;

/** A plan that costs more than one that cannot be run saves nothing, and loses nothing either. */
const savingOn = (before: PlanStep, { cost }: PlanStep): Cell =>
  cost <= before.cost ? before.cost - cost : '';

function stepRow(step: PlanStep, saving: Cell, soFar: Cell): Cell[] {
  const { name, table, cost, stockValue, load } = step;
  const flaw = isOverloaded(step) ? 'does not fit' : 'breaks a limit';
  return [name, cost, gravityOf(step) ? flaw : saving, soFar, table.columns.unitCost ? stockValue : '', load];
}

/** A row a plan: its name, Total cost, its own saving or why it cannot be run, the saving so far, Stock value and Machine load. */
export function stepRows({ steps, smaller }: Recommendation): Cell[][] {
  return [
    ...steps.map((step, i) => stepRow(step, i ? savingOn(steps[i - 1], step) : '', savingOn(steps[0], step))),
    ...smaller.map((plan) => stepRow(plan, savingOn(steps.at(-1)!, plan), TOO_SMALL)),
  ];
}

export function safetyOf({ table, lots }: PlanStep): readonly number[] | Fault {
  return attempt(() => safetyStocksFor(table, lots));
}

/**
 * A row a product: its name, its lot and how often it runs, the same for its current lot, its
 * shipments, its share bought and the current share, its safety stock and the current one, and its description.
 */
export function lotRows(table: ProductTable, { steps }: Recommendation): Cell[][] {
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

/** The recommended plan's runs, as the Wheel sheet's run list takes them. */
export function timetableOf({ steps }: Recommendation): Timetable {
  const { table, lots, runs, length, period } = steps.at(-1)!;
  const cycle = sumOf(lots, ({ cover }) => cover) / lots.length;
  return { table, period, wheel: { runs, length, commonCycle: { cycle } } };
}

/** For a list of machines: the recommended plan's Total cost, saving, Stock value, Machine load and name. */
export function planLine({ steps }: Recommendation): Cell[] {
  const [name, cost, , ...rest] = stepRows({ steps, smaller: [] }).at(-1)!;
  return [cost, ...rest, name];
}
