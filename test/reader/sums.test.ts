// Stock by lot, filters, tables of their own, and the readings that used to go wrong in silence.
import { withFixRow } from '../../src/reader/mapping/mapping';
import { readCells } from '../../src/reader/read';
import { checkTable } from '../../src/results/reading/check';
import { draftOf, expectSame, figuresOf, followed, messages, plant, PLANT, rename } from './tables';

const rowsOf = (text: string) => text.split('|').map((row) => row.split(';'));
const read = (more: string[], mapping: any = '', first = PLANT) =>
  readCells(first, {
    more: more.map(rowsOf),
    mapping: typeof mapping === 'string' ? rowsOf(mapping) : mapping,
  });
const said = ({ findings }, severity = 'Warning') =>
  findings.filter((one) => one.severity === severity).map(({ message }) => message);
const stockOf = (reading) =>
  [said(reading, 'Error'), figuresOf(reading.table).stockOnHand][Number(!!reading.table)];
const NO_DEMAND = plant({
  'Demand (per year)': undefined,
  'Production rate': undefined,
  'Holding cost': undefined,
  'Production rate (per year)': 1e6,
  'Holding cost (per year)': 3,
});

describe('stock', () => {
  test.each([
    ['by lot, with a total', 'Item;Lot;On hand|A;Lot1;5|B;Lot2;7|A;Lot3;1.5|C;Lot4;2|Total;;15.5', ''],
    ['from a pivot table', 'Item;Bin;On hand|A;Bin1;5|;Bin2;1.5|A Total;;6.5|B;Bin3;7|C;Bin4;2', ''],
    [
      'under a longer name',
      'Product;Lot;On hand|[A] Lid;Lot1;5|Lids : A;Lot2;1.5|[B] Tub;Lot3;7|C;Lot4;2',
      '',
    ],
    [
      'by arithmetic',
      'Item;Lot;Qty;Held|A;Lot1;6;1|A;Lot2;1.5;|B;Lot3;7;0|C;Lot4;3;1',
      'Stock on hand;[Qty] - [Held]',
    ],
    [
      'with its own decimal mark',
      'Item;Lot;On hand|A;Lot1;5,000|A;Lot2;1,500|B;Lot3;7,000|C;Lot4;2,000',
      'Table;2|Decimal mark;comma',
    ],
    [
      'through filters',
      'Item;Lot;Q;On hand|A;Lot1;ok;5|A;Lot2;;1.5|A;Lot3;QA;9|B;Lot4;OK;7|C;Lot5;;2',
      'Keep rows;[Q] = OK|Keep rows;[Q] =',
    ],
  ])('is summed %s', (_, table, mapping) => {
    const reading = read([table], mapping);
    expect([stockOf(reading), said(reading)]).toEqual([[6.5, 7, 2], []]);
  });

  test('in another unit is converted by the fix', () => {
    const [first, table] = [
      rename({ 'Demand (per year)': 'Demand (kg per year)' }, PLANT),
      'Item;Lot;On hand (t)|A;One;5|A;Two;1',
    ];
    expect(stockOf(read([table], followed(first, [0], [], [rowsOf(table)]), first))).toEqual([6000, 0, 0]);
  });

  test('a storage location is not guessed to be a holding cost', async () => {
    const first = plant({ 'Holding cost': undefined });
    const draft = await draftOf(first, [
      [
        ['Item', 'Storage location', 'On hand'],
        ['A', 1, 5],
        ['A', 1, 6],
      ],
    ]);
    expect(draft.find(([, from]) => from === 'Storage location')[0]).toBe('');
  });

  test('a filter takes 0 for a blank, as a function must', () => {
    const more = [
      [
        ['Item', 'Held', 'On hand'],
        ['A', 0, 5],
        ['A', 1, 9],
        ['B', '0', 7],
        ['C', null, 2],
      ],
    ];
    expect(stockOf(readCells(PLANT, { more, mapping: rowsOf('Keep rows;[Held] = 0') }))).toEqual([5, 7, 2]);
  });

  test('a subtotal with no label is not counted twice', () => {
    const reading = read(['Item;Lot;On hand|A;Lot1;5|A;Lot2;1.5|A;;6.5|B;Lot3;7|C;Lot4;2']);
    expect([stockOf(reading), said(reading)]).toEqual([
      [6.5, 7, 2],
      [expect.stringMatching(/row 4 was taken for a subtotal/)],
    ]);
  });

  test('is not summed over the machines or suppliers that repeat it', () => {
    expect(stockOf(read(['Item;Lead time;On hand|A;0.1;5|A;0.2;5']))).toEqual([
      expect.stringMatching(/lists "A" again/),
    ]);
  });

  test('a status that nothing filters is listed, and its fix is for that table alone', () => {
    const [first, table] = [
      plant({ Status: 'Blocked' }),
      'Item;Status;On hand|A;Free;5|A;Blocked;9|B;Free;7|C;Free;2',
    ];
    const { filter, fixes } = read([table], '', first).findings.find((one) => one.filter);
    expect(filter.codes).toMatchObject([
      { code: 'Free', rows: 3 },
      { code: 'Blocked', rows: 1 },
    ]);
    expect(stockOf(read([table], withFixRow([], fixes[0]), first))).toEqual([5, 7, 2]);
  });

  test("one file's decimal mark is not another's", () => {
    const first = plant({ 'Holding cost': ['4.0', '2.4', '7.0'] });
    expect(said(read(['Item;On hand|A;9.000|B;1.000|C;2.500'], '', first))).toEqual([
      expect.stringMatching(/"9.000" could be 9 or 9000/),
    ]);
  });

  test('in cases, beside a demand that names no unit, is read with a warning', () => {
    expect(messages(plant({ 'On hand (cases)': 5 }), 'Warning')).toEqual([
      expect.stringMatching(/counts by the case, and Demand is taken/),
    ]);
  });
});

