// Dates and times of day, as Excel's numbers or as text. None has a time zone.
import { readDateText } from '../demand/date-text';
import { monthLanguage } from '../demand/month-names';
import { dayNumber } from '../../products/time/dates';
import { refuse } from '../../products/messages/fault';
import { quoted } from '../../products/messages/wording';
import { isBlank, textOf, valueOf } from '../cell';

/** A number outside these years is some other figure. */
const [EARLIEST, LATEST] = [dayNumber(1990, 1), dayNumber(2200, 1)];
const CLOCK = /^(\d\d?)(?:[:h](\d\d)(?::(\d\d))?)? ?(?:([ap])\.?m\.?)?$/i;
const DATE_THEN_TIME = /^(.*?)(?:[ T,]+(\d\d?:.*))?$/;

/** The hours after midnight in a text such as "6:30" or "2 pm", or NaN. */
export function clockHours(text: string): number {
  const [, hour, minute = '0', second = '0', half] = CLOCK.exec(text) ?? [];
  if (Number(minute) > 59 || Number(second) > 59 || (half && Number(hour) > 12)) return NaN;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return hours + Number(minute) / 60 + Number(second) / 3600;
}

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
