// Rewrites the cells of a sheet in place, so that references to it stand. A failure puts the old cells back.
import { sumOf } from '../../../src/products/lists';
import type { Area, SheetDescription } from '../../../src/sheets/description';
import { area, bounding } from '../../../src/sheets/layout/areas';
import { WorkbookChange } from '../change';
import { entrySteps } from '../drawing/cells';
import { cellSteps } from '../drawing/sheet';
import { filledArea, rangeAt } from '../ranges';
import { asWorkbookError, runPatiently } from '../run';
import type { Located } from '../source/source-range';
import { failedStep, sendSteps, type WriteStep } from '../steps';
import { WorkbookError, type Obstacle } from '../workbook';
import { contentsOf, hashOfCells, readContents, typedIn, withCells, type Contents } from './contents';
import { shadedInputs } from './looks';
import { queueRecord, readRecords, versionsOf, type SheetRecord, type Typed } from './record';
import { rowShifts, type RowShift } from './row-shifts';

interface Rewritten {
  readonly typed: Typed;
  /** The sheet's new record, without its cells and looks. */
  readonly draft: SheetRecord;
  /** Steps that take the old formats, links and charts away. */
  readonly undress: readonly WriteStep[];
}

function shiftStep(sheet: Excel.Worksheet, { row, rows }: RowShift): WriteStep {
  const whole = (): Excel.Range => rangeAt(sheet, area(row, 0, Math.abs(rows))).getEntireRow();
  return { queue: () => (rows > 0 ? whole().insert('Down') : whole().delete('Up')) };
}

/** Null where some of what was typed has no place on the new sheet. */
function typedSteps(sheet: Excel.Worksheet, { inputs }: SheetDescription, typed: Typed): WriteStep[] | null {
  const steps = Object.entries(typed).map(([name, entries]) => {
    const area = inputs?.find((input) => input.name === name)?.area;
    const fits = area && entries.length <= area.rows && entries[0].length <= area.columns;
    return fits ? entrySteps(sheet, area, entries) : null;
  });
  return steps.every((found) => found !== null) ? steps.flat() : null;
}

/** Takes a sheet that the user has changed for MMR's own again. Of what was typed, it keeps what has a place. */
export async function adopt(
  sheet: Excel.Worksheet,
  description: SheetDescription,
  source: Located,
): Promise<void> {
  const [record] = await readRecords([sheet]);
  if (!record) return;
  const contents = await readContents(sheet);
  const typed = typedIn(contents, record, source);
  const inputs = (await shadedInputs(sheet, record)).filter(
    ({ name }) => name in typed && typedSteps(sheet, description, { [name]: typed[name] }),
  );
  const cells = hashOfCells(contents, { ...record, inputs }, source);
  queueRecord(sheet, { ...record, inputs, cells, looks: undefined });
  await sheet.context.sync();
}

/** `draft` is the new sheet's record, without its cells and looks. */
export async function rewriteCells(
  change: WorkbookChange,
  sheet: Excel.Worksheet,
  description: SheetDescription,
  draft: SheetRecord,
  source: Located,
  stretches: readonly RowShift[] = [],
): Promise<Rewritten | Obstacle> {
  const charts = sheet.charts.load('items/id');
  const [stored] = await readRecords([sheet]);
  const before = await readContents(sheet);
  // The user may have typed since the sheet was examined.
  const record =
    stored && versionsOf(stored).find((one) => one.rescued || one.cells === hashOfCells(before, one, source));
  if (!record) return 'changed';
  const typed = record.rescued ?? typedIn(before, record, source);
  const keepTyped = typedSteps(sheet, description, typed);
  if (!keepTyped) return 'noPlace';

  const shifts = [...rowShifts(before, contentsOf(description)), ...stretches];
  const inserted = sumOf(shifts, ({ rows }) => Math.max(0, rows));
  const filled = bounding(record.extent, area(0, 0, before.length, before[0].length));
  const old = { ...filled, rows: filled.rows + inserted };
  const steps: WriteStep[] = [
    { queue: () => queueRecord(sheet, { ...record, rescued: typed }) },
    ...shifts.map((shift) => shiftStep(sheet, shift)),
    { queue: () => rangeAt(sheet, old).clear('Contents') },
    // A figure written under an old merged paragraph might be dropped.
    { queue: () => rangeAt(sheet, old).unmerge() },
    ...cellSteps(sheet, description, keepTyped),
  ];
  // A record without looks would pass any change of format.
  const earlier = record.looks && !record.rescued ? { ...record, products: undefined } : undefined;
  const next = { ...draft, earlier };
  let isWritten = false;
  try {
    await sendSteps(change, steps);
    isWritten = true;
    queueRecord(sheet, await withCells(sheet, next, source, typed));
    await change.context.sync();
  } catch (error) {
    const stoppedAt = isWritten ? steps.length : failedStep(error);
    const touched = bounding(old, draft.extent);
    await restore(sheet, { record, contents: before, shifts, stoppedAt, touched }).catch(() => {
      const { problem, message, detail } = asWorkbookError(error);
      const fix = `${sheet.name} is unfinished, but what you typed there is safe. Choose Update sheets again.`;
      throw new WorkbookError(problem, `${message} ${fix}`, detail);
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
  return { typed, draft: next, undress: undress.map((queue) => ({ queue })) };
}

/** A rewrite that failed: what the sheet was like, and what was to be done to it. */
interface Broken {
  readonly record: SheetRecord;
  readonly contents: Contents;
  readonly shifts: readonly RowShift[];
  /** The failed step, if Excel told. The first stores the record, and the shifts come next. */
  readonly stoppedAt: number | undefined;
  readonly touched: Area;
}

/** In a run of its own, as the failure may have been that of the undo group. */
function restore({ id }: Excel.Worksheet, broken: Broken): Promise<void> {
  const { record, contents, stoppedAt, touched } = broken;
  return runPatiently(async (context) => {
    const sheet = context.workbook.worksheets.getItem(id).load('id, name');
    // A step may fail after its shift, so the sheet's length decides whether that was made.
    const certain = broken.shifts.slice(0, Math.max(0, (stoppedAt ?? 0) - 1));
    const growth = (await filledArea(sheet.getRange())).rows - contents.length;
    const shifts =
      growth === sumOf(certain, ({ rows }) => rows) ? certain : broken.shifts.slice(0, stoppedAt);
    // Deleted rows come back without their formats.
    const looks = shifts.length > 0 ? undefined : record.looks;
    return sendSteps(new WorkbookChange(context), [
      // If no cell can be written, the rows stay shifted, which is where the next update will fill them.
      ...entrySteps(sheet, touched, [[contents[0][0]]]),
      { queue: () => rangeAt(sheet, touched).clear('Contents') },
      ...shifts.reverse().map(({ row, rows }) => shiftStep(sheet, { row, rows: -rows })),
      ...entrySteps(sheet, touched, contents),
      { queue: () => queueRecord(sheet, { ...record, looks }) },
    ]);
  });
}
