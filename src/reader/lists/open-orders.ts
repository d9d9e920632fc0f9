// Orders as ORDERS gives them, as a planner has changed them, or as a planning system keeps them.
import { productLookup } from '../../products/find-product';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { closest, matchKey } from '../../products/messages/spelling';
import { counted, listed, plain, quoted, shortened } from '../../products/messages/wording';
import { MINUTES_IN_A_DAY } from '../../products/orders';
import { isBlank, textOf, type Cells } from '../cell';
import type { Offer } from '../fixes';
import { FIELD, fieldNamed, type Field } from '../headers/fields';
import { Log } from '../log';
import { codesFor, condition, skipIf } from '../mapping/filters';
import { headerKey, type ListKind } from '../mapping/mapping';
import { isWordedAsTotal } from '../rows/total-verdict';
import { codeIn } from '../tables/keys';
import { keyReader, partSubject } from '../tables/part';
import { timeIn } from '../values/dates';
import { List } from './list';
import { momentIn, readMoment } from './moment';

/** Dates are Excel's, with the time of day as a fraction. */
export interface OpenOrder {
  /** Counted from 1 in the range or the file. */
  readonly row: number;
  readonly number?: string;
  /** As the table spells them. A machine that it lacks is as typed. */
  readonly product: string;
  readonly machine?: string;
  readonly status?: 'released' | 'planned' | 'done' | 'cancelled';
  readonly setupStarts?: number;
  readonly runStarts?: number;
  readonly end?: number;
  /** The day by whose end it must be finished. */
  readonly due?: number;
  readonly made: number;
  /** Each is undefined where the list has no such column. */
  readonly done?: number;
  readonly bought?: number;
}

export interface OrderListOptions {
  readonly products: readonly string[];
  readonly machines?: readonly string[];
  readonly mapping?: Cells | null;
}

const NUMBER = fieldNamed(
  'Order',
  'text',
  'Work order, Works order, Production order, Prod order, Process order, Manufacturing order, Shop order, Job, WO, MO, Auftrag, Reference, No',
);
const PRODUCT = fieldNamed(
  'Product',
  'text',
  'Item, SKU, Part, Material, Article, Artikel, Stock code, Source no',
);
const MACHINE = fieldNamed('Machine', 'text', FIELD.machine.aliases!.join(', '));
const STATUS = fieldNamed('Status', 'text', 'Order status, System status, State');
const SETUP = fieldNamed(
  'Setup starts',
  'text',
  'Start, Start date, Starting date, Starting date-time, Scheduled start, Planned start, Basic start date, Start time',
);
const RUN = fieldNamed('Run starts');
const END = fieldNamed('End');
const DUE = fieldNamed(
  'Due',
  'text',
  'Due date, Required date, Need date, Deadline, Finish date, Basic finish date, Planned finish, Scheduled finish, Finish, End date, Ending date',
);
const MADE = fieldNamed(
  'Made',
  'units',
  'Order quantity, Order qty, Qty ordered, Qty required, Planned qty, Planned quantity, Target quantity, Quantity to produce, Quantity, Qty, Menge, Remaining qty, Remaining quantity, Open qty',
);
const DONE = fieldNamed(
  'Done',
  'units',
  'Qty done, Qty finished, Finished quantity, Qty completed, Qty complete, Completed quantity, Qty produced, Quantity produced, Qty made, Delivered quantity, Confirmed quantity, Produced, Completed',
);
const BOUGHT = fieldNamed('Bought', 'units');
/** As filters, these say what a planning system's own statuses mean. */
const RELEASED_ROWS = fieldNamed('Released rows');
const PLANNED_ROWS = fieldNamed('Planned rows');

export const OPEN_ORDERS: ListKind = {
  name: 'Open orders',
  scope: 'open',
  fields: [
    NUMBER,
    PRODUCT,
    MACHINE,
    STATUS,
    SETUP,
    RUN,
    END,
    DUE,
    MADE,
    DONE,
    BOUGHT,
    RELEASED_ROWS,
    PLANNED_ROWS,
  ],
  words: [STATUS, MACHINE],
  passedOver: /^(change|changeover|family|day|week|multiples|runs out.*|check|notes?|description)$/i,
};

/** The first that fits counts, as a planning system may list several: "REL CNF TECO". */
const STATUSES: readonly [OpenOrder['status'], RegExp][] = [
  ['cancelled', /cancel|\b(void(ed)?|deleted|dropped|dlfl|storniert)\b/i],
  ['planned', /^(not|un).?(released|firm)/i],
  ['released', /^(part|not (started|done|finished|complete))/i],
  ['done', /\b(done|complete|completed|finished|closed|ended|teco|clsd|dlv|cnf)\b/i],
  [
    'released',
    /\b(released?|rel|firm|firmed|in.?(progress|process|production)|started|running|active|wip|confirmed|open|frozen|freigegeben)\b/i,
  ],
  ['planned', /\b(planned|proposed|suggested|scheduled|draft|created|crtd|new|geplant)\b/i],
];

