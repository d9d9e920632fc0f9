// The lower bound. Each product takes its own best cycle as if runs could overlap, and pays rent for its setup time.
import { bisect } from '../search';
import { bestShipments, clamp, slopeOf, steadyCost, sumOf, type Item } from './items';

export interface Bound {
  /** No wheel costs less per period, leaving out the cost that no plan changes. */
  readonly cost: number;
  /** What a period of setup time is worth. It is 0 where the setups fit with room to spare. */
  readonly rent: number;
}

const RENT_STEPS = 40;

/** A product's best cover on its own, if each run is charged something more. */
export function idealCover(item: Item, charge: number): number {
  const coverAt = (perRun: number, slope: number): number =>
    clamp(perRun > 0 ? Math.sqrt(perRun / slope) : 0, item.shortest, item.longest);
  const coverFor = (shipments: number): number =>
    coverAt(item.perRun + charge + shipments * item.perShipment, slopeOf(item, shipments));
  if (item.avoidable === 0) return coverFor(1);

  // Cost is convex in log n, so the best whole number is next to the best fraction.
  const near = bestShipments(item, coverAt(item.perRun + charge, item.holding));
  const cost = (cover: number): number => steadyCost(item, cover) + charge / cover;
  return [Math.max(1, near - 1), near, near + 1].map(coverFor).reduce((a, b) => (cost(b) < cost(a) ? b : a));
}

/** The least rent at which setups take no more than the spare time, by halving a bracket around a guess. */
export function leastRent(fits: (rent: number) => boolean, guess: number, steps: number): number {
  if (fits(0)) return 0;
  let [low, high] = [0, guess];
  for (let step = 0; step < steps && !fits(high); step++) [low, high] = [high, 4 * high];
  return bisect(fits, low, high, steps)[1];
}

/** Any rent gives a bound. The one at which setups just fill the spare time gives the best. */
export function lowerBound(items: readonly Item[], spare: number): Bound {
  const coverAt = (item: Item, rent: number): number => idealCover(item, rent * item.setupTime);
  const setupShare = (rent: number): number => sumOf(items, (item) => item.setupTime / coverAt(item, rent));
  const costAt = (rent: number): number => sumOf(items, (item) => steadyCost(item, coverAt(item, rent)));
  const rent = leastRent((tried) => setupShare(tried) <= spare * (1 + 1e-12), costAt(0) / spare, RENT_STEPS);
  return { cost: costAt(rent) - rent * Math.max(0, spare - setupShare(rent)), rent };
}
