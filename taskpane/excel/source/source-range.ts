// Finds the cells that a choice stands for. Nothing here writes, as it also runs from Excel's events.
import { grouped } from '../../../src/products/messages/wording';
import { address } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { areaOf, filledArea, POSITION, withNeighbours } from '../ranges';
import { asWorkbookError } from '../run';
import { WorkbookError } from '../workbook';
import type {
  BlockChoice,
  SourceChoice,
  ExportChoice,
  MappedChoice,
  RoomChoice,
  Side,
  TableChoice,
} from './setting';

/** Room for the most products that MMR takes, with 100 columns each. */
const MOST_CELLS = 2_100_000;

/** Beyond the most products that MMR takes, for titles and totals. */
export const EXTRA_SOURCE_ROWS = 100;

const GONE = {
  sourceDeleted:
    'The product table that was chosen has been deleted or converted to a range. Choose a table again.',
  mappingDeleted: 'The mapping of the chosen table has been deleted, so its live sheets have no results.',
};

function gone(problem: keyof typeof GONE): never {
  throw new WorkbookError(problem, GONE[problem]);
}

export interface SourcePlace {
  /** With its id and name loaded. */
  readonly sheet: Excel.Worksheet;
  readonly area: Area;
}

export interface Located<Kind = SourceChoice> extends SourcePlace {
  /** As it should be stored now. */
  readonly choice: Kind;
  readonly label: string;
  readonly reference: string;
  /** A block that has grown past its defined name, which Excel stretches only over inserted rows. */
  readonly outgrown?: boolean;
  readonly mapped?: { readonly mapping: SourcePlace; readonly machine: SourcePlace };
  readonly more?: readonly Further[];
}

/** A table that is joined to the first. */
export interface Further {
  readonly choice: ExportChoice;
  /** Null once it has been deleted. It keeps its number until the user removes it. */
  readonly found: Located<ExportChoice> | null;
}

export const furtherChoices = ({ more = [] }: Located): ExportChoice[] => more.map(({ choice }) => choice);

/** Each table by its number, from 0. */
export function tablesOf(source: Located): (SourcePlace | null)[] {
  return [source, ...(source.more ?? []).map(({ found }) => found)];
}

export function tableReference(tableName: string): string {
  return `${tableName}[#All]`;
}

export function locate(context: Excel.RequestContext, choice: SourceChoice): Promise<Located> {
  if (choice.kind === 'mapped') return locateMapped(context, choice);
  return choice.kind === 'table' ? locateTable(context, choice) : locateBlock(context, choice);
}

async function locateTable(
  context: Excel.RequestContext,
  { id, name }: TableChoice,
): Promise<Located<TableChoice>> {
  const found = [id, name ?? id].map((key) =>
    context.workbook.tables.getItemOrNullObject(key).load('id, name, showHeaders'),
  );
  await context.sync();
  const table = found.find(({ isNullObject }) => !isNullObject);
  if (!table) gone('sourceDeleted');
  if (!table.showHeaders) {
    const message = `The table ${table.name} hides its headers. Turn on Table Design > Header Row.`;
    throw new WorkbookError('noHeaders', message);
  }
  const range = table.getRange().load(POSITION);
  const sheet = range.worksheet.load('id, name');
  await context.sync();
  return {
    sheet,
    area: areaOf(range),
    choice: { kind: 'table', id: table.id, name: table.name },
    label: table.name === sheet.name ? `${table.name} table` : `${table.name} on ${sheet.name}`,
    reference: tableReference(table.name),
  };
}

async function locateBlock(context: Excel.RequestContext, choice: BlockChoice): Promise<Located> {
  const { sheet, area: named, range } = await namedCells(context, choice.name, 'sourceDeleted');
  const surroundings = withNeighbours(range).load(POSITION);
  await context.sync();
  const area = grown(named, areaOf(surroundings), choice.grows);
  const outgrown = address(area) !== address(named);
  return {
    sheet,
    area,
    choice,
    label: `${address(area)} on ${sheet.name}`,
    reference: choice.name,
    outgrown,
  };
}

async function locateRoom(context: Excel.RequestContext, choice: RoomChoice): Promise<Located<RoomChoice>> {
  const { sheet, range } = await namedCells(context, choice.name, 'sourceDeleted');
  const area = await filledArea(range);
  return { sheet, area, choice, label: `${address(area)} on ${sheet.name}`, reference: choice.name };
}

export function locateExport(
  context: Excel.RequestContext,
  data: ExportChoice,
): Promise<Located<ExportChoice>> {
  return data.kind === 'table' ? locateTable(context, data) : locateRoom(context, data);
}

export async function locateMore(
  context: Excel.RequestContext,
  choices: readonly ExportChoice[] = [],
): Promise<Further[]> {
  const more: Further[] = [];
  for (const choice of choices) {
    const found = await locateExport(context, choice).catch((error: unknown) => {
      if (asWorkbookError(error).problem === 'sourceDeleted') return null;
      throw error;
    });
    more.push({ choice: found?.choice ?? choice, found });
  }
  return more;
}

async function locateMapped(context: Excel.RequestContext, choice: MappedChoice): Promise<Located> {
  const data = await locateExport(context, choice.data);
  const mapping = await namedCells(context, choice.mapping, 'mappingDeleted');
  const machine = await namedCells(context, choice.machine, 'mappingDeleted');
  const spill = context.workbook.names.getItemOrNullObject(choice.table).load('formula');
  await context.sync();
  if (spill.isNullObject || spill.formula.includes('#REF!')) gone('mappingDeleted');
  const more = await locateMore(context, choice.more);
  return {
    ...data,
    more,
    choice: { ...choice, data: data.choice, more: choice.more && more.map((table) => table.choice) },
    reference: choice.table,
    mapped: { mapping, machine },
  };
}

async function namedCells(
  context: Excel.RequestContext,
  name: string,
  ifGone: keyof typeof GONE,
): Promise<SourcePlace & { range: Excel.Range }> {
  const definition = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  if (definition.isNullObject) gone(ifGone);
  const range = definition.getRangeOrNullObject().load(POSITION);
  await context.sync();
  if (range.isNullObject) gone(ifGone);
  const sheet = range.worksheet.load('id, name');
  await context.sync();
  return { sheet, area: areaOf(range), range };
}

/** The area, stretched on the given sides to the edges of a larger one. */
export function grown(area: Area, larger: Area, sides: readonly Side[]): Area {
  const [below, left, right] = (['below', 'left', 'right'] as const).map((side) =>
    sides.includes(side) ? larger : area,
  );
  return {
    row: area.row,
    column: left.column,
    rows: below.row + below.rows - area.row,
    columns: right.column + right.columns - left.column,
  };
}

export function limitSize(area: Area): void {
  if (area.rows * area.columns <= MOST_CELLS) return;
  throw new WorkbookError(
    'tooLarge',
    `${address(area)} has ${grouped(area.rows * area.columns)} cells; the limit is ${grouped(MOST_CELLS)}. ` +
      'Select only the product table.',
  );
}
