// The nearest idle times that are not negative, by pooling adjacent violators round a ring.
import { sumOf } from '../../../products/lists';
import type { RingRun } from './ring-run';

/** Runs that follow one another with no idle time. Its position is the idle time before it, since the wheel began. */
interface Pool {
  position: number;
  weight: number;
  /** The run before the pool, whose idle time leads up to it. */
  readonly before: RingRun;
}

function merge(pool: Pool, position: number, weight: number): void {
  pool.position += ((position - pool.position) * weight) / (pool.weight + weight);
  pool.weight += weight;
}

/** Where idle times are negative, the runs overlap. This parts them, moving the heavier ones less. */
export function removeOverlaps(runs: readonly RingRun[], weights: readonly number[]): void {
  const total = sumOf(runs, ({ idle }) => idle);
  const pools: Pool[] = [];
  const poolBackwards = (oldest: number): void => {
    while (
      pools.length > oldest + 1 &&
      pools[pools.length - 2].position >= pools[pools.length - 1].position
    ) {
      const last = pools.pop() as Pool;
      merge(pools[pools.length - 1], last.position, last.weight);
    }
  };
  let position = 0;
  let before = runs[runs.length - 1];
  for (let k = 0; k < runs.length; k++) {
    const run = runs[k];
    pools.push({ position, weight: weights[k], before });
    poolBackwards(0);
    position += run.idle;
    run.idle = 0;
    before = run;
  }
  // The last pool may run into the first, a turn of the wheel later.
  let oldest = 0;
  while (oldest < pools.length - 1 && pools[pools.length - 1].position >= pools[oldest].position + total) {
    merge(pools[pools.length - 1], pools[oldest].position + total, pools[oldest].weight);
    poolBackwards(++oldest);
  }
  for (let i = oldest; i < pools.length; i++) {
    const earlier = i > oldest ? pools[i - 1].position : pools[pools.length - 1].position - total;
    pools[i].before.idle = Math.max(0, pools[i].position - earlier);
  }
}
