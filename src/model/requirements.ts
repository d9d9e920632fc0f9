// What a product must state, given that some of it is made or bought.
import type { InputKey } from '../products/catalogue';
import { cellFault, Fault } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { plain } from '../products/messages/wording';
import type { Products } from './products';
import { utilizationOf, type Terms } from './terms';

export interface Lack {
  readonly input: InputKey;
  readonly problem: string;
}

const NO_PRODUCTION_RATE: Lack = {
  input: 'productionRate',
  problem: 'it is blank or 0, but the product is made. Enter a rate, or an Outsourced share of 100%.',
};
const NO_REWORK_RATE: Lack = {
  input: 'reworkRate',
  problem: 'it is missing or 0, but defects are reworked. Enter a rate, or a Scrap share of 100%.',
};
const NO_QUOTE: Lack = {
  input: 'supplierUnitCost',
  problem:
    "it is missing or 0 (no quote), but the product is bought. Enter the supplier's price, or buy none.",
};
const NO_ORDER_COST: Lack = {
  input: 'supplierOrderCost',
  problem:
    'the column is missing, and buying needs it. Add it (0 if orders are free), or Supplier order factor.',
};
const NO_UNIT_COST: Lack = {
  input: 'unitCost',
  problem:
    'the column is missing, so making would look free beside buying. Add it, with the cost of making a unit.',
};

/** Why a question about shipments or the retailer has no answer. */
export function noRetailer(subject: string, otherwise: string): string {
  return (
    `${subject}: this table has no retailer, so stock is used as it is made. ${otherwise}, ` +
    'or add both Retailer holding cost and Shipment cost to the table.'
  );
}

/** A machine that is overloaded so many times over has more likely been misread. */
export const MANY_TIMES = 3;
export const SUSPECT_UNITS = 'Suspect a wrong unit, or a column that is not read, such as machines.';

/** The fault of a product that demand uses up faster than its run supplies it, whatever its share and cycle. */
export function shortageOf({ names }: ProductTable, products: Products, i: number): Fault {
  const goodRate = products.productionRate[i] * (1 - products.defectRate[i]);
  const demand = `Demand of ${plain(products.demand[i])}`;
  const advice =
    products.demand[i] > MANY_TIMES * goodRate
      ? SUSPECT_UNITS
      : 'Raise the rate, lower Demand, or buy all of it.';
  const isSlow = goodRate < products.demand[i];
  const problem = isSlow
    ? `good output of ${plain(goodRate)} is below ${demand}, so stock runs out during the run`
    : `with ${demand}, stock runs out before rework ends`;
  return cellFault(names, i, isSlow ? 'productionRate' : 'reworkRate', `${problem}. ${advice}`, 'infeasible');
}

export function lackToMake(products: Products, i: number): Lack | undefined {
  if (products.productionRate[i] === 0) return NO_PRODUCTION_RATE;
  const reworks = products.reworkRate[i] === 0 && products.defectRate[i] > 0 && products.scrapShare[i] < 1;
  return reworks ? NO_REWORK_RATE : undefined;
}

export function hasOrderCost({ columns }: ProductTable): boolean {
  return (columns.supplierOrderCost ?? columns.supplierOrderFactor) !== undefined;
}

export function lackToBuy(table: ProductTable, products: Products, i: number): Lack | undefined {
  if (products.supplierUnitCost[i] === 0) return NO_QUOTE;
  if (!table.columns.unitCost) return NO_UNIT_COST;
  return hasOrderCost(table) ? undefined : NO_ORDER_COST;
}

/** Whether unmetRequirements may find anything. A sweep asks at every point, so the sums answer. */
export function mayLack(table: ProductTable, terms: Terms): boolean {
  // A rate of 0 takes for ever.
  if (terms.unquoted > 0 || !Number.isFinite(utilizationOf(terms))) return true;
  return terms.purchases > 0 && !(hasOrderCost(table) && table.columns.unitCost);
}

/** What the products lack for their stated shares, up to a number of faults. */
export function unmetRequirements(table: ProductTable, products: Products, most: number): Fault[] {
  const faults: Fault[] = [];
  const shares = products.outsourcedShare;
  for (let i = 0; i < shares.length && faults.length < most; i++) {
    const toMake = shares[i] < 1 ? lackToMake(products, i) : undefined;
    const toBuy = shares[i] > 0 ? lackToBuy(table, products, i) : undefined;
    if (toMake) faults.push(cellFault(table.names, i, toMake.input, toMake.problem));
    if (toBuy) faults.push(cellFault(table.names, i, toBuy.input, toBuy.problem));
  }
  return faults;
}
