// One answer: the steps from the current lots to the cheapest plan that MMR finds.
import { sumOf } from '../products/lists';
import { ROUNDING } from './covers/items';
import { problemOf } from './wheel/problem';
import { holdingSlope, unchangingCost } from '../model/costs';
import { flowsOf } from '../model/flows';
import { productsOf, valuedAtCost } from '../model/products';
import { MANY_TIMES } from '../model/requirements';
import { machineLoad, solve } from '../model/solve';
import { termsOf, utilizationOf } from '../model/terms';
import { attempt, Fault, orRefuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { keepAnswersFor, remembered } from './memory';
import { atBestMix } from './what-if/at-best-mix';
import { bestShipments, itemOf, keepsLimits } from './covers/items';
import type { WheelOptions } from './wheel/problem';
import {
  currentCover,
  tryWheel,
  currentLotsPlan,
  type Alternative,
  type Run,
  type WheelProduct,
} from './wheel/wheel';

export const CURRENT_LOTS = 'Current lots';
export const COMMON_CYCLE = 'Common cycle';
const WHEEL = 'Wheel';
export const BEST_MIX = 'Best mix';

/** How one product runs. Its figures are the means of its runs. */
type Rhythm = Pick<WheelProduct, 'cover' | 'longestCover' | 'lot' | 'shipments'>;

export interface PlanStep {
  readonly name: string;
  /** With this step's shares. */
  readonly table: ProductTable;
  readonly cost: number;
  readonly load: number;
  /** Mean stock times Unit cost, without safety stock. */
  readonly stockValue: number;
  /** Whether it keeps to the machine's time and to the lot limits. */
  readonly fits: boolean;
  readonly lots: readonly Rhythm[];
}

/** A step must save this share of what a plan controls, to be worth the change. */
const WORTHWHILE = 0.005;

type Stocked = Pick<Run, 'product' | 'cover' | 'shipments'>;

/** The mean value of the stock of some runs, each of which comes round again after `repeat`. */
function stockValueOf(
  table: ProductTable,
  runs: readonly Stocked[],
  repeat: (run: Stocked) => number,
): number {
  const valued = valuedAtCost(productsOf(table));
  return sumOf(runs, (run) => {
    const slope = holdingSlope(termsOf(valued, run.product, run.product + 1), run.shipments);
    return (slope * run.cover ** 2) / repeat(run);
  });
}

/** A plan in which each product runs at a steady cover. */
function steadyStep(
  name: string,
  table: ProductTable,
  { cost, load }: Alternative,
  runs: readonly Stocked[],
): PlanStep {
  const products = productsOf(table);
  const lots = runs.map(({ product, cover, shipments }): Rhythm => {
    const { made, bought } = flowsOf(products, product);
    return { cover, longestCover: cover, lot: (made + bought) * cover, shipments };
  });
  const fits =
    load <= 1 + ROUNDING && runs.every(({ product, cover }) => keepsLimits(itemOf(products, product), cover));
  return { name, table, cost, load, stockValue: stockValueOf(table, runs, ({ cover }) => cover), fits, lots };
}

function currentLots(table: ProductTable): PlanStep | undefined {
  const problem = problemOf(table, {});
  const plan = currentLotsPlan(problem);
  const runs = problem.items.map((item): Stocked => {
    const cover = currentCover(problem, item.product);
    return { product: item.product, cover, shipments: bestShipments(item, cover) };
  });
  // The plant runs them, so a lot outside the limits does not rule them out.
  return plan && { ...steadyStep(CURRENT_LOTS, table, plan, runs), fits: plan.load <= 1 + ROUNDING };
}

function commonCycle(table: ProductTable): PlanStep {
  const solution = orRefuse(solve(table));
  const { cost, cycle: cover, shipments } = solution;
  const runs = table.names.map((_, product) => ({ product, cover, shipments }));
  return steadyStep(COMMON_CYCLE, table, { cost, load: machineLoad(solution) }, runs);
}

/** Where the options leave no wheel, as they may after an edit, its lots vary. */
function wheel(table: ProductTable, options: WheelOptions): PlanStep {
  const found = tryWheel(table, options);
  const { cost, load, length, runs, products } = found instanceof Fault ? orRefuse(tryWheel(table)) : found;
  return {
    name: WHEEL,
    table,
    cost,
    load,
    stockValue: stockValueOf(table, runs, () => length),
    fits: true,
    lots: products,
  };
}

/** The plans that exist. One that is refused does not apply. */
function applying(...plans: (() => PlanStep | undefined)[]): PlanStep[] {
  return plans
    .map(attempt)
    .filter((step): step is PlanStep => step !== undefined && !(step instanceof Fault));
}

/** The first plan, and each later one that improves on the last that was taken. */
function paying(plans: readonly PlanStep[]): PlanStep[] {
  const taken = plans.slice(0, 1);
  for (const plan of plans.slice(1)) {
    const last = taken.at(-1)!;
    const controllable = last.cost - unchangingCost(termsOf(productsOf(last.table)));
    if (plan.fits && (!last.fits || plan.cost < last.cost - WORTHWHILE * controllable)) taken.push(plan);
  }
  return taken;
}

/** The table with the best shares, where there is a supplier and they differ from its own. */
export function betterMix(table: ProductTable): ProductTable | undefined {
  const work = (): ProductTable | undefined => {
    const own = productsOf(table);
    // Buying is no cure for a wrong unit.
    if (!own.supplierUnitCost.some(Boolean) || utilizationOf(termsOf(own)) > MANY_TIMES) return undefined;
    const mixed = atBestMix(table);
    keepAnswersFor(mixed);
    return productsOf(mixed).outsourcedShare.every((share, i) => share === own.outsourcedShare[i])
      ? undefined
      : mixed;
  };
  const mixed = remembered(table, ['better mix'], () => attempt(work));
  return mixed instanceof Fault ? undefined : mixed;
}

/** The last step is the recommended plan. `options` are the wheel's. Refuses where there is no plan at all. */
export function recommend(table: ProductTable, options: WheelOptions): PlanStep[] {
  const cycles = (own: ProductTable): PlanStep[] =>
    applying(
      () => commonCycle(own),
      () => wheel(own, options),
    );
  const own = paying([...applying(() => currentLots(table)), ...cycles(table)]);
  const mixed = betterMix(table);
  // The best mix is chosen for a common cycle, and may make the wheel dearer, so it is priced with a wheel of its own.
  const mixes = mixed ? paying(cycles(mixed)) : [];
  const isApart =
    mixes.length > 1 && own.at(-1)?.name !== WHEEL && paying([...own, mixes[0]]).includes(mixes[0]);
  const [mix, ...later] = isApart ? mixes : mixes.slice(-1);
  const steps = paying([...own, ...(mix ? [{ ...mix, name: BEST_MIX }] : []), ...later]);
  return steps.length > 0 ? steps : [commonCycle(table)];
}
