import { safetyStock, type SafetyPlan } from '../../analysis/uncertainty/safety';
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import type { Solution } from '../../model/solve';
import type { ProductTable } from '../../products/product-table';
import { timeField, unitField, type Field } from '../../results/columns';
import { timeUnit, withUnit, type Quantity, type TimeUnit } from '../../results/units';
import type { SheetDescription } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { masked } from '../layout/axis-cells';
import { CHART_ROWS, chartAxis, fittedAxis, line } from '../layout/charts';
import { formula, partOf, unlessBlank, type Argument, type Expression } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { bodyOf, FIRST_ROW, SheetBuilder, SPARE_ROWS } from '../layout/sheet-builder';

import type { Source } from '../source';
import { inputRow } from './input-row';
import { SAFETY_SUMMARY_ROWS, safetyCurveRows, safetyRows } from '../../results/rows/uncertainty';
import { serviceSentence } from '../../results/sentences/uncertainty';

const LEVELS = [0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 0.99, 0.995, 0.999];
const CURVE_COLUMN = 4;
const CYCLE_ROW = 2;

interface Priced {
  readonly header: string;
  readonly plan: SafetyPlan;
  readonly result: Expression;
}

/** The first rows of SAFETY for each plan, side by side. Returns the row below them. */
function comparison(
  sheet: SheetBuilder,
  solution: Solution,
  unit: TimeUnit,
  plans: Priced[],
  row: number,
): number {
  const { period } = solution.table;
  const lines: Required<Pick<Field, 'header' | 'quantity'>>[] = [
    { header: withUnit('Total cost', 'cost', period), quantity: 'cost' },
    { header: withUnit('Safety stock cost', 'cost', period), quantity: 'cost' },
    { header: `Cycle time (${unit.name})`, quantity: 'time' },
    ...(solution.terms.hasRetailer ? [{ header: 'Shipments', quantity: 'count' } as const] : []),
  ];
  sheet.table(row, 0, [{ header: 'With the cycle chosen' }], { value: lines.map(({ header }) => [header]) });
  const perPeriod = sheet.perPeriod(unit);
  plans.forEach(({ header, plan, result }, i) => {
    const values = [plan.cost, plan.safetyStockCost, plan.cycle * perPeriod.value, plan.shipments];
    const figures = partOf(result, { rows: lines.length, column: 1, columns: 1 });
    const place = sheet.table(row, 1 + i, [{ header, quantity: 'cost' }], {
      value: lines.map((_, at) => [values[at]]),
      formula: formula`${figures}*IF(SEQUENCE(${lines.length})=${CYCLE_ROW + 1},${perPeriod.formula},1)`,
    });
    lines.forEach(({ quantity }, at) => sheet.formatNumbers(cellOf(place, at, 0), quantity, [values[at]]));
  });
  return row + 1 + lines.length;
}

function curve(sheet: SheetBuilder, table: ProductTable, unit: TimeUnit, measure: Argument): void {
  const row = FIRST_ROW + CHART_ROWS + 1;
  const axis = sheet.table(row, CURVE_COLUMN, [{ header: 'Service', quantity: 'share' }], {
    value: LEVELS.map((level) => [level]),
  });
  sheet.editable(axis, 'Service levels');
  const fields = [
    unitField('Total cost', 'cost', table.period),
    unitField('Safety stock cost', 'cost', table.period),
    unitField('Safety stock', 'units', table.period),
    timeField('Cycle time', unit),
  ];
  const result = sheet.mmr('SAFETYCURVE', unlessBlank(axis, DEFAULT_SERVICE), measure);
  const body = masked(bodyOf(safetyCurveRows(table, LEVELS, 'cycle'), result, 1), axis);
  const data = sheet.table(row, CURVE_COLUMN + 1, fields, body);

  const chart = (title: string, column: number, quantity: Quantity, top: number): void => {
    const { header } = fields[column];
    const values = body.value.map((cells) => cells[column]);
    sheet.charts.push({
      kind: 'scatter',
      title,
      area: area(top, CURVE_COLUMN, CHART_ROWS, PAGE_COLUMNS - CURVE_COLUMN),
      x: { ...chartAxis('Service', 'share', LEVELS), ...(!sheet.isLive && { min: LEVELS[0] }), max: 1 },
      y:
        quantity === 'cost'
          ? fittedAxis(sheet, header, quantity, values)
          : chartAxis(header, quantity, values),
      series: [line(header, axis, columnOf(data, column))],
      legend: false,
    });
  };
  chart('What safety stock costs', 1, 'cost', FIRST_ROW);
  chart('The stock that service takes', 2, 'units', below(data) + 1);
}

export function serviceSheet(
  { table, reference }: Source,
  solution: Solution,
  name: string,
): SheetDescription {
  const sheet = new SheetBuilder(name, reference);
  const service = unlessBlank(inputRow(sheet, FIRST_ROW, 'Service', DEFAULT_SERVICE), DEFAULT_SERVICE);
  const measure = inputRow(sheet, FIRST_ROW + 1, 'Measure (cycle or fill)', 'cycle');
  sheet.setWidth(CURVE_COLUMN - 1, 3);

  const unit = timeUnit(table, solution.cycle);
  const best: Priced = {
    header: 'For random demand',
    plan: safetyStock(table, DEFAULT_SERVICE),
    result: sheet.mmr('SAFETY', service, measure),
  };
  const steady: Priced = {
    header: 'For steady demand',
    plan: safetyStock(table, DEFAULT_SERVICE, { cycle: solution.cycle }),
    result: sheet.mmr('SAFETY', service, measure, sheet.mmr('TSTAR')),
  };
  const next = comparison(sheet, solution, unit, [best, steady], FIRST_ROW + 3);
  const fields = [
    { header: 'Product' },
    unitField('Safety stock', 'units', table.period),
    unitField('Order up to', 'units', table.period),
  ];
  const stocks = {
    value: safetyRows(best.plan).slice(SAFETY_SUMMARY_ROWS),
    formula: partOf(best.result, { row: SAFETY_SUMMARY_ROWS }),
  };
  sheet.table(next + 1, 0, fields, stocks, SPARE_ROWS);
  curve(sheet, table, unit, measure);
  sheet.stake = best.plan.safetyStockCost;
  sheet.heading(
    'What service costs when demand is random',
    {
      value: serviceSentence(table, DEFAULT_SERVICE, 'cycle'),
      formula: sheet.mmr('EXPLAIN', 'Service', service, measure),
    },
    'Service is the chance of no shortage in a cycle, or with "fill" the share of demand met at once. Both cycles ' +
      'reach it. Size each lot to bring stock on hand and on order up to its level. The figures are rough for slow movers.',
  );
  return sheet.describe();
}
