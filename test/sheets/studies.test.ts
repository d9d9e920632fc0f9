// What every sheet must be, whatever the table. test/taskpane/excel/studies.test.ts calculates the live formulas.
import { address, renamed } from '../../src/sheets/address';
import { oneWayStudy, suggestAxis, twoWayStudy } from '../../src/sheets/custom';
import type { Area, SheetDescription } from '../../src/sheets/description';
import { findingsSheet } from '../../src/sheets/findings';
import { area, below } from '../../src/sheets/layout/areas';
import { SheetBuilder } from '../../src/sheets/layout/sheet-builder';
import { buildReport } from '../../src/sheets/report';
import { buildStudy, studiesFor } from '../../src/sheets/studies';
import { VARIABLES } from '../../src/analysis/what-if/variables';
import { gridOf } from '../../src/cli/xlsx/grid';
import { Fault } from '../../src/products/messages/fault';
import { readTable } from '../../src/reader/read';
import { edited, paper, randomTable, withoutRetailer } from '../support/tables';

const DAILY = randomTable(60, 1).map((row, i) =>
  i ? row.slice(0, 8) : row.slice(0, 8).with(1, 'Demand (per day)'),
);
const NO_RETAILER = edited(withoutRetailer(paper()), {
  'Unit shipping cost': undefined,
});
const PLANT = [
  [
    'Product',
    'Demand (per year)',
    'Production rate (per hour)',
    'Setup cost',
    'Holding cost',
    'Setup time (hours)',
    'Hours per year',
  ],
  ['Bottle', 900_000, 900, 240, 0.03, 2, 4000],
  ['Cap', 2_400_000, 4000, 120, 0.004, 1, 4000],
  ['Canister', 12_000, 200, 420, 0.2, 3.5, 4000],
];
const TABLES = {
  'no retailer': NO_RETAILER,
  'a plant that only makes, with no unit costs': PLANT,
  "the paper's table": paper(),
  '60 products per day, with no defects and no supplier': DAILY,
  'one product': paper().slice(0, 2),
  'a nearly full machine with long setups': edited(paper(), {
    Demand: (demand) => 2.5 * demand,
    'Setup time': 0.02,
  }),
  'all bought': edited(paper(), { 'Outsourced share': 1 }),
  'some made, some bought, some with no quote': edited(randomTable(12, 2), {
    'Outsourced share': (share, i) => [0, 1, share][i % 3],
    'Supplier unit cost': (price, i) => (i % 3 ? price : 0),
  }),
};

const sourceOf = (range, reference = null) => ({ table: readTable(range), findings: [], reference });
const areaOf = ({ row, column, values }): Area => ({
  row,
  column,
  rows: values.length,
  columns: values[0].length,
});
const overlap = (a: Area, b: Area) =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

function cellsIn({ blocks }: SheetDescription, area: Area) {
  return blocks
    .filter((block) => overlap(area, areaOf(block)))
    .flatMap(({ row, column, values }) =>
      values.flatMap((cells, i) =>
        cells.filter((_, j) => overlap(area, { row: row + i, column: column + j, rows: 1, columns: 1 })),
      ),
    );
}

/** The named studies, or all but Wheel and Workings, which have tests of their own. */
const sheetsOf = (range, reference = null, ...names) => {
  const source = sourceOf(range, reference);
  return studiesFor(source.table)
    .filter(({ name }) => (names.length ? names.includes(name) : !['Wheel', 'Workings'].includes(name)))
    .map((study) => buildStudy(study, source))
    .filter((sheet) => !(sheet instanceof Fault)) as SheetDescription[];
};
const wordsOf = ({ blocks, charts }: SheetDescription) =>
  [
    ...blocks.flatMap(({ values }) => values.flat().filter((cell) => typeof cell === 'string')),
    ...charts.flatMap(({ title, x, y, series }) => [
      title,
      x.title,
      y.title,
      ...series.map(({ name }) => name),
    ]),
  ].join('\n');

