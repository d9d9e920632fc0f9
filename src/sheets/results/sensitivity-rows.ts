import { findOutput, namesOutput, valueAt, WHEEL_BOUND, type Output } from '../../analysis/outputs';
import { currentValue } from '../../analysis/what-if/current';
import { valuesOf } from '../../analysis/what-if/forms';
import { grid } from '../../analysis/what-if/grid';
import { sweep, type Axis } from '../../analysis/what-if/sweep';
import { scaled, type TornadoBar } from '../../analysis/what-if/tornado';
import type { Variable } from '../../analysis/what-if/variables';
import { solve } from '../../model/solve';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import { limitProductPoints, limitResultCells } from '../../products/limits';
import { requireRead, type ProductTable } from '../../products/product-table';
import type { Cell } from '../description';
import { limitsLots, usedElsewhere } from '../sentences/no-effect';
import { findVariable } from './find-variable';

const MOST_NAMES = 100;

/** One point of a study is #N/A whatever its fault, as the question itself was sound. */
function pointCell(result: number | Fault): Cell {
  return result instanceof Fault && result.kind !== 'infeasible'
    ? new Fault('infeasible', result.message)
    : result;
}

/** A point's results and its status, or #N/A for each result and the reason. */
export function pointCells(point: readonly number[] | Fault, width: number, status = 'OK'): Cell[] {
  return point instanceof Fault
    ? [...new Array<Cell>(width).fill(pointCell(point)), point.message]
    : [...point, status];
}

export function sweepRows(table: ProductTable, axis: Axis, outputs: readonly Output[]): Cell[][] {
  const isSeen = limitsLots(axis.variable) && outputs.includes(WHEEL_BOUND);
  const status = (!isSeen && usedElsewhere(axis.variable)) || undefined;
  return [
    [axis.variable.name, ...outputs.map(({ name }) => name), 'Status'],
    ...sweep(table, axis, outputs).map((point, i) => [
      axis.values[i],
      ...pointCells(point, outputs.length, status),
    ]),
  ];
}

export function gridRows(table: ProductTable, rows: Axis, columns: Axis, output: Output): Cell[][] {
  return [
    [output.name, ...columns.values],
    ...grid(table, rows, columns, output).map((points, i) => [rows.values[i], ...points.map(pointCell)]),
  ];
}

export function tornadoRows(bars: readonly TornadoBar[]): Cell[][] {
  return [
    ['Input', 'Low', 'High', 'Swing'],
    ...bars.map(({ variable, low, high, swing }) => [variable.name, ...[low, high, swing].map(pointCell)]),
  ];
}

export function spiderRows(
  table: ProductTable,
  factors: readonly number[],
  variables: readonly Variable[],
  output: Output,
): Cell[][] {
  limitProductPoints(table.names.length, factors.length * variables.length, 'points', output.effort);
  limitResultCells((factors.length + 1) * (variables.length + 1), 'Use fewer factors.');
  return [
    ['Input', ...factors],
    ...variables.map((variable) => [
      variable.name,
      ...scaled(table, variable, factors, output).map(pointCell),
    ]),
  ];
}

/** Today's value of each named output or input, in the names' shape. Inputs have one even where the plan fails. */
export function currentRows(
  table: ProductTable,
  names: readonly (readonly string[])[],
  product?: number,
): Cell[][] {
  if (names.flat().length > MOST_NAMES)
    refuse(`There are more than ${MOST_NAMES} names. Ask for fewer at once.`);
  const solution = solve(table);
  const valueOf = (name: string): Cell => {
    if (!namesOutput(name)) {
      const variable = findVariable(name, table.period);
      return attempt(() => currentValue(table, { variable, product }));
    }
    return valueAt(solution, findOutput(table, name));
  };
  return names.map((row) => row.map(valueOf));
}

export function inputRows(table: ProductTable, { name, input }: Variable): Cell[][] {
  if (!input) refuse(`${name} is a decision, not a column. MMR.SOLVE gives it.`);
  requireRead(table, input.key);
  const none = new Fault('infeasible', `${name} has no value without a quote and an in-house cost.`);
  return Array.from(valuesOf(table, input.key), (value) => [Number.isNaN(value) ? none : value]);
}
