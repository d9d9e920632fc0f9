// The product wheel: a frequency for each product, a schedule that fits, and a bound on the best.
import { totalCost } from '../../model/costs';
import { flowsOf } from '../../model/flows';
import { bestPolicy } from '../../model/optimum';
import { productsOf } from '../../model/products';
import { byName, changeoversIn } from '../../model/sequence/sequence';
import { ownSequence, withChangeovers } from '../../model/sequence/setups';
import { minimumCycle, termsOf } from '../../model/terms';
import { productsAt } from '../../products/aside';
import { hasChangeovers } from '../../products/changeovers';
import { groupedBy, sumOf } from '../../products/lists';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { countIn } from '../../products/time/time-units';
import { remembered } from '../memory';
import { bestShipments, coverCostsOf, durationOf, keepsLimits, ROUNDING, steadyCost } from '../covers/costs';
import { withAdvice } from './advice';
import { Conflict } from './conflicts';
import { problemOf, type Problem, type WheelOptions } from './problem';
import { costOf, endOf, orderCount, scheduleOf, type PlacedRun, type Schedule } from './schedule';
import { searchWheels } from './search';
import type { Visit } from './visits';

/** A run on the machine, or an order of a product that is all bought. Times are in the table's period. */
export interface Run {
  /** The product's index in the table. */
  readonly product: number;
  /** When its setup starts, or its order arrives. */
  readonly start: number;
  /** When its rework ends. */
  readonly end: number;
  /** The part of its setup that is the changeover from the run before. */
  readonly changeover: number;
  /** How long the lot lasts. */
  readonly cover: number;
  /** 0 with no retailer. */
  readonly shipments: number;
  readonly made: number;
  readonly bought: number;
}

/** One product's part in the wheel. The cover, lot and shipments are the means of its runs. */
export interface WheelProduct {
  readonly name: string;
  readonly runs: number;
  readonly cover: number;
  readonly longestCover: number;
  readonly lot: number;
  readonly shipments: number;
  readonly cost: number;
  /** Its Current lot size and how long that lasts, where the table gives one. */
  readonly today?: { readonly lot: number; readonly cover: number };
}

/** Another way to run the machine, for comparison. */
export interface Alternative {
  readonly cost: number;
  readonly load: number;
  /** The first product whose lot limits it breaks, if any. */
  readonly breaks?: string;
}

/** Costs are per period. */
export interface Wheel {
  readonly cost: number;
  /** No wheel within the same limits costs less. With changeovers, the best may cost a good deal more. */
  readonly lowerBound: number;
  /** The part of each cost that no plan changes: what is paid by the unit. */
  readonly unchangingCost: number;
  readonly length: number;
  /** The length of the shortest wheel found that costs nearly as little: a `maxLength` to try. */
  readonly shortLength: number;
  /** The share of the machine's time that is taken, setups and changeovers included. */
  readonly load: number;
  /** The best cycle for all within the load, whatever the other limits. */
  readonly commonCycle: Alternative & { readonly cycle: number };
  /** With changeovers: the same with the products in the table's own sequence. */
  readonly tableOrder?: Alternative;
  /** The Current lot sizes, if all products have one. Such lots may not fit on one machine. */
  readonly today?: Alternative;
  readonly products: readonly WheelProduct[];
  /** In order of their starts. */
  readonly runs: readonly Run[];
}

/** About how many numbers a wheel holds for each product. */
const FIGURES_PER_PRODUCT = 80;

/** A shorter wheel that costs at most this share more is easier to run, and as good. */
export const NEARLY_AS_CHEAP = 0.01;

const NONE_FOUND = new Conflict('The search found no wheel within the limits, though one may exist.', []);

/** The table with its rows in a sequence of their own, so that the search, to its last digit, does not depend on theirs. */
function sorted(table: ProductTable, { products }: Problem): { table: ProductTable; rows: number[] } {
  // Products that the table does not name are named by their rows, so the figures come first.
  const rows = byName(table)
    .map((row) => products[row])
    .sort((a, b) => b.holding - a.holding || b.perRun - a.perRun || b.busy - a.busy)
    .map(({ index }) => index);
  return { rows, table: productsAt(table, rows) };
}

