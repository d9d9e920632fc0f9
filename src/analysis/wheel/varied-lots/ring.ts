// The machine's runs in a fixed order, round a wheel. Given the idle times, everything else follows.
import type { Turn } from './turn';

const MOST_SWEEPS = 200;

export class Ring {
  /** Each product's first run. */
  readonly firsts: Turn[] = [];

  constructor(
    readonly turns: readonly Turn[],
    public length: number,
    /** With a retailer, a lot arrives when its run ends. With none, it is used from the start of uptime. */
    private readonly arrivesAtEnd: boolean,
  ) {
    const firstOf: (Turn | undefined)[] = [];
    let before = turns[turns.length - 1];
    for (const turn of turns) {
      turn.changeover = turn.item.changeovers[before.item.family];
      before = turn;
      turn.arrival = turn.start + (arrivesAtEnd ? turn.duration : turn.setupTime);
      firstOf[turn.item.product] ??= turn;
      const first = firstOf[turn.item.product]!;
      if (first === turn) {
        this.firsts.push(turn);
        continue;
      }
      turn.previous = first.previous;
      turn.previous.next = turn;
      turn.previous.isLast = false;
      turn.next = first;
      first.previous = turn;
    }
  }

  resize(length: number): void {
    for (const first of this.firsts) first.arrival *= length / this.length;
    this.length = length;
  }

  /**
   * Finds the starts and covers. Going backwards, each lot is sized to last until the next arrives. A product's
   * last run needs its first, so this repeats until the wheel closes.
   */
  settle(precision: number): { isClosed: boolean; sweeps: number } {
    const { turns, firsts, length, arrivesAtEnd } = this;
    for (let sweeps = 1; ; sweeps++) {
      let time = length;
      for (let k = turns.length - 1; k >= 0; k--) {
        const turn = turns[k];
        const { busy } = turn.item;
        const end = time - turn.idle;
        const left = turn.next.arrival + (turn.isLast ? length : 0) - end;
        const cover = turn.isOnlyRun ? length : arrivesAtEnd ? left : left / (1 - busy);
        turn.cover = cover;
        turn.arrival = arrivesAtEnd ? end : end - busy * cover;
        turn.start = end - busy * cover - turn.setupTime;
        time = turn.start;
      }
      let error = Math.abs(time);
      for (const first of firsts) {
        const last = first.previous;
        error = Math.max(error, Math.abs(last.arrival + last.cover - length - first.arrival));
        // Stretching the sweep to the wheel's length removes the one error that fades slowly on a busy machine.
        first.arrival = ((first.arrival - time) * length) / (length - time);
      }
      const isClosed = error <= precision * length;
      if (isClosed || sweeps === MOST_SWEEPS) return { isClosed, sweeps };
    }
  }

  /** Improves each `price` and `knockOn` from the slopes. It mirrors one sweep of `settle`, going forwards. */
  reprice(): void {
    const { turns, length, arrivesAtEnd } = this;
    // Time put in at any point lengthens the one cover of each product that spans it. Only differences matter.
    let price = 0;
    for (const turn of turns) {
      if (!turn.isOnlyRun) {
        const { busy } = turn.item;
        const handedOver = price - turn.previous.slope - turn.previous.knockOn + turn.slope;
        turn.knockOn = busy * (arrivesAtEnd ? price : handedOver / (1 - busy));
        price = handedOver + turn.knockOn;
      }
      turn.price = price;
    }
    // The price must end where it began.
    const driftRate = price / length;
    for (const turn of turns) {
      turn.price -= driftRate * turn.start;
      turn.knockOn -= driftRate * turn.start * turn.item.busy;
    }
  }
}
