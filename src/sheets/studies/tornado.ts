import { CYCLE_TIME, type Output } from '../../analysis/outputs';
import { DEFAULT_CHANGE, tornado } from '../../analysis/what-if/tornado';
import type { Variable } from '../../analysis/what-if/variables';
import type { Solution } from '../../model/solve';
import { hasChangeovers } from '../../products/changeovers';
import { hasRetailer } from '../../products/product-table';
import { inSentence, joined } from '../../products/messages/wording';
import type { Cell, Field } from '../../results/columns';
import { withUnit, BASE } from '../../results/units';
import { columnLetters } from '../address';
import type { Area } from '../description';
import { area, below, rowOf } from '../layout/areas';
import { everyValue, masked } from '../layout/axis-cells';
import { CHART_ROWS, chartAxis, chartFrom, fittedAxis, line } from '../layout/charts';
import { formula, partOf, unlessBlank, type Expression } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { bodyOf, FIRST_ROW } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { baseResults } from '../layout/sweep-table';
import { BLUE, ORANGE, PALETTE, STYLES } from '../layout/theme';
import { spiderRows, tornadoRows } from '../../results/rows/sensitivity';
import { jumpRows, tornadoSentence } from '../../results/sentences/tornado-sentence';
import { WITH_CHANGEOVERS } from './one-way';
import { shownCost, stakeOf } from '../../results/what-if/stakes';

const MOST_BARS = 8;
const CHART_COLUMN = 5;
/** The bars' own figures stand clear of the charts, and are not printed. */
const SIDE_COLUMN = PAGE_COLUMNS + 1;
const FACTORS = [0.8, 0.9, 1, 1.1, 1.2];

/** An output with each input moved down and up by `change`, and a chart of the widest swings. Returns the table's area. */
function tornadoPart(
  sheet: StudySheet,
  change: Expression,
  row: number,
  output: Output,
  title: string,
): Area {
  const { table } = sheet.source;
  const now = baseResults(sheet, [output]);
  const [field] = now.fields;
  sheet.cell(row, 0, field.header, STYLES.caption);
  sheet.cell(row + 1, 0, BASE);
  const today = sheet.put(row + 1, 1, now.value, now.formula);
  sheet.formatNumbers(today, output.measure, now.value[0]);
  sheet.format(area(row + 1, 0, 1, 2), STYLES.result);

  const value = tornadoRows(tornado(table, DEFAULT_CHANGE, output)).slice(1);
  const fields: Field[] = [
    { header: 'Input' },
    ...['If lower', 'If higher', 'Swing'].map((header) => ({ ...field, header })),
  ];
  const bars = partOf(sheet.mmr('TORNADO', change, output.name), { row: 1, rows: value.length });
  const data = sheet.table(row + 2, 0, fields, { value, formula: bars });
  sheet.keepTogether(row, below(data));

  // A side with no plan stays #N/A, and a row that the table has lost becomes so: neither is drawn.
  const sides = area(data.row, 1, data.rows, 2);
  const [[base]] = now.value as number[][];
  const scale = field.unit?.perPeriod ?? 1;
  const moves = value.map((cells) =>
    cells.slice(1, 3).map((side): Cell => (typeof side === 'number' ? (side * scale) / base - 1 : side)),
  );
  const changeFields = ['lower', 'higher'].map((way): Field => ({
    header: `Change if ${way}`,
    quantity: 'share',
  }));
  const live = formula`IF(ISNUMBER(${sides}),${sides}/${today}-1,NA())`;
  const changes = sheet.table(row + 2, SIDE_COLUMN, changeFields, { value: moves, formula: live });
  sheet.format(changes, { numberFormat: '0.0%' });
  const charted = (cells: Area, i: number): Area =>
    area(cells.row, cells.column + i, Math.min(MOST_BARS, cells.rows));
  sheet.charts.push({
    kind: 'overlaidBar',
    title,
    area: chartFrom(row, CHART_COLUMN),
    x: { title: 'Input' },
    y: chartAxis('Change from base', 'share', moves.flat()),
    series: [
      { name: 'Input lower', x: charted(data, 0), y: charted(changes, 0), color: BLUE },
      { name: 'Input higher', x: charted(data, 0), y: charted(changes, 1), color: ORANGE },
    ],
    legend: true,
  });
  return data;
}

