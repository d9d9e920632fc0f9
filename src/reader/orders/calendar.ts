// The working calendar: a row for each shift, headed Day, From and Hours.
import { dayNumber, spokenDate } from '../../products/time/dates';
import { refuse } from '../../products/messages/fault';
import { ANY_YEAR } from '../../products/forecast';
import { dateAndTime, shiftsOn, WEEKDAYS, type Shift, type Shifts } from '../../products/orders';
import { closest } from '../../products/messages/spelling';
import { plain, quoted } from '../../products/messages/wording';
import { formatOf, isBlank, isRich, textOf, valueOf, type Cells } from '../cell';
import { headedRows, readAmount } from './headed';
import { momentIn } from './moment';
import { clockHours } from '../values/dates';

export const CALENDAR_HEADERS = ['Day', 'From', 'Hours'] as const;

/** Shifts that only meet must not overlap by rounding. In hours. */
const TOUCHING = 1e-4;

/** A weekday's index, or else a date. */
function readDay(place: string, cell: unknown): number {
  if (isBlank(cell)) refuse(`${place}: Day is blank. Enter a weekday or a date, or clear the row.`);
  const text = textOf(cell);
  const word = text.toLowerCase().replace(/\.$/, '');
  const weekday = word.length < 2 ? -1 : WEEKDAYS.findIndex((name) => name.toLowerCase().startsWith(word));
  if (weekday >= 0) return weekday;
  // A file's dates come with their text, which is right for either of Excel's date systems.
  const date = (isRich(cell) && momentIn(text)) || momentIn(cell);
  if (date) return Math.floor(date);
  const guess = closest(text, WEEKDAYS);
  const fix = guess ? `Did you mean ${guess}?` : 'Give each day a row, such as Monday or 2027-12-24.';
  return refuse(`${place}: ${quoted(text)} is not a weekday or a date. ${fix}`);
}

/** Excel's times of day are below 1, and a whole number above 1 can only be an hour. */
function readFrom(place: string, cell: unknown): number {
  const value = typeof valueOf(cell) === 'number' ? Number(valueOf(cell)) : Number(textOf(cell));
  const hours = value >= 0 && value < 1 ? Math.round(value * 86_400) / 3600 : clockHours(textOf(cell));
  if (hours < 24 && value !== 1) return hours;
  return refuse(
    `${place}, From: ${quoted(textOf(cell))} is not a time of day. Enter one from 00:00 to 23:59, such as 06:00.`,
  );
}

function readHours(place: string, cell: unknown): number {
  if (formatOf(cell)?.isDuration) return 24 * Number(valueOf(cell));
  if (clockHours(textOf(cell)) >= 0) return clockHours(textOf(cell));
  const hours = readAmount(`${place}, Hours`, cell);
  // Excel holds a typed 8:00 as a third of a day.
  if (hours > 0 && hours < 1)
    refuse(
      `${place}, Hours: ${plain(hours)} may be the time ${dateAndTime(hours)[1]}. If so, enter ${plain(24 * hours)}; if not, add it to the shift beside it.`,
    );
  return hours;
}

/** Refuses a day's shift that runs into its next, or into the next day's first. */
function requireApart(shifts: Shifts, date: number, nameOf: (date: number) => string): void {
  const timed = [date, date + 1].flatMap((day) =>
    shiftsOn(shifts, day).map(({ from, hours }) => ({ day, from: 24 * (day - date) + from, hours })),
  );
  const timeOf = (hours: number): string => dateAndTime(hours / 24)[1];
  timed.slice(1).forEach((next, i) => {
    const { day, from, hours } = timed[i];
    if (from + hours <= next.from + TOUCHING) return;
    const other = next.day === day ? 'the one' : `that of ${nameOf(next.day)}`;
    refuse(
      `Calendar: the shift of ${nameOf(day)} from ${timeOf(from)} to ${timeOf(from + hours)} overlaps ${other} from ${timeOf(next.from)}. ` +
        'Shorten the first, or start the second later.',
    );
  });
}

export function readCalendar(cells: Cells): Shifts {
  const byDay = new Map<number, Shift[]>();
  for (const { number, cells: row } of headedRows('Calendar', cells, CALENDAR_HEADERS)) {
    if (Object.values(row).every(isBlank)) continue;
    const place = `Calendar, row ${number}`;
    const day = readDay(place, row.Day);
    if (isBlank(row.Hours) && valueOf(row.Hours) !== 0 && !isBlank(row.From))
      refuse(`${place}: Hours is blank. Enter the hours of the shift, or 0 if the day is closed.`);
    const hours = readHours(place, row.Hours);
    if (hours > 24)
      refuse(`${place}, Hours: ${plain(hours)} is more than a day. Give each day a row of its own.`);
    const shift = hours > 0 ? [{ from: readFrom(place, row.From), hours }] : [];
    byDay.set(
      day,
      [...(byDay.get(day) ?? []), ...shift].sort((a, b) => a.from - b.from),
    );
  }
  if ([...byDay.values()].every(({ length }) => length === 0))
    refuse('Calendar: it has no working hours. Add a row for each shift, such as Monday, 06:00, 8.');

  const weekdays = WEEKDAYS.map((_, day) => byDay.get(day) ?? []);
  const dates = new Map([...byDay].filter(([day]) => day >= WEEKDAYS.length));
  const monday = dayNumber(ANY_YEAR, 1);
  const weekdayOf = (date: number): string => WEEKDAYS[(date - monday) % 7];
  WEEKDAYS.forEach((_, day) => requireApart({ weekdays, dates: new Map() }, monday + day, weekdayOf));
  for (const date of dates.keys())
    for (const day of [date - 1, date]) requireApart({ weekdays, dates }, day, spokenDate);
  return { weekdays, dates };
}
