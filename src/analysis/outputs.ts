import { costSplit, holdingSlope, policyCost, type CostSplit } from '../model/costs';
import { productCost } from '../model/plan';
import { valuedAtCost } from '../model/products';
import { machineLoad, type Solution } from '../model/solve';
import { minimumCycle, termsOf } from '../model/terms';
import { sumOf } from '../products/lists';
import { attempt, Fault, refuse } from '../products/messages/fault';
import { hasRetailer, type ProductTable } from '../products/product-table';
import { squeezed } from '../products/messages/spelling';
import { findProduct, refuseName } from './names';
import { wheelBound } from './wheel/problem';

export type OutputMeasure = 'time' | 'count' | 'cost' | 'share' | 'money';

export interface Output {
  readonly name: string;
  readonly measure: OutputMeasure;
  readonly help: string;
  /** May refuse, where the plan exists and this does not. */
  readonly of: (solution: Solution) => number;
  /** How many times the work of solving it takes, where that is much more. */
  readonly effort?: number;
}

function output(name: string, measure: OutputMeasure, of: Output['of'], help: string): Output {
  return { name, measure, help, of };
}

function category(name: string, parts: readonly (keyof CostSplit)[], help: string): Output {
  const of = (solution: Solution): number => {
    const split = costSplit(solution.terms, solution);
    return sumOf(parts, (part) => split[part]);
  };
  return output(name, 'cost', of, help);
}

export const CYCLE_TIME = output(
  'Cycle time',
  'time',
  (s) => s.cycle,
  'The time between two runs of a product.',
);
export const MACHINE_LOAD = output(
  'Machine load',
  'share',
  machineLoad,
  'Utilization plus the share of time spent on setups.',
);
export const TOTAL_COST = output('Total cost', 'cost', (s) => s.cost, 'Expected cost per period.');

export const SHIPMENT_COUNT = output(
  'Shipments',
  'count',
  (s) => s.shipments,
  'Shipments of each product in a cycle; 0 with no retailer.',
);
const RETAILER_HOLDING = category(
  'Retailer holding total',
  ['retailerHolding'],
  "Holding the retailer's stock.",
);

export const CONTROLLABLE_COST = output(
  'Controllable cost',
  'cost',
  (s) => policyCost(s.terms, s),
  'Total cost less what is paid by the unit: setups, orders, shipments and holding.',
);
export const STOCK_VALUE: Output = {
  name: 'Stock value',
  measure: 'money',
  help: 'Mean stock, at the plant and the retailer, times Unit cost.',
  of: (s) => holdingSlope(termsOf(valuedAtCost(s.products)), s.shipments) * s.cycle,
  effort: 2,
};
export const WHEEL_BOUND: Output = {
  name: 'Wheel bound',
  measure: 'cost',
  help: 'The least that any wheel could cost. It takes no search, and moves with Min lot, Max lot and Max cycle.',
  of: (s) => wheelBound(s.table),
  effort: 1000,
};

/** Whether an output says anything about a table. Those that do not are 0. */
export function appliesTo(table: ProductTable, output: Output): boolean {
  if (output === STOCK_VALUE) return table.columns.unitCost !== undefined;
  return hasRetailer(table) || (output !== SHIPMENT_COUNT && output !== RETAILER_HOLDING);
}

/** What a study shows unless told otherwise. */
export const HEADLINES: readonly Output[] = [
  CYCLE_TIME,
  SHIPMENT_COUNT,
  TOTAL_COST,
  output(
    'Utilization',
    'share',
    (s) => s.utilization,
    "Share of the machine's time spent making and reworking.",
  ),
];

/** The columns of the paper's Table A2. */
export const MACHINE_TIMES: readonly Output[] = [
  output('Uptime', 'time', (s) => s.terms.uptime * s.cycle, 'Time spent making, in a cycle.'),
  output('Rework time', 'time', (s) => s.terms.reworkTime * s.cycle, 'Time spent reworking, in a cycle.'),
  output(
    'Idle time',
    'time',
    (s) => Math.max(0, 1 - machineLoad(s)) * s.cycle,
    'Time left in a cycle after making, reworking and setups.',
  ),
  output('Uptime utilization', 'share', (s) => s.terms.uptime, "Share of the machine's time spent making."),
  output(
    'Rework utilization',
    'share',
    (s) => s.terms.reworkTime,
    "Share of the machine's time spent reworking.",
  ),
];

