// Once the order is known, each product has a plain setup time and cost again, and the paper's equations hold.
import { hasChangeovers } from '../../products/changeovers';
import { copyOf, newColumn, type Column } from '../../products/column-values';
import type { ProductTable } from '../../products/product-table';
import { deriveOnce, type Derive, type Fill } from '../derived';
import { perPeriod, productsOf, productsWith, zeros, type Products } from '../products';
import { Effort } from './effort';
import { changeoversIn, isOnMachine, searchOrder } from './order';

/** An order, with copies of the columns that it was found for, as a sweep overwrites them. */
interface Found {
  readonly order: readonly number[];
  readonly changeovers: Column;
  readonly shares: Column;
  readonly movers: readonly Column[];
}

/** The work that the searches for an order have done in one call. */
export interface Meter {
  spent: number;
}

const MOST_KEPT = 4;
const ROUNDING = 1e-12;

/** By the stated times, which every what-if of a table shares; or by the names, where there are none. */
const latest = new WeakMap<object, Found[]>();

let lastOnes: Column = new Float64Array();

function ones(length: number): Column {
  if (lastOnes.length !== length) lastOnes = newColumn(length).fill(1);
  return lastOnes;
}

/** The columns that move the changeovers, where the table has them. A scale that is left out is all 1. */
function moversOf({ names, columns, changeoversAfter }: ProductTable): Column[] {
  const scale = changeoversAfter && (changeoversAfter.scale ?? ones(names.length));
  return [scale, columns.familyChangeover].filter((column) => column !== undefined);
}

function isMultiple(now: Column, factor: number, before: Column): boolean {
  for (let i = 0; i < now.length; i++)
    if (Math.abs(now[i] - factor * before[i]) > ROUNDING * now[i]) return false;
  return true;
}

/** The one factor that turns some columns of before into those of now, or 0. */
function commonFactor(now: readonly Column[], before: readonly Column[]): number {
  if (now.length !== before.length) return 0;
  const i = before[0].findIndex((value) => value > 0);
  const factor = i < 0 ? 1 : now[0][i] / before[0][i];
  return now.every((column, j) => isMultiple(column, factor, before[j])) ? factor : 0;
}

function hasSameProducts(shares: Column, found: Found): boolean {
  for (let i = 0; i < shares.length; i++) if ((shares[i] === 1) !== (found.shares[i] === 1)) return false;
  return true;
}

/** Searches only if the products on the machine have changed, or their changeovers other than all in proportion. */
function recalled(table: ProductTable, meter?: Meter): { found: Found; factor: number } {
  const { names, columns, changeoversAfter } = table;
  const shares = columns.outsourcedShare ?? zeros(names.length);
  const movers = moversOf(table);
  const key = changeoversAfter?.times ?? names;
  const kept = latest.get(key) ?? [];
  for (const found of kept) {
    const factor = hasSameProducts(shares, found) ? commonFactor(movers, found.movers) : 0;
    if (factor > 0) return { found, factor };
  }
  const effort = new Effort(Infinity);
  const order = searchOrder(table, effort);
  if (meter) meter.spent += effort.spent;
  const found = {
    order,
    changeovers: changeoversIn(table, order),
    shares: copyOf(shares),
    movers: movers.map(copyOf),
  };
  latest.set(key, [found, ...kept].slice(0, MOST_KEPT));
  return { found, factor: 1 };
}

/** The products on the machine, in the order of the common cycle. With no changeovers, it is the table's own. */
export function bestOrder(table: ProductTable): readonly number[] {
  return hasChangeovers(table) ? recalled(table).found.order : ownOrder(table);
}

/** The products on the machine, as the table lists them. */
export function ownOrder(table: ProductTable): number[] {
  return [...table.names.keys()].filter((product) => isOnMachine(table, product));
}

function addTimes(totals: Column, setupTimes: Column, changeovers: Column): void {
  for (let i = 0; i < totals.length; i++) totals[i] = setupTimes[i] + changeovers[i];
}

function addCosts(totals: Column, setupCosts: Column, changeovers: Column, prices: Column): void {
  for (let i = 0; i < totals.length; i++) totals[i] = setupCosts[i] + changeovers[i] * prices[i];
}

/** The table's products, each with a changeover counted in its setup time and cost. */
export function withChangeovers(table: ProductTable, changeovers: Column, derive = deriveOnce): Products {
  const products = productsOf(table, derive);
  return productsWith(products, {
    setupTime: derive(addTimes, products.setupTime, changeovers),
    setupCost: derive(addCosts, products.setupCost, changeovers, perPeriod(table, 'machineCost', derive)),
  });
}

/** The products as the common cycle runs them: each setup includes its changeover in the best order. May refuse. */
export function productsInOrder(table: ProductTable, derive: Derive = deriveOnce, meter?: Meter): Products {
  if (!hasChangeovers(table)) return productsOf(table, derive);
  const fill: Fill = (changeovers) => {
    const { found, factor } = recalled(table, meter);
    for (let i = 0; i < changeovers.length; i++) changeovers[i] = factor * found.changeovers[i];
  };
  const { outsourcedShare, familyChangeover } = table.columns;
  const sources = [outsourcedShare, familyChangeover, table.changeoversAfter?.scale];
  const changeovers = derive(fill, ...sources.map((source) => source ?? zeros(table.names.length)));
  return withChangeovers(table, changeovers, derive);
}
