// Turns what the add-in asked of Excel into a chart.js chart. Only what was asked for shows, so omissions can be seen.
import { numfmt } from '@univerjs/core';
import type { ChartConfiguration, ChartDataset } from 'chart.js';
import type { Value } from '../grid/grid';
import type { Axis, Chart, Series } from '../workbook/charts';

const POINT_STYLES = { None: 'line', Circle: 'circle', Diamond: 'rectRot', Square: 'rect' } as const;

export function chartConfiguration(chart: Chart): ChartConfiguration {
  const series = chart.Series.items;
  const scatter = chart.type === 'XYScatterLinesNoMarkers';
  const sideways = chart.type.startsWith('Bar');
  const stacked = chart.type === 'BarStacked';
  const { CategoryAxis, ValueAxis } = chart.Axes;
  const categories = {
    ...scale(CategoryAxis, scatter),
    stacked: series.some(({ Overlap }) => Overlap === 100),
    // Excel starts sideways bars at the bottom, and chart.js at the top.
    reverse: sideways !== Boolean(CategoryAxis.ReversePlotOrder),
  };
  const values = { ...scale(ValueAxis, true), stacked };
  const label = (value: Value): string => numfmt.format(CategoryAxis.NumberFormat ?? 'General', value);
  return {
    type: scatter ? 'scatter' : 'bar',
    data: {
      labels: scatter ? [] : (series[0]?.valuesOn('x') ?? []).map(label),
      datasets: series.map(scatter ? line : bars),
    },
    options: {
      animation: false,
      responsive: false,
      indexAxis: sideways ? 'y' : 'x',
      layout: { padding: 8 },
      scales: sideways ? { x: values, y: categories } : { x: categories, y: values },
      plugins: {
        title: { display: true, text: chart.Title.Text, font: { size: 14 } },
        legend: {
          display: chart.Legend.Visible !== false,
          position: chart.Legend.Position ? 'bottom' : 'right',
          labels: {
            usePointStyle: true,
            sort: (one, other) => one.datasetIndex! - other.datasetIndex!,
            filter: ({ datasetIndex = 0 }) => series[datasetIndex].legendEntry.Visible !== false,
          },
        },
      },
    },
  };
}

function scale(axis: Axis, numeric: boolean): object {
  const { Title, Minimum, Maximum, MajorUnit, NumberFormat = 'General' } = axis;
  const callback = (value: number): string => numfmt.format(NumberFormat, value);
  return {
    title: { display: Boolean(Title.Text), text: Title.Text },
    min: Minimum,
    max: Maximum,
    ticks: numeric ? { stepSize: MajorUnit, callback } : {},
  };
}

/** Like Excel, this skips #N/A and blanks, and plots other text as 0. */
function plotted(value: Value): number {
  if (typeof value === 'number') return value;
  return value === '#N/A' || value === '' ? NaN : 0;
}

function line({ name, valuesOn, Format, MarkerStyle = 'None', ...marker }: Series): ChartDataset {
  const xs = valuesOn('x');
  const { Color, LineStyle, Weight = 2 } = Format.Line;
  return {
    type: 'scatter',
    label: name,
    data: valuesOn('y').map((y, index) => ({ x: plotted(xs[index]), y: plotted(y) })),
    showLine: LineStyle !== 'None',
    borderColor: marker.MarkerForegroundColor ?? Color,
    backgroundColor: marker.MarkerBackgroundColor ?? Color,
    borderWidth: Weight,
    borderDash: LineStyle === 'Dash' ? [6, 4] : [],
    pointStyle: POINT_STYLES[MarkerStyle],
    pointRadius: MarkerStyle === 'None' ? 0 : (marker.MarkerSize ?? 5) * 0.6,
    order: MarkerStyle === 'None' ? 1 : 0,
  };
}

function bars({ name, data, valuesOn }: Series): ChartDataset {
  return {
    type: 'bar',
    label: name,
    data: valuesOn('y').map(plotted),
    backgroundColor: data.fill === null ? 'transparent' : data.fill,
    pointStyle: 'rect',
  };
}