const isClosed = ({ status }: Pick<OpenOrder, 'status'>): boolean =>
  status === 'done' || status === 'cancelled';

/** Gives a product's index by its name, or refuses with the fix. */
export function productFinder({
  names,
}: {
  readonly names: readonly string[];
}): (place: string, cell: unknown) => number {
  const productCalled = productLookup({ names });
  return (place, cell) => {
    const name = cell === 0 && names.includes('0') ? '0' : textOf(cell);
    const product = productCalled(name) ?? productCalled(codeIn(name));
    if (product !== undefined) return product;
    const guess = closest(name, names);
    const fix = guess
      ? `Did you mean ${shortened(guess)}?`
      : `Enter a name from the table, such as ${shortened(names[0])}.`;
    return refuse(
      `${place}: ${name ? `there is no product ${quoted(name)}` : 'the product is blank'}. ${fix}`,
    );
  };
}

function listOf(
  cells: Cells,
  mapping: Cells | null | undefined,
  name: string,
  timings: readonly Field[],
): List {
  const list = new List({ ...OPEN_ORDERS, name }, cells, mapping);
  list.stopAtError();
  if (list.column(PRODUCT) && list.column(MADE) && [RUN, ...timings].some((field) => list.column(field)))
    return list;
  const advice =
    timings.length > 1 ? 'or map them under "Table, open"' : 'and include their row in the range';
  return refuse(
    `${name}: no row has the headers Product, ${timings.map(({ header }) => header).join(' or ')}, Made. Add them, ${advice}.`,
  );
}

function statusReader({ part }: List): (row: number, word: string) => OpenOrder['status'] {
  const stated = (
    [
      ['released', RELEASED_ROWS],
      ['planned', PLANNED_ROWS],
    ] as const
  ).flatMap(([status, field]) =>
    Array.from(codesFor(part, field), ([index, codes]) => ({ status, codes, keyOf: keyReader(part, index) })),
  );
  return (row, word) =>
    stated.find(({ codes, keyOf }) => codes.includes(keyOf(row)))?.status ??
    STATUSES.find(([, words]) => words.test(word))?.[0];
}

/** Reads one row, or refuses. Undefined where it holds no order. `log` hears of dates that could be two. */
function rowReader(
  list: List,
  { products, machines = [] }: OrderListOptions,
  log: Log,
): (row: number, place: string) => OpenOrder | undefined {
  const names = [...new Set(products)];
  const [productIn, statusOf, dated] = [productFinder({ names }), statusReader(list), [SETUP, RUN, END, DUE]];
  const dayOf = list.daysOf(
    list.part.rows.flatMap((row) => dated.map((field) => list.cell(row, field))),
    dated,
    log,
  );
  return (row, start) => {
    const cell = (field: Field): unknown => list.cell(row, field);
    if ([PRODUCT, SETUP, DUE, MADE, BOUGHT].map(cell).every(isBlank)) return undefined;
    const [number, typed] = [NUMBER, MACHINE].map((field) => textOf(cell(field)) || undefined);
    const machine = machines.length
      ? (machines.find((name) => headerKey(name) === headerKey(typed ?? '')) ?? typed)
      : undefined;
    const status = statusOf(row, textOf(cell(STATUS)));
    // What is wrong with an order that is left out does not matter.
    const lenient = <T>(read: () => T, otherwise: T): T => {
      const result = isClosed({ status }) ? attempt(read) : read();
      return result instanceof Fault ? otherwise : result;
    };
    const product = lenient(() => names[productIn(start, cell(PRODUCT))], textOf(cell(PRODUCT)));
    const place = `${start}, of ${shortened(product, 40)}`;
    const momentOf = (field: Field): number | undefined =>
      isBlank(cell(field))
        ? undefined
        : (typeof cell(field) === 'number'
            ? momentIn(cell(field))
            : dayOf(cell(field)) + timeIn(cell(field))) ||
          readMoment(`${place}, ${field.header}`, cell(field));
    const [setup, runStarts, end, due] = dated.map((field) => lenient(() => momentOf(field), undefined));
    const [made = 0, done, bought] = [MADE, DONE, BOUGHT].map(
      (field) => list.column(field) && lenient(() => list.amount(place, row, field), 0),
    );
    const setupStarts = setup ?? runStarts;
    if (runStarts && runStarts < setupStarts! - 1 / MINUTES_IN_A_DAY && !isClosed({ status }))
      refuse(`${place}: Run starts is before Setup starts. Move both, or clear Run starts.`);
    return {
      row: row + 1,
      number,
      product,
      machine,
      status,
      setupStarts,
      runStarts,
      end,
      due: due && Math.floor(due),
      made,
      done,
      bought,
    };
  };
}

