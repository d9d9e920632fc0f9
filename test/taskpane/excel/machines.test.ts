// Two machines' sheets in one workbook, and their orders. Each test carries on from the last.
import { PROFILES } from '../../../sandbox/profiles';
import { readCsv } from '../../support/tables';
import { suggestAxis } from '../../../src/sheets/custom';
import { SUBJECTS } from '../../../src/sheets/studies';
import { saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { updateSheets, writeStudies } from '../../../taskpane/writing';
import { ownJob, plantJobs } from '../../../taskpane/writing/jobs';
import { writeOrders } from '../../../taskpane/writing/orders';
import { Subject } from '../../../taskpane/writing/subject';
import { EXPORT, textbookPlan } from '../matching/exports';
import { finding, orders } from '../orders/desk';
import { cautioned, cellsShown, control, studies, useOneWorkbook, user, workbook } from './fixtures';

useOneWorkbook(PROFILES.excel2021);

const rows = EXPORT.map((row, i) => [...row, i ? row[2] / 20 : 'Stock on hand']);
const costOf = (machine) => expect.closeTo(textbookPlan(rows, machine).cost, 2);
const write = async (machine, jobs) => {
  await workbook.changeMapping({ machine });
  return writeStudies(workbook, jobs, true, control());
};

beforeAll(async () => {
  user.type('Sheet1', 'A1', rows);
  await saveMapping(
    workbook,
    await workbook.useSelection(),
    readCsv('examples/plant-map.csv').slice(1),
    'Line 1',
  );
});

test('writing for a second machine adds sheets, and changes none of the first’s', async () => {
  await write('Line 1', [
    ...studies('Summary', 'Scenarios'),
    ...plantJobs(new Subject(await workbook.loadSource())).filter(({ name }) => name === 'Machines'),
  ]);
  const first = ['Line 1 Findings', 'Line 1 Summary', 'Line 1 Scenarios'];
  const before = await Promise.all(first.map(cellsShown));
  await write('Line 2', studies('Summary'));
  expect(user.sheetNames().slice(2)).toEqual([...first, 'Machines', 'Line 2 Summary']);
  expect(await Promise.all(first.map(cellsShown))).toEqual(before);
  expect(await cellsShown('Line 1 Summary')).toContainEqual(costOf('Line 1'));
  expect(await cellsShown('Line 2 Summary')).toContainEqual(costOf('Line 2'));
  expect(first.map((name) => user.tabColor(name))).toEqual([SUBJECTS.plan, SUBJECTS.plan, SUBJECTS.whatIf]);
  expect(await cautioned()).toEqual([]);
});

test('each is updated for its own machine, with its typed scenarios, though its hidden table was deleted', async () => {
  const listRow = 1 + user.values('Line 1 Scenarios').findIndex(([, input]) => input === 'Demand');
  const typed = [['Lose A-100', 'Demand', 'scale', 0.1, 'A-100']];
  user.type('Line 1 Scenarios', `A${listRow}`, typed);
  rows.push(['A-400', 'Line 1', 9000, 70, 30, 8, 1000, 450]);
  user.type('Sheet1', 'A1', rows);
  expect(await cautioned()).toEqual(['3 sheets no longer fit the table.']);
  user.deleteSheet(user.sheetNames(true)[0]);

  expect(await updateSheets(workbook, control())).toEqual({
    intent: 'success',
    title: 'Updated 5 sheets.',
    lines: [],
  });
  expect(await cellsShown('Line 1 Summary')).toEqual(expect.arrayContaining([costOf('Line 1'), 'A-400']));
  expect(await cellsShown('Line 2 Summary')).toContainEqual(costOf('Line 2'));
  expect(user.values('Line 1 Scenarios', `A${listRow}:E${listRow}`)).toEqual(typed);
  expect(user.values('Line 1 Scenarios', 'A7')).toEqual([['Lose A-100']]);
});

test('Findings takes in a study of the user’s own, and the other studies keep their stakes', async () => {
  const { table } = new Subject(await workbook.changeMapping({ machine: 'Line 1' })).sourceFor(
    'Line 1',
    false,
  );
  const notice = await write('Line 1', [ownJob([suggestAxis(table, 'Carrying rate')], 'Total cost')]);
  expect([notice.title, user.activeSheet()]).toEqual([
    'Wrote the sheet Line 1 Carrying rate study.',
    'Line 1 Carrying rate study',
  ]);
  const withStanding = await cellsShown('Line 1 Findings');
  expect(withStanding).toEqual(expect.arrayContaining(['Line 1 Carrying rate study', 'Line 1 Scenarios']));
  await updateSheets(workbook, control());
  expect((await cellsShown('Line 1 Findings')).map(String).sort()).toEqual(withStanding.map(String).sort());
});

test('the plant’s orders and calendar go beside a sheet of the user’s, and last through an update', async () => {
  user.addSheet('Calendar');
  user.type('Calendar', 'A1', [['Birthdays']]);
  expect(await writeOrders(workbook, { start: '2027-01-04', weeks: 4 }, true, control())).toMatchObject({
    intent: 'success',
    lines: [expect.anything(), expect.stringContaining('Calendar (2)')],
  });
  expect(user.page('Orders')).toMatchObject({
    HeadersFooters: {
      DefaultForAllPages: { LeftFooter: 'Orders', RightFooter: 'Printed &D, page &P of &N' },
    },
  });
  orders()[0].type({ Made: 1234 });
  expect(await updateSheets(workbook, control())).toMatchObject({ intent: 'success', lines: [] });
  expect(orders()[0].Made).toBe(1234);
  expect(await cellsShown('Line 1 Findings')).toContain(finding());
});

test('the sheets of a machine that is gone are left out, and the others are updated', async () => {
  await workbook.changeMapping({ machine: 'Line 2' });
  user.type(
    'Sheet1',
    'B2',
    rows.slice(1).map(([, line]) => [line === 'Line 1' ? 'Line 3' : line]),
  );
  expect(await updateSheets(workbook, control())).toMatchObject({
    title: 'Updated 2 sheets.',
    lines: [expect.stringMatching(/^Left out Line 1 Summary, .*no longer has what it studies/)],
  });
});
