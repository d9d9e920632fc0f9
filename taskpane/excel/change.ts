// What one click writes. Excel rolls nothing back, so the sheets that it adds are taken away again unless it completes.
import { freeFormulaName, freeSheetName } from './names';
import { asWorkbookError, excelCode, hasExcelApi, run, runPatiently } from './run';
import { WorkbookError, type WriteOptions } from './workbook';

const FOCUS_POLL_MS = 250;
/** Excel's code for a call that it cannot merge into an undo step. It has given it for a few hundred formulas. */
export const NO_UNDO = 'UndoNotSupported';

export class Change {
  /** The sheets to take away on a failure: ids, which survive renaming; a name only until Excel has given the id. */
  readonly added: string[] = [];
  /** Defined names, likewise. */
  readonly addedNames: string[] = [];
  /** What stays after a failure, in a sentence. Null until `keep` is called. */
  kept: string | null = null;

  constructor(
    readonly context: Excel.RequestContext,
    private readonly takenNames: string[] = [],
    private readonly options: WriteOptions = {},
  ) {}

  /** From here on a failure takes nothing away, and only `stopIfCancelled` heeds a cancel. */
  keep(whatStays: string): void {
    this.added.length = 0;
    this.kept = whatStays;
  }

  get isCancelled(): boolean {
    return this.options.signal?.aborted ?? false;
  }

  stopIfCancelled(): void {
    if (this.isCancelled) throw new WorkbookError('cancelled', 'Cancelled.');
  }

  /** Sends what is queued. */
  async send(): Promise<void> {
    await this.context.sync();
    if (this.kept === null) this.stopIfCancelled();
  }

  /** The desktop refuses some calls while another workbook has the focus. If one has, this waits, and returns true. */
  async regainedFocus(): Promise<boolean> {
    if (await hasFocus(this.context)) return false;
    this.options.onWaiting?.();
    while (!(await hasFocus(this.context))) {
      if (this.kept === null) this.stopIfCancelled();
      await new Promise((resolve) => setTimeout(resolve, FOCUS_POLL_MS));
    }
    return true;
  }

  /** The new sheet, with its name loaded. */
  async add(wantedName: string): Promise<Excel.Worksheet> {
    this.stopIfCancelled();
    const name = freeSheetName(wantedName, this.takenNames);
    const index = this.added.push(name) - 1;
    const sheet = this.context.workbook.worksheets.add(name);
    sheet.load('id, name');
    try {
      await this.context.sync();
    } catch (error) {
      // A name that exists is not ours: it is a chart sheet's, which Excel does not list, or was taken a moment ago.
      if (excelCode(error) === 'ItemAlreadyExists') this.takenNames.push(name);
      else if (!(await this.regainedFocus())) throw error;
      this.added.pop();
      return this.add(wantedName);
    }
    this.takenNames.push(name);
    this.added[index] = sheet.id;
    return sheet;
  }

  /** Defines a name, and returns it as the workbook has it. */
  async define(wanted: string, target: Excel.Range | string): Promise<string> {
    const name = await freeFormulaName(this.context, wanted);
    this.addedNames.push(name);
    this.context.workbook.names.add(name, target);
    await this.send();
    return name;
  }

  /** Shows the sheet if Excel will: it is no loss if it will not, as when the user has gone to another workbook. */
  async show(sheet: Excel.Worksheet): Promise<void> {
    sheet.activate();
    await this.context.sync().catch(() => undefined);
  }

  /** Deletes what a change added. */
  async takeAway(other: Change): Promise<void> {
    const { worksheets, names } = this.context.workbook;
    const found = [
      ...other.addedNames.map((name) => names.getItemOrNullObject(name)),
      ...other.added.map((key) => worksheets.getItemOrNullObject(key)),
    ];
    await this.context.sync();
    for (const item of found) if (!item.isNullObject) item.delete();
    await this.context.sync().catch(async (error: unknown) => {
      if (!(await this.regainedFocus())) throw error;
      await this.takeAway(other);
    });
  }
}

interface Options extends WriteOptions {
  /** False for work that a protected workbook allows. */
  readonly addsSheets?: boolean;
}

/**
 * Does the work as one undo step where Excel can, and afresh without that where it turns out that it cannot.
 * Once begun, it waits out a cell edit: a stray key press should not end a long run.
 */
export async function change<T>(
  work: (change: Change) => Promise<T>,
  options: Options = {},
  mergeUndoGroup = hasExcelApi('1.20'),
): Promise<T> {
  const takenNames = await run((context) => sheetNames(context, options));
  let begun: Change | undefined;
  let accepted = !mergeUndoGroup;
  try {
    return await runPatiently(
      async (context) => {
        // Some builds refuse a group as soon as it is asked for.
        if (mergeUndoGroup) await sheetNames(context, options);
        accepted = true;
        return work((begun = new Change(context, takenNames, options)));
      },
      mergeUndoGroup ? { mergeUndoGroup } : {},
    );
  } catch (thrown) {
    const { problem, message, detail } = asWorkbookError(thrown);
    const left = await cleanUp(begun, options);
    if (left === null) {
      const leftOver = 'The unfinished sheets could not be removed: they are the last in the workbook.';
      throw new WorkbookError('failed', `${message} ${leftOver}`, detail);
    }
    if (!accepted || (mergeUndoGroup && detail.startsWith(NO_UNDO))) return change(work, options, false);
    // A refusal that came before any write needs no word on the workbook.
    const isRefusal = !['failed', 'cancelled'].includes(problem) && !begun?.added.length && !begun?.kept;
    throw new WorkbookError(problem, isRefusal ? message : `${message} ${left}`, detail);
  }
}

/** Returns what became of the workbook, or null where sheets are left over. */
async function cleanUp(begun: Change | undefined, { onWaiting }: WriteOptions): Promise<string | null> {
  const asItWas = 'The workbook is as it was';
  if (!begun) return `${asItWas}.`;
  try {
    await runPatiently((context) => new Change(context, [], { onWaiting }).takeAway(begun));
    if (begun.added.length === 0) return begun.kept ?? `${asItWas}.`;
    return `${asItWas}, but removing the new sheets cleared Excel’s Undo history.`;
  } catch {
    return null;
  }
}

function hasFocus(context: Excel.RequestContext): Promise<boolean> {
  context.workbook.getActiveCell().load('rowIndex');
  return context.sync().then(
    () => true,
    (error: unknown) => excelCode(error) !== 'InvalidSelection',
  );
}

async function sheetNames(context: Excel.RequestContext, { addsSheets = true }: Options): Promise<string[]> {
  const sheets = context.workbook.worksheets.load('items/name');
  const protection = context.workbook.protection.load('protected');
  await context.sync();
  if (addsSheets && protection.protected) {
    throw new WorkbookError(
      'protected',
      'This workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook, then try again.',
    );
  }
  return sheets.items.map(({ name }) => name);
}
