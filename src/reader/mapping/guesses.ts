// What a column that is not read may be, by its header's words and units and by its values. A guess is only ever
// shown, in a draft or a warning: nothing is calculated from one.
import type { StatedUnit } from '../../products/time/time-units';
import { isNumberLike, textOf } from '../cell';
import type { Columns } from '../columns/column';
import { contentOf } from '../columns/unused';
import { mapAs, type Offer } from '../fixes';
import { FIELD, isOptional, quantityOf, type Field, type FieldKey } from '../headers/fields';
import { bareHeader, headerFor, type Header } from '../headers/headers';
import { meantWord, unexplainedIn } from '../headers/near-miss';
import { isFraction, isTimed, timesIn, unitIn, withSpanSpelt } from '../headers/units';
import { wordsOf } from '../headers/words';
import { cellsIn } from '../layout/grid';
import { DUE_HEADER } from '../sums/sales';
import { holdsDates } from '../values/dates';

export interface Guess extends Header {
  /** Whether its unit of time comes from the size of its values, as the header names none. */
  readonly isUnitGuessed?: boolean;
  /** The words and numbers of its header that played no part in it. */
  readonly unexplained?: readonly string[];
}

/** What planners shorten, as the words that the rules use. */
const SHORT: readonly [RegExp, string][] = [
  [/\b(co[- ]?(pack|man)\w*|toll(er|ing)?)\b/g, 'supplier'],
  [
    /\bc\/o\b|\b(co|su|smed|chgover|chgovr|make.?ready|clean.?(down|up|out))\b|\b(mou?ld|die|tool|size|colou?r|format) chang(e|es)\b/g,
    'setup',
  ],
  [/\b(qty|qnty|vol)\b/g, 'quantity'],
  [/\bann\b|\b(ltm|ttm|eau)\b/g, 'annual usage'],
  // In prices, M and C are the Roman numerals.
  [/(?<=(cost|price|\$).*)(per |\/ ?)m\b/g, ' per 1000'],
  [/(?<=(cost|price|\$).*)(per |\/ ?)c\b/g, ' per 100'],
  [/\bamu\b/g, 'monthly usage'],
  [/\bwkly\b/g, 'weekly'],
  [/\b(fcst|fc)\b/g, 'forecast'],
  [/\b[ubcps]ph\b/g, 'units per hour'],
  [/\b[ubcs]pm\b/g, 'units per minute'],
  [/\b(?:an?|each|every) (?=(?:second|min|minute|hr|hour|day|wk|week|month|yr|year)\b)/g, 'per '],
  [/\bct\b/g, 'cycle time'],
  [/\blt\b/g, 'lead time'],
  [/\b(soh|qoh)\b/g, 'stock'],
  [/\bss\b/g, 'safety stock'],
  [/\binv\b/g, 'inventory'],
  [/\bmoq\b/g, 'minimum lot'],
];

/** What a header's words and a column's values show. */
interface Signs {
  readonly has: (words: RegExp) => boolean;
  readonly isMoney: boolean;
  readonly isShare: boolean;
  /** Hours, minutes or seconds that it counts. */
  readonly isTime: boolean;
  /** Per hour, minute or second. */
  readonly isPerTime: boolean;
  /** Per day or longer. */
  readonly isPerPeriod: boolean;
}

const NO_INPUT =
  /\b(selling|list|retailer|revenue|margin|total|weight|rank|location|bin|date|count|days of|number of|no|id|code)\b|\b(stock|inventory|sale) (value|price)|\bmax (stock|inventory)/;
const OTHER_COST = /shipping|rework|disposal|scrap|order|labou?r|overhead/;
const LOT = /\b(lot|batch|run|order|campaign|eoq|production quantity)\b/;
const counts = ({ isMoney, isShare, isTime, isPerTime }: Signs): boolean =>
  !isMoney && !isShare && !isTime && !isPerTime;

