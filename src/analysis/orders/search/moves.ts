// The changes that the search tries. Each cuts a product's supply into other lots, or puts runs elsewhere, or both.
import { Effort } from '../../../model/sequence/effort';
import { clamp } from '../../../products/lists';
import { dueDay, levelAt, stepsUntil } from '../netting';
import { mostStepsAt } from '../route';
import { Lot } from './lot';
import { Places } from './places';
import type { PricedRoute } from './problem';
import { Run } from './run';
import type { Schedule } from './schedule';

/** The most runs of one product that a change cuts anew, and that it slides along. */
const [MOST_RECUT, MOST_SLID] = [4, 6];
/** Of all changes. The rest cut a few lots anew, or move runs to another machine. */
const SHARES = {
  plain: { group: 0.06, swap: 0.04, shift: 0.25, resize: 0.15 },
  changeovers: { group: 0.18, swap: 0.14, shift: 0.24, resize: 0.14 },
};
/** Of the changes to a group. The rest shift all of it. */
const GROUP_SHARE = { drop: 0.15, postpone: 0.35 };
/** The chances of the choices within a change. */
const CHANCE = {
  even: 0.5,
  /** A run that could be on another machine goes there. */
  transfer: 0.25,
  /** The lot before a shifted run lasts just until that starts. */
  fit: 0.6,
  resizeToFit: 0.25,
  /** A run goes where it adds least to the changeovers. */
  cheapestShift: 0.7,
  cheapestCut: 0.8,
  /** The first of the lots that are cut anew runs elsewhere too. */
  shiftFirst: 0.2,
  /** An open order stays at its time, gets its quantity back, or is resized with no change to the next ones. */
  holdTime: 0.8,
  restore: 0.3,
  slide: 0.4,
};

const routeAt = ({ routes }: PricedRoute['product'], place: Run): PricedRoute | undefined =>
  routes.find(({ machine }) => machine === place.route.machine);

export class Moves {
  private readonly places: Places;

  constructor(
    private readonly schedule: Schedule,
    private readonly effort: Effort,
  ) {
    this.places = new Places(schedule, effort);
  }

  /** Makes some change around a run. False means that it broke a limit, and must be undone. */
  change(run: Run): boolean {
    const { effort, places } = this;
    const route =
      run.route.product.routes.length > 1 && effort.chance(CHANCE.transfer) && this.otherRoute(run);
    const isCheapest = effort.chance(CHANCE.cheapestShift);
    const placeFor = (first: Run, last: Run): Run =>
      route ? places.on(route, first) : places.near(first, last, isCheapest);
    const share = route || run.route.machine.families > 1 ? SHARES.changeovers : SHARES.plain;
    let choice = effort.random();
    if ((choice -= share.group) < 0) return this.changeGroup(places.groupFrom(run), placeFor);
    if ((choice -= share.swap) < 0)
      return this.swap(run, route ? places.on(route, run) : places.near(run, run, false));
    if (route) return this.transfer(run, route);
    if ((choice -= share.shift) < 0) return this.shift(run, placeFor(run, run), effort.chance(CHANCE.fit));
    return choice < share.resize ? this.resize(run) : this.recut(run);
  }

  /**
   * Replaces a product's runs from `first` to `last` by lots that end at `cuts`, each placed after one of `places`.
   * They continue the open orders in turn.
   */
  private replace(first: Run, last: Run, cuts: readonly number[], places: readonly Run[]): boolean {
    const { schedule } = this;
    const { product } = first.route;
    let [earlier, from] = [last, first.lot.from];
    let old: Run | undefined = first;
    for (let i = 0; i < cuts.length; i++) {
      const route =
        places[i].route.machine === first.route.machine ? first.route : routeAt(product, places[i]);
      const steps = cuts[i] - from;
      if (!route || !places[i].isPlaced || from >= product.needed || steps < route.fewestSteps) return false;
      if (steps > mostStepsAt(route, levelAt(route, from))) return false;
      if (cuts[i] > product.usable && steps > route.fewestSteps && i === cuts.length - 1 && !last.later)
        return false;
      const holdsTime = old?.kept !== undefined && this.effort.chance(CHANCE.holdTime);
      const isSame = old?.route === route && old.lot.from === from && old.lot.to === cuts[i];
      const lot = isSame ? old!.lot : new Lot(schedule.problem, route, from, cuts[i]);
      const run = new Run(schedule.problem, lot, old?.kept, holdsTime);
      schedule.place(run, i > 0 && places[i] === places[i - 1] ? earlier : places[i], earlier);
      [earlier, from] = [run, cuts[i]];
      old = old === last ? undefined : old?.later;
    }
    for (let run = first; ; run = run.later!) {
      schedule.remove(run);
      if (run === last) return from >= product.needed || earlier.later !== undefined;
    }
  }

