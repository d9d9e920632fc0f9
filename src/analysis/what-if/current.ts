import { solve } from '../../model/solve';
import { attempt, orRefuse, refuse, type Fault } from '../../products/messages/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { affected, meanOf } from './editor';
import { valuesOf } from './forms';
import type { Change } from './what-if';

/** A variable's value today: the optimum of a decision, or an input's mean over the products that it changes. */
export function currentValue(table: ProductTable, { variable, product }: Omit<Change, 'mode'>): number {
  if (!variable.input) return orRefuse(solve(table))[variable.decision];
  requireRead(table, variable.input.key);
  const values = affected(valuesOf(table, variable.input.key), product);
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
