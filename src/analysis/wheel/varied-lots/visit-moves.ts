// Changes to a sequence of runs that keep a family's runs together, as most others would add changeovers.
import { Effort } from '../../../model/sequence/effort';
import { sumOf } from '../../../products/lists';
import { Ring } from './ring';
import { nearCount, shaken } from './sequence';
import { RingRun } from './ring-run';

/** Runs of one family that follow one another. */
type RingVisit = RingRun[];

/** A random number below each of these chooses a plain change, one to a product, or one to a visit. The rest change a family. */
const [PLAIN, PRODUCT, VISIT] = [0.15, 0.6, 0.8];
/** The most places that a visit moves. */
const REACH = 4;

function visitsOf(runs: readonly RingRun[]): RingVisit[] {
  const visits: RingVisit[] = [];
  runs.forEach((run, k) => {
    if (k === 0 || run.product.family !== runs[k - 1].product.family) visits.push([]);
    visits[visits.length - 1].push(run.copy());
  });
  return visits;
}

/** The runs with starts that suit their new sequence, which is all that timing them needs. */
function joined(visits: readonly RingVisit[], length: number): RingRun[] {
  const runs = visits.flat();
  const scale = length / sumOf(runs, ({ duration, idle }) => duration + idle);
  let time = 0;
  for (const run of runs) {
    run.start = time * scale;
    time += run.duration + run.idle;
  }
  return runs;
}

/** So many of some places, evenly spaced from a random one. */
function spread(count: number, places: number, effort: Effort): number[] {
  const phase = effort.random();
  return Array.from({ length: count }, (_, j) => Math.floor(((j + phase) * places) / count));
}

/** Spaces one product's runs anew over the visits at its family, perhaps with one more or one fewer, or twice or half as many. */
function respaced(visits: RingVisit[], { product }: RingRun, length: number, effort: Effort): RingVisit[] {
  const count = sumOf(visits.flat(), (run) => Number(run.product === product));
  const own = visits.filter(([first]) => first.product.family === product.family);
  const wanted = Math.min(nearCount(count, effort), own.length);
  const chosen = spread(wanted, own.length, effort).map((place) => own[place]);
  const position = effort.random();
  return visits.map((visit) => {
    const others = visit.filter((run) => run.product !== product);
    if (chosen.includes(visit))
      others.splice(Math.round(position * others.length), 0, new RingRun(product, 0, length / wanted, 0));
    const idle = sumOf(visit, (run) => (run.product === product ? run.idle : 0));
    if (others.length > 0) others[others.length - 1].idle += idle;
    return others;
  });
}

/** Moves a visit a few places. */
function moved(visits: RingVisit[], effort: Effort): RingVisit[] {
  const from = effort.below(visits.length);
  const [visit] = visits.splice(from, 1);
  const reach = 1 + effort.below(Math.min(visits.length, REACH));
  const to = from + (effort.chance(0.5) ? reach : visits.length - reach);
  visits.splice(to % (visits.length + 1), 0, visit);
  return visits;
}

/** Visits a family once more or once less, or at other times, evenly spaced. Each product runs about as often as before. */
function revisited(visits: RingVisit[], family: number, length: number, effort: Effort): RingVisit[] {
  const own = visits.filter(([first]) => first.product.family === family);
  const others = visits.filter((visit) => !own.includes(visit));
  const wanted = Math.min(nearCount(own.length, effort), others.length);
  const fresh = Array.from({ length: wanted }, (): RingVisit => []);
  const runs = own.flat();
  for (const product of new Set(runs.map((run) => run.product))) {
    const count = sumOf(runs, (run) => Number(run.product === product));
    const newCount = count >= own.length ? wanted : Math.min(count, wanted);
    for (const place of spread(newCount, wanted, effort))
      fresh[place].push(new RingRun(product, 0, length / newCount, 0));
  }
  const idle = sumOf(runs, (run) => run.idle) / wanted;
  const phase = effort.random();
  const timed = fresh.map((visit, j) => ({ visit, start: ((j + phase) * length) / wanted }));
  for (const visit of fresh) if (visit.length > 0) visit[visit.length - 1].idle = idle;
  return [...timed, ...others.map((visit) => ({ visit, start: visit[0].start }))]
    .sort((a, b) => a.start - b.start)
    .map(({ visit }) => visit);
}

/** A random change: to a product's runs, to one visit, to all of a family's, or one that pays no heed to families. */
export function shakenByVisits(ring: Ring, effort: Effort): RingRun[] {
  const { runs, firsts, length } = ring;
  const kind = effort.random();
  if (kind < PLAIN) return shaken(ring, effort);
  effort.spent += 8 * runs.length;
  const visits = visitsOf(runs);
  const chosen = firsts[effort.below(firsts.length)];
  if (kind < PRODUCT) return joined(respaced(visits, chosen, length, effort), length);
  if (kind < VISIT) return joined(moved(visits, effort), length);
  return joined(revisited(visits, chosen.product.family, length, effort), length);
}
