// How each question stands: answered by the mapping or by a header, or still open.
import type { Finding } from '../../src/products/messages/finding';
import { quoted } from '../../src/products/messages/wording';
import { textOf } from '../../src/reader/cell';
import { mappingName } from '../../src/reader/columns/column';
import { spelledOut } from '../../src/reader/demand/date-text';
import { spokenSpan } from '../../src/reader/demand/span';
import { IGNORE } from '../../src/reader/fixes';
import { FIELD, JOINING, type FieldKey } from '../../src/reader/headers/fields';
import { readJoining } from '../../src/reader/headers/headers';
import { isArithmetic } from '../../src/reader/mapping/arithmetic';
import { leftSideFor, type ColumnView } from '../../src/reader/mapping/draft';
import { spanOf } from '../../src/reader/mapping/mapped-columns';
import { headerKey, headerOnLeft } from '../../src/reader/mapping/mapping';
import type { Survey } from '../../src/reader/read';
import { parseDuration } from '../../src/reader/values/durations';
import { isNumeric, parseTextNumber } from '../../src/reader/values/numbers';
import {
  leftFor,
  NONE,
  rightSideOf,
  rowFor,
  tableOf,
  withFix,
  withChoice,
  without,
  type Choice,
  type Draft,
  type Row,
} from './draft';
import { QUESTIONS, type Question } from './questions';

/** With the joining fields, all that decides how tables fit together. */
const JOINED_BY: readonly FieldKey[] = ['name', 'machine', 'demand', 'stockOnHand'];

export const CHOOSE_UNIT = 'Choose its unit.';

/** A column of one of the user's tables. */
export interface ColumnSample extends Pick<ColumnView, 'label' | 'samples'> {
  /** By its number from 1, where there are several. */
  readonly table?: string;
}

export interface Answer {
  readonly question: Question;
  readonly choice: Choice;
  readonly samples: readonly string[];
  /** The tables to choose from, where several have the column. */
  readonly tables: readonly string[];
  /** For demand by period or by order line, such as "12 months, Jan to Dec 2026". */
  readonly periods: string | undefined;
  /** Whether the table gives it with no row in the mapping. */
  readonly isRecognised: boolean;
  readonly isNeeded: boolean;
  /** What the user has yet to do. */
  readonly todo: string | undefined;
}

const isFigure = (text: string): boolean => Boolean(isNumeric(parseTextNumber(text)) || parseDuration(text));

/** What a row of the sheet says, by the labels that there are. */
function storedChoice({ left, from }: Row, labels: readonly string[]): Choice {
  const text = textOf(from);
  if (!text) return NONE;
  const column = labels.find((label) => headerKey(label) === headerKey(text));
  const names = labels.map((label) => [label]);
  const span = spanOf(text, names);
  if (column && (typeof from === 'string' || headerOnLeft(left)?.input.measure !== 'calendar'))
    return { kind: 'column', text: column, left };
  const rolling = text.includes(':') ? undefined : text;
  if (span.length) return { kind: 'span', text: labels[span[0]], last: labels[span.at(-1)!], rolling, left };
  if (/^none$/i.test(text) || isFigure(text))
    return { kind: 'number', text: text.replace(/^none$/i, '0'), left };
  return { kind: isArithmetic(text) ? 'arithmetic' : 'column', text, left };
}

/** A column's header in the user's own table. Summing gives it another. */
function ownLabel({ columns, parts }: Survey, index: number): string {
  const { table = 0, column } = columns.grid.at(columns.headerRow, index);
  const part = columns.grid.summed && parts?.find(({ number }) => number === table);
  return part && !part.grid.isTurned ? mappingName(part, column) : mappingName(columns, index);
}

