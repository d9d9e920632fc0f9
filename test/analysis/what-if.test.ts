// Every point must equal what editing the table by hand gives, so the tables here are edited by hand.
import { LEFT_INPUTS, OTHER_FORM } from '../../src/products/catalogue';
import { TABLE_INPUTS } from '../../src/reader/headers/fields';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { costOf, itemsOf, optimumOf, sum } from '../support/oracle';
import { column, edited, paper, randomTable, steps, toRecords, withoutRetailer } from '../support/tables';

const BASE = edited(paper(), { 'Setup time': (_, i) => 0.06 + i / 100 });
const bestCost = (range) => optimumOf(itemsOf(range)).cost;
const overall = (row) => row['Scrap share'] + row['Rework failure share'] * (1 - row['Scrap share']);
const factor = (price, cost) => ({
  get: (row) => row[price] / row[cost] - 1,
  set: (row, value) => ({ [price]: row[cost] * (1 + value) }),
});

/** How to read and write each input that is not one of the table's own columns. */
const DERIVED = {
  'Supplier order factor': factor('Supplier order cost', 'Setup cost'),
  'Supplier price factor': factor('Supplier unit cost', 'Unit cost'),
  'Defect rate': {
    get: (row) => row['Max defect rate'] / 2,
    set: (_, value) => ({ 'Max defect rate': 2 * value }),
  },
  'Overall scrap share': {
    get: overall,
    set(row, phi) {
      const theta1 = Math.min(row['Scrap share'], phi);
      return { 'Scrap share': theta1, 'Rework failure share': (phi - theta1) / (1 - theta1) };
    },
  },
  // The common cycle reads none of these, so no value of theirs may move its cost.
  ...Object.fromEntries(
    LEFT_INPUTS.filter(({ usedBy }) => usedBy).map(({ header }) => [
      header,
      { get: () => 0.5, set: () => ({}) },
    ]),
  ),
};
const accessTo = (header) =>
  DERIVED[header] ?? { get: (row) => row[header], set: (_, value) => ({ [header]: value }) };

function byHand(range, header, change, only?) {
  const { get, set } = accessTo(header);
  const rows = toRecords(range).map((row, i) =>
    only === undefined || i === only ? { ...row, ...set(row, change(get(row))) } : row,
  );
  return [range[0], ...rows.map(Object.values)];
}

const sweptCost = (...given) => mmr.SWEEP(BASE, given[0], given[1], 'Total cost', ...given.slice(2))[1][1];

describe.each(LEFT_INPUTS.map(({ header }) => header))('%s', (header) => {
  const values = toRecords(BASE).map(accessTo(header).get) as number[];
  const mean = sum(values) / values.length;
  const value = mean * 0.9;

  test.each([
    ['set', value, () => value, undefined],
    ['scale', 0.8, (old) => old * 0.8, undefined],
    ['average', value, (old) => old - mean + value, undefined],
    ['set', value, () => value, 1],
    ['scale', 0.8, (old) => old * 0.8, 4],
    ['average', value, () => value, 2],
  ])('%s, case %#', (mode, given, change, only) => {
    const product = only === undefined ? null : `Item ${only + 1}`;
    const expected = bestCost(byHand(BASE, header, change, only));
    expectNear(sweptCost(header, given, mode, product), expected);
    expectNear(mmr.COST(mmr.WHATIF(BASE, header, given, mode, product)), expected);
  });
});

describe('with no retailer', () => {
  const plant = withoutRetailer(BASE);

  test('every input that the table has is swept as if edited by hand', () => {
    for (const { Input, Low } of toRecords(mmr.TORNADO(plant, 0.2)))
      expectNear(Low, bestCost(byHand(plant, Input, (old) => old * 0.8)));
    expectNear(
      mmr.GRID(plant, 'Cycle time', 1.5, 'Demand', 1, null, null, 'scale')[1][1],
      costOf(itemsOf(plant), 1.5, 0),
    );
  });

  test('a break-even costs what buying everything does', () => {
    const costAt = (share) => bestCost(edited(plant, { 'Outsourced share': share }));
    expectNear(costAt(mmr.BREAKEVEN(plant, 'Outsourced share')), costAt(1));
  });

  test.each(['Shipments', 'Shipment cost', 'Retailer holding cost'])('%s cannot be varied', (input) => {
    const answers = [
      mmr.WHATIF(plant, input, 2),
      mmr.SWEEP(plant, input, 2),
      mmr.SPIDER(plant, 2, input),
      mmr.BREAKEVEN(plant, input),
      mmr.GRID(plant, input, 2, 'Demand', 3000),
      mmr.GRID(plant, 'Demand', -1, input, 2),
    ];
    for (const answer of answers) expectError(answer, '#VALUE!', /no retailer.*add both/);
  });
});

