// Carries out each click's change: as one undo step where Excel can, and a second time where Excel fails the first.
import { WorkbookChange, type Added } from './change';
import { asWorkbookError, hasExcelApi, run, runPatiently } from './run';
import { WorkbookError, type WriteOptions } from './workbook';

const AS_IT_WAS = 'The workbook is as it was';

interface Options extends WriteOptions {
  /** False for work that a protected workbook allows. */
  readonly addsSheets?: boolean;
  /** False for work that Excel cannot make one undo step of. */
  readonly canGroup?: boolean;
}

export class Changer {
  /** Once a group has failed, none is asked for again. */
  private groups = hasExcelApi('1.20');

  constructor(private readonly scratch?: Added) {}

  /**
   * `work` may be called twice. The second call starts from what the first had kept.
   * Once begun, it waits out a cell edit: a stray key press should not end a long run.
   */
  async make<T>(work: (change: WorkbookChange) => Promise<T>, options: Options = {}): Promise<T> {
    const takenNames = await run((context) => sheetNames(context, options));
    const tries: WorkbookChange[] = [];

    const attempt = async (isGrouped: boolean, willRetry: boolean): Promise<T> => {
      const conditions = { ...options, isGrouped, willRetry, scratch: this.scratch };
      try {
        return await runPatiently(
          (context) => {
            const change = new WorkbookChange(context, [...takenNames], conditions);
            change.kept = tries.at(-1)?.kept ?? null;
            tries.push(change);
            return work(change);
          },
          isGrouped ? { mergeUndoGroup: true } : {},
        );
      } catch (thrown) {
        const error = asWorkbookError(thrown);
        if (tries.length > 0) await cleanUp(error, tries.at(-1)!.added, options);
        const isExcels = error.problem === 'failed' && error.detail !== '';
        if (!isExcels || !willRetry) throw withOutcome(error, tries);
        if (isGrouped) this.groups = false;
        return attempt(false, false);
      }
    };
    return attempt(this.groups && (options.canGroup ?? true), true);
  }
}

async function cleanUp(error: WorkbookError, added: Added, { onWaiting }: Options): Promise<void> {
  if (added.sheets.length + added.names.length === 0) return;
  await runPatiently((context) => new WorkbookChange(context, [], { onWaiting }).takeAway(added)).catch(
    () => {
      const leftOver = 'The unfinished sheets could not be removed. Delete them, then try again.';
      throw new WorkbookError('failed', `${error.message} ${leftOver}`, error.detail);
    },
  );
}

/** The error, with what became of the workbook. A refusal that came before any write needs no word on that. */
function withOutcome(error: WorkbookError, tries: readonly WorkbookChange[]): WorkbookError {
  const { problem, message, detail } = error;
  const kept = tries.at(-1)?.kept;
  const removedSheets = tries.some(({ added }) => added.sheets.length > 0);
  if (!['failed', 'cancelled'].includes(problem) && !kept && !removedSheets) return error;
  const otherwise = removedSheets ? ', but removing the new sheets cleared Excel’s Undo history' : '';
  return new WorkbookError(problem, `${message} ${kept ?? `${AS_IT_WAS}${otherwise}.`}`, detail);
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
