import type { Policy } from '../../model/costs';
import { Meter } from '../../model/sequence/meter';
import { productsInSequence } from '../../model/sequence/setups';
import { noRetailer } from '../../model/requirements';
import { modelOf, modelWith, solve, solveModel, TooShort, type Solution } from '../../model/solve';
import { termsFollowing } from '../../model/terms';
import { setAside, tableForOrders } from '../../products/aside';
import { INPUT, type Input } from '../../products/catalogue';
import { hasChangeovers } from '../../products/changeovers';
import { copyOf } from '../../products/column-values';
import { attempt, Fault, orRefuse, refuse } from '../../products/messages/fault';
import { PRICED } from '../../products/links';
import { requireRead, type ProductTable } from '../../products/product-table';
import { editorOf } from './editor';
import { movedBy } from './followers';
import { withValues } from './forms';
import { countOf, statedAs } from './named-units';
import { canVary, type Change } from './variables';

export type { Change };

/** Gives something at each value of a change. */
type At<Result> = (value: number) => Result | Fault;

/** The decisions that are not left to the solver. */
type Fixed = Partial<Policy>;

interface Scenario {
  readonly table: ProductTable;
  readonly fixed: Fixed;
}

function noSource({ key, header }: Input): string {
  const cost = PRICED.find(({ base, rate }) => rate === key && base === 'unitCost')?.cost;
  const stated = cost ? `${INPUT[cost].header} (% of unit cost per year)` : header;
  return `${header}: the table has none. Add or map "${stated}"${cost ? `, or change ${INPUT[cost].header}` : ''}.`;
}

/** Refuses a change that rests on a column which the table may lack, and which would then count as 0. */
export function requireChangeable(given: ProductTable, change: Change): void {
  const { variable, mode, product, isOfMachine } = change;
  const table = statedAs(given, variable);
  const key = variable.input?.key;
  if (!canVary(table, variable))
    refuse(
      variable.input?.isSource ? noSource(variable.input) : noRetailer(variable.name, 'Choose another input'),
    );
  if (key === 'hoursPerYear' && product !== undefined && !isOfMachine)
    refuse('Hours per year is the same for all products on a machine. Leave the product out.');
  const fillsColumn = mode === 'set' && product === undefined;
  if (key && !fillsColumn) requireRead(table, key);
  if (table.columns.unitCost) return;
  if (key === 'supplierPriceFactor' || (key === 'unitCost' && !fillsColumn))
    refuse(`${variable.name}: this change needs a Unit cost, and the table has none. Add that column.`);
}

/** The scenario at any value of a change. Each call overwrites the table that the last one gave. */
export function scenariosOf(table: ProductTable, change: Change, fixed: Fixed = {}): At<Scenario> {
  const { name, input, decision } = change.variable;
  requireChangeable(table, change);
  if (input) {
    const editor = editorOf(table, input, change);
    return (value) => editor.apply(value) ?? { table: editor.table, fixed };
  }
  if (change.product !== undefined) refuse(`${name} is the same for all products. Leave the product out.`);
  const count = countOf(table, change.variable);
  const fixing = (chosen: number): Scenario => ({ table, fixed: { ...fixed, [decision]: chosen } });
  if (change.mode !== 'scale') return (value) => fixing(value / count);
  // A decision is scaled from its optimum; scaled shipments are rounded to a whole number.
  const optimum = solve(table, fixed);
  if (optimum instanceof Fault) return () => optimum;
  return (factor) =>
    fixing(decision === 'cycle' ? optimum.cycle * factor : Math.round(optimum.shipments * factor));
}

/** Whether a change leaves one product with no demand. That drops it, as in the table. */
function endsDemand({ columns }: ProductTable, { variable, mode, product }: Change, value: number): boolean {
  if (variable.input !== INPUT.demand || product === undefined) return false;
  return value === 0 || (mode === 'scale' && columns.demand![product] === 0);
}

function solutionsByInput(original: ProductTable, change: Change, fixed: Fixed, meter: Meter): At<Solution> {
  const input = change.variable.input!;
  const { table, derive, apply } = editorOf(original, input, change);
  const products = meter.attempt(() => productsInSequence(table, derive, meter));
  if (products instanceof Fault) return () => products;
  const moved = movedBy(table, input.key);
  // Hours per year moves the changeovers and their price, even where it leaves Setup time and Setup cost alone.
  if (input.key === 'hoursPerYear' && hasChangeovers(table)) moved.push('machineCost');
  const termsNow = termsFollowing(products, moved);
  const edit: typeof apply = hasChangeovers(table) ? (value) => meter.attempt(() => apply(value)) : apply;
  return (value) => edit(value) ?? solveModel(modelWith(table, products, termsNow()), fixed);
}

/**
 * The re-optimised solution at any value of a change. Each call overwrites the table and products of the last.
 * Several changes of one call share a `meter`.
 */
export function solutionsOf(
  table: ProductTable,
  change: Change,
  fixed: Fixed = {},
  meter = new Meter(change.variable.name),
): At<Solution> {
  const { variable, mode } = change;
  if (variable.input) {
    requireChangeable(table, change);
    const solutionAt = solutionsByInput(table, change, fixed, meter);
    if (!endsDemand(table, change, 0)) return solutionAt;
    return (value) =>
      value === 0 ? attempt(() => solve(whatIf(table, change, 0), fixed)) : solutionAt(value);
  }
  const scenarioAt = scenariosOf(table, change, fixed);
  // A decision leaves the table as it is, so one pass over the products serves every value.
  const model = meter.attempt(() => modelOf(table, meter));
  return (value) => {
    const changed = scenarioAt(value);
    const solution = changed instanceof Fault ? changed : solveModel(model, changed.fixed);
    return solution instanceof TooShort && mode !== 'scale' && variable.unit
      ? new TooShort(value, solution.shortest * countOf(table, variable), variable.name)
      : solution;
  };
}

/**
 * The table with one input changed. It may still lack something, which a further change can supply.
 * `product` counts on into those that are made to order, as in tableForOrders.
 */
export function whatIf(table: ProductTable, change: Change, value: number): ProductTable {
  requireChangeable(table, change);
  const { variable, mode, product } = change;
  if (!variable.input)
    refuse(`${variable.name} is a decision, not a column. Give it to COST, SOLVE or PLAN as an argument.`);
  // A mean or a Demand for all is of the products in the cycle, as in a sweep.
  const isOfCycle = product === undefined && (mode === 'average' || variable.input === INPUT.demand);
  const whole = isOfCycle ? table : tableForOrders(table);
  if (!endsDemand(whole, change, value)) return setAside(orRefuse(scenariosOf(whole, change)(value)).table);
  const demands = copyOf(whole.columns.demand!).fill(0, product, product! + 1);
  const rest = setAside(withValues(whole, 'demand', demands));
  return rest.names.length ? rest : refuse('That leaves no product with a Demand. Keep one above 0.');
}
