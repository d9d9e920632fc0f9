import type { Input } from './catalogue';
import { grouped, plain } from './messages/wording';

type Bounded = Pick<Input, 'min' | 'max' | 'excludes'> & { readonly measure: string };

/** The index of the first value, from `start` on, that the input may not take, or -1. NaN is never allowed. */
export function firstOutOfBounds(input: Bounded, values: Float64Array, start = 0): number {
  const { min, max, excludes = NaN } = input;
  for (let i = start; i < values.length; i++) {
    const value = values[i];
    if (!(value >= min && value <= max) || value === excludes) return i;
  }
  return -1;
}

/** What is wrong with a value that is out of bounds, and the fix. */
export function describeOutOfBounds(input: Bounded, value: number): string {
  const shown = plain(value);
  if (value === input.excludes) {
    return value === 0
      ? 'it is blank or 0. Enter a value above 0, or remove the product.'
      : `${shown} leaves no good units. Enter a value below 1.`;
  }
  if (input.measure === 'hours')
    return `${shown} is not from ${input.min} to ${grouped(input.max)}. Enter hours in a year.`;
  if (value < input.min) {
    if (input.min === 0)
      return `${shown} is negative. Enter ${input.excludes === 0 ? 'more than 0' : '0 or more'}.`;
    return `${shown} is below -1. ${value >= -100 ? `Did you mean ${shown}%?` : 'Enter -1 or more.'}`;
  }
  if (input.measure !== 'share') return `${shown} is too large. Restate the table in larger units.`;
  const fix =
    value >= 2 && value <= 100 * input.max
      ? `Did you mean ${shown}%?`
      : `Enter a share from 0 to ${input.max}.`;
  return `${shown} is above ${input.max}. ${fix}`;
}
