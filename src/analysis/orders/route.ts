// Products, machines and the routes between them, as orders see them: in hours and days, and by the units of an order.
import { flowsOf } from '../../model/flows';
import type { Products } from '../../model/products';
import { changeoverTime } from '../../products/changeovers';
import type { ProductTable } from '../../products/product-table';
import { STEP_ROUNDING, type Accrual } from './accrual';
import type { WorkingTime } from './calendar';

/** What each unit of an order takes and gives. An order counts units made, or units bought where none are made. */
export interface Recipe {
  readonly isMade: boolean;
  /** Working hours: for making alone, and with rework. */
  readonly uptime: number;
  readonly hours: number;
  readonly bought: number;
  /** Good units that join the stock: by the end of uptime, during the whole run, and in all. The rest come at its end. */
  readonly duringUptime: number;
  readonly duringRun: number;
  readonly good: number;
}

/** What belongs to a product, wherever it is made. */
export interface Product {
  readonly name: string;
  readonly description: string;
  readonly demand: Accrual;
  /** Less the customer orders that are due at the start. */
  readonly onHand: number;
  readonly safety: number;
  /** The most days that a lot may last. */
  readonly longestCover: number;
  /** What a missing unit weighs beside those of other products. */
  readonly shortageCost: number;
  /** By preference. */
  readonly routes: readonly Route[];
}

export interface Machine extends WorkingTime {
  /** '' where the table names none. */
  readonly name: string;
  /** All the products that it can make. */
  readonly table: ProductTable;
}

/** A product on a machine, or from its supplier where it is all bought. */
export interface Route {
  readonly product: Product;
  readonly machine: Machine;
  /** In the machine's table. */
  readonly row: number;
  readonly family: string;
  readonly recipe: Recipe;
  readonly setupHours: number;
  readonly leadDays: number;
  /** The days that a lot best lasts, and its good units. */
  readonly cover: number;
  readonly bestLot: number;
  /** An order is a whole number of steps of this many units, from `fewestSteps` to `mostSteps`. */
  readonly step: number;
  readonly fewestSteps: number;
  readonly mostSteps: number;
  readonly prices: Prices;
}

export interface Prices {
  readonly setup: number;
  readonly changeoverHour: number;
  /** For a good unit: to make or buy it, and to hold it for a day. */
  readonly unit: number;
  readonly holding: number;
  /** What an order of some good units costs besides: its setup, the supplier's charge and its shipments. */
  order(good: number): number;
}

/** A run on a machine, or a purchase of a product that is all bought. Its times are Excel's dates. */
export interface Order {
  readonly route: Route;
  /** For a purchase, both are when to place it. */
  readonly setupStarts: number;
  readonly runStarts: number;
  /** When rework ends, or a purchase arrives. */
  readonly end: number;
  readonly made: number;
  readonly bought: number;
  readonly number?: string;
  /** It is no longer MMR's to change. */
  readonly isReleased?: boolean;
}

/** The working hours to set up for a route, after the run of another. */
export function setupAfter({ machine, row, setupHours }: Route, before?: Pick<Route, 'family'>): number {
  const { table, hoursInPeriod } = machine;
  return setupHours + (before ? changeoverTime(table, before.family, row) * hoursInPeriod : 0);
}

/** The same for a machine's first run, which needs none if the machine is set up for it. */
export function firstSetup(route: Route, running: Route | undefined): number {
  return route === running ? 0 : setupAfter(route, running);
}

/** A run whose setup starts at a working hour of its machine. `start` is the plan's. */
export function runAt(start: number, route: Route, hour: number, setup: number, made: number): Order {
  const { machine, recipe } = route;
  const dateOf = (day: number): number => start + (hour < 0 ? day : Math.max(0, day));
  const runStarts = dateOf(machine.clock.dayPassing(hour + setup));
  return {
    route,
    setupStarts: dateOf(machine.clock.dayPassing(hour)),
    runStarts,
    end: Math.max(runStarts, dateOf(machine.clock.dayReaching(hour + setup + made * recipe.hours))),
    made,
    bought: made * recipe.bought,
  };
}

