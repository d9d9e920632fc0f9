import { LARGEST_RISE, type Markups } from '../../analysis/uncertainty/expedite';
import { safetyStock } from '../../analysis/uncertainty/safety';
import type { ServiceMeasure } from '../../analysis/uncertainty/safety-stock';
import { speedOrBuy } from '../../analysis/uncertainty/speed-or-buy';
import { solve } from '../../model/solve';
import { INPUT } from '../../products/catalogue';
import { deviationSource } from '../../products/links';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { amount, joined, listed, percent } from '../../products/messages/wording';
import { spokenCost, spokenTime, timeUnit } from '../units';
import { cheaperWay, unitsHeld } from '../rows/uncertainty';

/** A blank deviation cannot be told from 0, so the products that it leaves with no stock are pointed out. */
function withoutDeviation(table: ProductTable): string {
  const { names, columns } = table;
  const { header } = deviationSource(table) === 'forecastError' ? INPUT.forecastError : INPUT.demandDeviation;
  const steady = names.filter((_, i) => columns.demandDeviation?.[i] === 0);
  if (steady.length === 0) return '';
  return `With no ${header}, ${listed(steady, 1)} ${steady.length === 1 ? 'gets' : 'get'} no safety stock.`;
}

const SIZED_FROM = {
  forecastError: 'Safety stock is sized from Forecast error.',
  spread:
    'Safety stock is sized from the swings between your dated columns, seasons included. If those are a forecast, add Forecast error.',
  given: 'Safety stock is sized from Demand deviation.',
};

/** What safety stock rests on, or '' where there is none. */
export function deviationSentence(table: ProductTable): string {
  const source = deviationSource(table);
  return source ? SIZED_FROM[source] : '';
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
  const verb = best.cycle < steady.cycle ? 'shortens' : 'lengthens';
  const cycle =
    from === to
      ? `The best common cycle stays at ${to}.`
      : `Allowing for it ${verb} the best common cycle from ${from} to ${to}, and saves ${spokenCost(steady.cost - best.cost, table.period)}.`;
  return joined(`${aim} ${stock}.`, cycle, withoutDeviation(table), deviationSentence(table));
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
  const assumed = `That assumes markups of ${percent(markups.setup)} on setups and ${percent(markups.unit)} on units at twice the speed.`;
  if (mixCost instanceof Fault)
    return `${within}, no mix fits, as too little can be bought; ${running} costs ${cost(faster.cost)}. ${assumed}`;

  const way = cheaperWay(point);
  const [winner, loser] = way === 'Run faster' ? [running, 'the best mix'] : ['the best mix', running];
  const verdict =
    way === 'Same'
      ? `${within}, the best mix costs the same as ${running}: ${cost(mixCost)}.`
      : `${within}, ${winner} is cheaper than ${loser}, by ${cost(Math.abs(faster.cost - mixCost))}.`;
  if (breakEven === undefined)
    return `${verdict} No unit markup from -100% to ${percent(LARGEST_RISE)} changes that.`;
  if (breakEven < 0 && way !== 'Run faster')
    return `${verdict} ${assumed} Running faster would win only if it cut unit costs, by ${percent(-breakEven)}.`;
  const turn = way === 'Run faster' ? 'The best mix wins above' : 'Running faster wins below';
  return `${verdict} ${assumed} ${turn} a unit markup of ${percent(breakEven)}.`;
}
