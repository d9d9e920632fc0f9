// Where a change may put a run. A place is the run, or the edge, that it would follow.
import { Effort } from '../../../model/sequence/effort';
import type { PricedRoute } from './problem';
import type { Run } from './run';
import { setupBetween, type Schedule } from './schedule';

/** The chances that a group is a family's visit, that it takes in one more run of that, and that a new machine's changeovers count. */
const CHANCE = { visit: 0.8, visitGoesOn: 0.9, cheapest: 0.8 };

export class Places {
  constructor(
    private readonly schedule: Schedule,
    private readonly effort: Effort,
  ) {}

  /** Some places before the run `first` or after `last`, and perhaps where the changeovers are cheapest. */
  near(first: Run, last: Run, isCheapest: boolean): Run {
    const places = this.effort.leap(first.route.machine.routes.length + 2);
    let found = places > 0 ? last : first;
    for (let i = 0; i < places && !found.next.isEdge; i++) found = found.next;
    for (let i = 0; places < 0 && i >= places && !found.isEdge; i--) found = found.previous;
    this.effort.spent += Math.abs(places) / 4;
    return isCheapest ? this.cheapest(first.route, last.route, found) : found;
  }

  /** The place within some of another at which the runs from one route to another add least to the changeovers. */
  cheapest(first: PricedRoute, last: PricedRoute, place: Run): Run {
    const { families, routes } = first.machine;
    if (families < 2) return place;
    const reach = this.effort.leap(2 * routes.length);
    let [best, least] = [place, Infinity];
    let after = place;
    for (let i = 0; i <= Math.abs(reach); i++) {
      const { next } = after;
      const onward = next.isEdge ? 0 : next.route.setups[last.familyIndex];
      const added = first.setups[after.family] + onward - setupBetween(after, next);
      const isApart = (after.isEdge || after.route !== first) && (next.isEdge || next.route !== first);
      if (added < least - 1e-9 && isApart) [best, least] = [after, added];
      if ((reach > 0 ? next : after).isEdge) break;
      after = reach > 0 ? next : after.previous;
    }
    this.effort.spent += Math.abs(reach);
    return best;
  }

  /** The last run that ends, or nearly, before a working hour. */
  at(hour: number, near: Run): Run {
    let run = near;
    let walked = 0;
    for (; !run.next.isEdge && run.next.start + run.next.hours / 2 < hour; walked++) run = run.next;
    for (; !run.isEdge && run.start + run.hours / 2 >= hour; walked++) run = run.previous;
    this.effort.spent += walked / 3;
    return run;
  }

  /** On another route's machine, some time between a run's start and its deadline. */
  on(route: PricedRoute, run: Run): Run {
    const { effort, schedule } = this;
    const hour = run.start + (run.lot.deadline - run.start) * effort.random() ** 2;
    const { clock, index } = route.machine;
    const place = this.at(clock.upTo(run.route.machine.clock.dayPassing(hour)), schedule.edges[index]);
    return effort.chance(CHANCE.cheapest) ? this.cheapest(route, route, place) : place;
  }

  /** Some neighbours of different products: a family's whole visit, where changeovers matter. */
  groupFrom(run: Run): Run[] {
    const { effort } = this;
    const { family, route } = run;
    const isInVisit = run.next.family === family || run.previous.family === family;
    const isVisit = route.machine.families > 1 && isInVisit && effort.chance(CHANCE.visit);
    let first = run;
    while (isVisit && first.previous.family === family && !first.previous.isReleased) {
      if (!effort.chance(CHANCE.visitGoesOn)) break;
      first = first.previous;
    }
    const group = [first];
    const size = 1 + Math.abs(effort.leap(route.machine.families > 1 ? 6 : 2));
    for (let next = first.next; !next.isEdge && !next.isReleased; next = next.next) {
      if (isVisit ? next.family !== family : group.length === size) break;
      if (group.some((other) => other.route === next.route)) break;
      group.push(next);
    }
    return group;
  }
}
