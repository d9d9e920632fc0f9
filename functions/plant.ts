import type { ProductTable } from '../src/products/product-table';
import type { Cells } from '../src/reader/cell';
import { olderTableCells } from '../src/reader/older-table';
import { readCells, readPlant, tableOf, type ReadOptions } from '../src/reader/read';
import { tableCells } from '../src/reader/write';
import { withHeader } from '../src/results/columns';
import { machinesView, planMachines } from '../src/results/rows/machines';
import { checkTable } from '../src/results/reading/check';
import { findingRows } from '../src/results/rows/solver';
import { textFrom } from './arguments';

function cleanTable(data: Cells, options: ReadOptions, machine: unknown): ProductTable {
  const plant = readPlant(data, options);
  const name = textFrom(machine);
  return tableOf(name ? plant.read(name) : plant.readAll());
}

/**
 * Any table or export as a clean product table, in one period, to pass to any other MMR function.
 * @customfunction READTABLE
 * @param data The table as it stands, with its header row.
 * @param [mapping] Two columns: an input with its unit, and the header or the number that gives it.
 * @param [machine] The one machine whose products to keep. Leave out for all.
 * @param [second] Another table, to join on the product: a routing, a stock list, sales lines, customer orders or changeovers.
 * @param [third] A third table.
 * @param [fourth] A fourth table.
 * @param [fifth] A fifth table.
 * @param [sixth] A sixth table.
 * @param [seventh] A seventh table.
 * @param [eighth] An eighth table.
 */
export function readTable(
  data: any[][],
  mapping?: any[][],
  machine?: any,
  second?: any[][],
  third?: any[][],
  fourth?: any[][],
  fifth?: any[][],
  sixth?: any[][],
  seventh?: any[][],
  eighth?: any[][],
): any[][] {
  const more = [second, third, fourth, fifth, sixth, seventh, eighth];
  return tableCells(cleanTable(data, { mapping, more }, machine));
}

/**
 * The older name of MMR.READTABLE. Its added columns are named in their first cell, and not in the header row.
 * @customfunction TABLE
 * @excludeFromAutoComplete
 * @param data The table as it stands, with its header row.
 * @param [mapping] As in MMR.READTABLE.
 * @param [machine] As in MMR.READTABLE.
 */
export function table(data: any[][], mapping?: any[][], machine?: any): any[][] {
  return olderTableCells(cleanTable(data, { mapping }, machine));
}

/**
 * Every error and warning in a table and its mapping, and notes on how it was read.
 * @customfunction CHECK
 * @param products The product table or the export, with its header row.
 * @param [mapping] As in MMR.READTABLE.
 * @param [machine] As in MMR.READTABLE.
 * @param [second] As in MMR.READTABLE.
 * @param [third] As in MMR.READTABLE.
 * @param [fourth] As in MMR.READTABLE.
 * @param [fifth] As in MMR.READTABLE.
 * @param [sixth] As in MMR.READTABLE.
 * @param [seventh] As in MMR.READTABLE.
 * @param [eighth] As in MMR.READTABLE.
 */
export function check(
  products: any[][],
  mapping?: any[][],
  machine?: any,
  second?: any[][],
  third?: any[][],
  fourth?: any[][],
  fifth?: any[][],
  sixth?: any[][],
  seventh?: any[][],
  eighth?: any[][],
): any[][] {
  const more = [second, third, fourth, fifth, sixth, seventh, eighth];
  const reading = readCells(products, { mapping, more, machine: textFrom(machine) || undefined });
  return findingRows(checkTable(reading));
}

/**
 * A row for each machine: its products, cycle, shipments, cost and utilization.
 * @customfunction MACHINES
 * @param products The product table, with its header row and a Machine column.
 */
export function machines(products: any[][]): any[][] {
  return withHeader(machinesView(planMachines(readPlant(products))));
}
