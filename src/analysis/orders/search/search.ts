// Annealing from the best of some first plans. A shortage starts as a cost, and grows until it outweighs all others.
// Work is counted, not timed, so a table always gives the same orders.
import { Effort } from '../../../model/sequence/effort';
import { clamp, sumOf } from '../../../products/lists';
import type { Run, Penalties } from './run';
import { Moves } from './moves';
import { firstPlan, PLAIN, type NettingStyle } from './netting';
import type { Problem } from './problem';
import { Schedule } from './schedule';

const WORK_PER_LOT = 80_000;
const WORK_PER_ROUND = 11_000_000;
/** While a shortage is left, more rounds follow within these. */
const [MOST_WORK, MOST_ROUNDS] = [26_000_000, 5];
/** With this many lots, each unit of work takes twice as long, as they no longer fit the processor's cache. */
const MANY_LOTS = 10_000;
/** The work of netting one lot of a first plan, and of trying one change. */
const [NETTING, TRYING] = [130, 8];

/** In setups, for a day's demand of the mean product that comes a day late. */
const FULL_WEIGHTS: Penalties = { later: 1e2, low: 1e6, out: 1e9 };
/** The search may pass through plans that are a little late. It starts with a weight in this range. */
const [LENIENT, STRICT] = [1, 100];

/** Each pair runs from the first stage to the last. */
interface Cooling {
  /** In setups. */
  readonly heat: readonly [number, number];
  /** Of a shortage, as in `FULL_WEIGHTS`. */
  readonly weight: readonly [number, number];
}

const FULL_HEAT = 0.12;
const POLISH: Cooling = { heat: [0.01, 0.0005], weight: [1e3, FULL_WEIGHTS.out] };
/** The share of the changes that are tried among the late runs and those before them. */
const FOCUS = 0.5;

/** The values to try for each part of a first plan's style, in order. */
const LADDERS: Record<keyof NettingStyle, readonly number[]> = {
  visits: [0, 1, 1.5, 2.2, 3.5],
  scale: [0.4, 0.55, 0.75, 1, 1.3, 1.7, 2.5, 4],
  haste: [0, 0.1, 0.2, 0.4, 0.8, 1.6],
};

class Search {
  readonly effort = new Effort(Infinity);
  best: { runs: Run[]; cost: number; isShort: boolean };
  /** The cost of a typical setup, and of a shortage of weight 1. */
  private readonly setupCost: number;
  private readonly shortageCost: number;

  constructor(
    private readonly problem: Problem,
    plain: Run[],
  ) {
    // An ideal lot costs as much to hold as its setup and the machine's time for that are worth.
    const holding = sumOf(plain, ({ route, good }) => (route.holdingCost * good * route.cover) / 2);
    const dailyDemand = sumOf(plain, ({ good }) => good) / problem.horizon / problem.routes.length;
    this.setupCost = (holding + sumOf(plain, ({ route }) => route.setupCost)) / 2 / plain.length;
    this.shortageCost = this.setupCost / dailyDemand;
    this.best = { runs: plain, cost: Infinity, isShort: true };
  }

  scheduleOf(runs: readonly Run[], weight: number): Schedule {
    return new Schedule(this.problem, runs, this.penaltiesAt(weight), this.effort);
  }

  /** Moves one part of the style at a time along its ladder, for as long as that does no harm. */
  firstRuns(weight: number): Run[] {
    const { problem, effort } = this;
    const costOf = (runs: readonly Run[]): number => {
      const schedule = this.scheduleOf(runs, weight);
      const { cost } = schedule;
      this.keepIfBest(schedule);
      return cost;
    };
    let chosen = { style: PLAIN, runs: this.best.runs, cost: costOf(this.best.runs) };
    const tried = new Set([JSON.stringify(PLAIN)]);
    const climb = (part: keyof NettingStyle, way: number): void => {
      const value = LADDERS[part][LADDERS[part].indexOf(chosen.style[part]) + way];
      const style = { ...chosen.style, [part]: value };
      if (value === undefined || tried.has(JSON.stringify(style)) || effort.spent > WORK_PER_ROUND) return;
      tried.add(JSON.stringify(style));
      const runs = firstPlan(problem, style);
      effort.spent += NETTING * runs.length;
      const cost = costOf(runs);
      if (cost > chosen.cost) return;
      chosen = { style, runs, cost };
      climb(part, way);
    };
    const parts = (Object.keys(LADDERS) as (keyof NettingStyle)[]).filter(
      (part) => part !== 'visits' || problem.hasChangeovers,
    );
    for (const part of [...parts, ...parts]) for (const way of [1, -1]) climb(part, way);
    return chosen.runs;
  }

