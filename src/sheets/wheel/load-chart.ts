// How full the machine is in each week of the wheel, or in each working day where the cycle is short.
import { roundUp } from '../../analysis/wheel/problem';
import { clamp } from '../../products/lists';
import { capitalised } from '../../products/messages/wording';
import type { Area } from '../description';
import { below, columnOf } from '../layout/areas';
import { FEWEST_BARS } from '../layout/charts';
import { formula, partOf } from '../layout/formula';
import { BLUE } from '../layout/theme';
import { SIDE_COLUMN, type Page } from './gantt';
import { usualPeriod } from '../../results/wheel/times';
import { loadView, MOST_LOADS, shownFor } from '../../results/wheel/views';

const CHART_ROWS = 13;
/** A live chart has room for a wheel that has grown a little. A shorter one goes round again. */
const FEWEST_LIVE = 13;

/** Draws the chart down from `top`, with its figures beside the page. Returns the next free row. */
export function drawLoads({ sheet, study, call }: Page, top: Area): number {
  const { count, unit, name } = usualPeriod(study.table);
  const time = count / unit.perPeriod;
  const shown = clamp(roundUp(study.wheel.length / time), sheet.isLive ? FEWEST_LIVE : 1, MOST_LOADS);
  if (study.wheel.load === 0 || shown < FEWEST_BARS) return top.row;
  const { fields, rows } = shownFor(study, loadView(study, time));
  const loads = call('Load', formula`${count}/${sheet.perPeriod(unit).formula}`);
  const body = { value: rows.slice(0, shown), formula: partOf(loads, { row: 1, rows: shown }) };
  const data = sheet.table(top.row, SIDE_COLUMN, fields, body);
  const place = { ...top, rows: CHART_ROWS };
  sheet.charts.push({
    kind: 'column',
    title: `Machine load by ${name}, setups included`,
    area: place,
    x: { title: capitalised(name) },
    y: { title: 'Machine load', numberFormat: '0%', min: 0, max: 1 },
    series: [{ name: 'Machine load', x: columnOf(data, 0), y: columnOf(data, 1), color: BLUE }],
    legend: false,
  });
  return below(place) + 1;
}
