// The package's choice of lines. A plant of several machines comes and goes as cells, which readTable takes with a `machine`.
import { bestLines as searchLines, type BestLines as Found } from '../analysis/lines/best-lines';
import type { Cells } from '../reader/cell';
import { readPlant, tableOf, type ReadOptions } from '../reader/read';
import { tableCells } from '../reader/write';

export type BestLines = Omit<Found, 'table'> & { readonly cells: Cells };
export type LineOptions = Pick<ReadOptions, 'mapping' | 'more'> & { readonly maxLoad?: number };

/** The plant with each product on its cheapest machine that has room, what that costs, and a bound on the best. */
export function bestLines(cells: Cells, { mapping, more, maxLoad }: LineOptions = {}): BestLines {
  const { table, ...costs } = searchLines(tableOf(readPlant(cells, { mapping, more }).readAll()), maxLoad);
  return { ...costs, cells: tableCells(table) };
}
