// Finds the columns and the numbers that a mapping's rows point to.
import { fromTo } from '../../products/lists';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import { closest } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import { isBlank, textOf, valueOf } from '../cell';
import { mappingName, scopeAt, type InputColumn, type Sheet } from '../columns/column';
import { readDateTexts, spelledOut } from '../demand/date-text';
import { TABLE } from '../fixes';
import { FIELD, isInput, type Field } from '../headers/fields';
import type { Header } from '../headers/headers';
import { takenAs } from '../headers/near-miss';
import { textAt } from '../layout/grid';
import { Log } from '../log';
import { parseDuration } from '../values/durations';
import { isNumeric, parseTextNumber } from '../values/numbers';
import { isArithmetic, parseArithmetic } from './arithmetic';
import { conditionIn } from './filters';
import { ALL_TABLES, headerKey, RULES, type MappingRow } from './mapping';
import { asMapped } from './own-unit';

interface Mapped {
  /** A span gives one for each of its columns. */
  readonly columns: InputColumn[];
  /** Every field that the mapping speaks of, even to say that the table has none. */
  readonly fields: Field[];

  readonly filters: Set<number>;
  readonly ignored: Set<number>;
}

/** Each column's whole header, and the part of it that is in the header row. */
type Labels = readonly (readonly string[])[];

function indexesOf(name: string, labels: Labels): number[] {
  const matching = (isSame: (label: string) => boolean, part: number): number[] =>
    labels.flatMap((own, index) => (own[part] && isSame(own[part]) ? [index] : []));
  const isAlike = (label: string): boolean => headerKey(spelledOut(label)) === headerKey(spelledOut(name));
  const tries = [matching((label) => label === name, 0), matching(isAlike, 0), matching(isAlike, 1)];
  return tries.find((found) => found.length > 0) ?? [];
}

export const ROLLING = /^(?:all periods|last (\d+) periods|periods (\d+) to (\d+))$/i;

/** Beside headers with a number, one such as "Out" or "Mart" is no month. */
function datedAmong(labels: readonly string[]): number[] {
  const dated = readDateTexts(labels).flatMap((text, index) => (text ? index : []));
  const numbered = dated.filter((index) => /\d/.test(labels[index]));
  return numbered.length * 2 > dated.length ? numbered : dated;
}

const between = (a: number, b: number): number[] => fromTo(Math.min(a, b), Math.max(a, b));

/** A span by its place among the dated columns, so that it rolls on with each export. Undefined where an end has no date. */
export function rollingSpan(labels: readonly string[], first: string, last: string): string | undefined {
  const dated = datedAmong(labels);
  const [from, to] = [first, last].map((end) => dated.indexOf(labels.indexOf(end)) + 1);
  if (!from || to <= from) return undefined;
  if (to < dated.length) return `Periods ${from} to ${to}`;
  return from === 1 ? 'All periods' : `Last ${to - from + 1} periods`;
}

/** The columns of "Jan:Dec", or of a rolling span. A header may hold a colon too, so each is tried. */
export function spanOf(name: string, labels: Labels): number[] {
  const [isRolling, count, from = 1, to] = ROLLING.exec(name) ?? [];
  if (isRolling) {
    const dated = datedAmong(labels.map(([own]) => own));
    const [first, last] = [dated.at(count ? -count : +from - 1), dated.at(to ? +to - 1 : -1)];
    return first === undefined || last === undefined ? [] : between(first, last);
  }
  for (const { index } of name.matchAll(/:/g)) {
    const [first, last] = [name.slice(0, index), name.slice(index + 1)].map((end) =>
      indexesOf(end.trim(), labels),
    );
    if (first.length !== 1 || last.length !== 1 || first[0] === last[0]) continue;
    return between(first[0], last[0]);
  }
  return [];
}

/** A blank arrives as 0, so 0 says "there is none" wherever a column of zeros would mean something else. */
function meansNone({ header, from }: MappingRow): boolean {
  const { input } = header!;
  const zeroIsOdd = !isInput(input) || (input.needed !== undefined && input.key !== 'supplierOrderCost');
  return zeroIsOdd && isBlank(from);
}

/** The number on the right of a row, or undefined where that is no number. */
function constantOf({ header, from }: MappingRow): unknown {
  const { measure } = header!.input;
  const text = textOf(from);
  if (measure === 'text') return undefined;
  if (isBlank(from) || /^none$/i.test(text)) return 0;
  if (typeof valueOf(from) === 'number' || (measure === 'time' && parseDuration(text))) return from;
  const number = parseTextNumber(text);
  if (!isNumeric(number)) return undefined;
  if (number['.'] + number[','] >= 0 && number['.'] !== number[','])
    refuse(
      `${quoted(text)} could be ${number['.']} or ${number[',']}. Enter it as a number, with no thousands separator.`,
    );
  // The table's decimal mark is not the mapping's, so the text goes on with a point and no separators.
  const value = Number.isNaN(number['.']) ? number[','] : number['.'];
  return number.isPercent ? { basicValue: value, numberFormat: '0%' } : value;
}

