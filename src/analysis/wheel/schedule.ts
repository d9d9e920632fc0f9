// What the searches return, and how two results compare.
import { sumOf } from '../../products/lists';
import { idealCover } from '../covers/bound';
import { durationOf, keepsLimits, runCost, steadyCost, type CoverCosts } from '../covers/costs';
import type { Problem } from './problem';

/** A run with its place in the wheel. */
export interface PlacedRun {
  readonly product: CoverCosts;
  /** When its setup starts. */
  readonly start: number;
  /** On top of its product's quickest. */
  readonly changeover: number;
  readonly cover: number;
}

/** A wheel that keeps every limit. */
export interface Schedule {
  readonly length: number;
  /** The machine's runs, in sequence. */
  readonly runs: readonly PlacedRun[];
  /** Per period, leaving out what no plan changes. */
  readonly cost: number;
  /** See `scoreOf`. */
  readonly score: number;
}

export const MOST_RUNS = 10_000;
/** A wheel with twice the runs must be 0.2% cheaper. */
export const RUN_AVERSION = 0.002 / Math.LN2;

/** A wheel whose periods' loads have a standard deviation of 10 points more must be 0.1% cheaper. */
const UNEVEN_AVERSION = 0.01;

/** The cost that a plan can change, raised a little for many runs and for uneven periods. Lower is better. */
export function scoreOf({ products }: Problem, cost: number, runs: number, unevenness = 0): number {
  return cost * (1 + RUN_AVERSION * Math.log(runs / products.length) + UNEVEN_AVERSION * unevenness);
}

export function costOf({ product, changeover, cover }: PlacedRun): number {
  return runCost(product, cover) + changeover * product.machineCost;
}

export function endOf({ product, start, changeover, cover }: PlacedRun): number {
  return start + changeover + durationOf(product, cover);
}

/** The share of each of a wheel's equal parts for which the machine is taken. */
function loadsOf(runs: readonly PlacedRun[], length: number, parts: number): number[] {
  const loads = new Array<number>(parts).fill(0);
  for (const run of runs) {
    const [start, end] = [(run.start / length) * parts, (endOf(run) / length) * parts];
    for (let part = Math.floor(start); part < end; part++)
      loads[part % parts] += Math.min(end, part + 1) - Math.max(start, part);
  }
  return loads;
}

/** The standard deviation of some loads. */
export function unevennessOf(loads: readonly number[]): number {
  let sum = 0;
  let squares = 0;
  for (const load of loads) {
    sum += load;
    squares += load * load;
  }
  return Math.sqrt(Math.max(0, squares / loads.length - (sum / loads.length) ** 2));
}

/** More periods than this are judged several at a time. */
const MOST_PARTS = 2000;

/** Prices some runs that keep every limit. Undefined if the bought products' limits cannot be kept at this length. */
export function scheduleOf(problem: Problem, length: number, runs: PlacedRun[]): Schedule | undefined {
  const { period } = problem;
  const orders = ordersIn(problem, length);
  const cost = orders.cost + sumOf(runs, costOf) / length;
  const unevenness = period
    ? unevennessOf(loadsOf(runs, length, Math.min(MOST_PARTS, Math.round(length / period))))
    : 0;
  const score = scoreOf(problem, cost, runs.length + orders.count, unevenness);
  return cost < Infinity ? { length, runs, cost, score } : undefined;
}

export function better(a: Schedule | undefined, b: Schedule | undefined): Schedule | undefined {
  return !a || (b && b.score < a.score) ? b : a;
}

/** How often to order a product that is all bought, at even intervals. It needs no machine, so it is chosen last. */
export function orderCount({ period, bought }: Problem, product: CoverCosts, length: number): number {
  const most = Math.floor(MOST_RUNS / bought.length);
  const isWhole = (count: number): boolean => !period || Math.round(length / period) % count === 0;
  const ideal = Math.min(most, length / idealCover(product, 0));
  let fewer = Math.max(1, Math.floor(ideal));
  let more = fewer + 1;
  while (!isWhole(fewer)) fewer--;
  while (more <= most && !isWhole(more)) more++;
  return more <= most && orderCost(product, length / more) < orderCost(product, length / fewer)
    ? more
    : fewer;
}

function orderCost(product: CoverCosts, cover: number): number {
  return keepsLimits(product, cover) ? steadyCost(product, cover) : Infinity;
}

/** The bought products' orders in a wheel, and their cost per period, which is endless if a limit is broken. */
export function ordersIn(problem: Problem, length: number): { count: number; cost: number } {
  const orders = { count: 0, cost: 0 };
  for (const product of problem.bought) {
    const count = orderCount(problem, product, length);
    orders.count += count;
    orders.cost += orderCost(product, length / count);
  }
  return orders;
}
