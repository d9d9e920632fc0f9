// A what-if that names a unit gives what typing the value into the export or the mapping gives.
import { solve, sweep } from '../../src';
import { gridOf } from '../../src/cli/xlsx/grid';
import { readTable } from '../../src/reader/read';
import { oneWayStudy } from '../../src/sheets/custom';
import type { SheetDescription } from '../../src/sheets/description';
import { studySheet } from '../support/sheets';
import { axisForm } from '../../taskpane/axis-form';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { column, edited, labelled, paper, readCsv, toRange, toRecords } from '../support/tables';
import { familyPlant } from '../wheel/plants';

const EXPORT = [
  ['Part', 'Annual usage', 'Units/hr', 'Changeover (min)', 'Std cost', 'OEE', 'Scrap (%)'],
  ['007', 300_000, 400, 50, 0.8, 0.85, 2],
  ['Lid', 150_000, 380, 75, 0.5, 0.8, 3],
  ['Cup', 40_000, 250, 120, 1.4, 0.7, 4],
];
const MAPPING = {
  Product: 'Part',
  'Production rate (per hour)': 'Units/hr',
  'Machine cost (per hour)': 140,
  'Holding cost (% of unit cost per year)': 24,
  'Hours per year': 3600,
};
const mappingOf = (changes = {}) => [['Input', 'From'], ...Object.entries({ ...MAPPING, ...changes })];
const read = (columns = {}, mapping = {}) => mmr.READTABLE(edited(EXPORT, columns), mappingOf(mapping));
const TABLE = read();
const list = (...rows) => [['Scenario', 'Input', 'How', 'Value', 'Product'], ...rows];
const HOLDING = 'Holding cost (% of unit cost per year)';

test.each([
  ['Setup time (minutes)', 30, { 'Changeover (min)': 30 }],
  ['Changeover (h)', 1.5, { 'Changeover (min)': 90 }],
  ['Setup time (h:mm)', 1 / 24, { 'Changeover (min)': 60 }],
  ['Production rate (per hour)', 500, { 'Units/hr': 500 }],
  ['Production rate (per year)', 1_800_000, { 'Units/hr': 500 }],
  ['Monthly demand', 5000, { 'Annual usage': 60_000 }],
  ['Demand (thousands per 4 weeks)', 5, { 'Annual usage': 65_000 }],
  ['Unit cost (per 100)', 90, { 'Std cost': 0.9 }],
  ['OEE (%)', 90, { OEE: 0.9 }],
  ['Defect rate (%)', 5, { 'Scrap (%)': 5 }],
  ['Defect rate (%)', 0.05, { 'Scrap (%)': 5 }],
  ['Machine cost (per minute)', 1.5, {}, { 'Machine cost (per hour)': 90 }],
  [HOLDING, 30, {}, { [HOLDING]: 30 }],
  [HOLDING, 0.3, {}, { [HOLDING]: 30 }],
  ['Holding cost (% of unit cost per month)', 1, {}, { [HOLDING]: 12 }],
  ['Carrying rate (per month)', 0.025, {}, { [HOLDING]: 30 }],
])('%s set to %s', (input, value, columns, mapping = {}) => {
  const expected = mmr.COST(read(columns, mapping));
  expectNear(mmr.COST(mmr.WHATIF(TABLE, input, value)), expected);
  expectNear(mmr.SWEEP(TABLE, input, value, 'Total cost')[1][1], expected);
  expectNear(mmr.COST(mmr.SCENARIO(TABLE, list(['S', input, 'set', value, '']), 'S')), expected);
  expectNear(sweep(readTable(TABLE), { input, values: [value] })[0].outputs['Total cost'], expected);
});

test('a unit holds for one product, a mean, a break-even and a present value, and labels the sweep', () => {
  const minutes = 'Setup time (minutes)';
  const oneAt = (time) => mmr.COST(read({ 'Changeover (min)': (own, i) => (i === 1 ? time : own) }));
  const [header, [, cost, status]] = mmr.SWEEP(TABLE, minutes, 30, 'Total cost', null, 'Lid');
  expect([header[0], cost, status]).toEqual([minutes, expect.closeTo(oneAt(30)), 'OK']);
  const shifted = mmr.COST(read({ 'Changeover (min)': (own) => own + 10 }));
  expectNear(mmr.COST(mmr.WHATIF(TABLE, minutes, 245 / 3 + 10, 'average')), shifted);
  expectNear(mmr.BREAKEVEN(TABLE, minutes, mmr.COST(read({ 'Changeover (min)': 40 }))), 40, 1e-6);
  expect(mmr.INPUTS(TABLE, 'Production rate (per hour)').flat()).toEqual(
    [400, 380, 250].map((rate) => expect.closeTo(rate)),
  );
  expectNear(mmr.CURRENT(TABLE, 'Cycle time (weeks)')[0][0], 52 * mmr.TSTAR(TABLE));
  expect(mmr.SWEEP(TABLE, 'Demand (per year)', 1e5)[0][0]).toBe('Demand');
});

