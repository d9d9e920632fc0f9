// Builds studies from the table as it stands, and has Excel write them: on new sheets, or over their earlier ones.
import { attempt, Fault, refuse } from '../../src/products/fault';
import { readCells, tableOf } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { address, renamed } from '../../src/sheets/address';
import { findingsSheet } from '../../src/sheets/findings';
import { leftOutLines, type LeftOut } from '../../src/sheets/left-out';
import { checkTable } from '../../src/sheets/results/check';
import type { Source } from '../../src/sheets/source';
import { bestMixStarter } from '../../src/sheets/starter';
import { leftOverWarnings } from '../assessment';
import {
  COPY_CLEARS,
  WorkbookError,
  type Examined,
  type PlannedSheet,
  type SourceRange,
  type Workbook,
  type WorkbookState,
  type WriteOptions,
} from '../excel/workbook';
import type { Notice } from '../notice';
import { outlineOf } from './fit';
import { isRecipe, NO_SUBJECT, recipeJob, STUDY_JOBS, type Job } from './jobs';
import { leftAloneLines, unrecordedLines, updatedNotice, writtenNotice, type Sent } from './outcome';

export interface Progress {
  readonly label: string;
  /** From 0 to 1. Work without one is a single step, which cannot be cancelled. */
  readonly share?: number;
}

export interface Control {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** A sheet to build, and the one to write it over. */
interface Target {
  readonly job: Job;
  readonly live: boolean;
  readonly over?: Examined;
  /** It is not built, and only keeps its row on Findings. */
  readonly isLeftAlone?: boolean;
}

type Listed = Pick<PlannedSheet, 'name' | 'origin' | 'finding'>;

/** While another workbook has the focus. */
export const WAITING = 'Waiting for you to click a cell of this workbook';

/** The sheet that lists the others' findings. It has no job, as it is built from their sheets. */
const FINDINGS = { id: 'findings', name: 'Findings' };
/** The part of the progress bar given to calculating; the rest is Excel's. */
const CALCULATING = 0.3;
const FRAME_MILLISECONDS = 17;

/** Lets the page draw its progress and take a click on Cancel, and lets Excel's calls to the functions in. */
async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, FRAME_MILLISECONDS));
  if (signal.aborted) throw new WorkbookError('cancelled', 'Cancelled. The workbook is as it was.');
}

/** Read afresh, since the table may have been renamed or edited a moment ago. */
async function currentSource(workbook: Workbook): Promise<Source> {
  const range = (await workbook.loadSource()) ?? refuse('Choose a product table first.');
  const reading = readCells(range.cells, range);
  const table = tableOf(reading);
  const cells = range.mapping ? tableCells(table) : range.cells;
  const findings = [...leftOverWarnings(range), ...checkTable(reading)];
  return { table, findings, reference: range.reference, readFrom: range.readFrom, cells };
}

export function readState(workbook: Workbook): Promise<WorkbookState> {
  return workbook.readState([FINDINGS, ...STUDY_JOBS].map(({ name }) => name));
}

/** The finding of a sheet that stays as it is. A live one follows the table all the same. */
function standingFinding({ name, origin, finding }: Examined): Listed {
  const { cell, value } = finding;
  return {
    name,
    origin,
    finding: origin.live
      ? { cell, value, formula: `=${address(cell)}` }
      : { cell, value: `Not updated: ${value}` },
  };
}

/** Builds the targets' sheets, led by a list of findings for each of `lists`. */
async function buildSheets(
  current: Source,
  targets: readonly Target[],
  lists: readonly Omit<Target, 'job'>[],
  { signal, onProgress }: Control,
): Promise<{ sheets: PlannedSheet[]; leftOut: LeftOut[] }> {
  const table = outlineOf(current.table);
  const sourceFor = (live: boolean): Source => (live ? current : { ...current, reference: null });
  const planned = (
    sheet: PlannedSheet,
    { id: study, outline = table }: Pick<Job, 'id' | 'outline'>,
    { live, over }: Omit<Target, 'job'>,
  ): PlannedSheet => ({
    ...renamed(sheet, (name) => (over && name === sheet.name ? over.name : name)),
    origin: { study, live, table: outline },
    replaces: over?.id,
    isChanged: over?.obstacle === 'changed',
  });

  const studies: PlannedSheet[] = [];
  const leftOut: LeftOut[] = [];
  const found: Listed[] = [];
  for (const [index, target] of targets.entries()) {
    const { job, live, over, isLeftAlone } = target;
    onProgress({ label: `Calculating ${job.name}`, share: (CALCULATING * index) / targets.length });
    await pause(signal);
    const sheet = isLeftAlone ? null : attempt(() => job.build({ ...sourceFor(live), typed: over?.typed }));
    if (sheet instanceof Fault) leftOut.push({ name: over?.name ?? job.name, reason: sheet.message });
    const study = sheet && !(sheet instanceof Fault) ? planned(sheet, job, target) : null;
    if (study) studies.push(study);
    const listed = study ?? (over && standingFinding(over));
    if (listed) found.push(listed);
  }
  await pause(signal);

  const first = lists.flatMap((list) => {
    const listed = found.filter(({ origin }) => origin!.live === list.live && !isRecipe(origin!.study));
    const findings = findingsSheet(listed, sourceFor(list.live));
    if (findings) return planned(findings, FINDINGS, list);
    if (list.over) leftOut.push({ name: list.over.name, reason: 'It has fewer than two studies to list.' });
    return [];
  });
  return { sheets: [...first, ...studies], leftOut };
}

