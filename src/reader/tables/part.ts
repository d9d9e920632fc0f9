// One of several tables, as far as joining needs it: its header, its rows and the columns that it is matched on.
import { matchKey } from '../../products/messages/spelling';
import { isBlank, isErrorCell, isNumberLike, textOf, type Cells } from '../cell';
import { mappingName, type Sheet } from '../columns/column';
import { FIELD, type Field } from '../headers/fields';
import { nameRank, namesText, readField, readJoining } from '../headers/headers';
import { asItStands, isBlankRow, rowLabel, type Grid } from '../layout/grid';
import { readHeaderBand } from '../layout/header-band';
import { findLayout, type Layout } from '../layout/layout';
import { Log, type FindingSubject } from '../log';
import { headerKey, mappedNames, type MappingRow } from '../mapping/mapping';
import { ungrouped } from './groups';

export interface Part extends Sheet {
  /** From 0, in the order that the tables were given. */
  readonly number: number;
  /** Those below the header that hold anything. */
  readonly rows: readonly number[];
}

const MOST_ROWS_SEARCHED = 200;
const MOST_CELLS_SEARCHED = 300;

export const tableName = ({ number }: Pick<Part, 'number'>): string => `Table ${number + 1}`;

/** "Table 2, row 5". */
export const placeIn = (part: Part, row: number): string =>
  `${tableName(part)}, ${rowLabel(part.grid, row).toLowerCase()}`;

/** The right sides of a mapping's rows for a field. */
export function namesFor(mapping: readonly MappingRow[], field: Field): string[] {
  return mapping.filter(({ header }) => header?.input === field).map(({ from }) => textOf(from));
}

export const indexOfName = (sheet: Sheet, name: string): number =>
  sheet.labels.findIndex((_, index) => headerKey(mappingName(sheet, index)) === headerKey(name));

export function isIgnored(part: Part, index: number, mapping: readonly MappingRow[]): boolean {
  return mapping.some(
    ({ header, from }) => !header && headerKey(textOf(from)) === headerKey(mappingName(part, index)),
  );
}

/** The column that the mapping names for a field, or else the one that is headed as it, or -1. */
export function columnFor(part: Part, field: Field, mapping: readonly MappingRow[]): number {
  const [name] = namesFor(mapping, field);
  if (name !== undefined) return indexOfName(part, name);
  const isHeaded = (label: string): boolean =>
    field === FIELD.family
      ? namesText(field, label)
      : (readJoining(label) ?? readField(label))?.input === field;
  return part.labels.findIndex((label, index) => isHeaded(label) && !isIgnored(part, index, mapping));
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
  mapping: readonly MappingRow[],
  log: Log,
): Part | undefined {
  const found = layoutOf(cells, mappedNames(mapping));
  if (!found) {
    const problem = isErrorCell(cells[0]?.[0])
      ? `is the error ${textOf(cells[0][0])}. Fix its formula`
      : 'has no header row. Include one';
    log.add('Error', `${tableName({ number })} ${problem}, with a column that names the products.`);
    return undefined;
  }
  const { grid: own, headerRow } = ungrouped(found, log);
  const grid: Grid = number
    ? { ...own, at: (row, column) => ({ ...own.at(row, column), table: number }) }
    : own;
  const { labels, bottom } = readHeaderBand({ grid, headerRow });
  const rows: number[] = [];
  for (let row = bottom + 1; row < grid.rows.length; row++) if (!isBlankRow(grid.rows[row])) rows.push(row);
  return { number, grid, headerRow, labels, bottom, rows };
}

/** What a finding about a column of a part is about. */
export function partSubject(part: Part, index: number, row = part.headerRow): FindingSubject {
  return {
    column: part.labels[index]?.trim(),
    cell: part.grid.at(row, index),
    from: mappingName(part, index),
  };
}

/** A cell as rows are matched on it. Few cells differ, so each is worked out once. */
export function keyReader(part: Part, index: number): (row: number) => string {
  const keys = new Map<unknown, string>();
  return (row) => {
    const cell = part.grid.rows[row][index];
    if (!keys.has(cell)) keys.set(cell, isErrorCell(cell) ? '' : matchKey(textOf(cell)));
    return keys.get(cell)!;
  };
}
