// How much money a study is about, so that Findings can put the largest first.
import { CONTROLLABLE_COST, TOTAL_COST, valueAt, type Output } from '../../analysis/outputs';
import { sweepOutput, type Axis } from '../../analysis/what-if/sweep';
import { isChoice } from '../../analysis/what-if/variables';
import { policyCost } from '../../model/costs';
import { solve, type Solution } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';

/** Below this share of the total, what a plan controls would be lost in a chart of Total cost. */
const SWAMPED = 0.1;

/** The cost to show where unit costs do not move: Controllable cost if they would swamp it. */
export function shownCost({ terms, cost, ...policy }: Solution): Output {
  return policyCost(terms, policy) < SWAMPED * cost ? CONTROLLABLE_COST : TOTAL_COST;
}

/** For a choice, the saving at its best value. For any other input, what a tenth more or less does to cost. */
export function stakeOf(table: ProductTable, axis: Axis, output = TOTAL_COST): number | undefined {
  const cost = output.measure === 'cost' ? output : TOTAL_COST;
  const base = valueAt(solve(table), cost);
  const tried: Axis = isChoice(axis) ? axis : { ...axis, mode: 'scale', values: [1.1, 0.9] };
  const costs = sweepOutput(table, tried, cost).filter((one) => typeof one === 'number');
  if (base instanceof Fault || !costs.length) return undefined;
  return isChoice(axis) ? Math.max(0, base - Math.min(...costs)) : Math.abs(costs[0] - base);
}
