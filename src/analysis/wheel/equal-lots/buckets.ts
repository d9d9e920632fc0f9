// A wheel of equal lots, cut into equal buckets of time. A product runs in every bucket, or every second, and so on.
// Each bucket goes through the families in one sequence, and through a family's products from the most frequent on.
import {
  durationOf,
  greatestDivisor,
  keepsLimits,
  ROUNDING,
  steadyCost,
  type CoverCosts,
} from '../../covers/costs';
import type { Problem } from '../problem';
import { MOST_RUNS, ordersIn, scoreOf, unevennessOf, type PlacedRun } from '../schedule';
import { changeoverAt } from '../visits';

/** A wheel of `count` buckets, each as long as `base`. */
export interface Frame {
  readonly base: number;
  readonly count: number;
  /** The runs need not fit in their buckets, as only their sequence is wanted. */
  readonly isLoose?: boolean;
}

/** A product runs in bucket `first`, and again after every `stride`, which divides the number of buckets. */
export interface BucketPlace {
  readonly stride: number;
  readonly first: number;
}

export const EVERY_BUCKET: BucketPlace = { stride: 1, first: 0 };

/** All that makes a wheel. */
export interface BucketLayout {
  readonly frame: Frame;
  /** By the product's index. */
  readonly places: readonly BucketPlace[];
  /** The problem's visits, by their indexes. */
  readonly sequence: readonly number[];
}

/** The products of one visit that share a place, and so always run one after another. */
interface Lane extends BucketPlace {
  readonly products: CoverCosts[];
  /** The machine time of all of them, if each followed one of its own family. */
  time: number;
  /** When its first changeover ends, from the start of the bucket. */
  ready: number;
}

export interface BucketVerdict {
  readonly score: number;
  /** How far the wheel is from fitting, as a share of the time that is free of making. It is 0 if it fits. */
  readonly excess: number;
}

/** The fullest bucket's overrun counts this much on top of the mean, as one is enough to spoil a wheel. */
const WORST = 0.3;
/** In a loose frame, work that spills over its bucket makes lots uneven. That costs about this times its square. */
const SPILLING = 0.05;

export function divisorsOf(whole: number): number[] {
  const low = Array.from({ length: Math.sqrt(whole) }, (_, i) => i + 1).filter((part) => whole % part === 0);
  return [...new Set([...low, ...low.map((part) => whole / part).reverse()])];
}

/** The made products in their places, with running totals, so that a move is judged without a pass over them all. */
export class Buckets implements BucketLayout {
  readonly places: BucketPlace[] = [];
  readonly strides: readonly number[];
  /** Each visit's lanes, the most frequent first. */
  readonly lanes: Lane[][];
  /** Each bucket's machine time without changeovers: in all, and by visit. */
  private readonly loads: number[];
  private readonly visitLoads: number[][];
  /** When each bucket's work ends, and the family of its last run. */
  private readonly ends: number[];
  private readonly lastFamilies: number[];
  private cost = 0;
  private runCount = 0;
  private setupShare = 0;
  private readonly orderCount: number;

  /** With no places, it starts empty. */
  constructor(
    private readonly problem: Problem,
    readonly frame: Frame,
    public sequence: readonly number[],
    places?: readonly BucketPlace[],
  ) {
    const zeros = (): number[] => new Array<number>(frame.count).fill(0);
    this.strides = divisorsOf(frame.count);
    this.lanes = problem.visits.map(() => []);
    this.loads = zeros();
    this.visitLoads = problem.visits.map(zeros);
    this.ends = zeros();
    this.lastFamilies = zeros();
    const orders = ordersIn(problem, frame.base * frame.count);
    this.cost = orders.cost;
    this.orderCount = orders.count;
    if (places) for (const product of problem.sequence) this.put(product, places[product.index]);
  }

  /** The score, but for changeovers and uneven buckets. It is quick, and never above the whole. */
  get leastScore(): number {
    return this.runCount > MOST_RUNS
      ? Infinity
      : scoreOf(this.problem, this.cost, this.runCount + this.orderCount);
  }

  /** About the work of a verdict. */
  get size(): number {
    const { count } = this.frame;
    let size = 20 + 3 * count;
    for (const lanes of this.lanes) for (const { stride } of lanes) size += 2 + count / stride;
    return size / 2;
  }

