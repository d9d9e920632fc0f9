import { plantOf } from '../../analysis/lines/plant';
import { TOTAL_COST } from '../../analysis/outputs';
import { productsOf } from '../../model/products';
import { MANY_TIMES } from '../../model/requirements';
import { termsOf, utilizationOf } from '../../model/terms';
import { INPUT, type InputKey } from '../../products/catalogue';
import type { ProductTable } from '../../products/product-table';
import { inSentence, joined, percent, plain } from '../../products/messages/wording';
import { textOf, valueOf } from '../../reader/cell';
import { columnIn, downward, unitField, type Cell, type Field } from '../../results/columns';
import { hasRework } from '../../results/needs';
import { timeUnit, withUnit } from '../../results/units';
import { address } from '../address';
import { hasChangeoverTimes } from '../../results/rows/changeovers';
import { defectInput, hasDefects } from '../../results/what-if/default-axis';
import type { Area, SheetDescription } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis, FEWEST_BARS } from '../layout/charts';
import { call, formula, partOf, type Expression } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { BLUE, ORANGE, STYLES, WARNING_FILL } from '../layout/theme';
import { offeredName } from '../../results/what-if/find-variable';
import type { Source } from '../source';
import { readScenarios, SCENARIO_HEADER, scenarioNames } from '../../results/scenarios/changes';
import { changeRows, CHECK, offeredInputs, presentRows } from '../../results/scenarios/present';
import {
  comparedCost,
  comparedOutputs,
  compareScenarios,
  LIVE_SCENARIOS,
  scenarioRows,
  scenariosSentence,
  scenariosStake,
  type Comparison,
} from '../../results/scenarios/rows';

const CHANGES = 'Changes';
/** A live list has so many rows at least, and so many blank ones. */
const [LIST_ROWS, BLANK_ROWS] = [16, 4];
const [NAME_WIDTH, INPUT_WIDTH, FIGURE_WIDTH] = [20, 19, 10];
/** The examples for an overloaded machine bring its utilization down to about this. */
const ROOMY = 0.9;

/** Changes that suit the table, for the user to edit. None is of the hours, as nothing says what a shift costs. */
function examplesFor(table: ProductTable): Cell[][] {
  const scaled = (name: string, key: InputKey, factor: number, product = ''): Cell[] => [
    name,
    offeredName(table, INPUT[key]),
    'scale',
    factor,
    product,
  ];
  const products = productsOf(table);
  const utilization = utilizationOf(termsOf(products));
  const { lines, choices, table: whole } = plantOf(table);
  if (lines.length > 1) {
    const moves = choices.slice(0, 1).map((routes) => {
      const other = routes.find((row) => whole.columns.preference![row] > 1)!;
      return ['One product moved', 'Machine', 'set', whole.machines![other], whole.names[other]];
    });
    return [
      scaled('Demand up a fifth', 'demand', 1.2),
      scaled('One machine 10% faster', 'productionRate', 1.1, lines[0].name),
      ...moves,
    ];
  }
  if (utilization >= 1 && utilization <= MANY_TIMES) {
    const [less, more] = [1 - ROOMY / utilization, utilization / ROOMY - 1].map(
      (share) => Math.ceil(20 * share) / 20,
    );
    return [
      scaled(`Demand down ${percent(less)}`, 'demand', Number(plain(1 - less))),
      scaled(`Machine ${percent(more)} faster`, 'productionRate', 1 + more),
      ...(hasRework(table) ? [scaled('', 'reworkRate', 1 + more)] : []),
    ];
  }
  return [
    scaled('Demand up a fifth', 'demand', 1.2),
    hasChangeoverTimes(table)
      ? scaled('Changeovers halved', 'setupTime', 0.5)
      : scaled('Setup costs halved', 'setupCost', 0.5),
    ...(products.outsourcedShare.some(Boolean)
      ? [scaled('Supplier 10% dearer', 'supplierUnitCost', 1.1)]
      : []),
    ...(hasDefects(table) ? [scaled('Defects halved', defectInput(table), 0.5)] : []),
  ];
}

