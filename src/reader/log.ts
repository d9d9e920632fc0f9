import { findingOf, SEVERITIES, type Finding, type Fix, type Severity } from '../products/messages/finding';
import { counted } from '../products/messages/wording';
import { withFixes, type Offers } from './fixes';

const MOST_FINDINGS = 1000;

export interface FindingSubject extends Partial<
  Pick<Finding, 'product' | 'column' | 'cell' | 'needs' | 'machines' | 'unused' | 'filter'>
> {
  /** What a mapping calls the column that it is about. */
  readonly from?: Fix['from'];
  /** Its table, where its name alone would not tell it from another's. */
  readonly table?: string;
}

/** Reports on one thing, such as a column or a cell, with any ways to settle it. */
export type Reporter = Record<'error' | 'warn' | 'note', (remark: string, ...offers: Offers) => void>;

/** Gathers the findings of one reading. */
export class Log {
  hasErrors: boolean;
  private count = 0;
  private readonly kept: Record<Severity, Finding[]> = { Error: [], Warning: [], Note: [] };
  private readonly deferred: (() => void)[] = [];
  private readonly said = new Set<string>();

  /** `earlier` holds what several readings share. */
  constructor(private readonly earlier?: Log) {
    this.hasErrors = earlier?.hasErrors ?? false;
  }

  add(
    severity: Severity,
    problem: string,
    { from, table, ...subject }: FindingSubject = {},
    offers: Offers = [],
  ): void {
    this.hasErrors ||= severity === 'Error';
    if (this.kept[severity].length >= MOST_FINDINGS) return void this.count++;
    const given = Object.fromEntries(Object.entries(subject).filter(([, value]) => value !== undefined));
    this.keep(findingOf(severity, problem, { ...withFixes(problem, offers, from, table), ...given }));
  }

  readonly error = this.add.bind(this, 'Error');
  readonly warn = this.add.bind(this, 'Warning');
  readonly note = this.add.bind(this, 'Note');

  /** `start` goes before each remark, and names the place. */
  on(start: string | ((remark: string, offers: Offers) => string), subject?: FindingSubject): Reporter {
    const as =
      (severity: Severity) =>
      (remark: string, ...offers: Offers) =>
        this.add(
          severity,
          `${typeof start === 'string' ? start : start(remark, offers)} ${remark}`,
          subject,
          offers,
        );
    return { error: as('Error'), warn: as('Warning'), note: as('Note') };
  }

  keep(finding: Finding): void {
    this.hasErrors ||= finding.severity === 'Error';
    if (this.said.has(finding.message)) return;
    this.said.add(finding.message);
    this.count++;
    this.kept[finding.severity].push(finding);
  }

  /** Puts off looking for Warnings and Notes until they are asked for, which a calculation never does. */
  later(advise: () => void): void {
    this.deferred.push(advise);
  }

  /** The findings, worst first. */
  findings(): Finding[] {
    const logs = this.earlier ? [this.earlier, this] : [this];
    for (const log of logs) for (const advise of log.deferred.splice(0)) advise();
    const all = SEVERITIES.flatMap((severity) => logs.flatMap(({ kept }) => kept[severity]));
    // A column that has an error needs no warning that it is not read.
    const stopped = new Set(
      all.filter(({ severity }) => severity === 'Error').map(({ cell }) => JSON.stringify(cell)),
    );
    const needed = all.filter(({ unused, cell }) => !unused || !stopped.has(JSON.stringify(cell)));
    const findings = needed.slice(0, MOST_FINDINGS);
    const leftOut =
      logs.reduce((sum, { count }) => sum + count, needed.length - all.length) - findings.length;
    const end = `The list stops here, with ${counted(leftOut, 'more finding')} left out.`;
    return leftOut > 0 ? [...findings, findingOf('Note', end)] : findings;
  }
}
