// The unit that a header states: "(per month)", "$000", "%".
import type { StatedUnit } from '../../products/time/time-units';
import { IS_CURRENCY } from './currency';
import type { FieldMeasure } from './fields';
import { wordsOf, type Word } from './words';

export interface Unit {
  /** Every period named. More than one is a problem. */
  periods: StatedUnit[];
  /** How many of the period it is for, as in "per 4 weeks". Left out, one. */
  multiple?: number;
  /** The power of ten that the values must be multiplied by, apart from a percent sign. */
  power: number;
  isPercent: boolean;
  /** The header says that its values are fractions, however large. */
  isFraction: boolean;
  /** The header says that its values are percentage points, however small. */
  isPoints: boolean;
  /** The header says h:mm or m:ss, so a plain number is a time as Excel keeps it, in days. */
  isClock: boolean;
  /** The header says that its percentage or fraction is of the unit cost. */
  isOfCost: boolean;
  currency?: string;
  /** What is counted: unit, kg, pallet. */
  quantity?: string;
  /** Whether the value is for each unit counted, or for each run, order or shipment. */
  per?: 'quantity' | 'event';
  /** Words that may change the scale, but not in a way that is known. */
  unclear: string[];
  unknown: Word[];
}

/** Reads "name other other, name other" as a map from every word to the first of its group. */
function groups<Name extends string>(list: string): Map<string, Name> {
  return new Map(
    list.split(', ').flatMap((group) => group.split(' ').map((word, _, [name]) => [word, name as Name])),
  );
}

const PERIODS = groups<StatedUnit>(
  'year yr annual annually annum yearly pa, quarter qtr quarterly, month mo mth monthly, week wk weekly, ' +
    'day daily workday, hour hr hourly, minute, second sec',
).set('calendarday', 'calendar day');
/** These name a period only after "per", or as the unit of a time. */
const SHORT_PERIODS = groups<StatedUnit>('year y a, week w, day d, hour h, minute min, second s');
const POWERS = groups(
  '+2 hundred 100 00, +3 thousand k 000 1000 tsd, +5 lakh, +6 million mn mio 1000000, +7 crore, +9 billion bn, ' +
    '-2 cent pence, -3 ‰, -4 bp, -6 ppm',
);
/** Beside a currency, M is millions and the T of TEUR is thousands. */
const MONEY_POWERS = groups('+3 t, +6 m mm');
const QUANTITIES = groups(
  'unit item, piece pc pce ea each part, kg kilo kilogram, tonne ton t mt, lb, gram g, litre liter l, ' +
    'gallon gal, metre meter, case, pallet, box boxe, carton, pack, roll, bag, drum, dozen doz',
);
export const PACKS = /^(case|pallet|box|carton|pack|roll|bag|drum|dozen)$/;
const EVENTS = /^(run|batch|lot|setup|order|shipment|delivery|trip|truck|cycle)$/;
const FILLERS =
  /^(of|in|the|x|avg|average|mean|expected|est|estimated|planned|budget|fixed|working|qty|quantity|number|money|currency|period|time|text)$/;
const CURRENCY_WORDS = groups('$ dollar, € euro');

/** Reads a header's words, of which `named` are the column's name and the rest its unit. */
export function readUnit(words: readonly Word[], named: ReadonlySet<Word>, isTime: boolean): Unit {
  const unit: Unit = {
    periods: [],
    power: 0,
    isPercent: false,
    isFraction: false,
    isPoints: false,
    isClock: false,
    isOfCost: false,
    unclear: [],
    unknown: [],
  };
  const hasCurrency = words.some(({ text }) => IS_CURRENCY.test(text));
  let afterPer = false;
  let afterNumber = false;
  words.forEach((word, index) => {
    const { text } = word;
    const [isPer, isCounted] = [afterPer, afterNumber];
    afterPer = afterNumber = false;
    if (text === 'per') return void (afterPer = true);
    if (named.has(word)) return;
    // A leading "min" is a minimum, whatever follows.
    const mayBeShort = isPer || (isTime && (index > 0 || word.inBrackets));
    unit.isClock ||= text.startsWith('clock');
    const period =
      PERIODS.get(text.replace(/^clock/, '')) ?? (mayBeShort ? SHORT_PERIODS.get(text) : undefined);
    const power = POWERS.get(text) ?? (hasCurrency && !isPer ? MONEY_POWERS.get(text) : undefined);
    if (isPer && /^[2-9]$|^[1-9]\d$/.test(text) && !isTime && PERIODS.has(words[index + 1]?.text)) {
      unit.multiple = Number(text);
      afterPer = true;
    } else if (period) {
      if (isPer && isCounted) unit.unclear.push(words[index - 1].typed);
      if (!unit.periods.includes(period)) unit.periods.push(period);
    } else if (power) {
      unit.power += isPer ? -power : +power;
      [afterPer, afterNumber] = [isPer, true];
    } else if (IS_CURRENCY.test(text) || CURRENCY_WORDS.has(text)) {
      if (isPer) unit.unclear.push(word.typed);
      unit.currency = CURRENCY_WORDS.get(text) ?? text;
    } else if (QUANTITIES.has(text)) {
      if (isPer) unit.per = 'quantity';
      if (!unit.quantity || unit.quantity === 'unit') unit.quantity = QUANTITIES.get(text);
      if (unit.quantity === 'dozen') unit.unclear.push(word.typed);
    } else if (text === '%') unit.isPercent = true;
    else if (text === 'point' && unit.isPercent) unit.isPoints = true;
    else if (text === 'ofcost') unit.isOfCost = true;
    else if (text === 'share' || text === 'decimal') unit.isFraction = true;
    else if (isPer && EVENTS.test(text)) unit.per = 'event';
    else if (FILLERS.test(text)) afterPer = isPer && text !== 'period';
    else if (isPer || (word.inBrackets && (isTime || /^(\d+|mm?|shift|fortnight)$/.test(text))))
      unit.unclear.push(word.typed);
    else unit.unknown.push(word);
  });
  return unit;
}

