import { policyCost } from '../../model/costs';
import { planOf } from '../../model/plan';
import { machineLoad, solveModel, type Solution } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { hasRetailer } from '../../products/product-table';
import { amount, counted, joined, percent, roughly, shortened } from '../../products/messages/wording';
import { spokenCost, spokenTime, timeUnit } from '../units';

/** In characters: about the two lines that a sheet has for them. */
const ROOM_FOR_WARNINGS = 220;
const CYCLE_CHANGE = 0.25;

export function summarySentence(solution: Solution): string {
  const { table, terms, cycle, shipments, cost } = solution;
  const steered = policyCost(terms, solution);
  const sent = hasRetailer(table) ? ` with ${counted(shipments, 'shipment')}` : '';
  const scope = table.columns.unitCost ? '' : ' before unit costs';
  return joined(
    `The best common cycle is ${spokenTime(cycle, table)}${sent}.`,
    `It costs ${spokenCost(cost, table.period)}${scope}${steered < cost * (1 - 1e-9) ? `, of which ${amount(steered)} is controllable` : ''}.`,
    `Machine load is ${percent(machineLoad(solution))}.`,
  );
}

export function warningsSentence(findings: readonly Finding[]): string {
  const messages = findings.filter(({ severity }) => severity !== 'Note').map(({ message }) => message);
  if (messages.length === 0) return 'No warnings.';
  let shown = 1;
  while (shown < messages.length && messages.slice(0, shown + 1).join(' ').length <= ROOM_FOR_WARNINGS)
    shown++;
  const more = messages.length - shown;
  const rest = more > 0 ? ` And ${counted(more, 'other')}, listed by MMR.CHECK and in a report's Notes.` : '';
  return `${counted(messages.length, 'warning')}: ${messages.slice(0, shown).join(' ')}${rest}`;
}

export function stockSentence(solution: Solution, product: number): string {
  const { table, shipments, cycle } = solution;
  const { name, peakFinished, shipmentSize, peakRetailer } = planOf(solution)[product];
  const room = `Make room for ${roughly(peakFinished)} units of ${shortened(name)}`;
  if (!hasRetailer(table)) {
    const cover = spokenTime(peakFinished / solution.products.demand[product], table, timeUnit(table, cycle));
    return `${room}: its stock peaks there in every cycle, at ${cover} of demand.`;
  }
  return (
    `${room} at the plant, and for ${roughly(peakRetailer)} at the retailer. ` +
    `The lot leaves in ${counted(shipments, 'shipment')} of ${roughly(shipmentSize)}.`
  );
}

export function cycleSentence(solution: Solution): string {
  const { cycle, table } = solution;
  const effect = (factor: number): string => {
    const other = solveModel(solution, { cycle: cycle * factor });
    return other instanceof Fault
      ? 'leaves too little time for setups'
      : `adds ${spokenCost(other.cost - solution.cost, table.period)}`;
  };
  return (
    `A common cycle is cheapest at ${spokenTime(cycle, table)}. A quarter shorter ${effect(1 - CYCLE_CHANGE)}. ` +
    `A quarter longer ${effect(1 + CYCLE_CHANGE)}.`
  );
}
