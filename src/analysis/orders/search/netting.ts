// First plans, with no search: each product is netted in lots of some size, and the lots run as they fall due.
import { clamp, sumOf } from '../../../products/lists';
import { levelWith, mostStepsAt, type Route } from '../route';
import { Run } from './run';
import { hoursUpTo, stepsUntil, type Problem, type PricedRoute } from './problem';

/** The day on which the steps so far are used up, and not before the start. */
export function dueDay(route: Route, steps: number): number {
  return Math.max(
    0,
    route.product.demand.dayPassing(levelWith(route.product, steps * route.step * route.recipe.good)),
  );
}

/** Where each lot ends, in steps, until `needed` are supplied. `lastsTo` gives the day that a lot should last until. */
export function netted(route: Route, needed: number, lastsTo: (due: number) => number): number[] {
  const ends: number[] = [];
  for (let from = 0; from < needed; from = ends[ends.length - 1]) {
    const most = mostStepsAt(route, levelWith(route.product, from * route.step * route.recipe.good));
    ends.push(from + clamp(stepsUntil(route, lastsTo(dueDay(route, from))) - from, route.fewestSteps, most));
  }
  return ends;
}

export interface NettingStyle {
  /** Times the ideal cover. Longer lots leave more of the machine's time for making. */
  readonly scale: number;
  /** How much shorter the early lots are, as they must be where many products are low at once. 0 is not at all. */
  readonly haste: number;
  /** Where changeovers matter, each family is visited at even intervals, of this many times the best on its own. 0 is none. */
  readonly visits: number;
}

export const PLAIN: NettingStyle = { scale: 1, haste: 0, visits: 0 };

/** In hours. Without it, haste would cut a product with no setup into endless lots. */
const LEAST_SETUP = 0.01;

/** The days between a family's visits that balance its changeover against its products' holding. */
function visitInterval({ setups, routes, horizon }: Problem, members: readonly PricedRoute[]): number {
  const [{ index, family, setupCost, setupHours, hourCost }] = members;
  const changeover =
    sumOf(routes, (other) => setups[other.family][index] - setups[family][index]) / routes.length;
  const slopeOf = (one: PricedRoute): number =>
    (one.holdingCost * one.product.demand.upTo(horizon)) / horizon / 2;
  const setupOf = (one: PricedRoute): number => slopeOf(one) * one.cover ** 2;
  const price = hourCost || setupCost / setupHours || 0;
  let [fixed, slope, interval] = [Math.max(0, changeover) * price, 0, Infinity];
  // Only the products that are wanted at every visit count.
  for (const member of [...members].sort((a, b) => a.cover - b.cover)) {
    if (member.cover > interval) break;
    fixed += setupOf(member);
    slope += slopeOf(member);
    interval = Math.sqrt(fixed / slope);
  }
  return interval > 0 && interval < horizon ? interval : horizon;
}

/** Gives the day of a family's last visit by some day. What is due before its first even visit gets one of its own. */
function visitsOf(
  problem: Problem,
  family: number,
  stretch: number,
): { interval: number; visitBy(day: number): number } {
  const members = problem.routes.filter((one) => one.family === family);
  if (stretch === 0 || members.length === 1) return { interval: 0, visitBy: (day) => day };
  const interval = stretch * visitInterval(problem, members);
  const offset = (interval * (family + 1)) / (problem.setups.length - 1);
  const firstDue = Math.min(...members.map((route) => dueDay(route, 0))) + family / 1e3;
  const visitBy = (day: number): number =>
    Math.max(firstDue, offset + interval * Math.floor((day - offset) / interval + 1e-6));
  return { interval, visitBy };
}

/** The runs in their order on the machine. */
export function firstPlan(problem: Problem, { scale, haste, visits }: NettingStyle): Run[] {
  const { routes, clock, horizon } = problem;
  const families = problem.setups.slice(1).map((_, family) => visitsOf(problem, family, visits));
  const timed = routes.flatMap((route) => {
    const { family, needed } = route;
    const { interval, visitBy } = families[family];
    const dailyHours = hoursUpTo(route, horizon) / horizon;
    const lastsTo = (due: number): number => {
      // Where time is what counts, a lot balances its setup against the hours that it makes too soon.
      const hurried =
        Math.sqrt((2 * (1 + due) * Math.max(LEAST_SETUP, route.setupHours)) / dailyHours) / haste;
      const cover = Math.min(scale * route.cover, hurried);
      return cover > interval / 2
        ? Math.max(visitBy(due + cover + interval / 2), due + cover / 2)
        : due + cover;
    };
    return netted(route, needed, lastsTo).map((to, i, ends) => {
      const run = new Run(problem, route, i ? ends[i - 1] : 0, to);
      const due = dueDay(route, run.from);
      return { run, turn: interval ? visitBy(due) + due / 1e7 : clock.dayPassing(run.deadline + run.hours) };
    });
  });
  return timed.sort((a, b) => a.turn - b.turn).map(({ run }) => run);
}