function describeLack(name: string, labels: Labels): string {
  if (ROLLING.test(name))
    return `the table has too few dated columns for ${quoted(name)}. Choose the span again.`;
  const headers = labels.map(([own]) => own);
  const guess = closest(name, headers);
  return `the table has no column ${quoted(name)}. ${guess ? `Did you mean ${quoted(guess)}?` : 'Name one of its headers.'}`;
}

function columnNamed(name: string, labels: Labels): number | undefined {
  const found = indexesOf(name, labels);
  const advice = `Rename all but one. If they are in different tables, put a row such as "${TABLE}, 2" above this one.`;
  return found.length > 1
    ? refuse(`${found.length} columns are headed ${quoted(name)}. ${advice}`)
    : found[0];
}

/** Columns that are added must share a unit, which the result then has. Other arithmetic is the user's own conversion. */
function workedOut(header: Header, text: string, labels: Labels, log: Log): Partial<InputColumn> {
  const arithmetic = parseArithmetic(
    text,
    (name) => columnNamed(name, labels) ?? refuse(describeLack(name, labels)),
  );
  const { operands, isSum, valueOf } = arithmetic;
  if (!operands.length) {
    const constant = valueOf(() => NaN);
    return Number.isFinite(constant) ? { constant } : refuse('it divides by 0.');
  }
  const added = isSum ? operands.map((index) => labels[index][0]) : [];
  const parts = added.map((label) =>
    asMapped(header, label, { column: header.input.header, from: text }, log),
  );
  const [stated, other] = new Set(added.flatMap((label) => takenAs(header.input, label)?.unit.periods ?? []));
  if (other) refuse(`it adds ${stated}s and ${other}s. Convert one, as in [A] + [B] * 60.`);
  const whole = parts.find(({ unit }) => unit.periods.length) ?? parts[0];
  return { ...whole, index: operands[0], label: text, arithmetic };
}

/** The columns that one row gives. Refuses with what is wrong. */
function columnsOf(row: MappingRow, sheet: Sheet, labels: Labels, log: Log): InputColumn[] {
  const [header, name] = [row.header!, textOf(row.from)];
  const { input } = header;
  const index = input.measure === 'calendar' && !/\p{L}/u.test(name) ? undefined : columnNamed(name, labels);
  if (index !== undefined) {
    const subject = { column: input.header, from: name, cell: sheet.grid.at(sheet.headerRow, index) };
    const [label] = labels[index];
    return [{ ...asMapped(header, label, subject, log), index, label, isMapped: true }];
  }

  const column = { ...header, index: -1, label: row.label, isMapped: true, from: name };
  const span = spanOf(name, labels);
  if (span.length && !input.key.startsWith('demand'))
    refuse(
      `${quoted(name)} is several columns, which only Demand and Demand deviation take. Name one, or add them as in [A] + [B].`,
    );
  if (span.length) return span.map((at) => ({ ...column, index: at, label: labels[at][0] }));

  const constant = constantOf(row);
  if (constant !== undefined)
    return [{ ...column, constant, from: typeof row.from === 'number' ? row.from : name }];
  if ((input.measure === 'text' && input !== FIELD.demandDate) || !isArithmetic(name))
    refuse(describeLack(name, labels));
  return [{ ...column, ...workedOut(header, name, labels, log) }];
}

export function resolveMapping(mapping: readonly MappingRow[], sheet: Sheet, log: Log): Mapped {
  const mapped: Mapped = {
    columns: [],
    fields: [],

    filters: new Set(),
    ignored: new Set(),
  };
  if (!mapping.length) return mapped;
  const { grid, headerRow } = sheet;
  const all = sheet.labels.map((_, i) => [mappingName(sheet, i), textAt(grid, headerRow, i)]);
  for (const row of mapping) {
    const { header, label, table } = row;
    const name = textOf(row.from);
    const labels = Number(table) ? all.map((own, i) => (scopeAt(sheet, i) === table ? own : [''])) : all;
    const elsewhere =
      indexesOf(name, all).length > indexesOf(name, labels).length
        ? ` For the column of another table than ${table}, put the row "${TABLE}, ${ALL_TABLES}" above it.`
        : '';
    if (header && RULES.includes(header.input)) {
      for (const index of indexesOf(conditionIn(name)?.column ?? '', labels)) mapped.filters.add(index);
      continue;
    }
    if (!header) {
      const named = indexesOf(name, labels);
      const indexes = named.length ? named : spanOf(name, labels);
      indexes.forEach((index) => mapped.ignored.add(index));
      if (name && !indexes.length)
        log.note(`The mapping ignores ${quoted(name)}, which is not in the table.${elsewhere}`);
      continue;
    }
    mapped.fields.push(header.input);
    const columns = meansNone(row) ? [] : attempt(() => columnsOf(row, sheet, labels, log));
    const { error } = log.on(`Mapping, ${quoted(label)}:`, { column: header.input.header });
    if (columns instanceof Fault) error(columns.message + elsewhere);
    else mapped.columns.push(...columns);
  }

  return mapped;
}
