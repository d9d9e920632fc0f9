import { attempt, refuse, type Fault } from '../../products/messages/fault';

/** The work that one call may spend on searching for the order again: about a second's. */
const MOST_REORDERING = 120_000_000;

interface Search {
  readonly work: number;
}

/**
 * Limits the searches for an order in one call. The first is free, as every call needs it. One that an earlier call
 * made counts all the same, or a formula could be refused at one time and answered at another.
 */
export class Meter {
  private readonly counted = new WeakSet<Search>();
  private isFirst = true;
  private spent = 0;
  private isExceeded = false;

  /** `varied` names what the call changes. */
  constructor(private readonly varied: string) {}

  /** The known search or else a new one, counted once. Refuses if there is no time for it. */
  afford<T extends Search>(known: T | undefined, search: () => T): T {
    if (known && this.counted.has(known)) return known;
    this.isExceeded = this.spent > MOST_REORDERING;
    this.refuseIfExceeded();
    const found = known ?? search();
    this.counted.add(found);
    if (!this.isFirst) this.spent += found.work;
    this.isFirst = false;
    return found;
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
