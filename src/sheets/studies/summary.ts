import { COST_CATEGORIES, HEADLINES, IN_HOUSE_PARTS, OUTPUTS, TOTAL_COST } from '../../analysis/outputs';
import type { Solution } from '../../model/solve';
import type { Area, Series, SheetDescription } from '../description';
import { area, below, cellOf, columnOf, rowOf } from '../layout/areas';
import { chartAxis } from '../layout/charts';
import { call, formula } from '../layout/formula';
import { bodyOf, FIRST_ROW, PAGE_COLUMNS, SheetBuilder, type Field } from '../layout/sheet-builder';
import { BLUE, GREEN, ORANGE, STYLES } from '../layout/theme';
import { PLAN_COLUMNS, planRows, scheduleRows, solutionRows } from '../results/solver-rows';
import { summarySentence, warningsSentence } from '../sentences/plan-sentences';
import type { Source } from '../source';
import { unitOf, weeksIn, weeksWord, withUnit } from '../units';
import { LIMITS } from '../../table/limits';

const GANTT_RUNS = 12;
const CHART_COLUMN = 5;
const SPARE_ROWS = 200;

/** The longest plan that one formula can spill. */
const PLAN_FITS = Math.floor(LIMITS.resultCells / (PLAN_COLUMNS.length + 1)) - 1;

function results(sheet: SheetBuilder, solution: Solution, row: number): Area {
  const { period } = solution.table;
  const rows = solutionRows(solution).slice(0, OUTPUTS.length);
  const fields: Field[] = [{ header: 'Result' }, { header: 'Value', quantity: 'cost' }];
  const place = sheet.table(row, 0, fields, {
    value: rows,
    formula: call('TAKE', sheet.mmr('SOLVE'), OUTPUTS.length),
  });
  sheet.header(row, 2, [{ header: '' }, { header: '' }]);
  const total = cellOf(place, OUTPUTS.indexOf(TOTAL_COST), 1);
  const weeks = weeksIn(period);

  OUTPUTS.forEach((output, i) => {
    const value = cellOf(place, i, 1);
    const { row: at } = value;
    sheet.formatNumbers(value, output.measure, [
      output.measure === 'time'
        ? solution.cycle
        : output.measure === 'cost'
          ? solution.cost / 10
          : output.of(solution),
    ]);
    sheet.cell(at, 2, ` ${unitOf(output.measure, period)}`.trimEnd(), STYLES.muted);
    if (i === 0 && weeks) {
      const numberFormat = `#,##0.0" ${weeksWord(period)}"`;
      sheet.cell(at, 3, solution.cycle * weeks, { bold: true, numberFormat }, formula`${value}*${weeks}`);
      sheet.setWidth(3, period === 'day' ? 22 : 14);
    } else if (output.measure === 'cost' && output !== TOTAL_COST) {
      const style = { ...STYLES.muted, numberFormat: '0.0%" of total"' };
      sheet.cell(at, 3, output.of(solution) / solution.cost, style, formula`${value}/${total}`);
    }
    if (IN_HOUSE_PARTS.includes(output)) sheet.format(rowOf(place, i), STYLES.muted);
  });
  sheet.format(area(place.row, 0, HEADLINES.length, 4), STYLES.today);
  return place;
}

function costChart(sheet: SheetBuilder, solution: Solution, place: Area): void {
  const categories = area(place.row + OUTPUTS.indexOf(COST_CATEGORIES[0]), 0, COST_CATEGORIES.length, 2);
  const costs = COST_CATEGORIES.map(({ of }) => of(solution));
  sheet.charts.push({
    kind: 'bar',
    title: 'Where the cost goes',
    area: area(place.row - 1, CHART_COLUMN, place.rows + 1, PAGE_COLUMNS - CHART_COLUMN),
    x: { title: 'Category' },
    y: chartAxis(withUnit('Cost', 'cost', solution.table.period), 'cost', costs),
    series: [{ name: 'Cost', x: columnOf(categories, 0), y: columnOf(categories, 1), color: BLUE }],
    legend: false,
  });
}

/** Returns the first free row below the Gantt chart, whose data stands beside it. */
function gantt(sheet: SheetBuilder, solution: Solution, row: number): number {
  const { period } = solution.table;
  const [headers, ...runs] = scheduleRows(solution, GANTT_RUNS);
  if (runs.length === 0) return row;
  const fields = headers.map((header, i): Field =>
    i ? { header: withUnit(String(header), 'time', period), quantity: 'time' } : { header: 'On the machine' },
  );
  const data = sheet.table(
    row,
    PAGE_COLUMNS + 1,
    fields,
    bodyOf([headers, ...runs], sheet.mmr('SCHEDULE', runs.length)),
  );
  const bar = (i: number, color: string | null): Series => ({
    name: String(headers[i]),
    x: columnOf(data, 0),
    y: columnOf(data, i),
    color,
  });
  const isAll = solution.products.outsourcedShare.filter((share) => share < 1).length === runs.length;
  const place = area(row, 0, runs.length + 10, PAGE_COLUMNS);
  sheet.charts.push({
    kind: 'stackedBar',
    title:
      isAll && !sheet.isLive
        ? "The machine's schedule"
        : `The machine's schedule: its ${runs.length} longest runs`,
    area: place,
    x: { title: 'Product' },
    y: { title: withUnit('Time in the cycle', 'time', period), numberFormat: 'General', min: 0 },
    series: [bar(1, null), bar(2, GREEN), bar(3, BLUE), bar(4, ORANGE)],
    legend: true,
  });
  return below(place) + 1;
}

function plan(sheet: SheetBuilder, solution: Solution, row: number): void {
  const { period, names } = solution.table;
  const fields: Field[] = [
    { header: 'Product' },
    ...PLAN_COLUMNS.map(({ header, measure }) => ({
      header: withUnit(header, measure, period),
      quantity: measure,
    })),
  ];
  if (sheet.isLive && names.length > PLAN_FITS) {
    sheet.cell(
      row,
      0,
      'The plan of each product is too long for a formula. Write this sheet as values only to get it.',
    );
    return;
  }
  sheet.cell(row, 0, 'Each product, in one cycle', STYLES.caption);
  sheet.table(row + 1, 0, fields, bodyOf(planRows(solution), sheet.mmr('PLAN')), SPARE_ROWS);
}

export function summarySheet(
  { reference, findings }: Source,
  solution: Solution,
  name: string,
): SheetDescription {
  const sheet = new SheetBuilder(name, reference);
  sheet.cell(0, 0, 'Production plan', STYLES.title);
  sheet.paragraph(1, { value: summarySentence(solution), formula: sheet.mmr('EXPLAIN') }, STYLES.sentence, 2);
  const warnings = { value: warningsSentence(findings), formula: sheet.mmr('EXPLAIN', 'Warnings') };
  sheet.paragraph(2, warnings, STYLES.note, sheet.isLive ? 3 : 1);
  const place = results(sheet, solution, FIRST_ROW);
  costChart(sheet, solution, place);
  plan(sheet, solution, gantt(sheet, solution, below(place) + 1));
  return sheet.describe();
}