/** The changes that the sheet lists: those that were typed on the one it replaces, those that were given, or examples. */
function changesFor({ table, typed, scenarios, reference }: Source): Cell[][] {
  const asCell = (cell: unknown): Cell =>
    typeof valueOf(cell) === 'number' ? Number(valueOf(cell)) : textOf(cell);
  const rows =
    typed?.[CHANGES]?.map((row) => row.map(asCell)) ??
    scenarios?.map(({ scenario, input, how, value, product }) => [
      scenario,
      input,
      how,
      asCell(value),
      product,
    ]) ??
    examplesFor(table);
  const filled = rows.map((row) => row.some((cell) => cell !== '')).lastIndexOf(true) + 1;
  const spare = reference === null ? 0 : Math.max(0, Math.max(LIST_ROWS, filled + BLANK_ROWS) - rows.length);
  return [...rows, ...Array.from({ length: spare }, () => SCENARIO_HEADER.map(() => ''))];
}

interface ListedScenarios {
  readonly changes: Cell[][];
  readonly comparison: Comparison;
  /** How many scenarios the sheet has rows for. */
  readonly room: number;
  /** The list of changes, with its header. Messages name its rows. */
  readonly list: Area;
}

export function listedScenarios(source: Source): ListedScenarios {
  const changes = changesFor(source);
  const cells = [[...SCENARIO_HEADER], ...changes];
  const count = scenarioNames(readScenarios(cells)).length;
  const room = source.reference === null ? count : count < LIVE_SCENARIOS ? LIVE_SCENARIOS : count + 2;
  const list = area(FIRST_ROW + room + 4, 0, cells.length, SCENARIO_HEADER.length);
  return { changes, room, list, comparison: compareScenarios(source.table, cells, list.row + 1, room) };
}

interface Page extends ListedScenarios {
  readonly sheet: SheetBuilder;
  /** A call of one of the comparison's views. */
  readonly view: (name: string, unit?: string) => Expression;
}

/** The figures side by side, with the remarks below them. Any costs get a chart. */
function drawResults({ sheet, comparison, room, view }: Page, chartRow: number): void {
  const { table, yardstick } = comparison;
  // Weeks stay the same length when a scenario changes the hours.
  const unit = timeUnit({ period: table.period }, yardstick?.solution.cycle ?? Infinity);
  const inUnit = table.period ? unit.name.replace('calendar days', 'weeks') : undefined;
  const [rows, outputs] = [scenarioRows(comparison, inUnit), comparedOutputs(table)];
  for (let column = 2; column <= 2 * outputs.length; column++) sheet.setWidth(column, FIGURE_WIDTH);
  const fields: Field[] = [
    { header: 'Scenario' },
    ...outputs.flatMap(({ name: header, measure }): Field[] => [
      measure === 'time' && inUnit
        ? { header: `${header} (${inUnit})`, quantity: measure }
        : unitField(header, measure, table.period),
      { header: 'Change', quantity: measure },
    ]),
  ];
  const whole = view('Scenarios', inUnit);
  const figures = {
    value: rows.map((row) => row.slice(0, -1)),
    formula: partOf(whole, { columns: fields.length }),
  };
  const results = sheet.table(FIRST_ROW, 0, fields, figures, 1 + room - rows.length);
  sheet.format({ ...results, rows: 1 }, STYLES.result);
  outputs.forEach(({ measure }, i) => {
    const format = numberFormatFor(measure, columnIn(rows, 1 + 2 * i));
    sheet.format(area(results.row, 2 + 2 * i, 1 + room), {
      ...STYLES.muted,
      numberFormat: `+${format};-${format};${format}`,
    });
  });
  const remarks = rows.map((row) => (row.at(-1) ? `${String(row[0])}: ${String(row.at(-1))}` : ''));
  const [names, why] = [1, fields.length + 1].map((column) => formula`INDEX(whole,0,${column})`);
  const live = formula`LET(whole,${whole},TEXTJOIN(" ",TRUE,IF(${why}="","",${names}&": "&${why})))`;
  const remark = { value: joined(...remarks), formula: live };
  sheet.paragraph(results.row + room + 1, remark, STYLES.note, sheet.isLive ? 3 : 1);

  // With no base to measure from, the chart is of the costs themselves.
  const isOfChanges = yardstick === comparison.all[0];
  const cost = yardstick ? comparedCost(yardstick) : TOTAL_COST;
  const column = 2 * outputs.indexOf(cost) + (isOfChanges ? 2 : 1);
  if (room < FEWEST_BARS || !columnIn(rows, column).some((cell) => typeof cell === 'number')) return;
  const charted = area(results.row + 1, 0, room);
  const left = SCENARIO_HEADER.length;
  const y = chartAxis(
    withUnit(isOfChanges ? 'Change' : 'Cost', 'cost', table.period),
    'cost',
    columnIn(rows, column),
  );
  sheet.charts.push({
    kind: 'bar',
    title: isOfChanges ? `Change in ${inSentence(cost.name)}` : cost.name,
    area: area(chartRow, left, Math.max(CHART_ROWS, 6 + room), PAGE_COLUMNS - left),
    x: { title: 'Scenario' },
    y: isOfChanges ? y : { ...y, min: 0 },
    series: [
      { name: isOfChanges ? 'Change' : cost.name, x: charted, y: { ...charted, column }, color: BLUE },
    ],
    legend: false,
  });
}

