import { address } from '../../src/sheets/address';
import type { Area } from '../../src/sheets/description';
import { area, bounding } from '../../src/sheets/layout/areas';
import { synced } from './run';
import type { CellProperty } from './workbook';

export interface SourcePlace {
  /** With its id and name loaded. */
  readonly sheet: Excel.Worksheet;
  readonly area: Area;
}

export function isSamePlace(one: SourcePlace | null, { sheet, area }: SourcePlace): boolean {
  return one?.sheet.id === sheet.id && address(one.area) === address(area);
}

/** What to load before calling `areaOf`. */
const POSITION = 'rowIndex, columnIndex, rowCount, columnCount';

function areaOf(range: Excel.Range): Area {
  return area(range.rowIndex, range.columnIndex, range.rowCount, range.columnCount);
}

/** None for a null object. */
export async function areasOf(found: Excel.RangeAreas): Promise<Area[]> {
  if ((await synced(found)).isNullObject) return [];
  const { items } = await synced(found.areas.load(POSITION.replace(/\w+/g, 'items/$&')));
  return items.map(areaOf);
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
    const part = await synced(rangeAt(sheet, { ...area, row: area.row + offset, rows }).load(property));
    parts.push(part[property]);
  }
  return parts.flat();
}

export async function placeOf(range: Excel.Range): Promise<SourcePlace> {
  const sheet = await synced(range.load(POSITION).worksheet.load('id, name'));
  return { sheet, area: areaOf(range) };
}

export const areaAround = async (range: Excel.Range): Promise<Area> =>
  (await placeOf(withNeighbours(range))).area;

/** The smallest area around a range's filled cells, or null where it has none. */
export async function usedArea(range: Excel.Range): Promise<Area | null> {
  const used = await synced(range.getUsedRangeOrNullObject(true).load(POSITION));
  return used.isNullObject ? null : areaOf(used);
}

/** From a range's top left to its last filled row and column. */
export async function filledArea(range: Excel.Range): Promise<Area> {
  const first = range.getCell(0, 0).load(POSITION);
  const used = await usedArea(range);
  return bounding(areaOf(first), used ?? areaOf(first));
}
