// What orders are judged by. `scoreOf` prices any list. The search prices one run at a time by the same levels, and
// adds what `search/run.ts` says, as it must also judge the weeks past the list.
import { sumOf } from '../../products/lists';
import { closureIn, type Pause } from './calendar';
import type { FollowedOrder, Outlook } from './outlook';
import { levelWith, mostStepsAt, type Order, type Route } from './route';
import { areaUnder } from './stock';

/** Each counts only where those before it are equal. Released orders were not chosen, so none is held against them. */
export const LEVELS = [
  /** Units × days below 0, each weighed by its product's shortage cost. */
  'outOfStock',
  /** The runs that a line would not make: a tiny lot, or one left half made over a closure. */
  'unrunnable',
  /** Units × days below the safety stock, weighed as those below 0. */
  'underSafety',
  /** Setups, changeovers, holding, and what a unit costs more than on its usual machine. */
  'cost',
] as const;

export type Score = Record<(typeof LEVELS)[number], number>;

/** With open orders, so many days of demand under the safety stock are no reason to change one. */
export const GRACE_DAYS = 1;
/** In setups of its own: what a product must save to leave its first preference. */
export const MOVING_PRICE = 1;

/** What it adds to the cost, in setups, to change an open order that starts on a day, or to add one there. */
export function changePrice(day: number): number {
  // It fades out during the fifth week, so that an order in the fourth does not change for next to nothing.
  const [highest, least, firstWeek, gone] = [2.5, 0.15, 7, 33];
  return Math.max(least, highest * Math.min(1, (gone - day) / (gone - firstWeek)));
}

export const TINY_SHARE = 0.25;
/** No best lot is more than the demand that is left up to so many days past the list. */
export const DAYS_LEFT = 140;

/** A lot under this many good units is tiny, where it is needed once demand passes `level`. */
export function tinyLot(route: Route, level: number, reach: number): number {
  const { bestLot, step, recipe, product } = route;
  const left = product.demand.upTo(reach + DAYS_LEFT) - level;
  return TINY_SHARE * Math.min(bestLot, left, mostStepsAt(route, level) * step * recipe.good);
}

/** The closure over which a run is left half made. */
export function closureWithin(start: number, { route, setupStarts, end, made }: Order): Pause | undefined {
  const { machine } = route;
  return made > 0
    ? closureIn(machine, machine.clock.upTo(setupStarts - start), machine.clock.upTo(end - start))
    : undefined;
}

function costOf({ start }: Outlook, { route, setupStarts, runStarts, made, good }: FollowedOrder): number {
  const { machine, prices, product, setupHours } = route;
  const setup = machine.clock.upTo(runStarts - start) - machine.clock.upTo(setupStarts - start);
  const goesOn = made > 0 && setupHours > 0 && setup < setupHours / 2;
  return (
    prices.order(good) +
    (goesOn ? -prices.setup : Math.max(0, setup - setupHours) * prices.changeoverHour) +
    good * (prices.unit - product.routes[0].prices.unit)
  );
}

/** For the listed weeks. */
export function scoreOf(outlook: Outlook): Score {
  const { start, end, reach, stocks } = outlook;
  const orders = outlook.orders.filter(({ setupStarts, good }) => good > 0 && setupStarts < start + end);
  const isUnrunnable = (order: FollowedOrder): boolean =>
    (order.made > 0 &&
      order.good < tinyLot(order.route, levelWith(order.route.product, order.before), reach)) ||
    closureWithin(start, order) !== undefined;
  const held = sumOf(stocks, ({ product, corners }) => {
    const negated = corners.map(({ day, stock }) => ({ day, stock: -stock }));
    return product.routes[0].prices.holding * areaUnder(negated, 0);
  });
  return {
    outOfStock: sumOf(stocks, ({ product, corners, out }) =>
      out.length > 0 ? product.shortageCost * areaUnder(corners, 0) : 0,
    ),
    unrunnable: orders.filter((order) => !order.isReleased && isUnrunnable(order)).length,
    underSafety: sumOf(stocks, ({ product, corners, low }) =>
      low.length > 0 ? product.shortageCost * areaUnder(corners, product.safety) : 0,
    ),
    cost: held + sumOf(orders, (order) => costOf(outlook, order)),
  };
}
