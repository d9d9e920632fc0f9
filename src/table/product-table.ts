import type { InputKey } from './catalogue';

export type Period = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute';

/** A value for each product. Columns are shared between tables, so none is ever changed in place. */
export type Column = Float64Array;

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
  readonly columns: Readonly<Partial<Record<InputKey, Column>>>;
}