/** A header over one column of text that runs on into the next ones. */
function wideHeader(sheet: SheetBuilder, place: Area, text: string): void {
  sheet.format(place, { ...STYLES.header, align: 'left', wrap: false });
  sheet.cell(place.row, place.column, text);
}

function drawList({ sheet, comparison, list, view, changes }: Page): void {
  sheet.cell(list.row - 1, 0, 'The changes', STYLES.caption);
  const fields = SCENARIO_HEADER.map((header): Field => ({
    header,
    quantity: header === 'Value' ? 'units' : undefined,
  }));
  sheet.header(list.row, 0, fields, true);
  sheet.format(columnOf(list, list.columns - 1), { align: 'center' });
  wideHeader(sheet, area(list.row, list.columns, 1, PAGE_COLUMNS - list.columns), 'Now → in the scenario');
  if (!changes.length) return;
  const body = sheet.put(list.row + 1, 0, changes);
  sheet.editable(body, CHANGES);
  sheet.format({ ...body, columns: 2 }, { wrap: true });
  const effects = changeRows(comparison, list.row + 1, changes.length);
  const beside = sheet.put(body.row, body.columns, effects, view('Scenario changes'));
  const isChecked = formula`LEFT(${{ code: `$${address({ ...beside, rows: 1 })}` }},${CHECK.length})=${CHECK}`;
  sheet.highlight({ ...beside, columns: PAGE_COLUMNS - list.columns }, isChecked.code, WARNING_FILL);
  if (!sheet.isLive) changes.forEach(([, input], i) => sheet.fitRow(body.row + i, 1, String(input)));
}

function drawInputs({ sheet, comparison: { table } }: Page, row: number): void {
  const offered = offeredInputs(table);
  wideHeader(sheet, area(row, 0, 1, 2), 'Inputs to name, in your units');
  wideHeader(sheet, area(row, 2, 1, SCENARIO_HEADER.length - 2), 'Now');
  const names = sheet.put(row + 1, 0, downward(offered));
  sheet.put(row + 1, 2, presentRows(table, offered), sheet.mmr('VIEW', 'Present values', names));
  sheet.keepTogether(row, below(names));
}

/** For a whole plant's table: its costs are summed over the machines, and its load is the highest. */
export function plantScenariosSheet(source: Source): SheetDescription {
  return { ...scenariosSheet(source, listedScenarios(source), 'Plant scenarios'), tabColor: ORANGE };
}

export function scenariosSheet(
  { reference }: Source,
  listed: ListedScenarios,
  name: string,
): SheetDescription {
  const { comparison, room, list } = listed;
  const sheet = new SheetBuilder(name, reference);
  const view: Page['view'] = (title, unit) =>
    sheet.mmr('VIEW', title, list, unit ?? '', call('ROW', cellOf(list, 0, 0)), room);
  const page = { ...listed, sheet, view };

  sheet.setWidth(0, NAME_WIDTH);
  sheet.setWidth(1, INPUT_WIDTH);
  drawResults(page, below(list) + 1);
  drawList(page);
  drawInputs(page, below(list) + 1);
  sheet.stake = scenariosStake(comparison);
  sheet.heading(
    'Scenarios side by side',
    { value: scenariosSentence(comparison), formula: view('Scenarios finding') },
    'Each has its own best common cycle. Change is from the base, or if that has no plan, from the first scenario that has one. ' +
      'In the list, How is scale, set or average, and Input may carry a unit. Product may name a family or a machine, or be blank for all. Rows with one name are one scenario.',
  );
  return sheet.describe();
}
