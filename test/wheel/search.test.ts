// Every wheel here is played out, run by run, before its cost is believed.
import { loadAddin, mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { itemCost, itemsOf, optimumOf, sum } from '../support/oracle';
import { edited, labelled, paper, toRange, toRecords, withoutRetailer } from '../support/tables';
import { cheapestEqualLots, cheapestVariedLots } from './enumeration';
import { bomberger, familyPlant, longTail, mixedPlant } from './plants';
import { steppedWheel } from './stepping';

const BOMBERGER = toRange(bomberger());
const SOME_BOUGHT = edited(mixedPlant(6, 2), { 'Outsourced share': (_, i) => [0, 1, 0.4][i % 3] });

test("Bomberger's table: the textbook bound and common cycle, and wheels near the bound", () => {
  const [varied, equal] = [undefined, 5].map((period) => steppedWheel(mmr, BOMBERGER, undefined, period));
  const economicLots = bomberger().map((p) =>
    Math.sqrt(2 * p['Setup cost'] * p['Holding cost'] * p.Demand * (1 - p.Demand / p['Production rate'])),
  );
  expectNear(varied.bound, sum(economicLots));
  expect(varied.common).toBeCloseTo(41.166, 3);
  expect(varied.cost / varied.bound).toBeLessThan(1.01);
  expect(equal.cost / varied.bound).toBeLessThan(1.02);
});

test.each([
  ['60 long-tailed products', toRange(longTail(60, 0.9, 4)), undefined],
  ['the most products', toRange(longTail(500, 0.7, 5)), 0.95],
  ['the most products on a machine that is all but full', toRange(longTail(500, 0.999, 7)), undefined],
])('%s come within 3% of the bound', (_, range, maxLoad) => {
  const { cost, bound } = steppedWheel(mmr, range, maxLoad);
  expect(cost / bound).toBeLessThan(1.03);
});

describe.each([
  ["the paper's table", paper(), undefined, 1 / 52],
  ['made, split and bought products', SOME_BOUGHT, 0.6, 1 / 52],
  ['the same with no retailer', withoutRetailer(SOME_BOUGHT), 0.6, 1 / 52],
  ['a machine that is 99% full', toRange(bomberger(0.99)), undefined, 5],
  ['one product', paper().slice(0, 2), undefined, 0.1],
  ['all bought', edited(paper(), { 'Outsourced share': 1 }), undefined, 0.1],
  [
    'a free setup',
    edited(mixedPlant(3, 1), { 'Setup cost': (cost, i) => (i === 1 ? 0 : cost), 'Setup time': 0 }),
    undefined,
    0.01,
  ],
])('%s', (_, range, maxLoad, period) => {
  test('varied lots never cost more than the common cycle', () => {
    const { cost, common } = steppedWheel(mmr, range, maxLoad);
    expectNear(
      labelled(mmr.WHEEL(range, maxLoad))['Common cycle cost'],
      optimumOf(itemsOf(range), maxLoad).cost,
    );
    expect(cost).toBeLessThanOrEqual(common * (1 + 1e-9));
  });

  test('equal lots never cost more than the common cycle in whole periods', () => {
    steppedWheel(mmr, range, maxLoad, period);
    const { cycle, shipments } = optimumOf(itemsOf(range), maxLoad);
    const whole = sum(
      itemsOf(range).map((item) => itemCost(item, Math.ceil(cycle / period) * period, shipments)),
    );
    expect(labelled(mmr.WHEEL(range, maxLoad, period))['Total cost']).toBeLessThanOrEqual(
      whole * (1 + 1e-12),
    );
  });
});

describe.each([1, 2, 3, 4, 5, 6])('three products, seed %i', (seed) => {
  const range = mixedPlant(3, seed);

  test.each([
    ['equal lots of up to 20 periods', 0.05, () => cheapestEqualLots(range, 0.05, 20)],
    ['orders of up to six runs', undefined, () => cheapestVariedLots(range, 6, 0.5)],
  ])('the best of all %s is above the bound, and at most 0.5% below the wheel', (_, period, enumerate) => {
    const { cost } = steppedWheel(mmr, range, undefined, period);
    const stated = labelled(mmr.WHEEL(range, undefined, period));
    const best = enumerate();
    expect(best).toBeGreaterThanOrEqual(stated['Lower bound'] * (1 - 1e-12));
    expect((stated['Total cost'] - best) / cost).toBeLessThan(0.005);
  });
});

test('like products run once each: more runs must pay for themselves', () => {
  const [first] = toRecords(paper());
  const twins = toRange(
    [1, 1.01, 1.02].map((factor, i) => ({ ...first, Product: `T${i}`, Demand: factor * first.Demand })),
  );
  expect(steppedWheel(mmr, twins).runs).toHaveLength(3);
});

test('a table always gives the same wheel', () => {
  expect(loadAddin().mmr.RUNS(BOMBERGER)).toEqual(mmr.RUNS(BOMBERGER));
});

test.each([
  ['starts early', -0.05, /P4's cost/],
  ['starts late', 0.05, /P4 runs short/],
])('playing a wheel out notices a run that %s', (_, shift, fault) => {
  const [header, ...runs] = mmr.RUNS(BOMBERGER);
  const index = runs.findLastIndex(([name]) => name === 'P4');
  const moved = runs[index].with(1, runs[index][1] + shift).with(6, runs[index][6] + shift);
  expect(() => steppedWheel({ ...mmr, RUNS: () => [header, ...runs.with(index, moved)] }, BOMBERGER)).toThrow(
    fault,
  );
});

test.each([
  [0.92, 1, 33.0137],
  [0.95, 1, 38.1356],
  [0.97, 1, 51.4625],
  [0.97, 62, 51.4625],
])(
  "Bomberger's table at %d with a period of %d: equal lots are as cheap as a known schedule",
  (utilization, period, known) => {
    // From trying every layout in 8 and in 12 buckets.
    expect(steppedWheel(mmr, toRange(bomberger(utilization)), undefined, period).cost).toBeLessThan(
      1.001 * known,
    );
  },
);

test.each([
  ['a plain table', mixedPlant(6, 2), undefined],
  [
    'products that tie',
    edited(toRange(longTail(9, 0.7, 1)), {
      Demand: (_, i) => [900, 100][i % 2],
      'Production rate': 7000,
      'Setup cost': 80,
      'Setup time': 0.2,
      'Holding cost': 0.005,
    }),
    5,
  ],
  ['families', toRange(familyPlant(9, 3, 0.6, 2)), undefined],
  ['families that tie', edited(toRange(familyPlant(9, 3, 0.6, 2, false)), { 'Family changeover': 0.25 }), 5],
])('the order of the rows does not matter: %s', (_, [header, ...rows], period) => {
  const shuffled = [...rows.slice(4), ...rows.slice(0, 4).reverse()];
  expect(mmr.RUNS([header, ...shuffled], null, period)).toEqual(mmr.RUNS([header, ...rows], null, period));
});

test('idle time is spread over the weeks of a cycle', () => {
  const alike = edited(toRange(longTail(12, 0.5, 1)), {
    Demand: 100,
    'Production rate': 2400,
    'Setup cost': 50,
    'Holding cost': 0.005,
  });
  const { length } = steppedWheel(mmr, alike, undefined, 5);
  const loads = toRecords(mmr.WHEELVIEW(alike, 'Load', null, 5))
    .slice(0, length / 5)
    .map((week) => week['Machine load']);
  expect(loads.length).toBeGreaterThan(2);
  expectNear(sum(loads) / loads.length, labelled(mmr.WHEEL(alike, null, 5))['Machine load']);
  expect(Math.max(...loads) - Math.min(...loads)).toBeLessThan(0.25);
});
