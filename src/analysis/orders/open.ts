// What the open orders leave standing at the start: the run under way, the released orders, and last week's plan.
import { familiesOf } from '../../products/changeovers';
import { groupedBy } from '../../products/lists';
import type { GivenOrder } from '../../products/orders';
import { UNSEEN } from './calendar';
import { completed } from './outlook';
import { byStart, firstSetup, latestStart, levelWith, purchaseOn, runAt, setupAfter } from './route';
import type { Order, Route } from './route';
import type { Setting } from './setting';

export interface OpenOrder extends GivenOrder {
  readonly route: Route;
}

export interface PlannedOrder extends Order {
  /** The open order that it continues. */
  readonly was?: OpenOrder;
  readonly isUnderWay?: boolean;
  /** Of a released order: the start that it was given, where the machine is not free then. */
  readonly waitsSince?: number;
}

export interface Standing {
  /** By time. No two overlap. */
  readonly released: readonly PlannedOrder[];
  readonly planned: readonly PlannedOrder[];
  /** What the machines are set up for at the start. */
  readonly running: readonly Route[];
}

/** To the decimals of its route's lots. */
function rounded({ step }: Route, units: number): number {
  return Number(units.toFixed(Math.max(0, Math.ceil(-Math.log10(step) - 1e-9))));
}

/** What is still to be made of a run, or to come of a purchase. `timed` is the order at its given times. */
function leftOf(start: number, { route, made, bought, done, status }: OpenOrder, timed?: Order): number {
  const whole = made || (bought ?? 0);
  if (status === 'done') return 0;
  if (done !== undefined || !timed) return Number((whole - (done ?? 0)).toPrecision(12));
  if (!route.recipe.isMade) return timed.end < start ? 0 : whole;
  const hours = -route.machine.clock.upTo(timed.runStarts - start);
  return hours > 0 ? rounded(route, whole - hours / route.recipe.hours) : whole;
}

/** Where only Due is given: as late as that and its product's stock allow, with room for any changeover. */
function timedByDue(start: number, open: OpenOrder, units: number, supplied: number): Order {
  const { route, due } = open;
  const { machine, product, recipe, leadDays } = route;
  if (!recipe.isMade) return purchaseOn(due! + 1 - UNSEEN / 24 - leadDays, route, units);
  const setup = Math.max(...familiesOf(machine.table).map((family) => setupAfter(route, { family })));
  const byDue = machine.clock.upTo(Math.floor(due!) + 1 - start) - units * recipe.hours;
  const hour = Math.min(byDue, latestStart(route, levelWith(product, supplied), units)) - setup;
  return runAt(start, route, Math.max(0, hour), setup, units);
}

/** One machine's released runs in their turn. Those that MMR timed make way for the next; the others wait if they must. */
function oneAfterAnother(start: number, runs: readonly PlannedOrder[], running?: Route): PlannedOrder[] {
  const { clock } = runs[0].route.machine;
  const hours = runs.map(({ setupStarts }) => Math.max(0, clock.upTo(setupStarts - start)));
  const setups = runs.map(({ route }, i) =>
    i > 0 ? setupAfter(route, runs[i - 1].route) : firstSetup(route, running),
  );
  const lengthOf = (i: number): number => setups[i] + runs[i].made * runs[i].route.recipe.hours;
  for (let i = runs.length - 2; i >= 0; i--)
    if (runs[i].was!.setupStarts === undefined) hours[i] = Math.min(hours[i], hours[i + 1] - lengthOf(i));
  let free = 0;
  return runs.map((run, i) => {
    const hour = Math.max(free, hours[i]);
    free = hour + lengthOf(i);
    const waitsSince = hour > Math.max(0, hours[i]) + 2 * UNSEEN ? run.setupStarts : undefined;
    return { ...run, ...runAt(start, run.route, hour, setups[i], run.made), bought: run.bought, waitsSince };
  });
}

