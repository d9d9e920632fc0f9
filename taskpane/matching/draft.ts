// The mapping that the screen edits, and each way of changing it.
import type { Finding, Fix } from '../../src/products/messages/finding';
import { isBlank, textOf, type Cells } from '../../src/reader/cell';
import { guessesFor } from '../../src/reader/columns/unknown-columns';
import { IGNORE, TABLE } from '../../src/reader/fixes';
import { FIELD, type Field } from '../../src/reader/headers/fields';
import { readField } from '../../src/reader/headers/headers';
import { takenAs } from '../../src/reader/headers/near-miss';
import { isFraction, isTimed } from '../../src/reader/headers/units';
import { isJoiningFix, leftSideFor, viewColumns } from '../../src/reader/mapping/draft';
import type { Guess } from '../../src/reader/mapping/guesses';
import {
  ALL_TABLES,
  findSides,
  headerKey,
  headerOnLeft,
  isTableRow,
  MAPPING_HEADER,
  scopesOf,
  withFixRow,
} from '../../src/reader/mapping/mapping';
import { readPlant, type Plant } from '../../src/reader/read';
import { clearValue, parseTextNumber } from '../../src/reader/values/numbers';
import type { SourceRange } from '../excel/workbook';
import { questionFor, type Question } from './questions';

/** The export, and any tables that are joined to it. */
export type Tables = Pick<SourceRange, 'cells' | 'more' | 'moreLabels'>;

/** What a question's controls show. */
export interface Choice {
  readonly kind: 'column' | 'span' | 'number' | 'arithmetic' | 'none';
  /** The column's header, the first of a span's, or the number or the arithmetic as typed. */
  readonly text: string;
  /** The last header of a span. */
  readonly last?: string;
  /** A span by its place among the dated columns, such as "Last 12 periods". */
  readonly rolling?: string;
  /** The mapping's left side; '' until a unit is chosen. */
  readonly left: string;
  /** The one table that has the column, by its number from 1, where others have its header too. */
  readonly table?: string;
  readonly isGuess?: boolean;
  /** The words of a header that a guess does not account for. */
  readonly unexplained?: readonly string[];
}

export interface Row {
  readonly left: string;
  readonly from: string | number;
  /** Missing for a row that came from the sheet, or from a fix. */
  readonly choice?: Choice;
  readonly isGuess?: boolean;
}

/** A row that is removed stays as a blank, so that the others keep their places on the sheet. */
export type Draft = readonly Row[];

const BLANK: Row = { left: '', from: '' };
export const NONE: Choice = { kind: 'none', text: '', left: '' };

const fieldOf = ({ left }: Row): Field | undefined => headerOnLeft(left)?.input;
const isSame = (a: string | number, b: string): boolean => headerKey(String(a)) === headerKey(b);
export const isIgnoring = ({ left }: Row): boolean => isSame(left, IGNORE);

export const cellsOf = (draft: Draft): [string, string | number][] =>
  draft.map(({ left, from }) => [left, from]);

/** The table that a row is about, by the Table row above it, or '' for all. */
export const tableOf = (draft: Draft, row: Row): string => scopesOf(cellsOf(draft))[draft.indexOf(row)];

/** A further table may have a Product row of its own, and the calendar and the open orders have inputs of theirs. */
export function rowFor(draft: Draft, { key, fields }: Question): Row | undefined {
  const isOwn = (row: Row): boolean => (key === 'name' ? /^1?$/ : /^\d*$/).test(tableOf(draft, row));
  return draft.find((row) => fields.includes(fieldOf(row)!) && isOwn(row));
}

/** A Table row goes with the last row under it. */
export function without(draft: Draft, isGone: (row: Row) => boolean | undefined): Draft {
  const rest = draft.map((row) => (isGone(row) ? BLANK : row));
  const isIdle = ({ left }: Row, i: number): boolean =>
    isTableRow(left) && isTableRow(rest.slice(i + 1).find((row) => row.left)?.left ?? TABLE);
  return rest.map((row, i) => (isIdle(row, i) ? BLANK : row));
}

/** A text that may be read two ways, such as 4.000, is left for the reader to ask about. */
function numberFrom(typed: string): string | number {
  const text = typed.trim();
  const number = parseTextNumber(text);
  const value = clearValue(number);
  if (!text || number.isPercent || Number.isNaN(value)) return text;
  // A function cannot tell 0 from a blank.
  return value || 'none';
}

export function rightSideOf({ kind, text, last, rolling }: Choice): string | number {
  if (kind === 'span') return rolling ?? (text && last ? `${text}:${last}` : '');
  return kind === 'number' ? numberFrom(text) : text;
}

/** In the place of the first row that it replaces, or of a blank one, if that is about its table. Else at the end. */
function withRow(draft: Draft, replaced: readonly Row[], row: Row, table = ''): Draft {
  const scopes = scopesOf(cellsOf(draft));
  const [place] = [replaced, [BLANK]].flatMap((free) =>
    [...draft.keys()].filter((i) => scopes[i] === table && free.includes(draft[i])),
  );
  const heading =
    (scopes.at(-1) ?? '') === table ? [] : [{ left: TABLE, from: Number(table) || table || ALL_TABLES }];
  const placed =
    place === undefined ? [...draft, ...heading, row] : draft.map((other, i) => (i === place ? row : other));
  return without(placed, (other) => replaced.includes(other));
}

