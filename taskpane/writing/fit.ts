// Whether written sheets still fit the table. Building them again to see would take seconds at each edit.
import { INPUTS, LEFT_INPUTS, type InputKey } from '../../src/products/catalogue';
import { sumOf } from '../../src/products/lists';
import { statedColumns, type ProductTable } from '../../src/products/product-table';
import type { Origin, Outline } from '../excel/workbook';
import { hash } from '../hash';

/** A live sheet's results follow any edit, but its axes suit figures only this near to those it was written for. */
const DRIFT = 0.1;

/** No study reads these, and the stock changes every week. */
const OF_ORDERS: readonly InputKey[] = ['stockOnHand', 'lotMultiple'];
const FURTHER_INPUTS = INPUTS.filter(
  (input) => !LEFT_INPUTS.includes(input) && !OF_ORDERS.includes(input.key),
);

function furtherOutline(table: ProductTable): Outline['further'] {
  const { families, descriptions, changeoversAfter, links } = table;
  const columns = statedColumns(table, FURTHER_INPUTS);
  const times = [...(changeoversAfter?.times.values() ?? [])];
  const keys = columns.map(({ input }) => input.key);
  const figures = [...columns.map(({ values }) => values), ...times].map((values) => values.join());
  return {
    shape: hash([keys, families, Boolean(descriptions), times.length, links]),
    values: hash([descriptions, figures]),
  };
}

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
    further: furtherOutline(table),
  };
}

export function stillFits({ live, table: then }: Origin, now: Outline | null): boolean {
  if (then.shape !== now?.shape) return false;
  const { further = now.further } = then;
  if (further?.shape !== now.further?.shape) return false;
  if (!live) return then.values === now.values && further?.values === now.further?.values;
  return then.sums.every((sum, i) => Math.abs(now.sums[i] - sum) <= DRIFT * Math.abs(sum));
}
