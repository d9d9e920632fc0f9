// Numbers kept as text. Whether 1,234 is above a thousand is for the whole table to say: see decimal-mark.ts.
import { tidied } from '../cell';
import { CURRENCY } from '../headers/currency';

export type DecimalMark = '.' | ',';

/** For each table, the decimal mark to go by where no cell shows one. */
export type UsualMarks = readonly (DecimalMark | undefined)[];

/** A text's value under each decimal mark, or NaN where it is no number under that mark. */
export interface TextNumber extends Readonly<Record<DecimalMark, number>> {
  readonly isPercent: boolean;
  readonly currency?: string;
}

const DASH = /^[-\u2010-\u2015\u2212]+$/;
const ZERO: TextNumber = { '.': 0, ',': 0, isPercent: false };
const NO_NUMBER: TextNumber = { '.': NaN, ',': NaN, isPercent: false };
const CURRENCY_AT_AN_END = new RegExp(
  `(?<=^[-+( ]*)(?:${CURRENCY})(?:(?<=kr)\\.)?|(?:${CURRENCY})(?=[-) ]*$)`,
  'u',
);
const DIGITS: Record<DecimalMark, RegExp> = { '.': digitsPattern('.', ','), ',': digitsPattern(',', '.') };

/** Digits that are ungrouped, grouped in threes, or grouped the Indian way (1,23,456). */
function digitsPattern(mark: string, separator: string): RegExp {
  const inThrees = `[1-9]\\d{0,2}([${separator} '])\\d{3}(?:\\1\\d{3})*`;
  const indian = mark === '.' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  return new RegExp(`^(?=[${mark}]?\\d)(?:\\d*|${inThrees}${indian})(?:[${mark}]\\d*)?(?:e[-+]?\\d+)?$`);
}

/** Moves the decimal point rather than dividing, so that 7% is the very number that 0.07 is. */
export function timesPowerOfTen(value: number, power: number): number {
  const [digits, exponent = 0] = String(value).split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}

function valueUnder(mark: DecimalMark, digits: string): number {
  if (!DIGITS[mark].test(digits)) return NaN;
  return Number(mark === '.' ? digits.replace(/[, ']/g, '') : digits.replace(/[. ']/g, '').replace(',', '.'));
}

export function parseTextNumber(text: string): TextNumber {
  if (!text.trim()) return ZERO;
  if (text.length > 200 || /[a-z]{4}|^[a-z/]+$/i.test(text)) return NO_NUMBER;
  if (/^\d*[.,]?\d+$/.test(text))
    return { '.': valueUnder('.', text), ',': valueUnder(',', text), isPercent: false };
  let rest = tidied(
    text
      .replace(/[’‘`´]/g, "'")
      .replace(/[²³¹⁰-⁹]/g, '?')
      .normalize('NFKC'),
  )
    .toLowerCase()
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/[\u2212\u2013]/g, '-');
  if (!rest) return ZERO;
  const currency = CURRENCY_AT_AN_END.exec(rest)?.[0].replace('.', '');
  rest = rest.replace(CURRENCY_AT_AN_END, '').trim();
  const isPercent = /^%|%\)?$/.test(rest);
  if (isPercent) rest = rest.replace('%', '').trim();
  if (DASH.test(rest)) return ZERO;
  // Accounts write a negative in brackets and SAP puts its sign last, but 12,- is a whole amount.
  const [, ...negative] = /^(?:-(.*)|\((.*)\)|(.*\d) ?-)$/.exec(rest) ?? [];
  const digits = (negative.join('') || rest.replace(/^\+|(?<=[.,])-+$/g, '')).trim();
  const read = (mark: DecimalMark): number => {
    const size = isPercent ? timesPowerOfTen(valueUnder(mark, digits), -2) : valueUnder(mark, digits);
    return negative.length ? 0 - size : size;
  };
  return { '.': read('.'), ',': read(','), isPercent, currency };
}

/** Whether a text is a number under either decimal mark. A dash counts, as zero. */
export function isNumeric({ '.': point, ',': comma }: TextNumber): boolean {
  return !Number.isNaN(point) || !Number.isNaN(comma);
}

/** The value of a text that needs no table to settle it, or NaN: 1,200 could be two numbers. */
export function clearValue({ '.': point, ',': comma }: TextNumber): number {
  if (Number.isNaN(point)) return comma;
  return Number.isNaN(comma) || point === comma ? point : NaN;
}
