// What a line leader must know first: what is short, from when, and by how much.
import { loadByWeek, loadOf, type Outlook, type ProductOutlook } from '../../analysis/orders/outlook';
import { deepDips } from '../../analysis/orders/overtime';
import type { Product } from '../../analysis/orders/route';
import type { Setting } from '../../analysis/orders/setting';
import type { Dip } from '../../analysis/orders/stock';
import { sumOf } from '../../products/lists';
import { spokenDay, spokenMoment } from '../../products/orders';
import { counted, grouped, joined, percent, shortened } from '../../products/messages/wording';

const MOST_NAMED = 3;

export interface Shortage {
  readonly product: Product;
  /** Whether stock goes under 0. If so, the other figures are about that, and not about the safety stock. */
  readonly isOut: boolean;
  /** An Excel date. */
  readonly from: number;
  /** The most that is missing at one time. */
  readonly units: number;
}

export function shortageIn(
  { start }: Setting,
  product: Product,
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
export function shortagesOf(
  outlook: Outlook,
  lowOf: (stock: ProductOutlook) => readonly Dip[] = deepDips,
): Shortage[] {
  return outlook.stocks
    .flatMap((stock) => shortageIn(outlook, stock.product, lowOf(stock), stock.out) ?? [])
    .sort((a, b) => Number(b.isOut) - Number(a.isOut) || a.from - b.from);
}

/** The last date that has a part in the days up to one. */
export const lastDate = ({ start }: Setting, day: number): number => Math.ceil(start + day) - 1;

/** Rounded up, to whole units or else to two digits. */
function spokenUnits(units: number): string {
  return units >= 1 ? grouped(Math.ceil(units - 1e-6)) : String(Number(units.toPrecision(2)));
}

function spokenProduct({ name, description }: Product): string {
  return shortened(name, 40) + (description ? ` (${shortened(description, 40)})` : '');
}

/** Such as "out of stock from Mon 4 Jan 06:00, by up to 35". */
export function spokenShortage({ start }: Setting, { isOut, from, units }: Shortage): string {
  const when = from > start ? spokenMoment(from) : 'the start';
  return `${isOut ? 'out of stock' : 'under safety stock'} from ${when}, by up to ${spokenUnits(units)}`;
}

/** For a shortage that an edit of the list or the table has left, or that only a supplier can end. */
export function adviceOnList(outlook: Outlook, mayBeEdited: boolean): string {
  const short = outlook.stocks.filter((stock) => stock.out.length + deepDips(stock).length > 0);
  const hasRoom = (stock: ProductOutlook): boolean => {
    const [{ machine, recipe, setupHours }] = stock.product.routes;
    const { open, setups, runs } = loadOf(outlook, machine)(0, [...deepDips(stock), ...stock.out][0].to);
    return recipe.isMade && open - setups - runs >= 1 + setupHours;
  };
  if (mayBeEdited && short.slice(0, 10 * MOST_NAMED).some(hasRoom))
    return 'The machine has free hours. Add or move orders, or plan the orders again.';
  const bought = short.filter(({ product }) => !product.routes[0].recipe.isMade);
  if (bought.some(({ orders }) => mayBeEdited && orders.length === 0))
    return 'Add an order for what is bought, or plan the orders again.';
  return bought.length > 0 ? 'Ask the supplier to deliver sooner.' : '';
}

export function ordersSentence(outlook: Outlook): string {
  const { machines, orders, stocks, end } = outlook;
  const shortages = shortagesOf(outlook);
  const slight = stocks.filter(({ low }) => low.length > 0).length - shortages.length;
  const dips = slight > 0 ? `${counted(slight, 'product')} will use a little safety stock.` : '';
  const until = `up to ${spokenDay(lastDate(outlook, end), true)}`;
  if (shortages.length > 0) {
    const named = shortages
      .slice(0, MOST_NAMED)
      .map((one) => `${spokenProduct(one.product)} is ${spokenShortage(outlook, one)}.`);
    const others = shortages.length - named.length;
    const rest = `${counted(others, 'more product')} ${others > 1 ? 'run' : 'runs'} short.`;
    return joined(...named, others > 0 ? rest : 'Nothing else runs short.');
  }
  if (orders.length === 0) return joined(`No order is needed: the stock on hand lasts ${until}.`, dips);
  const loads = machines.map((machine) => {
    const weeks = loadByWeek(outlook, machine);
    const load = sumOf(weeks, ({ setups, runs }) => setups + runs) / sumOf(weeks, ({ open }) => open) || 0;
    return {
      load,
      text: percent(load, 0) + (machines.length > 1 ? ` on ${shortened(machine.name, 30)}` : ''),
    };
  });
  const fullest = loads
    .filter(({ load }) => load > 0)
    .sort((a, b) => b.load - a.load)
    .slice(0, MOST_NAMED);
  return joined(
    `With ${orders.length > 1 ? `these ${grouped(orders.length)} orders` : 'this order'}, nothing runs short ${until}.`,
    dips,
    fullest.length > 0 ? `Machine load is ${fullest.map(({ text }) => text).join(', ')}.` : '',
  );
}
