// What one click writes. Excel rolls nothing back, so the sheets that it adds are taken away again unless it completes.
import { freeFormulaName, freeSheetName } from './names';
import { excelCode, synced } from './run';
import { WorkbookError, type WriteOptions } from './workbook';

const FOCUS_POLL_MS = 250;

/** Sheets and defined names that were added. */
export interface Added {
  /** Ids, which survive renaming; a name only until Excel has given the id. */
  readonly sheets: string[];
  readonly names: string[];
}

interface Conditions extends WriteOptions {
  readonly isGrouped?: boolean;
  /** Whether a failure leads to another try. */
  readonly willRetry?: boolean;
  /** For scratch work: all that is added is also listed here, and its names differ from those of real work. */
  readonly scratch?: Added;
}

export class WorkbookChange {
  /** What to take away on a failure. */
  added: Added = { sheets: [], names: [] };
  /** What stays after a failure, in a sentence. Null until `keep` is called. */
  kept: string | null = null;

  constructor(
    readonly context: Excel.RequestContext,
    private readonly takenNames: string[] = [],
    readonly options: Conditions = {},
  ) {}

  /** A failure no longer takes away what was added so far, and only `stopIfCancelled` heeds a cancel. */
  keep(whatStays: string): void {
    this.added = { sheets: [], names: [] };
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
    const index = this.added.sheets.push(name) - 1;
    const sheet = this.context.workbook.worksheets.add(name).load('id, name');
    try {
      await this.context.sync();
    } catch (error) {
      // A name that exists is not ours: it is a chart sheet's, which Excel does not list, or was taken a moment ago.
      if (excelCode(error) === 'ItemAlreadyExists') this.takenNames.push(name);
      else if (!(await this.regainedFocus())) throw error;
      this.added.sheets.pop();
      return this.add(wantedName);
    }
    this.takenNames.push(name);
    this.added.sheets[index] = sheet.id;
    this.options.scratch?.sheets.push(sheet.id);
    return sheet;
  }

  /** Puts a copy after a sheet, and returns its name. */
  async copy(sheet: Excel.Worksheet, wantedName: string): Promise<string> {
    const copy = sheet.copy('After', sheet).load('id');
    try {
      await this.context.sync();
    } finally {
      // A copy that was never made has no id.
      if ('id' in copy.toJSON()) this.added.sheets.push(copy.id);
    }
    return this.rename(copy, wantedName);
  }

  /** Returns the name that it got. */
  async rename(sheet: Excel.Worksheet, wantedName: string): Promise<string> {
    const name = freeSheetName(wantedName, this.takenNames);
    sheet.name = name;
    await this.context.sync();
    this.takenNames.push(name);
    return name;
  }

  /** Defines a name, and returns it as the workbook has it. */
  async define(wanted: string, target: Excel.Range | string): Promise<string> {
    const name = await freeFormulaName(this.context, this.options.scratch ? `${wanted}_Test` : wanted);
    this.added.names.push(name);
    this.options.scratch?.names.push(name);
    this.context.workbook.names.add(name, target);
    await this.send();
    return name;
  }

  /** Points a name that has lost its cells at new ones, so that the formulas that use it work again. */
  async redefine(name: string, formula: string): Promise<void> {
    const { names } = this.context.workbook;
    const found = await synced(names.getItemOrNullObject(name));
    if (found.isNullObject) {
      this.added.names.push(name);
      names.add(name, formula);
    } else {
      found.formula = formula;
    }
    await this.send();
  }

  /** Shows the sheet if Excel will: it is no loss if it will not, as when the user has gone to another workbook. */
  async show(sheet: Excel.Worksheet): Promise<void> {
    sheet.activate();
    await this.context.sync().catch(() => undefined);
  }

  async takeAway(added: Added): Promise<void> {
    const { worksheets, names } = this.context.workbook;
    const found = [
      ...[...new Set(added.names)].map((name) => names.getItemOrNullObject(name)),
      ...added.sheets.map((key) => worksheets.getItemOrNullObject(key)),
    ];
    await this.context.sync();
    for (const item of found) if (!item.isNullObject) item.delete();
    await this.context.sync().catch(async (error: unknown) => {
      if (!(await this.regainedFocus())) throw error;
      await this.takeAway(added);
    });
  }
}

function hasFocus(context: Excel.RequestContext): Promise<boolean> {
  return synced(context.workbook.getActiveCell().load('rowIndex')).then(
    () => true,
    (error: unknown) => excelCode(error) !== 'InvalidSelection',
  );
}
