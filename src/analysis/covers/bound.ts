// The lower bound. Each product takes its own best cycle as if runs could overlap, and pays rent for its setup time.
import { clamp, sumOf } from '../../products/lists';
import { bisect } from '../search';
import { familiesAmong, withVisits, type Family, type Priced } from './family-bound';
import { bestShipments, slopeOf, steadyCost, type CoverCosts } from './costs';

export type Bound = Omit<Priced, 'setupShare'>;

const RENT_STEPS = 40;
/** The bound with changeovers is looser, and each step takes longer. */
const FAMILY_RENT_STEPS = 12;

/** A product's best cover on its own, if each run is charged something more. */
export function idealCover(product: CoverCosts, charge: number): number {
  const coverAt = (perRun: number, slope: number): number =>
    clamp(perRun > 0 ? Math.sqrt(perRun / slope) : 0, product.shortest, product.longest);
  const coverFor = (shipments: number): number =>
    coverAt(product.perRun + charge + shipments * product.perShipment, slopeOf(product, shipments));
  if (product.avoidable === 0) return coverFor(1);

  // Cost is convex in log n, so the best whole number is next to the best fraction.
  const near = bestShipments(product, coverAt(product.perRun + charge, product.holding));
  const cost = (cover: number): number => steadyCost(product, cover) + charge / cover;
  return [Math.max(1, near - 1), near, near + 1].map(coverFor).reduce((a, b) => (cost(b) < cost(a) ? b : a));
}

/** The least rent at which setups take no more than the spare time, by halving a bracket around a guess. */
export function leastRent(fits: (rent: number) => boolean, guess: number, steps: number): number {
  if (fits(0)) return 0;
  let [low, high] = [0, guess];
  for (let step = 0; step < steps && !fits(high); step++) [low, high] = [high, 4 * high];
  return bisect(fits, low, high, steps)[1];
}

function priced(products: readonly CoverCosts[], families: Family[], spare: number, rent: number): Priced {
  const covers = products.map((product) => idealCover(product, rent * product.setupTime));
  const cost = sumOf(products, (product, i) => steadyCost(product, covers[i]));
  const setupShare = sumOf(products, ({ setupTime }, i) => setupTime / covers[i]);
  const alone = { cost: cost + rent * (setupShare - spare), rent, covers, setupShare };
  return families.length > 1 ? withVisits(alone, families) : alone;
}

/** Any rent gives a bound. The one at which setups just fill the spare time gives the best. */
export function lowerBound(products: readonly CoverCosts[], spare: number): Bound {
  const bestWith = (families: Family[], guess: number, steps: number): Bound => {
    const fits = (rent: number): boolean =>
      priced(products, families, spare, rent).setupShare <= spare * (1 + 1e-12);
    return priced(products, families, spare, leastRent(fits, guess, steps));
  };
  const plain = bestWith([], priced(products, [], spare, 0).cost / spare, RENT_STEPS);
  const families = familiesAmong(products);
  if (families.length < 2) return plain;
  const atPlainRent = priced(products, families, spare, plain.rent);
  const best = bestWith(families, plain.rent + atPlainRent.cost / spare, FAMILY_RENT_STEPS);
  return best.cost > atPlainRent.cost ? best : atPlainRent;
}
