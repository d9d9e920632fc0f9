import { CYCLE_TIME, SHIPMENT_COUNT, TOTAL_COST, type Output } from '../../analysis/outputs';
import { scaled, tornado, type TornadoBar } from '../../analysis/what-if/tornado';
import type { Variable } from '../../analysis/what-if/variables';
import type { Solution } from '../../model/solve';
import { Fault } from '../../products/messages/fault';
import { inSentence, joined, percent } from '../../products/messages/wording';
import type { Cell } from '../columns';
import { spokenCost } from '../units';

interface Move {
  readonly variable: Variable;
  readonly name: string;
  readonly way: string;
  readonly result: number;
}

/** The result of moving an input up, or down where up leaves no plan or tells much less of the story. */
function moveOf({ variable, low, high }: TornadoBar, base: number): Move[] {
  const effect = (side: number | Fault): number => (side instanceof Fault ? -1 : Math.abs(side - base));
  const [way, result] = effect(low) > 1.5 * effect(high) ? ['less', low] : ['more', high];
  return result instanceof Fault ? [] : [{ variable, name: inSentence(variable.name), way, result }];
}

export function tornadoSentence(base: Solution, change: number, cost: Output): string {
  const [[onCycle], [onCost, ...others]] = [CYCLE_TIME, cost].map((output) =>
    tornado(base.table, change, output).flatMap((bar) => moveOf(bar, output.of(base))),
  );
  if (!onCycle) return `No input can move by ${percent(change)} and leave a plan that fits.`;
  const gap = onCost.result - cost.of(base);
  const stretch = onCycle.result / base.cycle - 1;
  const factor = onCycle.way === 'more' ? 1 + change : 1 - change;
  const [shipments] = scaled(base.table, onCycle.variable, [factor], SHIPMENT_COUNT);
  const jump =
    shipments === base.shipments
      ? ''
      : `, as the best number of shipments jumps from ${base.shipments} to ${Number(shipments)}`;
  const next = others.slice(0, 2).map(({ name }) => name);
  return joined(
    `Check ${onCost.name} first: ${percent(change)} ${onCost.way} ${gap > 0 ? 'adds' : 'saves'} ${spokenCost(Math.abs(gap), base.table.period)}${cost === TOTAL_COST ? '' : ' in controllable cost'}.`,
    next.length ? `Next come ${next.join(' and ')}.` : '',
    `The cycle depends most on ${onCycle.name}: ${percent(change)} ${onCycle.way} makes it ${percent(Math.abs(stretch))} ${stretch > 0 ? 'longer' : 'shorter'}${jump}.`,
  );
}

/** Beside each row of the cycle's tornado: the shipments if lower and if higher, where either jumps, as in "3 / 2". */
export function jumpRows(base: Solution, change: number): Cell[][] {
  return tornado(base.table, change, CYCLE_TIME).map(({ variable }) => {
    const sides = scaled(base.table, variable, [1 - change, 1 + change], SHIPMENT_COUNT);
    const [low, high] = sides.map((side) => (side instanceof Fault ? '–' : side));
    const jumps = sides.some((side) => typeof side === 'number' && side !== base.shipments);
    return [jumps ? `${low} / ${high}` : ''];
  });
}
