// The Orders sheet. The list comes first and is all that prints. All else lies below it, so that its rows can be
// inserted and deleted.
import { planOrders } from '../../analysis/orders/plan';
import { spokenDay, type ListedOrder } from '../../products/orders';
import { shortened } from '../../products/messages/wording';
import { type Area, type SheetDescription } from '../description';
import { area, below } from '../layout/areas';
import type { Argument, Expression } from '../layout/formula';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import type { Source } from '../source';
import type { STUDIES } from '../studies';
import { drawOrderCharts } from './charts';
import { drawList, listLayout } from './list';
import { termsFor, type OrderOptions } from './options';
import { MOMENT_FORMAT, type Page } from './page';
import { findingOf, reviewOf } from './views';
import { drawWeeks } from './weeks';

const ORDERS = 'Orders';
const SPARE_ORDERS = 15;

interface OrderSheetOptions extends OrderOptions {
  /** How a formula refers to the cells of `calendar`, such as Calendar!$A$5:$C$72. A live sheet with a calendar needs it. */
  readonly calendarReference?: string;
}

/** The cells that the formulas read the start, the weeks, the running product and the service from. */
function drawTerms(sheet: SheetBuilder, row: number, { review }: Pick<Page, 'review'>): Area {
  const { start, weeks, running, service, table } = review;
  const terms = [
    ['Start', start, MOMENT_FORMAT],
    ['Weeks', weeks, '0'],
    ['Set up for', running === undefined ? '' : table.names[running], '@'],
    ['Service', service ?? '', '0.0#%'],
  ] as const;
  sheet.cell(row, 0, 'Planned with', STYLES.caption);
  terms.forEach(([label, value, numberFormat], i) => {
    sheet.cell(row + 1 + i, 0, label);
    sheet.cell(row + 1 + i, 1, value, { numberFormat, align: 'left' });
  });
  return area(row + 1, 1, terms.length);
}

function noteFor(isLive: boolean, chartRow: number): string {
  const rest = `On screen, the charts and each week's stock and load start at row ${chartRow + 1}.`;
  const pauses = 'Run the orders from the top. Work pauses between shifts.';
  return isLive
    ? `${pauses} Change a start, a product or a quantity, or add an order, and the rest follows. ${rest}`
    : `${pauses} ${rest}`;
}

/** Refuses where there are no orders. */
function buildOrdersSheet(
  { table, reference }: Source,
  options: OrderSheetOptions,
  name: string,
): SheetDescription {
  const sheet = new SheetBuilder(name, reference);
  if (sheet.isLive && options.calendar && !options.calendarReference)
    throw new Error('A live Orders sheet needs calendarReference.');
  const terms = termsFor(table, options);
  // Only what the list has typed in, so that the values are those that its formulas give.
  const typed = planOrders(table, terms).map(({ product, setupStarts, made, bought }): ListedOrder => ({
    product,
    setupStarts,
    made,
    bought,
  }));
  const spare = new Array<undefined>(sheet.isLive ? SPARE_ORDERS : typed.length > 0 ? 0 : 1).fill(undefined);
  const review = reviewOf(table, [...typed, ...spare], terms);

  const layout = listLayout(review, FIRST_ROW - 1);
  const termCells = drawTerms(sheet, below(layout.whole) + 1, { review });
  const calendar = options.calendarReference ? { code: options.calendarReference } : undefined;
  const view = (viewName: string, detail?: Argument): Expression =>
    sheet.mmr('VIEW', viewName, layout.typed, termCells, calendar, detail);
  const projection = sheet.mmr(
    'PROJECTION',
    layout.timed,
    { ...termCells, rows: 1 },
    area(termCells.row + 1, 1),
    calendar,
  );
  const page = { sheet, review, view };

  drawList(page, layout);
  const chartRow = below(termCells) + 1;
  drawWeeks(page, drawOrderCharts(page, chartRow, layout.whole.columns), projection);
  const title = `Orders from ${spokenDay(review.start, true)}`;
  const machine = table.machines?.[0];
  sheet.heading(
    title,
    { value: findingOf(review), formula: view('Order finding') },
    noteFor(sheet.isLive, chartRow),
  );
  sheet.print = {
    landscape: true,
    pagesWide: 1,
    area: area(0, 0, below(layout.whole), layout.whole.columns),
    repeatedRows: { row: layout.whole.row, rows: 1 },
    footer: machine ? `${shortened(machine, 40)}: ${title}` : title,
  };
  const described = sheet.describe();
  return { ...described, print: { ...described.print!, breaks: [] } };
}

/** The orders as one of a report's studies. */
export function ordersStudy(options: OrderSheetOptions): (typeof STUDIES)[number] {
  return {
    id: 'orders',
    name: ORDERS,
    description: 'What to run and when, from the stock on hand, with the stock and the load in each week.',
    subject: 'orders',
    plan: ORDERS,
    suits: () => true,
    build: (source, name) => buildOrdersSheet(source, options, name),
  };
}
