// Which input a header names, and in what unit.
import { NAME_ALIASES, NAME_HEADER, type Input } from '../../products/catalogue';
import { leastBy } from '../../products/lists';
import { squeezed } from '../../products/messages/spelling';
import type { Period, StatedUnit } from '../../products/time/time-units';
import { cached } from './cache';
import { FIELD, FIELDS, isFigure, isInput, isOptional, JOINING, namesOf, type Field } from './fields';
import { fitsMeasure, readUnit, unitIn, type Unit } from './units';
import { spaced, textsOf, wordsOf, type Word } from './words';

export interface Header {
  readonly input: Field;
  readonly unit: Unit;
  readonly namedBy: 'header' | 'symbol' | 'alias';
  /** The paper's symbol, where the header gives it beside the name: "Setup cost (K)". */
  readonly symbol?: string;
  /** The family of a "Changeover after" column. */
  readonly family?: string;
}

/** A field's own header, with no unit. */
export const bareHeader = (input: Field): Header => ({ input, namedBy: 'header', unit: unitIn('') });

interface Name extends Pick<Header, 'input' | 'namedBy'> {
  readonly text: string;
  /** For a name that is the input only in some units: the unit that it then has. */
  readonly withUnit?: (unit: Unit, words: readonly Word[]) => Unit | undefined;
}

const FIGURES = FIELDS.filter((field) => isFigure(field) && !/^changeover|^customer/.test(field.key));
const NAMES: readonly Name[] = [
  ...FIGURES.flatMap((input): Name[] => [
    { input, namedBy: 'header', text: input.header },
    ...(input.aliases ?? []).map((text): Name => ({ input, namedBy: 'alias', text })),
  ]),
  {
    input: FIELD.holdingCost,
    namedBy: 'alias',
    text: 'Holding rate',
    withUnit: (unit) => ({ ...unit, isOfCost: !unit.currency && unit.per !== 'quantity' }),
  },
  {
    input: FIELD.setupTime,
    namedBy: 'alias',
    text: 'Setup',
    // "Changeover (min)" is a time, but "Setups per day" is a count.
    withUnit: (unit, words) =>
      /hour|minute|second/.test(unit.periods[0]) && words.every(({ text }) => text !== 'per')
        ? unit
        : undefined,
  },
];
const SYMBOLS = FIGURES.flatMap((input) =>
  input.symbols.flatMap((text) =>
    [text, `${text}i`].map((text): Name => ({ input, namedBy: 'symbol', text })),
  ),
);
const BY_LETTERS = new Map([...NAMES, ...SYMBOLS].map((name) => [squeezed(name.text), name]));
const LONGEST_FIRST = NAMES.filter(({ input }) => !input.isOrdered)
  .map((name) => ({ name, words: textsOf(name.text) }))
  .sort((a, b) => b.words.length - a.words.length);

/** The header, if the words that are not the name make a unit. Brackets may also hold remarks. */
function withUnit(name: Name, words: readonly Word[], named: readonly Word[]): Header | undefined {
  const { input, namedBy } = name;
  const stated = readUnit(words, new Set(named), input.measure === 'time');
  // "Unit cost (incl. shipping)" is a unit cost with a remark, not a unit shipping cost.
  const allowsRemarks = named.every((word) => !word.inBrackets);
  if (!stated.unknown.every((word) => word.inBrackets && allowsRemarks)) return undefined;
  const unit = name.withUnit ? name.withUnit(stated, words) : stated;
  return unit && { input, namedBy, unit };
}

/** A name whose words come in any order: "Cost of changeover", "Holding cost (retailer)". */
function matchWords(words: readonly Word[]): Header | undefined {
  const present = new Set(words.map(({ text }) => text));
  for (const { name, words: wanted } of LONGEST_FIRST) {
    if (!wanted.every((text) => present.has(text))) continue;
    const named = wanted.map((text) => words.find((word) => word.text === text)!);
    const header = withUnit(name, words, named);
    if (header) return header;
  }
  return undefined;
}

