// The package's dated orders.
import { tableForOrders } from '../products/aside';
import type { ProductTable } from '../products/product-table';
import type { Cells } from '../reader/cell';
import { readPlant, tableOf, type ReadOptions } from '../reader/read';
import type { OrderOptions } from '../results/orders/options';
import { orderPlans, type OrderPlan } from '../results/orders/summary';

/** For each machine of a plant, a table of all that it can make, to pass to `orders`. */
export function readMachines(cells: Cells, options?: Pick<ReadOptions, 'mapping' | 'more'>): ProductTable[] {
  const plant = readPlant(cells, { mapping: options?.mapping, more: options?.more });
  return [...plant.forOrders().values()].map(tableOf);
}

/** Dated orders that keep every product above its safety stock, where that can be, at the least cost. */
export function orders(table: ProductTable, options: OrderOptions): OrderPlan;
/** A plan for each machine. A product that several can make goes where it is best. */
export function orders(machines: readonly ProductTable[], options: OrderOptions): OrderPlan[];
export function orders(
  given: ProductTable | readonly ProductTable[],
  options: OrderOptions,
): OrderPlan | OrderPlan[] {
  return 'names' in given ? orderPlans([tableForOrders(given)], options)[0] : orderPlans(given, options);
}
