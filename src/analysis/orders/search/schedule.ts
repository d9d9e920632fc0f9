// The runs in their order on the machine. Between changes, these hold for every run:
// - `setup` is that from the run before it.
// - `wanted` is the last start that keeps its own aim, and lets the next run start when that is wanted.
// - `start` is `wanted`, or the end of the run before if that is later. So late runs follow the start with no rest.
// - Its product's runs supply one stretch after another, from step 0 to at least the steps needed.
// A change places and removes runs, and is then settled or undone. It re-times only the runs that it moves.
import type { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { Run, type Penalties } from './run';
import type { Problem } from './problem';

/** A time that moves by less has not moved. */
const STILL = 1e-9;
/** Work, in units of one run's timing. */
const [PRICING, PRICING_LATE, PLACING] = [2, 7, 14];

export class Schedule {
  /** Stands before the first run and after the last. */
  readonly edge: Run;

  /** What the change in hand has placed or removed, and the figures that it has overwritten. */
  private readonly toggled: Run[] = [];
  private readonly saved: Run[] = [];
  private readonly figures: number[] = [];
  private savedCount = 0;
  private change = 1;
  /** Placing a run, and pricing a late one, walk through the shifts and pauses of its run. */
  private readonly stretchesPerHour: number;

  /** The runs are in their order on the machine. */
  constructor(
    readonly problem: Problem,
    runs: readonly Run[],
    private penalties: Penalties,
    private readonly effort: Effort,
  ) {
    const { clock, horizon } = problem;
    this.stretchesPerHour = Math.min(1, clock.stretchOn(horizon) / clock.upTo(horizon));
    this.edge = new Run(problem, runs[0].route, 0, 1);
    for (const run of runs) {
      run.previous = this.edge.previous;
      run.next = this.edge;
      run.previous.next = run;
      run.next.previous = run;
      run.isPlaced = true;
      run.savedAt = 0;
    }
    linkProducts(runs);
    for (let run = this.edge.previous; run !== this.edge; run = run.previous) {
      run.setup = this.setupBetween(run.previous, run);
      run.wanted = this.wantedBy(run);
    }
    for (const run of runs) {
      run.start = this.startOf(run);
      run.cost = this.priced(run);
    }
  }

  get runs(): Run[] {
    const runs: Run[] = [];
    for (let run = this.edge.next; run !== this.edge; run = run.next) runs.push(run);
    return runs;
  }

  get cost(): number {
    return sumOf(this.runs, ({ cost }) => cost);
  }

  /** Prices shortages anew. */
  penalize(penalties: Penalties): void {
    this.penalties = penalties;
    for (const run of this.lateRuns) run.cost = this.priced(run);
  }

  /** They are all in the stretch from the start in which the machine never rests. */
  get lateRuns(): Run[] {
    const late: Run[] = [];
    for (let run = this.edge.next; run !== this.edge && run.start > run.wanted; run = run.next)
      if (run.isLate) late.push(run);
    return late;
  }

  setupBetween(before: Run, run: Run): number {
    const { setups } = this.problem;
    return run === this.edge
      ? 0
      : setups[before === this.edge ? setups.length - 1 : before.route.family][run.route.index];
  }

  /** Puts a new run after one on the machine, and after one of its product. */
  place(run: Run, after: Run, earlier: Run): void {
    run.previous = after;
    run.next = after.next;
    run.earlier = earlier;
    run.later = earlier.later;
    // Until the change is settled, these only guide the placing of other runs.
    run.start = after.next === this.edge ? Math.max(run.deadline, after.start) : after.next.start;
    run.wanted = run.start;
    run.setup = 0;
    run.cost = 0;
    this.toggled.push(run);
    toggle(run);
    this.effort.spent += PLACING + run.hours * this.stretchesPerHour;
  }

  remove(run: Run): void {
    this.toggled.push(run);
    toggle(run);
  }

  /** Times and prices the change in hand, and keeps it if it adds less than `allowed` to the cost. */
  settle(allowed: number): void {
    const disturbed: Run[] = [];
    let added = 0;
    for (const run of this.toggled) {
      if (run.isPlaced) this.disturb(run, disturbed);
      else added -= run.cost;
      let next = run.next;
      while (!next.isPlaced && next !== this.edge) next = next.next;
      this.disturb(next === this.edge ? next.previous : next, disturbed);
    }
    for (let i = 0; i < disturbed.length; i++) disturbed[i] = this.wantedBackFrom(disturbed[i]);
    for (let i = disturbed.length - 1; i >= 0; i--) added += this.startOnFrom(disturbed[i]);
    if (added < allowed) this.keep();
    else this.undo();
  }

  undo(): void {
    for (let i = 0; i < this.savedCount; i++) {
      const run = this.saved[i];
      run.setup = this.figures[4 * i];
      run.wanted = this.figures[4 * i + 1];
      run.start = this.figures[4 * i + 2];
      run.cost = this.figures[4 * i + 3];
    }
    while (this.toggled.length > 0) toggle(this.toggled.pop()!);
    this.keep();
  }

  private keep(): void {
    while (this.toggled.length > 0) this.toggled.pop();
    this.savedCount = 0;
    this.change++;
  }

  private save(run: Run): void {
    if (run.savedAt === this.change) return;
    run.savedAt = this.change;
    const at = 4 * this.savedCount;
    this.saved[this.savedCount++] = run;
    this.figures[at] = run.setup;
    this.figures[at + 1] = run.wanted;
    this.figures[at + 2] = run.start;
    this.figures[at + 3] = run.cost;
  }

  /** Gives a run its new setup, and lists it among the others, the latest first. */
  private disturb(run: Run, disturbed: Run[]): void {
    if (run.isStale) return;
    this.save(run);
    run.setup = this.setupBetween(run.previous, run);
    run.isStale = true;
    let at = disturbed.length;
    for (; at > 0 && disturbed[at - 1].start < run.start; at--) disturbed[at] = disturbed[at - 1];
    disturbed[at] = run;
  }

  private wantedBy(run: Run): number {
    return (run.next === this.edge ? run.aim : Math.min(run.aim, run.next.wanted - run.hours)) - run.setup;
  }

  private startOf(run: Run): number {
    return Math.max(run.wanted, run.previous === this.edge ? 0 : run.previous.finish);
  }

  private priced(run: Run): number {
    this.effort.spent += run.isLate ? PRICING_LATE + run.hours * this.stretchesPerHour : PRICING;
    const saved = run.route.isRunning && run.previous === this.edge ? run.route.setupCost : 0;
    return run.price(this.problem, this.penalties) - saved;
  }

  /** Passes a run's wanted start back for as far as it changes those before it. Returns the earliest that changed. */
  private wantedBackFrom(last: Run): Run {
    last.wanted = this.wantedBy(last);
    let first = last;
    for (let run = last.previous; run !== this.edge; run = run.previous) {
      const wanted = this.wantedBy(run);
      this.effort.spent++;
      if (Math.abs(wanted - run.wanted) < STILL) break;
      this.save(run);
      run.wanted = wanted;
      first = run;
    }
    return first;
  }

  /** Starts the runs from one on, for as far as they change. Returns the cost that this adds. */
  private startOnFrom(first: Run): number {
    let added = 0;
    for (let run = first; run !== this.edge; run = run.next) {
      const start = this.startOf(run);
      this.effort.spent++;
      if (!run.isStale && Math.abs(start - run.start) < STILL) {
        if (run.savedAt === this.change) continue;
        break;
      }
      this.save(run);
      run.start = start;
      run.isStale = false;
      const cost = this.priced(run);
      added += cost - run.cost;
      run.cost = cost;
    }
    return added;
  }
}

/** Takes a run out of both its lists, or puts it back. It keeps its own links, so a change is undone in reverse. */
function toggle(run: Run): void {
  const { previous, next, earlier, later, isPlaced } = run;
  previous.next = isPlaced ? next : run;
  next.previous = isPlaced ? previous : run;
  if (earlier) earlier.later = isPlaced ? later : run;
  if (later) later.earlier = isPlaced ? earlier : run;
  run.isPlaced = !isPlaced;
}

/** Links each run to those of its product that supply the demand before and after it. */
function linkProducts(runs: readonly Run[]): void {
  const byProduct: Run[][] = [];
  for (const run of runs) (byProduct[run.route.index] ??= []).push(run);
  byProduct.forEach((own) =>
    own
      .sort((a, b) => a.from - b.from)
      .forEach((run, i) => {
        run.earlier = own[i - 1];
        run.later = own[i + 1];
      }),
  );
}