function purchasesOf(problem: Problem, length: number): PlacedRun[] {
  return problem.bought.flatMap((product) => {
    const count = orderCount(problem, product, length);
    const cover = length / count;
    return Array.from({ length: count }, (_, i) => ({ product, start: i * cover, changeover: 0, cover }));
  });
}

function runOf({ inputs }: Problem, run: PlacedRun): Run {
  const { product, start, changeover, cover } = run;
  const { made, bought } = flowsOf(inputs, product.index);
  return {
    product: product.index,
    start,
    end: endOf(run),
    changeover: made > 0 ? product.setupTime - inputs.setupTime[product.index] + changeover : 0,
    cover,
    shipments: inputs.hasRetailer ? bestShipments(product, cover) : 0,
    made: made * cover,
    bought: bought * cover,
  };
}

export function currentCover({ inputs }: Problem, index: number): number {
  const { made, bought } = flowsOf(inputs, index);
  return inputs.currentLot[index] / (made + bought);
}

function productOf(problem: Problem, name: string, runs: readonly PlacedRun[]): WheelProduct {
  const [{ product }] = runs;
  const own = runs.map((run) => runOf(problem, run));
  const cost = sumOf(runs, costOf);
  const mean = (value: (run: Run) => number): number => sumOf(own, value) / own.length;
  const cover = mean((run) => run.cover);
  const currentLot = problem.inputs.currentLot[product.index];
  return {
    name,
    runs: own.length,
    cover,
    longestCover: Math.max(...own.map((run) => run.cover)),
    lot: mean(({ made, bought }) => made + bought),
    shipments: mean(({ shipments }) => shipments),
    cost: product.unchanging + cost / runs.length / cover,
    today: currentLot > 0 ? { lot: currentLot, cover: currentCover(problem, product.index) } : undefined,
  };
}

/** The load if each product runs at a steady cover, and each family is visited as often as its most frequent product runs. */
function steadyPlan({ products, visits, utilization }: Problem, covers: readonly number[]): Alternative {
  const visitRate = (visit: Visit): number =>
    1 / Math.min(...visit.products.map(({ index }) => covers[index]));
  return {
    cost:
      sumOf(products, (product, i) => product.unchanging + steadyCost(product, covers[i])) +
      sumOf(visits, (visit) => visit.cost * visitRate(visit)),
    load:
      utilization +
      sumOf(products, ({ setupTime }, i) => setupTime / covers[i]) +
      sumOf(visits, (visit) => visit.time * visitRate(visit)),
  };
}

/** The first product whose lot limits rule out its cover. */
export function firstBroken(table: ProductTable, coverOf: (index: number) => number): string | undefined {
  const inputs = productsOf(table);
  return table.names.find((_, i) => !keepsLimits(coverCostsOf(inputs, i), coverOf(i)));
}

/** The current lots, if every product has one. It takes no search. */
export function currentLotsPlan(table: ProductTable, problem: Problem): Alternative | undefined {
  const covers = problem.products.map(({ index }) => currentCover(problem, index));
  if (covers.includes(0)) return undefined;
  return { ...steadyPlan(problem, covers), breaks: firstBroken(table, (i) => covers[i]) };
}

/** The best common cycle with the products in the table's own sequence. */
function inTableSequence(table: ProductTable, { utilization, spare }: Problem): Alternative | undefined {
  if (!hasChangeovers(table)) return undefined;
  const terms = termsOf(withChangeovers(table, changeoversIn(table, ownSequence(table))));
  const policy = bestPolicy(terms, minimumCycle(terms, utilization + spare));
  if (policy instanceof Fault) return undefined;
  return { cost: totalCost(terms, policy), load: utilization + terms.setupTime / policy.cycle };
}

