// A lot at its place on a machine. Its price is its part of each level of the objective, with two additions: past the
// weeks that count in full, all levels but cost weigh little; and it costs a little to use up slack or grace.
import { STEP_ROUNDING } from '../accrual';
import { closureIn, UNSEEN } from '../calendar';
import { changePrice, type Score } from '../objective';
import { Lot } from './lot';
import type { Kept, PricedRoute, Problem } from './problem';

/** What one of each level costs. */
export interface Penalties extends Omit<Score, 'cost'> {
  /** A shortage past the weeks that count in full. */
  readonly later: number;
  /** A typical setup. */
  readonly setup: number;
  /** What each product's penalties are multiplied by. */
  readonly urgency: Float64Array;
}

/** Using all of a run's slack or grace costs this share of its setup. */
const SLACK_COST = 0.5;
/** In setups, for an order that keeps its time: enough to seek no dip, and less than any change in the first weeks. */
const HELD_GRACE_COST = 0.25;
/** Past the weeks that count in full, urgency rises no further. */
const MOST_LATER = 100;
/** In setups: the least that an unrunnable run ever costs. */
const LEAST_UNRUNNABLE = 2;
/** A kept order that moves by up to this share of a working day costs up to this share of a change. */
const [SMALL_MOVE, SMALL_MOVE_PRICE] = [0.9, 0.25];
/** One that moves further costs this share, as its quantity still stands. */
const MOVE_PRICE = 0.7;

/** Times are working hours. */
export class Run {
  readonly route: PricedRoute;
  readonly hours: number;
  readonly isReleased: boolean;
  /** When it would like to start making, and the start of its setup that an open order holds it to. */
  readonly aim: number;
  readonly held: number;
  /** In setups: what it adds as a new order, or saves as an open one that is unchanged. */
  private readonly changeCost: number;

  /** Its neighbours on the machine, and among its product's runs. */
  previous: Run = this;
  next: Run = this;
  earlier: Run | undefined = undefined;
  later: Run | undefined = undefined;
  isPlaced = false;
  /** Whether it stands before a machine's first run and after its last, and is no run itself. */
  isEdge = false;
  family: number;

  /** See `Schedule`. */
  setup = NaN;
  wanted = NaN;
  start = NaN;
  cost = NaN;
  /** Whether it waits to be timed and priced. */
  isStale = false;
  /** The last change for which its figures were saved. */
  savedAt = 0;

  /** It may continue an open order, and hold to that one's time. A released order has its own quantity. */
  constructor(
    { keptUntil }: Problem,
    readonly lot: Lot,
    readonly kept: Kept | undefined = undefined,
    holdsTime = true,
  ) {
    const { route, from, to, due } = lot;
    this.route = route;
    this.family = route.familyIndex;
    this.isReleased = kept?.order.isReleased ?? false;
    this.hours = this.isReleased ? kept!.order.made * route.recipe.hours : lot.hours;
    const isUnchanged = kept !== undefined && kept.route === route && kept.steps === to - from;
    this.held = this.isReleased || (isUnchanged && holdsTime) ? kept!.start : Infinity;
    this.aim = this.held < Infinity ? lot.deadline : lot.aim;
    this.changeCost = isUnchanged ? -kept.price : !kept && due < keptUntil ? changePrice(due) : 0;
  }

  static released(problem: Problem, kept: Kept): Run {
    return new Run(problem, new Lot(problem, kept.route, 0, 1), kept);
  }

  get finish(): number {
    return this.start + this.setup + this.hours;
  }

  get isLate(): boolean {
    return !this.isReleased && this.start + this.setup > this.lot.deadline + STEP_ROUNDING;
  }

  /** Whether it is so late that stock runs out. */
  get isOut(): boolean {
    return this.isLate && this.start + this.setup > this.lot.lastChance + STEP_ROUNDING;
  }

  /** Its cost where it now stands. Nothing may delay a released run. */
  price(penalties: Penalties): number {
    const { route, lot, start, finish } = this;
    const { machine, recipe, product, holdingCost, setupCost } = route;
    const goesOn = route.isRunning && this.previous.isEdge;
    const changeover = goesOn ? -setupCost : Math.max(0, this.setup - route.setupHours) * route.hourCost;
    if (this.isReleased) return start > this.kept!.latest + 2 * UNSEEN ? Infinity : changeover;

    const { clock, slack } = machine;
    const shareAsMade = recipe.duringRun / recipe.good;
    const runStart = start + this.setup;
    const arrives =
      (shareAsMade > 0 ? shareAsMade * clock.meanDay(runStart, finish) : 0) +
      (shareAsMade < 1 ? (1 - shareAsMade) * clock.dayReaching(finish) : 0);
    const urgency = penalties.urgency[product.index];
    let cost = lot.cost + changeover - holdingCost * lot.good * arrives;
    const margin = Math.max(slack, lot.deadline - lot.aim);
    if (runStart > lot.aim && margin > 0) {
      const price = this.held < Infinity ? HELD_GRACE_COST * penalties.setup : SLACK_COST * setupCost;
      cost += (price * (Math.min(runStart, lot.deadline) - lot.aim)) / margin;
    }
    if (this.changeCost !== 0) cost += penalties.setup * this.changeCost * this.shareUnmoved();
    if (lot.isTiny || closureIn(machine, start, finish))
      cost += Math.max(LEAST_UNRUNNABLE * penalties.setup, lot.counts ? urgency * penalties.unrunnable : 0);
    if (!this.isLate) return cost;

    // A unit that comes late saves no holding, so that is added back.
    const low = lot.shortage(lot.level, runStart, arrives);
    const out = lot.empty === lot.level ? low : this.isOut ? lot.shortage(lot.empty, runStart, arrives) : 0;
    const penalty = lot.counts
      ? urgency * (penalties.underSafety * low + penalties.outOfStock * out)
      : Math.min(urgency, MOST_LATER) * penalties.later * low;
    return cost + holdingCost * low + product.shortageCost * penalty;
  }

  /** How much of what an unchanged order saves is left where it now starts. */
  private shareUnmoved(): number {
    if (!this.kept) return 1;
    const moved = Math.abs(this.start - this.kept.start) / (SMALL_MOVE * this.route.machine.hoursInDay);
    return moved < 1 ? 1 - SMALL_MOVE_PRICE * moved : 1 - MOVE_PRICE;
  }
}
