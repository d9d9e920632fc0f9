// The mapping that the screen edits, and each way of changing it.
import { isBlank, textOf, type Cells } from '../../src/reader/cell';
import { guessesFor } from '../../src/reader/columns/unknown-columns';
import type { Field } from '../../src/reader/headers/fields';
import { readField } from '../../src/reader/headers/headers';
import { takenAs } from '../../src/reader/headers/near-miss';
import { isFraction, isTimed } from '../../src/reader/headers/units';
import { leftSideFor, viewColumns } from '../../src/reader/mapping/draft';
import { findSides, headerKey, headerOnLeft, IGNORE } from '../../src/reader/mapping/mapping';
import { readPlant } from '../../src/reader/read';
import { parseTextNumber } from '../../src/reader/values/numbers';
import { questionFor, type Question } from './questions';

/** What a question's controls show. */
export interface Choice {
  readonly kind: 'column' | 'span' | 'number' | 'none';
  /** The column's header, the first of a span's, or the number as typed. */
  readonly text: string;
  /** The last header of a span. */
  readonly last?: string;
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

/** A column, or '' for a number in the mapping, and the left side that settles it. */
export interface Mend {
  readonly column: string;
  readonly left: string;
}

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
  const { '.': point, ',': comma, isPercent } = parseTextNumber(text);
  const values = [...new Set([point, comma])].filter((value) => !Number.isNaN(value));
  if (!text || isPercent || values.length !== 1) return text;
  // A function cannot tell 0 from a blank.
  return values[0] || 'none';
}

export function rightSideOf({ kind, text, last }: Choice): string | number {
  if (kind === 'span') return text && last ? `${text}:${last}` : '';
  return kind === 'number' ? numberFrom(text) : text;
}

function withRow(draft: Draft, question: Question, row: Row): Draft {
  const earlier = rowFor(draft, question);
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
  return withRow(freed, question, { left: choice.left || question.fields[0].header, from, choice });
}

/** The unit that a column's header states for a question, or '' where the user must say. */
export function leftFor({ fields, forms }: Question, label: string): string {
  const [first] = fields;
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

export function withMend(draft: Draft, { column, left }: Mend): Draft {
  const field = headerOnLeft(left)?.input;
  const own = field && rowFor(draft, questionFor(field));
  if (!column)
    return draft.map((row) =>
      row === own ? { ...row, left, choice: row.choice && { ...row.choice, left } } : row,
    );
  const freed = without(draft, (row) => row !== own && isSame(row.from, column));
  return field
    ? withChoice(freed, questionFor(field), { kind: 'column', text: column, left })
    : [...freed, { left: IGNORE, from: column }];
}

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

/** The mapping as it stands, with the best guess for each column that stops the reading. */
export function firstDraft(cells: Cells, mapping?: Cells): Draft {
  const { survey, readAll } = readPlant(cells, { mapping });
  const guesses = survey ? viewColumns(survey, readAll().findings).filter(({ isGuess }) => isGuess) : [];
  return guesses.reduce((draft, { header, label }) => {
    const question = questionFor(header!.input);
    const choice: Choice = { kind: 'column', text: label, left: leftFor(question, label), isGuess: true };
    return rowFor(draft, question) ? draft : withChoice(draft, question, choice);
  }, storedDraft(mapping));
}
