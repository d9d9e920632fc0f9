import type { InputKey } from '../products/catalogue';
import { flowsOf } from './flows';
import type { Products } from './products';

/** What every cycle takes, however long it is. */
interface CycleTerms {
  // Costs; `shipment` is paid n times.
  readonly orders: number;
  readonly setups: number;
  readonly shipment: number;
  /** ΣS. */
  readonly setupTime: number;
}

/**
 * Eq. (16), divided by T and summed over products, with its terms grouped by how they depend on the
 * cycle T and the shipments n. With these, any policy is priced in a few operations.
 */
export interface Terms extends CycleTerms {
  readonly hasRetailer: boolean;

  // Cost per period, whatever the policy.
  readonly purchases: number;
  /** Making the in-house share of demand. */
  readonly production: number;
  /** Rework, disposal, and making units to replace scrap. */
  readonly defects: number;
  readonly freight: number;

  // Holding cost per period, to be multiplied by T.
  /** At the manufacturer, during uptime and rework. */
  readonly buildUp: number;
  readonly reworkQueue: number;
  /** With no retailer: the lot as it is used up, less what demand took from it during uptime and rework. */
  readonly runDown: number;
  /** At the retailer, to last through the next uptime and rework. */
  readonly retailerCover: number;
  /** The lot in its delivery phase, Eqs. (11) and (15): the retailer holds 1/n of it, the manufacturer the rest. */
  readonly deliveryAtManufacturer: number;
  readonly deliveryAtRetailer: number;

  // Shares of the machine's time.
  readonly uptime: number;
  readonly reworkTime: number;

  /** How many products are bought with no price. */
  readonly unquoted: number;
  /** With no retailer: the index of the first product whose stock runs out during its own run, or -1. */
  readonly firstShort: number;
}

/** Output that just keeps up with demand must not fall behind it by rounding. */
const JUST_ENOUGH = 1 - 1e-12;

function cycleTermsOf(products: Products, start: number, end: number): CycleTerms {
  let orders = 0;
  let setups = 0;
  let shipment = 0;
  let setupTime = 0;
  for (let i = start; i < end; i++) {
    const share = products.outsourcedShare[i];
    if (share < 1) {
      setups += products.setupCost[i];
      setupTime += products.setupTime[i];
    }
    if (share > 0) orders += products.supplierOrderCost[i];
    shipment += products.shipmentCost[i];
  }
  return { orders, setups, shipment, setupTime };
}

// One pass with local sums: every sweep and simulation spends its time here. Nothing is looked up before the
// loop, as V8 compiles it during the first long table, and may then be left with code that is three times slower.
function sumTerms(products: Products, start: number, end: number, eachCycle: CycleTerms): Terms {
  let purchases = 0;
  let production = 0;
  let defects = 0;
  let freight = 0;
  let buildUp = 0;
  let reworkQueue = 0;
  let runDown = 0;
  let retailerCover = 0;
  let deliveryAtManufacturer = 0;
  let deliveryAtRetailer = 0;
  let totalUptime = 0;
  let totalReworkTime = 0;
  let unquoted = 0;
  let firstShort = -1;

  for (let i = start; i < end; i++) {
    const { made, bought, defective, reworked, scrapped, uptime, reworkTime } = flowsOf(products, i);
    const demand = products.demand[i];
    const unitCost = products.unitCost[i];
    const price = products.supplierUnitCost[i];
    const holdingCost = products.holdingCost[i];
    const retailerHoldingCost = products.retailerHoldingCost[i];
    const afterUptime = made - defective; // H1, Eq. (6)
    const afterRework = made - scrapped; // H2, Eq. (7)
    const remade = scrapped * (1 - products.outsourcedShare[i]); // The rest of the scrap is replaced by buying.
    const deliveryTime = 1 - uptime - reworkTime; // t3, Eq. (4)

    if (price === 0 && bought > 0) unquoted += 1;
    purchases += price * bought;
    production += unitCost * (made - remade);
    defects += products.reworkCost[i] * reworked + products.disposalCost[i] * scrapped + unitCost * remade;
    freight += products.unitShippingCost[i] * demand;

    buildUp += holdingCost * (made * uptime + (afterUptime + afterRework) * reworkTime);
    reworkQueue += products.reworkHoldingCost[i] * reworked * reworkTime;
    if (products.hasRetailer) {
      retailerCover += retailerHoldingCost * demand * (uptime + reworkTime);
      deliveryAtManufacturer += holdingCost * demand * deliveryTime;
      deliveryAtRetailer += retailerHoldingCost * demand * deliveryTime;
    } else {
      runDown +=
        holdingCost * ((afterRework ** 2 + bought ** 2) / demand - 2 * afterRework * (uptime + reworkTime));
      const drain = demand * JUST_ENOUGH;
      const isShort = afterUptime < drain * uptime || afterRework < drain * (uptime + reworkTime);
      if (isShort && firstShort < 0) firstShort = i;
    }

    totalUptime += uptime;
    totalReworkTime += reworkTime;
  }

  return {
    hasRetailer: products.hasRetailer,
    purchases,
    production,
    defects,
    freight,
    orders: eachCycle.orders,
    setups: eachCycle.setups,
    shipment: eachCycle.shipment,
    // Each stock is a triangle or a trapezoid, hence the halves.
    buildUp: buildUp / 2,
    reworkQueue: reworkQueue / 2,
    runDown: runDown / 2,
    retailerCover: retailerCover / 2,
    deliveryAtManufacturer: deliveryAtManufacturer / 2,
    deliveryAtRetailer: deliveryAtRetailer / 2,
    uptime: totalUptime,
    reworkTime: totalReworkTime,
    setupTime: eachCycle.setupTime,
    unquoted,
    firstShort,
  };
}

/** The terms of the products from `start` up to `end`. */
export function termsOf(products: Products, start = 0, end = products.demand.length): Terms {
  return sumTerms(products, start, end, cycleTermsOf(products, start, end));
}

const PAID_EACH_CYCLE: readonly InputKey[] = [
  'setupCost',
  'setupTime',
  'shipmentCost',
  'supplierOrderCost',
  'supplierOrderFactor',
  'familyChangeover',
  'machineCost',
];

export function isPaidEachCycle(input: InputKey): boolean {
  return PAID_EACH_CYCLE.includes(input);
}

/** Gives the terms again after each change to some inputs. A pass that they have no part in is made once. */
export function termsFollowing(products: Products, inputs: readonly InputKey[]): () => Terms {
  const count = products.demand.length;
  if (inputs.every(isPaidEachCycle)) {
    const terms = termsOf(products);
    return () => Object.assign(terms, cycleTermsOf(products, 0, count));
  }
  if (inputs.includes('outsourcedShare') || inputs.some(isPaidEachCycle)) return () => termsOf(products);
  const eachCycle = cycleTermsOf(products, 0, count);
  return () => sumTerms(products, 0, count, eachCycle);
}

/** The left side of Eq. (23). */
export function utilizationOf(terms: Terms): number {
  return terms.uptime + terms.reworkTime;
}

/** The shortest cycle that leaves time for the setups within a machine load, Eq. (25). */
export function minimumCycle(terms: Terms, maxLoad = 1): number {
  return terms.setupTime > 0 ? terms.setupTime / (maxLoad - utilizationOf(terms)) : 0;
}
