// The best orders found from the stock on hand and the open orders.
import { groupedBy } from '../../products/lists';
import { requireRead } from '../../products/product-table';
import { UNSEEN } from './calendar';
import { requireSomeLot } from './lot-limits';
import { limitOrders, purchasesOf } from './netting';
import { scoreOf } from './objective';
import { standingOf, type OpenOrder, type PlannedOrder, type Standing } from './open';
import { outlookOf } from './outlook';
import { byStart, type Route } from './route';
import { bestRuns, ordersOf } from './search';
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

/** Whether some orders, by time, are all that a plan chooses up to the last of them. */
function isStartOf(orders: readonly PlannedOrder[], plan: readonly PlannedOrder[]): boolean {
  const free = plan.filter(({ isReleased }) => !isReleased);
  const chosen = groupedBy(free, ({ route }) => route.machine);
  return [...groupedBy(orders, ({ route }) => route.machine)].every(([machine, own]) =>
    own.every(({ route, made, setupStarts }, i) => {
      const other = chosen.get(machine)?.[i];
      const isSame = other?.route === route && other.made === made;
      return isSame && Math.abs(other.setupStarts - setupStarts) < UNSEEN / 24;
    }),
  );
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
export function planOrders(setting: Setting, planning: Planning, isQuick = false): Plan {
  const { running, open, frozen, timing } = planning;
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
  const afresh = bestRuns(setting, { ...standing, planned: [] }, frozen, isQuick || planned.length > 0);
  const fresh = ordersOf(setting, afresh, timing === 'early');
  if (planned.length === 0) return planWith(fresh);
  if (isStartOf(planned, fresh)) return planWith(fresh, 0);

  const runs = bestRuns(setting, { ...standing, planned }, frozen, false);
  const [isOut, isLate] = (['isOut', 'isLate'] as const).map((fault) =>
    [afresh, runs].map((some) => some.some((run) => run.lot.counts && run[fault])),
  );
  const kept = ordersOf(setting, runs, timing === 'early');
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
