// What changeovers add to the lower bound. While the machine is away from a family, its products live on their stock.
// So a short absence pays for many changeovers, and a long one for lots that are too large. docs/wheel.md has the proof.
import { clamp, largestBy, sumOf } from '../../products/lists';
import { steadyCost, type CoverCosts } from './costs';

/** The bound at one rent. */
export interface Priced {
  /** No wheel costs less per period, leaving out the cost that no plan changes. */
  readonly cost: number;
  /** What a period of setup time is worth. It is 0 where the setups fit with room to spare. */
  readonly rent: number;
  /** Each product's best cover at that rent. With changeovers, it lasts at least until its family is next visited. */
  readonly covers: readonly number[];
  /** The share of the machine's time that its setups take. */
  readonly setupShare: number;
}

export interface Family {
  readonly products: readonly CoverCosts[];
  /** In any wheel, the changeovers take at least this time for each visit to the family, and cost this for each period. */
  readonly time: number;
  readonly machineCost: number;
  readonly busy: number;
}

/** Each change of family is split into the quickest way into the one, and the least that is then left for leaving the other. */
export function familiesAmong(products: readonly CoverCosts[]): Family[] {
  const made = products.filter(({ busy }) => busy > 0);
  const members: CoverCosts[][] = [];
  for (const product of made) (members[product.family] ??= []).push(product);
  const entering = members.map(() => Infinity);
  const leaving = members.map(() => Infinity);
  for (const { family, changeovers } of made) {
    for (let before = 0; before < members.length; before++)
      if (before !== family) entering[family] = Math.min(entering[family], changeovers[before]);
  }
  for (const { family, changeovers } of made) {
    for (let before = 0; before < members.length; before++)
      if (before !== family)
        leaving[before] = Math.min(leaving[before], changeovers[before] - entering[family]);
  }
  const machineCost = Math.min(...made.map((product) => product.machineCost));
  return members.map((own, family) => ({
    products: own,
    time: entering[family] + leaving[family],
    machineCost,
    busy: sumOf(own, ({ busy }) => busy),
  }));
}

/** A run that covers a time T past this one costs at least D(T − it)² more than the product's best covers would. */
function freeCover(product: CoverCosts, cover: number, rent: number): number {
  const { perRun, perShipment, avoidable, holding, setupTime } = product;
  const fixed = perRun + rent * setupTime + (avoidable > 0 ? 0 : perShipment);
  // Shipments and the holding that they avoid never cost less than this per period, whatever the cover.
  const shipping = 2 * Math.sqrt(perShipment * avoidable);
  const best = steadyCost(product, cover) + (rent * setupTime) / cover - shipping;
  return holding > 0
    ? (best + Math.sqrt(Math.max(0, best * best - 4 * fixed * holding))) / (2 * holding)
    : Infinity;
}

/** The length of absence that adds least for each period away, and what it adds. */
function bestAbsence(family: Family, { covers, rent }: Priced): { gap: number; cost: number } {
  const { products, time, machineCost } = family;
  const perVisit = time * (machineCost + rent);
  const free = products.map((product) => freeCover(product, covers[product.index], rent));
  // Only the products whose free cover is shorter than the absence count, and each that drops out shortens it.
  let gap = Infinity;
  for (let last = NaN; gap !== last;) {
    last = gap;
    const holding = sumOf(products, (product, i) => (free[i] < last ? product.holding : 0));
    const fixed =
      perVisit + sumOf(products, (product, i) => (free[i] < last ? product.holding * free[i] ** 2 : 0));
    if (holding > 0) gap = Math.min(last, Math.sqrt(fixed / holding));
  }
  gap = products.reduce((least, { longest }) => Math.min(least, longest), gap);
  const excess = sumOf(products, ({ holding }, i) => (free[i] < gap ? holding * (gap - free[i]) ** 2 : 0));
  return { gap, cost: (perVisit + excess) / gap };
}

/** The machine is at each family while it makes its products. At best, it spends the rest of its time at the dearest. */
export function withVisits(alone: Priced, families: readonly Family[]): Priced {
  const absences = families.map((family) => bestAbsence(family, alone));
  const dearest = absences.indexOf(largestBy(absences, ({ cost }) => cost));
  const idle = 1 - sumOf(families, ({ busy }) => busy);
  const covers = [...alone.covers];
  let { cost, setupShare } = alone;
  families.forEach(({ products, time, busy }, i) => {
    const { gap } = absences[i];
    const away = 1 - busy - (i === dearest ? idle : 0);
    cost += away * absences[i].cost;
    setupShare += (away * time) / gap;
    for (const { index, setupTime, longest } of products) {
      covers[index] = clamp(gap, covers[index], longest);
      setupShare += away * setupTime * (1 / covers[index] - 1 / alone.covers[index]);
    }
  });
  return { cost, rent: alone.rent, covers, setupShare };
}
