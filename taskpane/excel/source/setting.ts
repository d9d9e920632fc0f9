// The workbook setting that lists the sources. Reading never migrates it.
import { synced } from '../run';
import type { MappingCopy } from '../workbook';

const KEY = 'MMR.source';
/** Versions 1 to 3 hold one source, with its fields beside the version. */
const VERSION = 4;
/** The one that was used longest ago is forgotten first. */
const MOST_SOURCES = 20;

export const SIDES = ['below', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** The first row that a shorter paste left in place, and a hash of that row. */
export interface LeftOver {
  readonly from: number;
  readonly hash: string;
}

/** Enough of a table to know its next export by, even once it has been deleted. */
export interface Mark {
  readonly headers: readonly string[];
  /** A character for each of its first rows' names. */
  readonly names: string;
  readonly rows: number;
  /** A character for each row, or for evenly spaced ones. */
  readonly print: string;
  readonly leftOver?: LeftOver;
}

interface Remembered {
  /** As of the last click that wrote. */
  readonly mark?: Mark;
  /** The keys of the Excel tables whose place it took, and when. Sheets written before then still name those. */
  readonly replaced?: { readonly keys: readonly string[]; readonly at: number };
}

/** The id lasts through renaming, and the name through a change of ids. Version 1 has no name. */
export interface TableChoice extends Remembered {
  readonly kind: 'table';
  readonly id: string;
  readonly name?: string;
}

/** A plain block under a defined name. It takes in cells typed on the sides that were empty when it was chosen. */
export interface BlockChoice extends Remembered {
  readonly kind: 'block';
  readonly name: string;
  readonly grows: readonly Side[];
}

/** The sides on which other cells leave a room no spare row or column, and how many they are if a formula may count them. */
export interface Touching {
  readonly sides: readonly Side[];
  readonly cells?: number;
}

/** The filled part of a defined name that has room for a longer export. */
export interface RoomChoice extends Remembered {
  readonly kind: 'room';
  readonly name: string;
  readonly touching?: Touching;
}

export type ExportChoice = TableChoice | RoomChoice;
export type AnyTable = ExportChoice | BlockChoice;

/** An export that is read through a mapping. The three texts are defined names. */
export interface MappedChoice {
  readonly kind: 'mapped';
  readonly data: ExportChoice;
  /** The tables that are joined to it. */
  readonly more?: readonly ExportChoice[];
  readonly mapping: string;
  readonly machine: string;
  /** What MMR.READTABLE spills. */
  readonly table: string;
  /** As of the last click that wrote, in case the mapping's sheet is deleted. */
  readonly copy?: MappingCopy;
  /** A hash of the arguments that MMR.READTABLE was last given. */
  readonly reads?: string;
}

export type SourceChoice = TableChoice | BlockChoice | MappedChoice;

/** Each of a source's tables by its number, from 0. */
export function tableChoices(source: SourceChoice): AnyTable[] {
  return source.kind === 'mapped' ? [source.data, ...(source.more ?? [])] : [source];
}

export function withTables(
  source: SourceChoice,
  change: (table: AnyTable, number: number) => AnyTable,
): SourceChoice {
  const [data, ...more] = tableChoices(source).map(change);
  return (source.kind === 'mapped' ? { ...source, data, more: source.more && more } : data) as SourceChoice;
}

/** Without its marks, the rows that a paste left count as the user's own. */
export const unmarked = (source: SourceChoice): SourceChoice =>
  withTables(source, (table) => ({ ...table, mark: undefined }));

/** An Excel table may have a new name or a new id, but hardly both. */
export function isSameSource(one: SourceChoice, other: SourceChoice | undefined): boolean {
  const nameOf = (source: SourceChoice): string | undefined =>
    source.kind === 'mapped' ? source.table : source.name;
  if (one.kind === 'table' && other?.kind === 'table' && one.id === other.id) return true;
  return one.kind === other?.kind && nameOf(one) !== undefined && nameOf(one) === nameOf(other);
}

/** The sources, from the one in use. `later` was saved by a later version of the add-in. */
type Setting = readonly SourceChoice[] | 'later' | 'damaged';

export async function readSetting(context: Excel.RequestContext): Promise<Setting> {
  const setting = await synced(context.workbook.settings.getItemOrNullObject(KEY).load('value'));
  return setting.isNullObject ? [] : parse(setting.value);
}

export async function writeSetting(
  context: Excel.RequestContext,
  sources: readonly SourceChoice[],
): Promise<void> {
  const stored = { version: VERSION, sources: sources.slice(0, MOST_SOURCES) };
  context.workbook.settings.add(KEY, JSON.stringify(stored));
  await context.sync();
}

function parse(stored: unknown): Setting {
  try {
    const { version, ...rest } = typeof stored === 'string' ? JSON.parse(stored) : stored;
    if (version > VERSION) return 'later';
    const sources = version < VERSION ? [rest] : rest.sources;
    return sources.every((one: SourceChoice | RoomChoice) => one.kind !== 'room' && isWhole(one))
      ? sources
      : 'damaged';
  } catch {
    return 'damaged';
  }
}

function isWhole(choice: SourceChoice | RoomChoice): boolean {
  const areTexts = (...values: unknown[]): boolean => values.every((value) => typeof value === 'string');
  switch (choice.kind) {
    case 'table':
      return areTexts(choice.id, choice.name ?? '');
    case 'block':
      return areTexts(choice.name) && Array.isArray(choice.grows);
    case 'room':
      return areTexts(choice.name);
    case 'mapped':
      return (
        areTexts(choice.mapping, choice.machine, choice.table, choice.copy?.machine ?? '') &&
        (choice.copy?.cells ?? []).every(Array.isArray) &&
        [choice.data, ...(choice.more ?? [])].every(isWhole)
      );
    default:
      return false;
  }
}
