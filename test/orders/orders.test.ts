// ORDERS, carried out hour by hour.
import { mmr } from '../support/addin';
import { expectError } from '../support/expect';
import { edited, toRange, toRecords } from '../support/tables';
import { calendarOf, rangeOf, smallPlant, START, stockedPlant, withLosses } from './plants';
import { rolledForward } from './rolling';
import { plainOrders, stepped } from './stepping';

const weekdaysOf = (week) => [0, 1, 2, 3, 4].map((day) => 7 * week + day);
const ordersFor = (plant, weeks = 13, running?) =>
  mmr.ORDERS(rangeOf(plant), START, weeks, calendarOf(plant), running);
const findingOf = (plant, list) =>
  mmr.VIEW(rangeOf(plant), 'Order finding', list, START, calendarOf(plant))[0][0];

test.each([
  ['a quiet machine', { count: 6, load: 0.5 }],
  ['a busy machine', { count: 9, load: 0.85 }],
  ['a peak above capacity', { count: 8, load: 0.65, peak: [6, 9, 1.8] }],
  ['a shutdown', { count: 8, load: 0.65, closed: weekdaysOf(5) }],
  ['families', { count: 12, load: 0.6, families: 3 }],
])('on %s nothing runs short, at less cost than plain netting', (_, options) => {
  const plant = stockedPlant({ seed: 2, ...options });
  const { short, cost } = stepped(plant, ordersFor(plant));
  expect(short).toEqual([]);
  expect(cost).toBeLessThan(stepped(plant, plainOrders(plant)).cost);
});

test.each([false, true])('defects, rework and a bought share are covered (a retailer: %s)', (isShipped) => {
  const plant = withLosses(stockedPlant({ seed: 3, count: 5, load: 0.55, stock: 3 }), isShipped);
  const list = ordersFor(plant);
  const { short, products } = stepped(plant, list);
  expect(short).toEqual([]);
  for (const { Product, Made, Bought } of toRecords(list))
    expect(Bought / (Made + Bought)).toBeCloseTo(products.find(({ name }) => name === Product).share, 12);
  const [, ...rows] = mmr.PROJECTION(rangeOf(plant), list, START, 13, calendarOf(plant));
  rows.forEach(([, ...stocks], i) =>
    stocks.forEach((stock, week) => expect(stock).toBeCloseTo(products[i].stockAt(168 * (week + 1)), 4)),
  );
});

test('neither the order of the rows nor the weeks that are listed change the orders', () => {
  const plant = stockedPlant({ seed: 4, count: 4, load: 0.6, families: 2 });
  const short = ordersFor({ ...plant, products: plant.products.toReversed() }, 3);
  expect(short.length).toBeGreaterThan(3);
  expect(short).toEqual(ordersFor(plant).filter(([, , start], i) => i === 0 || start < START + 21));
});

test('a shutdown just past the last week is built for', () => {
  const plant = { ...smallPlant({ rate: 3 }), closed: [...weekdaysOf(4), ...weekdaysOf(5)] };
  const [product] = stepped(plant, ordersFor(plant, 4), { weeks: 4 }).products;
  expect(product.stockAt(4 * 168)).toBeGreaterThanOrEqual(2 * 168);
});

test('first lots are cut short where full ones would leave another product out of stock', () => {
  // Their economic lots take over 30 hours each, and all three run out on Monday.
  const plant = smallPlant({ onHand: 8 }, { onHand: 12 }, { onHand: 16 });
  expect(stepped(plant, plainOrders(plant)).short).not.toEqual([]);
  expect(stepped(plant, ordersFor(plant)).short).toEqual([]);
});

test('a plant with just the stock for some tight schedule is found to have one', () => {
  const plant = stockedPlant({ seed: 5, count: 8, load: 0.8, stock: 0.3 });
  const { products } = stepped(plant, plainOrders(plant));
  const topped = {
    ...plant,
    products: products.map((one) => ({ ...one, onHand: Math.ceil(one.onHand + one.safety - one.lowest) })),
  };
  expect(stepped(topped, ordersFor(topped)).short).toEqual([]);
});

