// Runs the searches, and chooses among what they find.
import { Effort } from '../../model/sequence/effort';
import { clamp, totalOf } from '../../products/lists';
import { equalLots } from './equal-lots/search';
import { durationOf, keepsLimits, ROUNDING } from '../covers/costs';
import { hasFamilies, hasManyProducts, inPeriods, type Problem } from './problem';
import { scheduleOf, type Schedule } from './schedule';
import { variedLots } from './varied-lots/search';
import { changeoverAt } from './visits';

const WORK_PER_PRODUCT = 1_500_000;
/** The sheet's finding takes two searches, and must come within 2 s. */
const MOST_WORK = 15_000_000;
/** A search ends the step that it has begun, and in a large wheel that can be long. */
const WORK_CEILING = 1.5 * MOST_WORK;
/** With hundreds of products in families, finding their sequence and choosing where to search take time as well. */
const MOST_FAMILY_WORK = 9_000_000;
/** So many sequences that keep families together go on to be timed with varied lots. */
const [EQUAL_STARTS, LOOSE_STARTS] = [2, 16];

/** One run of each product in the best sequence, with the idle time spread evenly. */
function commonCycle(problem: Problem, cycle: number): Schedule | undefined {
  const { products, sequence, utilization, spare, period } = problem;
  const spans = sequence.map((product, k) => changeoverAt(sequence, k) + durationOf(product, cycle));
  const taken = totalOf(spans);
  const fits = taken <= (utilization + spare) * cycle * (1 + ROUNDING);
  if (!fits || !products.every((product) => keepsLimits(product, cycle))) return undefined;
  const stretch = period && cycle > 1.5 * period ? cycle / taken : 1;
  let time = 0;
  const runs = sequence.map((product, k) => {
    const start = time * stretch;
    time += spans[k];
    return { product, start, changeover: changeoverAt(sequence, k), cover: cycle };
  });
  return scheduleOf(problem, cycle, runs);
}

/** The cycles nearest to the best one that keep the limits. */
export function commonCycles(problem: Problem): Schedule[] {
  const { products, common } = problem;
  const shortest = Math.max(...products.map((product) => product.shortest));
  const cycle = clamp(common.cycle, shortest, Math.min(...products.map((product) => product.longest)));
  return [Math.floor, Math.ceil].flatMap(
    (round) => commonCycle(problem, inPeriods(problem, cycle, round)) ?? [],
  );
}

/** The best few, without those that several frames have led to. */
function bestFew(schedules: readonly Schedule[], count: number): Schedule[] {
  return [...schedules]
    .sort((a, b) => a.score - b.score)
    .filter(({ cost }, k, sorted) => k === 0 || Math.abs(cost / sorted[k - 1].cost - 1) > 1e-4)
    .slice(0, count);
}

/**
 * Varied lots start from the best equal lots, and from fresh frequencies. With families, the fresh starts keep them
 * together, and come from buckets that need not fit. Timing many products is slow, so there the buckets get most work.
 */
function anyLots(problem: Problem, known: readonly Schedule[], effort: Effort, work: number): Schedule[] {
  const withFamilies = hasManyProducts(problem) ? [0.4, 0.4, 0.2] : [0.2, 0.3, 0.6];
  const [ofEqual, ofLoose, ofVaried] = hasFamilies(problem) ? withFamilies : [0.2, 0, 1];
  const equal = [...known, ...equalLots(problem, effort, ofEqual * work)];
  const loose = ofLoose ? equalLots(problem, effort, ofLoose * work, true) : [];
  const starts = [...bestFew(equal, ofLoose ? EQUAL_STARTS : 1), ...bestFew(loose, LOOSE_STARTS)];
  return [...equal, ...variedLots(problem, starts, effort, ofVaried * work)];
}

/**
 * The wheels that were found, the best first. None costs more than a common cycle that keeps the limits,
 * or than `weekly`. `share` is of the usual work.
 */
export function searchWheels(problem: Problem, weekly?: Schedule, share = 1): Schedule[] {
  const most = hasFamilies(problem) && hasManyProducts(problem) ? MOST_FAMILY_WORK : MOST_WORK;
  const work = share * Math.min(most, WORK_PER_PRODUCT * problem.products.length);
  const effort = new Effort(share * WORK_CEILING);
  const known = [...commonCycles(problem), ...(weekly ? [weekly] : [])];
  const found = problem.period
    ? [...known, ...equalLots(problem, effort, work)]
    : anyLots(problem, known, effort, work);
  return found
    .sort((a, b) => a.score - b.score)
    .filter(({ cost }) => known.every((other) => cost <= other.cost));
}
