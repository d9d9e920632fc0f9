// The changes that the search tries. Each cuts a product's supply into other lots, or runs lots elsewhere, or both.
import type { Effort } from '../../../model/sequence/effort';
import { clamp } from '../../../products/lists';
import { levelWith, mostStepsAt } from '../route';
import { Run } from './run';
import { dueDay } from './netting';
import { stepsUntil, type PricedRoute } from './problem';
import type { Schedule } from './schedule';

/** The most lots of one product that a change cuts anew. */
const MOST_RECUT = 4;
/** Of all changes. The rest cut a few lots anew. */
const SHARE = { resize: 0.15, shift: 0.27, group: 0.08 };
/** Of the changes to a group. The rest shift all of it. */
const GROUP_SHARE = { drop: 0.15, postpone: 0.35 };
/** The chances of the choices within a change. */
const CHANCE = {
  even: 0.5,
  fit: 0.6,
  resizeToFit: 0.25,
  cheapestShift: 0.7,
  cheapestCut: 0.8,
  visit: 0.8,
  visitGoesOn: 0.9,
};

export class Moves {
  constructor(
    private readonly schedule: Schedule,
    private readonly effort: Effort,
  ) {}

  /** Makes some change around a lot. False means that it broke a limit, and must be undone. */
  change(run: Run): boolean {
    const choice = this.effort.random();
    if (choice < SHARE.resize) return this.resize(run);
    if (choice < SHARE.resize + SHARE.shift)
      return this.shift(run, this.placeNear(run), this.chance(CHANCE.fit));
    if (choice < SHARE.resize + SHARE.shift + SHARE.group) return this.changeGroup(this.groupFrom(run));
    return this.recut(run);
  }

  private chance(share: number): boolean {
    return this.effort.random() < share;
  }

  /** A whole number from 1 to `most`, small ones more often, with either sign. */
  private leap(most: number): number {
    return Math.floor((most + 1) ** this.effort.random()) * (this.chance(CHANCE.even) ? 1 : -1);
  }

  /** Replaces a product's lots from `first` to `last` by lots that end at `cuts`, each placed after one of `places`. */
  private replace(first: Run, last: Run, cuts: readonly number[], places: readonly Run[]): boolean {
    const { schedule } = this;
    const { route } = first;
    const { needed, goodPerStep } = route;
    let earlier = last;
    let from = first.from;
    for (let i = 0; i < cuts.length; i++) {
      const steps = cuts[i] - from;
      if (
        from >= needed ||
        steps < route.fewestSteps ||
        steps > mostStepsAt(route, levelWith(route.product, from * goodPerStep))
      )
        return false;
      const run = new Run(schedule.problem, route, from, cuts[i]);
      schedule.place(run, i > 0 && places[i] === places[i - 1] ? earlier : places[i], earlier);
      earlier = run;
      from = cuts[i];
    }
    for (let run = first; ; run = run.later!) {
      schedule.remove(run);
      if (run === last) return from >= needed || earlier.later !== undefined;
    }
  }

  /** The nearest step to `wanted` at which some lots before it and some after can all keep their limits. */
  private cutNear(route: PricedRoute, wanted: number, from: number, to: number, after = 1): number {
    const { fewestSteps, mostSteps } = route;
    const low = Math.max(from + fewestSteps, to - after * mostSteps);
    return clamp(Math.round(wanted), low, Math.min(from + mostSteps, to - after * fewestSteps));
  }

  /** Moves the cut between a lot and the one before it. A product's last lot keeps its size. */
  private recutPair(run: Run, wanted: number, after: Run): boolean {
    const earlier = run.earlier!;
    const to = run.later ? run.to : Math.max(run.route.needed, wanted + run.to - run.from);
    return this.replace(
      earlier,
      run,
      [this.cutNear(run.route, wanted, earlier.from, to), to],
      [earlier, after],
    );
  }

  /** The steps that must be supplied before a lot, if it is to run just in time at a place. */
  private stepsBefore(route: PricedRoute, hours: number, after: Run): number {
    const { edge, problem } = this.schedule;
    const earliest = (after === edge ? 0 : after.finish) + route.setupHours;
    const latest = after.next === edge ? earliest + hours : after.next.start - hours;
    const start = earliest + (latest - earliest) * clamp(3 * this.effort.random() - 1, 0, 1);
    const { clock } = problem;
    return stepsUntil(
      route,
      route.recipe.duringRun > 0 ? clock.dayPassing(start) : clock.dayReaching(start + hours),
    );
  }

  private resize(run: Run): boolean {
    const { route, earlier, later, from, to } = run;
    if (!later && (!earlier || this.chance(CHANCE.even)))
      return this.replace(run, run, [Math.max(route.needed, to + this.leap((to - from) / 2))], [run]);
    const second = earlier && (!later || this.chance(CHANCE.even)) ? run : later!;
    const { clock } = this.schedule.problem;
    const wanted = this.chance(CHANCE.resizeToFit)
      ? stepsUntil(route, clock.dayPassing(second.start + second.setup))
      : second.from + this.leap((second.to - second.earlier!.from) / 2);
    return wanted !== second.from && this.recutPair(second, wanted, second);
  }

  /** The lot some places on or back, or the end where there are fewer. */
  private along(run: Run, places: number): Run {
    const { edge } = this.schedule;
    let found = run;
    for (let i = 0; i < places && found.next !== edge; i++) found = found.next;
    for (let i = 0; i > places && found !== edge; i--) found = found.previous;
    this.effort.spent += Math.abs(places) / 4;
    return found;
  }

