// The Gantt chart on real dates, and the chart of one product's stock.
import { counted } from '../../products/messages/wording';
import type { ChartAxis, Series } from '../description';
import { area, below, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis } from '../layout/charts';
import { PAGE_COLUMNS } from '../layout/page';
import { BLUE, GREEN, STYLES, VERMILION } from '../layout/theme';
import { DAY_FORMAT, putHeaded, FIGURES_COLUMN, type Page } from './page';
import { shortagesOf } from './sentence';
import { curveRows, GANTT, ganttRows, ganttRuns } from './views';

const STEP_COLORS = [null, GREEN, BLUE];
/** A live chart has room for each product to get so many more runs. */
const SPARE_RUNS = 4;
const MOST_TICKS = 14;

function dateAxis(start: number, days: number): ChartAxis {
  const step = days <= MOST_TICKS ? 1 : 7 * Math.ceil(days / 7 / MOST_TICKS);
  return {
    title: 'Date',
    numberFormat: step > 1 && days > GANTT.days ? 'd mmm' : DAY_FORMAT,
    min: Math.floor(start),
    max: Math.ceil(start + days),
    step,
  };
}

function drawGantt({ sheet, review, view }: Page, row: number, columns: number): number {
  const { start, end, routes } = review;
  const shown = ganttRuns(review, GANTT.bars);
  const made = routes.filter(({ recipe }) => recipe.isMade).length;
  const bars = sheet.isLive ? Math.min(GANTT.bars, made) : shown.length;
  if (bars === 0) return row;
  const rows = ganttRows(review, bars);
  const data = putHeaded(sheet, row, FIGURES_COLUMN + 4, rows, view('Order Gantt', bars));
  const turns = Math.min(
    GANTT.runs,
    Math.max(0, ...shown.map(({ length }) => length)) + (sheet.isLive ? SPARE_RUNS : 0),
  );
  const series = rows[0].slice(1, 1 + turns * GANTT.steps.length).map((name, i): Series => ({
    name: String(name),
    x: columnOf(data, 0),
    y: columnOf(data, i + 1),
    color: STEP_COLORS[i % GANTT.steps.length],
  }));
  // The chart stops before any product has more runs than its bar can hold.
  const days = Math.min(
    end,
    GANTT.days,
    ...shown.map((runs) => Math.max(1, Math.floor((runs[GANTT.runs]?.setupStarts ?? Infinity) - start))),
  );
  const place = area(row, 0, 8 + bars, columns);
  sheet.charts.push({
    kind: 'stackedBar',
    title: `The first ${counted(days, 'day')}: setups in green, making in blue`,
    area: place,
    x: { title: 'Product' },
    y: dateAxis(start, days),
    series,
    legend: false,
  });
  const some = made > GANTT.bars ? ` It shows the ${GANTT.bars} products with the most machine time.` : '';
  sheet.cell(below(place), 0, `A bar runs on through nights and closed days.${some}`, STYLES.muted);
  return below(place) + 2;
}

/** It opens on the product that is short first, or else on the first to run. */
function drawStock({ sheet, review, view }: Page, row: number, columns: number, sideRow: number): number {
  const product = shortagesOf(review)[0]?.product ?? review.orders[0]?.product ?? 0;
  sheet.cell(row, 0, 'Stock of', STYLES.caption);
  const chosen = sheet.cell(row, 1, review.table.names[product], { numberFormat: '@', bold: true });
  sheet.editable(chosen, 'Product');
  if (sheet.isLive) sheet.cell(row, 2, ' Type another product to see its stock.', STYLES.muted);
  const rows = curveRows(review, product);
  const data = putHeaded(sheet, sideRow, FIGURES_COLUMN, rows, view('Order stock', chosen));
  const x = columnOf(data, 0);
  sheet.format(x, { numberFormat: DAY_FORMAT });
  const place = area(row + 1, 0, CHART_ROWS, columns);
  sheet.charts.push({
    kind: 'scatter',
    title: 'Stock under these orders',
    area: place,
    x: dateAxis(review.start, review.end),
    y: chartAxis(
      'Units',
      'units',
      rows.map(([, stock]) => stock),
    ),
    series: [
      { name: 'Stock', x, y: columnOf(data, 1), color: BLUE },
      { name: 'Safety stock', x, y: columnOf(data, 2), color: VERMILION, look: 'dashed' },
    ],
    legend: true,
  });
  return below(place) + 1;
}

/** Returns the next free row. */
export function drawOrderCharts(page: Page, row: number, columns: number): number {
  const across = Math.min(columns, PAGE_COLUMNS);
  return drawStock(page, drawGantt(page, row, across), across, row);
}
