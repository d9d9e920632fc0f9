import { TOTAL_COST } from '../../analysis/outputs';
import { productsOf } from '../../model/products';
import { solve } from '../../model/solve';
import { INPUT } from '../../products/catalogue';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { inSentence } from '../../products/messages/wording';
import { textOf, valueOf } from '../../reader/cell';
import { hasChangeoverTimes } from '../changeovers/rows';
import { defectInput, hasDefects } from '../default-axis';
import type { Cell, SheetDescription } from '../description';
import { area, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis } from '../layout/charts';
import { formula, partOf } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder, unitField, type SheetField } from '../layout/sheet-builder';
import { BLUE, STYLES } from '../layout/theme';
import type { Source } from '../source';
import { shownCost } from '../studies/stakes';
import { timeUnit, withUnit } from '../units';
import { SCENARIO_HEADER } from './changes';
import {
  comparedOutputs,
  MOST_SCENARIOS,
  requireRoom,
  scenarioRows,
  scenariosSentence,
  scenariosStake,
} from './rows';

const CHANGES = 'Changes';
const LIST_ROWS = 16;
const SHIFT_HOURS = 2000;
const NAME_WIDTH = 22;
const FIGURE_WIDTH = 10;

/** Changes that suit the table, for the user to edit. */
function examplesFor(table: ProductTable): Cell[][] {
  const hours = table.calendar?.hour ?? Infinity;
  const hasRoomForShift =
    table.links?.hoursPerYear?.includes('productionRate') && hours + SHIFT_HOURS <= INPUT.hoursPerYear.max;
  const buys = productsOf(table).outsourcedShare.some((share) => share > 0);
  const examples: (Cell[] | false | undefined)[] = [
    ['Demand up a fifth', INPUT.demand.header, 'scale', 1.2],
    hasChangeoverTimes(table)
      ? ['Changeovers halved', INPUT.setupTime.header, 'scale', 0.5]
      : ['Setup costs halved', INPUT.setupCost.header, 'scale', 0.5],
    hasRoomForShift && ['One more shift', INPUT.hoursPerYear.header, 'set', hours + SHIFT_HOURS],
    buys && ['Supplier 10% dearer', INPUT.supplierUnitCost.header, 'scale', 1.1],
    hasDefects(table) && ['Defects halved', INPUT[defectInput(table)].header, 'scale', 0.5],
  ];
  return examples.flatMap((row) => (row ? [[...row, '']] : []));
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
  const spare = reference === null ? 0 : Math.max(0, LIST_ROWS - rows.length);
  return [...rows, ...Array.from({ length: spare }, () => SCENARIO_HEADER.map(() => ''))];
}

export function scenariosSheet(source: Source, name: string): SheetDescription {
  const { table, reference } = source;
  const sheet = new SheetBuilder(name, reference);
  const changes = changesFor(source);
  const list = [[...SCENARIO_HEADER], ...changes];
  if (sheet.isLive) requireRoom(list);
  const base = solve(table);
  // Weeks stay the same length when a scenario changes the hours.
  const unit = timeUnit({ period: table.period }, base instanceof Fault ? Infinity : base.cycle);
  const inUnit = table.period ? unit.name.replace('calendar days', 'weeks') : undefined;
  const rows = scenarioRows(table, list, inUnit);
  const room = sheet.isLive ? 1 + MOST_SCENARIOS : rows.length;
  const listRow = FIRST_ROW + room + 3;
  const listArea = area(listRow, 0, list.length, SCENARIO_HEADER.length);

  const outputs = comparedOutputs(table);
  for (let column = 1; column <= 2 * outputs.length; column++) sheet.setWidth(column, FIGURE_WIDTH);
  sheet.setWidth(0, NAME_WIDTH);
  const fields: SheetField[] = [
    { header: 'Scenario' },
    ...outputs.flatMap(({ name: header, measure }): SheetField[] => [
      measure === 'time' && inUnit
        ? { header: `${header} (${inUnit})`, quantity: measure }
        : unitField(header, measure, table.period),
      { header: 'Change', quantity: measure },
    ]),
  ];
  const view = sheet.mmr('VIEW', 'Scenarios', listArea, inUnit);
  const figures = {
    value: rows.map((row) => row.slice(0, -1)),
    formula: partOf(view, { columns: fields.length }),
  };
  const results = sheet.table(FIRST_ROW, 0, fields, figures, room - rows.length);
  sheet.format({ ...results, rows: 1 }, STYLES.result);
  outputs.forEach(({ measure }, i) => {
    const format = numberFormatFor(
      measure,
      rows.map((row) => row[1 + 2 * i]),
    );
    sheet.format(area(results.row, 2 + 2 * i, room), {
      ...STYLES.muted,
      numberFormat: `+${format};-${format};${format}`,
    });
  });
  const reasons = rows
    .map((row) => (row.at(-1) ? `${String(row[0])}: ${String(row.at(-1))}` : ''))
    .filter(Boolean);
  const [names, why] = [1, fields.length + 1].map((column) => formula`INDEX(whole,0,${column})`);
  const live = formula`LET(whole,${view},TEXTJOIN(" ",TRUE,IF(${why}="","",${names}&": "&${why})))`;
  sheet.paragraph(
    FIRST_ROW + room + 1,
    { value: reasons.join(' '), formula: live },
    STYLES.note,
    sheet.isLive ? 2 : 1,
  );

  sheet.cell(listRow - 1, 0, 'The changes', STYLES.caption);
  sheet.setWidth(1, 17);
  sheet.header(
    listRow,
    0,
    SCENARIO_HEADER.map((header) => ({ header, quantity: header === 'Value' ? 'units' : undefined })),
    true,
  );
  sheet.format(columnOf(listArea, SCENARIO_HEADER.length - 1), { align: 'center' });
  if (changes.length) sheet.editable(sheet.put(listRow + 1, 0, changes), CHANGES);

  const shown = base instanceof Fault ? TOTAL_COST : shownCost(base);
  const charted = area(results.row + 1, 0, Math.max(1, Math.min(room - 1, rows.length)));
  const column = 2 + 2 * outputs.indexOf(shown);
  if (rows.some((row) => typeof row[column] === 'number'))
    sheet.charts.push({
      kind: 'bar',
      title: `Change in ${inSentence(shown.name)}`,
      area: area(listRow - 1, SCENARIO_HEADER.length, CHART_ROWS, PAGE_COLUMNS - SCENARIO_HEADER.length),
      x: { title: 'Scenario' },
      y: chartAxis(
        withUnit('Change from base', 'cost', table.period),
        'cost',
        rows.map((row) => row[column]),
      ),
      series: [{ name: 'Change', x: charted, y: { ...charted, column }, color: BLUE }],
      legend: false,
    });
  sheet.stake = scenariosStake(table, list);
  sheet.heading(
    'Scenarios side by side',
    { value: scenariosSentence(table, list), formula: sheet.mmr('VIEW', 'Scenarios finding', listArea) },
    'Each has its own best common cycle. In the list, How is scale, set or average. Product may name a family, or be blank for all. Rows with one name are one scenario.',
  );
  return sheet.describe();
}
