import { WorkbookError } from './workbook';

type Work<T> = (context: Excel.RequestContext) => Promise<T>;

/** Runs a batch, and fails at once while a cell is being edited. */
export function run<T>(work: Work<T>): Promise<T> {
  return Excel.run(work).catch(rethrowPlainly);
}

/** Runs a batch, and waits while a cell is being edited. */
export function runPatiently<T>(work: Work<T>, options?: Excel.RunOptions): Promise<T> {
  return Excel.run({ ...options, delayForCellEdit: true }, work).catch(rethrowPlainly);
}

/** Sends what is queued, and gives the object back with what was loaded of it. */
export async function synced<T extends OfficeExtension.ClientObject>(object: T): Promise<T> {
  await object.context.sync();
  return object;
}

export function hasExcelApi(version: string): boolean {
  return Office.context.requirements.isSetSupported('ExcelApi', version);
}

export const isOnWeb = (): boolean => Office.context.platform === Office.PlatformType.OfficeOnline;

export function excelCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function asWorkbookError(error: unknown): WorkbookError {
  if (error instanceof WorkbookError) return error;
  if (!(error instanceof OfficeExtension.Error)) {
    return new WorkbookError('failed', `Something went wrong in MMR. ${String(error)}`);
  }
  const { code, message, debugInfo } = error;
  const detail = debugInfo.errorLocation ? `${code} in ${debugInfo.errorLocation}` : code;
  // Some builds report edit mode under the general code.
  if (code === 'InvalidOperationInCellEditMode' || (code === 'InvalidOperation' && /edit/i.test(message))) {
    const fix = 'A cell is being edited. Press Enter or Esc in the sheet, then try again.';
    return new WorkbookError('editing', fix, detail);
  }
  if (code === 'AccessDenied') {
    const fix =
      'Excel refused the change. If the workbook is protected or read-only, unlock it and try again.';
    return new WorkbookError('protected', fix, detail);
  }
  return new WorkbookError('failed', `Excel could not finish. ${message}`, detail);
}

function rethrowPlainly(error: unknown): never {
  throw asWorkbookError(error);
}

/** For a `catch`, where MMR's own refusal only means that there is nothing to find. */
export function nullIfRefused(error: unknown): null {
  if (error instanceof WorkbookError) return null;
  throw error;
}

/** For a `catch`, where there is a way on without what Excel failed to give. */
export function nullIfExcelFailed(error: unknown): null {
  if (excelCode(error)) return null;
  throw error;
}
