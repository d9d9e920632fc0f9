// Builds the sheets of a click, and each list of findings that they belong on.
import { Fault } from '../../src/products/messages/fault';
import { address, renamed } from '../../src/sheets/address';
import type { Headline } from '../../src/sheets/description';
import type { LeftOut } from '../../src/sheets/left-out';
import type { Examined, PlannedSheet } from '../excel/workbook';
import { FINDINGS, findingsJob, isOfPlant, type Job } from './jobs';
import type { Subject } from './subject';
import { calculate } from './tasks';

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

type Listed = Pick<PlannedSheet, 'name' | 'finding'> & SheetSlot & { readonly ofPlant?: true };

/** The part of the progress bar given to calculating; the rest is Excel's. */
export const CALCULATING = 0.3;

/** The finding of a sheet that stays as it is. A live one follows the table all the same. */
function standingFinding(subject: Subject, sheet: Examined): Headline {
  const { finding, origin } = sheet;
  if (origin.live) return { ...finding, formula: `=${address(finding.cell)}` };
  return subject.isOutOfDate(sheet) ? { ...finding, value: `Not updated: ${finding.value}` } : finding;
}

async function build(
  subject: Subject,
  { id, name, listed, build }: Job,
  { machine, live, over }: SheetSlot,
  watch: { signal: AbortSignal; onShare(share: number): void },
): Promise<PlannedSheet | LeftOut> {
  const typed = over?.typed;
  const sheet = await calculate('sheet', subject.range, [{ id, listed, machine, live, typed }], {
    ...watch,
    inPlace: () => build({ ...subject.sourceFor(machine, live), typed }),
  });
  if (sheet instanceof Fault) return { name: over?.name ?? name, reason: sheet.message };
  const finalName = over?.name ?? subject.sheetName(machine, sheet.name);
  const made = { study: id, machine };
  return {
    ...renamed(sheet, (other) => (other === sheet.name ? finalName : other)),
    origin: { ...made, ...(isOfPlant(id) && { ofPlant: true }), live, table: subject.outlineFor(made)! },
    products: subject.sourceFor(machine, live).table.names,
    replaces: over?.id,
    isChanged: over?.obstacle === 'changed',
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
    const before = done++;
    const onShare = (share: number): void =>
      onProgress({ label: `Calculating ${job.name}`, share: (CALCULATING * (before + share)) / total });
    onShare(0);
    const sheet = await build(subject, job, slot, { signal, onShare });
    if (!('reason' in sheet)) return [sheet];
    // A list that would be new is not missed.
    if (job.id !== FINDINGS.id || slot.over) leftOut.push(sheet);
    return [];
  }

  const studies: PlannedSheet[] = [];
  const found: Listed[] = [];
  for (const target of targets) {
    const { job, over, machine, live } = target;
    const [sheet] = job ? await built(job, target) : [];
    if (sheet) studies.push(sheet);
    const standing = over && { name: over.name, finding: standingFinding(subject, over) };
    const { name, finding } = sheet ?? standing ?? {};
    if (name) found.push({ name, finding, machine, live, ofPlant: (sheet ?? over)?.origin?.ofPlant });
  }
  const first: PlannedSheet[] = [];
  for (const list of lists) {
    const own = found.filter(
      ({ machine, live, ofPlant }) => (machine === list.machine || ofPlant) && live === list.live,
    );
    first.push(...(await built(findingsJob(own), list)));
  }
  return { sheets: [...first, ...studies], leftOut };
}
