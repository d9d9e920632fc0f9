// The date or the period that a header or a cell names, in any of the usual spellings.
import { dateParts, dayNumber, spokenDate, weekStart } from '../../products/time/dates';
import { monthLanguage, plainLetters, type MonthOf } from './month-names';

/** A `date` starts a period whose length only its neighbours show. A `range` names its last day too. */
export interface Dating {
  readonly kind: 'date' | 'week' | 'month' | 'quarter' | 'range';
  /** Undefined where it names none. */
  readonly year?: number;
  /** Its first day, if it were in a year. NaN for a date that does not exist. */
  readonly startIn: (year: number) => number;
  readonly endIn?: (year: number) => number;
}

export interface DateText {
  /** The likelier reading, then any other: 01/02/2026 has two, and so has Jan-26. */
  readonly readings: readonly Dating[];
  /** Whether those are day first and month first. */
  readonly isOrderOpen: boolean;
  /** The text that is left. */
  readonly rest: string;
}

type Year = number | undefined;

const fullYear = (year: Year): Year => (year !== undefined && year < 100 ? 2000 + year : year);

function date(year: Year, month: number, day: number): Dating {
  const startIn = (inYear: number): number => {
    const start = dayNumber(inYear, month, day);
    return dateParts(start).month === month ? start : NaN;
  };
  return { kind: 'date', year: fullYear(year), startIn };
}

const month = (year: Year, number: number): Dating => ({ ...date(year, number, 1), kind: 'month' });

function week(year: Year, number: number): Dating {
  const startIn = (inYear: number): number => (number >= 1 && number <= 53 ? weekStart(inYear, number) : NaN);
  return { kind: 'week', year: fullYear(year), startIn };
}

/** Two digits beside a month are its year if they can be a recent one, and else its day. */
const EARLIEST_YEAR = 15;
const monthOrDay = (number: number, digits: number): Dating[] => [
  ...(digits >= EARLIEST_YEAR ? [month(digits, number)] : []),
  date(undefined, number, digits),
];

const ofSerial = (serial: number): Dating => {
  const { year, month, day } = dateParts(serial);
  return date(year, month, day);
};

/** The number behind a date as people write it, such as "1 Jan 2026". Any other text stays as it is. */
export const spelledOut = (text: string): string =>
  /^[345]\d{4}$/.test(text) ? spokenDate(Number(text)) : text;

/** In these, N is a number of one or two digits, Y a year of four, and M a month's name. The first to match counts. */
const FORMS: readonly [string, (...parts: number[]) => Dating[], isOrderOpen?: boolean][] = [
  ['Y ?[-/.年년] ?N ?[-/.月월] ?N[日일]?', (y, m, d) => [date(y, m, d)]],
  ['Y([01]\\d)([0-3]\\d)', (y, m, d) => [date(y, m, d)]],
  ['N[-/.] ?N[-/.] ?(?:20)?(\\d\\d)', (a, b, y) => [date(y, b, a), date(y, a, b)], true],
  ['N(?:st|nd|rd|th|\\.)?[- /]?(?:de )?M[- /,]*(?:de )?(?:20)?(\\d\\d)', (d, m, y) => [date(y, m, d)]],
  ['M[- ]N(?:st|nd|rd|th)?[-, ]+Y', (m, d, y) => [date(y, m, d)]],
  ['Y[-/ ]M[-/ ]N', (y, m, d) => [date(y, m, d)]],
  ['Y(?:[-/._]| ?[年년] ?|[- ]?m)N[月월]?', (y, m) => [month(y, m)]],
  ['Y([01]\\d)', (y, m) => [month(y, m)]],
  [
    "(?:Y[- ]?)?(?:week|wk|[ck]?w|sem(?:ana|aine)?)[ .-]?N(?:[-/. '’]+(?:20)?(\\d\\d))?",
    (y, w, later) => [week(y ?? later, w)],
  ],
  [
    "(?:Y[- ]?)?q(?:tr)? ?([1-4])(?:[-/ '’]*(?:20)?(\\d\\d))?",
    (y, q, later) => [{ ...month(y ?? later, 3 * q - 2), kind: 'quarter' }],
  ],
  ['m?N[-/.]Y', (m, y) => [month(y, m)]],
  ['Y[-. ]*M', (y, m) => [month(y, m)]],
  ["M[-/ '’]*(?:de )?Y", (m, y) => [month(y, m)]],
  ["M[-/ '’]*N", monthOrDay],
  ['N\\.?[- /]?M', (digits, m) => monthOrDay(m, digits)],
  ['M', (m) => [month(undefined, m)]],
  ['N[月월]', (m) => [month(undefined, m)]],
  ['([01]\\d)[/.-]([23]\\d)', monthOrDay],
  // Excel gives a function the number behind a date.
  ['([345]\\d{4})(?:\\.\\d+)?', (serial) => [ofSerial(serial)]],
];

