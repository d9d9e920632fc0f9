import { readCells, readPlant, readTable } from '../../src/reader/read';
import {
  draftOf,
  expectRefusal,
  expectSame,
  messages,
  PAPER,
  plant,
  PLANT,
  transposed,
  type Rows,
} from './tables';

const FINNISH = [['Tuote', 'Kysyntä', 'Nopeus', 'Asetus', 'Hinta', 'Varasto'], ...PLANT.slice(1)];
const MAPPING = [['Input', 'From'], ...PLANT[0].map((header, i) => [header, FINNISH[0][i]])];

describe('a mapping', () => {
  test.each<[string, Rows]>([
    ['as it stands', FINNISH],
    ['under titles', [['Tehdas 2', 'Demand'], [], ...FINNISH]],
    ['across', transposed(FINNISH)],
    [
      'in other case and spacing',
      [FINNISH[0].map((header) => ` ${header.toUpperCase()}\n`), ...PLANT.slice(1)],
    ],
  ])('finds the header and reads any language %s', (_, cells) => {
    expectSame(cells, PLANT, MAPPING);
    expect(readTable(cells, { mapping: MAPPING }).names).toEqual(['A', 'B', 'C']);
  });

  test.each<[string, Rows]>([
    ['under a title', [['Tehdas 2'], [], ...MAPPING]],
    ['in a margin', MAPPING.map((row) => ['', ...row])],
    ['with its columns swapped', MAPPING.map((row) => row.toReversed())],
    ['with a blank column between its sides', MAPPING.map(([left, right]) => [left, '', right])],
    ...['', 0, null].map((blank): [string, Rows] => [
      `with no header, in a margin of ${JSON.stringify(blank)}`,
      MAPPING.slice(1).map((row) => [blank, blank, ...row, 'Checked']),
    ]),
  ])('is itself read %s', (_, mapping) => expectSame(FINNISH, PLANT, mapping));

  test('with no header and a blank second column asks for the header, which settles it', () => {
    const mapping = [['Outsourced share', '', 0.5]];
    expectRefusal(PAPER, /column 2 is blank or 0.*"Input".*"From"/, mapping);
    const shares = (header) => [
      ...readTable(PAPER, { mapping: [header, ...mapping] }).columns.outsourcedShare,
    ];
    expect(shares(['Input', '', 'From'])).toEqual(Array(5).fill(0.5));
    expect(shares(['Input', 'From', ''])).toEqual(Array(5).fill(0));
  });

  test.each<[string, Rows, Rows, Rows]>([
    ['a number for every product', PLANT, [['Setup cost', 250]], plant({ 'Setup cost': 250 })],
    ...[20, 0.2, '20%', '20,0'].map((rate): [string, Rows, Rows, Rows] => [
      `a carrying rate of ${JSON.stringify(rate)}`,
      plant({ 'Holding cost': 99 }),
      [['Holding cost (% of unit cost per year)', rate]],
      PLANT,
    ]),
    [
      'a column only as mapped',
      plant({ 'Production rate': [400, 600, 500], 'Setup cost': [120000, 150000, 96000] }),
      [
        ['Setup cost', 'Production rate'],
        ['Production rate', 'Setup cost'],
      ],
      PLANT,
    ],
    [
      'one form in place of the other',
      plant({ 'Production rate': 1, T: [1, 0.8, 1.25] }),
      [
        ['Run time (minutes)', 'T'],
        ['Hours per year', 2000],
      ],
      PLANT,
    ],
    [
      "the period in the column's own header",
      plant({ 'Rigging (min)': 120 }),
      [
        ['Setup time', 'Rigging (min)'],
        ['Hours per year', 2000],
      ],
      plant({ 'Setup time': 0.001 }),
    ],
    [
      'a year as a header',
      plant({ 'Demand (per year)': undefined, 2026: 5, 2027: [12000, 24000, 6000] }),
      [['Demand', 2027]],
      PLANT,
    ],
    [
      'blank rows however they arrive, and notes',
      PLANT,
      [
        [0, 0],
        [null, null],
        ['', 'Unit cost', 'a note'],
        ['Setup cost', 'Setup cost', 'another'],
      ],
      PLANT,
    ],
    [
      'a blank as no such column',
      plant({ 'Retailer holding cost': 6, 'Shipment cost': 150 }),
      [
        ['Retailer holding cost', 0],
        ['Shipment cost', null],
      ],
      PLANT,
    ],
    ['free setups', PLANT, [['Setup cost', 'none']], plant({ 'Setup cost': 0 })],
    ['over a labelled number', [['Efficiency', 0.5], ...PLANT], [['Efficiency', 1]], PLANT],
  ])('gives %s', (_, cells, mapping, clean) => expectSame(cells, clean, mapping));

  test.each<[Rows, RegExp]>([
    [[['Demand', 'Menge']], /no column "Menge"/],
    [[['Demand', 'Unit cots']], /Did you mean "Unit cost"/],
    [[['Demnad', 'Unit cost 2']], /row 1, "Demnad".*Did you mean Demand/],
    [[['Menge', 'Demand']], /own header, swap the two sides/],
    [[['Setup cots', 'Unit cost']], /Did you mean Setup cost/],
    [
      [
        ['Demand', 1],
        ['λ', 2],
      ],
      /mapped twice/,
    ],
    [[['Demand']], /two columns/],
    [[['', 'Demand']], /two columns/],
    [[['Setup cost', '1,250']], /1.25 or 1250|1250 or 1.25/],
    [[['Hours per year', '4', '000']], /third column/],
    [[['Setup cost', 0]], /write "none"/],
    [[['Setup cost', 'Unit cost:Holding cost']], /several columns/],
    [[['Outsourced share', 40]], /Mapping, Outsourced share: 40 is above 1/],
  ])('%j is refused', (mapping, message) => expectRefusal(PLANT, message, mapping));

  test('of a column that only some functions use stops only those', () => {
    const { unread } = readTable(PLANT, { mapping: [['Lead time (days)', 14]] });
    expect(unread).toEqual({ leadTime: expect.stringMatching(/Days per year/) });
  });

  test('is what a refusal for a missing column points to', () => {
    expectRefusal(FINNISH, /no Demand column.*in a mapping/);
    expect(() => readTable(FINNISH)).toThrow(/MMR.READTABLE takes a mapping/);
  });
});