test('the product with no stock runs first, in one lot, and the finding says what is short', () => {
  const plant = smallPlant({}, { onHand: 0 });
  const list = ordersFor(plant);
  expect(list.slice(1, 3).map(([name]) => name)).toEqual(['P2', 'P1']);
  expect(list[1][2]).toBeCloseTo(START + 6 / 24, 9);
  // Seven hours pass until the first unit.
  expect(findingOf(plant, list)).toBe(
    'P2 is out of stock from the start, by up to 7. Nothing else runs short.',
  );
});

test('a backlog is made up, and running out counts for more than a low safety stock', () => {
  const plant = smallPlant({ onHand: 100, safety: 400 }, { onHand: -50 });
  const list = ordersFor(plant);
  expect(list[1][0]).toBe('P2');
  for (const { stockAt, safety } of stepped(plant, list).products)
    expect(stockAt(168)).toBeGreaterThanOrEqual(safety - 1e-6);
});

test.each([
  [{}, /P3 is out of stock .* The machine has free hours\. Add or move orders, or plan the orders again\.$/],
  [
    {
      'Outsourced share': (_, i) => Number(i === 2),
      'Unit cost': 5,
      'Supplier unit cost': 6,
      'Supplier order cost': 50,
    },
    /P3 is out of stock .* Add an order for what is bought, or plan the orders again\.$/,
  ],
])('a product that is added after planning needs orders, and not hours (%#)', (terms, advice) => {
  const plant = smallPlant({}, {});
  const longer = edited(rangeOf(smallPlant({}, {}, { onHand: 100 })), terms);
  const findingFor = (list) => mmr.VIEW(longer, 'Order finding', list, START)[0][0];
  expect(findingFor(ordersFor(plant))).toMatch(advice);
  expect(findingFor(mmr.ORDERS(longer, START))).toMatch(/orders, nothing runs short/);
});

test('an overloaded machine still gets orders, which fill it', () => {
  const plant = stockedPlant({ seed: 6, count: 3, load: 1.3, stock: 1 });
  const { runs, products } = stepped(plant, ordersFor(plant, 6), { weeks: 6 });
  expect(runs.slice(1).filter(({ start, setup }, i) => start - setup > runs[i].finish + 1e-4)).toEqual([]);
  const missing = (all) => all.reduce((sum, { out }) => sum + out, 0);
  expect(missing(products)).toBeLessThan(
    missing(stepped(plant, plainOrders(plant, 6), { weeks: 6 }).products),
  );
});

test('the product that is running needs no setup, and another needs the changeover from it', () => {
  const plant = smallPlant({ onHand: 0, family: 'A', changeover: 2 }, { family: 'B', changeover: 2 });
  const setups = ['P1', 'P2', undefined].map(
    (running) => stepped(plant, ordersFor(plant, 2, running), { weeks: 2, running }).runs[0].setup,
  );
  expect(setups).toEqual([0, 3, 1]);
});

test('no lot lasts past Max cycle, and a tank of 12.5 is filled', () => {
  const [header, first, second] = rangeOf(smallPlant({}, { weekly: 40, onHand: 9, most: 12.5, rate: 2 }));
  const range = [
    [...header, 'Max cycle (calendar days)'],
    [...first, 5],
    [...second, 0],
  ];
  const lots = toRecords(mmr.ORDERS(range, START, 4));
  const largest = (name) =>
    Math.max(...lots.filter(({ Product }) => Product === name).map(({ Made }) => Made));
  expect([largest('P1'), largest('P2')]).toEqual([5 * 24, 12.5]);
});

test('a product that is all bought is ordered a Lead time before it is needed, whatever the calendar', () => {
  const range = edited(rangeOf(smallPlant({ onHand: 24 * 13, multiple: 50 }, { onHand: 48 })), {
    'Outsourced share': 1,
    'Unit cost': 4,
    'Supplier unit cost': 5,
    'Supplier order cost': 100,
    'Lead time (calendar days)': 10,
  });
  const list = mmr.ORDERS(range, START);
  const [late, onTime] = toRecords(list).filter(
    (order, i, all) => all.findIndex(({ Product }) => Product === order.Product) === i,
  );
  expect(late).toMatchObject({ Product: 'P2', 'Setup starts': START, End: START + 10, Made: 0 });
  // The economic order is the root of 2 × 100 × 168 / 0.5, which is 259.
  expect(onTime).toMatchObject({
    Product: 'P1',
    'Setup starts': START + 3,
    End: START + 13,
    Made: 0,
    Bought: 300,
  });
  expect(mmr.VIEW(range, 'Order finding', list, START)[0][0]).toBe(
    'P2 is out of stock from Wed 6 Jan 00:00, by up to 192. Nothing else runs short. Ask the supplier to deliver sooner.',
  );
});

