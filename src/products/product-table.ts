import { INPUTS, type Input, type InputKey } from './catalogue';
import type { Column } from './column-values';
import { refuse } from './fault';

/** Longest first. */
export const PERIODS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute'] as const;
export type Period = (typeof PERIODS)[number];

/** A unit of which a year holds as many as the plant works. */
export type CalendarUnit = 'hour' | 'day' | 'week';

/** How many working hours, days or weeks make a year, as far as the table says. */
export type Calendar = Readonly<Partial<Record<CalendarUnit, number>>>;

/**
 * The products as the user stated them, in one period and with every value inside its input's bounds.
 * A quantity is held in one form only: a supplier's price or its factor, the mean defect rate or the maximum.
 * The overall scrap share is never held; it follows from its two parts.
 */
export interface ProductTable {
  /** Unique, and never blank. */
  readonly names: readonly string[];
  /** The period that the headers state, if any. */
  readonly period: Period | null;
  readonly calendar?: Calendar;
  /** Each product's machine, where the table names it. The model plans a table of one machine. */
  readonly machines?: readonly string[];
  /** Why a column that the common cycle does not need could not be read. It stops only what uses the column. */
  readonly unread?: Readonly<Partial<Record<InputKey, string>>>;
  readonly columns: Readonly<Partial<Record<InputKey, Column>>>;
}

/** Without a retailer nothing is shipped, and stock is used as it is made. */
export function hasRetailer({ columns }: ProductTable): boolean {
  return (columns.retailerHoldingCost ?? columns.shipmentCost) !== undefined;
}

/** Refuses where the table has one of these columns and it could not be read. */
export function requireRead({ columns, unread }: ProductTable, ...keys: InputKey[]): void {
  for (const key of keys) if (unread?.[key] && !columns[key]) refuse(unread[key]);
}

/** The columns that the table has, in the catalogue's order. */
export function statedColumns(table: ProductTable): { input: Input; values: Column }[] {
  return INPUTS.flatMap((input) => {
    const values = table.columns[input.key];
    return values ? [{ input, values }] : [];
  });
}
