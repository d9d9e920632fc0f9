// The mapping: two columns of cells that say how to read a table without touching it.
import type { Fix } from '../../products/messages/finding';
import { closest, squeezed } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import { isBlank, isErrorCell, textOf, type Cells } from '../cell';
import { IGNORE, TABLE } from '../fixes';
import { FIELD, fieldNamed, FIELDS, type Field } from '../headers/fields';
import { bareHeader, readAmong, readOwnHeader, type Header } from '../headers/headers';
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
  /** The one table that it is about: its number from 1, or a list's name. */
  readonly table?: string;
}

/** A mapping's rows for a field. */
export const rowsFor = (mapping: readonly MappingRow[], field: Field): MappingRow[] =>
  mapping.filter(({ header }) => header?.input === field);

export const KEEP_ROWS = fieldNamed('Keep rows');
export const SKIP_ROWS = fieldNamed('Skip rows');
export const DECIMAL_MARK = fieldNamed('Decimal mark');
/** These give no column, and say how a table is read. */
export const RULES = [KEEP_ROWS, SKIP_ROWS, DECIMAL_MARK];

/** The calendar or the open orders: a table that is read by itself. */
export interface ListKind {
  /** In a message, and in a mapping's Table row. */
  readonly name: string;
  readonly scope: string;
  readonly fields: readonly Field[];
  /** The headers of columns that are known to say nothing that is read. */
  readonly passedOver: RegExp;
}

export const MOST_TABLES = 8;
export const ALL_TABLES = 'all';

/** The table that a Table row names; '' for all, and undefined for none that there could be. */
function scopeIn(from: unknown): string | undefined {
  const name = squeezed(textOf(from)).replace(/^table(?=\d)|^all$|(?<=^open)orders$/, '');
  return /^(|calendar|open)$/.test(name) || (Number(name) >= 1 && Number(name) <= MOST_TABLES)
    ? name
    : undefined;
}

export const isTableRow = (left: string): boolean => squeezed(left) === squeezed(TABLE);

/** Headers are compared without case or spacing. Signs count, as "Scrap" is not "Scrap %". */
export const headerKey = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s/g, '');

export function headerOnLeft(label: string): Header | undefined {
  const name = squeezed(label) === squeezed(VERBATIM_NAME_HEADER) ? FIELD.name.header : label;
  const text = [FIELD.name, FIELD.description, FIELD.family].find(
    ({ header }) => squeezed(header) === squeezed(name),
  );
  return text ? bareHeader(text) : (readAmong(RULES, label) ?? readOwnHeader(label));
}

/** The right side may be a known header in a sound row too, so only the user can tell that the sides are swapped. */
function describeUnknown(label: string, from: string): string {
  const known = [IGNORE, TABLE, ...[...RULES, ...FIELDS].map(({ header }) => header)];
  const guess = closest(label.replace(/\(.*/, ''), known);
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

/** Each table may have its own header for the products, and any number of filters. */
const mayRecur = (input: Field): boolean => input === FIELD.name || input.header.endsWith(' rows');

function isMappedTwice({ header, table }: MappingRow, other: MappingRow): boolean {
  const { input, family } = header!;
  if (other.header?.input !== input || other.header.family !== family) return false;
  return input === FIELD.machine || input === DECIMAL_MARK ? other.table === table : !mayRecur(input);
}

/**
 * The rows about the products' tables, or else about a list. Other columns are free for notes, and so is a row with
 * nothing on the left. A title may stand above the header.
 */
export function readMapping(given: Cells | null | undefined, log: Log, list?: ListKind): MappingRow[] {
  const cells = given ?? [];
  const rows: MappingRow[] = [];
  const { top, left, right } = findSides(cells);
  const next = firstFilled(cells, right);
  if (top < 0 && next > right && next < Infinity) {
    const advice = 'Add a row on top that heads the inputs "Input", and the column that gives them "From".';
    const problem = `column ${right + 1} is blank or 0, so column ${next + 1} may be its right side or notes.`;
    log.error(`Mapping: ${problem} ${advice}`);
    return rows;
  }
  let table: string | undefined;
  cells.forEach((row, index) => {
    if (isBlank(row?.[left])) return;
    const [label, from] = [textOf(row[left]), row[right]];
    const { error: fail } = log.on(`Mapping row ${index + 1}, ${quoted(label)}:`);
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
    if (isTableRow(label)) {
      table = scopeIn(from) || undefined;
      if (scopeIn(from) === undefined)
        fail(`enter a number from 1 to ${MOST_TABLES}, calendar, open, or ${ALL_TABLES}.`);
      return;
    }
    if (table && (list ? table !== list.scope : !Number(table))) return;
    if (squeezed(label) === squeezed(IGNORE))
      return void rows.push({ label, header: undefined, from, table });
    const header = list ? readAmong([...(table ? list.fields : []), ...RULES], label) : headerOnLeft(label);
    if (!header && list && table)
      return fail(
        `this is none of ${list.fields.map((field) => field.header).join(', ')}. If it is about the products, put the row "${TABLE}, ${ALL_TABLES}" above it.`,
      );
    if (!header)
      return list || fail(`this is no header that MMR reads. ${describeUnknown(label, textOf(from))}`);
    if (rows.some((other) => isMappedTwice({ label, header, from, table }, other)))
      return fail(`${header.input.header} is mapped twice. Remove one of its rows.`);
    rows.push({ label, header, from, ...(table && { table }) });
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

/** Whether a fix takes the place of a mapping's row.  */
export function isReplacedBy(fix: Fix, left: string, from: unknown): boolean {
  const [own, other] = [fix.input, left].map(headerOnLeft);
  const isColumn = /\p{L}|:/u.test(String(fix.from)) && fix.from !== 'none';
  if (isColumn && headerKey(textOf(from)) === headerKey(String(fix.from))) return true;
  return (
    own !== undefined && own.input === other?.input && own.family === other.family && !mayRecur(own.input)
  );
}

export type Sides = readonly [left: string, from: string | number, ...notes: string[]];

/** For each of a mapping's rows, the table that it is about, or ''. */
export function scopesOf(rows: readonly Sides[]): string[] {
  let scope = '';
  return rows.map(([left, from]) => (scope = isTableRow(left) ? (scopeIn(from) ?? '') : scope));
}

/** A mapping's rows with a fix at the end, under a Table row if it needs one, and without those that it replaces. */
export function withFixRow(rows: readonly Sides[], fix: Fix, ...notes: string[]): Sides[] {
  const [scopes, own] = [scopesOf(rows), fix.table ?? ''];
  // Other tables may have the same header, and a list has inputs of its own.
  const isReplaced = ([left, from]: Sides, i: number): boolean =>
    !isTableRow(left) &&
    (scopes[i] === own
      ? isReplacedBy(fix, left, from)
      : !/\D/.test(own + scopes[i]) &&
        !/^(machine|decimal)/i.test(left) &&
        isReplacedBy(fix, left, undefined));
  const heading: Sides[] = (scopes.at(-1) ?? '') === own ? [] : [[TABLE, own || ALL_TABLES]];
  return [...rows.filter((row, i) => !isReplaced(row, i)), ...heading, [fix.input, fix.from, ...notes]];
}
