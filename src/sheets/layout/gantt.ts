import type { Column } from '../../results/columns';
import type { TimeUnit } from '../../results/units';
import type { Area, ChartAxis } from '../description';
import { below, columnOf } from './areas';
import type { SheetBuilder } from './sheet-builder';
import { STYLES } from './theme';

interface GanttChart {
  readonly title: string;
  readonly area: Area;
  /** The figures on the sheet, without their header: a label, then lengths to stack. See src/results/gantt.ts. */
  readonly data: Area;
  /** Those of `data` to draw, from the labels on. */
  readonly columns: readonly Column[];
  /** Of each kind of stretch. A turn's wait has none. */
  readonly colors: readonly string[];
  readonly time: ChartAxis;
  readonly legend?: boolean;
  readonly caption?: string;
}

/** From 0 to the end of what repeats. On a live sheet that moves, and Excel chooses. */
export function repeatAxis(sheet: SheetBuilder, name: string, length: number, unit: TimeUnit): ChartAxis {
  const max = sheet.isLive ? undefined : length * unit.perPeriod;
  return { title: `Time in the ${name} (${unit.name})`, numberFormat: 'General', min: 0, max };
}

/** Returns the next free row. */
export function drawGantt(sheet: SheetBuilder, chart: GanttChart): number {
  const { title, area, data, time: y, legend = false, caption } = chart;
  const [labels, ...lengths] = chart.columns;
  const colors = [null, ...chart.colors];
  const series = lengths.map(({ header }, i) => ({
    name: header,
    x: columnOf(data, 0),
    y: columnOf(data, i + 1),
    color: colors[i % colors.length],
  }));
  sheet.charts.push({ kind: 'stackedBar', title, area, x: { title: labels.header }, y, series, legend });
  if (caption === undefined) return below(area) + 1;
  sheet.cell(below(area), 0, caption, STYLES.muted);
  return below(area) + 2;
}
