// The common cycle in the best order, against trying every order.
import { Meter } from '../../src/model/sequence/meter';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { changeoverOf, itemsOf, optimumOf, sum } from '../support/oracle';
import {
  edited,
  labelled,
  randomSource,
  randomTable,
  steps,
  toRange,
  toRecords,
  withoutRetailer,
} from '../support/tables';

const MACHINE_COST = 4e5;

/** Times between families that follow no rule, so that a family may be worth visiting twice. */
function plant(count, families, seed, way: 'matrix' | 'family' | 'both' = 'matrix') {
  const between = randomSource(seed);
  const columns = Array.from({ length: { matrix: families, both: 1, family: 0 }[way] }, (_, from) => [
    `Changeover after F${from}`,
    (_, i) => (i % families === from ? between(0, 0.001) : between(0.05, 0.3) ** 3),
  ]);
  const range = edited(randomTable(count, seed), {
    Family: (_, i) => `F${i % families}`,
    'Setup time': 0.002,
    'Machine cost': MACHINE_COST,
    'Outsourced share': (share, i) => (i === 4 ? 1 : share),
    'Family changeover': way === 'matrix' ? undefined : () => between(0.005, 0.02),
    ...Object.fromEntries(columns),
  });
  return seed % 2 ? withoutRetailer(range) : range;
}

const roundTime = (order) => sum(order.map((record, k) => changeoverOf(order.at(k - 1), record)));
const ordersOf = (records) =>
  records.length < 2
    ? [records]
    : records.flatMap((one, i) => ordersOf(records.toSpliced(i, 1)).map((rest) => [one, ...rest]));

function quickestRound(range) {
  const [first, ...rest] = toRecords(range).filter((record) => record['Outsourced share'] < 1);
  return first ? Math.min(...ordersOf(rest).map((order) => roundTime([first, ...order]))) : 0;
}

function optimumInOrder(range, maxLoad?) {
  const [items, time] = [itemsOf(range), quickestRound(range)];
  const made = items.find(({ pi }) => pi < 1) ?? items[0];
  Object.assign(made, { S: made.S + time, K: made.K + time * MACHINE_COST });
  return optimumOf(items, maxLoad, 12);
}

describe.each(['matrix', 'family', 'both'] as const)('changeovers by %s', (way) => {
  test.each([1, 2, 3, 4])('the cycle and its cost are those of the best order, seed %i', (seed) => {
    const range = plant(8, 1 + seed, seed, way);
    const { cycle, cost } = optimumInOrder(range);
    expectNear(mmr.TSTAR(range), cycle);
    expectNear(mmr.COST(range), cost);
  });

  test('SCHEDULE and PLAN play that order out, whatever the order of the rows', () => {
    const range = plant(30, 5, 2, way);
    const records = Object.fromEntries(toRecords(range).map((record) => [record.Product, record]));
    const [runs, plans] = [mmr.SCHEDULE(range), mmr.PLAN(range)].map(toRecords);
    let free = 0;
    runs.forEach((run, k) => {
      expectNear(
        run['Setup time'],
        0.002 + changeoverOf(records[runs.at(k - 1).Product], records[run.Product]),
      );
      expectNear(run.Start, free);
      expect(plans.find(({ Product }) => Product === run.Product).Start).toBe(run.Start);
      free += run['Setup time'] + run.Uptime + run['Rework time'];
    });
    expectNear(free / mmr.TSTAR(range), labelled(mmr.SOLVE(range))['Machine load']);
    expectNear(sum(plans.map(({ Cost }) => Cost)), mmr.COST(range));
    const reversed = toRecords(mmr.SCHEDULE(toRange(toRecords(range).toReversed())));
    expect(reversed.map(({ Product }) => Product)).toEqual(runs.map(({ Product }) => Product));
  });

  test.each([
    ['Setup time', 'scale', 'Item 2', [0, 0.1, 1, 30]],
    ['Setup time', 'scale', null, [0, 0.5, 2]],
    ['Family changeover', 'set', null, [0, 0.001, 0.05]],
    ['Outsourced share', 'set', 'Item 1', [0, 1, 0.5]],
    ['Outsourced share', 'set', null, [0, 1, 0.5]],
  ])('a sweep of %s (%s, %s) finds the best order at each point', (input, mode, product, values) => {
    const range = plant(6, 3, 4, way);
    const [, ...points] = mmr.SWEEP(range, input, [values], 'Total cost', mode, product);
    for (const [value, cost] of points)
      expectNear(cost, optimumInOrder(mmr.WHATIF(range, input, value, mode, product).map(plainHeaders)).cost);
  });
});

