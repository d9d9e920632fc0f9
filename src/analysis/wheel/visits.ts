// Changeovers as the wheel sees them. A good wheel visits a family seldom, and runs its products together.
import { familiesOnMachine, isOnMachine, leastChangeovers, timesAfter } from '../../model/sequence/sequence';
import { withChangeovers } from '../../model/sequence/setups';
import { perPeriod, productsOf } from '../../model/products';
import { familiesOf, hasChangeovers } from '../../products/changeovers';
import { newColumn } from '../../products/column-values';
import { sumOf } from '../../products/lists';
import type { ProductTable } from '../../products/product-table';
import { itemOf, NO_CHANGEOVERS, type Item } from '../covers/items';
import type { Problem } from './problem';

/** Products of one family that follow one another in the common cycle. With no changeovers, all that are made. */
export interface Visit {
  readonly items: readonly Item[];
  /** What its changeovers take and cost in that cycle, on top of each product's quickest. */
  readonly time: number;
  readonly cost: number;
}

/** Each product's quickest changeover is paid at every run, so it counts as part of the setup. */
export function itemsOf(table: ProductTable): Item[] {
  if (!hasChangeovers(table)) {
    const products = productsOf(table);
    return table.names.map((_, i) => itemOf(products, i));
  }
  const least = leastChangeovers(table);
  const products = withChangeovers(table, least);
  const prices = perPeriod(table, 'machineCost');
  const names = familiesOnMachine(table).map(([product]) => familiesOf(table)[product]);
  const after = names.map((name) => timesAfter(table, name));
  return familiesOf(table).map((name, i) => {
    if (!isOnMachine(table, i)) return itemOf(products, i, NO_CHANGEOVERS);
    const changeovers = newColumn(after.length);
    for (let before = 0; before < after.length; before++) changeovers[before] = after[before][i] - least[i];
    return itemOf(products, i, { family: names.indexOf(name), changeovers, machineCost: prices[i] });
  });
}

/** The changeover to the k-th of some runs that go round and round, on top of its product's quickest. */
export function changeoverAt(order: readonly Item[], k: number): number {
  return order[k].changeovers[order[(k || order.length) - 1].family];
}

export function visitsIn(order: readonly Item[]): Pick<Problem, 'visits' | 'visitOf' | 'ranks'> {
  const stretches: number[][] = [];
  order.forEach(({ family }, k) => {
    if (k === 0 || family !== order[k - 1].family) stretches.push([]);
    stretches[stretches.length - 1].push(k);
  });
  if (stretches.length > 1 && order[0].family === order[order.length - 1].family)
    stretches[0].unshift(...stretches.pop()!);
  const visits = stretches.map((places) => ({
    items: places.map((k) => order[k]),
    time: sumOf(places, (k) => changeoverAt(order, k)),
    cost: sumOf(places, (k) => changeoverAt(order, k) * order[k].machineCost),
  }));
  const [visitOf, ranks]: number[][] = [[], []];
  visits.forEach(({ items }, visit) => {
    const before = visits.at(visit - 1)!.items[0].family;
    const opening = ({ changeovers, family }: Item): number => changeovers[before] - changeovers[family];
    [...items]
      .sort((a, b) => opening(a) - opening(b))
      .forEach(({ product }, rank) => {
        visitOf[product] = visit;
        ranks[product] = rank;
      });
  });
  return { visits, visitOf, ranks };
}
