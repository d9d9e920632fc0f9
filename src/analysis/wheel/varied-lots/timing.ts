// The best idle times and length for a given order of runs. The problem is convex, and is solved by projected descent:
// each step slides the runs and stretches the wheel towards less cost, and then parts the runs that overlap.
// Lot limits enter as a penalty, which `finish` shifts until they hold exactly.
import { Effort } from '../../../model/sequence/effort';
import { clamp, sumOf, totalOf } from '../../../products/lists';
import { bestShipments, ROUNDING, runCost, slopeOf, steadyCost } from '../../covers/items';
import type { Problem } from '../problem';
import { better, orderCount, scheduleOf, scoreOf, type Schedule } from '../schedule';
import { removeOverlaps } from './pooling';
import { Ring } from './ring';
import { Turn } from './turn';

/**
 * A cover that passes a limit by a share x adds about this many times x² of a run's cost. More would make the descent
 * crawl, and less would leave `finish` too far to go.
 */
const STIFFNESS = 20;
/** That square is next to nothing for a small breach. So when orders are compared, it also adds this many times x. */
const STRICTNESS = 10;

/** Each step repeats this share of the last, which speeds the descent along a long valley. */
const MOMENTUM = 0.5;
/** Steps are this many times shorter than would suit one run moving alone, as all move at once. */
const CAUTION = 4;
/** A product's only run costs the same anywhere. It gets this share of the usual weight, so that others push it aside. */
const FEATHER = 1e-4;
/** One step changes the wheel's length by at most about this share, as Newton's method may overshoot from afar. */
const MOST_GROWTH = 0.3;
/** Gains shrink from step to step, so all that are to come are taken to be at most this many times the last. */
const GAINS_TO_COME = 3;
/** A descent that has not settled after so many steps is left as it is. */
const MOST_STEPS = 40;

/** Finishing descends, moves the margins of the covers that miss a limit, and descends again, at most this often. */
const FINISHING_ROUNDS = 12;
/** A margin moves this much further than its cover misses by, to end inside the limit; and further in each round. */
const [NUDGE, NUDGE_GROWTH] = [3e-4, 1.4];
/** A wider margin would shut out every cover. */
const WIDEST_MARGIN = 0.5;
/** Finishing is stuck if `PATIENCE` rounds have left `STUCK` of the breaches, unless they sum to under `NEAR_MISS`. */
const PATIENCE = 2;
const STUCK = 0.9;
const NEAR_MISS = 0.01;

/** How nearly the wheel must close, as a share of its length: to compare two orders, and to be handed in. */
const ROUGH = 1e-5;
const EXACT = 1e-13;

export class Timing {
  readonly ring: Ring;
  /** The score with penalties for broken limits, by which orders compare. Endless if no length suits the counts. */
  merit = Infinity;
  private score = Infinity;
  /** What the descent lowers: cost per period with the smooth part of the penalties. */
  private objective = Infinity;
  private readonly setupTime: number;
  /** How often each bought product is ordered. */
  private readonly orders: readonly number[];
  /** The lengths that leave time for the setups and let each product's mean cover keep its limits. */
  private readonly shortest: number;
  private readonly longest: number;

  constructor(
    private readonly problem: Problem,
    private readonly effort: Effort,
    turns: readonly Turn[],
    length: number,
  ) {
    const { items, bought, spare, products } = problem;
    this.ring = new Ring(turns, length, products.hasRetailer);
    this.setupTime = sumOf(turns, (turn) => turn.setupTime);
    this.orders = bought.map((item) => orderCount(problem, item, length));
    const counts = items.map(() => 0);
    for (const { item } of turns) counts[item.product]++;
    bought.forEach(({ product }, i) => (counts[product] = this.orders[i]));
    const fitting = this.setupTime > 0 ? this.setupTime / spare : 0;
    this.shortest = items.reduce((most, item, i) => Math.max(most, counts[i] * item.shortest), fitting);
    this.longest = items.reduce(
      (least, item, i) => Math.min(least, counts[i] * item.longest),
      problem.maxLength,
    );
    effort.spent += 100 + 10 * turns.length + 10 * bought.length;
    if (this.shortest > this.longest * (1 + EXACT)) return;
    this.setLength(length);
    this.evaluate();
  }

