// What a planner should know of each order of a list, which may have been edited.
import { STEP_ROUNDING } from '../../analysis/orders/accrual';
import { UNSEEN } from '../../analysis/orders/calendar';
import { closureWithin } from '../../analysis/orders/objective';
import type { FollowedOrder, Outlook } from '../../analysis/orders/outlook';
import { deepDips } from '../../analysis/orders/overtime';
import { byStart, levelWith, stepsWithinCycle, type Machine } from '../../analysis/orders/route';
import type { Dip } from '../../analysis/orders/stock';
import { capitalised, grouped, plain, shortened } from '../../products/messages/wording';
import { spokenDay } from '../../products/orders';
import { dateParts } from '../../products/time/dates';
import { rowOf, type OrderRow } from './columns';
import { shortageIn, spokenShortage, type Shortage } from './sentence';

/** It opens a remark that is no fault, and such a remark comes last. */
export const CLOSED = 'Closed';

/** By each run, the one that has its machine last before it. */
function runsBefore({ orders }: Outlook): Map<FollowedOrder, FollowedOrder | undefined> {
  const last = new Map<Machine, FollowedOrder>();
  const runs = orders.filter(({ made }) => made > 0).sort(byStart);
  return new Map(
    runs.map((run) => {
      const before = last.get(run.route.machine);
      if (!before || run.end > before.end) last.set(run.route.machine, run);
      return [run, before];
    }),
  );
}

function overlapOf(
  { start }: Outlook,
  { route, setupStarts }: FollowedOrder,
  before?: FollowedOrder,
): string {
  const { clock } = route.machine;
  const hours = before ? clock.upTo(before.end - start) - clock.upTo(setupStarts - start) : 0;
  return hours > UNSEEN
    ? `Overlaps ${shortened(before!.route.product.name, 30)} by ${grouped(hours, hours < 0.1 ? 2 : 1)} hours`
    : '';
}

export function countOverlaps(outlook: Outlook): number {
  return [...runsBefore(outlook)].filter(([run, before]) => overlapOf(outlook, run, before)).length;
}

function lotFault({ route, made, bought, before, isReleased }: FollowedOrder): string {
  const { minLot, maxLot, lotMultiple } = route.machine.table.columns;
  const [least, most, multiple] = [minLot, maxLot, lotMultiple].map((column) => column?.[route.row] ?? 0);
  const steps = (route.recipe.isMade ? made : bought) / route.step;
  if (made + bought === 0) return 'No quantity';
  // The rest of a run that is under way keeps no limit.
  if (isReleased && before === 0 && made <= (most || Infinity)) return '';
  if (made > 0 && made < least - STEP_ROUNDING) return `Under the Min lot of ${plain(least)}`;
  if (most > 0 && made > most + STEP_ROUNDING) return `Over the Max lot of ${plain(most)}`;
  if (multiple > 0 && Math.abs(steps - Math.round(steps)) > STEP_ROUNDING)
    return `Not a multiple of ${plain(multiple)}`;
  return steps >= stepsWithinCycle(route, levelWith(route.product, before)) + 1 - STEP_ROUNDING
    ? 'Lasts past Max cycle'
    : '';
}

/** The shortage that goes on until the order starts to end it. */
export function tooLateFor(outlook: Outlook, order: FollowedOrder): Shortage | undefined {
  const stock = outlook.stocks.find(({ product }) => product === order.route.product)!;
  const ends = (dip: Dip): boolean =>
    stock.orders.find(({ end }) => end - outlook.start > dip.from + STEP_ROUNDING) === order;
  return shortageIn(outlook, stock.product, deepDips(stock).filter(ends), stock.out.filter(ends));
}

function timeFault({ start }: Outlook, order: FollowedOrder): string {
  const { route, setupStarts, end, made } = order;
  const [{ clock }, day] = [route.machine, setupStarts - start];
  if (day < -STEP_ROUNDING)
    return end <= start ? 'Before the start, so taken as in stock' : 'Under way at the start';
  if (closureWithin(start, order)) return 'Left half made over the closure';
  return made > 0 && clock.dayPassing(clock.upTo(day)) > day + UNSEEN / 24 ? 'Waits for the next shift' : '';
}

/** The working days that are closed from one moment to another, as in "Closed Mon 29 Mar to Fri 2 Apr". */
function closedDays({ shifts }: Machine, from: number, to: number): string {
  const closed = [...shifts.dates]
    .filter(([date, own]) => date >= Math.floor(from) && date < to && own.length === 0)
    .map(([date]) => date)
    .filter((date) => shifts.weekdays[dateParts(date).weekday].length > 0)
    .sort((a, b) => a - b);
  const days = [...new Set([closed[0], closed.at(-1)!])];
  return closed.length > 0 ? `${CLOSED} ${days.map((date) => spokenDay(date)).join(' to ')}` : '';
}

/** When stock would reach a level with only the orders before this one. */
export function dayWithout({ route: { product }, before }: FollowedOrder, level: number): number {
  return Math.max(0, product.demand.dayPassing(levelWith(product, before) + product.safety - level));
}

/** Each order with all that follows from the list. */
export function detailedRows(
  outlook: Outlook,
): Omit<OrderRow, 'order' | 'status' | 'change' | 'done' | 'notes'>[] {
  const befores = runsBefore(outlook);
  return outlook.orders.map((order) => {
    const { route, made, bought, end } = order;
    const { table } = route.machine;
    const [before, late] = [befores.get(order), tooLateFor(outlook, order)];
    const remarks = [
      overlapOf(outlook, order, before),
      lotFault(order),
      timeFault(outlook, order),
      late ? capitalised(spokenShortage(outlook, late)) : '',
      made > 0 ? closedDays(route.machine, before?.end ?? outlook.start, end) : '',
    ];
    const { family } =
      before?.route ?? outlook.running.find(({ machine }) => machine === route.machine) ?? route;
    return {
      ...rowOf(order),
      family: table.families
        ? `${made > 0 && family !== route.family ? `${family} → ` : ''}${route.family}`
        : '',
      multiples: (made || bought) / (table.columns.lotMultiple?.[route.row] || Infinity),
      runsOut: outlook.start + dayWithout(order, 0),
      check: remarks.filter(Boolean).join('. '),
    };
  });
}
