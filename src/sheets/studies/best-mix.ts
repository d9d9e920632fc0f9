import { bestMix, type Mix } from '../../analysis/mix/best-mix';
import { appliesTo, findOutput, MACHINE_LOAD, TOTAL_COST, type Output } from '../../analysis/outputs';
import { SET_SHARE } from '../../analysis/what-if/break-even';
import { solve } from '../../model/solve';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { columnIn, downward, shownPart, type Cell, type Field, type View } from '../../results/columns';
import { timeUnit, unitOf, withUnit, BASE } from '../../results/units';
import type { Area } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { drawTried, everyValue } from '../layout/axis-cells';
import { baseMarker, CHART_ROWS, chartAxis, chartFrom, fittedAxis, line } from '../layout/charts';
import { call, formula, partOf, unlessBlank, type Expression } from '../layout/formula';
import { FIRST_ROW, SPARE_ROWS } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { baseResults } from '../layout/sweep-table';
import { STYLES, VERMILION } from '../layout/theme';
import { roundRange, ticks } from '../../results/what-if/ticks';
import { MIX_SUMMARY_ROWS, mixCurveView, mixRows } from '../../results/rows/decisions';
import { inputRows } from '../../results/rows/sensitivity';
import { mixSentence } from '../../results/sentences/decision-sentences';
import { requireQuotes } from './scope';

const CURVE_COLUMN = 5;
/** Past this many, each load on the curve takes long enough to notice, and fewer are tried. */
const MANY_PRODUCTS = 5000;
const LOADS = 'Load allowed';
const NO_PLAN = 'no plan';

/** The one of BESTMIX's first rows that today's plan has no counterpart of. */
const BOUND = 'Lower bound';

/** The best plan beside today's, and the saving. `result` is the call of BESTMIX. Returns their area. */
function comparison(sheet: StudySheet, mix: Mix, result: Expression, row: number): Area {
  const { table } = sheet.source;
  const today = solve(table);
  const outputOf = (label: Cell): Output => findOutput(table, label === BOUND ? TOTAL_COST.name : `${label}`);
  const lines = mixRows(table, mix)
    .slice(0, MIX_SUMMARY_ROWS)
    .map(([label, best], index) => ({ label, best, index, output: outputOf(label) }))
    .filter(({ output }) => appliesTo(table, output));
  const fields = lines.map(({ output }) => ({
    header: output.name,
    unit: output.measure === 'time' ? timeUnit(table, mix.cycle) : undefined,
  }));
  const labels = lines.map(({ label }) => label);
  const place = sheet.list(row, 0, { header: 'Result' }, labels);
  const plans = ['Best', BASE].map((header): Field => ({ header, quantity: 'cost' }));
  sheet.header(row, 1, [...plans, { header: '' }]);
  const unit = (at: number, text: string): Area => sheet.cell(at, 3, ` ${text}`.trimEnd(), STYLES.muted);

  const places = lines.map(({ index }) => index + 1);
  const best = sheet.converted(fields, {
    value: [lines.map(({ best }) => best)],
    formula: call('INDEX', result, places, 2),
  });
  const [bests] = best.value;
  sheet.put(place.row, 1, downward(bests), call('TRANSPOSE', best.formula));
  lines.forEach(({ label, output }, i) => {
    const now = sheet.converted([fields[i]], {
      value: [[today instanceof Fault ? NO_PLAN : output.of(today)]],
      formula: call('IFERROR', sheet.mmr('CURRENT', output.name), NO_PLAN),
    });
    if (label !== BOUND) sheet.put(place.row + i, 2, now.value, now.formula);
    sheet.formatNumbers(area(place.row + i, 1, 1, 2), output.measure, [bests[i], ...now.value[0]]);
    unit(place.row + i, fields[i].unit?.name ?? unitOf(output.measure, table.period));
  });

  const [bestCost, todayCost] = [cellOf(place, 0, 1), cellOf(place, 0, 2)];
  const saving = today instanceof Fault ? '' : today.cost - mix.cost;
  if (saving !== '') sheet.stake = saving;
  sheet.cell(below(place), 0, 'Saving');
  sheet.put(below(place), 1, [[saving]], formula`IF(ISNUMBER(${todayCost}),${todayCost}-${bestCost},"")`);
  sheet.formatNumbers(area(below(place), 1), 'cost', [mix.cost]);
  unit(below(place), unitOf('cost', table.period));
  sheet.format(area(below(place), 0, 1, 4), STYLES.result);
  sheet.setWidth(3, 14);
  return { ...place, rows: place.rows + 1, columns: 3 };
}

