// Writes and updates that Excel fails, in each kind of Excel. Of a row of reads in one batch, only the first is failed,
// as the others leave the same state. MMR_EVERY_CALL=1 fails them all, which takes minutes.
import { PROFILES } from '../../../sandbox/profiles';
import { area } from '../../../src/sheets/layout/areas';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import { chart, chooseBlock, sheet, useFreshWorkbook, user, workbook } from './fixtures';

jest.setTimeout(180_000);

const origin = (study) => ({ study, live: true, table: { shape: '', values: '', sums: [] } });

/** A list of some length, and below it a total and an input. */
function study(name, length, parts = {}) {
  const list = Array.from({ length }, (_, i) => [`Item ${i}`, i]);
  const values = [...list, ['Total', length], ['Factor', 1]];
  const inputs = [{ name: 'Factor', area: area(length + 1, 1) }];
  return {
    ...sheet(name, { blocks: [{ row: 0, column: 0, values }], inputs, ...parts }),
    origin: origin(name),
  };
}

const ids = async () =>
  Object.fromEntries((await workbook.readState([])).sheets.map(({ name, id }) => [name, id]));

/** Each sheet's cells as typed, and its charts. */
const state = () =>
  user.sheetNames().map((name) => {
    const formulas = user.formulas(name);
    const cells = user.values(name).map((row, i) => row.map((value, j) => formulas[i][j] || value));
    return { name, cells, charts: user.charts(name).length };
  });

/** Runs a click on a pane that has met no failure yet, and returns how it ended, and the calls worth failing. */
async function click(plans, failure = null) {
  const since = user.calls().length;
  user.setSwitches({ failure });
  const ending = await connectWorkbook()
    .writeSheets(plans)
    .then(
      (written) => ({
        warnings: written.flatMap(({ warnings, obstacle }) => obstacle ?? warnings),
        error: null,
      }),
      (error) => ({ warnings: [], error }),
    );
  user.setSwitches({ failure: null });
  const every = Array.from(user.calls().slice(since), (_, i) => i + 1);
  return { ...ending, calls: process.env.MMR_EVERY_CALL ? every : user.turningPoints(since) };
}

const cellsOf = (sheets) => sheets.map(({ name, cells }) => ({ name, cells }));

describe.each(Object.keys(PROFILES))('%s', (profile) => {
  useFreshWorkbook(PROFILES[profile]);
  beforeEach(() => chooseBlock());

  /** The workbook is whole, or as it was. Only a format or a chart may be lost, with a warning. */
  function expectWholeOrAsItWas({ error, warnings }, whole, before) {
    if (error) expect([error.problem, state()]).toEqual(['failed', before]);
    else if (warnings.length > 0) expect(cellsOf(state())).toEqual(cellsOf(whole));
    else expect(state()).toEqual(whole);
    expect(warnings.join('\n')).not.toMatch(/^(?!Excel could not|$)/m);
  }

  test('whichever call of a write fails, the workbook ends whole or as it was', async () => {
    const plans = [study('One', 2)];
    const before = state();
    const { calls } = await click(plans);
    const whole = state();
    for (const call of calls) {
      for (const name of user.sheetNames().slice(1)) user.deleteSheet(name);
      const ending = await click(plans, { call });
      expectWholeOrAsItWas(ending, whole, before);
      expect(Object.keys(await ids())).toEqual(user.sheetNames().slice(1));
    }
  });

  test('whichever call of an update fails, the workbook ends whole or as it was', async () => {
    await click([study('One', 2)]);
    user.type('One', 'B4', [[7]]);
    // The text keeps the formula among the filled cells while it is being calculated.
    user.type('Sheet1', 'F1', [['=One!B3', 'Total']]);
    const { One } = await ids();
    const toLength = (length) => [{ ...study('One', length), replaces: One }];
    const { calls } = await click(toLength(3));
    const states = { 3: state(), 2: await click(toLength(2)).then(state) };
    expect([states[3][0].cells[0][5], states[3][1].cells.at(-1)]).toEqual(['=One!B4', ['Factor', 7]]);

    let [from, to] = [2, 3];
    for (const call of calls) {
      const ending = await click(toLength(to), { call });
      expectWholeOrAsItWas(ending, states[to], states[from]);
      if (!ending.error) [from, to] = [to, from];
    }
    expect(await workbook.examineSheets(() => true)).toMatchObject([{ typed: { Factor: [[7]] } }]);
  });

  test('a second try skips the sheets that are finished', async () => {
    await click([study('Two', 2), study('Three', 2)]);
    const { Two, Three } = await ids();
    const plans = [
      study('One', 3),
      { ...study('Two', 3), replaces: Two },
      { ...study('Three', 3), replaces: Three },
    ];
    const rewrites = () => user.calls().filter((call) => call === 'Range.Unmerge').length;
    const ending = await click(plans, { member: 'Range.Unmerge', nth: 2, code: 'UndoNotSupported' });
    expect([ending.error, user.sheetNames(), rewrites()]).toEqual([
      null,
      ['Sheet1', 'Two', 'Three', 'One'],
      3,
    ]);
    expect(user.values('Three', 'A4:B4')).toEqual([['Total', 3]]);
  });
});

describe('undo groups', () => {
  useFreshWorkbook();
  const adds = () => user.calls().filter((call) => call === 'Worksheets.Add').length;

  test('a write of 1,600 formulas is made once, without one, and a small one still gets its own', async () => {
    const square = (cell) => Array.from({ length: 40 }, () => Array(40).fill(cell));
    const blocks = [{ row: 0, column: 0, values: square(1), cellFormulas: square('=1') }];
    await workbook.writeSheets([sheet('Large', { blocks })]);
    expect([user.sheetNames(), adds()]).toEqual([['Sheet1', 'Large'], 1]);
    const steps = user.undoSteps();
    await workbook.writeSheets([sheet('Small')]);
    expect(user.undoSteps()).toBe(steps + 1);
  });

  test('where they fail, the write is tried without one, and later writes never ask for one', async () => {
    user.setSwitches({ groupsFail: true });
    expect(await workbook.writeSheets([sheet('A', { charts: [chart()] })])).toEqual([
      { name: 'A', warnings: [] },
    ]);
    user.setSwitches({ groupsFail: false });
    const steps = user.undoSteps();
    await workbook.writeSheets([sheet('B')]);
    expect(user.sheetNames()).toEqual(['Sheet1', 'A', 'B']);
    expect(user.undoSteps()).toBeGreaterThan(steps + 1);
  });

  test('a chart that fails in one is drawn at the second try', async () => {
    user.setSwitches({ failure: { member: 'Charts.Add' } });
    expect(await workbook.writeSheets([sheet('A', { charts: [chart()] })])).toEqual([
      { name: 'A', warnings: [] },
    ]);
    expect([user.sheetNames(), user.charts('A').length]).toEqual([['Sheet1', 'A'], 1]);
  });
});