  /** Where a product's last lot ends, if it would like to end at a step. */
  private lastCut({ product: { needed, usable } }: PricedRoute, wanted: number): number {
    return Math.max(needed, Math.min(usable, Math.round(wanted)));
  }

  /** The nearest step to `wanted` at which some lots before it and some after can all keep their limits. */
  private cutNear(route: PricedRoute, wanted: number, from: number, to: number, after = 1): number {
    const { fewestSteps, mostSteps } = route;
    const low = Math.max(from + fewestSteps, to - after * mostSteps);
    return clamp(Math.round(wanted), low, Math.min(from + mostSteps, to - after * fewestSteps));
  }

  /** Moves the cut between a run and the one before it. A product's last lot keeps its size. */
  private recutPair(run: Run, wanted: number, after: Run): boolean {
    const earlier = run.earlier!;
    const to = run.later ? run.lot.to : this.lastCut(run.route, wanted + run.lot.to - run.lot.from);
    const cut = this.cutNear(run.route, wanted, earlier.lot.from, to);
    return this.replace(earlier, run, [cut, to], [earlier, after]);
  }

  /** The steps that must be supplied before a run, if it is to be just in time at a place. */
  private stepsBefore(route: PricedRoute, hours: number, after: Run): number {
    const earliest = (after.isEdge ? 0 : after.finish) + route.setupHours;
    const latest = after.next.isEdge ? earliest + hours : after.next.start - hours;
    const start = earliest + (latest - earliest) * clamp(3 * this.effort.random() - 1, 0, 1);
    const { clock } = after.route.machine;
    const day = route.recipe.duringRun > 0 ? clock.dayPassing(start) : clock.dayReaching(start + hours);
    return stepsUntil(route, day);
  }

  private resize(run: Run): boolean {
    const { effort } = this;
    const { route, earlier, later, kept } = run;
    const { from, to } = run.lot;
    if (kept && later && effort.chance(CHANCE.slide))
      return this.slide(run, effort.chance(CHANCE.restore) ? from + kept.steps : to + effort.leap(to - from));
    if (!later && (!earlier || effort.chance(CHANCE.even)))
      return this.replace(run, run, [this.lastCut(route, to + effort.leap((to - from) / 2))], [run]);
    const second = earlier && (!later || effort.chance(CHANCE.even)) ? run : later!;
    const wanted = effort.chance(CHANCE.resizeToFit)
      ? stepsUntil(route, second.route.machine.clock.dayPassing(second.start + second.setup))
      : second.lot.from + effort.leap((second.lot.to - second.earlier!.lot.from) / 2);
    return wanted !== second.lot.from && this.recutPair(second, wanted, second);
  }

  /** Ends a lot at another step, or drops it. The next few keep their sizes, and the one after them makes up for it. */
  private slide(first: Run, cut: number): boolean {
    const runs = [first];
    for (const count = 2 + this.effort.below(MOST_SLID); runs.length < count && runs.at(-1)!.later;)
      runs.push(runs.at(-1)!.later!);
    const last = runs.at(-1)!;
    const cuts = runs.map(({ lot: { to } }) =>
      to === last.lot.to && last.later ? to : to + cut - first.lot.to,
    );
    return cut !== first.lot.to && this.replace(first, last, cuts, runs);
  }

  /** Puts a run elsewhere. If it is to `fit`, the lot before it lasts just until then. */
  private shift(run: Run, after: Run, fits: boolean): boolean {
    if (!fits || !run.earlier) return this.replace(run, run, [run.lot.to], [after]);
    return this.recutPair(run, this.stepsBefore(run.route, run.hours, after), after);
  }

  /** Lets a run and a later one, or their two groups, change places. */
  private swap(run: Run, other: Run): boolean {
    const { effort, places } = this;
    if (other.isEdge || other.isReleased || other.route === run.route) return false;
    const groups = [run, other].map((one) => (effort.chance(CHANCE.even) ? [one] : places.groupFrom(one)));
    if (groups[0].some(({ route }) => groups[1].some((one) => one.route === route))) return false;
    const nexts = groups.map((group) => group[group.length - 1].next);
    const fits = effort.chance(CHANCE.even);
    return groups.every((group, i) => {
      let next = nexts[1 - i];
      while (!next.isPlaced) next = next.next;
      return group.every((one) => one.isPlaced && next.isPlaced && this.shift(one, next.previous, fits));
    });
  }

