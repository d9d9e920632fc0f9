// The package's public interface. Every function throws a Refusal, with a message for the user, on bad input.
import { bestMix as searchMix, type Mix } from './analysis/mix/best-mix';
import { assessRisk, type Risk as Simulation, type Sampling } from './analysis/risk/risk';
import { summarise, type Plan } from './analysis/summary';
import { atBestMix } from './analysis/what-if/at-best-mix';
import { findWheel, type Wheel, type WheelOptions } from './analysis/wheel/wheel';
import type { Policy } from './model/costs';
import { solve as solveTable } from './model/solve';
import { orRefuse, refuse } from './products/fault';
import type { Finding } from './products/finding';
import type { ProductTable } from './products/product-table';
import { counted, listed } from './products/wording';
import { readCells, readPlant, tableOf, type Cells, type ReadOptions } from './reader/read';
import { checkTable } from './sheets/results/check';
import { readScenarios, withScenario } from './sheets/scenarios/changes';

export {
  safetyStock,
  type ProductSafety,
  type SafetyOptions,
  type SafetyPlan,
} from './analysis/uncertainty/safety';
export type { BreakEvenSearch } from './analysis/what-if/break-even';
export type { Mode } from './analysis/what-if/variables';
export type { Run, WheelProduct } from './analysis/wheel/wheel';
export type { ProductPlan } from './model/plan';
export { EXAMPLE } from './products/example';
export { Refusal } from './products/fault';
export type { OrderOptions } from './sheets/orders/options';
export { orderPlan as orders, type DatedOrder, type OrderPlan } from './sheets/orders/summary';
export type { Period } from './products/time-units';
export { breakEven, grid, sweep, tornado } from './sensitivity';
export type { Axis, Bar, Change, NoAnswer, SweepPoint } from './sensitivity';
export type { Cells, Finding, Mix, Plan, Policy, ProductTable, Sampling, Wheel, WheelOptions };

export type Risk = Omit<Simulation, 'plan'>;

type TableOptions = Pick<ReadOptions, 'mapping' | 'machine' | 'more'>;

/** Rows of cells as a table, by the reader that the functions use. The option `more` joins further tables to it. */
export function readTable(cells: Cells, options?: TableOptions): ProductTable {
  const { machines, read } = readPlant(cells, { mapping: options?.mapping, more: options?.more });
  if (options?.machine === undefined && machines.length > 1)
    refuse(
      `The table has ${counted(machines.length, 'machine')}: ${listed(machines)}. Choose one with the option "machine".`,
    );
  return tableOf(read(options?.machine));
}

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

/** The table with a scenario's changes made. `scenarios` are rows headed Scenario, Input, How, Value and Product. */
export function scenario(table: ProductTable, scenarios: Cells, name: string): ProductTable {
  return withScenario(table, readScenarios(scenarios), name);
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

/** The machines that a table names, each fit to pass to readTable as `machine`. */
export function machines(cells: Cells, mapping?: Cells, more?: readonly Cells[]): readonly string[] {
  return readPlant(cells, { mapping, more }).machines;
}

/** Every error, warning and note about a table. This one does not throw. */
export function check(cells: Cells, options?: TableOptions): Finding[] {
  return checkTable(readCells(cells, options));
}