test('with no Unit cost column, making is never taken to be free beside buying', () => {
  const plant = [
    ['Demand', 'Production rate', 'Setup cost', 'Holding cost'],
    [200, 1000, 100, 5],
  ];
  const [header, row] = mmr.GRID(plant, 'Outsourced share', 0.5, 'Supplier unit cost', 9);
  expect(header).toEqual(['Total cost', 9]);
  expectError(row[1], '#N/A', /Unit cost.*missing/);
  expectError(mmr.BESTMIX(mmr.WHATIF(plant, 'Supplier unit cost', 9)), '#VALUE!', /Unit cost/);
  expectError(mmr.WHATIF(plant, 'Supplier price factor', 0.2), '#VALUE!', /Unit cost.*Add/);
  expectError(mmr.SWEEP(plant, 'Unit cost', 2, null, 'scale'), '#VALUE!', /Unit cost.*Add/);
  expectNear(mmr.SWEEP(plant, 'Unit cost', 3, 'Total cost')[1][1], 400 + 3 * 200);
  expectNear(mmr.BESTMIX(plant)[0][1], 400);
});

test('each point of a sweep is its own, whatever came before it', () => {
  const asFactor = edited(BASE, { 'Supplier unit cost': undefined, 'Supplier price factor': 0.3 });
  const factors = [1.2, -1, 0, 30, 0.7];
  for (const { header } of TABLE_INPUTS) {
    const points = (values) => mmr.SWEEP(asFactor, header, [values], null, 'scale').slice(1);
    expect(points(factors)).toEqual(factors.flatMap((factor) => points([factor])));
  }
});

test('a decision is fixed, and the other is chosen for it', () => {
  const items = itemsOf(BASE);
  expectNear(sweptCost('Cycle time', 1.5), Math.min(...steps(1, 20, 20).map((n) => costOf(items, 1.5, n))));
  expectNear(sweptCost('Shipments', 1), optimumOf(items, 1, 1).cost);
  expectNear(sweptCost('Cycle time', 1, 'scale'), bestCost(BASE));
});

test('a price given as a factor follows the unit cost, and one given as a price does not', () => {
  const asFactor = edited(paper(), { 'Supplier unit cost': undefined, 'Supplier price factor': 0.3 });
  const doubled = edited(paper(), { 'Unit cost': (cost) => 2 * cost });
  expectNear(mmr.COST(mmr.WHATIF(paper(), 'C', 2, 'scale')), bestCost(doubled));
  const followed = edited(doubled, { 'Supplier unit cost': (_, i, row) => 1.3 * row['Unit cost'] });
  expectNear(mmr.COST(mmr.WHATIF(asFactor, 'C', 2, 'scale')), bestCost(followed));
});

test('an infeasible point is #N/A with its reason, and the others stand', () => {
  const [header, fits, overloaded, negative] = mmr.SWEEP(paper(), 'Demand', [[1, 9, -1]], null, 'scale');
  expect(header).toEqual(['Demand', 'Cycle time', 'Shipments', 'Total cost', 'Utilization', 'Status']);
  expect([Math.round(fits[3]), fits[5]]).toEqual([2_390_389, 'OK']);
  expectError(overloaded[3], '#N/A', /over capacity/);
  expect(negative[5]).toMatch(/Item 1, Demand: -3000 is negative/);
});

test('product costs add up to the total', () => {
  const [header, row] = mmr.SWEEP(paper(), 'π', 0.7, 'Total cost, Product costs');
  expect(header.slice(2, -1)).toEqual(['Item 1', 'Item 2', 'Item 3', 'Item 4', 'Item 5']);
  expectNear(sum(row.slice(2, -1)), row[1]);
});

