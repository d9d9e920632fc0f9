// Orders as ORDERS gives them, as a planner has changed them, or as a planning system keeps them.
import { productLookup } from '../../products/find-product';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { closest, matchKey } from '../../products/messages/spelling';
import { counted, listed, plain, quoted, shortened } from '../../products/messages/wording';
import { MINUTES_IN_A_DAY, type GivenOrder } from '../../products/orders';
import { isBlank, textOf, type Cells } from '../cell';
import { withFixes, type Offer } from '../fixes';
import { FIELD, fieldNamed, type Field } from '../headers/fields';
import { textAt } from '../layout/grid';
import { Log } from '../log';
import { skipIf } from '../mapping/filters';
import { headerKey, type ListKind } from '../mapping/mapping';
import { isWordedAsTotal } from '../rows/total-verdict';
import { codesFor } from '../tables/filtered';
import { codeIn } from '../tables/keys';
import { timeIn } from '../values/dates';
import { List } from './list';
import { readMoment } from './moment';

export interface OpenOrder extends GivenOrder {
  /** As the table spells them. A machine that it lacks is as typed. */
  readonly product: string;
  readonly machine?: string;
}

export interface OrderListOptions {
  readonly products: readonly string[];
  readonly machines?: readonly string[];
  readonly mapping?: Cells | null;
}

const NUMBER = fieldNamed('Order', 'Work order, Works order, Production order, Job, WO, MO, Reference');
const PRODUCT = fieldNamed('Product', 'Item, SKU, Part, Material, Article, Stock code');
const MACHINE = FIELD.machine;
const STATUS = fieldNamed('Status', 'Order status, System status, State');
const SETUP = fieldNamed('Setup starts', 'Start, Start date, Starting date, Scheduled date, Planned start');
const [RUN, END] = [fieldNamed('Run starts'), fieldNamed('End')];
const DUE = fieldNamed('Due', 'Due date, Required date, Deadline, Finish date, Finish, End date');
const MADE = fieldNamed(
  'Made',
  'Order qty, Qty ordered, Qty required, Planned qty, Qty to produce, Qty',
  'units',
);
const DONE = fieldNamed('Done', 'Qty done, Qty finished, Qty completed, Qty produced, Qty made', 'units');
const BOUGHT = fieldNamed('Bought', '', 'units');
/** As a filter, it says which of a planning system's own statuses mean Released. */
const RELEASED_ROWS = fieldNamed('Released rows');

export const OPEN_ORDERS: ListKind = {
  name: 'Open orders',
  scope: 'open',
  fields: [NUMBER, PRODUCT, MACHINE, STATUS, SETUP, RUN, END, DUE, MADE, DONE, BOUGHT, RELEASED_ROWS],
  passedOver: /^(change|changeover|family|day|week|multiples|runs out.*|check|notes?|description)$/i,
};

/** The first that fits counts, as a planning system may list several: "REL CNF TECO". */
const STATUSES: readonly [OpenOrder['status'], RegExp][] = [
  ['cancelled', /cancel|\b(void(ed)?|deleted|dropped|dlfl)\b/i],
  ['planned', /^(not|un).?(released|firm)/i],
  ['released', /^(part|not (started|done|finished|complete))/i],
  ['done', /\b(done|completed?|finished|closed|ended|teco|clsd|dlv|cnf)\b/i],
  ['released', /\b(released?|rel|firm(ed)?|in.?pro\w+|started|running|active|wip|confirmed|open|frozen)\b/i],
  ['planned', /\b(planned|proposed|suggested|scheduled|draft|created|crtd|new)\b/i],
];

const isClosed = ({ status }: Pick<OpenOrder, 'status'>): boolean =>
  status === 'done' || status === 'cancelled';

/** Gives a product's index by its name, or refuses with the fix. */
export function productFinder({
  names,
}: {
  names: readonly string[];
}): (place: string, cell: unknown) => number {
  const productCalled = productLookup({ names });
  return (place, cell) => {
    const name = cell === 0 && names.includes('0') ? '0' : textOf(cell);
    const product = productCalled(name) ?? productCalled(codeIn(name));
    if (product !== undefined) return product;
    const problem = name ? `there is no product ${quoted(name)}` : 'the product is blank';
    const guess = closest(name, names);
    const fix = guess
      ? `Did you mean ${shortened(guess)}?`
      : `Enter a name from the table, such as ${shortened(names[0])}.`;
    return refuse(`${place}: ${problem}. ${fix}`);
  };
}

