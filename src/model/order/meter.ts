import { attempt, refuse, type Fault } from '../../products/messages/fault';

/** The work that one call may spend on searching for the order again: about a second's. */
const MOST_REORDERING = 120_000_000;

/** Limits the searches for an order in one call. The first is free, as every call needs it. */
export class Meter {
  private searches = 0;
  private spent = 0;
  private isExceeded = false;

  /** `varied` names what the call changes. */
  constructor(private readonly varied: string) {}

  /** Refuses if there is no time for another search. */
  requireTime(): void {
    this.isExceeded = this.spent > MOST_REORDERING;
    this.refuseIfExceeded();
  }

  count(work: number): void {
    if (this.searches > 0) this.spent += work;
    this.searches += 1;
  }

  /** Any other refusal is a fault of one point, but running out of time refuses the whole call. */
  attempt<T>(work: () => T): T | Fault {
    const result = attempt(work);
    this.refuseIfExceeded();
    return result;
  }

  private refuseIfExceeded(): void {
    if (!this.isExceeded) return;
    refuse(
      `${this.varied}: each value needs a new search for the best order, and there are too many for one call. ` +
        'Try fewer values with MMR.SWEEP, or scale the times of all products together.',
    );
  }
}
