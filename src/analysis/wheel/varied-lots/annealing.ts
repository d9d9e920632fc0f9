// Anneals the sequence of runs. Each step shakes the sequence, times it, and tidies it.
import { Effort } from '../../../model/sequence/effort';
import type { Search } from '../contest';
import { hasFamilies, type Problem } from '../problem';
import { better, type Schedule } from '../schedule';
import { shaken } from './sequence';
import { tidiedRuns } from './tidying';
import { Timing } from './timing';
import { RingRun } from './ring-run';
import { shakenByVisits } from './visit-moves';

/** The first temperature, as a share of one product's mean cost. A change of visits moves cost by more. */
const [HEAT, FAMILY_HEAT] = [0.005, 0.05];
/** Gains below these shares of the cost are not pursued. */
const SEARCHING = 2e-4;
const FINISHING = 1e-6;

export class VariedLotSearch implements Search {
  best: Schedule | undefined;
  private leader: Timing;
  private finished?: Timing;

  constructor(
    private readonly problem: Problem,
    private readonly effort: Effort,
    runs: readonly RingRun[],
    length: number,
  ) {
    this.leader = this.tidy(this.timed(runs, length).optimise(SEARCHING), 3);
  }

  get merit(): number {
    return this.leader.merit;
  }

  /** A wheel that has not been finished is taken at its merit, where it has no limits to break. */
  get score(): number {
    return (
      this.best?.score ?? (this.problem.products.some(({ isLimited }) => isLimited) ? Infinity : this.merit)
    );
  }

  improve(work: number): void {
    const { problem, effort } = this;
    const heat = ((hasFamilies(problem) ? FAMILY_HEAT : HEAT) * problem.bound.cost) / problem.products.length;
    let current = this.leader;
    effort.spend(work, (left) => {
      const bar = current.merit + effort.tolerance(heat * left);
      const runs = hasFamilies(problem) ? shakenByVisits(current.ring, effort) : shaken(current.ring, effort);
      const rough = this.timed(runs, current.ring.length).optimise(SEARCHING, bar);
      const trial = this.tidy(rough, 1, bar);
      if (trial.merit < bar) current = trial;
      if (trial.merit < this.leader.merit) this.leader = trial;
    });
    if (this.finished === this.leader) return;
    this.finished = this.leader;
    const { runs, length } = this.leader.ring;
    const copies = runs.map((run) => run.copy());
    this.best = better(this.best, this.timed(copies, length).finish(FINISHING));
  }

  private timed(runs: readonly RingRun[], length: number): Timing {
    return new Timing(this.problem, this.effort, runs, length);
  }

  /** Tidies until that has failed so many times, or will not reach the bar. Each failure halves the runs that move. */
  private tidy(timing: Timing, mostFailures: number, bar = Infinity): Timing {
    let best = timing;
    for (let failures = 0; failures < mostFailures && best.merit < Infinity;) {
      const runs = tidiedRuns(best.ring, 1 / 2 ** failures, this.problem.bound.rent, this.effort);
      if (!runs) break;
      const trial = this.timed(runs, best.ring.length).optimise(SEARCHING, Math.min(bar, best.merit));
      const gain = Math.max(0, best.merit - trial.merit);
      if (gain > 0) best = trial;
      if (best.merit - 2 * gain > bar) break;
      if (!(gain > SEARCHING * best.merit)) failures++;
    }
    return best;
  }
}
