// The recommendation on the Findings sheet: its steps with their chart, and each product's lot.
import type { PlanStep } from '../../analysis/recommendation';
import { meanOf } from '../../analysis/what-if/editor';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { area, below, columnOf } from '../layout/areas';
import { chartAxis } from '../layout/charts';
import { call, formula, partOf, type Argument, type Expression } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { PAGE_COLUMNS } from '../layout/page';
import { OUT_OF_ROWS, SheetBuilder, timeField, unitField, type SheetField } from '../layout/sheet-builder';
import { GREEN, RESULT_FILL, STYLES } from '../layout/theme';
import { hasSupplier, statesDeviations } from '../studies/scope';
import { timeUnit, withUnit } from '../units';
import { lotRows, recommendationNote, stepRows, type WheelFrame } from './rows';

/** Current lots, common cycle, wheel and best mix. */
const MOST_STEPS = 4;
const STEP_CHART_ROWS = 9;
const SPARE_PRODUCTS = 3;

interface Recommended {
  readonly table: ProductTable;
  readonly steps: readonly PlanStep[];
  /** A call of one of the recommendation's views. */
  readonly view: (name: string) => Expression;
}

/** With more products than this, two wheels and a best mix may be too much for one call. */
const MOST_IN_ONE_CALL = 100;

/** The calls for a table. A large one's first searches are arguments, so each is a call of its own, and is remembered. */
export function viewsOf(sheet: SheetBuilder, table: ProductTable, frame: WheelFrame): Recommended['view'] {
  const [period, length, unit] = frame;
  const time = (count: number): Argument =>
    count && formula`${count}/${sheet.perPeriod({ name: unit, perPeriod: 1 }).formula}`;
  const searches = [sheet.mmr('WHEEL', 1, time(period), time(length)), sheet.mmr('BESTMIX')];
  const isLarge = hasSupplier(table) && table.names.length > MOST_IN_ONE_CALL;
  const first = isLarge ? searches.map((search) => formula`IFERROR(ROWS(${search}),0)`) : [];
  return (name) => sheet.mmr('VIEW', name, frame, ...first);
}

/** Returns the next free row. */
export function drawSteps(sheet: SheetBuilder, { table, steps, view }: Recommended, row: number): number {
  const { period } = table;
  const fields: SheetField[] = [
    { header: 'Step' },
    unitField('Total cost', 'cost', period),
    { header: 'Saving', quantity: 'cost' },
    { header: 'Saving\nso far', quantity: 'cost' },
    { header: 'Stock value', quantity: 'money' },
    { header: 'Machine load', quantity: 'share' },
  ];
  const room = sheet.isLive ? MOST_STEPS : steps.length;
  const value = stepRows(steps);
  const body = sheet.table(
    row,
    0,
    fields,
    { value, formula: view('Recommended steps') },
    room - steps.length,
  );
  const all = { ...body, rows: room };
  const wholeMoney = numberFormatFor('cost', [steps[0].cost]);
  sheet.format({ ...all, column: 2, columns: 3 }, { numberFormat: wholeMoney });
  const [here, next] = [1, 2].map((down) => `$A${body.row + down}`);
  sheet.rules.push({
    kind: 'highlight',
    area: all,
    formula: `=AND(${here}<>"",${next}="")`,
    fill: RESULT_FILL,
  });

  const hasChart = sheet.isLive || steps.length > 1;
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
      series: [{ name: 'Saving', x: columnOf(all, 0), y: columnOf(all, 3), color: GREEN }],
      legend: false,
    });
  const noteRow = hasChart ? row + STEP_CHART_ROWS : below(all) + 1;
  const note = {
    value: recommendationNote(table, steps),
    formula: call('IFERROR', view('Recommendation note'), ''),
  };
  sheet.paragraph(noteRow, note, { wrap: true, verticalAlign: 'top' });
  return noteRow + 2;
}

/** Returns the next free row. */
export function drawLots(sheet: SheetBuilder, { table, steps, view }: Recommended, row: number): number {
  const rows = lotRows(table, steps);
  const unit = timeUnit(table, meanOf(Float64Array.from(steps.at(-1)!.lots, ({ cover }) => cover)));
  const { currentLot, safetyStock } = table.columns;
  const offered: (SheetField | false | undefined)[] = [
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
  const fields = columns.map((i) => offered[i] as SheetField);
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
