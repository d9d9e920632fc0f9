// A table, a load and a period, checked and restated for the searches.
import { totalCost, type Policy } from '../../model/costs';
import { bestPolicy } from '../../model/optimum';
import type { Products } from '../../model/products';
import { modelOf, OUT_OF_RANGE, overloadOf } from '../../model/solve';
import { minimumCycle, utilizationOf } from '../../model/terms';
import { cellFault, Fault, orRefuse, Refusal, refuse } from '../../products/fault';
import { LIMITS } from '../../products/limits';
import { requireRead, type ProductTable } from '../../products/product-table';
import { grouped, plain } from '../../products/wording';
import { requireMaxLoad } from '../max-load';
import { lowerBound, type Bound } from './bound';
import { coverConflict, gapConflict, loadConflict } from './conflicts';
import { itemOf, ROUNDING, sumOf, type Item } from './items';

export interface WheelOptions {
  /** The most of the machine's time to use, setups included. Left out, it is 1. */
  readonly maxLoad?: number;
  /** If given, each product's lots are equal and cover a whole number of this time. */
  readonly period?: number;
}

export interface Problem {
  readonly products: Products;
  readonly items: readonly Item[];
  /** The items that need the machine, and those that do not. */
  readonly made: readonly Item[];
  readonly bought: readonly Item[];
  readonly utilization: number;
  /** The share of the machine's time that setups may take. */
  readonly spare: number;
  readonly period?: number;
  /** The best cycle for all within the load, whatever the lot limits. */
  readonly common: Policy & { readonly cost: number };
  readonly bound: Bound;
}

/** Where holding or setups are free, a product's best cover is endless or nil. It stays this near the common cycle. */
const WIDEST_RATIO = 1e9;

function refuseFor(fault: Fault | undefined): void {
  if (fault) throw new Refusal(fault);
}

function requireOptions({ names }: ProductTable, maxLoad: number, period: number | undefined): void {
  requireMaxLoad(maxLoad);
  if (period !== undefined && !(period > 0 && period < Infinity))
    refuse(`Period: ${plain(period)} is not a time above 0. Enter one, or leave it out.`);
  if (names.length > LIMITS.wheelProducts) {
    refuse(
      `The table has ${grouped(names.length)} products; the limit for a wheel is ${LIMITS.wheelProducts}. ` +
        'Plan families of products that share a setup, or one machine at a time.',
    );
  }
}

function freeShipments(
  { names }: ProductTable,
  { product, avoidable, perShipment }: Item,
): Fault | undefined {
  if (avoidable === 0 || perShipment > 0) return undefined;
  const problem = 'it is 0, so more shipments are always cheaper. A wheel needs a cost for each product.';
  return cellFault(names, product, 'shipmentCost', problem);
}

/** A time as a whole number of periods, where there is a period. */
export function inPeriods({ period }: Problem, time: number, round = Math.round): number {
  return period ? period * Math.max(1, round(time / period)) : time;
}

function inWholePeriods(item: Item, period: number): Item {
  return {
    ...item,
    shortest: period * Math.max(1, Math.ceil((item.shortest / period) * (1 - ROUNDING))),
    longest: period * Math.floor((item.longest / period) * (1 + ROUNDING)),
  };
}

function withFiniteLimits(item: Item, cycle: number): Item {
  const shortest = Math.max(item.shortest, Math.min(item.longest, cycle) / WIDEST_RATIO);
  return { ...item, shortest, longest: Math.min(item.longest, Math.max(shortest, cycle) * WIDEST_RATIO) };
}

/** Refuses where the table has no plan, or the limits cannot all hold. */
export function problemOf(table: ProductTable, { maxLoad = 1, period }: WheelOptions): Problem {
  requireOptions(table, maxLoad, period);
  requireRead(table, 'minLot', 'maxCycle');
  const model = orRefuse(modelOf(table));
  const { products, terms } = model;
  refuseFor(overloadOf(model));
  const allowed = table.names.map((_, i) => {
    const stated = itemOf(products, i);
    const item = period ? inWholePeriods(stated, period) : stated;
    refuseFor(freeShipments(table, item) ?? coverConflict(table, stated, item));
    return item;
  });
  const isMade = ({ busy }: Item): boolean => busy > 0;
  refuseFor(
    loadConflict(table, allowed, maxLoad) ?? gapConflict(table, allowed.filter(isMade), terms.hasRetailer),
  );

  const policy = orRefuse(bestPolicy(terms, minimumCycle(terms, maxLoad)));
  const common = { ...policy, cost: totalCost(terms, policy) };
  const items = allowed.map((item) => withFiniteLimits(item, common.cycle));
  const utilization = utilizationOf(terms);
  const spare = Math.max(0, maxLoad - utilization);
  const bound = lowerBound(items, spare);
  if (!Number.isFinite(common.cost + bound.cost)) orRefuse(OUT_OF_RANGE);
  const [made, bought] = [items.filter(isMade), items.filter((item) => !isMade(item))];
  return { products, items, made, bought, utilization, spare, period, common, bound };
}

/** The least total cost that any wheel could have. It takes no search. */
export function wheelBound(table: ProductTable): number {
  const { items, bound } = problemOf(table, {});
  return sumOf(items, ({ unchanging }) => unchanging) + bound.cost;
}
