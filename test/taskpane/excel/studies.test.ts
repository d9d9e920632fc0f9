// Every study, drawn by the adapter and calculated by Univer through the built functions, shows its described values.
import { checkTable } from '../../../src/results/reading/check';
import { address } from '../../../src/sheets/address';
import { oneWayStudy, suggestAxis, twoWayStudy } from '../../../src/sheets/custom';
import type { SheetDescription } from '../../../src/sheets/description';
import { buildStudy, studiesFor } from '../../../src/sheets/studies';
import { EXAMPLE } from '../../../src/products/example';
import { Fault } from '../../../src/products/messages/fault';
import { readCells } from '../../../src/reader/read';
import { tableCells } from '../../../src/reader/write';
import { PROFILES } from '../../../sandbox/profiles';
import { notAsDescribed, useFreshWorkbook, user, workbook } from './fixtures';

// Excel 2021 lacks the most, and passes a blank cell as 0.
useFreshWorkbook(PROFILES.excel2021);

const AWKWARD_NAMES = ['=1+1', '-A', '007', '2026-01-02', 'Bob\'s "best"'];
const paper = tableCells(EXAMPLE);
const withColumns = (columns) => tableCells({ ...EXAMPLE, columns: { ...EXAMPLE.columns, ...columns } });

const PLANT = [
  ['Product', 'Demand (per year)', 'Production rate', 'Setup cost', 'Holding cost', 'Hours per year'],
  ['Bottle', 900_000, 36e5, 240, 0.03, 4000],
  ['Cap', 2_400_000, 16e6, 120, 0.004, 4000],
  ['Canister', 12_000, 8e5, 420, 0.2, 4000],
];

const TABLES = {
  'names that look like formulas, numbers and dates': tableCells({ ...EXAMPLE, names: AWKWARD_NAMES }),
  'long setups on a busy machine with no retailer': withColumns({
    demand: EXAMPLE.columns.demand.map((demand) => demand * 2.2),
    setupTime: new Float64Array(5).fill(0.02),
    retailerHoldingCost: undefined,
    shipmentCost: undefined,
  }),
  'an overloaded machine': withColumns({ demand: EXAMPLE.columns.demand.map((demand) => demand * 4) }),
  'one product without defects or a supplier': paper.slice(0, 2).map((row) => row.slice(0, 8)),
};
const SOURCE_SHEET = "Bob's plan (2)";

async function sourceOf(cells, { live = true } = {}) {
  user.renameSheet('Sheet1', SOURCE_SHEET);
  user.type(
    SOURCE_SHEET,
    'A1',
    cells.map((row) => row.map((cell) => (typeof cell === 'string' ? `'${cell}` : cell))),
  );
  const chosen = await workbook.useSelection();
  const reading = readCells(chosen.cells);
  return { table: reading.table, findings: checkTable(reading), reference: live ? chosen.reference : null };
}

