import type { Pace } from './policy-box';
import { BUY, MAKE, SPLIT, type Sourcing } from './sourcing';

export interface MixProblem {
  readonly sourcing: readonly Sourcing[];
  /** B, the cost of one shipment of every product. */
  readonly shipmentCost: number;
  readonly maxLoad: number;
}

/** The mixes that a branch of the search still allows. */
export interface Choices {
  /** For each product, the set of BUY, SPLIT and MAKE. */
  readonly ways: Uint8Array;
  /** At least one product is split. */
  readonly someSplit?: boolean;
  /** Where none may be split: the fewest and the most products to make. */
  readonly made?: readonly [number, number];
}

/** What the products choose, each for itself, when machine time has a price instead of a limit. */
export interface Response {
  readonly price: number;
  readonly fractions: Float64Array;
  /** Cost, plus the price of the load above the limit. No mix within the limit costs less at this pace. */
  value: number;
  /** Load above the limit, which is also the slope of `value` in the price. */
  overload: number;
}

/** A product's next-best choice, and what taking it would add. */
interface Switch {
  readonly product: number;
  readonly fraction: number;
  readonly extra: number;
}

const SLIVER = 1e-15;

export function loadAt({ machine, setupTime }: Sourcing, fraction: number, pace: Pace): number {
  return fraction > 0 ? machine * fraction + setupTime * pace.cyclesPerPeriod : 0;
}

/** Takes the cheapest few switches. If there are too few, no mix is allowed and the value is infinite. */
function force(response: Response, switches: Switch[], count: number, problem: MixProblem, pace: Pace): void {
  if (switches.length < count) response.value = Infinity;
  for (const { product, fraction, extra } of switches.sort((a, b) => a.extra - b.extra).slice(0, count)) {
    const sourcing = problem.sourcing[product];
    response.value += extra;
    response.overload +=
      loadAt(sourcing, fraction, pace) - loadAt(sourcing, response.fractions[product], pace);
    response.fractions[product] = fraction;
  }
}

export function respond(problem: MixProblem, choices: Choices, pace: Pace, price: number): Response {
  const { cycle, interval, cyclesPerPeriod } = pace;
  const { ways, someSplit, made } = choices;
  const fractions = new Float64Array(ways.length);
  const toMake: Switch[] = [];
  const toBuy: Switch[] = [];
  let toSplit: Switch | undefined;
  let value = problem.shipmentCost * pace.shipmentsPerPeriod - price * problem.maxLoad;
  let load = 0;
  let madeCount = 0;

  for (let product = 0; product < ways.length; product++) {
    const item = problem.sourcing[product];
    const delivery = item.manufacturerHolding * (cycle - interval) + item.retailerHolding * interval;
    const linear = item.makingPremium + item.machine * (item.retailerHolding * cycle - delivery + price);
    const quadratic = item.buildUp * cycle;
    const setup = (item.setupCost + price * item.setupTime) * cyclesPerPeriod;
    const order = item.orderCost * cyclesPerPeriod;

    const buy = ways[product] & BUY ? order : Infinity;
    const make = ways[product] & MAKE ? setup + linear + quadratic : Infinity;
    let least = Math.min(buy, make);
    let fraction = make < buy ? 1 : 0;
    if (ways[product] & SPLIT) {
      const ideal = linear < 0 ? -linear / (2 * quadratic) : 0;
      // A split that makes nothing still pays for its setup, so it is kept just above 0 to count in the load.
      const part = Math.min(item.mostFraction, Math.max(item.leastFraction, ideal, SLIVER));
      const extra = setup + order + part * (linear + part * quadratic) - least;
      if (someSplit && (!toSplit || extra < toSplit.extra)) toSplit = { product, fraction: part, extra };
      if (extra < 0) {
        least = setup + order + part * (linear + part * quadratic);
        fraction = part;
      }
    } else if (made && ways[product] === (BUY | MAKE)) {
      (fraction ? toBuy : toMake).push({ product, fraction: 1 - fraction, extra: Math.abs(make - buy) });
    }
    fractions[product] = fraction;
    value += item.buying + delivery + least;
    load += loadAt(item, fraction, pace);
    madeCount += fraction;
  }

  const response = { price, fractions, value, overload: load - problem.maxLoad };
  if (someSplit && !(toSplit && toSplit.extra < 0))
    force(response, toSplit ? [toSplit] : [], 1, problem, pace);
  if (made && madeCount < made[0]) force(response, toMake, made[0] - madeCount, problem, pace);
  if (made && madeCount > made[1]) force(response, toBuy, madeCount - made[1], problem, pace);
  return response;
}
