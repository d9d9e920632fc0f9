// Several tables give what the one table that they stand for gives.
import * as library from '../../src';
import { changeoverTime } from '../../src/products/changeovers';
import { readCells, readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { mmr } from '../support/addin';
import { expectSame, figuresOf, followed, messages, plant, PLANT, set, type Rows } from './tables';
const ITEMS = [
  ['Item no.', 'Description', 'Unit cost'],
  ['007', 'Lid', 20],
  ['B-2', 'Tub', 12],
  ['C', 'Tray', 35],
];
const ROUTING = [
  ['Item no.', 'Production rate (per year)', 'Setup cost', 'Holding cost (per year)'],
  [' c ', 96000, 500, 7],
  ['Other', 1, 1, 1],
  [7, 120000, 400, 4],
  ['b-2', 150000, 600, 2.4],
];
const DEMAND = [
  ['Artikel', 'Demand (per year)'],
  ['7', 12000],
  ['B-2', 24000],
  ['C', 6000],
];
const KEYS = [
  ['Product', 'Item no.'],
  ['Product', 'Artikel'],
];

/** Two lines a month for each product, on the 3rd and the 20th. */
const linesWith = (written: (month: number, day: number) => unknown) => [
  ['Order', 'Ship date', 'Item no.', 'Qty'],
  ...[...Array(24).keys()].flatMap((i) =>
    DEMAND.slice(1).map(([item, units], j) => [
      `SO-${i}-${j}`,
      written(1 + (i >> 1), i % 2 ? 20 : 3),
      item,
      Number(units) / 24,
    ]),
  ),
];
const LINES = linesWith((month, day) => `${day}/${month}/2026`);
const OF_LINES = [
  ['Demand date', 'Ship date'],
  ['Demand', 'Qty'],
];

const read = (tables: Rows[], mapping?: Rows, machine?: string) =>
  readCells(tables[0], { more: tables.slice(1), mapping, machine });
const said = (reading, severity) =>
  reading.findings.filter((one) => one.severity === severity).map(({ message }) => message);

function expectPlant(tables: Rows[], mapping?: Rows, machine?: string) {
  const reading = read(tables, mapping, machine);
  expect(said(reading, 'Error')).toEqual([]);
  const { demandDeviation = [0, 0, 0], ...figures } = figuresOf(reading.table);
  expect([figures, demandDeviation]).toEqual([figuresOf(readTable(PLANT)), [0, 0, 0]]);
  return reading;
}

test('keys match whatever their case, outer spaces and leading zeros, and the first table says which products there are', () => {
  const { table, findings } = expectPlant([ITEMS, ROUTING, DEMAND], KEYS);
  expect([table.names, table.descriptions]).toEqual([
    ['007', 'B-2', 'C'],
    ['Lid', 'Tub', 'Tray'],
  ]);
  expect(findings.filter(({ severity }) => severity !== 'Note')).toEqual([]);
  expect(mmr.COST(mmr.READTABLE(ITEMS, KEYS, null, ROUTING, null, DEMAND))).toBe(mmr.COST(PLANT));
  expect(library.solve(library.readTable(ITEMS, { mapping: KEYS, more: [ROUTING, DEMAND] })).cost).toBe(
    mmr.COST(PLANT),
  );
});

test('a key with an unknown header is asked for', () => {
  expectPlant([ITEMS, ROUTING, DEMAND], followed(ITEMS, [0], [], [ROUTING, DEMAND]));
});

test("a finding points at the user's own cell", () => {
  const { findings } = read(
    [ITEMS, set('Setup cost', (cost, i) => (i === 2 ? 'tbd' : cost), ROUTING), DEMAND],
    KEYS,
  );
  expect(findings[0]).toMatchObject({
    product: '007',
    column: 'Setup cost',
    cell: { table: 1, row: 3, column: 2 },
  });
});

test('a product that a table lacks is named, and stops only what would be wrong', () => {
  expect(said(read([ITEMS, ROUTING.slice(0, 4), DEMAND], KEYS), 'Error')[0]).toMatch(
    /^Table 2 has no row for "B-2"/,
  );
  const stock = [
    ['Item no.', 'Stock on hand'],
    ['C', 50],
  ];
  const reading = read([ITEMS, ROUTING, DEMAND, stock], KEYS);
  expect([...reading.table.columns.stockOnHand]).toEqual([0, 0, 50]);
  expect(said(reading, 'Warning')).toEqual([expect.stringMatching(/^Table 4 has no row for "007", "B-2"/)]);
});

test('a product may have a row for each machine, and no others', () => {
  const twice = [...ROUTING, [7, 5, 5, 5]];
  expect(said(read([ITEMS, twice, DEMAND], KEYS), 'Error')[0]).toMatch(/^Table 2, row 6 lists "7" again/);
  const steps = set('Station', (_, i) => (i < 4 ? 'Press' : 'Oven'), twice);
  const mapping = followed(ITEMS, [0], KEYS, [steps, DEMAND]);
  expect(said(expectPlant([ITEMS, steps, DEMAND], mapping, 'Press'), 'Warning').join()).toMatch(
    /whole demand/,
  );
  expect(read([ITEMS, steps, DEMAND], mapping, 'Oven').table.names).toEqual(['007']);
});

describe('order lines', () => {
  test.each<[string, (month: number, day: number) => unknown]>([
    ['day first', (month, day) => `${day}.${month}.26`],
    ['month first', (month, day) => `${month}/${day}/2026 4:30 PM`],
    ['ISO', (month, day) => new Date(Date.UTC(2026, month - 1, day, 9)).toJSON()],
    ['numbers', (month, day) => Date.UTC(2026, month - 1, day, 9) / 86_400_000 + 25569],
  ])('are summed by month: %s', (_, written) => {
    const reading = expectPlant([ITEMS, ROUTING, linesWith(written)], OF_LINES);
    expect([said(reading, 'Warning'), said(reading, 'Note').join()]).toEqual([
      [],
      expect.stringContaining('12 months, Jan to Dec 2026'),
    ]);
  });

  test('may be the first table, or the only one', () => {
    expectPlant([LINES, ITEMS, ROUTING], OF_LINES);
    const figures = { 'Production rate (per year)': 1, 'Setup cost': 2, 'Holding cost (per year)': 3 };
    const whole = Object.entries(figures).reduce(
      (rows, [header, column]) => set(header, (_, i) => ROUTING[[3, 4, 1][i % 3]][column], rows),
      set('Unit cost', (_, i) => ITEMS[1 + (i % 3)][2], LINES),
    );
    expectPlant([whole], OF_LINES);
    expectPlant([whole], followed(whole, [0], [['Demand (per year)', 'Qty']]));
    expect(said(read([set('Unit cost', (_, i) => i + 1, whole)], OF_LINES), 'Error')).toEqual([
      expect.stringMatching(/"Unit cost" differs among/),
    ]);
  });

  test('the fixes lead from bare tables to the plan', () => {
    expectPlant([ITEMS, ROUTING, LINES], followed(ITEMS, [0, 0], [], [ROUTING, LINES]));
  });

  test('dates that could be either way round are asked about', () => {
    const lines = linesWith((month, day) => `${month}/${day > 3 ? 12 : 3}/2026`);
    expectPlant([ITEMS, ROUTING, lines], followed(ITEMS, [1], OF_LINES, [ROUTING, lines]));
  });

  test('a period with no line is 0, and a header may state another period', () => {
    const few = [LINES[0], ['', '2026-01-05', 'C', 70], ['', '2026-01-25', 'C', 20], ['Total', '', '', 90]];
    const { table } = read(
      [ITEMS, ROUTING, few],
      [
        ['Demand date', 'Ship date'],
        ['Demand (per week)', 'Qty'],
      ],
    );
    expect([table.names, table.forecast.units.map(([units]) => units), table.columns.demand[0]]).toEqual([
      ['C'],
      [70, 0, 20],
      30 * 52,
    ]);
  });

  test.each<[unknown[], string, RegExp]>([
    [['SO', '31/2/2026', 'C', 5], 'Error', /^Table 3, row 74, Ship date: "31\/2\/2026" is no date/],
    [['SO', '3/2/2026', 'C', 'some'], 'Error', /^Table 3, row 74, Qty: "some" is not a number/],
    [['SO', '3/2/2026', '', 5], 'Error', /row 74, Item no.: it names no product/],
    [['SO', '3/2/2062', 'C', 5], 'Error', /^Table 3, row 74 is dated 3 Feb 2062, far from the other lines/],
    [['SO', '3/2/2025', 'C', 5], 'Warning', /No order line is dated Mar to Dec 2025/],
  ])('the line %j gets a message', (line, severity, message) => {
    expect(said(read([ITEMS, ROUTING, [...LINES, line]], OF_LINES), severity)[0]).toMatch(message);
  });

  test('a code that differs among them is not dropped in silence', () => {
    const withColumn = (header, texts) =>
      read([ITEMS, ROUTING, set(header, (_, i) => texts[Number(i === 40)], LINES)], OF_LINES);
    expect(said(withColumn('Status', ['Shipped', 'Cancelled']), 'Warning')).toEqual([
      expect.stringMatching(/"Status" is not read. It holds Shipped, Cancelled/),
    ]);
    expect(said(withColumn('UoM', ['PC', 'Box']), 'Error')).toEqual([
      expect.stringMatching(/"UoM" shows figures in other units/),
    ]);
  });

  test('more than the limit are refused', () => {
    const many = [LINES[0], ...Array(100_100).fill(LINES[1])];
    expect(said(read([ITEMS, ROUTING, many], OF_LINES), 'Error')).toEqual([
      expect.stringMatching(/more than 100,000 rows/),
    ]);
  });
});

describe('changeovers from another table', () => {
  const PRODUCTS = plant({
    Family: ['White', 'Black', 'white'],
    'Hours per year': 1000,
    'Machine cost (per hour)': 90,
  });
  const MATRIX = [
    ['From \\ To', 'Black', 'White'],
    ['White', 30, ''],
    ['Black', '', 120],
  ];
  const LIST = [
    ['From', 'To', 'Minutes'],
    ['White', 'Black', 30],
    ['BLACK', 'White', 120],
  ];
  const OF_LIST = [
    ['Changeover from', 'From'],
    ['Changeover to', 'To'],
    ['Changeover between', 'Minutes'],
  ];
  const minutes = ({ table }) =>
    ['White', 'Black'].map((family) =>
      [0, 1, 2].map((product) => Math.round(60_000 * changeoverTime(table, family, product))),
    );
  const RIGHT = [
    [0, 30, 0],
    [120, 0, 120],
  ];

  test.each([
    [MATRIX, [0, 0]],
    [LIST, [0, 0, 0]],
  ])('are found by following the fixes (%#)', (table, choices) => {
    const reading = read([PRODUCTS, table], followed(PRODUCTS, choices, [], [table]));
    expect([minutes(reading), said(reading, 'Warning')]).toEqual([RIGHT, []]);
    expect(readTable(tableCells(reading.table))).toEqual(reading.table);
  });

  test('a pair that a list lacks takes Family changeover, or is named', () => {
    expect(said(read([PRODUCTS, LIST.slice(0, 2)], OF_LIST), 'Error')).toEqual([
      expect.stringMatching(/no changeover time from "Black" to "White"/),
    ]);
    expect(
      minutes(read([plant({ 'Family changeover (hours)': 2 }, PRODUCTS), LIST.slice(0, 2)], OF_LIST)),
    ).toEqual(RIGHT);
  });

  test('a pair is not free in silence for a product that is bought today, and could be made', () => {
    const blackBought = plant(
      { 'Outsourced share': PRODUCTS.slice(1).map((row) => Number(row.includes('Black'))) },
      PRODUCTS,
    );
    const lacking = [LIST[0], LIST[2]];
    expect(said(read([blackBought, lacking], OF_LIST), 'Error')).toEqual([]);
    expect(
      said(read([blackBought, LIST.with(1, ['White', 'Black', ''])], OF_LIST), 'Warning'),
    ).toContainEqual(expect.stringMatching(/blank or 0 from "White to Black"/));
  });

  test.each<[Rows, string, RegExp]>([
    [LIST.with(1, ['White', 'Black', -30]), 'Error', /^B, Changeover after White: .* is negative/],
    [LIST.with(1, ['White', 'Black', '']), 'Error', /no changeover time from "White" to "Black"/],
    [LIST.with(1, ['White', 'Black', 0]), 'Warning', /blank or 0 from "White to Black"/],
    [[...LIST, ['White', 'Black', 40]], 'Error', /row 4 gives the changeover from "White" to "Black" again/],
    [[...LIST, ['Blue', 'Black', 40]], 'Warning', /from "Blue", but no product is of that family/],
  ])('a fault is named (%#)', (list, severity, message) => {
    expect(said(read([PRODUCTS, list], OF_LIST), severity)[0]).toMatch(message);
  });
});

describe('a grouped export', () => {
  const [HEADERS, A, B, C] = PLANT;
  const heading = (name, ...rows) => [
    `${name} (${rows.length})`,
    rows.reduce((sum, row) => sum + row[1], 0),
    '',
    '',
    '',
    '',
  ];

  test('is read without its headings, which name a column of their own', () => {
    const cells = [HEADERS, heading('Lids', A, B), A, B, heading('Trays', C), C];
    expectSame(cells, PLANT);
    expect(messages(cells, 'Warning')).toEqual([
      expect.stringMatching(/"Group" is not read. It holds Lids, Trays/),
    ]);
    expect(readTable(cells, { mapping: [['Machine', 'Group']], machine: 'Lids' }).names).toEqual(['A', 'B']);
  });

  test('may be nested', () =>
    expectSame(
      [HEADERS, heading('All', A, B, C), heading('Lids', A, B), A, B, heading('Trays', C), C],
      PLANT,
    ));

  test('is not taken for products whose names end in a number', () => {
    expect(
      readTable(plant({ Product: ['Bolt (1)', 'Bolt (2)', 'Nut'], 'Demand (per year)': 6000 })).names,
    ).toHaveLength(3);
  });
});
