// The Orders sheet. The list comes first and is all that prints. All else lies below it, so that its rows can be
// inserted and deleted.
import { orRefuse, type Fault } from '../../products/messages/fault';
import { joined, shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { cellsOf, type OrderRow } from '../../results/orders/columns';
import type { OrderList } from '../../results/orders/list';
import type { OrderOptions } from '../../results/orders/options';
import { findingOf, reviewOfList, titleOf } from '../../results/orders/views';
import type { Area, SheetDescription } from '../description';
import { area, below } from '../layout/areas';
import type { Argument, Expression } from '../layout/formula';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { SUBJECTS, type STUDIES } from '../studies';
import { deviationSentence } from '../../results/sentences/uncertainty';
import { drawOvertime } from './calendar-sheet';
import { drawOrderCharts } from './charts';
import { drawColumns, drawList, listLayout } from './list';
import type { Page } from './page';
import { drawWeeks } from './weeks';

export const ORDERS = 'Orders';
/** The caption below the list, and the labels under it. */
export const TERMS = {
  caption: 'Planned with',
  labels: {
    start: 'Start',
    weeks: 'Weeks',
    running: 'Set up for',
    service: 'Service',
    frozen: 'Frozen days',
    timing: 'Timing',
  },
};
const SPARE_ORDERS = 15;

export interface PlannedOrders {
  /** One for each machine. */
  readonly tables: readonly ProductTable[];
  readonly options: OrderOptions;
  readonly list: OrderList;
  /** What the planner had under Notes, by the row of the open orders. */
  readonly notes?: ReadonlyMap<number, string>;
}

/** How a live sheet's formulas refer to the plant's table, and to the calendar if there is one. */
export interface OrderReferences {
  readonly table: string;
  readonly calendar?: string;
}

/** Returns the cells that the formulas read: the start, the weeks, what is running and the service. */
function drawTerms(
  { sheet, review }: Omit<Page, 'view'>,
  row: number,
  { options, list }: PlannedOrders,
): Area {
  const { labels } = TERMS;
  const terms = [
    [labels.start, review.start, 'd mmm'],
    [labels.weeks, review.weeks, '0'],
    [labels.running, list.running.join('; '), '@'],
    [labels.service, options.service ?? '', '0.0#%'],
    [labels.frozen, options.frozen ?? 0, '0'],
    [labels.timing, options.timing ?? 'late', '@'],
  ] as const;
  sheet.cell(row, 0, TERMS.caption, STYLES.caption);
  terms.forEach(([label, value, numberFormat], i) => {
    sheet.cell(row + 1 + i, 0, label);
    sheet.cell(row + 1 + i, 1, value, { numberFormat, align: 'left' });
  });
  if (options.service) sheet.cell(row + 4, 2, deviationSentence(review.machines[0].table), STYLES.muted);
  return area(row + 1, 1, terms.length);
}

/** Returns the next free row. */
function drawDropped(page: Page, row: number, { list, notes }: PlannedOrders): number {
  if (list.dropped.length === 0) return row;
  page.sheet.cell(row, 0, 'Dropped orders', STYLES.caption);
  const keys = ['setupStarts', 'order', 'product', 'made', 'notes'] as const;
  const rows = list.dropped.map((order) => ({
    ...order,
    made: order.made || order.bought,
    notes: notes?.get(order.row!),
  }));
  return below(drawColumns(page, { row: row + 1, column: 0 }, keys, cellsOf(rows, keys))) + 1;
}

function noteFor(isLive: boolean, chartRow: number): string {
  return joined(
    'Run the orders from the top. Work pauses between shifts.',
    isLive
      ? 'Edit or add an order, and the rest follows. If a run is late at the next count, type what is made under Done.'
      : '',
    `On screen, the charts and each week's stock and load start at row ${chartRow + 1}.`,
  );
}

/** Without `references`, it holds values only. A study's title gets its machine later. */
export function ordersSheet(
  planned: PlannedOrders,
  references?: OrderReferences,
  namesMachine = true,
): SheetDescription {
  const { tables, options, notes } = planned;
  const sheet = new SheetBuilder(ORDERS, references?.table ?? null);
  // Each machine has a list of its own, which starts a page.
  const placeOf = ({ machine }: Pick<OrderRow, 'machine'>): number =>
    tables.findIndex(({ machines }) => machines?.[0] === machine);
  const orders = [...planned.list.orders].sort((a, b) => placeOf(a) - placeOf(b));
  const list = { ...planned.list, orders };
  const spare = sheet.isLive ? SPARE_ORDERS : Number(orders.length === 0);
  const review = reviewOfList(tables, options, list, spare);

  const layout = listLayout(
    review,
    FIRST_ROW,
    orders.some(({ change }) => change),
    sheet.isLive,
  );
  const terms = drawTerms({ sheet, review }, below(layout.whole) + 1, planned);
  const calendar = references?.calendar ? { code: references.calendar } : undefined;
  const view = (name: string, detail?: Argument): Expression =>
    sheet.mmr('VIEW', name, layout.typed, { ...terms, rows: 4 }, calendar, detail);
  const projection = sheet.mmr(
    'PROJECTION',
    layout.timed,
    { ...terms, rows: 1 },
    area(terms.row + 1, 1),
    calendar,
  );
  const page = { sheet, review, view };

  const rows = orders.map(({ made, bought, ...order }) => ({
    ...order,
    made: made || undefined,
    bought: bought || undefined,
    notes: notes?.get(order.row!),
  }));
  drawList(page, layout, [...rows, ...Array.from({ length: spare }, () => ({}))]);
  const chartRow = drawOvertime(sheet, drawDropped(page, below(terms) + 1, planned), list.overtime);
  drawWeeks(page, drawOrderCharts(page, chartRow, layout.whole.columns), projection);

  const said = list.notes.map(({ machines, remedy, text }) =>
    joined(
      list.notes.length > 1 && remedy + text ? `${shortened(machines.join(', '), 60)}:` : '',
      remedy,
      text,
    ),
  );
  const title = titleOf(namesMachine ? tables : [], review.start);
  sheet.heading(title, { value: findingOf(review), formula: view('Order finding') }, joined(...said));
  sheet.paragraph(3, { value: noteFor(sheet.isLive, chartRow) }, STYLES.note);
  sheet.print = {
    landscape: true,
    pagesWide: 1,
    area: area(
      0,
      0,
      layout.whole.row + 1 + Math.max(1, orders.length) + Math.min(spare, 3),
      layout.whole.columns,
    ),
    repeatedRows: { row: layout.whole.row, rows: 1 },
    // A footer cannot follow an edit of the start.
    footer: titleOf(tables, review.start).replace(sheet.isLive ? / from [^:]*$/ : '', ''),
  };
  const described = sheet.describe();
  const breaks = [...orders.keys()].filter((i) => i > 0 && orders[i].machine !== orders[i - 1].machine);
  const titleFormula = sheet.isLive && { formula: `=IFERROR(${view('Order title').code},"${ORDERS}")` };
  return {
    ...described,
    blocks: described.blocks.map((block) =>
      block.row + block.column === 0 ? { ...block, ...titleFormula } : block,
    ),
    print: { ...described.print!, breaks: breaks.map((i) => layout.whole.row + 1 + i) },
    tabColor: SUBJECTS.orders,
    finding: { ...described.finding!, plan: ORDERS },
  };
}

/** The orders, or why there are none, as one of a report's studies. */
export function ordersStudy(planned: PlannedOrders | Fault): (typeof STUDIES)[number] {
  return {
    id: 'orders',
    name: ORDERS,
    description: 'What to run and when, from the stock on hand, with the stock and the load in each week.',
    subject: 'orders',
    plan: ORDERS,
    suits: () => true,
    build: () => ordersSheet(orRefuse(planned), undefined, false),
  };
}
