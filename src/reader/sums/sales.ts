// Sales lines, summed into a column for each period.
import { spokenDays } from '../../products/forecast';
import { largestBy, stepsOf } from '../../products/lists';
import { counted, quoted } from '../../products/messages/wording';
import type { DatedPeriod, Forecast } from '../../products/product-table';
import { dateParts, dayNumber, spokenDate } from '../../products/time/dates';
import type { StatedUnit } from '../../products/time/time-units';
import { textOf } from '../cell';
import { spokenPeriod } from '../demand/timeline';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { headerIn, readField } from '../headers/headers';
import { textAt } from '../layout/grid';
import { Log } from '../log';
import { skipIf } from '../mapping/filters';
import type { MappingRow } from '../mapping/mapping';
import { keyReader, partSubject, placeIn } from '../tables/part';
import type { Line, Lines, Sum } from './lines';

const MOST_PERIODS = 2000;
const MOST_SUMS = 3_000_000;
/** Fewer dates than this show nothing of where the lines begin and end. */
const FEWEST_DATES = 5;

/** The header of a date by which something is still to be done. */
export const DUE_HEADER = /\b(due|promised?|requested|needed|(need|ship|deliver) by)\b/i;

/** The first day of the period that a date is in, or of one some periods later. */
function periodStart(date: number, unit: StatedUnit, later = 0): number {
  if (unit === 'day') return date + later;
  const { year, month, weekday } = dateParts(date);
  if (unit === 'week') return date - weekday + 7 * later;
  return unit === 'quarter'
    ? dayNumber(year, month - ((month - 1) % 3) + 3 * later)
    : dayNumber(year, month + later);
}

/** The periods that some dates cover. A first or last month that they reach only in part is cut to that part. */
function periodsOver(days: readonly number[], stated?: StatedUnit): [StatedUnit, DatedPeriod[]] {
  const [first, last, gaps, unit] = [days[0], days.at(-1)!, stepsOf(days), stated ?? 'month'];
  const starts = [periodStart(first, unit)];
  while (starts.at(-1)! <= last) starts.push(periodStart(starts.at(-1)!, unit, 1));
  // A year's lines seldom begin on its first day.
  const isYear = periodStart(starts[0], 'month', 12) === starts.at(-1) && last - first > 330;
  const longest = Math.max(...gaps);
  const mayCut = !isYear && /month|quarter/.test(unit) && days.length >= FEWEST_DATES && longest < 28;
  const from = mayCut && first - starts[0] > longest ? first : starts[0];
  const to = mayCut && starts.at(-1)! - last > longest + 1 ? last + Math.min(...gaps) : starts.at(-1)!;
  const areWeekly = !isYear && gaps.includes(7) && gaps.length > 1 && gaps.every((gap) => gap % 7 === 0);
  const isPartOfOne = starts.length === 2 && to - from < starts[1] - starts[0];
  if (!stated && (areWeekly || isPartOfOne)) return periodsOver(days, 'week');
  const ends = [from, ...starts.slice(1, -1), to];
  return [unit, stepsOf(ends).map((length, i) => ({ start: ends[i], days: length }))];
}

/** A stretch with no lines counts as no demand. One mistyped year would spread the demand over all the years between. */
function checkGaps(
  { part, dated, lines }: Required<Lines>,
  days: number[],
  unit: StatedUnit,
  log: Log,
): void {
  const gaps = stepsOf(days);
  if (!gaps.length) return;
  const at = largestBy([...gaps.keys()], (i) => gaps[i]);
  const sides = [lines.filter(({ date }) => date <= days[at]), lines.filter(({ date }) => date > days[at])];
  const [few, many] = sides.sort((a, b) => a.length - b.length);
  const [{ row, date }] = few;
  const [start, end] = [periodStart(days[at], unit, 1), periodStart(days[at + 1], unit)];
  const subject = partSubject(part, dated.index, row);
  const isFar = gaps[at] > Math.max(180, days.at(-1)! - days[0] - gaps[at]);
  if (isFar && few.length <= Math.max(2, many.length / 20) && few.length * 2 <= many.length) {
    const skip = skipIf('Or to leave it out', part.scope, dated.label, textAt(part.grid, row, dated.index));
    const problem = `${placeIn(part, row)} is dated ${spokenDate(date)}, far from the other lines, and would spread the demand over the time between. Correct it.`;
    log.error(problem, subject, [!dated.arithmetic && skip]);
  } else if (end - start >= 28) {
    const problem = `No order line is dated ${spokenPeriod({ start, days: end - start }, true)}, which counts as no demand.`;
    log.warn(`${problem} Check the earliest and latest dates.`, subject);
  }
}

/** With the mapping's row for Demand that fits the sums, and where they came from. */
type SalesSum = Sum & { readonly row: MappingRow; readonly source: Forecast['lines'] };

export function salesSum(sold: Required<Lines>, log: Log): SalesSum | undefined {
  const { part, lines, quantity, dated } = sold;
  const subject = { ...partSubject(part, dated.index), ...(dated.from && { from: dated.from }) };
  const fail = (problem: string): undefined => void log.error(problem, subject);
  const days = [...new Set(lines.map(({ date }) => date))].sort((a, b) => a - b);
  if (!days.length)
    return fail(`${part.name} has no order line with a product, a date and a quantity. Check its columns.`);
  // Lines seldom fill whole calendar years, so a year is summed by its months.
  const named = [...dated.unit.periods, ...quantity.unit.periods];
  const stated = named.find((own) => /^(day|week|month|quarter)$/.test(own));
  const [unit, periods] = periodsOver(days, stated);
  checkGaps(sold, days, unit, log);
  if (log.hasErrors) return undefined;
  const products = new Set(part.rows.map(keyReader(part, part.key))).size;
  if (periods.length * products > MOST_SUMS || periods.length > MOST_PERIODS)
    return fail(
      `The order lines run from ${spokenDate(days[0])} to ${spokenDate(days.at(-1)!)}, which is too many ${unit}s. Check those dates, or use a longer period.`,
    );
  const placeOf = new Map(
    days.map((date) => [date, periods.findIndex(({ start, days }) => date < start + days)]),
  );
  log.note(`${counted(lines.length, 'order line')} summed by ${unit}.`, subject);
  const doubt = `${quoted(dated.label)} was read as the date of a sale, so its lines are averaged into a forecast.`;
  const when = 'If they are open customer orders, to be made by those dates';
  if (DUE_HEADER.test(dated.label)) log.warn(doubt, subject, [mapAs(when, FIELD.customerDue.header)]);

  const labels = periods.map((period) => `${headerIn(quantity)} ${spokenDays(period, true)}`);
  const ignored = part.mapping.flatMap(({ header, from }) => (header ? [] : textOf(from)));
  const kept = labels.filter((name) => !ignored.includes(name));
  const [label, from] =
    kept.length > 1 ? [headerIn(quantity), `${kept[0]}:${kept.at(-1)}`] : [headerIn(quantity, unit), kept[0]];
  const cellsOf = (own: readonly Line[]): number[] => {
    const sums = periods.map(() => 0);
    for (const { date, units } of own) sums[placeOf.get(date)!] += units;
    return sums;
  };
  const [column, counts] = [dated, quantity].map((one) => String(one.from ?? one.label));
  const row = { label, header: readField(label), from };
  const source = { last: days.at(-1)!, column, quantity: counts };
  return { lines, replaces: [quantity, dated], labels, cellsOf, row, source };
}
