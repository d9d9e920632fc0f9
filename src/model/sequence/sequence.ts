// The order of the common cycle. Cost and the minimum cycle both rise with its changeover time, so the best order is
// the one with the least.
import { changeoverTime, familiesOf } from '../../products/changeovers';
import { newColumn, type Column } from '../../products/column-values';
import { groupedBy, leastBy, sumOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { quoted } from '../../products/messages/wording';
import type { Steps } from './assignment';
import type { Effort } from './effort';
import { MOST_EXACT, shortestRound } from './round';

/** Products of one family that run one after another. */
type Visit = readonly number[];

/** The most visits to search, on top of one to each family. */
const MORE_VISITS = 200;
/** A search gets this much work for each pair of families, up to about a quarter of a second's. */
const WORK_PER_PAIR = 6000;
const MOST_WORK = 40_000_000;

/** The products by name, with "A9" before "A10". Ties are settled in this order, so that the rows' does not matter. */
export function byName({ names }: ProductTable): readonly number[] {
  const keys = names.map((name) => `${name.replace(/\d+/g, (digits) => digits.padStart(12, '0'))}\0${name}`);
  return [...names.keys()].sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
}

/** A product that is all bought is not on the machine. */
export function isOnMachine({ columns }: ProductTable, product: number): boolean {
  return columns.outsourcedShare?.[product] !== 1;
}

/** The products on the machine, by family. */
export function familiesOnMachine(table: ProductTable): number[][] {
  const families = familiesOf(table);
  const made = byName(table).filter((product) => isOnMachine(table, product));
  return [...groupedBy(made, (product) => families[product]).values()];
}

/** Each product's changeover when they run round and round in an order. It is 0 for those that are not in it. */
export function changeoversIn(table: ProductTable, order: readonly number[]): Column {
  const families = familiesOf(table);
  const times = newColumn(families.length);
  for (const [k, i] of order.entries()) times[i] = changeoverTime(table, families[order.at(k - 1)!], i);
  return times;
}

/** The time to change to each product from one of a family. */
export function timesAfter(table: ProductTable, family: string): Column {
  const { times, scale } = table.changeoversAfter ?? {};
  const stated = times?.get(family);
  if (stated && !scale) return stated;
  const all = newColumn(table.names.length);
  for (let i = 0; i < all.length; i++)
    all[i] = stated ? stated[i] * scale![i] : changeoverTime(table, family, i);
  return all;
}

/** Each product's quickest changeover, from any family on the machine. From its own, Family changeover is none. */
export function leastChangeovers(table: ProductTable): Column {
  const families = familiesOf(table);
  const times = newColumn(families.length);
  if (!table.changeoversAfter) return times;
  times.fill(Infinity);
  for (const [before] of familiesOnMachine(table)) {
    const after = timesAfter(table, families[before]);
    for (let i = 0; i < times.length; i++) times[i] = Math.min(times[i], after[i]);
  }
  return times.map((time, i) => (isOnMachine(table, i) ? time : 0));
}

/** The reader has checked the products that are made. A what-if or the best mix may bring others onto the machine. */
function requireTimes(table: ProductTable, members: readonly Visit[]): void {
  const names = members.map(([product]) => familiesOf(table)[product]);
  const from = names.find((name) => !table.changeoversAfter!.times.has(name));
  const to = names.find((name) => name !== from);
  if (from !== undefined && to !== undefined && !table.columns.familyChangeover) {
    refuse(
      `There is no changeover time from ${quoted(from)} to ${quoted(to)}. Add the changeovers from ${quoted(from)}, or a Family changeover.`,
    );
  }
  if (names.length > LIMITS.families) {
    refuse(
      `More than ${LIMITS.families} families would be on the machine. Add a Family column that groups the products.`,
    );
  }
}

/** The time that it adds to go from each visit to each. */
function stepsBetween(table: ProductTable, visits: readonly Visit[]): Steps {
  const families = familiesOf(table);
  const ownTimes = families.map((family, product) => changeoverTime(table, family, product));
  const stepsFrom = (family: string): Float64Array => {
    const times = timesAfter(table, family);
    const row = new Float64Array(visits.length).fill(Infinity);
    for (let to = 0; to < row.length; to++)
      for (const product of visits[to]) row[to] = Math.min(row[to], times[product] - ownTimes[product]);
    return row;
  };
  const rows = new Map<string, Float64Array>();
  return visits.map(([product]) => {
    if (!rows.has(families[product])) rows.set(families[product], stepsFrom(families[product]));
    return rows.get(families[product])!;
  });
}

/** Whether it is ever quicker to go by way of a family than straight, as from black to white by way of grey. */
function isShortCut(steps: Steps, via: number): boolean {
  const onward = steps[via];
  return steps.some((row, from) => {
    if (from === via) return false;
    for (let to = 0; to < row.length; to++)
      if (to !== via && row[via] + onward[to] < row[to] - 1e-9 * Math.abs(row[to])) return true;
    return false;
  });
}

/** One visit to a family is best, unless it is a short cut. Then its products are dealt into several. */
function visitsFor(table: ProductTable, members: readonly Visit[]): Visit[] {
  const count = sumOf(members, ({ length }) => length);
  if (count <= MOST_EXACT) return members.flat().map((product) => [product]);
  const steps = stepsBetween(table, members);
  const isDealt = members.map((products, family) => products.length > 1 && isShortCut(steps, family));
  const room = 1 + Math.floor(MORE_VISITS / isDealt.filter(Boolean).length);
  return members.flatMap((products, family) => {
    const visits = isDealt[family] ? Math.min(products.length, members.length, room) : 1;
    return Array.from({ length: visits }, (_, visit) => products.filter((_, i) => i % visits === visit));
  });
}

function searchedVisits(table: ProductTable, members: readonly Visit[], effort: Effort): Visit[] {
  requireTimes(table, members);
  const visits = visitsFor(table, members);
  const pairs = members.length * Math.min(visits.length, 2 * members.length);
  const work = Math.min(MOST_WORK, WORK_PER_PAIR * pairs);
  effort.spent += 10 * members.length * table.names.length + members.length ** 3 / 2;
  return shortestRound(stepsBetween(table, visits), effort, work).map((visit) => visits[visit]);
}

/** The products on the machine in the best order that is found, from its longest changeover on. */
export function searchSequence(table: ProductTable, effort: Effort): number[] {
  const families = familiesOf(table);
  const members = familiesOnMachine(table);
  // With Family changeover alone, it does not matter which family came before.
  const visits = table.changeoversAfter ? searchedVisits(table, members, effort) : members;
  const order = visits.flatMap((visit, k) => {
    const from = families[visits.at(k - 1)![0]];
    // What it adds for a product to open the visit, where it would otherwise follow one of its own family.
    const opener = leastBy(
      visit,
      (i) => changeoverTime(table, from, i) - changeoverTime(table, families[i], i),
    );
    return [opener, ...visit.filter((product) => product !== opener)];
  });
  const times = changeoversIn(table, order);
  const start = order.reduce((found, product, k) => (times[product] > times[order[found]] ? k : found), 0);
  effort.spent += 1000 + 100 * families.length;
  return [...order.slice(start), ...order.slice(0, start)];
}
