// The package's plans.
import { bestMix as searchMix, type Mix } from '../analysis/mix/best-mix';
import { assessRisk, type Risk as Simulation, type Sampling } from '../analysis/risk/risk';
import { summarise, type Plan } from '../analysis/summary';
import { atBestMix } from '../analysis/what-if/at-best-mix';
import type { WheelOptions } from '../analysis/wheel/problem';
import { findWheel, type Wheel } from '../analysis/wheel/wheel';
import type { Policy } from '../model/costs';
import { solve as solveTable } from '../model/solve';
import { orRefuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';

export type Risk = Omit<Simulation, 'plan'>;

/** The plan of least cost, keeping the cycle or the shipments where they are given. */
export function solve(table: ProductTable, fixed: Partial<Policy> = {}): Plan {
  return summarise(orRefuse(solveTable(table, fixed)));
}

/** The outsourced shares, cycle and shipments of least cost within a machine load. */
export function bestMix(table: ProductTable, maxLoad = 1): Mix {
  return orRefuse(searchMix(table, maxLoad));
}

/** The table with the shares that bestMix chooses. */
export function withBestMix(table: ProductTable, maxLoad = 1): ProductTable {
  return atBestMix(table, maxLoad);
}

/** A frequency for each product, with a schedule that fits and a bound on the best. */
export function wheel(table: ProductTable, options: WheelOptions = {}): Wheel {
  return orRefuse(findWheel(table, options));
}

/** What the best plan costs as defect rates vary. `costs` holds every draw. */
export function risk(table: ProductTable, sampling: Sampling = {}): Risk {
  const { mean, standardError, p5, p50, p95, overrunProbability, costs } = assessRisk(table, sampling);
  return { mean, standardError, p5, p50, p95, overrunProbability, costs };
}
