// The package's reading of tables.
import { refuse } from '../products/messages/fault';
import type { Finding } from '../products/messages/finding';
import type { ProductTable } from '../products/product-table';
import { counted, listed } from '../products/messages/wording';
import type { Cells } from '../reader/cell';
import { readCells, readPlant, tableOf, type ReadOptions } from '../reader/read';
import { checkTable } from '../results/reading/check';

type TableOptions = Pick<ReadOptions, 'mapping' | 'machine' | 'more'>;

/** Rows of cells as a table, by the reader that the functions use. The option `more` joins further tables to it. */
export function readTable(cells: Cells, options?: TableOptions): ProductTable {
  const { machines, read } = readPlant(cells, { mapping: options?.mapping, more: options?.more });
  if (options?.machine === undefined && machines.length > 1)
    refuse(
      `The table has ${counted(machines.length, 'machine')}: ${listed(machines)}. Choose one with the option "machine".`,
    );
  return tableOf(read(options?.machine));
}

/** The machines that a table names, each fit to pass to readTable as `machine`. */
export function machines(cells: Cells, mapping?: Cells, more?: readonly Cells[]): readonly string[] {
  return readPlant(cells, { mapping, more }).machines;
}

/** Every error, warning and note about a table. This one does not throw. */
export function check(cells: Cells, options?: TableOptions): Finding[] {
  return checkTable(readCells(cells, options));
}
