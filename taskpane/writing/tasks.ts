// The pane's long work. It runs in the worker that the cells use, so each task takes and returns plain data.
import { inWorker } from '../../functions/runtime/client';
import { atBestMix } from '../../src/analysis/what-if/at-best-mix';
import { attempt, type Fault } from '../../src/products/messages/fault';
import { orderList } from '../../src/results/orders/list';
import type { OrderOptions } from '../../src/results/orders/options';
import { joined } from '../../src/products/messages/wording';
import { USUAL_LOAD } from '../../src/results/capacity/ways';
import { recommendationFor } from '../../src/results/recommendation/rows';
import { recommendationNote, recommendationSentence } from '../../src/results/recommendation/sentences';
import type { Source } from '../../src/sheets/source';
import { WorkbookError, type SourceRange } from '../excel/workbook';
import { jobFor, type Job } from './jobs';
import { Subject } from './subject';

/** Whose sheet to build, and what was typed on the one that it replaces. */
interface SheetOrder extends Pick<Job, 'id' | 'listed'>, Pick<Source, 'typed'> {
  readonly machine: string | undefined;
  readonly live: boolean;
}

const TASKS = {
  recommendation(subject: Subject) {
    const { table } = subject.sourceFor(subject.chosen, false);
    const plan = recommendationFor(table);
    // The plan is for one machine alone, and may buy what another could make.
    const mayMove = table.columns.preference && plan.steps.at(-1)!.load > USUAL_LOAD;
    const moves = mayMove ? 'Moving products to another line may cost less: see the Capacity sheet.' : '';
    return [recommendationSentence(table, plan), joined(moves, recommendationNote(table, plan))];
  },
  bestShares: (subject: Subject) => atBestMix(subject.sourceFor(subject.chosen, false).table),
  orders: (subject: Subject, options: OrderOptions) => orderList(subject.tablesForOrders(), options),
  /** A job that its id does not give is left to the page. */
  sheet: (subject: Subject, { id, listed, machine, live, typed }: SheetOrder) =>
    jobFor(subject, id, listed)?.build({ ...subject.sourceFor(machine, live), typed }),
};

type Task = keyof typeof TASKS;
type Given<Name extends Task> =
  Parameters<(typeof TASKS)[Name]> extends [Subject, ...infer Rest] ? Rest : never;
type Result<Name extends Task> = NonNullable<ReturnType<(typeof TASKS)[Name]>>;

/** The work of a usual search. No search knows its length beforehand, so its progress slows as it goes on. */
const HALF_DONE = 20_000_000;

/** Its tables keep the answers that the tasks share. */
let latest: { json: string; subject: Subject } | undefined;

export function runTask(name: string, json: string, ...given: unknown[]): unknown {
  if (latest?.json !== json) latest = { json, subject: new Subject(JSON.parse(json)) };
  return (TASKS[name as Task] as (...args: unknown[]) => unknown)(latest.subject, ...given);
}

interface Options<T> {
  readonly signal: AbortSignal;
  /** From 0 towards 1. */
  readonly onShare?: (share: number) => void;
  /** What to do in its place where the worker does not. */
  readonly inPlace?: () => T | Fault;
}

/** A task's result for the source, or why there is none. It fails as soon as it is cancelled. */
export async function calculate<Name extends Task>(
  task: Name,
  range: SourceRange,
  given: Given<Name>,
  { signal, onShare, inPlace }: Options<Result<Name>>,
): Promise<Result<Name> | Fault> {
  const json = JSON.stringify({ ...range, takeover: undefined });
  const work = inPlace ?? (() => runTask(task, json, ...given));
  const onWork = (done: number): void => onShare?.(done / (done + HALF_DONE));
  const result = await inWorker({ task, args: [json, ...given] }, () => attempt(work), { signal, onWork });
  if (result === undefined) throw new WorkbookError('cancelled', 'Cancelled. The workbook is as it was.');
  return result as Result<Name> | Fault;
}