  put(product: CoverCosts, place: BucketPlace): void {
    const { stride, first } = place;
    const lanes = this.lanes[this.problem.visitOf[product.index]];
    let at = 0;
    while (at < lanes.length && (lanes[at].stride - stride || lanes[at].first - first) < 0) at++;
    if (at === lanes.length || lanes[at].stride !== stride || lanes[at].first !== first)
      lanes.splice(at, 0, { stride, first, products: [], time: 0, ready: 0 });
    const { products } = lanes[at];
    // The quickest to change to goes first. The rest keep their ranks, so that undoing a move restores the lane.
    const { ranks } = this.problem;
    let before = products.length;
    for (; before > 0 && ranks[products[before - 1].index] > ranks[product.index]; before--)
      products[before] = products[before - 1];
    products[before] = product;
    this.places[product.index] = place;
    this.tally(product, lanes[at], 1);
  }

  /** Takes a product out, until it is put back. */
  lift(product: CoverCosts): void {
    const { stride, first } = this.places[product.index];
    const lanes = this.lanes[this.problem.visitOf[product.index]];
    let at = 0;
    while (lanes[at].stride !== stride || lanes[at].first !== first) at++;
    const { products } = lanes[at];
    this.tally(product, lanes[at], -1);
    for (let k = products.indexOf(product) + 1; k < products.length; k++) products[k - 1] = products[k];
    products.pop();
    if (products.length === 0) lanes.splice(at, 1);
  }

  /** The place at a stride whose fullest bucket is emptiest. */
  emptiest(stride: number): BucketPlace {
    return emptiestOf(this.loads, stride, EVERY_BUCKET);
  }

  /** The same among the buckets of another place, by one visit's load alone: later visits wait for its longest. */
  emptiestFor(visit: number, stride: number, within: BucketPlace): BucketPlace {
    return emptiestOf(this.visitLoads[visit], stride, within);
  }

  /** Among the multiples of a visit's stride that keep the product's limits. NaN if none does. */
  cheapestStride(product: CoverCosts, visitStride: number): number {
    let [best, least] = [NaN, Infinity];
    for (const stride of this.strides) {
      const cover = stride * this.frame.base;
      if (stride % visitStride !== 0 || !keepsLimits(product, cover)) continue;
      const cost = steadyCost(product, cover) + (this.problem.bound.rent * product.setupTime) / cover;
      if (cost < least) [best, least] = [stride, cost];
    }
    return best;
  }

  verdict(): BucketVerdict {
    const { problem, loads, ends } = this;
    const { spare, utilization, period } = problem;
    const { base, count, isLoose } = this.frame;
    const changeovers = this.stack();
    const length = base * count;
    const setupShare = this.setupShare + changeovers.time / length;
    const overload = setupShare > spare + ROUNDING ? (setupShare - spare) / spare : 0;
    const unevenness = period || isLoose ? unevennessOf(loads) / base : 0;
    const cost = this.cost + changeovers.cost / length;
    if (this.runCount > MOST_RUNS) return { score: Infinity, excess: 0 };
    const score = scoreOf(problem, cost, this.runCount + this.orderCount, isLoose ? 0 : unevenness);
    if (isLoose) return { score: score * (1 + SPILLING * unevenness ** 2), excess: overload };

    let [overruns, worst] = [0, 0];
    for (const end of ends) {
      const overrun = end > base * (1 + ROUNDING) ? end / base - 1 : 0;
      overruns += overrun;
      worst = Math.max(worst, overrun);
    }
    return { score, excess: (overruns / count + WORST * worst) / (1 - utilization) + overload };
  }

