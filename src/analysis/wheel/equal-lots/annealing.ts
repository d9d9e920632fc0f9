// Anneals the products' places, the sequence of the families and the base, for one number of buckets.
import { Effort } from '../../../model/sequence/effort';
import { clamp } from '../../../products/lists';
import type { Search } from '../contest';
import { keepsLimits, ROUNDING, type CoverCosts } from '../../covers/costs';
import { hasFamilies, inPeriods, type Problem } from '../problem';
import { scheduleOf, type Schedule } from '../schedule';
import { Buckets, EVERY_BUCKET, type BucketLayout, type BucketPlace, type BucketVerdict } from './buckets';
import { packVisit, tidiedLayout } from './packing';

/** The first temperature, as a share of one product's mean cost. */
const HEAT = 0.08;
/** The weight of an excess grows from the first to the second as the search cools, so that it ends on a fit. */
const [MILD, HARSH] = [0.3, 10];
/** Where there are families, these shares of the moves are of a whole visit: to other buckets, and within the sequence. */
const [VISIT_MOVES, SEQUENCE_MOVES] = [0.1, 0.1];
/** How many places a stride may move among those on offer. Half of all moves keep it. */
const STRIDE_STEPS = [0, 0, 0, 0, 0, 0, -2, -1, -1, 1, 1, 2];
/** The share of the moves that go to the emptiest buckets, and not to any. */
const GREEDY = 0.7;
/** The share of a product's moves that keep to buckets where its family runs already. */
const LOYAL = 0.9;

export class EqualLotSearch implements Search {
  merit = Infinity;
  score = Infinity;
  private leader?: BucketLayout;
  private fitting?: BucketLayout;
  /** The layout that is being changed, while the search improves. */
  private buckets!: Buckets;
  private current: BucketVerdict = { score: Infinity, excess: 0 };
  /** What a move must come below, with its excess at this weight. */
  private bar = Infinity;
  private weight = MILD;

  constructor(
    private readonly problem: Problem,
    private readonly effort: Effort,
  ) {}

  get best(): Schedule | undefined {
    const { problem, fitting } = this;
    if (!fitting) return undefined;
    const buckets = tidiedLayout(problem, fitting);
    return scheduleOf(problem, buckets.frame.base * buckets.frame.count, buckets.runs());
  }

  /** Judges a layout, and keeps it if it is the best so far. */
  offer(buckets: Buckets): BucketVerdict {
    const verdict = buckets.verdict();
    const { score, excess } = verdict;
    this.effort.spent += buckets.size;
    const merit = score * (1 + excess);
    const isBestFit = excess === 0 && score < this.score;
    if (!isBestFit && merit >= this.merit) return verdict;
    const layout = { frame: buckets.frame, sequence: buckets.sequence, places: [...buckets.places] };
    if (isBestFit) [this.fitting, this.score] = [layout, score];
    if (merit < this.merit) [this.leader, this.merit] = [layout, merit];
    return verdict;
  }

  improve(work: number): void {
    const { problem, effort, leader } = this;
    const { made, products, bound } = problem;
    if (!leader || made.length === 0) return;
    const heat = (HEAT * bound.cost) / products.length;
    this.buckets = new Buckets(problem, leader.frame, leader.sequence, leader.places);
    this.current = this.buckets.verdict();
    effort.spend(work, (left) => {
      this.weight = HARSH * (MILD / HARSH) ** left;
      this.bar = this.weighted(this.current) + effort.tolerance(heat * left);
      const kind = hasFamilies(problem) ? effort.random() : 1;
      if (effort.below(3 * made.length + 1) === 0) this.moveBase();
      else if (kind < VISIT_MOVES) this.moveVisit();
      else if (kind < VISIT_MOVES + SEQUENCE_MOVES) this.resequence();
      else this.moveProducts();
    });
  }

  private weighted({ score, excess }: BucketVerdict): number {
    return score * (1 + this.weight * excess);
  }

  /** Goes on from a changed layout, if it comes below the bar. */
  private takes(buckets: Buckets): boolean {
    if (buckets.leastScore >= this.bar) return false;
    const verdict = this.offer(buckets);
    if (this.weighted(verdict) >= this.bar) return false;
    this.buckets = buckets;
    this.current = verdict;
    return true;
  }

