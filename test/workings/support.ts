import { COST_PARTS } from '../../src/analysis/outputs';
import { gridOf } from '../../src/cli/xlsx/grid';
import { planOf } from '../../src/model/plan';
import { solve } from '../../src/model/solve';
import { Fault } from '../../src/products/messages/fault';
import { readTable } from '../../src/reader/read';
import { workingsSheet } from '../../src/sheets/workings/sheet';
import { edited, randomSource, randomTable, withoutRetailer } from '../support/tables';

const NO_SUPPLIER = { 'Outsourced share': undefined };
const NO_DEFECTS = { 'Max defect rate': undefined };
const FACTORS = { 'Supplier order cost': undefined, 'Supplier unit cost': undefined };

/** Each gives tables of the same columns and size, whose figures depend on the seed. */
export const SHAPES: Record<string, (seed: number) => any[][]> = {
  "the paper's columns": (seed) => randomTable(5, seed),
  'setup times, and shares of 0 and 1': (seed) => {
    const between = randomSource(seed);
    const share = (old) => [0, 1, old][Math.floor(between(0, 2.99))];
    const most = seed % 2 ? 0.3 : 0.01;
    return edited(randomTable(6, seed), { 'Setup time': () => between(0, most), 'Outsourced share': share });
  },
  'factors and a mean defect rate': (seed) => {
    const between = randomSource(seed);
    return edited(randomTable(3, seed), {
      ...FACTORS,
      ...NO_DEFECTS,
      'Supplier order factor': () => between(-0.9, -0.1),
      'Supplier price factor': () => between(0.05, 0.6),
      'Defect rate': () => between(0, 0.3),
    });
  },
  'a retailer who may hold more cheaply': (seed) =>
    edited(randomTable(1, seed), { ...NO_SUPPLIER, 'Retailer holding cost': seed % 2 ? 2 : 80 }),
  'scrap and no rework': (seed) =>
    edited(randomTable(4, seed), { 'Scrap share': 1, 'Rework rate': undefined }),
  'no retailer': (seed) =>
    edited(withoutRetailer(randomTable(7, seed)), { 'Setup time': seed % 2 ? 0.2 : 0 }),
  'the textbook': (seed) => edited(withoutRetailer(randomTable(4, seed)), { ...NO_SUPPLIER, ...NO_DEFECTS }),
};

/** With changeovers, whose best order is not the table's. One product is all bought. */
export const IN_FAMILIES = edited(randomTable(6, 3), {
  Family: (_, i) => 'ABC'[i % 3],
  'Outsourced share': (share, i) => (i === 4 ? 1 : share),
  'Machine cost': 2e5,
  'Changeover after A': (_, i) => [0, 0.04, 0.01][i % 3],
  'Family changeover': (_, i) => 0.02 + i / 100,
});

export const sheetOf = (range, name = 'Workings') =>
  workingsSheet({ table: readTable(range), findings: [], reference: null }, name);

export const valuesOf = (sheet) =>
  Array.from(gridOf(sheet).values, (row) => Array.from(row ?? [], (cell) => cell ?? ''));

/** A sheet's cells, found by their labels as a reader would. */
export function reader(rows) {
  const rowOf = (label) => rows.findIndex((row) => row[0] === label);
  const top = rowOf('Product');
  const headers = rows[top].map((header) => String(header ?? '').split(/, |\n/)[0]);
  return {
    rowOf,
    top,
    headers,
    headline: rows[1][0],
    beside: (label) => rows[rowOf(label)]?.[1],
    of: (name, header) => rows[rowOf(name)][headers.lastIndexOf(header)],
  };
}

export const nineDigits = (expected, shown) =>
  typeof expected === 'number'
    ? typeof shown === 'number' && Math.abs(shown - expected) <= 1e-9 * Math.abs(expected) + 1e-10
    : shown === expected;

/** Where a sheet's values differ from the solver's. If that has no plan, they must be words. */
export function disagreements(rows, range, fixed = {}) {
  const { beside, of, headline } = reader(rows);
  const solution = solve(readTable(range), fixed);
  const pairs: [string, unknown, unknown][] = [];
  if (solution instanceof Fault) {
    pairs.push(['headline', 'No plan. ', String(headline).slice(0, 9)]);
    for (const label of ['Cycle time', 'Total cost']) pairs.push([label, 'No plan', beside(label)]);
  } else {
    pairs.push(['Cycle time', solution.cycle, beside('Cycle time')]);
    pairs.push(['Shipments', solution.shipments, beside('Shipments') ?? 0]);
    pairs.push(['Total cost', solution.cost, beside('Total cost')]);
    for (const part of COST_PARTS) pairs.push([part.name, part.of(solution), beside(part.name) ?? 0]);
    for (const { name, lot, uptime, cost } of planOf(solution)) {
      pairs.push([`${name}'s lot`, lot, of(name, 'Lot')], [`${name}'s uptime`, uptime, of(name, 'Uptime')]);
      pairs.push([`${name}'s cost`, cost, of(name, 'Product cost')]);
    }
  }
  return pairs.filter(([, expected, shown]) => !nineDigits(expected, shown));
}
