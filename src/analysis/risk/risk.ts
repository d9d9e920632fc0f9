import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { quickselect } from 'simple-statistics';
import { machineLoad, solve, type Solution } from '../../model/solve';
import { cellFault, orRefuse, refuse, Refusal } from '../../products/messages/fault';
import { limitProductPoints, LIMITS } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { percent } from '../../products/messages/wording';
import { remembered } from '../memory';
import { exposuresOf, surplus } from './exposure';

export interface Sampling {
  readonly draws?: number;
  readonly seed?: number;
}

/** What the optimal policy costs per period when defect rates vary. */
export interface Risk {
  /** The plan at the mean defect rates. */
  readonly plan: Solution;
  readonly costs: Float64Array;
  readonly mean: number;
  readonly standardError: number;
  readonly p5: number;
  readonly p50: number;
  readonly p95: number;
  /** How often making, reworking and setups take longer than the cycle. */
  readonly overrunProbability: number;
}

const DEFAULT_DRAWS = 10_000;
const DEFAULT_SEED = 1;
const LARGEST_SEED = 2 ** 32 - 1;
/** A plan at its minimum cycle fills the machine exactly, which rounding must not turn into an overrun. */
const FULL_LOAD = 1 + 1e-12;

function requireDrawable({ table, products }: Solution): void {
  const i = products.defectRate.findIndex((mean, i) => mean > 0.5 && products.outsourcedShare[i] < 1);
  if (i < 0) return;
  const mean = percent(products.defectRate[i]);
  const problem = `draws run to twice the mean of ${mean}, which is above 100%. RISK needs 50% or less.`;
  throw new Refusal(cellFault(table.names, i, 'defectRate', problem));
}

function simulate(plan: Solution, draws: number, seed: number): { costs: Float64Array; overruns: number } {
  const exposures = exposuresOf(plan);
  const room = FULL_LOAD - machineLoad(plan);
  const random = xoroshiro128plus(seed);
  random.jump(); // Near seeds give near first numbers.

  const costs = new Float64Array(draws);
  let overruns = 0;
  for (let draw = 0; draw < draws; draw++) {
    let cost = plan.cost;
    let extraLoad = 0;
    for (let i = 0; i < exposures.length; i++) {
      const exposure = exposures[i];
      const extra = surplus(exposure, 2 * exposure.meanRate * uniformFloat32(random));
      cost += extra * (exposure.slope + extra * exposure.curve);
      extraLoad += extra * exposure.load;
    }
    costs[draw] = cost;
    if (extraLoad > room) overruns += 1;
  }
  return { costs, overruns };
}

/** Percentiles by nearest rank. Selecting is far quicker than sorting 20 million draws. */
export function percentilesOf(values: Float64Array, shares: readonly number[]): number[] {
  const copy = values.slice() as unknown as number[];
  return shares.map((share) => {
    const rank = Math.max(0, Math.ceil(share * values.length) - 1);
    quickselect(copy, rank);
    return copy[rank];
  });
}

function riskOf(table: ProductTable, draws: number, seed: number): Risk {
  const plan = orRefuse(solve(table));
  requireDrawable(plan);
  const { costs, overruns } = simulate(plan, draws, seed);
  // Measured from the planned cost, so that the variance is not lost to rounding.
  let sum = 0;
  let squares = 0;
  for (let draw = 0; draw < draws; draw++) {
    const surprise = costs[draw] - plan.cost;
    sum += surprise;
    squares += surprise * surprise;
  }
  const variance = Math.max(0, squares - (sum * sum) / draws) / (draws - 1);
  const [p5, p50, p95] = percentilesOf(costs, [0.05, 0.5, 0.95]);
  const standardError = Math.sqrt(variance / draws);
  const mean = plan.cost + sum / draws;
  return { plan, costs, mean, standardError, p5, p50, p95, overrunProbability: overruns / draws };
}

export function assessRisk(table: ProductTable, sampling: Sampling = {}): Risk {
  const count = table.names.length;
  const { draws = Math.min(DEFAULT_DRAWS, Math.floor(LIMITS.productPoints / count)), seed = DEFAULT_SEED } =
    sampling;
  if (!Number.isInteger(draws) || draws < 2)
    refuse(`Draws: ${draws} is not a whole number from 2 up. Try 10,000.`);
  if (!Number.isInteger(seed) || seed < 0 || seed > LARGEST_SEED) {
    refuse(`Seed: ${seed} is not a whole number from 0 to ${LARGEST_SEED}. Enter one, or leave it out.`);
  }
  limitProductPoints(count, draws, 'draws');
  return remembered(table, ['risk', draws, seed], () => riskOf(table, draws, seed), draws + count);
}
