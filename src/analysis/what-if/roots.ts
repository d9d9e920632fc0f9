// The lowest root of a function that may jump, turn, or have no value in places.

/** NaN where the function has no value. */
type Curve = (x: number) => number;

interface Sample {
  readonly x: number;
  readonly y: number;
}

const HALVINGS = 60;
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
function narrow(
  curve: Curve,
  left: Sample,
  right: Sample,
  side: (sample: Sample) => boolean,
): [Sample, Sample] {
  for (let step = 0; step < HALVINGS; step++) {
    const x = (left.x + right.x) / 2;
    if (x === left.x || x === right.x) break;
    const middle = sampleAt(curve, x);
    if (side(middle) === side(left)) left = middle;
    else right = middle;
  }
  return [left, right];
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

/** The sample nearest to 0, or past it, between two that lie on one side. Golden-section search. */
function turningPoint(curve: Curve, left: Sample, middle: Sample, right: Sample): Sample {
  const sign = Math.sign(middle.y);
  for (let step = 0; step < 40 && middle.y * sign > 0; step++) {
    const far = right.x - middle.x > middle.x - left.x ? right : left;
    const probe = sampleAt(curve, middle.x + 0.382 * (far.x - middle.x));
    if (probe.y * sign < middle.y * sign) {
      [left, right] = far === right ? [middle, right] : [left, middle];
      middle = probe;
    } else if (far === right) right = probe;
    else left = probe;
  }
  return middle;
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