/** Refuses a list that lacks the headers. `timings` are those of which it needs one. */
function listOf(cells: Cells, mapping: Cells | null | undefined, name: string, timings: Field[]): List {
  const kind = { ...OPEN_ORDERS, name };
  const mapped = new List(kind, cells, mapping);
  // A mapping for the planning system's list does not fit MMR's own, which may follow it a week later.
  const bare = mapped.log.hasErrors ? new List(kind, cells, undefined) : undefined;
  const list = bare?.column(RUN) ? bare : mapped;
  list.stopAtError();
  if (list.column(PRODUCT) && list.column(MADE) && [RUN, ...timings].some((one) => list.column(one)))
    return list;
  const advice =
    timings.length > 1 ? 'or map them under "Table, open"' : 'and include their row in the range';
  const headers = timings.map(({ header }) => header).join(' or ');
  return refuse(`${name}: no row has the headers Product, ${headers}, Made. Add them, ${advice}.`);
}

/** Gives a row's order, or undefined where it has none, or refuses. `place` starts the message. */
type RowReader = (row: number, place: string) => OpenOrder | undefined;

/** `log` hears of dates that could be two. */
function rowReader(list: List, { products, machines = [] }: OrderListOptions, log: Log): RowReader {
  const [names, dated, { part }] = [[...new Set(products)], [SETUP, RUN, END, DUE], list];
  const productIn = productFinder({ names });
  const dates = part.rows.flatMap((row) => dated.map((field) => list.cell(row, field)));
  const dayOf = list.daysOf(dates, dated, log);
  const released = [...codesFor(part, RELEASED_ROWS)];
  return (row, start) => {
    const cell = (field: Field): unknown => list.cell(row, field);
    if ([PRODUCT, SETUP, DUE, MADE, BOUGHT].map(cell).every(isBlank)) return undefined;
    const [number, typed, word] = [NUMBER, MACHINE, STATUS].map((field) => textOf(cell(field)));
    const machine =
      machines.find((name) => headerKey(name) === headerKey(typed)) ?? (machines.length && typed);
    const isReleased = released.some(([index, codes]) =>
      codes.includes(matchKey(textAt(part.grid, row, index))),
    );
    const status = isReleased ? 'released' : STATUSES.find(([, words]) => words.test(word))?.[0];
    // What is wrong with an order that is left out does not matter.
    const given = <T>(read: () => T): T | undefined => {
      const result = isClosed({ status }) ? attempt(read) : read();
      return result instanceof Fault ? undefined : result;
    };
    const product = given(() => names[productIn(start, cell(PRODUCT))]) ?? textOf(cell(PRODUCT));
    const place = `${start}, of ${shortened(product, 40)}`;
    const [setup, runStarts, end, due] = dated.map((field) => {
      const own = cell(field);
      const moment = typeof own !== 'number' && dayOf(own) + timeIn(own);
      return isBlank(own) ? undefined : moment || given(() => readMoment(`${place}, ${field.header}`, own));
    });
    const isStated = (field: Field): boolean => field !== DONE || !/^on time$/i.test(textOf(cell(field)));
    const [made = 0, done, bought] = [MADE, DONE, BOUGHT].map((field) =>
      list.column(field) && isStated(field) ? given(() => list.amount(place, row, field)) : undefined,
    );
    if (setup && runStarts && runStarts < setup - 1 / MINUTES_IN_A_DAY && !isClosed({ status }))
      refuse(`${place}: Run starts is before Setup starts. Move both, or clear Run starts.`);
    const named = { number: number || undefined, product, machine: machine || undefined, status };
    const times = { setupStarts: setup ?? runStarts, runStarts, end, due: due && Math.floor(due) };
    return { row: row + 1, ...named, ...times, made, done, bought };
  };
}

/** A timed list may have columns of the planner's own under these headers. */
const TIMED = [['Table', OPEN_ORDERS.scope], ...[DUE, DONE].map(({ header }) => [header, ''])];

