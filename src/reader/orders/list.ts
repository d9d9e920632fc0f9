// A list of orders, as ORDERS gives it or as a planner has changed it.
import { attempt, refuse, type Fault } from '../../products/messages/fault';
import { MINUTES_IN_A_DAY, type ListedOrder } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { productFinder } from '../lists/open-orders';
import { shortened } from '../../products/messages/wording';
import { isBlank, type Cells } from '../cell';
import { headedRows, readAmount } from './headed';
import { readMoment } from './moment';

export { productFinder };

/** For each row below the header: its order, what is wrong with it, or undefined where it is blank. */
export function readOrders(table: ProductTable, cells: Cells): (ListedOrder | Fault | undefined)[] {
  const productIn = productFinder(table);
  const rows = headedRows(
    'Orders',
    cells,
    ['Product', 'Setup starts', 'Made'],
    ['Run starts', 'End', 'Bought'],
  );
  return rows.map(({ cells: row }, i) => {
    if ([row.Product, row['Setup starts'], row.Made, row.Bought].every(isBlank)) return undefined;
    return attempt((): ListedOrder => {
      const product = productIn(`Order ${i + 1}`, row.Product);
      const place = `Order ${i + 1}, of ${shortened(table.names[product], 40)}`;
      const [runStarts, end] = (['Run starts', 'End'] as const).map((header) =>
        isBlank(row[header]) ? undefined : readMoment(`${place}, ${header}`, row[header]),
      );
      const setupStarts =
        (isBlank(row['Setup starts']) && runStarts) ||
        readMoment(`${place}, Setup starts`, row['Setup starts']);
      if (runStarts && runStarts < setupStarts - 1 / MINUTES_IN_A_DAY)
        refuse(`${place}: Run starts is before Setup starts. Move both, or clear Run starts.`);
      const made = readAmount(`${place}, Made`, row.Made);
      if (made > 0 && table.columns.outsourcedShare?.[product] === 1)
        refuse(`${place}: the product is all bought. Enter its quantity under Bought, and clear Made.`);
      const bought = row.Bought === undefined ? undefined : readAmount(`${place}, Bought`, row.Bought);
      return { product, setupStarts, runStarts, end, made, bought };
    });
  });
}
