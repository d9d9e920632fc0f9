// Lot limits, the load and the period: kept where they can be, and refused with advice that works where they cannot.
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { itemCost, itemsOf, sum } from '../support/oracle';
import { edited, labelled, paper, randomSource, toRange, toRecords } from '../support/tables';
import { remedied, tightPlant } from './advice';
import { cheapestEqualLots } from './enumeration';
import { bomberger, longTail, mixedPlant } from './plants';
import { steppedWheel } from './stepping';

const PLANT = toRange(bomberger());
const ROOMY = toRange(bomberger(0.6));
const YEARLY = paper().with(0, paper()[0].with(1, 'Demand (per year)'));
/** A column that is blank but for some products. */
const only =
  (values) =>
  (_, __, { Product }) =>
    values[Product] ?? '';
const remarkOn = (label, result) => result.find(([first]) => first === label)[2];

describe.each([undefined, 5])('with a period of %s', (period) => {
  test('limits that bind are kept, and raise the bound', () => {
    const range = edited(ROOMY, { 'Min lot': only({ P8: 12_000 }), 'Max cycle': only({ P7: 60, P1: 90 }) });
    expect(steppedWheel(mmr, range, 0.8, period).bound).toBeGreaterThan(
      steppedWheel(mmr, ROOMY, 0.8, period).bound,
    );
    expect(remarkOn('Common cycle cost', mmr.WHEEL(range, 0.8, period))).toMatch(
      /breaks the lot limits of P8/,
    );
  });

  test('limits that leave a product one cover are met exactly', () => {
    const range = edited(PLANT, { 'Min lot': only({ P7: 2400 }), 'Max cycle': only({ P7: 100 }) });
    const { runs } = steppedWheel(mmr, range, undefined, period);
    for (const run of runs.filter(({ Product }) => Product === 'P7')) expectNear(run.Made, 2400);
  });

  test('shelf life and batch sizes on every product of a plant', () => {
    const range = edited(toRange(longTail(30, 0.7, 2)), {
      'Min lot': (_, __, p) => 6 * p.Demand,
      'Max cycle': 40,
    });
    const { cost, bound } = steppedWheel(mmr, range, undefined, period);
    expect(cost / bound).toBeLessThan(1.1);
  });
});

test('the largest table, where a few products must run every week, is planned with varied lots too', () => {
  const range = edited(toRange(longTail(500, 0.85, 7)), { 'Max cycle': (_, i) => (i % 50 === 7 ? 5 : '') });
  const { cost, bound } = steppedWheel(mmr, range);
  expect(cost / bound).toBeLessThan(1.15);
});

test('Min lot counts the units made, and Max cycle holds for a product that is all bought', () => {
  const range = edited(mixedPlant(3, 2), {
    'Outsourced share': (_, i) => [0.5, 1, 0][i],
    'Min lot': 2000,
    'Max cycle': only({ 'Item 2': 0.07 }),
  });
  expect(steppedWheel(mmr, range).runs.length).toBeGreaterThan(3);
});