function decisions(sheet: StudySheet, mix: Mix, result: Expression, row: number): void {
  const { table } = sheet.source;
  const fields: Field[] = [
    { header: 'Product' },
    { header: 'Best share bought', quantity: 'share' },
    { header: 'Decision' },
  ];
  const body = {
    value: mixRows(table, mix).slice(MIX_SUMMARY_ROWS),
    formula: partOf(result, { row: MIX_SUMMARY_ROWS }),
  };
  const place = sheet.table(row, 0, fields, body, SPARE_ROWS);
  sheet.format(area(row, 2, place.rows + 1 + (sheet.isLive ? SPARE_ROWS : 0)), { align: 'right' });
  const { variable } = SET_SHARE;
  const shares = { value: inputRows(table, variable), formula: sheet.mmr('INPUTS', variable.name) };
  sheet.table(row, fields.length, [{ header: 'Share bought now', quantity: 'share' }], shares, SPARE_ROWS);
}

/** Loads from the least that fits to a little past the best plan's, beyond which cost stays the same. */
function curveLoads(table: ProductTable, mix: Mix): number[] {
  const high = Math.min(1, roundRange(0, Math.max(0.01, 1.25 * mix.load)).max);
  const steps = table.names.length > MANY_PRODUCTS ? 6 : 12;
  const loadsFrom = (low: number): number[] =>
    [...ticks(low, high, steps).filter((load) => Math.abs(load - mix.load) > 1e-6), mix.load].sort(
      (a, b) => a - b,
    );
  // With no work to spend on a search, the first plan that fits comes back at once.
  const fromFirstFit = (loads: number[]): number[] =>
    loads.slice(loads.findIndex((load) => load >= mix.load || !(bestMix(table, load, 0) instanceof Fault)));
  const coarse = loadsFrom(0);
  const fitting = fromFirstFit(coarse);
  return fitting.length >= 5 ? fitting : fromFirstFit(loadsFrom(coarse.at(-fitting.length - 1) ?? 0));
}

function drawCurve(sheet: StudySheet, mix: Mix, loads: number[], curve: View, plans: Area): void {
  const { table } = sheet.source;
  const row = FIRST_ROW + CHART_ROWS + 1;
  const shown = shownPart(table, curve);
  const { axis, data } = drawTried(sheet, area(row, CURVE_COLUMN), shown, LOADS, (cells) =>
    sheet.mmr('MIXCURVE', everyValue(sheet, cells)),
  );
  sheet.format(area(row, data.column + 2, data.rows + 1), { align: 'center' });

  // Today's figures again, with #N/A in place of the words "no plan", which a chart would draw as a point.
  const now = baseResults(sheet, [MACHINE_LOAD, TOTAL_COST]);
  const today = sheet.put(below(data), CURVE_COLUMN, now.value, now.formula);
  sheet.formatFields(today, now.fields, now.value);
  sheet.cell(today.row, data.column + 2, BASE, { align: 'center' });
  sheet.format({ ...today, columns: 4 }, STYLES.result);
  sheet.keepTogether(row, below(today));

  const [x, y] = [cellOf(plans, plans.rows - 2, 1), cellOf(plans, 0, 1)];
  const costs = [...columnIn(shown.rows, 1), mix.cost, now.value[0][1]];
  sheet.charts.push({
    kind: 'scatter',
    title: 'What machine time is worth',
    area: chartFrom(FIRST_ROW, CURVE_COLUMN),
    x: { ...chartAxis('Machine load allowed', 'share', loads), ...(loads.includes(1) && { max: 1 }) },
    y: fittedAxis(sheet, withUnit(TOTAL_COST.name, 'cost', table.period), 'cost', costs),
    series: [
      line('Best mix at each load', axis, columnOf(data, 0)),
      { name: 'Best', x, y, color: VERMILION, look: 'circle' },
      baseMarker(columnOf(today, 0), columnOf(today, 1)),
    ],
    legend: true,
  });
}

export function drawBestMix(sheet: StudySheet): void {
  const { table } = sheet.source;
  const mix = orRefuse(bestMix(table));
  requireQuotes(table);
  const loads =
    sheet.typedNumbers(LOADS)?.map((load) => Math.min(1, Math.abs(load))) ?? curveLoads(table, mix);
  const curve = mixCurveView(table, loads);

  const cell = sheet.input(FIRST_ROW, 'Machine load allowed', { value: 1 }, { numberFormat: '0.0%' });
  const maxLoad = unlessBlank(cell, 1);
  sheet.setWidth(0, 22);
  sheet.setWidth(CURVE_COLUMN - 1, 3);

  const result = sheet.mmr('BESTMIX', maxLoad);
  const plans = comparison(sheet, mix, result, FIRST_ROW + 2);
  decisions(sheet, mix, result, below(plans) + 1);
  drawCurve(sheet, mix, loads, curve, plans);
  sheet.heading(
    'Which products to make and which to buy',
    { value: mixSentence(table, mix), formula: sheet.mmr('EXPLAIN', 'Best mix', maxLoad) },
    'This is for a common cycle; Findings prices it under the wheel too. Machine load includes setups. No mix can cost less than the lower bound.',
  );
}
