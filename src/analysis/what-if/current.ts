import { solve } from '../../model/solve';
import type { Column } from '../../products/column-values';
import { attempt, orRefuse, refuse, type Fault } from '../../products/messages/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { affected, meanOf } from './editor';
import { valuesOf } from './forms';
import { countOf, countsOf, statedAs } from './named-units';
import type { Variable } from './variables';
import type { Change } from './variables';

/** Each product's value of a variable, in its unit. A decision has one value, which is its optimum. */
export function presentValues(given: ProductTable, variable: Variable): Column {
  const { input, decision, unit } = variable;
  if (!input) return Float64Array.of(orRefuse(solve(given))[decision] * countOf(given, variable));
  requireRead(given, input.key);
  const table = statedAs(given, variable);
  const [values, counts] = [valuesOf(table, input.key), unit && countsOf(table, variable)];
  return counts ? values.map((value, i) => value * counts[i]) : values;
}

/** A variable's value today: the optimum of a decision, or an input's mean over the products that it changes. */
export function currentValue(table: ProductTable, { variable, product }: Omit<Change, 'mode'>): number {
  const values = affected(presentValues(table, variable), variable.input && product);
  // Summing equal values and dividing again can miss them in the last digit.
  const mean = values.every((value) => value === values[0]) ? values[0] : meanOf(values);
  if (Number.isNaN(mean))
    refuse(`${variable.name} has no value without a quote. Enter a supplier's price.`, 'infeasible');
  return mean;
}

/** Where today's table stands on an axis. */
export function baseOn(table: ProductTable, change: Change): number | Fault {
  return change.mode === 'scale' ? 1 : attempt(() => currentValue(table, change));
}
