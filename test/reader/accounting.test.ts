// Every column is accounted for, and what the user mapped is used or refused.
import { readFileSync } from 'node:fs';
import * as library from '../../src';
import { viewColumns } from '../../src/reader/mapping/draft';
import { readCells, readPlant, readTable } from '../../src/reader/read';
import { readBack } from '../../src/results/reading/read-back';
import {
  draftOf,
  expectRefusal,
  expectSame,
  followed,
  messages,
  plant,
  PLANT,
  rename,
  type Rows,
} from './tables';

const HOURS = { 'Hours per year': 2000 };
const SETUPS = plant({ 'Setup time': [0.002, 0.003, 0.0025] });
const NO_RATE = { 'Production rate': undefined, ...HOURS };

describe('a column that is neither read nor ignored', () => {
  test.each<[string, any]>([
    ['Reinigung', [15, 20, 15]],
    ['段取り', ['1,5', '2,0', '0,5']],
    ['Anlage', ['Nord', 'Süd', 'Nord']],
    ['BESKZ', ['E', 'F', 'X']],
    ['', [3, 4, 5]],
  ])('"%s" gets one warning, until it is ignored', (header, values) => {
    const cells = plant({ [header]: values });
    expectSame(cells, PLANT);
    expect(readCells(cells).findings.filter(({ severity }) => severity === 'Warning')).toMatchObject([
      { unused: { samples: [...new Set(values.map(String))] } },
    ]);
    expect(messages(cells, 'Warning', followed(cells, [0]))).toEqual([]);
  });

  test('so does one that the mapping has replaced', () => {
    expect(messages(PLANT, 'Warning', [['Setup cost', 250]])).toEqual([
      expect.stringMatching(/^"Setup cost" is not read/),
    ]);
  });

  test.each<Record<string, any>>([
    { Bezeichnung: ['Deckel weiß', 'Becher klein', 'Schale'] },
    { Notes: 'ask purchasing' },
    { UoM: 'm' },
    { Spare: '' },
  ])('%j gets none', (changes) => expect(messages(plant(changes), 'Warning')).toEqual([]));

  test('one that stops the reading gets only its error', () => {
    expect(messages(plant({ 'Pack size': [12, 6, 1] }), 'Warning')).toEqual([]);
  });
});

describe('arithmetic in the mapping', () => {
  const cells = plant({
    Rüsten: [180, '300', 240],
    'Reinigen [min]': [60, 60, '1:00:00'],
    Halb: [120, 180, 150],
    ...HOURS,
  });

  test.each([
    '[Rüsten] + [Reinigen [min]]',
    '[halb] * 2',
    '=([Halb] + [Halb] * 3) / 2',
    '[Halb] - -[Halb]',
    '[Halb] * 200%',
  ])('%s', (text) => {
    expectSame(cells, SETUPS, [['Setup time (minutes)', text]]);
  });

  test('may be of numbers alone, and accounts for its columns', () => {
    const mapping = [
      ['Setup time (minutes)', '[Rüsten] + [Reinigen [min]]'],
      ['Ignore', 'Halb'],
      ['Hours per year', '8 * 250'],
      ['Ignore', 'Hours per year'],
    ];
    expectSame(cells, SETUPS, mapping);
    expect(messages(cells, 'Warning', mapping)).toEqual([]);
  });

  test('keeps a product whose first part of demand is 0, and applies an efficiency once', () => {
    const parts = plant({
      'Demand (per year)': undefined,
      Home: [0, 20000, 6000],
      Export: [12000, 4000, 0],
      OEE: 0.5,
    });
    expectSame(parts, PLANT, [
      ['Demand (per year)', '[Home] + [Export]'],
      ['Production rate', '[Production rate] * [OEE] * 2'],
    ]);
  });

  test.each([
    ['[Rüsten] +', /ends too soon/],
    ['[Rüsten] + alert(1)', /"alert" is out of place/],
    ['[Rüsten] * 1,5', /"1,5" is out of place/],
    ['[Rusten] * 2', /no column "Rusten". Did you mean "Rüsten"/],
    ['[Rüsten] / ([Halb] - 180)', /^B, Setup time: .* divides by/],
    ['01/2026', /no column "01\/2026"/],
  ])('%s is refused', (text, message) => expectRefusal(cells, message, [['Setup time (minutes)', text]]));

  test('does not add minutes to hours', () => {
    expectRefusal(plant({ 'A (min)': 5, 'B (h)': 1, ...HOURS }), /adds minutes and hours/, [
      ['Setup time (minutes)', '[A (min)] + [B (h)]'],
    ]);
  });
});

