import type { Policy } from '../../model/costs';
import { Meter } from '../../model/sequence/meter';
import { productsInSequence } from '../../model/sequence/setups';
import { noRetailer } from '../../model/requirements';
import {
  modelOf,
  modelWith,
  solve,
  solveModel,
  TooShort,
  type Model,
  type Solution,
} from '../../model/solve';
import { termsFollowing, type Terms } from '../../model/terms';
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

/** A table, and the decisions that are not left to the solver. */
interface Scenario {
  readonly table: ProductTable;
  readonly fixed: Partial<Policy>;
}

/** A decision is scaled from its optimum; scaled shipments are rounded to a whole number. */
function decisionValues(
  { table, fixed }: Scenario,
  decision: keyof Policy,
): (factor: number) => number | Fault {
  const optimum = solve(table, fixed);
  if (optimum instanceof Fault) return () => optimum;
  return (factor) => (decision === 'cycle' ? optimum.cycle * factor : Math.round(optimum.shipments * factor));
}

function noSource({ key, header }: Input): string {
  const cost = PRICED.find(({ base, rate }) => rate === key && base === 'unitCost')?.cost;
  const stated = cost ? `${INPUT[cost].header} (% of unit cost per year)` : header;
  return `${header}: the table has none. Add or map "${stated}"${cost ? `, or change ${INPUT[cost].header}` : ''}.`;
}

/** Refuses a change that rests on a column which the table may lack, and which would then count as 0. */
export function requireChangeable(
  given: ProductTable,
  { variable, mode, product, isOfMachine }: Change,
): void {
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
export function scenariosOf(scenario: Scenario, change: Change): (value: number) => Scenario | Fault {
  const { table, fixed } = scenario;
  const { name, input, decision } = change.variable;
  requireChangeable(table, change);
  if (input) {
    const editor = editorOf(table, input, change);
    return (value) => editor.apply(value) ?? { table: editor.table, fixed };
  }
  if (change.product !== undefined) refuse(`${name} is the same for all products. Leave the product out.`);
  const count = countOf(table, change.variable);
  const choose =
    change.mode === 'scale' ? decisionValues(scenario, decision) : (value: number) => value / count;
  return (value) => {
    const chosen = choose(value);
    return chosen instanceof Fault ? chosen : { table, fixed: { ...fixed, [decision]: chosen } };
  };
}

/** Whether a change leaves one product with no demand. That drops it, as in the table. */
function endsDemand({ columns }: ProductTable, { variable, mode, product }: Change, value: number): boolean {
  if (variable.input !== INPUT.demand || product === undefined) return false;
  return value === 0 || (mode === 'scale' && columns.demand![product] === 0);
}

type Solutions = (value: number) => Solution | Fault;

const solved = (model: Model | Fault, fixed: Partial<Policy>): Solution | Fault =>
  model instanceof Fault ? model : solveModel(model, fixed);

function solutionsByInput(
  { table: original, fixed }: Scenario,
  input: Input,
  change: Change,
  meter: Meter,
): Solutions {
  const { table, derive, apply } = editorOf(original, input, change);
  const products = meter.attempt(() => productsInSequence(table, derive, meter));
  if (products instanceof Fault) return () => products;
  const moved = movedBy(table, input.key);
  const solutionWith = (terms: Terms): Solution | Fault => solved(modelWith(table, products, terms), fixed);
  if (!hasChangeovers(table)) {
    const termsNow = termsFollowing(products, moved);
    return (value) => apply(value) ?? solutionWith(termsNow());
  }
  // Hours per year moves the changeovers and their price, even where it leaves Setup time and Setup cost alone.
  const termsNow = termsFollowing(products, input.key === 'hoursPerYear' ? [...moved, 'machineCost'] : moved);
  return (value) => meter.attempt(() => apply(value)) ?? solutionWith(termsNow());
}

/**
 * The re-optimised solution at any value of a change. Each call overwrites the table and products of the last.
 * Several changes of one call share a `meter`.
 */
export function solutionsOf(
  scenario: Scenario,
  change: Change,
  meter = new Meter(change.variable.name),
): Solutions {
  const { input } = change.variable;
  if (input) {
    requireChangeable(scenario.table, change);
    const solutionAt = solutionsByInput(scenario, input, change, meter);
    if (!endsDemand(scenario.table, change, 0)) return solutionAt;
    const without = (): Solution | Fault => solve(whatIf(scenario.table, change, 0), scenario.fixed);
    return (value) => (value === 0 ? attempt(without) : solutionAt(value));
  }
  const scenarioAt = scenariosOf(scenario, change);
  // A decision leaves the table as it is, so one pass over the products serves every value.
  const model = meter.attempt(() => modelOf(scenario.table, meter));
  return (value) => {
    const changed = scenarioAt(value);
    if (changed instanceof Fault) return changed;
    const solution = solved(model, changed.fixed);
    return solution instanceof TooShort && change.mode !== 'scale' && change.variable.unit
      ? new TooShort(
          value,
          solution.shortest * countOf(scenario.table, change.variable),
          change.variable.name,
        )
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
  if (!endsDemand(whole, change, value))
    return setAside(orRefuse(scenariosOf({ table: whole, fixed: {} }, change)(value)).table);
  const rest = setAside(
    withValues(whole, 'demand', copyOf(whole.columns.demand!).fill(0, product, product! + 1)),
  );
  return rest.names.length ? rest : refuse('That leaves no product with a Demand. Keep one above 0.');
}
