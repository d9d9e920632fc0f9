import { flowsOf } from './flows';
import type { Products } from './products';

/**
 * Eq. (16), divided by T and summed over products, with its terms grouped by how they depend on the
 * cycle T and the shipments n. With these, any policy is priced in a few operations.
 */
export class Terms {
  // Cost per period, whatever the policy.
  purchases = 0;
  /** Making the in-house share of demand. */
  production = 0;
  /** Rework, disposal, and making units to replace scrap. */
  defects = 0;
  freight = 0;

  // Cost per cycle; `shipment` is paid n times.
  orders = 0;
  setups = 0;
  shipment = 0;

  // Holding cost per period, to be multiplied by T.
  /** At the manufacturer, during uptime and rework. */
  buildUp = 0;
  reworkQueue = 0;
  /** At the retailer, to last through the next uptime and rework. */
  retailerCover = 0;
  /** The lot in its delivery phase, Eqs. (11) and (15): the retailer holds 1/n of it, the manufacturer the rest. */
  deliveryAtManufacturer = 0;
  deliveryAtRetailer = 0;

  // Shares of the machine's time.
  uptime = 0;
  reworkTime = 0;
  /** ΣS, per cycle. */
  setupTime = 0;
}

/** The terms of the products from `start` up to `end`. A caller in a hot loop may pass the object to fill. */
export function termsOf(
  products: Products,
  start = 0,
  end = products.demand.length,
  terms = new Terms(),
): Terms {
  // One pass with local sums: every sweep and simulation spends its time here.
  let purchases = 0;
  let production = 0;
  let defects = 0;
  let freight = 0;
  let orders = 0;
  let setups = 0;
  let shipment = 0;
  let buildUp = 0;
  let reworkQueue = 0;
  let retailerCover = 0;
  let deliveryAtManufacturer = 0;
  let deliveryAtRetailer = 0;
  let totalUptime = 0;
  let totalReworkTime = 0;
  let setupTime = 0;

  for (let i = start; i < end; i++) {
    const { made, bought, defective, reworked, scrapped, uptime, reworkTime } = flowsOf(products, i);
    const demand = products.demand[i];
    const unitCost = products.unitCost[i];
    const holdingCost = products.holdingCost[i];
    const retailerHoldingCost = products.retailerHoldingCost[i];
    const afterUptime = made - defective; // H1, Eq. (6)
    const afterRework = made - scrapped; // H2, Eq. (7)
    const remade = scrapped * (1 - products.outsourcedShare[i]); // The rest of the scrap is replaced by buying.
    const deliveryTime = 1 - uptime - reworkTime; // t3, Eq. (4)

    if (made > 0) {
      setups += products.setupCost[i];
      setupTime += products.setupTime[i];
    }
    if (bought > 0) orders += products.supplierOrderCost[i];
    shipment += products.shipmentCost[i];

    purchases += products.supplierUnitCost[i] * bought;
    production += unitCost * (made - remade);
    defects += products.reworkCost[i] * reworked + products.disposalCost[i] * scrapped + unitCost * remade;
    freight += products.unitShippingCost[i] * demand;

    buildUp += holdingCost * (made * uptime + (afterUptime + afterRework) * reworkTime);
    reworkQueue += products.reworkHoldingCost[i] * reworked * reworkTime;
    retailerCover += retailerHoldingCost * demand * (uptime + reworkTime);
    deliveryAtManufacturer += holdingCost * demand * deliveryTime;
    deliveryAtRetailer += retailerHoldingCost * demand * deliveryTime;

    totalUptime += uptime;
    totalReworkTime += reworkTime;
  }

  terms.purchases = purchases;
  terms.production = production;
  terms.defects = defects;
  terms.freight = freight;
  terms.orders = orders;
  terms.setups = setups;
  terms.shipment = shipment;
  // Each stock is a triangle or a trapezoid, hence the halves.
  terms.buildUp = buildUp / 2;
  terms.reworkQueue = reworkQueue / 2;
  terms.retailerCover = retailerCover / 2;
  terms.deliveryAtManufacturer = deliveryAtManufacturer / 2;
  terms.deliveryAtRetailer = deliveryAtRetailer / 2;
  terms.uptime = totalUptime;
  terms.reworkTime = totalReworkTime;
  terms.setupTime = setupTime;
  return terms;
}

/** The left side of Eq. (23). */
export function utilizationOf(terms: Terms): number {
  return terms.uptime + terms.reworkTime;
}

/** The shortest cycle that leaves time for the setups within a machine load, Eq. (25). */
export function minimumCycle(terms: Terms, maxLoad = 1): number {
  return terms.setupTime > 0 ? terms.setupTime / (maxLoad - utilizationOf(terms)) : 0;
}
