// The machine's runs in a fixed sequence, round a wheel. Given the idle times, everything else follows.
import type { RingRun } from './ring-run';

const MOST_SWEEPS = 200;

export class Ring {
  /** Each product's first run. */
  readonly firsts: RingRun[] = [];

  constructor(
    readonly runs: readonly RingRun[],
    public length: number,
    /** With a retailer, a lot arrives when its run ends. With none, it is used from the start of uptime. */
    private readonly arrivesAtEnd: boolean,
  ) {
    const firstOf: (RingRun | undefined)[] = [];
    let before = runs[runs.length - 1];
    for (const run of runs) {
      run.changeover = run.product.changeovers[before.product.family];
      before = run;
      run.arrival = run.start + (arrivesAtEnd ? run.duration : run.setupTime);
      firstOf[run.product.index] ??= run;
      const first = firstOf[run.product.index]!;
      if (first === run) {
        this.firsts.push(run);
        continue;
      }
      run.previous = first.previous;
      run.previous.next = run;
      run.previous.isLast = false;
      run.next = first;
      first.previous = run;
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
    const { runs, firsts, length, arrivesAtEnd } = this;
    for (let sweeps = 1; ; sweeps++) {
      let time = length;
      for (let k = runs.length - 1; k >= 0; k--) {
        const run = runs[k];
        const { busy } = run.product;
        const end = time - run.idle;
        const left = run.next.arrival + (run.isLast ? length : 0) - end;
        const cover = run.isOnlyRun ? length : arrivesAtEnd ? left : left / (1 - busy);
        run.cover = cover;
        run.arrival = arrivesAtEnd ? end : end - busy * cover;
        run.start = end - busy * cover - run.setupTime;
        time = run.start;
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
    const { runs, length, arrivesAtEnd } = this;
    // Time put in at any point lengthens the one cover of each product that spans it. Only differences matter.
    let price = 0;
    for (const run of runs) {
      if (!run.isOnlyRun) {
        const { busy } = run.product;
        const handedOver = price - run.previous.slope - run.previous.knockOn + run.slope;
        run.knockOn = busy * (arrivesAtEnd ? price : handedOver / (1 - busy));
        price = handedOver + run.knockOn;
      }
      run.price = price;
    }
    // The price must end where it began.
    const driftRate = price / length;
    for (const run of runs) {
      run.price -= driftRate * run.start;
      run.knockOn -= driftRate * run.start * run.product.busy;
    }
  }
}
