import { Fault } from '../../../src/products/messages/fault';
import { area } from '../../../src/sheets/layout/areas';
import { BLOCK, chart, sheet, until, useFreshWorkbook, user, workbook } from './fixtures';

useFreshWorkbook();

const holding = (name, values) => sheet(name, { blocks: [{ row: 0, column: 0, values }] });

describe('cells', () => {
  test('text stays text, whatever it looks like', async () => {
    const texts = [
      '=1+1',
      '-A',
      '+B',
      '007',
      '2026-01-02',
      'TRUE',
      '40%',
      "'quoted",
      '1e3',
      ' 5',
      '@x',
      '螺丝',
    ];
    await workbook.writeSheets([holding('Names', [texts])]);
    await user.calculated();
    expect(user.values('Names')).toEqual([texts]);
    expect(user.formulas('Names').flat().join('')).toBe('');
  });

  test('faults and numbers that are not finite are error cells', async () => {
    const cells = [new Fault('infeasible', 'Overloaded.'), new Fault('invalid', 'Negative.'), NaN, '', 0];
    await workbook.writeSheets([holding('Faults', [cells])]);
    user.type('Faults', 'A2', [['=ISNA(A1)', '=ISERR(B1)', '=ISERR(C1)', '=ISBLANK(D1)', '=ISNUMBER(E1)']]);
    await user.calculated();
    expect(user.values('Faults')).toEqual([['#N/A', '#VALUE!', '#NUM!', '', 0], Array(5).fill(true)]);
  });

  test('a formula takes the place of its values, and has room to spill', async () => {
    const blocks = [
      { row: 0, column: 0, values: [[1], [2]] },
      { row: 0, column: 1, values: [[-1], [-1]], formula: '=A1:A2*10' },
    ];
    await workbook.writeSheets([sheet('Live', { blocks })]);
    await user.calculated();
    expect(user.values('Live', 'B1:B2')).toEqual([[10], [20]]);
  });

  test('ordinary formulas stand cell by cell among values', async () => {
    const blocks = [
      { row: 0, column: 0, values: [[2, -1, '=A1']], cellFormulas: [[undefined, '=A1*3', undefined]] },
    ];
    await workbook.writeSheets([sheet('Workings', { blocks })]);
    await user.calculated();
    expect(user.values('Workings')).toEqual([[2, 6, '=A1']]);
  });

  test('formats apply in order, and rules become conditional formats', async () => {
    const formats = [
      { area: area(0, 0, 3, 3), bold: true, fill: '#EEEEEE', numberFormat: '0.0' },
      { area: area(1, 1), bold: false, fontSize: 14, numberFormat: '0%' },
    ];
    const rules = [
      { kind: 'colorScale', area: area(1, 1, 2), low: '#FFFFFF', high: '#0072B2' },
      { kind: 'highlight', area: area(1, 2, 2), formula: '=C2>2', fill: '#FFEEAA' },
    ] as const;
    await workbook.writeSheets([sheet('Styled', { formats, rules })]);
    expect(user.style('Styled', 'C3')).toMatchObject({
      bl: 1,
      bg: { rgb: '#EEEEEE' },
      n: { pattern: '0.0' },
    });
    expect(user.style('Styled', 'B2')).toMatchObject({ bl: 0, fs: 14, n: { pattern: '0%' } });
    expect(user.conditionalFormats('Styled')).toMatchObject([
      { rule: { value: '=C2>2', style: { bl: 1, bg: { rgb: 'rgb(255,238,170)' } } } },
      { area: area(1, 1, 2), low: '#FFFFFF', high: '#0072B2' },
    ]);
  });
});

