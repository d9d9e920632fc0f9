// Which bases and numbers of buckets to try.
import { clamp } from '../../../products/lists';
import { coverRange, geometric, isNarrow } from '../frequencies';
import { leastMultiple, ROUNDING, type CoverCosts } from '../../covers/costs';
import { hasFamilies, hasManyProducts, inPeriods, roundDown, roundUp, type Problem } from '../problem';
import type { Frame } from './buckets';

/** Mostly numbers with many divisors, as those are the frequencies on offer. */
const COUNTS = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 18, 20, 24, 32, 36, 48, 60, 64, 96, 128, 256, 512, 1024,
];
/** For hundreds of products in families, where weighing up a frame is slow. */
const FEW_COUNTS = [1, 2, 4, 6, 8, 12, 16, 24, 32, 64, 256];
/** A wheel that is this many times as long as any product's best cover has nothing more to offer. */
const LONGEST_WHEEL = 3;

const MOST_BUCKETS = 30_000;
/** Of the numbers of buckets that suit the products so far, so many of the lowest are followed up. */
const KEPT_COUNTS = 12;
const MOST_PARTS = 40;

export function baseRange(problem: Problem): [number, number] {
  const { products, common } = problem;
  const [shortest] = coverRange(problem);
  const highest = Math.min(
    Math.max(1.5 * common.cycle, shortest),
    ...products.map((product) => product.longest),
  );
  return [clamp(shortest / 2, highest / 64, highest / 4), highest];
}

/** The lowest numbers of buckets in which every narrow product has a stride that keeps its limits. */
function countsSuiting(narrow: readonly CoverCosts[], base: number): number[] {
  let counts = [1];
  for (const { shortest, longest } of narrow) {
    const [low, high] = [roundUp(shortest / base), roundDown(longest / base)];
    const strides = Array.from({ length: Math.min(MOST_PARTS, high - low + 1) }, (_, i) => low + i);
    const suiting = counts.flatMap((count) =>
      strides.some((stride) => count % stride === 0)
        ? count
        : strides.map((stride) => leastMultiple(count, stride)),
    );
    counts = [...new Set(suiting)]
      .filter((count) => count <= MOST_BUCKETS)
      .sort((a, b) => a - b)
      .slice(0, KEPT_COUNTS);
    if (counts.length === 0) break;
  }
  return counts;
}

/**
 * Products with narrow limits may need any length: covers of 4 and 13 weeks meet again after 52. The base must divide
 * a cover of the narrowest. Each count is also doubled and redoubled, for the slow products.
 */
function narrowFrames(problem: Problem): Frame[][] {
  const { period, products } = problem;
  const narrow = products.filter(isNarrow).sort((a, b) => a.longest / a.shortest - b.longest / b.shortest);
  if (narrow.length === 0) return [];
  const [{ shortest, longest }] = narrow;
  const parts = Array.from({ length: MOST_PARTS }, (_, i) => i + 1);
  const bases = [
    ...parts.flatMap((part) => [longest / part, shortest / part]),
    ...(period ? parts.map((part) => part * period) : []),
  ].map((base) => inPeriods(problem, base));
  const slowest = coverRange(problem)[1];
  const frames = [...new Set(bases)].flatMap((base) =>
    countsSuiting(narrow, base)
      .slice(0, 3)
      .flatMap((count) =>
        [1, 2, 4, 8]
          .filter((times) => times === 1 || base * count * times < LONGEST_WHEEL * slowest)
          .map((times) => ({ base, count: count * times })),
      ),
  );
  // Small frames are quick to search, and each size gets its turn.
  const groups: Frame[][] = [];
  for (const frame of frames) (groups[Math.ceil(2 * Math.log2(frame.count))] ??= []).push(frame);
  return groups.filter(Boolean);
}

/** In groups that take turns: one for each usual number of buckets, then those for narrow limits. */
export function framesFor(problem: Problem): Frame[][] {
  const { maxLength } = problem;
  const bases = geometric(...baseRange(problem), hasManyProducts(problem) ? 16 : 40);
  const slowest = coverRange(problem)[1];
  const counts = hasFamilies(problem) && hasManyProducts(problem) ? FEW_COUNTS : COUNTS;
  const usual = counts.map((count) => {
    const whole = bases.map((base) =>
      Math.min(inPeriods(problem, base), inPeriods(problem, maxLength / count, roundDown)),
    );
    return [...new Set(whole)]
      .filter((base) => count <= 4 || base * count < LONGEST_WHEEL * slowest)
      .map((base) => ({ base, count }));
  });
  return [...usual, ...narrowFrames(problem)].map((frames) =>
    frames.filter(({ base, count }) => base * count <= maxLength * (1 + ROUNDING)),
  );
}