describe('sales lines', () => {
  const lines = (days: number[], units: number) =>
    [
      'Item;Date;Qty',
      ...days.flatMap((day) => ['A', 'B', 'C'].map((item) => `${item};${46391 + day};${units}`)),
    ].join('|');
  const yearly = ({ table }) => table.columns.demand[0];
  const OF_LINES = 'Demand date;Date|Demand;Qty';

  test('by the week are summed by the week, and part months count in part', () => {
    expect(yearly(read([lines([0, 7, 14, 21, 28, 35, 42], 100)], OF_LINES, NO_DEMAND))).toBe(5200);
    const daily = Array.from({ length: 70 }, (_, day) => 15 + day);
    expect(yearly(read([lines(daily, 10)], OF_LINES, NO_DEMAND)) / 3650).toBeCloseTo(1, 1);
  });

  test('may be dated by a year and a week', () => {
    const table = 'Item;Year;Week;Qty|A;2026;53;10|A;2027;1;20|A;2027;2;30';
    const { forecast } = read(
      [table],
      'Demand date (week);[Year] * 100 + [Week]|Demand;Qty',
      NO_DEMAND,
    ).table;
    expect(forecast.periods.map(({ start }) => start - 46391)).toEqual([-7, 0, 7]);
  });

  test('of products that the first table lacks are counted', () => {
    const reading = read([`${lines([0, 7, 14], 5)}|Z;46391;1|Z;46398;1`], OF_LINES, NO_DEMAND);
    expect(said(reading)).toEqual([
      expect.stringMatching(/^Table 2 has 2 rows for products that table 1 lacks.*"Z"/),
    ]);
  });

  test('with a stray date stop the reading until it is left out', () => {
    const table = rowsOf(`${lines([0, 7, 14], 5)}|A;2062-01-04;1`);
    const mapping = followed(NO_DEMAND, [0], rowsOf(OF_LINES), [table]);
    expect(yearly(readCells(NO_DEMAND, { more: [table], mapping }))).toBe(260);
  });

  test('are drafted beside stock and an order book in one pass', async () => {
    const year = lines([-360, -330, -300], 5);
    const more = [year, 'Item;Bin;Qty|A;X;1|A;Y;2', 'Item;Ship by;Qty|B;2027-01-05;4|B;2027-01-06;5'].map(
      rowsOf,
    );
    const { table } = readCells(NO_DEMAND, { more, mapping: await draftOf(NO_DEMAND, more) });
    expect([table.columns.demand[0], table.columns.stockOnHand[0], table.customerOrders.length]).toEqual([
      60, 3, 2,
    ]);
  });
});

test.each([
  ['Item;On hand|X1;5', '', /"Product" of table 1 has "A", and "Item" of table 2 has "X1"/],
  ['Item;On hand|A;5', 'Skip rows;[Typ] = Sale', /no table has a column "Typ"/],
  ['Item;On hand|A;5', 'Table;9', /a number from 1 to 8/],
  ['From;To;Hours', 'Changeover from;From|Changeover to;To|Changeover between;Hours', /it has no rows/],
  ['From;A;B;C|;1;2;3', 'Changeover from;From|Changeover between (hours);A:C', /names no family/],
])('%s with %j is refused', (table, mapping, message) =>
  expect(said(read([table], mapping), 'Error')[0]).toMatch(message),
);

test.each([
  [['202701', '202702', '202703'], 'Demand (per week);202701:202703'],
  [['01.2027', '02.2027', '03.2027'], 'Demand (per week);01.2027:03.2027'],
  [['202713', '202714', '202715'], ''],
])('%j are weeks', (headers, mapping) => {
  const { forecast, columns } = read(
    [],
    mapping,
    plant(Object.fromEntries(headers.map((header) => [header, 10])), NO_DEMAND),
  ).table;
  expect([columns.demand[0], forecast.periods.map(({ days }) => days)]).toEqual([520, [7, 7, 7]]);
});

describe('a header that misleads', () => {
  test('a carrying rate that is read as money is warned of, and the fix makes it a rate', () => {
    const cells = plant({ 'Holding cost': undefined, 'Carrying cost': 0.2 });
    expectSame(cells, PLANT, followed(cells, [0]));
  });

  test('a number or a letter in it is drafted as its unit, and warned of if the mapping leaves it out', async () => {
    const others = { 'Demand (per year)': undefined, 'Unit cost': undefined };
    const cells = plant({
      ...others,
      '12 Mo Usage': [12000, 24000, 6000],
      'Cost per M': [20000, 12000, 35000],
    });
    expectSame(cells, plant({ 'Setup time': 0 }), await draftOf(cells));
    expect(messages(cells, 'Warning', rowsOf('Demand;12 Mo Usage|Unit cost;Cost per M'))).toEqual([
      expect.stringMatching(/leaves "M" in its header unexplained/),
    ]);
  });

  test('a word that the guess did not use is named in the draft and in the result', async () => {
    const cells = rename({ 'Demand (per year)': 'Prior Yr Usage' }, PLANT);
    const draft = await draftOf(cells);
    for (const texts of [draft.flat(), messages(cells, 'Note', draft)])
      expect(texts.join()).toMatch(/leaves "prior" unexplained/);
  });

  test('a machine over capacity names the column that is not read', () => {
    const [{ message }] = checkTable(readCells(plant({ 'Production rate': 30000, Lanes: [4, 8, 2] })));
    expect(message).toMatch(/over capacity.*may explain it: "Lanes"/);
  });
});
