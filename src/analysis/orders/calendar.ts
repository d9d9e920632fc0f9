// A machine's working hours, and its table's period in hours and days.
import { largestBy, sumOf, totalOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { shiftsOn, WEEKDAYS, type Shift, type Shifts } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { dateParts } from '../../products/time/dates';
import { countIn, COUNTS, USUAL_WEEKS, type Calendar } from '../../products/time/time-units';
import { Accrual, STEP_ROUNDING, type Stretch } from './accrual';

export const USUAL_START = 6;
/** In days. A plant with no weekend still leaves a run standing for this long. */
const LEAST_WEEKEND = 2;

/** A time in which the machine stands: its first and last day, and the working hour at which it falls. */
export interface Pause {
  readonly from: number;
  readonly to: number;
  readonly hour: number;
}

/** Days count from the plan's start, and so do working hours. */
export interface WorkingTime {
  readonly shifts: Shifts;
  readonly clock: Accrual;
  readonly hoursInPeriod: number;
  readonly daysInPeriod: number;
  /** The hours a week that the table's rates are taken to be for, where it has no Hours per year. */
  readonly assumedHours?: number;
  /** The pauses that are longer than the usual weekend. */
  readonly closures: readonly Pause[];
  /** A day on which a working week begins. */
  readonly weekStart: number;
}

const hoursIn = (shifts: readonly Shift[]): number => sumOf(shifts, ({ hours }) => hours);
export const weeklyHours = ({ weekdays }: Shifts): number => sumOf(weekdays, hoursIn);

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

/** The hours of a week's ordinary days. A sixth day or a longer one is extra, and must not thin out the table's rates. */
function ordinaryDays({ weekdays }: Shifts): number[] {
  const worked = weekdays
    .map(hoursIn)
    .filter((hours) => hours > 0)
    .sort((a, b) => b - a);
  const ordinary = worked[Math.floor((worked.length - 1) / 2)];
  return worked.slice(0, worked[6] >= ordinary ? 7 : 5).map((hours) => Math.min(hours, ordinary));
}

/** How many working hours, and how many days on the calendar, make the table's period. */
function periodLengths(
  { period, calendar }: ProductTable,
  week: Shifts,
): Pick<WorkingTime, 'hoursInPeriod' | 'daysInPeriod' | 'assumedHours'> {
  if (!period)
    refuse('The table names no period, and dates need one. Add it to a header, as in "Demand (per year)".');
  const [days, weeks] = [ordinaryDays(week), calendar?.week ?? USUAL_WEEKS];
  const year: Calendar = { hour: weeks * totalOf(days), day: weeks * days.length, ...calendar };
  // Working days and hours repeat by the week, so their year is one of whole weeks.
  const daysInYear = COUNTS[period][1] === 'year' ? 365 : 7 * USUAL_WEEKS;
  return {
    hoursInPeriod: countIn(period, 'hour', year),
    daysInPeriod: period === 'week' ? 7 : daysInYear / countIn('year', period, year),
    assumedHours: calendar?.hour || period === 'hour' || period === 'minute' ? undefined : totalOf(days),
  };
}

/** Every midnight begins a stretch, as demand may change there. Outside the dates, the machine works evenly. */
function clockOf(
  shiftsOf: (date: number) => readonly Shift[],
  evenRate: number,
  start: number,
  [firstDate, lastDate]: readonly number[],
): Accrual {
  const changes: [day: number, running: number][] = [];
  for (let date = firstDate; date <= lastDate; date++) {
    changes.push([date - start, 0]);
    for (const { from, hours } of shiftsOf(date))
      changes.push([date - start + from / 24, 1], [date - start + (from + hours) / 24, -1]);
  }
  const stretches: Stretch[] = [[firstDate - start - 1, evenRate]];
  let running = 0;
  for (const [day, change] of changes.sort((a, b) => a[0] - b[0])) {
    running += change;
    if (day - stretches[stretches.length - 1][0] < 1e-9) stretches.pop();
    stretches.push([day, running > 0 ? 24 : 0]);
  }
  return new Accrual([...stretches, [lastDate - start + 3, evenRate]]);
}

/** Those that end after one day and begin before another. */
export function pausesOf({ days, totals }: Accrual, first: number, last: number): Pause[] {
  const pauses: Pause[] = [];
  for (let from = 0, to = 0; from < days.length; from = ++to) {
    while (totals[to + 1] === totals[from]) to++;
    if (to > from && days[to] > first && days[from] < last)
      pauses.push({ from: days[from], to: days[to], hour: totals[from] });
  }
  return pauses;
}

/** The clock follows the shifts from the day `first` to `last`. The listed weeks stop at `end`. */
export function workingTimeOf(
  table: ProductTable,
  shifts: Shifts,
  start: number,
  { first, end, last }: { first: number; end: number; last: number },
): WorkingTime {
  // A calendar of dates alone says nothing of the weeks that the plan looks ahead to.
  const week = weeklyHours(shifts) > 0 ? shifts : usualShifts(table);
  const lengths = periodLengths(table, week);
  const lastNamed = [...shifts.dates.keys()].reduce((a, b) => Math.max(a, b), start + end - 1);
  const evenRate = weeklyHours(week) / 7;
  const dates = [Math.floor(start + first) - 1, Math.ceil(start + last)];
  const clock = clockOf((date) => shiftsOn(date > lastNamed ? week : shifts, date), evenRate, start, dates);

  const monday = Math.floor(start) - dateParts(Math.floor(start)).weekday;
  const around = [monday - 14, monday + 14];
  const usual = clockOf((date) => week.weekdays[dateParts(date).weekday], evenRate, monday, around);
  const length = ({ from, to }: Pause): number => Math.round((to - from) * 1e6);
  const weekend = largestBy([{ from: 0, to: 0, hour: 0 }, ...pausesOf(usual, 0, 7)], length);
  const longest = Math.max(LEAST_WEEKEND, weekend.to - weekend.from) + STEP_ROUNDING;
  const closures = pausesOf(clock, 0, last).filter(({ from, to }) => to - from > longest);
  return { shifts, clock, ...lengths, closures, weekStart: monday + weekend.to - start };
}

/** Times are shown and typed to the minute. In hours. */
export const UNSEEN = 1.1 / 60;

/** The closure that falls within some working hours. */
export function closureIn({ closures }: WorkingTime, first: number, last: number): Pause | undefined {
  for (const closure of closures)
    if (closure.hour > first + UNSEEN) return closure.hour < last - UNSEEN ? closure : undefined;
  return undefined;
}
