// One of several tables, as far as joining needs it: its header, its rows and the columns that it is matched on.
import { matchKey } from '../../products/messages/spelling';
import { inSentence, quoted } from '../../products/messages/wording';
import { isBlank, isErrorCell, isNumberLike, textOf, type Cells } from '../cell';
import { mappingName, type InputColumn, type Sheet } from '../columns/column';
import { reportUnused } from '../columns/unused';
import type { Offer } from '../fixes';
import { FIELD, type Field } from '../headers/fields';
import { nameRank, namesText, readField, readJoining } from '../headers/headers';
import { asItStands, cellsIn, isBlankRow, rowLabel, type Grid } from '../layout/grid';
import { readHeaderBand } from '../layout/header-band';
import { findLayout, type Layout } from '../layout/layout';
import { Log, type FindingSubject } from '../log';
import { resolveMapping } from '../mapping/mapped-columns';
import { headerKey, mappedNames, type MappingRow } from '../mapping/mapping';
import { marksOf, type Marks } from '../values/decimal-mark';
import type { DecimalMark } from '../values/numbers';
import { ungrouped } from './groups';

export interface Part extends Sheet {
  /** From 0, in the order that the tables were given. */
  readonly number: number;
  /** In a message, and in a mapping's Table row. */
  readonly name: string;
  readonly scope: string;
  /** The header's first row. */
  readonly top: number;
  /** Those below the header that hold anything. */
  readonly rows: readonly number[];
  /** The mapping's rows that apply to it. */
  readonly mapping: readonly MappingRow[];
  readonly marks: Marks;
  /** The columns that filters go by, and the rows that they left out. */
  readonly filters?: readonly number[];
  readonly skipped?: Cells;
  /** The headers that other tables have too, as they are compared. */
  readonly shared?: ReadonlySet<string>;
}

const MOST_ROWS_SEARCHED = 200;
const MOST_CELLS_SEARCHED = 300;

export const tableName = ({ number }: Pick<Part, 'number'>): string => `Table ${number + 1}`;

/** "Table 2, row 5". */
export const placeIn = (part: Part, row: number): string =>
  `${part.name}, ${rowLabel(part.grid, row).toLowerCase()}`;

/** The right sides of a mapping's rows for a field. */
export function namesFor(mapping: readonly MappingRow[], field: Field): string[] {
  return mapping.filter(({ header }) => header?.input === field).map(({ from }) => textOf(from));
}

export const indexOfName = (sheet: Sheet, name: string): number =>
  sheet.labels.findIndex((_, index) => headerKey(mappingName(sheet, index)) === headerKey(name));

export function isIgnored(part: Part, index: number): boolean {
  return part.mapping.some(
    ({ header, from }) => !header && headerKey(textOf(from)) === headerKey(mappingName(part, index)),
  );
}

/** The column that the mapping names for a field, or else the one that is headed as it, or -1. */
export function columnFor(part: Part, field: Field): number {
  const names = namesFor(part.mapping, field);
  if (names.length) return Math.max(...names.map((name) => indexOfName(part, name)));
  const isHeaded = (label: string): boolean =>
    field === FIELD.family
      ? namesText(field, label)
      : (readJoining(label) ?? readField(label))?.input === field;
  return part.labels.findIndex((label, index) => isHeaded(label) && !isIgnored(part, index));
}

/** The same for a figure, which may be worked out. Undefined where it is another table's, or one number for all. */
export function figureFor(part: Part, field: Field, log: Log): InputColumn | undefined {
  const rows = part.mapping.filter(({ header, from }) => header?.input === field && !isBlank(from));
  const isOwn = rows.length > 0 && resolveMapping(rows, part, new Log()).columns[0]?.index >= 0;
  if (rows.length) return isOwn ? resolveMapping(rows, part, log).columns[0] : undefined;
  const index = columnFor(part, field);
  const label = part.labels[index];
  return index < 0
    ? undefined
    : { ...(readJoining(label) ?? readField(label))!, index, label, isMapped: false };
}