  /** Makes the end of a lot later, if some of it is not needed until then. */
  private postpone(run: Run, after: Run): boolean {
    const { route, from, to, hours } = run.lot;
    const cut = this.stepsBefore(route, hours / 2, after);
    if (cut <= from) return this.shift(run, after, false);
    return cut >= to || this.replace(run, run, [this.cutNear(route, cut, from, to), to], [run, after]);
  }

  /** Drops a group by adding each lot to the one before it, or puts all of it elsewhere, or the end of each lot. */
  private changeGroup(group: readonly Run[], placeFor: (first: Run, last: Run) => Run): boolean {
    const { effort } = this;
    const choice = effort.random();
    if (choice < GROUP_SHARE.drop)
      return group.every((run) => run.earlier && this.replace(run.earlier, run, [run.lot.to], [run.earlier]));
    const [first] = group;
    const place = placeFor(first, group[group.length - 1]);
    const { next } = place;
    if (group.some(({ route }) => route === place.route || route === next.route)) return false;
    const splits = choice < GROUP_SHARE.drop + GROUP_SHARE.postpone && place.start > first.start;
    const fits = effort.chance(CHANCE.fit);
    return group.every((run) =>
      splits ? this.postpone(run, next.previous) : this.shift(run, next.previous, fits),
    );
  }

  private otherRoute({ route }: Run): PricedRoute {
    const { routes } = route.product;
    return routes[(routes.indexOf(route) + 1 + this.effort.below(routes.length - 1)) % routes.length];
  }

  /** Puts a run on another route, alone or with all its product's runs on this one. */
  private transfer(run: Run, route: PricedRoute): boolean {
    const runs = [run];
    if (this.effort.chance(CHANCE.even))
      for (const way of ['earlier', 'later'] as const)
        for (let one = run[way]; one; one = one[way]) if (one.route === run.route) runs.push(one);
    return runs.every((one) => this.shift(one, this.places.on(route, one), false));
  }

  /** Cuts a few of a product's lots into one more, one fewer, or as many of even size. */
  private recut(first: Run): boolean {
    const { effort, places } = this;
    const { route } = first;
    let [last, taken] = [first, 1];
    for (const wanted = 1 + effort.below(MOST_RECUT); taken < wanted && last.later; taken++)
      last = last.later;
    const count = taken === 1 ? 2 : taken - 1 + effort.below(3);
    const size = (last.lot.to - first.lot.from) / (last.later ? count : taken);
    const to = last.later
      ? last.lot.to
      : this.lastCut(route, first.lot.from + count * size * (0.7 + 0.6 * effort.random()));

    const cuts: number[] = [];
    const afters = [effort.chance(CHANCE.shiftFirst) ? places.near(first, first, true) : first];
    let [from, old] = [first.lot.from, first];
    for (let left = count - 1; left > 0; left--) {
      const even = (to - from) / (left + 1);
      const share = taken === 1 ? 2 * effort.random() ** 2 : 0.8 + 0.4 * effort.random();
      let cut = this.cutNear(route, from + even * share, from, to, left);
      while (old !== last && old.later!.lot.from <= cut + even / 2) old = old.later!;
      // Ahead of a peak, the new run is as early as the old one was.
      const early = effort.chance(CHANCE.even) ? old.lot.deadline - old.start - old.setup : 0;
      const hours = even * route.step * route.recipe.hours;
      const isMoved = route.product.routes.length > 1 && effort.chance(CHANCE.transfer);
      const target = isMoved ? this.otherRoute(old) : old.route;
      const hour = target.machine.clock.upTo(dueDay(route, cut)) - early + hours * (effort.random() - 0.25);
      let after = places.at(hour, isMoved ? this.schedule.edges[target.machine.index] : old);
      if (effort.chance(CHANCE.cheapestCut)) after = places.cheapest(target, target, after);
      if (early < hours && effort.chance(CHANCE.even))
        cut = this.cutNear(route, this.stepsBefore(target, hours, after), from, to, left);
      cuts.push(cut);
      afters.push(after);
      from = cut;
    }
    return this.replace(first, last, [...cuts, to], afters);
  }
}
