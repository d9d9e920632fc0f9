import type { Area } from '../../src/sheets/description';
import type { CellProperty } from './workbook';

export interface SourcePlace {
  /** With its id and name loaded. */
  readonly sheet: Excel.Worksheet;
  readonly area: Area;
}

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

/** An answer must stay under 5 MB on the web. This allows 40 bytes a cell. */
const CELLS_PER_READ = 125_000;

/** Reads an area in as many parts as its size needs. A formula takes the room of ten values. */
export async function readArea(
  sheet: Excel.Worksheet,
  area: Area,
  property: CellProperty,
): Promise<unknown[][]> {
  const cellsPerRead = property === 'formulas' ? CELLS_PER_READ / 10 : CELLS_PER_READ;
  const rowsPerRead = Math.ceil(cellsPerRead / area.columns);
  const parts: unknown[][][] = [];
  for (let offset = 0; offset < area.rows; offset += rowsPerRead) {
    const rows = Math.min(rowsPerRead, area.rows - offset);
    parts.push(await readRange(rangeAt(sheet, { ...area, row: area.row + offset, rows }), property));
  }
  return parts.flat();
}

async function readRange(range: Excel.Range, property: CellProperty): Promise<unknown[][]> {
  range.load(property);
  await range.context.sync();
  return range[property];
}

export async function placeOf(range: Excel.Range): Promise<SourcePlace> {
  const sheet = range.load(POSITION).worksheet.load('id, name');
  await range.context.sync();
  return { sheet, area: areaOf(range) };
}

/** The smallest area around a range's filled cells, or null where it has none. */
export async function usedArea(range: Excel.Range): Promise<Area | null> {
  const used = range.getUsedRangeOrNullObject(true).load(POSITION);
  await range.context.sync();
  return used.isNullObject ? null : areaOf(used);
}

/** From a range's top left to its last filled row and column. */
export async function filledArea(range: Excel.Range): Promise<Area> {
  const first = range.getCell(0, 0).load(POSITION);
  const last = (await usedArea(range)) ?? areaOf(first);
  const { row, column } = areaOf(first);
  return { row, column, rows: last.row + last.rows - row, columns: last.column + last.columns - column };
}
