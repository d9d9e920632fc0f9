// The changes that the search tries. Each cuts a product's supply into other lots, or runs lots elsewhere, or both.
import type { Effort } from '../../../model/sequence/effort';
import { clamp } from '../../../products/lists';
import { levelWith, mostStepsAt } from '../article';
import { Lot } from './lot';
import { dueDay } from './netting';
import { stepsUntil, type Stream } from './problem';
import type { Sequence } from './sequence';

/** The most lots of one product that a change cuts anew. */
const MOST_RECUT = 4;

export class Moves {
  constructor(
    private readonly sequence: Sequence,
    private readonly effort: Effort,
  ) {}

  /** Makes some change around a lot. False means that it broke a limit, and must be undone. */
  change(lot: Lot): boolean {
    const choice = this.effort.random();
    if (choice < 0.15) return this.resize(lot);
    if (choice < 0.42) return this.shift(lot, this.placeNear(lot), this.chance(0.6));
    if (choice < 0.5) return this.changeGroup(this.groupFrom(lot));
    return this.recut(lot);
  }

  private chance(share: number): boolean {
    return this.effort.random() < share;
  }

  /** A whole number from 1 to `most`, small ones more often, with either sign. */
  private leap(most: number): number {
    return Math.floor((most + 1) ** this.effort.random()) * (this.chance(0.5) ? 1 : -1);
  }

  /** Replaces a product's lots from `first` to `last` by lots that end at `ends`, each placed after one of `places`. */
  private replace(first: Lot, last: Lot, ends: readonly number[], places: readonly Lot[]): boolean {
    const { sequence } = this;
    const { stream } = first;
    const { article, needed, goodPerStep } = stream;
    let earlier = last;
    let from = first.from;
    for (let i = 0; i < ends.length; i++) {
      const steps = ends[i] - from;
      if (
        from >= needed ||
        steps < article.fewestSteps ||
        steps > mostStepsAt(article, levelWith(article, from * goodPerStep))
      )
        return false;
      const lot = new Lot(sequence.problem, stream, from, ends[i]);
      sequence.place(lot, i > 0 && places[i] === places[i - 1] ? earlier : places[i], earlier);
      earlier = lot;
      from = ends[i];
    }
    for (let lot = first; ; lot = lot.later!) {
      sequence.remove(lot);
      if (lot === last) return from >= needed || earlier.later !== undefined;
    }
  }

  /** The nearest step to `wanted` at which some lots before it and some after can all keep their limits. */
  private cutNear({ article }: Stream, wanted: number, from: number, to: number, after = 1): number {
    const { fewestSteps, mostSteps } = article;
    const low = Math.max(from + fewestSteps, to - after * mostSteps);
    return clamp(Math.round(wanted), low, Math.min(from + mostSteps, to - after * fewestSteps));
  }

  /** Moves the cut between a lot and the one before it. A product's last lot keeps its size. */
  private recutPair(lot: Lot, wanted: number, after: Lot): boolean {
    const earlier = lot.earlier!;
    const to = lot.later ? lot.to : Math.max(lot.stream.needed, wanted + lot.to - lot.from);
    return this.replace(
      earlier,
      lot,
      [this.cutNear(lot.stream, wanted, earlier.from, to), to],
      [earlier, after],
    );
  }

  /** The steps that must be supplied before a lot, if it is to run just in time at a place. */
  private stepsBefore({ article }: Stream, hours: number, after: Lot): number {
    const { ends, problem } = this.sequence;
    const earliest = (after === ends ? 0 : after.finish) + article.setupHours;
    const latest = after.next === ends ? earliest + hours : after.next.start - hours;
    const start = earliest + (latest - earliest) * clamp(3 * this.effort.random() - 1, 0, 1);
    const { clock } = problem;
    return stepsUntil(
      article,
      article.recipe.duringRun > 0 ? clock.dayPassing(start) : clock.dayReaching(start + hours),
    );
  }

  private resize(lot: Lot): boolean {
    const { stream, earlier, later, from, to } = lot;
    if (!later && (!earlier || this.chance(0.5)))
      return this.replace(lot, lot, [Math.max(stream.needed, to + this.leap((to - from) / 2))], [lot]);
    const second = earlier && (!later || this.chance(0.5)) ? lot : later!;
    const { clock } = this.sequence.problem;
    const wanted = this.chance(0.25)
      ? stepsUntil(stream.article, clock.dayPassing(second.start + second.setup))
      : second.from + this.leap((second.to - second.earlier!.from) / 2);
    return wanted !== second.from && this.recutPair(second, wanted, second);
  }

  /** The lot some places on or back, or the end where there are fewer. */
  private along(lot: Lot, places: number): Lot {
    const { ends } = this.sequence;
    let found = lot;
    for (let i = 0; i < places && found.next !== ends; i++) found = found.next;
    for (let i = 0; i > places && found !== ends; i--) found = found.previous;
    this.effort.spent += Math.abs(places) / 4;
    return found;
  }

  /** The place within some lots of another at which a lot adds least to the changeovers. */
  private cheapestNear(lot: Lot, last: Lot, place: Lot): Lot {
    const { sequence } = this;
    const reach = this.leap(2 * sequence.problem.streams.length);
    let [best, least] = [place, Infinity];
    let after = place;
    for (let i = 0; i <= Math.abs(reach); i++) {
      const { next } = after;
      const added =
        sequence.setupBetween(after, lot) +
        sequence.setupBetween(last, next) -
        sequence.setupBetween(after, next);
      if (added < least - 1e-9 && after.stream !== lot.stream && next.stream !== lot.stream)
        [best, least] = [after, added];
      if ((reach > 0 ? next : after) === sequence.ends) break;
      after = reach > 0 ? next : after.previous;
    }
    this.effort.spent += Math.abs(reach);
    return best;
  }

