// What the sheets of a mapped export show, and what the pane says of them.
import { PROFILES } from '../../../sandbox/profiles';
import { assess } from '../../../taskpane/assessment';
import { saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { updateSheets, writeStudies } from '../../../taskpane/writing';
import { MONTHLY_MAPPING, monthlyExport, yearlyCost } from '../../browser/monthly-export';
import { control, sheet, shown, studies, useFreshWorkbook, useOneWorkbook, user, workbook } from './fixtures';

async function map(rows, mapping = MONTHLY_MAPPING) {
  user.type('Sheet1', 'A1', rows);
  return saveMapping(workbook, await workbook.useSelection(), mapping, '');
}

const write = (live = true) => writeStudies(workbook, studies('Summary', 'Stock'), live, control());

describe('room', () => {
  useFreshWorkbook();

  test('an export of 500 products by 40 columns reaches a live sheet', async () => {
    const rows = monthlyExport(500, { notes: 23 });
    expect(rows[0]).toHaveLength(40);
    await map(rows);
    expect(await writeStudies(workbook, studies('Summary'), true, control())).toMatchObject({
      intent: 'success',
    });
    expect(user.formulas('Mapping').flat().join('')).toMatch(/^=MMR\.READTABLE\(/);
    const summary = await shown('Summary');
    expect(summary.flat()).toContainEqual(expect.closeTo(yearlyCost(rows), 2));
    expect(summary.at(-1)[0]).toBe(rows[500][0]);
  });

  test('a spill may be longer and wider than its sheet has been so far', async () => {
    user.type('Sheet1', 'A1', [['=SEQUENCE(700,1)', '=SEQUENCE(1,300)']]);
    user.addSheet('Other');
    user.type('Other', 'A1', [['=SUM(Sheet1!A1#)', '=SUM(Sheet1!B1#)', '=SUM(SEQUENCE(2000))']]);
    expect(await shown('Other')).toEqual([[700 * 701, 300 * 301, 2000 * 2001].map((twice) => twice / 2)]);
    const values = user.values('Sheet1');
    expect([values[699][0], values[0][300]]).toEqual([700, 300]);
  });

  test('the last row is found where the first column is mostly empty', async () => {
    const rows = monthlyExport(150).map((row, i) => [['Group', 'Sauces'][i] ?? '', ...row]);
    await map(rows);
    user.type('Mapping', 'C1', [['=ROWS(MMR_Table)']]);
    expect(await shown('Mapping', 'C1')).toEqual([[151]]);
  });
});

describe.each(Object.keys(PROFILES))('warnings in %s', (profile) => {
  useOneWorkbook(PROFILES[profile]);
  const rows = monthlyExport(4).map((row, i) => [...row, ...(i ? [9, 2] : ['Min lott', 'Max cycel'])]);
  const tops = async (suffix = '') => [
    (await shown(`Findings${suffix}`, 'A3'))[0][0],
    (await shown(`Summary${suffix}`, 'A3'))[0][0],
  ];
  const inPane = async (wanted) =>
    assess(await workbook.loadSource()).findings.flatMap(({ severity, message }) =>
      severity === wanted ? message : [],
    );

  test('Findings lists what the pane does, live and as values, and Summary gives the first', async () => {
    await map(rows);
    const warnings = await inPane('Warning');
    expect(warnings).toHaveLength(2);
    await write();
    await write(false);
    for (const suffix of ['', ' (2)']) {
      const first = expect.stringContaining(`Warning: ${warnings[0]} And 1 more`);
      expect(await tops(suffix)).toEqual([first, first]);
      const lines = user.values(`Findings${suffix}`).flatMap(([line]) => line || []);
      expect(lines.filter((line) => /^Warning: /.test(String(line))).slice(-2)).toEqual(
        warnings.map((message) => `Warning: ${message}`),
      );
    }
  });

  test('they follow the export, and a bad cell is named at the top', async () => {
    user.clear('Sheet1', 'R1:S5');
    expect(await tops()).toEqual(['No warnings.', 'No warnings.']);
    user.type('Sheet1', 'C3', [['fast']]);
    const [error] = await inPane('Error');
    expect(error).toContain('"fast"');
    expect(await tops()).toEqual(Array(2).fill(`Fix this to get a plan: ${error}`));

    user.type('Sheet1', 'C3', [['=NA()']]);
    const said = profile === 'excel2021' ? /^The table could not be checked/ : /^Fix this.*#N\/A/;
    expect(await tops()).toEqual(Array(2).fill(expect.stringMatching(said)));
  });
});

describe('sheets without results', () => {
  useFreshWorkbook();

  test('are no success, when written or updated, until what is in the way has gone', async () => {
    await map(monthlyExport(4));
    user.type('Mapping', 'F9', [['My note']]);
    expect(await write()).toMatchObject({
      intent: 'error',
      title: 'Wrote 3 sheets, but results are missing on Findings, Summary, Stock.',
      lines: [expect.stringMatching(/^Cell A6 of Findings shows #.*in the way/)],
    });
    expect(await updateSheets(workbook, control())).toMatchObject({ intent: 'error' });
    user.clear('Mapping', 'F9');
    expect(await updateSheets(workbook, control())).toMatchObject({ intent: 'success' });
  });

  test('are no success when the wait for them is cancelled', async () => {
    const cancel = new AbortController();
    const blocks = [{ row: 0, column: 0, values: [[1]], formula: '="#BUSY!"' }];
    const job = { id: 'slow', name: 'Slow', build: () => sheet('Slow', { blocks }) };
    const onProgress = ({ share }) => share === 1 && cancel.abort();
    await map(monthlyExport(2));
    expect(await writeStudies(workbook, [job], true, { signal: cancel.signal, onProgress })).toMatchObject({
      intent: 'warning',
      title: 'Wrote the sheet Slow, but MMR has not seen the results yet.',
    });
  });
});
