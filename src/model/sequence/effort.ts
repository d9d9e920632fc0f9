// The searches count their work and do not time it, so a table always gives the same answer.
import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { expectSearch, reportWork } from '../work';

/** The random numbers of one call, and the work it has done, in units of about one step of an inner loop. */
export class Effort {
  spent = 0;
  private readonly generator = xoroshiro128plus(1);

  /** Past `most`, the searches improve nothing more, and hand in what they have. */
  constructor(private readonly most: number) {
    expectSearch();
  }

  get isExhausted(): boolean {
    return this.spent >= this.most;
  }

  /** From 0 up to 1. */
  random(): number {
    return uniformFloat32(this.generator);
  }

  chance(share: number): boolean {
    return this.random() < share;
  }

  /** A whole number from 1 to `most`, small ones more often, with either sign. */
  leap(most: number): number {
    return Math.floor((most + 1) ** this.random()) * (this.chance(0.5) ? 1 : -1);
  }

  /** A whole number from 0 up to `count`. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** How much worse a step may be and still be taken, by the rule of annealing. */
  tolerance(temperature: number): number {
    return -temperature * Math.log(1 - this.random());
  }

  /** Repeats a step until the work is done, telling it the share that is left. */
  spend(work: number, step: (left: number) => void): void {
    const end = Math.min(this.most, this.spent + work);
    for (let before = this.spent; before < end; before = this.spent) {
      step((end - before) / work);
      reportWork(this.spent - before);
    }
  }
}