/** A symbol, or a name however it is broken or run together: "h2,i", "SETUPCOST", "Annual λ". */
function matchLetters(words: readonly Word[]): Header | undefined {
  const outside = words.filter((word) => !word.inBrackets).slice(0, 8);
  for (const start of [0, 1]) {
    for (let end = outside.length; end > start; end--) {
      const named = outside.slice(start, end);
      const name = BY_LETTERS.get(named.map(({ typed }) => typed).join(''));
      const header = name && withUnit(name, words, named);
      // A Latin letter after another word is a unit far more often than a symbol: "Time h", "Budget k€".
      if (header && !(start && name.namedBy === 'symbol' && /^\w+$/.test(name.text))) return header;
    }
  }
  return undefined;
}

function match(text: string): Header | undefined {
  const words = wordsOf(text);
  const inOrder = matchLetters(words);
  return inOrder?.input.isOrdered ? inOrder : (matchWords(words) ?? inOrder);
}

/** A name together with its own symbol: "Demand (λ)", "K1 - Shipment cost". */
function matchWithSymbol(text: string): Header | undefined {
  for (const { 0: symbol, index } of text.matchAll(/(?<=^|[\s([,])[\p{L}\d_]{1,7}(?=$|[\s)\],:;])/gu)) {
    const name = BY_LETTERS.get(squeezed(symbol));
    // In lower case, k is thousands and s is seconds.
    if (name?.namedBy !== 'symbol' || symbol === 'k' || symbol === 's') continue;
    const rest = text.slice(0, index) + text.slice(index + symbol.length);
    const header = matchWords(wordsOf(rest));
    if (header?.input === name.input) return { ...header, symbol };
  }
  return undefined;
}

function parseHeader(typed: string): Header | undefined {
  // The C of C/O is not the paper's symbol. It is likely a changeover, which is for the user to confirm.
  if (/\bc\/o\b/i.test(typed)) return undefined;
  const text = typed
    .normalize('NFKC')
    .replace(/^\s*\$(.*[_\\].*)\$\s*$/, '$1')
    .replace(/\\(math\w\w|text|var)/g, '');
  return matchWithSymbol(text) ?? match(text) ?? match(spaced(text));
}

/** The figure that a header names. */
export const readHeader = cached(parseHeader);

export const unitFits = ({ input, unit }: Pick<Header, 'input' | 'unit'>): boolean =>
  fitsMeasure(
    input.key === 'forecastError' ? { ...unit, periods: unit.periods.slice(1) } : unit,
    input.measure,
    input.key === 'runTime',
  );

/** The figure that a header names, of those that the common cycle needs. A table is found by these. */
export function plannedInput(label: string): Field | undefined {
  const header = readHeader(label);
  if (!header || isOptional(header.input)) return undefined;
  return isInput(header.input) || header.input.key === 'runTime' ? header.input : undefined;
}

const NAME_HEADERS = [NAME_HEADER, ...NAME_ALIASES].map(squeezed);

