import { expectSearch } from '../src/model/work';
import { orRefuse } from '../src/products/messages/fault';
import { isBlank, type Cells } from '../src/reader/cell';
import { readMoment } from '../src/reader/lists/moment';
import { columnIn, withHeader, type Cell } from '../src/results/columns';
import { AGAINST_OPEN, cellsOf, RESULT } from '../src/results/orders/columns';
import { MOST_BARS, orderGantt } from '../src/results/orders/gantt';
import { isGiven, requestFor, termsFor, type OrderOptions } from '../src/results/orders/options';
import { plannedOrders } from '../src/results/orders/planned';
import * as views from '../src/results/orders/views';
import { optionalNonZero, textFrom } from './arguments';
import { orderTablesFrom } from './tables';
import { orReason, type View } from './view';

function optionsFrom(calendar: Cells | undefined, [start, weeks, running, service]: unknown[]): OrderOptions {
  return {
    start: textFrom(start),
    weeks: optionalNonZero('Weeks', weeks),
    calendar: calendar ?? undefined,
    running: [running].flat(2).flatMap((cell) => (isBlank(cell) ? [] : textFrom(cell))),
    service: optionalNonZero('Service', service),
  };
}

/**
 * Dated orders that keep every product above its safety stock at the least cost: a row for each, by time.
 * @customfunction ORDERS
 * @param products The product table, with its header row and a Stock on hand column. It may have several machines.
 * @param start The date on which the stock was counted, with a time of day if it was not midnight.
 * @param [weeks] How many weeks of orders to list, up to 52. Leave out for 13.
 * @param [calendar] The shifts, headed Day, From and Hours. Leave out to spread Hours per year over the week.
 * @param [running] The product that the machine is set up for at the start, or one for each machine.
 * @param [open] The open orders with their header row: last week's list, or a planning system's.
 * @param [frozen] For so many days, the open orders stay as they are and none is added.
 * @param [timing] "late" for just in time, which is the default, or "early" to pack each week from its first shift.
 */
export function orders(
  products: any[][],
  start: any,
  weeks?: number,
  calendar?: any[][],
  running?: any[][],
  open?: any[][],
  frozen?: number,
  timing?: string,
): any[][] {
  expectSearch();
  const tables = orderTablesFrom(products);
  const options = {
    ...optionsFrom(calendar, [start, weeks, running]),
    open: open ?? undefined,
    frozen: optionalNonZero('Frozen', frozen),
    timing: textFrom(timing),
  };
  const { orders } = plannedOrders(requestFor(termsFor(tables, options), options), options);
  return cellsOf(orders, [
    ...RESULT,
    ...(isGiven(options.open) ? AGAINST_OPEN : []),
    ...(tables.length > 1 ? (['machine'] as const) : []),
  ]);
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
  const tables = orderTablesFrom(products);
  const review = views.reviewOf(tables, optionsFrom(calendar, [start, weeks]), orders ?? []);
  review.lines.forEach(orRefuse);
  return views.projectionRows(review);
}

/** A view that takes the list of orders, the cells for start, weeks, running and service, the calendar, and one detail. */
function ofList(rowsOf: (review: views.Review, detail: unknown) => Cell[][]): View {
  return (products, list, terms, calendar, [[detail]]) =>
    rowsOf(views.reviewOf(orderTablesFrom(products), optionsFrom(calendar, terms.flat()), list), detail);
}

const ofBars = (showsClosed: boolean): View =>
  ofList((review, bars) =>
    withHeader(orderGantt(review, optionalNonZero('Bars', bars) ?? MOST_BARS, showsClosed)),
  );

export const ORDER_VIEWS: Record<string, View> = {
  Descriptions: (products, [, ...names]) =>
    views.descriptionRows(orderTablesFrom(products), columnIn(names, 0)),
  'Order title': (products, _, [[start]]) => [
    [views.titleOf(orderTablesFrom(products), readMoment('Start', start))],
  ],
  'Order finding': orReason(ofList((review) => [[views.findingOf(review)]])),
  'Order details': ofList(views.detailRows),
  'Order shortages': ofList(views.shortageRows),
  'Order marks': ofList(views.markRows),
  'Order load': ofList(views.loadRows),
  'Order stock': ofList((review, product) => views.curveRows(review, isBlank(product) ? '' : product)),
  'Order Gantt': ofBars(false),
  'Order bars': ofBars(true),
};
