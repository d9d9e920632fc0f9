// What comes before cost: who goes short, runs that a line would make, and the hours that end a shortage.
import { orders, readTable } from '../../src';
import { scoreOf } from '../../src/analysis/orders/objective';
import { reviewOf } from '../../src/results/orders/views';
import { mmr } from '../support/addin';
import { edited, toRange, toRecords } from '../support/tables';
import { calendarOf, plantedLine, rangeOf, smallPlant, START, stockedPlant } from './plants';
import { plainOrders, stepped } from './stepping';

const weekdaysOf = (week) => [0, 1, 2, 3, 4].map((day) => 7 * week + day);
const ordersFor = (plant, range = rangeOf(plant)) => mmr.ORDERS(range, START, 13, calendarOf(plant));
const planFor = (range, calendar) => orders(readTable(range), { start: START, calendar });

test('any list is priced as stepping through it does', () => {
  const plant = stockedPlant({ seed: 5, count: 5, load: 0.8, stock: 0.3, families: 2 });
  const [, ...rows] = plainOrders(plant);
  const list = [['Product', 'Description', 'Setup starts', 'Run starts', 'End', 'Made', 'Bought'], ...rows];
  const { cost, products } = stepped(plant, list);
  const score = scoreOf(
    reviewOf([readTable(rangeOf(plant))], { start: START, calendar: calendarOf(plant) }, list),
  );
  const least = Math.min(...products.map(({ holding }) => holding));
  const weighed = (level) => products.reduce((sum, one) => sum + one[level] * one.holding, 0);
  expect(weighed('out') / least).toBeGreaterThan(1);
  expect([score.outOfStock / weighed('out'), score.underSafety / weighed('low'), score.cost / cost]).toEqual(
    Array(3).fill(expect.closeTo(1, 1.5)),
  );
});

test('the product that is worth less goes short, in whatever unit, unless Shortage cost says otherwise', () => {
  const shareOfFirst = (unit, more = [{}, {}]) => {
    const plant = smallPlant(
      {
        weekly: 480 * unit,
        rate: 10 * unit,
        holding: 0.25 / unit,
        onHand: 480 * unit,
        multiple: unit,
        more: more[0],
      },
      { weekly: 480, onHand: 480, more: more[1] },
    );
    const [first, second] = stepped(plant, ordersFor(plant)).products.map(({ out, weekly }) => out / weekly);
    return first / (first + second);
  };
  expect(shareOfFirst(1000)).toBeGreaterThan(0.7);
  expect(
    shareOfFirst(
      1,
      [9, 1].map((cost) => ({ 'Shortage cost (per week)': cost })),
    ),
  ).toBeLessThan(0.3);
});

test('a dip into safety stock brings no tiny run', () => {
  const plant = smallPlant(...[1, 2, 3].map(() => ({ safety: 150, onHand: 152 })));
  // The economic lot is over the root of 2 × 180 × 168 / 0.5, which is 347.
  expect(Math.min(...toRecords(ordersFor(plant)).map(({ Made }) => Made))).toBeGreaterThan(347 / 4);
});

test('no run is left half made over a shutdown, and Check marks one that is', () => {
  const plant = { ...smallPlant({ rate: 6, onHand: 150 }, { rate: 6, onHand: 300 }), closed: weekdaysOf(2) };
  const { short, runs } = stepped(plant, ordersFor(plant));
  expect(short).toEqual([]);
  expect(runs.filter(({ start, setup, finish }) => start - setup < 159.9 && finish > 160.1)).toEqual([]);
  const list = toRange([{ Product: 'P1', 'Setup starts': START + 11.5, Made: 100 }]);
  expect(mmr.VIEW(rangeOf(plant), 'Order details', list, START, calendarOf(plant))[1][4]).toMatch(
    /Left half made over the closure.*Closed Mon 18 Jan to Fri 22 Jan$/,
  );
});

test('a planted wheel of 30 products with a changeover between each pair is found', () => {
  const plant = plantedLine(1, 30, 0.9);
  expect(stepped(plant, ordersFor(plant)).short).toEqual([]);
});

describe('more hours', () => {
  test.each([
    [
      'a shutdown',
      { ...smallPlant({ rate: 14 }, { rate: 14 }), closed: [2, 3, 4, ...weekdaysOf(1), ...weekdaysOf(2)] },
    ],
    ['an overload', smallPlant({ weekly: 450, onHand: 500 }, { weekly: 450, onHand: 700 })],
  ])('the rows that are named end %s', (_, plant) => {
    const { finding, overtime, hoursToCover } = planFor(rangeOf(plant), calendarOf(plant));
    expect(finding).toMatch(
      new RegExp(
        `No plan avoids a shortage: by .* With ${hoursToCover} more hours, nothing runs out\\. Add to`,
      ),
    );
    const [header, ...rows] = calendarOf(plant);
    const added = overtime.map(({ day, from, hours }) => [day, from, hours, 'Overtime']);
    expect(planFor(rangeOf(plant), [[...header, 'Kind'], ...rows, ...added]).shortages).toEqual([]);
  });

  test('a machine that never stops is told so', () => {
    const range = edited(rangeOf(smallPlant({ weekly: 2000, onHand: 3000 })), { 'Hours per year': 52 * 168 });
    const { finding, overtime } = planFor(range, [
      ['Day', 'From', 'Hours'],
      ['Mon-Sun', '00:00', 24],
    ]);
    expect([finding, overtime]).toEqual([expect.stringMatching(/never stops/), []]);
  });

  test('with no Hours per year, a Saturday shift adds output, and no demand', () => {
    const record = {
      Product: 'A',
      'Demand (per day)': 110,
      'Production rate (per day)': 100,
      'Setup cost': 5,
    };
    const range = toRange([{ ...record, 'Holding cost (per day)': 0.01, 'Stock on hand': 300 }]);
    const week = [
      ['Day', 'From', 'Hours'],
      ['Mon-Fri', '06:00', 8],
    ];
    expect(planFor(range, week).shortages).toHaveLength(1);
    const { shortages, finding } = planFor(range, [...week, ['Saturday', '06:00', 8]]);
    expect([shortages, finding]).toEqual([[], expect.stringMatching(/taken to be for 40.00 hours a week/)]);
  });
});

describe('customer orders', () => {
  const stockWith = (product, ...book) => {
    const more = [[['Product', 'Customer order', 'Customer due'], ...book.map((line) => ['P1', ...line])]];
    const table = readTable(rangeOf(smallPlant(product, { onHand: 1e4 })), { more });
    return orders(table, { start: START, weeks: 3, calendar: calendarOf({ closed: [] }) });
  };

  test('they use up the forecast of their week, and what is overdue uses up nothing', () => {
    const { stocks } = stockWith({ onHand: 5000 }, [100, START + 2], [300, START + 8], [50, START - 1]);
    expect(stocks[0].weekEnds).toEqual(
      [5000 - 50 - 168, 5000 - 518, 5000 - 686].map((units) => expect.closeTo(units, 3)),
    );
  });

  test('a product with no forecast is made to order, by the end of the day', () => {
    const { orders: list, shortages } = stockWith({ weekly: 0, onHand: 20 }, [120, START + 9]);
    expect(shortages).toEqual([]);
    expect(list).toMatchObject([{ product: 'P1', made: 100, end: '2027-01-13 22:00' }]);
  });
});
