import type { InputKey } from '../products/catalogue';
import { Fault } from '../products/messages/fault';
import { costPerCycle, holdingSlope, totalCost, type Policy } from './costs';
import type { Terms } from './terms';

const noOptimum = (input: InputKey, message: string): Fault => new Fault('infeasible', message, { input });

const FREE_SHIPMENTS = noOptimum(
  'shipmentCost',
  'Shipment cost is 0 for every product, so more shipments are always cheaper. ' +
    'Enter a shipment cost, or give the number of shipments.',
);
const FREE_WAITING = noOptimum(
  'holdingCost',
  'Holding cost is 0 for every product and nothing is made, so a longer cycle with more shipments is always ' +
    'cheaper. Enter a holding cost, or give the number of shipments.',
);
const FREE_HOLDING = noOptimum(
  'holdingCost',
  'Holding stock costs nothing, so no cycle is too long. Enter a Holding cost, or give the cycle.',
);
const FREE_HOLDING_ANYWHERE = noOptimum(
  'retailerHoldingCost',
  'Holding stock costs nothing, so no cycle is too long. ' +
    'Enter a Holding cost or a Retailer holding cost, or give the cycle.',
);
const FREE_CYCLES = noOptimum(
  'setupCost',
  'Setups and orders cost nothing, so a shorter cycle is always cheaper. ' +
    'Enter a Setup cost or a Setup time, or give the cycle.',
);
const FREE_CYCLES_AND_SHIPMENTS = noOptimum(
  'setupCost',
  'Setups, orders and shipments cost nothing, so a shorter cycle is always cheaper. ' +
    'Enter a Setup cost, a Shipment cost or a Setup time, or give the cycle.',
);

/** The best cycle for a number of shipments: Eq. (21), but never below the shortest that fits. */
function bestCycle(terms: Terms, shipments: number, shortest: number): number | Fault {
  const perCycle = costPerCycle(terms, shipments);
  if (perCycle === 0 && shortest > 0) return shortest;
  if (perCycle === 0) return terms.hasRetailer ? FREE_CYCLES_AND_SHIPMENTS : FREE_CYCLES;
  const slope = holdingSlope(terms, shipments);
  if (slope > 0) return Math.max(Math.sqrt(perCycle / slope), shortest);
  return terms.hasRetailer ? FREE_HOLDING_ANYWHERE : FREE_HOLDING;
}

/** The best number of shipments if it could be a fraction: Eq. (22), allowing for a fixed or lengthened cycle. */
function idealShipments(terms: Terms, shortest: number, cycle: number | undefined): number | Fault {
  const retailerPremium = terms.deliveryAtRetailer - terms.deliveryAtManufacturer;
  if (retailerPremium <= 0) return 1;
  if (terms.shipment === 0) return FREE_SHIPMENTS;
  const shipmentsPerPeriod = Math.sqrt(retailerPremium / terms.shipment);
  if (cycle !== undefined) return cycle * shipmentsPerPeriod;
  const slope = holdingSlope(terms, Infinity);
  if (slope === 0) return FREE_WAITING;
  return Math.max(Math.sqrt(costPerCycle(terms, 0) / slope), shortest) * shipmentsPerPeriod;
}

function policyWith(terms: Terms, shipments: number, shortest: number, fixedCycle?: number): Policy | Fault {
  const cycle = fixedCycle ?? bestCycle(terms, shipments, shortest);
  return cycle instanceof Fault ? cycle : { cycle, shipments };
}

/** The cheapest policy whose cycle is at least `shortest`, keeping whatever is fixed. */
export function bestPolicy(terms: Terms, shortest: number, fixed: Partial<Policy> = {}): Policy | Fault {
  if (!terms.hasRetailer) return policyWith(terms, 0, shortest, fixed.cycle);
  if (fixed.shipments !== undefined) return policyWith(terms, fixed.shipments, shortest, fixed.cycle);
  const ideal = idealShipments(terms, shortest, fixed.cycle);
  if (ideal instanceof Fault) return ideal;

  // Cost is convex in log n, so the best whole number is next to the ideal one. It is not always the nearer.
  const fewer = policyWith(terms, Math.max(1, Math.floor(ideal)), shortest, fixed.cycle);
  const more = policyWith(terms, Math.max(1, Math.ceil(ideal)), shortest, fixed.cycle);
  if (fewer instanceof Fault || more instanceof Fault) return fewer;
  return totalCost(terms, more) < totalCost(terms, fewer) ? more : fewer;
}