  /** Returns whether it ends with a shortage. */
  anneal(from: readonly Run[], { heat, weight }: Cooling, work: number): boolean {
    const schedule = this.scheduleOf(from, weight[0]);
    const stages = clamp(Math.round(work / from.length / 200), 3, 30);
    const cursors = [schedule.edge, schedule.edge];
    for (let stage = 0; stage < stages; stage++) {
      const now = ([first, last]: readonly number[]): number =>
        first * (last / first) ** (stage / (stages - 1));
      schedule.penalize(this.penaltiesAt(now(weight)));
      this.sweep(schedule, cursors, this.setupCost * now(heat), work / stages);
      this.keepIfBest(schedule);
    }
    return schedule.lateRuns.some(({ isListed }) => isListed);
  }

  /** Tries changes run after run. The first cursor goes round them all, and the second as far as the last that is late. */
  private sweep(schedule: Schedule, cursors: Run[], temperature: number, work: number): void {
    const { effort } = this;
    const { edge } = schedule;
    const moves = new Moves(schedule, effort);
    const lastLate = schedule.lateRuns.filter(({ isListed }) => isListed).at(-1)?.finish ?? 0;
    effort.spend(work, () => {
      const turn = lastLate > 0 && effort.random() < FOCUS ? 1 : 0;
      let run = cursors[turn].next;
      while (!run.isPlaced && run !== edge) run = run.next;
      if (run === edge || (turn === 1 && run.start > lastLate)) run = edge.next;
      cursors[turn] = run;
      effort.spent += TRYING;
      if (moves.change(run)) schedule.settle(effort.tolerance(temperature));
      else schedule.undo();
    });
  }

  private keepIfBest(schedule: Schedule): void {
    schedule.penalize(this.penaltiesAt(Infinity));
    const { runs, lateRuns } = schedule;
    const cost = sumOf(runs, (run) => run.cost);
    this.effort.spent += 2 * runs.length;
    if (cost < this.best.cost) this.best = { runs, cost, isShort: lateRuns.some(({ isListed }) => isListed) };
  }

  private penaltiesAt(weight: number): Penalties {
    const at = (full: number): number => this.shortageCost * Math.min(weight, full);
    return { later: at(FULL_WEIGHTS.later), low: at(FULL_WEIGHTS.low), out: at(FULL_WEIGHTS.out) };
  }
}

/** The runs in their order on the machine, with their times. */
export function bestSchedule(problem: Problem): Run[] {
  const plain = firstPlan(problem, PLAIN);
  if (plain.length === 0) return [];
  const search = new Search(problem, plain);
  const slowness = 1 + plain.length / MANY_LOTS;
  const work = Math.min(WORK_PER_ROUND / slowness, WORK_PER_LOT * plain.length);
  // With little work for each lot, heat or lateness would undo more than there is time to put right.
  const thoroughness = work / plain.length / WORK_PER_LOT;
  const heat = FULL_HEAT * thoroughness;
  const firstWeight = Math.min(STRICT, LENIENT / thoroughness ** 2);
  const first = search.firstRuns(firstWeight);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const weight = Math.min(STRICT, firstWeight * 5 ** round);
    const endedShort = search.anneal(
      round === 0 ? first : search.best.runs,
      { heat: [heat, heat / 12], weight: [weight, POLISH.weight[0]] },
      0.8 * work,
    );
    search.anneal(search.best.runs, POLISH, 0.2 * work);
    // A first plan that is on time may be far from the cheapest, so a lenient round that failed is tried again.
    const isDone = !search.best.isShort && (round > 0 || !endedShort);
    if (isDone || search.effort.spent + work > MOST_WORK / slowness) break;
  }
  return search.scheduleOf(search.best.runs, Infinity).runs;
}