describe("a mapped column's own unit", () => {
  test.each<[Record<string, any>, Rows]>([
    [
      { ...NO_RATE, 'Run Rate (Min/Unit)': [1, 0.8, 1.25] },
      [['Production rate (per minute)', 'Run Rate (Min/Unit)']],
    ],
    [{ ...NO_RATE, 'Stück/h': [60, 75, 48] }, [['Run time (hours)', 'Stück/h']]],
    [
      {
        ...NO_RATE,
        'Demand (per year)': undefined,
        'Menge (t)': [12000, 24000, 6000],
        'Leistung (kg/h)': [60000, 75000, 48000],
      },
      [
        ['Demand (per year)', 'Menge (t)'],
        ['Production rate (per hour)', 'Leistung (kg/h)'],
      ],
    ],
  ])('stops the reading, and the fix is right (%#)', (changes, mapping) => {
    const cells = plant(changes);
    expect(readCells(cells, { mapping }).table).toBeNull();
    expectSame(cells, PLANT, followed(cells, [0], mapping));
  });

  test('a co-packer is a supplier, and no changeover', async () =>
    expect(await draftOf(plant({ 'Co-packer price': [14, 16, 15] }))).toContainEqual([
      'Supplier unit cost',
      'Co-packer price',
      expect.stringMatching(/^A guess/),
    ]));

  test('a time that is mapped as a cost is doubted, and never suggested', async () => {
    const cells = plant({ 'Setup cost': undefined, 'C/O Hrs': [4, 6, 5], ...HOURS });
    expect(messages(cells, 'Warning', [['Setup cost', 'C/O Hrs']])).toEqual([
      expect.stringMatching(/holds hours by its header/),
    ]);
    expect(followed(cells, [0])).toEqual([['Setup time (hours)', 'C/O Hrs']]);
    expect(await draftOf(cells)).toContainEqual([
      'Setup time (hours)',
      'C/O Hrs',
      expect.stringMatching(/^A guess/),
    ]);
  });

  test.each([
    ['Trays an hour', 'Production rate (per hour)'],
    ['Trays each hour', 'Production rate (per hour)'],
    ['Packs a minute', 'Production rate (per minute)'],
    ['Hours a tray', 'Run time (hours)'],
  ])('the draft takes %s for %s', async (header, input) => {
    const cells = plant({ 'Production rate': undefined, [header]: [4, 6, 5], ...HOURS });
    expect(await draftOf(cells)).toContainEqual([input, header, expect.stringMatching(/^A guess/)]);
  });

  test.each(['m', 'sheets'])('one unit throughout, such as %s, is just the unit', (unit) => {
    const names = {
      'Demand (per year)': `Demand (${unit}/year)`,
      'Production rate': `Production rate (${unit}/year)`,
      'Holding cost': `Holding cost ($/${unit}/year)`,
    };
    expectSame(rename(names, PLANT), PLANT);
  });

  test('a shelf life is in calendar days', () => {
    const cells = plant({ 'Shelf life (days)': 73, 'Days per year': 250 });
    for (const left of ['Max cycle', 'Max cycle (days)', 'Max cycle (calendar days)'])
      expectSame(cells, plant({ 'Max cycle': 0.2 }), [[left, 'Shelf life (days)']]);
    expectSame(cells, plant({ 'Max cycle': 0.2 }), followed(cells, [0]));
  });
});

test('what is mapped is used or refused', () => {
  const strokes = plant({ ...NO_RATE, SPM: [0.5, 0.25, 0.8], Up: [2, 5, 1] });
  expectSame(strokes, PLANT, [
    ['Production rate (per minute)', 'SPM'],
    ['Units per run time', 'Up'],
  ]);
  expectRefusal(plant({ 'Unit cost': undefined, Per: 100 }), /no Unit cost for it to divide/, [
    ['Price unit', 'Per'],
  ]);

  const [cells, mapping] = [
    plant({ ...HOURS, 'Setup cost': 7, 'Setup time (hours)': [4, 6, 5] }),
    [['Machine cost (per hour)', 100]],
  ];
  expectRefusal(cells, /nothing to price/, mapping);
  expectSame(cells, SETUPS, followed(cells, [0], mapping));
  expectSame(PLANT, plant({ 'Setup cost': 0 }), followed(PLANT, [0], [['Setup cost', 0]]));
});

