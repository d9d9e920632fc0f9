import { bestMix, type Mix } from '../../analysis/mix/best-mix';
import { appliesTo, findOutput, MACHINE_LOAD, TOTAL_COST } from '../../analysis/outputs';
import { SET_SHARE } from '../../analysis/what-if/break-even';
import { solve } from '../../model/solve';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { columnIn, downward, shownPart, type Field, type View } from '../../results/columns';
import { timeUnit, unitOf, withUnit, BASE } from '../../results/units';
import type { Area, SheetDescription } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { drawTried, everyValue, typedNumbers } from '../layout/axis-cells';
import { CHART_ROWS, chartAxis, fittedAxis, line, baseMarker } from '../layout/charts';
import { call, formula, partOf, unlessBlank, type Expression } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder, SPARE_ROWS } from '../layout/sheet-builder';
import { baseResults } from '../layout/sweep-table';
import { STYLES, VERMILION } from '../layout/theme';
import { roundRange, ticks } from '../../results/what-if/ticks';
import { MIX_SUMMARY_ROWS, mixCurveView, mixRows } from '../../results/rows/decisions';
import { inputRows } from '../../results/rows/sensitivity';
import { mixSentence } from '../../results/sentences/decision-sentences';
import type { Source } from '../source';
import { requireQuotes } from './scope';

const CURVE_COLUMN = 5;
/** Past this many, each load on the curve takes long enough to notice, and fewer are tried. */
const MANY_PRODUCTS = 5000;
const LOADS = 'Load allowed';
const NO_PLAN = 'no plan';

/** The one of BESTMIX's first rows that today's plan has no counterpart of. */
const BOUND = 'Lower bound';

interface MixStudy {
  readonly mix: Mix;
  /** The loads on the curve, and the best mix at each. */
  readonly loads: number[];
  readonly curve: View;
}

interface Page extends MixStudy {
  readonly sheet: SheetBuilder;
  readonly table: ProductTable;
  /** The call of BESTMIX. */
  readonly result: Expression;
}

/** The best plan beside today's, and the saving. Returns their area. */
function comparison({ sheet, table, mix, result }: Page, row: number): Area {
  const today = solve(table);
  const lines = mixRows(table, mix)
    .slice(0, MIX_SUMMARY_ROWS)
    .map(([label, best], index) => ({
      label,
      best,
      index,
      output: findOutput(table, label === BOUND ? TOTAL_COST.name : String(label)),
    }))
    .filter(({ output }) => appliesTo(table, output));
  const fields = lines.map(({ output }) => ({
    header: output.name,
    unit: output.measure === 'time' ? timeUnit(table, mix.cycle) : undefined,
  }));
  const place = sheet.list(
    row,
    0,
    { header: 'Result' },
    lines.map(({ label }) => label),
  );
  sheet.header(row, 1, [
    { header: 'Best', quantity: 'cost' },
    { header: BASE, quantity: 'cost' },
    { header: '' },
  ]);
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
  sheet.cell(below(place), 0, 'Saving');
  sheet.put(below(place), 1, [[saving]], formula`IF(ISNUMBER(${todayCost}),${todayCost}-${bestCost},"")`);
  sheet.formatNumbers(area(below(place), 1), 'cost', [mix.cost]);
  unit(below(place), unitOf('cost', table.period));
  sheet.format(area(below(place), 0, 1, 4), STYLES.result);
  sheet.setWidth(3, 14);
  return { ...place, rows: place.rows + 1, columns: 3 };
}

function decisions({ sheet, table, mix, result }: Page, row: number): void {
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
  const shares = {
    value: inputRows(table, SET_SHARE.variable),
    formula: sheet.mmr('INPUTS', SET_SHARE.variable.name),
  };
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

export function mixStudy(source: Source): MixStudy {
  const { table } = source;
  const mix = orRefuse(bestMix(table));
  requireQuotes(table);
  const loads =
    typedNumbers(source, LOADS)?.map((load) => Math.min(1, Math.abs(load))) ?? curveLoads(table, mix);
  return { mix, loads, curve: mixCurveView(table, loads) };
}

function drawCurve({ sheet, table, mix, loads, curve }: Page, plans: Area): void {
  const row = FIRST_ROW + CHART_ROWS + 1;
  const shown = shownPart(table, curve);
  const { axis, data } = drawTried(sheet, area(row, CURVE_COLUMN), shown, LOADS, (cells) =>
    sheet.mmr('MIXCURVE', everyValue(sheet, cells)),
  );
  sheet.format(area(row, data.column + 2, data.rows + 1), { align: 'center' });

  // Today's figures again, with #N/A in place of the words "no plan", which a chart would draw as a point.
  const now = baseResults(sheet, table, [MACHINE_LOAD, TOTAL_COST]);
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
    area: area(FIRST_ROW, CURVE_COLUMN, CHART_ROWS, PAGE_COLUMNS - CURVE_COLUMN),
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

export function bestMixSheet({ table, reference }: Source, study: MixStudy, name: string): SheetDescription {
  const { mix } = study;
  const sheet = new SheetBuilder(name, reference);
  sheet.cell(FIRST_ROW, 0, 'Machine load allowed');
  const cell = sheet.cell(FIRST_ROW, 1, 1, { numberFormat: '0.0%' });
  sheet.editable(cell, 'Machine load allowed');
  const maxLoad = unlessBlank(cell, 1);
  sheet.setWidth(0, 22);
  sheet.setWidth(CURVE_COLUMN - 1, 3);

  const page = { ...study, sheet, table, result: sheet.mmr('BESTMIX', maxLoad) };
  const plans = comparison(page, FIRST_ROW + 2);
  decisions(page, below(plans) + 1);
  drawCurve(page, plans);
  const base = solve(table);
  if (!(base instanceof Fault)) sheet.stake = base.cost - mix.cost;
  sheet.heading(
    'Which products to make and which to buy',
    { value: mixSentence(table, mix), formula: sheet.mmr('EXPLAIN', 'Best mix', maxLoad) },
    'This is for a common cycle; Findings prices it under the wheel too. Machine load includes setups. No mix can cost less than the lower bound.',
  );
  return sheet.describe();
}
