// Builds studies from the table as it stands, and has Excel write them: on new sheets, or over their earlier ones.
import { orRefuse, refuse } from '../../src/products/messages/fault';
import { leftOutLines } from '../../src/sheets/left-out';
import type { Source } from '../../src/sheets/source';
import { bestMixStarter } from '../../src/sheets/starter';
import {
  COPY_CLEARS,
  type Examined,
  type OwnSheet,
  type PlannedSheet,
  type SourceRange,
  type Workbook,
  type WorkbookState,
  type WriteOptions,
} from '../excel/workbook';
import type { Notice } from '../notice';
import { buildSheets, CALCULATING, type Control, type SheetSlot } from './build';
import {
  CALENDAR,
  FINDINGS,
  isPlannersOwn,
  jobFor,
  MACHINES,
  NO_SUBJECT,
  STUDY_JOBS,
  type Job,
} from './jobs';
import {
  AS_VALUES_NOTE,
  FROM_1904,
  leftAloneLines,
  LIVE_NOTE,
  unrecordedLines,
  updatedNotice,
  writtenNotice,
  type Sent,
} from './outcome';
import { Subject } from './subject';
import { calculate } from './tasks';

/** While another workbook has the focus. */
export const WAITING = 'Waiting for you to click a cell of this workbook';

/** Read afresh, since the table may have been renamed or edited a moment ago. Refuses one that cannot be read. */
async function currentSubject(workbook: Workbook): Promise<{ subject: Subject; source: Source }> {
  const subject = new Subject((await workbook.loadSource()) ?? refuse('Choose a product table first.'));
  return { subject, source: subject.sourceFor(subject.chosen, false) };
}

export function readState(workbook: Workbook): Promise<WorkbookState> {
  return workbook.readState([FINDINGS, ...STUDY_JOBS].map(({ name }) => name));
}

export async function send(
  workbook: Workbook,
  sheets: readonly PlannedSheet[],
  options: Pick<WriteOptions, 'stay' | 'anyway' | 'retire'>,
  { signal, onProgress }: Control,
): Promise<Sent> {
  if (sheets.some(({ origin }) => origin && isPlannersOwn(origin)) && (await readState(workbook)).from1904)
    refuse(`This workbook counts dates from 1904, so the orders would show the wrong days. ${FROM_1904}`);
  let share = CALCULATING;
  const written = await workbook.writeSheets(sheets, {
    ...options,
    signal,
    onProgress(done, total, name) {
      share = CALCULATING + ((1 - CALCULATING) * done) / total;
      const count = total === 1 ? '' : ` (${done + 1} of ${total})`;
      onProgress({ label: `Writing ${name}${count}`, share });
    },
    onWaiting: () => onProgress({ label: WAITING, share }),
  });

  const drawn = written.flatMap(({ name, obstacle }, i) => (obstacle ? [] : { ...sheets[i], name }));
  onProgress({ label: 'Waiting for the results', share: 1 });
  // The sheets stand, whatever becomes of this look at them.
  return { written, missing: await workbook.awaitResults(drawn, signal).catch(() => null) };
}

/** Whether a sheet has a row on Findings. */
const isListed = ({ origin }: OwnSheet): boolean => origin.study !== FINDINGS.id && origin.study !== CALENDAR;

/**
 * Writes each study of the chosen machine over its earlier sheet, or on a new one where it has none that may be
 * touched. Several get a list of findings, and a list that stands takes in even one.
 */
