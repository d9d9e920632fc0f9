// The wheel as stacked bars: one for each product, of a wait, a setup and the making for each of its runs in turn.
import type { Run } from '../../analysis/wheel/wheel';
import { productsOf } from '../../model/products';
import { sumOf } from '../../products/lists';
import { counted, shortened } from '../../products/messages/wording';
import type { Area, Cell, Series } from '../description';
import { below, columnOf } from '../layout/areas';
import { partOf, type Expression } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { SheetBuilder } from '../layout/sheet-builder';
import { BLUE, GREEN, PALETTE, STYLES } from '../layout/theme';
import { spokenTime } from '../units';
import { familyPlaces } from './colors';
import type { WheelStudy } from './study';
import { coverUnit } from './times';
import { shownPart, type View } from './views';

const MOST_BARS = 60;
const SETUP_GREY = '#555555';

/** A chart colours a series, and not a bar. So each run takes a series for its wait, its setup and each colour of making. */
interface Scheme {
  /** A chart has up to 255 series, and more runs would be too thin to read. */
  readonly runsInABar: number;
  readonly steps: readonly (readonly [name: string, color: string | null])[];
}

const PLAIN: Scheme = {
  runsInABar: 24,
  steps: [
    ['Wait', null],
    ['Setup', GREEN],
    ['Making', BLUE],
  ],
};
const BY_FAMILY: Scheme = {
  runsInABar: 12,
  steps: [
    ['Wait', null],
    ['Setup', SETUP_GREY],
    ...PALETTE.map((color, i) => [`Colour ${i + 1}, making`, color] as const),
  ],
};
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
  const { runsInABar, steps } = isByFamily ? BY_FAMILY : PLAIN;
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
  const end = Math.min(wheel.length, ...bars.map((runs) => runs[runsInABar]?.start ?? Infinity));

  const turns = Array.from({ length: runsInABar }, (_, i) => i);
  const labelOf = (runs: Run[]): string => {
    const [name, family] = [table.names[runs[0].product], familyOf(runs)];
    return family && family !== name
      ? `${shortened(family, LONGEST_LABEL / 2)}: ${shortened(name, LONGEST_LABEL)}`
      : shortened(name, LONGEST_LABEL);
  };
  const rowOf = (runs: Run[]): Cell[] => [
    labelOf(runs),
    ...turns.flatMap((i) => {
      const run = runs.at(i);
      if (!run || run.start >= end) return steps.map(() => 0);
      const setup = setupTime[run.product] + run.changeover;
      const making = steps
        .slice(2)
        .map((_, color) => (color === placeOf(runs) % PALETTE.length ? run.end - run.start - setup : 0));
      return [Math.max(0, run.start - (i > 0 ? runs[i - 1].end : 0)), setup, ...making];
    }),
  ];
  const times = turns.flatMap((i) =>
    steps.map(([step]) => ({ header: `${step} ${i + 1}`, quantity: 'time' as const })),
  );
  return {
    columns: [{ header: 'Product' }, ...times],
    rows: bars.map(rowOf),
    end,
    leftOut: made.length - bars.length,
  };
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
export function drawGantt(
  sheet: SheetBuilder,
  study: WheelStudy,
  result: (view: string, bars: number) => Expression,
  top: Area,
): number {
  const isByFamily = study.table.families !== undefined;
  const { runsInABar, steps } = isByFamily ? BY_FAMILY : PLAIN;
  const view = ganttView(study, isByFamily);
  const bars = view.rows.length;
  if (bars === 0) return top.row;
  const unit = coverUnit(study);
  const { fields, rows } = shownPart(study, view);
  // With a unit for the names too, which stay as they are, one factor converts every column.
  const data = sheet.table(top.row, BARS_COLUMN, [{ header: 'For the chart', unit }, ...fields.slice(1)], {
    value: rows,
    formula: partOf(result(isByFamily ? 'Family Gantt' : 'Gantt', bars), { row: 1 }),
  });
  const mostRuns = sheet.isLive ? runsInABar : Math.max(...study.wheel.products.map(({ runs }) => runs));
  const series = view.columns.slice(1, 1 + mostRuns * steps.length).map(({ header }, i): Series => ({
    name: header,
    x: columnOf(data, 0),
    y: columnOf(data, i + 1),
    color: steps[i % steps.length][1],
  }));
  const setupsShow = view.rows.some(([, , setup]) => Number(setup) >= VISIBLE * view.end);
  const key = isByFamily
    ? `: a colour for each family${setupsShow ? ', setups in grey' : ''}`
    : setupsShow
      ? ': setups in green, making in blue'
      : '';
  const place = { ...top, rows: 8 + Math.ceil(0.8 * bars) };
  sheet.charts.push({
    kind: 'stackedBar',
    title: `The machine's schedule${key}`,
    area: place,
    x: { title: 'Product' },
    y: {
      title: `Time in the wheel (${unit.name})`,
      numberFormat: 'General',
      min: 0,
      max: sheet.isLive ? undefined : view.end * unit.perPeriod,
    },
    series,
    legend: false,
  });
  sheet.cell(below(place), 0, caption(sheet.isLive, study, view, runsInABar), STYLES.muted);
  return below(place) + 2;
}
