// The Gantt chart on real dates, and the chart of one product's stock.
import { counted } from '../../products/messages/wording';
import { withHeader } from '../../results/columns';
import { ganttDays, MOST_BARS, orderGantt } from '../../results/orders/gantt';
import { shortagesOf } from '../../results/orders/sentence';
import { curveRows } from '../../results/orders/views';
import type { ChartAxis } from '../description';
import { area, below, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis } from '../layout/charts';
import { drawGantt } from '../layout/gantt';
import { PAGE_COLUMNS } from '../layout/page';
import { BLUE, ORANGE, STYLES, VERMILION } from '../layout/theme';
import { DAY_FORMAT, putHeaded, FIGURES_COLUMN, type Page } from './page';

const CLOSED_GREY = '#DDDDDD';
/** A live chart has room for each bar to get four more runs. */
const SPARE_SERIES = 16;
const MOST_TICKS = 14;

function dateAxis(start: number, days: number): ChartAxis {
  const step = days <= MOST_TICKS ? 1 : 7 * Math.ceil(days / 7 / MOST_TICKS);
  return {
    title: 'Date',
    numberFormat: step === 1 ? 'ddd d' : days > 28 ? 'd mmm' : DAY_FORMAT,
    min: Math.floor(start),
    max: Math.ceil(start + days),
    step,
  };
}

function drawRuns({ sheet, review, view }: Page, row: number, columns: number): number {
  const { start, machines, products, orders } = review;
  const isPlant = machines.length > 1;
  const made = products.filter(({ routes }) => routes[0].recipe.isMade).length;
  const soon = orders.filter((order) => order.made > 0 && order.setupStarts < start + ganttDays(review));
  const running = new Set(soon.map(({ route }) => route.product)).size;
  const bars = isPlant ? machines.length : Math.min(MOST_BARS, sheet.isLive ? made : running);
  if (bars === 0) return row;
  const gantt = orderGantt(review, bars, true);
  const data = putHeaded(sheet, row, FIGURES_COLUMN + 4, withHeader(gantt), view('Order bars', bars));
  const used = Math.max(...gantt.rows.map((lengths) => lengths.map(Boolean).lastIndexOf(true)));
  // The chart stops before any bar has more runs than it can hold.
  const days = Math.min(ganttDays(review), Math.max(1, Math.floor(gantt.fitsUntil - start)));
  const some =
    !isPlant && made > MOST_BARS ? ` It shows the ${MOST_BARS} products with the most machine time.` : '';
  return drawGantt(sheet, {
    title: `The first ${counted(days, 'day')}: setups in orange, making in blue, closed days in grey`,
    area: area(row, 0, 8 + (isPlant ? 2 : 1) * bars, columns),
    data,
    columns: gantt.columns.slice(0, 1 + Math.max(1, used) + (sheet.isLive ? SPARE_SERIES : 0)),
    colors: [ORANGE, BLUE, CLOSED_GREY],
    time: dateAxis(start, days),
    caption: `A bar runs on through the night.${some}`,
  });
}

/** It opens on the product that is short first, or else on the first to run. */
function drawStock({ sheet, review, view }: Page, row: number, columns: number, sideRow: number): number {
  const product = shortagesOf(review)[0]?.product ?? review.orders[0]?.route.product ?? review.products[0];
  sheet.cell(row, 0, 'Stock of', STYLES.caption);
  const chosen = sheet.cell(row, 1, product.name, { numberFormat: '@', bold: true });
  sheet.editable(chosen, 'Product');
  if (sheet.isLive) sheet.cell(row, 2, ' Type another product to see its stock.', STYLES.muted);
  const rows = curveRows(review, product.name);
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
  return drawStock(page, drawRuns(page, row, across), across, row);
}
