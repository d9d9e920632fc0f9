// The wheel as a Gantt chart, with a bar for each product.
import type { Run } from '../../analysis/wheel/wheel';
import { productsOf } from '../../model/products';
import { sumOf } from '../../products/lists';
import { counted, shortened } from '../../products/messages/wording';
import type { View } from '../../results/columns';
import { spokenTime } from '../../results/units';
import { ganttOf, type Bar } from '../../results/gantt';
import type { Area } from '../description';
import { partOf, type Expression } from '../layout/formula';
import { drawGantt, repeatAxis } from '../layout/gantt';
import { PAGE_COLUMNS } from '../layout/page';
import { SheetBuilder } from '../layout/sheet-builder';
import { BLUE, GREEN, PALETTE } from '../layout/theme';
import { familyPlaces } from './colors';
import type { WheelStudy } from './study';
import { coverUnit } from './times';
import { shownFor } from './views';

const MOST_BARS = 60;
const SETUP_GREY = '#555555';

const COLOR_KINDS = PALETTE.map((_, i) => `Colour ${i + 1}, making`);
/** A run takes a turn, and more would be too thin to read. */
const PLAIN = { turns: 24, kinds: ['Setup', 'Making'], colors: [GREEN, BLUE] };
const BY_FAMILY = { turns: 12, kinds: ['Setup', ...COLOR_KINDS], colors: [SETUP_GREY, ...PALETTE] };
/** The share of the chart's width that makes about three pixels. */
const VISIBLE = 1 / 250;
const LONGEST_LABEL = 30;
/** The chart's own figures stand clear of the page, and are not printed. */
export const SIDE_COLUMN = PAGE_COLUMNS + 2;
/** The load chart's figures come first. */
const BARS_COLUMN = SIDE_COLUMN + 3;

interface Gantt extends View {
  /** Where the bars stop: at the wheel's end, or before any has more runs than it can hold. */
  readonly end: number;
  /** How many products are made but have no bar. */
  readonly leftOut: number;
}

/** The bars of the products that take most of the machine, the most frequent first, and perhaps by family. */
export function ganttView({ table, wheel }: WheelStudy, isByFamily: boolean, mostBars = MOST_BARS): Gantt {
  const scheme = isByFamily ? BY_FAMILY : PLAIN;
  const places = familyPlaces(table);
  const familyOf = ([{ product }]: Run[]): string | undefined =>
    isByFamily ? table.families?.[product] : undefined;
  const placeOf = (runs: Run[]): number => places.get(familyOf(runs) ?? '') ?? 0;
  const { setupTime } = productsOf(table);
  const byProduct = table.names.map((): Run[] => []);
  for (const run of wheel.runs) if (run.made > 0) byProduct[run.product].push(run);
  const made = byProduct.filter(({ length }) => length > 0);
  const machineTime = (runs: Run[]): number => sumOf(runs, ({ start, end }) => end - start);
  const bars = made
    .sort((a, b) => machineTime(b) - machineTime(a))
    .slice(0, mostBars)
    .sort((a, b) => placeOf(a) - placeOf(b) || b.length - a.length || a[0].start - b[0].start);
  const end = Math.min(wheel.length, ...bars.map((runs) => runs[scheme.turns]?.start ?? Infinity));

  const labelOf = (runs: Run[]): string => {
    const [name, family] = [table.names[runs[0].product], familyOf(runs)];
    return family && family !== name
      ? `${shortened(family, LONGEST_LABEL / 2)}: ${shortened(name, LONGEST_LABEL)}`
      : shortened(name, LONGEST_LABEL);
  };
  const barOf = (runs: Run[]): Bar => ({
    label: labelOf(runs),
    stretches: runs.flatMap((run) => {
      if (run.start >= end) return [];
      const ready = run.start + setupTime[run.product] + run.changeover;
      const kind = isByFamily ? COLOR_KINDS[placeOf(runs) % PALETTE.length] : 'Making';
      return [
        { kind: 'Setup', start: run.start, end: ready },
        { kind, start: ready, end: run.end },
      ];
    }),
  });
  return { ...ganttOf(bars.map(barOf), scheme), end, leftOut: made.length - bars.length };
}

/** What the chart leaves out; on a live sheet, what it may come to. */
function caption(
  isLive: boolean,
  study: WheelStudy,
  { rows, leftOut, end }: Gantt,
  runsInABar: number,
): string {
  const bars = `the ${counted(rows.length, 'product')} with the most machine time`;
  if (isLive) return `The chart has room for ${bars}, until one has run ${runsInABar} times.`;
  const [shown, whole] = [end, study.wheel.length].map((time) =>
    spokenTime(time, study.table, coverUnit(study)),
  );
  const cuts = [leftOut > 0 && bars, end < study.wheel.length && `the first ${shown} of ${whole}`].filter(
    Boolean,
  );
  return cuts.length > 0 ? `The chart shows ${cuts.join(', and ')}.` : '';
}

/** Draws the chart down from `top`, with its figures beside the page. Returns the next free row. */
export function drawSchedule(
  sheet: SheetBuilder,
  study: WheelStudy,
  result: (view: string, bars: number) => Expression,
  top: Area,
): number {
  const isByFamily = study.table.families !== undefined;
  const { turns, colors } = isByFamily ? BY_FAMILY : PLAIN;
  const view = ganttView(study, isByFamily);
  const bars = view.rows.length;
  if (bars === 0) return top.row;
  const unit = coverUnit(study);
  const { fields, rows } = shownFor(study, view);
  // With a unit for the names too, which stay as they are, one factor converts every column.
  const data = sheet.table(top.row, BARS_COLUMN, [{ header: 'For the chart', unit }, ...fields.slice(1)], {
    value: rows,
    formula: partOf(result(isByFamily ? 'Family Gantt' : 'Gantt', bars), { row: 1 }),
  });
  const setupsShow = view.rows.some(([, , setup]) => Number(setup) >= VISIBLE * view.end);
  const key = isByFamily
    ? `: a colour for each family${setupsShow ? ', setups in grey' : ''}`
    : setupsShow
      ? ': setups in green, making in blue'
      : '';
  const mostRuns = sheet.isLive ? turns : Math.max(...study.wheel.products.map(({ runs }) => runs));
  return drawGantt(sheet, {
    title: `The machine's schedule${key}`,
    area: { ...top, rows: 8 + Math.ceil(0.8 * bars) },
    data,
    columns: view.columns.slice(0, 1 + mostRuns * (1 + colors.length)),
    colors,
    time: repeatAxis(sheet, 'wheel', view.end, unit),
    caption: caption(sheet.isLive, study, view, turns),
  });
}
