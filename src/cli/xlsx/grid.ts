import type { Cell } from '../../results/columns';
import type { Area, SheetDescription, Style } from '../../sheets/description';
import { area } from '../../sheets/layout/areas';

/** By row and column, with holes where there is nothing. */
type Layer<T> = (T | undefined)[][];

/** A sheet cell by cell. Cells that took the same formats share one style object. */
export interface DrawnCells {
  readonly values: Layer<Cell>;
  /** Only the ordinary ones, as a reader may not have the add-in. */
  readonly formulas: Layer<string | undefined>;
  readonly styles: Layer<Style>;
}

function paint<T>(layer: Layer<T>, place: Area, next: (i: number, j: number, before?: T) => T): void {
  for (let i = 0; i < place.rows; i++) {
    const line = (layer[place.row + i] ??= []);
    for (let j = 0; j < place.columns; j++) line[place.column + j] = next(i, j, line[place.column + j]);
  }
}

export function gridOf({ blocks, formats }: SheetDescription): DrawnCells {
  const grid: DrawnCells = { values: [], formulas: [], styles: [] };
  for (const { row, column, values, cellFormulas } of blocks) {
    const place = area(row, column, values.length, values[0].length);
    paint(grid.values, place, (i, j) => values[i][j]);
    if (cellFormulas) paint(grid.formulas, place, (i, j) => cellFormulas[i][j]);
  }
  for (const { area: place, ...style } of formats) {
    const merged = new Map<Style | undefined, Style>();
    paint(grid.styles, place, (_i, _j, before) => {
      if (!merged.has(before)) merged.set(before, { ...before, ...style });
      return merged.get(before)!;
    });
  }
  return grid;
}

/** The plain style, then the others that the sheet has. */
export function distinctStyles({ styles }: DrawnCells): Style[] {
  return [{}, ...new Set(styles.flat().filter((style) => style !== undefined))];
}

/** The cells of one row or column. */
export function cellsOfLine({ values }: DrawnCells, { row, column, rows, columns }: Area): Cell[] {
  return Array.from(
    { length: rows * columns },
    (_, i) => (rows > 1 ? values[row + i]?.[column] : values[row]?.[column + i]) ?? '',
  );
}