test('minutes stay minutes when the hours change too, in either order', () => {
  const expected = mmr.COST(read({ 'Changeover (min)': 30 }, { 'Hours per year': 5000 }));
  const axes = [
    ['Setup time (minutes)', 30],
    ['Hours per year', 5000],
  ];
  for (const [a, b] of [axes, axes.toReversed()]) {
    expectNear(mmr.GRID(TABLE, ...a, ...b)[1][1], expected);
    const rows = [a, b].map(([input, value]) => ['S', input, 'set', value, '']);
    expectNear(mmr.COST(mmr.SCENARIO(TABLE, list(...rows), 'S')), expected);
  }
});

test('a percentage of Unit cost may be set where the table has money', () => {
  const expected = edited(paper(), { 'Holding cost': (_, __, row) => 0.2 * row['Unit cost'] });
  expectNear(mmr.COST(mmr.WHATIF(paper(), HOLDING, 20)), mmr.COST(expected));
});

test('a cycle that is too short is told the least that works, in its own unit', () => {
  const status = (weeks) => mmr.SWEEP(TABLE, 'Cycle time (weeks)', weeks)[1].at(-1);
  const [, least] = /Use ([\d.]+) or more/.exec(status(0.1));
  expect([status(0.999 * least), status(Number(least))]).toEqual([
    expect.stringMatching(/too little/),
    expect.not.stringMatching(/too little/),
  ]);
});

test.each([
  [paper(), 'Setup time (minutes)', /names no period/],
  [TABLE, 'Lead time (days)', /needs "Days per year".* calendar days/],
  [TABLE, 'Setup time (shifts)', /not in a unit that MMR knows for Setup time/],
  [TABLE, 'Setup cost (per week)', /not in a unit that MMR knows for Setup cost/],
])('a unit that cannot be converted is refused: %#', (table, input, message) =>
  expectError(mmr.WHATIF(table, input, 1), '#VALUE!', message),
);

describe('a value far from every present one', () => {
  const statuses = (input, values, mode?) =>
    mmr
      .SWEEP(TABLE, input, column(values), null, mode)
      .slice(1)
      .map((row) => row.at(-1));

  test.each([
    [
      'Demand',
      0.8,
      /^Check Demand: 0\.8 units per year is far from the present 40,000 to 300,000 .* For 80% of that, use "scale"/,
    ],
    [
      'Setup time',
      30,
      /^Check Setup time: 30 years is far .* For 30 minutes, name the input "Setup time \(minutes\)"/,
    ],
    ['Production rate', 350, /"Production rate \(per hour\)"/],
    [
      'Holding cost',
      30,
      /For 30% of unit cost per year, name the input "Holding cost \(% of unit cost per year\)"/,
    ],
    ['Cycle time', 6, /"Cycle time \(weeks\)"/],
    ['Defect rate (%)', 0.9, /"Defect rate \(% points\)"/],
  ])('%s at %s gets a warning with what was meant', (input, value, warning) => {
    expect(statuses(input, [value])[0]).toMatch(warning);
    expect(mmr.EXPLAINSWEEP(TABLE, input, value)).toMatch(warning);
    expect(sweep(readTable(TABLE), { input, values: [value] })[0].warning).toMatch(warning);
  });

  test('is over 20 times off, and is no share, no scale and not 0', () => {
    expect(
      statuses('Unit cost', [0, 0.025, 28, 0.024, 29]).map((status) => status.startsWith('Check')),
    ).toEqual([false, false, false, true, true]);
    expect([...statuses('Defect rate', [0.0001]), ...statuses('Setup cost', [100], 'scale')]).toEqual([
      'OK',
      'OK',
    ]);
  });
});

