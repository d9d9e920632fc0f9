import { solve, type Solution } from '../../../src/model/solve';
import { FIELDS } from '../../../src/reader/headers/fields';
import { unitFits } from '../../../src/reader/headers/headers';
import { headerOnLeft } from '../../../src/reader/mapping/mapping';
import { readCells, readTable } from '../../../src/reader/read';
import type { SourceLooks } from '../../../taskpane/excel/workbook';
import { usesOf, withoutAnswer } from '../../../taskpane/matching/answers';
import { firstDraft, leftFor, withChoice, withFix } from '../../../taskpane/matching/draft';
import { withCodes } from '../../../taskpane/matching/filters';
import { QUESTIONS } from '../../../taskpane/matching/questions';
import { finishedMapping, redrafted, review } from '../../../taskpane/matching/review';
import { summaryOf } from '../../../taskpane/matching/summary';
import { readCsv } from '../../support/tables';
import { EXPORT, GERMAN_HEADERS, textbookPlan } from './exports';

/** The screen without its controls. */
function open(cells, mapping?, formats: Partial<SourceLooks> = {}, more?) {
  let draft = firstDraft({ cells, more }, mapping);
  const shown = () =>
    review({ cells, more }, draft, undefined, { numberFormats: [], merges: [], ...formats });
  const answer = (label) => shown().answers.find(({ question }) => question.label === label);
  const change = (label, part) => {
    const { question, choice } = answer(label);
    draft = withChoice(draft, question, { ...choice, ...part });
    return screen;
  };
  const screen = {
    shown,
    answer,
    todo: () => shown().answers.flatMap(({ todo, question }) => (todo ? question.label : [])),
    type: (label, text) => change(label, { text }),
    unit: (label, unit) =>
      change(label, { left: answer(label).question.forms.find((form) => form.label === unit).left }),
    column: (label, text) =>
      change(label, { kind: 'column', text, left: leftFor(answer(label).question, text) }),
    change,
    remove: (label) => ((draft = withoutAnswer(draft, answer(label))), screen),
    fixes: () => shown().findings.flatMap(({ fixes = [] }) => fixes),
    fix: (left) => (
      (draft = withFix(
        draft,
        screen.fixes().find((fix) => fix.input === left),
      )),
      screen
    ),
    tick: (column, kept) => {
      const { filter } = shown().filters.find((finding) => finding.filter.column === column);
      draft = withCodes(draft, filter, kept);
      return screen;
    },
    draft: () => draft,
    fill: () => screen.type('Machine cost', '120').type('Holding cost', '25').type('Hours per year', '4000'),
    mapping: () => finishedMapping({ cells, more }, draft, shown().answers),
    table: () => readTable(cells, { more, mapping: screen.mapping(), machine: shown().machine || undefined }),
  };
  return screen;
}

