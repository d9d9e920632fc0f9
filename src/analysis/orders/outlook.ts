// What follows from a list of orders, whoever made it. It takes no search.
import { groupedBy, sumOf } from '../../products/lists';
import { MINUTES_IN_A_DAY } from '../../products/orders';
import { STEP_ROUNDING } from './accrual';
import { byStart, firstSetup, runAt, setupAfter, type Machine, type Order } from './route';
import type { Product, Route } from './route';
import type { Setting } from './setting';
import { dipsUnder, stockCorners, suppliesOf, type Corner, type Dip } from './stock';

/** An order as a planner lists it. What is left out follows from the rest. */
export type ListedOrder = Pick<Order, 'route' | 'setupStarts' | 'made'> & Partial<Order>;

export interface FollowedOrder extends Order {
  /** The good units that its product's earlier orders give from the start on, and that it does. */
  readonly before: number;
  readonly good: number;
}

export interface ProductOutlook {
  readonly product: Product;
  /** By time. */
  readonly orders: readonly FollowedOrder[];
  readonly corners: readonly Corner[];
  /** When stock is under the safety stock, and when under 0. */
  readonly low: readonly Dip[];
  readonly out: readonly Dip[];
}

export interface Outlook extends Setting {
  /** As they were listed. */
  readonly orders: readonly FollowedOrder[];
  readonly stocks: readonly ProductOutlook[];
  /** What the machines are set up for at the start. */
  readonly running: readonly Route[];
}

/**
 * Fills in what each order leaves out. A run's end always follows from its start and its quantity. `running` is what
 * the machines are set up for at the start, whatever ran before it.
 */
export function completed(start: number, listed: readonly ListedOrder[], running: readonly Route[]): Order[] {
  const orders: Order[] = [];
  const last = new Map<Machine, Order>();
  for (const i of [...listed.keys()].sort((a, b) => byStart(listed[a], listed[b]))) {
    const { route, setupStarts, made, runStarts, end, bought = made * route.recipe.bought } = listed[i];
    if (made === 0) {
      const arrives = end && end >= setupStarts ? end : setupStarts + route.leadDays;
      orders[i] = { ...listed[i], runStarts: setupStarts, end: arrives, bought };
      continue;
    }
    const { machine } = route;
    const before = last.get(machine);
    const isFirst = setupStarts >= start - STEP_ROUNDING && (!before || before.end <= start);
    const setup = isFirst
      ? firstSetup(route, running.find((one) => one.machine === machine) ?? before?.route)
      : setupAfter(route, before?.route);
    const hour = machine.clock.upTo((runStarts || setupStarts) - start);
    const run = runAt(start, route, hour, runStarts ? 0 : setup, made);
    last.set(machine, (orders[i] = { ...listed[i], ...run, setupStarts, bought }));
  }
  return orders;
}

export function outlookOf(
  setting: Setting,
  listed: readonly ListedOrder[],
  running: readonly Route[],
): Outlook {
  const { start, end } = setting;
  const timed = completed(start, listed, running);
  const byEnd = [...timed.keys()].sort((a, b) => timed[a].end - timed[b].end);
  const byProduct = groupedBy(byEnd, (i) => timed[i].route.product);

  const orders: FollowedOrder[] = [];
  const stocks = setting.products.map((product): ProductOutlook => {
    const own = byProduct.get(product) ?? [];
    const supplies = own.map((i) => suppliesOf(start, timed[i]));
    let before = 0;
    own.forEach((i, turn) => {
      orders[i] = { ...timed[i], before, good: sumOf(supplies[turn], ({ units }) => units) };
      before += orders[i].good;
    });
    const corners = stockCorners(product, supplies.flat(), end);
    // Times are shown and typed to the minute, so a minute's demand is no shortage.
    const least = product.demand.upTo(end) / end / MINUTES_IN_A_DAY + STEP_ROUNDING;
    const [low, out] = [product.safety, 0].map((level) => dipsUnder(corners, level, least));
    return { product, orders: own.map((i) => orders[i]), corners, low, out };
  });
  return { ...setting, orders, stocks, running };
}

export interface WeekLoad {
  /** The calendar's working hours, and those that setups and runs take. */
  readonly open: number;
  readonly setups: number;
  readonly runs: number;
}

/** Gives a machine's load from one day to another. */
export function loadOf(outlook: Outlook, machine: Machine): (first: number, last: number) => WeekLoad {
  const { orders, start } = outlook;
  const { clock } = machine;
  const runs = orders
    .filter(({ made, route }) => made > 0 && route.machine === machine)
    .map(({ setupStarts, runStarts, end }) =>
      [setupStarts, runStarts, end].map((moment) => clock.upTo(moment - start)),
    );
  return (firstDay, lastDay) => {
    const [first, last] = [clock.upTo(firstDay), clock.upTo(lastDay)];
    const within = (from: number, to: number): number =>
      Math.max(0, Math.min(to, last) - Math.max(from, first));
    return {
      open: last - first,
      setups: sumOf(runs, ([setup, run]) => within(setup, run)),
      runs: sumOf(runs, ([, run, end]) => within(run, end)),
    };
  };
}

export function loadByWeek(outlook: Outlook, machine: Machine): WeekLoad[] {
  const load = loadOf(outlook, machine);
  return Array.from({ length: outlook.weeks }, (_, week) => load(7 * week, 7 * week + 7));
}
