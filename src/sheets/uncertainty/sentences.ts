import { LARGEST_RISE, type Markups } from '../../analysis/uncertainty/expedite';
import { safetyStock } from '../../analysis/uncertainty/safety';
import type { ServiceMeasure } from '../../analysis/uncertainty/safety-stock';
import { speedOrBuy } from '../../analysis/uncertainty/speed-or-buy';
import { solve } from '../../model/solve';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { amount, listed, percent } from '../../products/messages/wording';
import { spokenCost, spokenTime, timeUnit } from '../units';
import { cheaperWay, unitsHeld } from './rows';

/** A blank deviation cannot be told from 0, so the products that it leaves with no stock are pointed out. */
function withoutDeviation({ names, columns }: ProductTable): string {
  const steady = names.filter((_, i) => columns.demandDeviation?.[i] === 0);
  if (steady.length === 0) return '';
  return ` With no Demand deviation, ${listed(steady, 1)} ${steady.length === 1 ? 'gets' : 'get'} no safety stock.`;
}

export function serviceSentence(table: ProductTable, service: number, measure: ServiceMeasure): string {
  const best = safetyStock(table, service, { measure });
  const steady = safetyStock(table, service, { measure, cycle: orRefuse(solve(table)).cycle });
  const level = percent(service, 4);
  const aim =
    measure === 'fill' ? `Meeting ${level} of demand at once` : `Avoiding a shortage in ${level} of cycles`;
  const stock =
    unitsHeld(best) > 0
      ? `takes ${amount(unitsHeld(best))} units of safety stock, which cost ${spokenCost(best.safetyStockCost, table.period)}`
      : 'takes no safety stock';

  const unit = timeUnit(table, steady.cycle);
  const [from, to] = [steady, best].map(({ cycle }) => spokenTime(cycle, table, unit));
  if (from === to) return `${aim} ${stock}. The best common cycle stays at ${to}.${withoutDeviation(table)}`;
  const verb = best.cycle < steady.cycle ? 'shortens' : 'lengthens';
  return (
    `${aim} ${stock}. Allowing for it ${verb} the best common cycle from ${from} to ${to}, ` +
    `and saves ${spokenCost(steady.cost - best.cost, table.period)}.${withoutDeviation(table)}`
  );
}

export function speedOrBuySentence(table: ProductTable, maxLoad: number, markups: Markups): string {
  const [point] = speedOrBuy(table, [maxLoad], markups);
  const { faster, mixCost, breakEven } = point;
  const cost = (value: number): string => spokenCost(value, table.period);
  const within = `Within a machine load of ${percent(maxLoad)}`;
  if (faster instanceof Fault)
    return `${within}, only the best mix has a plan, at ${cost(orRefuse(mixCost))}. ${faster.message}`;

  const running =
    faster.speedUp > 0 ? `running ${percent(faster.speedUp)} faster` : 'keeping the speed and the shares';
  if (mixCost instanceof Fault)
    return `${within}, no mix fits, as too little can be bought; ${running} costs ${cost(faster.cost)}.`;

  const way = cheaperWay(point);
  const [winner, loser] = way === 'Run faster' ? [running, 'the best mix'] : ['the best mix', running];
  const verdict =
    way === 'Same'
      ? `${within}, the best mix costs the same as ${running}: ${cost(mixCost)}.`
      : `${within}, ${winner} is cheaper than ${loser}, by ${cost(Math.abs(faster.cost - mixCost))}.`;
  if (breakEven === undefined)
    return `${verdict} No unit markup from -100% to ${percent(LARGEST_RISE)} changes that.`;
  if (breakEven < 0 && way !== 'Run faster')
    return `${verdict} Running faster would win only if it also cut unit costs, by ${percent(-breakEven)} at twice the speed.`;
  const markup = `a unit markup of ${percent(breakEven)} at twice the speed`;
  const turn = way === 'Run faster' ? 'The best mix wins above' : 'Running faster wins below';
  return `${verdict} ${turn} ${markup}; ${percent(markups.unit)} is assumed.`;
}
