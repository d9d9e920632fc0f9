// Which products and results a study can speak of, and why it is left out where there are none.
import { costOfProduct, type Output } from '../../analysis/outputs';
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
import { PALETTE } from '../layout/theme';
import type { Plot } from './one-way';

/** A longer name takes a line of a legend to itself, at the chart's expense. */
const SHORT_NAME = 20;
const LONG_NAMED_LINES = 4;

export function leaveOut(reason: string): never {
  return refuse(reason, 'infeasible');
}

export function requireDefects({ table }: Solution): void {
  if (!hasDefects(table)) leaveOut('No product that is made has defects. Fill in a Defect rate to get it.');
}

export function requireQuotes(table: ProductTable): void {
  if (productsOf(table).supplierUnitCost.every((price) => price === 0))
    leaveOut('No product has a quote. Fill in Supplier unit cost and Supplier order cost to get it.');
}

export function requireBuying({ products }: Solution): void {
  if (products.outsourcedShare.every((share) => share === 0)) {
    leaveOut("Nothing is bought, so the supplier's terms do not change the cost.");
  }
}

/** The costliest of the products that pass a test and whose names fit in a formula, in the table's order. */
export function costliest(solution: Solution, count: number, passes: (i: number) => boolean): number[] {
  const { names } = solution.table;
  const eligible = [...names.keys()].filter((i) => passes(i) && names[i].length < LONGEST_LITERAL - 10);
  const costs = eligible.map((i) => productCost(solution, i));
  return largestOf(costs, count).map((i) => eligible[i]);
}

export function productCostPlot(solution: Solution, passes: (i: number) => boolean): Plot {
  const { table } = solution;
  const hasLongNames = table.names.some(({ length }) => length > SHORT_NAME);
  const chosen = costliest(solution, hasLongNames ? LONG_NAMED_LINES : PALETTE.length, passes);
  const outputs: Output[] = table.names.length > 1 ? chosen.map((i) => costOfProduct(table, i)) : [];
  const isAll = chosen.length === table.names.length;
  return {
    title: isAll ? 'Cost by product' : 'Cost of the largest products affected',
    outputs,
    labels: chosen.map((i) => table.names[i]),
  };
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
