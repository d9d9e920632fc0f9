// The best of some first plans is annealed once. Only a hard plant then gets more, and longer, coolings.
// Work is counted, not timed, so a table always gives the same orders.
import { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { Annealer, isShort, LENIENT, OUT_FIRST, type Found } from './annealing';
import { netted, PLAIN, planOf, type Dated, type Style } from './first-plans';
import type { PricedRoute, Problem, SearchedMachine } from './problem';
import { inRounds, roundOf, usualRound } from './rounds';
import type { Run } from './run';

/** The first cooling's work for each run and at most, and that of all the others together. */
const EASY_WORK = { each: 60_000, most: 5_000_000 };
const FIRST_WORK = { each: 240_000, most: 10_000_000 };
const HARD_WORK = { each: 800_000, most: 60_000_000 };
/** With less work for each run, heat or lateness would undo more than there is time to put right. */
const [WARM_WORK, HOT_WORK] = [60_000, 180_000];
/** With this many runs, each unit of work takes twice as long, as they no longer fit the processor's cache. */
const MANY_RUNS = 10_000;
/** The work of netting one run of a first plan. */
const NETTING = 130;
/** In setups, with all the work that a run can use. A plan that is to be kept is only warmed. */
const HEAT = { first: 0.09, busy: 0.12, hard: 0.35, kept: 0.04 };
/** At the start of a cooling, by the share that it has of the work that it can use. */
const urgencyFor = (thoroughness: number): number => Math.min(100, 0.1 / thoroughness ** 2);
/** With this share of its hours taken, a machine leaves a run few places to go. More work helps up to so many runs. */
const [CROWDED, FEW_RUNS] = [0.85, 200];
/** With no changeovers to speak of, it gets so many short coolings, each of this share of the first. */
const [BUSY_COOLINGS, BUSY_SHARE] = [3, 0.65];
/** The search gives up once so many coolings in a row have failed to cut a shortage by this share. */
const [MOST_MISSES, PROGRESS] = [2, 0.02];

/** The values to try for each part of a first plan's style, in order. */
const LADDERS: Record<keyof Style, readonly number[]> = {
  visits: [0, 1, 1.5, 2.2, 3.5],
  scale: [0.4, 0.55, 0.75, 1, 1.3, 1.7, 2.5, 4],
  haste: [0, 0.1, 0.2, 0.4, 0.8, 1.6],
};
/** For a round: how much its order heeds the dates, and the factors by which its length is tuned. */
const [HEEDS, TUNINGS, MOST_TUNED] = [[0, 0.05], [1.25, 0.8, 1.08, 0.93], 5];

/** Whether a late run could be less so, were it its machine's first. */
function isAvoidable(run: Run): boolean {
  const { machine, setups } = run.route;
  const soonest = machine.free + setups[machine.families];
  return isShort(run) && soonest <= (run.isOut ? run.lot.lastChance : run.lot.deadline);
}

export class Search {
  private readonly effort = new Effort(Infinity);
  private readonly annealer: Annealer;
  private readonly slowness: number;
  private readonly work: number;
  private readonly urgency: number;
  private best: Found;

  /** It makes the first plans, and cools the best once. */
  constructor(private readonly problem: Problem) {
    const usual = problem.machines
      .map(({ routes }) => routes.filter((route) => route === route.product.routes[0]))
      .filter(({ length }) => length > 0);
    const netting = usual.flatMap((routes) => netted(problem, routes, PLAIN));
    const plain = planOf(problem, netting);
    this.annealer = new Annealer(problem, plain, this.effort);
    this.slowness = 1 + plain.length / MANY_RUNS;
    const isEasy = problem.machines.every(({ families, isBusy }) => families === 1 && !isBusy);
    const { each, most } = isEasy ? EASY_WORK : FIRST_WORK;
    this.work = Math.min((most * Math.sqrt(usual.length)) / this.slowness, each * plain.length);
    const thoroughness = Math.min(1, this.work / plain.length / WARM_WORK);
    this.urgency = urgencyFor(thoroughness);
    this.best = { runs: plain, cost: 0 };
    if (plain.every(({ isReleased }) => isReleased)) return;
    const first = usual.flatMap((routes) => this.firstPlan(routes, this.work / usual.length));
    const heat = (problem.keptUntil > 0 ? HEAT.kept : HEAT.first) * thoroughness;
    const cooling = { work: this.work, heat, weights: LENIENT, urgency: this.urgency, adapts: true };
    this.best = this.annealer.cool(planOf(problem, first), cooling);
  }

  /** The best so far, in their order on each machine and with their times. */
  get runs(): Run[] {
    return this.annealer.scheduleOf(this.best.runs).runs;
  }

  /** Goes on where a shortage may yet be avoided, and where a machine is so full that a good plan is hard to find. */
  persist(): void {
    const { effort, problem } = this;
    const count = this.best.runs.length;
    const end = effort.spent + Math.min(HARD_WORK.most / this.slowness, HARD_WORK.each * count);
    const heat = problem.keptUntil > 0 ? HEAT.first : HEAT.hard;
    // A cooling that seeks a plan with no shortage takes turns with one that makes the best of it.
    let [work, adapts] = [2 * this.work, true];
    for (let misses = 0; misses < MOST_MISSES && this.runs.some(isAvoidable); adapts = !adapts) {
      if (effort.spent + work / 2 > end) return;
      const { cost } = this.best;
      this.coolAgain(Math.min(work, end - effort.spent), heat, adapts);
      misses = this.best.cost < cost - PROGRESS * Math.abs(cost) ? 0 : misses + 1;
      if (misses === 0) work *= 2;
    }
    if (problem.keptUntil > 0 || count > FEW_RUNS || this.runs.some(isShort)) return;
    const crowded = problem.machines.filter((machine) => this.shareTaken(machine) > CROWDED);
    if (crowded.some(({ table }) => table.changeoversAfter || problem.machines.length > 1))
      this.coolAgain(end - effort.spent, heat, true);
    else if (crowded.some(({ isBusy }) => isBusy))
      for (let turn = 0; turn < BUSY_COOLINGS; turn++)
        this.coolAgain(BUSY_SHARE * this.work, HEAT.busy, true);
  }

  private coolAgain(work: number, heat: number, adapts: boolean): void {
    const { annealer, runs } = this;
    const weights = runs.some((run) => run.lot.counts && run.isOut) ? OUT_FIRST : LENIENT;
    const thoroughness = Math.min(1, work / runs.length / (heat === HEAT.hard ? HOT_WORK : WARM_WORK));
    // A shortage that stays is cooled from where it costs about a setup for each late run.
    const shortage = annealer.scheduleOf(runs, weights).cost - annealer.scheduleOf(runs, weights, 0).cost;
    const urgency = adapts
      ? urgencyFor(thoroughness)
      : (annealer.setupCost * runs.filter(isShort).length) / shortage / thoroughness;
    const found = annealer.cool(runs, { work, heat: heat * thoroughness, weights, urgency, adapts });
    if (found.cost < this.best.cost) this.best = found;
  }

  /** Of a machine's hours up to its last run that counts. */
  private shareTaken(machine: SearchedMachine): number {
    const own = this.runs.filter(({ route, lot }) => route.machine === machine && lot.counts);
    return sumOf(own, ({ setup, hours }) => setup + hours) / (own.at(-1)?.finish ?? 1);
  }

  /** The best first plan for the products that one machine usually makes, within some work. */
  private firstPlan(routes: readonly PricedRoute[], work: number): Dated[] {
    const { problem, effort, annealer } = this;
    const priced = (dated: Dated[]): { dated: Dated[]; cost: number } => {
      effort.spent += NETTING * dated.length;
      return { dated, cost: annealer.scheduleOf(planOf(problem, dated), LENIENT, 3 * this.urgency).cost };
    };
    const hasChangeovers = routes[0].machine.families > 1;
    let end = effort.spent + work;
    // One part of the style at a time moves along its ladder, for as long as that does no harm.
    let [style, best] = [PLAIN, priced(netted(problem, routes, PLAIN))];
    const tried = new Set([JSON.stringify(PLAIN)]);
    const climb = (part: keyof Style, way: number): void => {
      const other = { ...style, [part]: LADDERS[part][LADDERS[part].indexOf(style[part]) + way] };
      if (other[part] === undefined || tried.has(JSON.stringify(other)) || effort.spent > end) return;
      tried.add(JSON.stringify(other));
      const plan = priced(netted(problem, routes, other));
      if (plan.cost > best.cost) return;
      [style, best] = [other, plan];
      climb(part, way);
    };
    const parts = (Object.keys(LADDERS) as (keyof Style)[]).filter(
      (part) => part !== 'visits' || hasChangeovers,
    );
    for (const part of [...parts, ...parts]) for (const way of [1, -1]) climb(part, way);

    for (const heed of hasChangeovers ? HEEDS : []) {
      const round = roundOf(routes, heed, effort);
      end = effort.spent + work / 2;
      for (const skips of [false, true]) {
        let days = usualRound(problem, round);
        let tuned = priced(inRounds(problem, round, days, skips));
        for (const factor of TUNINGS)
          for (let step = 0; step < MOST_TUNED && effort.spent < end; step++) {
            const plan = priced(inRounds(problem, round, days * factor, skips));
            if (plan.cost >= tuned.cost) break;
            [days, tuned] = [days * factor, plan];
          }
        if (tuned.cost < best.cost) best = tuned;
      }
    }
    return best.dated;
  }
}
