// What is known only when the orders are planned: what changed, what it costs, and what would end a shortage.
import { UNSEEN, weeklyHours } from '../../analysis/orders/calendar';
import { scoreOf } from '../../analysis/orders/objective';
import type { PlannedOrder } from '../../analysis/orders/open';
import type { FollowedOrder, Outlook } from '../../analysis/orders/outlook';
import { lackOfHours, type Overtime, type overtimeFor } from '../../analysis/orders/overtime';
import type { Plan } from '../../analysis/orders/plan';
import { sumOf } from '../../products/lists';
import { amount, counted, grouped, joined, listed, shortened } from '../../products/messages/wording';
import { spokenDay, spokenMoment } from '../../products/orders';
import { dayWithout, tooLateFor } from './checks';
import type { PlannedPart } from './planned';
import { lastDate } from './sentence';

const MOST_NAMED = 3;
/** Changes are counted for so many days, after which a plan is still open. */
const FIRM_DAYS = 28;

/** Within the firm days, or '' where no order was open. */
export function changesSentence({
  setting: { start, end },
  plan,
  listed: all,
  dropped,
}: PlannedPart): string {
  if (plan.planned.length + plan.released.length === 0) return '';
  const days = Math.min(end, FIRM_DAYS);
  const isFirm = ({ setupStarts }: PlannedOrder): boolean => setupStarts < start + days;
  const firm = all.filter(({ order }) => isFirm(order));
  const kinds = Object.entries({
    'moved or resized': firm.filter(({ old, counts }) => old && counts).length,
    new: firm.filter(({ old, counts }) => !old && counts).length,
    dropped: dropped.filter(isFirm).length,
  }).filter(([, count]) => count > 0);
  const within = `In the first ${days > 7 ? counted(days / 7, 'week') : 'week'}`;
  const shifts = firm.some(({ order, text }) => text && !order.isUnderWay);
  if (kinds.length === 0) return `${within}, no order changes${shifts ? ', but some starts shift' : ''}.`;
  const [kept, total] = [firm.filter(({ counts }) => !counts).length, sumOf(kinds, ([, count]) => count)];
  const each = kinds.map(([kind, count]) => (kinds.length > 1 ? `${grouped(count)} ${kind}` : kind));
  return `${within}, ${counted(kept, 'order')} ${kept === 1 ? 'stays' : 'stay'}, with ${counted(total, 'change')} (${each.join(', ')}).`;
}

export function costSentence(outlook: Outlook, { keeping }: Plan): string {
  const { cost } = scoreOf(outlook);
  const money = (sum: number): string => (cost < 100 ? amount(sum) : grouped(sum));
  const own = `The list costs ${money(cost)} in setups and carrying stock.`;
  if (keeping === undefined) return own;
  const against = keeping > cost / 1000 ? `${money(keeping)} more` : 'no more';
  return `${own} Over ${counted(outlook.reach / 7, 'week')}, keeping the plan costs ${against} than a fresh one.`;
}

function spokenOrder({ was, route }: PlannedOrder, showsRow = !was!.number): string {
  const number = was!.number ? `Order ${shortened(was!.number, 20)}` : 'The order';
  return `${number} of ${shortened(route.product.name, 30)}${showsRow ? ` (row ${was!.row} of the open orders)` : ''}`;
}

