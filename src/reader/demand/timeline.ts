// Puts dated columns in order, and gives each its length.
import { ANY_YEAR } from '../../products/forecast';
import { leastBy, stepsOf, sumOf } from '../../products/lists';
import type { DatedPeriod } from '../../products/product-table';
import { dateParts, dayNumber, monthName, spokenDate } from '../../products/time/dates';
import type { StatedUnit } from '../../products/time/time-units';
import type { DateText, Dating } from './date-text';

/** What one column of demand covers: `count` of a unit, from a date if its header names one. */
export interface ColumnPeriod {
  readonly unit: StatedUnit;
  readonly count: number;
  readonly dates?: DatedPeriod & { readonly hasYear: boolean };
}

/** The weekday that a column is for, from 0 for Monday, or -1 where it is not for one known day. */
export function weekdayOf({ unit, dates }: ColumnPeriod): number {
  return unit === 'day' && dates?.hasYear ? dateParts(dates.start).weekday : -1;
}

export interface Timeline {
  /** In order of time. `at` is the place among the headers that were given. */
  readonly periods: readonly (Required<ColumnPeriod> & { readonly at: number })[];
  /** The stretches between them that no column covers. */
  readonly gaps: readonly DatedPeriod[];
}

interface Placed {
  readonly at: number;
  readonly kind: Dating['kind'];
  readonly start: number;
  /** Undefined for a date. */
  readonly days?: number;
}

/** A step this many times its neighbour's has a period missing in it. */
const DOUBLE = 1.8;
/** Columns for days may skip a weekend, and a holiday beside it. */
const LONGEST_BREAK = 4;

function monthsFrom(start: number, count: number): number {
  const { year, month } = dateParts(start);
  return dayNumber(year, month + count) - start;
}

const isFirst = (date: number): boolean => dateParts(date).day === 1;

function placed({ kind, startIn, endIn }: Dating, year: number, at: number): Placed {
  const start = startIn(year);
  const days = {
    date: undefined,
    week: 7,
    month: monthsFrom(start, 1),
    quarter: monthsFrom(start, 3),
    range: endIn && endIn(year) - start + 1,
  };
  return { at, kind, start, days: days[kind] };
}

/** A header with no year is in the one that puts it nearest to the header before it, or else all are in one. */
function inYears(datings: readonly Dating[], runsOn: boolean): Placed[] {
  const anchor = datings.find(({ year }) => year !== undefined);
  let year = anchor?.year ?? ANY_YEAR;
  let before = (anchor ?? datings[0]).startIn(year);
  return datings.map((dating, at) => {
    const distance = (other: number): number => Math.abs(dating.startIn(other) - before);
    const nearby = runsOn ? [year, year + 1, year - 1] : [year];
    year = dating.year ?? leastBy(nearby, distance);
    before = dating.startIn(year);
    return placed(dating, year, at);
  });
}

/** Dates on one day of each month, or on each month's last, name those months. */
function asMonths(dates: readonly Placed[]): Placed[] | undefined {
  const days = new Set(dates.map(({ start }) => (isFirst(start + 1) ? 0 : dateParts(start).day)));
  if (days.size > 1) return undefined;
  const starts = dates.map(({ start }) => start - dateParts(start).day + 1);
  const isQuarterly = starts.slice(1).every((start, i) => start - starts[i] >= monthsFrom(starts[i], 3));
  return dates.map(({ at }, i) => {
    const { year, month } = dateParts(starts[i]);
    const start = isQuarterly && days.has(0) ? dayNumber(year, month - 2) : starts[i];
    const [kind, months] = isQuarterly ? (['quarter', 3] as const) : (['month', 1] as const);
    return { at, kind, start, days: monthsFrom(start, months) };
  });
}

/** A date's period lasts until the next, unless that step is so long that one is missing. */
function withLengths(dates: readonly Placed[]): Placed[] {
  const steps = stepsOf(dates.map(({ start }) => start));
  const areWeeks = steps.every((step) => step % 7 === 0);
  const months = areWeeks ? undefined : asMonths(dates);
  if (months) return months;
  if (areWeeks && steps.every((step) => step === 28 || step === 35))
    return dates.map((date, i) => ({ ...date, days: steps[i] ?? steps[i - 3] ?? 91 - steps[0] - steps[1] }));
  const isMonth = (i: number): boolean =>
    !areWeeks && isFirst(dates[i].start) && (steps[i] ?? steps[i - 1]) >= 28;
  // The week before the first month may be cut short.
  const full = steps.map((step, i) => (isMonth(i + 1) && !isMonth(i) ? Infinity : step));
  const lengthOf = (i: number): number => {
    if (isMonth(i)) return monthsFrom(dates[i].start, 1);
    if (i === steps.length) return lengthOf(i - 1);
    const usual = i < steps.length - 1 ? Math.min(...full.slice(i + 1)) : lengthOf(i - 1);
    return steps[i] >= DOUBLE * usual || (steps[i] > 1 && steps[i] <= LONGEST_BREAK && steps[i - 1] === 1)
      ? Math.min(usual, steps[i - 1] ?? usual)
      : steps[i];
  };
  return dates.map((date, i) => ({ ...date, days: lengthOf(i) }));
}

