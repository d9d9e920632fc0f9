// What the search needs to know of the products and the machines that share them, worked out once.
// No object here opens with a spread: such copies come in many shapes, which halves the search's speed.
import { hasChangeovers } from '../../../products/changeovers';
import { clamp, groupedBy, sumOf } from '../../../products/lists';
import { STEP_ROUNDING } from '../accrual';
import { netOf, stepsUntil } from '../netting';
import { changePrice, DAYS_LEFT, MOVING_PRICE } from '../objective';
import type { PlannedOrder, Standing } from '../open';
import { firstSetup, setupAfter, type Machine, type Product, type Route } from '../route';
import { byName, DAYS_BEYOND, LONGEST_COVER, SHORTEST_COVER, type Setting } from '../setting';

/** Its supply is counted in steps from the start. Its demand is what the released orders leave. */
export interface NetProduct extends Product {
  readonly index: number;
  readonly routes: PricedRoute[];
  readonly goodPerStep: number;
  /** The steps that last until the plan's end, and the most that any demand could use. */
  readonly needed: number;
  readonly usable: number;
  /** Its planned orders, by time. */
  readonly kept: Kept[];
}

export interface SearchedMachine extends Machine {
  readonly index: number;
  readonly routes: PricedRoute[];
  /** How many families it makes. With no changeovers, all products are of one. */
  readonly families: number;
  /** The first working hour at which a run may be added, and the hours by which runs aim to be early. */
  readonly free: number;
  readonly slack: number;
  readonly isBusy: boolean;
  readonly hoursInDay: number;
  readonly released: Kept[];
}

/** Its steps are its product's. `own` has the route's own, to which its lots are rounded up. */
export interface PricedRoute extends Route {
  readonly own: Route;
  readonly product: NetProduct;
  readonly machine: SearchedMachine;
  readonly familyIndex: number;
  /** Hours of setup, by the family before. The last is for the machine's first run. */
  readonly setups: Float64Array;
  /** Whether the machine is set up for it at the start. */
  readonly isRunning: boolean;
  /** As in `prices`, but nothing is quite free. */
  readonly setupCost: number;
  readonly hourCost: number;
  readonly holdingCost: number;
  /** What it costs to use this route at all. */
  readonly movingCost: number;
  /** What a lot of some good units costs whenever it runs, less what as many units cost in ideal lots. */
  lotCost(good: number): number;
}

/** An open order, in working hours and steps. */
export interface Kept {
  readonly order: PlannedOrder;
  readonly route: PricedRoute;
  readonly start: number;
  /** A released one may have to wait until then for those before it. */
  readonly latest: number;
  readonly steps: number;
  /** Of changing it, in setups. */
  readonly price: number;
}

export interface Problem {
  /** The end of the weeks that count in full, and of the plan. */
  readonly reach: number;
  readonly horizon: number;
  /** By name. */
  readonly products: readonly NetProduct[];
  readonly machines: readonly SearchedMachine[];
  /** The day up to which there is a plan to keep, and whether there is any open order. */
  readonly keptUntil: number;
  readonly hasOpen: boolean;
}

/** In weeks past the last that counts in full. */
const [LEAST_AHEAD, MOST_AHEAD] = [4, 26];
/** Setups take at least this share of what they would with ideal lots. */
const SETUPS_AT_A_PEAK = 0.75;
/** Slack grows between these loads, to this share of the hours that one ideal lot of each product takes. */
const [BUSY, VERY_BUSY] = [0.8, 0.92];
export const SLACK_SHARE = 0.02;
/** With no Machine cost, the longest changeover still costs this share of a setup, so that none is made for nothing. */
const FREE_CHANGEOVER = 0.03;

/** The working hours that a product's demand takes up to a day, setups apart. */
export function hoursUpTo({ product, recipe }: Route, day: number): number {
  return (product.demand.upTo(day) * recipe.hours) / recipe.good;
}

