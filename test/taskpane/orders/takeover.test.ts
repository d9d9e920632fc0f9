// Open orders from elsewhere: the sheets that 14181ab wrote, and a planning system's table.
import { cellsOf } from '../../../taskpane/matching/draft';
import { saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { openQuestions } from '../../../taskpane/matching/open-orders';
import { open, stored } from '../../released/stored';
import { cellsShown, useFreshWorkbook, user, workbook } from '../excel/fixtures';
import { finding, MONDAY, order, orders, plan, rowsUnder } from './desk';

useFreshWorkbook();

test('each line’s orders and calendar become the plant’s, and Findings follows', async () => {
  const book = stored('orders.jsonl');
  await open({ ...book, sheets: book.sheets.filter(({ name }) => !/Machines|Scenarios/.test(name)) });
  expect(finding('Line 2 Orders')).toMatch(/^Move the 1 order/);
  user.type('Line 1 Calendar', 'D13', [['Stocktake']]);
  user.type('Line 2 Orders', 'N4', [['Customer'], ['Acme']]);
  const { lines } = await plan(0, {}, true);

  expect(lines).toContainEqual(expect.stringMatching(/which orders you edited on Line 2 Orders/));
  expect(orders().find(({ Made }) => Made === 1234)).toMatchObject({
    Machine: 'Line 2',
    Product: 'B-200',
    Status: 'Released',
    Customer: 'Acme',
  });
  expect(orders().find(({ Machine }) => Machine === 'Line 1').Status).toBe('Planned');
  expect(rowsUnder('Day', 'Calendar').filter(({ Day }) => Day > MONDAY)).toMatchObject([
    { Day: MONDAY + 14, Hours: 0, Machine: 'Line 1', 'Column D': 'Stocktake' },
    { Day: MONDAY + 15, Hours: 0, Machine: 'Line 1' },
  ]);
  expect(user.sheetNames().filter((name) => /Orders|Calendar/.test(name))).toEqual([
    'Line 1 Orders 4 Jan 2027',
    'Old Line 1 Calendar',
    'Line 2 Orders 4 Jan 2027',
    'Old Line 2 Calendar',
    'Orders',
    'Calendar',
  ]);
  expect(user.values('Line 2 Orders 4 Jan 2027', 'D5')).toEqual([[1234]]);
  expect(finding()).toMatch(/nothing runs short/);
  const listed = await cellsShown('Line 1 Findings');
  expect(listed).toContain(finding());
  expect(listed.filter((cell) => /^(Line . )?Orders./.test(String(cell)))).toEqual([]);
});

test('a table that is all made to order is planned on a planning system’s orders, once they are matched', async () => {
  user.type('Sheet1', 'A1', [
    [
      'Product',
      'Customer order',
      'Customer due',
      'Production rate (per hour)',
      'Setup cost',
      'Holding cost (per week)',
      'Hours per year',
      'Stock on hand',
    ],
    ['Gate', 400, MONDAY + 10, 10, 100, 1, 2080, 0],
    ['Fence', 200, MONDAY + 17, 10, 100, 1, 2080, 0],
  ]);
  await workbook.useSelection();
  await plan(0);
  expect(orders()).toMatchObject([
    { Product: 'Gate', Made: 400 },
    { Product: 'Fence', Made: 200 },
  ]);
  user.type('Calendar', 'A13', [[MONDAY + 1, '', 0]]);

  user.addSheet('ERP');
  user.type('ERP', 'B3', [
    ['Job', 'Item', 'Menge', 'Due date', 'Status'],
    ['J1', 'Gate', 300, MONDAY + 9, 'F'],
    ['J2', 'Fence', 900, MONDAY + 9, 'X'],
  ]);
  user.select('ERP', 'C4');
  await workbook.useOpenOrders();
  await expect(plan(0, { open: 'table' })).rejects.toThrow(/no row has the headers/);
  for (const [asked, answer] of [
    ['Made', 'Menge'],
    ['Status F', 'Released rows'],
    ['Status X', 'Skip rows'],
  ]) {
    const range = await workbook.loadSource();
    const questions = openQuestions((await workbook.loadOpenOrders()).cells, range.mapping);
    await saveMapping(
      workbook,
      range,
      cellsOf(questions.find(({ label }) => label === asked).answered(answer)),
      '',
    );
  }
  user.type('ERP', 'B6', [['J3', 'Gate', 50, MONDAY + 9, 'F']]);
  await plan(0, { open: 'table' });

  // The sheets from before there was a mapping are still the plant's.
  expect(user.sheetNames().filter((name) => /Orders|Calendar/.test(name))).toEqual(['Orders', 'Calendar']);
  expect([order('J1'), order('J2'), order('J3')]).toMatchObject([
    { Made: 300, Status: 'Released' },
    undefined,
    { Made: 50 },
  ]);
  expect(finding()).toMatch(/nothing runs short/);
  expect(
    orders()
      .map(({ Check }) => Check)
      .join(),
  ).toMatch(/Closed Tue 5 Jan/);
});