  /** Tries the same places with a longer or shorter base that keeps the limits. Most steps are small. */
  private moveBase(): void {
    const { problem, effort } = this;
    const { frame, sequence, places } = this.buckets;
    const strideOf = ({ index }: CoverCosts): number => places[index].stride;
    const wanted = problem.made.reduce(
      (time, product) =>
        clamp(time, product.shortest / strideOf(product), product.longest / strideOf(product)),
      Math.min(frame.base * Math.exp(0.25 * (2 * effort.random() - 1) ** 3), problem.maxLength / frame.count),
    );
    const base = inPeriods(problem, wanted);
    effort.spent += 10 + problem.made.length;
    if (base === frame.base || base * frame.count > problem.maxLength * (1 + ROUNDING)) return;
    if (!problem.made.every((product) => keepsLimits(product, base * strideOf(product)))) return;
    effort.spent += 60 + 15 * problem.products.length + (3 + sequence.length) * frame.count;
    this.takes(new Buckets(problem, { ...frame, base }, sequence, places));
  }

  /** Takes some products out, and has them put back. That is undone unless it is taken. */
  private replace(products: readonly CoverCosts[], putBack: () => void): void {
    const { buckets, effort } = this;
    const old = products.map(({ index }) => buckets.places[index]);
    for (const product of products) buckets.lift(product);
    putBack();
    effort.spent += products.length * (25 + buckets.frame.count / 2);
    if (this.takes(buckets)) return;
    products.forEach((product, k) => {
      buckets.lift(product);
      buckets.put(product, old[k]);
    });
  }

  /** Moves up to three products, perhaps to other frequencies. */
  private moveProducts(): void {
    const { buckets, effort, problem } = this;
    const chosen = [problem.made[effort.below(problem.made.length)]];
    const { products } = problem.visits[problem.visitOf[chosen[0].index]];
    for (let left = effort.below(3); left > 0; left--) {
      const product = products[effort.below(products.length)];
      if (!chosen.includes(product)) chosen.push(product);
    }
    this.replace(chosen, () => {
      for (const product of chosen) buckets.put(product, this.newPlace(product));
    });
  }

  private strideNear(stride: number): number {
    const { strides } = this.buckets;
    const step = STRIDE_STEPS[this.effort.below(STRIDE_STEPS.length)];
    return strides[clamp(strides.indexOf(stride) + step, 0, strides.length - 1)];
  }

  private newPlace(product: CoverCosts): BucketPlace {
    const { buckets, effort, problem } = this;
    const old = buckets.places[product.index].stride;
    const near = this.strideNear(old);
    const stride = keepsLimits(product, near * buckets.frame.base) ? near : old;
    const visit = problem.visitOf[product.index];
    const [busiest] = buckets.lanes[visit];
    if (!busiest)
      return effort.chance(GREEDY) ? buckets.emptiest(stride) : { stride, first: effort.below(stride) };
    const within = hasFamilies(problem) && effort.chance(LOYAL) ? busiest : EVERY_BUCKET;
    if (effort.chance(GREEDY)) return buckets.emptiestFor(visit, stride, within);
    return { stride, first: (within.first + within.stride * effort.below(stride)) % stride };
  }

  /** Moves all of a visit to other buckets, or gives it another frequency and its products the strides that suit that. */
  private moveVisit(): void {
    const { buckets, effort, problem } = this;
    const visit = effort.below(problem.visits.length);
    const { products } = problem.visits[visit];
    const old = buckets.lanes[visit][0].stride;
    const stride = this.strideNear(old);
    if (stride === old && effort.chance(0.5)) {
      const shift = effort.below(buckets.frame.count);
      return this.replace(products, () => {
        for (const product of products) {
          const { first, stride: own } = buckets.places[product.index];
          buckets.put(product, { stride: own, first: (first + shift) % own });
        }
      });
    }
    const strideOf = (product: CoverCosts): number =>
      buckets.cheapestStride(product, stride) || buckets.places[product.index].stride;
    effort.spent += 4 * products.length * buckets.strides.length;
    this.replace(products, () => {
      const within = effort.chance(GREEDY)
        ? buckets.emptiest(stride)
        : { stride, first: effort.below(stride) };
      packVisit(buckets, problem, visit, within, strideOf);
    });
  }

  /** Moves up to three visits elsewhere in the sequence. */
  private resequence(): void {
    const { buckets, effort } = this;
    const { sequence } = buckets;
    const from = effort.below(sequence.length);
    const rest = [...sequence];
    const moved = rest.splice(from, 1 + effort.below(3));
    rest.splice(effort.below(rest.length + 1), 0, ...moved);
    effort.spent += 10 + sequence.length;
    buckets.sequence = rest;
    if (!this.takes(buckets)) buckets.sequence = sequence;
  }
}
