// A column of dates. All of it decides whether 01/02/2026 is in January or in February.
import { quoted } from '../../products/messages/wording';
import { dateParts, dayNumber } from '../../products/time/dates';
import { isBlank, isRich, textOf, valueOf } from '../cell';
import { asWeeks, readDateText } from '../demand/date-text';
import { monthLanguage, weekdayLanguage } from '../demand/month-names';
import { mapAs } from '../fixes';
import { Log, type FindingSubject } from '../log';

const ORDERS = ['d/m/y', 'm/d/y'] as const;
const MOST_SAMPLED = 200;
const TIME_OF_DAY = /[ T,]+(\d\d?:\d\d.*)/;

/** A date is far slower to read than to look up, and a time of day makes every cell differ. */
function dayText(cell: unknown): string {
  // A file's dates come with their text, which is right for either of Excel's date systems.
  const value = (isRich(cell) && cell.text) || valueOf(cell);
  if (typeof value === 'number' && value > 100) return String(Math.floor(value));
  return value ? String(value).replace(TIME_OF_DAY, '') : '';
}

/** Each text's date under each order, or NaN. A weekday may stand beside it. With `areDays`, a month is no date. */
function readingsOf(texts: readonly string[], areWeeks = false, areDays = false): number[][] {
  const sample = texts.filter((_, i) => i % Math.ceil(texts.length / MOST_SAMPLED) === 0);
  const monthOf = monthLanguage(sample, true);
  return asWeeks(texts, areWeeks).map((typed) => {
    const { readings = [], rest, isOrderOpen } = readDateText(typed, monthOf) ?? {};
    const isWhole = !rest || weekdayLanguage([rest])(rest) >= 0;
    const dates = readings.flatMap(({ kind, year, startIn }) =>
      isWhole && year && (!areDays || kind === 'date') ? startIn(year) : [],
    );
    return [dates[0] ?? NaN, dates[Number(isOrderOpen)] ?? NaN];
  });
}

/** Whether a column holds dates. A function sees only the number behind one, so those must be of recent years. */
export function holdsDates(cells: readonly unknown[]): boolean {
  const sample = cells.filter((cell) => !isBlank(cell)).slice(0, 20);
  const isRecent = (date: number): boolean => date >= dayNumber(2015, 1) && date < dayNumber(2040, 1);
  const dated = readingsOf(sample.map(dayText)).filter((dates) => dates.some(isRecent));
  // One may be a total's label, or mistyped.
  return dated.length > 0 && dated.length >= sample.length - Number(sample.length > 4);
}

/** Each cell's day, or NaN. `label` is the left side of the column's row in a mapping, which may state the order. */
export function readDates(
  cells: readonly unknown[],
  label: string,
  subject: FindingSubject,
  log: Log,
  areDays = false,
): number[] | undefined {
  const days = cells.map(dayText);
  const texts = [...new Set(days)];
  const readings = readingsOf(texts, /\(.*week/i.test(label), areDays);
  const counts = ORDERS.map((_, order) => readings.filter((dates) => dates[order]).length);
  const stated = ORDERS.findIndex((order) => label.toLowerCase().includes(order));
  // Where the month comes first, dates are not written with points.
  const open = texts.find(
    (text, i) => readings[i][0] && readings[i][0] !== readings[i][1] && !/\d\. ?\d/.test(text),
  );
  if (stated < 0 && counts[0] === counts[1] && open) {
    const left = (order: string): string =>
      label.endsWith(')') ? `${label.slice(0, -1)} ${order})` : `${label} (${order})`;
    const offers = ORDERS.map((order, i) => mapAs(`If the ${i ? 'month' : 'day'} is first`, left(order)));
    // The likelier comes first: a monthly list has one day of the month.
    const isMonthly =
      new Set(readings.flatMap(([, date]) => (date ? dateParts(date).day : []))).size === 1 && counts[1] > 2;
    const problem = `${quoted(subject.column ?? '')} has dates such as ${open}, which may be day first or month first.`;
    log.error(problem, subject, isMonthly ? offers.reverse() : offers);
    return undefined;
  }
  const order = stated >= 0 ? stated : Number(counts[1] > counts[0]);
  const dateOf = new Map(texts.map((text, i) => [text, readings[i][order]]));
  return days.map((text) => dateOf.get(text)!);
}

const CLOCK = /^(\d\d?)(?:[:h](\d\d)(?::(\d\d(?:\.\d+)?))?)? ?(?:([ap])\.?m\.?|uhr|h)?$/i;

/** The hours after midnight in a text such as "6:30" or "2 pm", or NaN. */
export function clockHours(text: string): number {
  const [, hour, minute = '0', second = '0', half] = CLOCK.exec(text) ?? [];
  if (Number(minute) > 59 || Number(second) >= 60 || (half && Number(hour) > 12)) return NaN;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return hours + Number(minute) / 60 + Number(second) / 3600;
}

/** The time of day in a date's cell, as a part of a day: 0 with none, and NaN where it is no time. */
export function timeIn(cell: unknown): number {
  const value = valueOf(cell);
  if (typeof value === 'number' || /^\d{5}\.\d+$/.test(textOf(cell))) return Number(value) % 1;
  const hours = clockHours(TIME_OF_DAY.exec(textOf(cell))?.[1] ?? '0');
  return hours <= 24 ? hours / 24 : NaN;
}
