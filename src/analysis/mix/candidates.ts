import { totalCost, type Policy } from '../../model/costs';
import { bestPolicy } from '../../model/optimum';
import { productsWith } from '../../model/products';
import { minimumCycle, termsOf, utilizationOf } from '../../model/terms';
import { Fault } from '../../products/messages/fault';
import type { Column } from '../../products/column-values';
import type { Pace } from './policy-box';
import { loadAt, type MixProblem, type Response } from './response';
import { shareFor } from './sourcing';

export interface Mix extends Policy {
  /** Each product's outsourced share. */
  readonly shares: Column;
  readonly cost: number;
  /** No choice of shares, cycle and shipments within the load costs less. */
  readonly lowerBound: number;
  /** Utilization plus setup time over the cycle. */
  readonly load: number;
}

/** At each of some loads. */
export type Mixes = (Mix | Fault)[];

/** A feasible plan, priced by the model itself. */
export interface Candidate extends Omit<Mix, 'lowerBound'> {
  /** Set where these shares have no best policy, so that the one here is merely feasible. */
  readonly endless?: Fault;
}

/** Room left on the machine, so that rounding cannot overload it and utilization stays below 1. */
const SLACK = 1e-10;
/** Less of a product than this is not worth a setup or an order. */
const NEGLIGIBLE = 1e-12;

/** The outsourced shares for some in-house fractions. */
export function sharesFor({ sourcing }: MixProblem, fractions: Column): Column {
  return fractions.map((fraction, i) => shareFor(sourcing[i], fraction < NEGLIGIBLE ? 0 : fraction));
}

/** The plan for some outsourced shares at their best policy, if they fit. `pace` serves where none is best. */
export function candidateWith(
  { products, maxLoad }: Pick<MixProblem, 'products' | 'maxLoad'>,
  shares: Column,
  pace: Pace,
): Candidate | undefined {
  const terms = termsOf(productsWith(products, { outsourcedShare: shares }));
  const utilization = utilizationOf(terms);
  const limit = terms.setupTime > 0 ? maxLoad * (1 - SLACK / 2) : maxLoad;
  if (!(utilization < 1 && (terms.setupTime > 0 ? utilization < limit : utilization <= limit)))
    return undefined;

  const shortest = minimumCycle(terms, limit);
  const best = bestPolicy(terms, shortest);
  const endless = best instanceof Fault ? best : undefined;
  const policy =
    best instanceof Fault
      ? { cycle: Math.max(shortest, pace.cycle), shipments: Math.round(pace.cycle / pace.interval) }
      : best;
  const load = utilization + terms.setupTime / policy.cycle;
  return { ...policy, shares, cost: totalCost(terms, policy), load, endless };
}

/**
 * Mixes between a response that fits and one that does not: products move from the first to the second while
 * there is room. One mix leaves the remaining room idle, and the other fills it with part of a product.
 */
export function blends(problem: MixProblem, within: Response, over: Response, pace: Pace): Column[] {
  const { sourcing, maxLoad } = problem;
  const whole = within.fractions.slice();
  const extraLoad = (i: number): number =>
    loadAt(sourcing[i], over.fractions[i], pace) - loadAt(sourcing[i], within.fractions[i], pace);
  const movers: number[] = [];
  for (let i = 0; i < whole.length; i++) if (over.fractions[i] !== whole[i]) movers.push(i);

  let room = -within.overload - SLACK * maxLoad;
  let leftOut: number | undefined;
  for (const i of movers.sort((a, b) => Math.sign(extraLoad(a)) - Math.sign(extraLoad(b)))) {
    if (extraLoad(i) > Math.max(room, 0)) {
      leftOut ??= i;
      continue;
    }
    room -= extraLoad(i);
    whole[i] = over.fractions[i];
  }
  if (leftOut === undefined) return [whole];

  const item = sourcing[leftOut];
  const available = room + loadAt(item, whole[leftOut], pace) - item.setupTime * pace.cyclesPerPeriod;
  const filled = whole.slice();
  filled[leftOut] = Math.max(whole[leftOut], available / item.machine);
  return [whole, filled];
}