/** The released orders that are too late, are not needed, or wait. The outlook is that of the plan's orders. */
export function releasedSentences(outlook: Outlook, frozen: number): string[] {
  const { start, reach } = outlook;
  const free = `set it to Planned and ${frozen > 0 ? 'freeze fewer days' : 'plan again'}`;
  const released = (outlook.orders as (FollowedOrder & PlannedOrder)[]).filter(
    (one) => one.isReleased && !one.isUnderWay,
  );
  const faults = released.flatMap((order) => {
    const { was, route, end } = order;
    const [name, late] = [spokenOrder(order), tooLateFor(outlook, order)];
    if (late && late.from > start)
      return `${name} is too late. Start it before ${spokenMoment(late.from)}, or ${free}.`;
    if (end > (was!.due ?? Infinity) + 1 + UNSEEN / 24)
      return `${name} ends on ${spokenDay(Math.floor(end))}, after its Due. Move its Due, or put back an order before it.`;
    return dayWithout(order, route.product.safety) > reach
      ? `${name} is not needed in the next ${reach / 7} weeks. Set it to Cancelled, or ${free}.`
      : [];
  });
  const [first, ...others] = released.filter(({ waitsSince }) => waitsSince !== undefined);
  if (!first) return faults;
  const more = others.length > 0 ? `, and ${grouped(others.length)} more will start later too` : '';
  const waits = `${spokenOrder(first, true)} overlaps the order before it. It now starts on ${spokenMoment(first.setupStarts)}${more}.`;
  return [...faults, `${waits} Accept that, or shorten the one before.`];
}

export function theFirstOf(sentences: readonly string[]): string {
  const more = sentences.length - MOST_NAMED;
  return joined(
    ...sentences.slice(0, MOST_NAMED),
    more > 0 ? `The warnings list ${grouped(more)} more.` : '',
  );
}

function spokenOvertime({ machine, date, from, hours }: Overtime, isNamed: boolean): string {
  return `${counted(hours, 'hour')} from ${spokenMoment(date + from / 24)}${isNamed ? ` on ${shortened(machine.name, 30)}` : ''}`;
}

/** Whether the shortage is proven, and the hours that were tried for it. */
export function remedySentence(
  outlook: Outlook,
  { released }: Plan,
  { rows, left, neverStops }: ReturnType<typeof overtimeFor>,
  isOut: boolean,
): string {
  if (rows.length + left.length === 0) return 'More hours cannot help what is short from the start.';
  const lack = lackOfHours(outlook, isOut);
  const whose =
    lack?.machines.length === 1 ? shortened(lack.machines[0].name, 30) || 'the machine' : 'the machines';
  const proof = lack
    ? `No plan avoids a shortage: by ${spokenDay(lastDate(outlook, lack.day))}, demand needs ${grouped(Math.ceil(lack.needed))} hours of ${whose}, and the calendar has ${grouped(Math.floor(lack.open))}.`
    : 'MMR found no plan with less of a shortage, though there may be one.';
  const otherwise = `${released.length > 0 ? 'Move released orders, buy' : 'Buy'} some in, or agree later dates.`;
  if (rows.length === 0)
    return joined(
      proof,
      neverStops
        ? 'The machine never stops, so no hours can be added.'
        : 'More hours were tried, and do not end it.',
      otherwise,
    );
  const named = rows.slice(0, MOST_NAMED).map((row) => spokenOvertime(row, outlook.machines.length > 1));
  const more =
    rows.length > named.length
      ? `, and ${counted(rows.length - named.length, 'more row')}, listed below the orders`
      : '';
  const total = counted(
    sumOf(rows, ({ hours }) => hours),
    'more hour',
  );
  return joined(
    proof,
    `With ${total}, nothing${left.length > 0 ? ` but ${listed(left)}` : ''} runs ${isOut ? 'out' : 'short'}.`,
    `Add to the calendar, with Kind as Overtime: ${named.join(', ')}${more}. Then plan again.`,
  );
}

/** Where a table has no Hours per year, and the calendar has more than an ordinary week. */
export function hoursSentence({ machines }: Outlook): string {
  const hours = machines.find(
    ({ assumedHours = Infinity, shifts }) => weeklyHours(shifts) > assumedHours + UNSEEN,
  )?.assumedHours;
  return hours === undefined
    ? ''
    : `The table's rates are taken to be for ${amount(hours)} hours a week, and further shifts add to that. If they are not, add Hours per year.`;
}
