// Anneals the products' places and the base, for one number of buckets.
import { Effort } from '../../../model/order/effort';
import type { Search } from '../contest';
import { clamp, keepsLimits } from '../items';
import { inPeriods, type Problem } from '../problem';
import type { Schedule } from '../schedule';
import { Buckets, type Frame, type Place } from './buckets';

interface Layout {
  readonly frame: Frame;
  readonly places: readonly Place[];
  readonly merit: number;
}

/** The first temperature, as a share of one product's mean cost. */
const HEAT = 0.08;
/** The weight of an excess grows from the first to the second as the search cools, so that it ends on a fit. */
const [MILD, HARSH] = [0.3, 10];

export class EqualLotSearch implements Search {
  private leader: Layout;
  private fitting?: Layout;
  private buckets: Buckets;
  private excess = 0;

  constructor(
    private readonly problem: Problem,
    private readonly effort: Effort,
    starts: readonly Buckets[],
  ) {
    const [start] = starts;
    this.buckets = start;
    this.leader = { frame: start.frame, places: [...start.places], merit: Infinity };
    for (const one of starts) this.note(one, one.excess());
  }

  get merit(): number {
    return this.leader.merit;
  }

  get best(): Schedule | undefined {
    if (!this.fitting) return undefined;
    const { frame, places, merit } = this.fitting;
    const slots = new Buckets(this.problem, frame, places).slots();
    return { length: frame.base * frame.count, slots, score: merit };
  }

  improve(work: number): void {
    const { problem, effort } = this;
    if (this.merit === Infinity) return;
    const heat = (HEAT * problem.bound.cost) / problem.items.length;
    this.buckets = new Buckets(problem, this.leader.frame, this.leader.places);
    this.excess = this.buckets.excess();
    effort.spend(work, (left) => {
      const weight = HARSH * (MILD / HARSH) ** left;
      const bar = this.buckets.score * (1 + weight * this.excess) + effort.tolerance(heat * left);
      const passes = (buckets: Buckets): boolean => {
        if (buckets.score >= bar) return false;
        const excess = buckets.excess();
        effort.spent += 10 + (buckets.strides.length * buckets.frame.count) / 2;
        this.note(buckets, excess);
        if (buckets.score * (1 + weight * excess) >= bar) return false;
        this.buckets = buckets;
        this.excess = excess;
        return true;
      };
      if (effort.below(3 * problem.made.length + 1) === 0) passes(this.rebased());
      else this.moveProducts(passes);
    });
  }

  private note({ frame, places, score }: Buckets, excess: number): void {
    const merit = score * (1 + excess);
    const isBestFit = excess === 0 && score < (this.fitting?.merit ?? Infinity);
    if (!isBestFit && merit >= this.merit) return;
    const layout = { frame, places: [...places], merit };
    if (isBestFit) this.fitting = layout;
    if (merit < this.merit) this.leader = layout;
  }

  /** The same places, with a longer or shorter base that keeps the limits. */
  private rebased(): Buckets {
    const { problem, effort } = this;
    const { frame, places } = this.buckets;
    const base = problem.made.reduce(
      (time, { shortest, longest }, i) =>
        clamp(time, shortest / places[i].stride, longest / places[i].stride),
      frame.base * Math.exp(0.25 * (2 * effort.random() - 1) ** 3),
    );
    const whole = inPeriods(problem, base);
    const isAllowed = problem.made.every((item, i) => keepsLimits(item, whole * places[i].stride));
    effort.spent += 40 + 10 * problem.items.length + 4 * frame.count;
    return isAllowed ? new Buckets(problem, { ...frame, base: whole }, places) : this.buckets;
  }

  /** Takes out up to three products and puts them back, perhaps at other frequencies. Undone unless it passes. */
  private moveProducts(passes: (buckets: Buckets) => boolean): void {
    const { buckets, effort } = this;
    const chosen: number[] = [];
    for (let left = effort.below(3); left >= 0; left--) {
      const i = effort.below(buckets.places.length);
      if (!chosen.includes(i)) chosen.push(i);
    }
    const old = chosen.map((i) => buckets.places[i]);
    for (const i of chosen) buckets.lift(i);
    for (const i of chosen) buckets.put(i, this.newPlace(i));
    effort.spent += chosen.length * (20 + buckets.frame.count / 2);
    if (passes(buckets)) return;
    chosen.forEach((i, j) => {
      buckets.lift(i);
      buckets.put(i, old[j]);
    });
  }

  private newPlace(i: number): Place {
    const { buckets, effort } = this;
    const { strides, places, frame } = buckets;
    const step = effort.random() < 0.5 ? 0 : [-2, -1, -1, 1, 1, 2][effort.below(6)];
    const near = strides[clamp(strides.indexOf(places[i].stride) + step, 0, strides.length - 1)];
    const stride = keepsLimits(this.problem.made[i], near * frame.base) ? near : places[i].stride;
    return effort.random() < 0.7 ? buckets.emptiest(stride) : { stride, first: effort.below(stride) };
  }
}