/** For each row below the header of a timed list: its order, what is wrong with it, or undefined where it has none. */
export function readOrderList(cells: Cells, options: OrderListOptions): (OpenOrder | Fault | undefined)[] {
  // Such a list may have columns of the planner's own under these headers.
  const mapping = options.mapping ?? [
    ['Table', OPEN_ORDERS.scope],
    [DUE.header, ''],
    [DONE.header, ''],
  ];
  const list = listOf(cells, mapping, 'Orders', [SETUP]);
  const [read, { headerRow }, filled] = [
    rowReader(list, options, new Log()),
    list.part,
    new Set(list.part.rows),
  ];
  return Array.from(cells.slice(headerRow + 1), (_, i) =>
    attempt(() => {
      const order = filled.has(headerRow + 1 + i) ? read(headerRow + 1 + i, `Order ${i + 1}`) : undefined;
      if (order && !order.setupStarts && !isClosed(order))
        readMoment(`Order ${i + 1}, of ${shortened(order.product, 40)}, Setup starts`, '');
      return order;
    }),
  );
}

/** `closed` are the orders that are done or cancelled. Refuses with the first error. */
export function readOpenOrders(
  cells: Cells,
  options: OrderListOptions,
): { orders: OpenOrder[]; closed: OpenOrder[]; findings: Finding[] } {
  const list = listOf(cells, options.mapping, OPEN_ORDERS.name, [SETUP, DUE]);
  const { part, log } = list;
  const read = rowReader(list, options, log);
  list.stopAtError();
  const [all, elsewhere, rowsByNumber] = [[] as OpenOrder[], [] as string[], new Map<string, number>()];
  const [productCalled, machines] = [
    productLookup({ names: [...new Set(options.products)] }),
    options.machines?.map(headerKey),
  ];
  for (const row of part.rows) {
    const place = `${part.name}, row ${row + 1}`;
    const [product, machine, word] = [PRODUCT, MACHINE, STATUS].map((field) => textOf(list.cell(row, field)));
    const skip = (when: string, field: Field): Offer =>
      skipIf(when, part.scope, list.column(field)!.label, textOf(list.cell(row, field)));
    const isKnown = (productCalled(product) ?? productCalled(codeIn(product))) !== undefined;
    if (!isKnown && part.grid.rows[row].some((cell) => typeof cell === 'string' && isWordedAsTotal(cell)))
      continue;
    if (!isKnown && machine && machines?.length && !machines.includes(headerKey(machine))) {
      elsewhere.push(machine);
      continue;
    }
    const order = attempt(() => read(row, place));
    if (order instanceof Fault)
      log.add('Error', order.message, {}, isKnown ? [] : [skip('Or to leave it out', PRODUCT)]);
    list.stopAtError();
    if (!order || order instanceof Fault) continue;
    const { number, status, setupStarts, due, made, done = 0 } = order;
    if (word && !status) {
      const released = {
        when: 'If it is released',
        input: RELEASED_ROWS.header,
        from: condition(list.column(STATUS)!.label, word),
        table: part.scope,
      };
      log.add(
        'Error',
        `${place}: ${quoted(shortened(word, 20))} is not Released, Planned, Done or Cancelled.`,
        {},
        [released, skip('If it is finished', STATUS)],
      );
    }
    all.push(status || setupStarts ? order : { ...order, status: 'released' });
    if (isClosed(order)) continue;
    if (!setupStarts && !due) refuse(`${place}: it has no date. Enter its Setup starts or its Due.`);
    if (done > made)
      refuse(
        `${place}: Done is ${plain(done)}, which is above the ${plain(made)} under Made. Correct one, or set its Status to Done.`,
      );
    const earlier = number && rowsByNumber.get(matchKey(number));
    if (earlier)
      refuse(
        `${place}: the number ${quoted(number)} is that of row ${earlier} too. Give each order its own, or clear one.`,
      );
    if (number) rowsByNumber.set(matchKey(number), row + 1);
  }
  const closed = all.filter(isClosed);
  if (closed.length)
    log.add('Note', `${part.name}: ${counted(closed.length, 'order')} left out as done or cancelled.`);
  if (elsewhere.length)
    log.add(
      'Warning',
      `${part.name}: ${counted(elsewhere.length, 'order')} left out, as the table has neither the product nor the machine: ${listed([...new Set(elsewhere)])}.`,
      partSubject(part, Math.max(0, list.column(MACHINE)!.index)),
    );
  return { orders: all.filter((order) => !isClosed(order)), closed, findings: list.findings() };
}
