// The results of ORDERS and PROJECTION.
import type { Outlook } from '../../analysis/orders/outlook';
import { stocksOn } from '../../analysis/orders/stock';
import { spokenDate } from '../../products/time/dates';
import type { Order } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import type { Cell } from '../description';

export const ORDER_HEADERS = [
  'Product',
  'Description',
  'Setup starts',
  'Run starts',
  'End',
  'Made',
  'Bought',
];

export function orderRows({ names, descriptions }: ProductTable, orders: readonly Order[]): Cell[][] {
  return [
    ORDER_HEADERS,
    ...orders.map(({ product, setupStarts, runStarts, end, made, bought }) => [
      names[product],
      descriptions?.[product] ?? '',
      setupStarts,
      runStarts,
      end,
      made,
      bought,
    ]),
  ];
}

/** In days from the start. */
export function weekEnds({ weeks }: Outlook): number[] {
  return Array.from({ length: weeks }, (_, week) => 7 * (week + 1));
}

/** The last date that has a part in the days up to one. */
export function lastDate({ start }: Outlook, day: number): number {
  return Math.ceil(start + day) - 1;
}

export function weekHeaders(outlook: Outlook): string[] {
  return weekEnds(outlook).map((day) => `To ${spokenDate(lastDate(outlook, day), false)}`);
}

export function projectionRows(outlook: Outlook): Cell[][] {
  const days = weekEnds(outlook);
  return [
    ['Product', ...weekHeaders(outlook)],
    ...outlook.products.map(({ corners }, i) => [outlook.table.names[i], ...stocksOn(corners, days)]),
  ];
}
