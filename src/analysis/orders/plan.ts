// The best orders found from the stock on hand.
import { totalOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import type { Order } from '../../products/orders';
import { requireRead, type ProductTable } from '../../products/product-table';
import { grouped, shortened } from '../../products/messages/wording';
import type { Article } from './article';
import { requireSomeLot } from './lot-limits';
import { dueDay, netted } from './search/netting';
import { lotProblemOf, stepsUntil, type LotProblem } from './search/problem';
import { bestSequence } from './search/search';
import { settingOf, type OrderTerms, type Setting } from './setting';

/** 3 steps of 0.1 are 0.3, and not a hair more. */
const unitsIn = ({ step }: Article, steps: number): number => Number((steps * step).toPrecision(15));

/** Refuses before the work of netting them. `horizon` is the day up to which they are planned. */
function limitOrders({ table, articles, end }: Setting, horizon: number): void {
  const counts = articles.map((article) => {
    const { cover, longestCover, fewestSteps, mostSteps } = article;
    const steps = Math.max(0, stepsUntil(article, horizon));
    return Math.max(
      steps / mostSteps,
      Math.min(steps / fewestSteps, horizon / Math.min(cover, longestCover)),
    );
  });
  // Those past the listed weeks take time too, but no cells.
  const count = totalOf(counts) * Math.max(end / horizon, 2 / 3);
  if (count <= LIMITS.orders) return;
  const most = shortened(table.names[counts.indexOf(Math.max(...counts))], 40);
  refuse(
    `The plan would have about ${grouped(Number(count.toPrecision(2)))} orders; the limit is ${grouped(LIMITS.orders)}. ` +
      `Plan fewer weeks, or larger lots: ${most} has most, so check its Max lot and Min lot.`,
  );
}

function runsOf(setting: Setting, problem: LotProblem): Order[] {
  const { start, clock } = setting;
  return bestSequence(problem).map((lot) => {
    const { article } = lot.stream;
    const made = unitsIn(article, lot.to - lot.from);
    const runStarts = start + Math.max(0, clock.dayPassing(lot.start + lot.setup));
    return {
      product: article.product,
      setupStarts: start + Math.max(0, clock.dayPassing(lot.start)),
      runStarts,
      end: Math.max(runStarts, start + clock.dayReaching(lot.finish)),
      made,
      bought: made * article.recipe.bought,
    };
  });
}

/** Each arrives as the last runs out, or as soon as its Lead time allows. */
function purchasesOf({ start, end }: Setting, article: Article): Order[] {
  const { product, leadDays, cover } = article;
  const ends = netted(article, stepsUntil(article, end + leadDays), (due) => Math.max(due, leadDays) + cover);
  return ends.map((to, i) => {
    const from = i ? ends[i - 1] : 0;
    const placed = start + Math.max(0, dueDay(article, from) - leadDays);
    return {
      product,
      setupStarts: placed,
      runStarts: placed,
      end: placed + leadDays,
      made: 0,
      bought: unitsIn(article, to - from),
    };
  });
}

export function planOrders(table: ProductTable, terms: OrderTerms): Order[] {
  requireRead(table, 'safetyStock', 'minLot', 'maxLot', 'maxCycle', 'lotMultiple');
  const setting = settingOf(table, terms);
  const { start, end, articles, daysInPeriod } = setting;
  for (const article of articles)
    requireSomeLot(
      table,
      article,
      Math.max(table.columns.demand![article.product] / daysInPeriod, article.demand.upTo(end) / end),
    );
  const problem = lotProblemOf(setting);
  limitOrders(setting, problem.horizon);
  const purchases = articles.flatMap((article) =>
    article.recipe.isMade ? [] : purchasesOf(setting, article),
  );
  return [...runsOf(setting, problem), ...purchases]
    .filter(({ setupStarts }) => setupStarts < start + end)
    .sort((a, b) => a.setupStarts - b.setupStarts);
}
