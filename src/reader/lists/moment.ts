// Dates and times of day, as Excel's numbers or as text. None has a time zone.
import { dayNumber } from '../../products/time/dates';
import { refuse } from '../../products/messages/fault';
import { quoted } from '../../products/messages/wording';
import { isBlank, textOf, valueOf } from '../cell';
import { Log } from '../log';
import { readDates, timeIn } from '../values/dates';

/** A number outside these years is some other figure. */
const [EARLIEST, LATEST] = [dayNumber(1990, 1), dayNumber(2200, 1)];

/** The date in a cell, with any time of day. NaN where it is none, or could be two, as 01/02/2027 could. */
export function momentIn(cell: unknown): number {
  const value = valueOf(cell);
  const day = (): number => readDates([cell], '', {}, new Log(), true)?.[0] ?? NaN;
  const moment = typeof value === 'number' ? value : day() + timeIn(cell);
  return moment >= EARLIEST && moment < LATEST ? moment : NaN;
}

/** `place` starts the message, as in "Start". */
export function readMoment(place: string, cell: unknown): number {
  const problem = isBlank(cell) ? 'it is blank' : `${quoted(textOf(cell))} is not a date, or could be two`;
  const advice = 'Enter one with the year first, such as 2027-01-04 or 2027-01-04 06:00.';
  return momentIn(cell) || refuse(`${place}: ${problem}. ${advice}`);
}
