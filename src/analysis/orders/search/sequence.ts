// The lots in their order on the machine. Each runs as late as it can, and a change re-times only the lots that it moves.
import type { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { Lot, type Penalties } from './lot';
import type { LotProblem } from './problem';

/** A time that moves by less has not moved. */
const STILL = 1e-9;
/** Work, in units of one lot's timing. */
const [PRICING, PRICING_LATE, PLACING] = [2, 7, 14];

export class Sequence {
  /** Stands before the first lot and after the last. */
  readonly ends: Lot;

  /** What the change in hand has placed or removed, and the figures that it has overwritten. */
  private readonly toggled: Lot[] = [];
  private readonly saved: Lot[] = [];
  private readonly figures: number[] = [];
  private savedCount = 0;
  private change = 1;
  /** Placing a lot, and pricing a late one, walk through the shifts and pauses of its run. */
  private readonly stretchesPerHour: number;

  /** The lots are in their order on the machine. */
  constructor(
    readonly problem: LotProblem,
    lots: readonly Lot[],
    private penalties: Penalties,
    private readonly effort: Effort,
  ) {
    const { clock, horizon } = problem;
    this.stretchesPerHour = Math.min(1, clock.stretchOn(horizon) / clock.upTo(horizon));
    this.ends = new Lot(problem, lots[0].stream, 0, 1);
    for (const lot of lots) {
      lot.previous = this.ends.previous;
      lot.next = this.ends;
      lot.previous.next = lot;
      lot.next.previous = lot;
      lot.isPlaced = true;
      lot.savedAt = 0;
    }
    linkProducts(lots);
    for (let lot = this.ends.previous; lot !== this.ends; lot = lot.previous) {
      lot.setup = this.setupBetween(lot.previous, lot);
      lot.limit = this.limitOf(lot);
    }
    for (const lot of lots) {
      lot.start = this.startOf(lot);
      lot.cost = this.priced(lot);
    }
  }

  get lots(): Lot[] {
    const lots: Lot[] = [];
    for (let lot = this.ends.next; lot !== this.ends; lot = lot.next) lots.push(lot);
    return lots;
  }

  get cost(): number {
    return sumOf(this.lots, ({ cost }) => cost);
  }

  /** Prices shortages anew. */
  penalize(penalties: Penalties): void {
    this.penalties = penalties;
    for (const lot of this.lateLots) lot.cost = this.priced(lot);
  }

  /** They are all in the stretch from the start in which the machine never rests. */
  get lateLots(): Lot[] {
    const late: Lot[] = [];
    for (let lot = this.ends.next; lot !== this.ends && lot.start > lot.limit; lot = lot.next)
      if (lot.isLate) late.push(lot);
    return late;
  }

  setupBetween(before: Lot, lot: Lot): number {
    const { setups } = this.problem;
    return lot === this.ends
      ? 0
      : setups[before === this.ends ? setups.length - 1 : before.stream.family][lot.stream.index];
  }

  /** Puts a new lot after one on the machine, and after one of its product. */
  place(lot: Lot, after: Lot, earlier: Lot): void {
    lot.previous = after;
    lot.next = after.next;
    lot.earlier = earlier;
    lot.later = earlier.later;
    // Until the change is settled, these only guide the placing of other lots.
    lot.start = after.next === this.ends ? Math.max(lot.latest, after.start) : after.next.start;
    lot.limit = lot.start;
    lot.setup = 0;
    lot.cost = 0;
    this.toggled.push(lot);
    toggle(lot);
    this.effort.spent += PLACING + lot.hours * this.stretchesPerHour;
  }

  remove(lot: Lot): void {
    this.toggled.push(lot);
    toggle(lot);
  }

  /** Times and prices the change in hand, and keeps it if it adds less than `allowed` to the cost. */
  settle(allowed: number): void {
    const disturbed: Lot[] = [];
    let added = 0;
    for (const lot of this.toggled) {
      if (lot.isPlaced) this.disturb(lot, disturbed);
      else added -= lot.cost;
      let next = lot.next;
      while (!next.isPlaced && next !== this.ends) next = next.next;
      this.disturb(next === this.ends ? next.previous : next, disturbed);
    }
    for (let i = 0; i < disturbed.length; i++) disturbed[i] = this.limitBackFrom(disturbed[i]);
    for (let i = disturbed.length - 1; i >= 0; i--) added += this.startOnFrom(disturbed[i]);
    if (added < allowed) this.keep();
    else this.undo();
  }

  undo(): void {
    for (let i = 0; i < this.savedCount; i++) {
      const lot = this.saved[i];
      lot.setup = this.figures[4 * i];
      lot.limit = this.figures[4 * i + 1];
      lot.start = this.figures[4 * i + 2];
      lot.cost = this.figures[4 * i + 3];
    }
    while (this.toggled.length > 0) toggle(this.toggled.pop()!);
    this.keep();
  }

  private keep(): void {
    while (this.toggled.length > 0) this.toggled.pop();
    this.savedCount = 0;
    this.change++;
  }

  private save(lot: Lot): void {
    if (lot.savedAt === this.change) return;
    lot.savedAt = this.change;
    const at = 4 * this.savedCount;
    this.saved[this.savedCount++] = lot;
    this.figures[at] = lot.setup;
    this.figures[at + 1] = lot.limit;
    this.figures[at + 2] = lot.start;
    this.figures[at + 3] = lot.cost;
  }

  /** Gives a lot its new setup, and lists it among the others, the latest first. */
  private disturb(lot: Lot, disturbed: Lot[]): void {
    if (lot.isStale) return;
    this.save(lot);
    lot.setup = this.setupBetween(lot.previous, lot);
    lot.isStale = true;
    let at = disturbed.length;
    for (; at > 0 && disturbed[at - 1].start < lot.start; at--) disturbed[at] = disturbed[at - 1];
    disturbed[at] = lot;
  }

  private limitOf(lot: Lot): number {
    return (lot.next === this.ends ? lot.aim : Math.min(lot.aim, lot.next.limit - lot.hours)) - lot.setup;
  }

  private startOf(lot: Lot): number {
    return Math.max(lot.limit, lot.previous === this.ends ? 0 : lot.previous.finish);
  }

  private priced(lot: Lot): number {
    this.effort.spent += lot.isLate ? PRICING_LATE + lot.hours * this.stretchesPerHour : PRICING;
    const saved = lot.stream.isRunning && lot.previous === this.ends ? lot.stream.setupCost : 0;
    return lot.price(this.problem, this.penalties) - saved;
  }

  /** Passes a lot's limit back for as far as it changes those before it. Returns the earliest that changed. */
  private limitBackFrom(last: Lot): Lot {
    last.limit = this.limitOf(last);
    let first = last;
    for (let lot = last.previous; lot !== this.ends; lot = lot.previous) {
      const limit = this.limitOf(lot);
      this.effort.spent++;
      if (Math.abs(limit - lot.limit) < STILL) break;
      this.save(lot);
      lot.limit = limit;
      first = lot;
    }
    return first;
  }

  /** Starts the lots from one on, for as far as they change. Returns the cost that this adds. */
  private startOnFrom(first: Lot): number {
    let added = 0;
    for (let lot = first; lot !== this.ends; lot = lot.next) {
      const start = this.startOf(lot);
      this.effort.spent++;
      if (!lot.isStale && Math.abs(start - lot.start) < STILL) {
        if (lot.savedAt === this.change) continue;
        break;
      }
      this.save(lot);
      lot.start = start;
      lot.isStale = false;
      const cost = this.priced(lot);
      added += cost - lot.cost;
      lot.cost = cost;
    }
    return added;
  }
}

/** Takes a lot out of both its lists, or puts it back. It keeps its own links, so a change is undone in reverse. */
function toggle(lot: Lot): void {
  const { previous, next, earlier, later, isPlaced } = lot;
  previous.next = isPlaced ? next : lot;
  next.previous = isPlaced ? previous : lot;
  if (earlier) earlier.later = isPlaced ? later : lot;
  if (later) later.earlier = isPlaced ? earlier : lot;
  lot.isPlaced = !isPlaced;
}

/** Links each lot to those of its product that supply the demand before and after it. */
function linkProducts(lots: readonly Lot[]): void {
  const byStream: Lot[][] = [];
  for (const lot of lots) (byStream[lot.stream.index] ??= []).push(lot);
  byStream.forEach((own) =>
    own
      .sort((a, b) => a.from - b.from)
      .forEach((lot, i) => {
        lot.earlier = own[i - 1];
        lot.later = own[i + 1];
      }),
  );
}
