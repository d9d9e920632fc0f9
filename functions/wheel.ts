import { findWord } from '../src/analysis/names';
import { findWheel, type Wheel, type WheelOptions } from '../src/analysis/wheel/wheel';
import { orRefuse, refuse } from '../src/products/fault';
import type { ProductTable } from '../src/products/product-table';
import { plain } from '../src/products/wording';
import type { Cells } from '../src/reader/read';
import { ganttView } from '../src/sheets/wheel/gantt';
import { runRows, wheelRows } from '../src/sheets/wheel/rows';
import { runListNote, wheelSentence } from '../src/sheets/wheel/sentence';
import { wheelStudy, type WheelStudy } from '../src/sheets/wheel/study';
import { periodIn } from '../src/sheets/wheel/times';
import { costsView, productsView, runsView, withHeader } from '../src/sheets/wheel/views';
import { spill } from './answers';
import { optionalNonZero, textFrom } from './arguments';
import { tableFrom } from './tables';

function optionsFrom(table: ProductTable, maxLoad: unknown, period: unknown): WheelOptions {
  const isText = typeof period === 'string' && period.trim() !== '';
  return {
    maxLoad: optionalNonZero('Max load', maxLoad),
    period: isText ? periodIn(table, period) : optionalNonZero('Period', period),
  };
}

function wheelFrom(products: Cells, maxLoad: unknown, period: unknown): Wheel {
  const table = tableFrom(products);
  return orRefuse(findWheel(table, optionsFrom(table, maxLoad, period)));
}

function studyFrom(products: Cells, maxLoad: unknown, period: unknown, service?: unknown): WheelStudy {
  const table = tableFrom(products);
  return wheelStudy(table, {
    ...optionsFrom(table, maxLoad, period),
    service: optionalNonZero('Service', service),
  });
}

function barsFrom(cell: unknown): number | undefined {
  const bars = optionalNonZero('Bars', cell);
  if (bars === undefined || (Number.isInteger(bars) && bars > 0)) return bars;
  return refuse(`Bars: ${plain(bars)} is not a whole number above 0. Enter one, or leave it out.`);
}

export function explainWheel(products: Cells, maxLoad: unknown, period: unknown, service: unknown): string {
  return wheelSentence(studyFrom(products, maxLoad, period, service));
}

/**
 * The product wheel: its cost beside a lower bound, then each product's runs, mean cover, mean lot, shipments and cost.
 * @customfunction WHEEL
 * @param products The product table, with its header row.
 * @param [maxLoad] The most of the machine's time to use, setups included. Leave out for 100%.
 * @param [period] For equal lots that each cover a whole number of this time: a number in the table's period, or a text such as "1 week". Leave out to let lots vary.
 */
export function wheel(products: any[][], maxLoad?: number, period?: any): any[][] {
  return spill(() => wheelRows(wheelFrom(products, maxLoad, period), optionalNonZero('Max load', maxLoad)));
}

/**
 * The runs of the product wheel, in order, each with its start, cover, shipments, units and end.
 * @customfunction RUNS
 * @param products The product table, with its header row.
 * @param [maxLoad] The most of the machine's time to use, setups included. Leave out for 100%.
 * @param [period] For equal lots that each cover a whole number of this time: a number in the table's period, or a text such as "1 week". Leave out to let lots vary.
 */
export function runs(products: any[][], maxLoad?: number, period?: any): any[][] {
  return spill(() => runRows(wheelFrom(products, maxLoad, period)));
}

/**
 * One table of the Wheel sheet, with a header row. Times are in the table's period.
 * @customfunction WHEELVIEW
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param view "Costs" of each plan, "Products" beside today's lots, "Runs" by period, the "Note" above them, or the bars of a "Gantt" chart.
 * @param [maxLoad] As in MMR.WHEEL.
 * @param [period] As in MMR.WHEEL.
 * @param [detail] The service for the safety stock in "Products" (95% if left out), or the most bars in "Gantt" (60).
 */
export function wheelView(
  products: any[][],
  view: string,
  maxLoad?: number,
  period?: any,
  detail?: number,
): any[][] {
  return spill(() => {
    const name = findWord('view', textFrom(view), ['Costs', 'Products', 'Runs', 'Note', 'Gantt']);
    const study = studyFrom(products, maxLoad, period, name === 'Products' ? detail : undefined);
    if (name === 'Note') return [[runListNote(study)]];
    if (name === 'Gantt') return withHeader(ganttView(study, barsFrom(detail)));
    return withHeader({ Costs: costsView, Products: productsView, Runs: runsView }[name](study));
  });
}
