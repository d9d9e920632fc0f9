// The machine's working hours, and the table's period in hours and days.
import { sumOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { shiftsOn, WEEKDAYS, type Shift, type Shifts } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { countIn, COUNTS, USUAL_WEEKS, type Calendar } from '../../products/time/time-units';
import { Accrual, type Stretch } from './accrual';

export const USUAL_START = 6;

const hoursIn = (shifts: readonly Shift[]): number => sumOf(shifts, ({ hours }) => hours);
const weeklyHours = ({ weekdays }: Shifts): number => sumOf(weekdays, hoursIn);

/** Hours per year, spread over Monday to Friday from 06:00, or over all seven days if it needs them. */
export function usualShifts({ period, calendar }: ProductTable): Shifts {
  const yearly =
    calendar?.hour ??
    refuse(
      'The table has no Hours per year, so orders have no working hours. Add that column, such as 4000.',
    );
  // Demand per week is for a week that is worked, so the hours are too.
  const weekly = yearly / ((period === 'week' && calendar?.week) || USUAL_WEEKS);
  const days = weekly > 5 * 24 ? 7 : 5;
  const shift = { from: USUAL_START, hours: Math.min(24, weekly / days) };
  return { weekdays: WEEKDAYS.map((_, day) => (day < days ? [shift] : [])), dates: new Map() };
}

/** How many working hours, and how many days on the calendar, make the table's period. */
export function periodLengths(table: ProductTable, shifts: Shifts): { hours: number; days: number } {
  const { period } = table;
  if (!period)
    refuse('The table names no period, and dates need one. Add it to a header, as in "Demand (per year)".');
  const { weekdays } = weeklyHours(shifts) > 0 ? shifts : usualShifts(table);
  const weeks = table.calendar?.week ?? USUAL_WEEKS;
  const year: Calendar = {
    hour: weeks * sumOf(weekdays, hoursIn),
    day: weeks * weekdays.filter(({ length }) => length > 0).length,
    ...table.calendar,
  };
  // Working days and hours repeat by the week, so their year is one of whole weeks.
  const daysInYear = COUNTS[period][1] === 'year' ? 365 : 7 * USUAL_WEEKS;
  const days = period === 'week' ? 7 : daysInYear / countIn('year', period, year);
  return { hours: countIn(period, 'hour', year), days };
}

/** Days from the plan's start: the first and last that need their shifts, and the end of the listed weeks. */
interface Reach {
  readonly first: number;
  readonly end: number;
  readonly last: number;
}

/** Working hours from the start. Every midnight begins a stretch, as demand may change there. */
export function clockOf(
  table: ProductTable,
  shifts: Shifts,
  start: number,
  { first, end, last }: Reach,
): Accrual {
  // A calendar of dates alone says nothing of the weeks that the plan looks ahead to.
  const later = weeklyHours(shifts) > 0 ? shifts : usualShifts(table);
  const lastNamed = [...shifts.dates.keys()].reduce((a, b) => Math.max(a, b), start + end - 1);
  const [firstDate, lastDate] = [Math.floor(start + first) - 1, Math.ceil(start + last)];
  const changes: [day: number, running: number][] = [];
  for (let date = firstDate; date <= lastDate; date++) {
    changes.push([date - start, 0]);
    for (const { from, hours } of shiftsOn(date > lastNamed ? later : shifts, date))
      changes.push([date - start + from / 24, 1], [date - start + (from + hours) / 24, -1]);
  }
  const usualRate = weeklyHours(later) / 7;
  // Before and after the days that matter, the machine works evenly.
  const stretches: Stretch[] = [[firstDate - start - 1, usualRate]];
  let running = 0;
  for (const [day, change] of changes.sort((a, b) => a[0] - b[0])) {
    running += change;
    if (day - stretches[stretches.length - 1][0] < 1e-9) stretches.pop();
    stretches.push([day, running > 0 ? 24 : 0]);
  }
  return new Accrual([...stretches, [lastDate - start + 2, usualRate]]);
}
