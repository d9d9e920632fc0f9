// Each product's demand by day: the forecast for the days that it covers, and the table's Demand for the others.
import { dateParts, dayNumber } from '../../products/time/dates';
import { forecastUnits, type Forecast } from '../../products/forecast';
import type { ProductTable } from '../../products/product-table';
import { Accrual, type Stretch } from './accrual';

interface Span {
  readonly period: number;
  readonly from: number;
  readonly to: number;
}

function yearsLater(date: number, years: number): number {
  const { year, month, day } = dateParts(date);
  return dayNumber(year + years, month, day);
}

/** The forecast's periods as dates, in order. Those that name no year come round in each from `first` to `last`. */
function spansOf({ periods, repeats }: Forecast, first: number, last: number): Span[] {
  const spans = periods.map(({ start, days }, period) => ({ period, from: start, to: start + days }));
  if (!repeats || spans.length === 0) return spans;
  const [own, firstYear, lastYear] = [spans[0].from, first, last].map((date) => dateParts(date).year);
  return Array.from({ length: lastYear - firstYear + 2 }, (_, i) => firstYear - 1 + i - own).flatMap(
    (years) =>
      spans.map(({ period, from, to }) => ({
        period,
        from: yearsLater(from, years),
        to: yearsLater(to, years),
      })),
  );
}

/** The forecast counts for `days` from the start. A backlog is dated as if steady demand had built it up. */
export function demandsOf(table: ProductTable, start: number, days: number, daysInPeriod: number): Accrual[] {
  const changes: [day: number, span?: Span][] = [[-1]];
  let reached = 0;
  for (const span of table.forecast ? spansOf(table.forecast, start, start + days) : []) {
    const [from, to] = [span.from - start, span.to - start];
    if (to <= reached || from >= days) continue;
    if (from > reached) changes.push([reached]);
    changes.push([Math.max(from, reached), span]);
    reached = to;
  }
  changes.push([reached]);
  return table.names.map((_, product) => {
    const steady = table.columns.demand![product] / daysInPeriod;
    const rateIn = ({ period, from, to }: Span): number =>
      forecastUnits(table, period, product) / (to - from);
    return new Accrual(
      changes.map(([day, span]): Stretch => [day, span ? Math.max(0, rateIn(span)) : steady]),
    );
  });
}