async function expectDrawn(descriptions) {
  expect(descriptions.length).toBeGreaterThan(0);
  const written = await workbook.writeSheets(descriptions);
  await user.calculated();
  expect(written.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(descriptions.flatMap(notAsDescribed)).toEqual([]);
  for (const { name, charts } of descriptions) {
    expect(user.charts(name).map(({ series }) => series.length)).toEqual(
      charts.map(({ series }) => series.length),
    );
  }
}

/** The named studies, or all but Wheel and Workings, which have tests of their own. */
const allStudies = (source, ...names) =>
  studiesFor(source.table)
    .filter(({ name }) => (names.length ? names.includes(name) : !['Wheel', 'Workings'].includes(name)))
    .map((study) => buildStudy(study, source))
    .filter((sheet) => !(sheet instanceof Fault)) as SheetDescription[];
const findingOf = ({ name }) => user.values(name, 'A2')[0][0];

test.each(Object.keys(TABLES))('live sheets for %s', async (table) => {
  await expectDrawn(allStudies(await sourceOf(TABLES[table])));
});

test("the paper's sheets ignore a cleared input, and say why when there is no plan", async () => {
  const sheets = allStudies(await sourceOf(paper));
  await expectDrawn(sheets);

  const edited = ['Best mix', 'Tornado', 'Supplier price', 'Defects × scrap', 'Stock'].map((name) =>
    sheets.find((sheet) => sheet.name === name),
  );
  for (const { name, inputs } of edited) {
    for (const { area } of inputs) user.clear(name, address({ ...area, rows: 1, columns: 1 }));
  }
  await user.calculated();
  expect(edited.map(findingOf)).toEqual(edited.map(({ finding }) => finding.value));
  const [{ area: prices }] = edited[2].inputs;
  expect(user.values('Supplier price', address({ ...prices, rows: 2, columns: 2 }))).toEqual([
    ['', '#N/A'],
    [0.75, expect.closeTo(31.1, 1)],
  ]);

  user.type(SOURCE_SHEET, 'B2', [['many']]);
  await user.calculated();
  expect(sheets.map(findingOf)).toEqual(sheets.map(() => expect.stringMatching(/^No plan\. Item 1, Demand/)));
});

test("a plant's times follow its calendar", async () => {
  await expectDrawn(allStudies(await sourceOf(PLANT), 'Summary', 'Tornado', 'Cycle time', 'Stock'));
  const uptime = () => user.values('Summary').find(([label]) => label === 'Uptime');
  const [, hours, unit] = uptime();
  expect(unit).toBe(' working hours');
  user.type(SOURCE_SHEET, 'F2', [[2000], [2000], [2000]]);
  await user.calculated();
  expect(uptime()[1]).toBeCloseTo(Number(hours) / 2, 9);
});

test('Wheel and Service say why when there is no plan', async () => {
  const cells = PLANT.slice(0, 3).map((row, i) => [...row, i ? 5000 : 'Demand deviation']);
  const sheets = allStudies(await sourceOf(cells), 'Wheel', 'Service');
  await expectDrawn(sheets);
  user.type(SOURCE_SHEET, 'B2', [['many']]);
  await user.calculated();
  const reason = expect.stringMatching(/^No plan\. Bottle, Demand/);
  expect(sheets.map(findingOf)).toEqual([reason, reason]);
});

test('a finding says why, once the unit of its times is gone', async () => {
  const source = await sourceOf(PLANT);
  const axis = suggestAxis(source.table, 'Setup time', 'set');
  const typed = { 'Setup time (working hours)': [[1], [2], [4]] };
  const sheet = oneWayStudy({ ...source, typed }, { axis, output: 'Idle time' }) as SheetDescription;
  await expectDrawn([sheet]);
  user.clear(SOURCE_SHEET, 'F1:F4');
  await user.calculated();
  expect(findingOf(sheet)).toMatch(/^No plan\. .*Hours per year/);
});

test("a scenario's fault names its row on the sheet, and a value in doubt is marked beside it", async () => {
  const [sheet] = allStudies(await sourceOf(PLANT), 'Scenarios');
  await expectDrawn([sheet]);
  const row = sheet.inputs[0].area.row + 5;
  user.type('Scenarios', `A${row}`, [
    ['Typo', 'Demnad', 'scale', 2],
    ['Less', 'Demand', 'set', 0.8],
  ]);
  await user.calculated();
  expect(user.values('Scenarios').flat().join()).toContain(
    `Typo: No plan. Scenarios, row ${row}: There is no input`,
  );
  expect(findingOf(sheet)).toContain(`"Less" may be mistyped. Row ${row + 1}: Check Demand`);
  expect(user.values('Scenarios', `F${row + 1}`)).toEqual([
    ['Check: 12,000 to 2,400,000 units per year → 0.8 units per year'],
  ]);
});

test('sheets of values', async () => {
  await expectDrawn(allStudies(await sourceOf(paper, { live: false }), 'Summary', 'Make or buy'));
});

test("a user's own studies, for one product and for two inputs", async () => {
  const source = await sourceOf(tableCells({ ...EXAMPLE, names: AWKWARD_NAMES }));
  const product = AWKWARD_NAMES[4];
  const output = 'Cycle time';
  await expectDrawn([
    oneWayStudy(source, { axis: suggestAxis(source.table, 'Demand', 'set', product), output, product }),
    twoWayStudy(source, {
      rows: suggestAxis(source.table, 'Setup cost'),
      columns: suggestAxis(source.table, 'Shipments'),
      output,
    }),
  ]);
});
