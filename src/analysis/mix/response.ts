import { quickselect } from 'simple-statistics';
import type { Products } from '../../model/products';
import type { Column } from '../../products/column-values';
import type { Pace } from './policy-box';
import { BUY, MAKE, SPLIT, type Sourcing } from './sourcing';

export interface MixProblem {
  readonly products: Products;
  readonly sourcing: readonly Sourcing[];
  /** A number for each product, shared by those that cost the same in every way. */
  readonly twins: Int32Array;
  /** B, the cost of one shipment of every product. */
  readonly shipmentCost: number;
  readonly maxLoad: number;
  /** Six working columns that each response reuses, as a search asks for up to a million. */
  readonly scratch: readonly Column[];
}

/** The mixes that a branch of the search still allows. */
export interface Choices {
  /** For each product, the set of BUY, SPLIT and MAKE. */
  readonly ways: Uint8Array;
  /** At least one product is split. */
  readonly someSplit?: boolean;
  /** The fewest and the most products to run on the machine, in whole or in part. */
  readonly runs?: readonly [number, number];
}

/** What the products choose, each for itself, when machine time has a price instead of a limit. */
export interface Response {
  readonly price: number;
  readonly fractions: Float64Array;
  /** Cost, plus the price of the load above the limit. No mix within the limit costs less at this pace. */
  readonly value: number;
  /** Load above the limit, which is also the slope of `value` in the price. */
  readonly overload: number;
}

/** What a product would cost in each way, at one pace and price. A way that is ruled out costs Infinity. */
interface Offer {
  /** The cost that no choice changes. */
  readonly common: number;
  readonly buy: number;
  readonly make: number;
  readonly split: number;
  /** The in-house fraction of the cheapest split. */
  readonly part: number;
}

/** Every product's offer. */
interface Offers extends Readonly<Record<Exclude<keyof Offer, 'common'>, Column>> {
  readonly common: number;
  /** How much more running costs than buying. */
  readonly premium: Column;
  /** Room in which to rank the premiums. */
  readonly ranked: Column;
}

const SLIVER = 1e-15;
const ANY_WAY = BUY | SPLIT | MAKE;
const ANY_NUMBER = [0, Infinity] as const;

export function loadAt({ machine, setupTime }: Sourcing, fraction: number, pace: Pace): number {
  return fraction > 0 ? machine * fraction + setupTime * pace.cyclesPerPeriod : 0;
}

/** For a product that `isFree` to choose its cheapest way, a split that cannot be that is not priced. */
function offerOf(item: Sourcing, ways: number, pace: Pace, price: number, isFree: boolean): Offer {
  const { cycle, interval, cyclesPerPeriod } = pace;
  const delivery = item.manufacturerHolding * (cycle - interval) + item.retailerHolding * interval;
  const linear =
    item.makingPremium +
    item.machine * (item.retailerHolding * cycle - delivery + price) -
    item.lateArrival * cycle;
  const quadratic = item.buildUp * cycle;
  const setup = (item.setupCost + price * item.setupTime) * cyclesPerPeriod;
  const order = item.orderCost * cyclesPerPeriod;
  // Where cost does not turn between making none and making all, one of those ends beats every split.
  const turns = Math.abs(linear + quadratic) < quadratic;
  const maySplit = (ways & SPLIT) !== 0 && (turns || !isFree || ways !== ANY_WAY);
  const part = maySplit ? bestPart(item, linear, quadratic) : 1;
  return {
    common: item.buying + delivery,
    buy: ways & BUY ? order : Infinity,
    make: ways & MAKE ? setup + linear + quadratic : Infinity,
    split: maySplit ? setup + order + part * (linear + part * quadratic) : Infinity,
    part,
  };
}

/** A split that makes nothing still pays for its setup, so it is kept just above 0 to count in the load. */
function bestPart({ leastFraction, mostFraction }: Sourcing, linear: number, quadratic: number): number {
  const ideal = linear < 0 ? -linear / (2 * quadratic) : 0;
  return Math.min(mostFraction, Math.max(leastFraction, ideal, SLIVER));
}

const sharedCost = ({ shipmentCost, maxLoad }: MixProblem, pace: Pace, price: number): number =>
  shipmentCost * pace.shipmentsPerPeriod - price * maxLoad;