describe('narrow limits', () => {
  const withCovers = (covers, utilization = 0.02) =>
    toRange(
      covers.map(([shortest, longest], i) => ({
        Product: `N${i + 1}`,
        Demand: 100,
        'Production rate': (100 * covers.length) / utilization,
        'Setup cost': 100,
        'Holding cost': 0.02,
        'Setup time': 0.01,
        'Min lot': 100 * shortest,
        'Max cycle': longest,
      })),
    );

  test.each([
    [
      [
        [6.5, 8],
        [8.5, 10],
      ],
    ],
    [
      [
        [4, 4],
        [13, 13],
      ],
    ],
    [
      [
        [7, 7.5],
        [9, 9.5],
        [11, 11.5],
        [13, 13.5],
      ],
    ],
  ])('covers of %j have a wheel of equal lots, and one of varied lots', (covers) => {
    const [equal, varied] = [1, undefined].map((period) =>
      steppedWheel(mmr, withCovers(covers), undefined, period),
    );
    expect(varied.cost).toBeLessThanOrEqual(1.005 * equal.cost);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'a busy machine has a wheel just where trying every cover finds one, seed %i',
    (seed) => {
      const between = randomSource(seed);
      const range = withCovers(
        [0, 1, 2].map(() => between(4, 12)).map((cover) => [cover, 1.25 * cover]),
        0.3,
      );
      const best = cheapestEqualLots(range, 1, 15);
      if (best === Infinity) expect(mmr.WHEEL(range, null, 1).code).toBe('#N/A');
      else expectNear(steppedWheel(mmr, range, undefined, 1).cost, best, 0.01);
    },
  );
});

test.each([undefined, 5])('Max lot and Max length are kept, with a period of %s', (period) => {
  const free = steppedWheel(mmr, ROOMY, undefined, period);
  const range = edited(ROOMY, { 'Max lot': only({ P4: 15_000 }) });
  expect(steppedWheel(mmr, range, undefined, period).bound).toBeGreaterThan(free.bound);
  expect(mmr.CHECK(range).flat()).toContainEqual(
    expect.stringMatching(/P4, Max lot: the common cycle makes/),
  );
  expect(free.length).toBeGreaterThan(62);
  expect(steppedWheel(mmr, ROOMY, undefined, period, 62).bound).toBeGreaterThan(free.bound);
});

describe('limits that cannot all hold', () => {
  const LIMITS = { 'Min lot': only({ P7: 5000 }), 'Max cycle': only({ P7: 100 }) };

  test("a product's own two: either fix, as it is worded, gives a wheel", () => {
    const range = edited(PLANT, LIMITS);
    expectError(
      mmr.RUNS(range),
      '#N/A',
      /^P7, Max cycle: 100 is less .* Raise Max cycle of P7 to 208\.4, or lower Min lot of P7 to 2400\.$/,
    );
    steppedWheel(mmr, edited(range, { 'Max cycle': only({ P7: 208.4 }) }));
    steppedWheel(mmr, edited(range, { 'Min lot': only({ P7: 2400 }) }));
  });

  test("the fix also works for a column in another unit than the table's period", () => {
    const withLife = (life) =>
      edited(YEARLY, { 'Min lot': only({ 'Item 1': 1000 }), 'Max cycle (weeks)': only({ 'Item 1': life }) });
    const [, rise] = /by ([\d.]+)%, to 0\.5548 years \(28\.85 weeks\)/.exec(mmr.WHEEL(withLife(13)).message);
    const [run] = toRecords(mmr.RUNS(withLife(13 * (1 + Number(rise) / 100)))).filter(
      ({ Product }) => Product === 'Item 1',
    );
    expectNear(run.Made, 1000, 1e-3);
  });

  test.each([
    [
      'a period longer than Max cycle',
      { 'Max cycle': only({ P2: 30 }) },
      [1, 40],
      /^P2, Max cycle: 30 is less than one period\. .* or leave out Period/,
    ],
    [
      'no whole number of periods between the two',
      { 'Min lot': only({ P2: 12_400 }), 'Max cycle': only({ P2: 34 }) },
      [1, 5],
      /^P2, Max cycle: .* Raise Max cycle of P2 to 35, or lower Min lot of P2 to 12000/,
    ],
    [
      'too little load for the making',
      {},
      [0.85],
      /^Max load: 85% is too low, .* 88\.2% before setups, and P8 alone 26\.2%/,
    ],
    [
      'too many setups',
      { 'Max cycle': only({ P7: 5 }) },
      [],
      /^P7, Max cycle: its setups take at least 20% .* 108\.2% where 100%/,
    ],
    [
      "no room for another product's run",
      { 'Max cycle': only({ P10: 10 }), 'Min lot': only({ P8: 20_000 }) },
      [],
      /^P10, Max cycle: it leaves 9\.60833 between runs, but the shortest run of P8 takes 15\.8846/,
    ],
  ])('%s', (_, limits, options, message) =>
    expectError(mmr.WHEEL(edited(PLANT, limits), ...options), '#N/A', message),
  );

  test.each([
    [
      { 'Min lot': only({ P2: 12_000 }) },
      undefined,
      /^P2, Max lot: 9000 is less than its Min lot\. Raise Max lot of P2 to (12000), or lower Min lot of P2 to 9000\.$/,
    ],
    [{}, 40, /^P2, Max lot: 9000 is less than one period needs\. Raise Max lot of P2 to (16000)/],
  ])('Max lot, raised as advised, gives a wheel', (limits, period, message) => {
    const withMaxLot = (lot) => edited(PLANT, { ...limits, 'Max lot': only({ P2: lot }) });
    const [, advised] = message.exec(mmr.WHEEL(withMaxLot(9000), 1, period).message);
    steppedWheel(mmr, withMaxLot(Number(advised)), 1, period);
  });

  test.each([
    [
      PLANT,
      undefined,
      /^Max length: 20 is too short for one run of each product\. Raise Max length to ([\d.]+)\./,
    ],
    [PLANT, 5, /Raise Max length to (35)\./],
    [
      edited(PLANT, { 'Min lot': only({ P7: 1200 }) }),
      undefined,
      /the smallest lot of P7\. Raise Max length to (50)\./,
    ],
  ])('Max length, raised as advised, gives a wheel', (range, period, message) => {
    const [, advised] = message.exec(mmr.WHEEL(range, 1, period, 20).message);
    steppedWheel(mmr, range, 1, period, Number(advised));
  });

  // Among these are two conflicts at once, many products in conflict, and a least figure that is too tight.
  test.each([2, 7, 13, 16, 20, 28, 46, 48, 49, 55, 66])(
    'plant %i gets a wheel by doing as it is told',
    (seed) => {
      const wheelOf = ({ range, options }) => mmr.WHEEL(range, ...Object.values(options));
      const plant = tightPlant([3, 5, 8, 12][seed % 4], seed);
      const { message } = wheelOf(plant);
      expect(message).not.toMatch(/NaN|Infinity|…/);
      if (!plant.options['Max load']) expect(message).not.toContain('Max load');
      for (const changed of remedied(plant, message))
        expect([message, wheelOf(changed)[0]?.[0]]).toEqual([message, 'Total cost']);
    },
  );

  test('a load that leaves no time for setups is not blamed on Max length', () => {
    const range = [
      ['Product', 'Demand', 'Production rate', 'Setup cost', 'Holding cost', 'Setup time'],
      ['A', 100, 1000, 50, 1, 0.1],
      ['B', 700, 1000, 50, 1, 0.1],
    ];
    expectError(mmr.WHEEL(range, 0.8, 1, 50), '#N/A', /^Max load: 80% is too low.* Raise Max load to 81%\.$/);
  });

  test('a search that finds nothing claims no proof', () => {
    // Runs every 2 and every 3 periods drift past each other, and together take more than the one period they share.
    const range = [
      ['Product', 'Demand', 'Production rate', 'Setup cost', 'Holding cost', 'Min lot', 'Max cycle'],
      ['A', 100, 400, 50, 1, 200, 2],
      ['B', 100, 400, 50, 1, 300, 3],
    ];
    expectError(
      mmr.WHEEL(range, 1, 1),
      '#N/A',
      /^The search found no wheel within the limits, though one may exist/,
    );
  });
});

describe('arguments', () => {
  test.each([
    [[90], /^Max load: 90 is not a share from 0 to 1\. Did you mean 90%\?/],
    [[-1], /^Max load: -1 is not a share/],
    [[1, -5], /^Period: -5 is not a time above 0/],
    [[1, 'soon'], /^Period: "soon" is not a time\. .*"2 weeks"/],
    [[1, 0, -5], /^Max length: -5 is not a time above 0/],
    [[1, 0, 'long'], /^Max length: "long" is not a time/],
    [[1, '8 hours'], /needs Hours per year/],
  ])('%j is refused', (options, message) => expectError(mmr.WHEEL(YEARLY, ...options), '#VALUE!', message));

  test('a cleared cell, which the desktop passes as 0, is left out', () => {
    for (const blank of [0, '']) expect(mmr.RUNS(YEARLY, blank, blank)).toEqual(mmr.RUNS(YEARLY));
  });

  test('a period may be stated in words', () => {
    expect(mmr.RUNS(YEARLY, 1, '4 weeks')).toEqual(mmr.RUNS(YEARLY, 1, 4 / 52));
    expect(mmr.RUNS(YEARLY, 1, 'month', '1 year')).toEqual(mmr.RUNS(YEARLY, 1, 1 / 12, 1));
    expect(mmr.RUNS(YEARLY, 1, 'Week')).toEqual(mmr.RUNS(YEARLY, 1, 1 / 52));
  });

  test('too many products', () =>
    expectError(mmr.WHEEL(toRange(longTail(501, 0.5, 1))), '#VALUE!', /501 products; the limit .* 500/));

  test.each(['Min lot', 'Max lot', 'Max cycle', 'Current lot size'])(
    'a fault in %s stops the wheel, and not the common cycle',
    (header) => {
      const range = edited(PLANT, { [header]: (_, i) => (i === 2 ? 'ask Jo' : 100) });
      expect(mmr.TSTAR(range)).toBe(mmr.TSTAR(PLANT));
      for (const name of ['WHEEL', 'RUNS'])
        expectError(mmr[name](range), '#VALUE!', new RegExp(`P3, ${header}`));
    },
  );
});

describe("today's lots", () => {
  const withLotsOf = (days) => edited(PLANT, { 'Current lot size': (_, i, p) => days(i) * p.Demand || '' });

  test('are priced one by one', () => {
    const result = mmr.WHEEL(withLotsOf((i) => 40 + 5 * i));
    expectNear(
      labelled(result)['Current cost'],
      sum(itemsOf(PLANT).map((item, i) => itemCost(item, 40 + 5 * i, 0))),
    );
    expect(remarkOn('Current cost', result)).toBe('');
  });

  test('are said not to fit where their setups overload the machine', () => {
    // Setups of 3.75 days in every 20, on top of 88.2%.
    expect(remarkOn('Current cost', mmr.WHEEL(withLotsOf(() => 20)))).toMatch(/do not fit: .* 107%/);
  });

  test('have no cost where one is missing', () => {
    const result = mmr.WHEEL(withLotsOf((i) => (i === 4 ? 0 : 40)));
    expect([labelled(result)['Current cost'], remarkOn('Current cost', result)]).toEqual([
      '',
      'P5 has no Current lot size.',
    ]);
  });
});
