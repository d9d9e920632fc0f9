// Orders as plain data, for programs. A time is a text such as "2027-01-04 06:00", with no time zone.
import { loadByWeek, type WeekLoad } from '../../analysis/orders/outlook';
import { stocksOn } from '../../analysis/orders/stock';
import { sumOf } from '../../products/lists';
import type { Finding } from '../../products/messages/finding';
import { joined } from '../../products/messages/wording';
import { dateAndTime, isoMoment } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { detailedRows } from './checks';
import type { OrderRow, PlannedRow } from './columns';
import { orderList } from './list';
import type { ListRow } from './planned';
import type { OrderOptions } from './options';
import { adviceOnList, ordersSentence, shortagesOf } from './sentence';
import { reviewOfList, weekEnds } from './views';

type Dated<Row> = {
  readonly [Key in keyof Row]: Key extends 'setupStarts' | 'runStarts' | 'end' | 'runsOut'
    ? string
    : Row[Key];
};

export type DatedOrder = Dated<PlannedRow & Pick<OrderRow, 'runsOut' | 'family' | 'check'>>;

export interface OrderPlan {
  readonly machine?: string;
  readonly start: string;
  readonly weeks: number;
  /** What is short and what would end that, what changed and what the list costs, in words. */
  readonly finding: string;
  /** By time. They have numbers where `open` is given. */
  readonly orders: readonly DatedOrder[];
  /** The planned orders of `open` that no order continues. */
  readonly dropped: readonly Dated<PlannedRow>[];
  /** From when each product that runs short is under 0 if `isOut`, or else under its safety stock, and by how much at most. */
  readonly shortages: readonly { product: string; isOut: boolean; from: string; units: number }[];
  /** Rows for the calendar that were tried, and end a shortage, and their hours in all. */
  readonly overtime: readonly { day: string; from: string; hours: number }[];
  readonly hoursToCover: number;
  /** Of the products whose usual machine this is. */
  readonly stocks: readonly { product: string; safetyStock: number; weekEnds: number[] }[];
  readonly load: readonly WeekLoad[];
  /** About the calendar and the open orders. */
  readonly listFindings: readonly Finding[];
}

function dated({ product, description, setupStarts, runStarts, end, ...rest }: ListRow): Dated<PlannedRow> {
  const { made, bought, machine, order, status, change } = rest;
  const [setup, run, last] = [setupStarts, runStarts, end].map(isoMoment);
  return {
    product,
    description,
    setupStarts: setup,
    runStarts: run,
    end: last,
    made,
    bought,
    machine,
    order,
    status,
    change,
  };
}

/** A plan for each machine's table. Machines that share products are planned together. */
export function orderPlans(tables: readonly ProductTable[], options: OrderOptions): OrderPlan[] {
  const list = orderList(tables, options);
  const review = reviewOfList(tables, options, list);
  const details = detailedRows(review);
  return review.machines.map((machine): OrderPlan => {
    const isOwn = (row: { machine: string }): boolean => row.machine === machine.name;
    const own = {
      ...review,
      machines: [machine],
      orders: review.orders.filter(({ route }) => route.machine === machine),
      stocks: review.stocks.filter(({ product }) => product.routes[0].machine === machine),
    };
    // What is said of several machines is said once.
    const note = list.notes.find(({ machines }) => machines[0] === machine.name);
    const overtime = list.overtime.filter(isOwn);
    return {
      machine: machine.name || undefined,
      start: isoMoment(review.start),
      weeks: review.weeks,
      finding: joined(ordersSentence(own), note?.remedy ?? '', adviceOnList(own, false), note?.text ?? ''),
      orders: list.orders.flatMap((row, i) => {
        const { runsOut, family, check } = details[i];
        return isOwn(row)
          ? { ...dated(row), ...(!options.open && { order: '' }), runsOut: isoMoment(runsOut), family, check }
          : [];
      }),
      dropped: list.dropped.filter(isOwn).map(dated),
      shortages: shortagesOf(own, ({ low }) => low).map((one) => ({
        ...one,
        product: one.product.name,
        from: isoMoment(one.from),
      })),
      overtime: overtime.map(({ date, from, hours }) => ({
        day: isoMoment(date).slice(0, 10),
        from: dateAndTime(from / 24)[1],
        hours,
      })),
      hoursToCover: sumOf(overtime, ({ hours }) => hours),
      stocks: own.stocks.map(({ product, corners }) => ({
        product: product.name,
        safetyStock: product.safety,
        weekEnds: stocksOn(corners, weekEnds(review)),
      })),
      load: loadByWeek(review, machine),
      listFindings: list.findings,
    };
  });
}
