// The best orders found from the stock on hand.
import { totalOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import type { Order } from '../../products/orders';
import { requireRead, type ProductTable } from '../../products/product-table';
import { grouped, shortened } from '../../products/messages/wording';
import type { Route } from './route';
import { requireSomeLot } from './lot-limits';
import { dueDay, netted } from './search/netting';
import { problemOf, stepsUntil, type Problem } from './search/problem';
import { bestSchedule } from './search/search';
import { settingOf, type OrderTerms, type Setting } from './setting';

/** 3 steps of 0.1 are 0.3, and not a hair more. */
const unitsIn = ({ step }: Route, steps: number): number => Number((steps * step).toPrecision(15));

/** Refuses before the work of netting them. `horizon` is the day up to which they are planned. */
function limitOrders({ table, routes, end }: Setting, horizon: number): void {
  const counts = routes.map((route) => {
    const { cover, product, fewestSteps, mostSteps } = route;
    const steps = Math.max(0, stepsUntil(route, horizon));
    return Math.max(
      steps / mostSteps,
      Math.min(steps / fewestSteps, horizon / Math.min(cover, product.longestCover)),
    );
  });
  // Those past the listed weeks take time too, but no cells.
  const count = totalOf(counts) * Math.max(end / horizon, 2 / 3);
  if (count <= LIMITS.orders) return;
  const most = shortened(table.names[counts.indexOf(Math.max(...counts))], 40);
  refuse(
    `The plan would have about ${grouped(Number(count.toPrecision(2)))} orders; the limit is ${grouped(LIMITS.orders)}. ` +
      `Plan fewer weeks, or larger lots: ${most} has most, so check its Max lot and Min run.`,
  );
}

function runsOf(setting: Setting, problem: Problem): Order[] {
  const { start, clock } = setting;
  return bestSchedule(problem).map((run) => {
    const { route } = run;
    const made = unitsIn(route, run.to - run.from);
    const runStarts = start + Math.max(0, clock.dayPassing(run.start + run.setup));
    return {
      product: route.product.index,
      setupStarts: start + Math.max(0, clock.dayPassing(run.start)),
      runStarts,
      end: Math.max(runStarts, start + clock.dayReaching(run.finish)),
      made,
      bought: made * route.recipe.bought,
    };
  });
}

/** Each arrives as the last runs out, or as soon as its Lead time allows. */
function purchasesOf({ start, end }: Setting, route: Route): Order[] {
  const { product, leadDays, cover } = route;
  const ends = netted(route, stepsUntil(route, end + leadDays), (due) => Math.max(due, leadDays) + cover);
  return ends.map((to, i) => {
    const from = i ? ends[i - 1] : 0;
    const placed = start + Math.max(0, dueDay(route, from) - leadDays);
    return {
      product: product.index,
      setupStarts: placed,
      runStarts: placed,
      end: placed + leadDays,
      made: 0,
      bought: unitsIn(route, to - from),
    };
  });
}

export function planOrders(table: ProductTable, terms: OrderTerms): Order[] {
  requireRead(table, 'safetyStock', 'minLot', 'maxLot', 'maxCycle', 'lotMultiple');
  const setting = settingOf(table, terms);
  const { start, end, routes, daysInPeriod } = setting;
  for (const route of routes)
    requireSomeLot(
      table,
      route,
      Math.max(
        table.columns.demand![route.product.index] / daysInPeriod,
        route.product.demand.upTo(end) / end,
      ),
    );
  const problem = problemOf(setting);
  limitOrders(setting, problem.horizon);
  const purchases = routes.flatMap((route) => (route.recipe.isMade ? [] : purchasesOf(setting, route)));
  return [...runsOf(setting, problem), ...purchases]
    .filter(({ setupStarts }) => setupStarts < start + end)
    .sort((a, b) => a.setupStarts - b.setupStarts);
}
