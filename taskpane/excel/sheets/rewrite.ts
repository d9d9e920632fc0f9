// Rewrites the cells of a sheet in place, so that references to it stand. A failure puts the old cells back.
import type { Area, SheetDescription } from '../../../src/sheets/description';
import { Change } from '../change';
import { entriesOf, entrySteps, type Entry } from '../drawing/cells';
import { cellSteps } from '../drawing/sheet';
import { rangeAt } from '../ranges';
import { asWorkbookError, runPatiently } from '../run';
import { failedStep, sendSteps, type Step } from '../steps';
import { WorkbookError, type Obstacle } from '../workbook';
import { hasSameCells, readContents, typedIn, withCells, type Contents } from './contents';
import { queueRecord, readRecords, type SheetRecord, type Typed } from './record';
import { rowShifts, type Shift } from './row-shifts';

interface Rewritten {
  readonly typed: Typed;
  /** Steps that take the old formats, links and charts away. */
  readonly undress: readonly Step[];
}

function contentsOf({ blocks }: SheetDescription): Contents {
  const contents: Entry[][] = [];
  for (const block of blocks) {
    entriesOf(block).forEach((entries, i) => {
      const row = (contents[block.row + i] ??= []);
      entries.forEach((entry, j) => (row[block.column + j] = entry));
    });
  }
  return contents;
}

function shiftStep(sheet: Excel.Worksheet, { row, rows }: Shift): Step {
  const whole = (): Excel.Range =>
    rangeAt(sheet, { row, column: 0, rows: Math.abs(rows), columns: 1 }).getEntireRow();
  return { queue: () => (rows > 0 ? whole().insert('Down') : whole().delete('Up')) };
}

/** Null where some of what was typed has no place on the new sheet. */
function typedSteps(sheet: Excel.Worksheet, { inputs }: SheetDescription, typed: Typed): Step[] | null {
  const steps = Object.entries(typed).map(([name, entries]) => {
    const area = inputs?.find((input) => input.name === name)?.area;
    const fits = area && entries.length <= area.rows && entries[0].length <= area.columns;
    return fits ? entrySteps(sheet, area, entries) : null;
  });
  return steps.every((found) => found !== null) ? steps.flat() : null;
}

/** `draft` is the new sheet's record, without its cells and looks. */
export async function rewriteCells(
  change: Change,
  sheet: Excel.Worksheet,
  description: SheetDescription,
  draft: SheetRecord,
  reference: string,
): Promise<Rewritten | Obstacle> {
  const charts = sheet.charts.load('items/id');
  const [record] = await readRecords(change.context, [sheet]);
  const before = await readContents(sheet);
  // The user may have typed since the sheet was examined.
  if (!record || !(record.rescued || hasSameCells(before, record, reference))) {
    return 'changed';
  }
  const typed = record.rescued ?? typedIn(before, record.inputs, reference);
  const keepTyped = typedSteps(sheet, description, typed);
  if (!keepTyped) return 'noPlace';

  const shifts = rowShifts(before, contentsOf(description));
  const inserted = shifts.reduce((sum, { rows }) => sum + Math.max(0, rows), 0);
  const old = covering(record.extent, { rows: before.length, columns: before[0].length }, inserted);
  const steps: Step[] = [
    { queue: () => queueRecord(sheet, { ...record, rescued: typed }) },
    ...shifts.map((shift) => shiftStep(sheet, shift)),
    { queue: () => rangeAt(sheet, old).clear('Contents') },
    // A figure written under an old merged paragraph might be dropped.
    { queue: () => rangeAt(sheet, old).unmerge() },
    ...cellSteps(sheet, description, keepTyped),
  ];
  let isWritten = false;
  try {
    await sendSteps(change, steps);
    isWritten = true;
    queueRecord(sheet, await withCells(sheet, draft, reference, typed));
    await change.context.sync();
  } catch (error) {
    const made = isWritten ? shifts : shifts.slice(0, Math.max(0, (failedStep(error) ?? 0) - 1));
    await restore(sheet, record, before, made, covering(old, draft.extent)).catch(() => {
      const { problem, message, detail } = asWorkbookError(error);
      const mend = `${sheet.name} is unfinished, but what you typed there is safe. Choose Update sheets again.`;
      throw new WorkbookError(problem, `${message} ${mend}`, detail);
    });
    throw error;
  }
  const undress = [
    ...charts.items.map((chart) => () => chart.delete()),
    () => rangeAt(sheet, old).clear('Hyperlinks'),
    () => sheet.getRange().conditionalFormats.clearAll(),
    () => rangeAt(sheet, old).clear('Formats'),
    () => rangeAt(sheet, old).format.autofitRows(),
    () => sheet.horizontalPageBreaks.removePageBreaks(),
  ];
  return { typed, undress: undress.map((queue) => ({ queue })) };
}

type Size = Pick<Area, 'rows' | 'columns'>;

/** From A1. */
function covering(one: Size, other: Size, moreRows = 0): Area {
  const rows = Math.max(one.rows, other.rows) + moreRows;
  return { row: 0, column: 0, rows, columns: Math.max(one.columns, other.columns) };
}

/** In a run of its own, as the failure may have been that of the undo group. */
function restore(
  { id }: Excel.Worksheet,
  record: SheetRecord,
  contents: Contents,
  shifts: readonly Shift[],
  touched: Area,
): Promise<void> {
  return runPatiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(id).load('id, name');
    await context.sync();
    return sendSteps(new Change(context), [
      { queue: () => rangeAt(sheet, touched).clear('Contents') },
      ...[...shifts].reverse().map(({ row, rows }) => shiftStep(sheet, { row, rows: -rows })),
      ...entrySteps(sheet, touched, contents),
      { queue: () => queueRecord(sheet, record) },
    ]);
  });
}
