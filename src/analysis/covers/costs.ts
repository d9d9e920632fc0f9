// A product's costs by cover. A run that covers a time T in n shipments costs A + nB + (D + E/n)T².
import { costPerCycle, holdingSlope, unchangingCost } from '../../model/costs';
import { flowsOf } from '../../model/flows';
import type { Products } from '../../model/products';
import { termsOf, utilizationOf } from '../../model/terms';

export interface CoverCosts {
  /** The product's index in the table. */
  readonly index: number;
  /** A: the setup, with the product's quickest changeover, and the supplier's order. */
  readonly perRun: number;
  /** B. */
  readonly perShipment: number;
  /** D. */
  readonly holding: number;
  /** E: the holding cost that more shipments avoid. It is 0 where one shipment is always best. */
  readonly avoidable: number;
  /** V: the cost per period that no plan changes. */
  readonly unchanging: number;
  /** The share of a run's cover that its uptime and rework take. It is 0 for a product that is all bought. */
  readonly busy: number;
  /** With the product's quickest changeover. */
  readonly setupTime: number;
  /** The least and the most time that one run may cover. */
  readonly shortest: number;
  readonly longest: number;
  /** Whether the table gives it a Min lot, a Max lot or a Max cycle. */
  readonly isLimited: boolean;
  /** The index of its family among those on the machine. With no changeovers, all products are of one. */
  readonly family: number;
  /** By the family of the run before: how much longer than `setupTime` its setup takes. */
  readonly changeovers: ArrayLike<number>;
  /** What a period of changeover time costs. */
  readonly machineCost: number;
}

/** A cover that meets a limit exactly must not break it by rounding. */
export const ROUNDING = 1e-10;

type Changing = Pick<CoverCosts, 'family' | 'changeovers' | 'machineCost'>;

export const NO_CHANGEOVERS: Changing = { family: 0, changeovers: new Float64Array(1), machineCost: 0 };

export function coverCostsOf(inputs: Products, index: number, changing = NO_CHANGEOVERS): CoverCosts {
  const terms = termsOf(inputs, index, index + 1);
  const { made } = flowsOf(inputs, index);
  const [minLot, maxLot] = [inputs.minLot[index], inputs.maxLot[index]];
  const avoidable = Math.max(0, terms.deliveryAtRetailer - terms.deliveryAtManufacturer);
  return {
    index,
    perRun: costPerCycle(terms, 0),
    perShipment: terms.shipment,
    holding: holdingSlope(terms, avoidable > 0 ? Infinity : 1),
    avoidable,
    unchanging: unchangingCost(terms),
    busy: utilizationOf(terms),
    setupTime: terms.setupTime,
    shortest: made > 0 ? minLot / made : 0,
    longest: Math.min(inputs.maxCycle[index] || Infinity, (maxLot || Infinity) / made),
    isLimited: minLot > 0 || maxLot > 0 || inputs.maxCycle[index] > 0,
    family: changing.family,
    changeovers: changing.changeovers,
    machineCost: changing.machineCost,
  };
}

export function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

export function leastMultiple(a: number, b: number): number {
  return (a / greatestDivisor(a, b)) * b;
}

export function keepsLimits({ shortest, longest }: CoverCosts, cover: number): boolean {
  return cover >= shortest * (1 - ROUNDING) && cover <= longest * (1 + ROUNDING);
}

/** The time for which a run holds the machine, after the quickest changeover. */
export function durationOf({ setupTime, busy }: CoverCosts, cover: number): number {
  return setupTime + busy * cover;
}

/** The least n that one more shipment does not improve on: n(n + 1) ≥ ET²/B. */
export function bestShipments({ avoidable, perShipment }: CoverCosts, cover: number): number {
  if (avoidable === 0) return 1;
  return Math.max(1, Math.ceil(Math.sqrt(0.25 + (avoidable * cover * cover) / perShipment) - 0.5));
}

/** D + E/n. */
export function slopeOf({ holding, avoidable }: CoverCosts, shipments: number): number {
  return holding + avoidable / shipments;
}

export function runCost(
  product: CoverCosts,
  cover: number,
  shipments = bestShipments(product, cover),
): number {
  return product.perRun + shipments * product.perShipment + slopeOf(product, shipments) * cover * cover;
}

/** Cost per period if every run covers the same time. */
export function steadyCost(product: CoverCosts, cover: number): number {
  return runCost(product, cover) / cover;
}
