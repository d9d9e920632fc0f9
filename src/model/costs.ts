import type { Terms } from './terms';

export interface Policy {
  /** T. */
  readonly cycle: number;
  /** n, a whole number; 0 with no retailer. */
  readonly shipments: number;
}

/** Cost per period by category. The seven add up to the total. */
export interface CostSplit {
  readonly outsourcing: number;
  readonly quality: number;
  readonly delivery: number;
  readonly retailerHolding: number;
  readonly setup: number;
  readonly production: number;
  readonly manufacturerHolding: number;
}

/** A + nB: what each cycle costs however long it is. */
export function costPerCycle(terms: Terms, shipments: number): number {
  return terms.orders + terms.setups + shipments * terms.shipment;
}

/** D + E/n: how fast holding cost per period grows with the cycle. */
export function holdingSlope(terms: Terms, shipments: number): number {
  if (!terms.hasRetailer) return terms.buildUp + terms.reworkQueue + terms.runDown;
  const delivery = terms.deliveryAtManufacturer * (1 - 1 / shipments) + terms.deliveryAtRetailer / shipments;
  return terms.buildUp + terms.reworkQueue + terms.retailerCover + delivery;
}

/** V: the cost per period that is paid by the unit, so that no policy changes it. */
export function unchangingCost(terms: Terms): number {
  return terms.purchases + terms.production + terms.defects + terms.freight;
}

/** The rest of the cost per period, which the policy decides. */
export function policyCost(terms: Terms, { cycle, shipments }: Policy): number {
  return costPerCycle(terms, shipments) / cycle + holdingSlope(terms, shipments) * cycle;
}

/** Expected cost per period, Eq. (17). */
export function totalCost(terms: Terms, policy: Policy): number {
  return unchangingCost(terms) + policyCost(terms, policy);
}

export function costSplit(terms: Terms, { cycle, shipments }: Policy): CostSplit {
  const lots = terms.hasRetailer ? shipments : 1;
  return {
    outsourcing: terms.purchases + terms.orders / cycle,
    quality: terms.defects + terms.reworkQueue * cycle,
    delivery: terms.freight + (shipments * terms.shipment) / cycle,
    retailerHolding: (terms.retailerCover + terms.deliveryAtRetailer / lots) * cycle,
    setup: terms.setups / cycle,
    production: terms.production,
    manufacturerHolding:
      (terms.buildUp + terms.runDown + terms.deliveryAtManufacturer * (1 - 1 / lots)) * cycle,
  };
}
