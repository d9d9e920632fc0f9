// Whether written sheets still fit the table. Building them again to see would take seconds at each edit.
import { sumOf } from '../../src/products/lists';
import { statedColumns, type ProductTable } from '../../src/products/product-table';
import type { Origin, Outline } from '../excel/workbook';
import { hash } from '../hash';

/** A live sheet's results follow any edit, but its axes suit figures only this near to those it was written for. */
const DRIFT = 0.1;

export function outlineOf(table: ProductTable): Outline {
  const columns = statedColumns(table);
  // Which products are made, bought or free of a cost decides what the sheets list.
  const kinds = columns.map(({ input, values }) => [
    input.key,
    Array.from(values, (value) => (value === 0 ? 0 : value === input.max ? 2 : 1)).join(''),
  ]);
  return {
    shape: hash([table.names, table.period, table.calendar, kinds]),
    values: hash(columns.map(({ values }) => values.join())),
    sums: columns.map(({ values }) => sumOf(values, (value) => (Number.isFinite(value) ? value : 0))),
  };
}

export function stillFits({ live, table: then }: Origin, now: Outline | null): boolean {
  if (then.shape !== now?.shape) return false;
  if (!live) return then.values === now.values;
  return then.sums.every((sum, i) => Math.abs(now.sums[i] - sum) <= DRIFT * Math.abs(sum));
}
