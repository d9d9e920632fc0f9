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
import { cautioned, cellsShown, control, studies, useOneWorkbook, user, workbook } from './fixtures';

useOneWorkbook(PROFILES.excel2021);

const rows = EXPORT.map((row, i) => [...row, i ? row[2] / 20 : 'Stock on hand']);
const costOf = (machine) => expect.closeTo(textbookPlan(rows, machine).cost, 2);
const write = async (machine, jobs) => {
  await workbook.changeMapping({ machine });
  return writeStudies(workbook, jobs, true, control());
};
const plan = (start = '2027-01-04') => writeOrders(workbook, { start, weeks: 4 }, true, control());
/** The first order's start, product and quantity. */
const firstOrder = (name) => user.values(name, 'A6:E6')[0].filter((_, i) => i !== 1 && i !== 3);
const MONDAY = 46391;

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
    ...plantJobs(new Subject(await workbook.loadSource())),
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

test('orders are planned in their own calendar, beside a sheet of the user’s that has its name', async () => {
  user.addSheet('Line 1 Calendar');
  expect(await plan()).toMatchObject({
    intent: 'success',
    lines: [expect.anything(), expect.stringContaining('Line 1 Calendar (2)')],
  });
  expect(Math.floor(Number(firstOrder('Line 1 Orders')[0]))).toBeGreaterThanOrEqual(MONDAY);
  expect(user.page('Line 1 Orders')).toMatchObject({
    HeadersFooters: {
      DefaultForAllPages: {
        LeftFooter: 'Line 1: Orders',
        RightFooter: 'Printed &D, page &P of &N',
      },
    },
  });
});

test('planning again reads the edited calendar, and replaces orders that nobody has edited', async () => {
  const tabs = user.sheetNames();
  const closed = Math.floor(Number(firstOrder('Line 1 Orders')[0]));
  user.type('Line 1 Calendar (2)', 'A13', [[closed, '', 0]]);
  await plan();
  expect(user.sheetNames()).toEqual(tabs);
  expect(Math.floor(Number(firstOrder('Line 1 Orders')[0]))).not.toBe(closed);
});

test('edited orders last through an update and through planning again, and each machine has its own', async () => {
  user.type('Line 1 Orders', 'E6', [[1234]]);
  const edited = firstOrder('Line 1 Orders');
  expect(await updateSheets(workbook, control())).toMatchObject({ intent: 'success', lines: [] });
  expect((await plan('2027-01-11')).lines).toContain('The orders on Line 1 Orders stay as you left them.');
  await workbook.changeMapping({ machine: 'Line 2' });
  await plan();
  expect(user.sheetNames().slice(-3)).toEqual(['Line 1 Orders (2)', 'Line 2 Orders', 'Line 2 Calendar']);
  expect([firstOrder('Line 1 Orders'), firstOrder('Line 2 Orders')[1]]).toEqual([
    edited,
    expect.stringMatching(/^B-/),
  ]);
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
