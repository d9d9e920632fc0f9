// The search for a wheel whose lots and spacing may vary (Dobson 1987, Zipkin 1991): where each search starts.
import { Effort } from '../../../model/sequence/effort';
import { contest } from '../contest';
import { byPromise, coverRange, geometric, isNarrow, Menu } from '../frequencies';
import { ROUNDING, type CoverCosts } from '../../covers/costs';
import { hasFamilies, hasManyProducts, roundUp, type Problem } from '../problem';
import { endOf, type Schedule } from '../schedule';
import { VariedLotSearch } from './annealing';
import { staggered } from './sequence';
import { RingRun } from './ring-run';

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
/** Where there are lot limits. A little leeway suits narrow ones, and more is easier to time. */
const LEEWAYS = [0.1, 0.03];
const ENTRANTS = 9;
const [NARROW_STARTS, MOST_NARROW_STEPS] = [40, 500];

/** The first lengths at which every product has a whole number of runs within its limits, however narrow they are. */
function narrowStarts({ products, maxLength }: Problem): Start[] {
  const starts: Start[] = [];
  const limited = products.filter(({ isLimited }) => isLimited);
  let length = Math.max(...limited.map(({ shortest }) => shortest));
  for (let step = 0; step < MOST_NARROW_STEPS; step++) {
    if (starts.length >= NARROW_STARTS || length > maxLength) break;
    const fewest = limited.map(({ longest }) => roundUp(length / longest));
    const from = Math.max(...limited.map(({ shortest }, i) => fewest[i] * shortest));
    const to = Math.min(maxLength, ...limited.map(({ longest }, i) => fewest[i] * longest));
    if (Math.max(from, length) <= to * (1 + ROUNDING)) {
      const ladder = [...new Set([...LADDERS[1], ...fewest])].sort((a, b) => a - b);
      starts.push({ length: (Math.max(from, length) + to) / 2, ladder, leeway: 0 });
    }
    length = Math.max(from, to * (1 + 1e3 * ROUNDING));
  }
  return starts;
}

function startsFor(problem: Problem): Start[][] {
  const { products, common, maxLength } = problem;
  const [shortest, longest] = coverRange(problem);
  const least = Math.max(Math.min(common.cycle, longest), ...products.map((product) => product.shortest));
  const most = Math.min(2.5 * longest, 64 * least, maxLength);
  const lengths = geometric(least, most, hasManyProducts(problem) ? 16 : 48);
  const upTo = (ladder: number[], runs: number): number[] =>
    ladder.filter((_, i) => i === 0 || ladder[i - 1] < runs);
  return (products.some(({ isLimited }) => isLimited) ? LEEWAYS : [0]).flatMap((leeway) =>
    LADDERS.map((ladder) =>
      lengths.map((length) => ({ length, leeway, ladder: upTo(ladder, ((1 + leeway) * length) / shortest) })),
    ),
  );
}

function menuOf(problem: Problem, { length, ladder, leeway }: Start): Menu {
  const suits = ({ shortest, longest }: CoverCosts, cover: number): boolean =>
    cover === length || (cover >= shortest * (1 + leeway) && cover <= longest * (1 - leeway));
  return new Menu(problem, length, ladder, suits);
}

function ringRunsOf({ runs, length }: Schedule): RingRun[] {
  return runs.map((run, k) => {
    const next = runs[k + 1]?.start ?? runs[0].start + length;
    return new RingRun(run.product, run.start + run.changeover, run.cover, Math.max(0, next - endOf(run)));
  });
}

/** Wheels of varied lots: the best that the work finds from each of some known sequences, and from fresh frequencies. */
export function variedLots(problem: Problem, known: Schedule[], effort: Effort, work: number): Schedule[] {
  if (problem.made.length === 0) return [];
  const open = (start: Start | Schedule): VariedLotSearch => {
    if ('runs' in start) return new VariedLotSearch(problem, effort, ringRunsOf(start), start.length);
    const menu = menuOf(problem, start);
    effort.spent += 5 * menu.size;
    const runs = staggered(problem, menu.chooseWithin(1), start.length, effort);
    return new VariedLotSearch(problem, effort, runs, start.length);
  };
  const narrow = problem.products.some(isNarrow) ? narrowStarts(problem).map((start) => [start]) : [];
  const groups = [...(hasFamilies(problem) ? [] : startsFor(problem)), ...narrow];
  const { options, least } = byPromise(groups, (start) => menuOf(problem, start));
  const target = hasFamilies(problem) ? problem.bound.cost : least;
  return contest([...known, ...options], open, effort, { work, entrants: ENTRANTS, target });
}
