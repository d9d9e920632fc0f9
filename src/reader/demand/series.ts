// What a dated column holds, by the words beside its date.
import { textOf } from '../cell';
import { FIELD } from '../headers/fields';
import { readField, readHeader, type Header } from '../headers/headers';
import { unitIn } from '../headers/units';
import { labelledNumbersIn } from '../mapping/labelled-numbers';
import { readDateTexts, type DateText } from './date-text';

const RUNNING = /\b(cum(ulative|ulated|ul)?|running( total)?|ytd)\b/g;
const MONEY = /\b(amount|amt|value|revenue|turnover|price|cost|net sales)\b/;
const OF_DEMAND =
  /\b(actuals?|act|fcst|fct|fc|plan|orders?|shipped|sold|w\/c|wc|(week|wk)( of| commencing| starting| beginning)?|fy ?\d+|mon|tue|wed|thu|fri|sat|sun)\b/g;

export const isRunningTotal = (rest: string): boolean => rest.search(RUNNING) >= 0;

export const isMoneySeries = (rest: string): boolean => MONEY.test(rest) || Boolean(unitIn(rest).currency);

/** The header of a dated column that holds demand, with any unit that it states. */
export function demandHeader(rest: string): Header | undefined {
  const words = rest.replace(RUNNING, '').replace(OF_DEMAND, '');
  const header = readHeader(words) ?? readHeader(`${FIELD.demand.header} ${words}`);
  const isDemand = header?.input === FIELD.demand && !header.unit.unknown.length;
  return isDemand && !isMoneySeries(rest) ? header : undefined;
}

/** Headers that differ only in their weekday are of one series. */
export const seriesOf = ({ rest }: DateText): string =>
  rest.replace(/\b(mon|tue|wed|thu|fri|sat|sun)\b/, '').trim();

/**
 * Labels with the band above them, which a merged cell holds only in its first column: a year or a series over
 * months, or a month over a quantity and an amount. Other texts are titles, and are joined only to tell twins apart.
 */
export function withDateBand(labels: readonly string[], band: readonly unknown[]): readonly string[] {
  const texts = labels.map((_, column) => textOf(band[column]));
  if (!texts.slice(1).some(Boolean) || labelledNumbersIn(band).length) return labels;
  const isTwin = (label: string): boolean => labels.indexOf(label) !== labels.lastIndexOf(label);
  const [dated, datedBand] = [labels, texts].map((row) =>
    readDateTexts(row.map((text) => (readField(text) && !isTwin(text) ? '' : text))),
  );
  let start = -1;
  return labels.map((label, column) => {
    if (texts[column]) start = column;
    const group = texts[start];
    if (!label || !group) return label;
    if (!dated[column]) return datedBand[start] && isTwin(label) ? `${group} ${label}` : label;
    const words = group.toLowerCase();
    const isYear = /^20\d\d$/.test(group) && dated[column].readings[0].year === undefined;
    const tells =
      dated[start] && (isYear || isMoneySeries(words) || (/\p{L}/u.test(group) && demandHeader(words)));
    return tells || (isTwin(label) && !datedBand[start]) ? `${group} ${label}` : label;
  });
}
