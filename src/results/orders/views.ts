// The tables that follow from a list of orders, each with a header row.
import { loadByWeek, outlookOf, type ListedOrder, type Outlook } from '../../analysis/orders/outlook';
import { settingOf, type Setting } from '../../analysis/orders/setting';
import { stocksOn, type Dip } from '../../analysis/orders/stock';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import { counted, joined, shortened } from '../../products/messages/wording';
import { spokenDay } from '../../products/orders';
import { requireRead, type ProductTable } from '../../products/product-table';
import { spokenDate } from '../../products/time/dates';
import type { Cells } from '../../reader/cell';
import { productFinder, readOrderList, type OpenOrder } from '../../reader/lists/open-orders';
import type { Cell } from '../columns';
import { countOverlaps, detailedRows } from './checks';
import { cellsOf, DETAILS } from './columns';
import type { OrderList } from './list';
import { namesIn, routeFinder, runningFor, termsFor, type OrderOptions } from './options';
import { adviceOnList, lastDate, ordersSentence, shortageIn } from './sentence';

/** A row of the list: an order, what is wrong with the row, or a blank. */
type Line = ListedOrder | Fault | undefined;
type Typed = Omit<OpenOrder, 'row'> | Fault | undefined;

export interface Review extends Outlook {
  readonly lines: readonly Line[];
  /** The first that the calendar has, or ''. */
  readonly warning: string;
}

const isOrder = (line: Line): line is ListedOrder => line !== undefined && !(line instanceof Fault);

function reviewWith(
  tables: readonly ProductTable[],
  options: OrderOptions,
  typed: (setting: Setting) => Typed[],
): Review {
  const terms = termsFor(tables, options);
  const setting = settingOf(terms);
  const [routeOf, known] = [routeFinder(setting), new Set(namesIn(setting).products)];
  const lines = typed(setting).map((line, i): Line => {
    if (!line || line instanceof Fault) return line;
    // An order that is done was made after the count, unless its times say otherwise.
    if (line.status === 'cancelled' || !line.setupStarts || !known.has(line.product)) return undefined;
    return attempt((): ListedOrder => {
      const route = routeOf(`Order ${i + 1}`, line);
      if (line.made > 0 && !route.recipe.isMade)
        refuse(
          `Order ${i + 1}, of ${shortened(line.product, 40)}: the product is all bought. Enter its quantity under Bought, and clear Made.`,
        );
      return { ...line, route, setupStarts: line.setupStarts!, isReleased: line.status === 'released' };
    });
  });
  const warning = terms.findings.find(
    ({ severity, fixes }) => severity === 'Warning' && !fixes?.some(({ input }) => input === 'Customer due'),
  );
  const outlook = outlookOf(setting, lines.filter(isOrder), runningFor(setting, options.running));
  return { ...outlook, lines, warning: warning?.message ?? '' };
}

/** Of a list in cells, with its header row. */
export function reviewOf(tables: readonly ProductTable[], options: OrderOptions, cells: Cells): Review {
  return reviewWith(tables, options, (setting) => readOrderList(cells, namesIn(setting)));
}

/** Of orders that were just planned, from only what a sheet has typed in, and with some blank rows after them. */
export function reviewOfList(
  tables: readonly ProductTable[],
  options: OrderOptions,
  list: OrderList,
  spare = 0,
): Review {
  const typed = list.orders.map(({ product, machine, setupStarts, made, bought, status }): Typed => ({
    ...{ product, machine, setupStarts, made, bought },
    status: status === 'Released' ? 'released' : 'planned',
  }));
  return reviewWith(tables, { ...options, running: list.running }, () => [...typed, ...Array<Typed>(spare)]);
}

export function titleOf(tables: readonly ProductTable[], start: number): string {
  const machine = tables.length === 1 && tables[0].machines?.[0];
  return `${machine ? `${shortened(machine, 40)}: ` : ''}Orders from ${spokenDay(start, true)}`;
}

export function findingOf(review: Review): string {
  for (const { table } of review.machines) requireRead(table, 'safetyStock');
  const fault = review.lines.find((line) => line instanceof Fault);
  if (fault) return `Fix the list. ${fault.message}`;
  const count = countOverlaps(review);
  const overlaps = `Move the ${counted(count, 'order')} that Check marks: the machine is still busy then.`;
  return joined(
    count > 0 ? overlaps : '',
    ordersSentence(review),
    adviceOnList(review, true),
    review.warning,
  );
}

