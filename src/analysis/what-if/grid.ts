import { Meter } from '../../model/sequence/meter';
import { isPaidEachCycle } from '../../model/terms';
import { expectPoints } from '../../model/work';
import type { InputKey } from '../../products/catalogue';
import { Fault, refuse } from '../../products/messages/fault';
import { limitProductPoints, limitResultCells } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { valueAt, type Output } from '../outputs';
import { scalesChangeovers } from './editor';
import { follows, sameQuantity } from './forms';
import type { Axis } from './sweep';
import { requireChangeable, scenariosOf, solutionsOf, type Change } from './what-if';

const SHORT_LINE = 20;

/** Inputs that take further passes over the products at each point, the dearest last. */
const DEAR: readonly InputKey[] = [
  'maxDefectRate',
  'supplierPriceFactor',
  'outsourcedShare',
  'overallScrapShare',
];

const effortOf = (key: InputKey): number => (isPaidEachCycle(key) ? -2 : DEAR.indexOf(key));

/** Whether a change moves some changeovers and not others. */
function mayReorder(table: ProductTable, change: Change): boolean {
  const isOneProduct = change.product !== undefined && scalesChangeovers(table, change);
  return isOneProduct || change.variable.input?.key === 'familyChangeover';
}

/** Whether `a` is the change that is made once for each line, while `b` runs along it. */
function comesFirst(table: ProductTable, a: Axis, b: Axis): boolean {
  const [first, second] = [a.variable.input?.key, b.variable.input?.key];
  // A decision is scaled from the changed table.
  if (!first || !second) return !second;
  if (follows(table, second, first)) return true;
  if (follows(table, first, second)) return false;
  // A value with a unit is converted by the changed table.
  if (a.variable.unit || b.variable.unit) return !a.variable.unit;
  // The products' order is then searched once for each line, and not at each point.
  if (mayReorder(table, a) !== mayReorder(table, b)) return mayReorder(table, a);
  // The order is free. Each line has a set-up, so they run the long way; or else along the cheaper change.
  const isShort = Math.min(a.values.length, b.values.length) < SHORT_LINE;
  return isShort ? a.values.length <= b.values.length : effortOf(first) >= effortOf(second);
}

/** One output for every pair of values: a row for each of `rows`, a column for each of `columns`. */
export function grid(table: ProductTable, rows: Axis, columns: Axis, output: Output): (number | Fault)[][] {
  const [a, b] = [rows.variable, columns.variable];
  if (a.input && b.input ? sameQuantity(a.input.key, b.input.key) : a.decision === b.decision)
    refuse(`${a.name} and ${b.name} are the same quantity. Choose two different inputs.`);
  for (const axis of [rows, columns]) requireChangeable(table, axis);
  limitProductPoints(table.names.length, rows.values.length * columns.values.length, 'points', output.effort);
  limitResultCells((rows.values.length + 1) * (columns.values.length + 1), 'Use fewer values.');
  expectPoints(table.names.length, rows.values.length * columns.values.length);

  const rowsFirst = comesFirst(table, rows, columns);
  const [outer, inner] = rowsFirst ? [rows, columns] : [columns, rows];
  const scenarioAt = scenariosOf(table, outer);
  const meter = new Meter(`${a.name} and ${b.name}`);
  const results = outer.values.map((value) => {
    const scenario = scenarioAt(value);
    if (scenario instanceof Fault) return inner.values.map(() => scenario);
    const solutionAt = solutionsOf(scenario.table, inner, scenario.fixed, meter);
    return inner.values.map((innerValue) => valueAt(solutionAt(innerValue), output));
  });
  return rowsFirst ? results : rows.values.map((_, row) => results.map((column) => column[row]));
}
