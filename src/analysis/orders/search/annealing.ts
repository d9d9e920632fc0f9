// One cooling of a schedule. A shortage starts as a cost, and grows until it outweighs all others.
import { Effort } from '../../../model/sequence/effort';
import { clamp, sumOf } from '../../../products/lists';
import { Moves } from './moves';
import type { Problem } from './problem';
import type { Penalties, Run } from './run';
import { Schedule } from './schedule';

/** In setups: for a run that a line would not make, or for a day's demand of the mean product that comes a day late. */
type Weights = Omit<Penalties, 'setup' | 'urgency'>;
/** Each level outweighs all that the next can come to. */
const FULL: Weights = { later: 1e2, underSafety: 1e5, unrunnable: 1e8, outOfStock: 1e11 };
/** At an urgency of 1. The search passes through plans that are a little late, so the levels stand closer. */
export const LENIENT: Weights = { later: 1, underSafety: 1, unrunnable: 20, outOfStock: 2 };
/** For a plan in which stock runs out, which a tiny run or a dip in another product's stock may prevent. */
export const OUT_FIRST: Weights = { later: 1, underSafety: 0.1, unrunnable: 0, outOfStock: 2 };

export interface Cooling {
  readonly work: number;
  /** In setups, at the first stage. */
  readonly heat: number;
  readonly weights: Weights;
  /** Every product's at the first stage. */
  readonly urgency: number;
  /**
   * To find a plan with no shortage, a product's urgency rises while it is late and falls while it is not. To make
   * the best of a shortage, all rise together, as their shortage costs must then decide.
   */
  readonly adapts: boolean;
}

/** The heat falls by so much, and then the last share of the work polishes, cold and at full weights. */
const [COOLED, POLISH, COLD] = [12, 0.12, 0.002];
/** In each stage. From this share of the stages on, no urgency falls. */
const [RISE, FALL, SETTLING] = [1.17, 1.1, 0.75];
const [LEAST_URGENCY, MOST_URGENCY, RAMP] = [1e-3, 1e4, 300];
const [WORK_PER_STAGE_AND_RUN, MOST_STAGES] = [500, 150];
/** The share of the changes that are tried among the late runs and those before them, and the work of trying one. */
const [FOCUS, TRYING] = [0.5, 8];

export interface Found {
  /** In their order on each machine. */
  readonly runs: Run[];
  /** At full weights. */
  readonly cost: number;
}

export const isShort = ({ lot, isLate }: Run): boolean => lot.counts && isLate;

export class Annealer {
  /** The cost of a typical setup, and of a shortage of weight 1. */
  readonly setupCost: number;
  private readonly shortageCost: number;

  /** `plain` is any plan in lots of about the best size. */
  constructor(
    private readonly problem: Problem,
    plain: readonly Run[],
    private readonly effort: Effort,
  ) {
    const lots = plain.flatMap(({ lot, isReleased }) => (isReleased ? [] : lot));
    // An ideal lot costs as much to hold as its setup and the machine's time for that are worth.
    const holding = sumOf(lots, ({ route, good }) => (route.holdingCost * good * route.cover) / 2);
    const weighed = sumOf(lots, ({ route, good }) => good * route.product.shortageCost);
    this.setupCost = (holding + sumOf(lots, ({ route }) => route.setupCost)) / 2 / lots.length || 1;
    this.shortageCost = this.setupCost / (weighed / problem.horizon / problem.products.length || 1);
  }

  /** Times the runs, which keep those times until they are next put in a schedule. */
  scheduleOf(runs: readonly Run[], weights = FULL, urgency = 1): Schedule {
    const urgencies = new Float64Array(this.problem.products.length).fill(urgency);
    return new Schedule(this.problem, runs, this.penalties(weights, urgencies), this.effort);
  }

  /** The best plan that it passes through. */
  cool(from: readonly Run[], { work, heat, weights, urgency, adapts }: Cooling): Found {
    const schedule = this.scheduleOf(from);
    let best: Found = { runs: schedule.runs, cost: schedule.cost };
    const [urgencies, even] = [urgency, 1].map((value) =>
      new Float64Array(this.problem.products.length).fill(value),
    );
    const cursors = [[...schedule.edges], [...schedule.edges]];
    const stages = clamp(Math.round(work / from.length / WORK_PER_STAGE_AND_RUN), 8, MOST_STAGES);
    const warm = Math.floor(stages * (1 - POLISH));
    // Few stages take larger steps.
    const pace = Math.sqrt(MOST_STAGES / stages);
    for (let stage = 0; stage < stages; stage++) {
      const progress = stage / warm;
      schedule.penalize(progress < 1 ? this.penalties(weights, urgencies) : this.penalties(FULL, even));
      const temperature = this.setupCost * (progress < 1 ? heat / COOLED ** progress : COLD);
      this.sweep(schedule, cursors, temperature, work / stages);
      const { runs } = schedule;
      const late = new Set(runs.filter(({ isLate }) => isLate).map(({ route }) => route.product.index));
      const settles = progress >= SETTLING;
      const ifLate = RISE ** (settles ? 3 * pace : pace);
      const ifNot = settles ? RISE ** pace : FALL ** -pace;
      urgencies.forEach((value, product) => {
        const factor = !adapts ? RAMP ** (1 / warm) : late.has(product) ? ifLate : ifNot;
        urgencies[product] = clamp(value * factor, Math.min(urgency, LEAST_URGENCY), MOST_URGENCY);
      });
      schedule.penalize(this.penalties(FULL, even));
      const { cost } = schedule;
      if (cost < best.cost) best = { runs, cost };
    }
    return best;
  }

  /** Tries changes run after run. Each machine's first cursor goes round all, and its second as far as the last late one. */
  private sweep(schedule: Schedule, cursors: Run[][], temperature: number, work: number): void {
    const { effort } = this;
    const moves = new Moves(schedule, effort);
    const { runs, edges } = schedule;
    const lastLate = edges.map(() => 0);
    for (const run of runs) if (isShort(run)) lastLate[run.route.machine.index] = run.finish;
    // A machine is drawn as often as it has runs.
    const drawn = [runs, runs.filter(({ start, route }) => start < lastLate[route.machine.index])].map(
      (some) => some.map(({ route }) => route.machine.index),
    );
    effort.spend(work, () => {
      const turn = drawn[1].length > 0 && effort.chance(FOCUS) ? 1 : 0;
      const machine = edges.length > 1 ? drawn[turn][effort.below(drawn[turn].length)] : 0;
      let run = cursors[turn][machine].next;
      while (!run.isPlaced) run = run.next;
      if (run.isEdge || (turn === 1 && run.start > lastLate[machine])) run = edges[machine].next;
      cursors[turn][machine] = run;
      effort.spent += TRYING;
      if (run.isEdge || run.isReleased) return;
      if (moves.change(run)) schedule.settle(effort.tolerance(temperature));
      else schedule.undo();
    });
  }

  private penalties(weights: Weights, urgency: Float64Array): Penalties {
    const { shortageCost, setupCost } = this;
    return {
      later: shortageCost * weights.later,
      underSafety: shortageCost * weights.underSafety,
      unrunnable: setupCost * weights.unrunnable,
      outOfStock: shortageCost * weights.outOfStock,
      setup: setupCost,
      urgency,
    };
  }
}