describe('a Demand of 0', () => {
  const [cells, mapping] = ['examples/paint.csv', 'examples/paint-map.csv'].map(readCsv);
  const paint = (keeps: (row) => boolean = () => true) =>
    mmr.READTABLE(
      cells.filter((row, i) => !i || keeps(row)),
      mapping,
      'Line 1',
    );

  test('drops the product or the family, as deleting the rows does', () => {
    const without = paint(([name]) => name !== 'EM-101');
    expectNear(mmr.COST(mmr.WHATIF(paint(), 'Demand', 0, 'set', 'EM-101')), mmr.COST(without));
    const outputs = [['Total cost', 'Cost of EM-101', 'Cost of EM-102']];
    expect(mmr.SWEEP(paint(), 'Demand', 0, outputs, 'scale', 'EM-101')[1].slice(1)).toEqual([
      expect.closeTo(mmr.COST(without)),
      0,
      expect.closeTo(mmr.CURRENT(without, 'Cost of EM-102')[0][0]),
      'OK',
    ]);
    const changes = list(['S', 'Demand', 'set', 0, 'Dark']);
    expectNear(mmr.COST(mmr.SCENARIO(paint(), changes, 'S')), mmr.COST(paint((row) => row[3] !== 'Dark')));
    expect(mmr.VIEW(paint(), 'Scenario changes', changes)[0][0]).toMatch(/→ dropped$/);
  });

  test('leaves one with a backlog to the orders, where later changes still reach it', () => {
    const table = read({ 'Stock on hand': (_, i) => (i === 1 ? -500 : 0) });
    const changes = list(
      ['S', 'Demand', 'set', 0, 'Lid'],
      ['S', 'Unit cost', 'scale', 2, ''],
      ['S', 'Unit cost', 'scale', 3, 'Lid'],
    );
    const changed = mmr.SCENARIO(table, changes, 'S');
    expect(toRecords(changed).at(-1)).toMatchObject({ Product: 'Lid', 'Unit cost': 3 });
    expect(mmr.PLAN(changed).map(([name]) => name)).toEqual(['Product', '007', 'Cup']);
    expect(mmr.PLAN(mmr.WHATIF(changed, 'Demand', 1000, 'set', 'Lid'))).toHaveLength(4);
  });
});

test('"7" finds product 007', () => {
  const expected = mmr.COST(read({ 'Std cost': (cost, i) => (i ? cost : 2) }));
  for (const product of [7, '7'])
    expectNear(mmr.SWEEP(TABLE, 'Unit cost', 2, 'Total cost', null, product)[1][1], expected);
  expectNear(mmr.COST(mmr.SCENARIO(TABLE, list(['S', 'Unit cost', 'set', 2, 7]), 'S')), expected);
});

test("the library's order of changeovers follows the families", () => {
  const range = toRange(familyPlant(6, 3, 0.6, 1, false));
  const [table, regrouped] = [range, edited(range, { Family: (_, i) => `F${i % 2}` })].map((cells) =>
    readTable(cells),
  );
  solve(table);
  expectNear(solve({ ...table, families: regrouped.families }).cost, solve(regrouped).cost);
});

test('Forecast error sizes safety stock, and the sentence says so', () => {
  const withError = (share) => read({ 'Forecast error (% per week)': share });
  const stocks = (table) => labelled(mmr.SAFETY(table, 0.95))['Safety stock cost'];
  for (const table of [withError((_, i) => 10 * i), TABLE])
    expectNear(stocks(mmr.WHATIF(table, 'Forecast error (% per week)', 20)), stocks(withError(20)));
  expect(mmr.EXPLAIN(withError(20), 'Service')).toMatch(/sized from Forecast error\.$/);
  const paint = mmr.READTABLE(...['examples/paint.csv', 'examples/paint-map.csv'].map(readCsv), 'Line 1');
  expect(mmr.EXPLAIN(paint, 'Service')).toMatch(/seasons included.* add Forecast error\.$/);
});

