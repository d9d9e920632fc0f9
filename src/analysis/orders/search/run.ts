// One run in the search. It supplies a stretch of its product's demand, so it can be timed and priced on its own.
import { clamp } from '../../../products/lists';
import { STEP_ROUNDING, type Accrual } from '../accrual';
import { latestStart, levelWith } from '../route';
import { SLACK_SHARE, type Problem, type PricedRoute } from './problem';

/** What a unit costs for each day that it is missing. */
export interface Penalties {
  /** From the safety stock, and altogether. */
  readonly low: number;
  readonly out: number;
  /** In a lot that is not due until after the listed weeks. */
  readonly later: number;
}

/** Any lateness counts as this many days more of missing units, so that none is too small to matter. */
const LEAST_DAYS = 0.5;
/** Using all of a lot's slack costs this share of its setup. */
const SLACK_COST = 0.5;

/** The mean of the part above 0 of a line between two values. */
function meanAboveZero(first: number, last: number): number {
  const high = Math.max(first, last);
  const low = Math.min(first, last);
  if (low >= 0) return (high + low) / 2;
  return high > 0 ? (high * high) / (high - low) / 2 : 0;
}

export class Run {
  readonly units: number;
  readonly good: number;
  /** In working hours, as all times here: how long it runs, and the last start that keeps the safety stock. */
  readonly hours: number;
  readonly deadline: number;
  /** The start that keeps its slack too. The first lots have less, as the last plan left it for them to use. */
  readonly aim: number;
  /** Whether it is due within the listed weeks. */
  readonly isListed: boolean;
  private readonly ownCost: number;
  /** The demand that is met without it, and the last start that keeps any stock, which only a late lot needs. */
  private readonly level: number;
  private stockOut = NaN;

  /** Its neighbours on the machine, and among its product's runs. */
  previous: Run = this;
  next: Run = this;
  earlier: Run | undefined = undefined;
  later: Run | undefined = undefined;
  isPlaced = false;

  setup = NaN;
  /** The last start of its setup at which it and all later runs keep to their aims. */
  wanted = NaN;
  /** When its setup starts: when it is wanted, or as soon after as the machine is free. */
  start = NaN;
  cost = NaN;
  /** Whether it waits to be timed and priced. */
  isStale = false;
  /** The last change for which its figures were saved. */
  savedAt = 0;

  /** It supplies its route's steps from `from` up to `to`. */
  constructor(
    { end, slack }: Problem,
    readonly route: PricedRoute,
    readonly from: number,
    readonly to: number,
  ) {
    const { goodPerStep, holdingCost } = route;
    this.units = (to - from) * route.step;
    this.good = (to - from) * goodPerStep;
    this.hours = this.units * route.recipe.hours;
    this.level = levelWith(route.product, from * goodPerStep);
    this.deadline = latestStart(route, this.level, this.units);
    this.aim = this.deadline - clamp(SLACK_SHARE * this.deadline, 0, slack);
    this.isListed = route.product.demand.dayPassing(this.level) < end;
    const used = route.product.demand.meanDay(this.level, this.level + this.good);
    this.ownCost = route.lotCost(this.good) + holdingCost * this.good * used;
  }

  get finish(): number {
    return this.start + this.setup + this.hours;
  }

  get isLate(): boolean {
    return this.start + this.setup > this.deadline + STEP_ROUNDING;
  }

  /** Its cost where it now stands. */
  price({ clock, slack }: Problem, penalties: Penalties): number {
    const { route } = this;
    const { holdingCost, hourCost, setupCost } = route;
    const shareAsMade = route.recipe.duringRun / route.recipe.good;
    const runStart = this.start + this.setup;
    const finish = runStart + this.hours;
    const arrives =
      (shareAsMade > 0 ? shareAsMade * clock.meanDay(runStart, finish) : 0) +
      (shareAsMade < 1 ? (1 - shareAsMade) * clock.dayReaching(finish) : 0);
    const slackUsed =
      runStart > this.aim && slack > 0 ? (Math.min(runStart, this.deadline) - this.aim) / slack : 0;
    const cost =
      SLACK_COST * setupCost * slackUsed +
      this.ownCost +
      Math.max(0, this.setup - route.setupHours) * hourCost -
      holdingCost * this.good * arrives;
    if (!this.isLate) return cost;

    // A unit that comes late saves no holding, so that is added back.
    const low = this.shortage(clock, this.level, this.deadline, arrives);
    if (!this.isListed) return cost + (holdingCost + penalties.later) * low;
    if (route.product.safety === 0) return cost + (holdingCost + penalties.low + penalties.out) * low;
    const empty = this.level + route.product.safety;
    if (Number.isNaN(this.stockOut)) this.stockOut = latestStart(route, empty, this.units);
    return (
      cost +
      (holdingCost + penalties.low) * low +
      penalties.out * this.shortage(clock, empty, this.stockOut, arrives)
    );
  }

  /** The units × days by which it misses the demand above a level. `arrives` is the mean day of its units. */
  private shortage(clock: Accrual, level: number, latest: number, arrives: number): number {
    const runStart = this.start + this.setup;
    if (runStart <= latest + STEP_ROUNDING) return 0;
    const { recipe } = this.route;
    const { demand } = this.route.product;
    const finish = runStart + this.hours;
    const rate = recipe.duringRun / recipe.hours;
    let day = rate > 0 ? clock.dayPassing(runStart) : arrives;
    let missing = Math.min(this.good, demand.upTo(day) - level);
    if (missing === this.good)
      return missing * (LEAST_DAYS + arrives - demand.meanDay(level, level + missing));

    // Until the run starts, and then through each shift and pause in it.
    let sum = missing > 0 ? missing * (day - demand.meanDay(level, level + missing)) : 0;
    let most = Math.max(missing, STEP_ROUNDING);
    const { days, totals } = clock;
    const lastDay = clock.dayReaching(finish);
    for (let i = clock.stretchOn(day) + 1; rate > 0 && day < lastDay; i++) {
      const isLast = i >= days.length || days[i] >= lastDay;
      const next = isLast ? lastDay : days[i];
      const then =
        Math.min(this.good, demand.upTo(next) - level) - rate * ((isLast ? finish : totals[i]) - runStart);
      sum += (next - day) * meanAboveZero(missing, then);
      most = Math.max(most, then);
      day = next;
      missing = then;
    }
    return sum + LEAST_DAYS * most;
  }
}