/** The first that fits is the guess, so the more telling come first. */
const RULES: readonly [FieldKey, (signs: Signs) => boolean][] = [
  ['unitsPerRunTime', (s) => counts(s) && s.has(/\b(cav|cavity|cavitie|impression)\b/)],
  ['preference', (s) => s.has(/\b(pref|alt|alternative|alternate)\b/)],
  ['forecastError', (s) => s.isShare && s.has(/\b(error|mape)\b/)],
  ['setupCost', (s) => s.isMoney && !s.isPerTime && s.has(/\bsetup\b|per (run|batch|lot)/)],
  ['machineCost', (s) => s.isMoney && s.isPerTime],
  ['setupTime', (s) => s.has(/\bsetup\b/) && !s.isMoney && !s.isShare && !s.isPerPeriod],
  [
    'holdingCost',
    (s) => s.has(/\b(holding|hold|carry|warehousing|capital|icc|wacc)\b/) && (s.isMoney || s.isShare),
  ],
  [
    'supplierUnitCost',
    (s) => (s.isMoney && s.has(/\b(supplier|buy|purchase|subcon|outsourced|pack)\b/)) || s.has(/\bquote\b/),
  ],
  ['unitCost', (s) => s.isMoney && !s.isShare && !s.isPerPeriod && !s.has(OTHER_COST)],
  ['efficiency', (s) => s.isShare && s.has(/\b(eff|efficiency|oee|uptime|performance|availability)\b/)],
  ['loss', (s) => s.isShare && s.has(/\b(scrap|loss|waste|spoilage|shrink|shrinkage)\b/)],
  ['defectRate', (s) => s.isShare && s.has(/\b(defect|rej|nc)\b/)],
  ['yield', (s) => s.isShare && s.has(/\byield\b/)],
  ['leadTime', (s) => s.has(/\b(lead|replenishment)\b/)],
  ['maxCycle', (s) => s.has(/\b(shelf|expiry)\b|\bmax\b.*\bcover\b/)],
  ['runTime', (s) => !s.isMoney && !s.isPerTime && (s.isTime || s.has(/\b(cycle|run|machine) time|takt/))],
  [
    'productionRate',
    (s) => !s.isMoney && !s.isShare && (s.isPerTime || s.has(/\b(speed|throughput|output)\b/)),
  ],
  ['safetyStock', (s) => counts(s) && !s.isPerPeriod && s.has(/\b(safety|buffer)\b|\bmin (stock|inventory)/)],
  ['lotMultiple', (s) => counts(s) && s.has(/\b(multiple|rounding|increment|pallet)\b/)],
  ['minLot', (s) => counts(s) && s.has(/\bmin\b/) && s.has(LOT)],
  ['maxLot', (s) => counts(s) && ((s.has(/\bmax\b/) && s.has(LOT)) || s.has(/\b(tank|vessel)\b/))],
  [
    'demand',
    (s) =>
      counts(s) &&
      (s.has(/\b(demand|usage|sale|sold|forecast|offtake|consumption|requirement|shipment)\b/) ||
        (s.isPerPeriod && s.has(/\b(quantity|volume|unit|case|piece|kg|tonne)\b/))),
  ],
  ['currentLot', (s) => counts(s) && !s.isPerPeriod && s.has(LOT)],
  [
    'stockOnHand',
    (s) => counts(s) && !s.isPerPeriod && s.has(/\b(stock|inventory|hand|balance|unrestricted|available)\b/),
  ],
];

const TEXT_RULES: readonly [FieldKey, RegExp][] = [
  [
    'machine',
    /\b(machine|line|resource|ctr|wc|cell|asset|equipment|press|filler|extruder|mixer|workcent(er|re))\b/,
  ],
  ['family', /\b(family|shade|colou?r|allergen|flavou?r)\b|\bsetup (class|group|code)/],
];

/** With no unit in the header, the one in which such values are usual. */
function likelyPeriod({ key, measure }: Field, middle: number): StatedUnit {
  if (key === 'setupTime') return middle > 12 ? 'minute' : 'hour';
  if (key === 'runTime') return middle > 5 ? 'second' : 'minute';
  if (measure === 'time') return 'calendar day';
  return key === 'productionRate' || key === 'machineCost' ? 'hour' : 'year';
}

function guessFigure(label: string, text: string, middle: number): Guess | undefined {
  const words = wordsOf(text).map(meantWord).join(' ');
  const stated = unitIn(text);
  const { counted, per } = timesIn(text);
  const has = (pattern: RegExp): boolean => pattern.test(words);
  const isMoney = Boolean(stated.currency) || (has(/\b(cost|price|cog|charge|value)\b/) && !has(/rounding/));
  const isPerTime = Boolean(per) || /\bhourly\b/.test(text);
  const saysPer = /\b(per|annual|yearly|monthly|weekly|daily|p\.?a)\b|\//.test(text);
  const isPerPeriod = !isPerTime && saysPer && stated.periods.length > 0;
  const isShare =
    stated.isPercent || (!isMoney && middle <= 1 && !counted && !isPerTime && !has(/\b(setup|time)\b/));
  if (NO_INPUT.test(words) || /\b(setups|changeovers)\b/i.test(label)) return undefined;
  const signs = { has, isMoney, isShare, isTime: Boolean(counted), isPerTime, isPerPeriod };
  const [key] = RULES.find(([, fits]) => fits(signs)) ?? [];
  if (!key) return undefined;

  const input = FIELD[key];
  const named =
    input.measure === 'time' ? (counted ?? unitIn(text, true).periods[0]) : (per ?? stated.periods[0]);
  const period =
    isOptional(input) && named === 'day' ? 'calendar day' : (named ?? likelyPeriod(input, middle));
  const isOfCost = key === 'holdingCost' && (isShare || !isMoney);
  const isPercent = (isOfCost || isFraction(input.measure)) && middle > 1;
  const periods = isTimed(input.measure) ? [period] : [];
  const unit = {
    ...unitIn(''),
    power: stated.power,
    multiple: stated.multiple,
    isOfCost,
    isPercent,
    periods,
  };
  return { input, unit, namedBy: 'alias', isUnitGuessed: isTimed(input.measure) && !named };
}

