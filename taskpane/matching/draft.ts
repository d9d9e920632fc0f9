// The mapping that the screen edits, and each way of changing it.
import type { Finding, Fix } from '../../src/products/messages/finding';
import { isBlank, textOf, type Cells } from '../../src/reader/cell';
import { guessesFor } from '../../src/reader/columns/unknown-columns';
import { IGNORE } from '../../src/reader/fixes';
import { FIELD, type Field } from '../../src/reader/headers/fields';
import { readField } from '../../src/reader/headers/headers';
import { takenAs } from '../../src/reader/headers/near-miss';
import { isFraction, isTimed } from '../../src/reader/headers/units';
import { isJoiningFix, leftSideFor, viewColumns } from '../../src/reader/mapping/draft';
import type { Guess } from '../../src/reader/mapping/guesses';
import {
  findSides,
  headerKey,
  headerOnLeft,
  isReplacedBy,
  MAPPING_HEADER,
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
  readonly isGuess?: boolean;
}

export interface Row {
  readonly left: string;
  readonly from: string | number;
  /** Missing for a row that came from the sheet. */
  readonly choice?: Choice;
}

/** A row that is removed stays as a blank, so that the others keep their places on the sheet. */
export type Draft = readonly Row[];

const BLANK: Row = { left: '', from: '' };
export const NONE: Choice = { kind: 'none', text: '', left: '' };

const fieldOf = ({ left }: Row): Field | undefined => headerOnLeft(left)?.input;
const isSame = (a: string | number, b: string): boolean => headerKey(String(a)) === headerKey(b);
export const isIgnoring = ({ left }: Row): boolean => isSame(left, IGNORE);

export const rowFor = (draft: Draft, { fields }: Question): Row | undefined =>
  draft.find((row) => fields.includes(fieldOf(row)!));

export const cellsOf = (draft: Draft): (string | number)[][] => draft.map(({ left, from }) => [left, from]);

export const without = (draft: Draft, isGone: (row: Row) => boolean | undefined): Draft =>
  draft.map((row) => (isGone(row) ? BLANK : row));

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

function withRow(draft: Draft, earlier: Row | undefined, row: Row): Draft {
  const free = earlier ?? draft.find((other) => other === BLANK);
  const place = free ? draft.indexOf(free) : draft.length;
  return [...draft.slice(0, place), row, ...draft.slice(place + 1)];
}

export function withChoice(draft: Draft, question: Question, choice: Choice): Draft {
  const from = rightSideOf(choice);
  const freed = without(
    draft,
    (row) =>
      choice.kind === 'column' &&
      isSame(row.from, choice.text) &&
      (isIgnoring(row) || (row.choice?.isGuess && row !== rowFor(draft, question))),
  );
  return withRow(freed, rowFor(freed, question), {
    left: choice.left || question.fields[0].header,
    from,
    choice,
  });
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

export function withFix(draft: Draft, fix: Fix): Draft {
  const replaced = draft.filter(({ left, from }) => isReplacedBy(fix, left, from));
  const row = { left: fix.input, from: fix.from };
  return without(withRow(draft, replaced[0], row), (other) => replaced.includes(other));
}

export const plantWith = ({ cells, more }: Tables, draft: Draft): Plant =>
  readPlant(cells, { mapping: [MAPPING_HEADER, ...cellsOf(draft)], more });

/** The rows of a mapping's cells, below their header. */
function storedDraft(mapping: Cells = []): Draft {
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

const MOST_JOINS = 8;

/** The way to join the tables that a finding offers, if it is only one. Where fixes differ only in unit, that stays open. */
function joinIn({ severity, fixes = [], needs }: Finding): Row | undefined {
  const joins = fixes.filter((fix) => isJoiningFix(fix) || needs?.includes(FIELD.demand.header));
  if (severity !== 'Error' || !joins.length) return undefined;
  const [{ input: left, from }] = joins;
  if (joins.length === 1)
    return { left, from, choice: { kind: 'column', text: String(from), left, isGuess: true } };
  const { changeoverBetween } = FIELD;
  return needs?.includes(changeoverBetween.header) ? { left: changeoverBetween.header, from } : undefined;
}

function withJoins(tables: Tables, stored: Draft): Draft {
  let draft = stored;
  for (let step = 0; step < MOST_JOINS; step++) {
    const join = plantWith(tables, draft).readAll().findings.map(joinIn).find(Boolean);
    const isJoin = ({ left, from }: Row): boolean => left === join?.left && from === join.from;
    if (!join || draft.some(isJoin)) break;
    draft = withFix(draft, { input: join.left, from: join.from }).map((row) => (isJoin(row) ? join : row));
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
  return (survey ? viewColumns(survey, readAll().findings) : []).reduce((draft, { guess, label }) => {
    const question = guess && questionFor(guess.input);
    if (!question || rowFor(draft, question)) return draft;
    const left = leftFor(question, label, guess);
    return withChoice(draft, question, { kind: 'column', text: label, left, isGuess: true });
  }, joined);
}
