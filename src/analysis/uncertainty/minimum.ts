const SCAN_STEPS = 12;
/** Each narrows the bracket to 0.618 of itself, so these leave a millionth of the range. */
const NARROWINGS = 26;
const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

interface Minimum {
  readonly at: number;
  readonly value: number;
}

/**
 * Where a function is least, from `low` to `high`, both above 0. It may have several dips, so a scan at even
 * ratios finds the deepest, and a golden-section search its bottom. A minimum at an end is exactly that end.
 */
export function minimumOf(curve: (x: number) => number, low: number, high: number): Minimum {
  const sample = (at: number): Minimum => ({ at, value: curve(at) });
  const scan = Array.from({ length: SCAN_STEPS }, (_, i) => sample(low * (high / low) ** (i / SCAN_STEPS)));
  scan.push(sample(high));
  const least = scan.reduce((found, { value }, i) => (value < scan[found].value ? i : found), 0);

  let best = scan[least];
  let [left, right] = [(scan[least - 1] ?? best).at, (scan[least + 1] ?? best).at];
  for (let step = 0; step < NARROWINGS; step++) {
    const far = right - best.at > best.at - left ? right : left;
    let other = sample(best.at + GOLDEN_SECTION * (far - best.at));
    if (other.value < best.value) [best, other] = [other, best];
    if (other.at < best.at) left = other.at;
    else right = other.at;
  }
  return best;
}