describe('sheets', () => {
  const table = readTable(EXPORT, { mapping: mappingOf() });
  const sourceWith = (rows, own = table) => ({
    table: own,
    findings: [],
    reference: 'Parts',
    typed: { Changes: rows },
  });
  const rowsOf = (sheet) => gridOf(sheet).values;

  test("Scenarios offers the export's units, shows the present values, and names its own rows", () => {
    const sheet = studySheet(
      'Scenarios',
      sourceWith([
        ['Quick', 'Setup time (minutes)', 'set', 30, ''],
        ['Years', 'Setup time', 'set', 30, ''],
        ['Typo', 'Demnad', 'scale', 2, ''],
      ]),
    );
    const rows = rowsOf(sheet);
    const top = sheet.inputs[0].area.row;
    expect(rows.slice(top, top + 3).map((row) => row[5])).toEqual([
      '50 to 120 minutes → 30 minutes',
      expect.stringMatching(/^Check: .* → 30 years$/),
      expect.stringMatching(/^Check/),
    ]);
    expect(rows.flat().join()).toContain(
      `Typo: No plan. Scenarios, row ${top + 3}: There is no input "Demnad"`,
    );
    expect(sheet.finding.value).toMatch(
      new RegExp(`^"Years" may be mistyped\\. Row ${top + 2}: .*"Quick" takes`),
    );
    expectNear(sheet.finding.stake, mmr.COST(TABLE) - mmr.COST(read({ 'Changeover (min)': 30 })));
    expect(Object.fromEntries(rows.filter(Boolean).map(([name, , now]) => [name, now]))).toMatchObject({
      'Production rate (per hour)': '250 to 400 per hour',
      [HOLDING]: '24% of unit cost per year',
      'Machine cost (per hour)': '140 per hour',
    });
  });

  test('a ninth scenario leaves eight standing, and Update sheets charts all', () => {
    const rows = Array.from({ length: 9 }, (_, i) => [`S${i + 1}`, 'Demand', 'scale', 1 + i / 20, '']);
    expect(mmr.VIEW(TABLE, 'Scenarios', list(...rows))).toEqual(
      mmr.VIEW(TABLE, 'Scenarios', list(...rows.slice(0, 8))),
    );
    expect(mmr.VIEW(TABLE, 'Scenarios finding', list(...rows))[0][0]).toMatch(/Update sheets to add "S9"/);
    const charted = (count) =>
      studySheet('Scenarios', sourceWith(rows.slice(0, count))).charts[0].series[0].y.rows;
    expect(charted(1)).toBe(8);
    expect(charted(9)).toBeGreaterThanOrEqual(9);
  });

  test('where the base has no plan, the scenarios that have one are compared', () => {
    const [busy, ...changed] = [1300, 2300, 3300].map((hours) => read({}, { 'Hours per year': hours }));
    const changes = list(
      ['Two', 'Hours per year', 'set', 2300, ''],
      ['Three', 'Hours per year', 'set', 3300, ''],
    );
    const [two, three] = changed.map((one) => mmr.COST(one));
    expect(
      mmr
        .VIEW(busy, 'Scenarios', changes)
        .slice(1)
        .map((row) => row.slice(3, 5)),
    ).toEqual([
      [expect.closeTo(two), ''],
      [expect.closeTo(three), expect.closeTo(three - two)],
    ]);
    expect(mmr.VIEW(busy, 'Scenarios finding', changes)[0][0]).toMatch(
      /^The base.* no plan\. .* with "Two" to .* with "Three"/,
    );
  });

  test("Your own study is typed and shown in the export's unit", () => {
    const form = axisForm(table, {
      variable: 'Setup time',
      mode: 'set',
      typed: { from: '30', to: '90', points: '2' },
    });
    expect([form.unit, form.now, form.warning]).toEqual(['minutes', '81.67 minutes', '']);
    const slip = axisForm(table, {
      variable: 'Setup time',
      mode: 'set',
      typed: { ...form.text, from: '0.5' },
    });
    expect(slip.warning).toBe('Check Setup time: 0.5 minutes is far from the present 50 to 120 minutes.');
    const study = { axis: form.axis, output: 'Total cost' };
    const rows = rowsOf(oneWayStudy(sourceWith([]), study) as SheetDescription);
    expect(rows[4][1]).toBe('Setup time\n(minutes)');
    expect(rows[6].slice(1, 3)).toEqual([30, expect.closeTo(mmr.COST(read({ 'Changeover (min)': 30 })))]);
  });

  test('where scaling Setup time scales the changeovers, they say so', () => {
    const plant = readTable(toRange(familyPlant(4, 2, 0.6, 1)));
    const source = sourceWith([['Quick', 'Setup time', 'scale', 0.5, '']], plant);
    const { axis } = axisForm(plant, { variable: 'Setup time', mode: 'scale' });
    for (const sheet of [
      studySheet('Scenarios', source),
      oneWayStudy(source, { axis, output: 'Total cost' }),
    ])
      expect(rowsOf(sheet).flat().join()).toMatch(/changeovers (scale )?too/i);
  });
});
