// The time that a setup takes on top of Setup time, by the run before it.
import type { Column } from './column-values';
import type { ProductTable } from './product-table';

/** The table's "Changeover after" columns. */
export interface ChangeoversAfter {
  /** By the family of the run before: the time to change to each product. */
  readonly times: ReadonlyMap<string, Column>;
  /** What a what-if has multiplied each product's times by. A sweep refills this, and not every column. */
  readonly scale?: Column;
}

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
