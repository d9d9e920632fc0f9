// What a line leader must know first: what is short, from when, by how much, and the hours that would cover it.
import { freeHours, hoursToCover, loadByWeek, type Outlook } from '../../analysis/orders/outlook';
import type { Dip } from '../../analysis/orders/stock';
import { sumOf } from '../../products/lists';
import { spokenDay, spokenMoment } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { counted, grouped, percent, shortened } from '../../products/messages/wording';
import { lastDate } from './rows';

const MOST_NAMED = 3;

interface Shortage {
  readonly product: number;
  /** Whether stock goes under 0. If so, the other figures are about that, and not about the safety stock. */
  readonly isOut: boolean;
  /** An Excel date. */
  readonly from: number;
  /** The most that is missing at one time. */
  readonly units: number;
}

export function shortageIn(
  { start }: Outlook,
  product: number,
  low: readonly Dip[],
  out: readonly Dip[],
): Shortage | undefined {
  const dips = out.length > 0 ? out : low;
  if (dips.length === 0) return undefined;
  return {
    product,
    isOut: out.length > 0,
    from: start + dips[0].from,
    units: Math.max(...dips.map(({ depth }) => depth)),
  };
}

/** Products that run out come first, and the earliest of those. */
export function shortagesOf(outlook: Outlook): Shortage[] {
  return outlook.products
    .flatMap(({ low, out }, product) => shortageIn(outlook, product, low, out) ?? [])
    .sort((a, b) => Number(b.isOut) - Number(a.isOut) || a.from - b.from);
}

/** Rounded up, to whole units or else to two digits. */
function spokenUnits(units: number): string {
  return units >= 1 ? grouped(Math.ceil(units - 1e-6)) : String(Number(units.toPrecision(2)));
}

function spokenProduct({ names, descriptions }: ProductTable, product: number): string {
  const description = descriptions?.[product];
  return shortened(names[product], 40) + (description ? ` (${shortened(description, 40)})` : '');
}

/** Such as "out of stock from Mon 4 Jan 06:00, by up to 35". */
export function spokenShortage({ start }: Outlook, { isOut, from, units }: Shortage): string {
  const when = from > start ? spokenMoment(from) : 'the start';
  return `${isOut ? 'out of stock' : 'under safety stock'} from ${when}, by up to ${spokenUnits(units)}`;
}

function remedy(outlook: Outlook): string {
  const short = outlook.products.filter(({ low }) => low.length > 0);
  const made = short.filter(({ route }) => route.recipe.isMade);
  // Fresh orders leave the machine no rest until the last shortage ends. An edit of the list or the table may.
  if (made.length > 0 && freeHours(outlook, Math.max(...made.map(({ low }) => low.at(-1)!.to))) >= 1)
    return 'The machine has free hours. Add or move orders, or plan the orders again.';
  if (short.some(({ route, orders }) => !route.recipe.isMade && orders.length === 0))
    return 'Add an order for what is bought, or plan the orders again.';
  const supplier = 'Ask the supplier to deliver sooner.';
  if (made.length === 0) return supplier;
  const hours = counted(Math.max(1, Math.ceil(hoursToCover(outlook))), 'more hour');
  const first = Math.min(...made.map(({ low }) => low[0].from));
  const when = `if work begins before ${first > 0 ? spokenMoment(outlook.start + first) : 'the start'}`;
  return made.length < short.length
    ? `About ${hours} would cover what is made, ${when}. ${supplier}`
    : `About ${hours} would cover it, ${when}.`;
}

export function ordersSentence(outlook: Outlook): string {
  const { table, orders, end } = outlook;
  const shortages = shortagesOf(outlook);
  const until = `up to ${spokenDay(lastDate(outlook, end), true)}`;
  if (shortages.length > 0) {
    const named = shortages
      .slice(0, MOST_NAMED)
      .map((one) => `${spokenProduct(table, one.product)} is ${spokenShortage(outlook, one)}.`);
    const others = shortages.length - named.length;
    const rest =
      others > 0
        ? `${counted(others, 'more product')} ${others > 1 ? 'run' : 'runs'} short.`
        : 'Nothing else runs short.';
    return [...named, rest, remedy(outlook)].join(' ');
  }
  if (orders.length === 0) return `No order is needed: the stock on hand lasts ${until}.`;
  const weeks = loadByWeek(outlook);
  const load = sumOf(weeks, ({ setups, runs }) => setups + runs) / sumOf(weeks, ({ open }) => open);
  const loaded = load > 0 ? ` Machine load is ${percent(load, 0)}.` : '';
  return `With ${orders.length > 1 ? `these ${grouped(orders.length)} orders` : 'this order'}, nothing runs short ${until}.${loaded}`;
}
