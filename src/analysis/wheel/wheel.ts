// The product wheel: a frequency for each product, a schedule that fits, and a bound on the best.
import { flowsOf } from '../../model/flows';
import { Effort } from '../../model/order/effort';
import { attempt, Fault, refuse } from '../../products/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { remembered } from '../memory';
import { equalLots } from './equal-lots/search';
import {
  bestShipments,
  durationOf,
  itemOf,
  keepsLimits,
  runCost,
  steadyCost,
  sumOf,
  type Item,
} from './items';
import { problemOf, type Problem, type WheelOptions } from './problem';
import { orderCount, type Schedule, type Slot } from './schedule';
import { variedLots } from './varied-lots/search';

export type { WheelOptions };

/** A run on the machine, or an order of a product that is all bought. Times are in the table's period. */
export interface Run {
  /** The product's index in the table. */
  readonly product: number;
  /** When its setup starts, or its order arrives. */
  readonly start: number;
  /** When its rework ends. */
  readonly end: number;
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
}

/** Costs are per period. */
export interface Wheel {
  readonly cost: number;
  /** No wheel within the same limits costs less. */
  readonly lowerBound: number;
  /** The part of each cost that no plan changes: what is paid by the unit. */
  readonly unchangingCost: number;
  readonly length: number;
  /** The share of the machine's time that is taken, setups included. */
  readonly load: number;
  /** The best cycle for all within the load. `breaks` is the first product whose lot limits it breaks, if any. */
  readonly commonCycle: Alternative & { readonly cycle: number; readonly breaks?: string };
  /** Each product alone at its Current lot size, if all have one. Such lots may not fit on one machine. */
  readonly today?: Alternative;
  readonly products: readonly WheelProduct[];
  /** In order of their starts. */
  readonly runs: readonly Run[];
}

const WORK_PER_PRODUCT = 1_500_000;
/** The sheet's finding takes two searches, and must come within 2 s. */
const MOST_WORK = 15_000_000;
/** A search ends the step that it has begun, and in a large wheel that can be long. */
const WORK_CEILING = 1.5 * MOST_WORK;
/** About how many numbers a wheel holds for each product. */
const FIGURES_PER_PRODUCT = 80;

function search(problem: Problem): Schedule {
  const size = problem.items.length;
  const work = Math.min(MOST_WORK, WORK_PER_PRODUCT * size);
  const effort = new Effort(WORK_CEILING);
  const found = problem.period
    ? equalLots(problem, effort, work)
    : variedLots(problem, equalLots(problem, effort, work / 5), effort, work);
  const mend = problem.period ? 'Try a shorter period or none, or loosen' : 'Loosen';
  return (
    found ??
    refuse(
      `The search found no wheel within the limits, though one may exist. ${mend} Max cycle, Min lot or Max load.`,
      'infeasible',
    )
  );
}

function orderSlots(problem: Problem, length: number): Slot[] {
  return problem.bought.flatMap((item) => {
    const count = orderCount(problem, item, length);
    const cover = length / count;
    return Array.from({ length: count }, (_, i) => ({ item, start: i * cover, cover }));
  });
}

function runOf({ products }: Problem, { item, start, cover }: Slot): Run {
  const { made, bought } = flowsOf(products, item.product);
  return {
    product: item.product,
    start,
    end: start + durationOf(item, cover),
    cover,
    shipments: products.hasRetailer ? bestShipments(item, cover) : 0,
    made: made * cover,
    bought: bought * cover,
  };
}

function currentCover({ products }: Problem, product: number): number {
  const { made, bought } = flowsOf(products, product);
  return products.currentLot[product] / (made + bought);
}

function productOf(problem: Problem, name: string, item: Item, own: readonly Run[]): WheelProduct {
  const mean = (value: (run: Run) => number): number => sumOf(own, value) / own.length;
  const cover = mean((run) => run.cover);
  const currentLot = problem.products.currentLot[item.product];
  return {
    name,
    runs: own.length,
    cover,
    longestCover: Math.max(...own.map((run) => run.cover)),
    lot: mean(({ made, bought }) => made + bought),
    shipments: mean(({ shipments }) => shipments),
    cost: item.unchanging + mean((run) => runCost(item, run.cover)) / cover,
    today: currentLot > 0 ? { lot: currentLot, cover: currentCover(problem, item.product) } : undefined,
  };
}

function loadAt({ items, utilization }: Problem, coverOf: (product: number) => number): number {
  return utilization + sumOf(items, ({ setupTime }, i) => setupTime / coverOf(i));
}

/** Today's lots, if every product has one. It takes no search. */
export function todayOf(problem: Problem): Alternative | undefined {
  const covers = problem.items.map(({ product }) => currentCover(problem, product));
  if (covers.includes(0)) return undefined;
  const cost = sumOf(problem.items, (item, i) => item.unchanging + steadyCost(item, covers[i]));
  return { cost, load: loadAt(problem, (i) => covers[i]) };
}

function wheelOf({ names }: ProductTable, problem: Problem, { length, slots }: Schedule): Wheel {
  const { items, common, bound } = problem;
  const runs = [...orderSlots(problem, length), ...slots]
    .sort((a, b) => a.start - b.start)
    .map((slot) => runOf(problem, slot));
  const runsOf = items.map((): Run[] => []);
  for (const run of runs) runsOf[run.product].push(run);
  const products = items.map((item, i) => productOf(problem, names[i], item, runsOf[i]));
  const cost = sumOf(products, (product) => product.cost);
  const unchangingCost = sumOf(items, ({ unchanging }) => unchanging);
  return {
    cost,
    lowerBound: Math.min(cost, unchangingCost + bound.cost),
    unchangingCost,
    length,
    load: loadAt(problem, (i) => products[i].cover),
    commonCycle: {
      cost: common.cost,
      load: loadAt(problem, () => common.cycle),
      cycle: common.cycle,
      breaks: names.find((_, i) => !keepsLimits(itemOf(problem.products, i), common.cycle)),
    },
    today: todayOf(problem),
    products,
    runs,
  };
}

/** The cheapest wheel found within the load, the lot limits and, if there is one, the period. */
export function findWheel(table: ProductTable, options: WheelOptions = {}): Wheel | Fault {
  const plan = (): Wheel => {
    requireRead(table, 'currentLot');
    const problem = problemOf(table, options);
    return wheelOf(table, problem, search(problem));
  };
  const figures = FIGURES_PER_PRODUCT * table.names.length;
  return remembered(table, ['wheel', options.maxLoad ?? 1, options.period], () => attempt(plan), figures);
}
