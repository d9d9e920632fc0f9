// The next export, in the ways that test/browser/suites/next-month.ts leaves out.
import { blankStarter } from '../../../src/sheets/starter';
import { assess } from '../../../taskpane/assessment';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import { restoreMapping, saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { updateSheets, writeStudies } from '../../../taskpane/writing';
import { writeOrders } from '../../../taskpane/writing/orders';
import { cautioned, control, shown, studies, useFreshWorkbook, user, workbook } from '../excel/fixtures';

useFreshWorkbook();

const HEADERS = ['Product', 'Menge', 'Production rate', 'Setup cost', 'Holding cost'];
const exportOf = (products, demand = 100, headers = HEADERS) => [
  headers,
  ...Array.from({ length: products }, (_, i) => [`P-${i}`, demand + i, 2000, 50, 1]),
];
const plainOf = (products) => exportOf(products, 100, HEADERS.with(1, 'Demand'));

function use(sheet, cells = 'A1') {
  user.select(sheet, cells);
  return workbook.useSelection();
}

function onNewSheet(sheet, rows) {
  user.addSheet(sheet);
  user.type(sheet, 'A1', rows);
  return use(sheet);
}

async function map(cells?) {
  await saveMapping(workbook, await use('Sheet1', cells), [['Demand', 'Menge']], '');
  user.addSheet('Mine');
  user.type('Mine', 'A1', [['=ROWS(MMR.READTABLE(MMR_Table))-1']]);
}

/** How many products a formula gets. */
const planned = async () => (await shown('Mine', 'A1'))[0][0];
const click = () => workbook.writeSheets([]);
const said = async () =>
  assess(await connectWorkbook().loadSource()).findings.flatMap((one) =>
    one.severity === 'Note' ? [] : one.message,
  );

describe('an export at the edge of its room', () => {
  beforeEach(() => user.type('Sheet1', 'A1', exportOf(4)));

  test('after its rows were deleted, is refused until a click, which goes on past a blank row', async () => {
    user.type('Sheet1', 'A8', [['End of report']]);
    await map();
    user.deleteRows('Sheet1', 3, 6);
    const rows = exportOf(9);
    user.type('Sheet1', 'A1', [...rows.slice(0, 6), [''], ...rows.slice(6)]);
    expect(await planned()).toBe('#VALUE!');
    await click();
    expect(await planned()).toBe(9);
  });

  test('with a row that was left out right under it, is read until that row is pasted over', async () => {
    user.type('Sheet1', 'A6', [['Total', 406]]);
    await map('A1:E5');
    await click();
    expect([await planned(), await cautioned()]).toEqual([4, []]);
    user.type('Sheet1', 'A1', exportOf(7));
    expect([await planned(), await cautioned()]).toEqual(['#VALUE!', ['The table has grown.']]);
    await click();
    expect(await planned()).toBe(7);
  });

  test('never takes in a formula that reads it', async () => {
    user.type('Sheet1', 'G2', [['=MMR.TSTAR(MMR_Table)']]);
    await map();
    user.type('Sheet1', 'F1', [['Unit cost'], [1], [1], [1], [1]]);
    await click();
    expect([await planned(), user.names().MMR_Export]).toEqual([4, expect.stringMatching(/!A1:F/)]);
  });
});

test('a block with no mapping that has grown says so on its sheets', async () => {
  user.type('Sheet1', 'A1', plainOf(2));
  await use('Sheet1');
  await writeStudies(workbook, studies('Summary'), true, control());
  expect(await shown('Summary', 'A3')).toEqual([['No warnings.']]);
  user.type('Sheet1', 'A1', plainOf(3));
  expect(await shown('Summary', 'A3')).toEqual([[expect.stringContaining('outgrown')]]);
});

test('a month with no plan leaves a sum over the lot sizes whole', async () => {
  user.type('Sheet1', 'A1', plainOf(2));
  await use('Sheet1');
  await writeStudies(workbook, studies('Summary', 'Stock'), true, control());
  const row = 1 + (await shown('Findings')).findIndex(([name]) => name === 'P-0');
  user.addSheet('Mine');
  user.type('Mine', 'A1', [[`=SUM(Findings!B${row}:B${row + 1})`]]);
  const before = await planned();
  user.type('Sheet1', 'B2', [[9000]]);
  await user.calculated();
  expect((await updateSheets(workbook, control())).lines[0]).toMatch(/^Left Findings as it was, as Mine!A1/);
  user.type('Sheet1', 'B2', [[100]]);
  expect(await planned()).toBe(before);
});

describe('an Excel table', () => {
  test('with a mapping gives way to a block, and has its place back if that is kept apart', async () => {
    user.type('Sheet1', 'A1', exportOf(2));
    user.addTable('Sheet1', 'A1:E3', 'Export');
    await map();
    expect((await onNewSheet('Next', exportOf(3))).takeover).toEqual({
      table: 0,
      from: 'Export on Sheet1',
      mayKeepApart: true,
    });
    expect(await planned()).toBe(3);
    expect((await workbook.keepApart()).label).toBe('A1:E4 on Next');
    expect(await planned()).toBe(2);
    expect((await use('Sheet1')).reference).toBe('MMR_Table');
  });

  test('with none has its sheets updated from the next, once it is deleted', async () => {
    user.type('Sheet1', 'A1', plainOf(2));
    user.addTable('Sheet1', 'A1:E3', 'Parts');
    await use('Sheet1');
    await writeStudies(workbook, studies('Summary'), true, control());
    user.deleteRows('Sheet1', 1, 3);
    user.type('Sheet1', 'A1', plainOf(3));
    await use('Sheet1');
    expect(await updateSheets(workbook, control())).toMatchObject({
      title: 'Updated the sheet Summary.',
      lines: [],
    });
    expect([(await shown('Summary')).flat().includes('P-2'), await cautioned()]).toEqual([true, []]);
  });
});

test('a table with other headers is a source of its own', async () => {
  user.type('Sheet1', 'A1', exportOf(2));
  await map();
  const other = await onNewSheet(
    'Other',
    exportOf(3, 100, ['Item', 'Usage', 'Speed', 'Setup cost', 'Carrying cost']),
  );
  expect([other.takeover, other.mapping, await planned()]).toEqual([undefined, undefined, 2]);
});

test('a shorter paste that the pane never saw is warned of, through a click, until its rows are kept', async () => {
  user.type('Sheet1', 'A1', exportOf(6));
  await map();
  user.type('Sheet1', 'B3', [[7]]);
  expect(await said()).toEqual([]);
  user.type('Sheet1', 'A1', exportOf(4, 200));
  const warned = [expect.stringContaining('last 2 rows')];
  expect(await said()).toEqual(warned);
  await workbook.changeMapping({ machine: '' });
  expect(await said()).toEqual(warned);
  await workbook.keepRows();
  expect(await said()).toEqual([]);
});

test('a mapping that is put back in German Excel names the formula that it had', async () => {
  user.type('Sheet1', 'A1', exportOf(2));
  await map();
  user.type('Mapping', 'A9', [['Unit cost', '=2*3']]);
  await click();
  await workbook.loadSource();
  user.setSwitches({ otherAccount: true });
  user.deleteSheet('Mapping');
  const { notice } = await restoreMapping(workbook);
  expect([notice.lines[0], await planned()]).toEqual([expect.stringContaining('Unit cost was =2*3'), 2]);
});

test('the template opens with no error, and warns of a percentage and of a row that is apart', async () => {
  await workbook.insertStarter(blankStarter(false));
  expect(await said()).toEqual([]);
  user.type('Products', 'A9', [['Bolt', 100, 200, 50, 8, '25%']]);
  user.type('Products', 'A11', [['Pin', 100, 900, 50, 8, 2]]);
  expect(assess(await workbook.loadSource()).table.names).toEqual(['Bolt', 'Pin']);
  user.type('Products', 'A15', [['Nut', 100, 900, 50, 8, 2]]);
  expect(await said()).toEqual([
    expect.stringContaining('past a blank row'),
    expect.stringMatching(/shows 25%.*fraction of unit cost/),
  ]);
});

describe('with two machines', () => {
  beforeEach(async () => {
    const further = (i) => (i ? [`Line ${i}`, 10] : ['Machine', 'Stock on hand']);
    user.type(
      'Sheet1',
      'A1',
      exportOf(2).map((row, i) => [...row, ...further(i)]),
    );
    await saveMapping(
      workbook,
      await use('Sheet1'),
      [
        ['Demand (per year)', 'Menge'],
        ['Hours per year', 4000],
      ],
      'Line 1',
    );
  });

  test('a machine’s first sheet is one more undo step', async () => {
    const steps = user.undoSteps();
    await writeStudies(workbook, studies('Stock'), true, control());
    expect([user.undoSteps(), user.sheetNames().slice(2)]).toEqual([
      steps + 1,
      ['Line 1 Stock', 'Line 1 Data'],
    ]);
  });

  test('orders are refused where dates count from 1904', async () => {
    user.setSwitches({ from1904: true });
    await expect(writeOrders(workbook, { start: '2027-01-04', weeks: 1 }, true, control())).rejects.toThrow(
      'Turn off Use 1904 date system',
    );
    expect(user.sheetNames()).toEqual(['Sheet1', 'Mapping']);
  });
});
