// The dates of order lines. The whole column decides whether 01/02/2026 is in January or in February.
import { dayNumber } from '../../products/time/dates';
import { quoted } from '../../products/messages/wording';
import { isBlank, textOf, valueOf } from '../cell';
import { readDateText } from '../demand/date-text';
import { monthLanguage, type MonthOf } from '../demand/month-names';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { Log } from '../log';
import { partSubject, type Part } from './part';

const ORDERS = ['d/m/y', 'm/d/y'] as const;
const MOST_SAMPLED = 200;

/** A date under each order, or NaN. */
function readingsOf(cell: unknown, monthOf: MonthOf): number[] {
  const text = readDateText(String(valueOf(cell) ?? ''), monthOf);
  const dates = (text && !text.rest ? text.readings : []).flatMap(({ year, startIn }) =>
    year ? startIn(year) : [],
  );
  return [dates[0] ?? NaN, (text?.isOrderOpen ? dates[1] : dates[0]) ?? NaN];
}

/** Whether a column holds dates. A function sees only the number behind one, so those must be of recent years. */
export function holdsDates(cells: readonly unknown[]): boolean {
  const sample = cells.filter((cell) => !isBlank(cell)).slice(0, 20);
  const monthOf = monthLanguage(sample.map(textOf));
  const isRecent = (date: number): boolean => date >= dayNumber(2015, 1) && date < dayNumber(2040, 1);
  return sample.length > 0 && sample.every((cell) => readingsOf(cell, monthOf).some(isRecent));
}

/** Each row's date, or NaN where it has none. `label` is the column's name or its row in the mapping. */
export function readLineDates(part: Part, index: number, label: string, log: Log): number[] | undefined {
  const cells = part.rows.map((row) => part.grid.rows[row][index]);
  const distinct = [...new Set(cells.map(valueOf))];
  const step = Math.ceil(distinct.length / MOST_SAMPLED);
  const monthOf = monthLanguage(distinct.filter((_, i) => i % step === 0).map(textOf));
  // A date is far slower to read than to look up, and a time of day makes every cell differ.
  const known = new Map<unknown, number[]>();
  const readings = cells.map((cell) => {
    const value = valueOf(cell);
    const day =
      typeof value === 'number'
        ? Math.floor(value)
        : typeof value === 'string'
          ? value.replace(/[ T]\d\d?:\d\d.*/, '')
          : value;
    if (!known.has(day)) known.set(day, readingsOf(day, monthOf));
    return known.get(day)!;
  });

  const all = [...known.values()];
  const counts = ORDERS.map((_, order) => all.filter((dates) => dates[order]).length);
  const stated = ORDERS.findIndex((order) => label.toLowerCase().includes(order));
  if (stated < 0 && counts[0] === counts[1] && all.some(([first, second]) => first && first !== second)) {
    const example = textOf(cells[readings.findIndex(([first, second]) => first && first !== second)]);
    const offers = ORDERS.map((order, i) =>
      mapAs(`If the ${i ? 'month' : 'day'} is first`, `${FIELD.demandDate.header} (${order})`),
    );
    log.add(
      'Error',
      `${quoted(part.labels[index])} has dates such as ${example}, which may be day first or month first.`,
      partSubject(part, index),
      offers,
    );
    return undefined;
  }
  const order = stated >= 0 ? stated : Number(counts[1] > counts[0]);
  return readings.map((dates) => dates[order]);
}
