// Dates as Excel counts them: whole days, with no time zone.

const DAY_MS = 86_400_000;
/** Excel's number for 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** `month` counts from 1. A month or a day past its end runs on into the next. */
export function dayNumber(year: number, month: number, day = 1): number {
  return Date.UTC(year, month - 1, day) / DAY_MS + UNIX_EPOCH;
}

const asDate = (date: number): Date => new Date((Math.floor(date) - UNIX_EPOCH) * DAY_MS);

/** `weekday` is 0 for Monday and 6 for Sunday. */
export function dateParts(date: number): { year: number; month: number; day: number; weekday: number } {
  const utc = asDate(date);
  return {
    year: utc.getUTCFullYear(),
    month: utc.getUTCMonth() + 1,
    day: utc.getUTCDate(),
    weekday: (utc.getUTCDay() + 6) % 7,
  };
}

/** Such as "Jan". */
export function monthName(date: number): string {
  return asDate(date).toUTCString().slice(8, 11);
}

/** Such as "4 Jan 2027". */
export function spokenDate(date: number, withYear = true): string {
  const { year, day } = dateParts(date);
  return `${day} ${monthName(date)}${withYear ? ` ${year}` : ''}`;
}

/** The Monday of a week. The first of a year is the one with 4 January in it, as in ISO 8601. */
export function weekStart(year: number, week: number): number {
  const fourth = dayNumber(year, 1, 4);
  return fourth - dateParts(fourth).weekday + 7 * (week - 1);
}

/** Such as "2027-01-04". */
export const isoDate = (date: number): string => asDate(date).toISOString().slice(0, 10);
