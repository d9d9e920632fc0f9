// The tables of the Orders sheet that follow from its list, each with a header row.
import { levelWith } from '../../analysis/orders/route';
import { loadByWeek, outlookOf, type FollowedOrder, type Outlook } from '../../analysis/orders/outlook';
import { stocksOn, type Dip } from '../../analysis/orders/stock';
import { sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ListedOrder } from '../../products/orders';
import { requireRead, type ProductTable } from '../../products/product-table';
import { counted, shortened } from '../../products/messages/wording';
import type { OrderTerms } from '../../analysis/orders/setting';
import type { Cell } from '../description';
import { checksOf, overlapsOf } from './checks';
import { weekEnds, weekHeaders } from './rows';
import { ordersSentence, shortageIn } from './sentence';

/** A row of the list: an order, what is wrong with the row, or a blank. */
type Line = ListedOrder | Fault | undefined;

export interface OrdersReview extends Outlook {
  readonly lines: readonly Line[];
}

const isOrder = (line: Line): line is ListedOrder => line !== undefined && !(line instanceof Fault);

export function reviewOf(table: ProductTable, lines: readonly Line[], terms: OrderTerms): OrdersReview {
  requireRead(table, 'safetyStock');
  return { ...outlookOf(table, lines.filter(isOrder), terms), lines };
}

export function findingOf(review: OrdersReview): string {
  const fault = review.lines.find((line) => line instanceof Fault);
  if (fault) return `Fix the list. ${fault.message}`;
  const { size } = overlapsOf(review);
  const overlaps = `Move the ${counted(size, 'order')} that Check marks: the machine is still busy then. `;
  return (size > 0 ? overlaps : '') + ordersSentence(review);
}

const DETAIL_HEADERS = ['Multiples', 'Run starts', 'End', 'Runs out without it', 'Check'];

/** When stock would reach 0 with only the orders before this one. */
export function runsOut({ routes, start }: Outlook, { product, before }: FollowedOrder): number {
  const route = routes[product];
  return (
    start +
    Math.max(0, route.product.demand.dayPassing(levelWith(route.product, before) + route.product.safety))
  );
}

/** A row for each line of the list. */
export function detailRows(review: OrdersReview): Cell[][] {
  const checks = checksOf(review);
  let next = 0;
  const rows = review.lines.map((line): Cell[] => {
    if (!isOrder(line)) return ['', '', '', '', line?.message ?? ''];
    const [order, check] = [review.orders[next], checks[next]];
    next += 1;
    const multiple = review.table.columns.lotMultiple?.[order.product];
    const { made, bought, runStarts, end } = order;
    return [
      multiple ? (made || bought) / multiple : '',
      made > 0 ? runStarts : '',
      end,
      runsOut(review, order),
      check,
    ];
  });
  return [DETAIL_HEADERS, ...rows];
}

export function shortageRows(outlook: Outlook): Cell[][] {
  const { names, descriptions } = outlook.table;
  return [
    ['Short from', 'Product', 'Description', 'Short by', 'Safety stock'],
    ...outlook.products.map(({ route, low, out }, i) => {
      const shortage = shortageIn(outlook, i, low, out);
      return [
        shortage?.from ?? '',
        names[i],
        descriptions?.[i] ?? '',
        shortage?.units ?? '',
        route.product.safety,
      ];
    }),
  ];
}

export const MARKS = { low: 'Low', out: 'Out' };

/** Whether each product is under its safety stock, or out, at any time in each week. */
export function markRows(outlook: Outlook): Cell[][] {
  const ends = weekEnds(outlook);
  const touches = (dips: readonly Dip[], end: number): boolean =>
    dips.some(({ from, to }) => from < end && to > end - 7);
  return [
    weekHeaders(outlook),
    ...outlook.products.map(({ low, out }) =>
      ends.map((end) => (touches(out, end) ? MARKS.out : touches(low, end) ? MARKS.low : '')),
    ),
  ];
}

export function loadRows(outlook: Outlook): Cell[][] {
  const weeks = loadByWeek(outlook);
  return [
    ['Week', ...weekHeaders(outlook)],
    ['Working hours', ...weeks.map(({ open }) => open)],
    ['Setups', ...weeks.map(({ setups }) => setups)],
    ['Making', ...weeks.map(({ runs }) => runs)],
    ['Load', ...weeks.map(({ open, setups, runs }) => (open > 0 ? (setups + runs) / open : ''))],
  ];
}

/** A live chart needs the same number of points whatever the orders. */
const CURVE_STEPS = 364;

export function curveRows({ products, start, end }: Outlook, product: number): Cell[][] {
  const days = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => (end * i) / CURVE_STEPS);
  const { corners, route } = products[product];
  return [
    ['Date', 'Stock', 'Safety stock'],
    ...stocksOn(corners, days).map((stock, i) => [start + days[i], stock, route.product.safety]),
  ];
}

export const GANTT = { steps: ['Wait', 'Setup', 'Making'], runs: 24, bars: 40, days: 28 };
const LONGEST_LABEL = 30;

/** The runs that start in the chart's days, for each product that has any: those with most machine time, by their first. */
export function ganttRuns({ products, start, end }: Outlook, bars: number): FollowedOrder[][] {
  const last = start + Math.min(end, GANTT.days);
  const length = (runs: FollowedOrder[]): number => sumOf(runs, (run) => run.end - run.setupStarts);
  return products
    .map(({ orders }) =>
      orders.filter((order) => order.made > 0 && order.end > start && order.setupStarts < last),
    )
    .filter((runs) => runs.length > 0)
    .sort((a, b) => length(b) - length(a))
    .slice(0, bars)
    .sort((a, b) => a[0].setupStarts - b[0].setupStarts);
}

/** Stacked bars, in days. The first wait is from Excel's day 0, which puts the bars on real dates. */
export function ganttRows(outlook: Outlook, bars = GANTT.bars): Cell[][] {
  const { names, descriptions } = outlook.table;
  const turns = Array.from({ length: GANTT.runs }, (_, i) => i);
  const shown = ganttRuns(outlook, bars);
  const rowOf = (runs: FollowedOrder[] = []): Cell[] => {
    let reached = 0;
    const lengths = turns.flatMap((i) => {
      const moments = runs[i] ? [runs[i].setupStarts, runs[i].runStarts, runs[i].end] : [0, 0, 0];
      return moments.map((moment) => {
        const length = Math.max(0, moment - reached);
        reached += length;
        return length;
      });
    });
    const label = runs[0] ? `${names[runs[0].product]} ${descriptions?.[runs[0].product] ?? ''}`.trim() : ' ';
    return [shortened(label, LONGEST_LABEL), ...lengths];
  };
  return [
    ['Product', ...turns.flatMap((i) => GANTT.steps.map((step) => `${step} ${i + 1}`))],
    ...Array.from({ length: bars }, (_, i) => rowOf(shown[i])),
  ];
}

/** A description for each of some products' names, or '' where there is no such product. */
export function descriptionRows(
  { descriptions }: ProductTable,
  products: readonly (number | Fault | undefined)[],
): Cell[][] {
  return [
    ['Description'],
    ...products.map((product) => [typeof product === 'number' ? (descriptions?.[product] ?? '') : '']),
  ];
}
