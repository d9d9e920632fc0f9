// What MMR keeps about a sheet that it wrote, in a custom property of that sheet. So it lasts through renaming and a
// change of ids, and goes with the sheet when that is deleted. The sheets passed in have their id and name loaded.
import type { Area, Headline, InputCells } from '../../../src/sheets/description';
import type { Entry } from '../drawing/cells';
import type { Origin } from '../workbook';

const KEY = 'MMR.sheet';
/** Version 1 has no `earlier`. Its hashes take in number formats as read, and the name of a mapped export's table. */
export const VERSION = 2;

export interface RecordedInput extends InputCells {
  /** The cells as MMR wrote them, or null where they hold what the user typed on an earlier writing. */
  readonly written: readonly (readonly Entry[])[] | null;
}

/** The input cells in which anything was typed, whole and by their name. */
export type Typed = Readonly<Record<string, readonly (readonly Entry[])[]>>;

/** The formats and charts as they were left, apart from those of input cells. */
export interface Looks {
  readonly hash: string;
  /** Sizes in points, which differ a little from screen to screen. */
  readonly across: readonly number[];
  readonly down: readonly number[];
}

export interface SheetRecord {
  /** It says how the hashes were made, so it rises only when the sheet is written again. */
  readonly version: number;
  readonly origin: Origin;
  /** What Findings ranks it by, for when it is listed there and not built again. */
  readonly ranking?: Pick<Headline, 'plan' | 'stake'>;
  /** The id and name of the table, or the defined name, that the sheet was made from. */
  readonly source: readonly string[];
  /** Of two sheets for one study, the later stands. In milliseconds. */
  readonly writtenAt: number;
  /** All that MMR filled or formatted. */
  readonly extent: Area;
  readonly inputs: readonly RecordedInput[];
  /** Which product each row was about, in a character for each. */
  readonly products?: string;
  /** A hash of all other cells. */
  readonly cells?: string;
  /** Left out until the sheet is fully drawn. */
  readonly looks?: Looks;
  /** Only while the cells are being rewritten, so that they can be finished after a crash. */
  readonly rescued?: Typed;
  /** The record before the last update, as Undo may bring back the cells and not the property. */
  readonly earlier?: SheetRecord;
}

/** What the sheet may be like if nobody has changed it, latest first. */
export function versionsOf({ earlier, ...latest }: SheetRecord): SheetRecord[] {
  return earlier ? [latest, earlier] : [latest];
}

export function queueRecord(sheet: Excel.Worksheet, record: SheetRecord): void {
  sheet.customProperties.add(KEY, JSON.stringify({ ...record, sheet: [sheet.id, sheet.name] }));
}

/** Leaves the sheet to the user. */
export function queueNoRecord(sheet: Excel.Worksheet): void {
  sheet.customProperties.add(KEY, '{}');
}

/** Each sheet's record. One of a later version counts as none, so its sheet is never touched. */
export async function readRecords(sheets: readonly Excel.Worksheet[]): Promise<(SheetRecord | null)[]> {
  const properties = sheets.map((sheet) => sheet.customProperties.getItemOrNullObject(KEY).load('value'));
  await sheets[0].context.sync();
  return properties.map((property, i) => (property.isNullObject ? null : parse(property.value, sheets[i])));
}

function parse(stored: string, { id, name }: Excel.Worksheet): SheetRecord | null {
  try {
    const { sheet, ...record } = JSON.parse(stored);
    const { version, origin, source, extent, inputs } = record;
    const isWhole = origin.study && origin.table && extent.rows > 0 && [source, inputs].every(Array.isArray);
    // A copy, which is the user's own, may carry the property along, but has neither the id nor the name.
    const isOriginal = sheet.includes(id) || sheet.includes(name);
    return [1, VERSION].includes(version) && isWhole && isOriginal ? record : null;
  } catch {
    return null;
  }
}