test('a code in the rows is not taken for a header', () => {
  const cells = plant({ VGW01: [4, 6, 5], VGE01: 'H', X1: ['K', 'S', 'C'], ...HOURS });
  expectSame(cells, SETUPS, [['Setup time (hours)', 'VGW01']]);
});

describe('the result is read back', () => {
  const FIVE = [...PLANT, ['D', 9000, 110000, 450, 18, 3.6], ['E', 8000, 130000, 550, 25, 5]];
  const warnings = (cells, mapping?) =>
    library
      .check(cells, { mapping })
      .filter(({ severity }) => severity !== 'Note')
      .map(({ message }) => message);

  test('in yearly units, money and hours', () => {
    const monthly = plant({
      'Demand (per year)': undefined,
      'Demand (per month)': [1000, 2000, 500],
      'Production rate': [10000, 12500, 8000],
      ...HOURS,
    });
    expect(readBack(readTable(monthly)).rows[0]).toEqual(['A', 12000, 240000, 200]);
    expect(warnings(FIVE)).toEqual([]);
  });

  test.each<[Record<string, any>, RegExp]>([
    [{ 'Production rate': 6e6 }, /Utilization is only 0.98%/],
    [{ 'Production rate': 6e10 }, /Utilization is under 0.01%/],
    [
      { 'Unit cost': [20, 12, 3500, 18, 25], 'Holding cost': 4 },
      /^C, Unit cost: it is 140 times the next highest/,
    ],
    [{ 'Lot size': [1000, 2, 1000, 1000, 1000] }, /^B, Current lot size: 2 means 12,000 setups a year/],
    [
      { 'Holding cost': undefined, 'Holding cost (% of unit cost per month)': 20 },
      /comes to 240% of Unit cost a year/,
    ],
    [{ 'Production rate': 25000, 'Demand (per year)': 24000 }, /utilization is 480%.*wrong unit/],
  ])('and %j is doubted', (changes, message) =>
    expect(warnings(plant(changes, FIVE))).toEqual([expect.stringMatching(message)]),
  );

  test('and so are machines that differ only in punctuation', () => {
    expect(warnings(plant({ Machine: ['Line-1', 'Line 01', 'Line 2'] })).join()).toMatch(
      /"Line-1" and "Line 01" are planned as two/,
    );
  });
});

describe('the draft', () => {
  test('names most plain English headers, and takes few others for an input', () => {
    const lines = readFileSync('test/fixtures/planner-headers.txt', 'utf8')
      .trim()
      .split('\n')
      .filter((line) => !line.startsWith('#'));
    const results = lines.flatMap((line) => {
      const [input, sample, headers] = line.split('|');
      const values = Number(sample)
        ? [1, 1.1, 0.9, 1].map((factor) => factor * Number(sample))
        : [0, 1, 2, 3].map((i) => sample.split(',')[i % sample.split(',').length]);
      return headers.split(';').map((header) => {
        const others =
          input === 'Product'
            ? [['Rework rate', 'Disposal cost']]
            : [['Product', 'Rework rate', 'Disposal cost']];
        const cells = [
          [header, ...others[0]],
          ...values.map((value, i) => [value, ...(input === 'Product' ? [] : [`P${i}`]), 900 + i, 5 + i]),
        ];
        const { survey, readAll } = readPlant(cells);
        const [{ read, guess }] = viewColumns(survey, readAll().findings);
        return { input, header, named: (read ?? guess)?.input.header ?? 'None' };
      });
    });
    const share = (some) => some.filter(({ input, named }) => input === named).length / some.length;
    expect(share(results.filter(({ input }) => input !== 'None'))).toBeGreaterThan(0.85);
    expect(share(results.filter(({ input }) => input === 'None'))).toBeGreaterThan(0.85);
  });

  test('asks for Setup time and Machine, lists what is not read, and never refuses a table that solved', async () => {
    const cells = plant({ 'SU mins': [30, 45, 60], Zeit: [1, 2, 3], 'LT (days)': 14 });
    const draft = await draftOf(cells);
    expect(draft.map(([left, from]) => left || from)).toEqual(
      expect.arrayContaining(['Machine', 'SU mins', 'Zeit']),
    );
    expect(draft.find(([, from]) => from === 'SU mins')[2]).toMatch(
      /put "Setup time \(minutes\)" on the left/,
    );
    expectSame(cells, plant({ 'Lead time': 14 / 365 }), draft);
  });
});