  /** Descends until a step gains less than a share of the cost, or it is plain that the merit will not reach the bar. */
  optimise(precision: number, bar = Infinity): this {
    let [rate, momentum, lastGain] = [1, 0, Infinity];
    this.ring.reprice();
    for (let step = 0; step < MOST_STEPS && this.merit < Infinity && !this.effort.isExhausted; step++) {
      const before = this.objective;
      this.ring.reprice();
      const length = this.ring.length * Math.exp(rate * this.growth());
      this.moveRuns(rate, momentum);
      this.setLength(length);
      this.evaluate();
      const gain = before - this.objective;
      // A step that loses is first blamed on the momentum, and then on its length.
      if (gain < 0 && momentum === 0) rate /= 2;
      momentum = gain < 0 ? 0 : MOMENTUM;
      const pace = Math.max(Math.abs(gain), lastGain / 2);
      if (pace < precision * this.objective || this.score - GAINS_TO_COME * pace > bar) break;
      lastGain = Math.abs(gain);
    }
    return this;
  }

  /** The wheel, exactly timed, if its covers can be brought within their limits. */
  finish(precision: number): Schedule | undefined {
    const { turns } = this.ring;
    let best: Schedule | undefined;
    const misses: number[] = [];
    for (let round = 0; round < FINISHING_ROUNDS && this.merit < Infinity; round++) {
      this.optimise(precision).evaluate(EXACT);
      if (this.merit < Infinity && turns.every(({ breach }) => breach <= ROUNDING)) {
        const slots = turns.map(({ item, start, changeover, cover }) => ({
          item,
          start: Math.max(0, start),
          changeover,
          cover,
        }));
        best = better(best, scheduleOf(this.problem, this.ring.length, slots));
        if (round > PATIENCE || turns.every((turn) => turn.excessAt(turn.cover) === 0)) break;
      }
      // With no idle time to move, the order alone sets the covers, and more rounds change nothing.
      misses.push(sumOf(turns, ({ breach }) => Math.max(0, breach)));
      const isStuck =
        round >= PATIENCE && misses[round] > Math.max(STUCK * misses[round - PATIENCE], best ? 0 : NEAR_MISS);
      if (isStuck || this.effort.isExhausted) break;
      // Each margin moves by as much as its cover misses the limit, and a little more: the method of multipliers.
      for (const turn of turns)
        turn.margin = clamp(turn.margin + turn.breach + NUDGE * NUDGE_GROWTH ** round, 0, WIDEST_MARGIN);
      this.evaluate();
    }
    return best;
  }

  private evaluate(precision = ROUGH): void {
    const { problem, ring, orders } = this;
    const { turns, length } = ring;
    const { isClosed, sweeps } = ring.settle(precision);
    const meanCost = problem.bound.cost / problem.items.length;
    let cost = 0;
    let penalty = 0;
    let breaches = 0;
    for (const turn of turns) {
      const { item, cover } = turn;
      const shipments = bestShipments(item, cover);
      cost += runCost(item, cover, shipments) + turn.changeover * item.machineCost;
      turn.curve = slopeOf(item, shipments);
      // The nearer limit, by ratio. A run's worth is about its cost over the square of that limit.
      const limit = cover * cover > item.shortest * item.longest ? item.longest : item.shortest;
      const worth = meanCost / limit + turn.curve;
      turn.stiffness = STIFFNESS * worth;
      const excess = isHeld(turn) ? turn.excessAt(cover) : 0;
      turn.slope = 2 * (turn.curve * cover + turn.stiffness * excess);
      if (excess === 0) continue;
      penalty += turn.stiffness * excess * excess;
      breaches += STRICTNESS * worth * limit * limit * Math.max(0, turn.breach);
    }
    cost = cost / length + sumOf(problem.bought, (item, i) => steadyCost(item, length / orders[i]));
    this.objective = cost + penalty / length;
    this.score = scoreOf(problem, cost, turns.length + totalOf(orders));
    this.merit = isClosed ? this.score + (penalty + breaches) / length : Infinity;
    this.effort.spent += 30 + (sweeps + 3) * turns.length + 4 * orders.length;
  }

