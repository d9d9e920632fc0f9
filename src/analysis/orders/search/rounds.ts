// A first plan that goes round the families in the order of the least changeovers, as a wheel does.
import type { Effort } from '../../../model/sequence/effort';
import { shortestRound } from '../../../model/sequence/round';
import { clamp, groupedBy, leastBy, sumOf, totalOf } from '../../../products/lists';
import { dueDay, lotUntil } from '../netting';
import { TINY_SHARE } from '../objective';
import { keptRuns, type Dated } from './first-plans';
import { Lot } from './lot';
import { hoursUpTo, type PricedRoute, type Problem } from './problem';
import { Run } from './run';

/** For each pair of families, and at most. The search for the round counts in far smaller steps than this one. */
const [ROUND_WORK, MOST_ROUND_WORK, STEPS_IN_ONE] = [1000, 20_000_000, 5];
/** An overloaded machine is taken to have this share of its time for setups. */
const LEAST_SPARE = 0.05;
/** A lot lasts this share of a round past its next visit, as rounds differ in length. */
const MARGIN = 0.015;

/**
 * One machine's routes, by family, in the order of the round. With some `heed`, a step back to a family that is due
 * earlier counts for that share of the hours between them.
 */
export function roundOf(routes: readonly PricedRoute[], heed: number, effort: Effort): PricedRoute[][] {
  const families = [...groupedBy(routes, ({ familyIndex }) => familyIndex).values()];
  const dues = families.map((own) =>
    Math.min(...own.map((route) => route.machine.clock.upTo(dueDay(route, 0)))),
  );
  const steps = families.map(([{ familyIndex }], from) =>
    Float64Array.from(families, (own, to) => {
      const changeover = Math.min(
        ...own.map((route) => route.setups[familyIndex] - route.setups[route.familyIndex]),
      );
      return changeover + heed * Math.max(0, dues[from] - dues[to]);
    }),
  );
  const before = effort.spent;
  const round = shortestRound(steps, effort, Math.min(MOST_ROUND_WORK, ROUND_WORK * families.length ** 2));
  effort.spent = before + (effort.spent - before) / STEPS_IN_ONE;
  return round.map((family) => families[family]);
}

/** The days of a round that makes every product: those that cost least, or that leave time for its setups. */
export function usualRound({ horizon }: Problem, round: readonly PricedRoute[][]): number {
  const routes = round.flat();
  const setups = routes.map((route, i) => route.setups[routes.at(i - 1)!.familyIndex]);
  const fixed = sumOf(
    routes,
    (route, i) => route.setupCost + (setups[i] - route.setupHours) * route.hourCost,
  );
  const slope = sumOf(routes, ({ holdingCost, bestLot, cover }) => (holdingCost * bestLot) / cover / 2);
  const open = routes[0].machine.clock.upTo(horizon);
  const spare = Math.max(LEAST_SPARE * open, open - sumOf(routes, (route) => hoursUpTo(route, horizon)));
  return clamp(Math.max(Math.sqrt(fixed / slope), (totalOf(setups) * horizon) / spare), 1, horizon);
}

/** Each round takes about `days`. A product runs if it would not last until the next, in a lot that lasts whole rounds. */
export function inRounds(
  problem: Problem,
  round: readonly PricedRoute[][],
  days: number,
  skips: boolean,
): Dated[] {
  const { horizon } = problem;
  const [[{ machine }]] = round;
  const { clock } = machine;
  const runs = round.flat().flatMap(({ product }) => keptRuns(problem, product));
  const reached = new Map(runs.map(({ run }) => [run.route.product, run.lot.to]));
  const dueOf = (route: PricedRoute): number => {
    const from = reached.get(route.product) ?? 0;
    return from < route.product.needed ? dueDay(route, from) : Infinity;
  };
  // The round begins with the family that leaves the first runs least late.
  const visits = round.map((family, i) => {
    const [due, before] = [family.filter((route) => dueOf(route) < days), round.at(i - 1)![0].familyIndex];
    const hoursOf = (route: PricedRoute, k: number): number =>
      route.setups[k ? route.familyIndex : before] + (hoursUpTo(route, horizon) * days) / horizon;
    return { hours: sumOf(due, hoursOf), latest: Math.min(...due.map((route) => clock.upTo(dueOf(route)))) };
  });
  const first = leastBy([...round.keys()], (from) => {
    let hour = 0;
    return sumOf(visits, (_, i) => {
      const { hours, latest } = visits[(from + i) % visits.length];
      return Math.max(0, (hour += hours) - hours - latest);
    });
  });

  const turns = [...round.slice(first), ...round.slice(0, first)];
  const length = (days * clock.upTo(horizon)) / horizon;
  let [hour, family] = [machine.free, machine.families];
  for (let began = 0; round.flat().some((route) => dueOf(route) < Infinity); began += length) {
    hour = Math.max(hour, began);
    for (const route of turns.flatMap((members) => [...members].sort((a, b) => dueOf(a) - dueOf(b) || 0))) {
      const [day, visit] = [clock.dayPassing(hour), hour];
      const after = (rounds: number): number => clock.dayPassing(visit + (rounds + MARGIN) * length);
      while (dueOf(route) < clock.dayPassing(visit + length)) {
        const from = reached.get(route.product) ?? 0;
        const lasts = (dueOf(route) - day) / days + (route.cover / days) * (skips ? 1 : TINY_SHARE);
        const rounds = Math.max(1, skips ? Math.round(lasts) : Math.ceil(lasts));
        const run = new Run(problem, new Lot(problem, route, from, lotUntil(route, from, after(rounds))));
        runs.push({ run, day: clock.dayPassing(hour) });
        reached.set(route.product, run.lot.to);
        hour += route.setups[family] + run.hours;
        family = route.familyIndex;
      }
    }
  }
  return runs;
}
