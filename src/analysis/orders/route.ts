// Products and routes as orders see them: in hours and days, and by the units of an order.
import { flowsOf } from '../../model/flows';
import type { Products } from '../../model/products';
import { STEP_ROUNDING, type Accrual } from './accrual';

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
  /** Its place in the table. */
  readonly index: number;
  readonly demand: Accrual;
  readonly onHand: number;
  readonly safety: number;
  /** The most days that a lot may last. */
  readonly longestCover: number;
}

/** A product on a machine, or from its supplier where it is all bought. */
export interface Route {
  readonly product: Product;
  /** The machine's working hours. */
  readonly clock: Accrual;
  readonly recipe: Recipe;
  readonly setupHours: number;
  readonly leadDays: number;
  /** The days that a lot best lasts. */
  readonly cover: number;
  /** An order is a whole number of steps of this many units, from `fewestSteps` to `mostSteps`. */
  readonly step: number;
  readonly fewestSteps: number;
  readonly mostSteps: number;
}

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
export function latestStart(
  { recipe, clock, product: { demand } }: Route,
  level: number,
  units: number,
): number {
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
