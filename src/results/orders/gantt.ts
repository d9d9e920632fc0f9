// The first weeks of a list as bars: one for each product of a machine, or one for each machine of a plant.
import { pausesOf } from '../../analysis/orders/calendar';
import type { Outlook } from '../../analysis/orders/outlook';
import { byStart, type Machine, type Order } from '../../analysis/orders/route';
import { sumOf } from '../../products/lists';
import { shortened } from '../../products/messages/wording';
import { ganttOf, type Bar, type Gantt, type Scheme, type Stretch } from '../gantt';

export const MOST_BARS = 40;
const LONGEST_LABEL = 30;
/** In days. A shorter pause is a night. */
const CLOSED_DAY = 1;
/** Earlier sheets draw these. */
const OPEN_ONLY: Scheme = { kinds: ['Setup', 'Making'], turns: 24 };
const KINDS = ['Setup', 'Making', 'Closed'];

export const ganttDays = ({ end, machines }: Outlook): number => Math.min(end, machines.length > 1 ? 14 : 28);

function closedOn({ start, end }: Outlook, { clock }: Machine): Stretch[] {
  return pausesOf(clock, 0, end)
    .filter(({ from, to }) => to - from >= CLOSED_DAY)
    .map(({ from, to }) => ({ kind: 'Closed', start: start + Math.max(0, from), end: start + to }));
}

/** A closed time cuts any run that it falls in. */
function barOf(label: string, runs: readonly Order[], closed: readonly Stretch[]): Bar {
  const working = runs.flatMap(({ setupStarts, runStarts, end }) => [
    { kind: 'Setup', start: setupStarts, end: runStarts },
    { kind: 'Making', start: runStarts, end },
  ]);
  const pieces = working.flatMap(({ kind, start, end }) => {
    const within = closed.filter((pause) => pause.start > start && pause.start < end);
    return [start, ...within.map((pause) => pause.end)].map((from, i) => ({
      kind,
      start: from,
      end: within[i]?.start ?? end,
    }));
  });
  const stretches = [...pieces, ...closed].sort((a, b) => a.start - b.start);
  return { label: shortened(label, LONGEST_LABEL), stretches };
}

/** Always so many bars, as a live chart needs. Products with most machine time are shown, by their first run. */
export function orderGantt(outlook: Outlook, bars: number, showsClosed: boolean): Gantt {
  const { machines, start } = outlook;
  const last = start + ganttDays(outlook);
  const isShown = ({ made, setupStarts, end }: Order): boolean =>
    made > 0 && end > start && setupStarts < last;
  const closed = (machine: Machine): Stretch[] =>
    showsClosed ? closedOn(outlook, machine).filter((pause) => pause.start < last) : [];
  const length = (runs: readonly Order[]): number => sumOf(runs, (run) => run.end - run.setupStarts);
  const ofMachine = (machine: Machine): Bar => {
    const runs = outlook.orders.filter((order) => isShown(order) && order.route.machine === machine);
    return barOf(machine.name, runs.sort(byStart), closed(machine));
  };
  const ofProducts = (): Bar[] =>
    outlook.stocks
      .map(({ orders }) => orders.filter(isShown))
      .filter((runs) => runs.length > 0)
      .sort((a, b) => length(b) - length(a))
      .slice(0, bars)
      .sort((a, b) => byStart(a[0], b[0]))
      .map((runs) => {
        const { name, description } = runs[0].route.product;
        return barOf(`${name} ${description}`.trim(), runs, closed(machines[0]));
      });
  const shown = machines.length > 1 ? machines.map(ofMachine) : ofProducts();
  return ganttOf(
    Array.from({ length: bars }, (_, i) => shown[i] ?? { label: ' ', stretches: [] }),
    showsClosed ? { kinds: KINDS, turns: machines.length > 1 ? 60 : 28 } : OPEN_ONLY,
    machines.length > 1 ? 'Machine' : 'Product',
  );
}
