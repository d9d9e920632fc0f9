// Some quantities can be stated in two forms. These read and write any input, whichever form the table uses.
import { deriveOnce, type Derive } from '../../model/derived';
import { ones, productsOf, zeros, type Products } from '../../model/products';
import { FACTORS, OTHER_FORM, type FactorKey, type InputKey } from '../../products/catalogue';
import type { Column } from '../../products/column-values';
import type { ProductTable } from '../../products/product-table';
import { overallScrapShare, reworkFailureShareFor } from '../../products/scrap';
import { movedBy, withCosts, withRatios } from './followers';

const isFactor = (key: InputKey): key is FactorKey => key in FACTORS;

/** Whether two inputs are one quantity, so that setting one would undo the other. */
export function sameQuantity(a: InputKey, b: InputKey): boolean {
  return a === b || OTHER_FORM[a] === b;
}

const SOURCES: Partial<Record<InputKey, readonly InputKey[]>> = {
  supplierOrderCost: ['setupCost'],
  supplierOrderFactor: ['setupCost'],
  supplierUnitCost: ['unitCost'],
  supplierPriceFactor: ['unitCost'],
  overallScrapShare: ['scrapShare', 'reworkFailureShare'],
};

/** Whether an input may be worked out from another, and so must be set after it to keep its value. */
export function follows(table: ProductTable, key: InputKey, source: InputKey): boolean {
  return movedBy(table, source).some((moved) => moved === key || SOURCES[key]?.includes(moved));
}

function factorsOf(products: Products, key: FactorKey): Column {
  const prices = products[FACTORS[key].price];
  const bases = products[FACTORS[key].base];
  const lacksQuote = (price: number): boolean => key === 'supplierPriceFactor' && price === 0;
  return prices.map((price, i) => (lacksQuote(price) || bases[i] === 0 ? NaN : price / bases[i] - 1));
}

/** Each product's value of an input. A factor is NaN for a product with no quote, or no cost to compare with. */
export function valuesOf(table: ProductTable, key: InputKey): Column {
  const stated = table.columns[key];
  if (stated) return stated;
  const products = productsOf(table);
  if (isFactor(key)) return factorsOf(products, key);
  if (key === 'maxOutsourcedShare') return ones(table.names.length);
  if (key === 'maxDefectRate') return products.defectRate.map((mean) => 2 * mean);
  if (key === 'overallScrapShare')
    return products.scrapShare.map((share, i) => overallScrapShare(share, products.reworkFailureShare[i]));
  return (products as Partial<Record<InputKey, Column>>)[key] ?? zeros(table.names.length);
}

function withColumn(table: ProductTable, key: InputKey, values: Column): ProductTable {
  const columns = { ...table.columns, [key]: values };
  const otherForm = OTHER_FORM[key];
  if (otherForm && columns[otherForm]) columns[otherForm] = undefined;
  return { ...table, columns };
}

function lowerTo(scrapShares: Column, stated: Column, overall: Column): void {
  for (let i = 0; i < overall.length; i++) scrapShares[i] = stated[i] < overall[i] ? stated[i] : overall[i];
}

function makeUp(failureShares: Column, scrapShares: Column, overall: Column): void {
  for (let i = 0; i < overall.length; i++)
    failureShares[i] = reworkFailureShareFor(overall[i], scrapShares[i]);
}

/** Keeps θ1, lowered to φ if it is above it, and solves for θ2. */
function withOverallScrap(table: ProductTable, overall: Column, derive: Derive): ProductTable {
  const scrapShares = derive(lowerTo, table.columns.scrapShare ?? zeros(overall.length), overall);
  const failureShares = derive(makeUp, scrapShares, overall);
  return withColumn(withColumn(table, 'scrapShare', scrapShares), 'reworkFailureShare', failureShares);
}

function reprice(prices: Column, stated: Column, costs: Column, factors: Column): void {
  for (let i = 0; i < prices.length; i++)
    prices[i] = Number.isNaN(factors[i]) ? stated[i] : costs[i] * (1 + factors[i]);
}

/** A product without a factor keeps its price, so then the whole column has to stay a price. */
function withFactors(table: ProductTable, key: FactorKey, factors: Column, derive: Derive): ProductTable {
  if (!factors.includes(NaN)) return withColumn(table, key, factors);
  const { price, base } = FACTORS[key];
  const products = productsOf(table);
  return withColumn(table, price, derive(reprice, products[price], products[base], factors));
}

/** The table with new values for an input, in place of its other form, and for the inputs that follow it. */
export function withValues(
  table: ProductTable,
  key: InputKey,
  values: Column,
  derive = deriveOnce,
): ProductTable {
  if (key === 'overallScrapShare') return withOverallScrap(table, values, derive);
  if (isFactor(key)) return withFactors(table, key, values, derive);
  const after = withColumn(table, key, values);
  return after.links ? withCosts(table, withRatios(table, after, key, derive), derive) : after;
}
