// On a busy machine, only a few layouts fit their buckets at all, and annealing seldom meets the cheap ones.
// With few products and no changeovers, branch and bound tries every layout of a frame that could be cheaper.
import { Effort } from '../../../model/sequence/effort';
import { geometric } from '../frequencies';
import {
  durationOf,
  greatestDivisor,
  keepsLimits,
  leastMultiple,
  ROUNDING,
  steadyCost,
  type CoverCosts,
} from '../../covers/costs';
import { inPeriods, roundDown, type Problem } from '../problem';
import { ordersIn } from '../schedule';
import { Buckets, divisorsOf, highest, type Frame, type BucketPlace } from './buckets';
import { baseRange } from './frames';

/** One way to run a product. */
interface Option {
  readonly stride: number;
  readonly duration: number;
  readonly cost: number;
  /** The cost, with rent for the setup time. */
  readonly charged: number;
}

/** These numbers of buckets are taken in turn. Each holds the wheels of those that divide it. */
const COUNTS = [4, 6, 8, 12, 16, 24];
/** The base decides what fits, so bases are tried this share apart, and then more closely around the best. */
const [STEP, CLOSE_STEP] = [0.015, 0.002];
/** The work that each frame gets at first. Those that it does not settle get four times as much, and so on. */
const FIRST_TRY = 3000;

class Branching {
  /** The cheapest layout found. */
  best?: Buckets;
  /** The products that take most of the machine come first, as they leave the fewest choices. */
  private readonly products: readonly CoverCosts[];
  /** Each one's options, the cheapest with its rent first. */
  private readonly options: readonly Option[][];
  private readonly strides: readonly number[];
  private readonly places: BucketPlace[] = [];
  private readonly loads: number[];
  /** By stride, the longest run that still fits somewhere. */
  private readonly room: number[] = [];
  private readonly rent: number;
  private end = 0;

  /** Only layouts that cost less than `ceiling` are looked for. It falls as they are found. */
  constructor(
    private readonly problem: Problem,
    private readonly effort: Effort,
    private readonly frame: Frame,
    public ceiling: number,
  ) {
    const { base, count } = frame;
    this.rent = problem.bound.rent;
    this.strides = divisorsOf(count);
    this.loads = new Array<number>(count).fill(0);
    this.products = [...problem.made].sort((a, b) => durationOf(b, base) - durationOf(a, base));
    this.options = this.products.map((product) =>
      this.strides
        .filter((stride) => keepsLimits(product, stride * base))
        .map((stride) => {
          const cover = stride * base;
          const cost = steadyCost(product, cover);
          const charged = cost + (this.rent * product.setupTime) / cover;
          return { stride, duration: durationOf(product, cover), cost, charged };
        })
        .sort((a, b) => a.charged - b.charged),
    );
    effort.spent += 100 + 30 * this.products.length * this.strides.length;
  }

  /** Returns whether the work was enough to try every layout. */
  run(work: number): boolean {
    const { problem, frame, effort } = this;
    const { cost } = ordersIn(problem, frame.base * frame.count);
    this.end = effort.spent + work;
    this.branch(0, cost, cost - this.rent * problem.spare, 1);
    return effort.spent < this.end;
  }

  /** Tries each place for the k-th product. The loads so far repeat after `repeat` buckets, so later places add nothing new. */
  private branch(k: number, cost: number, charged: number, repeat: number): void {
    const { products, loads, frame } = this;
    if (this.effort.spent >= this.end || !this.mayBeatCeiling(k, cost, charged)) return;
    if (k === products.length) return this.keep(cost);
    for (const option of this.options[k]) {
      const { stride, duration } = option;
      for (let first = 0; first < greatestDivisor(stride, repeat); first++) {
        if (highest(loads, stride, first) + duration > frame.base * (1 + ROUNDING)) continue;
        this.places[products[k].index] = { stride, first };
        for (let bucket = first; bucket < loads.length; bucket += stride) loads[bucket] += duration;
        this.branch(k + 1, cost + option.cost, charged + option.charged, leastMultiple(repeat, stride));
        for (let bucket = first; bucket < loads.length; bucket += stride) loads[bucket] -= duration;
      }
    }
  }

  /** Gives each product from the k-th on its cheapest option that still fits. That bounds the cost, with rent or without. */
  private mayBeatCeiling(k: number, cost: number, charged: number): boolean {
    const { loads, room, options, strides } = this;
    for (const stride of strides) {
      let least = Infinity;
      for (let first = 0; first < stride; first++) least = Math.min(least, highest(loads, stride, first));
      room[stride] = this.frame.base * (1 + ROUNDING) - least;
    }
    for (let next = k; next < options.length; next++) {
      let leastCost = Infinity;
      let leastCharged = Infinity;
      for (const option of options[next]) {
        if (option.duration > room[option.stride]) continue;
        leastCost = Math.min(leastCost, option.cost);
        leastCharged = Math.min(leastCharged, option.charged);
      }
      cost += leastCost;
      charged += leastCharged;
    }
    this.effort.spent += 5 + (strides.length * (loads.length + options.length - k)) / 4;
    return Math.max(cost, charged) < this.ceiling;
  }

  /** Strides that do not divide one another leave holes, so the loads alone do not show that a layout fits. */
  private keep(cost: number): void {
    const buckets = new Buckets(this.problem, this.frame, [0], this.places);
    this.effort.spent += 100 + 20 * this.products.length;
    if (buckets.verdict().excess > 0) return;
    this.best = buckets;
    this.ceiling = cost;
  }
}

function framesBetween(problem: Problem, [low, high]: [number, number], step: number): Frame[] {
  const bases = [...new Set(geometric(low, high, Infinity, step).map((base) => inPeriods(problem, base)))];
  return COUNTS.flatMap((count, i) =>
    bases.flatMap((base) => {
      const most = roundDown(problem.maxLength / base);
      return most > (COUNTS[i - 1] ?? 1) ? { base, count: Math.min(count, most) } : [];
    }),
  );
}

/** The cheapest layout that the work finds, if it costs less than `ceiling`. */
export function branched(
  problem: Problem,
  ceiling: number,
  effort: Effort,
  work: number,
): Buckets | undefined {
  let best: Buckets | undefined;
  const settle = (frames: readonly Frame[], end: number): void => {
    for (let each = FIRST_TRY; frames.length > 0; each *= 4) {
      const unsettled: Frame[] = [];
      for (const frame of frames) {
        if (effort.spent >= end) return;
        const branching = new Branching(problem, effort, frame, ceiling * (1 - ROUNDING));
        if (!branching.run(Math.min(each, end - effort.spent))) unsettled.push(frame);
        if (branching.best) [best, ceiling] = [branching.best, branching.ceiling];
      }
      frames = unsettled;
    }
  };
  const start = effort.spent;
  // A layout that is a little too dear may be the cheapest at a base close by.
  ceiling *= 1 + STEP / 2;
  settle(framesBetween(problem, baseRange(problem), STEP), start + 0.8 * work);
  if (!best) return undefined;
  const { base } = best.frame;
  settle(framesBetween(problem, [base / (1 + STEP), base * (1 + STEP)], CLOSE_STEP), start + work);
  return best;
}
