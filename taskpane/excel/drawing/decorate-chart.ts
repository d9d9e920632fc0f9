import type { Chart, ChartAxis, Series } from '../../../src/sheets/description';

const LONGEST_TEXT = 255;
const MARKERS = { circle: 'Circle', diamond: 'Diamond', square: 'Square' } as const;

/** Charts have no apostrophe convention, so a space keeps a leading = from starting a formula. */
export function chartText(text: string): string {
  return text.replace(/^=/, ' =').slice(0, LONGEST_TEXT);
}

/** What carries meaning comes first, because Excel keeps the part of a batch that precedes a failure. */
export function decorateChart(native: Excel.Chart, chart: Chart): void {
  native.title.text = chartText(chart.title);
  const { categoryAxis, valueAxis } = native.axes;
  categoryAxis.title.text = chartText(chart.x.title);
  valueAxis.title.text = chartText(chart.y.title);
  chart.series.forEach((series, index) => {
    const nativeSeries = native.series.getItemAt(index);
    if (chart.kind === 'scatter') decorateLine(nativeSeries, series);
    else decorateBars(nativeSeries, series, chart);
  });
  scaleAxis(categoryAxis, chart.x);
  scaleAxis(valueAxis, chart.y);
  if (chart.kind !== 'scatter' && chart.kind !== 'column') {
    categoryAxis.reversePlotOrder = true;
    // With the categories reversed, their high end is the chart's bottom edge.
    valueAxis.tickLabelPosition = 'High';
  }
  decorateLegend(native.legend, chart);
}

function decorateLine(native: Excel.ChartSeries, { color, look = 'line' }: Series): void {
  const { line } = native.format;
  if (color === null) {
    line.lineStyle = 'None';
  } else if (look === 'line' || look === 'dashed') {
    native.markerStyle = 'None';
    line.color = color;
    line.weight = 2;
    line.lineStyle = look === 'dashed' ? 'Dash' : 'Continuous';
  } else {
    line.lineStyle = 'None';
    native.markerStyle = MARKERS[look];
    native.markerSize = 9;
    native.markerBackgroundColor = color;
    native.markerForegroundColor = color;
  }
}

function decorateBars(native: Excel.ChartSeries, { color }: Series, { kind }: Chart): void {
  if (color === null) native.format.fill.clear();
  else native.format.fill.setSolidColor(color);
  if (kind === 'stackedBar' || kind === 'overlaidBar') native.overlap = 100;
  native.invertIfNegative = false;
  native.gapWidth = 50;
}

function scaleAxis(native: Excel.ChartAxis, { numberFormat, min, max, step }: ChartAxis): void {
  if (min !== undefined) native.minimum = min;
  if (max !== undefined) native.maximum = max;
  if (step) native.majorUnit = step;
  if (numberFormat) native.numberFormat = numberFormat;
  native.tickLabelPosition = 'Low';
}

function decorateLegend(native: Excel.ChartLegend, { legend, series }: Chart): void {
  native.visible = legend;
  if (!legend) return;
  native.position = 'Bottom';
  // From the last, in case hiding an entry renumbers those after it.
  for (let index = series.length - 1; index >= 0; index--) {
    if (series[index].color === null) native.legendEntries.getItemAt(index).visible = false;
  }
}
