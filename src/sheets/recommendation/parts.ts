// The recommendation on the Findings sheet: its steps with their chart, each product's lot, and the runs.
import type { Recommendation } from '../../analysis/recommendation';
import type { ProductTable } from '../../products/product-table';
import { columnIn, shownPart } from '../../results/columns';
import { withUnit } from '../../results/units';
import { area, below, columnOf } from '../layout/areas';
import { chartAxis, chartFrom, FEWEST_BARS } from '../layout/charts';
import { call, formula, partOf, type Expression } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { SheetBuilder, warnOfMore } from '../layout/sheet-builder';
import { GREEN, STYLES } from '../layout/theme';
import { coverUnit } from '../../results/wheel/times';
import { runsView, shownFor } from '../../results/wheel/views';
import {
  lotsView,
  SO_FAR,
  stepsView,
  timetableOf,
  TOO_SMALL,
  USUAL_FRAME,
} from '../../results/recommendation/rows';
import { recommendationNote, runsNote } from '../../results/recommendation/sentences';
import { columnLetters } from '../address';

/** The current lots, and a common cycle and a wheel with the current shares and with the best. */
const MOST_STEPS = 5;
const STEP_CHART_ROWS = 9;
const SPARE_PRODUCTS = 3;
const SPARE_RUNS = 1000;

interface Recommended {
  readonly sheet: SheetBuilder;
  readonly table: ProductTable;
  readonly recommendation: Recommendation;
  /** A call of one of the recommendation's views. */
  readonly view: (name: string) => Expression;
}

export function viewsOf(products: Expression): Recommended['view'] {
  return (name) => call('MMR.VIEW', products, name, USUAL_FRAME);
}

/** Returns the next free row. */
export function drawSteps({ sheet, table, recommendation, view }: Recommended, row: number): number {
  const { fields, rows: value } = shownPart(table, stepsView(recommendation));
  const room = sheet.isLive ? MOST_STEPS : value.length;
  const body = sheet.table(row, 0, fields, { value, formula: view('Plan steps') }, room - value.length);
  const all = { ...body, rows: room };
  const wholeMoney = numberFormatFor('cost', [value[0][1]]);
  sheet.format({ ...all, column: 2, columns: 3 }, { numberFormat: wholeMoney });
  const isTaken = (row: number): string =>
    `AND($A${row}<>"",$${columnLetters(SO_FAR)}${row}<>"${TOO_SMALL}")`;
  sheet.highlight(all, `AND(${isTaken(body.row + 1)},NOT(${isTaken(body.row + 2)}))`);

  const savings = columnIn(value, SO_FAR);
  const hasChart = recommendation.steps.length >= FEWEST_BARS && savings.some((saving) => Number(saving) > 0);
  const charted = sheet.isLive ? all : { ...all, rows: recommendation.steps.length };
  if (hasChart)
    sheet.charts.push({
      kind: 'bar',
      title: withUnit('Saving so far', 'cost', table.period),
      area: chartFrom(row, fields.length, STEP_CHART_ROWS),
      x: { title: '' },
      y: chartAxis('', 'cost', savings),
      series: [{ name: 'Saving', x: columnOf(charted, 0), y: columnOf(charted, SO_FAR), color: GREEN }],
      legend: false,
    });
  // A live sheet keeps the chart's rows, so that what is below stays in place once it has one.
  const noteRow = hasChart || sheet.isLive ? row + STEP_CHART_ROWS : below(all) + 1;
  const live = call('IFERROR', view('Recommendation note'), '');
  const note = { value: recommendationNote(table, recommendation), formula: live };
  sheet.paragraph(noteRow, note, { wrap: true, verticalAlign: 'top' }, sheet.isLive ? 2 : 1);
  return noteRow + 2;
}

/** Returns the next free row. */
export function drawLots({ sheet, table, recommendation, view }: Recommended, row: number): number {
  const unit = coverUnit(timetableOf(recommendation));
  const { places: columns, fields, rows } = shownPart(table, lotsView(table, recommendation), { time: unit });
  const room = rows.length + (sheet.isLive ? SPARE_PRODUCTS : 0);
  const result = view('Recommended lots');
  sheet.cell(row, 0, 'Each product in the recommended plan', STYLES.caption);
  const lots = { value: rows, formula: partOf(result, { rows: room, columns }) };
  const body = sheet.table(row + 1, 0, fields, lots, SPARE_PRODUCTS);
  sheet.format(area(body.row, 1, room, 2), { bold: true });
  for (const [i, field] of fields.entries())
    if (field.unit && unit.perPeriod > 1) sheet.format(area(body.row, i, room), { numberFormat: '0.0' });
  if (!sheet.isLive) return below(body) + 1;
  warnOfMore(sheet, body.row + room, formula`IFERROR(ROWS(${result}),0)>${room}`);
  return body.row + room + 1;
}

/** It comes last, as its length changes with every edit. Returns the next free row. */
export function drawRuns({ sheet, recommendation, view }: Recommended, row: number): number {
  const timetable = timetableOf(recommendation);
  sheet.cell(row, 0, 'Run list of the recommended plan', STYLES.caption);
  const note = call('IFERROR', view('Recommended runs note'), '');
  sheet.cell(row + 1, 0, runsNote(recommendation), STYLES.muted, note);
  if (!sheet.isLive && !timetable.wheel.runs.length) return row + 2;
  const all = runsView(timetable);
  // The list of lots has the descriptions, and the sheet's columns are too narrow for them here.
  const narrow = all.columns.map((column) => (column.isBeside ? { ...column, needs: () => false } : column));
  const { places: columns, fields, rows } = shownFor(timetable, { ...all, columns: narrow });
  const runs = { value: rows, formula: partOf(view('Recommended runs'), { columns }) };
  const body = sheet.table(row + 2, 0, fields, runs, SPARE_RUNS);
  sheet.keepTogether(row, below(body));
  return below(body);
}
