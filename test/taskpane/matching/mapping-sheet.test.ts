import { readTable } from '../../../src/reader/read';
import { blankStarter } from '../../../src/sheets/starter';
import { assess } from '../../../taskpane/assessment';
import { cellsOf, firstDraft } from '../../../taskpane/matching/draft';
import { saveMapping } from '../../../taskpane/matching/mapping-sheet';
import { insertPlantExample } from '../../../taskpane/matching/plant-example';
import { plantJobs } from '../../../taskpane/writing/jobs';
import { Subject } from '../../../taskpane/writing/subject';
import { readCsv } from '../../support/tables';
import { useFreshWorkbook, user, workbook } from '../excel/fixtures';
import { EXPORT, textbookPlan } from './exports';

useFreshWorkbook();

const MAPPING = readCsv('examples/plant-map.csv');

async function costInCell() {
  user.type('Sheet1', 'Z1', [['=MMR.COST(MMR_Table)']]);
  await user.calculated();
  return user.values('Sheet1', 'Z1')[0][0];
}

async function mapExport() {
  user.type('Sheet1', 'A1', EXPORT);
  user.select('Sheet1', 'B2');
  return saveMapping(workbook, await workbook.useSelection(), MAPPING.slice(1), 'Line 1');
}

test("the plant's example is that of examples/", async () => {
  const range = await insertPlantExample(workbook);
  const { table, figures } = assess(range);
  expect(range.cells).toEqual(readCsv('examples/paint.csv'));
  expect(table).toEqual(
    readTable(range.cells, { mapping: readCsv('examples/paint-map.csv'), machine: 'Line 1' }),
  );
  expect(figures.map(({ label }) => label)).toEqual([
    'Cycle time',
    'Total cost',
    'Utilization',
    'Machine load',
  ]);
  expect(figures[0].unit).toBe('weeks');
});

test("an edit of the mapping's cells reaches the formulas and the pane, and a later save keeps to one sheet", async () => {
  await mapExport();
  const row = 1 + user.values('Mapping').findIndex(([left]) => /^Holding cost/.test(String(left)));
  user.type('Mapping', `B${row}`, [[10]]);
  user.type('Mapping', 'B5', [['Line 2']]);
  const { cost } = textbookPlan(EXPORT, 'Line 2', { rate: 0.1 });
  expect(await costInCell()).toBeCloseTo(cost, 4);
  const edited = await workbook.loadSource();
  expect(assess(edited).figures[1].value).toBe(Math.round(cost).toLocaleString('en-US'));

  await saveMapping(workbook, edited, MAPPING.slice(1), 'Line 1');
  expect(await costInCell()).toBeCloseTo(textbookPlan(EXPORT, 'Line 1').cost, 4);
  expect(user.sheetNames()).toEqual(['Sheet1', 'Mapping']);
});

test("a mapping with the user's own column between its sides is read and saved around that column", async () => {
  const range = await mapExport();
  const mapping = [
    ['Input', 'Why', 'From'],
    ...MAPPING.slice(1).map(([left, from]) => [left, 'Agreed', from]),
  ];
  const rows = cellsOf(firstDraft(range.cells, mapping));
  expect(rows).toEqual(MAPPING.slice(1));

  const changeMapping = jest.fn();
  await saveMapping({ changeMapping } as any, { ...range, mapping }, rows.slice(0, -1), 'Line 1');
  expect(changeMapping.mock.calls[0][0].rows).toEqual(mapping.with(-1, ['', 'Agreed', '']));
});

test('the live Machines sheet equals its values, with an overloaded machine too', async () => {
  await mapExport();
  user.type('Sheet1', 'C6', [[900_000]]);
  const assessment = assess(await workbook.loadSource());
  const [job] = plantJobs(new Subject(assessment.range));
  const sheets = [assessment.range.reference, null].map((reference) =>
    job.build({ ...assessment, reference }),
  );
  const written = await workbook.writeSheets(sheets as any);
  await user.calculated();
  const [live, twin] = written.map(({ name }) =>
    user
      .values(name)
      .map((row) => row.map((cell) => (typeof cell === 'number' ? cell.toPrecision(10) : cell))),
  );
  expect(user.formulas('Machines').flat().join()).toContain('MMR.MACHINES');
  expect(live).toEqual(twin);
  expect(live.at(-1)).toEqual(expect.arrayContaining(['Line 2', expect.stringMatching(/below Demand/)]));
});

test('a table that lacks only a choice of machine is not sent to be matched', () => {
  const cells = readCsv('examples/paper.csv').map((row, i) => [...row, i ? `Press ${i % 2}` : 'Machine']);
  const { needsMatching, machines, findings } = assess({ cells, label: '', reference: '' });
  expect([
    needsMatching,
    machines.map(({ name }) => name),
    findings.filter(({ severity }) => severity === 'Error'),
  ]).toEqual([false, ['Press 1', 'Press 0'], []]);
});

test.each([true, false])('the blank template speaks of a retailer only if asked to: %s', (withRetailer) => {
  const { blocks } = blankStarter(withRetailer).sheet('Products');
  expect(/retailer|ship/i.test(JSON.stringify(blocks))).toBe(withRetailer);
});
