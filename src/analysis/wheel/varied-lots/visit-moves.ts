// Changes to an order of runs that keep a family's runs together, as most others would add changeovers.
import { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { Ring } from './ring';
import { nearCount, shaken } from './sequence';
import { Turn } from './turn';

/** Runs of one family that follow one another. */
type Stay = Turn[];

/** A random number below each of these chooses a plain change, one to a product, or one to a stay. The rest change a family. */
const [PLAIN, PRODUCT, STAY] = [0.15, 0.6, 0.8];
/** The most places that a stay moves. */
const REACH = 4;

function staysOf(turns: readonly Turn[]): Stay[] {
  const stays: Stay[] = [];
  turns.forEach((turn, k) => {
    if (k === 0 || turn.item.family !== turns[k - 1].item.family) stays.push([]);
    stays[stays.length - 1].push(turn.copy());
  });
  return stays;
}

/** The runs with starts that suit their new order, which is all that timing them needs. */
function joined(stays: readonly Stay[], length: number): Turn[] {
  const turns = stays.flat();
  const scale = length / sumOf(turns, ({ duration, idle }) => duration + idle);
  let time = 0;
  for (const turn of turns) {
    turn.start = time * scale;
    time += turn.duration + turn.idle;
  }
  return turns;
}

/** Spaces one product's runs anew over the stays at its family, perhaps with one more or one fewer, or twice or half as many. */
function respaced(stays: Stay[], { item }: Turn, length: number, effort: Effort): Stay[] {
  const count = sumOf(stays.flat(), (turn) => Number(turn.item === item));
  const own = stays.filter(([first]) => first.item.family === item.family);
  const wanted = Math.min(nearCount(count, effort), own.length);
  const phase = effort.random();
  const chosen = Array.from(
    { length: wanted },
    (_, j) => own[Math.floor(((j + phase) * own.length) / wanted)],
  );
  const position = effort.random();
  return stays.map((stay) => {
    const others = stay.filter((turn) => turn.item !== item);
    if (chosen.includes(stay))
      others.splice(Math.round(position * others.length), 0, new Turn(item, 0, length / wanted, 0));
    const idle = sumOf(stay, (turn) => (turn.item === item ? turn.idle : 0));
    if (others.length > 0) others[others.length - 1].idle += idle;
    return others;
  });
}

/** Moves a stay a few places. */
function moved(stays: Stay[], effort: Effort): Stay[] {
  const from = effort.below(stays.length);
  const [stay] = stays.splice(from, 1);
  const reach = 1 + effort.below(Math.min(stays.length, REACH));
  stays.splice((from + (effort.random() < 0.5 ? reach : stays.length - reach)) % (stays.length + 1), 0, stay);
  return stays;
}

/** Visits a family once more or once less, or at other times, evenly spaced. Each product runs about as often as before. */
function revisited(stays: Stay[], { item: { family } }: Turn, length: number, effort: Effort): Stay[] {
  const own = stays.filter(([first]) => first.item.family === family);
  const others = stays.filter((stay) => !own.includes(stay));
  const wanted = Math.min(nearCount(own.length, effort), others.length);
  const fresh = Array.from({ length: wanted }, (): Stay => []);
  const runs = own.flat();
  for (const item of new Set(runs.map((turn) => turn.item))) {
    const count = sumOf(runs, (turn) => Number(turn.item === item));
    const newCount = count >= own.length ? wanted : Math.min(count, wanted);
    const phase = effort.random();
    for (let j = 0; j < newCount; j++)
      fresh[Math.floor(((j + phase) * wanted) / newCount)].push(new Turn(item, 0, length / newCount, 0));
  }
  const idle = sumOf(runs, (turn) => turn.idle) / wanted;
  const phase = effort.random();
  const timed = fresh.map((stay, j) => ({ stay, start: ((j + phase) * length) / wanted }));
  for (const stay of fresh) if (stay.length > 0) stay[stay.length - 1].idle = idle;
  return [...timed, ...others.map((stay) => ({ stay, start: stay[0].start }))]
    .sort((a, b) => a.start - b.start)
    .map(({ stay }) => stay);
}

/** A random change: to a product's runs, to one stay, to all of a family's, or one that pays no heed to families. */
export function shakenByVisits(ring: Ring, effort: Effort): Turn[] {
  const { turns, firsts, length } = ring;
  const kind = effort.random();
  if (kind < PLAIN) return shaken(ring, effort);
  effort.spent += 8 * turns.length;
  const stays = staysOf(turns);
  const chosen = firsts[effort.below(firsts.length)];
  if (kind < PRODUCT) return joined(respaced(stays, chosen, length, effort), length);
  return joined(kind < STAY ? moved(stays, effort) : revisited(stays, chosen, length, effort), length);
}
