// What stands between office.js and the workbook: Excel's reasons to refuse a call, and a test's switches.
import type { Profile } from '../profiles';
import { fail, type Answer, type Batch, type BatchRunner, type Call } from './batch';
import type { RunOptions } from './connection';
import { UndoHistory } from './undo';

export const MOST_BYTES = 5_000_000;
const INTERNAL_ERROR = 'There was an internal error while processing the request.';

/** On the desktop these fail while another workbook has the focus. Microsoft lists them, with these codes. */
const NEED_FOCUS: Record<string, string> = {
  'Worksheets.Add': 'GeneralException',
  'Worksheet.Activate': 'GeneralException',
  'Worksheet.Gridlines': 'GeneralException',
  'Worksheet.Delete': 'InvalidSelection',
  FreezeColumns: 'GeneralException',
  'Range.Select': 'GeneralException',
  'Workbook.GetActiveCell': 'InvalidSelection',
  'Workbook.GetSelectedRange': 'InvalidSelection',
  'Workbook.GetSelectedRanges': 'InvalidSelection',
};

/**
 * Fails once, counting from now: the nth call, the nth use of a wire member, or halfway through the nth batch.
 * A member is named as in `Gate.calls`, with or without its owner.
 */
type Failure = ({ call: number } | { member: string; nth?: number } | { batch: number }) & {
  readonly code?: string;
  /** From then on, the member that failed fails at every use. */
  readonly lasts?: boolean;
};

export class Switches {
  /** A cell is being edited. */
  editing = false;
  /** The workbook's structure is protected. */
  protected = false;
  /** Another workbook has the focus. */
  elsewhere = false;
  /** Calculation is manual: a formula is worked out when it is entered, but follows no edit. */
  manual = false;
  /** Formulas read back as a file stores them, such as _xldudf_MMR_COST. */
  prefixed = false;
  /** Number formats and the formulas of names read back as for an account with German settings. */
  otherAccount = false;
  /** Dates count from 1904. Only `workbook.functions` shows it. */
  from1904 = false;
  /** Each batch of an undo group fails, as has been reported on the web. */
  groupsFail = false;
  failure: Failure | null = null;
  /** How many more batches may pass. The next waits until this is raised, or null again. */
  holdAfter: number | null = null;
}

export class Gate {
  readonly switches = new Switches();
  /** The size in bytes of each sync's request so far. */
  readonly requests: number[] = [];
  /** Each call so far, such as "Range.Formulas". */
  readonly calls: string[] = [];
  /** The indexes of the calls that write, follow a write or start a batch. Any other fails just as the one before it. */
  readonly turningPoints = new Set<number>();
  readonly undo: UndoHistory;

  constructor(
    private readonly profile: Profile,
    private readonly userIsEditing: () => boolean,
  ) {
    this.undo = new UndoHistory(profile);
  }

  async pass(batch: Batch, bytes: number, options: RunOptions, runner: BatchRunner): Promise<string> {
    const { patient, undoGroup } = options;
    const { switches } = this;
    const editing = (): boolean => switches.editing || this.userIsEditing();
    this.requests.push(bytes);
    if (bytes > MOST_BYTES) return refusal('RequestPayloadSizeLimitExceeded', 'Too large.');
    // Excel answers from another process, so never within the caller's turn. A timer would add a millisecond to each.
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    while (switches.holdAfter === 0 || (patient && editing())) await pause(20);
    if (editing()) return refusal('InvalidOperationInCellEditMode', 'Excel is in cell-editing mode.');
    if (switches.holdAfter !== null) switches.holdAfter--;
    if (switches.groupsFail && undoGroup) return refusal('GeneralException', INTERNAL_ERROR);
    this.turningPoints.add(this.calls.length);
    const answer = runner.run(batch, (call) => {
      if (call.writes) this.turningPoints.add(this.calls.length).add(this.calls.length + 1);
      this.calls.push(call.name);
      this.sabotage(call);
      if (switches.elsewhere && this.profile.platform === 'PC' && call.name in NEED_FOCUS) {
        fail(NEED_FOCUS[call.name], 'Another workbook has the focus.');
      }
      if (call.writes) this.undo.wrote(batch, undoGroup, call);
    });
    const json = JSON.stringify(answer);
    return bytesOf(json) > MOST_BYTES ? refusal('ResponsePayloadSizeLimitExceeded', 'Too large.') : json;
  }

  private sabotage({ name, isHalfway }: Call): void {
    const { failure } = this.switches;
    if (!failure) return;
    if ('batch' in failure && !isHalfway) return;
    if ('member' in failure && !`.${name}`.endsWith(`.${failure.member}`)) return;
    const counter = 'call' in failure ? 'call' : 'batch' in failure ? 'batch' : 'nth';
    const left = (Reflect.get(failure, counter) ?? 1) - 1;
    this.switches.failure = left > 0 ? { ...failure, [counter]: left } : null;
    if (left > 0) return;
    if (failure.lasts) this.switches.failure = { member: name, code: failure.code, lasts: true };
    fail(failure.code ?? 'GeneralException', INTERNAL_ERROR);
  }
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export function bytesOf(json: string): number {
  return new TextEncoder().encode(json).length;
}

function refusal(Code: string, Message: string): string {
  return JSON.stringify({ Results: [], Error: { Code, Message } } satisfies Answer);
}
