// The grid of joined tables: the columns that each adds, and the way back to the user's cells.
import { widthOf } from '../../products/lists';
import { isNumberLike, textOf } from '../cell';
import { FIELD } from '../headers/fields';
import { nameRank, namesText, readField } from '../headers/headers';
import type { Grid } from '../layout/grid';
import { headerKey, mappedNames, RULES, type MappingRow } from '../mapping/mapping';
import { NO_PAIR } from '../values/changeovers';
import type { ChangeoverTable } from './changeover-table';
import { isIgnored, type Part } from './part';

/** A row of the first table, and the row of each other that goes with it. */
export interface Match {
  readonly rows: readonly (number | undefined)[];
  readonly machine: string;
}

/** A column of the joined grid: its header, and where a row's cell is. */
export interface AddedColumn {
  readonly label: string;
  readonly part: Part;
  readonly index: number;
  readonly placeOf: (match: Match) => readonly [row: number, column: number] | undefined;
  /** What stands where it has no cell. Left out, a blank. */
  readonly missing?: unknown;
}

export const addedCell = ({ part, placeOf, missing = null }: AddedColumn, match: Match): unknown => {
  const place = placeOf(match);
  return place ? part.grid.rows[place[0]][place[1]] : missing;
};

/** The columns of one of the tables that were matched. */
export function columnsOf(part: Part, position: number): AddedColumn[] {
  return part.labels.map((label, index) => ({
    label,
    part,
    index,
    placeOf: ({ rows }) => (rows[position] === undefined ? undefined : [rows[position], index]),
  }));
}

/** Tables often repeat a description, or a figure. Codes that differ, such as two kinds of Status, are no repeat. */
export function isRepeat(
  column: AddedColumn,
  earlier: readonly AddedColumn[],
  matches: readonly Match[],
): boolean {
  const { label, part, index } = column;
  const key = headerKey(label);
  const isIn = (rows: readonly MappingRow[]): boolean => mappedNames(rows).has(key);
  const twin = earlier.find(
    (one) => label && headerKey(one.label) === key && !isIgnored(one.part, one.index),
  );
  if (!twin || isIn(part.mapping.filter(({ table }) => table))) return false;
  const isMapped = isIn(part.mapping.filter(({ header }) => header && !RULES.includes(header.input)));
  const isKnown =
    isMapped || !!readField(label) || nameRank(label) !== undefined || namesText(FIELD.family, label);
  if (part.grid.summed?.(index)?.varies) return isKnown;
  return matches.every((match) => {
    const cell = addedCell(column, match);
    return (
      !column.placeOf(match) ||
      textOf(cell) === textOf(addedCell(twin, match)) ||
      (isKnown && !isNumberLike(cell))
    );
  });
}

export function changeoverColumns(
  tables: readonly ChangeoverTable[],
  familyOf: (match: Match) => string,
): AddedColumn[] {
  return tables.flatMap(({ part, labels, placeOf, used }) =>
    Array.from(labels, ([from, label]): AddedColumn => ({
      label,
      part,
      index: used[0],
      placeOf: (match) => placeOf(from, familyOf(match), match.machine),
      missing: NO_PAIR,
    })),
  );
}

export function joinedGrid(
  first: Part,
  added: readonly AddedColumn[],

  matches: readonly Match[],
): Grid {
  const width = widthOf([first.labels, ...first.grid.rows]);
  const padded = (row: readonly unknown[]): unknown[] =>
    Array.from({ length: width }, (_, index) => row[index] ?? null);
  const top = first.grid.rows.slice(0, first.bottom + 1);
  const rows = [
    ...top.map((row, at) =>
      at === first.headerRow ? [...padded(row), ...added.map(({ label }) => label)] : row,
    ),
    ...matches.map((match) => [
      ...padded(first.grid.rows[match.rows[0]!]),
      ...added.map((column) => addedCell(column, match)),
    ]),
  ];
  return {
    rows,
    isTurned: first.grid.isTurned && !added.length,
    at(row, column) {
      const [match, other] = [matches[row - top.length], added[column - width]];
      if (!other) return first.grid.at(match?.rows[0] ?? row, column);
      const [ownRow, ownColumn] = (match && other.placeOf(match)) ?? [other.part.headerRow, other.index];
      return other.part.grid.at(ownRow, ownColumn);
    },
    summed: (column) =>
      column < width
        ? first.grid.summed?.(column)
        : added[column - width]?.part.grid.summed?.(added[column - width].index),
  };
}
