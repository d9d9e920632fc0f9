// One axis of the user's own study: what the form shows for it, and the values that its text means.
import { findProduct } from '../src/analysis/names';
import type { Axis } from '../src/analysis/what-if/sweep';
import { baseOn } from '../src/analysis/what-if/current';
import type { Mode, Variable } from '../src/analysis/what-if/variables';
import type { ProductTable } from '../src/products/product-table';
import { capitalised, plain } from '../src/products/messages/wording';
import { givenUnit, unitOf } from '../src/results/units';
import { suggestAxis } from '../src/sheets/custom';
import { axisUnit } from '../src/results/what-if/default-axis';
import { findVariable, offeredName } from '../src/results/what-if/find-variable';
import { firstDoubt } from '../src/results/sentences/doubts';
import { valueOn } from '../src/results/sentences/lines';

export type RangeField = 'from' | 'to' | 'points';
type RangeText = Record<RangeField, string>;

export interface AxisChoice {
  readonly variable: string;
  readonly mode?: Mode;
  /** What the user typed over the suggested range. */
  readonly typed?: Partial<RangeText>;
}

export interface AxisForm {
  readonly mode: Mode;
  /** Cycle time and Shipments belong to no product, and can only be set. */
  readonly isDecision: boolean;
  readonly inPercent: boolean;
  /** What the values are typed in, such as "weeks" or "per hour". The axis keeps times in the table's period. */
  readonly unit: string;
  readonly text: RangeText;
  /** The present mean, where values are set, and a warning about those that were typed. '' for none. */
  readonly now: string;
  readonly warning: string;
  readonly problem: { readonly field: RangeField; readonly message: string } | null;
  /** Null where there is a problem. */
  readonly axis: Axis | null;
}

/** Two axes of this many points fit the limit on a result's cells many times over, and still chart well. */
const MOST_POINTS = 101;

/** A comma is refused, since 1,500 means different numbers in different places. */
export function parseNumber(text: string, inPercent: boolean): number {
  const digits = (inPercent ? text.replace(/%\s*$/, '') : text).trim();
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : NaN;
  return inPercent ? value / 100 : value;
}

/** Why an end of the range can never be solved, whatever the table. */
function endProblem(value: number, variable: Variable, mode: Mode, inPercent: boolean): string | null {
  const { input, measure } = variable;
  const show = (limit: number): string => (inPercent ? `${plain(limit * 100)}%` : plain(limit));
  if (!Number.isFinite(value)) return 'enter a number such as 1200 or 0.5, with no commas.';
  if (measure === 'count')
    return Number.isInteger(value) && value >= 1 ? null : 'enter a whole number, 1 or more.';
  if (!input) return value > 0 ? null : 'enter more than 0.';
  const { min, max } = mode === 'scale' ? { min: 0, max: Infinity } : input;
  if (value < min) return `enter ${show(min)} or more.`;
  return value > max ? `enter ${show(max)} or less.` : null;
}

function evenlySpaced(from: number, to: number, points: number, whole: boolean): number[] {
  const values = Array.from({ length: points }, (_, i) => from + ((to - from) * i) / (points - 1));
  return [...new Set(values.map((value) => (whole ? Math.round(value) : Number(value.toPrecision(12)))))];
}

export function axisForm(table: ProductTable, choice: AxisChoice, product?: string): AxisForm {
  const { typed } = choice;
  const variable = findVariable(choice.variable);
  // A source is held in the user's unit already.
  const name =
    variable.input && !variable.input.isSource ? offeredName(table, variable.input) : variable.name;
  const { measure } = variable;
  const isDecision = variable.decision !== undefined;
  const suggested = suggestAxis(table, name, choice.mode, isDecision ? undefined : product);
  const { mode, values } = suggested;
  const inPercent = mode === 'scale' || measure === 'share' || measure === 'factor';
  const chosen = product === undefined || isDecision ? undefined : findProduct(table, product);
  const ofProduct = { ...suggested, product: chosen };
  const unit = axisUnit(table, ofProduct);
  const perPeriod = unit?.perPeriod ?? 1;
  const show = (value: number): string => plain(value * (inPercent ? 100 : perPeriod));
  const text = { from: show(values[0]), to: show(values.at(-1)!), points: String(values.length), ...typed };

  const usual = inPercent ? '' : unitOf(measure, table.period);
  const base = mode === 'scale' ? undefined : baseOn(table, ofProduct);
  const form: AxisForm = {
    mode,
    isDecision,
    inPercent,
    unit: unit?.name ?? (givenUnit(table, suggested) || usual),
    text,
    now: typeof base === 'number' ? valueOn(table, ofProduct, base) : '',
    warning: '',
    problem: null,
    axis: null,
  };
  const refused = (field: RangeField, message: string): AxisForm => ({
    ...form,
    problem: { field, message },
  });
  // The suggested values hold the base, which an even spacing of the same range might miss.
  if (!typed) return { ...form, axis: suggested };

  const ends = { from: parseNumber(text.from, inPercent), to: parseNumber(text.to, inPercent) };
  for (const field of ['from', 'to'] as const) {
    const problem = endProblem(ends[field] / perPeriod, variable, mode, inPercent);
    if (problem) return refused(field, `${capitalised(field)}: ${problem}`);
  }
  if (ends.to <= ends.from) return refused('to', 'To: enter more than From.');
  const points = parseNumber(text.points, false);
  if (!Number.isInteger(points) || points < 2 || points > MOST_POINTS) {
    return refused('points', `Points: enter a whole number from 2 to ${MOST_POINTS}.`);
  }
  const spaced = evenlySpaced(ends.from, ends.to, points, measure === 'count');
  const axis = { ...suggested, values: spaced.map((value) => value / perPeriod) };
  // The rest of the warning is on how to name a unit, which the form has chosen.
  const [warning] = firstDoubt(table, axis).split(/(?<=\.) /);
  return { ...form, warning, axis };
}
