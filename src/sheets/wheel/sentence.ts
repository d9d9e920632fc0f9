import { Fault } from '../../products/messages/fault';
import { hasRetailer } from '../../products/product-table';
import { counted, joined, percent, plain } from '../../products/messages/wording';
import { spokenCost, spokenTime } from '../units';
import { commonCycleRemark, currentLotsRemark } from './rows';
import type { WheelStudy } from './study';
import { clockUnit, coverUnit } from './times';

/** A share of the controllable cost, below which two plans cost the same. */
const NEGLIGIBLE = 5e-4;

function savingSentence({ table, wheel }: WheelStudy): string {
  const { cost, unchangingCost, today, commonCycle } = wheel;
  const [other, otherCost] = today
    ? ['the current lots', today.cost]
    : ['the common cycle', commonCycle.cost];
  const share = (otherCost - cost) / (otherCost - unchangingCost);
  const difference = spokenCost(Math.abs(otherCost - cost), table.period);
  if (Math.abs(share) < NEGLIGIBLE) return `The wheel below costs about the same as ${other}.`;
  if (share < 0) return `The wheel below costs ${difference} more than ${other}.`;
  const action = today
    ? `Change to the lot sizes below to save ${difference}`
    : `Run the wheel below to save ${difference} against ${other}`;
  const costs = hasRetailer(table) ? 'setup, shipment and carrying' : 'setup and carrying';
  return `${action}. That is ${percent(share, share < 0.02 ? 1 : 0)} of your ${costs} costs.`;
}

function lengthSentence(study: WheelStudy): string {
  const { table, wheel } = study;
  return `The wheel has ${counted(wheel.runs.length, 'run')} and repeats after ${spokenTime(wheel.length, table, coverUnit(study))}.`;
}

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
  const { table, wheel, maxLoad, safetyStocks } = study;
  return joined(
    savingSentence(study),
    lengthSentence(study),
    variedSentence(study),
    orderSentence(study),
    table.columns.currentLot ? currentLotsRemark(wheel, maxLoad) : '',
    commonCycleRemark(wheel),
    safetyStocks instanceof Fault ? `No safety stock. ${safetyStocks.message}` : '',
  );
}

/** What the run list's times mean, as it is handed over without the rest of the sheet. */
export function runListNote(study: WheelStudy): string {
  const { table, wheel, period } = study;
  const time = (length: number): string => spokenTime(length, table, clockUnit(study));
  if (!period) return `Starts count from the wheel's beginning, and it repeats after ${time(wheel.length)}.`;
  const length = table.period ? time(period) : `${plain(period)} of the table's unit of time`;
  const periods = counted(Math.round(wheel.length / period), 'period');
  return `Starts count from the beginning of the run's period, which is ${length}. The wheel repeats after ${periods}.`;
}
