/** Longest first. */
export const PERIODS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute'] as const;
export type Period = (typeof PERIODS)[number];

/** All that a header may state a time or a rate in. A plain day is a working day. */
export type StatedUnit = Period | 'second' | 'calendar day';

/** A unit of which a year holds as many as the plant works. */
export type CalendarUnit = 'hour' | 'day' | 'week';

/** How many working hours, days or weeks make a year, as far as the table says. */
export type Calendar = Readonly<Partial<Record<CalendarUnit, number>>>;

export const USUAL_WEEKS = 52;

/** Each unit as a count per year, or per working week, day or hour. */
export const COUNTS: Record<StatedUnit, readonly [number, CalendarUnit | 'year']> = {
  year: [1, 'year'],
  quarter: [4, 'year'],
  month: [12, 'year'],
  week: [1, 'week'],
  'calendar day': [365, 'year'],
  day: [1, 'day'],
  hour: [1, 'hour'],
  minute: [60, 'hour'],
  second: [3600, 'hour'],
};

/** How many of a unit make a period; NaN where the calendar does not say. */
export function countIn(period: StatedUnit, unit: StatedUnit, calendar: Calendar = {}): number {
  const [[ownCount, ownBasis], [count, basis]] = [COUNTS[unit], COUNTS[period]];
  if (ownBasis === basis) return ownCount / count;
  const { hour = NaN, day = NaN, week = USUAL_WEEKS } = calendar;
  const inYear = { year: 1, week, day, hour };
  return (ownCount * inYear[ownBasis]) / (count * inYear[basis]);
}

/** The power of Hours per year that countIn goes with: 1 for hours in a year, -1 for years in an hour, else 0. */
export function powerOfHours(period: StatedUnit, unit: StatedUnit): number {
  return Number(COUNTS[unit][1] === 'hour') - Number(COUNTS[period][1] === 'hour');
}