const plainHeaders = (row, i) => (i ? row : row.map((header) => header.replace(/ \(.*/, '')));

const alike = (times) =>
  toRange(
    times.map((changeovers, i) => ({
      Product: `P${i}`,
      Demand: 1,
      'Production rate': 2 * times.length,
      'Setup cost': 1,
      'Holding cost': 1,
      ...changeovers,
    })),
  );
/** Half of the machine's time is spare. */
const timeOfRound = (range) => mmr.TMIN(range) / 2;

test('a round of 60 products that was hidden among slower steps is found', () => {
  const between = randomSource(3);
  const times = Array.from({ length: 60 }, (_, to) =>
    Array.from({ length: 60 }, (_, from) => (to === (from + 7) % 60 ? 1 : between(1, 9))),
  );
  // Every round enters and leaves each product once, so these add the same to all, and mislead a greedy search.
  const [entering, leaving] = [0, 1].map(() => times.map(() => between(0, 30)));
  const range = alike(
    times.map((row, to) =>
      Object.fromEntries(
        row.map((time, from) => [`Changeover after P${from}`, time + entering[to] + leaving[from]]),
      ),
    ),
  );
  expectNear(timeOfRound(range), 60 + sum(entering) + sum(leaving));
});

test('grey is run twice, where that is the quick way between white and black', () => {
  const shades = ['White', 'Grey', 'Black'];
  const range = alike(
    Array.from({ length: 30 }, (_, i) => ({
      Family: shades[i % 3],
      ...Object.fromEntries(
        shades.map((from, j) => [`Changeover after ${from}`, [0, 1, 9][Math.abs(j - (i % 3))]]),
      ),
    })),
  );
  expectNear(timeOfRound(range), 4);
});

test('a product that a what-if brings onto the machine needs its changeovers', () => {
  const range = edited(plant(5, 5, 2), { 'Changeover after F4': undefined });
  const [, made, bought] = mmr.SWEEP(range, 'Outsourced share', [[0, 1]], 'Total cost', 'set', 'Item 5');
  expect(made.at(-1)).toMatch(/no changeover time from "F4"/);
  expectNear(bought[1], mmr.COST(range));
  expectError(mmr.BESTMIX(range), '#VALUE!', /no changeover time from "F4"/);
});

test('a sweep that would search for the order too often is refused, and one that need not search is not', () => {
  const [range, factors] = [plant(12, 12, 2), [steps(0.5, 2, 10_000)]];
  expect(mmr.SWEEP(range, 'Setup time', factors, 'Total cost', 'scale')).toHaveLength(10_001);
  expectError(
    mmr.SWEEP(range, 'Setup time', factors, 'Total cost', 'scale', 'Item 1'),
    '#VALUE!',
    /fewer values/,
  );
});

test('a search counts once for each call, even where two calls take turns, as in a break-even', () => {
  const [own, allMade, other, onceMore] = [1, 2, 3, 4].map(() => ({ work: 100e6 }));
  const [scan, target] = [new Meter('Share'), new Meter('Share')];
  const afford = (meter, search) => meter.afford(search, jest.fn());
  for (const search of [own, allMade, allMade, other, own])
    for (const meter of [scan, target]) expect(afford(meter, search)).toBe(search);
  expect(() => afford(scan, onceMore)).toThrow(/^Share: each value needs a new search/);
});

test('a grid that would search again for each line of cycle times is refused', () => {
  const [range, times] = [plant(12, 12, 2, 'both'), [steps(0.005, 0.02, 10_000)]];
  expectError(
    mmr.GRID(range, 'Family changeover', times, 'Cycle time', [[0.5, 0.6]]),
    '#VALUE!',
    /^Family changeover and Cycle time: .* fewer values/,
  );
});

test.each([
  [1, 'matrix', 1],
  [2, 'family', 1],
  [3, 'family', 0.4],
  [4, 'matrix', 0.4],
] as const)(
  'BESTMIX prices its shares in their own best order, and its bound holds: %j, %j',
  (seed, way, maxLoad) => {
    const range = plant(5, 2, seed, way);
    const mix = labelled(mmr.BESTMIX(range, maxLoad));
    const costAt = (share) => optimumInOrder(edited(range, { 'Outsourced share': share }), maxLoad).cost;
    expectNear(
      mix['Total cost'],
      costAt((_, __, { Product }) => mix[Product]),
    );
    const best = Math.min(...Array.from({ length: 32 }, (_, set) => costAt((_, i) => (set >> i) & 1)));
    expect(mix['Lower bound']).toBeLessThanOrEqual(best);
    expect(mix['Total cost']).toBeLessThan(1.005 * best);
  },
);

test('RISK and SAFETY plan with the changeovers', () => {
  const range = edited(plant(6, 3, 2), { 'Demand deviation': 1e-6 });
  const { cost } = optimumInOrder(range);
  expectNear(labelled(mmr.SAFETY(range, 0.9))['Total cost'], cost, 1e-6);
  expectNear(labelled(mmr.RISK(range))['Mean cost'], cost, 2e-3);
});
