import { Effort } from '../../../model/sequence/effort';

/** The search's work, with the random choices that its changes make. */
export class Dice extends Effort {
  chance(share: number): boolean {
    return this.random() < share;
  }

  /** A whole number from 1 to `most`, small ones more often, with either sign. */
  leap(most: number): number {
    return Math.floor((most + 1) ** this.random()) * (this.chance(0.5) ? 1 : -1);
  }
}
