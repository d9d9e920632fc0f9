// One run in the search. It supplies a stretch of its product's demand, so it can be timed and priced on its own.
import { ROUNDING, type Accrual } from '../accrual';
import { latestStart, levelWith } from '../article';
import type { Problem, Stream } from './problem';

/** What a unit costs for each day that it is missing. */
export interface Penalties {
  /** From the safety stock, and altogether. */
  readonly low: number;
  readonly out: number;
  /** In a lot that is not due until after the listed weeks. */
  readonly later: number;
}

/** Any lateness counts as this many days more of missing units, so that none is too small to matter. */
const LEAST_DAYS = 0.2;

/** When a lot's units are wanted, once demand passes a level. */
class Need {
  readonly firstDay: number;
  readonly meanDay: number;
  /** The last working hour at which the run can start. */
  readonly latest: number;

  constructor({ article }: Stream, clock: Accrual, level: number, units: number) {
    this.firstDay = article.demand.dayPassing(level);
    this.meanDay = article.demand.meanDay(level, level + units * article.recipe.good);
    this.latest = latestStart(article, clock, level, units);
  }
}

/** The mean of the part above 0 of a line between two values. */
function meanAboveZero(first: number, last: number): number {
  const high = Math.max(first, last);
  const low = Math.min(first, last);
  if (low >= 0) return (high + low) / 2;
  return high > 0 ? (high * high) / (high - low) / 2 : 0;
}

export class Lot {
  readonly units: number;
  readonly good: number;
  /** In working hours, as all times here: how long it runs, and the last start that keeps the safety stock. */
  readonly hours: number;
  readonly latest: number;
  /** Whether it is due within the listed weeks. */
  readonly isListed: boolean;
  private readonly ownCost: number;
  /** To keep the safety stock, and to keep any stock. Only a late lot needs the second. */
  private readonly toKeepSafe: Need;
  private toKeepAny: Need | undefined = undefined;

  /** Its neighbours on the machine, and among its product's lots. */
  previous: Lot = this;
  next: Lot = this;
  earlier: Lot | undefined = undefined;
  later: Lot | undefined = undefined;
  isPlaced = false;

  setup = NaN;
  /** The last start of its setup at which it and all later lots are on time. */
  limit = NaN;
  /** When its setup starts: at its limit, or as soon after as the machine is free. */
  start = NaN;
  cost = NaN;
  /** Whether it waits to be timed and priced. */
  isStale = false;
  /** The last change for which its figures were saved. */
  savedAt = 0;

  /** It supplies its stream's steps from `from` up to `to`. */
  constructor(
    { clock, end }: Problem,
    readonly stream: Stream,
    readonly from: number,
    readonly to: number,
  ) {
    const { article, goodPerStep, holdingCost } = stream;
    this.units = (to - from) * article.step;
    this.good = (to - from) * goodPerStep;
    this.hours = this.units * article.recipe.hours;
    this.toKeepSafe = new Need(stream, clock, levelWith(article, from * goodPerStep), this.units);
    this.latest = this.toKeepSafe.latest;
    this.isListed = this.toKeepSafe.firstDay < end;
    this.ownCost = stream.lotCost(this.good) + holdingCost * this.good * this.toKeepSafe.meanDay;
  }

  get finish(): number {
    return this.start + this.setup + this.hours;
  }

  get isLate(): boolean {
    return this.start + this.setup > this.latest + ROUNDING;
  }

  /** Its cost where it now stands. */
  price(clock: Accrual, penalties: Penalties): number {
    const { article, holdingCost, hourCost, goodPerStep } = this.stream;
    const shareAsMade = article.recipe.duringRun / article.recipe.good;
    const runStart = this.start + this.setup;
    const finish = runStart + this.hours;
    const arrives =
      (shareAsMade > 0 ? shareAsMade * clock.meanDay(runStart, finish) : 0) +
      (shareAsMade < 1 ? (1 - shareAsMade) * clock.dayReaching(finish) : 0);
    const cost =
      this.ownCost +
      Math.max(0, this.setup - article.setupHours) * hourCost -
      holdingCost * this.good * arrives;
    if (!this.isLate) return cost;

    // A unit that comes late saves no holding, so that is added back.
    const low = this.shortage(clock, this.toKeepSafe, arrives);
    if (!this.isListed) return cost + (holdingCost + penalties.later) * low;
    if (article.safety === 0) return cost + (holdingCost + penalties.low + penalties.out) * low;
    this.toKeepAny ??= new Need(this.stream, clock, article.onHand + this.from * goodPerStep, this.units);
    return (
      cost +
      (holdingCost + penalties.low) * low +
      penalties.out * this.shortage(clock, this.toKeepAny, arrives)
    );
  }

  /** About the units × days by which it misses a need. It is 0 just when the lot is on time. */
  private shortage(clock: Accrual, { firstDay, meanDay, latest }: Need, arrives: number): number {
    const runStart = this.start + this.setup;
    const lateHours = runStart - latest;
    if (lateHours <= ROUNDING) return 0;
    const lasts = 2 * (meanDay - firstDay) + ROUNDING;
    let firstLate = arrives - firstDay;
    if (this.stream.article.recipe.duringRun > 0) {
      // Where a pause in the run decides its latest start, each hour's delay leaves an hour's output missing.
      const beforePause = Math.min(lateHours, clock.upTo(Math.max(0, firstDay)) - latest, this.hours);
      firstLate = Math.max(clock.dayPassing(runStart) - firstDay, (lasts * beforePause) / this.hours);
    }
    const lastLate = 2 * (arrives - meanDay) - firstLate;
    const missing = Math.min(1, Math.max(firstLate, lateHours / 24) / lasts);
    return this.good * (meanAboveZero(firstLate, lastLate) + LEAST_DAYS * missing);
  }
}
