// With no retailer, its rows and columns are left blank. Formulas and sheets find the others by their places.
import { appliesTo, SHIPMENT_COUNT, SOLVE_OUTPUTS } from '../../analysis/outputs';
import { bestSequence } from '../../model/sequence/setups';
import { planOf, type ProductPlan } from '../../model/plan';
import { cornerCount, profileOf, type Corner } from '../../model/profile';
import type { Solution } from '../../model/solve';
import { largestOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { limitResultCells } from '../../products/limits';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { viewOf, withHeader, type Cell, type Column, type ColumnOf, type View } from '../columns';
import { hasRework, hasSetupTimes, hasSupplier, statesDefects } from '../needs';
import type { Quantity } from '../units';

type Figure = Exclude<keyof ProductPlan, 'name'>;
type PlanColumn = ColumnOf<ProductPlan>;

function planColumn(header: string, figure: Figure, quantity: Quantity, needs?: Column['needs']): PlanColumn {
  return { header, quantity, needs, of: (plan) => plan[figure] };
}

const NAME: PlanColumn = { header: 'Product', of: ({ name }) => name };
const START = planColumn('Start', 'start', 'time');
const RUN = [
  planColumn('Uptime', 'uptime', 'time'),
  planColumn('Rework time', 'reworkTime', 'time', hasRework),
];

/** New ones go last. */
export const PLAN_COLUMNS = [
  NAME,
  planColumn('Lot', 'lot', 'units'),
  planColumn('Made', 'made', 'units', hasSupplier),
  planColumn('Bought', 'bought', 'units', hasSupplier),
  planColumn('Reworked', 'reworked', 'units', hasRework),
  planColumn('Scrapped', 'scrapped', 'units', statesDefects),
  START,
  ...RUN,
  planColumn('Delivery time', 'deliveryTime', 'time', hasRetailer),
  planColumn('Shipment interval', 'shipmentInterval', 'time', hasRetailer),
  planColumn('Shipment size', 'shipmentSize', 'units', hasRetailer),
  planColumn('Peak finished stock', 'peakFinished', 'units'),
  planColumn('Peak defective stock', 'peakDefective', 'units', statesDefects),
  planColumn('Peak retailer stock', 'peakRetailer', 'units', hasRetailer),
  planColumn('Cost', 'cost', 'cost'),
];

/** A view as a function spills it: with its header, and with a retailer's columns blank where there is none. */
export function spilled(table: ProductTable, view: View): Cell[][] {
  const isBlank = view.columns.map(({ needs }) => needs === hasRetailer && !hasRetailer(table));
  return withHeader(view).map((row) => row.map((cell, i) => (isBlank[i] ? '' : cell)));
}

export function solutionRows(solution: Solution): Cell[][] {
  const { table } = solution;
  const rows = SOLVE_OUTPUTS.map((output) =>
    output === SHIPMENT_COUNT || appliesTo(table, output) ? [output.name, output.of(solution)] : ['', ''],
  );
  return table.period ? [...rows, ['Period', table.period]] : rows;
}

export const planView = (solution: Solution): View => viewOf(planOf(solution), PLAN_COLUMNS);

/** The runs on the machine in order, or the `count` longest of them. */
export function scheduleView(solution: Solution, count = Infinity): View {
  if (!(count >= 1) || Math.floor(count) !== count)
    refuse(`Count: ${count} is not a whole number from 1 up. Try 12.`);
  const plans = planOf(solution);
  const runs = bestSequence(solution.table)
    .map((i) => plans[i])
    .filter(({ made }) => made > 0);
  const lengths = runs.map(({ setupTime, uptime, reworkTime }) => setupTime + uptime + reworkTime);
  const longest = largestOf(lengths, count).map((i) => runs[i]);
  return viewOf(longest, [NAME, START, planColumn('Setup time', 'setupTime', 'time', hasSetupTimes), ...RUN]);
}

const PROFILE_COLUMNS: readonly ColumnOf<Corner>[] = [
  { header: 'Time', quantity: 'time', of: ({ time }) => time },
  { header: 'Finished', quantity: 'units', of: ({ finished }) => finished },
  { header: 'Defective', quantity: 'units', needs: statesDefects, of: ({ defective }) => defective },
  { header: 'Scrap', quantity: 'units', needs: statesDefects, of: ({ scrap }) => scrap },
  { header: 'Retailer', quantity: 'units', needs: hasRetailer, of: ({ retailer }) => retailer },
  { header: 'Event', of: ({ event }) => event },
];

export function profileView(solution: Solution, product: number): View {
  limitResultCells((cornerCount(solution.shipments) + 1) * PROFILE_COLUMNS.length, 'Give fewer shipments.');
  return viewOf(profileOf(planOf(solution)[product], solution), PROFILE_COLUMNS);
}

export function findingRows(findings: readonly Finding[]): Cell[][] {
  const rows = findings.map(({ severity, product, column, message }) => [severity, product, column, message]);
  return [
    ['Severity', 'Product', 'Column', 'Message'],
    ...(rows.length ? rows : [['Note', '', '', 'No problems found.']]),
  ];
}
