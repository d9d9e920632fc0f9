// The best idle times and length for a given sequence of runs. The problem is convex, and is solved by projected descent:
// each step slides the runs and stretches the wheel towards less cost, and then parts the runs that overlap.
// Lot limits enter as a penalty, which `finish` shifts until they hold exactly.
import { Effort } from '../../../model/sequence/effort';
import { clamp, sumOf, totalOf } from '../../../products/lists';
import { bestShipments, ROUNDING, runCost, slopeOf, steadyCost } from '../../covers/costs';
import type { Problem } from '../problem';
import { better, orderCount, scheduleOf, scoreOf, type Schedule } from '../schedule';
import { removeOverlaps } from './pooling';
import { Ring } from './ring';
import { RingRun } from './ring-run';

/**
 * A cover that passes a limit by a share x adds about this many times x² of a run's cost. More would make the descent
 * crawl, and less would leave `finish` too far to go.
 */
const STIFFNESS = 20;
/** That square is next to nothing for a small breach. So when sequences are compared, it also adds this many times x. */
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

/** How nearly the wheel must close, as a share of its length: to compare two sequences, and to be handed in. */
const ROUGH = 1e-5;
const EXACT = 1e-13;

export class Timing {
  readonly ring: Ring;
  /** The score with penalties for broken limits, by which sequences compare. Endless if no length suits the counts. */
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
    runs: readonly RingRun[],
    length: number,
  ) {
    const { products, bought, spare, inputs, maxLength } = problem;
    this.ring = new Ring(runs, length, inputs.hasRetailer);
    this.setupTime = sumOf(runs, (run) => run.setupTime);
    this.orders = bought.map((product) => orderCount(problem, product, length));
    const counts = products.map(() => 0);
    for (const { product } of runs) counts[product.index]++;
    bought.forEach(({ index }, i) => (counts[index] = this.orders[i]));
    const fitting = this.setupTime > 0 ? this.setupTime / spare : 0;
    this.shortest = products.reduce((most, { shortest }, i) => Math.max(most, counts[i] * shortest), fitting);
    this.longest = products.reduce(
      (least, { longest }, i) => Math.min(least, counts[i] * longest),
      maxLength,
    );
    effort.spent += 100 + 10 * runs.length + 10 * bought.length;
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
    const { runs } = this.ring;
    let best: Schedule | undefined;
    const misses: number[] = [];
    for (let round = 0; round < FINISHING_ROUNDS && this.merit < Infinity; round++) {
      this.optimise(precision).evaluate(EXACT);
      if (this.merit < Infinity && runs.every(({ breach }) => breach <= ROUNDING)) {
        const placed = runs.map(({ product, start, changeover, cover }) => ({
          product,
          start: Math.max(0, start),
          changeover,
          cover,
        }));
        best = better(best, scheduleOf(this.problem, this.ring.length, placed));
        if (round > PATIENCE || runs.every((run) => run.excessAt(run.cover) === 0)) break;
      }
      // With no idle time to move, the sequence alone sets the covers, and more rounds change nothing.
      misses.push(sumOf(runs, ({ breach }) => Math.max(0, breach)));
      const isStuck =
        round >= PATIENCE && misses[round] > Math.max(STUCK * misses[round - PATIENCE], best ? 0 : NEAR_MISS);
      if (isStuck || this.effort.isExhausted) break;
      // Each margin moves by as much as its cover misses the limit, and a little more: the method of multipliers.
      for (const run of runs)
        run.margin = clamp(run.margin + run.breach + NUDGE * NUDGE_GROWTH ** round, 0, WIDEST_MARGIN);
      this.evaluate();
    }
    return best;
  }

  private evaluate(precision = ROUGH): void {
    const { problem, ring, orders } = this;
    const { runs, length } = ring;
    const { isClosed, sweeps } = ring.settle(precision);
    const meanCost = problem.bound.cost / problem.products.length;
    let cost = 0;
    let penalty = 0;
    let breaches = 0;
    for (const run of runs) {
      const { product, cover } = run;
      const shipments = bestShipments(product, cover);
      cost += runCost(product, cover, shipments) + run.changeover * product.machineCost;
      run.curve = slopeOf(product, shipments);
      // The nearer limit, by ratio. A run's worth is about its cost over the square of that limit.
      const limit = cover * cover > product.shortest * product.longest ? product.longest : product.shortest;
      const worth = meanCost / limit + run.curve;
      run.stiffness = STIFFNESS * worth;
      const excess = isHeld(run) ? run.excessAt(cover) : 0;
      run.slope = 2 * (run.curve * cover + run.stiffness * excess);
      if (excess === 0) continue;
      penalty += run.stiffness * excess * excess;
      breaches += STRICTNESS * worth * limit * limit * Math.max(0, run.breach);
    }
    cost = cost / length + sumOf(problem.bought, (product, i) => steadyCost(product, length / orders[i]));
    this.objective = cost + penalty / length;
    this.score = scoreOf(problem, cost, runs.length + totalOf(orders));
    this.merit = isClosed ? this.score + (penalty + breaches) / length : Infinity;
    this.effort.spent += 30 + (sweeps + 3) * runs.length + 4 * orders.length;
  }

  /** Changes the length within its limits. The idle times keep their proportions. */
  private setLength(length: number): void {
    const { ring } = this;
    ring.resize(clamp(length, this.shortest, this.longest));
    const wanted = Math.max(0, ring.length * (1 - this.problem.utilization) - this.setupTime);
    const idle = sumOf(ring.runs, (run) => run.idle);
    const hasIdle = idle > EXACT * length;
    for (const run of ring.runs) run.idle = hasIdle ? (run.idle * wanted) / idle : 0;
    if (!hasIdle) this.cheapestRun().idle = wanted;
  }

  /** The run after which idle time costs least. */
  private cheapestRun(): RingRun {
    return this.ring.runs.reduce((a, b) => (b.price < a.price ? b : a));
  }

  /** Newton's step for the logarithm of the length. Everything stretches but the setups, whose part goes idle. */
  private growth(): number {
    const { runs, length } = this.ring;
    let stretch = 0;
    let stiffness = 0;
    let idle = 0;
    let idlePrice = 0;
    let setupPrice = 0;
    let before = runs[runs.length - 1];
    for (const run of runs) {
      stretch += run.slope * run.cover;
      if (isHeld(run)) stiffness += 2 * run.stiffness * run.cover * run.cover;
      idle += run.idle;
      idlePrice += run.idle * run.price;
      setupPrice += run.setupTime * before.price;
      before = run;
    }
    this.problem.bought.forEach((product, i) => {
      const cover = length / this.orders[i];
      stretch += 2 * slopeOf(product, bestShipments(product, cover)) * cover * length;
    });
    const meanIdlePrice = idle > EXACT * length ? idlePrice / idle : this.cheapestRun().price;
    const slope = (stretch + this.setupTime * meanIdlePrice - setupPrice) / length - this.objective;
    return clamp(-slope / (this.objective + stiffness / length), -MOST_GROWTH, MOST_GROWTH);
  }

  /** Slides each run towards the side where idle time costs less, then parts those that overlap. */
  private moveRuns(rate: number, momentum: number): void {
    const { runs, firsts } = this.ring;
    const allCurves = sumOf(firsts, (run) => (run.isOnlyRun ? 0 : run.curve));
    const least = (FEATHER * this.objective) / this.ring.length / firsts.length;
    // Moving a run changes two covers of its own product, and through its length those of all the others.
    const weights = runs.map((run) => {
      if (run.isOnlyRun) return least;
      const own = run.curve + (isHeld(run) || isHeld(run.previous) ? run.stiffness : 0);
      return least + CAUTION * (own + run.product.busy * run.product.busy * allCurves);
    });
    const old = runs.map((run) => run.idle);
    let before = runs[runs.length - 1];
    for (let k = 0; k < runs.length; k++) {
      const delay = (rate * (runs[k].price - before.price)) / weights[k];
      before.idle += delay;
      runs[k].idle += momentum * runs[k].momentum - delay;
      before = runs[k];
    }
    removeOverlaps(runs, weights);
    for (let k = 0; k < runs.length; k++) runs[k].momentum = runs[k].idle - old[k];
    this.effort.spent += 30 + 10 * runs.length;
  }
}

/** Whether a penalty is pulling on its cover. */
function isHeld(run: RingRun): boolean {
  return run.product.isLimited && !run.isOnlyRun && run.excessAt(run.cover) !== 0;
}
