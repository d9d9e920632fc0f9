// One of several tables, as far as joining needs it: its header, its rows and the columns that it is matched on.
import { matchKey } from '../../products/messages/spelling';
import { inSentence, quoted } from '../../products/messages/wording';
import { isBlank, isErrorCell, textOf, type Cells } from '../cell';
import { headedColumn, indexOfName, mappingName, type InputColumn, type Sheet } from '../columns/column';
import { reportUnused } from '../columns/unused';
import type { Offer } from '../fixes';
import { FIELD, type Field } from '../headers/fields';
import { namesText, readOwnHeader } from '../headers/headers';
import { cellsIn, filledRows, rowLabel, type Grid } from '../layout/grid';
import { readHeaderBand } from '../layout/header-band';
import { findJoinedLayout } from '../layout/layout';
import { Log, type FindingSubject, type Reporter } from '../log';
import { resolveMapping } from '../mapping/mapped-columns';
import { headerKey, mappedNames, rowsFor, type MappingRow } from '../mapping/mapping';
import { marksOf, NumberReader, type Marks } from '../values/decimal-mark';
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

export const tableName = ({ number }: Pick<Part, 'number'>): string => `Table ${number + 1}`;

/** "Table 2, row 5". */
export const placeIn = (part: Part, row: number): string =>
  `${part.name}, ${rowLabel(part.grid, row).toLowerCase()}`;

/** The right sides of a mapping's rows for a field. */
export const namesFor = (mapping: readonly MappingRow[], field: Field): string[] =>
  rowsFor(mapping, field).map(({ from }) => textOf(from));

export function isIgnored(part: Part, index: number): boolean {
  const name = headerKey(mappingName(part, index));
  return part.mapping.some(({ header, from }) => !header && headerKey(textOf(from)) === name);
}

/** The columns that the mapping does not ignore. */
export const usable = (part: Part): number[] => [...part.labels.keys()].filter((i) => !isIgnored(part, i));

/** The column that the mapping names for a field, or else the one that is headed as it, or -1. */
export function columnFor(part: Part, field: Field): number {
  const names = namesFor(part.mapping, field);
  if (names.length) return Math.max(...names.map((name) => indexOfName(part, name)));
  const isHeaded = (label: string): boolean =>
    field === FIELD.family ? namesText(field, label) : readOwnHeader(label)?.input === field;
  return part.labels.findIndex((label, index) => isHeaded(label) && !isIgnored(part, index));
}

/** The same for a figure, which may be worked out. Undefined where it is another table's, or one number for all. */
export function figureFor(part: Part, field: Field, log = new Log()): InputColumn | undefined {
  const rows = rowsFor(part.mapping, field).filter(({ from }) => !isBlank(from));
  const isOwn = rows.length > 0 && resolveMapping(rows, part, new Log()).columns[0]?.index >= 0;
  if (rows.length) return isOwn ? resolveMapping(rows, part, log).columns[0] : undefined;
  const index = columnFor(part, field);
  return index < 0 ? undefined : headedColumn(readOwnHeader(part.labels[index])!, index, part.labels[index]);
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
  const found = findJoinedLayout(cells, mappedNames(named));
  if (!found) {
    const problem = isErrorCell(cells[0]?.[0])
      ? `is the error ${textOf(cells[0][0])}. Fix its formula`
      : 'has no header row. Include one';
    log.error(`${name} ${problem}, with a column that names the products.`);
    return undefined;
  }
  const { grid: own, headerRow } = ungrouped(found, log);
  const at: Grid['at'] = (row, column) => ({ ...own.at(row, column), table: number });
  const layout = { grid: number ? { ...own, at } : own, headerRow };
  const [band, marks] = [readHeaderBand(layout), marksOf(mapping, usualMark, log)];
  return { ...layout, ...band, number, name, scope, rows: filledRows(own.rows, band.bottom), mapping, marks };
}

/** What a finding about a column of a part is about. */
export function partSubject(part: Sheet & Partial<Part>, index: number, row?: number): FindingSubject {
  const from = mappingName(part, index);
  const table = !Number(part.scope) || part.shared?.has(headerKey(from)) ? part.scope : undefined;
  return {
    column: part.labels[index]?.trim(),
    cell: part.grid.at(row ?? part.headerRow, index),
    from,
    table,
  };
}

/** Reports on a row, by its cell in one column. */
export const onRow = (part: Part, row: number, index: number, log: Log): Reporter =>
  log.on(placeIn(part, row), partSubject(part, index, row));

/** Reads the numbers in some columns of a table that is read by itself. */
export const numbersIn = (part: Part, inputs: readonly InputColumn[]): NumberReader =>
  new NumberReader({ ...part, inputs, read: [] }, part.rows, [part.marks], part.scope);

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
  const why = `of ${inSentence(part.name)} is not read`;
  for (const index of usable(part).filter((one) => !used.includes(one) && !part.filters?.includes(one))) {
    const [cells, subject] = [cellsIn(part.grid, part.rows, index), partSubject(part, index)];
    if (!reportUnused(cells, subject, log, { why }) && !cells.every(isBlank))
      log.note(`${part.name}: ${quoted(String(subject.from))} is not read.`, subject);
  }
}
