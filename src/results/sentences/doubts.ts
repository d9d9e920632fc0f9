// Values so far from the present ones that they were more likely meant in another unit, or as a scale.
import { extent } from 'simple-statistics';
import { presentValues } from '../../analysis/what-if/current';
import { countOf } from '../../analysis/what-if/named-units';
import { bareOf, CYCLE, type Variable } from '../../analysis/what-if/variables';
import type { Axis } from '../../analysis/what-if/sweep';
import type { Change } from '../../analysis/what-if/what-if';
import { pricedCosts } from '../../products/links';
import { attempt, Fault } from '../../products/messages/fault';
import { joined, percent } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { PERIODS } from '../../products/time/time-units';
import { isTimed } from '../../reader/headers/units';
import { isPercentage, spokenValue } from '../units';
import { findVariable, offeredName } from '../what-if/find-variable';

const FAR = 20;
/** Within this many times the present values, another reading is likely. A scale is likely within it too. */
const NEAR = 4;

type Span = readonly [least: number, most: number];

/** Of the present values above 0, if there are any. */
function presentSpan(table: ProductTable, variable: Variable): Span | undefined {
  const values = attempt(() => presentValues(table, variable));
  const present = values instanceof Fault ? [] : Array.from(values).filter((value) => value > 0);
  return present.length > 0 ? extent(present) : undefined;
}

/** How many times a value is outside a span, or less than 1 inside it. */
const distance = (value: number, [least, most]: Span): number => Math.max(least / value, value / most);

/** A setup that the table lacks is far shorter than the cycle, and a lead time or a shelf life not far longer. */
function yardstick(table: ProductTable, variable: Variable): Span | undefined {
  const own = presentSpan(table, variable);
  if (own || variable.measure !== 'time') return own;
  const [cycle] = presentSpan(table, CYCLE) ?? [];
  const count = attempt(() => countOf(table, variable));
  return cycle && !(count instanceof Fault)
    ? [0, (cycle * count) / (variable.input?.usedBy ? 1 : FAR)]
    : undefined;
}

/** The same input in other units, each with its present values. A % sign is read in both ways. */
function otherReadings(table: ProductTable, variable: Variable): { meant: Variable; span: Span }[] {
  const { name, input, measure } = bareOf(variable);
  const units = [...PERIODS, 'second'].map((unit) => (measure === 'time' ? `${unit}s` : `per ${unit}`));
  const timed = measure !== 'count' && isTimed(measure) ? units : [];
  const names = (isPercentage(measure) ? ['% points'] : timed).map((unit) => `${name} (${unit})`);
  const own =
    input && !isPercentage(measure)
      ? [[100], [0]].map((values) => findVariable(offeredName(table, input), table.period, values))
      : [];
  return [...own, ...names.map((other) => findVariable(other, table.period))].flatMap((meant) => {
    const span = presentSpan(table, meant);
    return span ? { meant, span } : [];
  });
}

/** Gives the warning for a value that a change sets, or ''. Shares and 0 get none, unless a % sign left a doubt. */
export function doubtsOf(table: ProductTable, { variable, mode }: Change): (value: number) => string {
  const { measure, unit, input } = variable;
  const isShare = isPercentage(measure);
  const isChecked = isShare ? unit?.isPercent && unit.size === 1 && !input?.isSource : measure !== 'count';
  const span = mode !== 'scale' && isChecked ? yardstick(table, variable) : undefined;
  // Money for a holding cost that the user gave as a percentage is wrong long before it is far off.
  const isPriced = measure === 'holding' && pricedCosts(table).some(({ cost }) => cost === input!.key);
  let readings: ReturnType<typeof otherReadings> | undefined;
  return (value) => {
    const off = span && value > (isShare ? span[1] : 0) ? distance(value, span) : 0;
    if (!span || off <= (isPriced ? 1 : FAR)) return '';
    readings ??= otherReadings(table, variable);
    const near = readings.filter((one) => distance(value, one.span) < Math.min(NEAR, off));
    const given = input && offeredName(table, input);
    const likely =
      near.find(({ meant }) => meant.name === given) ??
      (off > FAR ? near.sort((a, b) => distance(value, a.span) - distance(value, b.span))[0] : undefined);
    if (off <= FAR && !likely) return '';
    const advice = joined(
      !isShare && distance(value, [1, 1]) <= NEAR ? `For ${percent(value)} of that, use "scale".` : '',
      likely ? `For ${spokenValue(table, likely.meant, value)}, name the input "${likely.meant.name}".` : '',
    );
    const present = span[0] ? `far from the present ${spokenValue(table, variable, ...span)}` : 'very long';
    return `Check ${bareOf(variable).name}: ${spokenValue(table, variable, value)} is ${present}. ${advice || 'If you meant another unit, name it in brackets after the input.'}`;
  };
}

/** The warning for the first value of an axis that has one. */
export function firstDoubt(table: ProductTable, axis: Axis): string {
  const doubtOf = doubtsOf(table, axis);
  return doubtOf(axis.values.find(doubtOf) ?? 0);
}
