// Figures 1 to 5.
import { cornerCount } from '../../model/profile';
import type { Solution } from '../../model/solve';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { shownPart, type Cell } from '../../results/columns';
import { hasRework, hasSupplier } from '../../results/needs';
import { timeUnit } from '../../results/units';
import { area, columnOf } from '../layout/areas';
import { chartAxis, chartSlot, line, rowAfterCharts } from '../layout/charts';
import { call, formula, LONGEST_LITERAL, unlessBlank, type Expression } from '../layout/formula';
import { SheetBuilder, shownBody, type Computed } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { LABEL_WIDTH } from '../layout/sweep-table';
import { STYLES } from '../layout/theme';
import { profileView } from '../../results/rows/solver';
import { stockSentence } from '../../results/sentences/plan-sentences';
import { costliest } from './scope';

/** A live sheet's charts reach this many shipments past today's, as an edit may call for more. */
const SPARE_SHIPMENTS = 100;
const PRODUCT_ROW = 3;
const MAKING_CORNERS = 5;
const ABSENT = 'Not in the table now, so the first product is shown. Type another name.';

interface Plot {
  readonly title: string;
  readonly headers: readonly string[];
  /** Left out, the whole cycle. */
  readonly corners?: number;
}

function plotsFor({ table, products }: Solution): Plot[] {
  const stocks = hasRetailer(table)
    ? [
        { title: "The manufacturer's finished stock", headers: ['Finished'] },
        { title: "The retailer's stock", headers: ['Retailer'] },
      ]
    : [{ title: 'Finished stock', headers: ['Finished'] }];
  const defects = {
    title: 'Defective units and scrap, during the run',
    headers: ['Defective', 'Scrap'],
    corners: MAKING_CORNERS - (hasRework(table) ? 0 : 2),
  };
  return products.defectRate.some((rate) => rate > 0) ? [...stocks, defects] : stocks;
}

/** The corners without the two at which rework starts and ends. Their events are in the last column. */
function withoutRework({ value, formula: corners }: Computed<Cell[][]>): Computed<Cell[][]> {
  return {
    value: value.filter((cells) => !String(cells.at(-1)).startsWith('Rework')),
    formula: formula`LET(corners,${corners},FILTER(corners,LEFT(INDEX(corners,0,${value[0].length}),6)<>"Rework"))`,
  };
}

function noteFor(table: ProductTable): string {
  const bought = hasSupplier(table);
  const timing = hasRetailer(table)
    ? `The first shipment leaves when the run ends${bought ? ', and bought units arrive then' : ''}.`
    : `Stock is used as it is made${bought ? ', and bought units arrive as the made ones run out' : ''}.`;
  return `Time runs from the start of uptime. ${timing}`;
}

/** The product, or the table's first while it is not there, as after a change of machine. A note says which. */
function unlessAbsent(sheet: SheetBuilder, product: Expression): Expression {
  const has = (wanted: Expression | number): Expression =>
    call('ISNUMBER', sheet.mmr('CURRENT', 'Demand', wanted));
  const note = formula`IF(${has(product)},"",IF(${has(1)},${ABSENT},""))`;
  return formula`IF(${sheet.cell(PRODUCT_ROW, 2, '', STYLES.muted, note)}="",${product},1)`;
}

export function drawStock(sheet: StudySheet, solution: Solution): void {
  const { table } = solution;
  const { outsourcedShare, defectRate } = solution.products;
  const [product = 0] = [
    ...costliest(solution, 1, (i) => outsourcedShare[i] < 1 && defectRate[i] > 0),
    ...costliest(solution, 1, (i) => outsourcedShare[i] < 1),
  ];
  sheet.setWidth(0, LABEL_WIDTH + 2);
  const name = table.names[product];
  const cell = sheet.input(PRODUCT_ROW, 'Product', { value: name }, { bold: true, numberFormat: '@' });
  const chosen = unlessAbsent(sheet, unlessBlank(cell, name.length < LONGEST_LITERAL ? name : product + 1));

  const profile = shownPart(table, profileView(solution, product), { time: timeUnit(table, solution.cycle) });
  const { fields } = profile;
  const corners = shownBody(profile, sheet.mmr('PROFILE', chosen));
  const body = hasRework(table) ? corners : withoutRework(corners);
  const plots = plotsFor(solution);
  const spare = cornerCount(hasRetailer(table) ? SPARE_SHIPMENTS : 0);
  const data = sheet.table(rowAfterCharts(plots.length), 1, fields, body, spare);
  const charted = { ...data, rows: data.rows + (sheet.isLive ? spare : 0) };
  sheet.format(area(data.row - 1, fields.length, charted.rows + 1), { align: 'center' });
  sheet.setWidth(fields.length, 19);

  plots.forEach(({ title, headers: shown, corners: rows = charted.rows }, i) => {
    const points = { ...charted, rows };
    const columns = shown.map(profile.placeOf);
    const levels = body.value.flatMap((cells) => columns.map((column) => cells[column]));
    sheet.charts.push({
      kind: 'scatter',
      title,
      area: chartSlot(i, plots.length),
      x: { title: fields[0].header, numberFormat: 'General', min: 0 },
      y: { ...chartAxis('Stock (units)', 'units', levels), min: 0 },
      series: columns.map((column, j) => line(shown[j], columnOf(points, 0), columnOf(points, column), j)),
      legend: columns.length > 1,
    });
  });
  const live = sheet.mmr('EXPLAIN', 'Stock', chosen);
  sheet.heading(
    'Stock over a cycle',
    { value: stockSentence(solution, product), formula: live },
    noteFor(table),
  );
}
