// A colour for each family, the same in the chart and in the run list.
import { familiesOnMachine } from '../../model/sequence/sequence';
import type { ProductTable } from '../../products/product-table';

/** The palette's colours, pale enough to lie behind text. */
export const TINTS = ['#A6CEE4', '#F9E7BF', '#BFE7DC', '#F2DDE9', '#E2F2FB', '#F5D7BF'] as const;

/** By the name of each family on the machine: its place among them. Past the palette's end, the colours repeat. */
export function familyPlaces(table: ProductTable): Map<string, number> {
  const { families } = table;
  return new Map(
    families ? familiesOnMachine(table).map(([product], place) => [families[product], place]) : [],
  );
}
