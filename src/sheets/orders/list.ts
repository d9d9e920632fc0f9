// The list of orders. Its starts, products and quantities are plain values, and its other columns follow them.
import { address } from '../address';
import type { Area, Cell } from '../description';
import { area, cellOf, columnOf } from '../layout/areas';
import { call, partOf } from '../layout/formula';
import { STYLES } from '../layout/theme';
import {
  DAY_FORMAT,
  LOW_FILL,
  MOMENT_FORMAT,
  putHeaded,
  quantityFormat,
  styleColumn,
  type Page,
} from './page';
import { descriptionRows, detailRows, type OrdersReview } from './views';

const [PRODUCT, DESCRIPTION, MADE] = [1, 2, 3];
const [DAY_WIDTH, MOMENT_WIDTH] = [14, 18];
/** A remark runs on over the empty columns to its right. */
const CHECK_COLUMNS = 5;
const DAY_BAND = '#EAF0F7';

/** Each area starts with the header row. */
interface ListLayout {
  /** Up to the last quantity, up to Run starts, and all that prints. */
  readonly typed: Area;
  readonly timed: Area;
  readonly whole: Area;
  readonly quantities: readonly ('Made' | 'Bought')[];
  /** Those of `detailRows` that the table has a use for. */
  readonly details: readonly number[];
}

export function listLayout({ table: { columns }, lines }: OrdersReview, row: number): ListLayout {
  const quantities = columns.outsourcedShare?.some((share) => share > 0)
    ? (['Made', 'Bought'] as const)
    : (['Made'] as const);
  const multiples = columns.lotMultiple?.some((multiple) => multiple > 0) ? [0] : [];
  const details = [...multiples, 1, 2, 3, 4];
  const upTo = (count: number): Area => area(row, 0, lines.length + 1, MADE + quantities.length + count);
  return {
    typed: upTo(0),
    timed: upTo(multiples.length + 1),
    whole: upTo(details.length - 1 + CHECK_COLUMNS),
    quantities,
    details,
  };
}

/** Every other day's orders are shaded, to lead the eye across a printed page. */
function bandDays({ sheet, review: { orders } }: Page, { row, columns }: Area): void {
  const firsts = [...orders.keys()].filter(
    (i) => i === 0 || Math.floor(orders[i].setupStarts) > Math.floor(orders[i - 1].setupStarts),
  );
  firsts.forEach((first, day) => {
    if (day % 2 === 1)
      sheet.format(area(row + 1 + first, 0, (firsts[day + 1] ?? orders.length) - first, columns), {
        fill: DAY_BAND,
      });
  });
}

function drawTyped({ sheet, review }: Page, { typed, quantities }: ListLayout): void {
  const { table, orders, lines } = review;
  const { row } = typed;
  const cells = (
    headers: readonly string[],
    of: (order: OrdersReview['orders'][number]) => Cell[],
  ): Cell[][] => [[...headers], ...lines.map((_, i) => (orders[i] ? of(orders[i]) : headers.map(() => '')))];
  const starts = putHeaded(
    sheet,
    row,
    0,
    cells(['Setup starts', 'Product'], (order) => [order.setupStarts, table.names[order.product]]),
  );
  styleColumn(sheet, starts, 0, { numberFormat: MOMENT_FORMAT, align: 'left' });
  // A code that is typed in keeps its leading zeros.
  styleColumn(sheet, starts, PRODUCT, { numberFormat: '@', align: 'left', bold: true });
  sheet.setWidth(0, MOMENT_WIDTH);
  sheet.setWidth(PRODUCT, MOMENT_WIDTH);
  sheet.fitText(PRODUCT, table.names);

  // Excel 2021 calls no function on a range that holds an error, and the finding's range holds these.
  const descriptions = call(
    'IFERROR',
    sheet.mmr('VIEW', 'Descriptions', columnOf(typed, PRODUCT)),
    'Description',
  );
  const described = descriptionRows(
    table,
    lines.map((_, i) => orders[i]?.product),
  );
  styleColumn(sheet, putHeaded(sheet, row, DESCRIPTION, described, descriptions), 0, { align: 'left' });
  sheet.fitText(DESCRIPTION, table.descriptions ?? []);

  const amounts = cells(quantities, ({ made, bought }) =>
    [made || '', bought || ''].slice(0, quantities.length),
  );
  const body = putHeaded(sheet, row, MADE, amounts);
  quantities.forEach((_, i) =>
    styleColumn(sheet, body, i, {
      numberFormat: quantityFormat(amounts.map((line) => line[i])),
      align: 'right',
      bold: true,
    }),
  );
}

function drawDetails({ sheet, review, view }: Page, { typed, whole, details }: ListLayout): void {
  const rows = detailRows(review).map((row) => details.map((i) => row[i]));
  const body = putHeaded(
    sheet,
    typed.row,
    typed.columns,
    rows,
    partOf(view('Order details'), { columns: details }),
  );
  const check = details.length - 1;
  const formats = ['General', MOMENT_FORMAT, MOMENT_FORMAT, DAY_FORMAT];
  details.slice(0, check).forEach((detail, i) => {
    styleColumn(sheet, body, i, {
      numberFormat: formats[detail],
      align: formats[detail] === DAY_FORMAT ? 'center' : 'right',
    });
    if (detail > 0)
      sheet.setWidth(body.column + i, formats[detail] === DAY_FORMAT ? DAY_WIDTH : MOMENT_WIDTH);
  });
  styleColumn(sheet, body, check, { align: 'left' });
  sheet.format(area(whole.row, body.column + check, 1, CHECK_COLUMNS), { ...STYLES.header, align: 'left' });
  sheet.fitRow(whole.row, body.column + check - 1, String(rows[0][check - 1]));
  const marked = { ...body, column: 0, columns: whole.columns };
  sheet.rules.push({
    kind: 'highlight',
    area: marked,
    formula: `=LEN($${address(cellOf(body, 0, check))})>0`,
    fill: LOW_FILL,
  });
}

export function drawList(page: Page, layout: ListLayout): void {
  bandDays(page, layout.whole);
  drawTyped(page, layout);
  drawDetails(page, layout);
}
