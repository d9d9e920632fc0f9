// The one-way studies of the paper: Tables A1 and A2, and Figures 6 to 10.
import { COST_CATEGORIES, HEADLINES, MACHINE_TIMES, TOTAL_COST, type Output } from '../../analysis/outputs';
import { CYCLE } from '../../analysis/what-if/variables';
import type { Solution } from '../../model/solve';
import { hasRetailer } from '../../products/product-table';
import { outputsFor } from '../../results/needs';
import { changeName } from '../../results/units';
import { defaultAxis } from '../../results/what-if/default-axis';
import type { SheetDescription } from '../description';
import { findVariable } from '../../results/what-if/find-variable';
import { cycleSentence } from '../../results/sentences/plan-sentences';
import type { Source } from '../source';
import { oneWaySheet, type Plot } from './one-way';
import { leaveOut, productCostPlot, requireBuying, shareChange } from './scope';
import { shownCost } from '../../results/what-if/stakes';

const TOTAL: Plot = { title: 'Total cost', outputs: [TOTAL_COST] };

export function outsourcingSheet(source: Source, solution: Solution, name: string): SheetDescription {
  const change = shareChange(solution);
  const { table } = source;
  const categories = outputsFor(table, COST_CATEGORIES);
  return oneWaySheet(source, {
    name,
    title: `${changeName(table, change)}: what buying more or less does`,
    axis: defaultAxis(table, change, 20),
    tables: [[...outputsFor(table, HEADLINES), ...categories], outputsFor(table, MACHINE_TIMES)],
    plots: [
      TOTAL,
      {
        title: 'Machine utilization',
        outputs: outputsFor(table, ['Utilization', 'Uptime utilization', 'Rework utilization']),
      },
      { title: 'Cost by category', outputs: categories },
      productCostPlot(solution, (i) => change.product === undefined || i === change.product),
    ],
  });
}

function supplierSheet(
  source: Source,
  solution: Solution,
  { name, title, input, range }: { name: string; title: string; input: string; range: [number, number] },
): SheetDescription {
  requireBuying(solution);
  return oneWaySheet(source, {
    name,
    title,
    note: 'The outsourced shares stay as they are.',
    axis: defaultAxis(source.table, { variable: findVariable(input), mode: 'scale' }, 12, range),
    tables: [outputsFor(source.table, [...HEADLINES, COST_CATEGORIES[0]])],
    plots: [TOTAL, productCostPlot(solution, (i) => solution.products.outsourcedShare[i] > 0)],
  });
}

export function supplierPriceSheet(source: Source, solution: Solution, name: string): SheetDescription {
  const title = "If the supplier's prices change";
  return supplierSheet(source, solution, { name, title, input: 'Supplier unit cost', range: [0.7, 1.3] });
}

export function supplierOrderSheet(source: Source, solution: Solution, name: string): SheetDescription {
  requireBuying(solution);
  if (solution.terms.orders === 0)
    leaveOut('Supplier orders cost nothing, so there is no order cost to vary.');
  const title = "If the supplier's cost per order changes";
  return supplierSheet(source, solution, { name, title, input: 'Supplier order cost', range: [0, 3] });
}

export function cycleSheet(source: Source, solution: Solution, name: string): SheetDescription {
  const { table } = source;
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
  return oneWaySheet(source, {
    name,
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
    sentence: (sheet) => ({ value: cycleSentence(solution), formula: sheet.mmr('EXPLAIN', 'Cycle time') }),
  });
}
