// Where going back is slow, as from dark to light, the best wheel differs from the next in several visits at once. So the
// visits are first annealed alone, with their products at the cheapest strides. That is quick enough to run hot.
import type { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { durationOf, steadyCost, type CoverCosts } from '../../covers/costs';
import type { Problem } from '../problem';
import { Buckets, type BucketPlace, type Frame } from './buckets';
import { packVisit } from './packing';

/** A visit in its buckets, with its products' cost per period and their mean time in each. */
type Placed = BucketPlace & { visit: number; opener: CoverCosts; cost: number; time: number };

/** The first temperature, as a share of one visit's mean cost. */
const HEAT = 0.2;
/** For each visit. A loose frame is one of many, and only a start. */
const [MOVES, LOOSE_MOVES] = [1000, 300];
/** It pays for these numbers of buckets, and up to so many visits. */
const [COUNTS, MOST_VISITS] = [[4, 6, 8, 12, 16], 16];

/** The cost per period, raised for buckets that overrun. */
function meritOf(plan: readonly Placed[], { base, count }: Frame): number {
  const lastBucket = ({ stride, first }: Placed): number => count - stride + first;
  let { family } = plan.reduce((a, b) => (lastBucket(b) >= lastBucket(a) ? b : a)).opener;
  let [changing, overrun] = [0, 0];
  for (let bucket = 0; bucket < count; bucket++) {
    let load = 0;
    for (const { opener, stride, first, time } of plan) {
      if (bucket % stride !== first) continue;
      load += opener.changeovers[family] + time;
      changing += opener.changeovers[family] * opener.machineCost;
      family = opener.family;
    }
    overrun += Math.max(0, load / base - 1);
  }
  return (changing / base / count + sumOf(plan, ({ cost }) => cost)) * (1 + overrun / count);
}

export function packedByVisits(problem: Problem, frame: Frame, effort: Effort): Buckets | undefined {
  const isWorthIt = COUNTS.includes(frame.count) && problem.visits.length <= MOST_VISITS;
  if (!isWorthIt || effort.isExhausted || !(problem.period || frame.isLoose)) return undefined;
  const buckets = new Buckets(problem, frame, []);
  const offers = problem.visits.map(({ products }, visit) =>
    buckets.strides.map((stride): Placed => {
      const covers = products.map((product) => frame.base * buckets.cheapestStride(product, stride));
      const cost = sumOf(products, (product, i) => steadyCost(product, covers[i]));
      const load = sumOf(products, (product, i) => durationOf(product, covers[i]) / covers[i]);
      return { visit, opener: products[0], stride, first: 0, cost, time: load * stride * frame.base };
    }),
  );
  let plan = offers.map(([everyBucket]) => everyBucket);
  let merit = meritOf(plan, frame);
  // A product whose limits no stride keeps has no cost.
  if (Number.isNaN(merit)) return undefined;
  const step = 20 + (frame.count * plan.length) / 2;
  effort.spend((frame.isLoose ? LOOSE_MOVES : MOVES) * plan.length * step, (left) => {
    const trial = [...plan];
    const [from, choice] = [effort.below(plan.length), effort.below(buckets.strides.length)];
    const first = effort.below(buckets.strides[choice]);
    // A third of the moves change the sequence. The others give a new place to a visit, or to several in a row.
    const to = from + 1 + (effort.below(3) ? 0 : effort.below(plan.length - from));
    if (effort.below(3))
      for (let i = from; i < to; i++) trial[i] = { ...offers[plan[i].visit][choice], first };
    else trial.splice(effort.below(plan.length), 0, ...trial.splice(from, to - from));
    const next = meritOf(trial, frame);
    if (next < merit + effort.tolerance((HEAT * left * merit) / plan.length)) [plan, merit] = [trial, next];
    effort.spent += step;
  });
  buckets.sequence = plan.map(({ visit }) => visit);
  for (const place of plan)
    packVisit(buckets, problem, place.visit, place, (product) =>
      buckets.cheapestStride(product, place.stride),
    );
  return buckets;
}