async function send(
  workbook: Workbook,
  sheets: readonly PlannedSheet[],
  options: Pick<WriteOptions, 'stay' | 'anyway'>,
  { signal, onProgress }: Control,
): Promise<Sent> {
  let share = CALCULATING;
  const written = await workbook.writeSheets(sheets, {
    ...options,
    signal,
    onProgress(done, total, name) {
      share = CALCULATING + ((1 - CALCULATING) * done) / total;
      onProgress({
        label: total === 1 ? `Writing ${name}` : `Writing ${name} (${done + 1} of ${total})`,
        share,
      });
    },
    onWaiting: () => onProgress({ label: WAITING, share }),
  });

  const drawn = written.flatMap(({ name, obstacle }, i) => (obstacle ? [] : { ...sheets[i], name }));
  onProgress({ label: 'Waiting for the results', share: 1 });
  // The sheets stand, whatever becomes of this look at them.
  return { written, missing: await workbook.awaitResults(drawn, signal).catch(() => null) };
}

/** Writes each study over its earlier sheet, or on a new one where it has none that may be touched. */
export async function writeStudies(
  workbook: Workbook,
  jobs: readonly Job[],
  live: boolean,
  control: Control,
): Promise<Notice> {
  control.onProgress({ label: 'Reading the table', share: 0 });
  const source = await currentSource(workbook);
  const ids = [...jobs, ...(jobs.length > 1 ? [FINDINGS] : [])].map(({ id }) => id);
  const earlier = await workbook.examineSheets(
    ({ origin }) => origin.live === live && ids.includes(origin.study),
  );
  const over = (id: string): Examined | undefined =>
    earlier.find(({ origin, obstacle }) => origin.study === id && !obstacle);

  const targets = jobs.map((job) => ({ job, live, over: over(job.id) }));
  const { sheets, leftOut } = await buildSheets(
    source,
    targets,
    [{ live, over: over(FINDINGS.id) }],
    control,
  );
  const sent = sheets.length > 0 ? await send(workbook, sheets, {}, control) : { written: [], missing: [] };
  const notice = writtenNotice(sent, live, [...leftAloneLines(earlier, false), ...leftOutLines(leftOut)]);
  // A study that does not apply is no cause for concern, but one that is left out for want of a plan is.
  const lacksPlan = leftOut.length > 0 && source.findings.some(({ severity }) => severity === 'Error');
  return lacksPlan && notice.intent === 'success' ? { ...notice, intent: 'warning' } : notice;
}

/**
 * Rewrites every sheet that MMR wrote from this table. `moreJobs` are those that are not studies of one machine.
 * With `anyway`, a sheet that the user has changed is rewritten too, and their version kept as a copy.
 */
export async function updateSheets(
  workbook: Workbook,
  moreJobs: readonly Job[],
  control: Control,
  anyway = false,
): Promise<Notice> {
  control.onProgress({ label: 'Reading the table and the sheets', share: 0 });
  const source = await currentSource(workbook);
  const { unrecorded, outgrown } = await readState(workbook);
  const examined = await workbook.examineSheets(() => true);
  const jobFor = ({ origin: { study: id }, name }: Examined): Job =>
    [...STUDY_JOBS, ...moreJobs].find((job) => job.id === id) ??
    (isRecipe(id) ? recipeJob(id) : { id, name, build: () => refuse(NO_SUBJECT) });

  const all = examined.map((over) => ({
    over,
    live: over.origin.live,
    job: jobFor(over),
    isLeftAlone: Boolean(over.obstacle) && !(anyway && COPY_CLEARS.includes(over.obstacle)),
  }));
  const lists = all.filter(({ job, isLeftAlone }) => job.id === FINDINGS.id && !isLeftAlone);
  const targets = all.filter(({ job }) => job.id !== FINDINGS.id);
  const { sheets, leftOut } = await buildSheets(source, targets, lists, control);
  const sent = await send(workbook, sheets, { stay: true, anyway }, control);
  const leftAlone = all.filter(({ isLeftAlone }) => isLeftAlone).map(({ over }) => over);
  return updatedNotice(sent, leftAlone, outgrown, [...leftOutLines(leftOut), ...unrecordedLines(unrecorded)]);
}

export async function copyBestShares(
  workbook: Workbook,
  onCopied: (copy: SourceRange) => void,
  { signal, onProgress }: Control,
): Promise<Notice> {
  onProgress({ label: 'Finding the best shares' });
  const { table } = await currentSource(workbook);
  await pause(signal);
  const copy = await workbook.insertStarter(bestMixStarter(table));
  onCopied(copy);
  return {
    intent: 'success',
    title: `The best shares are in ${copy.label}.`,
    lines: ['The pane now follows the copy. To go back, click in your own table and choose Change.'],
  };
}
