// Dates and times of day, as Excel's numbers or as text. None has a time zone.
import { readDateText } from '../demand/date-text';
import { monthLanguage } from '../demand/month-names';
import { dayNumber } from '../../products/time/dates';
import { refuse } from '../../products/messages/fault';
import { quoted } from '../../products/messages/wording';
import { isBlank, textOf, valueOf } from '../cell';
import { clockHours } from '../values/dates';

/** A number outside these years is some other figure. */
const [EARLIEST, LATEST] = [dayNumber(1990, 1), dayNumber(2200, 1)];
const DATE_THEN_TIME = /^(.*?)(?:[ T,]+(\d\d?:.*))?$/;

/** NaN where the text could be two dates, as 01/02/2027 could. */
function dateIn(text: string): number {
  const found = readDateText(text, monthLanguage([text]));
  const dates = (found?.rest === '' ? found.readings : [])
    .map(({ kind, year, startIn }) => (kind === 'date' && year ? startIn(year) : NaN))
    .filter(Boolean);
  return new Set(dates).size === 1 ? dates[0] : NaN;
}

function momentInText(text: string): number {
  if (/^\d{5}(\.\d+)?$/.test(text)) return Number(text);
  const [, date, time] = DATE_THEN_TIME.exec(text)!;
  const hours = time ? clockHours(time) : 0;
  return hours <= 24 ? dateIn(date) + hours / 24 : NaN;
}

/** The date in a cell, with any time of day, or NaN. */
export function momentIn(cell: unknown): number {
  const value = valueOf(cell);
  const moment = typeof value === 'number' ? value : momentInText(textOf(cell));
  return moment >= EARLIEST && moment < LATEST ? moment : NaN;
}

/** `place` starts the message, as in "Start". */
export function readMoment(place: string, cell: unknown): number {
  const problem = isBlank(cell) ? 'it is blank' : `${quoted(textOf(cell))} is not a date, or could be two`;
  return (
    momentIn(cell) ||
    refuse(`${place}: ${problem}. Enter one with the year first, such as 2027-01-04 or 2027-01-04 06:00.`)
  );
}
