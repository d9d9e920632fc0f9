// The search for a wheel whose lots and spacing may vary (Dobson 1987, Zipkin 1991): where each search starts.
import { Effort } from '../../../model/order/effort';
import { contest } from '../contest';
import { byPromise, coverRange, geometric, Menu } from '../frequencies';
import { durationOf } from '../items';
import type { Problem } from '../problem';
import { better, type Schedule } from '../schedule';
import { VariedLotSearch } from './annealing';
import { staggered } from './sequence';
import { Turn } from './turn';

interface Start {
  readonly length: number;
  /** The numbers of runs on offer. */
  readonly ladder: readonly number[];
  /** The share by which mean covers should stay inside their limits, so that single covers can vary. */
  readonly leeway: number;
}

const POWERS_OF_TWO = Array.from({ length: 11 }, (_, i) => 2 ** i);
/** Frequencies that divide one another clash least, and a finer choice suits each product best. */
const LADDERS = [
  POWERS_OF_TWO,
  POWERS_OF_TWO.flatMap((count) => [count, 3 * count]).sort((a, b) => a - b),
  [...new Set(geometric(1, 1024, 50).map(Math.round))],
];
const LEEWAYS = [0.1, 0.03];
const ENTRANTS = 9;

function startsFor(problem: Problem): Start[][] {
  const { items, common } = problem;
  const [shortest, longest] = coverRange(problem);
  const least = Math.max(Math.min(common.cycle, longest), ...items.map((item) => item.shortest));
  const lengths = geometric(least, Math.min(2.5 * longest, 64 * least), items.length > 100 ? 16 : 48);
  const upTo = (ladder: number[], most: number): number[] =>
    ladder.filter((_, i) => i === 0 || ladder[i - 1] < most);
  return (items.some(({ isLimited }) => isLimited) ? LEEWAYS : [0]).flatMap((leeway) =>
    LADDERS.map((ladder) =>
      lengths.map((length) => ({ length, leeway, ladder: upTo(ladder, ((1 + leeway) * length) / shortest) })),
    ),
  );
}

function menuOf(problem: Problem, { length, ladder, leeway }: Start): Menu {
  return new Menu(
    problem,
    length,
    ladder,
    ({ shortest, longest }, cover) =>
      cover === length || (cover >= shortest * (1 + leeway) && cover <= longest * (1 - leeway)),
  );
}

function turnsOf({ slots, length }: Schedule): Turn[] {
  return slots.map(({ item, start, cover }, k) => {
    const next = slots[k + 1]?.start ?? slots[0].start + length;
    return new Turn(item, start, cover, Math.max(0, next - start - durationOf(item, cover)));
  });
}

/** The best wheel that the work finds, from fresh frequencies and from a known wheel, than which it is never worse. */
export function variedLots(
  problem: Problem,
  known: Schedule | undefined,
  effort: Effort,
  work: number,
): Schedule | undefined {
  if (problem.made.length === 0) return known;
  const open = (start: Start | Schedule): VariedLotSearch => {
    if ('slots' in start) return new VariedLotSearch(problem, effort, turnsOf(start), start.length);
    const menu = menuOf(problem, start);
    effort.spent += 5 * menu.size;
    const turns = staggered(problem.made, menu.chooseWithin(1), start.length, effort);
    return new VariedLotSearch(problem, effort, turns, start.length);
  };
  const fresh = byPromise(startsFor(problem), (start) => menuOf(problem, start));
  return better(known, contest(known ? [known, ...fresh] : fresh, open, effort, work, ENTRANTS));
}
