// The best orders found from the stock on hand and the open orders.
import { groupedBy, largestBy, sumOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import { requireRead } from '../../products/product-table';
import { grouped, shortened } from '../../products/messages/wording';
import { closureIn, UNSEEN } from './calendar';
import { requireSomeLot, unitsIn } from './lot-limits';
import { dueDay, lotUntil, netOf, stepsUntil } from './netting';
import { scoreOf } from './objective';
import { standingOf, type OpenOrder, type PlannedOrder, type Standing } from './open';
import { outlookOf } from './outlook';
import { byStart, purchaseOn, runAt, type Product, type Route } from './route';
import { problemOf, type Problem } from './search/problem';
import type { Run } from './search/run';
import { Search } from './search/search';
import type { Setting } from './setting';

/** A fresh plan replaces the kept one if it has less than this share of its stock-outs. */
const WORTH_A_CHANGE = 0.9;

export const TIMINGS = ['late', 'early'] as const;

export interface Planning {
  /** What the planner says that the machines are set up for. */
  readonly running: readonly Route[];
  readonly open: readonly OpenOrder[];
  /** In days. */
  readonly frozen: number;
  readonly timing: (typeof TIMINGS)[number];
}

export interface Plan extends Standing {
  /** By time, up to the end of the weeks that are planned. The released ones are all here. */
  readonly orders: readonly PlannedOrder[];
  /** What the orders cost more than fresh ones would, where there was a plan to keep. */
  readonly keeping?: number;
}

/** Refuses before the work of netting them. `horizon` is the day up to which they are planned. */
function limitOrders({ reach, products }: Setting, horizon: number): void {
  const countOf = ({ routes: [route], longestCover }: Product): number => {
    const steps = Math.max(0, stepsUntil(route, horizon));
    const bestCount = horizon / Math.min(route.cover, longestCover);
    return Math.max(steps / route.mostSteps, Math.min(steps / route.fewestSteps, bestCount));
  };
  // Those past the listed weeks take time too, but no cells.
  const count = sumOf(products, countOf) * Math.max(reach / horizon, 2 / 3);
  if (count <= LIMITS.orders) return;
  refuse(
    `The plan would have about ${grouped(Number(count.toPrecision(2)))} orders; the limit is ${grouped(LIMITS.orders)}. ` +
      `Plan larger lots${reach > 91 ? ', or fewer weeks' : ''}: ${shortened(largestBy(products, countOf).name, 40)} has most, so check its Max lot and Min lot.`,
  );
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

/**
 * A shortage that a released order ends is one more need, which a run before that order could meet. Where the search
 * finds no room for such a run, it would still hurry one. So that need is then left out, and the search starts again.
 */
function searched(setting: Setting, standing: Standing, frozen: number, isQuick: boolean): Run[] {
  const since = new Map<Product, number>();
  const released = groupedBy(standing.released, ({ route }) => route.product);
  const forgive = (product: Product, date: number): boolean => {
    const end =
      released
        .get(product)
        ?.filter(({ setupStarts }) => setupStarts < date)
        .at(-1)?.end ?? 0;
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

/** Each arrives as the last runs out, or as soon as its Lead time allows. A planned one stays unless it is late or far too early. */
function purchasesOf(
  setting: Setting,
  product: Product,
  { released, planned }: Standing,
  frozen: number,
): PlannedOrder[] {
  const { start, reach } = setting;
  const [usual] = product.routes;
  const { leadDays, cover } = usual;
  const own = (orders: readonly PlannedOrder[]): PlannedOrder[] =>
    orders.filter(({ route }) => route === usual);
  const route = { ...usual, product: netOf(setting, product, own(released), frozen + leadDays) };
  const [orders, waiting] = [own(released), own(planned)];
  for (let from = 0; from < stepsUntil(route, reach + leadDays);) {
    const [due, kept] = [dueDay(route, from), waiting.shift()];
    const placed = start + Math.max(frozen, due - leadDays);
    const steps = kept
      ? Math.max(1, Math.round(kept.bought / route.step))
      : lotUntil(route, from, Math.max(due, frozen + leadDays) + cover) - from;
    const date = kept && kept.setupStarts > placed - cover ? Math.min(kept.setupStarts, placed) : placed;
    orders.push(purchaseOn(date, usual, unitsIn(route, steps)));
    from += steps;
  }
  return orders;
}

/** Whether some orders, by time, are all that a plan chooses up to the last of them. */
function isStartOf(orders: readonly PlannedOrder[], plan: readonly PlannedOrder[]): boolean {
  const chosen = groupedBy(
    plan.filter(({ isReleased }) => !isReleased),
    ({ route }) => route.machine,
  );
  return [...groupedBy(orders, ({ route }) => route.machine)].every(([machine, own]) =>
    own.every(({ route, made, setupStarts }, i) => {
      const other = chosen.get(machine)?.[i];
      return (
        other?.route === route &&
        other.made === made &&
        Math.abs(other.setupStarts - setupStarts) < UNSEEN / 24
      );
    }),
  );
}

function ordersOf(
  { start, reach }: Setting,
  runs: readonly Run[],
  timing: Planning['timing'],
): PlannedOrder[] {
  if (timing === 'early') moveEarly(runs);
  return runs.flatMap((run) => {
    const { own } = run.route;
    if (run.isReleased) {
      const { order } = run.kept!;
      const waitsSince = run.start > run.held + 2 * UNSEEN ? order.waitsSince : undefined;
      return {
        ...order,
        ...runAt(start, own, run.start, run.setup, order.made),
        bought: order.bought,
        waitsSince,
      };
    }
    const order = runAt(start, own, run.start, run.setup, unitsIn(own, Math.round(run.lot.units / own.step)));
    return order.setupStarts < start + reach ? order : [];
  });
}

/** Refuses a machine whose orders cannot be planned, whatever the others make. */
export function requirePlannable({ reach, machines, products }: Setting): void {
  for (const { table } of machines)
    requireRead(table, 'safetyStock', 'minLot', 'maxLot', 'maxCycle', 'lotMultiple');
  for (const route of products.flatMap(({ routes }) => routes)) {
    const { table, daysInPeriod } = route.machine;
    const steady = table.columns.demand![route.row] / daysInPeriod;
    requireSomeLot(route, steady && Math.max(steady, route.product.demand.upTo(reach) / reach));
  }
}

/** For one part of a plant. A plan that `isQuick` is made afresh with the least search, and no other is worse. */
export function planOrders(
  setting: Setting,
  { running, open, frozen, timing }: Planning,
  isQuick = false,
): Plan {
  requirePlannable(setting);
  limitOrders(setting, setting.reach);
  const standing = standingOf(setting, open, running, frozen);
  const bought = setting.products.filter(({ routes }) => !routes[0].recipe.isMade);
  const purchases = bought.flatMap((product) => purchasesOf(setting, product, standing, frozen));
  const planWith = (runs: PlannedOrder[], keeping?: number): Plan => ({
    ...standing,
    orders: [...runs, ...purchases].sort(byStart),
    keeping,
  });
  if (bought.length === setting.products.length) return planWith([]);
  const planned = isQuick ? [] : standing.planned.filter(({ made }) => made > 0);
  const afresh = searched(setting, { ...standing, planned: [] }, frozen, isQuick || planned.length > 0);
  const fresh = ordersOf(setting, afresh, timing);
  if (planned.length === 0) return planWith(fresh);
  if (isStartOf(planned, fresh)) return planWith(fresh, 0);

  const runs = searched(setting, { ...standing, planned }, frozen, false);
  const [isOut, isLate] = (['isOut', 'isLate'] as const).map((fault) =>
    [afresh, runs].map((some) => some.some((run) => run.lot.counts && run[fault])),
  );
  const kept = ordersOf(setting, runs, timing);
  const whole = { ...setting, end: setting.reach };
  const [ofFresh, ofKept] = [fresh, kept].map((orders) =>
    scoreOf(outlookOf(whole, orders, standing.running)),
  );
  // No plan is worth keeping at the price of a shortage that a fresh one avoids.
  const givesWay = isOut[1]
    ? ofFresh.outOfStock < WORTH_A_CHANGE * ofKept.outOfStock
    : isLate[1] && !isLate[0];
  return givesWay ? planWith(fresh) : planWith(kept, ofKept.cost - ofFresh.cost);
}