describe('a draft', () => {
  const EXPORT = [
    ['Material', 'Annual usage', 'Units/hr', 'Changeover (min)', 'Std cost', 'Colour'],
    ['A', 12000, 60, 240, 20, 'red'],
    ['B', 24000, 75, 360, 12, 'red'],
    ['C', 6000, 48, 300, 35, 'blue'],
  ];

  test('needs only its blanks filled', async () => {
    const facts = {
      'Machine cost (per hour)': 100,
      'Holding cost (% of unit cost per year)': 20,
      'Hours per year': 2000,
    };
    const draft = await draftOf(EXPORT);
    expect(draft.filter(([, from]) => !from).map(([input]) => input)).toEqual([
      ...Object.keys(facts),
      'Machine',
    ]);
    expectRefusal(EXPORT, /no Setup cost/, draft);
    expectSame(
      EXPORT,
      plant({ 'Setup time': [0.002, 0.003, 0.0025] }),
      draft.map(([input, from]) => [input, from || facts[input]]),
    );
  });

  test('changes nothing in a table that reads, and settles no doubt', async () => {
    const scaled = plant({ 'Setup cost': undefined, 'Changeover cost ($000)': [0.4, 0.6, 0.5] });
    expectSame(scaled, plant({ 'Setup time': 0 }), await draftOf(scaled));
    for (const cells of [
      plant({ Currency: ['USD', 'CNY', 'USD'] }),
      plant({ price_unit: 39 }),
      plant({ 'Defect rate': 0.1, 'Rework rate': 9e4, 'Scrap %': 30 }),
    ])
      expect(readCells(cells, { mapping: await draftOf(cells) }).table).toBeNull();
  });
});

describe('machines', () => {
  const LINES = plant({ 'Work centre': ['Line 1', 'Line 2', 'LINE 1 '] });

  test('are never planned as one', () => {
    expectRefusal(LINES, /2 machines: "Line 1", "Line 2".*MMR.READTABLE.*MMR.MACHINES/);
    expect(readTable(LINES, { machine: 'line 1' }).names).toEqual(['A', 'C']);
    expect(() => readTable(LINES, { machine: 'Line 3' })).toThrow(/no machine "Line 3"/);
    expect(() => readTable(PLANT, { machine: 'Line 1' })).toThrow(/names no machines/);
    expectRefusal(plant({ Machine: ['M1', '', 'M2'] }), /Row 3, Machine/);
  });

  test('each have their own calendar and their own faults', () => {
    const cells = plant({ 'Setup time (h)': 4, 'Hours per year': [2000, 4000, ''] }, LINES);
    expect([...readPlant(cells).readAll().table!.columns.setupTime!]).toEqual([0.002, 0.001, 0.002]);
    const broken = plant({ 'Setup cost': [400, 'tbd', 500] }, cells);
    expect(readTable(broken, { machine: 'Line 1' }).calendar).toEqual({ hour: 2000 });
    expect(readCells(broken, { machine: 'Line 2' }).findings[0].cell).toEqual({ row: 2, column: 3 });
  });

  test('are not made of line numbers, or of one name written once', () => {
    expectSame(plant({ Line: [10, 20, 30] }), PLANT);
    expectSame(plant({ Machine: ['Press', '', ''] }), PLANT);
    expect(messages(plant({ Machine: ['Press', '', ''] }), 'Warning')).toEqual([
      expect.stringMatching(/put on Press/),
    ]);
  });
});
