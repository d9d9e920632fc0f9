// Charts are records of what the add-in asked for. The sandbox draws them, and tests read them.
import type { Area } from '../../src/sheets/description';
import { bounding } from '../../src/sheets/layout/areas';
import type { Value } from '../grid/grid';
import { fail } from '../office/batch';
import type { Sheet } from './base';
import { check, color, flag, number, oneOf, settable, text, type Check } from './checks';
import { range, Range } from './range';

const chartType = oneOf('XYScatterLinesNoMarkers', 'ColumnClustered', 'BarClustered', 'BarStacked');
const MOST_SERIES = 255;
/** A usual cell's size, in points. */
const CELL = { width: 48, height: 15 };
const label = check<string>('a label', (value) => !text(255)(value).startsWith('='));

export type Chart = ReturnType<typeof newChart>;
export type Series = ReturnType<typeof newSeries>;
export type Axis = ReturnType<typeof newAxis>;

export class Charts {
  readonly items: Chart[] = [];
  private count = 0;

  constructor(private readonly worksheet: Sheet) {}

  Add(type: unknown, source: unknown, seriesBy: unknown): Chart {
    const remove = (): void => void this.items.splice(this.items.indexOf(chart), 1);
    const chart = newChart(String(++this.count), chartType(type), this.worksheet, remove);
    oneOf('Rows', 'Columns')(seriesBy);
    const guessed = chart.Series.Add('Series1');
    guessed.SetValues(source);
    if (this.worksheet.book.profile.breaks === 'chartSeries') guessed.Delete = () => undefined;
    this.items.push(chart);
    return chart;
  }

  GetItemAt(index: number): Chart {
    return itemAt(this.items, index);
  }

  GetItem(id: string): Chart {
    return this.items.find(({ Id }) => Id === id) ?? fail('ItemNotFound', `There is no chart ${id}.`);
  }
}

function newChart(Id: string, type: ReturnType<typeof chartType>, worksheet: Sheet, Delete: () => void) {
  const scatter = type === 'XYScatterLinesNoMarkers';
  const series: Series[] = [];
  const chart = {
    Id,
    type,
    ChartType: type as string,
    Delete,
    Left: 0,
    Top: 0,
    Width: 360,
    Height: 216,
    area: null as Area | null,
    SetPosition(first: unknown, last: unknown): void {
      chart.area = bounding(range(first).area, range(last).area);
      const { row, column, rows, columns } = chart.area;
      [chart.Left, chart.Width] = [column * CELL.width, columns * CELL.width];
      [chart.Top, chart.Height] = [row * CELL.height, rows * CELL.height];
    },
    Title: Object.assign(settable({ Text: label }), { Text: '' }),
    Axes: { CategoryAxis: newAxis(scatter), ValueAxis: newAxis(true) },
    Legend: settable(
      { Visible: flag, Position: oneOf('Bottom') },
      { LegendEntries: { GetItemAt: (index: number) => itemAt(series, index).legendEntry } },
    ),
    Series: {
      items: series,
      get Count(): number {
        return series.length;
      },
      GetItemAt: (index: number) => itemAt(series, index),
      Add(name: unknown): Series {
        if (series.length === MOST_SERIES) fail('InvalidOperation', 'A chart has at most 255 series.');
        const remove = (): void => void series.splice(series.indexOf(added), 1);
        const added = newSeries(label(name), scatter, worksheet, remove);
        series.push(added);
        return added;
      },
    },
  };
  return chart;
}

function newSeries(name: string, scatter: boolean, worksheet: Sheet, Delete: () => void) {
  const data: { x?: Area; y?: Area; fill?: string | null } = {};
  const valuesOn = (axis: 'x' | 'y'): Value[] =>
    data[axis] ? new Range(worksheet, data[axis]).Values.flat() : [];
  return settable(
    {
      MarkerStyle: only(scatter, oneOf('None', 'Circle', 'Diamond', 'Square')),
      MarkerSize: only(scatter, number(2, 72)),
      MarkerBackgroundColor: only(scatter, color),
      MarkerForegroundColor: only(scatter, color),
      Overlap: only(!scatter, number(-100, 100)),
      GapWidth: only(!scatter, number(0, 500)),
      InvertIfNegative: only(!scatter, flag),
    },
    {
      name,
      data,
      legendEntry: settable({ Visible: flag }),
      Delete,
      valuesOn,
      GetDimensionValues: (dimension: unknown) => oneOf('YValues')(dimension) && valuesOn('y').map(String),
      SetXAxisValues: (source: unknown) => void (data.x = lineOf(source)),
      SetValues: (source: unknown) => void (data.y = lineOf(source)),
      Format: {
        Line: settable({ Color: color, Weight: number(0), LineStyle: oneOf('None', 'Continuous', 'Dash') }),
        Fill: {
          SetSolidColor: (fill: unknown) => void (data.fill = color(fill)),
          Clear: () => void (data.fill = null),
        },
      },
    },
  );
}

function newAxis(numeric: boolean) {
  return settable(
    {
      Minimum: only(numeric, number()),
      Maximum: only(numeric, number()),
      MajorUnit: only(numeric, number(0)),
      NumberFormat: text(255),
      TickLabelPosition: oneOf('Low', 'High'),
      ReversePlotOrder: flag,
    },
    { Title: settable({ Text: label }) },
  );
}

function only<T>(applies: boolean, accept: Check<T>): Check<T> {
  return applies ? accept : () => fail('InvalidArgument', 'That does not apply to this kind of chart.');
}

function lineOf(source: unknown): Area {
  const { area } = range(source);
  return area.rows === 1 || area.columns === 1 ? area : fail('InvalidArgument', 'Give one row or column.');
}

function itemAt<T>(items: readonly T[], index: number): T {
  return items[index] ?? fail('InvalidArgument', `There is no item ${index}.`);
}
