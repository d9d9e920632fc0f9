import type { Area } from '../../src/sheets/description';
import { area, below, bounding } from '../../src/sheets/layout/areas';
import { SHEET_SIZE, toArea } from './grid';

type Reader = (row: number, column: number) => unknown;

export function fitsSheet({ row, column, rows, columns }: Area): boolean {
  return (
    [row, column, rows - 1, columns - 1].every((count) => Number.isInteger(count) && count >= 0) &&
    row + rows <= SHEET_SIZE.rows &&
    column + columns <= SHEET_SIZE.columns
  );
}

/** The smallest area around the filled cells of an area, or null if it has none. */
export function filledPart(whole: Area, read: Reader): Area | null {
  let filled: Area | null = null;
  for (let row = whole.row; row < below(whole); row++)
    for (let column = whole.column; column < whole.column + whole.columns; column++)
      if (read(row, column) !== '') filled = bounding(filled ?? area(row, column), area(row, column));
  return filled;
}

/** Excel's current region: it grows from a cell until blank rows and columns surround it. */
export function region(row: number, column: number, read: Reader): Area {
  const isFilled = (strip: Area): boolean => strip.row >= 0 && strip.column >= 0 && !!filledPart(strip, read);
  let [top, bottom, left, right] = [row, row, column, column];
  const across = (at: number): Area => bounding(area(at, Math.max(0, left - 1)), area(at, right + 1));
  const down = (at: number): Area => bounding(area(top, at), area(bottom, at));
  for (;;) {
    if (isFilled(across(top - 1))) top--;
    else if (isFilled(across(bottom + 1))) bottom++;
    else if (isFilled(down(left - 1))) left--;
    else if (isFilled(down(right + 1))) right++;
    else return toArea({ startRow: top, endRow: bottom, startColumn: left, endColumn: right });
  }
}
