import type { Chart } from '../../src/sheets/description';
import { chartText, decorateChart } from './decorate-chart';
import type { NewSheets } from './new-sheets';
import { rangeAt } from './ranges';
import { excelCode } from './run';

const CHART_TYPES = {
  scatter: 'XYScatterLinesNoMarkers',
  column: 'ColumnClustered',
  bar: 'BarClustered',
  stackedBar: 'BarStacked',
  overlaidBar: 'BarClustered',
} as const;

/** Draws the charts, and returns a warning for each that Excel would not decorate. */
export async function writeCharts(
  sheets: NewSheets,
  sheet: Excel.Worksheet,
  charts: readonly Chart[],
): Promise<string[]> {
  if (charts.length === 0) return [];
  const drawn = charts.map((chart) => addChart(sheet, chart));
  await sheets.send();
  drawn.forEach((native, index) => replaceSeries(sheet, native, charts[index]));
  await sheets.send();

  const warnings: string[] = [];
  for (const [index, chart] of charts.entries()) {
    try {
      decorateChart(drawn[index], chart);
      await sheets.send();
    } catch (error) {
      if (!excelCode(error)) throw error;
      warnings.push(
        `Excel could not finish styling the chart “${chart.title}” on ${sheet.name}. The cells are complete.`,
      );
    }
  }
  return warnings;
}

function addChart(sheet: Excel.Worksheet, { kind, area, series }: Chart): Excel.Chart {
  const { y } = series[0];
  const native = sheet.charts.add(CHART_TYPES[kind], rangeAt(sheet, y), y.columns > 1 ? 'Rows' : 'Columns');
  const covered = rangeAt(sheet, area);
  native.setPosition(covered.getCell(0, 0), covered.getLastCell());
  native.series.load('count');
  return native;
}

/** The series that Excel guesses from a range differ between its desktop and web versions, so none is kept. */
function replaceSeries(sheet: Excel.Worksheet, native: Excel.Chart, chart: Chart): void {
  for (let index = native.series.count - 1; index >= 0; index--) native.series.getItemAt(index).delete();
  for (const { name, x, y } of chart.series) {
    const series = native.series.add(chartText(name));
    series.setValues(rangeAt(sheet, y));
    series.setXAxisValues(rangeAt(sheet, x));
  }
}
