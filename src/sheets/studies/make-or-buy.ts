// Figures 11 and 12.
import { TOTAL_COST } from '../../analysis/outputs';
import { breakEven, buyEverything, SET_SCRAP, SET_SHARE } from '../../analysis/what-if/break-even';
import type { Axis } from '../../analysis/what-if/sweep';
import type { Solution } from '../../model/solve';
import { Fault, orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { shortened } from '../../products/messages/wording';
import { unitField } from '../../results/columns';
import { defaultAxis, hasDefects } from '../../results/what-if/default-axis';
import type { Area, Series } from '../description';
import { area } from '../layout/areas';
import { horizontalAxis, shownAxis } from '../layout/axis-cells';
import { chartSlot, fittedAxis, LEFT_COLUMNS, line, rowAfterCharts, baseMarker } from '../layout/charts';
import { call, formula } from '../layout/formula';
import { FIRST_ROW } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { sweepTables, type SweepTables } from '../layout/sweep-table';
import { BLUE, ORANGE, STYLES, VERMILION } from '../layout/theme';
import { makeOrBuySentence } from '../../results/sentences/decision-sentences';
import { noteFor } from './one-way';
import { canSplit, leaveOut, shareChange } from './scope';

/** Shares this near the ends let the line run up to the jumps there without drawing across them. */
const NEAR_ENDS = [0.01, 0.99];
/** The break-even stands above each chart, so that it keeps its address however long the axis is. */
const BUY_ROWS = 6;

function shareAxis(table: ProductTable): Axis {
  const axis = defaultAxis(table, SET_SHARE, 20);
  const extra = NEAR_ENDS.filter((share) => axis.values.includes(Math.round(share)));
  return { ...axis, values: [...new Set([...axis.values, ...extra])].sort((a, b) => a - b) };
}

/** The cost curve. On the share axis, making everything is a point apart and buying everything is the other line. */
function costSeries(axis: Axis, sweep: SweepTables): Series[] {
  const isShare = axis.variable === SET_SHARE.variable;
  const first = Number(isShare && axis.values[0] === 0);
  const count = axis.values.length - first - Number(isShare && axis.values.includes(1));
  const part = (column: Area, from: number, rows: number): Area =>
    area(column.row + from, column.column, rows);
  const costs = sweep.column(TOTAL_COST).results;
  const curve = line(TOTAL_COST.name, part(sweep.values, first, count), part(costs, first, count));
  const [x, y] = [part(sweep.values, 0, 1), part(costs, 0, 1)];
  return first ? [curve, { name: 'Make everything', x, y, color: BLUE, look: 'square' }] : [curve];
}

/** The ends of the line at `cost`, that of buying everything, and the break-even, as cells for the i-th chart. */
function buySeries(sheet: StudySheet, axis: Axis, root: number | Fault, cost: number, i: number): Series[] {
  const [row, column] = [FIRST_ROW, i * LEFT_COLUMNS + 1];
  const name = axis.variable.name;
  sheet.header(row, column, [
    { header: 'Result' },
    { header: name, quantity: 'share' },
    unitField('Cost', 'cost', sheet.source.table.period),
  ]);
  sheet.put(row + 1, column, [
    ['Buy everything', 0],
    ['Buy everything', 1],
  ]);
  const costOfAll = call('MMR.COST', sheet.mmr('WHATIF', SET_SHARE.variable.name, 1));
  const bought = sheet.put(row + 1, column + 2, [[cost]], costOfAll);
  sheet.cell(row + 2, column + 2, cost, undefined, formula`${bought}`);
  sheet.fitText(column, ['Buy everything']);
  sheet.cell(row + 3, column, 'Break-even');
  const x = sheet.cell(row + 3, column + 1, root, undefined, sheet.mmr('BREAKEVEN', name));
  const even = root instanceof Fault ? root : cost;
  const y = sheet.put(row + 3, column + 2, [[even]], formula`${bought}+0*${x}`);
  sheet.cell(row + 4, column, 'The break-even is #N/A where there is none.', STYLES.muted);
  sheet.formatNumbers(area(row + 1, column + 1, 3), 'share', [1]);
  sheet.formatNumbers(area(row + 1, column + 2, 3), 'cost', [cost]);
  sheet.keepTogether(row, row + BUY_ROWS - 1);
  const [shares, costs] = [1, 2].map((offset) => area(row + 1, column + offset, 2));
  return [
    { name: 'Buy everything', x: shares, y: costs, color: ORANGE, look: 'dashed' },
    { name: 'Break-even', x, y, color: VERMILION, look: 'circle' },
  ];
}

export function drawMakeOrBuy(sheet: StudySheet, solution: Solution): void {
  const { table } = solution;
  if (shareChange(solution).product !== undefined) {
    const product = shortened(table.names.find((_, i) => !canSplit(solution, i)) ?? '');
    leaveOut(
      `${product} cannot be both made and bought, so no one share fits all. Best mix chooses for each product.`,
    );
  }
  const axes = [shareAxis(table), ...(hasDefects(table) ? [defaultAxis(table, SET_SCRAP, 20)] : [])];
  const allBought = orRefuse(buyEverything(table)).cost;
  const roots = axes.map((axis) => breakEven(table, axis));
  const sentence = { value: makeOrBuySentence(solution), formula: sheet.mmr('EXPLAIN', 'Make or buy') };
  const top = rowAfterCharts(axes.length, FIRST_ROW + BUY_ROWS);

  axes.forEach((given, i) => {
    const [axis, column] = [shownAxis(sheet, given), i * LEFT_COLUMNS];
    const sweep = sweepTables(sheet, { row: top, column }, axis, [[TOTAL_COST]]);
    const cost = sweep.column(TOTAL_COST);
    sheet.charts.push({
      kind: 'scatter',
      title: `Against the ${axis.variable.name.toLowerCase()}`,
      area: chartSlot(i, axes.length, FIRST_ROW + BUY_ROWS),
      x: { ...horizontalAxis(sheet, axis), min: 0, max: 1 },
      y: fittedAxis(sheet, cost.field.header, 'cost', [...cost.cells, allBought]),
      series: [
        ...costSeries(axis, sweep),
        ...buySeries(sheet, axis, roots[i], allBought, i),
        baseMarker(sweep.todayValue, cost.today),
      ],
      legend: true,
    });
  });
  sheet.printedRows = top;
  sheet.stake = Math.max(0, solution.cost - allBought);
  const note = `${noteFor(table, ...axes)} Each point gives all products the same share; the base stands at their mean.`;
  sheet.heading('Make or buy', sentence, note);
}
