// Builds the sheets of a click, and each list of findings that they belong on.
import { attempt, Fault, refuse } from '../../src/products/messages/fault';
import { address, renamed } from '../../src/sheets/address';
import type { Headline } from '../../src/sheets/description';
import { findingsSheet } from '../../src/sheets/findings';
import type { LeftOut } from '../../src/sheets/left-out';
import { WorkbookError, type Examined, type PlannedSheet } from '../excel/workbook';
import { FINDINGS, type Job } from './jobs';
import { Subject } from './subject';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. Work without one is a single step, which cannot be cancelled. */
  readonly share?: number;
}

export interface Control {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** Whose sheet to build, and the one to write it over. */
export interface SheetSlot {
  readonly machine: string | undefined;
  readonly live: boolean;
  readonly over?: Examined;
}

interface Target extends SheetSlot {
  /** Without one, `over` stays as it is, and only keeps its row on Findings. */
  readonly job?: Job;
}

type Listed = Pick<PlannedSheet, 'name' | 'finding'> & SheetSlot;

/** The part of the progress bar given to calculating; the rest is Excel's. */
export const CALCULATING = 0.3;
const FRAME_MILLISECONDS = 17;

/** Lets the page draw its progress and take a click on Cancel, and lets Excel's calls to the functions in. */
export async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
  if (signal.aborted) throw new WorkbookError('cancelled', 'Cancelled. The workbook is as it was.');
}

/** The finding of a sheet that stays as it is. A live one follows the table all the same. */
function standingFinding(subject: Subject, sheet: Examined): Headline {
  const { finding, origin } = sheet;
  if (origin.live) return { ...finding, formula: `=${address(finding.cell)}` };
  return subject.isOutOfDate(sheet) ? { ...finding, value: `Not updated: ${finding.value}` } : finding;
}

function build(subject: Subject, job: Job, { machine, live, over }: SheetSlot): PlannedSheet | LeftOut {
  const sheet = attempt(() => job.build({ ...subject.sourceFor(machine, live), typed: over?.typed }));
  if (sheet instanceof Fault) return { name: over?.name ?? job.name, reason: sheet.message };
  const finalName = over?.name ?? subject.sheetName(machine, sheet.name);
  const made = { study: job.id, machine };
  return {
    ...renamed(sheet, (name) => (name === sheet.name ? finalName : name)),
    origin: { ...made, live, table: subject.outlineFor(made)! },
    products: subject.sourceFor(machine, live).table.names,
    replaces: over?.id,
    isChanged: over?.obstacle === 'changed',
  };
}

function findingsJob(listed: readonly Listed[]): Job {
  return {
    ...FINDINGS,
    build: (source) => findingsSheet(listed, source) ?? refuse('It has fewer than two studies to list.'),
  };
}

/** Builds the targets' sheets, led by a list of findings for each of `lists`. */
export async function buildSheets(
  subject: Subject,
  targets: readonly Target[],
  lists: readonly SheetSlot[],
  { signal, onProgress }: Control,
): Promise<{ sheets: PlannedSheet[]; leftOut: LeftOut[] }> {
  const total = targets.filter(({ job }) => job).length + lists.length;
  const leftOut: LeftOut[] = [];
  let done = 0;

  async function built(job: Job, slot: SheetSlot): Promise<PlannedSheet[]> {
    onProgress({ label: `Calculating ${job.name}`, share: (CALCULATING * done) / total });
    done++;
    await pause(signal);
    const sheet = build(subject, job, slot);
    if (!('reason' in sheet)) return [sheet];
    // A list that would be new is not missed.
    if (job.id !== FINDINGS.id || slot.over) leftOut.push(sheet);
    return [];
  }

  const studies: PlannedSheet[] = [];
  const found: Listed[] = [];
  for (const target of targets) {
    const { job, over } = target;
    const [sheet] = job ? await built(job, target) : [];
    if (sheet) studies.push(sheet);
    const standing = over && { name: over.name, finding: standingFinding(subject, over) };
    if (sheet ?? standing) found.push({ ...target, ...(sheet ?? standing) });
  }
  const first: PlannedSheet[] = [];
  for (const list of lists) {
    const own = found.filter(({ machine, live }) => machine === list.machine && live === list.live);
    first.push(...(await built(findingsJob(own), list)));
  }
  await pause(signal);
  return { sheets: [...first, ...studies], leftOut };
}
