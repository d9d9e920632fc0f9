// Demand by date.
import type { Column } from './column-values';
import { spokenDate } from './time/dates';
import type { ProductTable } from './product-table';

export interface DatedPeriod {
  /** Its first day, as Excel counts days. */
  readonly start: number;
  readonly days: number;
}

/** Periods that name no year are put around this one, which starts on a Monday and is no leap year. */
export const ANY_YEAR = 2001;

export interface Forecast {
  /** In order, with no overlap. There may be gaps. */
  readonly periods: readonly DatedPeriod[];
  /** Whether they name no year, and so come round in every one. */
  readonly repeats: boolean;
  /** A column for each period, as it was read. */
  readonly units: readonly Column[];
  /** The Demand that they were read with. A change of Demand changes them in proportion. */
  readonly demand: Column;
}

/** A product's demand in one of the forecast's periods, after any change of its Demand. */
export function forecastUnits({ forecast, columns }: ProductTable, period: number, product: number): number {
  return forecast!.units[period][product] * (columns.demand![product] / forecast!.demand[product]);
}

/** Such as "1 Jan 2027 to 31 Jan 2027". */
export function spokenDays({ start, days }: DatedPeriod, withYear: boolean): string {
  return `${spokenDate(start, withYear)} to ${spokenDate(start + days - 1, withYear)}`;
}
