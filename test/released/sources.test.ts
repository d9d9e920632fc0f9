// Workbooks as the pane of commit 14181ab wrote them. They are a record: never edit or regenerate them.
//   orders.jsonl    two lines, each with its Orders and Calendar, and a footer under the export
//   joined.jsonl    three tables, one of them an Excel table
//   unmapped.jsonl  a plain block
import { updateSheets } from '../../taskpane/writing';
import { extruderCost, ROUTING } from '../browser/pipe-works';
import { cautioned, cellsShown, control, useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { EXPORT, textbookPlan } from '../taskpane/matching/exports';
import { open, stored } from './stored';

useFreshWorkbook();

const obstacles = async () =>
  (await workbook.examineSheets(() => true)).flatMap(({ name, obstacle }) => (obstacle ? name : []));

test.each([
  [
    'orders.jsonl',
    'Line 1 Summary',
    textbookPlan(EXPORT, 'Line 1').cost,
    ['Line 1 Calendar', 'Line 2 Orders'],
  ],
  ['joined.jsonl', 'EXT-1 Summary', extruderCost(), []],
  ['unmapped.jsonl', 'Summary', 2_390_389, []],
])('%s opens unchanged', async (file, sheet, cost, edited) => {
  const book = stored(file);
  await open(book);
  expect(await cellsShown(sheet)).toContainEqual(expect.closeTo(cost, 0));
  expect(await obstacles()).toEqual(edited);
  expect(user.settings()).toEqual(book.settings);
});

test('the first click makes room past a footer, keeps the orders, and stores version 4', async () => {
  const book = stored('orders.jsonl');
  await open({ ...book, sheets: book.sheets.filter(({ name }) => !/Findings|Scenarios/.test(name)) });
  const edited = () => [user.values('Line 1 Calendar'), user.values('Line 2 Orders', 'A5:D6')];
  const before = edited();
  const added = Array.from({ length: 6 }, (_, i) => [`A-40${i}`, 'Line 1', 900, 70, 30, 8, 1000, 450]);
  user.type('Export', 'A7', added);
  expect(await cautioned()).toEqual(['The table has grown.']);
  expect(await updateSheets(workbook, control())).toEqual({
    intent: 'success',
    title: 'Updated 2 sheets.',
    lines: [],
  });
  const { cost } = textbookPlan([...EXPORT, ...added], 'Line 1');
  expect(await cellsShown('Line 1 Summary')).toContainEqual(expect.closeTo(cost, 2));
  expect(edited()).toEqual(before);
  expect(JSON.parse(user.settings()['MMR.source'] as string).version).toBe(4);
});

test('a deleted Excel table is replaced, and the sheet that named it is updated', async () => {
  await open(stored('joined.jsonl'));
  await workbook.loadSource();
  user.deleteSheet('Routing');
  user.addSheet('New routing');
  user.type('New routing', 'A1', ROUTING);
  user.select('New routing', 'A1');
  expect((await workbook.useSelection()).takeover).toMatchObject({ table: 1 });
  expect(await cautioned()).toEqual(['The sheet EXT-1 Summary no longer fits the table.']);
  expect(await updateSheets(workbook, control())).toMatchObject({ intent: 'success', lines: [] });
  expect(await cellsShown('EXT-1 Summary')).toEqual(
    expect.arrayContaining([expect.closeTo(extruderCost(), 2)]),
  );
});
