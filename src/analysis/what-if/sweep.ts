import { expectPoints } from '../../model/work';
import { Fault } from '../../products/messages/fault';
import { limitProductPoints, limitResultCells } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { valueAt, type Output } from '../outputs';
import { solutionsOf, type Change } from './what-if';

/** A change and the values to try. */
export interface Axis extends Change {
  readonly values: readonly number[];
}

/** The outputs at each value, or why that point has none. */
export function sweep(table: ProductTable, axis: Axis, outputs: readonly Output[]): (number[] | Fault)[] {
  const effort = Math.max(1, ...outputs.flatMap((output) => output.effort ?? []));
  limitProductPoints(table.names.length, axis.values.length, 'points', effort);
  limitResultCells((axis.values.length + 1) * (outputs.length + 2), 'Use fewer values or outputs.');
  expectPoints(table.names.length, axis.values.length);
  const solutionAt = solutionsOf(table, axis);
  return axis.values.map((value) => {
    const solution = solutionAt(value);
    if (solution instanceof Fault) return solution;
    const values = outputs.map((output) => valueAt(solution, output));
    return values.find((one) => one instanceof Fault) ?? (values as number[]);
  });
}

export function sweepOutput(table: ProductTable, axis: Axis, output: Output): (number | Fault)[] {
  return sweep(table, axis, [output]).map((point) => (point instanceof Fault ? point : point[0]));
}