/** Good enough to tell minutes from hours, and points from fractions. */
function middleOf(cells: readonly unknown[]): number {
  const texts = cells.slice(0, 50).filter(isNumberLike).map(textOf);
  const values = texts.map(
    (text) =>
      parseFloat(text.replace(/,(?=\d\d?\b)/, '.').replace(/[^\d.]/g, '')) / (text.endsWith('%') ? 100 : 1),
  );
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/** A header that is nearly a known one, with a unit of time if it needs one and names none. */
export function slipGuess(header: Header, cells: readonly unknown[]): Guess {
  const { input, unit } = header;
  const isUnitGuessed = isTimed(input.measure) && !unit.periods.length;
  const periods = isUnitGuessed ? [likelyPeriod(input, middleOf(cells))] : unit.periods;
  return { ...header, unit: { ...unit, periods }, isUnitGuessed };
}

/** What one column may be, whatever the others are. */
export function guessColumn(label: string, cells: readonly unknown[]): Guess | undefined {
  if (DUE_HEADER.test(label) && holdsDates(cells)) return bareHeader(FIELD.customerDue);
  const short = SHORT.reduce((words, [short, long]) => words.replace(short, long), label.toLowerCase());
  const text =
    /usage|demand|sales|sold|forecast|quantity|volume|consum/.test(short) || /^l?12 ?m$/.test(short)
      ? withSpanSpelt(short).replace(/^ per year $/, 'annual usage')
      : short;
  const guessOf = (words: string): Guess | undefined => guessFigure(label, words, middleOf(cells));
  const found = contentOf(cells) === 'numbers' && guessOf(text);
  if (found) {
    const { scales, others } = unexplainedIn(text, found.input);
    const isIdle = (word: string): boolean =>
      JSON.stringify(guessOf(text.replace(word, ''))) === JSON.stringify(found);
    return { ...found, unexplained: [...scales, ...others.filter(isIdle)] };
  }
  const [key] = TEXT_RULES.find(([, words]) => words.test(text)) ?? [];
  if (!key || /product line|line (no|item|number)/.test(text)) return undefined;
  return new Set(cells.map(textOf)).size < cells.length ? bareHeader(FIELD[key]) : undefined;
}

/** By column. No input is guessed twice, or where the table gives it. */
export function guessColumns(columns: Columns, rows: readonly number[]): Map<number, Guess> {
  const { grid, labels, read, unknown, mappedFields, nameIndex } = columns;
  const taken = new Set([...read.map(({ input }) => input), ...mappedFields].map(quantityOf));
  const guesses = new Map<number, Guess>();
  for (const index of unknown.filter((one) => one !== nameIndex && labels[one]).slice(0, 300)) {
    const guess = guessColumn(labels[index], cellsIn(grid, rows, index).slice(0, 5000));
    const isSpare =
      (guess?.input === FIELD.machineCost && taken.has('setupCost')) ||
      (guess?.input === FIELD.customerDue && (taken.has('customerOrders') || grid.summed?.(index)));
    if (!guess || isSpare || taken.has(quantityOf(guess.input))) continue;
    taken.add(quantityOf(guess.input));
    guesses.set(index, guess);
  }
  return guesses;
}

/** The fix that a guess stands for, with its case in words. */
export function offerOf({ input, unit, isUnitGuessed }: Guess): Offer {
  const [period] = unit.periods;
  const inUnit = isUnitGuessed ? (input.measure === 'time' ? ` in ${period}s` : ` per ${period}`) : '';
  return mapAs(`If it is ${input.header}${inUnit}`, headerFor(input, unit));
}