export function withChoice(draft: Draft, question: Question, choice: Choice): Draft {
  const { kind, text, left, table, isGuess } = choice;
  const earlier = rowFor(draft, question);
  const isFreed = (row: Row): boolean | undefined =>
    kind === 'column' &&
    isSame(row.from, text) &&
    ['', table].includes(tableOf(draft, row)) &&
    (isIgnoring(row) || row.isGuess);
  const row = { left: left || question.fields[0].header, from: rightSideOf(choice), choice, isGuess };
  return withRow(draft, [...(earlier ? [earlier] : []), ...draft.filter(isFreed)], row, table);
}

/** The unit that a column's header states for a question, or '' where the user must say. */
export function leftFor({ fields, forms }: Question, label: string, guess?: Guess): string {
  const [first] = fields;
  // The size of a time shows its unit, but that of a rate does not.
  if (guess && fields.includes(guess.input))
    return guess.isUnitGuessed && guess.input.measure !== 'time' ? '' : leftSideFor(guess, label);
  const known = readField(label);
  const named = known && fields.includes(known.input) ? known : guessesFor(label, fields)?.[0];
  // In a header that MMR does not know, "(sec)" may be a speed or a time, and "100" may multiply or divide.
  const taken = fields.length === 1 || /\/|\bper\b/i.test(label) ? takenAs(first, label) : undefined;
  const header = named ?? (taken?.unit.power ? undefined : taken);
  const { measure } = header?.input ?? first;
  const { periods = [], isPercent = false } = header?.unit ?? {};
  if (isTimed(measure) ? !periods.length : isFraction(measure) && !isPercent) return '';
  if (!named && measure === 'unitMoney' && /\b1[., ]?000?\b/.test(label)) return '';
  return header ? leftSideFor(header, label) : forms[0].left;
}

export function withFix(draft: Draft, fix: Fix, isGuess?: boolean): Draft {
  const sides = cellsOf(draft);
  const kept = withFixRow(sides, fix);
  const replaced = draft.filter((_, i) => !kept.includes(sides[i]));
  return withRow(draft, replaced, { left: fix.input, from: fix.from, isGuess }, fix.table);
}

export const plantWith = ({ cells, more }: Tables, draft: Draft): Plant =>
  readPlant(cells, { mapping: [MAPPING_HEADER, ...cellsOf(draft)], more });

/** The rows of a mapping's cells, below their header. */
export function storedDraft(mapping: Cells = []): Draft {
  const sides = findSides(mapping);
  const rows = mapping
    .slice(sides.top + 1)
    .map(({ [sides.left]: left, [sides.right]: from }) =>
      isBlank(left) && isBlank(from)
        ? BLANK
        : { left: textOf(left), from: typeof from === 'number' ? from : textOf(from) },
    );
  return rows.slice(0, rows.map((row) => row !== BLANK).lastIndexOf(true) + 1);
}

const MOST_JOINS = 40;

/** The likeliest way to join the tables that a finding offers. Where its fixes differ only in unit, that stays open. */
function joinIn({ severity, fixes = [], needs }: Finding): Fix | undefined {
  const [fix] = fixes;
  if (severity !== 'Error' || !fix) return undefined;
  const { changeoverBetween, demand, stockOnHand } = FIELD;
  if (needs?.includes(changeoverBetween.header) && fixes.length > 1)
    return { ...fix, input: changeoverBetween.header };
  const isQuantity = [demand, stockOnHand].some(({ header }) => fix.input === header);
  return isJoiningFix(fix) || isQuantity ? fix : undefined;
}

function withJoins(tables: Tables, stored: Draft): Draft {
  let draft = stored;
  for (let step = 0; step < MOST_JOINS; step++) {
    const join = plantWith(tables, draft).readAll().findings.map(joinIn).find(Boolean);
    // A guess never takes the place of an answer, or of another guess.
    const next = join && withFix(draft, join, true);
    if (!next || draft.some((row) => fieldOf(row) && !next.includes(row))) break;
    draft = next;
  }
  return draft;
}

/** The mapping as it stands, with the best guess for each column that is not read. */
export function firstDraft(tables: Tables, mapping?: Cells): Draft {
  return withGuesses(tables, storedDraft(mapping));
}

export function withGuesses(tables: Tables, given: Draft): Draft {
  const joined = withJoins(tables, given);
  const { survey, readAll } = plantWith(tables, joined);
  let guessed = joined;
  for (const { guess, label: text, index } of survey ? viewColumns(survey, readAll().findings) : []) {
    const question = guess && questionFor(guess.input);
    // What differs among a product's lots or lines is none of its inputs.
    if (!question || rowFor(guessed, question) || survey!.columns.grid.summed?.(index)?.varies) continue;
    const [left, { unexplained }] = [leftFor(question, text, guess), guess];
    guessed = withChoice(guessed, question, { kind: 'column', text, left, isGuess: true, unexplained });
  }
  // A guessed column of dates needs its quantities.
  return guessed !== joined && tables.more ? withJoins(tables, guessed) : guessed;
}
