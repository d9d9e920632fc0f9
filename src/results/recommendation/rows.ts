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
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { percent } from '../../products/messages/wording';
import { viewOf, type Cell, type ColumnOf, type View } from '../columns';
import { hasSupplier, statesDeviations, statesLots } from '../needs';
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

export function recommendationFor(table: ProductTable, frame = frameFor(table)): Recommendation {
  const [period, length, unit] = frame;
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

interface Listed {
  readonly step: PlanStep;
  readonly saving: Cell;
  readonly soFar: Cell;
}

const STEP = {
  name: { header: 'Step', of: ({ step }) => step.name },
  cost: { header: 'Total cost', quantity: 'cost', of: ({ step }) => step.cost },
  saving: {
    header: 'Saving',
    quantity: 'cost',
    isBare: true,
    of: ({ step, saving }) =>
      isOverloaded(step) ? 'does not fit' : gravityOf(step) ? 'breaks a limit' : saving,
  },
  soFar: { header: 'Saving\nso far', quantity: 'cost', isBare: true, of: ({ soFar }) => soFar },
  stock: {
    header: 'Stock value',
    quantity: 'money',
    of: ({ step }) => step.table.columns.unitCost && step.stockValue,
  },
  load: { header: 'Machine load', quantity: 'share', of: ({ step }) => step.load },
} satisfies Record<string, ColumnOf<Listed>>;

/** Where the saving so far is, in a row of `stepsView`. */
export const SO_FAR = Object.keys(STEP).indexOf('soFar');

/** A row for each step, and then for each plan that saves too little. */
export function stepsView({ steps, smaller }: Recommendation): View {
  const taken = steps.map((step, i) => ({
    step,
    saving: i ? savingOn(steps[i - 1], step) : '',
    soFar: savingOn(steps[0], step),
  }));
  const others = smaller.map((step) => ({ step, saving: savingOn(steps.at(-1)!, step), soFar: TOO_SMALL }));
  return viewOf<Listed>([...taken, ...others], Object.values(STEP));
}

/** A machine's recommended plan, in a list of machines. */
export const PLAN_LINE: readonly ColumnOf<Listed>[] = [
  STEP.cost,
  { ...STEP.soFar, header: 'Saving', isBare: false },
  STEP.stock,
  STEP.load,
  { ...STEP.name, header: 'Recommended plan' },
];

export function planLine({ steps }: Recommendation): Cell[] {
  const step = steps.at(-1)!;
  return viewOf([{ step, saving: '', soFar: savingOn(steps[0], step) }], PLAN_LINE).rows[0];
}

export function safetyOf({ table, lots }: PlanStep): readonly number[] | Fault {
  return attempt(() => safetyStocksFor(table, lots));
}

export function lotsView(table: ProductTable, { steps }: Recommendation): View {
  const best = steps.at(-1)!;
  const [own, mixed, safety] = [productsOf(table), productsOf(best.table), safetyOf(best)];
  const lasts = (i: number): number => own.currentLot[i] / (flowsOf(own, i).made + flowsOf(own, i).bought);
  const stockOf = (i: number): Cell => (safety instanceof Fault ? safety : safety[i]);
  const units = { quantity: 'units', isBare: true } as const;
  const share = { quantity: 'share', needs: hasSupplier } as const;
  return viewOf<PlanStep['lots'][number]>(best.lots, [
    { header: 'Product', of: (_, i) => table.names[i] },
    { header: 'Lot size', ...units, of: ({ lot }) => lot },
    { header: 'Runs every', quantity: 'time', of: ({ cover }) => cover },
    { header: 'Current lot size', ...units, needs: statesLots, of: (_, i) => own.currentLot[i] || '' },
    { header: 'Current lot lasts', quantity: 'time', needs: statesLots, of: (_, i) => lasts(i) || '' },
    { header: 'Shipments a lot', quantity: 'count', needs: hasRetailer, of: ({ shipments }) => shipments },
    { header: 'Share to buy', ...share, of: (_, i) => mixed.outsourcedShare[i] },
    { header: 'Current share', ...share, of: (_, i) => own.outsourcedShare[i] },
    { header: 'Safety stock', ...units, needs: statesDeviations, of: (_, i) => stockOf(i) },
    {
      header: 'Current safety stock',
      ...units,
      needs: ({ columns }) => !!columns.safetyStock,
      of: (_, i) => table.columns.safetyStock?.[i],
    },
    {
      header: '  Description',
      needs: ({ descriptions }) => !!descriptions,
      of: (_, i) => table.descriptions && `  ${table.descriptions[i]}`,
    },
  ]);
}

/** The recommended plan's runs, as the Wheel sheet's run list takes them. */
export function timetableOf({ steps }: Recommendation): Timetable {
  const { table, lots, runs, length, period } = steps.at(-1)!;
  const cycle = sumOf(lots, ({ cover }) => cover) / lots.length;
  return { table, period, wheel: { runs, length, commonCycle: { cycle } } };
}
