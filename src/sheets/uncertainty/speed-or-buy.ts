import type { Markups } from '../../analysis/uncertainty/expedite';
import { speedOrBuy, TOP_SPEED } from '../../analysis/uncertainty/speed-or-buy';
import { productsOf } from '../../model/products';
import { machineLoad, solve, type Solution } from '../../model/solve';
import { termsOf, utilizationOf } from '../../model/terms';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { columnIn, shownPart, type Shown } from '../../results/columns';
import { withUnit, BASE } from '../../results/units';
import type { Area, Series } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { drawTried, everyValue } from '../layout/axis-cells';
import { baseMarker, CHART_ROWS, chartAxis, chartFrom, fittedAxis, line } from '../layout/charts';
import { call, partOf, unlessBlank, type Argument } from '../layout/formula';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { STYLES } from '../layout/theme';
import { roundRange } from '../../results/what-if/ticks';
import { leaveOut, requireQuotes } from '../studies/scope';
import { speedOrBuyView } from '../../results/rows/uncertainty';
import { speedOrBuySentence } from '../../results/sentences/uncertainty';

/** At twice the speed. They only stand in for a plant's own figures, and the sheet says so. */
const ASSUMED: Markups = { setup: 0.2, unit: 0.5 };
const LOAD = 'Machine load allowed';
const MARKUP_LABELS = ['Setup markup at twice the speed', 'Unit markup at twice the speed'];
/** The loads to try, in tenths of today's once that is rounded up. */
const TENTHS = [3, 4, 5, 6, 7, 8, 9, 10];
/** For a machine so overloaded that no speed reaches the lowest of those. */
const HIGH_TENTHS = [6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10];
const CURVE_COLUMN = 3;

/** Only the user's own markups are worth ranking by. */
function stakeIn(sheet: StudySheet, maxLoad: number): number | undefined {
  const [setup, unit, load = maxLoad] = [...MARKUP_LABELS, LOAD].map((name) => sheet.typedNumbers(name)?.[0]);
  if (setup === undefined || unit === undefined) return undefined;
  const stake = attempt(() => {
    const [{ faster, mixCost }] = speedOrBuy(sheet.source.table, [load], { setup, unit });
    return Math.abs(orRefuse(faster).cost - orRefuse(mixCost));
  });
  return stake instanceof Fault ? undefined : stake;
}

/** The load that the sheet opens with, and those of its curve. */
function loadsFor(table: ProductTable, today: Solution | Fault): { maxLoad: number; loads: number[] } {
  const isOverloaded = today instanceof Fault;
  if (!isOverloaded && today.utilization === 0) leaveOut('Nothing is made, so the machine is free already.');
  const top = isOverloaded ? 1 : roundRange(0, machineLoad(today)).max;
  const loadAt = (tenths: number): number => Number(((top * tenths) / 10).toPrecision(6));
  const lowestLoad = utilizationOf(termsOf(productsOf(table))) / TOP_SPEED;
  const tenths = lowestLoad < loadAt(TENTHS[0]) ? TENTHS : HIGH_TENTHS;
  return { maxLoad: loadAt(isOverloaded ? 9 : 8), loads: tenths.map(loadAt) };
}

/** Both ways at the load allowed, down the page. Returns the figures' area. */
function verdict(sheet: SheetBuilder, shown: Shown, inputs: Argument[], row: number): Area {
  const [fields, values] = [shown.fields.slice(1), shown.rows[0].slice(1)];
  const labels = fields.map(({ header }) => header);
  sheet.list(row, 0, { header: 'At the load allowed' }, labels);
  const live = call('TRANSPOSE', partOf(sheet.mmr('SPEEDORBUY', ...inputs), { row: 1, column: 1 }));
  const place = sheet.list(row, 1, { header: 'Result', quantity: 'cost' }, values, live);
  fields.forEach(({ quantity }, i) => {
    const like = quantity === 'cost' ? values.slice(1, 3) : [];
    if (quantity) sheet.formatNumbers(cellOf(place, i, 0), quantity, like);
  });
  sheet.format(area(below(place) - 1, 0, 1, 2), STYLES.result);
  return place;
}

