// The one wheel to recommend, with which the Wheel sheet opens.
import { inPeriods, problemOf, roundUp, type WheelOptions } from '../../analysis/wheel/problem';
import { findWheel, NEARLY_AS_CHEAP, tryWheel, type Wheel } from '../../analysis/wheel/wheel';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { usualPeriod } from './times';

/** A wheel, and the options for which `findWheel` gives it. */
export interface Opening {
  readonly wheel: Wheel;
  readonly options: WheelOptions;
}

/** The shortest wheel of equal lots that costs nearly as little as the best. It takes up to two searches. */
export function shortWheel(table: ProductTable, options: WheelOptions): Opening | Fault {
  const best = tryWheel(table, options);
  if (best instanceof Fault) return best;
  // Any shorter, and it would rule out the common cycle that it is compared with.
  const maxLength = Math.max(best.shortLength, inPeriods(options, best.commonCycle.cycle, roundUp));
  if (!options.period || maxLength >= best.length) return { wheel: best, options };
  const limited = { ...options, maxLength };
  const short = tryWheel(table, limited);
  const dearest = best.cost + NEARLY_AS_CHEAP * (best.cost - best.unchangingCost);
  if (short instanceof Fault || short.cost > dearest) return { wheel: best, options };
  return { wheel: short, options: limited };
}

/** The short wheel in the usual period. Where that has none, or lots last under a period, its lots vary. May refuse. */
export function openingWheel(table: ProductTable): Opening {
  const problem = attempt(() => problemOf(table, {}));
  const varied = (): Opening => ({ wheel: orRefuse(findWheel(table)), options: {} });
  // Where the limits conflict, findWheel says what to do.
  if (problem instanceof Fault) return varied();
  const { count, unit } = usualPeriod(table);
  const period = count / unit.perPeriod;
  const opening = problem.common.cycle < period ? varied() : shortWheel(table, { period });
  return opening instanceof Fault ? varied() : opening;
}
