// The values that a study tries unless told otherwise: round, around the base, and feasible.
import { baseOn } from '../../analysis/what-if/current';
import { affected, meanOf } from '../../analysis/what-if/editor';
import { valuesOf } from '../../analysis/what-if/forms';
import { countOf } from '../../analysis/what-if/named-units';
import type { Axis } from '../../analysis/what-if/sweep';
import type { Mode, Variable } from '../../analysis/what-if/variables';
import { solutionsOf, type Change } from '../../analysis/what-if/what-if';
import { productsOf } from '../../model/products';
import { solve } from '../../model/solve';
import type { InputKey, Measure } from '../../products/catalogue';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { quantityOf, timeUnit, type TimeUnit } from '../units';
import { ticks } from './ticks';

export type Range = readonly [low: number, high: number];

const FEWEST_POINTS = 6;
const MOST_TRIES = 6;

/** For an input that is 0 in the table, the column that gives an idea of its size. */
const YARDSTICKS: Partial<Record<Measure, InputKey>> = {
  rate: 'productionRate',
  money: 'setupCost',
  unitMoney: 'unitCost',
  holding: 'retailerHoldingCost',
};

/** `set` where the products agree, and otherwise `scale`, which keeps their differences and passes through the base. */
export function naturalMode(table: ProductTable, { input }: Variable, product?: number): Mode {
  if (!input) return 'set';
  const values = affected(valuesOf(table, input.key), product);
  if (values.every((value) => value === values[0])) return 'set';
  return input.measure === 'factor' ? 'average' : 'scale';
}

function rangeFromNothing(table: ProductTable, { measure, input }: Variable): Range {
  const solution = solve(table);
  if (!(solution instanceof Fault) && input?.usedBy === 'WHEEL') {
    // Limits start to bite around the common cycle and its lots.
    return [0, 3 * solution.cycle * (measure === 'time' ? 1 : meanOf(solution.products.demand))];
  }
  if (measure === 'time' && !(solution instanceof Fault)) {
    return [0, (2 * solution.cycle * (1 - solution.utilization)) / table.names.length];
  }
  const yardstick = measure !== 'count' && YARDSTICKS[measure];
  return [0, (yardstick && meanOf(valuesOf(table, yardstick))) || 1];
}

function naturalRange(table: ProductTable, { variable, mode }: Change, base: number): Range {
  const key = variable.input?.key;
  if (key === 'efficiency')
    return mode === 'scale' ? [0.8, 1.2] : [Math.min(0.5, base - 0.1), Math.max(1, base)];
  if (variable.input?.isSource) return mode === 'scale' ? [0.5, 1.5] : [0.5 * base, 1.5 * base];
  if (mode === 'scale') return variable.measure === 'share' ? [0, 2] : [0.5, 1.5];
  if (key === 'defectRate' || key === 'maxDefectRate') return [0, Math.min(1, base > 0 ? 2 * base : 0.1)];
  if (variable.measure === 'share') return [0, 1];
  if (variable.measure === 'factor') return [Math.max(-1, base - 0.3), base + 0.3];
  if (variable.decision === 'shipments') return [0, Math.max(10, 2 * base)];
  if (variable.decision && base > 0) return [0.3 * base, 2.2 * base];
  if (base > 0) return [0.5 * base, 1.5 * base];
  return [0, rangeFromNothing(table, variable)[1] * countOf(table, variable)];
}

/** The values are round once multiplied by `scale`. */
function candidates(
  { variable, mode }: Change,
  [low, high]: Range,
  steps: number,
  scale: number,
  base?: number,
): number[] {
  const isCount = variable.measure === 'count' && mode !== 'scale';
  const round = ticks(low * scale, high * scale, steps).map((value) =>
    isCount ? Math.round(value) : value / scale,
  );
  if (base === undefined) return [...new Set(round)];
  const nearness = isCount ? 0 : (high - low) / steps / 4;
  const apart = round.filter((value) => value === low || value === high || Math.abs(value - base) > nearness);
  return [...new Set([...apart, base])].sort((a, b) => a - b);
}

/** The unit to show a change's values in, if they are times. */
export function axisUnit(table: ProductTable, change: Change): TimeUnit | undefined {
  if (quantityOf(change) !== 'time' || change.variable.unit) return undefined;
  const base = baseOn(table, change);
  const usual = base instanceof Fault || base === 0 ? rangeFromNothing(table, change.variable)[1] : base;
  return timeUnit(table, usual);
}

export function defaultAxis(table: ProductTable, change: Change, steps = 10, range?: Range): Axis {
  const current = baseOn(table, change);
  const base = current instanceof Fault ? undefined : current;
  const whole = range ?? naturalRange(table, change, base ?? 0);
  const scale = axisUnit(table, change)?.perPeriod ?? 1;
  const solutionAt = solutionsOf(table, change);
  const isFeasible = (value: number): boolean => !(solutionAt(value) instanceof Fault);

  let [low, high] = whole;
  let best: number[] = [];
  for (let tries = 0; tries < MOST_TRIES && best.length < FEWEST_POINTS; tries++) {
    const tried = candidates(change, [low, high], steps, scale, base);
    const feasible = tried.filter(isFeasible);
    if (feasible.length > best.length) best = feasible;
    if (feasible.length === 0 || feasible.length === tried.length) break;
    // Closes in on the feasible stretch, to try it in finer steps.
    low = tried[tried.indexOf(feasible[0]) - 1] ?? low;
    high = tried[tried.indexOf(feasible[feasible.length - 1]) + 1] ?? high;
  }
  // With nothing feasible, the points' reasons are the most useful thing to show.
  return { ...change, values: best.length > 1 ? best : candidates(change, whole, steps, scale, base) };
}

/** The form in which a table states its defects. */
export function defectInput({ columns }: ProductTable): InputKey {
  return columns.maxDefectRate ? 'maxDefectRate' : 'defectRate';
}

export function hasDefects(table: ProductTable): boolean {
  const { defectRate, outsourcedShare } = productsOf(table);
  return defectRate.some((rate, i) => rate > 0 && outsourcedShare[i] < 1);
}
