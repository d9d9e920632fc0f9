// Which products and results a study can speak of, and why it is left out where there are none.
import { SET_SHARE } from '../../analysis/what-if/break-even';
import type { Change } from '../../analysis/what-if/what-if';
import { productCost } from '../../model/plan';
import { productsOf } from '../../model/products';
import { lackToBuy, lackToMake } from '../../model/requirements';
import type { Solution } from '../../model/solve';
import { largestOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { hasDefects } from '../../results/what-if/default-axis';
import { LONGEST_LITERAL } from '../layout/formula';

export function leaveOut(reason: string): never {
  return refuse(reason, 'infeasible');
}

export function requireDefects(table: ProductTable): void {
  if (!hasDefects(table)) leaveOut('No product that is made has defects. Fill in a Defect rate to get it.');
}

export function requireQuotes(table: ProductTable): void {
  if (productsOf(table).supplierUnitCost.every((price) => price === 0))
    leaveOut('No product has a quote. Fill in Supplier unit cost and Supplier order cost to get it.');
}

export function requireBuying(table: ProductTable): void {
  if (!table.columns.outsourcedShare?.some(Boolean))
    leaveOut("Nothing is bought, so the supplier's terms do not change the cost.");
}

/** The costliest of the products that pass a test and whose names fit in a formula, in the table's order. */
export function costliest(solution: Solution, count: number, passes: (i: number) => boolean): number[] {
  const { names } = solution.table;
  const eligible = [...names.keys()].filter((i) => passes(i) && names[i].length < LONGEST_LITERAL - 10);
  const costs = eligible.map((i) => productCost(solution, i));
  return largestOf(costs, count).map((i) => eligible[i]);
}

export function canSplit({ table, products }: Solution, i: number): boolean {
  return !lackToBuy(table, products, i) && !lackToMake(products, i);
}

/** Sets every product's share if all can be both made and bought, and otherwise that of the largest that can. */
export function shareChange(solution: Solution): Change {
  const { names } = solution.table;
  if (names.every((_, i) => canSplit(solution, i))) return SET_SHARE;
  requireQuotes(solution.table);
  const [product] = costliest(solution, 1, (i) => canSplit(solution, i));
  if (product === undefined) leaveOut('No product can be both made and bought.');
  return { ...SET_SHARE, product };
}
