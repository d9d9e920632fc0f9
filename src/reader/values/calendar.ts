// How many working hours, days or weeks make a year. Each machine has its own calendar.
import type { Column } from '../../products/column-values';
import { USUAL_WEEKS, type Calendar, type CalendarUnit } from '../../products/time/time-units';
import { grouped, plain } from '../../products/messages/wording';
import { productCell, reportValue, type Body } from '../body';
import { columnSubject } from '../columns/column';
import { Log } from '../log';

export const CALENDAR_UNITS: readonly CalendarUnit[] = ['hour', 'day', 'week'];

/** For each product, how many make a year: NaN if the column for it is wrong, and undefined if there is none. */
export function countsPerYear(body: Body, unit: CalendarUnit | 'year'): number[] | undefined {
  const { columns, rows, machines, numbers, log } = body;
  const column = unit === 'year' ? undefined : columns.byKey[unit];
  if (!column)
    return unit === 'year' || unit === 'week'
      ? rows.map(() => (unit === 'year' ? 1 : USUAL_WEEKS))
      : undefined;
  const { header, max } = column.input;
  const byMachine = new Map<string | undefined, number>();
  rows.forEach((_, product) => {
    const [value, first] = [
      numbers.of(column.index).read(productCell(body, column, product)),
      byMachine.get(machines?.[product]),
    ];
    if (value === 0 || Object.is(value, first)) return;
    if (first === undefined) return void byMachine.set(machines?.[product], value);
    const advice = 'One machine has one calendar: enter the same number.';
    reportValue(
      body,
      'Error',
      product,
      column,
      () => `it differs from the first, ${plain(first)}. ${advice}`,
    );
  });
  const counts = rows.map((_, product) => byMachine.get(machines?.[product]) ?? 0);
  if (counts.every((count) => count >= 1 && count <= max)) return counts;
  log.error(`${header} needs a number from 1 to ${grouped(max)}. Enter one.`, columnSubject(columns, column));
  return counts.fill(NaN);
}

/** What all the products' calendars share. One that is wrong is left out, and is an error only where it is needed. */
export function calendarOf(body: Body): Calendar | undefined {
  const entries = CALENDAR_UNITS.flatMap((unit) => {
    if (!body.columns.byKey[unit]) return [];
    const log = new Log();
    const counts = countsPerYear({ ...body, log }, unit)!;
    return log.hasErrors || counts.some((count) => count !== counts[0]) ? [] : [[unit, counts[0]]];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** Each product's Hours per year, unless that is missing or wrong. */
export function hoursOf(body: Body): Column | undefined {
  if (!body.columns.byKey.hour) return undefined;
  const log = new Log();
  const counts = countsPerYear({ ...body, log }, 'hour')!;
  return log.hasErrors ? undefined : Float64Array.from(counts);
}
