// What is left to order of a product once its stock and its released orders are counted, and plain lots for that.
import { LIMITS } from '../../products/limits';
import { clamp, largestBy, sumOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { grouped, shortened } from '../../products/messages/wording';
import { Accrual, STEP_ROUNDING, type Stretch } from './accrual';
import { unitsIn } from './lot-limits';
import type { PlannedOrder, Standing } from './open';
import { levelWith, mostStepsAt, purchaseOn, type Order, type Product, type Route } from './route';
import { DAYS_BEYOND, type Setting } from './setting';
import { stockCorners, stocksOn, suppliesOf } from './stock';

/**
 * The product with the demand that its released orders leave unmet: at each time, the most that has been lacking
 * since `since`. What lacks before that day is over before any other order could help.
 */
export function netOf(
  { start, reach }: Setting,
  product: Product,
  released: Order[],
  since: number,
): Product {
  if (released.length === 0) return product;
  const last = reach + DAYS_BEYOND;
  const supplies = released.flatMap((order) => suppliesOf(start, order));
  const corners = stockCorners(product, supplies, last);
  const [onHand] = stocksOn(corners, [since]);
  const steady = product.demand.upTo(last + 1) - product.demand.upTo(last);
  const stretches: Stretch[] = [
    [-1, steady],
    [0, 0],
  ];
  let [lowest, reached] = [onHand, since];
  corners.forEach(({ day, stock }, i) => {
    if (day <= since || stock >= lowest) return;
    const rate = (corners[i - 1].stock - stock) / (day - corners[i - 1].day);
    if (!(rate > 0 && rate < Infinity)) return;
    stretches.push([Math.max(reached, day - (lowest - stock) / rate), rate], [day, 0]);
    [lowest, reached] = [stock, day];
  });
  return { ...product, onHand, demand: new Accrual([...stretches, [last, steady]]) };
}

/** The steps with which stock lasts until a day. */
export function stepsUntil({ product, recipe, step }: Route, day: number): number {
  return Math.ceil((product.demand.upTo(day) - levelWith(product, 0)) / (recipe.good * step) - STEP_ROUNDING);
}

/** The demand that the stock on hand and some steps meet. */
export function levelAt({ product, recipe, step }: Route, steps: number): number {
  return levelWith(product, steps * step * recipe.good);
}

/** The day on which the steps so far are used up, and not before the start. */
export function dueDay(route: Route, steps: number): number {
  return Math.max(0, route.product.demand.dayPassing(levelAt(route, steps)));
}

/** Where a lot that begins at a step ends, if it is to last until a day and keep its limits. */
export function lotUntil(route: Route, from: number, day: number): number {
  return (
    from + clamp(stepsUntil(route, day) - from, route.fewestSteps, mostStepsAt(route, levelAt(route, from)))
  );
}

/** Refuses before the work of netting them. `horizon` is the day up to which they are planned. */
export function limitOrders({ reach, products }: Setting, horizon: number): void {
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

/** Each arrives as the last runs out, or as soon as its Lead time allows. A planned one stays unless it is late or far too early. */
export function purchasesOf(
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
