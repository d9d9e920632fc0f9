/** The indexes of the `count` largest sizes, in their original order. */
export function largestOf(sizes: readonly number[], count: number): number[] {
  return [...sizes.keys()]
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, count)
    .sort((a, b) => a - b);
}
