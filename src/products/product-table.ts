import { LEFT_INPUTS, type Input, type InputKey } from './catalogue';
import type { Column } from './column-values';
import { refuse } from './messages/fault';
import type { Calendar, Period, StatedUnit } from './time/time-units';

/** The table's "Changeover after" columns. */
export interface ChangeoversAfter {
  /** By the family of the run before: the time to change to each product. */
  readonly times: ReadonlyMap<string, Column>;
  /** What a what-if has multiplied each product's times by. A sweep refills this, and not every column. */
  readonly scale?: Column;
}

export interface DatedPeriod {
  /** Its first day, as Excel counts days. */
  readonly start: number;
  readonly days: number;
}

export interface Forecast {
  /** In order, with no overlap. There may be gaps. */
  readonly periods: readonly DatedPeriod[];
  /** Whether they name no year, and so come round in every one. */
  readonly repeats: boolean;
  /** A column for each period, as it was read. */
  readonly units: readonly Column[];
  /** The Demand that they were read with. A change of Demand changes them in proportion. */
  readonly demand: Column;
  /** Where it was summed from dated lines: their last date, and what a mapping calls their dates and quantities. */
  readonly lines?: { readonly last: number; readonly column: string; readonly quantity: string };
}

export interface CustomerOrder {
  /** The product's index in the table. */
  readonly product: number;
  readonly units: number;
  /** The day by whose end it ships, as Excel counts days. Without one, it is due at the start. */
  readonly due?: number;
}

/**
 * The products as the user stated them, in one period and with every value inside its input's bounds.
 * A quantity is held in one form only: a supplier's price or its factor, the mean defect rate or the maximum.
 * The overall scrap share is never held; it follows from its two parts.
 */
export interface ProductTable {
  /** Never blank, and unique on a machine. Empty where every product is made to order. */
  readonly names: readonly string[];
  /** The period that the headers state, if any. */
  readonly period: Period | null;
  readonly calendar?: Calendar;
  /** Each product's machine, where the table names it. The model plans a table of one machine. */
  readonly machines?: readonly string[];
  readonly descriptions?: readonly string[];
  /** Each product's family, spelt one way and never blank. */
  readonly families?: readonly string[];
  readonly changeoversAfter?: ChangeoversAfter;
  readonly forecast?: Forecast;
  /** One for each product and date, by product and then by date. */
  readonly customerOrders?: readonly CustomerOrder[];
  /** The rows that the cycle leaves out: products that are made to order, and machines that are not a first preference. */
  readonly aside?: ProductTable;
  /** By a source, the inputs that were worked out from it. See links.ts. */
  readonly links?: Readonly<Partial<Record<InputKey, readonly (InputKey | 'changeoverAfter')[]>>>;
  /** The unit of time that Machine cost or a carrying rate is for. These alone are not in the table's period. */
  readonly units?: Readonly<Partial<Record<InputKey, StatedUnit>>>;
  /** For an input that was converted, a header with the unit that the user gave it in. What-ifs are offered in that. */
  readonly givenAs?: Readonly<Partial<Record<InputKey, string>>>;
  /** Why a column that the common cycle does not need could not be read. It stops only what uses the column. */
  readonly unread?: Readonly<Partial<Record<InputKey | 'forecast', string>>>;
  readonly columns: Readonly<Partial<Record<InputKey, Column>>>;
}

/** Without a retailer nothing is shipped, and stock is used as it is made. */
export function hasRetailer({ columns }: ProductTable): boolean {
  return (columns.retailerHoldingCost ?? columns.shipmentCost) !== undefined;
}

/** Refuses where the table has one of these columns and it could not be read. */
export function requireRead({ columns, unread }: ProductTable, ...keys: (InputKey | 'forecast')[]): void {
  for (const key of keys) if (unread?.[key] && (key === 'forecast' || !columns[key])) refuse(unread[key]);
}

/** Those of some inputs that the table has. */
export function statedColumns(table: ProductTable, inputs = LEFT_INPUTS): { input: Input; values: Column }[] {
  return inputs.flatMap((input) => {
    const values = table.columns[input.key];
    return values ? [{ input, values }] : [];
  });
}
