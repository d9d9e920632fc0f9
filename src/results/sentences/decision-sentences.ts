import { decisionFor, type Mix } from '../../analysis/mix/best-mix';
import { WORTHWHILE } from '../../analysis/recommendation';
import type { Risk } from '../../analysis/risk/risk';
import { breakEven, buyEverything, SET_SCRAP, SET_SHARE } from '../../analysis/what-if/break-even';
import { policyCost } from '../../model/costs';
import { solve, type Solution } from '../../model/solve';
import { hasChangeovers } from '../../products/changeovers';
import type { Column } from '../../products/column-values';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { counted, grouped, inSentence, joined, percent, shortened } from '../../products/messages/wording';
import { costGap, spokenCost } from '../units';

const isSame = (cost: number, today: Solution): boolean => Math.abs(cost - today.cost) <= 1e-9 * today.cost;

export function makeOrBuySentence(today: Solution): string {
  const { table, cost, terms } = today;
  const bought = orRefuse(buyEverything(table)).cost;
  const verdict = isSame(bought, today)
    ? `Buying everything costs the same as the base, ${spokenCost(cost, table.period)}.`
    : bought > cost
      ? `Do not buy everything: it would add ${costGap(bought, today)}.`
      : `Buying everything would save ${costGap(bought, today)}.`;
  const share = breakEven(table, SET_SHARE);
  const scrap = terms.defects > 0 || terms.reworkTime > 0 ? breakEven(table, SET_SCRAP) : undefined;
  const evens = [
    typeof share === 'number' && `with ${percent(share)} of every product outsourced`,
    typeof scrap === 'number' && `at the current shares with an overall scrap share of ${percent(scrap)}`,
  ].filter(Boolean);
  return `${verdict} ${evens.length ? `It breaks even ${evens.join(', or ')}.` : 'No common outsourced share breaks even with it.'}`;
}

/** Such as "Make 4 products and buy Item 5". */
export function decisionsIn({ names }: ProductTable, shares: Column): string {
  const decisions = Array.from(shares, decisionFor);
  const parts = ['Make', 'Split', 'Buy']
    .map((verb) => ({ verb, products: names.filter((_, i) => decisions[i] === verb) }))
    .filter(({ products }) => products.length > 0)
    .map(({ verb, products }, i) => {
      const count = i ? grouped(products.length) : counted(products.length, 'product');
      const which = products.length === 1 ? shortened(products[0]) : count;
      return `${i ? verb.toLowerCase() : verb} ${which}`;
    });
  const last = parts.pop()!;
  return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}

export function mixSentence(table: ProductTable, mix: Mix): string {
  const today = solve(table);
  const gap = 1 - mix.lowerBound / mix.cost;
  const proof =
    gap >= 1e-7
      ? `No mix is more than ${percent(Math.ceil(gap * 1e5) / 1e5, 3)} cheaper.`
      : 'No mix is cheaper.';
  const order = hasChangeovers(table) ? 'The cost includes the changeovers of what is still made.' : '';
  const [decisions, cost] = [decisionsIn(table, mix.shares), spokenCost(mix.cost, table.period)];
  const said = (verdict: string, lead = decisions): string => joined(`${lead}.`, verdict, proof, order);
  if (today instanceof Fault) return said(`That costs ${cost}, and the current shares do not fit.`);
  if (isSame(mix.cost, today)) return said(`That costs ${cost}, the same as the current shares.`);
  if (mix.cost > today.cost)
    return said(`That costs ${costGap(mix.cost, today)} more than the current shares.`);
  const saves = `On a common cycle, that saves ${costGap(mix.cost, today)} against the current shares.`;
  const isSmall = (today.cost - mix.cost) / policyCost(today.terms, today) < WORTHWHILE;
  return said(
    saves,
    isSmall ? `The best mix is hardly worth the change: ${inSentence(decisions)}` : decisions,
  );
}

export function riskSentence({ plan, costs, p95, overrunProbability }: Risk): string {
  const allowance =
    p95 > plan.cost && !isSame(p95, plan)
      ? `Allow ${costGap(p95, plan)} above the planned cost: that covers the swings in defect rates in 19 cycles out of 20.`
      : `Swings in defect rates leave cost at or below the planned ${spokenCost(plan.cost, plan.table.period)} in 19 cycles out of 20.`;
  const overruns =
    overrunProbability > 0
      ? `overruns its cycle ${percent(overrunProbability, 2)} of the time, so leave it some slack`
      : `never overran its cycle in ${counted(costs.length, 'draw')}`;
  return `${allowance} The machine ${overruns}.`;
}
