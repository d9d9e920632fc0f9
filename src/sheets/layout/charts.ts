import { numbersIn, type Cell } from '../../results/columns';
import { BASE, type Quantity } from '../../results/units';
import type { Area, ChartAxis, Series } from '../description';
import { area } from './areas';
import { tickFormatFor } from './number-formats';
import { PAGE_COLUMNS } from './page';
import { FIRST_ROW, type SheetBuilder } from './sheet-builder';
import { INK, PALETTE } from './theme';
import { roundRange } from '../../results/what-if/ticks';

export const CHART_ROWS = 16;
/** Two bars show nothing that their two figures do not. */
export const FEWEST_BARS = 3;
/** The left chart also covers the narrow first column. */
export const LEFT_COLUMNS = 6;

/** Where the i-th chart goes, two to a band from the row `top`. A lone chart takes the page's width. */
export function chartSlot(i: number, count: number, top = FIRST_ROW): Area {
  const row = top + Math.floor(i / 2) * (CHART_ROWS + 1);
  if (i % 2 === 1) return area(row, LEFT_COLUMNS, CHART_ROWS, PAGE_COLUMNS - LEFT_COLUMNS);
  return area(row, 0, CHART_ROWS, i === count - 1 ? PAGE_COLUMNS : LEFT_COLUMNS);
}

/** A chart's place from a column to the page's edge, beside the tables. */
export function chartFrom(row: number, column: number, rows = CHART_ROWS): Area {
  return area(row, column, rows, PAGE_COLUMNS - column);
}

export function rowAfterCharts(count: number, top = FIRST_ROW): number {
  return top + Math.ceil(count / 2) * (CHART_ROWS + 1);
}

export function chartAxis(title: string, quantity: Quantity, cells: readonly Cell[]): ChartAxis {
  return { title, numberFormat: tickFormatFor(quantity, cells) };
}

/** An axis that spans only its values, so that their differences show. On a live sheet they move, and Excel chooses. */
export function fittedAxis(sheet: SheetBuilder, title: string, quantity: Quantity, cells: Cell[]): ChartAxis {
  const values = numbersIn(cells);
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b), values[0]));
  const isFitted = !sheet.isLive && quantity !== 'count' && high - low > 1e-6 * Math.abs(high);
  return { ...chartAxis(title, quantity, cells), ...(isFitted && roundRange(low, high)) };
}

/** The i-th of a family of lines. Past the palette's end they are dashed, so no two look alike. */
export function line(name: string, x: Area, y: Area, i = 0): Series {
  return { name, x, y, color: PALETTE[i % PALETTE.length], look: i < PALETTE.length ? 'line' : 'dashed' };
}

export function baseMarker(x: Area, y: Area): Series {
  return { name: BASE, x, y, color: INK, look: 'diamond' };
}
