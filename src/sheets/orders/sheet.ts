// The Orders sheet. The list comes first and is all that prints. All else lies below it, so that its rows can be
// inserted and deleted.
import { orRefuse, type Fault } from '../../products/messages/fault';
import { joined, shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { cellsOf } from '../../results/orders/columns';
import type { OrderList } from '../../results/orders/list';
import type { OrderOptions } from '../../results/orders/options';
import { findingOf, reviewOf, titleOf } from '../../results/orders/views';
import type { Area, SheetDescription } from '../description';
import { area, below } from '../layout/areas';
import { formula, type Argument, type Expression } from '../layout/formula';
import { SheetBuilder } from '../layout/sheet-builder';
import { STYLES, WARNING_FILL } from '../layout/theme';
import { SUBJECTS, type STUDIES } from '../studies';
import { deviationSentence } from '../../results/sentences/uncertainty';
import { drawOvertime } from './calendar-sheet';
import { drawOrderCharts } from './charts';
import { drawList, DROPPED, listLayout, type SheetRow } from './list';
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
    open: 'Open orders',
  },
};
/** They all print, so that no order is added off the page. */
const SPARE_ORDERS = 5;
const NO_CALENDAR =
  'The Calendar sheet has been deleted. In the MMR pane, choose Plan the orders for a new one.';

export interface PlannedOrders {
  /** One for each machine. */
  readonly tables: readonly ProductTable[];
  readonly options: OrderOptions;
  readonly list: OrderList;
  /** For a sheet that is next week's open list. */
  readonly planner?: {
    /** In place of the list's own, with what the planner had typed beside them. */
    readonly rows: readonly SheetRow[];
    /** The number format of each column that the planner had added, by its header. */
    readonly ownColumns: ReadonlyMap<string, string>;
    /** Where the open orders came from. */
    readonly open: string;
  };
}

/** How a live sheet's formulas refer to the plant's table, and to the calendar. */
export interface OrderReferences {
  readonly table: string;
  readonly calendar: string;
}

/** A dropped order keeps its place, where the line would look for it. */
export function rowsOfList({ orders, dropped }: OrderList): (SheetRow & { row?: number })[] {
  return [...orders, ...dropped.map((order) => ({ ...order, ...DROPPED }))];
}

/** Returns their cells, of which the formulas read the first four. */
function drawTerms({ sheet, review }: Omit<Page, 'view'>, row: number, planned: PlannedOrders): Area {
  const [{ labels }, { options, list, planner }] = [TERMS, planned];
  const terms = [
    [labels.start, review.start, 'ddd d mmm yyyy hh:mm'],
    [labels.weeks, review.weeks, '0'],
    [labels.running, list.running.join('; '), '@'],
    [labels.service, options.service ?? '', '0.0#%'],
    [labels.frozen, options.frozen ?? 0, '0'],
    [labels.timing, options.timing ?? 'late', '@'],
    ...(planner ? [[labels.open, planner.open, '@'] as const] : []),
  ] as const;
  sheet.cell(row, 0, TERMS.caption, STYLES.caption);
  terms.forEach(([label, value, numberFormat], i) => {
    sheet.cell(row + 1 + i, 0, label);
    // The list's columns are too narrow for these.
    sheet.spread(sheet.put(row + 1 + i, 1, [[value]]), '', { numberFormat, align: 'left' });
  });
  const cells = area(row + 1, 1, terms.length);
  if (options.service) sheet.cell(below(cells), 0, deviationSentence(review.machines[0].table), STYLES.muted);
  return cells;
}

function noteFor(isLive: boolean, isPlanners: boolean, chartRow: number): string {
  return joined(
    'Run the orders from the top. Work pauses between shifts.',
    isLive ? 'Edit or add an order, and the rest follows.' : '',
    isPlanners
      ? 'If an order is behind at the next count, enter what is made of it under Done, even if that is 0.'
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
  const { tables, options, list, planner } = planned;
  const sheet = new SheetBuilder(ORDERS, references?.table ?? null);
  // Each machine has a list of its own, which starts a page.
  const placeOf = ({ machine }: SheetRow): number =>
    tables.findIndex(({ machines }) => machines?.[0] === machine);
  const orders = (planner?.rows ?? rowsOfList(list))
    .map((order) => ({ ...order, made: order.made || undefined, bought: order.bought || undefined }))
    .sort((a, b) => placeOf(a) - placeOf(b) || a.setupStarts! - b.setupStarts!);
  const spare = planner ? SPARE_ORDERS : Number(orders.length === 0);
  const rows = [...orders, ...Array.from({ length: spare }, () => ({}))];
  const notes = list.notes.length > 1 ? list.notes.filter(({ remedy, text }) => remedy + text) : list.notes;
  const layout = listLayout(tables, rows, 3 + Math.max(1, notes.length), Boolean(planner));
  const { typed, timed, printed } = layout;
  // From only what the list has typed in, so that the values are those that its formulas give.
  const cells = cellsOf(rows, layout.columns.slice(0, typed.columns));
  const review = reviewOf(tables, { ...options, running: list.running }, cells);

  const terms = drawTerms({ sheet, review }, below(printed) + 1, planned);
  const calendar = references && { code: references.calendar };
  const view = (name: string, detail?: Argument): Expression =>
    sheet.mmr('VIEW', name, typed, { ...terms, rows: 4 }, calendar, detail);
  const projection = sheet.mmr('PROJECTION', timed, area(terms.row, 1), area(terms.row + 1, 1), calendar);
  const page = { sheet, review, view };
  drawList(page, layout, rows, planner?.ownColumns);
  const chartRow = drawOvertime(sheet, below(terms) + 2, list.overtime);
  drawWeeks(page, drawOrderCharts(page, chartRow, printed.columns), projection, layout.columns);

  const finding = formula`IF(ISERROR(ROWS(${calendar})),${NO_CALENDAR},${view('Order finding')})`;
  const title = titleOf(namesMachine ? tables : [], review.start);
  sheet.heading(
    title,
    { value: findingOf(review), formula: finding },
    noteFor(sheet.isLive, Boolean(planner), chartRow),
  );
  notes.forEach(({ machines, remedy, text }, i) => {
    const whose = list.notes.length > 1 ? `${shortened(machines.join(', '), 60)}:` : '';
    const style = { wrap: true, verticalAlign: 'top', ...(remedy && { fill: WARNING_FILL }) } as const;
    sheet.paragraph(3 + i, { value: joined(whose, remedy, text) }, style);
  });
  sheet.print = {
    landscape: true,
    pagesWide: 1,
    area: area(0, 0, below(printed), printed.columns),
    repeatedRows: { row: printed.row, rows: 1 },
    // A footer cannot follow an edit of the start.
    footer: sheet.isLive
      ? titleOf(tables, review.start).replace(/ from [^:]*$/, '')
      : titleOf(tables, review.start),
  };
  const described = sheet.describe();
  const breaks = [...orders.keys()].filter((i) => i > 0 && placeOf(orders[i]) !== placeOf(orders[i - 1]));
  const titleFormula = sheet.isLive && { formula: `=IFERROR(${view('Order title').code},"${ORDERS}")` };
  return {
    ...described,
    blocks: described.blocks.map((block) =>
      block.row + block.column === 0 ? { ...block, ...titleFormula } : block,
    ),
    print: { ...described.print!, breaks: breaks.map((i) => printed.row + 1 + i) },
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
