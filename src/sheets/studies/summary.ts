// Every part keeps its rows whatever the number of products, so that references to its cells last.
import { CONTROLLABLE_COST, COST_PARTS, HEADLINES, TOTAL_COST, type Output } from '../../analysis/outputs';
import { machineLoad, type Solution } from '../../model/solve';
import { LIMITS } from '../../products/limits';
import { downward, shownPart, timeField, type Field } from '../../results/columns';
import { hasSetupTimes, outputsFor } from '../../results/needs';
import { machineTimeUnit, timeUnit, unitOf, withUnit, type TimeUnit } from '../../results/units';
import type { Area } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis, chartFrom, FEWEST_BARS } from '../layout/charts';
import { call, formula } from '../layout/formula';
import { drawGantt, repeatAxis } from '../layout/gantt';
import { numberFormatFor } from '../layout/number-formats';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder, shownBody, SPARE_ROWS } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { BLUE, GREEN, ORANGE, STYLES } from '../layout/theme';
import { PLAN_COLUMNS, planView, scheduleView } from '../../results/rows/solver';
import { summarySentence } from '../../results/sentences/plan-sentences';
import { warningRows, warningsLine } from '../warnings';
import { shownCost } from '../../results/what-if/stakes';

const GANTT_RUNS = 12;
const GANTT_ROWS = 18;
const CHART_COLUMN = 4;
/** The charts' own figures stand clear of the widest plan, and are not printed. */
const SIDE_COLUMN = PLAN_COLUMNS.length + 1;
/** Narrow, so that the widest plan prints legibly. */
const PLAN_WIDTH = 10;

/** The longest plan that one formula can spill. */
const PLAN_FITS = Math.floor(LIMITS.resultCells / PLAN_COLUMNS.length) - 1;
const TOO_LONG =
  'The plan of each product is too long for a formula. Write this sheet as values only to get it.';

const MACHINE = ['Uptime', 'Rework time', 'Idle time', 'Minimum cycle', 'Machine load'];
const UNIT_COSTS = ['Production total', 'Outsourcing total'];
const OF_THE_CYCLE = ['Cycle time', 'Delivery time', 'Shipment interval'];

/** Times on the machine are in the unit that suits one run, and the others in that of the cycle. */
function unitFor(solution: Solution, name: string): TimeUnit {
  const { table, cycle } = solution;
  return OF_THE_CYCLE.includes(name)
    ? timeUnit(table, cycle)
    : machineTimeUnit(table, (cycle * machineLoad(solution)) / table.names.length);
}

/** A titled list of outputs: name, value and unit, with a fourth column left for the caller. Returns the values' area. */
function section(
  sheet: SheetBuilder,
  solution: Solution,
  row: number,
  title: string,
  outputs: Output[],
): Area {
  const labels = outputs.map(({ name }) => name);
  const names = sheet.list(row, 0, { header: title }, labels);
  sheet.header(row, 1, [{ header: '' }, { header: '' }, { header: '' }]);
  const fields = outputs.map(({ name, measure }) => ({
    header: name,
    unit: measure === 'time' ? unitFor(solution, name) : undefined,
  }));
  const across = sheet.converted(fields, {
    value: [outputs.map(({ of }) => of(solution))],
    formula: sheet.mmr('CURRENT', call('TRANSPOSE', names)),
  });
  const [results] = across.value;
  const values = sheet.put(names.row, 1, downward(results), call('TRANSPOSE', across.formula));
  outputs.forEach(({ measure }, i) => {
    // Costs share the total's decimals.
    sheet.formatNumbers(cellOf(values, i, 0), measure, [measure === 'cost' ? solution.cost : results[i]]);
    const unit = fields[i].unit?.name ?? unitOf(measure, solution.table.period);
    sheet.cell(values.row + i, 2, ` ${unit}`.trimEnd(), STYLES.muted);
  });
  sheet.setWidth(2, 13);
  return values;
}

/** Returns the total cost's cell, and the next free row. */
function policy(sheet: SheetBuilder, solution: Solution): { total: Area; next: number } {
  const { table, cycle } = solution;
  const outputs = outputsFor(table, HEADLINES);
  const values = section(sheet, solution, FIRST_ROW, 'The best common cycle', outputs);
  if (unitFor(solution, 'Cycle time').perPeriod !== 1) {
    // The functions take and give times in the table's period.
    const numberFormat = `${numberFormatFor('cost', [cycle])}" ${unitOf('time', table.period)}"`;
    sheet.cell(values.row, 3, cycle, { numberFormat }, sheet.mmr('TSTAR'));
    sheet.fitText(3, [`0.0000 ${table.period}`]);
  }
  sheet.format({ ...values, column: 0, columns: 4 }, STYLES.result);
  return { total: cellOf(values, outputs.indexOf(TOTAL_COST), 0), next: below(values) + 1 };
}

