// The search for a wheel of equal lots: which bases and numbers of buckets to try, and where each search starts.
import { Effort } from '../../../model/order/effort';
import { contest } from '../contest';
import { byPromise, coverRange, geometric, Menu } from '../frequencies';
import { clamp, durationOf, keepsLimits, sumOf } from '../items';
import { inPeriods, type Problem } from '../problem';
import { better, type Schedule } from '../schedule';
import { EqualLotSearch } from './annealing';
import { Buckets, divisorsOf, type Frame } from './buckets';

/** Mostly numbers with many divisors, as those are the frequencies on offer. */
const COUNTS = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 18, 20, 24, 32, 36, 48, 60, 64, 96, 128, 256, 512, 1024,
];
const SETUP_SHARES = [1, 0.95, 0.85, 0.65];
const ENTRANTS = 27;
/** With more products, the work opens only a few of the frames. */
const MOST_UNSCOUTED = 50;
const SCOUTING_COUNT = 24;
const NEAR_BASE = 1.5;

/** One run of each product, in the cycles nearest to the common one that keep the limits. */
function commonCycles(problem: Problem): Buckets[] {
  const { items, made, common } = problem;
  const shortest = Math.max(...items.map((item) => item.shortest));
  const cycle = clamp(common.cycle, shortest, Math.min(...items.map((item) => item.longest)));
  const places = made.map(() => ({ stride: 1, first: 0 }));
  return [Math.floor, Math.ceil]
    .map((round) => inPeriods(problem, cycle, round))
    .filter((base) => items.every((item) => keepsLimits(item, base)))
    .map((base) => new Buckets(problem, { base, count: 1 }, places));
}

function framesFor(problem: Problem): Frame[][] {
  const { items, common } = problem;
  const [shortest, longest] = coverRange(problem);
  const highest = Math.min(Math.max(1.5 * common.cycle, shortest), ...items.map((item) => item.longest));
  const lowest = clamp(shortest / 2, highest / 64, highest / 4);
  // A product whose limits leave little choice needs a base that divides its cover.
  const tightest = items.reduce((a, b) => (b.longest / b.shortest < a.longest / a.shortest ? b : a));
  const parts = tightest.longest < 2 * tightest.shortest ? [1, 2, 3, 4, 6, 8, 12, 16] : [];
  const bases = [
    ...geometric(lowest, highest, items.length > 100 ? 16 : 40),
    ...parts.map((part) => tightest.longest / part),
  ];
  const whole = [...new Set(bases.map((base) => inPeriods(problem, base)))];
  return COUNTS.map((count) =>
    whole.filter((base) => count <= 4 || base * count < 3 * longest).map((base) => ({ base, count })),
  );
}

/** A run should fit in what the products that run in every bucket leave of it. */
function menuOf(problem: Problem, { base, count }: Frame): Menu {
  const { made, bound } = problem;
  const inTwoBuckets = new Menu(problem, 2 * base, [1, 2]).choose(bound.rent);
  const room = base - sumOf(made, (item, i) => (inTwoBuckets[i] === 2 ? durationOf(item, base) : 0));
  return new Menu(
    problem,
    base * count,
    divisorsOf(count),
    (item, cover) => cover < 1.5 * base || durationOf(item, cover) <= room,
  );
}

/** Each product at its cheapest frequency, in the emptiest buckets: the most frequent first, then the longest. */
function packed(problem: Problem, frame: Frame, counts: readonly number[]): Buckets {
  const strides = counts.map((runs) => frame.count / runs);
  const durations = problem.made.map((item, i) => durationOf(item, strides[i] * frame.base));
  const order = [...strides.keys()].sort((i, j) => strides[i] - strides[j] || durations[j] - durations[i]);
  const buckets = new Buckets(problem, frame);
  for (const i of order) buckets.put(i, buckets.emptiest(strides[i]));
  return buckets;
}

/** Gives setups less and less of the spare time, until the runs fit their buckets. */
function open(problem: Problem, frame: Frame, effort: Effort): EqualLotSearch {
  const menu = menuOf(problem, frame);
  const starts: Buckets[] = [];
  for (const share of SETUP_SHARES) {
    effort.spent += 200 + 4 * menu.size + problem.made.length * (20 + frame.count / 2);
    starts.push(packed(problem, frame, menu.chooseWithin(share)));
    if (starts[starts.length - 1].excess() === 0) break;
  }
  return new EqualLotSearch(problem, effort, starts);
}

/**
 * The shortest bases promise most, but their runs may never fit. This tries each base once, with about
 * `SCOUTING_COUNT` buckets, and puts first the frames whose bases are near the best.
 */
function scouted(frames: readonly Frame[], openFrame: (frame: Frame) => EqualLotSearch): readonly Frame[] {
  const distance = ({ count }: Frame): number => Math.abs(Math.log(count / SCOUTING_COUNT));
  const scouts = new Map<number, Frame>();
  for (const frame of [...frames].sort((a, b) => distance(b) - distance(a))) scouts.set(frame.base, frame);
  const [best] = [...scouts.values()]
    .map((frame) => ({ frame, merit: openFrame(frame).merit }))
    .sort((a, b) => a.merit - b.merit)
    .map(({ frame }) => frame);
  const within = (ratio: number): Frame[] =>
    frames.filter(({ base }) => base <= best.base * ratio && base >= best.base / ratio);
  return best ? [...new Set([best, ...within(1), ...within(NEAR_BASE), ...frames])] : [];
}

/** The best wheel of equal lots that the work finds. It is never worse than a common cycle that keeps the limits. */
export function equalLots(problem: Problem, effort: Effort, work: number): Schedule | undefined {
  const searchFrom = (start: Buckets): EqualLotSearch => new EqualLotSearch(problem, effort, [start]);
  const frames = byPromise(framesFor(problem), (frame) => menuOf(problem, frame));
  const openFrame = (frame: Frame): EqualLotSearch => open(problem, frame, effort);
  const ordered = problem.items.length > MOST_UNSCOUTED ? scouted(frames, openFrame) : frames;
  const found = contest(ordered, openFrame, effort, work, ENTRANTS);
  return [...commonCycles(problem).map((start) => searchFrom(start).best), found].reduce(better);
}
