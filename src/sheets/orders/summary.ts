// Orders as plain data, for programs. A time is a text such as "2027-01-04 06:00", with no time zone.
import { hoursToCover, loadByWeek, type WeekLoad } from '../../analysis/orders/outlook';
import { planOrders } from '../../analysis/orders/plan';
import { stocksOn } from '../../analysis/orders/stock';
import { isoMoment } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { termsFor, type OrderOptions } from './options';
import { weekEnds } from './rows';
import { ordersSentence, shortagesOf } from './sentence';
import { reviewOf, runsOut } from './views';

export interface DatedOrder {
  readonly product: string;
  readonly description: string;
  /** For a product that is all bought, the first two are when to place the order, and `end` is when it arrives. */
  readonly setupStarts: string;
  readonly runStarts: string;
  readonly end: string;
  readonly made: number;
  readonly bought: number;
  /** When the product would run out without this order. */
  readonly runsOut: string;
}

export interface OrderPlan {
  readonly start: string;
  readonly weeks: number;
  /** What is short, or that nothing is, in words. */
  readonly finding: string;
  /** By time. */
  readonly orders: readonly DatedOrder[];
  /** From when each product that runs short is under 0 if `isOut`, or else under its safety stock, and by how much at most. */
  readonly shortages: readonly { product: string; isOut: boolean; from: string; units: number }[];
  /** About how many more working hours would end the shortages of products that are made. */
  readonly hoursToCover: number;
  readonly stocks: readonly { product: string; safetyStock: number; weekEnds: number[] }[];
  readonly load: readonly WeekLoad[];
}

/** Dated orders that keep every product above its safety stock, where that can be, at the least cost. */
export function orderPlan(table: ProductTable, options: OrderOptions): OrderPlan {
  const terms = termsFor(table, options);
  const review = reviewOf(table, planOrders(table, terms), terms);
  const { names, descriptions } = table;
  return {
    start: isoMoment(review.start),
    weeks: review.weeks,
    finding: ordersSentence(review),
    orders: review.orders.map((order) => ({
      product: names[order.product],
      description: descriptions?.[order.product] ?? '',
      setupStarts: isoMoment(order.setupStarts),
      runStarts: isoMoment(order.runStarts),
      end: isoMoment(order.end),
      made: order.made,
      bought: order.bought,
      runsOut: isoMoment(runsOut(review, order)),
    })),
    shortages: shortagesOf(review).map((one) => ({
      ...one,
      product: names[one.product],
      from: isoMoment(one.from),
    })),
    hoursToCover: hoursToCover(review),
    stocks: review.products.map(({ route, corners }, i) => ({
      product: names[i],
      safetyStock: route.product.safety,
      weekEnds: stocksOn(corners, weekEnds(review)),
    })),
    load: loadByWeek(review),
  };
}
