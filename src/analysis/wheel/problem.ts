// A table, a load and a period, checked and restated for the searches.
import { totalCost, type Policy } from '../../model/costs';
import { bestPolicy } from '../../model/optimum';
import { bestSequence } from '../../model/sequence/setups';
import { productsOf, type Products } from '../../model/products';
import { modelOf, OUT_OF_RANGE, overloadOf } from '../../model/solve';
import { minimumCycle, utilizationOf } from '../../model/terms';
import { sumOf } from '../../products/lists';
import { cellFault, Fault, orRefuse, refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import { requireRead, type ProductTable } from '../../products/product-table';
import { grouped, plain } from '../../products/messages/wording';
import { requireMaxLoad } from '../max-load';
import { lowerBound, type Bound } from '../covers/bound';
import { coverConflict, gapConflict, lengthConflict, loadConflict } from './conflicts';
import { ROUNDING, type CoverCosts } from '../covers/costs';
import { productCosts, visitsIn, type Visits } from './visits';

export interface WheelOptions {
  /** The most of the machine's time to use, setups included. Left out, it is 1. */
  readonly maxLoad?: number;
  /** If given, each product's lots are equal and cover a whole number of this time. */
  readonly period?: number;
  /** The wheel repeats within this time. */
  readonly maxLength?: number;
}

export interface Problem extends Visits {
  /** With no changeovers in their setups. */
  readonly inputs: Products;
  readonly products: readonly CoverCosts[];
  /** The products that need the machine, and those that do not. */
  readonly made: readonly CoverCosts[];
  readonly bought: readonly CoverCosts[];
  /** The made products in the sequence of the common cycle. */
  readonly sequence: readonly CoverCosts[];
  readonly utilization: number;
  /** The share of the machine's time that setups may take. */
  readonly spare: number;
  readonly period?: number;
  readonly maxLength: number;
  /** The best cycle for all within the load, whatever the lot limits. */
  readonly common: Policy & { readonly cost: number };
  readonly bound: Bound;
}

/** Where holding or setups are free, a product's best cover is endless or nil. It stays this near the common cycle. */
const WIDEST_RATIO = 1e9;

export function requireTime(label: string, time: number | undefined): void {
  if (time !== undefined && !(time > 0 && time < Infinity))
    refuse(`${label}: ${plain(time)} is not a time above 0. Enter one, or leave it out.`);
}

function requireOptions({ names }: ProductTable, { maxLoad = 1, period, maxLength }: WheelOptions): void {
  requireMaxLoad(maxLoad);
  requireTime('Period', period);
  requireTime('Max length', maxLength);
  if (names.length > LIMITS.wheelProducts) {
    refuse(
      `The table has ${grouped(names.length)} products; the limit for a wheel is ${LIMITS.wheelProducts}. ` +
        'Plan families of products that share a setup, or one machine at a time.',
    );
  }
}

function freeShipments({ names }: ProductTable, product: CoverCosts): Fault | undefined {
  if (product.avoidable === 0 || product.perShipment > 0) return undefined;
  const problem = 'it is 0, so more shipments are always cheaper. A wheel needs a cost for each product.';
  return cellFault(names, product.index, 'shipmentCost', problem);
}

/** Whether the sequence of the runs matters. */
export function hasFamilies({ visits }: Problem): boolean {
  return visits.length > 1;
}

/** Past this many, each step of a search is slow, and it tries fewer starts. */
export function hasManyProducts({ products }: Problem): boolean {
  return products.length > 100;
}

/** A time as a whole number of periods, where there is a period. */
export function inPeriods({ period }: WheelOptions, time: number, round = Math.round): number {
  return period ? period * Math.max(1, round(time / period)) : time;
}

/** Rounding that leaves a whole number as it is, though arithmetic has moved it by a hair. */
export const roundUp = (count: number): number => Math.ceil(count * (1 - ROUNDING));
export const roundDown = (count: number): number => Math.floor(count * (1 + ROUNDING));

function inWholePeriods(product: CoverCosts, period: number): CoverCosts {
  return {
    ...product,
    shortest: inPeriods({ period }, product.shortest, roundUp),
    longest: period * roundDown(product.longest / period),
  };
}

function withFiniteLimits(product: CoverCosts, cycle: number, maxLength: number): CoverCosts {
  const longest = Math.min(product.longest, maxLength);
  const shortest = Math.max(product.shortest, Math.min(longest, cycle) / WIDEST_RATIO);
  return { ...product, shortest, longest: Math.min(longest, Math.max(shortest, cycle) * WIDEST_RATIO) };
}

/** Refuses where the table has no plan, or the limits cannot all hold. */
export function problemOf(table: ProductTable, options: WheelOptions): Problem {
  const { maxLoad = 1, period, maxLength: lengthLimit = Infinity } = options;
  requireOptions(table, options);
  requireRead(table, 'minLot', 'maxLot', 'maxCycle');
  const model = orRefuse(modelOf(table));
  const { terms } = model;
  orRefuse(overloadOf(model));
  const allowed = productCosts(table).map((stated) => {
    const product = period ? inWholePeriods(stated, period) : stated;
    orRefuse(freeShipments(table, product) ?? coverConflict(table, stated, product));
    return product;
  });
  const isMade = ({ busy }: CoverCosts): boolean => busy > 0;
  orRefuse(
    loadConflict(table, allowed, maxLoad) ?? gapConflict(table, allowed.filter(isMade), terms.hasRetailer),
  );

  const fitting = minimumCycle(terms, maxLoad);
  orRefuse(lengthConflict(table, allowed, lengthLimit, inPeriods(options, fitting, roundUp)));
  const maxLength = inPeriods(options, lengthLimit, roundDown);

  const policy = orRefuse(bestPolicy(terms, fitting));
  const common = { ...policy, cost: totalCost(terms, policy) };
  const products = allowed.map((product) => withFiniteLimits(product, common.cycle, maxLength));
  const utilization = utilizationOf(terms);
  const spare = Math.max(0, maxLoad - utilization);
  const bound = lowerBound(products, spare);
  if (!Number.isFinite(common.cost + bound.cost)) orRefuse(OUT_OF_RANGE);
  const [made, bought] = [products.filter(isMade), products.filter((product) => !isMade(product))];
  const sequence = bestSequence(table).map((index) => products[index]);
  return {
    inputs: productsOf(table),
    products,
    made,
    bought,
    sequence,
    ...visitsIn(sequence),
    utilization,
    spare,
    period,
    maxLength,
    common,
    bound,
  };
}

/** The least total cost that any wheel could have. It takes no search. */
export function wheelBound(table: ProductTable): number {
  const { products, bound } = problemOf(table, {});
  return sumOf(products, ({ unchanging }) => unchanging) + bound.cost;
}
