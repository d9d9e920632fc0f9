// Finds the cells that a choice stands for. Nothing here writes, as it also runs from Excel's events.
import { grouped } from '../../../src/products/messages/wording';
import { address } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { isBroken, namedPlace } from '../names';
import { areaAround, filledArea, placeOf, rangeAt, type SourcePlace } from '../ranges';
import { asWorkbookError } from '../run';
import { WorkbookError } from '../workbook';
import { fullSides, grown, overflowed, roomFor } from './room';
import type {
  AnyTable,
  ExportChoice,
  MappedChoice,
  RoomChoice,
  Side,
  SourceChoice,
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

export type MappingPlaces = Readonly<Record<'mapping' | 'machine', SourcePlace>>;

export interface Located<Kind = SourceChoice> extends SourcePlace {
  /** As it should be stored now. */
  readonly choice: Kind;
  readonly label: string;
  readonly reference: string;
  /** The cells that its defined name should cover. */
  readonly named?: Area;
  /** It has grown past that name, which Excel stretches only over inserted rows. */
  readonly outgrown?: boolean;
  readonly mapped?: MappingPlaces;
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

/** Where each table is, and then the mapping. */
export function placesOf(source: Located): (SourcePlace | null)[] {
  return [...tablesOf(source), ...Object.values(source.mapped ?? {})];
}

export function tableReference(tableName: string): string {
  return `${tableName}[#All]`;
}

/** How a sheet's record names a table. */
export function keysOf({ id, name }: TableChoice): string[] {
  return name ? [id, tableReference(name)] : [id];
}

export async function locate(context: Excel.RequestContext, choice: SourceChoice): Promise<Located> {
  if (choice.kind !== 'mapped') return locateTable(context, choice);
  const data = await locateTable(context, choice.data);
  const mapped = (await locateMapping(context, choice)) ?? gone('mappingDeleted');
  const more = await locateMore(context, choice.more);
  const current = { ...choice, data: data.choice, more: choice.more && more.map((table) => table.choice) };
  return { ...data, more, choice: current, reference: choice.table, mapped };
}

export async function locateTable<Kind extends AnyTable>(
  context: Excel.RequestContext,
  choice: Kind,
): Promise<Located<Kind>> {
  if (choice.kind === 'table') return (await locateExcelTable(context, choice)) as Located<Kind>;
  const named = (await namedPlace(context, choice.name)) ?? gone('sourceDeleted');
  const extent = choice.kind === 'block' ? await blockAt(named, choice.grows) : await exportIn(named, choice);
  const place = { sheet: named.sheet, area: extent.area };
  return { ...place, choice, label: labelOf(place), reference: choice.name, ...extent } as Located<Kind>;
}

async function locateExcelTable(context: Excel.RequestContext, choice: TableChoice): Promise<Located> {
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

/** How far a table under a defined name reaches now. */
type Extent = Pick<Located, 'area' | 'named' | 'outgrown'> & { readonly choice?: RoomChoice };

async function blockAt({ sheet, area: named }: SourcePlace, grows: readonly Side[]): Promise<Extent> {
  const area = grown(named, await areaAround(rangeAt(sheet, named)), grows);
  return { area, named: area, outgrown: address(area) !== address(named) };
}

async function exportIn(named: SourcePlace, choice: RoomChoice): Promise<Extent> {
  const { sheet } = named;
  const filled = await filledArea(rangeAt(sheet, named.area));
  const sides = await fullSides(named, filled, choice);
  const area = sides.length > 0 ? await overflowed({ sheet, area: filled }, sides) : filled;
  // One that has been cleared keeps its room for the paste.
  const { room, touching } = area.rows > 1 ? await roomFor({ sheet, area }) : { ...choice, room: named.area };
  return { area, choice: { ...choice, touching }, named: room, outgrown: sides.length > 0 };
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
): Promise<MappingPlaces | null> {
  const spill = context.workbook.names.getItemOrNullObject(choice.table).load('formula');
  const mapping = await namedPlace(context, choice.mapping);
  const machine = await namedPlace(context, choice.machine);
  await context.sync();
  return mapping && machine && !spill.isNullObject && !isBroken(spill.formula) ? { mapping, machine } : null;
}

export function limitSize(area: Area): void {
  if (area.rows * area.columns <= MOST_CELLS) return;
  throw new WorkbookError(
    'tooLarge',
    `${address(area)} has ${grouped(area.rows * area.columns)} cells; the limit is ${grouped(MOST_CELLS)}. ` +
      'Select only the product table.',
  );
}
