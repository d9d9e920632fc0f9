import { INPUTS, NAME_HEADER, type Input } from './catalogue';
import type { Column, ProductTable } from './product-table';

/** The columns that the table has, in the catalogue's order. */
export function statedColumns(table: ProductTable): { input: Input; values: Column }[] {
  return INPUTS.flatMap((input) => {
    const values = table.columns[input.key];
    return values ? [{ input, values }] : [];
  });
}

/** The table as cells that read back as the same table. The Demand header carries the period. */
export function tableCells(table: ProductTable): (string | number)[][] {
  const columns = statedColumns(table);
  const headers = columns.map(({ input }) =>
    input.key === 'demand' && table.period ? `${input.header} (per ${table.period})` : input.header,
  );
  return [
    [NAME_HEADER, ...headers],
    ...table.names.map((name, i) => [name, ...columns.map(({ values }) => values[i])]),
  ];
}
