// Each profile is awkward in the ways that its Excel is.
import { PROFILES } from '../../sandbox/profiles';
import { closeExcel, openExcel } from './node';

afterEach(closeExcel);

const run = (work, options = {}) =>
  Excel.run(options, async (context) => {
    await work(context.workbook, context);
    await context.sync();
  });
const codeOf = (running) =>
  running.then(
    () => 'passes',
    ({ code }) => code,
  );
const writeTwice = async (book, context) => {
  const cell = book.worksheets.getItem('Sheet1').getRangeByIndexes(0, 0, 1, 1);
  cell.formulas = [[1]];
  await context.sync();
  cell.formulas = [[2]];
};

test.each([
  ['desktop', [0, 'Error', 'called', 2, '#BUSY!', 5]],
  ['web', [null, 'Error', '#CALC!', 2, '#BUSY!', 5]],
  ['excel2021', [0, '#N/A', 'called', '#NAME?', '#BUSY!', 5]],
])('formulas under %s', async (name, expected) => {
  const user = await openExcel(PROFILES[name], {
    TSTAR: ([[first]]) => first?.type ?? JSON.stringify(first),
    NSTAR: () => 'called',
    COST: () => 'x'.repeat(5e6),
  });
  user.type('Sheet1', 'B1', [[null, '=NA()', '={2;3}']]);
  const formulas = ['TSTAR(B1:B2)', 'TSTAR(C1:C2)', 'NSTAR(E1:AH400)'].map((call) => `=MMR.${call}`);
  user.type(
    'Sheet1',
    'A1',
    [...formulas, '=DROP({1;2},1)', '=MMR.COST(1)', '=SUM(D1#)'].map((one) => [one]),
  );
  await user.calculated();
  const [blank, ...others] = user.values('Sheet1', 'A1:A6').flat();
  expect([JSON.parse(String(blank)), ...others]).toEqual(expected);
});

test('a formula with the prefixes of a file is calculated, and reads back with them only if asked to', async () => {
  const user = await openExcel(PROFILES.desktop, { TSTAR: () => 7 });
  const stored = '=_xlfn.LET(a,_xldudf_MMR_TSTAR(B1:B2),a&"MMR.X(")';
  const readBack = () =>
    Excel.run(async (context) => {
      const cell = context.workbook.worksheets
        .getItem('Sheet1')
        .getRangeByIndexes(0, 0, 1, 1)
        .load('formulas');
      await context.sync();
      return cell.formulas[0][0];
    });
  user.type('Sheet1', 'A1', [[stored]]);
  await user.calculated();
  expect([user.values('Sheet1'), await readBack()]).toEqual([
    [['7MMR.X(']],
    '=LET(a,MMR.TSTAR(B1:B2),a&"MMR.X(")',
  ]);
  user.setSwitches({ prefixed: true });
  expect(await readBack()).toBe(stored);
});

test.each([
  ['desktop', 'PC', [3, 4, 'UndoNotSupported', 0], 'GeneralException'],
  ['web', 'OfficeOnline', [3, 4, 'UndoNotSupported', 0], 'passes'],
  ['excel2021', 'PC', [0, 0, 'passes', 0], 'GeneralException'],
])('undo steps and the focus under %s', async (name, platform, steps, unfocused) => {
  const user = await openExcel(PROFILES[name]);
  expect(Office.context.platform).toBe(platform);
  const remove = (sheet) => (book) => book.worksheets.getItem(sheet).delete();
  ['A', 'B'].forEach((sheet) => user.addSheet(sheet));
  user.type('Sheet1', 'A1', [[0]]);
  expect([
    await run(writeTwice).then(() => user.undoSteps()),
    await run(writeTwice, { mergeUndoGroup: true }).then(() => user.undoSteps()),
    await codeOf(run(remove('A'), { mergeUndoGroup: true })),
    await run(remove('B')).then(() => user.undoSteps()),
  ]).toEqual(steps);
  user.setSwitches({ elsewhere: true });
  expect(await codeOf(run((book) => book.worksheets.add('C')))).toBe(unfocused);
});

test('Excel 2021 is held to ExcelApi 1.12', async () => {
  await openExcel(PROFILES.excel2021);
  expect(await codeOf(run((book) => book.getActiveCell().getMergedAreasOrNullObject()))).toBe('ApiNotFound');
});

test('under manual calculation a formula is worked out once, and then follows no edit', async () => {
  const user = await openExcel();
  const shown = () => user.calculated().then(() => user.values('Sheet1', 'B1')[0][0]);
  user.setSwitches({ manual: true });
  user.type('Sheet1', 'A1', [[1, '=A1*10']]);
  expect(await shown()).toBe(10);
  user.type('Sheet1', 'A1', [[2]]);
  expect(await shown()).toBe(10);
  user.setSwitches({ manual: false });
  expect(await shown()).toBe(20);
});

test('any one call can be failed', async () => {
  const user = await openExcel();
  await run(writeTwice);
  const calls = user.calls();
  user.setSwitches({ failure: { call: calls.lastIndexOf('Range.Formulas') + 1 } });
  expect(await codeOf(run(writeTwice))).toBe('GeneralException');
  expect(user.values('Sheet1')).toEqual([[1]]);
});

test('a range is sized and counted whole, spills included, however much of it is empty', async () => {
  const user = await openExcel();
  user.type('Sheet1', 'B2', [['text', '=SEQUENCE(300)']]);
  const counts = ['ROWS(B2:D400)', 'COLUMNS(B:D)', 'COUNTA(B2:D400)', 'COUNTA(B350:D400)', 'COUNTA(B2:B3,1)'];
  user.type('Sheet1', 'F1', [counts.map((count) => `=${count}`)]);
  await user.calculated();
  expect(user.values('Sheet1', 'F1:J1')).toEqual([[399, 3, 301, 0, 2]]);
});
