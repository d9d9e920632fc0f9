// What is left to order of a product once its stock and its released orders are counted, and plain lots for that.
import { clamp } from '../../products/lists';
import { Accrual, STEP_ROUNDING, type Stretch } from './accrual';
import { levelWith, mostStepsAt, type Order, type Product, type Route } from './route';
import { DAYS_BEYOND, type Setting } from './setting';
import { stockCorners, stocksOn, suppliesOf } from './stock';

/**
 * The product with the demand that its released orders leave unmet: at each time, the most that has been lacking
 * since `since`. What lacks before that day is over before any other order could help.
 */
export function netOf(
  { start, reach }: Setting,
  product: Product,
  released: readonly Order[],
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
