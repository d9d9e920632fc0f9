import { sumOf } from '../../analysis/wheel/items';
import { hasFamilies, problemOf } from '../../analysis/wheel/problem';
import { todayOf } from '../../analysis/wheel/wheel';
import { attempt, Fault } from '../../products/fault';
import type { ProductTable } from '../../products/product-table';
import { amount, percent } from '../../products/wording';
import { spokenCost } from '../units';
import { NEGLIGIBLE } from './sentence';

/** The share of the cost that a plan can change from which a wheel is worth a mention. */
const WORTH_MENTIONING = 0.1;

/**
 * Points to the wheel where it may save much, or where today's lots beat the common cycle, and is '' elsewhere.
 * It takes only the bound, so it is quick.
 */
export function wheelHint(table: ProductTable): string {
  const problem = attempt(() => problemOf(table, {}));
  if (problem instanceof Fault) return '';
  const { items, common, bound } = problem;
  const unchanging = sumOf(items, (item) => item.unchanging);
  const cost = (value: number): string => spokenCost(value, table.period);
  const today = todayOf(problem);
  // With changeovers, the bound is too far below any wheel to promise a saving by.
  const isTight = !hasFamilies(problem);
  if (today && today.load <= 1 && today.cost < common.cost - NEGLIGIBLE * bound.cost) {
    const further = today.cost - unchanging - bound.cost;
    const wheel =
      isTight && further > NEGLIGIBLE * bound.cost
        ? `, and a wheel could save up to ${amount(further)} more`
        : '';
    return `Today's lots already cost ${cost(common.cost - today.cost)} less${wheel}: see the Wheel study.`;
  }
  const changeable = common.cost - unchanging;
  const saving = changeable - bound.cost;
  if (!(saving >= WORTH_MENTIONING * changeable)) return '';
  if (!isTight) return 'Running each product at its own frequency may cost less: see the Wheel study.';
  return (
    `Running each product at its own frequency could save up to ${cost(saving)}, ` +
    `${percent(saving / changeable, 0)} of the cost that a plan can change: see the Wheel study.`
  );
}
