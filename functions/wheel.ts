import { findWord } from '../src/analysis/names';
import { requireTime, type WheelOptions } from '../src/analysis/wheel/problem';
import { findWheel, type Wheel } from '../src/analysis/wheel/wheel';
import { expectSearch } from '../src/model/work';
import { orRefuse, refuse } from '../src/products/messages/fault';
import type { ProductTable } from '../src/products/product-table';
import { plain } from '../src/products/messages/wording';
import type { Cells } from '../src/reader/cell';
import { withHeader } from '../src/results/columns';
import { ganttView } from '../src/results/wheel/bars';
import { runRows, wheelRows } from '../src/results/wheel/rows';
import { runListNote } from '../src/results/wheel/sentence';
import { wheelStudy, type WheelStudy } from '../src/results/wheel/study';
import { periodIn } from '../src/results/wheel/times';
import {
  costsView,
  loadView,
  MOST_LOADS,
  orderView,
  productsView,
  RELEASED_LOTS,
  runsView,
} from '../src/results/wheel/views';
import { optionalNonZero, textFrom } from './arguments';
import { tableFrom } from './tables';

const VIEWS = ['Costs', 'Products', 'Runs', 'Note', 'Gantt', 'Family Gantt', 'Load', 'Order'] as const;

function timeFrom(table: ProductTable, label: string, cell: unknown): number | undefined {
  const isText = typeof cell === 'string' && cell.trim() !== '';
  return isText ? periodIn(table, cell, label) : optionalNonZero(label, cell);
}

export function optionsFrom(table: ProductTable, ...[maxLoad, period, maxLength]: unknown[]): WheelOptions {
  return {
    maxLoad: optionalNonZero('Max load', maxLoad),
    period: timeFrom(table, 'Period', period),
    maxLength: timeFrom(table, 'Max length', maxLength),
  };
}

function wheelFrom(products: Cells, ...given: unknown[]): [Wheel, WheelOptions] {
  expectSearch();
  const table = tableFrom(products);
  const options = optionsFrom(table, ...given);
  return [orRefuse(findWheel(table, options)), options];
}

export function studyFrom(products: Cells, ...[maxLoad, period, service, maxLength]: unknown[]): WheelStudy {
  expectSearch();
  const table = tableFrom(products);
  return wheelStudy(table, {
    ...optionsFrom(table, maxLoad, period, maxLength),
    service: optionalNonZero('Service', service),
  });
}

function barsFrom(cell: unknown): number | undefined {
  const bars = optionalNonZero('Bars', cell);
  if (bars === undefined || (Number.isInteger(bars) && bars > 0)) return bars;
  return refuse(`Bars: ${plain(bars)} is not a whole number above 0. Enter one, or leave it out.`);
}

function loadTimeFrom({ period, wheel }: WheelStudy, cell: unknown): number {
  const time = optionalNonZero('Detail', cell) ?? period ?? wheel.length / MOST_LOADS;
  requireTime('Detail', time);
  return time;
}

/**
 * The product wheel: its cost beside a lower bound, then each product's runs, mean cover, mean lot, shipments and cost.
 * @customfunction WHEEL
 * @param products The product table, with its header row.
 * @param [maxLoad] The most of the machine's time to use, setups included. Leave out for 100%.
 * @param [period] For equal lots that each cover a whole number of this time: a number in the table's period, or a text such as "1 week". Leave out to let lots vary.
 * @param [maxLength] The wheel repeats within this time, given as period is. Leave out for any length.
 */
export function wheel(products: any[][], maxLoad?: number, period?: any, maxLength?: any): any[][] {
  return wheelRows(...wheelFrom(products, maxLoad, period, maxLength));
}

/**
 * The runs of the product wheel, in order, each with its start, cover, shipments, units and end.
 * @customfunction RUNS
 * @param products The product table, with its header row.
 * @param [maxLoad] The most of the machine's time to use, setups included. Leave out for 100%.
 * @param [period] For equal lots that each cover a whole number of this time: a number in the table's period, or a text such as "1 week". Leave out to let lots vary.
 * @param [maxLength] The wheel repeats within this time, given as period is. Leave out for any length.
 */
export function runs(products: any[][], maxLoad?: number, period?: any, maxLength?: any): any[][] {
  return runRows(wheelFrom(products, maxLoad, period, maxLength)[0]);
}

/**
 * One table of the Wheel sheet, with a header row. Times are in the table's period.
 * @customfunction WHEELVIEW
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param view "Costs" of each plan, "Products" beside the current lots, "Runs" by period, the "Note" above them, the bars of a "Gantt" or "Family Gantt" chart, the machine's "Load" by period, or the "Order" of the common cycle with its changeovers.
 * @param [maxLoad] As in MMR.WHEEL.
 * @param [period] As in MMR.WHEEL.
 * @param [detail] The service for the safety stock in "Products" (95% if left out), the most bars in a Gantt chart (60), or the time that each row of "Load" covers (the period).
 * @param [maxLength] As in MMR.WHEEL.
 */
export function wheelView(
  products: any[][],
  view: string,
  maxLoad?: number,
  period?: any,
  detail?: number,
  maxLength?: any,
): any[][] {
  const name = findWord('view', textFrom(view), VIEWS);
  if (name === 'Order') return withHeader(orderView(tableFrom(products)));
  const study = studyFrom(products, maxLoad, period, name === 'Products' ? detail : undefined, maxLength);
  if (name === 'Note') return [[runListNote(study)]];
  const views = {
    Costs: () => costsView(study, RELEASED_LOTS),
    Products: () => productsView(study),
    Runs: () => runsView(study),
    Gantt: () => ganttView(study, false, barsFrom(detail)),
    'Family Gantt': () => ganttView(study, true, barsFrom(detail)),
    Load: () => loadView(study, loadTimeFrom(study, detail)),
  };
  return withHeader(views[name]());
}