/** The working hours up to a day that neither demand nor a share of the ideal lots' setups take. */
function spareHours(machine: Machine, routes: readonly Route[], day: number, setupShare = 1): number {
  const taken = (route: Route): number =>
    hoursUpTo(route, day) + (setupShare * route.setupHours * day) / route.cover;
  return machine.clock.upTo(day) - sumOf(routes, taken);
}

/** The plan runs on past the last week, so that the list neither ends with empty shelves nor misses a peak. */
function horizonOf(machine: Machine, routes: readonly Route[], reach: number): number {
  const spareTo = (day: number): number => spareHours(machine, routes, day, SETUPS_AT_A_PEAK);
  let tightest = reach;
  for (let day = reach + 7; day <= reach + 7 * MOST_AHEAD; day += 7)
    if (spareTo(day) < spareTo(tightest)) tightest = day;
  return Math.max(tightest + 7, reach + 7 * LEAST_AHEAD);
}

function loadOf(machine: Machine, routes: readonly Route[], reach: number): number {
  const last = reach + 7 * MOST_AHEAD;
  return 1 - spareHours(machine, routes, last) / machine.clock.upTo(last);
}

/**
 * On a busy machine, a plan with no slack leaves the next plan a puzzle with one answer, and each miss adds setups
 * whose time is never won back. So runs aim to be a little early there, unless plans are handed on.
 */
function slackOf(machine: Machine, routes: readonly Route[], reach: number): number {
  const last = reach + 7 * MOST_AHEAD;
  const coverHours = sumOf(routes, (route) => (hoursUpTo(route, last) * route.cover) / last);
  return SLACK_SHARE * coverHours * clamp((loadOf(machine, routes, reach) - BUSY) / (VERY_BUSY - BUSY), 0, 1);
}

type Costs = Pick<PricedRoute, 'setupCost' | 'holdingCost' | 'lotCost'>;

/** The usual route's credit serves them all, so that a unit is worth the same wherever it is made. */
function costsOf({ prices }: Route, usual: Route): Costs {
  const { cover, bestLot } = usual;
  // Free holding or free setups would make endless or countless lots, so each costs a little.
  const [daily, perOrder] = [bestLot / cover, usual.prices.order(bestLot)];
  const holdingCost = prices.holding || Math.max(STEP_ROUNDING, (2 * perOrder) / daily / LONGEST_COVER ** 2);
  const topUp = Math.max(0, (holdingCost * daily * SHORTEST_COVER ** 2) / 2 - perOrder);
  // A credit of what one more unit adds to an ideal lot makes the last lot, which outlasts the plan, of that size.
  const growth = (usual.prices.order(1.1 * bestLot) - usual.prices.order(0.9 * bestLot)) / (0.2 * bestLot);
  const credit = holdingCost * cover + growth + usual.prices.unit - prices.unit;
  return {
    setupCost: topUp + prices.setup,
    holdingCost,
    lotCost: (good) => topUp + prices.order(good) - credit * good,
  };
}

/** A route's limits in steps of some good units. */
function inSteps(route: Route, goodPerStep: number): Pick<Route, 'step' | 'fewestSteps' | 'mostSteps'> {
  const step = goodPerStep / route.recipe.good;
  const mostSteps = Math.max(1, Math.floor((route.mostSteps * route.step) / step + STEP_ROUNDING));
  const fewestSteps = Math.min(mostSteps, Math.ceil((route.fewestSteps * route.step) / step - STEP_ROUNDING));
  return { step, fewestSteps, mostSteps };
}

