import { counted } from '../../products/messages/wording';
import { spokenTime } from '../../results/units';
import type { Area } from '../description';
import { partOf, type Expression, type Argument } from '../layout/formula';
import { drawGantt, repeatAxis } from '../layout/gantt';
import { PAGE_COLUMNS } from '../layout/page';
import type { SheetBuilder } from '../layout/sheet-builder';
import { BLUE, GREEN, PALETTE } from '../layout/theme';
import { BY_FAMILY, ganttView, PLAIN, type WheelGantt } from '../../results/wheel/bars';
import type { WheelStudy } from '../../results/wheel/study';
import { coverUnit } from '../../results/wheel/times';
import { shownFor } from '../../results/wheel/views';

const SETUP_GREY = '#555555';
/** The share of the chart's width that makes about three pixels. */
const VISIBLE = 1 / 250;
/** The chart's own figures stand clear of the page, and are not printed. */
export const SIDE_COLUMN = PAGE_COLUMNS + 2;
/** The load chart's figures come first. */
const BARS_COLUMN = SIDE_COLUMN + 3;

export interface Page {
  readonly sheet: SheetBuilder;
  readonly study: WheelStudy;
  /** A call of MMR.WHEELVIEW. */
  readonly call: (view: string, detail?: Argument) => Expression;
}

/** What the chart leaves out; on a live sheet, what it may come to. */
function caption({ sheet, study }: Page, { rows, leftOut, end }: WheelGantt, runsInABar: number): string {
  const bars = `the ${counted(rows.length, 'product')} with the most machine time`;
  if (sheet.isLive) return `The chart has room for ${bars}, until one has run ${runsInABar} times.`;
  const [shown, whole] = [end, study.wheel.length].map((time) =>
    spokenTime(time, study.table, coverUnit(study)),
  );
  const cuts = [leftOut > 0 && bars, end < study.wheel.length && `the first ${shown} of ${whole}`];
  return cuts.some(Boolean) ? `The chart shows ${cuts.filter(Boolean).join(', and ')}.` : '';
}

/** Draws the chart down from `top`, with its figures beside the page. Returns the next free row. */
export function drawSchedule(page: Page, top: Area): number {
  const { sheet, study, call } = page;
  const isByFamily = study.table.families !== undefined;
  const { turns } = isByFamily ? BY_FAMILY : PLAIN;
  const colors = isByFamily ? [SETUP_GREY, ...PALETTE] : [GREEN, BLUE];
  const view = ganttView(study, isByFamily);
  const bars = view.rows.length;
  if (bars === 0) return top.row;
  const unit = coverUnit(study);
  const { fields, rows } = shownFor(study, view);
  // With a unit for the names too, which stay as they are, one factor converts every column.
  const data = sheet.table(top.row, BARS_COLUMN, [{ header: 'For the chart', unit }, ...fields.slice(1)], {
    value: rows,
    formula: partOf(call(isByFamily ? 'Family Gantt' : 'Gantt', bars), { row: 1 }),
  });
  const setupsShow = view.rows.some(([, , setup]) => Number(setup) >= VISIBLE * view.end);
  const plainKey = setupsShow ? ': setups in green, making in blue' : '';
  const key = isByFamily ? `: a colour for each family${setupsShow ? ', setups in grey' : ''}` : plainKey;
  const mostRuns = sheet.isLive ? turns : Math.max(...study.wheel.products.map(({ runs }) => runs));
  return drawGantt(sheet, {
    title: `The machine's schedule${key}`,
    area: { ...top, rows: 8 + Math.ceil(0.8 * bars) },
    data,
    columns: view.columns.slice(0, 1 + mostRuns * (1 + colors.length)),
    colors,
    time: repeatAxis(sheet, 'wheel', view.end, unit),
    caption: caption(page, view, turns),
  });
}
