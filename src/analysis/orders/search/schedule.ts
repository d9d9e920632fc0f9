// The runs in their order on each machine. Between changes, these hold for every run:
// - `setup` is that from the run before it.
// - `wanted` is the last start that keeps its own aim, ends before any closure, and lets the next run start as wanted.
// - `start` is `wanted`, or when the machine is free if that is later.
// - A released run is in no product's list. The others supply one stretch after another, up to the steps needed.
// A change places and removes runs, and is then settled or undone. It re-times only the runs that it moves.
import type { Effort } from '../../../model/sequence/effort';
import { groupedBy, sumOf } from '../../../products/lists';
import { closureIn } from '../calendar';
import { Lot } from './lot';
import type { PricedRoute, Problem } from './problem';
import { Run, type Penalties } from './run';

/** A time that moves by less has not moved. */
const STILL = 1e-9;
const NUDGE = 1e-3;
/** Work, in units of one run's timing. */
const [PRICING, PRICING_LATE, PLACING] = [2, 7, 14];
/** In setups: more than a change saves elsewhere, shortages apart. */
const HOPELESS = 4;

export function setupBetween(before: Run, run: Run): number {
  return run.isEdge ? 0 : run.route.setups[before.family];
}

export class Schedule {
  /** By machine. */
  readonly edges: readonly Run[];

  /** What the change in hand has placed or removed, and the figures that it has overwritten. */
  private readonly toggled: Run[] = [];
  private readonly saved: Run[] = [];
  private readonly figures: number[] = [];
  private savedCount = 0;
  private change = 1;
  /** About what the late runs cost. */
  private short = Infinity;
  /** The runs on each route that costs something to use, and what the change in hand adds to that cost. */
  private readonly uses = new Map<PricedRoute, number>();
  private moving = 0;
  /** Placing a run, and pricing a late one, walk through the shifts and pauses in it. */
  private readonly stretchesPerHour: number;

  /** Each machine's runs are in their order. */
  constructor(
    readonly problem: Problem,
    runs: readonly Run[],
    private penalties: Penalties,
    private readonly effort: Effort,
  ) {
    const { machines, horizon } = problem;
    const { clock } = machines[0];
    const stretches = clock.stretchOn(horizon) - clock.stretchOn(0);
    this.stretchesPerHour = Math.min(1, stretches / clock.upTo(horizon));
    this.edges = machines.map(({ routes, families }) => {
      const edge = new Run(problem, new Lot(problem, routes[0], 0, 1));
      edge.isEdge = true;
      edge.isPlaced = true;
      edge.family = families;
      return edge;
    });
    for (const run of runs) {
      run.next = this.edges[run.route.machine.index];
      run.previous = run.next.previous;
      run.earlier = run.later = undefined;
      run.isPlaced = false;
      run.savedAt = 0;
      this.toggle(run);
    }
    this.moving = 0;
    linkProducts(runs);
    for (let i = runs.length - 1; i >= 0; i--) {
      runs[i].setup = setupBetween(runs[i].previous, runs[i]);
      runs[i].wanted = wantedBy(runs[i]);
    }
    for (const run of runs) {
      run.start = startOf(run);
      run.cost = this.priced(run);
    }
  }

  get runs(): Run[] {
    const runs: Run[] = [];
    for (const edge of this.edges) for (let run = edge.next; run !== edge; run = run.next) runs.push(run);
    return runs;
  }

  get cost(): number {
    const moving = sumOf([...this.uses], ([route, count]) => (count > 0 ? route.movingCost : 0));
    return moving + sumOf(this.runs, ({ cost }) => cost);
  }

  penalize(penalties: Penalties): void {
    this.penalties = penalties;
    const { runs } = this;
    for (const run of runs) run.cost = this.priced(run);
    this.short = sumOf(runs, ({ cost, isLate }) => (isLate ? Math.max(0, cost) : 0));
  }

  /** Puts a new run after one on its machine, and after one of its product. */
  place(run: Run, after: Run, earlier: Run): void {
    run.previous = after;
    run.next = after.next;
    run.earlier = earlier;
    run.later = earlier.later;
    // Until the change is settled, its start guides the placing of other runs, and has it timed before the next one.
    const [last, next] = [after.isEdge ? -Infinity : after.start, after.next.start];
    run.start = after.next.isEdge
      ? Math.max(run.lot.deadline, last + 1)
      : Math.max(next - NUDGE, (last + next) / 2);
    run.wanted = run.start;
    run.setup = 0;
    run.cost = 0;
    this.toggled.push(run);
    this.toggle(run);
    this.effort.spent += PLACING + run.hours * this.stretchesPerHour;
  }

  remove(run: Run): void {
    this.toggled.push(run);
    this.toggle(run);
  }