function spiderPart(sheet: StudySheet, row: number, cost: Output, variables: Variable[]): void {
  const { table } = sheet.source;
  const names = variables.map(({ name }) => name);
  const yTitle = withUnit(cost.name, 'cost', table.period);
  const top = row + CHART_ROWS + 1;
  sheet.cell(top, 0, `${yTitle} with one input at a share of its base`, STYLES.caption);
  const inputs = sheet.list(top + 1, 0, { header: 'Input' }, names);
  sheet.keepTogether(top, below(inputs));
  const factors = sheet.put(top + 1, 1, [FACTORS]);
  sheet.format(factors, { ...STYLES.header, numberFormat: '0%' });
  sheet.editable(factors, 'Factors');

  const spider = sheet.mmr('SPIDER', everyValue(sheet, factors), inputs, cost.name);
  const body = masked(bodyOf(spiderRows(table, FACTORS, variables, cost), spider, 1), factors);
  const costs = sheet.put(inputs.row, 1, body.value, body.formula);
  sheet.formatNumbers(costs, 'cost', body.value.flat());
  sheet.highlight(costs, `${columnLetters(costs.column)}$${factors.row + 1}=1`);
  sheet.charts.push({
    kind: 'scatter',
    title: `${cost.name} against the leading inputs`,
    area: chartFrom(row, 0),
    x: fittedAxis(sheet, 'Input (% of base)', 'scale', FACTORS),
    y: fittedAxis(sheet, yTitle, 'cost', body.value.flat()),
    series: names.map((name, i) => line(name, factors, rowOf(costs, i), i)),
    legend: true,
  });
}

export function drawTornado(sheet: StudySheet, solution: Solution): void {
  const { table } = solution;
  const style = { bold: true, numberFormat: '0.0%' };
  const cell = sheet.input(FIRST_ROW - 1, 'Each input moves by', { value: DEFAULT_CHANGE }, style, 'Change');
  const change = unlessBlank(cell, DEFAULT_CHANGE);

  const cost = shownCost(solution);
  let row = FIRST_ROW + 1;
  for (const output of [cost, CYCLE_TIME]) {
    const moved = output === cost ? inSentence(cost.name) : 'the common cycle';
    const bars = tornadoPart(sheet, change, row, output, `What moves ${moved} most`);
    if (output === CYCLE_TIME && hasRetailer(table))
      sheet.table(bars.row - 1, bars.columns, [{ header: 'Shipments, if they jump', quantity: 'count' }], {
        value: jumpRows(solution, DEFAULT_CHANGE),
        formula: partOf(sheet.mmr('VIEW', 'Shipment jumps', change), { rows: bars.rows }),
      });
    row = Math.max(row + CHART_ROWS, below(bars)) + 1;
  }
  const leading = tornado(table, DEFAULT_CHANGE, cost).map(({ variable }) => variable);
  spiderPart(sheet, row, cost, leading.slice(0, PALETTE.length));
  sheet.printedRows = row - 1;
  sheet.stake = stakeOf(table, { variable: leading[0], mode: 'scale', values: [1] }, cost);
  const live = sheet.mmr('EXPLAIN', 'Tornado', change, cost.name);
  sheet.heading(
    'Which inputs matter most',
    { value: tornadoSentence(solution, DEFAULT_CHANGE, cost), formula: live },
    joined(
      'One input moves at a time, as if you edited it in your table, and the best common cycle is found again. #N/A means that no plan fits.',
      hasChangeovers(table) ? WITH_CHANGEOVERS : '',
    ),
  );
}
