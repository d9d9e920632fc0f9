import { bestLines } from '../../src';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { toRange, toRecords } from '../support/tables';
import { costOf, DEMAND, enumerated, lineOf, on, plantOf } from './plants';

/** The plant's own rows for those of a result, with its demands. */
const rowsIn = (cells, products) =>
  toRecords(cells).map((chosen) => ({
    ...on(products.flat(), chosen.Machine).find(({ Product }) => Product === chosen.Product),
    [DEMAND]: chosen[DEMAND],
  }));

test.each([
  [1, 8, 2, 1.2, 1],
  [2, 8, 2, 0.6, 1],
  [3, 9, 2, 1.3, 0.9],
  [4, 6, 3, 1.9, 0.9],
  [5, 6, 3, 1.05, 0.8],
])('plant %i is no dearer than the best of all whole choices', (seed, count, lines, load, maxLoad) => {
  const products = plantOf(seed, count, lines, load);
  const { cells, cost, lowerBound } = bestLines(toRange(products.flat()), { maxLoad });
  const rows = rowsIn(cells, products);
  for (const [{ Product, [DEMAND]: demand }] of products) {
    const shares = rows.filter((row) => row.Product === Product).map((row) => row[DEMAND] / demand);
    expectNear(
      shares.reduce((a, b) => a + b),
      1,
    );
  }
  expectNear(cost, costOf(rows, maxLoad));
  expect(cost).toBeLessThanOrEqual(enumerated(products, maxLoad) + 1e-6);
  expect(lowerBound).toBeLessThanOrEqual(cost);
  expect(lowerBound).toBeGreaterThan(0.98 * cost);
  expect(mmr.WITHBESTLINES(toRange(products.flat()), maxLoad)).toEqual(cells);
});

test('a product that fits on no one line is split', () => {
  const products = plantOf(6, 1, 2, 1.3);
  const rows = rowsIn(mmr.WITHBESTLINES(toRange(products.flat())), products);
  expect(rows.map(({ Machine }) => Machine)).toEqual(['Line 1', 'Line 2']);
  for (const row of rows) expect(lineOf([row], 1).cost).toBeLessThan(Infinity);
});

test('a plant that no choice fits is refused, with the line and the fix', () => {
  expectError(
    mmr.WITHBESTLINES(toRange(plantOf(7, 4, 2, 2.5).flat())),
    '#N/A',
    /Line \d still needs.*Capacity/,
  );
});

describe('a scenario', () => {
  const products = plantOf(8, 4, 2, 0.8);
  const [plant, usual] = [toRange(products.flat()), products.map(([row]) => row)];
  const list = (...change) => [
    ['Scenario', 'Input', 'How', 'Value', 'Product'],
    ['A', ...change],
  ];
  const expectCost = (changes, rows) => {
    const machines = toRecords(mmr.MACHINES(mmr.SCENARIO(plant, changes, 'A')));
    expectNear(
      machines.reduce((total, machine) => total + machine['Total cost'], 0),
      costOf(rows),
    );
    expectNear(mmr.VIEW(plant, 'Scenarios', changes)[1][1], costOf(rows));
  };

  test('moves a product', () =>
    expectCost(list('Machine', 'set', 'Line 2', 'P2'), usual.with(1, products[1][1])));

  test('changes one machine alone', () => {
    const changes = [
      ...list('Machine', 'set', 'Line 2', 'P2'),
      ['A', 'Hours per year', 'set', 5000, 'Line 1'],
    ];
    expectCost(changes, usual.map((row) => ({ ...row, 'Hours per year': 5000 })).with(1, products[1][1]));
  });

  test('that names a machine which cannot make the product says what to add', () =>
    expectError(
      mmr.SCENARIO(plant, list('Machine', 'set', 'Line 3', 'P2'), 'A'),
      '#VALUE!',
      /row 2.*P2 has no row for "Line 3".*Add one/,
    ));
});
