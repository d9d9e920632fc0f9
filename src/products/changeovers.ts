// The time that a setup takes on top of Setup time, by the run before it.
import type { ProductTable } from './product-table';

export function hasChangeovers({ changeoversAfter, columns }: ProductTable): boolean {
  return (changeoversAfter ?? columns.familyChangeover) !== undefined;
}

/** Without a Family column, each product is a family of its own. */
export function familiesOf({ families, names }: ProductTable): readonly string[] {
  return families ?? names;
}

/** The time to change to a product from one of a family, in the table's period. */
export function changeoverTime(table: ProductTable, fromFamily: string, product: number): number {
  const { changeoversAfter: after, columns } = table;
  const stated = after?.times.get(fromFamily);
  if (stated) return stated[product] * (after!.scale?.[product] ?? 1);
  return fromFamily === familiesOf(table)[product] ? 0 : (columns.familyChangeover?.[product] ?? 0);
}
