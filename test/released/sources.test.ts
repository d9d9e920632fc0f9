// Workbooks as the pane of commit 14181ab wrote them. They are a record: never edit or regenerate them.
//   orders.jsonl    two lines, each with its Orders and Calendar, and a footer under the export
//   joined.jsonl    three tables, one of them an Excel table
//   unmapped.jsonl  a plain block
import { extruderCost } from '../browser/pipe-works';
import { cellsShown, useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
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
