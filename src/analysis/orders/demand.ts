// Each product's demand by day: the forecast for the days that it covers, and the table's Demand for the others.
// Customer orders leave on their dates, and use up the forecast of their period.
import { dateParts } from '../../products/time/dates';
import { datedPeriods, forecastUnits } from '../../products/forecast';
import { groupedBy, sumOf } from '../../products/lists';
import { MINUTES_IN_A_DAY } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { Accrual, type Stretch } from './accrual';

type Span = ReturnType<typeof datedPeriods>[number];

/** In days. A customer order leaves in the last minute of its date. */
const SHIPPING = 1 / MINUTES_IN_A_DAY;

/** Days in which a product's forecast is drawn evenly. Those with no span take the table's Demand. */
interface Part {
  readonly from: number;
  readonly to: number;
  readonly span?: Span;
}

/** From the start up to `days`. With `mondays`, the days that no forecast covers are cut into weeks. */
function partsOf({ forecast }: ProductTable, start: number, days: number, mondays: number[]): Part[] {
  const parts: Part[] = [];
  let reached = 0;
  const add = (to: number, span?: Span): void => {
    for (const cut of [...(span ? [] : mondays.filter((day) => day < to)), to])
      if (cut > reached) parts.push({ from: reached, to: (reached = cut), span });
  };
  for (const span of forecast ? datedPeriods(forecast, start, start + days) : []) {
    if (span.from - start >= days) break;
    add(span.from - start);
    add(span.to - start, span);
  }
  add(days);
  return parts;
}

/**
 * Each product's demand for `days` from the start, and the customer orders that are due at the start. Outside those
 * days demand is steady, which dates a backlog as if that had built it up.
 */
export function demandsOf(
  table: ProductTable,
  start: number,
  days: number,
  daysInPeriod: number,
): { demand: Accrual; overdue: number }[] {
  const books = groupedBy(table.customerOrders ?? [], ({ product }) => product);
  const monday = Math.floor(start) - dateParts(Math.floor(start)).weekday - start;
  const mondays = Array.from({ length: books.size ? days / 7 + 1 : 0 }, (_, week) => monday + 7 * week);
  const [whole, weekly] = [[], mondays].map((cuts) => partsOf(table, start, days, cuts));
  return table.names.map((_, product) => {
    const steady = table.columns.demand![product] / daysInPeriod;
    const book = books.get(product) ?? [];
    const byDay = groupedBy(book, ({ due = 0 }) => Math.max(0, Math.floor(due) + 1 - start));
    const shipped = [...byDay]
      .map(([day, orders]) => ({ day, units: sumOf(orders, ({ units }) => units) }))
      .sort((a, b) => a.day - b.day);
    const parts = book.length > 0 ? weekly : whole;
    const stretches = parts.flatMap(({ from, to, span }): Stretch[] => {
      const forecast = span ? forecastUnits(table, span.period, product) / (span.to - span.from) : steady;
      const own = shipped.filter(({ day }) => day > from && day <= to);
      const rate = Math.max(0, forecast - sumOf(own, ({ units }) => units) / (to - from));
      const shipments = own.flatMap(({ day, units }): Stretch[] => {
        const first = Math.max(from, day - SHIPPING);
        return [
          [first, rate + units / (day - first)],
          [day, rate],
        ];
      });
      return [[from, rate], ...shipments];
    });
    const changes = stretches.filter(([, rate], i) => rate !== stretches[i - 1]?.[1]);
    const outside = steady || 1;
    return {
      demand: new Accrual([[-1, outside], ...changes, [parts.at(-1)!.to, outside]]),
      overdue: shipped[0]?.day === 0 ? shipped[0].units : 0,
    };
  });
}
