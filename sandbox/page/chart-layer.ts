// Univer draws no charts, so they float over its canvas, following the cells and the scrolling.
import { Chart as Drawing } from 'chart.js/auto';
import { area } from '../../src/sheets/layout/areas';
import type { StandIn } from '../stand-in';
import type { Chart } from '../workbook/charts';
import { chartConfiguration } from './chart-configuration';

interface Shown {
  readonly box: HTMLElement;
  drawing?: Drawing;
  /** What the drawing was made from. */
  drawnFrom?: string;
}

export function showCharts({ grid, workbook }: StandIn): void {
  const layer = Object.assign(document.createElement('div'), { id: 'charts' });
  document.querySelector('#grid canvas[id^="univer-sheet-main-canvas"]')!.after(layer);
  const shown = new Map<Chart, Shown>();

  function refresh(): void {
    const { sheet, Charts } = workbook.Worksheets.active;
    for (const [chart, { box, drawing }] of shown) {
      if (Charts.items.includes(chart)) continue;
      drawing?.destroy();
      box.remove();
      shown.delete(chart);
    }
    const { sheetViewStartRow, sheetViewStartColumn, offsetX, offsetY } = sheet.getScrollState();
    const corner = sheet.getRange(sheetViewStartRow, sheetViewStartColumn).getCell();
    const zoom = sheet.getZoom();
    for (const chart of Charts.items) {
      if (!chart.area) continue;
      if (!shown.has(chart)) shown.set(chart, { box: layer.appendChild(document.createElement('div')) });
      const item = shown.get(chart)!;
      const { row, column, rows, columns } = chart.area;
      const first = grid.range(sheet, area(row, column)).getCell();
      const last = grid.range(sheet, area(row + rows - 1, column + columns - 1)).getCell();
      const size = { width: (last.endX - first.startX) * zoom, height: (last.endY - first.startY) * zoom };
      Object.assign(item.box.style, {
        left: `${(first.startX - corner.startX - offsetX) * zoom}px`,
        top: `${(first.startY - corner.startY - offsetY) * zoom}px`,
      });
      const configuration = chartConfiguration(chart);
      const drawnFrom = JSON.stringify([chart, configuration.data, size]);
      if (drawnFrom === item.drawnFrom) continue;
      item.drawing?.destroy();
      const canvas = Object.assign(document.createElement('canvas'), size, { ariaLabel: chart.Title.Text });
      item.box.replaceChildren(canvas);
      Object.assign(item, { drawnFrom, drawing: new Drawing(canvas, configuration) });
    }
  }

  let frame = 0;
  grid.api.addEvent(grid.api.Event.CommandExecuted, () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(refresh);
  });
}