function lengthIn(start: number, days: number): Pick<ColumnPeriod, 'unit' | 'count'> {
  if (isFirst(start) && days === monthsFrom(start, 1) && days !== 28) return { unit: 'month', count: 1 };
  if (isFirst(start) && days === monthsFrom(start, 3)) return { unit: 'quarter', count: 1 };
  return days === 1 ? { unit: 'day', count: 1 } : { unit: 'week', count: days / 7 };
}

/** Whether shorter periods cover most of one, as months do their quarter's subtotal. */
function isSubtotal(one: Placed, all: readonly Placed[], anyYear: boolean): boolean {
  const end = one.start + one.days!;
  const within = ({ start }: Placed): boolean =>
    (anyYear ? [-730, -365, 0, 365, 730] : [0]).some(
      (shift) => start + shift >= one.start - 1 && start + shift < end - 1,
    );
  const covered = all.filter((other) => other.days! * 2 < one.days! && within(other));
  return 2 * sumOf(covered, ({ days }) => days!) > one.days!;
}

function timelineIn(datings: readonly Dating[], runsOn: boolean): Timeline | undefined {
  const sorted = inYears(datings, runsOn).sort((a, b) => a.start - b.start);
  if (sorted.some(({ start, days = 1 }) => Number.isNaN(start) || !(days > 0))) return undefined;
  const dates = sorted.filter(({ kind }) => kind === 'date');
  const different = new Set(dates.map(({ start }) => start)).size;
  if (dates.length && different < Math.max(FEWEST_PERIODS, dates.length)) return undefined;
  const all = [...sorted.filter(({ kind }) => kind !== 'date'), ...(dates.length ? withLengths(dates) : [])];
  const isPeriod = (one: Placed): boolean =>
    !/month|quarter/.test(one.kind) || !isSubtotal(one, all, one.kind === 'quarter' && !datings[one.at].year);
  const kept = all.filter(isPeriod).sort((a, b) => a.start - b.start);
  const hasYear = datings.some(({ year }) => year !== undefined);
  const isInWeeks = kept.every(({ days }) => days! % 7 === 0) && kept.some(({ kind }) => kind !== 'month');
  const gaps: DatedPeriod[] = [];
  const periods = [];
  for (const [i, { at, start, days = 0 }] of kept.entries()) {
    const next = kept[i + 1];
    const between = next ? next.start - start - days : 0;
    if (next && -between >= Math.min(days, next.days!)) return undefined;
    const isGap = days === 1 ? between > LONGEST_BREAK : between >= 0.8 * Math.min(days, next?.days ?? days);
    // Weeks with no year cannot show whether it had a 53rd.
    if (isGap && (hasYear || days !== 7 || between > 7 || dateParts(start).month < 12))
      gaps.push({ start: start + days, days: between });
    const isFebruary = !isInWeeks && days === 28 && days === monthsFrom(start, 1);
    const length = isFebruary ? { unit: 'month' as const, count: 1 } : lengthIn(start, days);
    periods.push({ at, ...length, dates: { start, days: isGap ? days : days + between, hasYear } });
  }
  const missing = sumOf(gaps, ({ days }) => days);
  return missing > sumOf(periods, ({ dates }) => dates.days) ? undefined : { periods, gaps };
}

export const FEWEST_PERIODS = 3;

/** The ways in which some headers make a run of periods with fewest gaps: none, one, or day first and month first. */
export function timelinesOf(texts: readonly DateText[]): Timeline[] {
  const fewestGaps = (options: readonly (Timeline | undefined)[]): Timeline[] => {
    const found = options.filter((option) => option !== undefined);
    return found.filter(({ gaps }) => found.every((other) => gaps.length <= other.gaps.length));
  };
  const read = (choice: number): Timeline | undefined => {
    const datings = texts.map(({ readings }) => readings[choice] ?? readings[0]);
    return fewestGaps([true, false].map((runsOn) => timelineIn(datings, runsOn)))[0];
  };
  const options = fewestGaps([0, 1].map(read));
  const differ = options.length > 1 && options[0].periods[0].unit !== options[1].periods[0].unit;
  return differ && texts.some(({ isOrderOpen }) => isOrderOpen) ? options : options.slice(0, 1);
}

/** Such as "Mar 2026", or the first and last day. */
export function spokenPeriod({ start, days }: DatedPeriod, withYear: boolean): string {
  const last = start + days - 1;
  const [first, second] = [start, last].map((date) => dateParts(date).year);
  if (!isFirst(start) || !isFirst(last + 1))
    return `${spokenDate(start, withYear && first !== second)} to ${spokenDate(last, withYear)}`;
  const end = `${monthName(last)}${withYear ? ` ${second}` : ''}`;
  return days <= 31 ? end : `${monthName(start)}${withYear && first !== second ? ` ${first}` : ''} to ${end}`;
}
