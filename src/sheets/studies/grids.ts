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
import type { SheetDescription } from '../description';
import type { Source } from '../source';
import { leaveOut, requireBuying, requireDefects, shareChange } from './scope';
import { twoWaySheet } from './two-way';

function naturalAxis(table: ProductTable, key: InputKey): Axis {
  const variable = variableFor(INPUT[key]);
  return defaultAxis(table, { variable, mode: naturalMode(table, variable) }, 8);
}

/** Values that are feasible apart may not be together. Drops the worst row or column, never today's, until all are. */
function feasibleTogether(table: ProductTable, rows: Axis, columns: Axis): Axis[] {
  const failed = grid(table, rows, columns, TOTAL_COST).flatMap((points, i) =>
    points.flatMap((point, j) => (point instanceof Fault ? [[rows.values[i], columns.values[j]]] : [])),
  );
  const axes = [rows, columns].map((axis) => ({
    ...axis,
    values: [...axis.values],
    today: baseOn(table, axis),
  }));
  for (;;) {
    const left = failed.filter((point) => axes.every(({ values }, side) => values.includes(point[side])));
    const suspects = axes.flatMap(({ values, today }, side) =>
      values
        .filter((value) => value !== today)
        .map((value) => ({
          values,
          value,
          blame: left.filter((point) => point[side] === value).length * values.length,
        })),
    );
    const [worst] = suspects.sort((a, b) => b.blame - a.blame);
    if (!worst?.blame) return axes;
    worst.values.splice(worst.values.indexOf(worst.value), 1);
  }
}

function gridSheet(source: Source, name: string, first: Axis, second: Axis): SheetDescription {
  const [rows, columns] = feasibleTogether(source.table, first, second);
  const stuck = [rows, columns].find(({ values }) => values.length < 2);
  if (stuck) leaveOut(`${stuck.variable.name} cannot move and leave a feasible plan.`);
  return twoWaySheet(source, { name, rows, columns, output: TOTAL_COST });
}

export function defectsByScrapSheet(source: Source, solution: Solution, name: string): SheetDescription {
  requireDefects(solution);
  const { table } = source;
  const defects = naturalAxis(table, defectInput(table));
  return gridSheet(source, name, defects, naturalAxis(table, 'overallScrapShare'));
}

export function cycleByPriceSheet(source: Source, solution: Solution, name: string): SheetDescription {
  requireBuying(solution);
  const { table } = source;
  const cycles = defaultAxis(table, { variable: CYCLE, mode: 'set' }, 12);
  const prices = { variable: variableFor(INPUT.supplierUnitCost), mode: 'scale' } as const;
  return gridSheet(source, name, cycles, defaultAxis(table, prices, 8, [0.8, 1.2]));
}

export function shareByScrapSheet(source: Source, solution: Solution, name: string): SheetDescription {
  const { table } = source;
  const allCanSplit = shareChange(solution).product === undefined;
  requireDefects(solution);
  if (!allCanSplit) requireBuying(solution);
  const shares = defaultAxis(table, allCanSplit ? SET_SHARE : { ...SET_SHARE, mode: 'scale' });
  return gridSheet(source, name, shares, naturalAxis(table, 'overallScrapShare'));
}