function choiceIn(
  draft: Draft,
  survey: Survey | undefined,
  labels: readonly string[],
  question: Question,
): Choice {
  const row = rowFor(draft, question);
  if (row?.choice) return row.choice;
  if (question.key === 'name' && survey && survey.nameIndex >= 0 && !row?.from) {
    const text = mappingName(survey.columns, survey.nameIndex);
    return { kind: 'column', text, left: row?.left ?? FIELD.name.header };
  }
  const field = question.fields.find(({ key }) => survey?.columns.byKey[key]);
  const read = field && survey!.columns.byKey[field.key]!;
  if (row) {
    const stored = storedChoice(row, labels);
    // A mapping may name a column by its header row alone, without the units under it.
    const isRead = stored.kind === 'column' && read && read.index >= 0 && !read.period;
    const text = isRead ? ownLabel(survey!, read.index) : stored.text;
    return { ...stored, text, table: tableOf(draft, row) || undefined, isGuess: row.isGuess };
  }
  const joining = labels.find((label) => question.fields.includes(readJoining(label)?.input as never));
  // "Customer order" may head an order's number.
  const isUnread = question.key === 'customerOrder' && survey && !survey.columns.byKey.customerOrders;
  if (joining && !isUnread && !draft.some(({ from }) => from === joining))
    return { kind: 'column', text: joining, left: joining };
  if (!read) return NONE;
  const left = leftSideFor(read, read.label);
  return read.index < 0
    ? { kind: 'number', text: textOf(read.constant), left }
    : storedChoice({ left, from: read.from ?? ownLabel(survey!, read.index) }, labels);
}

/** A time whose header states no unit has that left open, where the reader cannot do without it. */
function withUnitOpen(choice: Choice, findings: readonly Finding[]): Choice {
  const { input, unit } = headerOnLeft(choice.left) ?? {};
  const asksUnit = ({ severity, fixes }: Finding): boolean =>
    severity === 'Error' && Boolean(fixes?.every((fix) => headerOnLeft(fix.input)?.input === input));
  return input?.measure === 'time' && !unit!.periods.length && findings.some(asksUnit)
    ? { ...choice, left: '' }
    : choice;
}

function todoFor({ kind, text, last, left }: Choice, labels: readonly string[]): string | undefined {
  if (kind === 'none') return undefined;
  if (kind === 'number' && !(text.trim() && isFigure(text))) return 'Enter a number.';
  if (kind === 'arithmetic' && !text.trim()) return 'Enter the sum, such as [Setup] + [Cleanup].';
  if (kind === 'span' && !(labels.includes(text) && labels.indexOf(text) < labels.indexOf(last!)))
    return 'Choose the first column and a later one.';
  if (kind === 'column' && text && !labels.includes(text)) return `The table has no column ${quoted(text)}.`;
  return left ? undefined : CHOOSE_UNIT;
}

