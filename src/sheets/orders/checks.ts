// What is wrong with each order of a list that a planner may have edited.
import { STEP_ROUNDING } from '../../analysis/orders/accrual';
import { levelWith, stepsWithinCycle } from '../../analysis/orders/route';
import type { FollowedOrder, Outlook } from '../../analysis/orders/outlook';
import type { Dip } from '../../analysis/orders/stock';
import { capitalised, grouped, plain, shortened } from '../../products/messages/wording';
import { shortageIn, spokenShortage } from './sentence';

/** Times are shown and typed to the minute. In hours. */
const UNSEEN = 1 / 60;

interface Overlap {
  /** The order that still has the machine, and for how many working hours. */
  readonly other: FollowedOrder;
  readonly hours: number;
}

/** By each order that starts before the machine is free. */
export function overlapsOf({ orders, clock, start }: Outlook): Map<FollowedOrder, Overlap> {
  const overlaps = new Map<FollowedOrder, Overlap>();
  let other: FollowedOrder | undefined;
  for (const order of orders.filter(({ made }) => made > 0).sort((a, b) => a.setupStarts - b.setupStarts)) {
    const hours = other ? clock.upTo(other.end - start) - clock.upTo(order.setupStarts - start) : 0;
    if (other && hours > UNSEEN) overlaps.set(order, { other, hours });
    if (!other || order.end > other.end) other = order;
  }
  return overlaps;
}

function lotFault({ table, routes }: Outlook, { product, made, bought, before }: FollowedOrder): string {
  const route = routes[product];
  const [least, most, multiple] = [table.columns.minLot, table.columns.maxLot, table.columns.lotMultiple].map(
    (column) => column?.[product] ?? 0,
  );
  const steps = (route.recipe.isMade ? made : bought) / route.step;
  if (made + bought === 0) return 'No quantity';
  if (made > 0 && made < least - STEP_ROUNDING) return `Under the Min lot of ${plain(least)}`;
  if (most > 0 && made > most + STEP_ROUNDING) return `Over the Max lot of ${plain(most)}`;
  if (multiple > 0 && Math.abs(steps - Math.round(steps)) > STEP_ROUNDING)
    return `Not a multiple of ${plain(multiple)}`;
  return steps >= stepsWithinCycle(route, levelWith(route.product, before)) + 1 - STEP_ROUNDING
    ? 'Lasts past Max cycle'
    : '';
}

/** The shortage that goes on until the order starts to end it. */
function lateness(outlook: Outlook, order: FollowedOrder): string {
  const { low, out, orders } = outlook.products[order.product];
  const ends = (dip: Dip): boolean =>
    orders.find(({ end }) => end - outlook.start > dip.from + STEP_ROUNDING) === order;
  const shortage = shortageIn(outlook, order.product, low.filter(ends), out.filter(ends));
  return shortage ? capitalised(spokenShortage(outlook, shortage)) : '';
}

function timeFault({ clock, start }: Outlook, { setupStarts, end, made }: FollowedOrder): string {
  const day = setupStarts - start;
  if (day < -STEP_ROUNDING)
    return end <= start ? 'Before the start, so taken as in stock' : 'Under way at the start';
  return made > 0 && clock.dayPassing(clock.upTo(day)) > day + UNSEEN / 24 ? 'Waits for the next shift' : '';
}

/** A remark on each order, or ''. */
export function checksOf(outlook: Outlook): string[] {
  const overlaps = overlapsOf(outlook);
  return outlook.orders.map((order) => {
    const overlap = overlaps.get(order);
    const clash =
      overlap &&
      `Overlaps ${shortened(outlook.table.names[overlap.other.product], 30)} by ${grouped(overlap.hours, overlap.hours < 0.1 ? 2 : 1)} hours`;
    return [clash, lotFault(outlook, order), timeFault(outlook, order), lateness(outlook, order)]
      .filter(Boolean)
      .join('. ');
  });
}
