import type { Area } from '../../src/sheets/description';
import { bounding } from '../../src/sheets/layout/areas';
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
export function filledPart(area: Area, read: Reader): Area | null {
  let filled: Area | null = null;
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      if (read(row, column) === '') continue;
      const cell = { row, column, rows: 1, columns: 1 };
      filled = bounding(filled ?? cell, cell);
    }
  }
  return filled;
}

/** Excel's current region: it grows from a cell until blank rows and columns surround it. */
export function region(row: number, column: number, read: Reader): Area {
  const filled = (r: number, c: number): boolean => r >= 0 && c >= 0 && read(r, c) !== '';
  const any = (from: number, to: number, test: (index: number) => boolean): boolean => {
    for (let index = from; index <= to; index++) if (test(index)) return true;
    return false;
  };
  let [top, bottom, left, right] = [row, row, column, column];
  for (;;) {
    if (any(left - 1, right + 1, (c) => filled(top - 1, c))) top--;
    else if (any(left - 1, right + 1, (c) => filled(bottom + 1, c))) bottom++;
    else if (any(top, bottom, (r) => filled(r, left - 1))) left--;
    else if (any(top, bottom, (r) => filled(r, right + 1))) right++;
    else return toArea({ startRow: top, endRow: bottom, startColumn: left, endColumn: right });
  }
}
