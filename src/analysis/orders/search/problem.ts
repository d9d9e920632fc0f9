// What the search needs to know of each product and of the machine, worked out once.
import { perPeriod, productsOf } from '../../../model/products';
import { familiesOf, hasChangeovers } from '../../../products/changeovers';
import { clamp, sumOf } from '../../../products/lists';
import { runCost } from '../../covers/items';
import { Accrual, STEP_ROUNDING } from '../accrual';
import { levelWith, type Route } from '../route';
import { LONGEST_COVER, setupHours, type Setting } from '../setting';

/** A route that needs the machine. Its supply is counted in steps from the start. */
export interface PricedRoute extends Route {
  /** Its place among the routes, and its family's among the families. */
  readonly index: number;
  readonly family: number;
  /** Whether the machine is set up for it at the start. */
  readonly isRunning: boolean;
  readonly goodPerStep: number;
  /** The steps that last until the plan's end. */
  readonly needed: number;
  readonly setupCost: number;
  /** Of an hour's changeover to it. */
  readonly hourCost: number;
  /** Per unit and day. */
  readonly holdingCost: number;
  /** What a lot of some good units costs wherever it runs, less what as many units cost in ideal lots. */
  lotCost(good: number): number;
}

export interface Problem {
  readonly clock: Accrual;
  /** The end of the listed weeks, and of the plan. */
  readonly end: number;
  readonly horizon: number;
  /** The working hours by which lots aim to be early. */
  readonly slack: number;
  readonly routes: readonly PricedRoute[];
  /** Hours of setup, in a row for the family before and a column for the route. The last row is for the first run. */
  readonly setups: readonly Float64Array[];
  readonly hasChangeovers: boolean;
}

/** In weeks past the last that is listed. */
const [LEAST_AHEAD, MOST_AHEAD] = [4, 26];
/** Setups take at least this share of what they would with ideal lots. */
const SETUPS_AT_A_PEAK = 0.75;
/** Slack grows between these loads, to this share of the hours that one ideal lot of each product takes. */
const [BUSY, VERY_BUSY] = [0.8, 0.92];
export const SLACK_SHARE = 0.04;
/** With no Machine cost, the longest changeover still costs this share of a setup, so that none is made for nothing. */
const FREE_CHANGEOVER = 0.03;

/** The working hours that a product's demand takes up to a day, setups apart. */
export function hoursUpTo({ product: { demand }, recipe }: Route, day: number): number {
  return (demand.upTo(day) * recipe.hours) / recipe.good;
}

/** The working hours up to a day that neither demand nor a share of the ideal lots' setups take. */
function spareHours(clock: Accrual, made: readonly Route[], day: number, setupShare = 1): number {
  return (
    clock.upTo(day) -
    sumOf(made, (route) => hoursUpTo(route, day) + (setupShare * route.setupHours * day) / route.cover)
  );
}

/** The plan runs on past the last week, so that the list neither ends with empty shelves nor misses a peak. */
function horizonOf({ clock, end }: Setting, made: readonly Route[]): number {
  const spareTo = (day: number): number => spareHours(clock, made, day, SETUPS_AT_A_PEAK);
  let tightest = end;
  for (let day = end + 7; day <= end + 7 * MOST_AHEAD; day += 7)
    if (spareTo(day) < spareTo(tightest)) tightest = day;
  return Math.max(tightest + 7, end + 7 * LEAST_AHEAD);
}

/**
 * On a busy machine, a plan with no slack leaves the next plan a puzzle with one answer, and each miss adds setups
 * whose time is never won back. So lots aim to be a little early there.
 */
function slackOf({ clock, end }: Setting, made: readonly Route[]): number {
  const last = end + 7 * MOST_AHEAD;
  const load = 1 - spareHours(clock, made, last) / clock.upTo(last);
  const coverHours = sumOf(made, (route) => (hoursUpTo(route, last) * route.cover) / last);
  return SLACK_SHARE * coverHours * clamp((load - BUSY) / (VERY_BUSY - BUSY), 0, 1);
}

/** The steps with which stock lasts until a day. */
export function stepsUntil(route: Route, day: number): number {
  const { product, recipe, step } = route;
  return Math.ceil((product.demand.upTo(day) - levelWith(product, 0)) / (recipe.good * step) - STEP_ROUNDING);
}

type Prices = Pick<PricedRoute, 'setupCost' | 'holdingCost' | 'lotCost'>;

function pricesOf(
  { table, items, daysInPeriod, shortestCover }: Setting,
  { product: { index: product, demand }, cover }: Route,
  horizon: number,
): Prices {
  const products = productsOf(table);
  const item = items[product];
  const daily = demand.upTo(horizon) / horizon || products.demand[product] / daysInPeriod;
  // Free holding or free setups would make endless or countless lots, so each costs a little.
  const holdingCost =
    products.holdingCost[product] / daysInPeriod ||
    Math.max(STEP_ROUNDING, (2 * item.perRun) / daily / LONGEST_COVER ** 2);
  const topUp = Math.max(0, (holdingCost * daily * shortestCover ** 2) / 2 - item.perRun);
  // Shipments and the retailer's stock are priced as in the wheel. The search itself counts the plant's holding.
  const shipped = (good: number): number =>
    runCost(item, good / daily / daysInPeriod) - (holdingCost * good * good) / daily / 2;
  const fixedCost = (good: number): number => topUp + (products.hasRetailer ? shipped(good) : item.perRun);
  // A credit of what one more unit adds to an ideal lot makes the last lot, which outlasts the plan, of that size.
  const ideal = daily * cover;
  const credit = holdingCost * cover + (fixedCost(1.1 * ideal) - fixedCost(0.9 * ideal)) / (0.2 * ideal);
  return {
    setupCost: topUp + products.setupCost[product],
    holdingCost,
    lotCost: (good) => fixedCost(good) - credit * good,
  };
}

export function problemOf(setting: Setting): Problem {
  const { table, clock, end, routes, hoursInPeriod, running } = setting;
  const made = routes.filter(({ recipe }) => recipe.isMade);
  const horizon = horizonOf(setting, made);
  const names = hasChangeovers(table) ? familiesOf(table) : table.names.map(() => '');
  const families = [...new Set(made.map(({ product }) => names[product.index]))];
  const setups = [...families.map((family) => names.indexOf(family)), undefined].map((before) =>
    Float64Array.from(made, ({ product }) => setupHours(setting, product.index, before)),
  );
  const machineCost = perPeriod(table, 'machineCost');
  const priced = made.map((route, index): PricedRoute => {
    const { recipe, step } = route;
    const product = route.product.index;
    const { setupCost, holdingCost, lotCost } = pricesOf(setting, route, horizon);
    const longestSetup = Math.max(STEP_ROUNDING, ...setups.map((row) => row[index]));
    return {
      ...route,
      index,
      family: families.indexOf(names[product]),
      isRunning: product === running,
      goodPerStep: recipe.good * step,
      needed: stepsUntil(route, horizon),
      setupCost,
      hourCost: machineCost[product] / hoursInPeriod || (FREE_CHANGEOVER * setupCost) / longestSetup,
      holdingCost,
      lotCost,
    };
  });
  return {
    clock,
    end,
    horizon,
    slack: slackOf(setting, made),
    routes: priced,
    setups,
    hasChangeovers: families.length > 1,
  };
}
