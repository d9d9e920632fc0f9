import { Fault } from '../../products/messages/fault';
import { hasRetailer } from '../../products/product-table';
import type { Plant } from '../../reader/read';
import { unitField, type Field } from '../../results/columns';
import { timeUnit } from '../../results/units';
import type { SheetDescription } from '../description';
import { area, below, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis } from '../layout/charts';
import { call, formula, partOf } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { BLUE, STYLES } from '../layout/theme';
import { SUBJECTS } from '../studies';
import { machineRows, machinesSentence, planMachines } from '../../results/rows/machines';
import { drawPlantPlan } from './recommended';

const MOST_CHARTED = 30;
/** Each machine's recommendation takes a search of its own, which a live sheet repeats at every edit. */
const [MOST_LIVE, MOST_AS_VALUES] = [12, 40];
const SPARE_ROWS = 20;
const STATUS_WIDTH = 48;
const SHIPMENTS_COLUMN = 3;

/**
 * Each machine's recommended plan, and its common cycle. `reference` is to all the plant's products, or null for a sheet of values.
 * `firstSheets` names the sheet that each machine links to.
 */
export function machinesSheet(
  plant: Plant,
  reference: string | null,
  firstSheets: readonly (string | undefined)[] = [],
): SheetDescription {
  const plans = planMachines(plant);
  const sheet = new SheetBuilder('Machines', reference);
  const table = plans.find((plan) => plan.table)!.table!;
  const cycles = plans.flatMap(({ solution }) => (solution instanceof Fault ? [] : solution.cycle));
  // Machines may work different hours, so their cycles are compared in calendar time.
  const unit = timeUnit({ period: table.period }, Math.max(0, ...cycles));
  const kept = [0, 1, 2, 3, 4, 5, 6].filter((column) => column !== SHIPMENTS_COLUMN || hasRetailer(table));
  const fields: Field[] = [
    { header: 'Machine' },
    { header: 'Products', quantity: 'count' },
    { header: `Cycle time (${unit.name})`, quantity: 'time' },
    { header: 'Shipments', quantity: 'count' },
    unitField('Total cost', 'cost', table.period),
    { header: 'Utilization', quantity: 'share' },
    { header: 'Status' },
  ];
  const factors = kept.map((column) => (column === 2 ? unit.perPeriod : 1));
  const value = machineRows(plans)
    .slice(1)
    .map((row) =>
      kept.map((column, i) => (typeof row[column] === 'number' ? row[column] * factors[i] : row[column])),
    );
  const chosen = formula`INDEX(listed,SEQUENCE(ROWS(listed)),${kept.map((column) => column + 1)})`;
  const live = formula`LET(listed,${partOf(sheet.mmr('MACHINES'), { row: 1 })},raw,${chosen},IF(ISNUMBER(raw),raw*CHOOSE(${factors.map((factor) => (factor === 1 ? 1 : 2))},1,${unit.perPeriod}),raw))`;
  const most = sheet.isLive ? MOST_LIVE : MOST_AS_VALUES;
  const common = { value: machinesSentence(plans), formula: sheet.mmr('EXPLAIN', 'Machines') };
  const recommended = plans.length > most ? undefined : drawPlantPlan(sheet, plans, table.period);
  const top = recommended ? below(recommended.body) + 2 : FIRST_ROW;
  const chartRows = Math.max(CHART_ROWS - 6, Math.min(MOST_CHARTED, plans.length) + 5);
  // The list of common cycles grows with the plant, so it comes last.
  if (recommended)
    sheet.paragraph(
      top + chartRows + 1,
      { ...common, formula: call('IFERROR', common.formula, '') },
      STYLES.sentence,
      2,
    );
  const body = sheet.table(
    recommended ? top + chartRows + 2 : top,
    0,
    kept.map((column) => fields[column]),
    { value, formula: live },
    SPARE_ROWS,
  );
  const status = columnOf(body, kept.length - 1);
  sheet.setWidth(status.column, STATUS_WIDTH);
  sheet.format({ ...status, row: status.row - 1, rows: status.rows + 1 }, { align: 'center' });
  sheet.format(status, { wrap: true });
  sheet.format(body, { verticalAlign: 'center' });
  value.forEach((row, i) => sheet.fitRow(body.row + i, status.column, String(row.at(-1))));

  const [listed, measure] = recommended ? [recommended.body, 'Machine load'] : [body, 'Utilization'];
  const charted = { ...listed, rows: Math.min(MOST_CHARTED, listed.rows) };
  const shares = columnOf(charted, recommended ? listed.columns - 2 : kept.length - 2);
  sheet.charts.push({
    kind: 'bar',
    title: `${measure} of ${listed.rows > MOST_CHARTED ? `the first ${MOST_CHARTED} machines` : 'each machine'}`,
    area: area(recommended ? top : below(body) + (sheet.isLive ? SPARE_ROWS : 1), 0, chartRows, PAGE_COLUMNS),
    x: { title: '' },
    y: { ...chartAxis('Share of the machine’s time', 'share', [0, 1]), min: 0 },
    series: [{ name: measure, x: columnOf(charted, 0), y: shares, color: BLUE }],
    legend: false,
  });
  const note = recommended
    ? 'Each machine is planned by itself. Its saving is against its current lots, or against a common cycle where the table gives none.'
    : `Each machine is planned by itself. With more than ${most}, this lists their common cycles, and each machine’s Findings has its recommended plan.`;
  sheet.heading('Machines', recommended?.finding ?? common, note);

  const links = firstSheets.flatMap((name, i) =>
    name ? [{ cell: area(listed.row + i, 0), sheet: name }] : [],
  );
  for (const { cell } of links) sheet.format(cell, STYLES.link);
  return { ...sheet.describe(), links, tabColor: SUBJECTS.plan };
}
