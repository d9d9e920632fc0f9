import { hasChangeovers } from '../products/changeovers';
import { newColumn, type Column } from '../products/column-values';
import { totalCost, type Policy } from './costs';
import { flowsOf, type Flows } from './flows';
import { bestSequence } from './sequence/setups';
import type { Solution } from './solve';
import { termsOf } from './terms';

/**
 * One product's cycle. Quantities are units per cycle, and times are in the table's period.
 * With no retailer, the figures of delivery, shipments and the retailer's stock are 0.
 */
export interface ProductPlan {
  readonly name: string;
  /** Q, Eq. (5). */
  readonly lot: number;
  readonly made: number;
  readonly bought: number;
  readonly reworked: number;
  readonly scrapped: number;
  /** When the machine turns to this product. Products run in the best order, each after its setup. */
  readonly start: number;
  /** With its changeover. */
  readonly setupTime: number;
  readonly uptime: number;
  readonly reworkTime: number;
  /** t3, Eq. (4). */
  readonly deliveryTime: number;
  /** tn, Eq. (13). */
  readonly shipmentInterval: number;
  /** D, Eq. (14). */
  readonly shipmentSize: number;
  /** H, Eq. (8). With no retailer, the most good units in stock at once. */
  readonly peakFinished: number;
  readonly peakDefective: number;
  readonly peakRetailer: number;
  /** Per period. */
  readonly cost: number;
}

export function productCost(solution: Solution, i: number): number {
  return totalCost(termsOf(solution.products, i, i + 1), solution);
}

type Delivery = Pick<
  ProductPlan,
  'deliveryTime' | 'shipmentInterval' | 'shipmentSize' | 'peakFinished' | 'peakRetailer'
>;

function shipped(demand: number, flows: Flows, { cycle, shipments }: Policy): Delivery {
  const peakFinished = demand * cycle;
  const deliveryTime = cycle - flows.uptime * cycle - flows.reworkTime * cycle;
  const shipmentInterval = deliveryTime / shipments;
  const shipmentSize = peakFinished / shipments;
  const leftOver = shipmentSize - demand * shipmentInterval; // I, Eq. (12)
  const peakRetailer = shipmentSize + (shipments - 1) * leftOver;
  return { deliveryTime, shipmentInterval, shipmentSize, peakFinished, peakRetailer };
}

function usedAsMade(demand: number, flows: Flows, { cycle }: Policy): Delivery {
  const { made, bought, defective, scrapped, uptime, reworkTime } = flows;
  const afterUptime = made - defective - demand * uptime;
  const afterRework = made - scrapped - demand * (uptime + reworkTime);
  const peakFinished = Math.max(afterUptime, afterRework, bought) * cycle;
  return { deliveryTime: 0, shipmentInterval: 0, shipmentSize: 0, peakFinished, peakRetailer: 0 };
}

/** With no changeovers, a product that is all bought takes its turn too, and no time. */
function startsOf({ table, products, cycle }: Solution): Column {
  const starts = newColumn(table.names.length);
  let machineFreeAt = 0;
  for (const i of hasChangeovers(table) ? bestSequence(table) : table.names.keys()) {
    const { made, uptime, reworkTime } = flowsOf(products, i);
    starts[i] = machineFreeAt;
    machineFreeAt += (made > 0 ? products.setupTime[i] : 0) + uptime * cycle + reworkTime * cycle;
  }
  return starts;
}

/** In the table's order. */
export function planOf(solution: Solution): ProductPlan[] {
  const { table, products, cycle } = solution;
  const deliveryOf = products.hasRetailer ? shipped : usedAsMade;
  const starts = startsOf(solution);
  return table.names.map((name, i) => {
    const flows = flowsOf(products, i);
    const delivery = deliveryOf(products.demand[i], flows, solution);
    return {
      name,
      lot: (flows.made + flows.bought) * cycle,
      made: flows.made * cycle,
      bought: flows.bought * cycle,
      reworked: flows.reworked * cycle,
      scrapped: flows.scrapped * cycle,
      start: starts[i],
      setupTime: flows.made > 0 ? products.setupTime[i] : 0,
      uptime: flows.uptime * cycle,
      reworkTime: flows.reworkTime * cycle,
      deliveryTime: delivery.deliveryTime,
      shipmentInterval: delivery.shipmentInterval,
      shipmentSize: delivery.shipmentSize,
      peakFinished: delivery.peakFinished,
      peakDefective: flows.defective * cycle,
      peakRetailer: delivery.peakRetailer,
      cost: productCost(solution, i),
    };
  });
}
