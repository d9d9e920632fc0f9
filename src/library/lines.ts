// The package's choice of lines. A plant of several machines comes and goes as cells, which readTable takes with a `machine`.
import { bestLines as searchLines, boundOnLines } from '../analysis/lines/best-lines';
import type { Cells } from '../reader/cell';
import { readPlant, tableOf, type ReadOptions } from '../reader/read';
import { tableCells } from '../reader/write';

export interface BestLines {
  readonly cells: Cells;
  readonly cost: number;
  /** No choice of lines within the load costs less. */
  readonly lowerBound: number;
}

export type LineOptions = Pick<ReadOptions, 'mapping' | 'more'> & { readonly maxLoad?: number };

/** The plant with each product on its cheapest machine that has room, what that costs, and a bound on the best. */
export function bestLines(cells: Cells, { mapping, more, maxLoad }: LineOptions = {}): BestLines {
  const plant = tableOf(readPlant(cells, { mapping, more }).readAll());
  const { table, cost } = searchLines(plant, maxLoad);
  return { cells: tableCells(table), cost, lowerBound: boundOnLines(plant, cost, maxLoad) };
}
