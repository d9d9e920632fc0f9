// Works out which table or block the user means by the selection.
import { address } from '../../../src/sheets/address';
import { overlap } from '../../../src/sheets/layout/areas';
import { WorkbookChange } from '../change';
import { areaOf, POSITION, rangeAt, withNeighbours } from '../ranges';
import { WorkbookError } from '../workbook';
import { roomFor } from './mapping';
import { SIDES, type SourceChoice, type ExportChoice } from './setting';
import { grown, limitSize, tablesOf, type Located, type SourcePlace } from './source-range';

const BLOCK_NAME = 'MMR_Products';
const FURTHER_NAME = 'MMR_Joined';

/** `mapped` is the source so far, if it has a mapping. Its export and its mapping sheet both still mean it. */
export async function chooseSelection(change: WorkbookChange, mapped: Located | null): Promise<SourceChoice> {
  const { context } = change;
  const selection = await singleSelection(context);
  if (mapped && isWithin(await placeOf(selection), mapped)) return mapped.choice;
  const tableId = await selectedTable(context, selection);
  return tableId === null ? chooseBlock(change, selection) : { kind: 'table', id: tableId };
}

/** The selection as one more table to join to the source. */
export async function chooseFurther(change: WorkbookChange, source: Located): Promise<ExportChoice> {
  const { context } = change;
  const selection = await singleSelection(context);
  const id = await selectedTable(context, selection);
  const cells = id ? context.workbook.tables.getItem(id).getRange() : await filledBlock(context, selection);
  const place = await placeOf(cells);
  const taken = tablesOf(source).findIndex((table) => table && overlaps(place, table));
  if (taken >= 0 || place.sheet.id === source.mapped?.mapping.sheet.id) {
    const what = taken >= 0 ? `part of Table ${taken + 1}` : 'on the mapping’s sheet';
    const fix = 'Click a cell of the table to add, on its own sheet, then choose Add a table.';
    throw new WorkbookError('severalAreas', `The selection is ${what}. ${fix}`);
  }
  limitSize(place.area);
  if (id) return { kind: 'table', id };
  return {
    kind: 'room',
    name: await nameFor(change, rangeAt(place.sheet, await roomFor(place)), FURTHER_NAME),
  };
}

async function placeOf(range: Excel.Range): Promise<SourcePlace> {
  const sheet = range.load(POSITION).worksheet.load('id, name');
  await range.context.sync();
  return { sheet, area: areaOf(range) };
}

function overlaps(one: SourcePlace, other: SourcePlace): boolean {
  return one.sheet.id === other.sheet.id && overlap(one.area, other.area);
}

function isWithin(selection: SourcePlace, source: Located): boolean {
  return selection.sheet.id === source.mapped!.mapping.sheet.id || overlaps(selection, source);
}

async function singleSelection(context: Excel.RequestContext): Promise<Excel.Range> {
  const areas = context.workbook.getSelectedRanges();
  areas.load('areaCount');
  await context.sync();
  if (areas.areaCount > 1) {
    const message = 'Several areas are selected. Select one cell inside the product table, then try again.';
    throw new WorkbookError('severalAreas', message);
  }
  return context.workbook.getSelectedRange().load(`${POSITION}, isEntireColumn, isEntireRow`);
}

/** The id of the table that holds the selection's filled cells, or that selected rows or columns run through. */
async function selectedTable(context: Excel.RequestContext, selection: Excel.Range): Promise<string | null> {
  const tables = selection.getTables(false).load('items/id');
  await context.sync();
  if (tables.items.length === 0) return null;
  if (tables.items.length > 1) {
    const message = 'The selection touches several tables. Select one cell inside the product table.';
    throw new WorkbookError('severalAreas', message);
  }
  const [table] = tables.items;
  if (selection.isEntireColumn || selection.isEntireRow) return table.id;
  const whole = table.getRange().load(POSITION);
  const filled = selection.getUsedRangeOrNullObject(true);
  await context.sync();
  if (filled.isNullObject) return table.id;
  const both = whole.getBoundingRect(filled).load(POSITION);
  await context.sync();
  return address(areaOf(both)) === address(areaOf(whole)) ? table.id : null;
}

async function chooseBlock(change: WorkbookChange, selection: Excel.Range): Promise<SourceChoice> {
  const { context } = change;
  const block = await filledBlock(context, selection);
  block.load(POSITION);
  const surroundings = withNeighbours(block).load(POSITION);
  await context.sync();
  const area = areaOf(block);
  limitSize(area);
  const grows = SIDES.filter((side) => address(grown(area, areaOf(surroundings), [side])) === address(area));
  return { kind: 'block', name: await nameFor(change, block, BLOCK_NAME), grows };
}

/** A rectangle means its filled part. A cell, a row or a column cannot be a table, so it means the block it is in. */
async function filledBlock(context: Excel.RequestContext, selection: Excel.Range): Promise<Excel.Range> {
  const oneCell = selection.rowCount * selection.columnCount === 1;
  const filled = (oneCell ? selection.getSurroundingRegion() : selection).getUsedRangeOrNullObject(true);
  filled.load('rowCount, columnCount');
  await context.sync();
  if (filled.isNullObject) {
    const message = 'The selected cells are empty. Select a cell inside the product table, then try again.';
    throw new WorkbookError('emptySelection', message);
  }
  return filled.rowCount === 1 || filled.columnCount === 1 ? withNeighbours(filled) : filled;
}

/** A name is never pointed at another block, because the live sheets written earlier still use it. */
async function nameFor(change: WorkbookChange, block: Excel.Range, wanted: string): Promise<string> {
  block.load('address');
  const names = change.context.workbook.names.load('items/name, items/formula');
  await change.context.sync();
  const relative = (text: string): string => text.replace(/\$(?=[^!]*$)/g, '');
  const existing = names.items.find(
    ({ name, formula }) => name.startsWith(wanted) && relative(formula) === `=${block.address}`,
  );
  return existing?.name ?? change.define(wanted, block);
}
