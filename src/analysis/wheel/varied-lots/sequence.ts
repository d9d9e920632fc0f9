// Sequences of runs: a first one for given frequencies, and changes to one that is timed.
import { Effort } from '../../../model/sequence/effort';
import { groupedBy, sumOf } from '../../../products/lists';
import { durationOf, type CoverCosts } from '../../covers/costs';
import type { Problem } from '../problem';
import { Ring } from './ring';
import { RingRun } from './ring-run';

/** A random number below each of these chooses to space a product anew, to drop a run, or to move one. The rest add one. */
const [RESPACE, DROP, MOVE] = [0.6, 0.7, 0.9];

const middleOf = (run: RingRun): number => run.start + run.duration / 2;

function inSequence(runs: RingRun[]): RingRun[] {
  return runs.sort((a, b) => middleOf(a) - middleOf(b));
}

/** Evenly spaced runs of one product. `phase` is from 0 to 1. */
function evenRuns(product: CoverCosts, count: number, length: number, phase: number, idle = 0): RingRun[] {
  const cover = length / count;
  const startOf = (j: number): number => (j + phase) * cover - durationOf(product, cover) / 2;
  return Array.from({ length: count }, (_, j) => new RingRun(product, startOf(j), cover, idle));
}

/** Staggers the products of each frequency by their run times, so that each group loads the machine evenly. */
export function staggered({ made }: Problem, counts: number[], length: number, effort: Effort): RingRun[] {
  const runs = [...groupedBy(made, ({ index }) => counts[index])].flatMap(([count, group]) => {
    const duration = (product: CoverCosts): number => durationOf(product, length / count);
    const total = sumOf(group, duration);
    let phase = effort.random();
    return group.flatMap((product) => {
      const middle = phase + duration(product) / total / 2;
      phase += duration(product) / total;
      return evenRuns(product, count, length, middle % 1, length);
    });
  });
  effort.spent += 20 * runs.length;
  return inSequence(runs);
}

/** Hands the idle time of the runs that go to the runs before them. */
function without(runs: readonly RingRun[], goes: (run: RingRun) => boolean): RingRun[] {
  const kept: RingRun[] = [];
  for (const run of runs) {
    if (!goes(run)) kept.push(run.copy());
    else if (kept.length > 0) kept[kept.length - 1].idle += run.idle;
  }
  return kept;
}

/** The same number of runs, or one more or fewer, or less often twice or half as many. */
export function nearCount(count: number, effort: Effort): number {
  const counts = [count, count, count + 1, count + 1, count - 1, count - 1, 2 * count, count / 2];
  return Math.max(1, Math.round(counts[effort.below(counts.length)]));
}

/** A random change: a product is spaced anew, perhaps at another frequency, or one run is moved, added or dropped. */
export function shaken({ runs, firsts, length }: Ring, effort: Effort): RingRun[] {
  const chosen = effort.chance(0.5) ? runs[effort.below(runs.length)] : firsts[effort.below(firsts.length)];
  const { product } = chosen;
  const count = sumOf(runs, (run) => Number(run.product === product));
  const kind = effort.random();
  effort.spent += 4 * runs.length;
  if (kind < RESPACE) {
    const fresh = evenRuns(product, nearCount(count, effort), length, effort.random());
    return inSequence([...without(runs, (run) => run.product === product), ...fresh]);
  }
  const some = runs.filter((run) => run.product === product)[effort.below(count)];
  if (kind < DROP && count > 1) return without(runs, (run) => run === some);
  const isMove = kind < MOVE;
  const start = some.start + (isMove ? effort.random() - 0.5 : 0.3 + 0.4 * effort.random()) * some.cover;
  const added = new RingRun(product, (start + length) % length, isMove ? some.cover : some.cover / 2, 0);
  return inSequence([...without(runs, (run) => isMove && run === some), added]);
}