/** For each row below the header of a timed list: its order, what is wrong with it, or undefined where it has none. */
export function readOrderList(cells: Cells, options: OrderListOptions): (OpenOrder | Fault | undefined)[] {
  const list = listOf(cells, options.mapping ?? TIMED, 'Orders', [SETUP]);
  const [read, first] = [rowReader(list, options, new Log()), list.part.headerRow + 1];
  return Array.from(cells.slice(first), (_, i) =>
    attempt(() => {
      const order = read(first + i, `Order ${i + 1}`);
      if (!order || order.setupStarts || isClosed(order)) return order;
      const place = `Order ${i + 1}, of ${shortened(order.product, 40)}`;
      return refuse(`${place}: Setup starts is blank. Enter a date and a time.`);
    }),
  );
}

/** What is wrong with an open order that could be read, if anything. `earlier` is the row that has its number. */
function faultIn(
  { number, setupStarts, due, made, done = 0 }: OpenOrder,
  earlier?: number,
): string | undefined {
  if (!setupStarts && !due) return 'it has no date. Enter its Setup starts or its Due.';
  if (done > made)
    return `Done is ${plain(done)}, which is above the ${plain(made)} under Made. Correct one, or set its Status to Done.`;
  return earlier
    ? `the number ${quoted(number!)} is that of row ${earlier} too. Give each its own, or clear one.`
    : undefined;
}

/** `closed` are the orders that are done or cancelled. Refuses with the first error. */
export function readOpenOrders(
  cells: Cells,
  options: OrderListOptions,
): { orders: OpenOrder[]; closed: OpenOrder[]; findings: Finding[] } {
  const list = listOf(cells, options.mapping, OPEN_ORDERS.name, [SETUP, DUE]);
  const { part, log } = list;
  const names = [...new Set(options.products)];
  const [read, productIn] = [rowReader(list, options, log), productFinder({ names })];
  const [machines, rowsByNumber] = [options.machines?.map(headerKey) ?? [], new Map<string, number>()];
  const elsewhere: string[] = [];
  list.stopAtError();
  const all = part.rows.flatMap((row) => {
    const place = `${part.name}, row ${row + 1}`;
    const text = (field: Field): string => textOf(list.cell(row, field));
    const skip = (when: string, field: Field): Offer =>
      skipIf(when, part.scope, list.column(field)!.label, text(field));
    const fail = (message: string, ...offers: Offer[]): never => refuse(withFixes(message, offers).message);
    const order = attempt(() => read(row, place));
    if (order instanceof Fault) {
      if (!(attempt(() => productIn('', list.cell(row, PRODUCT))) instanceof Fault))
        return fail(order.message);
      if (part.grid.rows[row].some((cell) => isWordedAsTotal(textOf(cell)))) return [];
      if (!text(MACHINE) || !machines.length || machines.includes(headerKey(text(MACHINE))))
        return fail(order.message, skip('Or to leave it out', PRODUCT));
      elsewhere.push(text(MACHINE));
      return [];
    }
    if (!order || isClosed(order)) return order ?? [];
    if (text(STATUS) && !order.status) {
      const problem = `${place}: ${quoted(shortened(text(STATUS), 20))} is not Released, Planned, Done or Cancelled.`;
      const released = { ...skip('If it is released', STATUS), input: RELEASED_ROWS.header };
      fail(problem, released, skip('If it does not count', STATUS));
    }
    const fault = faultIn(order, rowsByNumber.get(matchKey(text(NUMBER))));
    if (order.number) rowsByNumber.set(matchKey(order.number), order.row);
    return fault
      ? fail(`${place}: ${fault}`)
      : { ...order, status: order.status ?? (order.setupStarts ? undefined : 'released') };
  });
  const closed = all.filter(isClosed);
  const leftOut = (count: number): string => `${part.name}: ${counted(count, 'order')} left out`;
  if (closed.length) log.note(`${leftOut(closed.length)} as done or cancelled.`);
  if (elsewhere.length)
    log.warn(
      `${leftOut(elsewhere.length)}, as the table has neither the product nor the machine: ${listed([...new Set(elsewhere)])}.`,
    );
  return { orders: all.filter((order) => !isClosed(order)), closed, findings: list.findings() };
}
