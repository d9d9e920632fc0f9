// The lowest root of a function that may jump, turn, or have no value in places.
import { bisect, bottomOf, type Sample } from '../search';

/** NaN where the function has no value. */
type Curve = (x: number) => number;

const HALVINGS = 60;
const NARROWINGS = 40;
/** How near 0 a sample must be to count as a root by itself, and the two sides of a crossing to rule out a jump. */
const EXACT = 1e-13;
const CONTINUOUS = 1e-9;
/** A sample this far inside each end of a stretch, as a share of the gap to the next, shows what a jump there hides. */
const INSET = 1e-7;
const MOST_TURNS = 4;

const sampleAt = (curve: Curve, x: number): Sample => ({ x, y: curve(x) });
const exists = ({ y }: Sample): boolean => !Number.isNaN(y);
const isBelow = ({ y }: Sample): boolean => y < 0;

/** Halves the gap between two samples that differ in some respect, until they are neighbours. */
function narrow(curve: Curve, left: Sample, right: Sample, side: (sample: Sample) => boolean): Sample[] {
  const [low, high] = bisect((x) => side(sampleAt(curve, x)) !== side(left), left.x, right.x, HALVINGS);
  return [sampleAt(curve, low), sampleAt(curve, high)];
}

/** Runs of samples that have values, each extended to its very edges. */
function stretches(curve: Curve, xs: readonly number[]): Sample[][] {
  const samples = xs.map((x) => sampleAt(curve, x));
  const runs: Sample[][] = [[]];
  samples.forEach((sample, i) => {
    const before = samples[i - 1];
    if (before && exists(before) !== exists(sample)) {
      const [left, right] = narrow(curve, before, sample, exists);
      if (exists(sample)) runs.push(right.x < sample.x ? [right] : []);
      else if (left.x > before.x) runs[runs.length - 1].push(left);
    }
    if (exists(sample)) runs[runs.length - 1].push(sample);
  });
  return runs.filter((run) => run.length > 0);
}

/** The sample nearest to 0, or past it, between two that lie on one side. */
function turningPoint(curve: Curve, left: Sample, middle: Sample, right: Sample): Sample {
  const sign = Math.sign(middle.y);
  const start = { x: middle.x, y: sign * middle.y };
  const { x, y } = bottomOf((at) => sign * curve(at), [left.x, right.x], start, NARROWINGS, 0);
  return { x, y: sign * y };
}

/** Adds the samples that would reveal a pair of crossings hidden between two neighbours. */
function refined(curve: Curve, run: readonly Sample[]): Sample[] {
  if (run.length < 2) return [...run];
  const inset = (end: Sample, next: Sample): Sample => sampleAt(curve, end.x + INSET * (next.x - end.x));
  const last = run.length - 1;
  const inner = [inset(run[0], run[1]), ...run.slice(1, last), inset(run[last], run[last - 1])];
  const turns = inner
    .slice(1, -1)
    .map((middle, i) => [inner[i], middle, inner[i + 2]])
    .filter(([left, { y }, right]) => [left, right].every((side) => (side.y - y) * Math.sign(y) > EXACT))
    .slice(0, MOST_TURNS)
    .map(([left, middle, right]) => turningPoint(curve, left, middle, right));
  return [run[0], ...inner, ...turns, run[last]].filter(exists).sort((a, b) => a.x - b.x);
}

/**
 * The lowest x at which the curve is 0, looking at and between the ascending `xs`. A jump across 0 is no root.
 * The curve should be a relative difference, as the tolerances are absolute.
 */
export function lowestRoot(curve: Curve, xs: readonly number[]): number | undefined {
  for (const run of stretches(curve, xs)) {
    const samples = refined(curve, run);
    for (const [i, sample] of samples.entries()) {
      if (Math.abs(sample.y) <= EXACT) return sample.x;
      const next = samples[i + 1];
      if (!next || isBelow(sample) === isBelow(next)) continue;
      const [left, right] = narrow(curve, sample, next, isBelow);
      if (Math.abs(left.y - right.y) <= CONTINUOUS)
        return Math.abs(left.y) <= Math.abs(right.y) ? left.x : right.x;
    }
  }
  return undefined;
}
