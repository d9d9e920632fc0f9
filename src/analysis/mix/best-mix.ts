import { productsOf, type Products } from '../../model/products';
import { OUT_OF_RANGE, withCycle } from '../../model/solve';
import { termsOf } from '../../model/terms';
import { hasChangeovers } from '../../products/changeovers';
import { newColumn } from '../../products/column-values';
import { largestBy, totalOf } from '../../products/lists';
import { Fault, orRefuse, refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent, shortened } from '../../products/messages/wording';
import { requireMaxLoad } from '../max-load';
import { remembered } from '../memory';
import { candidateWith, sharesFor, type Mix, type Mixes } from './candidates';
import { mixesInSequence } from './changeovers';
import { paceOf } from './policy-box';
import type { MixProblem } from './response';
import { MixSearch } from './search';
import { shareBounds } from './share-bounds';
import { sourcingOf, twinsIn } from './sourcing';

export type { Mix };

/** The work that one call may do, in products priced. Counted, not timed, so that a table always gives one answer. */
const MIX_BUDGET = 20_000_000;

const MOST_LOADS = 21;
const ANY_PACE = paceOf({ cycle: 1, shipments: 1 });

function nothingFits({ names }: ProductTable, { products, sourcing, maxLoad }: MixProblem): Fault {
  const uses = sourcing.map(({ machine, leastFraction }) => machine * leastFraction);
  const total = totalOf(uses);
  const product = largestBy([...uses.keys()], (i) => uses[i]);
  const advice =
    products.supplierUnitCost[product] > 0
      ? 'Raise its Max outsourced share'
      : 'Give it a Supplier unit cost';
  return new Fault(
    'infeasible',
    `Nothing fits a machine load of ${percent(maxLoad)}: what cannot be bought takes ${percent(total)} before setups, ` +
      `and ${shortened(names[product])} alone ${percent(uses[product])}. ${advice}, or lower Demand.`,
    { product },
  );
}

function mixesOf(table: ProductTable, products: Products, loads: readonly number[], budget: number): Mixes {
  const sourcing = sourcingOf(products, shareBounds(table, products));
  if (!sourcing.every(({ machine, buildUp }) => Number.isFinite(machine + buildUp))) orRefuse(OUT_OF_RANGE);
  const [twins, shipmentCost] = [twinsIn(sourcing), termsOf(products).shipment];
  const scratch = Array.from({ length: 6 }, () => newColumn(sourcing.length));
  // Buying all that may be bought fits if anything does.
  const leastMade = Float64Array.from(sourcing, ({ leastFraction }) => leastFraction);
  return loads.map((maxLoad) => {
    const problem = { products, sourcing, twins, shipmentCost, maxLoad, scratch };
    const first = candidateWith(problem, sharesFor(problem, leastMade), ANY_PACE);
    if (!first) return nothingFits(table, problem);
    if (!Number.isFinite(first.cost)) return OUT_OF_RANGE;

    const search = new MixSearch(problem, first, budget);
    const lowerBound = search.run();
    const { shares, cycle, shipments, cost, load, endless } = search.best;
    return endless ?? { shares, cycle, shipments, cost, lowerBound, load };
  });
}

function bestMixes(table: ProductTable, maxLoads: readonly number[], budget: number): Mixes {
  maxLoads.forEach(requireMaxLoad);
  withCycle(table);
  if (!hasChangeovers(table)) return mixesOf(table, productsOf(table), maxLoads, budget);
  // A third of the work for each of two searches leaves time to find the sequences.
  return mixesInSequence(table, maxLoads, (products) => mixesOf(table, products, maxLoads, budget / 3));
}

/** The shares, cycle and shipments of least cost that keep the machine's load at or below `maxLoad`. */
export function bestMix(table: ProductTable, maxLoad = 1, budget = MIX_BUDGET): Mix | Fault {
  return remembered(table, ['best mix', maxLoad, budget], () => bestMixes(table, [maxLoad], budget)[0]);
}

/** The best plan found at each load. The loads share one call's work, so each may take a better plan from another. */
export function mixCurve(
  table: ProductTable,
  maxLoads: readonly number[],
): (Omit<Mix, 'lowerBound'> | Fault)[] {
  if (maxLoads.length > MOST_LOADS)
    refuse(`There are ${maxLoads.length} loads; the limit is ${MOST_LOADS}. Use fewer.`);
  const search = (): Mixes => bestMixes(table, maxLoads, MIX_BUDGET / 2 / maxLoads.length);
  const mixes = remembered(table, ['mix curve', ...maxLoads], search, table.names.length * maxLoads.length);
  const plans = mixes.filter((mix): mix is Mix => !(mix instanceof Fault));
  return mixes.map((mix, i) =>
    mix instanceof Fault
      ? mix
      : plans.reduce((best, plan) => (plan.load <= maxLoads[i] && plan.cost < best.cost ? plan : best), mix),
  );
}

export function decisionFor(share: number): 'Make' | 'Split' | 'Buy' {
  if (share === 0) return 'Make';
  return share === 1 ? 'Buy' : 'Split';
}
