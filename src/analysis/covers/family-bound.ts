// What changeovers add to the lower bound. While the machine is away from a family, its products live on their stock.
// So a short absence pays for many changeovers, and a long one for lots that are too large. docs/wheel.md has the proof.
import { clamp, largestBy, sumOf } from '../../products/lists';
import type { Priced } from './bound';
import { steadyCost, type Item } from './items';

export interface Family {
  readonly items: readonly Item[];
  /** In any wheel, the changeovers take at least this time for each visit to the family, and cost this for each period. */
  readonly time: number;
  readonly machineCost: number;
  readonly busy: number;
}

/** Each change of family is split into the quickest way into the one, and the least that is then left for leaving the other. */
export function familiesAmong(items: readonly Item[]): Family[] {
  const made = items.filter(({ busy }) => busy > 0);
  const members: Item[][] = [];
  for (const item of made) (members[item.family] ??= []).push(item);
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
  const machineCost = Math.min(...made.map((item) => item.machineCost));
  return members.map((own, family) => ({
    items: own,
    time: entering[family] + leaving[family],
    machineCost,
    busy: sumOf(own, ({ busy }) => busy),
  }));
}

/** A run that covers a time T past this one costs at least D(T − it)² more than the product's best covers would. */
function freeCover(item: Item, cover: number, rent: number): number {
  const { perRun, perShipment, avoidable, holding, setupTime } = item;
  const fixed = perRun + rent * setupTime + (avoidable > 0 ? 0 : perShipment);
  // Shipments and the holding that they avoid never cost less than this per period, whatever the cover.
  const shipping = 2 * Math.sqrt(perShipment * avoidable);
  const best = steadyCost(item, cover) + (rent * setupTime) / cover - shipping;
  return holding > 0
    ? (best + Math.sqrt(Math.max(0, best * best - 4 * fixed * holding))) / (2 * holding)
    : Infinity;
}

/** The length of absence that adds least for each period away, and what it adds. */
function bestAbsence(
  { items, time, machineCost }: Family,
  { covers, rent }: Priced,
): { gap: number; cost: number } {
  const perVisit = time * (machineCost + rent);
  const free = items.map((item) => freeCover(item, covers[item.product], rent));
  // Only the products whose free cover is shorter than the absence count, and each that drops out shortens it.
  let gap = Infinity;
  for (let last = NaN; gap !== last;) {
    last = gap;
    const holding = sumOf(items, (item, i) => (free[i] < last ? item.holding : 0));
    const fixed = perVisit + sumOf(items, (item, i) => (free[i] < last ? item.holding * free[i] ** 2 : 0));
    if (holding > 0) gap = Math.min(last, Math.sqrt(fixed / holding));
  }
  gap = items.reduce((least, { longest }) => Math.min(least, longest), gap);
  const excess = sumOf(items, ({ holding }, i) => (free[i] < gap ? holding * (gap - free[i]) ** 2 : 0));
  return { gap, cost: (perVisit + excess) / gap };
}

/** The machine is at each family while it makes its products. At best, it spends the rest of its time at the dearest. */
export function withVisits(alone: Priced, families: readonly Family[]): Priced {
  const absences = families.map((family) => bestAbsence(family, alone));
  const dearest = absences.indexOf(largestBy(absences, ({ cost }) => cost));
  const idle = 1 - sumOf(families, ({ busy }) => busy);
  const covers = [...alone.covers];
  let { cost, setupShare } = alone;
  families.forEach(({ items, time, busy }, i) => {
    const { gap } = absences[i];
    const away = 1 - busy - (i === dearest ? idle : 0);
    cost += away * absences[i].cost;
    setupShare += (away * time) / gap;
    for (const { product, setupTime, longest } of items) {
      covers[product] = clamp(gap, covers[product], longest);
      setupShare += away * setupTime * (1 / covers[product] - 1 / alone.covers[product]);
    }
  });
  return { cost, rent: alone.rent, covers, setupShare };
}