/** For the products that are made. `since` is as in `netOf`. */
export function problemOf(
  setting: Setting,
  { released, planned, running }: Standing,
  frozen: number,
  since: (product: Product) => number,
): Problem {
  const { start, reach } = setting;
  const products = setting.products.filter(({ routes }) => routes[0].recipe.isMade).sort(byName);
  const madeRoutes = products.flatMap(({ routes }) => routes.filter(({ recipe }) => recipe.isMade));
  const madeOn = groupedBy(madeRoutes, ({ machine }) => machine);
  const usualOn = (machine: Machine): Route[] =>
    madeOn.get(machine)!.filter((route) => route === route.product.routes[0]);
  const horizon = Math.max(...[...madeOn.keys()].map((one) => horizonOf(one, usualOn(one), reach)));
  const open = [...released, ...planned].filter(
    ({ made, route }) => made > 0 && route.product.routes[0].recipe.isMade,
  );
  const used = new Set(open.map(({ route }) => route));
  const releasedOf = groupedBy(released, ({ route }) => route.product);
  const net = new Map(
    products.map((product, index): [Product, NetProduct] => {
      const [usual] = product.routes;
      const left = netOf(setting, product, releasedOf.get(product) ?? [], since(product));
      const [needed, ever] = [horizon, reach + DAYS_BEYOND].map((day) =>
        stepsUntil({ ...usual, product: left }, day),
      );
      const hasEnded = product.demand.upTo(horizon + DAYS_LEFT) === product.demand.upTo(horizon);
      const usable = hasEnded ? needed : ever;
      const goodPerStep = usual.step * usual.recipe.good;
      return [product, { index, ...left, routes: [], goodPerStep, needed, usable, kept: [] }];
    }),
  );

  const priced = new Map<Route, PricedRoute>();
  const machines = [...madeOn.keys()].sort(byName).map((own, index): SearchedMachine => {
    const familyOf = ({ family }: Route): string => (hasChangeovers(own.table) ? family : '');
    const families = [...new Set(madeOn.get(own)!.map(familyOf))];
    const machine: SearchedMachine = {
      index,
      ...own,
      routes: [],
      families: families.length,
      free: own.clock.upTo(frozen),
      slack: planned.length > 0 ? 0 : slackOf(own, usualOn(own), reach),
      isBusy: loadOf(own, usualOn(own), reach) > BUSY,
      hoursInDay: Math.max(1, own.clock.upTo(reach) / reach) * (7 / 5),
      released: [],
    };
    const first = running.find((route) => route.machine === own);
    for (const route of madeOn.get(own)!) {
      const [product, usual] = [net.get(route.product)!, route.product.routes[0]];
      const setups = [...families.map((family) => setupAfter(route, { family })), firstSetup(route, first)];
      const costs = costsOf(route, usual);
      const rank = route.product.routes.indexOf(route);
      const one: PricedRoute = {
        own: route,
        ...route,
        ...inSteps(route, product.goodPerStep),
        ...costs,
        product,
        machine,
        familyIndex: families.indexOf(familyOf(route)),
        setups: Float64Array.from(setups),
        isRunning: route === first,
        hourCost:
          route.prices.changeoverHour ||
          (FREE_CHANGEOVER * costs.setupCost) / Math.max(STEP_ROUNDING, ...setups),
        // A hair more for each further preference settles a tie.
        movingCost:
          rank === 0 || used.has(route) ? 0 : (MOVING_PRICE + rank / 100) * costsOf(usual, usual).setupCost,
      };
      priced.set(route, one);
      machine.routes.push(one);
    }
    return machine;
  });
  for (const [product, { routes }] of net)
    routes.push(...product.routes.flatMap((one) => priced.get(one) ?? []));

  for (const order of open) {
    const route = priced.get(order.route)!;
    const hourOf = (date: number): number => route.machine.clock.upTo(date - start);
    (order.isReleased ? route.machine.released : route.product.kept).push({
      order,
      route,
      start: Math.max(0, hourOf(order.waitsSince ?? order.setupStarts)),
      latest: hourOf(order.setupStarts),
      steps: Math.round(order.made / route.step),
      price: changePrice(order.setupStarts - start),
    });
  }
  const lastPlanned = open.filter(({ isReleased }) => !isReleased).at(-1);
  const keptUntil = lastPlanned ? lastPlanned.setupStarts - start : -Infinity;
  return { reach, horizon, products: [...net.values()], machines, keptUntil, hasOpen: open.length > 0 };
}