/** A row for each line of the list. */
export function detailRows(review: Review): Cell[][] {
  const details = detailedRows(review).values();
  const rows = review.lines.map((line) => {
    if (!isOrder(line)) return { check: line?.message };
    const { multiples, runStarts, runsOut, ...rest } = details.next().value!;
    // A product that is made to order may never run out.
    const isEver = runsOut < review.start + review.reach + 365;
    return {
      ...rest,
      multiples: multiples || undefined,
      runStarts: line.made > 0 ? runStarts : undefined,
      runsOut: isEver ? runsOut : undefined,
    };
  });
  return cellsOf(rows, DETAILS);
}

/** In days from the start. */
export function weekEnds({ weeks }: Setting): number[] {
  return Array.from({ length: weeks }, (_, week) => 7 * (week + 1));
}

function weekHeaders(setting: Setting): string[] {
  return weekEnds(setting).map((day) => `To ${spokenDate(lastDate(setting, day), false)}`);
}

export function projectionRows(outlook: Outlook): Cell[][] {
  const days = weekEnds(outlook);
  return [
    ['Product', ...weekHeaders(outlook)],
    ...outlook.stocks.map(({ product, corners }) => [product.name, ...stocksOn(corners, days)]),
  ];
}

export function shortageRows(outlook: Outlook): Cell[][] {
  return [
    ['Short from', 'Product', 'Description', 'Short by', 'Safety stock'],
    ...outlook.stocks.map(({ product, low, out }) => {
      const shortage = shortageIn(outlook, product, low, out);
      return [shortage?.from ?? '', product.name, product.description, shortage?.units ?? '', product.safety];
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
    ...outlook.stocks.map(({ low, out }) =>
      ends.map((end) => (touches(out, end) ? MARKS.out : touches(low, end) ? MARKS.low : '')),
    ),
  ];
}

/** One machine's hours and its load, or the load of each of several. */
export function loadRows(outlook: Outlook): Cell[][] {
  const byMachine = outlook.machines.map((machine) => ({
    name: machine.name,
    weeks: loadByWeek(outlook, machine),
  }));
  const loads = byMachine.map(({ name, weeks }) => [
    byMachine.length > 1 ? name : 'Load',
    ...weeks.map(({ open, setups, runs }) => (open > 0 ? (setups + runs) / open : '')),
  ]);
  const [{ weeks }] = byMachine;
  const hours = [
    ['Working hours', ...weeks.map(({ open }) => open)],
    ['Setups', ...weeks.map(({ setups }) => setups)],
    ['Making', ...weeks.map(({ runs }) => runs)],
  ];
  return [['Week', ...weekHeaders(outlook)], ...(byMachine.length > 1 ? [] : hours), ...loads];
}

/** A live chart needs the same number of points whatever the orders. */
const CURVE_STEPS = 364;

/** Of the product that a cell names, or of the first. */
export function curveRows({ stocks, start, end }: Outlook, name: unknown): Cell[][] {
  const days = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => (end * i) / CURVE_STEPS);
  const names = [...new Set(stocks.map(({ product }) => product.name))];
  const chosen = names[name === '' ? 0 : productFinder({ names })('Product', name)];
  const { corners, product } = stocks.find((stock) => stock.product.name === chosen)!;
  return [
    ['Date', 'Stock', 'Safety stock'],
    ...stocksOn(corners, days).map((stock, i) => [start + days[i], stock, product.safety]),
  ];
}

/** A description for each of some names, or '' where there is no such product. */
export function descriptionRows(tables: readonly ProductTable[], names: readonly unknown[]): Cell[][] {
  const described = new Map(
    tables.flatMap((table) => table.names.map((name, i) => [name, table.descriptions?.[i]])),
  );
  const known = [...described.keys()];
  const productIn = productFinder({ names: known });
  const rows = names.map((name) => {
    const product = attempt(() => productIn('', name));
    return { description: product instanceof Fault ? '' : described.get(known[product]) };
  });
  return cellsOf(rows, ['description']);
}
