import type { Area } from '../../src/sheets/description';

/** What to load before calling `areaOf`. */
export const POSITION = 'rowIndex, columnIndex, rowCount, columnCount';

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function cellAt(sheet: Excel.Worksheet, row: number, column: number): Excel.Range {
  return sheet.getRangeByIndexes(row, column, 1, 1);
}

/** The range with all filled cells that touch it. It may hold blank rows, so both ends are tried. */
export function withNeighbours(range: Excel.Range): Excel.Range {
  return [range, range.getLastRow(), range.getLastCell()].reduce(
    (bounds, corner) => bounds.getBoundingRect(corner.getSurroundingRegion()),
    range,
  );
}
