import { outlookOf } from '../src/analysis/orders/outlook';
import { planOrders } from '../src/analysis/orders/plan';
import type { OrderTerms } from '../src/analysis/orders/setting';
import { orRefuse } from '../src/products/messages/fault';
import type { ProductTable } from '../src/products/product-table';
import type { Cells } from '../src/reader/cell';
import { readOrders } from '../src/reader/orders/list';
import { termsFor } from '../src/sheets/orders/options';
import { orderRows, projectionRows } from '../src/sheets/orders/rows';
import { spill } from './answers';
import { optionalNonZero, textFrom } from './arguments';
import { tableFrom } from './tables';

export function termsFrom(
  table: ProductTable,
  calendar: Cells | null | undefined,
  [start, weeks, running, service]: readonly unknown[],
): OrderTerms {
  return termsFor(table, {
    start: textFrom(start),
    weeks: optionalNonZero('Weeks', weeks),
    calendar: calendar ?? undefined,
    running: textFrom(running),
    service: optionalNonZero('Service', service),
  });
}

/**
 * Dated orders that keep every product above its safety stock at the least cost: a row for each, by time.
 * @customfunction ORDERS
 * @param products The product table, with its header row and a Stock on hand column.
 * @param start The date on which the stock was counted, with a time of day if it was not midnight.
 * @param [weeks] How many weeks of orders to list, up to 52. Leave out for 13.
 * @param [calendar] The shifts, headed Day, From and Hours. Leave out to spread Hours per year over the week.
 * @param [running] The product that the machine is set up for at the start.
 */
export function orders(
  products: any[][],
  start: any,
  weeks?: number,
  calendar?: any[][],
  running?: any,
): any[][] {
  return spill(() => {
    const table = tableFrom(products);
    return orderRows(table, planOrders(table, termsFrom(table, calendar, [start, weeks, running])));
  });
}

/**
 * Each product's stock at the end of each week, under a list of orders.
 * @customfunction PROJECTION
 * @param products The product table, with its header row and a Stock on hand column.
 * @param orders The orders with their header row, as MMR.ORDERS gives them or as you have changed them.
 * @param start As in MMR.ORDERS.
 * @param [weeks] As in MMR.ORDERS.
 * @param [calendar] As in MMR.ORDERS.
 */
export function projection(
  products: any[][],
  orders: any[][],
  start: any,
  weeks?: number,
  calendar?: any[][],
): any[][] {
  return spill(() => {
    const table = tableFrom(products);
    const terms = termsFrom(table, calendar, [start, weeks]);
    const listed = readOrders(table, orders ?? []).flatMap((line) => orRefuse(line) ?? []);
    return projectionRows(outlookOf(table, listed, terms));
  });
}
