// A range turned or joined so that each product is one row, with the way back to the user's cells.
import { widthOf } from '../../products/lists';
import type { CellPosition } from '../../products/messages/finding';
import { isBlank, textOf, type Cells } from '../cell';

export interface Grid {
  readonly rows: Cells;
  /** Whether the user's products run across the columns. */
  readonly isTurned: boolean;
  at(row: number, column: number): CellPosition;
  /** For a column of a table whose rows were summed: all its cells, and whether they differ within a product. */
  summed?(column: number): { readonly cells: readonly unknown[]; readonly varies: boolean } | undefined;
}

const MOST_TURNED_CELLS = 5_000_000;

/** A grid, and the row of it that holds the headers. */
export interface Layout {
  readonly grid: Grid;
  readonly headerRow: number;
}

export const textAt = (grid: Grid, row: number, column: number): string => textOf(grid.rows[row]?.[column]);

/** A copy of a row, with one cell changed. */
export const withCell = (row: readonly unknown[], column: number, cell: unknown): unknown[] =>
  Object.assign([...row], { [column]: cell });

export function isBlankRow(row: readonly unknown[]): boolean {
  for (let column = 0; column < row.length; column++) if (!isBlank(row[column])) return false;
  return true;
}

/** The rows below `above` that hold anything. */
export function filledRows(cells: Cells, above = -1): number[] {
  const rows: number[] = [];
  for (let row = above + 1; row < cells.length; row++) if (!isBlankRow(cells[row])) rows.push(row);
  return rows;
}

export function asItStands(rows: Cells): Grid {
  return { rows, isTurned: false, at: (row, column) => ({ row, column }) };
}

/** The range with rows and columns swapped and its blank rows left out, unless that is too large. */
export function turned(cells: Cells): Grid | undefined {
  const filled = filledRows(cells);
  const width = widthOf(filled.map((row) => cells[row]));
  if (filled.length * width > MOST_TURNED_CELLS) return undefined;
  return {
    rows: Array.from({ length: width }, (_, column) => filled.map((row) => cells[row][column])),
    isTurned: true,
    at: (row, column) => ({ row: filled[column], column: row }),
  };
}

/** The range with the block that starts at `lower` moved up beside the one that starts at `upper`. */
export function sideBySide(cells: Cells, upper: number, lower: number, height: number): Grid {
  const width = widthOf(cells.slice(upper, upper + height));
  const rows = cells.map((row, index) => {
    if (index >= lower && index < lower + height) return [];
    if (index < upper || index >= upper + height) return row;
    return [...row, ...Array<null>(width - row.length).fill(null), ...cells[index - upper + lower]];
  });
  const isMoved = (row: number, column: number): boolean =>
    column >= width && row >= upper && row < upper + height;
  return {
    rows,
    isTurned: false,
    at: (row, column) =>
      isMoved(row, column) ? { row: row - upper + lower, column: column - width } : { row, column },
  };
}

/** "Row 3" or "Column 3", as the user sees a row of the grid. */
export function rowLabel(grid: Grid, row: number): string {
  return grid.isTurned ? `Column ${row + 1}` : `Row ${grid.at(row, 0).row + 1}`;
}

/** "column 3" or "row 3", as the user sees a column of the grid. */
export function columnLabel(grid: Grid, row: number, column: number): string {
  const cell = grid.at(row, column);
  const place = grid.isTurned ? `row ${cell.row + 1}` : `column ${cell.column + 1}`;
  return cell.table ? `${place} of table ${cell.table + 1}` : place;
}

/** All that a column holds for some rows. */
export function cellsIn(grid: Grid, rows: readonly number[], column: number): readonly unknown[] {
  return grid.summed?.(column)?.cells ?? rows.map((row) => grid.rows[row][column]);
}