test.each([
  ['Outsourced share', [0, 0.3, 1], 'Demand', [2000, 3000]],
  ['Defect rate', [0, 0.1], 'Overall scrap share', [0.1, 0.9]],
  ['Supplier order factor', [-0.5, 0], 'Supplier price factor', [0.1, 0.6]],
  ['Unit cost', [50, 150], 'Supplier price factor', [0.1, 0.6]],
  ['Scrap share', [0.05, 0.2], 'Overall scrap share', [0.3, 0.9]],
])('a grid of %s and %s keeps both values, whichever is down the rows', (first, firsts, second, seconds) => {
  const [header, ...rows] = mmr.GRID(BASE, first, column(firsts), second, [seconds]);
  const turned = mmr.GRID(BASE, second, column(seconds), first, [firsts]);
  expect([header.slice(1), rows.map(([value]) => value)]).toEqual([seconds, firsts]);
  firsts.forEach((a, i) =>
    seconds.forEach((b, j) => {
      expectNear(
        rows[i][j + 1],
        bestCost(
          byHand(
            byHand(BASE, first, () => a),
            second,
            () => b,
          ),
        ),
      );
      expect(turned[j + 1][i + 1]).toBe(rows[i][j + 1]);
    }),
  );
});

test('a grid of any two inputs is the one change after the other, for prices and for factors', () => {
  const asFactors = edited(BASE, {
    'Supplier order cost': undefined,
    'Supplier unit cost': undefined,
    'Supplier order factor': -0.6,
    'Supplier price factor': 0.3,
  });
  // The catalogue lists each input after those that it may be worked out from.
  const inputs = LEFT_INPUTS.filter(({ usedBy }) => !usedBy);
  for (const range of [BASE, asFactors]) {
    inputs.forEach(({ key, header: first }, i) => {
      const changed = mmr.WHATIF(range, first, 0.7, 'scale');
      for (const { key: other, header: second } of inputs.slice(i + 1)) {
        if (OTHER_FORM[key] === other) continue;
        const expected = mmr.COST(mmr.WHATIF(changed, second, 0.9, 'scale'));
        expectNear(mmr.GRID(range, first, 0.7, second, 0.9, null, 'scale', 'scale')[1][1], expected);
        expectNear(mmr.GRID(range, second, 0.9, first, 0.7, null, 'scale', 'scale')[1][1], expected);
      }
    });
  }
});

test('a tornado scales each input both ways, widest first', () => {
  const bars = toRecords(mmr.TORNADO(BASE, 0.2));
  expect(bars.map(({ Input }) => Input)).toEqual(expect.arrayContaining(BASE[0].slice(1)));
  for (const { Input, Low, High, Swing } of bars) {
    expectNear(Low, bestCost(byHand(BASE, Input, (old) => old * 0.8)));
    expectNear(High, bestCost(byHand(BASE, Input, (old) => old * 1.2)));
    expectNear(Swing, Math.abs(High - Low));
  }
  expect(bars).toEqual([...bars].sort((a, b) => b.Swing - a.Swing));
});

test('mistakes name the argument and the fix', () => {
  expectError(mmr.SWEEP(BASE, 'Demnd', 1), '#VALUE!', /Demnd.*Demand/);
  expectError(mmr.SWEEP(BASE, 'Demand', 1, 'Totl cost'), '#VALUE!', /Totl cost.*Total cost/);
  expectError(mmr.SWEEP(BASE, 'Demand', 1, null, 'add'), '#VALUE!', /add.*scale/);
  expectError(mmr.SWEEP(BASE, 'Demand', 1, null, null, 'Item 9'), '#VALUE!', /Item 9/);
  expectError(mmr.SWEEP(BASE, 'Demand', [[1], ['x']]), '#VALUE!', /cell 2: "x" is not a number/);
  expectError(mmr.WHATIF(BASE, 'Outsourced share', 40), '#VALUE!', /Did you mean 40%/);
  expectError(mmr.GRID(BASE, 'Defect rate', 0.1, 'Max defect rate', 0.1), '#VALUE!', /same quantity/);
  expectError(mmr.TORNADO(BASE, 10), '#VALUE!', /Did you mean 10%/);
});

test('sizes past the limits are refused by name', () => {
  const values = column(steps(1, 2, 500));
  expectError(
    mmr.GRID(BASE, 'Demand', values, 'Unit cost', values),
    '#VALUE!',
    /251,001 cells; the limit is 250,000/,
  );
  expectError(
    mmr.SWEEP(randomTable(1000, 1), 'Demand', column(steps(1, 2, 20_001))),
    '#VALUE!',
    /20 million/,
  );
});