/** Where a label stands among some headers, each of which may be followed by name, code, ID, no. or number. */
function rankAmong(headers: readonly string[], label: string): number | undefined {
  const letters = squeezed(label.replace(/[([].*/, ''));
  return [letters, letters.replace(/s?(name|code|id|no|nr|number|description)?$/, '')]
    .map((name) => headers.indexOf(name))
    .find((rank) => rank >= 0);
}

/** How good a header is for the products' names. Lower is better. */
export const nameRank = cached((label) => rankAmong(NAME_HEADERS, label));

/** Of some columns, the one whose header is best for the products' names, or -1. */
export function bestNameColumn(labels: readonly string[], indexes: readonly number[]): number {
  return leastBy([-1, ...indexes], (index) => (index < 0 ? undefined : nameRank(labels[index])) ?? Infinity);
}

const CALENDAR =
  /^(?:work(?:ing)?|machine|operating|available|production)?(h(?:ou)?r|day|week)s?(?:per|a)?(?:year|yr|annum)$/;

function readFact(label: string): Header | undefined {
  const calendarUnit = CALENDAR.exec(squeezed(label).replace(/^annual(.*)/, '$1year'))?.[1];
  if (calendarUnit)
    return bareHeader(FIELD[calendarUnit === 'day' || calendarUnit === 'week' ? calendarUnit : 'hour']);
  for (const input of [FIELD.machine, FIELD.makeOrBuy, FIELD.customerOrders]) {
    const rank = rankAmong(namesOf(input).map(squeezed), label);
    if (rank !== undefined) return { input, namedBy: rank ? 'alias' : 'header', unit: unitIn('') };
  }
  return undefined;
}

/** Brackets at the end hold its unit if they name one, and are part of the family's name if not. */
function readChangeoverAfter(label: string): Header | undefined {
  const [, whole] = /^\s*changeover(?: time)?[\s_]after[\s_]+(\S.*?)\s*$/is.exec(label) ?? [];
  if (!whole) return undefined;
  const [, name, brackets = ''] = /^(.+?)\s*(\([^()]*\)|\[[^\]]*\])$/s.exec(whole) ?? [];
  const unit = unitIn(brackets, true);
  const [family, stated] = unit.periods.length ? [name, unit] : [whole, unitIn('')];
  return { input: FIELD.changeoverAfter, namedBy: 'header', unit: stated, family };
}

/** All that a header can name but the texts about a product: a figure, the calendar, the machine, or make or buy. */
export const readField = cached(
  (label) => readFact(label) ?? readChangeoverAfter(label) ?? readHeader(label),
);

/** Whether a label is one of a text field's names. */
export const namesText = (field: Field, label: string): boolean =>
  rankAmong(namesOf(field).map(squeezed), label) !== undefined;

/** The header that MMR would write for a field in a unit. */
export function headerFor(input: Field, unit: Unit, family?: string): string {
  const [period] = unit.periods;
  const clock = period === 'hour' ? 'h:mm' : 'm:ss';
  const parts = [
    unit.currency?.toUpperCase(),
    unit.isPercent ? (unit.isPoints ? '% points' : '%') : (unit.isFraction || unit.isOfCost) && 'fraction',
    unit.isOfCost && 'of unit cost',
    period && input.measure === 'time' && (unit.isClock ? clock : `${period}s`),
    unit.power && `${unit.power > 0 ? 'x' : 'per '}${10 ** Math.abs(unit.power)}`,
    unit.quantity &&
      unit.quantity !== 'unit' &&
      (unit.per === 'quantity' ? `per ${unit.quantity}` : unit.quantity),
    period && input.measure !== 'time' && `per ${unit.multiple ? `${unit.multiple} ${period}s` : period}`,
  ].filter(Boolean);
  const name = family ? `${input.header} ${family}` : input.header;
  return parts.length ? `${name} (${parts.join(' ')})` : name;
}

/** The same for a header, in another unit of time or in none. */
export function headerIn({ input, unit, family }: Header, ...periods: StatedUnit[]): string {
  return headerFor(input, { ...unit, periods, multiple: undefined }, family);
}

/** The input that a header, everyday name or symbol names, unless its unit differs from a table's in `period`. */
export function findInput(name: string, period: Period | null = 'year'): Input | undefined {
  const { input, unit } = readHeader(name) ?? {};
  if (!input || !unit || !isInput(input)) return undefined;
  const isRescaled =
    unit.power !== 0 ||
    unit.multiple !== undefined ||
    unit.unclear.length > 0 ||
    ((unit.isPercent || unit.isOfCost) && input.measure === 'holding');
  return isRescaled || unit.periods.some((stated) => stated !== (period ?? 'year')) ? undefined : input;
}

/** The one of some fields that a label names in full. What follows in brackets is its unit. */
export function readAmong(fields: readonly Field[], label: string): Header | undefined {
  const [, name, brackets] = /^([^([]*)(.*)$/s.exec(label)!;
  const letters = squeezed(name);
  const own = fields.find(({ header }) => squeezed(header) === letters);
  const input = own ?? fields.find(({ aliases }) => aliases?.some((alias) => squeezed(alias) === letters));
  const stated = brackets.replace(/[dm]\/[dm]\/y/i, '');
  return (
    input && { input, namedBy: own ? 'header' : 'alias', unit: unitIn(stated, input.measure === 'time') }
  );
}

/** The field of those that join tables that a label names. */
export const readJoining = cached((label) => readAmong(JOINING, label));

/** All that a header of a joined table can name. */
export const readOwnHeader = (label: string): Header | undefined => readJoining(label) ?? readField(label);
