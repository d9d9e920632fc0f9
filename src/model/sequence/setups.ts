// Once the order is known, each product has a plain setup time and cost again, and the paper's equations hold.
import { hasChangeovers } from '../../products/changeovers';
import { copyOf, type Column } from '../../products/column-values';
import type { ProductTable } from '../../products/product-table';
import { Recent } from '../../products/recent';
import { deriveOnce, type Fill } from '../derived';
import { ones, perPeriod, productsOf, productsWith, zeros, type Products } from '../products';
import { Effort } from './effort';
import type { Meter } from './meter';
import { changeoversIn, isOnMachine, searchSequence } from './sequence';

/** An order, with copies of the columns that it was found for, as a sweep overwrites them. */
interface Found {
  readonly order: readonly number[];
  /** Each product's Changeover after in that order, unscaled; and 1 where its Family changeover is due instead. */
  readonly stated: Column;
  readonly isByFamily: Column;
  readonly names: ProductTable['names'];
  readonly families: ProductTable['families'];
  readonly shares: Column;
  readonly movers: readonly Column[];
  readonly work: number;
}

const MOST_KEPT = 4;
const ROUNDING = 1e-12;

/** By the stated times, which every what-if of a table shares; or by the names, where there are none. */
const latest = new WeakMap<object, Recent<Found>>();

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

/** Whether one factor above 0 turns some columns of before into those of now. */
function isInProportion(now: readonly Column[], before: readonly Column[]): boolean {
  if (now.length !== before.length) return false;
  const i = before[0].findIndex((value) => value > 0);
  const factor = i < 0 ? 1 : now[0][i] / before[0][i];
  return factor > 0 && now.every((column, j) => isMultiple(column, factor, before[j]));
}

function hasSameProducts({ names, families }: ProductTable, shares: Column, found: Found): boolean {
  if (names !== found.names || families !== found.families) return false;
  for (let i = 0; i < shares.length; i++) if ((shares[i] === 1) !== (found.shares[i] === 1)) return false;
  return true;
}

function searched(table: ProductTable, shares: Column, movers: readonly Column[]): Found {
  const { names, families, changeoversAfter: after } = table;
  const effort = new Effort(Infinity);
  const order = searchSequence(table, effort);
  const timesWith = (scale: Column, familyChangeover: Column): Column => {
    const changeoversAfter = after && { ...after, scale };
    return changeoversIn({ ...table, columns: { familyChangeover }, changeoversAfter }, order);
  };
  const [all, none] = [ones(names.length), zeros(names.length)];
  return {
    order,
    stated: timesWith(all, none),
    isByFamily: timesWith(none, all),
    names,
    families,
    shares: copyOf(shares),
    movers: movers.map(copyOf),
    work: effort.spent,
  };
}

/** Searches only if the products on the machine or their families have changed, or their changeovers other than all in proportion. */
function recalled(table: ProductTable, meter?: Meter): Found {
  const { names, columns, changeoversAfter } = table;
  const shares = columns.outsourcedShare ?? zeros(names.length);
  const movers = moversOf(table);
  const key = changeoversAfter?.times ?? names;
  if (!latest.has(key)) latest.set(key, new Recent(MOST_KEPT));
  const kept = latest.get(key)!;
  const known = kept.find((one) => hasSameProducts(table, shares, one) && isInProportion(movers, one.movers));
  const search = (): Found => {
    const found = searched(table, shares, movers);
    kept.add(found);
    return found;
  };
  return meter ? meter.afford(known, search) : (known ?? search());
}

/** The products on the machine, in the order of the common cycle. With no changeovers, it is the table's own. */
export function bestSequence(table: ProductTable): readonly number[] {
  return hasChangeovers(table) ? recalled(table).order : ownSequence(table);
}

/** The products on the machine, as the table lists them. */
export function ownSequence(table: ProductTable): number[] {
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
export function productsInSequence(table: ProductTable, derive = deriveOnce, meter?: Meter): Products {
  if (!hasChangeovers(table)) return productsOf(table, derive);
  const fill: Fill = (changeovers, familyTimes, scale) => {
    const { stated, isByFamily } = recalled(table, meter);
    for (let i = 0; i < changeovers.length; i++)
      changeovers[i] = isByFamily[i] ? familyTimes[i] : stated[i] * scale[i];
  };
  const count = table.names.length;
  const { familyChangeover = zeros(count), outsourcedShare = zeros(count) } = table.columns;
  const scale = table.changeoversAfter?.scale ?? ones(count);
  // The shares are a source too, as they may change the order.
  return withChangeovers(table, derive(fill, familyChangeover, scale, outsourcedShare), derive);
}