/** The orders with something left, each at its given time or by its Due, and the runs that are finished. */
function unfinished(start: number, open: readonly OpenOrder[]): { left: PlannedOrder[]; finished: Order[] } {
  const given = open.filter(({ status }) => status !== 'cancelled');
  const dated = given.filter(({ setupStarts }) => setupStarts !== undefined);
  const listed = dated.map(({ route, setupStarts, runStarts, end, made, bought }) => ({
    ...{ route, setupStarts: setupStarts!, runStarts, end },
    ...(route.recipe.isMade ? { made, bought } : { made: 0, bought: made || bought }),
  }));
  const timed = new Map(completed(start, listed, []).map((order, i) => [dated[i], order]));
  const dateOf = ({ setupStarts, due }: OpenOrder): number => setupStarts ?? due!;
  const [left, finished, supplied] = [[] as PlannedOrder[], [] as Order[], new Map<unknown, number>()];
  for (const was of given.sort((a, b) => dateOf(a) - dateOf(b))) {
    const { route, number } = was;
    const [units, before] = [leftOf(start, was, timed.get(was)), supplied.get(route.product) ?? 0];
    if (units <= 0) {
      if (timed.get(was)?.made && dateOf(was) < start) finished.push(timed.get(was)!);
      continue;
    }
    const order = timed.get(was) ?? timedByDue(start, was, units, before);
    const bought = was.bought ?? was.made * route.recipe.bought;
    left.push({
      ...order,
      was,
      number,
      ...(route.recipe.isMade ? { made: units, bought } : { bought: units }),
    });
    supplied.set(route.product, before + units * route.recipe.good);
  }
  return { left, finished };
}

/** Of one machine's runs, by time. A part-made order that the machine is not set up for was broken off. */
function runUnderWay(start: number, runs: PlannedOrder[], running?: Route): PlannedOrder | undefined {
  const begun = runs.filter(({ was, route, setupStarts }) =>
    was!.done === undefined
      ? was!.setupStarts !== undefined && route.machine.clock.upTo(setupStarts - start) < -UNSEEN
      : was!.done > 0 && (running ?? route) === route && (was!.setupStarts ?? start) <= start,
  );
  return begun.at(begun.at(-1)?.was!.setupStarts === undefined ? 0 : -1);
}

/** `stated` is what the planner says that the machines are set up for, and `frozen` is in days. */
export function standingOf(
  { start, machines }: Setting,
  open: readonly OpenOrder[],
  stated: readonly Route[],
  frozen: number,
): Standing {
  const { left, finished } = unfinished(start, open);
  const isReleased = ({ was, setupStarts, made }: PlannedOrder): boolean =>
    was!.status === 'released' ||
    (was!.done ?? 0) > 0 ||
    ((frozen > 0 || made === 0) && setupStarts < start + frozen);
  const runs = groupedBy(left.filter(({ made }) => made > 0).sort(byStart), ({ route }) => route.machine);
  const released = left.filter((order) => order.made === 0 && isReleased(order));
  const running = machines.flatMap((machine) => {
    const own = runs.get(machine) ?? [];
    const given = stated.find((route) => route.machine === machine);
    const underWay = runUnderWay(start, own, given);
    // A list whose first run has no setup says what the machine is set up for.
    const goesOn =
      own[0]?.was!.runStarts === own[0]?.setupStarts && own[0]?.route.setupHours > 0 ? own[0] : undefined;
    const lastFinished = finished.filter((run) => run.route.machine === machine).at(-1);
    const route = underWay?.route ?? given ?? goesOn?.route ?? lastFinished?.route;
    const fixed = [
      ...(underWay ? [{ ...underWay, setupStarts: start, isUnderWay: true }] : []),
      ...own.filter((run) => run !== underWay && isReleased(run)),
    ];
    if (fixed.length > 0) released.push(...oneAfterAnother(start, fixed, route));
    return route ?? [];
  });
  const taken = new Set(released.map(({ was }) => was));
  return {
    released: released.map((order) => ({ ...order, isReleased: true })).sort(byStart),
    planned: left.filter(({ was }) => !taken.has(was)).sort(byStart),
    running,
  };
}
