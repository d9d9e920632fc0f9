import type { Policy } from '../model/costs';
import { planOf, type ProductPlan } from '../model/plan';
import type { Solution } from '../model/solve';
import type { Period } from '../products/time/time-units';
import { OUTPUTS, WHEEL_BOUND } from './outputs';

/** A solution as plain data: what the package's `solve` returns and `mmr solve --json` prints. */
export interface Plan extends Policy {
  /** Expected cost per period. */
  readonly cost: number;
  readonly utilization: number;
  readonly period: Period | null;
  /** Every output but Wheel bound, by name. */
  readonly outputs: Readonly<Record<string, number>>;
  readonly products: readonly ProductPlan[];
}

export function summarise(solution: Solution): Plan {
  const { cycle, shipments, cost, utilization, table } = solution;
  const outputs = Object.fromEntries(
    OUTPUTS.filter((output) => output !== WHEEL_BOUND).map(({ name, of }) => [name, of(solution)]),
  );
  return { cycle, shipments, cost, utilization, period: table.period, outputs, products: planOf(solution) };
}