function offersAt(problem: MixProblem, ways: Uint8Array, pace: Pace, price: number): Offers {
  const [buy, make, split, part, premium, ranked] = problem.scratch;
  let common = sharedCost(problem, pace, price);
  for (let i = 0; i < ways.length; i++) {
    const offer = offerOf(problem.sourcing[i], ways[i], pace, price, false);
    common += offer.common;
    part[i] = offer.part;
    buy[i] = offer.buy;
    make[i] = offer.make;
    split[i] = offer.split;
    premium[i] = Math.min(offer.make, offer.split) - offer.buy;
  }
  return { common, buy, make, split, part, premium, ranked };
}

/** Where nothing ties the products' choices together, one pass does. A large search spends its time here. */
function respondFreely(
  problem: MixProblem,
  ways: Uint8Array,
  pace: Pace,
  price: number,
  fractions: Column,
): Response {
  const [costs] = problem.scratch;
  let value = sharedCost(problem, pace, price);
  let load = 0;
  for (let i = 0; i < ways.length; i++) {
    const item = problem.sourcing[i];
    const { common, buy, make, split, part } = offerOf(item, ways[i], pace, price, true);
    const run = split < make ? split : make;
    value += common;
    if (run < buy) {
      const fraction = split < make ? part : 1;
      costs[i] = run;
      fractions[i] = fraction;
      load += loadAt(item, fraction, pace);
    } else {
      costs[i] = buy;
      fractions[i] = 0;
    }
  }
  // Summed in the same order as a tied response, so that the two agree to the last digit.
  for (let i = 0; i < ways.length; i++) value += costs[i];
  return { price, fractions, value, overload: load - problem.maxLoad };
}

/** Marks with 1 the products to run: those it pays to run, or the best few if their number is bounded. */
function chooseRuns(running: Column, { premium, ranked }: Offers, [fewest, most]: readonly number[]): void {
  let count = 0;
  for (let i = 0; i < premium.length; i++) count += running[i] = premium[i] < 0 ? 1 : 0;
  if (count >= fewest && count <= most) return;

  let wanted = count < fewest ? fewest : most;
  ranked.set(premium);
  if (wanted > 0) quickselect(ranked as unknown as number[], wanted - 1);
  const dearest = wanted > 0 ? ranked[wanted - 1] : -Infinity;
  for (let i = 0; i < premium.length; i++) wanted -= running[i] = premium[i] < dearest ? 1 : 0;
  for (let i = 0; i < premium.length && wanted > 0; i++) if (premium[i] === dearest) wanted -= running[i] = 1;
}

/** The product that is cheapest to split, or -1. If it was not to run, it may take the dearest run's place. */
function chooseSplit({ buy, make, split, premium }: Offers, running: Column, most: number): number {
  let count = 0;
  let dearest = -1;
  for (let i = 0; i < running.length; i++) {
    count += running[i];
    if (running[i] && (dearest < 0 || premium[i] > premium[dearest])) dearest = i;
  }
  const dearestPremium = dearest < 0 ? -Infinity : premium[dearest];
  const displaces = count === most || dearestPremium > 0;

  let chosen = -1;
  let least = Infinity;
  for (let i = 0; i < running.length; i++) {
    const replaced = running[i] ? Math.min(make[i], split[i]) : buy[i] + (displaces ? dearestPremium : 0);
    if (split[i] - replaced >= least || split[i] === Infinity) continue;
    chosen = i;
    least = split[i] - replaced;
  }
  if (chosen >= 0 && !running[chosen]) {
    running[chosen] = 1;
    if (displaces) running[dearest] = 0;
  }
  return chosen;
}

/** Overwrites `fractions`, which the response then holds. */
export function respond(
  problem: MixProblem,
  choices: Choices,
  pace: Pace,
  price: number,
  fractions: Column,
): Response {
  const { ways, someSplit, runs = ANY_NUMBER } = choices;
  if (!someSplit && !choices.runs) return respondFreely(problem, ways, pace, price, fractions);
  const offers = offersAt(problem, ways, pace, price);
  const { buy, make, split, part } = offers;
  chooseRuns(fractions, offers, runs);
  const mustSplit = someSplit ? chooseSplit(offers, fractions, runs[1]) : undefined;

  let value = mustSplit === -1 ? Infinity : offers.common;
  let load = 0;
  for (let i = 0; i < fractions.length; i++) {
    const isSplit = fractions[i] > 0 && (i === mustSplit || split[i] < make[i]);
    value += isSplit ? split[i] : fractions[i] ? make[i] : buy[i];
    if (isSplit) fractions[i] = part[i];
    load += loadAt(problem.sourcing[i], fractions[i], pace);
  }
  return { price, fractions, value, overload: load - problem.maxLoad };
}
