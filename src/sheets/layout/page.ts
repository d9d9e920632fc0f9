// The part of a sheet that shows beside the open pane on a screen 1,366 pixels wide, and its printed pages.
import { sumOf } from '../../products/lists';
import type { Area, Chart, PrintSetup } from '../description';

export type RowSpan = Pick<Area, 'row' | 'rows'> & { readonly isChart?: boolean };

const PAGE_PIXELS = 945;
/** What fits between the margins of both A4 and Letter, in pixels across and points down. */
const PAPER = { portrait: { width: 735, height: 700 }, landscape: { width: 995, height: 505 } };
/** Anything wider would print type of 11 points at under 8. */
const WIDEST = { portrait: 1000, landscape: 1360 };
const ROW_HEIGHT = 15;

/** The sentence and the charts reach this column, or the last that is in view once the columns have their widths. */
export const PAGE_COLUMNS = 11;

/** In the default font a character is 7 pixels wide, and a column has 5 of padding. */
export function pixelsAcross(widths: readonly number[]): number {
  return sumOf(widths, (width) => 7 * width + 5);
}

/** The width of some columns merged into one. */
export function widthAcross(widths: readonly number[]): number {
  return (pixelsAcross(widths) - 5) / 7;
}

/** The columns in view, and the charts held to them. Two charts that share the page get half of it each. */
export function fitToPage(
  widths: readonly number[],
  charts: readonly Chart[],
): { columns: number; charts: Chart[] } {
  const edges = Array.from({ length: PAGE_COLUMNS + 1 }, (_, count) => pixelsAcross(widths.slice(0, count)));
  const columns = Math.max(2, edges.filter((edge) => edge <= PAGE_PIXELS).length - 1);
  const offCentre = edges.slice(1, columns).map((edge) => Math.abs(2 * edge - edges[columns]));
  const middle = 1 + offCentre.indexOf(Math.min(...offCentre));

  const fitted = charts.map((chart) => {
    const { row, column } = chart.area;
    const isPaired =
      charts.filter(({ area }) => area.row === row).length === 2 &&
      charts.some(({ area }) => area.row === row && area.column === 0);
    const end = column + chart.area.columns;
    if (end > PAGE_COLUMNS) return chart;
    const half = column ? [middle, columns] : [0, middle];
    const [from, to] = isPaired ? half : [column, Math.min(end, columns)];
    return to > from ? { ...chart, area: { ...chart.area, column: from, columns: to - from } } : chart;
  });
  return { columns, charts: fitted };
}

/** Completes a sheet's print set-up. Pages break so that no chart or short table is cut in two. */
export function printSetup(
  given: Partial<PrintSetup>,
  spans: readonly RowSpan[],
  widths: readonly number[],
  heights: ReadonlyMap<number, number>,
): PrintSetup {
  const whole = pixelsAcross(widths.slice(0, given.area?.columns));
  const pagesWide = given.pagesWide ?? Math.ceil(whole / WIDEST.landscape);
  const width = whole / pagesWide;
  const landscape = given.landscape ?? whole > WIDEST.portrait;
  const paper = landscape ? PAPER.landscape : PAPER.portrait;
  const pageHeight = paper.height * Math.max(1, width / paper.width);
  const heightOf = (from: number, to: number): number =>
    [...heights].reduce(
      (sum, [row, height]) => sum + (row >= from && row < to ? height - ROW_HEIGHT : 0),
      ROW_HEIGHT * (to - from),
    );
  const breaks = [...(given.breaks ?? [])];
  let free = 0;
  for (const { row, rows } of [...spans].sort((a, b) => a.row - b.row || b.rows - a.rows)) {
    const top = Math.max(0, ...breaks.filter((start) => start <= row));
    // What is too long for any page may start on one that is mostly empty.
    const gainsByBreak = heightOf(top, row) > pageHeight / 3 || heightOf(row, row + rows) <= pageHeight;
    if (row >= free && gainsByBreak && heightOf(top, row + rows) > pageHeight) breaks.push(row);
    free = Math.max(free, row + rows);
  }
  // A last table starts below the charts that it would otherwise leave alone on a page.
  const [before, last] = breaks.sort((a, b) => a - b).slice(-2);
  const rest = spans.filter(({ row }) => row >= before);
  const [alone, after] = [rest.filter(({ row }) => row < last), rest.filter(({ row }) => row >= last)];
  if (alone.length && alone.every(({ isChart }) => isChart) && !after.some(({ isChart }) => isChart))
    breaks.pop();
  return { ...given, breaks, landscape, pagesWide };
}

/** A footer's two parts as Excel spells them, where & starts a code. */
export function footerCodes(footer: string): { left: string; right: string } {
  return { left: footer.replaceAll('&', '&&'), right: 'Printed &D, page &P of &N' };
}
