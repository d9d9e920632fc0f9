import { tidy } from '../../products/lists';
/** The least of 1, 2, 2.5 and 5 times a power of ten that spans a range in at most `steps` steps. */
function roundStep(span: number, steps: number): number {
  const power = 10 ** Math.floor(Math.log10(span / steps));
  return power * ([1, 2, 2.5, 5].find((digit) => digit * power * steps >= span * (1 - 1e-9)) ?? 10);
}

/** The round numbers from `low` to `high`. */
export function ticks(low: number, high: number, steps: number): number[] {
  if (!(high > low)) return [low];
  const step = roundStep(high - low, steps);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, i) => tidy((first + i) * step));
}

/** The round numbers at or just outside the ends of a range. */
export function roundRange(low: number, high: number): { min: number; max: number } {
  const step = roundStep(high - low, 10);
  return { min: tidy(Math.floor(low / step + 1e-9) * step), max: tidy(Math.ceil(high / step - 1e-9) * step) };
}
