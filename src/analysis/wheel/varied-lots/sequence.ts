// Orders of runs: a first one for given frequencies, and changes to one that is timed.
import { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { durationOf, type Item } from '../../covers/items';
import { Ring } from './ring';
import { Turn } from './turn';

/** A random number below each of these chooses to space a product anew, to drop a run, or to move one. The rest add one. */
const [RESPACE, DROP, MOVE] = [0.6, 0.7, 0.9];

const middleOf = (turn: Turn): number => turn.start + turn.duration / 2;

function inOrder(turns: Turn[]): Turn[] {
  return turns.sort((a, b) => middleOf(a) - middleOf(b));
}

/** Evenly spaced runs of one product. `phase` is from 0 to 1. */
function evenTurns(item: Item, count: number, length: number, phase: number, idle: number): Turn[] {
  const cover = length / count;
  return Array.from(
    { length: count },
    (_, j) => new Turn(item, (j + phase) * cover - durationOf(item, cover) / 2, cover, idle),
  );
}

/** Staggers the products of each frequency by their run times, so that each group loads the machine evenly. */
export function staggered(
  made: readonly Item[],
  counts: readonly number[],
  length: number,
  effort: Effort,
): Turn[] {
  const turns = [...new Set(made.map(({ product }) => counts[product]))].flatMap((count) => {
    const group = made.filter(({ product }) => counts[product] === count);
    const duration = (item: Item): number => durationOf(item, length / count);
    const total = sumOf(group, duration);
    let phase = effort.random();
    return group.flatMap((item) => {
      const middle = phase + duration(item) / total / 2;
      phase += duration(item) / total;
      return evenTurns(item, count, length, middle % 1, length);
    });
  });
  effort.spent += 20 * turns.length;
  return inOrder(turns);
}

/** Hands the idle time of the runs that go to the runs before them. */
function without(turns: readonly Turn[], goes: (turn: Turn) => boolean): Turn[] {
  const kept: Turn[] = [];
  for (const turn of turns) {
    if (!goes(turn)) kept.push(turn.copy());
    else if (kept.length > 0) kept[kept.length - 1].idle += turn.idle;
  }
  return kept;
}

/** The same number of runs, or one more or fewer, or less often twice or half as many. */
export function nearCount(count: number, effort: Effort): number {
  const counts = [count, count, count + 1, count + 1, count - 1, count - 1, 2 * count, count / 2];
  return Math.max(1, Math.round(counts[effort.below(counts.length)]));
}

/** A random change: a product is spaced anew, perhaps at another frequency, or one run is moved, added or dropped. */
export function shaken({ turns, firsts, length }: Ring, effort: Effort): Turn[] {
  const chosen =
    effort.random() < 0.5 ? turns[effort.below(turns.length)] : firsts[effort.below(firsts.length)];
  const { item } = chosen;
  const count = sumOf(turns, (turn) => Number(turn.item === item));
  const kind = effort.random();
  effort.spent += 4 * turns.length;
  if (kind < RESPACE) {
    const fresh = evenTurns(item, nearCount(count, effort), length, effort.random(), 0);
    return inOrder([...without(turns, (turn) => turn.item === item), ...fresh]);
  }
  const some = turns.filter((turn) => turn.item === item)[effort.below(count)];
  if (kind < DROP && count > 1) return without(turns, (turn) => turn === some);
  const isMove = kind < MOVE;
  const start = some.start + (isMove ? effort.random() - 0.5 : 0.3 + 0.4 * effort.random()) * some.cover;
  const added = new Turn(item, (start + length) % length, isMove ? some.cover : some.cover / 2, 0);
  return inOrder([...without(turns, (turn) => isMove && turn === some), added]);
}
