import { leastBy } from '../../products/lists';
import { bottomOf, type Sample } from '../search';

const SCAN_STEPS = 12;
/** Each narrows the bracket to 0.618 of itself, so these leave a millionth of the range. */
const NARROWINGS = 26;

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
