// The workbook setting that remembers the source. It is written only on a click, so reading never migrates it.
import type { MappingCopy } from '../workbook';

const KEY = 'MMR.source';
/** Version 3 is written only with further tables, which an earlier add-in would leave out of the plan. */
const VERSION = { plain: 2, joined: 3 };

export const SIDES = ['below', 'left', 'right'] as const;
export type Side = (typeof SIDES)[number];

/** The id lasts through renaming, and the name through a change of ids. Version 1 has no name. */
export interface TableChoice {
  readonly kind: 'table';
  readonly id: string;
  readonly name?: string;
}

/** A plain block under a defined name. It takes in cells typed on the sides that were empty when it was chosen. */
export interface BlockChoice {
  readonly kind: 'block';
  readonly name: string;
  readonly grows: readonly Side[];
}

/** The filled part of a defined name that has room for a longer export. */
export interface RoomChoice {
  readonly kind: 'room';
  readonly name: string;
}

export type ExportChoice = TableChoice | RoomChoice;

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
  /** As of the last click that wrote, in case the mapping's sheet is deleted. Earlier versions pass it over. */
  readonly copy?: MappingCopy;
}

export type SourceChoice = TableChoice | BlockChoice | MappedChoice;

/** `later` was saved by a later version of the add-in. */
type Setting = SourceChoice | 'none' | 'later' | 'damaged';

export async function readSetting(context: Excel.RequestContext): Promise<Setting> {
  const setting = context.workbook.settings.getItemOrNullObject(KEY);
  setting.load('value');
  await context.sync();
  return setting.isNullObject ? 'none' : parse(setting.value);
}

export async function writeSetting(context: Excel.RequestContext, choice: SourceChoice): Promise<void> {
  const version = choice.kind === 'mapped' && choice.more?.length ? VERSION.joined : VERSION.plain;
  context.workbook.settings.add(KEY, JSON.stringify({ version, ...choice }));
  await context.sync();
}

function parse(stored: unknown): Setting {
  try {
    const { version, ...choice } = typeof stored === 'string' ? JSON.parse(stored) : stored;
    if (version > VERSION.joined) return 'later';
    return [1, VERSION.plain, VERSION.joined].includes(version) && choice.kind !== 'room' && isWhole(choice)
      ? choice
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
