// The two-way studies of the paper: Figures 13 to 15.
import { SET_SHARE } from '../../analysis/what-if/break-even';
import { baseOn } from '../../analysis/what-if/current';
import { TOTAL_COST } from '../../analysis/outputs';
import { grid } from '../../analysis/what-if/grid';
import type { Axis } from '../../analysis/what-if/sweep';
import { CYCLE, variableFor } from '../../analysis/what-if/variables';
import type { Solution } from '../../model/solve';
import { INPUT, type InputKey } from '../../products/catalogue';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { defaultAxis, defectInput, naturalMode } from '../../results/what-if/default-axis';
import type { StudySheet } from '../layout/study-sheet';
import { leaveOut, requireBuying, requireDefects, shareChange } from './scope';
import { drawTwoWay } from './two-way';

function naturalAxis(table: ProductTable, key: InputKey): Axis {
  const variable = variableFor(INPUT[key]);
  return defaultAxis(table, { variable, mode: naturalMode(table, variable) }, 8);
}

/** Values that are feasible apart may not be together. Drops the worst row or column, never today's, until all are. */
function feasibleTogether(table: ProductTable, rows: Axis, columns: Axis): Axis[] {
  const failed = grid(table, rows, columns, TOTAL_COST).flatMap((points, i) =>
    points.flatMap((point, j) => (point instanceof Fault ? [[rows.values[i], columns.values[j]]] : [])),
  );
  const axes = [rows, columns].map((axis) => ({ ...axis, values: [...axis.values] }));
  const bases = axes.map((axis) => baseOn(table, axis));
  for (;;) {
    const left = failed.filter((point) => axes.every(({ values }, side) => values.includes(point[side])));
    const suspects = axes.flatMap(({ values }, side) => {
      const blameOf = (value: number): number =>
        left.filter((point) => point[side] === value).length * values.length;
      return values.flatMap((value) =>
        value === bases[side] ? [] : { values, value, blame: blameOf(value) },
      );
    });
    const [worst] = suspects.sort((a, b) => b.blame - a.blame);
    if (!worst?.blame) return axes;
    worst.values.splice(worst.values.indexOf(worst.value), 1);
  }
}

function drawGrid(sheet: StudySheet, rows: Axis, columns: Axis): void {
  const axes = feasibleTogether(sheet.source.table, rows, columns);
  const stuck = axes.find(({ values }) => values.length < 2);
  if (stuck) leaveOut(`${stuck.variable.name} cannot move and leave a feasible plan.`);
  drawTwoWay(sheet, axes, TOTAL_COST);
}

export function drawDefectsByScrap(sheet: StudySheet, { table }: Solution): void {
  requireDefects(table);
  drawGrid(sheet, naturalAxis(table, defectInput(table)), naturalAxis(table, 'overallScrapShare'));
}

export function drawCycleByPrice(sheet: StudySheet, { table }: Solution): void {
  requireBuying(table);
  const cycles = defaultAxis(table, { variable: CYCLE, mode: 'set' }, 12);
  const prices = { variable: variableFor(INPUT.supplierUnitCost), mode: 'scale' } as const;
  drawGrid(sheet, cycles, defaultAxis(table, prices, 8, [0.8, 1.2]));
}

export function drawShareByScrap(sheet: StudySheet, solution: Solution): void {
  const { table } = solution;
  const allCanSplit = shareChange(solution).product === undefined;
  requireDefects(table);
  if (!allCanSplit) requireBuying(table);
  const shares = defaultAxis(table, allCanSplit ? SET_SHARE : { ...SET_SHARE, mode: 'scale' });
  drawGrid(sheet, shares, naturalAxis(table, 'overallScrapShare'));
}