/** The columns of the paper's Table A1. They add up to the total. */
export const COST_CATEGORIES: readonly Output[] = [
  category('Outsourcing total', ['outsourcing'], 'Supplier orders and units bought.'),
  category(
    'Quality total',
    ['quality'],
    'Rework, disposal, holding before rework, and making units to replace scrap.',
  ),
  category('Delivery total', ['delivery'], 'Shipments and units shipped.'),
  RETAILER_HOLDING,
  category(
    'Other in-house total',
    ['setup', 'production', 'manufacturerHolding'],
    'The sum of the next three.',
  ),
];

export const IN_HOUSE_PARTS: readonly Output[] = [
  category('Setup total', ['setup'], 'Machine setups.'),
  category('Production total', ['production'], 'Making the in-house share of demand.'),
  category('Manufacturer holding total', ['manufacturerHolding'], "Holding the manufacturer's stock."),
];

/** The finest split of the total cost. */
export const COST_PARTS: readonly Output[] = [...IN_HOUSE_PARTS, ...COST_CATEGORIES.slice(0, -1)];

/** In the order SOLVE lists them. It gets no more, as a longer spill could hit a user's cells. */
export const SOLVE_OUTPUTS: readonly Output[] = [
  ...HEADLINES,
  output(
    'Minimum cycle',
    'time',
    (s) => minimumCycle(s.terms),
    'The shortest cycle with time for every setup.',
  ),
  ...MACHINE_TIMES,
  ...COST_CATEGORIES,
  ...IN_HOUSE_PARTS,
  MACHINE_LOAD,
];

export const OUTPUTS: readonly Output[] = [...SOLVE_OUTPUTS, CONTROLLABLE_COST, STOCK_VALUE, WHEEL_BOUND];

/** An output's value, or why there is none. */
export function valueAt(solution: Solution | Fault, { of, effort }: Output): number | Fault {
  if (solution instanceof Fault) return solution;
  return effort ? attempt(() => of(solution)) : of(solution);
}

const PRODUCT_COSTS = 'Product costs';
const ONE_PRODUCT = /^\s*cost of (.+)$/is;

export function costOfProduct({ names }: ProductTable, i: number): Output {
  const of = (s: Solution): number => {
    // A what-if may have dropped a product.
    const place = s.table.names.length === names.length ? i : s.table.names.indexOf(names[i]);
    return place < 0 ? 0 : productCost(s, place);
  };
  return output(`Cost of ${names[i]}`, 'cost', of, "One product's cost per period.");
}

function knownOutput(name: string): Output | undefined {
  const wanted = squeezed(name);
  return OUTPUTS.find((known) => squeezed(known.name) === wanted);
}

export function namesOutput(name: string): boolean {
  return ONE_PRODUCT.test(name) || knownOutput(name) !== undefined;
}

/** An output of the catalogue, or "Cost of" a product. */
export function findOutput(table: ProductTable, name: string): Output {
  const product = ONE_PRODUCT.exec(name)?.[1];
  if (product !== undefined) return costOfProduct(table, findProduct(table, product));
  if (squeezed(name) === squeezed(PRODUCT_COSTS)) {
    refuse(
      `${PRODUCT_COSTS} is a column a product, which only SWEEP has room for. Use "Cost of" and one name.`,
    );
  }
  const found = knownOutput(name);
  if (found === STOCK_VALUE && !appliesTo(table, STOCK_VALUE))
    refuse('Stock value needs a Unit cost, and the table has none. Add or map that column.');
  const names = [...OUTPUTS.map((known) => known.name), PRODUCT_COSTS];
  return found ?? refuseName('output', name, names, 'Use a name that MMR.SOLVE lists, such as Total cost.');
}

/** As findOutput, where "Product costs" stands for a column a product, headed by `prefix` and the product's name. */
export function findOutputs(table: ProductTable, names: readonly string[], prefix = ''): Output[] {
  return names.flatMap((name) =>
    squeezed(name) === squeezed(PRODUCT_COSTS)
      ? table.names.map((product, i) => ({ ...costOfProduct(table, i), name: prefix + product }))
      : findOutput(table, name),
  );
}
