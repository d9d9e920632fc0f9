// Changeovers as the wheel sees them. A good wheel visits a family seldom, and runs its products together.
import { familiesOnMachine, isOnMachine, leastChangeovers, timesAfter } from '../../model/sequence/sequence';
import { withChangeovers } from '../../model/sequence/setups';
import { perPeriod, productsOf } from '../../model/products';
import { familiesOf, hasChangeovers } from '../../products/changeovers';
import { newColumn } from '../../products/column-values';
import { sumOf } from '../../products/lists';
import type { ProductTable } from '../../products/product-table';
import { coverCostsOf, NO_CHANGEOVERS, type CoverCosts } from '../covers/costs';

/** Products of one family that follow one another in the common cycle. With no changeovers, all that are made. */
export interface Visit {
  readonly products: readonly CoverCosts[];
  /** What its changeovers take and cost in that cycle, on top of each product's quickest. */
  readonly time: number;
  readonly cost: number;
}

export interface Visits {
  readonly visits: readonly Visit[];
  /** By product: the index of its visit, and its rank there, with the quickest to change to first. */
  readonly visitOf: readonly number[];
  readonly ranks: readonly number[];
}

/** Each product's quickest changeover is paid at every run, so it counts as part of the setup. */
export function productCosts(table: ProductTable): CoverCosts[] {
  if (!hasChangeovers(table)) {
    const inputs = productsOf(table);
    return table.names.map((_, i) => coverCostsOf(inputs, i));
  }
  const least = leastChangeovers(table);
  const inputs = withChangeovers(table, least);
  const prices = perPeriod(table, 'machineCost');
  const names = familiesOnMachine(table).map(([index]) => familiesOf(table)[index]);
  const after = names.map((name) => timesAfter(table, name));
  return familiesOf(table).map((name, i) => {
    if (!isOnMachine(table, i)) return coverCostsOf(inputs, i, NO_CHANGEOVERS);
    const changeovers = newColumn(after.length);
    for (let before = 0; before < after.length; before++) changeovers[before] = after[before][i] - least[i];
    return coverCostsOf(inputs, i, { family: names.indexOf(name), changeovers, machineCost: prices[i] });
  });
}

/** The changeover to the k-th of some runs that go round and round, on top of its product's quickest. */
export function changeoverAt(sequence: readonly CoverCosts[], k: number): number {
  return sequence[k].changeovers[sequence[(k || sequence.length) - 1].family];
}

export function visitsIn(sequence: readonly CoverCosts[]): Visits {
  const stretches: number[][] = [];
  sequence.forEach(({ family }, k) => {
    if (k === 0 || family !== sequence[k - 1].family) stretches.push([]);
    stretches[stretches.length - 1].push(k);
  });
  if (stretches.length > 1 && sequence[0].family === sequence[sequence.length - 1].family)
    stretches[0].unshift(...stretches.pop()!);
  const visits = stretches.map((places) => ({
    products: places.map((k) => sequence[k]),
    time: sumOf(places, (k) => changeoverAt(sequence, k)),
    cost: sumOf(places, (k) => changeoverAt(sequence, k) * sequence[k].machineCost),
  }));
  const [visitOf, ranks]: number[][] = [[], []];
  visits.forEach(({ products }, visit) => {
    const before = visits.at(visit - 1)!.products[0].family;
    const opening = ({ changeovers, family }: CoverCosts): number =>
      changeovers[before] - changeovers[family];
    [...products]
      .sort((a, b) => opening(a) - opening(b))
      .forEach(({ index }, rank) => {
        visitOf[index] = visit;
        ranks[index] = rank;
      });
  });
  return { visits, visitOf, ranks };
}