/** The questions worth asking of this table. `findings` are the reader's. Tables that it cannot join yet are `isUnjoined`. */
export function answersTo(
  draft: Draft,
  survey: Survey | undefined,
  columns: readonly ColumnSample[],
  findings: readonly Finding[],
  isUnjoined: boolean,
): Answer[] {
  const labels = columns.map(({ label }) => label);
  const choices = new Map<FieldKey, Choice>();
  for (const question of QUESTIONS)
    choices.set(question.key, withUnitOpen(choiceIn(draft, survey, labels, question), findings));
  const has = (key: FieldKey): boolean => choices.get(key)!.kind !== 'none';
  // The lines' dates give the period.
  const demand = choices.get('demand')!;
  if (has('demandDate') && has('demand'))
    choices.set('demand', { ...demand, left: demand.left || FIELD.demand.header });
  const units = [...choices.values()].flatMap(({ left, text }) => (text && headerOnLeft(left)?.unit) || []);
  const isAskedFor = (key: FieldKey): boolean =>
    findings.some(({ severity, needs }) => severity === 'Error' && needs?.includes(FIELD[key].header));
  const hasChangeovers =
    has('familyChangeover') || has('changeoverFrom') || survey?.columns.byKey.changeoverAfter !== undefined;
  const needed: Partial<Record<FieldKey, boolean>> = {
    setupCost: !has('setupTime') && !hasChangeovers,
    machineCost: (has('setupTime') || hasChangeovers) && !has('setupCost'),
    unitCost: units.some(({ isOfCost }) => isOfCost) || isAskedFor('unitCost'),
    retailerHoldingCost: has('shipmentCost') && !has('retailerHoldingCost'),
    shipmentCost: has('retailerHoldingCost') && !has('shipmentCost'),
    hour: isAskedFor('hour'),
    day: isAskedFor('day'),
    demand: !survey?.columns.byKey.customerOrders,
  };
  const isIdle: Partial<Record<FieldKey, boolean>> = {
    machineCost: !needed.machineCost && !hasChangeovers,
    preference: !findings.some(({ needs }) => needs?.includes(FIELD.preference.header)),
    day: !units.some(({ periods }) => periods.includes('day')),
  };
  const asked = QUESTIONS.filter(({ key, fields }) =>
    isUnjoined ? JOINED_BY.includes(key) || JOINING.includes(fields[0]) : has(key) || !isIdle[key],
  );
  const periods = survey?.columns.read.filter(({ input, period }) => period && input === FIELD.demand) ?? [];
  return asked.map((question) => {
    const { key, forms, asksNumber } = question;
    const isNeeded = !isUnjoined && (needed[key] ?? FIELD[key].needed === 'always');
    const isLacking = isNeeded && !has(key);
    const choice: Choice =
      isLacking && asksNumber ? { kind: 'number', text: '', left: forms[0].left } : choices.get(key)!;
    const first = choice.kind === 'arithmetic' ? /\[(.+?)\]/.exec(choice.text)?.[1] : choice.text;
    const twins = columns.filter(({ label }) => label === first && choice.kind !== 'number');
    const { samples = [] } = twins.find(({ table }) => table === choice.table) ?? twins[0] ?? {};
    const tables = [...new Set(twins.flatMap(({ table }) => table ?? []))];
    return {
      question,
      choice,
      samples: ['demandDate', 'customerDue'].includes(key) ? samples.map(spelledOut) : samples,
      tables: tables.length > 1 && key !== 'name' ? tables : [],
      periods: key === 'demand' && periods.length > 0 ? spokenSpan(periods) : undefined,
      isRecognised: has(key) && !rowFor(draft, question),
      isNeeded,
      todo: isLacking && !asksNumber ? 'Choose a column, or one number for all.' : todoFor(choice, labels),
    };
  });
}

/** Takes an answer away. A column is ignored, or its header would give the answer again. */
export function withoutAnswer(draft: Draft, { question, choice, isRecognised }: Answer): Draft {
  const row = rowFor(draft, question);
  const rest = without(draft, (other) => other === row);
  if (choice.kind === 'number' || choice.kind === 'arithmetic')
    return isRecognised ? withChoice(draft, question, NONE) : rest;
  const from = rightSideOf(choice);
  const isKnown = isRecognised || question.fields.includes(headerOnLeft(choice.text)?.input as never);
  return from && (isKnown || question.key === 'name')
    ? withFix(rest, { input: IGNORE, from, table: choice.table })
    : rest;
}

/** A way to use a column that is not read: the answer that a question then has. */
export interface Use {
  readonly way: string;
  readonly question: Question;
  readonly choice: Choice;
}

const OPERATORS = { 'Add it to': '+', 'Multiply by it': '*', 'Divide by it': '/' };

/** As the answer to a question, or worked into one that columns already give. */
export function usesOf(column: string, answers: readonly Answer[], table?: string): Use[] {
  const whole = (way: string, isGiven: boolean): Use[] =>
    answers
      .filter(({ choice }) => Boolean(choice.text) === isGiven)
      .map(({ question }) => ({
        way,
        question,
        choice: { kind: 'column', text: column, left: leftFor(question, column), table },
      }));
  const figures = answers.filter(
    ({ question, choice }) =>
      question.fields[0].measure !== 'text' && ['column', 'arithmetic'].includes(choice.kind),
  );
  const worked = Object.entries(OPERATORS).flatMap(([way, sign]) =>
    figures.map(({ question, choice: { kind, text, left, table } }): Use => {
      const before = kind === 'column' ? `[${text}]` : `(${text})`;
      const arithmetic = `${before} ${sign} [${column}]`;
      return { way, question, choice: { kind: 'arithmetic', text: arithmetic, left, table } };
    }),
  );
  return [...whole('Use it as', false), ...worked, ...whole('Use it instead, for', true)];
}
