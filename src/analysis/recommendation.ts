// One answer: the steps from the current lots to the cheapest plan that MMR finds.
import { sumOf } from '../products/lists';
import { bestShipments, ROUNDING } from './covers/costs';
import { problemOf, type WheelOptions } from './wheel/problem';
import { holdingSlope, unchangingCost } from '../model/costs';
import { flowsOf } from '../model/flows';
import { planOf } from '../model/plan';
import { productsOf, valuedAtCost } from '../model/products';
import { MANY_TIMES } from '../model/requirements';
import { machineLoad, solve } from '../model/solve';
import { termsOf, utilizationOf } from '../model/terms';
import { attempt, Fault, orRefuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { keepAnswersFor, remembered } from './memory';
import { atBestMix } from './what-if/at-best-mix';
import {
  currentCover,
  firstBroken,
  tryWheel,
  currentLotsPlan,
  type Alternative,
  type Run,
  type WheelProduct,
} from './wheel/wheel';

export const CURRENT_LOTS = 'Current lots';
export const COMMON_CYCLE = 'Common cycle';
export const WHEEL = 'Wheel';
const BEST_MIX = 'Best mix';
const MIXED_WHEEL = 'Wheel at best mix';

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
  /** The first product whose lot limits it breaks. */
  readonly breaks?: string;
  readonly lots: readonly Rhythm[];
  /** In order, with the time after which they repeat. The current lots have no order, and so none. */
  readonly runs: readonly Run[];
  readonly length: number;
  readonly period?: number;
}

export interface Recommendation {
  /** The last is the recommended plan. */
  readonly steps: readonly PlanStep[];
  /** Plans that cost less still, but not by enough. */
  readonly smaller: readonly PlanStep[];
}

/** Shares of controllable cost: what a step must save to be worth the change, and to be worth a mention. */
export const [WORTHWHILE, NEGLIGIBLE] = [0.02, 5e-4];

type Judged = Pick<PlanStep, 'name' | 'cost' | 'load' | 'breaks'>;

export const isOverloaded = ({ load }: Alternative): boolean => load > 1 + ROUNDING;

/** 0 for a plan that can be run. The plant runs its current lots, so a lot limit does not rule them out. */
export function gravityOf(plan: Judged): number {
  return isOverloaded(plan) ? 2 : Number(plan.breaks !== undefined && plan.name !== CURRENT_LOTS);
}

/** The first plan, and each later one that fits better than the last one taken, or as well and saves enough. */
export function worthTaking<Plan extends Judged>(
  plans: readonly Plan[],
  unchanging: (plan: Plan) => number,
): Plan[] {
  const taken = plans.slice(0, 1);
  for (const plan of plans.slice(1)) {
    const last = taken.at(-1)!;
    const eased = gravityOf(last) - gravityOf(plan);
    if (eased ? eased > 0 : last.cost - plan.cost >= WORTHWHILE * (last.cost - unchanging(last)))
      taken.push(plan);
  }
  return taken;
}

const unchangingIn = ({ table }: PlanStep): number => unchangingCost(termsOf(productsOf(table)));

type Stocked = Pick<Run, 'product' | 'cover' | 'shipments'>;

/** The mean value of the stock of some runs, each of which comes round again after `length`, or else as it runs out. */
function stockValueOf(table: ProductTable, runs: readonly Stocked[], length?: number): number {
  const valued = valuedAtCost(productsOf(table));
  return sumOf(runs, (run) => {
    const slope = holdingSlope(termsOf(valued, run.product, run.product + 1), run.shipments);
    return (slope * run.cover ** 2) / (length ?? run.cover);
  });
}

/** A plan in which each product runs at a steady cover. */
function steadyStep(name: string, table: ProductTable, plan: Alternative, runs: Stocked[]): PlanStep {
  const products = productsOf(table);
  const lots = runs.map(({ product, cover, shipments }): Rhythm => {
    const { made, bought } = flowsOf(products, product);
    return { cover, longestCover: cover, lot: (made + bought) * cover, shipments };
  });
  return { name, table, ...plan, stockValue: stockValueOf(table, runs), lots, runs: [], length: 0 };
}