/** A table may have no more than its key and one other column, so any name that is known or mapped marks its header. */
function layoutOf(cells: Cells, mapped: ReadonlySet<string>): Layout | undefined {
  const isName = (text: string): boolean =>
    text.length > 1 &&
    Boolean(
      mapped.has(headerKey(text)) || nameRank(text) !== undefined || (readJoining(text) ?? readField(text)),
    );
  const top = cells.slice(0, MOST_ROWS_SEARCHED).map((row) => row.slice(0, MOST_CELLS_SEARCHED));
  const texts = top.map((row) =>
    row
      .filter((cell) => typeof cell === 'string' && !isNumberLike(cell))
      .map(textOf)
      .filter(Boolean),
  );
  const counts = texts.map((row) => new Set(row.filter(isName)).size);
  const most = Math.max(...counts);
  if (most > 1) return { grid: asItStands(cells), headerRow: counts.indexOf(most) };
  const found = findLayout(cells, mapped, new Log());
  const filled = top.map((row) => row.filter((cell) => !isBlank(cell)).length);
  const headerRow = [
    counts.findIndex((count, row) => count && filled[row] > 1),
    found?.headerRow,
    filled.findIndex((count) => count > 1),
  ];
  const row = headerRow.find((index) => index !== undefined && index >= 0);
  return found?.grid.isTurned
    ? found
    : row === undefined
      ? undefined
      : { grid: asItStands(cells), headerRow: row };
}

export function readPart(
  cells: Cells,
  number: number,
  given: readonly MappingRow[],
  log: Log,
  usualMark?: DecimalMark,
): Part | undefined {
  const [name, scope] = [tableName({ number }), String(number + 1)];
  const mapping = given.filter(({ table = scope }) => table === scope);
  // The ends of a matrix's span are products, which other tables have down a column.
  const named = mapping.filter(({ header }) => header?.input !== FIELD.changeoverBetween);
  const found = layoutOf(cells, mappedNames(named));
  if (!found) {
    const problem = isErrorCell(cells[0]?.[0])
      ? `is the error ${textOf(cells[0][0])}. Fix its formula`
      : 'has no header row. Include one';
    log.error(`${name} ${problem}, with a column that names the products.`);
    return undefined;
  }
  const { grid: own, headerRow } = ungrouped(found, log);
  const grid: Grid = number
    ? { ...own, at: (row, column) => ({ ...own.at(row, column), table: number }) }
    : own;
  const [band, marks] = [readHeaderBand({ grid, headerRow }), marksOf(mapping, usualMark, log)];
  return {
    ...band,
    number,
    name,
    scope,
    grid,
    headerRow,
    rows: filledRows(grid, band.bottom),
    mapping,
    marks,
  };
}

export function filledRows(grid: Grid, bottom: number): number[] {
  const rows: number[] = [];
  for (let row = bottom + 1; row < grid.rows.length; row++) if (!isBlankRow(grid.rows[row])) rows.push(row);
  return rows;
}

/** What a finding about a column of a part is about. */
export function partSubject(
  part: Sheet & Partial<Part>,
  index: number,
  row = part.headerRow,
): FindingSubject {
  const from = mappingName(part, index);
  const table = !Number(part.scope) || part.shared?.has(headerKey(from)) ? part.scope : undefined;
  return { column: part.labels[index]?.trim(), cell: part.grid.at(row, index), from, table };
}

/** The fix that maps a column of a part as a field. */
export function offerFor(part: Sheet & Partial<Part>, index: number, { header }: Field, when = ''): Offer {
  const { from, table } = partSubject(part, index);
  return { when, input: header, from, table };
}

/** A cell as rows are matched on it. Few cells differ, so each is worked out once. */
export function keyReader(part: Part, index: number): (row: number) => string {
  const keys = new Map<unknown, string>();
  return (row) => {
    const cell = part.grid.rows[row][index];
    return keys.get(cell) ?? keys.set(cell, isErrorCell(cell) ? '' : matchKey(textOf(cell))).get(cell)!;
  };
}

/** Accounts for the columns of a table that is read by itself. */
export function reportOthers(part: Part, used: readonly number[], log: Log): void {
  for (const index of part.labels.keys()) {
    if (used.includes(index) || isIgnored(part, index) || part.filters?.includes(index)) continue;
    const [cells, subject] = [cellsIn(part.grid, part.rows, index), partSubject(part, index)];
    if (
      !reportUnused(cells, subject, log, `of ${inSentence(part.name)} is not read`) &&
      !cells.every(isBlank)
    )
      log.note(`${part.name}: ${quoted(String(subject.from))} is not read.`, subject);
  }
}
