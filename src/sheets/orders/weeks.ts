// Each machine's load and each product's stock, in the same column for each week. The stocks come last, as they may grow.
import type { OrderColumn } from '../../results/orders/columns';
import { loadRows, markRows, MARKS, projectionRows, shortageRows } from '../../results/orders/views';
import { address } from '../address';
import type { Area } from '../description';
import { area, below, cellOf } from '../layout/areas';
import { partOf, type Expression } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { SPARE_ROWS } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { LOW_FILL, MOMENT_FORMAT, OUT_FILL, putHeaded, FIGURES_COLUMN, styleColumn, type Page } from './page';

/** Clear of the figures behind the charts. */
const MARKS_COLUMN = FIGURES_COLUMN + 4;

function drawLoad({ sheet, review, view }: Page, row: number, firstWeek: number): number {
  const { length } = review.machines;
  sheet.cell(
    row,
    0,
    length > 1 ? "Each machine's load by week" : 'Machine load by week, in hours',
    STYLES.caption,
  );
  const rows = loadRows(review);
  const labels = putHeaded(
    sheet,
    row + 1,
    0,
    rows.map(([label]) => [label]),
  );
  sheet.format(area(row + 1, 0, 1, firstWeek), { ...STYLES.header, align: 'left' });
  const body = putHeaded(
    sheet,
    row + 1,
    firstWeek,
    rows.map((cells) => cells.slice(1)),
    partOf(view('Order load'), { column: 1 }),
  );
  sheet.fitRow(row + 1, 0, '', 2);
  sheet.format(body, { numberFormat: '0.0', align: 'right' });
  const load = area(below(body) - length, body.column, length, body.columns);
  sheet.format(load, { numberFormat: '0%' });
  sheet.format({ ...load, column: 0, columns: firstWeek + load.columns }, { bold: true });
  sheet.rules.push({
    kind: 'highlight',
    area: load,
    formula: `=N(${address(cellOf(load, 0, 0))})>1.001`,
    fill: OUT_FILL,
  });
  return below(labels) + 1;
}

function drawStocks(
  { sheet, review, view }: Page,
  row: number,
  projection: Expression,
  columns: readonly number[],
): void {
  sheet.cell(row, 0, 'Stock at the end of each week', STYLES.caption);
  sheet.cell(
    row + 1,
    0,
    'Red is out of stock at some time in that week. Yellow is under safety stock.',
    STYLES.muted,
  );
  const spare = sheet.isLive ? SPARE_ROWS : 0;
  const roomy = (body: Area): Area => ({ ...body, rows: body.rows + spare });
  const stocks = projectionRows(review).map((cells) => cells.slice(1));
  const units = { numberFormat: numberFormatFor('units', stocks.flat()), align: 'right' } as const;

  const shortages = shortageRows(review).map((cells) => columns.map((i) => cells[i]));
  const products = roomy(
    putHeaded(sheet, row + 2, 0, shortages, partOf(view('Order shortages'), { columns })),
  );
  const left = { align: 'left', wrap: true } as const;
  const styles = [{ ...left, numberFormat: MOMENT_FORMAT }, left, left, units, units];
  columns.forEach((own, i) => styleColumn(sheet, products, i, styles[own]));
  const body = roomy(putHeaded(sheet, row + 2, columns.length, stocks, partOf(projection, { column: 1 })));
  sheet.formatNumbers(body, 'units', stocks.flat());
  sheet.fitRow(row + 2, 0, '', 2);
  sheet.format({ ...body, column: 0, columns: columns.length + body.columns }, { verticalAlign: 'center' });
  shortages.forEach((cells, i) =>
    cells.forEach((cell, j) => typeof cell === 'string' && sheet.fitRow(row + 2 + i, j, cell)),
  );
  const marks = putHeaded(sheet, row + 2, MARKS_COLUMN, markRows(review), view('Order marks'));
  const markedAs = (mark: string): string => `=${address(cellOf(marks, 0, 0))}="${mark}"`;
  sheet.rules.push(
    { kind: 'highlight', area: body, formula: markedAs(MARKS.low), fill: LOW_FILL },
    { kind: 'highlight', area: body, formula: markedAs(MARKS.out), fill: OUT_FILL },
  );
}

/** The products' names and descriptions stand under those of the list, whose columns are wide enough for them. */
export function drawWeeks(
  page: Page,
  row: number,
  projection: Expression,
  list: readonly OrderColumn[],
): void {
  const [from, product, description, short, safety] = [0, 1, 2, 3, 4];
  const names = list.includes('description') ? [product, description] : [product];
  const columns = list.includes('machine')
    ? [from, short, safety, ...names]
    : [from, short, ...names, safety];
  drawStocks(page, drawLoad(page, row, columns.length), projection, columns);
}
