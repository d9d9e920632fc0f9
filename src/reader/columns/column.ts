// A table's columns once each has its role.
import type { CellPosition } from '../../products/messages/finding';
import { tidied } from '../cell';
import type { ColumnPeriod } from '../demand/timeline';
import type { Field, FieldKey } from '../headers/fields';
import type { Header } from '../headers/headers';
import type { LinkHeader } from '../headers/link-header';
import { columnLabel, type Grid } from '../layout/grid';
import type { HeaderBand } from '../layout/header-band';
import { Log, type FindingSubject } from '../log';
import type { Arithmetic } from '../mapping/arithmetic';
import { headerKey } from '../mapping/mapping';

export interface InputColumn extends Header {
  /** -1 for a number that holds for every product. For arithmetic, its first column. */
  readonly index: number;
  readonly label: string;
  readonly isMapped: boolean;
  /** The right side of a mapping's row that gives it, where that is not its label. */
  readonly from?: string | number;
  /** The cell with that number, and where it is if it is above the header. */
  readonly constant?: unknown;
  readonly cell?: CellPosition;
  readonly arithmetic?: Arithmetic;
  /** What a mapped column's own header counts in, where the mapping does not say. */
  readonly ownQuantity?: string;
  /** Where there is a column for each period. */
  readonly period?: ColumnPeriod;
}

export interface Columns extends HeaderBand {
  readonly grid: Grid;
  readonly headerRow: number;
  /** All that is read. Demand by period has an entry for each period, in order. */
  readonly read: readonly InputColumn[];
  /** Of those, the grid's columns of figures that the common cycle rests on. A product's row is known by them. */
  readonly inputs: readonly InputColumn[];
  readonly byKey: Readonly<Partial<Record<FieldKey, InputColumn>>>;
  /** Dated demand beside a Demand column. Only the orders read it, so it has findings of its own. */
  readonly forecast: { readonly columns: readonly InputColumn[]; readonly log: Log };
  /** A Machine cost beside a Setup cost. It prices only changeovers, and a fault in it stops nothing else. */
  readonly spareCost: InputColumn | undefined;
  /** The sources that a clean table carries. */
  readonly links: readonly (LinkHeader & { readonly index: number })[];
  /** The index of the column of names, or -1. */
  readonly nameIndex: number;
  /** Whether the header vouches that every row is a product, with its name exactly as written. */
  readonly isVerbatim: boolean;
  /** Every field that the mapping speaks of, even to say that the table has none. */
  readonly mappedFields: readonly Field[];
  /** Not known, and not set aside by the mapping. */
  readonly unknown: readonly number[];
  /** Known, but not read, as another column or the mapping gives their input. */
  readonly passedOver: readonly InputColumn[];
}

/** A column that its own header gives. */
export const headedColumn = (header: Header, index: number, label: string): InputColumn => ({
  ...header,
  index,
  label,
  isMapped: false,
});

/** The table's headers and rows, before any column has a role. */
export type Sheet = Pick<Columns, 'grid' | 'headerRow' | 'labels' | 'bottom'>;

/** What a mapping calls a column. One with no header goes by its place. */
export function mappingName({ grid, headerRow, labels }: Sheet, index: number): string {
  return tidied(labels[index]) || columnLabel(grid, headerRow, index);
}

export const indexOfName = (sheet: Sheet, name: string): number =>
  sheet.labels.findIndex((_, index) => headerKey(mappingName(sheet, index)) === headerKey(name));

/** What a mapping's Table row calls the table that a column is from. */
export const scopeAt = ({ grid, headerRow }: Pick<Sheet, 'grid' | 'headerRow'>, index: number): string =>
  String((grid.at(headerRow, Math.max(0, index)).table ?? 0) + 1);

/** What a finding about a column's header is about. */
export function headerSubject(columns: Columns, index: number): FindingSubject {
  const { grid, headerRow, labels } = columns;
  const cell = grid.at(headerRow, index);
  const isShared = labels.some(
    (label, at) => label && label === labels[index] && grid.at(headerRow, at).table !== cell.table,
  );
  const table = isShared ? scopeAt(columns, index) : undefined;
  return { column: labels[index].trim(), cell, from: mappingName(columns, index), table };
}

/** What a finding about a whole column, or the number that stands for one, is about. */
export function columnSubject(columns: Columns, { input, index, cell, from }: InputColumn): FindingSubject {
  if (index < 0) return { column: input.header, cell, from };
  return { ...headerSubject(columns, index), column: input.header, ...(from && { from }) };
}

/** A row's figure in a column, before any unit or scale is applied. */
export function figureIn(
  { index, arithmetic }: InputColumn,
  row: readonly unknown[],
  numbers: { read(cell: unknown): number },
): number {
  return arithmetic ? arithmetic.valueOf((operand) => numbers.read(row[operand])) : numbers.read(row[index]);
}

/** Whether the table gives the time to change from one family to another. */
export const givesChangeovers = (byKey: Columns['byKey']): boolean =>
  Boolean(byKey.familyChangeover ?? byKey.changeoverAfter);

/** The grid's columns that a figure comes from. */
export const indexesOf = ({ index, arithmetic }: InputColumn): readonly number[] =>
  arithmetic?.operands ?? (index < 0 ? [] : [index]);
