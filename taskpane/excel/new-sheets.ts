// A change that only adds sheets, and takes them away again unless it completes. Excel rolls nothing back.
import { freeSheetName } from './names';
import { asWorkbookError, excelCode, run, runPatiently } from './run';
import { WorkbookError } from './workbook';

export class NewSheets {
  /** Ids, which survive renaming; a name only until Excel has given the id. */
  readonly added: string[] = [];

  constructor(
    readonly context: Excel.RequestContext,
    private readonly takenNames: string[],
    private readonly signal?: AbortSignal,
  ) {}

  /** Sends what is queued, and stops the work if it was cancelled meanwhile. */
  async send(): Promise<void> {
    await this.context.sync();
    stopIfCancelled(this.signal);
  }

  /** The new sheet, with its name loaded. */
  async add(wantedName: string): Promise<Excel.Worksheet> {
    stopIfCancelled(this.signal);
    const name = freeSheetName(wantedName, this.takenNames);
    this.takenNames.push(name);
    const index = this.added.push(name) - 1;
    const sheet = this.context.workbook.worksheets.add(name);
    sheet.load('id, name');
    try {
      await this.context.sync();
    } catch (error) {
      if (excelCode(error) !== 'ItemAlreadyExists') throw error;
      // The name is not ours: it is a chart sheet's, which Excel does not list, or was taken a moment ago.
      this.added.pop();
      return this.add(wantedName);
    }
    this.added[index] = sheet.id;
    return sheet;
  }
}

/** Once begun, the work waits out a cell edit: a stray key press should not undo a long run. */
export async function withNewSheets<T>(
  work: (sheets: NewSheets) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const takenNames = await run(namesOfSheetsIfUnprotected);
  return runPatiently(async (context) => {
    const sheets = new NewSheets(context, takenNames, signal);
    try {
      return await work(sheets);
    } catch (error) {
      throw await undo(sheets.added, asWorkbookError(error));
    }
  });
}

function stopIfCancelled(signal?: AbortSignal): void {
  if (signal?.aborted) throw new WorkbookError('cancelled', 'Cancelled.');
}

async function namesOfSheetsIfUnprotected(context: Excel.RequestContext): Promise<string[]> {
  const sheets = context.workbook.worksheets.load('items/name');
  const protection = context.workbook.protection.load('protected');
  await context.sync();
  if (protection.protected) {
    throw new WorkbookError(
      'protected',
      'This workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook, then try again.',
    );
  }
  return sheets.items.map(({ name }) => name);
}

/** Deletes the sheets, and returns the error with what became of them. */
async function undo(keys: readonly string[], error: WorkbookError): Promise<WorkbookError> {
  try {
    await runPatiently(async (context) => {
      const sheets = keys.map((key) => context.workbook.worksheets.getItemOrNullObject(key));
      await context.sync();
      for (const sheet of sheets) if (!sheet.isNullObject) sheet.delete();
      await context.sync();
    });
    return new WorkbookError(error.problem, `${error.message} The workbook is as it was.`, error.detail);
  } catch {
    const leftOver = 'The unfinished sheets could not be removed: they are the last in the workbook.';
    return new WorkbookError('failed', `${error.message} ${leftOver}`, error.detail);
  }
}
