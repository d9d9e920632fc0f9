import { totalCost } from './costs';
import { flowsOf } from './flows';
import type { Solution } from './solve';
import { termsOf } from './terms';

/** One product's cycle. Quantities are units per cycle, and times are in the table's period. */
export interface ProductPlan {
  readonly name: string;
  /** Q, Eq. (5). */
  readonly lot: number;
  readonly made: number;
  readonly bought: number;
  readonly reworked: number;
  readonly scrapped: number;
  /** When the machine turns to this product. Products run in the table's order, each after its setup. */
  readonly start: number;
  readonly setupTime: number;
  readonly uptime: number;
  readonly reworkTime: number;
  /** t3, Eq. (4). */
  readonly deliveryTime: number;
  /** tn, Eq. (13). */
  readonly shipmentInterval: number;
  /** D, Eq. (14). */
  readonly shipmentSize: number;
  /** H, Eq. (8). */
  readonly peakFinished: number;
  readonly peakDefective: number;
  readonly peakRetailer: number;
  /** Per period. */
  readonly cost: number;
}

export function productCost(solution: Solution, i: number): number {
  return totalCost(termsOf(solution.products, i, i + 1), solution);
}

export function planOf(solution: Solution): ProductPlan[] {
  const { table, products, cycle, shipments } = solution;
  let machineFreeAt = 0;
  return table.names.map((name, i) => {
    const flows = flowsOf(products, i);
    const setupTime = flows.made > 0 ? products.setupTime[i] : 0;
    const uptime = flows.uptime * cycle;
    const reworkTime = flows.reworkTime * cycle;
    const start = machineFreeAt;
    machineFreeAt += setupTime + uptime + reworkTime;

    const peakFinished = products.demand[i] * cycle;
    const deliveryTime = cycle - uptime - reworkTime;
    const shipmentInterval = deliveryTime / shipments;
    const shipmentSize = peakFinished / shipments;
    const leftOver = shipmentSize - products.demand[i] * shipmentInterval; // I, Eq. (12)
    return {
      name,
      lot: (flows.made + flows.bought) * cycle,
      made: flows.made * cycle,
      bought: flows.bought * cycle,
      reworked: flows.reworked * cycle,
      scrapped: flows.scrapped * cycle,
      start,
      setupTime,
      uptime,
      reworkTime,
      deliveryTime,
      shipmentInterval,
      shipmentSize,
      peakFinished,
      peakDefective: flows.defective * cycle,
      peakRetailer: shipmentSize + (shipments - 1) * leftOver,
      cost: productCost(solution, i),
    };
  });
}
