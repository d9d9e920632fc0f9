// Each machine's load and each product's stock, in the same column for each week. The stocks come last, as they may grow.
import { loadRows, markRows, MARKS, projectionRows, shortageRows } from '../../results/orders/views';
import { address } from '../address';
import type { Area } from '../description';
import { area, below, cellOf } from '../layout/areas';
import { partOf, type Expression } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { SPARE_ROWS } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { LOW_FILL, MOMENT_FORMAT, OUT_FILL, putHeaded, FIGURES_COLUMN, styleColumn, type Page } from './page';

const FIRST_WEEK = 5;
/** Clear of the figures behind the charts. */
const MARKS_COLUMN = FIGURES_COLUMN + 4;

function drawLoad({ sheet, review, view }: Page, row: number): number {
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
  sheet.format(area(row + 1, 0, 1, FIRST_WEEK), { ...STYLES.header, align: 'left' });
  const body = putHeaded(
    sheet,
    row + 1,
    FIRST_WEEK,
    rows.map((cells) => cells.slice(1)),
    partOf(view('Order load'), { column: 1 }),
  );
  sheet.format(body, { numberFormat: '0.0', align: 'right' });
  const load = area(below(body) - length, body.column, length, body.columns);
  sheet.format(load, { numberFormat: '0%' });
  sheet.format({ ...load, column: 0, columns: FIRST_WEEK + load.columns }, { bold: true });
  sheet.rules.push({
    kind: 'highlight',
    area: load,
    formula: `=N(${address(cellOf(load, 0, 0))})>1.001`,
    fill: OUT_FILL,
  });
  return below(labels) + 1;
}

function drawStocks({ sheet, review, view }: Page, row: number, projection: Expression): void {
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

  const products = roomy(putHeaded(sheet, row + 2, 0, shortageRows(review), view('Order shortages')));
  const left = { align: 'left' } as const;
  [{ ...left, numberFormat: MOMENT_FORMAT }, left, left, units, units].forEach((style, i) =>
    styleColumn(sheet, products, i, style),
  );
  const body = roomy(putHeaded(sheet, row + 2, FIRST_WEEK, stocks, partOf(projection, { column: 1 })));
  sheet.format(body, units);
  stocks[0].forEach((header, week) => sheet.fitText(FIRST_WEEK + week, [header]));
  const marks = putHeaded(sheet, row + 2, MARKS_COLUMN, markRows(review), view('Order marks'));
  const markedAs = (mark: string): string => `=${address(cellOf(marks, 0, 0))}="${mark}"`;
  sheet.rules.push(
    { kind: 'highlight', area: body, formula: markedAs(MARKS.low), fill: LOW_FILL },
    { kind: 'highlight', area: body, formula: markedAs(MARKS.out), fill: OUT_FILL },
  );
}

export function drawWeeks(page: Page, row: number, projection: Expression): void {
  drawStocks(page, drawLoad(page, row), projection);
}
