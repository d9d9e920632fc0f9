// Customer orders, products that are made to order, and a choice of machines.
import { setAside, tableForOrders } from '../../src/products/aside';
import { datedPeriods, forecastUnits } from '../../src/products/forecast';
import { readCells, readPlant, readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { mmr } from '../support/addin';
import { expectError } from '../support/expect';
import { figuresOf, followed, messages, plant, PLANT, rename, set } from './tables';

/** Excel's number for Monday 4 January 2027. */
const MONDAY = 46391;
const BOOK = [
  ['Order', 'Item', 'Due date', 'Qty'],
  ['SO1', 'C', '2027-01-06', 900],
  ['SO2', 'a', MONDAY + 10, 50],
  ['SO3', 'C', '6 Jan 2027 14:00', 100],
  ['SO4', 'C', '', 7],
  ['Total', '', '', 1057],
];
const OF_BOOK = [
  ['Customer due', 'Due date'],
  ['Customer order', 'Qty'],
];
const ORDERS = [
  ['A', 50, MONDAY + 10],
  ['C', 7, undefined],
  ['C', 1000, MONDAY + 2],
];
const ordersOf = ({ names, customerOrders }) =>
  customerOrders
    .map(({ product, units, due }) => [names[product], units, due])
    .sort((a, b) => a[0].localeCompare(b[0]));
const withBook = (cells, mapping = OF_BOOK) => readTable(cells, { mapping, more: [BOOK] });

describe('customer orders', () => {
  test('are added up by product and date, and survive READTABLE and a what-if', () => {
    const clean = mmr.READTABLE(PLANT, OF_BOOK, null, null, null, null, null, null, null, BOOK);
    expect(ordersOf(readTable(mmr.WHATIF(clean, 'Demand', 2, 'scale')) as any)).toEqual(ORDERS);
    expect(mmr.COST(clean)).toBe(mmr.COST(PLANT));
  });

  test('are found by following the fixes, also from a mapping as sales', () => {
    const asSales = [
      ['Demand date', 'Due date'],
      ['Demand', 'Qty'],
    ];
    const dated = BOOK.slice(0, 4);
    for (const mapping of [[], asSales]) expect(followed(PLANT, [0, 0], mapping, [dated])).toEqual(OF_BOOK);
  });

  test('in another unit than Demand are refused', () => {
    const inKilos = rename({ 'Demand (per year)': 'Demand (kg per year)' }, PLANT);
    const book = rename({ Qty: 'Qty (tonnes)' }, BOOK);
    expect(() =>
      readTable(inKilos, { mapping: OF_BOOK.with(1, ['Customer order', 'Qty (tonnes)']), more: [book] }),
    ).toThrow(/counts in another unit/);
  });

  test('may be columns of the one table, but an order number is no quantity', () => {
    const own = plant({ 'Customer order': [50, '', 7], 'Customer due': [MONDAY + 10, '', ''] });
    expect(ordersOf(readTable(own) as any)).toEqual(ORDERS.slice(0, 2));
    const numbered = [
      ['Customer order', 'Item', 'Qty'],
      ...['A', 'B', 'C'].map((item, i) => [4500 + i, item, 5]),
    ];
    expect(readTable(PLANT, { more: [numbered] }).customerOrders).toBeUndefined();
  });
});

describe('a product with no forecast', () => {
  const cells = plant({
    'Demand (per year)': [0, 24000, 0],
    'Stock on hand': [5, 6, 7],
    'Jan 2027': [0, 2000, 0],
    'Feb 2027': [0, 1000, 0],
    'Mar 2027': [0, 3000, 0],
  });

  test('is left out of the cycle, and is in the table for orders', () => {
    const table = withBook(cells);
    for (const one of [table, readTable(tableCells(table))]) {
      const whole = tableForOrders(one);
      expect([one.names, whole.names, ordersOf(whole as any)]).toEqual([['B'], ['B', 'A', 'C'], ORDERS]);
      expect(figuresOf(whole)).toMatchObject({ demand: [24000, 0, 0], stockOnHand: [6, 5, 7] });
      expect([0, 1].map((product) => forecastUnits(whole, 1, product))).toEqual([1000, 0]);
      expect(setAside(whole)).toEqual(one);
    }
  });

  test('counts with a backlog alone, and a fault in it stops only the orders', () => {
    const owed = set('Stock on hand', (units, i) => (i ? units : -40), cells);
    expect(tableForOrders(readTable(owed)).names).toEqual(['B', 'A']);
    const { names, unread } = readTable(set('Setup cost', (cost, i) => (i ? cost : 'tbd'), owed));
    expect([names, unread.stockOnHand]).toEqual([['B'], expect.stringMatching(/^A, Setup cost: "tbd"/)]);
  });

  test('may be every product', () => {
    const none = plant({
      'Demand (per year)': undefined,
      'Production rate': undefined,
      'Production rate (per year)': 9000,
    });
    const clean = mmr.READTABLE(none, OF_BOOK, null, BOOK);
    expect(ordersOf(readPlant(clean).forOrders().get('').table as any)).toEqual(ORDERS);
    expect(mmr.CHECK(clean).join()).not.toMatch(/Utilization/);
    for (const name of ['COST', 'WHEEL', 'BESTMIX', 'TORNADO', 'RISK'])
      expectError(mmr[name](clean), '#N/A', /only orders to plan/);
  });
});

describe('Preference', () => {
  const ITEMS = plant({ 'Production rate': undefined, 'Stock on hand': [1, 2, 3] });
  const ROUTING = [
    ['Product', 'Machine', 'Preference', 'Production rate'],
    ['A', 'L2', 20, 90000],
    ['A', 'L1', 10, 120000],
    ['B', 'L1', '', 150000],
    ['B', 'L3', 2, 50000],
    ['C', 'L2', 1, 96000],
  ];
  const clean = tableCells(readPlant(ITEMS, { more: [ROUTING, BOOK], mapping: OF_BOOK }).readAll().table);

  test('puts each product on its first machine, and orders may use any', () => {
    const { machines, read, forOrders } = readPlant(clean);
    expect(machines.map((machine) => [machine, read(machine).table.names])).toEqual([
      ['L1', ['A', 'B']],
      ['L2', ['C']],
    ]);
    const tables = [...forOrders()].map(([machine, { table }]) => [
      machine,
      figuresOf(table),
      ordersOf(table as any),
    ]);
    expect(tables.slice(1)).toMatchObject([
      [
        'L2',
        { demand: [6000, 12000], stockOnHand: [3, 1], productionRate: [96000, 90000], preference: [1, 2] },
        ORDERS,
      ],
      ['L3', { demand: [24000], preference: [2] }, []],
    ]);
  });

  test("a product's figures may stand on one row alone, but may not differ", () => {
    const demandOnL3 = (units) => set('Demand (per year)', (own, i) => (i === 4 ? units : own), clean);
    expect([...readPlant(demandOnL3('')).forOrders().get('L3').table.columns.demand]).toEqual([24000]);
    expect(messages(demandOnL3(5), 'Error')[0]).toMatch(/^B, Demand: its rows for "L1", "L3" differ/);
  });

  test("is not lost in silence to the item list's own machine", () => {
    const [cells, more] = [plant({ Machine: ['L1', 'L1', 'L2'] }, ITEMS), [ROUTING]];
    expect(readPlant(cells, { more }).readAll().findings[0].message).toMatch(
      /^Table 2 has 2 rows .* To have a choice/,
    );
    const mapping = [
      ['Table', 1],
      ['Ignore', 'Machine'],
    ];
    expect([...readPlant(cells, { more, mapping }).forOrders().keys()].sort()).toEqual(['L1', 'L2', 'L3']);
  });

  test('is named where it is missing', () => {
    const { findings } = readCells(ITEMS, {
      more: [ROUTING],
      mapping: [['Ignore', 'Preference']],
      machine: 'L1',
    });
    expect(findings[0]).toMatchObject({
      severity: 'Warning',
      message: expect.stringMatching(/"A", "B".*Preference/),
    });
  });
});

test('a week with no year is that week of the year that is planned', () => {
  const { forecast } = readTable(plant({ 'Wk 2': 230, 'Wk 3': 230, 'Wk 4': 230 }));
  const third = datedPeriods(forecast, MONDAY, MONDAY + 30).filter(({ period }) => period === 1);
  expect(third).toContainEqual({ period: 1, from: MONDAY + 14, to: MONDAY + 21 });
});
