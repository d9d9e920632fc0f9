// Wheels whose setups depend on the order. Each is played out, with its changeovers, before its cost is believed.
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { changeoverOf, itemCost, itemsOf, optimumOf, sum } from '../support/oracle';
import { edited, labelled, randomSource, toRange, toRecords } from '../support/tables';
import { cheapestVariedLots } from './enumeration';
import { familyPlant, mixedPlant } from './plants';
import { steppedWheel } from './stepping';

const PLANT = toRange(familyPlant(14, 4, 0.65, 3));

/** With a retailer or none, defects, and times that follow no rule, within a family too. */
function mixedFamilies(count, families, seed) {
  const between = randomSource(seed);
  return edited(mixedPlant(count, seed), {
    Family: (_, i) => `F${i % families}`,
    'Machine cost': () => between(1e5, 3e5),
    ...Object.fromEntries(
      Array.from({ length: families }, (_, from) => [
        `Changeover after F${from}`,
        (__, i) => (i % families === from ? between(0, 0.002) : between(0.003, 0.04)),
      ]),
    ),
  });
}

test.each([
  ['graded families', PLANT, undefined, 5],
  ['a Family changeover on a busy machine', toRange(familyPlant(10, 3, 0.85, 2, false)), 0.95, 1],
  [
    'made, split and bought products',
    edited(mixedFamilies(7, 3, 2), { 'Outsourced share': (_, i) => [0, 0.4, 0, 1][i % 4] }),
    0.7,
    1 / 52,
  ],
  [
    'lot limits',
    edited(PLANT, { 'Max lot': (_, __, p) => 30 * p.Demand, 'Min lot': (_, __, p) => 8 * p.Demand }),
    undefined,
    5,
  ],
])('%s: equal and varied lots can be run, near the bound', (_, range, maxLoad, period) => {
  const [equal, varied] = [period, undefined].map((one) => steppedWheel(mmr, range, maxLoad, one));
  expect(varied.cost).toBeLessThanOrEqual(1.005 * equal.cost);
  expect(varied.cost / varied.bound).toBeLessThan(1.35);
  if (!range[0].includes('Max lot')) expect(varied.cost).toBeLessThanOrEqual(varied.common * (1 + 1e-9));
});

test.each([1, 2, 3, 4])(
  'three products in two families, seed %i: the best of all orders is above the bound, and near the wheel',
  (seed) => {
    const range = mixedFamilies(3, 2, seed);
    const { cost } = steppedWheel(mmr, range);
    const stated = labelled(mmr.WHEEL(range));
    const best = cheapestVariedLots(range, 5, 0.5, true);
    expect(best).toBeGreaterThanOrEqual(stated['Lower bound']);
    expect((stated['Total cost'] - best) / cost).toBeLessThan(0.005);
  },
);

test('the bound allows for a product that runs again and again in one visit', () => {
  // Where changing family is dear, the best seller is made many times while the other lives on one lot.
  const range = [
    [
      'Product',
      'Demand',
      'Production rate',
      'Setup cost',
      'Holding cost',
      'Machine cost',
      'Family changeover',
    ],
    ['Fast', 1000, 20_000, 1, 2, 10_000, 0.01],
    ['Slow', 10, 20_000, 1, 2, 10_000, 0.01],
  ];
  const { runs, cost, bound, common } = steppedWheel(mmr, range);
  expect(runs.length).toBeGreaterThan(10);
  expect(cost).toBeLessThan(common / 3);
  // Leaving the changeovers out gives 68.
  expect(bound).toBeGreaterThan(100);
});

