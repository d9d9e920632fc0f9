import { Fault, refuse } from '../table/fault';
import { limitProductPoints, limitResultCells } from '../table/limits';
import type { ProductTable } from '../table/product-table';
import { followsOthers, sameQuantity } from './forms';
import type { Output } from './outputs';
import { scenariosOf, solutionsOf, type Change } from './what-if';

/** A change and the values to try. */
export interface Axis extends Change {
  readonly values: readonly number[];
}

/** The outputs at each value, or why that point has none. */
export function sweep(table: ProductTable, axis: Axis, outputs: readonly Output[]): (number[] | Fault)[] {
  limitProductPoints(table.names.length, axis.values.length);
  limitResultCells((axis.values.length + 1) * (outputs.length + 2), 'Use fewer values or outputs.');
  const solutionAt = solutionsOf({ table, fixed: {} }, axis);
  return axis.values.map((value) => {
    const solution = solutionAt(value);
    return solution instanceof Fault ? solution : outputs.map((output) => output.of(solution));
  });
}

/** Of two changes, the later must not be undone by the earlier, and a decision is scaled from the changed table. */
function stage({ variable: { input } }: Change): number {
  if (!input) return 2;
  return followsOthers(input.key) ? 1 : 0;
}

function requireDifferent({ variable: a }: Change, { variable: b }: Change): void {
  if (a.input && b.input ? sameQuantity(a.input.key, b.input.key) : a.name === b.name) {
    refuse(`${a.name} and ${b.name} are the same quantity. Choose two different inputs.`);
  }
}

/** One output for every pair of values: a row for each of `rows`, a column for each of `columns`. */
export function grid(table: ProductTable, rows: Axis, columns: Axis, output: Output): (number | Fault)[][] {
  requireDifferent(rows, columns);
  limitProductPoints(table.names.length, rows.values.length * columns.values.length);
  limitResultCells((rows.values.length + 1) * (columns.values.length + 1), 'Use fewer values.');

  const rowsFirst = stage(rows) <= stage(columns);
  const [outer, inner] = rowsFirst ? [rows, columns] : [columns, rows];
  const scenarioAt = scenariosOf({ table, fixed: {} }, outer);
  const results = outer.values.map((outerValue) => {
    const scenario = scenarioAt(outerValue);
    const solutionAt = scenario instanceof Fault ? () => scenario : solutionsOf(scenario, inner);
    return inner.values.map((innerValue) => {
      const solution = solutionAt(innerValue);
      return solution instanceof Fault ? solution : output.of(solution);
    });
  });
  return rowsFirst ? results : rows.values.map((_, row) => results.map((column) => column[row]));
}