  private placeNear(lot: Lot, last = lot): Lot {
    const { streams, hasChangeovers } = this.sequence.problem;
    const places = this.leap(streams.length + 2);
    const place = places > 0 ? this.along(last, places) : this.along(lot, places - 1);
    return hasChangeovers && this.chance(0.7) ? this.cheapestNear(lot, last, place) : place;
  }

  /** Runs a lot elsewhere. If it is to `fit`, the lot before it lasts just until then. */
  private shift(lot: Lot, after: Lot, fits: boolean): boolean {
    if (!fits || !lot.earlier) return this.replace(lot, lot, [lot.to], [after]);
    return this.recutPair(lot, this.stepsBefore(lot.stream, lot.hours, after), after);
  }

  /** Some neighbours of different products: a family's whole visit, where changeovers matter. */
  private groupFrom(lot: Lot): Lot[] {
    const { ends, problem } = this.sequence;
    const { family } = lot.stream;
    const isVisit = problem.hasChangeovers && this.chance(0.8);
    let first = lot;
    while (isVisit && first.previous !== ends && first.previous.stream.family === family && this.chance(0.9))
      first = first.previous;
    const group = [first];
    const size = 2 + this.effort.below(2);
    for (let next = first.next; next !== ends; next = next.next) {
      if (isVisit ? next.stream.family !== family : group.length === size) break;
      if (group.some(({ stream }) => stream === next.stream)) break;
      group.push(next);
    }
    return group;
  }

  /** Runs the end of a lot later, if some of it is not needed until then. */
  private postpone(lot: Lot, after: Lot): boolean {
    const { stream, from, to, hours } = lot;
    const cut = this.stepsBefore(stream, hours / 2, after);
    if (cut <= from) return this.shift(lot, after, false);
    return cut >= to || this.replace(lot, lot, [this.cutNear(stream, cut, from, to), to], [lot, after]);
  }

  /** Drops a group by adding each lot to the one before it, or runs all of it elsewhere, or the end of each lot. */
  private changeGroup(group: readonly Lot[]): boolean {
    const choice = this.effort.random();
    if (choice < 0.15)
      return group.every((lot) => lot.earlier && this.replace(lot.earlier, lot, [lot.to], [lot.earlier]));
    const place = this.placeNear(group[0], group[group.length - 1]);
    const { next } = place;
    if (group.some(({ stream }) => stream === place.stream || stream === next.stream)) return false;
    const splits = choice < 0.5 && place.start > group[0].start;
    const fits = this.chance(0.6);
    return group.every((lot) =>
      splits ? this.postpone(lot, next.previous) : this.shift(lot, next.previous, fits),
    );
  }

  /** The last lot that ends, or nearly, before a working hour. */
  private placeAt(hour: number, near: Lot): Lot {
    const { ends } = this.sequence;
    let lot = near;
    let walked = 0;
    for (; lot.next !== ends && lot.next.start + lot.next.hours / 2 < hour; walked++) lot = lot.next;
    for (; lot !== ends && lot.start + lot.hours / 2 >= hour; walked++) lot = lot.previous;
    this.effort.spent += walked / 3;
    return lot;
  }

  /** Cuts a few of a product's lots into one more, one fewer, or as many of even size. */
  private recut(first: Lot): boolean {
    const { stream } = first;
    const { article } = stream;
    const { clock, hasChangeovers } = this.sequence.problem;
    let [last, taken] = [first, 1];
    for (const wanted = 1 + this.effort.below(MOST_RECUT); taken < wanted && last.later; taken++)
      last = last.later;
    const count = taken === 1 ? 2 : taken - 1 + this.effort.below(3);
    const size = (last.to - first.from) / (last.later ? count : taken);
    const to = last.later
      ? last.to
      : Math.max(stream.needed, Math.round(first.from + count * size * (0.7 + 0.6 * this.effort.random())));

    const [ends, places]: [number[], Lot[]] = [[], [first]];
    let [from, old] = [first.from, first];
    for (let left = count - 1; left > 0; left--) {
      const even = (to - from) / (left + 1);
      let cut = this.cutNear(
        stream,
        from + even * (taken === 1 ? 2 * this.effort.random() ** 2 : 0.8 + 0.4 * this.effort.random()),
        from,
        to,
        left,
      );
      while (old !== last && old.later!.from <= cut + even / 2) old = old.later!;
      // Ahead of a peak, the new lot runs as early as the old one did.
      const early = this.chance(0.5) ? old.latest - old.start - old.setup : 0;
      const hours = even * article.step * article.recipe.hours;
      let after = this.placeAt(
        clock.upTo(dueDay(article, cut)) - early + hours * (this.effort.random() - 0.25),
        old,
      );
      if (hasChangeovers && this.chance(0.8)) after = this.cheapestNear(old, old, after);
      if (early < hours && this.chance(0.5))
        cut = this.cutNear(stream, this.stepsBefore(stream, hours, after), from, to, left);
      ends.push(cut);
      places.push(after);
      from = cut;
    }
    ends.push(to);
    return this.replace(first, last, ends, places);
  }
}
