// Headers that are not read, but look as if they were meant to be.
import { editDistance, squeezed } from '../../products/messages/spelling';
import { FIELDS, namesOf, type Field } from './fields';
import { unitFits, type Header } from './headers';
import { isMoney, readUnit, timesIn, unitIn, withSpanSpelt } from './units';
import { spaced, STANDS_FOR, textsOf, wordsOf, type Word } from './words';

function isSlipFor(typed: string, name: string): boolean {
  const allowed = name.length < 5 ? 0 : name.length < 9 ? 1 : 2;
  return Math.abs(typed.length - name.length) <= allowed && editDistance(typed, name) <= allowed;
}

/** Whether each word is the start of the name's word in that place: "Disp. cost". */
function isShortFor(words: readonly string[], name: readonly string[]): boolean {
  return (
    words.length === name.length && words.every((word, i) => word.length > 1 && name[i].startsWith(word))
  );
}

const LONG_SYNONYMS = [...STANDS_FOR].filter(([other]) => other.length > 8);

/** A word as the catalogue says it, even where it misspells a synonym: "changeovr". */
export const meantWord = ({ text }: Word): string =>
  LONG_SYNONYMS.find(([other]) => isSlipFor(text, other))?.[1] ?? text;

/** The ways to take a header: whole, without its brackets, and without the words that are units. */
function readingsOf(header: string): string[][] {
  const words = wordsOf(spaced(header));
  const outside = words.filter((word) => !word.inBrackets);
  const { unknown } = readUnit(outside, new Set(), false);
  const named = outside.filter((word) => unknown.includes(word) || /^(unit|time|share)$/.test(word.text));
  return [words, outside, named, unknown].flatMap((some) => [
    some.map(({ text }) => text),
    some.map(({ typed }) => typed),
    some.map(meantWord),
  ]);
}

/** The fields whose name a header misspells, shortens, adds words to, or is easily taken for. */
export function nearMisses(header: string, inputs: readonly Field[]): Field[] {
  const readings = readingsOf(header);
  const letters = [...new Set(readings.map((words) => words.join('')))];

  const isSlip = (name: string): boolean => letters.some((typed) => isSlipFor(typed, squeezed(name)));
  const isWithin = (name: string[]): boolean =>
    name.length > 1 &&
    (name.every((word) => readings[0].includes(word)) || readings.some((words) => isShortFor(words, name)));
  const tests: ((input: Field) => boolean | undefined)[] = [
    (input) => isSlip(input.header),
    (input) => input.lookalikes?.some((name) => letters.includes(textsOf(name).join(''))),
    (input) => !input.isOrdered && [...namesOf(input), ...input.symbols.slice(1)].some(isSlip),
    (input) => !input.isOrdered && namesOf(input).map(textsOf).some(isWithin),
    // "Units/hr" is all unit and no name.
    (input) =>
      input.key === 'productionRate' &&
      /^(units?|pieces?|pcs|parts?)(per|\/)(hour|hr|h|minute|min)$/.test(letters[1] ?? ''),
  ];
  const telling = tests.find((test) => inputs.some(test));
  return telling ? inputs.filter(telling) : [];
}

/** A header as that of a field which it does not name, if its unit allows that. */
export function takenAs(input: Field, header: string): Header | undefined {
  const own = new Set(textsOf(input.header));
  const words = wordsOf(input.measure === 'rate' ? withSpanSpelt(header) : header);
  const named = new Set(words.filter(({ text }) => own.has(text)));
  const stated = readUnit(words, named, input.measure === 'time');
  const unit = input.measure === 'text' ? unitIn('') : { ...stated, unknown: [] };

  const isCostForCount =
    input.measure === 'units' && words.some(({ text }) => text === 'cost') && !input.isOrdered;
  const isTimeForCost = isMoney(input.measure) && !unit.currency && timesIn(header).counted !== undefined;
  const lacksPeriod = /^(runTime|machineCost)$/.test(input.key) && !unit.periods.length;
  const isFit = unitFits({ input, unit }) && !unit.unclear.length;
  return isFit && !isTimeForCost && !isCostForCount && !lacksPeriod
    ? { input, unit, namedBy: 'alias' }
    : undefined;
}

const KNOWN_WORDS = new Set(
  FIELDS.flatMap((field) => [...namesOf(field), ...(field.lookalikes ?? [])].flatMap(textsOf)),
);

/** The words of a header that are no unit and in no input's name. Some may be a scale: a number, or what a figure is per. */
export function unexplainedIn(label: string, { measure }: Field): { scales: string[]; others: string[] } {
  const text = measure === 'rate' ? withSpanSpelt(label) : label;
  const { unclear, unknown } = unitIn(text, measure === 'time');
  const words = unknown.filter((word) => !KNOWN_WORDS.has(meantWord(word))).map(({ typed }) => typed);
  const isScale = (word: string): boolean => /^\d+$/.test(word) && Number(word) > 2;
  return {
    scales: [
      ...unclear.filter((word) => /^(\d+|[mck]|mm|cwt|doz|dozen|gross|shift|fortnight)$/.test(word)),
      ...words.filter(isScale),
    ],
    others: words.filter((word) => !isScale(word)),
  };
}