test('light to dark: the lightest shade runs between the rounds, and lots that may vary are no dearer', () => {
  // In weeks. Going darker takes 0.01, and going back 0.1. White needs no changeover to run again.
  const shades = [0, 1, 2, 3, 4, 5, 6];
  const records = shades.flatMap((shade) =>
    [1, 2].map((size) => ({
      Product: `P${shade}${size}`,
      Family: `F${shade}`,
      'Demand (per week)': shade ? 100 : 800,
      'Production rate (per week)': shade ? 3200 : 12_000,
      'Setup cost': 40,
      'Holding cost (per week)': shade ? 0.1 : 0.05,
      'Machine cost (per week)': 6000,
      ...Object.fromEntries(
        shades.map((from) => [
          `Changeover after F${from} (weeks)`,
          from > shade ? 0.1 : 0.01 * (shade - from),
        ]),
      ),
    })),
  );
  const costAt = (record, cover) => {
    const demand = record['Demand (per week)'];
    return (
      40 / cover +
      (record['Holding cost (per week)'] *
        demand *
        (1 - demand / record['Production rate (per week)']) *
        cover) /
        2
    );
  };
  // White every 2 weeks, and one round of the others every 4. The fuller fortnight takes 1.93 weeks.
  const byHand = sum(records.map((one) => costAt(one, one.Family === 'F0' ? 2 : 4))) + (0.16 * 6000) / 4;
  const [weekly, varied] = [1, null].map(
    (period) => labelled(mmr.WHEEL(toRange(records), null, period))['Total cost'],
  );
  expect(weekly).toBeLessThanOrEqual(byHand * (1 + 1e-9));
  expect(varied).toBeLessThanOrEqual(weekly * (1 + 1e-9));
});

test.each([
  [120, 10, false, 32_599],
  [500, 20, true, 36_589],
])(
  'the weekly wheel of %d products in %d families is no dearer than version 1.2.0 found',
  (count, families, isGraded, cost) => {
    const wheel = mmr.WHEEL(toRange(familyPlant(count, families, 0.8, 1, isGraded)), null, 5);
    expect(labelled(wheel)['Total cost']).toBeLessThanOrEqual(cost);
  },
);

test('Wheel bound is the lower bound of WHEEL', () => {
  expectNear(mmr.CURRENT(PLANT, 'Wheel bound')[0][0], labelled(mmr.WHEEL(PLANT))['Lower bound'], 1e-12);
});

test('current lots that all last the common cycle cost what it does', () => {
  const cycle = mmr.TSTAR(PLANT);
  const range = edited(PLANT, { 'Current lot size': (_, __, p) => cycle * p.Demand });
  const [current, common] = toRecords(mmr.WHEELVIEW(range, 'Costs', null, 5));
  expectNear(current['Total cost'], mmr.COST(PLANT));
  expectNear(current['Machine load'], labelled(mmr.SOLVE(PLANT))['Machine load']);
  expectNear(common['Machine load'], current['Machine load']);
});

test('current lots pay for a family as often as its most frequent product runs', () => {
  const days = [10, 40, 20, 30];
  const range = edited(toRange(familyPlant(4, 2, 0.5, 1, false)), {
    Family: (_, i) => 'AABB'[i],
    'Family changeover': 0.25,
    'Current lot size': (_, i, p) => days[i] * p.Demand,
  });
  const alone = sum(itemsOf(range).map((item, i) => itemCost(item, days[i], 0)));
  expectNear(labelled(mmr.WHEEL(range, null, 5))['Current cost'], alone + 100 / 10 + 100 / 20);
});

test("the finding says what the order saves against the table's, and promises nothing of the bound", () => {
  const [records, items] = [toRecords(PLANT), itemsOf(PLANT)];
  const time = sum(records.map((record, k) => changeoverOf(records.at(k - 1), record)));
  const listed = optimumOf(items.with(0, { ...items[0], S: items[0].S + time, K: items[0].K + 400 * time }));
  const [, saving] = /best order of products saves ([\d.]+)/.exec(mmr.EXPLAIN(PLANT, 'Wheel', 1, 5));
  expectNear(Number(saving), listed.cost - mmr.COST(PLANT), 0.01);
  expect(toRecords(mmr.WHEELVIEW(PLANT, 'Costs', 1, 5)).at(-1)['Saving vs common cycle']).toBe('');
});

test('the chart gives each family a colour of its own, and its setups their changeovers', () => {
  const { runs } = steppedWheel(mmr, PLANT, undefined, 5);
  const colors = toRecords(mmr.WHEELVIEW(PLANT, 'Family Gantt', null, 5)).map((bar) => {
    const [family, name] = bar.Product.split(': ');
    const first = runs.find(({ Product }) => Product === name);
    const making = Object.keys(bar).filter((header) => /making 1$/.test(header) && bar[header] > 0);
    expectNear(
      bar['Setup 1'],
      toRecords(PLANT).find(({ Product }) => Product === name)['Setup time'] + first.changeover,
    );
    expectNear(bar['Wait 1'] + bar['Setup 1'] + bar[making[0]], first.End);
    return [family, ...making];
  });
  expect([new Set(colors.map(String)).size, new Set(colors.map(([, color]) => color)).size]).toEqual([4, 4]);
});
