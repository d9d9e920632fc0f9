// Puts products into buckets, once their strides are chosen, and tidies the result.
import { sumOf } from '../../../products/lists';
import { durationOf, greatestDivisor, leastMultiple, type CoverCosts } from '../../covers/costs';
import type { Problem } from '../problem';
import type { Visit } from '../visits';
import { Buckets, type Frame, type BucketLayout, type BucketPlace } from './buckets';

/** A share of the score that a readable sequence is worth. */
const NEXT_TO_NOTHING = 5e-4;

/** The longest stride at which a visit can hold all its products' runs. One that costs nothing is made in every bucket. */
function visitStride({ products, time }: Visit, strideOf: (product: CoverCosts) => number): number {
  return time > 0 ? products.map(strideOf).reduce(greatestDivisor) : 1;
}

/** Puts a visit's products in the emptiest of its buckets: the most frequent first, then the longest. */
export function packVisit(
  buckets: Buckets,
  problem: Problem,
  visit: number,
  within: BucketPlace,
  strideOf: (product: CoverCosts) => number,
): void {
  const runs = problem.visits[visit].products.map((product) => {
    const stride = strideOf(product);
    return { product, stride, duration: durationOf(product, stride * buckets.frame.base) };
  });
  for (const { product, stride } of runs.sort((a, b) => a.stride - b.stride || b.duration - a.duration))
    buckets.put(product, buckets.emptiestFor(visit, stride, within));
}

/** Packs the visits likewise, for each product's number of runs. */
export function packed(problem: Problem, frame: Frame, counts: readonly number[]): Buckets {
  const { visits } = problem;
  const strideOf = ({ index }: CoverCosts): number => frame.count / counts[index];
  const strides = visits.map((visit) => visitStride(visit, strideOf));
  const sizes = visits.map(({ products }) => sumOf(products, ({ busy }) => busy));
  const buckets = new Buckets(problem, frame, [...visits.keys()]);
  for (const visit of [...visits.keys()].sort((a, b) => strides[a] - strides[b] || sizes[b] - sizes[a]))
    packVisit(buckets, problem, visit, buckets.emptiest(strides[visit]), strideOf);
  return buckets;
}

/** The visits with the most frequent first. That leaves fewer holes in the buckets, and may take longer changeovers. */
export function byFrequency({ sequence, lanes }: Buckets): number[] {
  return [...sequence].sort((a, b) => lanes[a][0].stride - lanes[b][0].stride);
}

/** The same runs, with the buckets cut just before the first visit of the common cycle, where its longest changeover is. */
function fromFirstVisit({ made, visitOf }: Problem, { frame, sequence, places }: BucketLayout): BucketLayout {
  const cut = sequence.indexOf(0);
  const earlier = new Set(sequence.slice(0, cut));
  const moved = [...places];
  for (const { index } of made) {
    const { stride, first } = places[index];
    if (earlier.has(visitOf[index])) moved[index] = { stride, first: (first + stride - 1) % stride };
  }
  return { frame, sequence: [...sequence.slice(cut), ...earlier], places: moved };
}

/** A wheel as it is easiest to read: in as few buckets as it repeats after, and from its first visit if that fits as well. */
export function tidiedLayout(problem: Problem, layout: BucketLayout): Buckets {
  const { made, bought } = problem;
  // The orders of bought products are spaced over the whole length.
  const count =
    bought.length > 0
      ? layout.frame.count
      : made.map(({ index }) => layout.places[index].stride).reduce(leastMultiple);
  const bucketsOf = ({ frame, sequence, places }: BucketLayout): Buckets =>
    new Buckets(problem, { ...frame, count }, sequence, places);
  const asFound = bucketsOf(layout);
  if (!layout.sequence[0] || layout.frame.isLoose) return asFound;
  const turned = bucketsOf(fromFirstVisit(problem, layout));
  const { score, excess } = turned.verdict();
  return excess === 0 && score <= asFound.verdict().score * (1 + NEXT_TO_NOTHING) ? turned : asFound;
}