test.each([
  ['setups', { 'Machine cost (per hour)': undefined, 'Setup cost': 0, 'Setup time (hours)': 0 }],
  ['holding', { 'Holding cost (per week)': (cost, i) => i * cost }],
])('free %s give a list of sensible length', (_, changes) => {
  const range = edited(rangeOf(smallPlant({}, {})), changes);
  const list = mmr.ORDERS(range, START, 3);
  expect(list.length).toBeLessThan(100);
  expect(mmr.VIEW(range, 'Order finding', list, [[START, 3]])[0][0]).toMatch(/, nothing runs short/);
});

test('planned again each fortnight, steady demand never runs short and costs about what the wheel does', () => {
  const { short, overWheel } = rolledForward(
    mmr,
    stockedPlant({ seed: 1, count: 4, load: 0.7, limits: false, forecastWeeks: 0 }),
    26,
  );
  expect(short).toEqual([]);
  expect(Math.abs(overWheel)).toBeLessThan(0.08);
});

test('ample stock needs no order', () => {
  const plant = smallPlant({ onHand: 1e6 });
  expect(ordersFor(plant)).toEqual([
    ['Product', 'Description', 'Setup starts', 'Run starts', 'End', 'Made', 'Bought'],
  ]);
});

describe('what cannot be planned', () => {
  const RANGE = rangeOf(smallPlant({}));
  test.each([
    [{ 'Stock on hand': undefined }, '#VALUE!', /no Stock on hand.*Add/],
    [{ 'Stock on hand': 'some' }, '#VALUE!', /P1, Stock on hand.*some/],
    [{ 'Lot multiple': 'a pallet' }, '#VALUE!', /P1, Lot multiple.*a pallet/],
    [
      { 'Lot multiple': 40, 'Min lot': 50, 'Max lot': 70 },
      '#N/A',
      /P1, Max lot: it is 70.* is 80\. Raise it/,
    ],
    [{ 'Min lot': 240, 'Max cycle (weeks)': 1 }, '#N/A', /P1, Max cycle.*lasts 10.00 calendar days/],
    [{ 'Max lot': 0.01 }, '#VALUE!', /orders; the limit is 35,000.*P1 has most/],
  ])('%j', (changes, code, message) => expectError(mmr.ORDERS(edited(RANGE, changes), START), code, message));

  test.each([
    [['soon'], /Start: "soon" is not a date.*2027-01-04/],
    [['01/02/2027'], /could be two/],
    [['2027-02-30'], /not a date/],
    [['2027-01-04T06:00Z'], /not a date/],
    [[13], /Start: "13" is not a date/],
    [[0], /Start: it is blank/],
    [[START, 53], /Weeks: 53.*1 to 52/],
    [[START, 1.5], /Weeks: 1.5/],
    [[START, 1, null, 'P11'], /Running: there is no product "P11". Did you mean P1/],
  ])('%j', (given, message) => expectError(mmr.ORDERS(RANGE, ...given), '#VALUE!', message));

  test('a table with no period, or no hours', () => {
    const record = {
      Product: 'A',
      'Production rate': 900,
      'Setup cost': 5,
      'Holding cost': 1,
      'Stock on hand': 9,
    };
    expectError(
      mmr.ORDERS(toRange([{ ...record, Demand: 100, 'Hours per year': 2000 }]), START),
      '#VALUE!',
      /names no period/,
    );
    expectError(
      mmr.ORDERS(toRange([{ ...record, 'Demand (per year)': 100 }]), START),
      '#VALUE!',
      /no Hours per year.*Add/,
    );
  });
});