export function purchaseOn(date: number, route: Route, bought: number): Order {
  return { route, setupStarts: date, runStarts: date, end: date + route.leadDays, made: 0, bought };
}

export const byStart = (a: Pick<Order, 'setupStarts'>, b: Pick<Order, 'setupStarts'>): number =>
  a.setupStarts - b.setupStarts;

export function recipeOf(products: Products, product: number, hoursInPeriod: number): Recipe {
  const { made, bought, defective, scrapped, uptime, reworkTime } = flowsOf(products, product);
  const ordered = made || bought;
  const asMade = products.hasRetailer ? 0 : 1 / ordered;
  return {
    isMade: made > 0,
    uptime: (uptime * hoursInPeriod) / ordered,
    hours: ((uptime + reworkTime) * hoursInPeriod) / ordered,
    bought: bought / ordered,
    duringUptime: (made - defective) * asMade,
    duringRun: (made - scrapped) * asMade,
    good: (made - scrapped + bought) / ordered,
  };
}

/** The working hours until a run has given more than some good units. */
function hoursUntil({ uptime, hours, duringUptime, duringRun }: Recipe, units: number, good: number): number {
  const each = good / units;
  if (each >= duringRun) return units * hours;
  if (each <= duringUptime) return duringUptime > 0 ? (good * uptime) / duringUptime : units * uptime;
  return units * (uptime + ((hours - uptime) * (each - duringUptime)) / (duringRun - duringUptime));
}

/**
 * The last working hour at which a run can start and keep up with demand, once demand has used up `level` units.
 * Demand goes on while the machine stands, so each pause in the run may be the moment that decides.
 */
export function latestStart({ recipe, machine, product }: Route, level: number, units: number): number {
  const { clock } = machine;
  const { demand } = product;
  const good = units * recipe.good;
  const startFor = (needed: number): number =>
    clock.upTo(Math.max(0, demand.dayPassing(level + needed))) - hoursUntil(recipe, units, needed);
  let latest = startFor(0);
  if (recipe.duringRun === 0) return latest;
  if (recipe.duringUptime < recipe.good) {
    for (const share of [recipe.duringUptime, recipe.duringRun])
      if (share < recipe.good) latest = Math.min(latest, startFor(units * share));
  }
  const { days, totals } = clock;
  const due = Math.max(0, demand.dayPassing(level));
  const hours = units * recipe.hours;
  latest = Math.min(latest, clock.upTo(Math.max(0, demand.dayReaching(level + good))) - hours);
  for (let i = clock.stretchOn(due) + 1; i < days.length && totals[i] < latest + hours; i++) {
    const needed = demand.upTo(days[i]) - level;
    if (needed >= good) break;
    latest = Math.min(latest, totals[i] - hoursUntil(recipe, units, needed));
  }
  return latest;
}

/** The demand that the stock on hand and some more good units can meet, before the safety stock is touched. */
export function levelWith({ onHand, safety }: Product, good: number): number {
  return onHand - safety + good;
}

/** The most steps that are used within Max cycle, in a lot that is needed once demand passes `level`. */
export function stepsWithinCycle({ product, recipe, step }: Route, level: number): number {
  const { demand, longestCover } = product;
  if (longestCover === Infinity) return Infinity;
  const due = Math.max(0, demand.dayPassing(level));
  const usable = Math.max(-level, demand.upTo(due + longestCover) - demand.upTo(due));
  return Math.floor(usable / recipe.good / step + STEP_ROUNDING);
}

/** Where demand is low, the smallest lot wins over Max cycle. */
export function mostStepsAt(route: Route, level: number): number {
  return Math.max(route.fewestSteps, Math.min(route.mostSteps, stepsWithinCycle(route, level)));
}
