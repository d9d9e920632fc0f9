// With no retailer, its rows and columns are left blank. Formulas and sheets find the others by their places.
import { appliesTo, SHIPMENT_COUNT, SOLVE_OUTPUTS } from '../../analysis/outputs';
import { bestSequence } from '../../model/sequence/setups';
import { planOf, type ProductPlan } from '../../model/plan';
import { cornerCount, profileOf } from '../../model/profile';
import type { Solution } from '../../model/solve';
import { largestOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { limitResultCells } from '../../products/limits';
import { hasRetailer } from '../../products/product-table';
import type { Cell } from '../columns';

interface PlanColumn {
  readonly header: string;
  readonly field: Exclude<keyof ProductPlan, 'name'>;
  readonly measure: 'units' | 'time' | 'cost';
  readonly needsRetailer?: true;
}

/** After the product's name. New ones go last. */
export const PLAN_COLUMNS: readonly PlanColumn[] = [
  { header: 'Lot', field: 'lot', measure: 'units' },
  { header: 'Made', field: 'made', measure: 'units' },
  { header: 'Bought', field: 'bought', measure: 'units' },
  { header: 'Reworked', field: 'reworked', measure: 'units' },
  { header: 'Scrapped', field: 'scrapped', measure: 'units' },
  { header: 'Start', field: 'start', measure: 'time' },
  { header: 'Uptime', field: 'uptime', measure: 'time' },
  { header: 'Rework time', field: 'reworkTime', measure: 'time' },
  { header: 'Delivery time', field: 'deliveryTime', measure: 'time', needsRetailer: true },
  { header: 'Shipment interval', field: 'shipmentInterval', measure: 'time', needsRetailer: true },
  { header: 'Shipment size', field: 'shipmentSize', measure: 'units', needsRetailer: true },
  { header: 'Peak finished stock', field: 'peakFinished', measure: 'units' },
  { header: 'Peak defective stock', field: 'peakDefective', measure: 'units' },
  { header: 'Peak retailer stock', field: 'peakRetailer', measure: 'units', needsRetailer: true },
  { header: 'Cost', field: 'cost', measure: 'cost' },
];

const PROFILE_HEADER = ['Time', 'Finished', 'Defective', 'Scrap', 'Retailer', 'Event'];

export function solutionRows(solution: Solution): Cell[][] {
  const { table } = solution;
  const rows = SOLVE_OUTPUTS.map((output) =>
    output === SHIPMENT_COUNT || appliesTo(table, output) ? [output.name, output.of(solution)] : ['', ''],
  );
  return table.period ? [...rows, ['Period', table.period]] : rows;
}

export function planRows(solution: Solution): Cell[][] {
  const columns = PLAN_COLUMNS.map((column) =>
    column.needsRetailer && !hasRetailer(solution.table) ? null : column,
  );
  return [
    ['Product', ...columns.map((column) => column?.header ?? '')],
    ...planOf(solution).map((plan) => [
      plan.name,
      ...columns.map((column) => (column ? plan[column.field] : '')),
    ]),
  ];
}

/** The runs on the machine in order, or the `count` longest of them. */
export function scheduleRows(solution: Solution, count = Infinity): Cell[][] {
  if (!(count >= 1) || Math.floor(count) !== count)
    refuse(`Count: ${count} is not a whole number from 1 up. Try 12.`);
  const plans = planOf(solution);
  const runs = bestSequence(solution.table)
    .map((i) => plans[i])
    .filter(({ made }) => made > 0);
  const lengths = runs.map(({ setupTime, uptime, reworkTime }) => setupTime + uptime + reworkTime);
  return [
    ['Product', 'Start', 'Setup time', 'Uptime', 'Rework time'],
    ...largestOf(lengths, count).map((i) => {
      const { name, start, setupTime, uptime, reworkTime } = runs[i];
      return [name, start, setupTime, uptime, reworkTime];
    }),
  ];
}

export function profileRows(solution: Solution, product: number): Cell[][] {
  limitResultCells((cornerCount(solution.shipments) + 1) * PROFILE_HEADER.length, 'Give fewer shipments.');
  const corners = profileOf(planOf(solution)[product], solution);
  const ofRetailer = (cell: Cell): Cell => (hasRetailer(solution.table) ? cell : '');
  return [
    PROFILE_HEADER.map((header) => (header === 'Retailer' ? ofRetailer(header) : header)),
    ...corners.map(({ time, finished, defective, scrap, retailer, event }) => [
      time,
      finished,
      defective,
      scrap,
      ofRetailer(retailer),
      event,
    ]),
  ];
}

export function findingRows(findings: readonly Finding[]): Cell[][] {
  const rows = findings.map(({ severity, product, column, message }) => [severity, product, column, message]);
  return [
    ['Severity', 'Product', 'Column', 'Message'],
    ...(rows.length ? rows : [['Note', '', '', 'No problems found.']]),
  ];
}