  /** Times and prices the change in hand, and keeps it if it adds less than `allowed` to the cost. */
  settle(allowed: number): void {
    const disturbed: Run[] = [];
    let added = this.moving;
    for (const run of this.toggled) {
      if (run.isPlaced) this.disturb(run, disturbed);
      else added -= run.cost;
      let next = run.next;
      while (!next.isPlaced) next = next.next;
      this.disturb(next.isEdge ? next.previous : next, disturbed);
    }
    for (let i = 0; i < disturbed.length; i++) disturbed[i] = this.wantedBackFrom(disturbed[i]);
    // A run that costs more than all shortages together is past making up for, so the rest need no price.
    const hopeless = this.short + allowed + HOPELESS * this.penalties.setup;
    for (let i = disturbed.length - 1; i >= 0 && added < Infinity; i--)
      added += this.startOnFrom(disturbed[i], hopeless);
    if (!(added < allowed)) return this.undo();
    this.short = Math.max(0, this.short + added);
    this.keep();
  }

  undo(): void {
    for (let i = 0; i < this.savedCount; i++) {
      const run = this.saved[i];
      run.setup = this.figures[4 * i];
      run.wanted = this.figures[4 * i + 1];
      run.start = this.figures[4 * i + 2];
      run.cost = this.figures[4 * i + 3];
      run.isStale = false;
    }
    while (this.toggled.length > 0) this.toggle(this.toggled.pop()!);
    this.keep();
  }

  private keep(): void {
    while (this.toggled.length > 0) this.toggled.pop();
    this.savedCount = 0;
    this.moving = 0;
    this.change++;
  }

  /** Takes a run out of both its lists, or puts it back. It keeps its own links, so a change is undone in reverse. */
  private toggle(run: Run): void {
    const { previous, next, earlier, later, isPlaced, route } = run;
    previous.next = isPlaced ? next : run;
    next.previous = isPlaced ? previous : run;
    if (earlier) earlier.later = isPlaced ? later : run;
    if (later) later.earlier = isPlaced ? earlier : run;
    run.isPlaced = !isPlaced;
    if (route.movingCost === 0) return;
    const count = (this.uses.get(route) ?? 0) + (isPlaced ? -1 : 1);
    this.uses.set(route, count);
    if (count === (isPlaced ? 0 : 1)) this.moving += isPlaced ? -route.movingCost : route.movingCost;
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
    if (run.isStale || run.isEdge) return;
    this.save(run);
    run.setup = setupBetween(run.previous, run);
    run.isStale = true;
    let at = disturbed.length;
    for (; at > 0 && disturbed[at - 1].start < run.start; at--) disturbed[at] = disturbed[at - 1];
    disturbed[at] = run;
  }

  private priced(run: Run): number {
    this.effort.spent += run.isLate ? PRICING_LATE + run.hours * this.stretchesPerHour : PRICING;
    return run.price(this.penalties);
  }

  /** Passes a run's wanted start back for as far as it changes those before it. Returns the earliest that changed. */
  private wantedBackFrom(last: Run): Run {
    last.wanted = wantedBy(last);
    let first = last;
    for (let run = last.previous; !run.isEdge; run = run.previous) {
      const wanted = wantedBy(run);
      this.effort.spent++;
      if (Math.abs(wanted - run.wanted) < STILL) break;
      this.save(run);
      run.wanted = wanted;
      first = run;
    }
    return first;
  }

  /** Starts the runs from one on, for as far as they change. Returns the cost that this adds. */
  private startOnFrom(first: Run, hopeless: number): number {
    let added = 0;
    for (let run = first; !run.isEdge; run = run.next) {
      const start = startOf(run);
      this.effort.spent++;
      if (!run.isStale && Math.abs(start - run.start) < STILL) {
        if (run.savedAt === this.change) continue;
        break;
      }
      this.save(run);
      run.start = start;
      run.isStale = false;
      const cost = this.priced(run);
      if (cost > hopeless && run.isLate) return Infinity;
      added += cost - run.cost;
      run.cost = cost;
    }
    return added;
  }
}

function wantedBy(run: Run): number {
  const { next, setup, hours, held } = run;
  if (run.isReleased) return held;
  const wanted = Math.min(held, (next.isEdge ? run.aim : Math.min(run.aim, next.wanted - hours)) - setup);
  const closure = closureIn(run.route.machine, wanted, wanted + setup + hours);
  return closure ? closure.hour - setup - hours : wanted;
}

function startOf({ wanted, previous, isReleased, route }: Run): number {
  return Math.max(wanted, previous.isEdge ? 0 : previous.finish, isReleased ? 0 : route.machine.free);
}

/** Links each run to those of its product that supply the demand before and after it. */
function linkProducts(runs: readonly Run[]): void {
  const chosen = runs.filter(({ isReleased }) => !isReleased).sort((a, b) => a.lot.from - b.lot.from);
  for (const own of groupedBy(chosen, ({ route }) => route.product).values())
    own.forEach((run, i) => {
      run.earlier = own[i - 1];
      run.later = own[i + 1];
    });
}
