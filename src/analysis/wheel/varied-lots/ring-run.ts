import { durationOf, type CoverCosts } from '../../covers/costs';

/** In the search, covers are steered this share inside their limits, as a penalty lets them stray a little. */
const FIRST_MARGIN = 0.01;

/** A run in a ring, with the figures that the search keeps about it. */
export class RingRun {
  /** When its setup starts. */
  start = 0;
  cover = 0;
  /** On top of its product's quickest. The ring sets it from the run before. */
  changeover = 0;
  /** The idle time after it. */
  idle = 0;
  /** When its lot is first used. */
  arrival = 0;

  /** The same product's next and previous runs, round the wheel. A product's only run is its own. */
  next: RingRun = this;
  previous: RingRun = this;
  /** Whether `next` lies past the wheel's end. */
  isLast = true;

  /** Its cost grows by this times the square of its cover, and its penalty by `stiffness` times that of its excess. */
  curve = 0;
  stiffness = 0;
  margin = FIRST_MARGIN;
  /** What a little more cover would add to its own cost. */
  slope = 0;
  /** What that would add to the cost of the others, by holding the machine for longer. */
  knockOn = 0;
  /** What a little more idle time after it would add to the cost. */
  price = 0;
  /** The last change in `idle`. */
  momentum = 0;

  constructor(
    readonly product: CoverCosts,
    start: number,
    cover: number,
    idle: number,
  ) {
    this.start = start;
    this.cover = cover;
    this.idle = idle;
  }

  get setupTime(): number {
    return this.product.setupTime + this.changeover;
  }

  get duration(): number {
    return this.changeover + durationOf(this.product, this.cover);
  }

  get isOnlyRun(): boolean {
    return this.next === this;
  }

  /** How far a cover is past the limits less the margin: above 0 if too long, and below if too short. */
  excessAt(cover: number): number {
    const longest = this.product.longest * (1 - this.margin);
    if (cover > longest) return cover - longest;
    const shortest = this.product.shortest * (1 + this.margin);
    return cover < shortest ? cover - shortest : 0;
  }

  /** How far the cover is past the limits themselves, as a share of them. Below 0 if within them. */
  get breach(): number {
    return Math.max(this.cover / this.product.longest - 1, 1 - this.cover / this.product.shortest);
  }

  /** The same run, not yet linked to the others. */
  copy(): RingRun {
    const copy = new RingRun(this.product, this.start, this.cover, this.idle);
    copy.changeover = this.changeover;
    copy.knockOn = this.knockOn;
    return copy;
  }
}
