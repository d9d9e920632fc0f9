// The names of months and weekdays in the languages of planning systems' exports, from Intl.
import { largestBy, leastBy } from '../../products/lists';
import { cached } from '../headers/cache';

const LANGUAGES = 'de fr es it pt nl sv da nb fi pl cs sk hu ro tr ru uk el bg id'.split(' ');
const SHORTEST = 3;

/** A word's month from 1 to 12, or 0. */
export type MonthOf = (word: string) => number;

/** In lower case and without accents, which exports often drop. */
export const plainLetters = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/(?<=[\p{sc=Latn}\p{sc=Grek}])\p{M}/gu, '')
    .normalize();

/** Each month's name by itself and within a date, long and short. */
function namesIn(language: string): string[][] {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [{ month }, { month, day: 'numeric' as const }].map(
      (parts) => new Intl.DateTimeFormat(language, { ...parts, timeZone: 'UTC' }),
    ),
  );
  return Array.from({ length: 12 }, (_, month) =>
    formats.flatMap((format) =>
      format
        .formatToParts(Date.UTC(2001, month))
        .flatMap(({ type, value }) => (type === 'month' ? plainLetters(value).replace('.', '') : [])),
    ),
  );
}

/** A name may be cut short anywhere, or lose its vowels, as März does in "Mrz". */
const monthsIn = cached((language): MonthOf => {
  const months = namesIn(language);
  const find = cached((word) => {
    const isShortFor = (name: string): boolean =>
      name.startsWith(word) || (language !== 'en' && name.replace(/(?<!^)[aeiou]/g, '') === word);
    const fitting = months.flatMap((names, month) => (names.some(isShortFor) ? month + 1 : []));
    // Czech June starts its July, so a whole name comes first.
    return fitting.length === 1 ? fitting[0] : months.findIndex((names) => names.includes(word)) + 1;
  });
  return (word) => (word.length >= SHORTEST && find(word)) || 0;
});

/** Headers of months are alike but for one short word, so others need not wait for twenty languages to load. */
function mayBeMonths(texts: readonly string[]): boolean {
  return texts.filter((text) => /\p{L}{3}/u.test(text) && text.length < 30).length >= 3;
}

/** The one language that names most months in some texts, so that "Out" beside English months is no October. */
export function monthLanguage(texts: readonly string[], areDates = false): MonthOf {
  const words = [...new Set(texts.flatMap((text) => plainLetters(text).match(/\p{L}{3,}/gu) ?? []))];
  const countIn = (monthOf: MonthOf): number => new Set(words.map(monthOf).filter(Boolean)).size;
  const english = monthsIn('en')!;
  if (countIn(english) === 12 || !(areDates ? words.some((word) => !english(word)) : mayBeMonths(texts)))
    return english;
  return largestBy([english, ...LANGUAGES.map((language) => monthsIn(language)!)], countIn);
}

const weekdays = cached((language) => {
  const formats = (['long', 'short'] as const).map(
    (weekday) => new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' }),
  );
  // 1 January 2001 is a Monday.
  return Array.from({ length: 7 }, (_, day) =>
    formats.map((format) => plainLetters(format.format(Date.UTC(2001, 0, 1 + day))).replace(/\.|-feira/, '')),
  );
});

/** Gives a word's weekday from 0 for Monday, or -1, in the one language that knows most of some words. */
export function weekdayLanguage(words: readonly string[]): (word: string) => number {
  const dayIn = (language: string, word: string): number => {
    const fits = (name: string): boolean => name === word || (word.length > 1 && name.startsWith(word));
    const days = weekdays(language)!.flatMap((names, day) => (names.some(fits) ? day : []));
    return days.length === 1 ? days[0] : -1;
  };
  const missed = (language: string): number =>
    words.filter((word) => dayIn(language, plainLetters(word)) < 0).length;
  const best = missed('en') ? leastBy(['en', ...LANGUAGES, 'zh', 'ja', 'ko'], missed) : 'en';
  return (word) => dayIn(best, plainLetters(word));
}