  /** The place within some lots of another at which a lot adds least to the changeovers. */
  private cheapestNear(run: Run, last: Run, place: Run): Run {
    const { schedule } = this;
    const reach = this.leap(2 * schedule.problem.routes.length);
    let [best, least] = [place, Infinity];
    let after = place;
    for (let i = 0; i <= Math.abs(reach); i++) {
      const { next } = after;
      const added =
        schedule.setupBetween(after, run) +
        schedule.setupBetween(last, next) -
        schedule.setupBetween(after, next);
      if (added < least - 1e-9 && after.route !== run.route && next.route !== run.route)
        [best, least] = [after, added];
      if ((reach > 0 ? next : after) === schedule.edge) break;
      after = reach > 0 ? next : after.previous;
    }
    this.effort.spent += Math.abs(reach);
    return best;
  }

  private placeNear(run: Run, last = run): Run {
    const { routes, hasChangeovers } = this.schedule.problem;
    const places = this.leap(routes.length + 2);
    const place = places > 0 ? this.along(last, places) : this.along(run, places - 1);
    return hasChangeovers && this.chance(CHANCE.cheapestShift) ? this.cheapestNear(run, last, place) : place;
  }

  /** Runs a lot elsewhere. If it is to `fit`, the lot before it lasts just until then. */
  private shift(run: Run, after: Run, fits: boolean): boolean {
    if (!fits || !run.earlier) return this.replace(run, run, [run.to], [after]);
    return this.recutPair(run, this.stepsBefore(run.route, run.hours, after), after);
  }

  /** Some neighbours of different products: a family's whole visit, where changeovers matter. */
  private groupFrom(run: Run): Run[] {
    const { edge, problem } = this.schedule;
    const { family } = run.route;
    const isVisit = problem.hasChangeovers && this.chance(CHANCE.visit);
    let first = run;
    while (
      isVisit &&
      first.previous !== edge &&
      first.previous.route.family === family &&
      this.chance(CHANCE.visitGoesOn)
    )
      first = first.previous;
    const group = [first];
    const size = 2 + this.effort.below(2);
    for (let next = first.next; next !== edge; next = next.next) {
      if (isVisit ? next.route.family !== family : group.length === size) break;
      if (group.some(({ route }) => route === next.route)) break;
      group.push(next);
    }
    return group;
  }

  /** Runs the end of a lot later, if some of it is not needed until then. */
  private postpone(run: Run, after: Run): boolean {
    const { route, from, to, hours } = run;
    const cut = this.stepsBefore(route, hours / 2, after);
    if (cut <= from) return this.shift(run, after, false);
    return cut >= to || this.replace(run, run, [this.cutNear(route, cut, from, to), to], [run, after]);
  }

  /** Drops a group by adding each lot to the one before it, or runs all of it elsewhere, or the end of each lot. */
  private changeGroup(group: readonly Run[]): boolean {
    const choice = this.effort.random();
    if (choice < GROUP_SHARE.drop)
      return group.every((run) => run.earlier && this.replace(run.earlier, run, [run.to], [run.earlier]));
    const place = this.placeNear(group[0], group[group.length - 1]);
    const { next } = place;
    if (group.some(({ route }) => route === place.route || route === next.route)) return false;
    const splits = choice < GROUP_SHARE.drop + GROUP_SHARE.postpone && place.start > group[0].start;
    const fits = this.chance(CHANCE.fit);
    return group.every((run) =>
      splits ? this.postpone(run, next.previous) : this.shift(run, next.previous, fits),
    );
  }

  /** The last lot that ends, or nearly, before a working hour. */
  private placeAt(hour: number, near: Run): Run {
    const { edge } = this.schedule;
    let run = near;
    let walked = 0;
    for (; run.next !== edge && run.next.start + run.next.hours / 2 < hour; walked++) run = run.next;
    for (; run !== edge && run.start + run.hours / 2 >= hour; walked++) run = run.previous;
    this.effort.spent += walked / 3;
    return run;
  }

  /** Cuts a few of a product's lots into one more, one fewer, or as many of even size. */
  private recut(first: Run): boolean {
    const { route } = first;
    const { clock, hasChangeovers } = this.schedule.problem;
    let [last, taken] = [first, 1];
    for (const wanted = 1 + this.effort.below(MOST_RECUT); taken < wanted && last.later; taken++)
      last = last.later;
    const count = taken === 1 ? 2 : taken - 1 + this.effort.below(3);
    const size = (last.to - first.from) / (last.later ? count : taken);
    const to = last.later
      ? last.to
      : Math.max(route.needed, Math.round(first.from + count * size * (0.7 + 0.6 * this.effort.random())));

    const [cuts, places]: [number[], Run[]] = [[], [first]];
    let [from, old] = [first.from, first];
    for (let left = count - 1; left > 0; left--) {
      const even = (to - from) / (left + 1);
      let cut = this.cutNear(
        route,
        from + even * (taken === 1 ? 2 * this.effort.random() ** 2 : 0.8 + 0.4 * this.effort.random()),
        from,
        to,
        left,
      );
      while (old !== last && old.later!.from <= cut + even / 2) old = old.later!;
      // Ahead of a peak, the new lot runs as early as the old one did.
      const early = this.chance(CHANCE.even) ? old.deadline - old.start - old.setup : 0;
      const hours = even * route.step * route.recipe.hours;
      let after = this.placeAt(
        clock.upTo(dueDay(route, cut)) - early + hours * (this.effort.random() - 0.25),
        old,
      );
      if (hasChangeovers && this.chance(CHANCE.cheapestCut)) after = this.cheapestNear(old, old, after);
      if (early < hours && this.chance(CHANCE.even))
        cut = this.cutNear(route, this.stepsBefore(route, hours, after), from, to, left);
      cuts.push(cut);
      places.push(after);
      from = cut;
    }
    cuts.push(to);
    return this.replace(first, last, cuts, places);
  }
}
