// What follows from a list of orders, whoever made it. It takes no search.
import { sumOf } from '../../products/lists';
import { MINUTES_IN_A_DAY, type ListedOrder, type Order } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { STEP_ROUNDING } from './accrual';
import { latestStart, levelWith, type Route } from './route';
import { settingOf, setupHours, type OrderTerms, type Setting } from './setting';
import { dipsUnder, stockCorners, suppliesOf, type Corner, type Dip } from './stock';

export interface FollowedOrder extends Order {
  /** The good units that its product's earlier orders give from the start on, and that it does. */
  readonly before: number;
  readonly good: number;
}

interface ProductOutlook {
  readonly route: Route;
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
  readonly products: readonly ProductOutlook[];
}

/** An order from longer ago is long done, and is timed only roughly. */
const DAYS_BEFORE = 365;

/** Fills in what each order leaves out. A run's end always follows from its start and its quantity. */
function completed(setting: Setting, listed: readonly ListedOrder[]): Order[] {
  const { start, clock, routes } = setting;
  const orders: Order[] = [];
  let before: number | undefined;
  for (const i of [...listed.keys()].sort((a, b) => listed[a].setupStarts - listed[b].setupStarts)) {
    const {
      product,
      setupStarts,
      made,
      runStarts: stated,
      end,
      bought = made * routes[product].recipe.bought,
    } = listed[i];
    const { recipe, leadDays } = routes[product];
    if (made === 0) {
      const arrives = end && end >= setupStarts ? end : setupStarts + leadDays;
      orders[i] = { product, setupStarts, runStarts: setupStarts, end: arrives, made, bought };
      continue;
    }
    const runStart = stated
      ? clock.upTo(stated - start)
      : clock.upTo(setupStarts - start) + setupHours(setting, product, before);
    const runStarts = start + clock.dayPassing(runStart);
    orders[i] = {
      product,
      setupStarts,
      runStarts,
      end: Math.max(runStarts, start + clock.dayReaching(runStart + made * recipe.hours)),
      made,
      bought,
    };
    before = product;
  }
  return orders;
}

export function outlookOf(table: ProductTable, listed: readonly ListedOrder[], terms: OrderTerms): Outlook {
  const first = listed.reduce(
    (earliest, { setupStarts }) => Math.min(earliest, setupStarts - terms.start),
    0,
  );
  const setting = settingOf(table, terms, Math.max(first, -DAYS_BEFORE));
  const timed = completed(setting, listed);
  const byProduct = setting.routes.map((): number[] => []);
  for (const i of [...timed.keys()].sort((a, b) => timed[a].end - timed[b].end))
    byProduct[timed[i].product].push(i);

  const orders: FollowedOrder[] = [];
  const products = setting.routes.map((route): ProductOutlook => {
    const own = byProduct[route.product.index];
    const supplies = own.map((i) => suppliesOf(setting, timed[i]));
    let before = 0;
    own.forEach((i, turn) => {
      orders[i] = { ...timed[i], before, good: sumOf(supplies[turn], ({ units }) => units) };
      before += orders[i].good;
    });
    const corners = stockCorners(route.product, supplies.flat(), setting.end);
    // Times are shown and typed to the minute, so a minute's demand is no shortage.
    const least = route.product.demand.upTo(setting.end) / setting.end / MINUTES_IN_A_DAY + STEP_ROUNDING;
    const [low, out] = [route.product.safety, 0].map((level) => dipsUnder(corners, level, least));
    return { route, orders: own.map((i) => orders[i]), corners, low, out };
  });
  return { ...setting, orders, products };
}

/** The working hours of one more run, of at least some good units. */
function hoursToMake({ recipe, step, fewestSteps, mostSteps, setupHours }: Route, good: number): number {
  if (good <= STEP_ROUNDING) return 0;
  const steps = Math.max(fewestSteps, Math.ceil(good / recipe.good / step));
  return Math.max(1, Math.ceil(steps / mostSteps)) * setupHours + steps * step * recipe.hours;
}

/**
 * Working hours that would end the shortages of products that are made, if they came early enough. Either they make
 * what each product lacks at its worst, or they make what was never ordered and let every run start sooner.
 */
export function hoursToCover({ products, clock, start, end }: Outlook): number {
  let [topUps, unordered, lateness] = [0, 0, 0];
  for (const { route, orders, low } of products) {
    if (!route.recipe.isMade || low.length === 0) continue;
    topUps += hoursToMake(route, Math.max(...low.map(({ depth }) => depth)));
    const needed = route.product.demand.upTo(end);
    const missing = Math.max(
      0,
      needed -
        levelWith(
          route.product,
          sumOf(orders, ({ good }) => good),
        ),
    );
    unordered += hoursToMake(route, missing);
    for (const { before, made, runStarts } of orders) {
      const level = levelWith(route.product, missing + before);
      if (made > 0 && level < needed)
        lateness = Math.max(lateness, clock.upTo(runStarts - start) - latestStart(route, level, made));
    }
  }
  return Math.min(topUps, unordered + lateness);
}

export interface WeekLoad {
  /** The calendar's working hours, and those that setups and runs take. */
  readonly open: number;
  readonly setups: number;
  readonly runs: number;
}

/** Gives the load from one day to another. */
function loadBetween({ orders, clock, start }: Outlook): (firstDay: number, lastDay: number) => WeekLoad {
  const runs = orders
    .filter(({ made }) => made > 0)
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

export function loadByWeek(outlook: Outlook): WeekLoad[] {
  const load = loadBetween(outlook);
  return Array.from({ length: outlook.weeks }, (_, week) => load(7 * week, 7 * week + 7));
}

/** The working hours that no order takes, from the start up to a day. */
export function freeHours(outlook: Outlook, day: number): number {
  const { open, setups, runs } = loadBetween(outlook)(0, day);
  return open - setups - runs;
}
