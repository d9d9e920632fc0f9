import { findOutput, namesOutput, valueAt, WHEEL_BOUND, type Output } from '../../analysis/outputs';
import { currentValue, presentValues } from '../../analysis/what-if/current';
import { grid } from '../../analysis/what-if/grid';
import { sweep, type Axis } from '../../analysis/what-if/sweep';
import { scaled, type TornadoBar } from '../../analysis/what-if/tornado';
import { bareOf, type Variable } from '../../analysis/what-if/variables';
import { solve } from '../../model/solve';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import { limitProductPoints, limitResultCells } from '../../products/limits';
import { joined } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { findInput } from '../../reader/headers/headers';
import type { Cell } from '../columns';
import { doubtsOf } from '../sentences/doubts';
import { limitsLots, usedElsewhere } from '../sentences/no-effect';
import { findVariable } from '../what-if/find-variable';

const MOST_NAMES = 100;
/** More whole warnings than this could take a long sweep past the size of a reply. */
const MOST_WARNED = 1000;

/** One point of a study is #N/A whatever its fault, as the question itself was sound. */
export function pointCell(result: number | Fault): Cell {
  return result instanceof Fault && result.kind !== 'infeasible'
    ? new Fault('infeasible', result.message)
    : result;
}

/** A name has no unit where its values are scales, or are as the table holds them. */
function labelOf({ period }: ProductTable, { variable, mode }: Axis): string {
  const isAsHeld = variable.unit?.size === 1 && findInput(variable.name, period);
  return (mode === 'scale' || isAsHeld ? bareOf(variable) : variable).name;
}

export function sweepRows(table: ProductTable, axis: Axis, outputs: readonly Output[]): Cell[][] {
  const isSeen = limitsLots(axis.variable) && outputs.includes(WHEEL_BOUND);
  const status = isSeen ? '' : usedElsewhere(axis.variable);
  const doubtOf = doubtsOf(table, axis);
  let warned = 0;
  return [
    [labelOf(table, axis), ...outputs.map(({ name }) => name), 'Status'],
    ...sweep(table, axis, outputs).map((point, i) => {
      const doubt = doubtOf(axis.values[i]);
      const warning = doubt && ++warned > MOST_WARNED ? 'Check the value.' : doubt;
      if (!(point instanceof Fault)) return [axis.values[i], ...point, joined(warning, status) || 'OK'];
      return [
        axis.values[i],
        ...new Array<Cell>(outputs.length).fill(pointCell(point)),
        joined(warning, point.message),
      ];
    }),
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
  factors: number[],
  variables: Variable[],
  output: Output,
): Cell[][] {
  limitProductPoints(table.names.length, factors.length * variables.length, 'points', output.effort);
  limitResultCells((factors.length + 1) * (variables.length + 1), 'Use fewer factors.');
  const resultsOf = (variable: Variable): Cell[] => scaled(table, variable, factors, output).map(pointCell);
  return [['Input', ...factors], ...variables.map((one) => [bareOf(one).name, ...resultsOf(one)])];
}

/** Today's value of each named output or input, in the names' shape. Inputs have one even where the plan fails. */
export function currentRows(table: ProductTable, names: string[][], product?: number): Cell[][] {
  if (names.flat().length > MOST_NAMES)
    refuse(`There are more than ${MOST_NAMES} names. Ask for fewer at once.`);
  const solution = solve(table);
  const valueOf = (name: string): Cell => {
    if (namesOutput(name)) return valueAt(solution, findOutput(table, name));
    const variable = findVariable(name, table.period);
    return attempt(() => currentValue(table, { variable, product }));
  };
  return names.map((row) => row.map(valueOf));
}

export function inputRows(table: ProductTable, variable: Variable): Cell[][] {
  const { name, input } = variable;
  if (!input) refuse(`${name} is a decision, not a column. MMR.SOLVE gives it.`);
  const none = new Fault('infeasible', `${name} has no value without a quote and an in-house cost.`);
  return Array.from(presentValues(table, variable), (value) => [Number.isNaN(value) ? none : value]);
}
