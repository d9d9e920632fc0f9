// The mapping: two columns of cells that say how to read a table without touching it.
import type { Fix } from '../../products/messages/finding';
import { closest, squeezed } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import { isBlank, isErrorCell, textOf, type Cells } from '../cell';
import { IGNORE } from '../fixes';
import { FIELD, FIELDS } from '../headers/fields';
import { readField, readJoining, type Header } from '../headers/headers';
import { unitIn } from '../headers/units';
import { Log } from '../log';
import { parseDuration } from '../values/durations';

export const MAPPING_HEADER = ['Input', 'From'] as const;
export const VERBATIM_NAME_HEADER = `${FIELD.name.header} (as written)`;

export interface MappingRow {
  /** The left side, as typed. */
  readonly label: string;
  /** Undefined for Ignore. */
  readonly header: Header | undefined;
  /** The right side: a header, a span of them, or a number. */
  readonly from: unknown;
}

/** Headers are compared without case or spacing. Signs count, as "Scrap" is not "Scrap %". */
export const headerKey = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s/g, '');

export function headerOnLeft(label: string): Header | undefined {
  const name = squeezed(label) === squeezed(VERBATIM_NAME_HEADER) ? FIELD.name.header : label;
  const text = [FIELD.name, FIELD.description, FIELD.family].find(
    ({ header }) => squeezed(header) === squeezed(name),
  );
  return text
    ? { input: text, namedBy: 'header', unit: unitIn('') }
    : (readJoining(label) ?? readField(label));
}

/** The right side may be a known header in a sound row too, so only the user can tell that the sides are swapped. */
function describeUnknown(label: string, from: string): string {
  const guess = closest(label.replace(/\(.*/, ''), [IGNORE, ...FIELDS.map(({ header }) => header)]);
  const advice = guess
    ? `Did you mean ${guess}?`
    : 'Put a header such as "Demand (per year)" on the left, or Ignore.';
  return headerOnLeft(from) ? `${advice} If it is your table's own header, swap the two sides.` : advice;
}

/** The first column from `start` on that holds anything, or Infinity. */
function firstFilled(cells: Cells, start: number): number {
  return cells.reduce((least, row) => {
    const found = row?.findIndex((cell, column) => column >= start && !isBlank(cell));
    return found >= 0 ? Math.min(least, found) : least;
  }, Infinity);
}

/** The row headed Input and From, and those two columns. With no such row, they are the first two after any margin. */
export function findSides(cells: Cells): { top: number; left: number; right: number } {
  for (const [top, row] of cells.entries()) {
    const texts = (row ?? []).map((cell) => squeezed(textOf(cell)));
    const [left, right] = MAPPING_HEADER.map((header) => texts.indexOf(squeezed(header)));
    if (left >= 0 && right >= 0) return { top, left, right };
  }
  const first = firstFilled(cells, 0);
  const left = first < Infinity ? first : 0;
  return { top: -1, left, right: left + 1 };
}

/** Other columns are free for notes, and so is a row with nothing on the left. A title may stand above the header. */
export function readMapping(given: Cells | null | undefined, log: Log): MappingRow[] {
  const cells = given ?? [];
  const rows: MappingRow[] = [];
  const { top, left, right } = findSides(cells);
  const next = firstFilled(cells, right);
  if (top < 0 && next > right && next < Infinity) {
    const advice = 'Add a row on top that heads the inputs "Input", and the column that gives them "From".';
    log.add(
      'Error',
      `Mapping: column ${right + 1} is blank or 0, so column ${next + 1} may be its right side or notes. ${advice}`,
    );
    return rows;
  }
  cells.forEach((row, index) => {
    if (isBlank(row?.[left])) return;
    const [label, from] = [textOf(row[left]), row[right]];
    const fail = (problem: string): void =>
      log.add('Error', `Mapping row ${index + 1}, ${quoted(label)}: ${problem}`);
    const isTitle = index < top && !headerOnLeft(label) && squeezed(label) !== squeezed(IGNORE);
    if (isTitle || squeezed(label) === squeezed(MAPPING_HEADER[0])) return;
    if (row.length < Math.min(left, right) + 2)
      return fail('it has no right side. A mapping is two columns, Input and From.');
    // In a comma-separated file, 4,000 falls into two cells.
    if (/^\d+$/.test(textOf(from)) && /^\d+%?$/.test(textOf(row[right + 1])))
      return fail(
        'its number runs into a third column. Write it with a decimal point and no separators, or move the note further right.',
      );
    if (isErrorCell(from)) return fail(`the cell holds the error ${textOf(from)}. Fix its formula.`);
    if (squeezed(label) === squeezed(IGNORE)) return void rows.push({ label, header: undefined, from });
    const header = headerOnLeft(label);
    if (!header) return fail(`this is no header that MMR reads. ${describeUnknown(label, textOf(from))}`);
    // Each table may have its own header for the products.
    if (
      header.input !== FIELD.name &&
      rows.some((other) => other.header?.input === header.input && other.header.family === header.family)
    )
      return fail(`${header.input.header} is mapped twice. Remove one of its rows.`);
    rows.push({ label, header, from });
  });
  return rows;
}

/** The headers that a mapping names, by which the header row is found. */
export function mappedNames(mapping: readonly MappingRow[]): Set<string> {
  const texts = mapping.map(({ from }) => textOf(from));
  const parts = texts.flatMap((text) => [
    ...(text.includes(':') && !parseDuration(text) ? text.split(':') : []),
    ...Array.from(text.matchAll(/\[([^[\]]+)\]/g), ([, name]) => name),
  ]);
  return new Set([...texts.filter((text) => /\p{L}/u.test(text)), ...parts].map(headerKey));
}

/** Whether a fix takes the place of a mapping's row. Each table may have a Product row of its own. */
export function isReplacedBy(fix: Fix, left: string, from: unknown): boolean {
  const [own, other] = [fix.input, left].map(headerOnLeft);
  const isColumn = /\p{L}|:/u.test(String(fix.from)) && fix.from !== 'none';
  if (isColumn && headerKey(textOf(from)) === headerKey(String(fix.from))) return true;
  return (
    own !== undefined &&
    own.input === other?.input &&
    own.family === other.family &&
    fix.input !== FIELD.name.header
  );
}
