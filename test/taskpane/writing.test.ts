import { Fault, refuse } from '../../src/products/messages/fault';
import { WorkbookError } from '../../taskpane/excel/workbook';
import { failureCode, failureNotice } from '../../taskpane/notice';
import { writeStudies } from '../../taskpane/writing';
import { PAPER } from '../browser/steps';

function workbookWith(warnings: string[] = []) {
  return {
    loadSource: async () => ({ label: 'Products on Plan', cells: PAPER, reference: 'Products[#All]' }),
    readState: async () => ({ sheets: [] }),
    examineSheets: async () => [],
    awaitResults: async () => [],
    writeSheets: jest.fn(async (sheets) => sheets.map(({ name }) => ({ name, warnings }))),
  } as any;
}
const job = (name: string, build: () => any = () => ({ name, blocks: [] })) => ({
  id: name,
  name,
  build: jest.fn(build),
});
const control = (signal = new AbortController().signal) => ({ signal, onProgress: () => {} });

test('studies left out for one reason are named together, whether it is returned or thrown', async () => {
  const jobs = [
    job('A', () => new Fault('infeasible', 'No quotes.')),
    job('B'),
    job('C', () => refuse('No quotes.')),
  ];
  expect(await writeStudies(workbookWith(), jobs, true, control())).toMatchObject({
    title: 'Wrote the sheet B.',
    lines: expect.arrayContaining(['Left out A, C: No quotes.']),
  });
});

test('it is no success where studies are left out as the table has no plan', async () => {
  const overloaded = PAPER.map((row, i) => (i ? row.with(1, 1e6) : row));
  const jobs = [job('A', () => refuse('No plan.')), job('B')];
  const intents = [];
  for (const cells of [PAPER, overloaded]) {
    const workbook = { ...workbookWith(), loadSource: async () => ({ cells, reference: 'Products[#All]' }) };
    intents.push((await writeStudies(workbook, jobs, true, control())).intent);
  }
  expect(intents).toEqual(['success', 'warning']);
});

test('where no study applies, Excel is asked for nothing', async () => {
  const workbook = workbookWith();
  const notice = await writeStudies(workbook, [job('A', () => refuse('No quotes.'))], true, control());
  expect(notice).toMatchObject({ intent: 'warning', title: 'No sheet was written.' });
  expect(workbook.writeSheets).not.toHaveBeenCalled();
});

test("Excel's warnings about charts are passed on", async () => {
  const notice = await writeStudies(workbookWith(['A chart is plain.']), [job('A')], false, control());
  expect(notice).toMatchObject({ intent: 'warning', lines: expect.arrayContaining(['A chart is plain.']) });
});

test('a click on Cancel during one study stops the run before the next', async () => {
  const [workbook, cancel] = [workbookWith(), new AbortController()];
  const jobs = [job('A', () => (setTimeout(() => cancel.abort()), { name: 'A', blocks: [] })), job('B')];
  await expect(writeStudies(workbook, jobs, true, control(cancel.signal))).rejects.toMatchObject({
    problem: 'cancelled',
  });
  expect(jobs[1].build).not.toHaveBeenCalled();
  expect(workbook.writeSheets).not.toHaveBeenCalled();
});

test("a failure's message reaches the user, but not the diagnostics", () => {
  const failure = new WorkbookError('failed', 'Could not write Secret plan.', 'GeneralException');
  expect(failureNotice(failure).title).toBe('Could not write Secret plan.');
  expect(failureCode(failure)).toBe('failed GeneralException');
  expect(failureCode(new TypeError('Secret plan'))).toBe('TypeError');
});
