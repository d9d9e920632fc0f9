// A list of orders, as ORDERS gives it or as a planner has changed it.
import { productLookup } from '../../products/find-product';
import { attempt, refuse, type Fault } from '../../products/messages/fault';
import { MINUTES_IN_A_DAY, type ListedOrder } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { closest } from '../../products/messages/spelling';
import { quoted, shortened } from '../../products/messages/wording';
import { isBlank, textOf, type Cells } from '../cell';
import { headedRows, readAmount } from './headed';
import { readMoment } from './moment';

/** Gives a product's index by its name, or by a code that has lost its leading zeros. */
export function productFinder({ names }: ProductTable): (place: string, cell: unknown) => number {
  const productCalled = productLookup({ names });
  return (place, cell) => {
    const name = cell === 0 && names.includes('0') ? '0' : textOf(cell);
    const product = productCalled(name);
    if (product !== undefined) return product;
    const guess = closest(name, names);
    const fix = guess
      ? `Did you mean ${shortened(guess)}?`
      : `Enter a name from the table, such as ${shortened(names[0])}.`;
    return refuse(
      `${place}: ${name ? `there is no product ${quoted(name)}` : 'the product is blank'}. ${fix}`,
    );
  };
}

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
