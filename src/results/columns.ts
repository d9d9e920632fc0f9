// A table's columns, declared once. A function spills them all, and a sheet or a terminal shows those that apply.
import type { Fault } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import type { Period } from '../products/time/time-units';
import { withUnit, type Quantity, type TimeUnit } from './units';

/** Text is always text, whatever it looks like. '' is an empty cell. A Fault shows as #N/A or #VALUE!. */
export type Cell = string | number | Fault;

/** One column of some rows. */
export const columnIn = <T>(rows: readonly (readonly T[])[], place: number): T[] =>
  rows.map((row) => row[place]);

/** Some cells as a column. */
export const downward = <T>(cells: readonly T[]): T[][] => cells.map((cell) => [cell]);

export function numbersIn(cells: readonly Cell[]): number[] {
  return cells.filter((cell) => typeof cell === 'number');
}

export function largestSize(cells: readonly Cell[]): number {
  return numbersIn(cells).reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

export interface Column {
  readonly header: string;
  /** What a sheet calls it, where formulas know it by an older name. */
  readonly label?: string;
  /** A sheet shows it beside the first column, though it was added last. */
  readonly isBeside?: boolean;
  /** Left out, it holds text. `clock` is a time on the machine. */
  readonly quantity?: Quantity | 'clock';
  /** Its header shows no unit, as its neighbours make that plain. */
  readonly isBare?: boolean;
  /** Left out, every table has the column. */
  readonly needs?: (table: ProductTable) => boolean;
}

export type ColumnOf<Row> = Column & { readonly of: (row: Row, i: number) => Cell | undefined };

/** `Declared` may say more of a column, such as its width. */
export interface View<Declared extends Column = Column> {
  readonly columns: readonly Declared[];
  readonly rows: Cell[][];
}

export function viewOf<Row, Declared extends ColumnOf<Row> = ColumnOf<Row>>(
  rows: readonly Row[],
  columns: readonly Declared[],
): View<Declared> {
  return { columns, rows: rows.map((row, i) => columns.map(({ of }) => of(row, i) ?? '')) };
}

export function withHeader({ columns, rows }: View): Cell[][] {
  return [columns.map(({ header }) => header), ...rows];
}

/** A column as it is shown. Without a quantity it holds text. */
export interface Field {
  readonly header: string;
  readonly quantity?: Quantity;
  /** For a time, which is converted to this from the table's period. */
  readonly unit?: TimeUnit;
}

export function timeField(name: string, unit: TimeUnit): Field {
  return { header: `${name} (${unit.name})`, quantity: 'time', unit };
}

export function unitField(name: string, quantity: Quantity, period: Period | null): Field {
  return { header: withUnit(name, quantity, period), quantity };
}

export interface Shown<Declared extends Column = Column> extends View<Declared> {
  /** Where each column is in the whole view, for a formula to pick it by. */
  readonly places: number[];
  readonly fields: Field[];
  /** Where a column is among those shown, or -1. */
  placeOf(header: string): number;
}

/** The columns that say something of a table. Times stay in its period unless `units` has one for their kind. */
export function shownPart<Declared extends Column>(
  table: ProductTable,
  view: View<Declared>,
  units: { readonly time?: TimeUnit; readonly clock?: TimeUnit } = {},
): Shown<Declared> {
  const [first, ...others] = [...view.columns.keys()].filter((i) => view.columns[i].needs?.(table) ?? true);
  const isBeside = (i: number): boolean => view.columns[i].isBeside ?? false;
  const places = [first, ...others.filter(isBeside), ...others.filter((i) => !isBeside(i))];
  const columns = places.map((i) => view.columns[i]);
  const fields = columns.map(({ header, label = header, quantity, isBare }): Field => {
    const unit = quantity === 'time' || quantity === 'clock' ? units[quantity] : undefined;
    if (unit) return timeField(label, unit);
    const own = quantity === 'clock' ? 'time' : quantity;
    return own && !isBare ? unitField(label, own, table.period) : { header: label, quantity: own };
  });
  return {
    columns,
    rows: view.rows.map((row) => places.map((i) => row[i])),
    places,
    fields,
    placeOf: (header) => columns.findIndex((column) => column.header === header),
  };
}