/** `found` are the wheels of the search, the best first, and `runs` are the best one's, with its purchases. */
function wheelOf(table: ProductTable, problem: Problem, runs: PlacedRun[], found: Schedule[]): Wheel {
  const { common, bound } = problem;
  const [{ length }] = found;
  const nearlyAsCheap = found.filter((other) => other.cost <= found[0].cost * (1 + NEARLY_AS_CHEAP));
  const runsOf = groupedBy(runs, ({ product }) => product.index);
  const products = table.names.map((name, i) => productOf(problem, name, runsOf.get(i)!));
  const covers = products.map(() => common.cycle);
  const unchangingCost = sumOf(problem.products, ({ unchanging }) => unchanging);
  const [cost, least] = [sumOf(products, (product) => product.cost), unchangingCost + bound.cost];
  return {
    cost,
    // A wheel that meets the bound must not fall below it by rounding. Any more would be a fault, and stays in view.
    lowerBound: least > cost && least < cost * (1 + ROUNDING) ? cost : least,
    unchangingCost,
    length,
    shortLength: Math.min(...nearlyAsCheap.map((other) => other.length)),
    load:
      problem.utilization + sumOf(runs, ({ product, changeover }) => product.setupTime + changeover) / length,
    commonCycle: {
      cost: common.cost,
      load: steadyPlan(problem, covers).load,
      cycle: common.cycle,
      breaks: firstBroken(table, () => common.cycle),
    },
    tableOrder: inTableSequence(table, problem),
    today: currentLotsPlan(table, problem),
    products,
    runs: runs.map((run) => runOf(problem, run)),
  };
}

/** The weekly wheel, which lots that may vary must beat. A table with no period is yearly if its cycle is under 1. */
function weeklySchedule(
  table: ProductTable,
  options: WheelOptions,
  searched: Problem,
  rows: number[],
): Schedule | undefined {
  if (options.period || !(table.period || searched.common.cycle < 1)) return undefined;
  const period = 1 / countIn(table.period ?? 'year', 'week', table.calendar);
  const weekly = tryWheel(table, { ...options, period });
  if (weekly instanceof Fault) return undefined;
  const runs = weekly.runs.flatMap(({ product: row, start, end, cover }) => {
    const product = searched.products[rows.indexOf(row)];
    const changeover = Math.max(0, end - start - durationOf(product, cover));
    return product.busy > 0 ? { product, start, cover, changeover } : [];
  });
  return scheduleOf(searched, weekly.length, runs);
}

function planWheel(table: ProductTable, options: WheelOptions): Wheel {
  requireRead(table, 'currentLot');
  const problem = problemOf(table, options);
  const { table: inOwnSequence, rows } = sorted(table, problem);
  const searched = problemOf(inOwnSequence, options);
  const found = searchWheels(searched, weeklySchedule(table, options, searched, rows));
  const { length, runs } = found[0] ?? orRefuse(NONE_FOUND);
  const all = [...purchasesOf(searched, length), ...runs]
    .sort((a, b) => a.start - b.start)
    .map((run) => ({ ...run, product: problem.products[rows[run.product.index]] }));
  return wheelOf(table, problem, all, found);
}

const questionFor = ({ maxLoad = 1, period, maxLength }: WheelOptions): string =>
  `${maxLoad} ${period} ${maxLength}`;

/** The cheapest wheel found within the load, the lot limits and, where they are given, the period and the length. */
export function tryWheel(table: ProductTable, options: WheelOptions = {}): Wheel | Fault {
  const figures = FIGURES_PER_PRODUCT * table.names.length;
  const search = (): Wheel | Fault => attempt(() => planWheel(table, options));
  return remembered(table, ['wheel', questionFor(options)], search, figures);
}

/** As tryWheel, for a fault that the user will read: it takes further searches to say what would give a wheel. */
export function findWheel(table: ProductTable, options: WheelOptions = {}): Wheel | Fault {
  const wheel = tryWheel(table, options);
  if (!(wheel instanceof Conflict)) return wheel;
  return remembered(table, ['wheel advice', questionFor(options)], () =>
    withAdvice({ table, options }, wheel, tryWheel),
  );
}
