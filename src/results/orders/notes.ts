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
import { lastDate } from './sentence';

const MOST_NAMED = 3;
/** Changes are counted for so many days, after which a plan is still open. */
export const FIRM_DAYS = 28;

function theFirst(sentences: readonly string[], rest: string): string {
  const more = sentences.length - MOST_NAMED;
  return joined(...sentences.slice(0, MOST_NAMED), more > 0 ? `${grouped(more)} more ${rest}.` : '');
}

/** `changed`, `added` and `dropped` are counts within the firm days. */
export function changesSentence(
  { end }: Outlook,
  counts: Record<'kept' | 'changed' | 'new' | 'dropped', number>,
): string {
  const parts = Object.entries(counts).filter(([kind, count]) => count > 0 && kind !== 'kept');
  const within = `In the first ${counted(Math.min(end, FIRM_DAYS) / 7, 'week')}`;
  if (parts.length === 0) return `${within}, no order changes.`;
  const total = counted(
    sumOf(parts, ([, count]) => count),
    'change',
  );
  const kinds = parts.map(
    ([kind, count]) => `${grouped(count)} ${kind === 'changed' ? 'moved or resized' : kind}`,
  );
  return `${within}, ${counted(counts.kept, 'order')} ${counts.kept === 1 ? 'stays' : 'stay'}, with ${total}: ${kinds.join(', ')}.`;
}

export function costSentence(outlook: Outlook, { keeping }: Plan): string {
  const cost = `The list costs ${amount(scoreOf(outlook).cost)} in setups and carrying stock.`;
  if (keeping === undefined) return cost;
  const against = keeping >= 0.5 ? `${amount(keeping)} more` : 'no more';
  return `${cost} Over ${counted(outlook.reach / 7, 'week')}, keeping the plan costs ${against} than a fresh one.`;
}

/** The released orders that wait, are too late or are not needed. The outlook is that of the plan's orders. */
export function releasedSentences(outlook: Outlook, frozen: number): string[] {
  const free = frozen > 0 ? 'set it to Planned and freeze fewer days' : 'set it to Planned and plan again';
  const sentences = outlook.stocks.flatMap((stock) =>
    (stock.orders as (FollowedOrder & PlannedOrder)[]).flatMap((order) => {
      const { was, route, isUnderWay, waitsSince, setupStarts, end } = order;
      if (!was || !order.isReleased || isUnderWay) return [];
      const name = `${was.number ? `Order ${shortened(was.number, 20)}` : 'The order'} of ${shortened(route.product.name, 30)} (row ${was.row})`;
      const late = tooLateFor(outlook, stock, order);
      if (late && late.from > outlook.start)
        return {
          rank: 0,
          text: `${name} is too late. Start it before ${spokenMoment(late.from)}, or ${free}.`,
        };
      if (was.due !== undefined && end > was.due + 1 + UNSEEN / 24)
        return {
          rank: 1,
          text: `${name} ends on ${spokenDay(Math.floor(end))}, after its Due. Move its Due, or put back an order before it.`,
        };
      if (dayWithout(order, route.product.safety) > outlook.reach)
        return {
          rank: 2,
          text: `${name} is not needed in the next ${outlook.reach / 7} weeks. Set it to Cancelled, or ${free}.`,
        };
      return waitsSince === undefined
        ? []
        : {
            rank: 3,
            text: `${name} overlaps the released order before it, so it starts on ${spokenMoment(setupStarts)}. Accept that, or shorten the other.`,
          };
    }),
  );
  return sentences.sort((a, b) => a.rank - b.rank).map(({ text }) => text);
}

export const releasedSentence = (sentences: readonly string[]): string =>
  theFirst(sentences, 'released orders need a look');

function spokenOvertime({ machine, date, from, hours }: Overtime, isNamed: boolean): string {
  return `${counted(hours, 'hour')} from ${spokenMoment(date + from / 24)}${isNamed ? ` on ${shortened(machine.name, 30)}` : ''}`;
}

/** Whether the shortage is proven, and the hours that were tried for it. */
export function remedySentence(
  outlook: Outlook,
  { running, released }: Plan,
  { rows, left, neverStops }: ReturnType<typeof overtimeFor>,
  isOut: boolean,
): string {
  if (rows.length + left.length === 0) return 'More hours cannot help what is short from the start.';
  const lack = lackOfHours(outlook, running, isOut);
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
    rows.length > named.length ? `, and ${counted(rows.length - named.length, 'more row')} as listed` : '';
  const total = counted(
    sumOf(rows, ({ hours }) => hours),
    'more hour',
  );
  return joined(
    proof,
    `With ${total}, it ends${left.length > 0 ? ` for all but ${listed(left)}` : ''}.`,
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
