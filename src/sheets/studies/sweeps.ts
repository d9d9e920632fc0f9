// The one-way studies of the paper: Tables A1 and A2, and Figures 6 to 10.
import {
  COST_CATEGORIES,
  costOfProduct,
  HEADLINES,
  MACHINE_TIMES,
  TOTAL_COST,
  type Output,
} from '../../analysis/outputs';
import { CYCLE, variableFor } from '../../analysis/what-if/variables';
import type { Solution } from '../../model/solve';
import { INPUT, type Input } from '../../products/catalogue';
import { hasRetailer } from '../../products/product-table';
import { outputsFor } from '../../results/needs';
import { changeName } from '../../results/units';
import { defaultAxis, type Range } from '../../results/what-if/default-axis';
import { cycleSentence } from '../../results/sentences/plan-sentences';
import type { StudySheet } from '../layout/study-sheet';
import { PALETTE } from '../layout/theme';
import { drawOneWay, type Plot } from './one-way';
import { costliest, leaveOut, requireBuying, shareChange } from './scope';
import { shownCost } from '../../results/what-if/stakes';

const TOTAL: Plot = { title: 'Total cost', outputs: [TOTAL_COST] };
/** A longer name takes a line of a legend to itself, at the chart's expense. */
const SHORT_NAME = 20;
const LONG_NAMED_LINES = 4;

function productCostPlot(solution: Solution, passes: (i: number) => boolean): Plot {
  const { table } = solution;
  const hasLongNames = table.names.some(({ length }) => length > SHORT_NAME);
  const chosen = costliest(solution, hasLongNames ? LONG_NAMED_LINES : PALETTE.length, passes);
  const outputs: Output[] = table.names.length > 1 ? chosen.map((i) => costOfProduct(table, i)) : [];
  const isAll = chosen.length === table.names.length;
  return {
    title: isAll ? 'Cost by product' : 'Cost of the largest products affected',
    outputs,
    labels: chosen.map((i) => table.names[i]),
  };
}

export function drawOutsourcing(sheet: StudySheet, solution: Solution): void {
  const { table } = solution;
  const change = shareChange(solution);
  const categories = outputsFor(table, COST_CATEGORIES);
  const shares = outputsFor(table, ['Utilization', 'Uptime utilization', 'Rework utilization']);
  drawOneWay(sheet, {
    title: `${changeName(table, change)}: what buying more or less does`,
    axis: defaultAxis(table, change, 20),
    tables: [[...outputsFor(table, HEADLINES), ...categories], outputsFor(table, MACHINE_TIMES)],
    plots: [
      TOTAL,
      { title: 'Machine utilization', outputs: shares },
      { title: 'Cost by category', outputs: categories },
      productCostPlot(solution, (i) => change.product === undefined || i === change.product),
    ],
  });
}

function drawSupplier(
  sheet: StudySheet,
  solution: Solution,
  title: string,
  input: Input,
  range: Range,
): void {
  const { table } = solution;
  drawOneWay(sheet, {
    title,
    note: 'The outsourced shares stay as they are.',
    axis: defaultAxis(table, { variable: variableFor(input), mode: 'scale' }, 12, range),
    tables: [outputsFor(table, [...HEADLINES, COST_CATEGORIES[0]])],
    plots: [TOTAL, productCostPlot(solution, (i) => solution.products.outsourcedShare[i] > 0)],
  });
}

export function drawSupplierPrice(sheet: StudySheet, solution: Solution): void {
  requireBuying(solution.table);
  drawSupplier(sheet, solution, "If the supplier's prices change", INPUT.supplierUnitCost, [0.7, 1.3]);
}

export function drawSupplierOrder(sheet: StudySheet, solution: Solution): void {
  requireBuying(solution.table);
  if (solution.terms.orders === 0)
    leaveOut('Supplier orders cost nothing, so there is no order cost to vary.');
  drawSupplier(sheet, solution, "If the supplier's cost per order changes", INPUT.supplierOrderCost, [0, 3]);
}

export function drawCycle(sheet: StudySheet, solution: Solution): void {
  const { table } = solution;
  const paid = (...names: string[]): Output[] =>
    outputsFor(table, names).filter(({ of }) => of(solution) > 0);
  const tradedOff = paid(
    'Setup total',
    'Delivery total',
    'Retailer holding total',
    'Manufacturer holding total',
  );
  const cost = shownCost(solution);
  const byVolume = paid('Production total', 'Outsourcing total', 'Quality total');
  drawOneWay(sheet, {
    title: 'If the common cycle is shorter or longer',
    note: hasRetailer(table) ? 'Lines kink where the best number of shipments changes.' : undefined,
    axis: defaultAxis(table, { variable: CYCLE, mode: 'set' }, 14),
    tables: [[cost, ...outputsFor(table, ['Total cost', 'Shipments']), ...tradedOff, ...byVolume]],
    plots: [
      { title: cost.name, outputs: [cost] },
      { title: 'Costs that the cycle trades off', outputs: tradedOff },
      { title: 'Costs that mostly follow volume', outputs: byVolume.length > 1 ? byVolume : [] },
      { title: 'Best number of shipments', outputs: outputsFor(table, ['Shipments']) },
    ],
    sentence: { value: cycleSentence(solution), formula: sheet.mmr('EXPLAIN', 'Cycle time') },
  });
}
