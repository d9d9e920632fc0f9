// Works out which table or block the user means by the selection.
import type { CellPosition } from '../../../src/products/messages/finding';
import { address } from '../../../src/sheets/address';
import { bounding, overlap } from '../../../src/sheets/layout/areas';
import type { WorkbookChange } from '../change';
import { definedNames } from '../names';
import { areaAround, cellAt, placeOf, rangeAt, usedArea, withNeighbours, type SourcePlace } from '../ranges';
import { synced } from '../run';
import { WorkbookError } from '../workbook';
import { grown, roomFor } from './room';
import { SIDES, type AnyTable, type ExportChoice, type Side, type SourceChoice } from './setting';
import { limitSize, tablesOf, type Located } from './source-range';

const NAMES = { block: 'MMR_Products', first: 'MMR_Export', further: 'MMR_Joined' };

/** The table or the block that a selection means. */
export interface Selected extends SourcePlace {
  /** That of an Excel table. */
  readonly id: string | null;
  /** The sides on which nothing touches it. */
  readonly grows: readonly Side[];
}

export function overlaps(one: SourcePlace, other: SourcePlace): boolean {
  return one.sheet.id === other.sheet.id && overlap(one.area, other.area);
}

export async function selectedTable(range: Excel.Range): Promise<Selected> {
  const id = await tableId(range);
  const cells = id ? range.context.workbook.tables.getItem(id).getRange() : await filledBlock(range);
  const { sheet, area } = await placeOf(cells);
  limitSize(area);
  const around = await areaAround(cells);
  const grows = SIDES.filter((side) => address(grown(area, around, [side])) === address(area));
  return { sheet, area, id, grows };
}

export async function asSource(change: WorkbookChange, selected: Selected): Promise<SourceChoice & AnyTable> {
  const { id, grows } = selected;
  if (id) return { kind: 'table', id };
  return { kind: 'block', name: await nameFor(change, selected, NAMES.block), grows };
}

export async function asExport(
  change: WorkbookChange,
  { id, sheet, area }: SourcePlace & Partial<Selected>,
  wanted = NAMES.first,
): Promise<ExportChoice> {
  if (id) return { kind: 'table', id };
  const { room, touching } = await roomFor({ sheet, area });
  return { kind: 'room', name: await nameFor(change, { sheet, area: room }, wanted), touching };
}

/** The selected table, which must be none of the source's. `button` is the one that was pressed. */
export async function otherTable(source: Located, button: string): Promise<Selected> {
  const [range] = await selection(source.sheet.context);
  const selected = await selectedTable(range);
  const taken = tablesOf(source).findIndex((table) => table && overlaps(selected, table));
  if (taken >= 0 || selected.sheet.id === source.mapped?.mapping.sheet.id) {
    const what = taken >= 0 ? `part of Table ${taken + 1}` : 'on the mapping’s sheet';
    const fix = `Click a cell of the table to add, on its own sheet, then choose ${button}.`;
    throw new WorkbookError('severalAreas', `The selection is ${what}. ${fix}`);
  }
  return selected;
}

/** The selection as one more table to join to the source. */
export async function chooseFurther(change: WorkbookChange, source: Located): Promise<ExportChoice> {
  return asExport(change, await otherTable(source, 'Add a table'), NAMES.further);
}

export async function selectCell(source: Located, { row, column, table = 0 }: CellPosition): Promise<void> {
  const place = tablesOf(source)[table];
  if (!place) return;
  const { sheet, area } = place;
  sheet.activate();
  cellAt(sheet, area.row + row, area.column + column).select();
  await sheet.context.sync();
}

export async function selection(context: Excel.RequestContext): Promise<[Excel.Range, SourcePlace]> {
  const { areaCount } = await synced(context.workbook.getSelectedRanges().load('areaCount'));
  if (areaCount > 1) {
    const message = 'Several areas are selected. Select one cell inside the product table, then try again.';
    throw new WorkbookError('severalAreas', message);
  }
  const range = context.workbook.getSelectedRange().load('isEntireColumn, isEntireRow');
  return [range, await placeOf(range)];
}

/** The id of the table that holds the selection's filled cells, or that selected rows or columns run through. */
async function tableId(selection: Excel.Range): Promise<string | null> {
  const tables = await synced(selection.getTables(false).load('items/id'));
  if (tables.items.length === 0) return null;
  if (tables.items.length > 1) {
    const message = 'The selection touches several tables. Select one cell inside the product table.';
    throw new WorkbookError('severalAreas', message);
  }
  const [table] = tables.items;
  if (selection.isEntireColumn || selection.isEntireRow) return table.id;
  const [whole, filled] = [(await placeOf(table.getRange())).area, await usedArea(selection)];
  return address(bounding(whole, filled ?? whole)) === address(whole) ? table.id : null;
}

/** A rectangle means its filled part. A cell, a row or a column cannot be a table, so it means the block it is in. */
async function filledBlock(selection: Excel.Range): Promise<Excel.Range> {
  const oneCell = selection.rowCount * selection.columnCount === 1;
  const around = oneCell ? selection.getSurroundingRegion() : selection;
  const filled = await synced(around.getUsedRangeOrNullObject(true).load('rowCount, columnCount'));
  if (filled.isNullObject) {
    const message = 'The selected cells are empty. Select a cell inside the product table, then try again.';
    throw new WorkbookError('emptySelection', message);
  }
  return filled.rowCount === 1 || filled.columnCount === 1 ? withNeighbours(filled) : filled;
}

/** Cells that have such a name already keep it. */
async function nameFor(change: WorkbookChange, place: SourcePlace, wanted: string): Promise<string> {
  const block = rangeAt(place.sheet, place.area).load('address');
  const relative = (text: string): string => text.replace(/\$(?=[^!]*$)/g, '');
  const existing = (await definedNames(change.context)).find(
    ({ name, formula }) => name.replace(/_\d+$/, '') === wanted && relative(formula) === `=${block.address}`,
  );
  return existing?.name ?? change.define(wanted, block);
}
