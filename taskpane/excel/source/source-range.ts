// Finds the cells that a choice stands for. Nothing here writes, as it also runs from Excel's events.
import { grouped } from '../../../src/products/messages/wording';
import { address } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { isBroken, namedPlace } from '../names';
import { filledArea, placeOf, rangeAt, withNeighbours, type SourcePlace } from '../ranges';
import { asWorkbookError } from '../run';
import { WorkbookError } from '../workbook';
import { fullSides, grown, overflowed, roomFor } from './room';
import type {
  AnyTable,
  BlockChoice,
  SourceChoice,
  ExportChoice,
  MappedChoice,
  RoomChoice,
  TableChoice,
} from './setting';

/** Room for the most products that MMR takes, with 100 columns each. */
const MOST_CELLS = 2_100_000;

const GONE = {
  sourceDeleted:
    'The product table that was chosen has been deleted or converted to a range. Click in the one that takes its place, and choose Use the selected table.',
  mappingDeleted: 'The mapping of the chosen table has been deleted, so its live sheets have no results.',
};

function gone(problem: keyof typeof GONE): never {
  throw new WorkbookError(problem, GONE[problem]);
}

export interface Located<Kind = SourceChoice> extends SourcePlace {
  /** As it should be stored now. */
  readonly choice: Kind;
  readonly label: string;
  readonly reference: string;
  /** The cells that its defined name should cover. */
  readonly named?: Area;
  /** It has grown past that name, which Excel stretches only over inserted rows. */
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
export function tablesOf(source: Located): (Located<SourceChoice | AnyTable> | null)[] {
  return [source, ...(source.more ?? []).map(({ found }) => found)];
}

export function tableReference(tableName: string): string {
  return `${tableName}[#All]`;
}

/** How a sheet's record names a table. */
export function keysOf({ id, name }: TableChoice): string[] {
  return name ? [id, tableReference(name)] : [id];
}

export function locate(context: Excel.RequestContext, choice: SourceChoice): Promise<Located> {
  return choice.kind === 'mapped' ? locateMapped(context, choice) : locateTable(context, choice);
}

export function locateTable<Kind extends AnyTable>(
  context: Excel.RequestContext,
  choice: Kind,
): Promise<Located<Kind>> {
  const found =
    choice.kind === 'table'
      ? locateExcelTable(context, choice)
      : choice.kind === 'block'
        ? locateBlock(context, choice)
        : locateRoom(context, choice);
  return found as Promise<Located<Kind>>;
}

async function locateExcelTable(
  context: Excel.RequestContext,
  choice: TableChoice,
): Promise<Located<TableChoice>> {
  const found = [choice.id, choice.name ?? choice.id].map((key) =>
    context.workbook.tables.getItemOrNullObject(key).load('id, name, showHeaders'),
  );
  await context.sync();
  const table = found.find(({ isNullObject }) => !isNullObject);
  if (!table) gone('sourceDeleted');
  if (!table.showHeaders) {
    const message = `The table ${table.name} hides its headers. Turn on Table Design > Header Row.`;
    throw new WorkbookError('noHeaders', message);
  }
  const { sheet, area } = await placeOf(table.getRange());
  return {
    sheet,
    area,
    choice: { ...choice, id: table.id, name: table.name },
    label: table.name === sheet.name ? `${table.name} table` : `${table.name} on ${sheet.name}`,
    reference: tableReference(table.name),
  };
}

export const labelOf = ({ sheet, area }: SourcePlace): string => `${address(area)} on ${sheet.name}`;

async function locateBlock(
  context: Excel.RequestContext,
  choice: BlockChoice,
): Promise<Located<BlockChoice>> {
  const { sheet, area: named } = (await namedPlace(context, choice.name)) ?? gone('sourceDeleted');
  const area = grown(named, (await placeOf(withNeighbours(rangeAt(sheet, named)))).area, choice.grows);
  const outgrown = address(area) !== address(named);
  return {
    sheet,
    area,
    choice,
    label: labelOf({ sheet, area }),
    reference: choice.name,
    named: area,
    outgrown,
  };
}

async function locateRoom(context: Excel.RequestContext, choice: RoomChoice): Promise<Located<RoomChoice>> {
  const named = (await namedPlace(context, choice.name)) ?? gone('sourceDeleted');
  const { sheet } = named;
  const filled = await filledArea(rangeAt(sheet, named.area));
  const sides = await fullSides(named, filled, choice);
  const place = { sheet, area: sides.length > 0 ? await overflowed({ sheet, area: filled }, sides) : filled };
  // One that has been cleared keeps its room for the paste.
  const { room, touching } = place.area.rows > 1 ? await roomFor(place) : { ...choice, room: named.area };
  return {
    ...place,
    choice: { ...choice, touching },
    label: labelOf(place),
    reference: choice.name,
    named: room,
    outgrown: sides.length > 0,
  };
}

export async function locateMore(
  context: Excel.RequestContext,
  choices: readonly ExportChoice[] = [],
): Promise<Further[]> {
  const more: Further[] = [];
  for (const choice of choices) {
    const found = await locateTable(context, choice).catch((error: unknown) => {
      if (asWorkbookError(error).problem === 'sourceDeleted') return null;
      throw error;
    });
    more.push({ choice: found?.choice ?? choice, found });
  }
  return more;
}

/** Null where it has been deleted. */
export async function locateMapping(
  context: Excel.RequestContext,
  choice: MappedChoice,
): Promise<Located['mapped'] | null> {
  const spill = context.workbook.names.getItemOrNullObject(choice.table).load('formula');
  const mapping = await namedPlace(context, choice.mapping);
  const machine = await namedPlace(context, choice.machine);
  await context.sync();
  return mapping && machine && !spill.isNullObject && !isBroken(spill.formula) ? { mapping, machine } : null;
}

async function locateMapped(context: Excel.RequestContext, choice: MappedChoice): Promise<Located> {
  const data = await locateTable(context, choice.data);
  const mapped = (await locateMapping(context, choice)) ?? gone('mappingDeleted');
  const more = await locateMore(context, choice.more);
  return {
    ...data,
    more,
    choice: { ...choice, data: data.choice, more: choice.more && more.map((table) => table.choice) },
    reference: choice.table,
    mapped,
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