/** The cost by category, with its bars beside it. Returns the next free row. */
function costSplit(sheet: SheetBuilder, solution: Solution, row: number, total: Area): number {
  const outputs = outputsFor(solution.table, COST_PARTS);
  const parts = section(sheet, solution, row, 'Where the cost goes', outputs);
  outputs.forEach(({ of }, i) => {
    const style = { ...STYLES.muted, numberFormat: '0.0%' };
    const share = formula`${cellOf(parts, i, 0)}/${total}`;
    sheet.cell(parts.row + i, 3, of(solution) / solution.cost, style, share);
  });
  costBars(sheet, solution, outputs, { ...parts, column: 0, columns: 2 });
  return below(parts) + 1;
}

/** The largest first. `all` are the cells of the outputs' names and values. */
function costBars(sheet: SheetBuilder, solution: Solution, outputs: readonly Output[], all: Area): void {
  // What is paid for units would leave the other bars too short to see.
  const isSwamped = shownCost(solution) === CONTROLLABLE_COST;
  const bars = outputs.filter(({ name }) => !(isSwamped && UNIT_COSTS.includes(name)));
  const [made, bought] = UNIT_COSTS.map((name) => formula`(${columnOf(all, 0)}<>${name})`);
  const fields: Field[] = [{ header: 'For the chart' }, { header: 'Cost', quantity: 'cost' }];
  const costs = bars
    .map(({ name, of }): [string, number] => [name, of(solution)])
    .sort((a, b) => b[1] - a[1]);
  const sorted = sheet.table(FIRST_ROW, SIDE_COLUMN, fields, {
    value: costs,
    formula: call('SORT', isSwamped ? formula`FILTER(${all},${made}*${bought})` : all, 2, -1),
  });
  // The figures stay without their chart, as a user's formula may read them.
  if (bars.length < FEWEST_BARS) return;
  sheet.charts.push({
    kind: 'bar',
    title: isSwamped ? 'Where the cost goes, apart from units' : 'Where the cost goes',
    area: chartFrom(FIRST_ROW, CHART_COLUMN),
    x: { title: 'Category' },
    y: { ...chartAxis(withUnit('Cost', 'cost', solution.table.period), 'cost', costs.flat()), min: 0 },
    series: [{ name: 'Cost', x: columnOf(sorted, 0), y: columnOf(sorted, 1), color: BLUE }],
    legend: false,
  });
}

function gantt(sheet: SheetBuilder, solution: Solution, row: number): void {
  const { table, products } = solution;
  const unit = unitFor(solution, 'Uptime');
  const shown = shownPart(table, scheduleView(solution, GANTT_RUNS), { time: unit });
  const runs = shown.rows.length;
  if (runs === 0) return;
  const fields = [{ header: 'For the chart' }, ...shown.fields.slice(1)];
  const data = sheet.table(row, SIDE_COLUMN, fields, shownBody(shown, sheet.mmr('SCHEDULE', runs)));
  const isAll = products.outsourcedShare.filter((share) => share < 1).length === runs;
  drawGantt(sheet, {
    title:
      isAll && !sheet.isLive ? "The machine's schedule" : `The machine's schedule: its ${runs} longest runs`,
    area: area(row, 0, GANTT_ROWS, PAGE_COLUMNS),
    data,
    columns: shown.columns,
    colors: [...(hasSetupTimes(table) ? [GREEN] : []), BLUE, ORANGE],
    time: repeatAxis(sheet, 'cycle', solution.cycle, unit),
    legend: true,
  });
}

function plan(sheet: SheetBuilder, solution: Solution, row: number): void {
  const { table } = solution;
  if (sheet.isLive && table.names.length > PLAN_FITS) {
    sheet.cell(row, 0, TOO_LONG);
    sheet.print = { area: area(0, 0, row + 1, PAGE_COLUMNS) };
    return;
  }
  const shown = shownPart(table, planView(solution));
  const fields = shown.columns.map(({ header, quantity }, i) =>
    quantity === 'time' ? timeField(header, unitFor(solution, header)) : shown.fields[i],
  );
  sheet.cell(row, 0, 'Each product, in one cycle', STYLES.caption);
  const data = sheet.table(row + 1, 0, fields, shownBody(shown, sheet.mmr('PLAN')), SPARE_ROWS);
  sheet.keepTogether(row, below(data));
  sheet.print = {
    area: area(0, 0, below(data), Math.max(PAGE_COLUMNS, data.columns)),
    repeatedRows: { row: row + 1, rows: 1 },
  };
}

export function drawSummary(sheet: StudySheet, solution: Solution): void {
  sheet.heading(
    'One cycle for all products',
    { value: summarySentence(solution), formula: sheet.mmr('EXPLAIN') },
    warningsLine(warningRows(sheet.source), 'listed in the MMR pane and on Findings'),
  );
  for (let column = CHART_COLUMN; column < SIDE_COLUMN; column++) sheet.setWidth(column, PLAN_WIDTH);
  const { total, next } = policy(sheet, solution);
  const times = outputsFor(solution.table, MACHINE);
  const machineRow = costSplit(sheet, solution, next, total);
  const machine = section(sheet, solution, machineRow, 'The machine, in one cycle', times);
  const ganttRow = Math.max(below(machine), FIRST_ROW + CHART_ROWS) + 1;
  gantt(sheet, solution, ganttRow);
  plan(sheet, solution, ganttRow + GANTT_ROWS + 1);
}
