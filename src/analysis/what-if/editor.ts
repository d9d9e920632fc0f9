// One input of a table, changed again and again in the same columns.
import { following, type Derive } from '../../model/derived';
import { ones } from '../../model/products';
import { describeOutOfBounds, firstOutOfBounds } from '../../products/bounds';
import type { Input } from '../../products/catalogue';
import { hasChangeovers } from '../../products/changeovers';
import { copyOf, newColumn, type Column } from '../../products/column-values';
import { cellFault, Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { inProportion, withoutLinkTo } from './followers';
import { valuesOf, withValues } from './forms';
import { countsOf, statedAs } from './named-units';
import type { Change, Mode } from './variables';

/** A table of its own. The table that it was made from is never changed. */
interface Editor {
  readonly table: ProductTable;
  /** Gives further columns that follow the change. */
  readonly derive: Derive;
  /** Overwrites the table and those with the change at a value, or says why that value cannot be. */
  readonly apply: (value: number) => Fault | undefined;
}

/** Arithmetic can leave a share a hair off 0 or 1, where the cost jumps. */
const ROUNDING = 1e-12;

/** The mean of the values that exist. */
export function meanOf(values: Column): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    sum += values[i];
    count += 1;
  }
  return count > 0 ? sum / count : NaN;
}

/** The values that a change applies to: the whole column, or one product's cell. */
export function affected(values: Column, product: number | undefined): Column {
  return product === undefined ? values : values.subarray(product, product + 1);
}

const snapped = (value: number, end: number, noise: number): number =>
  Math.abs(value - end) < noise ? end : value;

function scale(values: Column, before: Column, factor: number, nearOne: number): void {
  for (let i = 0; i < values.length; i++) values[i] = snapped(before[i] * factor, 1, nearOne);
}

function shift(
  values: Column,
  before: Column,
  oldMean: number,
  mean: number,
  min: number,
  nearOne: number,
): void {
  const noise = ROUNDING * Math.abs(oldMean);
  for (let i = 0; i < values.length; i++)
    values[i] = snapped(snapped(before[i] - oldMean + mean, min, noise), 1, nearOne);
}

type Write = (value: number) => void;

function writer(values: Column, before: Column, { measure, min }: Input, mode: Mode): Write {
  if (mode === 'set') return (value) => values.fill(value);
  const nearOne = measure === 'share' ? ROUNDING : 0;
  if (mode === 'scale') return (factor) => scale(values, before, factor, nearOne);
  const oldMean = meanOf(before);
  return (mean) => shift(values, before, oldMean, mean, min, nearOne);
}

/** The indexes of the least and the greatest value that exist. */
function endsOf(values: Column): [number, number] {
  let least = 0;
  let greatest = 0;
  for (let i = 1; i < values.length; i++) {
    if (values[i] < values[least] || Number.isNaN(values[least])) least = i;
    if (values[i] > values[greatest] || Number.isNaN(values[greatest])) greatest = i;
  }
  return [least, greatest];
}

/** Quicker setups are quicker changeovers too, even for a product with no Setup time of its own. */
export function scalesChangeovers(table: ProductTable, { variable, mode }: Change): boolean {
  return variable.input?.key === 'setupTime' && mode === 'scale' && hasChangeovers(table);
}

/** Takes values in a unit of which `counts` make one of each product's. */
function writerIn(counts: Column, values: Column, before: Column, input: Input, mode: Mode): Write {
  const inUnit = before.map((value, i) => value * counts[i]);
  const write = writer(values, inUnit, input, mode);
  return (value) => {
    write(value);
    for (let i = 0; i < values.length; i++) values[i] /= counts[i];
  };
}

export function editorOf(given: ProductTable, input: Input, { variable, mode, product }: Change): Editor {
  const original = statedAs(given, variable, mode === 'set' && product === undefined);
  const counts = variable.unit && mode !== 'scale' ? countsOf(original, variable) : undefined;
  const before = valuesOf(original, input.key);
  const values = copyOf(before);
  const [target, source] = [values, before].map((column) => affected(column, product));
  const write = counts
    ? writerIn(affected(counts, product), target, source, input, mode)
    : writer(target, source, input, mode);
  // Any value shows which products are left without a factor, and that decides the table's columns.
  write(0);
  const { derive, follow, refill } = following();
  follow(values);
  let table = withValues(original, input.key, values, derive);
  if (product === undefined) table = withoutLinkTo(table, input.key);

  const factors = scalesChangeovers(table, { variable, mode }) ? ones(values.length) : undefined;
  if (factors) {
    follow(factors);
    table = inProportion(table, ['familyChangeover', 'changeoverAfter'], factors, derive);
  }
  const calendar = input.key === 'hoursPerYear' && table.calendar?.hour ? { ...table.calendar } : undefined;
  if (calendar) table = { ...table, calendar };
  // The table starts as it was, so that its order is known already.
  values.set(before);
  refill();
  // A change to every product keeps their order, so the two ends show whether all stay within bounds.
  const [least, greatest] = endsOf(before);
  const ends = newColumn(2);
  const first = product ?? 0;
  const boundsFault = (): Fault | undefined => {
    for (let i = firstOutOfBounds(input, target); i >= 0; i = firstOutOfBounds(input, target, i + 1)) {
      // A value that is negative is shown in the unit that it was given in.
      const shown = input.min === 0 && target[i] < 0 ? target[i] * (counts?.[first + i] ?? 1) : target[i];
      if (!Number.isNaN(shown))
        return cellFault(table.names, first + i, input.key, describeOutOfBounds(input, shown));
    }
    return undefined;
  };
  return {
    table,
    derive,
    apply(value) {
      write(value);
      if (factors) affected(factors, product).fill(value);
      if (calendar) calendar.hour = values.every((hours) => hours === values[0]) ? values[0] : undefined;
      ends[0] = values[least];
      ends[1] = values[greatest];
      const isSafe = product === undefined && !counts && firstOutOfBounds(input, ends) < 0;
      const fault = isSafe ? undefined : boundsFault();
      if (!fault) refill();
      return fault;
    },
  };
}