function expectPlan(screen, wanted = textbookPlan(EXPORT, 'Line 1')) {
  expect([screen.todo(), screen.shown().obstacles]).toEqual([[], 0]);
  const { cycle, cost } = solve(screen.table()) as Solution;
  expect([cycle / wanted.cycle, cost / wanted.cost]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
}

const withColumn = (header, cell: (row) => unknown, rows = EXPORT) =>
  rows.map((row, i) => [...row, i ? cell(row) : header]);
const changed = (column, header, cell) =>
  EXPORT.map((row, i) => row.map((value, j) => (j !== column ? value : i ? cell(value) : header)));
const formatted = (column, code) => ({
  numberFormats: EXPORT.map(() => Array.from({ length: 9 }, (_, i) => (i === column ? code : 'General'))),
});

test('every field has one question, and every unit offered is one that the reader takes', () => {
  const asked = QUESTIONS.flatMap(({ fields }) => fields.map(({ key }) => key));
  expect([...asked, 'changeoverAfter', 'customerOrders'].sort()).toEqual(FIELDS.map(({ key }) => key).sort());
  const unfit = QUESTIONS.flatMap(({ forms, fields }) =>
    forms.filter(({ left }) => {
      const header = headerOnLeft(left);
      const { unknown, unclear } = header.unit;
      return (
        !fields.includes(header.input) ||
        !(unitFits(header) || header.input.key === 'demandDate') ||
        unknown.length + unclear.length > 0
      );
    }),
  );
  expect(unfit).toEqual([]);
});

test('an export needs only the three numbers that it lacks', () => {
  const screen = open(EXPORT);
  expect(summaryOf(screen.shown())).toBe('Still needed: Machine cost, Holding cost, Hours per year.');
  expect(screen.shown().findings).toEqual([]);
  expect(screen.answer('Production rate')).toMatchObject({
    choice: { text: 'Units/hr', left: 'Production rate (per hour)', isGuess: true },
    samples: ['120', '90', '80'],
  });
  expectPlan(screen.fill());
  expect(screen.shown().outcome.machines.map(({ name }) => name)).toEqual(['Line 1', 'Line 2']);
});

test('a unit that the header does not state is asked for, and never assumed', () => {
  const screen = open([GERMAN_HEADERS, ...EXPORT.slice(1)])
    .column('Machine', 'Arbeitsplatz')
    .column('Demand', 'Jahresbedarf')
    .column('Production rate', 'Leistung (Stk/h)')
    .column('Setup time', 'Rüstzeit (min)')
    .column('Unit cost', 'Herstellkosten');
  expect(screen.answer('Demand').todo).toBe('Choose its unit.');
  expectPlan(screen.unit('Demand', 'units per year').fill());
  expect(screen.table().names).toEqual(['A-100', 'A-200', 'A-300']);
});

test.each([
  ['Production rate', 'Zykluszeit (sec)', ''],
  ['Production rate', 'Cycle Time (sec)', 'Run time (seconds)'],
  ['Unit cost', 'Preis je 100', ''],
  ['Unit cost', 'Preis', 'Unit cost'],
  ['Loss', 'Ausschuss', ''],
])('for %s, the header "%s" gives the unit "%s"', (label, header, left) => {
  expect(
    leftFor(
      QUESTIONS.find((question) => question.label === label),
      header,
    ),
  ).toBe(left);
});

test('demand may be a span of columns', () => {
  const halves = ['Sommer', 'Herbst', 'Winter', 'Frühling'].reduce(
    (rows, header) => withColumn(header, (row) => row[2] / 4, rows),
    EXPORT,
  );
  const screen = open(halves).change('Demand', { kind: 'span', text: 'Herbst', last: 'Sommer', left: '' });
  expect(screen.answer('Demand').todo).toMatch(/first column and a later/);
  expectPlan(
    screen.change('Demand', { text: 'Sommer', last: 'Frühling' }).unit('Demand', 'units per quarter').fill(),
  );
});

test('a column that is not used can be added to another', () => {
  const halved = changed(4, 'Changeover (min)', (minutes) => minutes / 2);
  const screen = open(withColumn('Wash', (row) => row[4], halved)).fill();
  const { choice } = usesOf('Wash', screen.shown().answers).find(
    ({ way, question }) => way === 'Add it to' && question.label === 'Setup time',
  );
  expectPlan(screen.change('Setup time', choice));
  expect(screen.shown().unused).toEqual([]);
});

// Each product's changeover is the same after either other, so it is as if it were its setup time.
const LINE = EXPORT.slice(0, 4).map((row) => row.filter((_, i) => i !== 4));
const TIMES = EXPORT.slice(1, 4).map(([name, , , , minutes]) => [name, minutes]);
const others = (from) => TIMES.filter(([to]) => to !== from);

test.each([
  [
    'matrix',
    [
      ['From', ...TIMES.map(([to]) => to)],
      ...TIMES.map(([from]) => [from, ...TIMES.map(([to, time]) => (to === from ? '' : time))]),
    ],
  ],
  [
    'list',
    [['From', 'To', 'Time'], ...TIMES.flatMap(([from]) => others(from).map((pair) => [from, ...pair]))],
  ],
])('a changeover %s is found, and only its unit is asked for', (_, changeovers) => {
  const screen = open(LINE, undefined, {}, [changeovers]).fill();
  expect(screen.todo()).toEqual(['Changeover between']);
  expectPlan(screen.unit('Changeover between', 'minutes'));
});

test('a removed table takes its rows of the mapping with it', () => {
  const [before, after] = [
    {
      cells: EXPORT,
      more: [
        [
          ['Material', 'Pallets'],
          ['A-100', 3],
        ],
      ],
    },
    { cells: EXPORT },
  ];
  const kept = { left: 'Hours per year', from: 4000 };
  const draft = redrafted(before, after, [{ left: 'Stock on hand', from: '[Pallets] * 400' }, kept]);
  expect([draft.includes(kept), JSON.stringify(draft).includes('Pallets')]).toEqual([true, false]);
});

test('a guess stands when a table is added that cannot be joined yet', () => {
  const cells = EXPORT.map((row, i) => row.with(3, i ? row[3] : 'Cans/hr'));
  const lines = [
    ['Sorte', 'Paletten'],
    ['Z', 3],
    ['Y', 4],
  ];
  const guess = expect.objectContaining({ left: 'Production rate (per hour)', from: 'Cans/hr' });
  const draft = firstDraft({ cells });
  expect(draft).toContainEqual(guess);
  expect(redrafted({ cells }, { cells, more: [lines] }, draft)).toContainEqual(guess);
});

test('a typed number may have a comma or a percent sign, and one with two readings is refused', () => {
  const screen = open(EXPORT).fill();
  expectPlan(screen.type('Holding cost', '12,5'), textbookPlan(EXPORT, 'Line 1', { rate: 0.125 }));
  expectPlan(screen.type('Holding cost', '25%'));
  expect(screen.type('Hours per year', 'lots').todo()).toEqual(['Hours per year']);
  expect(screen.type('Hours per year', '4.000').shown().findings[0].message).toMatch(/could be 4 or 4000/);
  expect(screen.shown().obstacles).toBeGreaterThan(0);
});

test('a small percentage is asked about, and a click settles it', () => {
  const screen = open(EXPORT).fill().type('Holding cost', '1').unit('Holding cost', '% of unit cost a month');
  expect(screen.fixes().map(({ from }) => from)).toEqual([1, 1]);
  screen.fix('Holding cost (% points of unit cost per month)');
  expectPlan(screen, textbookPlan(EXPORT, 'Line 1', { rate: 0.12 }));
});

test('half a retailer asks for the other half', () => {
  const screen = open(withColumn('Shipment cost', () => 50)).fill();
  expect([screen.todo(), screen.shown().findings]).toEqual([['Retailer holding cost'], []]);
});

test('a column that stops the reading is ignored or mapped by its advice', () => {
  const priced = withColumn('Currency', ([name]) => (name === 'A-100' ? 'USD' : 'CNY'));
  const screen = open(priced).fill();
  expect(screen.fixes()).toMatchObject([{ from: 'Currency', input: 'Ignore' }]);
  expectPlan(screen.fix('Ignore'));
  expect(screen.shown().otherRows).toEqual([{ left: 'Ignore', from: 'Currency' }]);

  const packed = withColumn(
    'Pack size',
    () => 12,
    changed(5, 'Std cost', (cost) => 12 * cost),
  );
  expectPlan(open(packed).fill().fix('Price unit'));
});

test('a column that is known by its header can be taken away, and given back', () => {
  const screen = open(EXPORT).fill().remove('Machine');
  expect(screen.table().names).toHaveLength(5);
  expectPlan(screen.column('Machine', 'Work center'));
  expect(screen.shown().otherRows).toEqual([]);
});

test('the finished mapping refuses a later export that has lost its work centers', () => {
  const later = EXPORT.map((row) => row.filter((_, i) => i !== 1));
  const { findings } = readCells(later, { mapping: open(EXPORT).fill().mapping() });
  expect(findings[0].message).toMatch(/no column "Work center"/);
});

test('a stored mapping opens as it was left, and its rows keep their places', () => {
  const rows = [['', ''], ...open(EXPORT).fill().mapping(), ['Ignore', 'Gone']];
  const screen = open(EXPORT, [['Input', 'From'], ...rows, ['', '']]);
  expect(screen.answer('Holding cost').choice).toMatchObject({ kind: 'number', text: '25' });
  expect(screen.mapping()).toEqual(rows);
  expectPlan(screen);
});

test("the paper's table has nothing open, and finishing changes no figure", () => {
  const paper = readCsv('examples/paper.csv');
  const screen = open(paper);
  expect(screen.todo()).toEqual([]);
  expect(screen.table()).toEqual(readTable(paper));
});

describe('what only the pane can see', () => {
  test('times of day', () => {
    const cells = changed(4, 'Changeover (hours)', (minutes) => minutes / 1440);
    const screen = open(cells, undefined, formatted(4, '[h]:mm')).fill();
    expect(screen.shown().misreadings).toBe(1);
    expectPlan(screen.fix('Setup time (h:mm)'));
    expect(screen.shown().misreadings).toBe(0);
  });

  test.each([
    ['a literal percent sign', '0"%"', 25, 'Holding cost (% points of unit cost per year)'],
    ['a percentage under a header of money', '0%', 0.25, 'Holding cost (fraction of unit cost per year)'],
  ])('%s', (_, code, value, left) => {
    const screen = open(
      withColumn('Holding cost (per year)', () => value),
      undefined,
      formatted(7, code),
    );
    expectPlan(screen.type('Machine cost', '120').type('Hours per year', '4000').fix(left));
    expect(screen.shown().misreadings).toBe(0);
  });

  test('merged cells, in an input only', () => {
    const cells = changed(4, 'Changeover (min)', (minutes) => (minutes === 60 ? '' : minutes));
    const warned = (column) =>
      open(cells, undefined, { merges: [{ row: 1, column, rows: 2, columns: 1 }] }).shown();
    expect(warned(4).findings[0]).toMatchObject({
      message: expect.stringMatching(/has merged cells/),
      cell: { row: 2, column: 4 },
    });
    expect(warned(8).misreadings).toBe(0);
  });
});

describe('with lists', () => {
  const ITEMS = [
    ['Item', 'Production rate (per year)', 'Setup cost', 'Holding cost (per year)'],
    ['Jam', 90_000, 200, 4],
    ['Honey', 90_000, 200, 4],
  ];
  const join = (...more) => open(ITEMS, undefined, {}, more);
  const filled = (screen) => screen.mapping().filter(([left]) => left);
  /** Each month of 2026, a line of each kind for each product. */
  const ledger = (units: Record<string, number>) => [
    ['Posting date', 'Type', 'Item', 'Qty'],
    ...Array.from({ length: 12 }, (_, i) => `2026-${String(i + 1).padStart(2, '0')}-15`).flatMap((date) =>
      Object.entries(units).flatMap(([type, qty]) => ['Jam', 'Honey'].map((item) => [date, type, item, qty])),
    ),
  ];

  test('tick boxes write the shorter list, for their table alone, and come back from the sheet', () => {
    const more = [ledger({ Sale: 100, Transfer: 20, Output: 3 })];
    const screen = join(...more).tick('Type', ['Sale', 'Transfer']);
    expect(filled(screen)).toContainEqual(['Skip rows', '[Type] = Output']);
    expect(screen.table().columns.demand[0]).toBe(12 * 120);
    screen.tick('Type', ['Sale']);
    expect(filled(screen).filter(([left]) => / rows$/.test(left))).toEqual([['Keep rows', '[Type] = Sale']]);
    expect(screen.table().columns.demand[0]).toBe(12 * 100);

    const again = open(ITEMS, [['Input', 'From'], ...screen.mapping()], {}, more).shown();
    expect(again.filters[0].filter.codes.map(({ isKept }) => isKept)).toEqual([true, false, false]);
    expect(again.otherRows).toEqual([]);
  });

  test('stock by lot and an order book are guessed, each from its own "Qty"', () => {
    const lots = [
      ['Item', 'Lot', 'Qty'],
      ['Jam', 'L1', 30],
      ['Jam', 'L2', 12],
      ['Honey', 'L3', 5],
    ];
    const book = [
      ['Item', 'Due date', 'Qty'],
      ['Jam', '2027-01-20', 900],
      ['Jam', '2027-01-27', 50],
    ];
    const screen = join(ledger({ Sale: 100 }), lots, book);
    expect(
      ['Demand', 'Stock on hand', 'Customer order'].map((label) => screen.answer(label).choice),
    ).toMatchObject(['2', '3', '4'].map((table) => ({ text: 'Qty', table })));
    const { columns, customerOrders } = screen.table();
    expect([columns.demand[0], [...columns.stockOnHand], customerOrders.length]).toEqual([1200, [42, 5], 2]);

    // The order book moves up, with its rows.
    const [before, after] = [
      [1, 2, 3],
      [1, 3],
    ].map((kept) => ({
      cells: ITEMS,
      more: kept.map((n) => [ledger({ Sale: 100 }), lots, book][n - 1]),
      moreLabels: kept.map(String),
    }));
    const next = redrafted(
      before,
      after,
      screen.change('Customer order', { isGuess: false }).change('Stock on hand', { isGuess: false }).draft(),
    );
    const table = readTable(ITEMS, { more: after.more, mapping: next.map(({ left, from }) => [left, from]) });
    expect([table.columns.stockOnHand, table.customerOrders.length]).toEqual([undefined, 2]);
  });

  test('a date is worked out from a year and a week', () => {
    const weeks = Array.from({ length: 8 }, (_, i) =>
      ['Jam', 'Honey'].map((item) => [item, 2027, i + 1, 70]),
    ).flat();
    const screen = join([['Item', 'Rok', 'Tydzień', 'Ilość'], ...weeks])
      .change('Demand date', { kind: 'arithmetic', text: '[Rok] * 100 + [Tydzień]' })
      .unit('Demand date', 'year and week, as 202701')
      .column('Demand', 'Ilość');
    expect([screen.todo(), screen.table().columns.demand[0]]).toEqual([[], 52 * 70]);
  });

  test('Preference is asked for only where a product is on several machines', () => {
    expect(open(EXPORT).fill().answer('Preference')).toBeUndefined();
    const twice = withColumn('Rang', (row) => (row[0] === 'A-100' && row[1] === 'Line 2' ? 2 : 1), [
      ...EXPORT,
      EXPORT[1].with(1, 'Line 2'),
    ]);
    expect(open(twice).answer('Preference')).toBeDefined();
    const screen = open(twice).fill().column('Preference', 'Rang');
    expect(readTable(twice, { mapping: screen.mapping(), machine: 'Line 2' }).names).toEqual([
      'B-100',
      'B-200',
    ]);
  });
});
