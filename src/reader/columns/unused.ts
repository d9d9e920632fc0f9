// Every column of figures or codes is read, ignored by the mapping, or warned of. No list of headers could be whole.
import { leastBy } from '../../products/lists';
import { plain, quoted, shortened } from '../../products/messages/wording';
import { isNumberLike, textOf } from '../cell';
import { ignoreIf, type Offer } from '../fixes';
import { unitIn } from '../headers/units';
import { Log, type FindingSubject } from '../log';
import { filterOf, MOST_CODES, skipIf } from '../mapping/filters';

const MOST_LOOKED_AT = 5000;

const LONGEST_CODE = 20;
const SAMPLES = 3;
const PROSE_HEADER = /descr|name|note|comment|remark|text/i;

const filledTexts = (cells: readonly unknown[]): string[] =>
  cells.slice(0, MOST_LOOKED_AT).map(textOf).filter(Boolean);

/** A column's first few different values. A time or a share that was calculated has more digits than there is room for. */
export function samplesOf(cells: readonly unknown[]): string[] {
  const texts = [...new Set(filledTexts(cells))].slice(0, SAMPLES);
  return texts.map((text) => (/^\d+\.\d{7,}$/.test(text) ? plain(Number(text)) : text));
}

/** Names and descriptions are neither. One unit of measure throughout is just the unit. */
export function contentOf(cells: readonly unknown[], label = ''): 'numbers' | 'codes' | undefined {
  const texts = filledTexts(cells);
  const numbers = texts.filter((text) => isNumberLike(text) || /^0[.,0]*$/.test(text));
  const isProse = PROSE_HEADER.test(label);
  if (2 * numbers.length > texts.length) return texts.some(isNumberLike) && !isProse ? 'numbers' : undefined;
  const codes = [...new Set(texts)];
  if (!codes.length || codes.length > MOST_CODES || (isProse && !/line|machine|plant|site/i.test(label)))
    return undefined;
  const { quantity, currency } = unitIn(codes[0]);
  const isOneUnit = codes.length === 1 && (quantity || currency || /^(m|st|stk|nos?)$/i.test(codes[0]));
  const areShort = codes.every((code) => code.length <= LONGEST_CODE && code.split(' ').length <= 3);
  const areCodes = codes.length < texts.length || codes.every((code) => code.length <= 2);
  return areShort && areCodes && !isOneUnit ? 'codes' : undefined;
}

const LEFT_OUT = /cancel|reject|block|hold|void|quarant|scrap|damag|expired|closed|deleted|storn|gesperrt/i;

/**
 * Returns whether the column was worth a warning. `why` follows its name, and `guess` is its likely meaning.
 * `summedIn` is its table, if that is summed: a column of a few codes may then mark rows that do not count.
 */
export function reportUnused(
  cells: readonly unknown[],
  subject: FindingSubject,
  log: Log,
  { why = 'is not read', guess, summedIn }: { why?: string; guess?: Offer; summedIn?: string },
): boolean {
  const from = String(subject.from);
  const found = summedIn && !guess && !PROSE_HEADER.test(from) ? filterOf(summedIn, from, cells) : undefined;
  const codes = found?.codes.filter(({ code }) => code) ?? [];
  const odd = codes.find(({ code }) => LEFT_OUT.test(code));
  const areCodes =
    codes.every(({ code }) => !/^\D*[\d, ]+[.,]\d+\D*$/.test(code)) && (odd ?? codes.length < cells.length);
  const filter = found && found.codes.length > 1 && areCodes ? found : undefined;
  if (!filter && !contentOf(cells, guess ? '' : subject.column)) return false;
  const samples = filter ? codes.map(({ code }) => code) : samplesOf(cells);
  const shown = samples.slice(0, 5).map((text) => shortened(text, 14));
  const name = subject.column ? quoted(shortened(from, 40)) : `With no header, ${from}`;
  const advice = guess ? '.' : '. If it matters, map it as the input that it is.';
  const problem = `${name} ${why}. It holds ${shown.join(', ')}${samples.length > 5 ? ' and more' : ''}${filter ? ', and every row was summed.' : advice}`;
  const rarest = filter && (odd ?? leastBy(codes, ({ rows }) => rows));
  const offers = [
    guess,
    rarest && skipIf('To leave some out', filter.table, from, rarest.code),
    ignoreIf('If it changes no figure'),
  ];
  log.warn(problem, { ...subject, unused: { from, samples: samples.slice(0, SAMPLES) }, filter }, offers);
  return true;
}
