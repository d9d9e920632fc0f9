// The ways in which the analyses close in on a value.
import { leastBy } from '../products/lists';

export interface Sample {
  readonly x: number;
  readonly y: number;
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
const SCAN_STEPS = 12;
/** Each narrows the bracket to 0.618 of itself, so these leave a millionth of the range. */
const NARROWINGS = 26;

/** Halves the gap between `low`, which fails a test, and `high`, which passes it. Returns the two ends that are left. */
export function bisect(passes: (x: number) => boolean, low: number, high: number, steps: number): number[] {
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return [low, high];
}

/**
 * The bottom of a dip between `left` and `right`, from a sample that is no higher than either. Each step of this
 * golden-section search leaves 0.618 of the gap. It stops early at a value of `enough` or less.
 */
export function bottomOf(
  curve: (x: number) => number,
  [left, right]: readonly [number, number],
  start: Sample,
  steps: number,
  enough = -Infinity,
): Sample {
  let best = start;
  for (let step = 0; step < steps && best.y > enough; step++) {
    const far = right - best.x > best.x - left ? right : left;
    const x = best.x + GOLDEN_SECTION * (far - best.x);
    let other = { x, y: curve(x) };
    if (other.y < best.y) [best, other] = [other, best];
    if (other.x < best.x) left = other.x;
    else right = other.x;
  }
  return best;
}

/**
 * Where a function is least, from `low` to `high`, both above 0. It may have several dips, so a scan at even
 * ratios finds the deepest, and a golden-section search its bottom. A minimum at an end is exactly that end.
 */
export function minimumOf(curve: (x: number) => number, low: number, high: number): Sample {
  const sample = (x: number): Sample => ({ x, y: curve(x) });
  const scan = Array.from({ length: SCAN_STEPS }, (_, i) => sample(low * (high / low) ** (i / SCAN_STEPS)));
  scan.push(sample(high));
  const least = leastBy([...scan.keys()], (i) => scan[i].y);
  const [left, right] = [least - 1, least + 1].map((i) => (scan[i] ?? scan[least]).x);
  return bottomOf(curve, [left, right], scan[least], NARROWINGS);
}
