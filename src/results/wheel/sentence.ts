import {
  COMMON_CYCLE,
  CURRENT_LOTS,
  NEGLIGIBLE,
  WHEEL,
  worthTaking,
  WORTHWHILE,
} from '../../analysis/recommendation';
import { Fault } from '../../products/messages/fault';
import { hasRetailer } from '../../products/product-table';
import { asSentence, counted, joined, percent, plain } from '../../products/messages/wording';
import { hasSupplier } from '../needs';
import { spokenCost, spokenTime } from '../units';
import { commonCycleRemark, currentLotsRemark } from './rows';
import type { WheelStudy } from './study';
import { clockUnit, coverUnit, type Timetable } from './times';

/** It urges the wheel only where Findings would. */
function savingSentence({ table, wheel }: WheelStudy): string {
  const { cost, unchangingCost, today, commonCycle } = wheel;
  const plans = [
    ...(today ? [{ ...today, name: CURRENT_LOTS }] : []),
    { ...commonCycle, name: COMMON_CYCLE },
    { cost, load: wheel.load, name: WHEEL },
  ];
  const taken = worthTaking(plans, () => unchangingCost).at(-1)!.name;
  const [other, otherCost] = [today ? 'the current lots' : 'the common cycle', plans[0].cost];
  const share = (otherCost - cost) / (otherCost - unchangingCost);
  const difference = spokenCost(Math.abs(otherCost - cost), table.period);
  const said = (clause: string): string =>
    asSentence(`${hasSupplier(table) ? 'with the current shares to buy, ' : ''}${clause}`);
  if (!(Math.abs(share) >= NEGLIGIBLE)) return said(`the wheel costs about the same as ${other}`);
  if (share < 0) return said(`the wheel costs ${difference} more than ${other}`);
  const costs = hasRetailer(table) ? 'setup, shipment and carrying' : 'setup and carrying';
  const part = `That is ${percent(share, share < 2 * WORTHWHILE ? 1 : 0)} of your ${costs} costs`;
  if (taken === WHEEL)
    return `${said(today ? `change to the wheel's lot sizes to save ${difference}` : `run the wheel to save ${difference} against ${other}`)} ${part}.`;
  const simpler = `. A common cycle is simpler, and saves ${commonCycle.cost < cost ? 'more' : 'nearly as much'}`;
  const verdict = taken === plans[0].name ? ', and hardly worth the change' : simpler;
  return `${said(`the wheel would save ${difference} against ${other}`)} ${part}${verdict}.`;
}

const spokenLength = (study: Timetable): string =>
  spokenTime(study.wheel.length, study.table, coverUnit(study));

function variedSentence({ table, wheel, varied, period }: WheelStudy): string {
  const extra = period && varied ? wheel.cost - varied.cost : 0;
  return extra > NEGLIGIBLE * (wheel.cost - wheel.unchangingCost)
    ? `Lots that vary in size would cost ${spokenCost(extra, table.period)} less.`
    : '';
}

/** The table lists each product once, so its order is compared on the common cycle. */
function orderSentence({ table, wheel: { tableOrder, commonCycle, unchangingCost } }: WheelStudy): string {
  if (!tableOrder) return '';
  const [saving, freed] = [tableOrder.cost - commonCycle.cost, tableOrder.load - commonCycle.load];
  const against = 'On a common cycle, the best order of products';
  if (saving > NEGLIGIBLE * (commonCycle.cost - unchangingCost))
    return `${against} saves ${spokenCost(saving, table.period)} against your table's order.`;
  if (freed < NEGLIGIBLE) return "On a common cycle, your table's order of products is as good as the best.";
  return `${against} frees ${percent(freed)} of the machine's time against your table's order.`;
}

export function wheelSentence(study: WheelStudy): string {
  const { table, wheel, maxLoad, maxLength, safetyStocks } = study;
  return joined(
    savingSentence(study),
    `The wheel has ${counted(wheel.runs.length, 'run')} and repeats after ${spokenLength(study)}.`,
    variedSentence(study),
    orderSentence(study),
    table.columns.currentLot ? currentLotsRemark(wheel, maxLoad) : '',
    commonCycleRemark(wheel, maxLength),
    safetyStocks instanceof Fault ? `No safety stock. ${safetyStocks.message}` : '',
  );
}

/** What the run list's times mean, as it is handed over without the rest of the sheet. */
export function runListNote(study: Timetable, plan = 'wheel'): string {
  const { table, wheel, period } = study;
  if (!period)
    return `Starts count from the ${plan}'s beginning, and it repeats after ${spokenLength(study)}.`;
  const length = table.period
    ? spokenTime(period, table, clockUnit(study))
    : `${plain(period)} of the table's unit of time`;
  const periods = counted(Math.round(wheel.length / period), 'period');
  return `Starts count from the beginning of the run's period, which is ${length}. The ${plan} repeats after ${periods}.`;
}
