// The package's what-if studies. Inputs, outputs and products go by name, as in the cells.
import { findProduct, findWord } from '../analysis/names';
import { findOutput, findOutputs, HEADLINES, TOTAL_COST } from '../analysis/outputs';
import { breakEven as findBreakEven, type BreakEvenSearch } from '../analysis/what-if/break-even';
import { grid as solveGrid } from '../analysis/what-if/grid';
import { sweep as solveSweep, type Axis as KnownAxis } from '../analysis/what-if/sweep';
import { DEFAULT_CHANGE, tornado as tornadoBars } from '../analysis/what-if/tornado';
import { MODES, type Mode } from '../analysis/what-if/variables';
import type { Change as KnownChange } from '../analysis/what-if/what-if';
import { withCycle } from '../model/solve';
import { Fault, orRefuse, refuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import type { Cells } from '../reader/cell';
import { readPlant, tableOf } from '../reader/read';
import { tableCells } from '../reader/write';
import { findVariable } from '../results/what-if/find-variable';
import { doubtsOf } from '../results/sentences/doubts';
import { readScenarios, withScenario } from '../results/scenarios/changes';

export interface Change {
  /** A column such as "Demand", by any header or symbol; or "Cycle time" or "Shipments". It may carry the values' unit. */
  readonly input: string;
  /** "set" if left out. */
  readonly mode?: Mode;
  /** The one product to change, by name or by position from 1. All of them if left out. */
  readonly product?: string | number;
}

export interface Axis extends Change {
  readonly values: readonly number[];
}

/** Stands where a cell would show #N/A. */
export interface NoAnswer {
  readonly reason: string;
}

/** The outputs by name at one value of the input, or the reason that there are none. */
export type SweepPoint = {
  readonly value: number;
  /** Only for a value so far from the present ones that another unit or mode was probably meant. */
  readonly warning?: string;
} & (
  | { readonly outputs: Readonly<Record<string, number>>; readonly reason?: undefined }
  | (NoAnswer & { readonly outputs?: undefined })
);

export interface Bar {
  readonly input: string;
  readonly low: number | NoAnswer;
  readonly high: number | NoAnswer;
  readonly swing: number | NoAnswer;
}

const answer = (result: number | Fault): number | NoAnswer =>
  result instanceof Fault ? { reason: result.message } : result;

function requireNumber(label: string, value: number): void {
  if (!Number.isFinite(value)) refuse(`${label}: ${String(value)} is not a number. Give a finite one.`);
}

function knownChange(table: ProductTable, change: Change, values: readonly number[]): KnownChange {
  const { input, mode = 'set', product } = change;
  withCycle(table);
  return {
    variable: findVariable(input, table.period, values),
    mode: findWord('mode', mode, MODES),
    product: product === undefined ? undefined : findProduct(table, product),
  };
}

function knownAxis(table: ProductTable, axis: Axis): KnownAxis {
  const values = Array.from(axis.values);
  values.forEach((value, i) => requireNumber(`${axis.input}, value ${i + 1}`, value));
  return { ...knownChange(table, axis, values), values };
}

/** The plan re-optimised at each value of an input. The output "Product costs" gives "Cost of" each product. */
export function sweep(table: ProductTable, axis: Axis, outputs?: readonly string[]): SweepPoint[] {
  const wanted = outputs ? findOutputs(table, outputs, 'Cost of ') : HEADLINES;
  const known = knownAxis(table, axis);
  const doubtOf = doubtsOf(table, known);
  return solveSweep(table, known, wanted).map((point, i) => {
    const warning = doubtOf(axis.values[i]);
    const tried = { value: axis.values[i], ...(warning && { warning }) };
    if (point instanceof Fault) return { ...tried, reason: point.message };
    return { ...tried, outputs: Object.fromEntries(wanted.map(({ name }, j) => [name, point[j]])) };
  });
}

/** One output at each pair of values: a row for each of `rows`, a column for each of `columns`. */
export function grid(
  table: ProductTable,
  rows: Axis,
  columns: Axis,
  output = TOTAL_COST.name,
): (number | NoAnswer)[][] {
  const [down, across] = [rows, columns].map((axis) => knownAxis(table, axis));
  const points = solveGrid(table, down, across, findOutput(table, output));
  return points.map((row) => row.map(answer));
}

/** An output with each input scaled down and up by `change`, widest swing first. */
export function tornado(table: ProductTable, change = DEFAULT_CHANGE, output = TOTAL_COST.name): Bar[] {
  return tornadoBars(table, change, findOutput(table, output)).map(({ variable, low, high, swing }) => ({
    input: variable.name,
    low: answer(low),
    high: answer(high),
    swing: answer(swing),
  }));
}

/** The lowest value of an input at which total cost equals a target: by default, the cost of buying everything. */
export function breakEven(table: ProductTable, change: Change, search: BreakEvenSearch = {}): number {
  for (const [name, value] of Object.entries(search)) if (value !== undefined) requireNumber(name, value);
  const known = knownChange(table, change, [search.low ?? 0, search.high ?? 0]);
  return orRefuse(findBreakEven(table, known, search));
}

/** The table with a scenario's changes made. `scenarios` are rows headed Scenario, Input, How, Value and Product. */
export function scenario(table: ProductTable, scenarios: Cells, name: string): ProductTable;
/** A plant of several machines comes and goes as cells. */
export function scenario(plant: Cells, scenarios: Cells, name: string): Cells;
export function scenario(given: ProductTable | Cells, scenarios: Cells, name: string): ProductTable | Cells {
  const changed = (table: ProductTable): ProductTable => withScenario(table, readScenarios(scenarios), name);
  return 'names' in given ? changed(given) : tableCells(changed(tableOf(readPlant(given).readAll())));
}
