// First plans, with no search. Each keeps the planned orders, and nets the rest in lots of some size.
import { clamp, groupedBy, sumOf } from '../../../products/lists';
import { UNSEEN } from '../calendar';
import { dueDay, levelAt, lotUntil } from '../netting';
import { mostStepsAt } from '../route';
import { Lot } from './lot';
import { hoursUpTo, type NetProduct, type PricedRoute, type Problem, type SearchedMachine } from './problem';
import { Run } from './run';
import { setupBetween } from './schedule';

export interface Style {
  /** Times the ideal cover. Longer lots leave more of the machine's time for making. */
  readonly scale: number;
  /** How much shorter the early lots are, as they must be where many products are low at once. 0 is not at all. */
  readonly haste: number;
  /** Where changeovers matter, each family is visited at even intervals, of this many times the best on its own. 0 is none. */
  readonly visits: number;
}

export const PLAIN: Style = { scale: 1, haste: 0, visits: 0 };

/** A run, and about the day on which it has its turn. */
export interface Dated {
  readonly run: Run;
  readonly day: number;
}

/** In hours. Without it, haste would cut a product with no setup into endless lots. */
const LEAST_SETUP = 0.01;

/** A product's planned orders as they were, as far as they are needed and its limits allow. */
export function keptRuns(problem: Problem, product: NetProduct): Dated[] {
  let from = 0;
  return product.kept.flatMap((kept) => {
    const { route, steps, start } = kept;
    if (from >= product.needed) return [];
    const size = clamp(steps, route.fewestSteps, mostStepsAt(route, levelAt(route, from)));
    const lot = new Lot(problem, route, from, from + size);
    from = lot.to;
    return { run: new Run(problem, lot, kept), day: route.machine.clock.dayPassing(start) };
  });
}

/** The days between a family's visits that balance its changeover against its products' holding. */
function visitInterval({ horizon }: Problem, members: readonly PricedRoute[]): number {
  const [{ machine, setups, familyIndex, setupCost, setupHours, hourCost }] = members;
  const changeover =
    sumOf(machine.routes, (other) => setups[other.familyIndex] - setups[familyIndex]) / machine.routes.length;
  const slopeOf = (one: PricedRoute): number =>
    (one.holdingCost * one.product.demand.upTo(horizon)) / horizon / 2;
  const price = hourCost || setupCost / setupHours || 0;
  let [fixed, slope, interval] = [Math.max(0, changeover) * price, 0, Infinity];
  // Only the products that are wanted at every visit count.
  for (const member of [...members].sort((a, b) => a.cover - b.cover)) {
    if (member.cover > interval) break;
    fixed += slopeOf(member) * member.cover ** 2;
    slope += slopeOf(member);
    interval = Math.sqrt(fixed / slope);
  }
  return interval > 0 && interval < horizon ? interval : horizon;
}

/** Gives the day of a family's last visit by some day. What is due before its first even visit gets one of its own. */
function visitsOf(
  problem: Problem,
  members: readonly PricedRoute[],
  stretch: number,
): { interval: number; visitBy(day: number): number } {
  if (stretch === 0 || members.length === 1) return { interval: 0, visitBy: (day) => day };
  const [{ familyIndex, machine }] = members;
  const interval = stretch * visitInterval(problem, members);
  const offset = (interval * (familyIndex + 1)) / machine.families;
  const firstDue = Math.min(...members.map((route) => dueDay(route, 0))) + familyIndex / 1e3;
  const visitBy = (day: number): number =>
    Math.max(firstDue, offset + interval * Math.floor((day - offset) / interval + 1e-6));
  return { interval, visitBy };
}

/** The runs of the products that a machine is to make, each as it falls due. */
export function netted(problem: Problem, routes: readonly PricedRoute[], style: Style): Dated[] {
  const { scale, haste, visits } = style;
  const { horizon } = problem;
  return [...groupedBy(routes, ({ familyIndex }) => familyIndex).values()].flatMap((members) => {
    const { interval, visitBy } = visitsOf(problem, members, visits);
    return members.flatMap((route) => {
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
      const runs = keptRuns(problem, route.product);
      for (let from = runs.at(-1)?.run.lot.to ?? 0; from < route.product.needed;) {
        const due = dueDay(route, from);
        const lot = new Lot(problem, route, from, lotUntil(route, from, lastsTo(due)));
        const day = interval
          ? visitBy(due) + due / 1e7
          : route.machine.clock.dayPassing(lot.deadline + lot.hours);
        runs.push({ run: new Run(problem, lot), day });
        from = lot.to;
      }
      return runs;
    });
  });
}

/** A machine's runs by their days, among its released ones. One that would delay those goes after them. */
function inTurn(problem: Problem, machine: SearchedMachine, dated: readonly Dated[]): Run[] {
  const waiting = [...dated].sort((a, b) => a.day - b.day);
  const released = machine.released.map((kept) => Run.released(problem, kept));
  const runs: Run[] = [];
  let [next, free] = [0, 0];
  const endOf = (run: Run, before: Run | undefined, hour: number): number =>
    hour + (before ? setupBetween(before, run) : run.route.setups[machine.families]) + run.hours;
  released.forEach((fixed, i) => {
    for (; next < waiting.length; next++) {
      const { run, day } = waiting[next];
      if (Math.min(machine.clock.upTo(day), run.lot.deadline - fixed.hours) >= fixed.held) break;
      const end = endOf(run, runs.at(-1), Math.max(free, machine.free));
      const nextFixed = released[i + 1]?.kept!.latest ?? Infinity;
      if (end > fixed.held + UNSEEN || endOf(fixed, run, Math.max(end, fixed.held)) > nextFixed + UNSEEN)
        break;
      free = end;
      runs.push(run);
    }
    free = endOf(fixed, runs.at(-1), Math.max(free, fixed.held));
    runs.push(fixed);
  });
  return [...runs, ...waiting.slice(next).map(({ run }) => run)];
}

/** All the runs, in their order on each machine. */
export function planOf(problem: Problem, dated: readonly Dated[]): Run[] {
  const byMachine = groupedBy(dated, ({ run }) => run.route.machine);
  return problem.machines.flatMap((machine) => inTurn(problem, machine, byMachine.get(machine) ?? []));
}
