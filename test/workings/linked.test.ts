// The sheet that the pane writes, calculated by the stand-in as the user's table changes under it.
import { address } from '../../src/sheets/address';
import { readTable } from '../../src/reader/read';
import { area } from '../../src/sheets/layout/areas';
import { workingsSheet } from '../../src/sheets/workings/sheet';
import { edited, paper } from '../support/tables';
import { useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { disagreements, nineDigits, reader, valuesOf } from './support';

useFreshWorkbook();

const NAMES = ['A*', 'AB', 'ab', '=1+1', 'Bob\'s "best"'];
const CLEAN = edited(paper(), { Product: (_, i) => NAMES[i] });
const EXPORT = [
  [
    'Material',
    'Machine',
    'Annual usage',
    'Run rate (per week)',
    'Setup cost',
    'Std cost',
    'Carrying cost (% of unit cost per year)',
  ],
  [1001, 'Press', 5200, 400, 900, 12, 25],
  [1002, 'Press', 2600, 300, 700, 30, 20],
  ['Total', '', 7800, '', '', '', ''],
];

function type(row, column, rows) {
  const entries = rows.map((cells) =>
    cells.map((cell) => (cell && typeof cell === 'string' ? `'${cell}` : cell)),
  );
  user.type('Sheet1', address(area(row, column)), entries);
}

/** Makes the cells an Excel table and writes its sheet, which must show the values that were described. */
async function write(cells, { live = true } = {}) {
  type(0, 0, cells);
  user.addTable('Sheet1', address(area(0, 0, cells.length, cells[0].length)), 'Products');
  const chosen = await workbook.useSelection();
  const source = {
    ...chosen,
    table: readTable(chosen.cells),
    findings: [],
    ...(!live && { reference: null }),
  };
  const sheet = workingsSheet(source, 'Workings');
  await workbook.writeSheets([sheet]);
  const rows = await shown();
  const pairs = valuesOf(sheet).flatMap((line, i) =>
    line.map((cell, j) => [address(area(i, j)), cell, rows[i][j]]),
  );
  expect(pairs.filter(([, described, cell]) => !nineDigits(described, cell))).toEqual([]);
  const formulas = user.formulas('Workings').flat().filter(Boolean);
  expect(formulas).toContainEqual(expect.stringContaining('SQRT('));
  return formulas;
}

async function shown() {
  await user.calculated();
  return user.values('Workings');
}

async function expectSolved(fixed = {}) {
  expect(disagreements(await shown(), user.values('Sheet1'), fixed)).toEqual([]);
  expect(reader(await shown()).beside('Total cost')).toEqual(expect.any(Number));
}

async function expectWords(words) {
  const { headline, beside } = reader(await shown());
  expect([headline, beside('Total cost')]).toEqual([expect.stringMatching(words), 'No plan']);
}

test('a clean table is linked with no MMR function, through edits and sorting', async () => {
  expect((await write(CLEAN)).filter((formula) => formula.includes('MMR.'))).toEqual([]);

  const [headers, ...products] = edited(CLEAN, {
    Demand: (demand, i) => demand + 100 * i,
    'Scrap share': '',
  });
  type(0, 0, [headers, ...products.reverse()]);
  user.type('Workings', 'B5', [[0.8]]);
  await expectSolved({ cycle: 0.8 });

  type(2, 1, [['n/a']]);
  await expectWords(/=1\+1: an input is text/);
  type(2, 0, [['Total', 9000]]);
  await expectWords(/product was added to your table, removed or renamed.*Update sheets/);
  type(1, 0, [...products, ['New', ...products[0].slice(1)]]);
  await expectWords(/product was added/);
  type(0, 1, [['Demand (per month)']]);
  await expectWords(/column was added, removed or renamed/);
});

test('a column added to the table is not passed over', async () => {
  await write(CLEAN.slice(0, 3).map((row) => row.slice(0, 8)));
  type(0, 8, [['Setup time'], [0.4], [0.4]]);
  await expectWords(/column was added/);
});

test('an export is read by one MMR.READTABLE, and follows its units', async () => {
  const formulas = await write(EXPORT);
  expect(formulas.filter((formula) => formula.includes('MMR.'))).toEqual(['=MMR.READTABLE(Products[#All])']);

  type(0, 3, [
    ['Run rate (per month)', 'Setup cost', 'Std cost'],
    [1500, 800, 14],
  ]);
  type(2, 3, [[1100]]);
  await expectSolved();

  type(2, 1, [['Lathe']]);
  await expectWords(/several machines/);
  type(2, 1, [['Press', 2600, 'fast']]);
  await expectWords(/cannot be read/);
  type(2, 3, [[1100]]);
  type(3, 0, [[1003, 'Press', 900, 1200, 500, 8, 25]]);
  await expectWords(/product was added/);
});

test('under Values only the inputs are a copy, and the formulas stay formulas', async () => {
  const formulas = await write(CLEAN, { live: false });
  expect(formulas.filter((formula) => /MMR\.|Products/.test(formula))).toEqual([]);
  user.type('Workings', address(area(reader(await shown()).top + 1, 1)), [[4500]]);
  expect(disagreements(await shown(), edited(CLEAN, { Demand: (demand, i) => (i ? demand : 4500) }))).toEqual(
    [],
  );
});
