// The best mix where setups depend on the sequence. The search needs a fixed setup for each product, so it only proposes
// shares, and those are then priced in their own best sequence.
import { Effort } from '../../model/sequence/effort';
import {
  changeoversIn,
  familiesOnMachine,
  leastChangeovers,
  searchSequence,
} from '../../model/sequence/sequence';
import { bestSequence, withChangeovers } from '../../model/sequence/setups';
import { productsOf, zeros, type Products } from '../../model/products';
import type { Column } from '../../products/column-values';
import { sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { candidateWith, type Mixes } from './candidates';
import { paceOf } from './policy-box';
import { shareBounds } from './share-bounds';

/** The best mix at each load, for products with fixed setups. */
type Search = (products: Products) => Mixes;

/** Past this much work on sequences, the products that are still made keep the places that they had among all. */
const MOST_REORDERING = 60_000_000;

function withShares(table: ProductTable, outsourcedShare: Column): ProductTable {
  return { ...table, columns: { ...table.columns, outsourcedShare } };
}

/** Buying only the product that opens a visit saves no changeover, so a family's products bear its changeovers evenly. */
function sharedChangeovers(table: ProductTable): Column {
  const times = changeoversIn(table, bestSequence(table));
  for (const members of familiesOnMachine(table)) {
    const total = sumOf(members, (product) => times[product]);
    for (const product of members) times[product] = total / members.length;
  }
  return times;
}

/** At each load, the cheapest of the table's own shares and those that two searches propose. */
export function mixesInSequence(table: ProductTable, maxLoads: readonly number[], search: Search): Mixes {
  const bounds = shareBounds(table, productsOf(table));
  const leastShares = Float64Array.from(bounds, ({ least }) => least);
  const mostMade = withShares(table, leastShares);
  const likely = search(withChangeovers(table, sharedChangeovers(mostMade)));
  // No sequence has quicker changeovers than these, so their bound holds for every sequence.
  const hopeful = search(withChangeovers(table, leastChangeovers(mostMade)));
  const stated = table.columns.outsourcedShare ?? zeros(bounds.length);
  const isAllowed = bounds.every(({ least, most }, i) => stated[i] >= least && stated[i] <= most);

  // Only the products on the machine decide the sequence, and many loads have the same.
  const effort = new Effort(MOST_REORDERING);
  const fullSequence = bestSequence(mostMade);
  const sequences = new Map<string, Products>();
  const productsAt = (shares: Column): Products => {
    const key = shares.map(Math.floor).join('');
    if (!sequences.has(key)) {
      const sequence = effort.isExhausted
        ? fullSequence.filter((product) => shares[product] < 1)
        : searchSequence(withShares(table, shares), effort);
      sequences.set(key, withChangeovers(table, changeoversIn(table, sequence)));
    }
    return sequences.get(key)!;
  };

  return maxLoads.map((maxLoad, i) => {
    const [first, second] = [likely[i], hopeful[i]];
    if (first instanceof Fault) return first;
    const proposals = [first, second].flatMap((mix) => (mix instanceof Fault ? [] : [mix.shares]));
    if (isAllowed) proposals.push(stated);
    const [best = first] = proposals
      .flatMap(
        (shares) => candidateWith({ products: productsAt(shares), maxLoad }, shares, paceOf(first)) ?? [],
      )
      .filter(({ endless }) => !endless)
      .sort((a, b) => a.cost - b.cost);
    const { shares, cycle, shipments, cost, load } = best;
    const lowerBound = second instanceof Fault ? 0 : Math.min(cost, second.lowerBound);
    return { shares, cycle, shipments, cost, lowerBound, load };
  });
}