/** The place of the first cell that holds a text. */
function placeOf({ blocks }: SheetDescription, text) {
  return blocks.flatMap(({ row, column, values }) =>
    values.flatMap((cells, i) => (cells.includes(text) ? [area(row + i, column + cells.indexOf(text))] : [])),
  )[0];
}

/** Excel's pixels up to a column, and those that a 1,366-pixel screen leaves beside the pane and the row numbers. */
const pixelsTo = ({ columnWidths }, column) =>
  columnWidths.slice(0, column).reduce((sum, width) => sum + 7 * width + 5, 0);
const IN_VIEW = 1366 - 360 - 50;

/** Unwrapped texts that a filled cell cuts off. Lower-case letters average about nine tenths of a digit. */
function clippedIn(sheet: SheetDescription) {
  const { values, styles } = gridOf(sheet);
  return values.flatMap((cells, row) =>
    cells.filter(
      (cell, column) =>
        typeof cell === 'string' &&
        (cells[column + 1] ?? '') !== '' &&
        !styles[row]?.[column]?.wrap &&
        0.9 * cell.length > sheet.columnWidths[column],
    ),
  );
}

function expectPresentable(sheet: SheetDescription) {
  const { name, blocks, charts } = sheet;
  const areas = [...blocks.map(areaOf), ...charts.map(({ area }) => area)];
  expect([name, areas.filter((area, i) => areas.slice(0, i).some((other) => overlap(area, other)))]).toEqual([
    name,
    [],
  ]);
  expect(name).toMatch(/^[^\\/?*:[\]]{1,31}$/);
  const [title, finding] = cellsIn(sheet, { row: 0, column: 0, rows: 2, columns: 1 });
  expect([title, finding]).toEqual([expect.stringMatching(/\w/), expect.stringMatching(/\d.*\.$/)]);
  const cells = blocks.flatMap(({ values }) => values.flat());
  expect(
    cells.filter((cell) => !(cell instanceof Fault) && /NaN|Infinity|undefined/.test(String(cell))),
  ).toEqual([]);

  expect([name, clippedIn(sheet)]).toEqual([name, []]);

  // With no supplier and no defects there are two scenarios, and only a live sheet has room for more.
  const isLive = blocks.some(({ formula }) => formula);
  const hasTwoBars = name === 'Scenarios' && !isLive && !/Supplier 10%|Defects halved/.test(wordsOf(sheet));
  expect([name, charts.length > 0]).toEqual([name, !hasTwoBars]);
  const edges = [...sheet.merges, ...charts.map(({ area }) => area)].map(
    ({ column, columns }) => column + columns,
  );
  expect([name, pixelsTo(sheet, Math.max(...edges)) <= IN_VIEW]).toEqual([name, true]);
  const cut = charts.filter(({ area }) =>
    sheet.print.breaks.some((row) => row > area.row && row < below(area)),
  );
  expect(cut).toEqual([]);
  for (const { kind, title, x, y, series } of charts) {
    expect([title, x.title, y.title]).not.toContain('');
    expect([name, title, series.some((line) => cellsIn(sheet, line.y).some(Number.isFinite))]).toEqual([
      name,
      title,
      true,
    ]);
    const plotted = series
      .flatMap((line) => [line.y, ...(kind === 'scatter' ? [line.x] : [])])
      .flatMap((cells) => cellsIn(sheet, cells));
    // A blank draws no bar, but a line would drop to 0 there.
    const texts = plotted.filter((cell) => typeof cell === 'string' && (cell || kind !== 'bar'));
    expect([name, texts]).toEqual([name, []]);
  }
}