export async function writeStudies(
  workbook: Workbook,
  jobs: readonly Job[],
  live: boolean,
  control: Control,
): Promise<Notice> {
  control.onProgress({ label: 'Reading the table', share: 0 });
  const { subject, source } = await currentSubject(workbook);
  const { chosen } = subject;
  const isOwn = ({ origin }: OwnSheet): boolean =>
    origin.live === live && (origin.ofPlant ?? subject.machineOf(origin) === chosen);
  const isAsked = ({ origin }: OwnSheet): boolean => jobs.some(({ id }) => id === origin.study);
  const hasList = (await readState(workbook)).sheets.some(
    (sheet) => isOwn(sheet) && sheet.origin.study === FINDINGS.id,
  );
  const isSeveral = jobs.length > 1;
  const earlier = await workbook.examineSheets((sheet) =>
    isAsked(sheet)
      ? isOwn(sheet) || (sheet.origin.study === MACHINES && sheet.origin.live === live)
      : isOwn(sheet) && (hasList || isSeveral),
  );
  const slotOf = (study: string): SheetSlot => ({
    machine: subject.machineOf({ study }),
    live,
    over: earlier.find(({ origin, obstacle }) => origin.study === study && !obstacle),
  });
  const list = slotOf(FINDINGS.id);
  const standing = earlier.filter((sheet) => !isAsked(sheet) && isListed(sheet));
  const slots = [
    ...jobs.map((job) => ({ job, ...slotOf(job.id) })),
    ...standing.map((over) => ({ machine: chosen, live, over })),
  ];
  const { sheets, leftOut } = await buildSheets(
    subject,
    slots,
    isSeveral || list.over ? [list] : [],
    control,
  );
  const studies = sheets.filter(({ origin }) => origin!.study !== FINDINGS.id);
  // One study is shown, and reported, by itself.
  const ordered = isSeveral ? sheets : [...studies, ...sheets.filter((sheet) => !studies.includes(sheet))];
  const sent = studies.length > 0 ? await send(workbook, ordered, {}, control) : { written: [], missing: [] };
  const passedOver = earlier.filter((sheet) => isAsked(sheet) || (isSeveral && !isListed(sheet)));
  const notice = writtenNotice(
    isSeveral ? sent : { ...sent, written: sent.written.slice(0, 1) },
    live ? LIVE_NOTE : AS_VALUES_NOTE,
    [...leftAloneLines(passedOver, false), ...leftOutLines(leftOut)],
  );
  // A study that does not apply is no cause for concern, but one that is left out for want of a plan is.
  const lacksPlan = leftOut.length > 0 && source.findings.some(({ severity }) => severity === 'Error');
  return lacksPlan && notice.intent === 'success' ? { ...notice, intent: 'warning' } : notice;
}

/**
 * Rewrites every study that MMR wrote from this table, each for its own machine. With `anyway`, a sheet that the user
 * has changed is rewritten too, and their version kept as a copy.
 */
export async function updateSheets(
  workbook: Workbook,
  control: Control,
  anyway = false,
  studyJobs: readonly Job[] = STUDY_JOBS,
): Promise<Notice> {
  control.onProgress({ label: 'Reading the table and the sheets', share: 0 });
  const { subject } = await currentSubject(workbook);
  const { unrecorded, outgrown } = await readState(workbook);
  const examined = await workbook.examineSheets(({ origin }) => origin.study !== CALENDAR);
  const jobOf = ({ origin: { study: id }, name }: Examined): Job =>
    studyJobs.find((job) => job.id === id) ??
    jobFor(subject, id) ?? { id, name, build: () => refuse(NO_SUBJECT) };
  const studies = examined.filter(({ origin }) => !isPlannersOwn(origin));
  const leftAlone = studies.filter(({ obstacle }) => obstacle && !(anyway && COPY_CLEARS.includes(obstacle)));
  const targets = examined.map((over) => ({
    over,
    machine: subject.machineOf(over.origin),
    live: over.origin.live,
    job: studies.includes(over) && !leftAlone.includes(over) ? jobOf(over) : undefined,
  }));
  const listed = targets.filter(({ over }) => isListed(over));
  const lists = targets.filter(({ over, job }) => job && !isListed(over));
  const { sheets, leftOut } = await buildSheets(subject, listed, lists, control);
  const sent = await send(workbook, sheets, { stay: true, anyway }, control);
  return updatedNotice(sent, leftAlone, outgrown, [...leftOutLines(leftOut), ...unrecordedLines(unrecorded)]);
}

export async function copyBestShares(
  workbook: Workbook,
  onCopied: (copy: SourceRange) => void,
  { signal, onProgress }: Control,
): Promise<Notice> {
  const onShare = (share: number): void => onProgress({ label: 'Finding the best shares', share });
  onShare(0);
  const { range } = (await currentSubject(workbook)).subject;
  const table = orRefuse(await calculate('bestShares', range, [], { signal, onShare }));
  onProgress({ label: 'Copying the table' });
  const copy = await workbook.insertStarter(bestMixStarter(table));
  onCopied(copy);
  return {
    intent: 'success',
    title: `The best shares are in ${copy.label}.`,
    lines: ['The pane now follows the copy. To go back, click in your own table and choose Change.'],
  };
}
