// Dated orders, and the calendar that they run in. Dates are Excel's, with the time of day as a fraction.
import { dateParts, spokenDate } from './time/dates';

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
export const MINUTES_IN_A_DAY = 1440;

/** It belongs to the day on which it starts, and may pass midnight. */
export interface Shift {
  /** In hours after midnight. */
  readonly from: number;
  readonly hours: number;
}

/** No two shifts overlap, and each day's are in order. */
export interface Shifts {
  /** The usual week, from Monday. */
  readonly weekdays: readonly (readonly Shift[])[];
  /** By date. These replace the weekday's. */
  readonly dates: ReadonlyMap<number, readonly Shift[]>;
}

/** What a list says of an open order, but for its product and machine. */
export interface GivenOrder {
  /** Counted from 1 in the range or the file. */
  readonly row: number;
  readonly number?: string;
  readonly status?: 'released' | 'planned' | 'done' | 'cancelled';
  /** It has this or `due`, the day by whose end it must be finished. */
  readonly setupStarts?: number;
  readonly runStarts?: number;
  readonly end?: number;
  readonly due?: number;
  readonly made: number;
  /** Undefined where the list has no such column. */
  readonly bought?: number;
  /** Undefined where it has run on time: the list has no such column, or says "On time". */
  readonly done?: number;
}

export function shiftsOn({ weekdays, dates }: Shifts, date: number): readonly Shift[] {
  return dates.get(date) ?? weekdays[dateParts(date).weekday];
}

const twoDigits = (part: number): string => String(part).padStart(2, '0');

/** A moment as its date and a time such as "06:00". Its seconds are dropped, as Excel drops them. */
export function dateAndTime(moment: number): [date: number, time: string] {
  const minutes = Math.floor(Math.round(moment * MINUTES_IN_A_DAY * 60) / 60);
  const parts = [Math.floor(minutes / 60) % 24, minutes % 60];
  return [Math.floor(minutes / MINUTES_IN_A_DAY), parts.map(twoDigits).join(':')];
}

/** Such as "Mon 4 Jan". */
export function spokenDay(date: number, withYear = false): string {
  return `${WEEKDAYS[dateParts(date).weekday].slice(0, 3)} ${spokenDate(date, withYear)}`;
}

/** Such as "Mon 4 Jan 06:00". */
export function spokenMoment(moment: number): string {
  const [date, time] = dateAndTime(moment);
  return `${spokenDay(date)} ${time}`;
}

/** Such as "2027-01-04 06:00". */
export function isoMoment(moment: number): string {
  const [date, time] = dateAndTime(moment);
  const { year, month, day } = dateParts(date);
  return `${[year, month, day].map(twoDigits).join('-')} ${time}`;
}