  /** The runs in sequence. Where a bucket holds several periods, its idle time is spread through it to level them. */
  runs(): PlacedRun[] {
    const { period } = this.problem;
    const { base, count, isLoose } = this.frame;
    this.stack();
    const isSpread = isLoose || (period && base > 1.5 * period);
    const stretch = isSpread ? base / highest(this.ends, 1, 0) : 1;
    const byBucket = this.ends.map((): { product: CoverCosts; ready: number; cover: number }[] => []);
    const lanes = this.sequence.flatMap((visit) => this.lanes[visit]);
    for (const { stride, first, products, ready: opened } of lanes) {
      const cover = stride * base;
      let ready = opened - ownChangeover(products[0]);
      for (const product of products) {
        ready += ownChangeover(product);
        for (let bucket = first; bucket < count; bucket += stride)
          byBucket[bucket].push({ product, ready: bucket * base + stretch * ready, cover });
        ready += durationOf(product, cover);
      }
    }
    const runs = byBucket.flat();
    const sequence = runs.map(({ product }) => product);
    return runs.map(({ product, ready, cover }, k) => {
      const changeover = changeoverAt(sequence, k);
      return { product, start: Math.max(0, ready - changeover), changeover, cover };
    });
  }

  /**
   * Times each lane, and sums the changeovers. For lots to be equal, a lane is ready at the same time in all its
   * buckets, so it waits for the fullest.
   */
  private stack(): { time: number; cost: number } {
    const { ends, lastFamilies } = this;
    let [time, cost] = [0, 0];
    ends.fill(0);
    this.findOpeningFamilies();
    for (const visit of this.sequence) {
      for (const lane of this.lanes[visit]) {
        const { stride, first } = lane;
        const { family, changeovers, machineCost } = lane.products[0];
        const own = changeovers[family];
        let ready = 0;
        for (let bucket = first; bucket < ends.length; bucket += stride) {
          const changeover = changeovers[lastFamilies[bucket]];
          if (ends[bucket] + changeover > ready) ready = ends[bucket] + changeover;
          time += changeover - own;
          cost += (changeover - own) * machineCost;
          lastFamilies[bucket] = family;
        }
        lane.ready = ready;
        for (let bucket = first; bucket < ends.length; bucket += stride)
          ends[bucket] = ready + lane.time - own;
      }
    }
    return { time, cost };
  }

  /** Sets `lastFamilies` to what the machine is set up for as each bucket starts. An empty bucket passes it on. */
  private findOpeningFamilies(): void {
    const { lastFamilies, sequence } = this;
    if (sequence.length < 2) return;
    lastFamilies.fill(-1);
    let unknown = lastFamilies.length;
    for (let k = sequence.length - 1; k >= 0 && unknown > 0; k--) {
      for (const { stride, first, products } of this.lanes[sequence[k]]) {
        for (let bucket = first; bucket < lastFamilies.length; bucket += stride) {
          if (lastFamilies[bucket] >= 0) continue;
          lastFamilies[bucket] = products[0].family;
          unknown--;
        }
      }
    }
    let family = lastFamilies.reduce((latest, last) => (last < 0 ? latest : last));
    for (let bucket = 0; bucket < lastFamilies.length; bucket++) {
      const last = lastFamilies[bucket];
      lastFamilies[bucket] = family;
      if (last >= 0) family = last;
    }
  }

  private tally(product: CoverCosts, lane: Lane, sign: number): void {
    const { stride, first } = lane;
    const { base, count } = this.frame;
    const visitLoads = this.visitLoads[this.problem.visitOf[product.index]];
    const cover = stride * base;
    const own = ownChangeover(product);
    const time = sign * durationOf(product, cover);
    lane.time += time + sign * own;
    for (let bucket = first; bucket < count; bucket += stride) {
      this.loads[bucket] += time;
      visitLoads[bucket] += time;
    }
    this.cost += sign * (steadyCost(product, cover) + (own * product.machineCost) / cover);
    this.runCount += (sign * count) / stride;
    this.setupShare += (sign * (product.setupTime + own)) / cover;
  }
}

const ownChangeover = ({ changeovers, family }: CoverCosts): number => changeovers[family];

export function highest(times: readonly number[], stride: number, first: number): number {
  let most = 0;
  for (let bucket = first; bucket < times.length; bucket += stride)
    if (times[bucket] > most) most = times[bucket];
  return most;
}

function emptiestOf(loads: readonly number[], stride: number, within: BucketPlace): BucketPlace {
  const step = greatestDivisor(stride, within.stride);
  let best = 0;
  let least = Infinity;
  for (let first = within.first % step; first < stride; first += step) {
    const fullest = highest(loads, stride, first);
    if (fullest >= least) continue;
    best = first;
    least = fullest;
  }
  return { stride, first: best };
}
