// The shortest round of some stops, where a step may take longer one way than the other: the asymmetric travelling
// salesman problem.
import { Recent } from '../../products/recent';
import { chargesOf, type Steps } from './assignment';
import { Effort } from './effort';
import { Tour } from './tour';

/** Up to this many stops, the round is proven the shortest. */
export const MOST_EXACT = 12;

/** Times are counted in this many parts of the longest, so that sums are exact and scaling all changes nothing. */
const PARTS = 1e12;
/**
 * The search cools from each of these in turn, as one descent may settle in the wrong dip. At first, a round that is
 * so many mean steps longer than the last is often taken. The last descent is cold, to polish what was found.
 */
const HEATS = [2, 2, 2, 0.05];

function inParts(times: Steps): Steps {
  let longest = 0;
  times.forEach((row, from) => {
    for (let to = 0; to < row.length; to++) if (to !== from) longest = Math.max(longest, Math.abs(row[to]));
  });
  return times.map((row, from) =>
    row.map((time, to) => (to !== from && Math.round((time / longest) * PARTS)) || 0),
  );
}

/** Every round leaves and enters each stop once. With the charges for that taken off, the steps that suit are near 0. */
function reduced(steps: Steps): Steps {
  const { leaving, entering } = chargesOf(steps);
  return steps.map((row, from) => row.map((time, to) => time - leaving[from] - entering[to]));
}

/** Held and Karp's method: the quickest way from the last stop through each set of the others, ending at each. */
function exactRound(steps: Steps, effort: Effort): number[] {
  const home = steps.length - 1;
  const all = 2 ** home - 1;
  const least = new Float64Array((all + 1) * home).fill(Infinity);
  const previous = new Uint8Array(least.length).fill(home);
  for (let stop = 0; stop < home; stop++) least[(1 << stop) * home + stop] = steps[home][stop];
  for (let set = 1; set < all; set++) {
    for (let last = 0; last < home; last++) {
      const soFar = least[set * home + last];
      for (let next = 0; next < home && soFar < Infinity; next++) {
        const longer = (set | (1 << next)) * home + next;
        if (set & (1 << next) || soFar + steps[last][next] >= least[longer]) continue;
        least[longer] = soFar + steps[last][next];
        previous[longer] = last;
      }
    }
  }
  effort.spent += (least.length * home) / 2;

  const closed = least.slice(all * home).map((time, last) => time + steps[last][home]);
  const round = [closed.indexOf(Math.min(...closed))];
  for (let set = all; set > 0; set ^= 1 << round[1]) round.unshift(previous[set * home + round[0]]);
  return round;
}

/** Shakes a round and shortens it again, over and over, by the rule of annealing. */
function searchedRound(steps: Steps, work: number): number[] {
  const effort = new Effort(Infinity);
  const tour = new Tour(steps, effort);
  let best = tour.saved();
  let current = best;
  for (const heat of HEATS) {
    if (best.time === 0) break;
    effort.spend(work / HEATS.length, (left) => {
      tour.shake();
      if (tour.time > current.time + effort.tolerance((heat * left * best.time) / steps.length)) {
        tour.restore(current);
        return;
      }
      current = tour.saved();
      if (current.time < best.time) best = current;
    });
  }
  return best.stops;
}

const MOST_KEPT = 4;
/** The latest searches. Most edits of a table leave its changeovers as they were. */
const kept = new Recent<{ steps: Steps; work: number; round: number[] }>(MOST_KEPT);

const areSame = (a: Steps, b: Steps): boolean =>
  a.length === b.length && a.every((row, from) => row.every((time, to) => time === b[from][to]));

/** The stops in the shortest round that the work finds. */
export function shortestRound(times: Steps, effort: Effort, work: number): readonly number[] {
  if (times.length <= 2) return [...times.keys()];
  const steps = inParts(times);
  effort.spent += 10 * steps.length ** 2;
  if (steps.length <= MOST_EXACT) return exactRound(steps, effort);
  const known = kept.find((search) => search.work === work && areSame(search.steps, steps));
  // It counts as a search even if it is known, so that no answer depends on what was asked before.
  effort.spent += work + steps.length ** 3 / 2;
  if (known) return known.round;
  const round = searchedRound(reduced(steps), work);
  kept.add({ steps, work, round });
  return round;
}
