// The recommendation on the Findings sheet: its steps with their chart, each product's lot, and the runs.
import type { Recommendation } from '../../analysis/recommendation';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { timeField, unitField, type Field } from '../../results/columns';
import { hasSupplier, statesDeviations } from '../../results/needs';
import { withUnit } from '../../results/units';
import { area, below, columnOf } from '../layout/areas';
import { chartAxis } from '../layout/charts';
import { call, formula, partOf, type Expression } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { PAGE_COLUMNS } from '../layout/page';
import { OUT_OF_ROWS, SheetBuilder } from '../layout/sheet-builder';
import { GREEN, RESULT_FILL, STYLES } from '../layout/theme';
import { coverUnit } from '../../results/wheel/times';
import { runsView, shownFor } from '../../results/wheel/views';
import { lotRows, stepRows, timetableOf, TOO_SMALL, USUAL_FRAME } from '../../results/recommendation/rows';
import { recommendationNote, runsNote } from '../../results/recommendation/sentences';

/** The current lots, and a common cycle and a wheel with the current shares and with the best. */
const MOST_STEPS = 5;
const STEP_CHART_ROWS = 9;
const SPARE_PRODUCTS = 3;
const SPARE_RUNS = 1000;

interface Recommended {
  readonly table: ProductTable;
  readonly recommendation: Recommendation;
  /** A call of one of the recommendation's views. */
  readonly view: (name: string) => Expression;
}

export function viewsOf(products: Expression): Recommended['view'] {
  return (name) => call('MMR.VIEW', products, name, USUAL_FRAME);
}

/** Returns the next free row. */
export function drawSteps(
  sheet: SheetBuilder,
  { table, recommendation, view }: Recommended,
  row: number,
): number {
  const { period } = table;
  const fields: Field[] = [
    { header: 'Step' },
    unitField('Total cost', 'cost', period),
    { header: 'Saving', quantity: 'cost' },
    { header: 'Saving\nso far', quantity: 'cost' },
    { header: 'Stock value', quantity: 'money' },
    { header: 'Machine load', quantity: 'share' },
  ];
  const value = stepRows(recommendation);
  const room = sheet.isLive ? MOST_STEPS : value.length;
  const body = sheet.table(row, 0, fields, { value, formula: view('Plan steps') }, room - value.length);
  const all = { ...body, rows: room };
  const wholeMoney = numberFormatFor('cost', [value[0][1]]);
  sheet.format({ ...all, column: 2, columns: 3 }, { numberFormat: wholeMoney });
  const isTaken = (row: number): string => `AND($A${row}<>"",$D${row}<>"${TOO_SMALL}")`;
  sheet.rules.push({
    kind: 'highlight',
    area: all,
    formula: `=AND(${isTaken(body.row + 1)},NOT(${isTaken(body.row + 2)}))`,
    fill: RESULT_FILL,
  });

  const hasChart = sheet.isLive || value.some(([, , , soFar]) => Number(soFar) > 0);
  const charted = sheet.isLive ? all : { ...all, rows: recommendation.steps.length };
  if (hasChart)
    sheet.charts.push({
      kind: 'bar',
      title: withUnit('Saving so far', 'cost', period),
      area: area(row, fields.length, STEP_CHART_ROWS, PAGE_COLUMNS - fields.length),
      x: { title: '' },
      y: chartAxis(
        '',
        'cost',
        value.map((cells) => cells[3]),
      ),
      series: [{ name: 'Saving', x: columnOf(charted, 0), y: columnOf(charted, 3), color: GREEN }],
      legend: false,
    });
  const noteRow = hasChart ? row + STEP_CHART_ROWS : below(all) + 1;
  const note = {
    value: recommendationNote(table, recommendation),
    formula: call('IFERROR', view('Recommendation note'), ''),
  };
  sheet.paragraph(noteRow, note, { wrap: true, verticalAlign: 'top' }, sheet.isLive ? 2 : 1);
  return noteRow + 2;
}

/** Returns the next free row. */
export function drawLots(
  sheet: SheetBuilder,
  { table, recommendation, view }: Recommended,
  row: number,
): number {
  const rows = lotRows(table, recommendation);
  const unit = coverUnit(timetableOf(recommendation));
  const { currentLot, safetyStock } = table.columns;
  const offered: (Field | false | undefined)[] = [
    { header: 'Product' },
    { header: 'Lot size', quantity: 'units' },
    timeField('Runs every', unit),
    currentLot && { header: 'Current lot size', quantity: 'units' },
    currentLot && timeField('Current lot lasts', unit),
    hasRetailer(table) && { header: 'Shipments a lot', quantity: 'count' },
    hasSupplier(table) && { header: 'Share to buy', quantity: 'share' },
    hasSupplier(table) && { header: 'Current share', quantity: 'share' },
    statesDeviations(table) && { header: 'Safety stock', quantity: 'units' },
    safetyStock && { header: 'Current safety stock', quantity: 'units' },
    table.descriptions && { header: '  Description' },
  ];
  const columns = [...offered.keys()].filter((i) => offered[i]);
  const fields = columns.map((i) => offered[i] as Field);
  const room = rows.length + (sheet.isLive ? SPARE_PRODUCTS : 0);
  const result = view('Recommended lots');
  sheet.cell(row, 0, 'Each product in the recommended plan', STYLES.caption);
  const value = rows.map((cells) => columns.map((i) => cells[i]));
  const body = sheet.table(
    row + 1,
    0,
    fields,
    { value, formula: partOf(result, { rows: room, columns }) },
    SPARE_PRODUCTS,
  );
  sheet.format(area(body.row, 1, room, 2), { bold: true });
  for (const [i, field] of fields.entries())
    if (field.unit && unit.perPeriod > 1) sheet.format(area(body.row, i, room), { numberFormat: '0.0' });
  if (!sheet.isLive) return below(body) + 1;
  sheet.cell(
    body.row + room,
    0,
    '',
    { bold: true },
    formula`IF(IFERROR(ROWS(${result}),0)>${room},${OUT_OF_ROWS},"")`,
  );
  return body.row + room + 1;
}

/** It comes last, as its length changes with every edit. Returns the next free row. */
export function drawRuns(sheet: SheetBuilder, { recommendation, view }: Recommended, row: number): number {
  const timetable = timetableOf(recommendation);
  sheet.cell(row, 0, 'Run list of the recommended plan', STYLES.caption);
  sheet.cell(
    row + 1,
    0,
    runsNote(recommendation),
    STYLES.muted,
    call('IFERROR', view('Recommended runs note'), ''),
  );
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
