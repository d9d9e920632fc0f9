// Sums, extremes and groups of any list.

export function sumOf<T>(list: ArrayLike<T>, value: (element: T, i: number) => number): number {
  let sum = 0;
  for (let i = 0; i < list.length; i++) sum += value(list[i], i);
  return sum;
}

export function totalOf(values: ArrayLike<number> = []): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** Removes the binary noise of 0.1 * 3. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

/** The first of the smallest, in a list that is not empty. */
export function leastBy<T>(list: readonly T[], size: (element: T) => number): T {
  return list.reduce((least, element) => (size(element) < size(least) ? element : least));
}

export function largestBy<T>(list: readonly T[], size: (element: T) => number): T {
  return leastBy(list, (element) => -size(element));
}

/** The indexes of the `count` largest sizes, in their original order. */
export function largestOf(sizes: readonly number[], count: number): number[] {
  return [...sizes.keys()]
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, count)
    .sort((a, b) => a - b);
}

/** The length of the longest of some rows or texts. */
export function widthOf(lines: readonly ArrayLike<unknown>[]): number {
  return lines.reduce((widest, { length }) => Math.max(widest, length), 0);
}

/** As Map.groupBy, which Node 20 lacks. */
export function groupedBy<T, Key>(list: Iterable<T>, keyOf: (element: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const element of list) {
    const key = keyOf(element);
    const group = groups.get(key);
    if (group) group.push(element);
    else groups.set(key, [element]);
  }
  return groups;
}

/** The whole numbers from one to another, both included. */
export const fromTo = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** How far each of some numbers is from the next. */
export const stepsOf = (values: readonly number[]): number[] =>
  values.slice(1).map((value, i) => value - values[i]);
