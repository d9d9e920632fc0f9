// The pane's own path, on the paper's table as an export: match it, write Summary, add a product, and update.
import { EXAMPLE } from '../../../src/products/example';
import { tableCells } from '../../../src/reader/write';
import { area } from '../../../src/sheets/layout/areas';
import { saveMapping } from '../../matching/mapping-sheet';
import { readState, updateSheets, writeStudies } from '../../writing';
import { STUDY_JOBS } from '../../writing/jobs';
import type { WorkbookChange } from '../change';
import { connectWorkbook } from '../connect';
import { blockSteps } from '../drawing/cells';
import { cellAt, readArea } from '../ranges';
import { sendSteps } from '../steps';
import type { MissingResult, Workbook } from '../workbook';

const [[NAME, DEMAND, ...HEADERS], ...PRODUCTS] = tableCells(EXAMPLE);
const EXPORT = [[NAME, 'Menge', ...HEADERS], ...PRODUCTS];
const SUMMARY = STUDY_JOBS.filter(({ id }) => id === 'summary');
/** The total cost is somewhere in these cells. */
const TOP_OF_SUMMARY = area(0, 0, 30, 4);

/** Returns the errors that cells showed, whether the sheet was updated, and its figure that is nearest to `cost`. */
export async function tryStudy(change: WorkbookChange, cost: number): Promise<unknown> {
  const scratch = connectWorkbook(change.added);
  const missing: MissingResult[] = [];
  const workbook: Workbook = {
    ...scratch,
    async awaitResults(sheets, signal) {
      const found = await scratch.awaitResults(sheets, signal);
      missing.push(...found);
      return found;
    },
  };
  const { signal = new AbortController().signal } = change.options;
  const control = { signal, onProgress: () => undefined };

  const sheet = await change.add('MMR test export');
  const type = (values: typeof EXPORT): Promise<void> =>
    sendSteps(change, blockSteps(sheet, { row: 0, column: 0, values }));
  await type(EXPORT.slice(0, -1));
  await sendSteps(change, [{ queue: () => sheet.activate() }, { queue: () => cellAt(sheet, 0, 0).select() }]);
  const range = await workbook.useSelection();
  // Under manual calculation, no formula would take a later product in.
  const { manual } = await readState(workbook);
  if (manual) await type(EXPORT);
  await saveMapping(workbook, range, [[DEMAND, 'Menge']], '');
  await writeStudies(workbook, SUMMARY, true, control);
  const [before] = (await readState(workbook)).sheets;

  await type(EXPORT);
  await updateSheets(workbook, control);
  const [after] = await workbook.examineSheets(() => true);
  if (!after) return 'no record of the sheet';
  const summary = change.context.workbook.worksheets.getItem(after.id);
  const shown = (await readArea(summary, TOP_OF_SUMMARY, 'values')).flat();
  const figures = shown.filter((cell) => typeof cell === 'number').map(Math.round);
  return {
    missing: [...new Set(missing.map(({ error }) => error ?? 'no answer'))],
    updated: !after.obstacle && (manual || after.origin.table.shape !== before.origin.table.shape),
    cost: figures.sort((a, b) => Math.abs(a - cost) - Math.abs(b - cost))[0],
  };
}
