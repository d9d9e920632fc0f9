// The cheapest lines for steady demand, and a bound on any choice of them.
import { productsOf } from '../../model/products';
import { groupedBy, largestBy, leastBy, sumOf, totalOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { percent, shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { idealCover } from '../covers/bound';
import { coverCostsOf, steadyCost } from '../covers/costs';
import { requireMaxLoad } from '../max-load';
import { plantOf, tableAt } from './plant';
import { searchRouting } from './search';

export interface BestLines {
  /** A row for each product and each machine that it uses, with that share of its Demand. */
  readonly table: ProductTable;
  /** The sum of the machines' common cycles within the load, per period. */
  readonly cost: number;
}

const BOUND_STEPS = 100;
/** Keeps a cover finite where setups or holding are free. */
const ANY_COVER = { shortest: 1e-9, longest: 1e9 };

/**
 * Each product takes its own best line and cycle with no changeover, and pays a price for that line's time. Splitting
 * it saves nothing then. Any prices give a bound, and each step moves them towards the lines that are overfull.
 */
export function boundOnLines(given: ProductTable, found: number, maxLoad = 1): number {
  const { table, lines, choices } = plantOf(given);
  const [products, chosen] = [
    productsOf(table),
    new Map(choices.flatMap((own) => own.map((row) => [row, own[0]]))),
  ];
  const routes = lines.flatMap(({ routes: own }, line) =>
    own.map((row) => ({ ...coverCostsOf(products, row), ...ANY_COVER, line })),
  );
  const byProduct = [...groupedBy(routes, ({ index }) => chosen.get(index) ?? index).values()];
  let [prices, best] = [lines.map(() => 0), 0];
  for (let step = 0; step < BOUND_STEPS; step++) {
    const overloads = lines.map(() => -maxLoad);
    const bound =
      sumOf(byProduct, (own) => {
        const offers = own.map((route) => {
          const cover = idealCover(route, prices[route.line] * route.setupTime);
          const load = route.busy + route.setupTime / cover;
          return {
            line: route.line,
            load,
            cost: route.unchanging + steadyCost(route, cover) + prices[route.line] * load,
          };
        });
        const { line, load, cost } = leastBy(offers, (offer) => offer.cost);
        overloads[line] += load;
        return cost;
      }) -
      maxLoad * totalOf(prices);
    if (bound > best) best = bound;
    const stride =
      (found - bound) /
      (1 + step) /
      (sumOf(overloads, (over, i) => (over > 0 || prices[i] ? over ** 2 : 0)) || 1);
    prices = prices.map((price, i) => Math.max(0, price + stride * overloads[i]));
  }
  return Math.min(found, best);
}

/** Refuses where no routing is found that fits. */
export function bestLines(table: ProductTable, maxLoad = 1): BestLines {
  requireMaxLoad(maxLoad);
  const plant = plantOf(table);
  const found = searchRouting(plant, { maxLoad, choices: plant.choices });
  const fullest = largestBy([...found.lines.keys()], (i) => found.lines[i].excess);
  const { excess, load } = found.lines[fullest];
  return excess === 0
    ? { table: tableAt(plant, found, plant.table.names.keys()), cost: found.cost }
    : refuse(
        `No choice of lines was found that fits a load of ${percent(maxLoad)}: ${shortened(plant.lines[fullest].name, 24) || 'the machine'} ` +
          `still needs ${percent(load)}. Give more of its products a second line, with Preference 2, or see the Capacity sheet for other ways.`,
        'infeasible',
      );
}
