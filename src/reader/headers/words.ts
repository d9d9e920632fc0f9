import { SYNONYMS } from '../../products/catalogue';

export const STANDS_FOR = new Map(
  Object.entries(SYNONYMS).flatMap(([word, others]) => others.map((other) => [other, word] as const)),
);

/** Spellings that would otherwise fall apart into words with other meanings. */
const REWRITES: readonly [RegExp, string][] = [
  [/\be ?[[(]x_?i?[\])]/g, 'ex'],
  [/\b(set|change|in|non)[- _]?(up|over|house|conforming)/g, '$1$2'],
  [/\bcal(endar|\.)? ?days?\b/g, ' calendarday '],
  [/\bp\. ?a\b\.?/g, ' per year '],
  [/\b0 ?(-|–|to) ?100\b|\bper ?cent(age)?\b|\bpct\b/g, '%'],
  [/(?<=% ?|points |fraction )of (unit )?(cost|value)/g, ' ofcost'],
  [/\[?\bh+\]?:mm(:ss)?\b/g, ' clockhour '],
  [/\bm+:ss\b/g, ' clockminute '],
  [/\b0 ?(-|–|to) ?1\b|\b(fy ?)?20\d\d(\/\d\d)?\b|\bfy ?\d\d\b|[[(]\d[\])]/g, ' '],
  [/(\d)[,.' ](?=000)/g, '$1'],
  [/00['’]?s\b/g, '00'],
  [/\b(us|nt|hk)\$/g, '$'],
  [/\b([kmt])(usd|eur|gbp|chf|sek)\b/g, '$2 $1'],
];

export interface Word {
  /** As typed, in lower case. */
  readonly typed: string;
  /** In the singular, and as the catalogue says it. */
  readonly text: string;
  readonly inBrackets: boolean;
}

/** The words, numbers and signs of a header. */
export function wordsOf(header: string): Word[] {
  let text = header.normalize('NFKC').toLowerCase().replaceAll('_', ' ');
  for (const [pattern, replacement] of REWRITES) text = text.replace(pattern, replacement);
  const words: Word[] = [];
  let depth = 0;
  for (const typed of text.match(/\p{L}+|\d+|[%‰/()[\]\p{Sc}]/gu) ?? []) {
    if ('(['.includes(typed)) depth++;
    else if (')]'.includes(typed)) depth--;
    else {
      const singular = typed === '/' ? 'per' : typed.replace(/(?<=\p{L}[^s])s$/u, '');
      words.push({ typed, text: STANDS_FOR.get(singular) ?? singular, inBrackets: depth > 0 });
    }
  }
  return words;
}

export const textsOf = (header: string): string[] => wordsOf(header).map(({ text }) => text);

/** "SetupCost" as "Setup Cost". */
export const spaced = (header: string): string => header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