describe('sheets', () => {
  test('a taken name gets a number, within 31 characters, and the first sheet is shown', async () => {
    const long = 'Cost by supplier price and more';
    user.addSheet('SUMMARY');
    user.type('SUMMARY', 'A1', [['mine']]);
    const written = await workbook.writeSheets(['Summary', 'Summary', long, long].map((name) => sheet(name)));
    const names = ['Summary (2)', 'Summary (3)', long, 'Cost by supplier price and (2)'];
    expect(written).toEqual(names.map((name) => ({ name, warnings: [] })));
    expect(user.sheetNames()).toEqual(['Sheet1', 'SUMMARY', ...names]);
    expect(user.values('SUMMARY')).toEqual([['mine']]);
    expect(user.activeSheet()).toBe('Summary (2)');
  });

  test('a sheet that takes the name during the run is neither written to nor removed', async () => {
    user.setSwitches({ failure: { member: 'Formulas', lasts: true }, holdAfter: 1 });
    const writing = workbook.writeSheets([sheet('A')]);
    await until(() => user.calls().length > 0);
    user.addSheet('A');
    user.setSwitches({ holdAfter: null });
    await expect(writing).rejects.toMatchObject({ problem: 'failed' });
    expect(user.sheetNames()).toEqual(['Sheet1', 'A']);
    expect(user.values('A')).toEqual([['']]);
  });

  test('links and repeated cells lead to a later sheet, under the name that it got', async () => {
    user.addSheet("Bob's");
    const blocks = [
      { row: 0, column: 0, values: [["Bob's"]] },
      { row: 0, column: 1, values: [['']], formula: '=0', repeats: { sheet: "Bob's", cell: area(1, 0) } },
    ];
    const links = [{ cell: area(0, 0), sheet: "Bob's" }];
    await workbook.writeSheets([sheet('First', { blocks, links }), sheet("Bob's")]);
    await user.calculated();
    expect(user.links('First')).toEqual({ A1: "'Bob''s (2)'!$A$1" });
    expect(user.values('First')).toEqual([["Bob's", 'Bolt']]);
  });

  test('a wide sheet prints and scrolls as described', async () => {
    const print = {
      landscape: true,
      pagesWide: 2,
      area: area(0, 0, 3, 2),
      repeatedRows: { row: 0, rows: 1 },
      breaks: [2],
    };
    await workbook.writeSheets([sheet('Wide', { print, frozenColumns: 1 })]);
    expect(user.page('Wide')).toMatchObject({
      Orientation: 'Landscape',
      Zoom: { horizontalFitToPages: 2 },
      areas: { printed: 'A1:B3', repeatedRows: 'A1:XFD1', repeatedColumns: 'A1:A1048576' },
      breaks: [2],
      frozenColumns: 1,
    });
  });

  test('a refused format costs only itself', async () => {
    user.setSwitches({ failure: { member: 'Size', lasts: true } });
    const formats = [
      { area: area(0, 0), fontSize: 14 },
      { area: area(1, 0), bold: true },
    ];
    const [{ warnings }] = await workbook.writeSheets([sheet('A', { formats, charts: [chart()] })]);
    expect(warnings).toEqual(['Excel could not finish formatting A. Its cells are complete.']);
    expect([user.style('A', 'A2'), user.charts('A').length]).toMatchObject([{ bl: 1 }, 1]);
  });

  test('an Excel that will not make one undo step of it still gets the sheets, once', async () => {
    user.setSwitches({ failure: { member: 'Charts.Add', code: 'UndoNotSupported' } });
    await workbook.writeSheets([sheet('A', { charts: [chart()] })]);
    expect([user.sheetNames(), user.charts('A').length]).toEqual([['Sheet1', 'A'], 1]);
  });

  test('progress is told for each sheet', async () => {
    const onProgress = jest.fn();
    await workbook.writeSheets([sheet('A'), sheet('B')], { onProgress });
    expect(onProgress.mock.calls.map((call) => call.join())).toEqual(['0,2,A', '1,2,B']);
  });
});

describe('requests', () => {
  const rowsOf = (count) =>
    Array.from({ length: count }, (_, row) => [
      `P${row}`,
      ...Array.from({ length: 13 }, (_, n) => row + n / 7),
    ]);

  async function syncsFor(description) {
    const before = user.syncs().length;
    await workbook.writeSheets([description]);
    return user.syncs().slice(before);
  }

  test('5,000 rows take as many syncs as 5', async () => {
    const few = await syncsFor(holding('Few', rowsOf(5)));
    expect(await syncsFor(holding('Many', rowsOf(5_000)))).toHaveLength(few.length);
    expect(user.values('Many', 'A5000:B5000')).toEqual([['P4999', 4999]]);
  });

  test('12 MB of text, counted in bytes, goes in requests under 5 MB', async () => {
    const rows = Array.from({ length: 2_000 }, (_, row) => [row, '螺'.repeat(2_000)]);
    const syncs = await syncsFor(holding('Wide', rows));
    expect(Math.max(...syncs)).toBeLessThan(5e6);
    expect(syncs.length).toBeLessThan(15);
    expect(user.values('Wide')).toEqual(rows);
  });
});

