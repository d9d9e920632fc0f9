import { describeOutOfBounds, firstOutOfBounds } from './bounds';
import { INPUTS, NAME_HEADER, type InputKey } from './catalogue';
import { refuse, type Place } from './fault';
import type { CellPosition, Finding } from './finding';
import { findInput } from './headers';
import { LIMITS } from './limits';
import type { Column, ProductTable } from './product-table';
import { squeezed } from './spelling';
import { grouped } from './wording';

/** A range as Excel or a file gives it. A cell may hold anything. */
export type Cells = readonly (readonly unknown[])[];

export interface Reading {
  /** Null where any finding is an Error. */
  readonly table: ProductTable | null;
  readonly findings: readonly Finding[];
  /** The cell that holds a product's value; with only an input, its header; with only a product, its name. */
  locate(place: Place): CellPosition | undefined;
}

/** Reads a product table, reporting every problem with its layout and its values. It never throws. */
export function readCells([header = [], ...rows]: Cells): Reading {
  const findings: Finding[] = [];
  const fail = (message: string): number =>
    findings.push({ severity: 'Error', product: '', column: '', message });
  if (rows.length > LIMITS.products) fail(`The table has more than ${grouped(LIMITS.products)} products.`);
  const nameColumn = header.findIndex((cell) => squeezed(String(cell)) === squeezed(NAME_HEADER));
  const names = rows.map((row, i) => (nameColumn < 0 ? `Product ${i + 1}` : String(row[nameColumn])));
  const columns: Partial<Record<InputKey, Column>> = {};
  const positions: Partial<Record<InputKey, number>> = {};
  header.forEach((cell, column) => {
    const input = findInput(String(cell).replace(/\(per \w+\)/, ''));
    if (!input) return;
    const values = Float64Array.from(rows, (row) => Number(row[column]));
    const bad = firstOutOfBounds(input, values);
    if (bad >= 0) fail(`${names[bad]}, ${input.header}: ${describeOutOfBounds(input, values[bad])}`);
    columns[input.key] = values;
    positions[input.key] = column;
  });
  for (const input of INPUTS) {
    if (input.needed === 'always' && !columns[input.key])
      fail(`The table has no ${input.header} column. Add one.`);
  }
  const period = /\(per (\w+)\)/.exec(header.join())?.[1] as ProductTable['period'] | undefined;
  return {
    table: findings.length ? null : { names, period: period ?? null, columns },
    findings,
    locate: ({ product = -1, input }) => ({ row: product + 1, column: (input && positions[input]) ?? 0 }),
  };
}

/** The table that was read, or a refusal with the first error. */
export function tableOf({ table, findings }: Reading): ProductTable {
  return (
    table ?? refuse(findings.find(({ severity }) => severity === 'Error')?.message ?? 'The table is empty.')
  );
}

export function readTable(cells: Cells): ProductTable {
  return tableOf(readCells(cells));
}