function currentLots(table: ProductTable): PlanStep | undefined {
  const problem = problemOf(table, {});
  const plan = currentLotsPlan(table, problem);
  const runs = problem.products.map((product): Stocked => {
    const cover = currentCover(problem, product.index);
    return { product: product.index, cover, shipments: bestShipments(product, cover) };
  });
  return plan && steadyStep(CURRENT_LOTS, table, plan, runs);
}

function commonCycle(name: string, table: ProductTable): PlanStep {
  const solution = orRefuse(solve(table));
  const { cost, cycle: cover, shipments } = solution;
  const own = productsOf(table);
  const runs = planOf(solution).map(
    ({ start, setupTime, uptime, reworkTime, made, bought }, product): Run => {
      const end = start + setupTime + uptime + reworkTime;
      const changeover = Math.max(0, setupTime - own.setupTime[product]);
      return { product, start, end, changeover, cover, shipments, made, bought };
    },
  );
  const plan = { cost, load: machineLoad(solution), breaks: firstBroken(table, () => cover) };
  const inOrder = [...runs].sort((a, b) => a.start - b.start);
  return { ...steadyStep(name, table, plan, runs), runs: inOrder, length: cover };
}

/** Where the options leave no wheel, as they may after an edit, its lots vary. */
function wheel(name: string, table: ProductTable, options: WheelOptions): PlanStep {
  const found = tryWheel(table, options);
  const { cost, load, length, runs, products } = found instanceof Fault ? orRefuse(tryWheel(table)) : found;
  const stockValue = stockValueOf(table, runs, length);
  const period = found instanceof Fault ? undefined : options.period;
  return { name, table, cost, load, stockValue, lots: products, runs, length, period };
}

/** The plans that exist. One that is refused does not apply. */
function applying(...plans: (() => PlanStep | undefined)[]): PlanStep[] {
  return plans
    .map(attempt)
    .filter((step): step is PlanStep => step !== undefined && !(step instanceof Fault));
}

/** The table with the best shares, where there is a supplier and they differ from its own. */
export function betterMix(table: ProductTable): ProductTable | undefined {
  const work = (): ProductTable | undefined => {
    const own = productsOf(table);
    // Buying is no cure for a wrong unit.
    if (!own.supplierUnitCost.some(Boolean) || utilizationOf(termsOf(own)) > MANY_TIMES) return undefined;
    const mixed = atBestMix(table);
    keepAnswersFor(mixed);
    const isSame = productsOf(mixed).outsourcedShare.every((share, i) => share === own.outsourcedShare[i]);
    return isSame ? undefined : mixed;
  };
  const mixed = remembered(table, ['better mix'], () => attempt(work));
  return mixed instanceof Fault ? undefined : mixed;
}

/** `options` are the wheel's. Refuses where there is no plan at all. */
export function recommend(table: ProductTable, options: WheelOptions): Recommendation {
  const mixed = betterMix(table);
  const plans = applying(
    () => currentLots(table),
    () => commonCycle(COMMON_CYCLE, table),
    () => wheel(WHEEL, table, options),
    () => mixed && commonCycle(BEST_MIX, mixed),
    // The best mix is chosen for a common cycle, and may make the wheel dearer, so it gets a wheel of its own.
    () => mixed && wheel(MIXED_WHEEL, mixed, options),
  );
  const steps = plans.length ? worthTaking(plans, unchangingIn) : [commonCycle(COMMON_CYCLE, table)];
  const best = steps.at(-1)!;
  const most = best.cost - NEGLIGIBLE * (best.cost - unchangingIn(best));
  const smaller = plans.filter((plan) => plan.cost < most && gravityOf(plan) <= gravityOf(best));
  return { steps, smaller };
}