describe('a run that does not finish', () => {
  const set = [sheet('A', { charts: [chart()] }), sheet('B')];

  test('leaves the workbook as it was, whichever batch fails, unless it only formats or draws a chart', async () => {
    user.type('Sheet1', 'A1', BLOCK);
    for (const { name } of await workbook.writeSheets(set)) user.deleteSheet(name);
    const outcomes = [];
    for (const index of user.syncs().keys()) {
      user.setSwitches({ failure: { batch: index + 1 } });
      const written = await workbook.writeSheets(set).catch((error) => void outcomes.push(error.problem));
      for (const { name, warnings } of written ?? []) {
        outcomes.push(...warnings);
        user.deleteSheet(name);
      }
      expect(user.sheetNames()).toEqual(['Sheet1']);
    }
    expect([...new Set(outcomes)]).toEqual([
      'failed',
      'Excel could not finish formatting A. Its cells are complete.',
      'Excel could not draw the chart “Demand and cost” on A. The cells are complete.',
      'Excel could not finish styling the chart “Demand and cost” on A. The cells are complete.',
      'Excel could not finish formatting B. Its cells are complete.',
    ]);
    expect(user.values('Sheet1')).toEqual(BLOCK);
  });

  test('a cancel removes its sheets, even one renamed meanwhile, and keeps those of an earlier run', async () => {
    await workbook.writeSheets([sheet('A')]);
    const controller = new AbortController();
    const onProgress = (written) => {
      if (written === 0) return;
      user.renameSheet('A (2)', 'Renamed');
      controller.abort();
    };
    await expect(workbook.writeSheets(set, { signal: controller.signal, onProgress })).rejects.toMatchObject({
      problem: 'cancelled',
      message:
        'Cancelled. The workbook is as it was, but removing the new sheets cleared Excel’s Undo history.',
    });
    expect(user.sheetNames()).toEqual(['Sheet1', 'A']);
  });

  test('says so when its sheets cannot be removed', async () => {
    const onProgress = (written) =>
      written === 1 && user.setSwitches({ protected: true, failure: { member: 'Formulas' } });
    await expect(workbook.writeSheets(set, { onProgress })).rejects.toThrow('could not be removed');
    expect(user.sheetNames()).toEqual(['Sheet1', 'A', 'B']);
  });

  test.each([
    ['editing', 'Press Enter or Esc'],
    ['protected', 'Protect Workbook'],
  ])('is refused at the start while %s', async (problem, advice) => {
    user.setSwitches({ [problem]: true });
    await expect(workbook.writeSheets(set)).rejects.toMatchObject({
      problem,
      message: expect.stringContaining(advice),
    });
    expect(user.sheetNames()).toEqual(['Sheet1']);
  });

  test.each([
    ['the write', null, ['Sheet1', 'A', 'B']],
    ['its clean-up', 'cancelled', ['Sheet1']],
  ])('waits for the user to come back from another workbook, to finish %s', async (_, failure, sheets) => {
    const cancel = new AbortController();
    const onProgress = () => {
      user.setSwitches({ elsewhere: onWaiting.mock.calls.length === 0 });
      if (failure) cancel.abort();
    };
    const onWaiting = jest.fn(() => user.setSwitches({ elsewhere: false }));
    const writing = workbook.writeSheets(set, { onProgress, onWaiting, signal: cancel.signal });
    expect(await writing.catch(({ problem }) => problem)).toEqual(
      failure ?? ['A', 'B'].map((name) => ({ name, warnings: [] })),
    );
    expect(onWaiting).toHaveBeenCalledTimes(1);
    expect(user.sheetNames()).toEqual(sheets);
  });

  test('waits out an edit that begins midway', async () => {
    let syncsAtEdit = Infinity;
    const onProgress = (written) => {
      if (written === 0) return;
      user.setSwitches({ editing: true });
      syncsAtEdit = user.syncs().length;
    };
    const writing = workbook.writeSheets(set, { onProgress });
    await until(() => user.syncs().length > syncsAtEdit);
    await user.calculated();
    const meanwhile = user.values('B');
    user.setSwitches({ editing: false });
    expect(meanwhile).toEqual([['']]);
    expect(await writing).toHaveLength(2);
  });
});