  /** Changes the length within its limits. The idle times keep their proportions. */
  private setLength(length: number): void {
    const { ring } = this;
    ring.resize(clamp(length, this.shortest, this.longest));
    const wanted = Math.max(0, ring.length * (1 - this.problem.utilization) - this.setupTime);
    const idle = sumOf(ring.turns, (turn) => turn.idle);
    const hasIdle = idle > EXACT * length;
    for (const turn of ring.turns) turn.idle = hasIdle ? (turn.idle * wanted) / idle : 0;
    if (!hasIdle) this.cheapestTurn().idle = wanted;
  }

  /** The run after which idle time costs least. */
  private cheapestTurn(): Turn {
    return this.ring.turns.reduce((a, b) => (b.price < a.price ? b : a));
  }

  /** Newton's step for the logarithm of the length. Everything stretches but the setups, whose part goes idle. */
  private growth(): number {
    const { turns, length } = this.ring;
    let stretch = 0;
    let stiffness = 0;
    let idle = 0;
    let idlePrice = 0;
    let setupPrice = 0;
    let before = turns[turns.length - 1];
    for (const turn of turns) {
      stretch += turn.slope * turn.cover;
      if (isHeld(turn)) stiffness += 2 * turn.stiffness * turn.cover * turn.cover;
      idle += turn.idle;
      idlePrice += turn.idle * turn.price;
      setupPrice += turn.setupTime * before.price;
      before = turn;
    }
    this.problem.bought.forEach((item, i) => {
      const cover = length / this.orders[i];
      stretch += 2 * slopeOf(item, bestShipments(item, cover)) * cover * length;
    });
    const meanIdlePrice = idle > EXACT * length ? idlePrice / idle : this.cheapestTurn().price;
    const slope = (stretch + this.setupTime * meanIdlePrice - setupPrice) / length - this.objective;
    return clamp(-slope / (this.objective + stiffness / length), -MOST_GROWTH, MOST_GROWTH);
  }

  /** Slides each run towards the side where idle time costs less, then parts those that overlap. */
  private moveRuns(rate: number, momentum: number): void {
    const { turns, firsts } = this.ring;
    const allCurves = sumOf(firsts, (turn) => (turn.isOnlyRun ? 0 : turn.curve));
    const least = (FEATHER * this.objective) / this.ring.length / firsts.length;
    // Moving a run changes two covers of its own product, and through its length those of all the others.
    const weights = turns.map((turn) => {
      if (turn.isOnlyRun) return least;
      const own = turn.curve + (isHeld(turn) || isHeld(turn.previous) ? turn.stiffness : 0);
      return least + CAUTION * (own + turn.item.busy * turn.item.busy * allCurves);
    });
    const old = turns.map((turn) => turn.idle);
    let before = turns[turns.length - 1];
    for (let k = 0; k < turns.length; k++) {
      const delay = (rate * (turns[k].price - before.price)) / weights[k];
      before.idle += delay;
      turns[k].idle += momentum * turns[k].momentum - delay;
      before = turns[k];
    }
    removeOverlaps(turns, weights);
    for (let k = 0; k < turns.length; k++) turns[k].momentum = turns[k].idle - old[k];
    this.effort.spent += 30 + 10 * turns.length;
  }
}

/** Whether a penalty is pulling on its cover. */
function isHeld(turn: Turn): boolean {
  return turn.item.isLimited && !turn.isOnlyRun && turn.excessAt(turn.cover) !== 0;
}
