// "Test this Excel": tries MMR's assumptions on scratch sheets, and removes them.
import { failureCode } from '../../notice';
import { WorkbookChange } from '../change';
import { Changer } from '../changer';
import { asWorkbookError, excelCode } from '../run';
import type { WriteOptions } from '../workbook';
import { ROWS_PER_TRIAL, TRIALS, type Bench, type Trial } from './trials';

export interface Verdict {
  readonly claim: string;
  /** What Excel did instead. Undefined for a pass. It holds nothing of the user's. */
  readonly failure?: string;
}

async function judge({ claim, expected, run }: Trial, bench: Bench): Promise<Verdict> {
  try {
    const [got, wanted] = [await run(bench), expected].map((value) => JSON.stringify(value));
    return got === wanted ? { claim } : { claim, failure: `Expected ${wanted}, but got ${got}.` };
  } catch (error) {
    bench.change.stopIfCancelled();
    // A message could quote a name of the user's.
    const code = excelCode(error) ? asWorkbookError(error).detail : failureCode(error);
    return { claim, failure: `Excel refused: ${code}.` };
  }
}

export function testExcel(options: WriteOptions = {}, trials = TRIALS): Promise<Verdict[]> {
  async function work(testing: WorkbookChange): Promise<Verdict[]> {
    const showing = testing.context.workbook.worksheets.getActiveWorksheet().load('id');
    const sheet = await testing.add('MMR test');
    const verdicts: Verdict[] = [];
    for (const [index, trial] of trials.entries()) {
      options.onProgress?.(index, trials.length, trial.claim);
      verdicts.push(await judge(trial, { change: testing, sheet, row: index * ROWS_PER_TRIAL }));
    }
    await testing.takeAway(testing.added);
    await testing.show(showing);
    return verdicts;
  }
  // Deleting a sheet cannot be part of an undo step.
  return new Changer().make(work, { ...options, canGroup: false });
}

/** For a bug report. */
export function verdictLines(verdicts: readonly Verdict[]): string[] {
  return verdicts.map(({ claim, failure }) => (failure ? `FAIL ${claim}. ${failure}` : `Pass ${claim}`));
}
