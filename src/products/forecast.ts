// Demand by date.
import type { DatedPeriod, Forecast, ProductTable } from './product-table';
import { dateParts, dayNumber, spokenDate, weekStart } from './time/dates';

/** Periods that name no year are put around this one, which starts on a Monday and is no leap year. */
export const ANY_YEAR = 2001;

/** A product's demand in one of the forecast's periods, after any change of its Demand. */
export function forecastUnits({ forecast, columns }: ProductTable, period: number, product: number): number {
  const read = forecast!.demand[product];
  return forecast!.units[period][product] * (read ? columns.demand![product] / read : 1);
}

/** The periods as dates, in order, with `to` the day after each. Those with no year come round from `first` to `last`. */
export function datedPeriods(
  { periods, repeats }: Forecast,
  first: number,
  last: number,
): { period: number; from: number; to: number }[] {
  const spans = periods.map(({ start, days }, period) => ({ period, from: start, to: start + days }));
  if (!repeats || spans.length === 0) return spans;
  const areWeeks = periods.every(({ start, days }) => days === 7 && dateParts(start).weekday === 0);
  const moved = (date: number, years: number): number => {
    // A week is of the year that has its Thursday.
    const { year, month, day } = dateParts(areWeeks ? date + 3 : date);
    return areWeeks
      ? date + weekStart(year + years, 1) - weekStart(year, 1)
      : dayNumber(year + years, month, day);
  };
  const [own, firstYear, lastYear] = [spans[0].from, first, last].map((date) => dateParts(date).year);
  return Array.from({ length: lastYear - firstYear + 3 }, (_, i) => firstYear - 1 + i - own).flatMap(
    (years) =>
      spans.map(({ period, from, to }) => ({
        period,
        from: moved(from, years),
        to: areWeeks ? moved(from, years) + 7 : moved(to, years),
      })),
  );
}

/** Such as "1 Jan 2027 to 31 Jan 2027". */
export function spokenDays({ start, days }: DatedPeriod, withYear: boolean): string {
  return `${spokenDate(start, withYear)} to ${spokenDate(start + days - 1, withYear)}`;
}
