// The search for a wheel of equal lots: where each search starts.
import { Effort } from '../../../model/sequence/effort';
import { leastBy, sumOf } from '../../../products/lists';
import { contest } from '../contest';
import { byPromise, Menu } from '../frequencies';
import { durationOf, type CoverCosts } from '../../covers/costs';
import { hasFamilies, hasManyProducts, type Problem } from '../problem';
import type { Schedule } from '../schedule';
import { EqualLotSearch } from './annealing';
import { branched } from './branching';
import { divisorsOf, type Frame } from './buckets';
import { framesFor } from './frames';
import { byFrequency, packed } from './packing';
import { packedByVisits } from './visit-plan';

/** Shares of the spare time that setups get, one after another, until the runs fit their buckets. */
const SETUP_SHARES = [1, 0.95, 0.85, 0.65];
const ENTRANTS = 27;
/** With many products in families, a move takes long to judge, and the work is better spent on a few frames. */
const FEW_ENTRANTS = 6;
/** With more products, branch and bound settles too few frames. */
const MOST_BRANCHED = 25;
/** With more products, the work opens only a few of the frames. */
const MOST_UNSCOUTED = 50;
const SCOUTING_COUNT = 24;
const NEAR_BASE = 1.5;

/** A run should fit in what the products that run in every bucket leave of it. */
function menuOf(problem: Problem, { base, count, isLoose }: Frame): Menu {
  const { made, bound } = problem;
  if (isLoose) return new Menu(problem, base * count, divisorsOf(count));
  const inTwoBuckets = new Menu(problem, 2 * base, [1, 2]).choose(bound.rent);
  const room =
    base - sumOf(made, (product) => (inTwoBuckets[product.index] === 2 ? durationOf(product, base) : 0));
  const suits = (product: CoverCosts, cover: number): boolean =>
    cover < 1.5 * base || durationOf(product, cover) <= room;
  return new Menu(problem, base * count, divisorsOf(count), suits);
}

function open(problem: Problem, frame: Frame, effort: Effort, forVisits: Effort): EqualLotSearch {
  const menu = menuOf(problem, frame);
  const search = new EqualLotSearch(problem, effort);
  for (const share of SETUP_SHARES) {
    effort.spent += 200 + 4 * menu.size + problem.made.length * (20 + frame.count / 2);
    const buckets = packed(problem, frame, menu.chooseWithin(share));
    search.offer(buckets);
    if (buckets.sequence.length > 1) {
      buckets.sequence = byFrequency(buckets);
      search.offer(buckets);
    }
    if (search.score < Infinity) break;
  }
  const byVisits = hasFamilies(problem) && packedByVisits(problem, frame, forVisits);
  if (byVisits) search.offer(byVisits);
  return search;
}

/**
 * The shortest bases promise most, but their runs may never fit. This tries each base once, with about
 * `SCOUTING_COUNT` buckets, and puts first the frames whose bases are near the best.
 */
function scouted(frames: readonly Frame[], openFrame: (frame: Frame) => EqualLotSearch): readonly Frame[] {
  const distance = ({ count }: Frame): number => Math.abs(Math.log(count / SCOUTING_COUNT));
  const scouts = new Map<number, Frame>();
  for (const frame of [...frames].sort((a, b) => distance(b) - distance(a))) scouts.set(frame.base, frame);
  if (scouts.size === 0) return [];
  const tried = [...scouts.values()].map((frame) => ({ frame, merit: openFrame(frame).merit }));
  const best = leastBy(tried, ({ merit }) => merit).frame;
  const within = (ratio: number): Frame[] =>
    frames.filter(({ base }) => base <= best.base * ratio && base >= best.base / ratio);
  return [...new Set([best, ...within(1), ...within(NEAR_BASE), ...frames])];
}

/** Wheels of equal lots: the best that the work finds for each of many frames. Loose ones are only good for their sequence. */
export function equalLots(problem: Problem, effort: Effort, work: number, isLoose = false): Schedule[] {
  const groups = framesFor(problem).map((frames) => frames.map((frame) => ({ ...frame, isLoose })));
  const { options: frames, least } = byPromise(groups, (frame) => menuOf(problem, frame));
  // The visits get work of their own, or the first frames would leave none to open the others.
  const forVisits = isLoose ? effort : new Effort(work);
  const openFrame = (frame: Frame): EqualLotSearch => open(problem, frame, effort, forVisits);
  const ranked = problem.products.length > MOST_UNSCOUTED ? scouted(frames, openFrame) : frames;
  const target = hasFamilies(problem) ? problem.bound.cost : least;
  const isBranched = problem.period && problem.visits.length === 1 && problem.made.length <= MOST_BRANCHED;
  const found = contest(ranked, openFrame, effort, {
    work: isBranched ? work / 4 : work,
    entrants: hasFamilies(problem) && hasManyProducts(problem) ? FEW_ENTRANTS : ENTRANTS,
    target,
  });
  const cheaper =
    isBranched && branched(problem, Math.min(...found.map(({ cost }) => cost)), effort, work * 0.7);
  if (!cheaper) return found;
  // Branch and bound pays no heed to level periods.
  const search = new EqualLotSearch(problem, effort);
  search.offer(cheaper);
  search.improve(work / 20);
  const { best } = search;
  return best ? [...found, best] : found;
}