const PARTS: Record<string, string> = { N: '(\\d\\d?)', Y: '(20\\d\\d)', M: '§(\\d+)§\\.?' };
const PATTERNS = FORMS.map(
  ([form]) => new RegExp(`(?<![a-z\\d§])${form.replace(/[NYM]/g, (part) => PARTS[part])}(?![a-z\\d])`),
);
const TIME_OF_DAY = /(?<=\d)[ t,]+\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)? ?(z|utc|[+-]\d\d:?\d\d)?/;
const WEEK_ENDING = /\b(w\/e|we|(week|wk) end(ing)?)\b/;

const trimmed = (text: string): string =>
  text
    .replace(/\(\s*\)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s\-_,:.]+|[\s\-_,:.]+$/g, '');

function readOne(text: string): DateText | undefined {
  for (const [i, pattern] of PATTERNS.entries()) {
    const [dated, ...parts] = pattern.exec(text) ?? [];
    if (!dated) continue;
    const [, read, isOrderOpen = false] = FORMS[i];
    const readings = read(...(parts.map((part) => part && Number(part)) as number[]));
    // A year may stand apart, as in "2026 Forecast Jan".
    const [apart = '', year] =
      (readings[0].year === undefined && /(?<![a-z\d] ?)\b(20\d\d)\b/.exec(text)) || [];
    return {
      readings: year ? readings.map((reading) => ({ ...reading, year: Number(year) })) : readings,
      isOrderOpen,
      rest: trimmed(text.replace(dated, ' ').replace(apart, '')),
    };
  }
  return undefined;
}

function readRange(text: string): DateText | undefined {
  const ends = text.split(/ (?:to|-|–) /);
  const [first, last] = ends.length === 2 ? ends.map(readOne) : [];
  if (!first || !last) return undefined;
  const [starts, stops] = [first, last].map(({ readings }) => readings.filter(({ kind }) => kind === 'date'));
  if (!starts.length || starts.length !== stops.length) return undefined;
  const readings = starts.map(({ year, startIn }, i): Dating => {
    const stop = stops[i];
    const endIn = (inYear: number): number => {
      const end = stop.startIn(stop.year ?? inYear);
      return end < startIn(inYear) ? stop.startIn(inYear + 1) : end;
    };
    return { kind: 'range', year: year ?? stop.year, startIn, endIn };
  });
  return { readings, isOrderOpen: first.isOrderOpen, rest: trimmed(`${first.rest} ${last.rest}`) };
}

export function readDateText(typed: string, monthOf: MonthOf): DateText | undefined {
  if (typed.length > 80) return undefined;
  const text = plainLetters(typed.normalize('NFKC'))
    .replaceAll('_', ' ')
    .replace(TIME_OF_DAY, '')
    .replace(/\p{L}+/gu, (word) => (monthOf(word) ? `§${monthOf(word)}§` : word));
  const found = readRange(text) ?? readOne(text);
  if (!found || !WEEK_ENDING.test(found.rest)) return found;
  const asWeek = (end: Dating): Dating => ({
    ...end,
    kind: 'week',
    startIn: (year) => end.startIn(year) - 6,
  });
  return {
    ...found,
    readings: found.readings.map(asWeek),
    rest: trimmed(found.rest.replace(WEEK_ENDING, '')),
  };
}

const YEAR_AND_NUMBER =
  /(?<![\w./-])(?<!(?:w|wk|week|sem) )(?:(20\d\d)[-./ ]?(\d\d?)|(\d\d?)[-./](20\d\d))(?![\w./-])/i;

/** Rewrites 202701 and 01.2027 as weeks, where the mapping says that they are, or one is past any month. */
export function asWeeks(texts: readonly string[], isStated: boolean): string[] {
  // 2026-27 is a financial year, and 202713 a thirteenth period.
  const isWeek = (text: string): boolean =>
    /(?<!\d)(20\d\d(1[4-9]|[2-5]\d)|(1[4-9]|[2-5]\d)[./]20\d\d)$/.test(YEAR_AND_NUMBER.exec(text)?.[0] ?? '');
  if (!isStated && !texts.some(isWeek)) return [...texts];
  return texts.map((text) => text.replace(YEAR_AND_NUMBER, '$1$4-W$2$3'));
}

/** Every recalculation reads the same headers again. */
let last: { labels: readonly string[]; texts: (DateText | undefined)[] } = { labels: [], texts: [] };

/** What each of some headers names, read in one language. */
export function readDateTexts(labels: readonly string[]): (DateText | undefined)[] {
  if (labels.length === last.labels.length && labels.every((label, i) => label === last.labels[i]))
    return last.texts;
  const monthOf = monthLanguage(labels);
  last = { labels: [...labels], texts: asWeeks(labels, false).map((label) => readDateText(label, monthOf)) };
  return last.texts;
}
