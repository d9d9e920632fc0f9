import type { Chart } from '../../../src/sheets/description';
import type { WorkbookChange } from '../change';
import { rangeAt } from '../ranges';
import { sendSteps, type WriteStep } from '../steps';
import { chartText, decorateChart } from './decorate-chart';

const CHART_TYPES = {
  scatter: 'XYScatterLinesNoMarkers',
  column: 'ColumnClustered',
  bar: 'BarClustered',
  stackedBar: 'BarStacked',
  overlaidBar: 'BarClustered',
} as const;

/** Returns a warning for each chart that Excel would not draw or style. One with the wrong series is taken away. */
export async function drawCharts(
  change: WorkbookChange,
  sheet: Excel.Worksheet,
  charts: readonly Chart[],
): Promise<string[]> {
  const drawn = new Map<Chart, Excel.Chart>();
  const [failed, plain] = [new Set<Chart>(), new Set<Chart>()];
  const attempts = (some: readonly Chart[], failures: Set<Chart>, queue: (one: Chart) => void): WriteStep[] =>
    some.map((chart) => ({ queue: () => queue(chart), onFailure: () => void failures.add(chart) }));
  const standing = (): Chart[] => charts.filter((chart) => !failed.has(chart));

  const additions = attempts(charts, failed, (chart) => drawn.set(chart, addChart(sheet, chart)));
  await sendSteps(change, additions);
  await sendSteps(change, [
    ...attempts(standing(), failed, (chart) => replaceSeries(sheet, drawn.get(chart)!, chart)),
    ...attempts(standing(), plain, (chart) => decorateChart(drawn.get(chart)!, chart)),
  ]);
  // A chart that was never added has no id.
  const halfDrawn = [...failed].filter((chart) => 'id' in drawn.get(chart)!.toJSON());
  const removals = attempts(halfDrawn, failed, (chart) => drawn.get(chart)!.delete());
  await sendSteps(change, removals);
  return charts.flatMap((chart) => {
    const what = failed.has(chart) ? 'draw' : plain.has(chart) && 'finish styling';
    return what
      ? `Excel could not ${what} the chart “${chart.title}” on ${sheet.name}. The cells are complete.`
      : [];
  });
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
