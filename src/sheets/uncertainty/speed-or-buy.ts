import type { Markups } from '../../analysis/uncertainty/expedite';
import { speedOrBuy, TOP_SPEED } from '../../analysis/uncertainty/speed-or-buy';
import { productsOf } from '../../model/products';
import { machineLoad, solve, type Solution } from '../../model/solve';
import { termsOf, utilizationOf } from '../../model/terms';
import { attempt, Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { unitField, type Field } from '../../results/columns';
import { withUnit, BASE } from '../../results/units';
import type { Area, Series, SheetDescription } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { everyValue, masked, typedNumbers } from '../layout/axis-cells';
import { CHART_ROWS, chartAxis, fittedAxis, line, baseMarker } from '../layout/charts';
import { call, partOf, unlessBlank, type Argument } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { bodyOf, FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { roundRange } from '../../results/what-if/ticks';
import type { Source } from '../source';
import { leaveOut, requireQuotes } from '../studies/scope';
import { inputRow } from './input-row';
import { speedOrBuyRows } from '../../results/rows/uncertainty';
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

/** The columns of SPEEDORBUY after the load. */
function resultFields({ period }: ProductTable): Field[] {
  return [
    { header: 'Speed-up', quantity: 'share' },
    unitField('Cost running faster', 'cost', period),
    unitField('Cost of best mix', 'cost', period),
    { header: 'Break-even unit markup', quantity: 'share' },
    { header: 'Cheaper' },
  ];
}

/** Both ways at the load allowed, down the page. Returns the figures' area. */
function verdict(
  sheet: SheetBuilder,
  table: ProductTable,
  maxLoad: number,
  inputs: Argument[],
  row: number,
): Area {
  const fields = resultFields(table);
  const [, [, ...values]] = speedOrBuyRows(speedOrBuy(table, [maxLoad], ASSUMED));
  sheet.table(row, 0, [{ header: 'At the load allowed' }], { value: fields.map(({ header }) => [header]) });
  const place = sheet.table(row, 1, [{ header: 'Result', quantity: 'cost' }], {
    value: values.map((value) => [value]),
    formula: call('TRANSPOSE', partOf(sheet.mmr('SPEEDORBUY', ...inputs), { row: 1, column: 1 })),
  });
  fields.forEach(({ quantity }, i) => {
    const like = quantity === 'cost' ? values.slice(1, 3) : [];
    if (quantity) sheet.formatNumbers(cellOf(place, i, 0), quantity, like);
  });
  sheet.format(area(below(place) - 1, 0, 1, 2), STYLES.result);
  return place;
}

/** Writes today's load and cost, and returns their point for the chart. */
function todayPoint(sheet: SheetBuilder, today: Solution, row: number): Series {
  const labels = [['Machine load'], [withUnit('Total cost', 'cost', today.table.period)]];
  sheet.table(row, 0, [{ header: BASE }], { value: labels });
  sheet.header(row, 1, [{ header: '' }]);
  const load = sheet.put(row + 1, 1, [[machineLoad(today)]], sheet.mmr('CURRENT', 'Machine load'));
  const cost = sheet.put(row + 2, 1, [[today.cost]], sheet.mmr('COST'));
  sheet.formatNumbers(load, 'share', []);
  sheet.formatNumbers(cost, 'cost', [today.cost]);
  return baseMarker(load, cost);
}

function curve(
  sheet: SheetBuilder,
  table: ProductTable,
  loads: number[],
  markups: Area[],
  points: Series[],
): void {
  const row = FIRST_ROW + CHART_ROWS + 1;
  const axis = sheet.table(row, CURVE_COLUMN, [{ header: 'Load allowed', quantity: 'share' }], {
    value: loads.map((load) => [load]),
  });
  sheet.editable(axis, 'Loads');
  const result = sheet.mmr('SPEEDORBUY', everyValue(sheet, axis), ...markups);
  const body = masked(bodyOf(speedOrBuyRows(speedOrBuy(table, loads, ASSUMED)), result, 1), axis);
  const data = sheet.table(row, CURVE_COLUMN + 1, resultFields(table), body);
  sheet.format(area(row, data.column + data.columns - 1, data.rows + 1), { align: 'right' });
  const costs = body.value.flatMap(([, faster, mix]) => [faster, mix]);
  sheet.charts.push({
    kind: 'scatter',
    title: 'Two ways to free the machine',
    area: area(FIRST_ROW, CURVE_COLUMN, CHART_ROWS, PAGE_COLUMNS - CURVE_COLUMN),
    x: { ...chartAxis('Machine load allowed', 'share', loads), ...(loads.includes(1) && { max: 1 }) },
    y: fittedAxis(sheet, withUnit('Total cost', 'cost', table.period), 'cost', costs),
    series: [
      line('Running faster', axis, columnOf(data, 1)),
      line('Best mix', axis, columnOf(data, 2), 1),
      ...points,
    ],
    legend: true,
  });
}

export function speedOrBuySheet(source: Source, name: string): SheetDescription {
  const { table, reference } = source;
  requireQuotes(table);
  const today = solve(table);
  const isOverloaded = today instanceof Fault;
  if (!isOverloaded && today.utilization === 0) leaveOut('Nothing is made, so the machine is free already.');
  const top = isOverloaded ? 1 : roundRange(0, machineLoad(today)).max;
  const loadAt = (tenths: number): number => Number(((top * tenths) / 10).toPrecision(6));
  const maxLoad = loadAt(isOverloaded ? 9 : 8);

  const sheet = new SheetBuilder(name, reference);
  const load = unlessBlank(inputRow(sheet, FIRST_ROW, LOAD, maxLoad), 1);
  sheet.cell(FIRST_ROW + 2, 0, 'Assumptions', STYLES.caption);
  const markups = [ASSUMED.setup, ASSUMED.unit].map((markup, i) =>
    inputRow(sheet, FIRST_ROW + 3 + i, MARKUP_LABELS[i], markup),
  );
  sheet.setWidth(CURVE_COLUMN - 1, 3);
  const figures = verdict(sheet, table, maxLoad, [load, ...markups], FIRST_ROW + 6);
  const points = isOverloaded ? [] : [todayPoint(sheet, today, below(figures) + 1)];
  const lowestLoad = utilizationOf(termsOf(productsOf(table))) / TOP_SPEED;
  const tenths = lowestLoad < loadAt(TENTHS[0]) ? TENTHS : HIGH_TENTHS;
  curve(sheet, table, tenths.map(loadAt), markups, points);
  // Only the user's own markups are worth ranking by. With room on the machine, the choice is not yet at stake.
  const [setup, unit] = MARKUP_LABELS.map((label) => typedNumbers(source, label)?.[0]);
  if (isOverloaded && setup !== undefined && unit !== undefined) {
    const typed = attempt(() =>
      speedOrBuy(table, [typedNumbers(source, LOAD)?.[0] ?? maxLoad], { setup, unit }),
    );
    const { faster, mixCost } = typed instanceof Fault ? { faster: typed, mixCost: typed } : typed[0];
    if (!(faster instanceof Fault || mixCost instanceof Fault)) sheet.stake = Math.abs(faster.cost - mixCost);
  }
  sheet.heading(
    'Whether to run faster or to buy',
    {
      value: speedOrBuySentence(table, maxLoad, ASSUMED),
      formula: sheet.mmr('EXPLAIN', 'Speed or buy', load, ...markups),
    },
    'The markups are assumptions, not from your table, and grow in proportion to the speed-up. Running faster keeps your ' +
      'shares; the best mix keeps your speed. Either may lengthen the cycle, to spend less time on setups.',
  );
  return sheet.describe();
}