/** The unit that a text states, none of it being a known name. */
export const unitIn = (text: string, isTime = false): Unit => readUnit(wordsOf(text), new Set(), isTime);

/** "12 Mo usage" as "per year usage", and "13 wk sales" as "per 13 weeks sales". */
export function withSpanSpelt(label: string): string {
  return label.replace(
    /(?<!per )\b(?:last |l)?(\d\d?)[ -]?(m|mo|mos|mths?|months?|w|wks?|weeks?|days?)\b\.?/i,
    (_, count: string, name: string) => {
      const period = { m: 'month', w: 'week', d: 'calendar day' }[name[0].toLowerCase()];
      return /^(12 m|52 w)/.test(`${count} ${period}`)
        ? ' per year '
        : ` per ${count === '1' ? '' : count} ${period}s `;
    },
  );
}

export const isMoney = (measure: FieldMeasure): boolean =>
  /^(money|unitMoney|holding|timeCost)$/.test(measure);
export const isTimed = (measure: FieldMeasure): boolean =>
  /^(rate|holding|time|timeCost|deviation)$/.test(measure);
export const isFraction = (measure: FieldMeasure): boolean => measure === 'share' || measure === 'factor';

/** Whether a unit can be that of a measure. `isPerUnit` is for the one time that is for each unit: Run time. */
export function fitsMeasure(unit: Unit, measure: FieldMeasure, isPerUnit = false): boolean {
  if (unit.periods.length > (isTimed(measure) ? 1 : 0)) return false;
  if ((unit.currency && !isMoney(measure)) || (unit.isClock && measure !== 'time')) return false;
  const mayBePercent = isFraction(measure) || measure === 'holding' || measure === 'time';
  if (unit.isPercent && (unit.currency || unit.power || !mayBePercent)) return false;
  if (unit.power > 0 && isFraction(measure)) return false;
  if (isPerUnit) return unit.per !== 'event';
  if (unit.per === 'event') return /^(money|time|units)$/.test(measure) || isFraction(measure);
  if (unit.per === 'quantity') return !/^(money|rate|time|timeCost)$/.test(measure);
  return !unit.quantity || !isFraction(measure);
}

export function isUnit(text: string): boolean {
  return text.length < 60 && wordsOf(text).length > 0 && unitIn(text, true).unknown.length === 0;
}

const SHORT_TIMES = groups<StatedUnit>('second s sec, minute min, hour h hr');

/** The hours, minutes or seconds that a header counts, as in "Min/Unit", and those that it is for, as in "Units/hr". */
export function timesIn(label: string): { counted?: StatedUnit; per?: StatedUnit } {
  const words = wordsOf(label);
  const found = words.flatMap(({ text, typed, inBrackets }, i) => {
    const isPer = words[i - 1]?.text === 'per';
    // A leading "min" is a minimum, and a lone letter may be anything.
    const isSure =
      isPer ||
      inBrackets ||
      words[i + 1]?.text === 'per' ||
      (text === 'min' ? i > 0 || typed === 'mins' : text.length > 1);
    return SHORT_TIMES.has(text) && isSure ? [{ isPer, unit: SHORT_TIMES.get(text) }] : [];
  });
  return { counted: found.find(({ isPer }) => !isPer)?.unit, per: found.find(({ isPer }) => isPer)?.unit };
}