/** Writes today's load and cost, and returns their point for the chart. */
function todayPoint(sheet: SheetBuilder, today: Solution, row: number): Series {
  sheet.list(row, 0, { header: BASE }, ['Machine load', withUnit('Total cost', 'cost', today.table.period)]);
  sheet.header(row, 1, [{ header: '' }]);
  const load = sheet.put(row + 1, 1, [[machineLoad(today)]], sheet.mmr('CURRENT', 'Machine load'));
  const cost = sheet.put(row + 2, 1, [[today.cost]], sheet.mmr('COST'));
  sheet.formatNumbers(load, 'share', []);
  sheet.formatNumbers(cost, 'cost', [today.cost]);
  return baseMarker(load, cost);
}

function drawCurve(sheet: StudySheet, shown: Shown, markups: Area[], points: Series[]): void {
  const row = FIRST_ROW + CHART_ROWS + 1;
  const { axis, data } = drawTried(sheet, area(row, CURVE_COLUMN), shown, 'Loads', (cells) =>
    sheet.mmr('SPEEDORBUY', everyValue(sheet, cells), ...markups),
  );
  sheet.format(area(row, data.column + data.columns - 1, data.rows + 1), { align: 'right' });
  const [loads, costs] = [columnIn(shown.rows, 0), shown.rows.flatMap((cells) => cells.slice(2, 4))];
  sheet.charts.push({
    kind: 'scatter',
    title: 'Two ways to free the machine',
    area: chartFrom(FIRST_ROW, CURVE_COLUMN),
    x: { ...chartAxis('Machine load allowed', 'share', loads), ...(loads.includes(1) && { max: 1 }) },
    y: fittedAxis(sheet, withUnit('Total cost', 'cost', sheet.source.table.period), 'cost', costs),
    series: [
      line('Running faster', axis, columnOf(data, 1)),
      line('Best mix', axis, columnOf(data, 2), 1),
      ...points,
    ],
    legend: true,
  });
}

export function drawSpeedOrBuy(sheet: StudySheet): void {
  const { table } = sheet.source;
  requireQuotes(table);
  const today = solve(table);
  const { maxLoad, loads } = loadsFor(table, today);
  const [atLoad, curve] = [[maxLoad], loads].map((some) =>
    shownPart(table, speedOrBuyView(speedOrBuy(table, some, ASSUMED))),
  );
  // With room on the machine, the choice is not yet at stake.
  if (today instanceof Fault) sheet.stake = stakeIn(sheet, maxLoad);
  const sentence = speedOrBuySentence(table, maxLoad, ASSUMED);

  const load = unlessBlank(sheet.input(FIRST_ROW, LOAD, { value: maxLoad }), 1);
  sheet.cell(FIRST_ROW + 2, 0, 'Assumptions', STYLES.caption);
  const markups = [ASSUMED.setup, ASSUMED.unit].map((value, i) =>
    sheet.input(FIRST_ROW + 3 + i, MARKUP_LABELS[i], { value }),
  );
  sheet.setWidth(CURVE_COLUMN - 1, 3);
  const figures = verdict(sheet, atLoad, [load, ...markups], FIRST_ROW + 6);
  const points = today instanceof Fault ? [] : [todayPoint(sheet, today, below(figures) + 1)];
  drawCurve(sheet, curve, markups, points);
  sheet.heading(
    'Whether to run faster or to buy',
    { value: sentence, formula: sheet.mmr('EXPLAIN', 'Speed or buy', load, ...markups) },
    'The markups are assumptions, not from your table, and grow in proportion to the speed-up. Running faster keeps your ' +
      'shares; the best mix keeps your speed. Either may lengthen the cycle, to spend less time on setups.',
  );
}
