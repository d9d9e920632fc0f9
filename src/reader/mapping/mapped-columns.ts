// Finds the columns and the numbers that a mapping's rows point to.
import { closest } from '../../products/spelling';
import { quoted } from '../../products/wording';
import { isBlank, textOf, valueOf } from '../cell';
import type { InputColumn } from '../columns/columns';
import { isInput, type Field } from '../headers/fields';
import { headerFor, type Header } from '../headers/headers';
import { takenAs } from '../headers/near-miss';
import { isTimed } from '../headers/units';
import type { Log } from '../log';
import { parseDuration } from '../values/durations';
import { isNumeric, parseTextNumber } from '../values/numbers';
import { headerKey, type MappingRow } from './mapping';

interface Mapped {
  /** A span gives one for each of its columns. */
  readonly columns: InputColumn[];
  /** Every field that the mapping speaks of, even to say that the table has none. */
  readonly fields: Field[];
  readonly ignored: Set<number>;
}

/** Each column's whole header, and the part of it that is in the header row. */
type Labels = readonly (readonly string[])[];

function indexesOf(name: string, labels: Labels): number[] {
  const matching = (isSame: (label: string) => boolean, part: number): number[] =>
    labels.flatMap((own, index) => (own[part] && isSame(own[part]) ? [index] : []));
  const isAlike = (label: string): boolean => headerKey(label) === headerKey(name);
  const tries = [matching((label) => label === name, 0), matching(isAlike, 0), matching(isAlike, 1)];
  return tries.find((found) => found.length > 0) ?? [];
}

/** The columns of "Jan:Dec". A header may hold a colon too, so each is tried. */
function spanOf(name: string, labels: Labels): number[] {
  for (const { index } of name.matchAll(/:/g)) {
    const [first, last] = [name.slice(0, index), name.slice(index + 1)].map((end) =>
      indexesOf(end.trim(), labels),
    );
    if (first.length === 1 && last.length === 1 && first[0] < last[0])
      return Array.from({ length: last[0] - first[0] + 1 }, (_, i) => first[0] + i);
  }
  return [];
}

/** A blank arrives as 0, so 0 says "there is none" wherever a column of zeros would mean something else. */
function meansNone({ header, from }: MappingRow): boolean {
  const { input } = header!;
  return (
    isBlank(from) && (!isInput(input) || (input.needed !== undefined && input.key !== 'supplierOrderCost'))
  );
}

/** The left side has the last word. A period that it leaves out is taken from the column's own header. */
function asMapped(header: Header, label: string, log: Log): Header {
  const { input, unit } = header;
  const own = takenAs(input, label)?.unit;
  if (!own) return header;
  const losesScale = (own.power && !unit.power) || (own.isPercent && !unit.isPercent && !unit.isFraction);
  const [mapped, stated] = [unit.periods[0], own.periods[0]];
  const losesPeriod = mapped && stated && mapped !== stated && !unit.isClock;
  if (losesScale || losesPeriod) {
    const mend = `If its header is right, map it as "${headerFor(input, own)}".`;
    const lost = losesScale ? 'scale' : `${stated}s`;
    log.add('Warning', `${quoted(label)} was read as mapped, without the ${lost} in its header. ${mend}`);
  }
  const inherits = isTimed(input.measure) && !unit.periods.length;
  return inherits ? { ...header, unit: { ...unit, periods: own.periods, isClock: own.isClock } } : header;
}

/** The number on the right of a row, or undefined where that is no number. */
function constantOf({ header, from }: MappingRow, fail: (problem: string) => void): unknown {
  const { measure } = header!.input;
  const text = textOf(from);
  if (measure === 'text') return undefined;
  if (isBlank(from) || /^none$/i.test(text)) return 0;
  if (typeof valueOf(from) === 'number' || (measure === 'time' && parseDuration(text))) return from;
  const number = parseTextNumber(text);
  if (!isNumeric(number)) return undefined;
  if (number['.'] + number[','] >= 0 && number['.'] !== number[','])
    fail(
      `${quoted(text)} could be ${number['.']} or ${number[',']}. Enter it as a number, with no thousands separator.`,
    );
  // The table's decimal mark is not the mapping's, so the text goes on with a point and no separators.
  const value = Number.isNaN(number['.']) ? number[','] : number['.'];
  return number.isPercent ? { basicValue: value, numberFormat: '0%' } : value;
}

export function resolveMapping(mapping: readonly MappingRow[], labels: Labels, log: Log): Mapped {
  const mapped: Mapped = { columns: [], fields: [], ignored: new Set() };
  for (const row of mapping) {
    const { header, label } = row;
    const name = textOf(row.from);
    const fail = (problem: string): void =>
      log.add('Error', `Mapping, ${quoted(label)}: ${problem}`, { column: header?.input.header });
    const named = header?.input.measure === 'calendar' && !/\p{L}/u.test(name) ? [] : indexesOf(name, labels);
    const indexes = named.length ? named : spanOf(name, labels);
    if (!header) {
      indexes.forEach((index) => mapped.ignored.add(index));
      if (name && !indexes.length)
        log.add('Note', `The mapping ignores ${quoted(name)}, which is not in the table.`);
      continue;
    }
    mapped.fields.push(header.input);
    if (meansNone(row)) continue;
    if (named.length > 1) fail(`${named.length} columns are headed ${quoted(name)}. Rename all but one.`);
    else if (indexes.length > 1 && !header.input.key.startsWith('demand'))
      fail(`${quoted(name)} is several columns, which only Demand and Demand deviation take. Name one.`);
    else if (indexes.length) {
      for (const index of indexes) {
        const own = labels[index][0];
        mapped.columns.push({
          ...(named.length ? asMapped(header, own, log) : header),
          index,
          label: own,
          isMapped: true,
        });
      }
    } else {
      const constant = constantOf(row, fail);
      const guess = closest(
        name,
        labels.map(([own]) => own),
      );
      if (constant !== undefined)
        mapped.columns.push({ ...header, index: -1, label, isMapped: true, constant });
      else
        fail(
          `the table has no column ${quoted(name)}. ${guess ? `Did you mean ${quoted(guess)}?` : 'Name one of its headers.'}`,
        );
    }
  }
  return mapped;
}