describe.each(Object.entries(TABLES))('%s', (_, range) => {
  test('sheets of values are presentable, and hold no formula', () => {
    const sheets = sheetsOf(range);
    sheets.forEach(expectPresentable);
    expect(sheets.flatMap(({ blocks }) => blocks).filter(({ formula }) => formula)).toEqual([]);
  });

  test("live sheets are presentable, and each one's finding is a formula, so it cannot go stale", () => {
    for (const sheet of sheetsOf(range, 'Products[#All]')) {
      expectPresentable(sheet);
      expect(sheet.blocks.find(({ row }) => row === 1).formula).toMatch(
        /^=.*MMR\.(EXPLAIN|VIEW).*Products\[#All\]/,
      );
    }
  });
});

test('a study is left out with its reason where its columns are there but empty', () => {
  const unused = edited(paper().slice(0, 2), {
    'Outsourced share': 0,
    'Supplier unit cost': 0,
    'Max defect rate': 0,
  });
  const { leftOut } = buildReport(sourceOf(unused));
  expect(Object.fromEntries(leftOut.map(({ name, reason }) => [name, reason]))).toMatchObject({
    Outsourcing: expect.stringMatching(/No product has a quote/),
    'Supplier price': expect.stringMatching(/Nothing is bought/),
    Risk: expect.stringMatching(/has defects/),
  });
  expect(buildReport(sourceOf(DAILY.slice(0, 2))).leftOut).toEqual([]);
});

test('a table hears nothing of what it lacks', () => {
  const said = (range) =>
    buildReport(sourceOf(edited(range.slice(0, 3), { 'Demand deviation': 300 })))
      .sheets.map(wordsOf)
      .join('\n');
  expect(said(NO_RETAILER).match(/.*(retail|shipment|delivery).*/gi)).toBeNull();
  expect(
    said(PLANT).match(/.*(retail|shipment|delivery|suppl|outsourc|bought|defect|rework|scrap).*/gi),
  ).toBeNull();
});

test('two figures get no chart', () => {
  const { sheets } = buildReport(sourceOf(PLANT));
  const own = sheets.filter(({ name }) => ['Findings', 'Summary', 'Wheel'].includes(name));
  const bars = own.flatMap(({ charts }) => charts.filter(({ kind }) => ['bar', 'column'].includes(kind)));
  expect(bars.filter(({ series }) => series[0].y.rows < 3)).toEqual([]);
  expect(wordsOf(sheetsOf(PLANT, 'Products[#All]', 'Summary')[0])).not.toMatch(/^Category$/m);
});

test.each([null, 'Products[#All]'])(
  'Wheel and Service print no page of charts alone, from %s',
  (reference) => {
    const uncertain = edited(paper(), { 'Demand deviation': 300 });
    for (const { print, blocks } of sheetsOf(uncertain, reference, 'Wheel', 'Service')) {
      const tables = blocks.filter(({ column, values }) => column === 0 && values.length > 1);
      const bare = print.breaks.filter(
        (top, i) => !tables.some(({ row }) => row >= top && row < (print.breaks[i + 1] ?? Infinity)),
      );
      expect(bare).toEqual([]);
    }
  },
);

test('the first sheet lists each finding, and follows its study under any name', () => {
  const source = sourceOf(paper(), 'Products[#All]');
  const studies = sheetsOf(paper(), source.reference, 'Tornado', 'Defects × scrap', 'Summary').sort(
    (a, b) => (b.finding.stake ?? 0) - (a.finding.stake ?? 0),
  );
  const first = renamed(findingsSheet(studies, source)!, (name) => `Bob's ${name}`);
  expect(first.links.map(({ sheet }) => sheet)).toEqual(studies.map(({ name }) => `Bob's ${name}`));
  expect(
    first.blocks.filter(({ repeats }) => repeats).map(({ formula, values }) => [formula, values]),
  ).toEqual(studies.map(({ name, finding }) => [`='Bob''s ${name}'!$A$2`, [[finding.value]]]));
  expect(findingsSheet(studies.slice(0, 1), source)).toBeNull();
});

test("Summary shows a run in working hours, and the cost's bars largest first", () => {
  const plant = sheetsOf(PLANT, null, 'Summary')[0];
  const header = { ...placeOf(plant, 'Lot\n(units)'), columns: 3 };
  const [lot, , hours] = cellsIn(plant, { ...header, row: header.row + 1 }) as number[];
  expect(cellsIn(plant, header)[2]).toBe('Uptime\n(working hours)');
  expect(hours).toBeCloseTo(lot / 900, 9);

  const [summary] = sheetsOf(paper(), null, 'Summary');
  const bars = cellsIn(summary, summary.charts[0].series[0].y) as number[];
  expect(bars).toEqual(bars.toSorted((a, b) => b - a));
  expect(bars.reduce((sum, bar) => sum + bar)).toBeCloseTo(2_390_389, 0);
});

test('results keep their addresses when products are added', () => {
  for (const [name, ...labels] of [
    ['Summary', 'Total cost', 'Quality total', 'Machine load', 'Each product, in one cycle'],
    ['Best mix', 'Saving', 'Item 2'],
    ['Make or buy', 'Break-even', 'Base'],
    ['Outsourcing', 'Base'],
    ['Cycle × price', 'Base'],
    ['Risk', 'Cost P95'],
  ]) {
    const [before, after] = [3, 15].map((count) => {
      const [sheet] = sheetsOf(randomTable(15, 4).slice(0, count + 1), 'Products[#All]', name);
      return labels.map((label) => address(placeOf(sheet, label)));
    });
    expect([name, after]).toEqual([name, before]);
  }
});

test('an edited axis keeps its values and their unit when its sheet is built again', () => {
  const source = {
    ...sourceOf(PLANT, 'Products[#All]'),
    typed: { 'Cycle time (working hours)': [[500], [1000]] },
  };
  const sheet = buildStudy(
    studiesFor(source.table).find(({ id }) => id === 'cycle-time'),
    source,
  ) as SheetDescription;
  expect(sheet.inputs.map(({ name, area }) => [name, cellsIn(sheet, area)])).toEqual([
    ['Cycle time (working hours)', [500, 1000]],
  ]);
  // Setups of 780 a cycle, at 8 and 4 cycles in the 4,000 hours.
  const setups = placeOf(sheet, 'Setup total\n(per year)');
  expect(cellsIn(sheet, area(setups.row + 2, setups.column, 2))).toEqual([6240, 3120]);
});

test.each(VARIABLES.filter(({ input }) => !input?.isSource).map(({ name }) => name))(
  "a user's own study of %s works with its defaults",
  (name) => {
    const source = sourceOf(paper());
    const axis = suggestAxis(source.table, name);
    const other = suggestAxis(source.table, name === 'Demand' ? 'Setup cost' : 'Demand');
    expect(new Set(axis.values).size).toBeGreaterThan(4);
    const oneWay = oneWayStudy(source, { axis, output: 'Total cost' }) as SheetDescription;
    expectPresentable(oneWay);
    expect(
      oneWay.blocks.flatMap(({ values }) => values.flat()).filter((cell) => cell instanceof Fault),
    ).toEqual([]);
    expectPresentable(
      twoWayStudy(source, { rows: axis, columns: other, output: 'Total cost' }) as SheetDescription,
    );
  },
);

test("the paper's report prints in type of 8 points or more", () => {
  const PAPER_WIDTH = { portrait: 735, landscape: 995 };
  for (const { name, print, columnWidths, blocks } of buildReport(sourceOf(paper())).sheets) {
    const columns =
      print.area?.columns ?? Math.max(...blocks.map(({ column, values }) => column + values[0].length));
    const pixels = columnWidths.slice(0, columns).reduce((sum, width) => sum + 7 * width + 5, 0);
    const points = (11 * PAPER_WIDTH[print.landscape ? 'landscape' : 'portrait']) / pixels;
    expect([name, print.pagesWide, points >= 8]).toEqual([name, 1, true]);
  }
});

test('a page breaks before a tall chart, beside figures that do not print too', () => {
  const sheet = new SheetBuilder('Tall', null);
  sheet.table(0, 20, [{ header: 'For the chart' }], { value: Array(30).fill([1]) });
  // Together they are taller than a page, of about 60 rows, and each fits on one.
  sheet.keepTogether(0, 10);
  sheet.keepTogether(12, 66);
  sheet.printedRows = 66;
  expect(sheet.describe().print.breaks).toEqual([12]);
});
