import { attempt, Fault, orRefuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { percent, plain, shortened } from '../products/messages/wording';
import { totalCost, type Policy } from './costs';
import { deriveOnce } from './derived';
import { busiestOf, machineShare } from './flows';
import { bestPolicy } from './optimum';
import type { Meter } from './sequence/meter';
import { productsInSequence } from './sequence/setups';
import type { Products } from './products';
import {
  MANY_TIMES,
  mayLack,
  noRetailer,
  shortageOf,
  SUSPECT_UNITS,
  unmetRequirements,
} from './requirements';
import { minimumCycle, termsOf, utilizationOf, type Terms } from './terms';

/** A table summed up, before any policy is chosen. */
export interface Model {
  readonly table: ProductTable;
  /** Each setup includes its changeover in the best order. */
  readonly products: Products;
  readonly terms: Terms;
}

export interface Solution extends Model, Policy {
  /** Expected cost per period. */
  readonly cost: number;
  readonly utilization: number;
}

/** The share of the machine's time that is taken, setups included. */
export function machineLoad({ utilization, terms, cycle }: Solution): number {
  return utilization + terms.setupTime / cycle;
}

/** Lets a minimum cycle that was copied with Excel's 15 digits be priced. */
const ROUNDING = 1e-12;

export const OUT_OF_RANGE = new Fault(
  'invalid',
  'The figures are too large or too small to calculate with. Look for a mistyped value, or restate the units.',
);

/** The model of products that are already summed up. */
export function modelWith(table: ProductTable, products: Products, terms: Terms): Model | Fault {
  const lack = mayLack(table, terms) ? unmetRequirements(table, products, 1)[0] : undefined;
  return lack ?? { table, products, terms };
}

const NO_FORECAST = new Fault(
  'infeasible',
  'No product has a forecast, so there are only orders to plan. For a cycle, add or map Demand.',
);

/** Refuses a table in which every product is made to order, as that serves only the orders. */
export const withCycle = (table: ProductTable): ProductTable =>
  orRefuse(table.names.length ? table : NO_FORECAST);

export function modelOf(table: ProductTable, meter?: Meter): Model | Fault {
  if (!table.names.length) return NO_FORECAST;
  const products = attempt(() => productsInSequence(table, deriveOnce, meter));
  return products instanceof Fault ? products : modelWith(table, products, termsOf(products));
}

/** The fault of a machine that cannot keep up: with one product's demand as it runs, or with all of it, Eq. (23). */
export function overloadOf({ table, products, terms }: Model): Fault | undefined {
  if (terms.firstShort >= 0) return shortageOf(table, products, terms.firstShort);
  const utilization = utilizationOf(terms);
  if (utilization < 1) return undefined;
  if (!Number.isFinite(utilization)) return OUT_OF_RANGE;
  const product = busiestOf(products);
  const hours = table.links?.hoursPerYear?.includes('productionRate') ? ' or Hours per year' : '';
  const mix = products.supplierUnitCost.some(Boolean) ? ' Or buy more: MMR.BESTMIX chooses what.' : '';
  const fix =
    utilization > MANY_TIMES ? SUSPECT_UNITS : `Lower Demand, or raise Production rate${hours}.${mix}`;
  return new Fault(
    'infeasible',
    `The machine is over capacity: utilization is ${percent(utilization)}, and ${shortened(table.names[product])} ` +
      `takes ${percent(machineShare(products, product))}. ${fix}`,
    { product, input: 'productionRate' },
  );
}

/** What is wrong with a cycle or a number of shipments that the caller fixed, if anything. */
function policyFault({ hasRetailer }: Terms, { cycle, shipments }: Partial<Policy>): Fault | undefined {
  const invalid = (message: string): Fault => new Fault('invalid', message);
  if (cycle !== undefined && !(cycle > 0))
    return invalid(`Cycle time: ${plain(cycle)} is not above 0. Enter a length, or leave it out.`);
  if (!hasRetailer) return shipments ? invalid(noRetailer('Shipments', 'Leave it out')) : undefined;
  if (shipments !== undefined && !(Number.isInteger(shipments) && shipments >= 1))
    return invalid(`Shipments: ${shipments} is not a whole number from 1 up. Enter one, or leave it out.`);
  return undefined;
}

/** A cycle that was fixed below the minimum. Both are in the unit that `name` states. */
export class TooShort extends Fault {
  constructor(
    cycle: number,
    readonly shortest: number,
    name: string,
  ) {
    // Rounded up, so that the figure in the message works when it is typed in.
    const lastDigit = 10 ** (Math.floor(Math.log10(shortest)) - 5);
    const enough = plain(Math.ceil(shortest / lastDigit - 1e-7) * lastDigit);
    super(
      'infeasible',
      `${name}: ${plain(cycle)} leaves too little time for the setups. Use ${enough} or more, or cut Setup time.`,
    );
  }
}

export function solveModel(model: Model | Fault, fixed: Partial<Policy>): Solution | Fault {
  if (model instanceof Fault) return model;
  const fault = policyFault(model.terms, fixed) ?? overloadOf(model);
  if (fault) return fault;
  const { table, products, terms } = model;
  const shortest = minimumCycle(terms);
  if (fixed.cycle !== undefined && fixed.cycle < shortest * (1 - ROUNDING))
    return new TooShort(fixed.cycle, shortest, `Cycle time${table.period ? ` (${table.period}s)` : ''}`);

  const policy = bestPolicy(terms, shortest, fixed);
  if (policy instanceof Fault) return policy;
  const cost = totalCost(terms, policy);
  if (!Number.isFinite(cost) || !Number.isSafeInteger(policy.shipments)) return OUT_OF_RANGE;
  const { cycle, shipments } = policy;
  return { table, products, terms, cycle, shipments, cost, utilization: utilizationOf(terms) };
}

/** Prices a policy, optimising the cycle or the shipments or both where they are not fixed. */
export function solve(table: ProductTable, fixed: Partial<Policy> = {}): Solution | Fault {
  return solveModel(modelOf(table), fixed);
}
