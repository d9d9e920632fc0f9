// Values so far from the present ones that they were more likely meant in another unit, or as a scale.
import { presentValues } from '../../analysis/what-if/current';
import { countOf } from '../../analysis/what-if/named-units';
import { bareOf, CYCLE, type Variable } from '../../analysis/what-if/variables';
import type { Axis } from '../../analysis/what-if/sweep';
import type { Change } from '../../analysis/what-if/what-if';
import { INPUT } from '../../products/catalogue';
import { pricedCosts } from '../../products/links';
import { leastBy } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import { joined, percent, plain } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { PERIODS } from '../../products/time/time-units';
import { isTimed } from '../../reader/headers/units';
import { findVariable, offeredName } from '../results/find-variable';
import { isPercentage, spokenValue } from '../units';

const FAR = 20;
/** Within this many times the present values, another reading is likely. A scale is likely within it too. */
const NEAR = 4;

type Span = readonly [least: number, most: number];

/** Of the present values above 0, if there are any. */
function spanOf(values: Iterable<number>): Span | undefined {
  let [least, most] = [Infinity, 0];
  for (const value of values) if (value > 0) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return most > 0 ? [least, most] : undefined;
}

function presentSpan(table: ProductTable, variable: Variable): Span | undefined {
  const values = attempt(() => presentValues(table, variable));
  return values instanceof Fault ? undefined : spanOf(values);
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

/** The same input in other units, the user's own first, each with its present values. */
function otherReadings(table: ProductTable, variable: Variable): { name: string; span: Span }[] {
  const { name, input, measure } = bareOf(variable);
  const units = [...PERIODS, 'second'].map((unit) => (measure === 'time' ? `${unit}s` : `per ${unit}`));
  const names = [
    ...(input && isTimed(input.measure) ? [offeredName(table, input)] : []),
    ...(measure !== 'count' && isTimed(measure) ? units.map((unit) => `${name} (${unit})`) : []),
    ...(variable.unit?.isPercent && !input?.isSource ? [`${name} (% points)`] : []),
  ];
  return names.flatMap((other) => {
    const span = presentSpan(table, findVariable(other, table.period));
    return span && !other.includes('% of') ? { name: other, span } : [];
  });
}

/** Money for a holding cost that the user gave as a percentage can look right, and be far off. */
function asPercentage(table: ProductTable, variable: Variable, value: number, span: Span): string {
  const priced = pricedCosts(table).find(
    ({ base, cost }) => base === 'unitCost' && INPUT[cost] === variable.input,
  );
  if (!priced || distance(value, span) <= 1) return '';
  const name = offeredName(table, INPUT[priced.rate]);
  const meant = findVariable(name, table.period, [value]);
  const rates = presentSpan(table, meant);
  return rates && distance(value, rates) < Math.min(NEAR, distance(value, span))
    ? `For ${percent(value * meant.unit!.size)} of Unit cost, name the input "${name}".`
    : '';
}

/** Gives the warning for a value that a change sets, or ''. Shares and 0 get none, unless a % sign left a doubt. */
export function doubtsOf(table: ProductTable, { variable, mode }: Change): (value: number) => string {
  const isShare = isPercentage(variable.measure);
  const isChecked = isShare
    ? variable.unit?.isPercent && variable.unit.size === 1
    : variable.measure !== 'count';
  const span = mode !== 'scale' && isChecked ? yardstick(table, variable) : undefined;
  let readings: ReturnType<typeof otherReadings> | undefined;
  return (value) => {
    if (!span || !(value > 0) || (isShare && value < span[1])) return '';
    const lead = `Check ${bareOf(variable).name}: ${spokenValue(table, variable, value)}`;
    const share = asPercentage(table, variable, value, span);
    if (share) return `${lead} was read as money. ${share}`;
    if (distance(value, span) <= FAR) return '';
    const near = (readings ??= otherReadings(table, variable)).filter(
      (one) => distance(value, one.span) <= NEAR,
    );
    const unit =
      near[0] === readings[0] ? near[0] : near[0] && leastBy(near, (one) => distance(value, one.span));
    const advice = joined(
      !isShare && distance(value, [1, 1]) <= NEAR ? `For ${percent(value)} of them, use "scale".` : '',
      unit ? `If it is ${plain(value)} in "${unit.name}", name the input so.` : '',
    );
    const side = value > span[1] ? `over ${FAR} times` : `under a ${FAR}th of`;
    return `${lead} is ${span[0] ? `${side} every present value` : 'very long'}. ${advice || 'Is it in that unit?'}`;
  };
}

/** The warning for the first value of an axis that has one. */
export function firstDoubt(table: ProductTable, axis: Axis): string {
  const doubtOf = doubtsOf(table, axis);
  return doubtOf(axis.values.find(doubtOf) ?? 0);
}
