import { flowsOf } from '../../model/flows';
import { ones, productsWith, type Products } from '../../model/products';
import { termsOf, utilizationOf } from '../../model/terms';
import { clamp } from '../../products/lists';
import type { ShareBounds } from './share-bounds';

// The ways to source a product, as bits of a set.
export const BUY = 1;
export const SPLIT = 2;
export const MAKE = 4;

/**
 * A product's cost as a function of f, the fraction of its demand that is met in-house.
 * For a given cycle and shipments it is a convex quadratic in f, plus fixed costs; machine time is linear in f.
 */
export interface Sourcing {
  /** Variable cost per period at f = 0, and how much more it is at f = 1. */
  readonly buying: number;
  readonly makingPremium: number;
  readonly setupCost: number;
  readonly orderCost: number;
  readonly setupTime: number;
  /** Share of the machine at f = 1. */
  readonly machine: number;
  /** The holding that grows with f², at f = 1. To be multiplied by the cycle. */
  readonly buildUp: number;
  /** With no retailer, the holding that falls with f, as the bought units arrive later. Also times the cycle. */
  readonly lateArrival: number;
  /** Half of a period's demand, at each party's holding cost. With no retailer, both are the manufacturer's. */
  readonly manufacturerHolding: number;
  readonly retailerHolding: number;
  /** Good units for each unit made. */
  readonly goodYield: number;
  readonly shares: ShareBounds;
  readonly leastFraction: number;
  readonly mostFraction: number;
  readonly ways: number;
}

export function wayOf(fraction: number): number {
  if (fraction === 0) return BUY;
  return fraction === 1 ? MAKE : SPLIT;
}

/** Turns f into the outsourced share π, and π into f: the map is its own inverse. */
function converse(value: number, goodYield: number): number {
  return ((1 - value) * goodYield) / ((1 - value) * goodYield + value);
}

export function shareFor(item: Sourcing, fraction: number): number {
  const { shares, goodYield, leastFraction, mostFraction } = item;
  if (fraction <= leastFraction) return shares.most;
  if (fraction >= mostFraction) return shares.least;
  return clamp(converse(fraction, goodYield), shares.least, shares.most);
}

/** Reads the coefficients off the model, by pricing each product all made and all bought. */
export function sourcingOf(products: Products, bounds: readonly ShareBounds[]): Sourcing[] {
  const allBought = productsWith(products, { outsourcedShare: ones(bounds.length) });
  const allMade = productsWith(products, {
    outsourcedShare: Float64Array.from(bounds, ({ least }) => (least < 1 ? 0 : 1)),
  });
  return bounds.map((shares, i) => {
    const bought = termsOf(allBought, i, i + 1);
    const made = termsOf(allMade, i, i + 1);
    const flows = flowsOf(allMade, i);
    const goodYield = flows.made > 0 ? 1 - flows.scrapped / flows.made : 1;
    const { least, most } = shares;
    // With no retailer, run-down is that of buying all times (1 − f)², plus that of making all times f².
    return {
      buying: bought.purchases + bought.freight,
      makingPremium: made.production + made.defects - bought.purchases,
      setupCost: made.setups,
      orderCost: bought.orders,
      setupTime: made.setupTime,
      machine: utilizationOf(made),
      buildUp: made.buildUp + made.reworkQueue + made.runDown + bought.runDown,
      lateArrival: 2 * bought.runDown,
      manufacturerHolding: bought.deliveryAtManufacturer + bought.runDown,
      retailerHolding: bought.deliveryAtRetailer + bought.runDown,
      goodYield,
      shares,
      leastFraction: converse(most, goodYield),
      mostFraction: converse(least, goodYield),
      ways: (most === 1 ? BUY : 0) | (most > 0 && least < 1 ? SPLIT : 0) | (least === 0 ? MAKE : 0),
    };
  });
}

/** Each product's first twin, which may be itself. */
export function twinsIn(sourcing: readonly Sourcing[]): Int32Array {
  const first = new Map<number, number>();
  return Int32Array.from(sourcing, (item, i) => {
    // A cheap key finds the likely twin, so that few products are compared in full.
    const key = item.makingPremium + item.buying + item.setupCost + item.orderCost + item.machine;
    const likely = first.get(key);
    if (likely === undefined) first.set(key, i);
    return likely !== undefined && JSON.stringify(item) === JSON.stringify(sourcing[likely]) ? likely : i;
  });
}
