// From the open orders to the best runs found, and from those to dated orders.
import { groupedBy } from '../../../products/lists';
import { closureIn, UNSEEN } from '../calendar';
import { unitsIn } from '../lot-limits';
import { limitOrders } from '../netting';
import type { PlannedOrder, Standing } from '../open';
import { runAt, type Product } from '../route';
import type { Setting } from '../setting';
import { problemOf, type Problem } from './problem';
import type { Run } from './run';
import { Search } from './search';

/**
 * A shortage that a released order ends is one more need, which a run before that order could meet. Where the search
 * finds no room for such a run, it would still hurry one. So that need is then left out, and the search starts again.
 */
export function bestRuns(setting: Setting, standing: Standing, frozen: number, isQuick: boolean): Run[] {
  const since = new Map<Product, number>();
  const released = groupedBy(standing.released, ({ route }) => route.product);
  const forgive = (product: Product, date: number): boolean => {
    const earlier = released.get(product)?.filter(({ setupStarts }) => setupStarts < date);
    const end = earlier?.at(-1)?.end ?? 0;
    const isLater = end - setting.start > (since.get(product) ?? 0);
    if (isLater) since.set(product, end - setting.start);
    return isLater;
  };
  const problemNow = (): Problem => problemOf(setting, standing, frozen, (one) => since.get(one) ?? 0);
  const dateOf = ({ route, start }: Run): number => setting.start + route.machine.clock.dayPassing(start);
  for (const product of released.keys())
    forgive(product, setting.start + firstGap(setting, product, standing, frozen));
  const problem = problemNow();
  limitOrders(setting, problem.horizon);
  let search = new Search(problem);
  const hurried = search.runs.filter(
    (run) => run.isLate && !run.earlier && forgive(run.route.own.product, dateOf(run)),
  );
  if (hurried.length > 0) search = new Search(problemNow());
  if (!isQuick) search.persist();
  return search.runs;
}

/** The first day from which one of a product's machines is free for long enough to set up and make a little of it. */
function firstGap({ start }: Setting, { routes }: Product, { released }: Standing, frozen: number): number {
  const days = routes.map(({ machine, setupHours, recipe, fewestSteps, step }) => {
    const { clock } = machine;
    let hour = clock.upTo(frozen);
    for (const { route, made, setupStarts, end } of released) {
      if (route.machine !== machine || made === 0) continue;
      if (clock.upTo(setupStarts - start) > hour + setupHours + fewestSteps * step * recipe.hours) break;
      hour = Math.max(hour, clock.upTo(end - start));
    }
    return clock.dayPassing(hour);
  });
  return Math.min(...days);
}

/** Moves each run to the start of its week, or the end of the run before, unless that leaves it half made. */
function moveEarly(runs: readonly Run[]): void {
  for (const run of runs) {
    if (run.isReleased) continue;
    const { machine } = run.route;
    const { clock, weekStart, free } = machine;
    const week = weekStart + 7 * Math.floor((clock.dayPassing(run.start + UNSEEN) - weekStart) / 7);
    let start = Math.max(free, clock.upTo(week), run.previous.isEdge ? 0 : run.previous.finish);
    const length = run.setup + run.hours;
    for (let closure; start < run.start && (closure = closureIn(machine, start, start + length));)
      start = closure.hour;
    run.start = Math.min(run.start, start);
  }
}

/** Given times are to the minute, and some seconds earlier may be the far side of a weekend. */
function keepGivenTimes(runs: readonly Run[]): void {
  // Not so late that the run, or one that waits for it, misses its deadline.
  let latest = Infinity;
  for (const run of [...runs].reverse()) {
    const { held, start, setup, hours, next, lot, isReleased } = run;
    const own = isReleased || run.isLate ? Infinity : lot.deadline - setup;
    latest = Math.max(start, Math.min(own, next.isEdge ? Infinity : latest - setup - hours));
    if (!isReleased && Math.abs(held - start) < UNSEEN) run.start = Math.min(held, latest);
  }
  for (const run of runs) if (!run.previous.isEdge) run.start = Math.max(run.start, run.previous.finish);
}

export function ordersOf({ start, reach }: Setting, runs: readonly Run[], isEarly: boolean): PlannedOrder[] {
  if (isEarly) moveEarly(runs);
  keepGivenTimes(runs);
  return runs.flatMap((run) => {
    const { own } = run.route;
    if (run.isReleased) {
      const { order } = run.kept!;
      const waitsSince = run.start > run.held + 2 * UNSEEN ? order.waitsSince : undefined;
      const timed = runAt(start, own, run.start, run.setup, order.made);
      return { ...order, ...timed, bought: order.bought, waitsSince };
    }
    const order = runAt(start, own, run.start, run.setup, unitsIn(own, Math.round(run.lot.units / own.step)));
    return order.setupStarts < start + reach ? order : [];
  });
}
