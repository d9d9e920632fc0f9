import { Fault } from '../../products/messages/fault';
import type { Plant } from '../../reader/read';
import { shownPart } from '../../results/columns';
import { timeUnit } from '../../results/units';
import type { SheetDescription } from '../description';
import { ledByCapacity } from '../findings';
import { area, below, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis, FEWEST_BARS } from '../layout/charts';
import { call, formula, partOf } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { BLUE, STYLES } from '../layout/theme';
import { SUBJECTS } from '../studies';
import { machinesView, machinesSentence, planMachines } from '../../results/rows/machines';
import { bestMoves, drawPlantPlan, recommendedLine } from './recommended';

const MOST_CHARTED = 30;
/** Each machine's recommendation takes a search of its own, which a live sheet repeats at every edit. */
const [MOST_LIVE, MOST_AS_VALUES] = [12, 40];
const SPARE_ROWS = 20;
const STATUS_WIDTH = 48;

/**
 * Each machine's recommended plan, and its common cycle. `reference` is to all the plant's products, or null for a sheet of values.
 * `firstSheets` names the sheet that each machine links to, and `ofPlant` may hold a Capacity sheet to open with.
 */
export function machinesSheet(
  plant: Plant,
  reference: string | null,
  firstSheets: readonly (string | undefined)[] = [],
  ofPlant: readonly SheetDescription[] = [],
): SheetDescription {
  const plans = planMachines(plant);
  const most = reference === null ? MOST_AS_VALUES : MOST_LIVE;
  const lines = plans.length > most ? undefined : plans.map(recommendedLine);
  const moves = lines && bestMoves(plant, lines);
  const sheet = new SheetBuilder('Machines', reference);
  const table = plans.find((plan) => plan.table)!.table!;
  const cycles = plans.flatMap(({ solution }) => (solution instanceof Fault ? [] : solution.cycle));
  // Machines may work different hours, so their cycles are compared in calendar time.
  const unit = timeUnit({ period: table.period }, Math.max(0, ...cycles));
  const { places, fields: timed, rows, placeOf } = shownPart(table, machinesView(plans), { time: unit });
  const { value } = sheet.converted(timed, { value: rows });
  // PERIODLENGTH takes one machine's table, so the formula has the factor itself.
  const fields = timed.map((field) => ({ ...field, unit: undefined }));
  const choices = timed.map((field) => (field.unit && unit.perPeriod !== 1 ? 2 : 1));
  const chosen = formula`INDEX(listed,SEQUENCE(ROWS(listed)),${places.map((place) => place + 1)})`;
  const live = formula`LET(listed,${partOf(sheet.mmr('MACHINES'), { row: 1 })},raw,${chosen},IF(ISNUMBER(raw),raw*CHOOSE(${choices},1,${unit.perPeriod}),raw))`;
  const common = { value: machinesSentence(plans), formula: sheet.mmr('EXPLAIN', 'Machines') };
  const recommended = lines && drawPlantPlan(sheet, table, plans, lines, moves);
  const top = recommended ? below(recommended.body) + 2 : FIRST_ROW;
  const chartRows =
    plans.length < FEWEST_BARS ? 0 : Math.max(CHART_ROWS - 6, Math.min(MOST_CHARTED, plans.length) + 5);
  // The list of common cycles grows with the plant, so it comes last.
  const safe = { ...common, formula: call('IFERROR', common.formula, '') };
  if (recommended) sheet.paragraph(top + chartRows + 1, safe, STYLES.sentence, 2);
  const listRow = recommended ? top + chartRows + 2 : top;
  const body = sheet.table(listRow, 0, fields, { value, formula: live }, SPARE_ROWS);
  const status = columnOf(body, placeOf('Status'));
  sheet.setWidth(status.column, STATUS_WIDTH);
  sheet.format({ ...status, row: status.row - 1, rows: status.rows + 1 }, { align: 'center' });
  sheet.format(status, { wrap: true });
  sheet.format(body, { verticalAlign: 'center' });
  value.forEach((row, i) => sheet.fitRow(body.row + i, status.column, String(row.at(-1))));

  const [listed, measure] = recommended ? [recommended.body, 'Machine load'] : [body, 'Utilization'];
  const charted = { ...listed, rows: Math.min(MOST_CHARTED, listed.rows) };
  const shares = columnOf(charted, (recommended?.placeOf ?? placeOf)(measure));
  if (chartRows > 0)
    sheet.charts.push({
      kind: 'bar',
      title: `${measure} of ${listed.rows > MOST_CHARTED ? `the first ${MOST_CHARTED} machines` : 'each machine'}`,
      area: area(
        recommended ? top : below(body) + (sheet.isLive ? SPARE_ROWS : 1),
        0,
        chartRows,
        PAGE_COLUMNS,
      ),
      x: { title: '' },
      y: { ...chartAxis('Share of the machine’s time', 'share', [0, 1]), min: 0 },
      series: [{ name: measure, x: columnOf(charted, 0), y: shares, color: BLUE }],
      legend: false,
    });
  const note = recommended
    ? 'Each machine is planned by itself. Its saving is against its current lots, or against a common cycle where the table gives none.'
    : `Each machine is planned by itself. With more than ${most}, this lists their common cycles, and each machine’s Findings has its recommended plan.`;
  sheet.heading('Machines', ledByCapacity(sheet, ofPlant, recommended?.finding ?? common), note);

  const links = firstSheets.flatMap((name, i) =>
    name ? [{ cell: area(listed.row + i, 0), sheet: name }] : [],
  );
  for (const { cell } of links) sheet.format(cell, STYLES.link);
  return { ...sheet.describe(), links, tabColor: SUBJECTS.plan };
}
