import type { ChartSeries, SheetChart } from 'hucre' with { 'resolution-mode': 'import' };
import { absoluteAddress } from '../../sheets/address';
import type { Area, Chart, ChartAxis, Series } from '../../sheets/description';
import { FONT_SIZE } from '../../sheets/layout/sizes';
import { cellsOfLine, type DrawnCells } from './grid';
import { escaped } from './sheet-data';

type Axis = NonNullable<NonNullable<SheetChart['axes']>['x']>;

const INVISIBLE = { theme: 'bg1', alpha: 0 } as const;

const KINDS: Record<Chart['kind'], Partial<SheetChart> & Pick<SheetChart, 'type'>> = {
  scatter: { type: 'scatter', scatterStyle: 'lineMarker' },
  column: { type: 'column', gapWidth: 50 },
  bar: { type: 'bar', gapWidth: 50 },
  stackedBar: { type: 'bar', barGrouping: 'stacked', overlap: 100, gapWidth: 50 },
  overlaidBar: { type: 'bar', overlap: 100, gapWidth: 40 },
};

function seriesFor(described: Series, kind: Chart['kind'], sheetName: string): ChartSeries {
  const { name, x, y, color, look = 'line' } = described;
  const paint = color ?? INVISIBLE;
  // Programs disagree on which entry of a stacked bar's legend an index deletes, so an unseen series gets a blank one.
  const series = {
    name: color ? name : ' ',
    categories: absoluteAddress(x, sheetName),
    values: absoluteAddress(y, sheetName),
    color: paint,
  };
  if (kind !== 'scatter') return series;
  if (look !== 'line' && look !== 'dashed')
    return {
      ...series,
      marker: { symbol: look, size: look === 'square' ? 7 : 10, fill: paint, line: paint },
    };
  const dash = look === 'dashed' ? 'dash' : 'solid';
  return { ...series, marker: { symbol: 'none' }, stroke: { width: 2, dash } };
}

function axisFor({ title, numberFormat, min, max, step }: ChartAxis): Axis {
  return {
    title,
    axisTitleFontSize: FONT_SIZE,
    labelFontSize: FONT_SIZE,
    majorTickMark: 'none',
    tickLblPos: 'low',
    scale: { min, max, majorUnit: step },
    numberFormat: numberFormat === undefined ? undefined : { formatCode: numberFormat, sourceLinked: false },
  };
}

export function chartFor(chart: Chart, sheetName: string): SheetChart {
  const { kind, title, area, series } = chart;
  const isSideways = KINDS[kind].type === 'bar';
  const isCategories = kind !== 'scatter';
  return {
    ...KINDS[kind],
    title,
    altText: `${title}: ${chart.y.title} by ${chart.x.title}`,
    titleFontSize: 12,
    titleBold: true,
    chartSpaceFillColor: 'FFFFFF',
    chartSpaceBorderColor: 'D9D9D9',
    anchor: {
      from: { row: area.row, col: area.column },
      to: { row: area.row + area.rows, col: area.column + area.columns },
    },
    series: series.map((one) => seriesFor(one, kind, sheetName)),
    legend: chart.legend && 'bottom',
    legendFontSize: FONT_SIZE,

    axes: {
      x: {
        ...axisFor(chart.x),
        reverse: isSideways,
        ...(isSideways && { axisTitleRotation: -90, tickLblSkip: 1 }),
      },
      y: {
        ...axisFor(chart.y),
        gridlines: { major: true },
        axisTitleRotation: isSideways ? 0 : -90,
        // With the first category on top, the high end is the bottom.
        ...(isSideways && { tickLblPos: 'high' }),
        ...(isCategories && { crossBetween: 'between' }),
      },
    },
  };
}

const PALE_LINE =
  '<c:spPr><a:ln w="6350"><a:solidFill><a:srgbClr val="E3E3E3"/></a:solidFill></a:ln></c:spPr>';

/** A reference with the values that its cells hold, which is all that previews and Protected View draw from. */
function cachedReference(formula: string, place: Area, grid: DrawnCells, mayBeText: boolean): string {
  const cells = cellsOfLine(grid, place);
  const isText = mayBeText && cells.some((cell) => typeof cell === 'string' && cell !== '');
  const points = cells.map((cell, i) =>
    Number.isFinite(cell) || (isText && typeof cell === 'string')
      ? `<c:pt idx="${i}"><c:v>${escaped(String(cell))}</c:v></c:pt>`
      : '',
  );
  const cache = `<c:ptCount val="${cells.length}"/>${points.join('')}`;
  if (isText) return `<c:strRef>${formula}<c:strCache>${cache}</c:strCache></c:strRef>`;
  const format = escaped(grid.styles[place.row]?.[place.column]?.numberFormat ?? 'General');
  return `<c:numRef>${formula}<c:numCache><c:formatCode>${format}</c:formatCode>${cache}</c:numCache></c:numRef>`;
}

/**
 * States what hucre leaves out. Without it, spreadsheet programs may curve the lines of a stock chart,
 * whiten negative bars, and draw black gridlines and a thicket of tick marks.
 */
export function finishChartXml(xml: string, { series }: Chart, grid: DrawnCells): string {
  const places = series.flatMap(({ x, y }) => [x, y]);
  return xml
    .replace(/<c:(num|str)Ref>(<c:f>[^<]*<\/c:f>)<\/c:\1Ref>/g, (_, kind: string, formula: string) =>
      cachedReference(formula, places.shift()!, grid, kind === 'str'),
    )
    .replaceAll('</c:yVal>', '$&<c:smooth val="0"/>')
    .replaceAll('</c:spPr><c:cat>', '</c:spPr><c:invertIfNegative val="0"/><c:cat>')
    .replaceAll('<c:majorGridlines/>', `<c:majorGridlines>${PALE_LINE}</c:majorGridlines>`)
    .replaceAll('<c:majorTickMark val="none"/>', '$&<c:minorTickMark val="none"/>');
}
