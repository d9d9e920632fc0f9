import { safetyStock, type SafetyPlan } from '../../analysis/uncertainty/safety';
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import { solve } from '../../model/solve';
import { orRefuse } from '../../products/messages/fault';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import { columnIn, shownPart, timeField, unitField, type View } from '../../results/columns';
import { timeUnit, type TimeUnit } from '../../results/units';
import type { SheetDescription } from '../description';
import { area, cellOf, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis, fittedAxis, line } from '../layout/charts';
import { formula, partOf, unlessBlank, type Argument, type Expression } from '../layout/formula';
import { PAGE_COLUMNS } from '../layout/page';
import { FIRST_ROW, SheetBuilder, SPARE_ROWS } from '../layout/sheet-builder';
import type { Source } from '../source';
import { inputRow } from './input-row';
import { SAFETY_SUMMARY_ROWS, safetyCurveView, safetyRows } from '../../results/rows/uncertainty';
import { serviceSentence } from '../../results/sentences/uncertainty';
import { drawTried } from '../layout/axis-cells';

const LEVELS = [0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 0.99, 0.995, 0.999];
const CURVE_COLUMN = 4;
const CYCLE_ROW = 2;

interface ServiceStudy {
  /** At the best cycle for random demand, and at that for steady demand. */
  readonly plans: readonly [SafetyPlan, SafetyPlan];
  readonly curve: View;
  readonly sentence: string;
}

export function serviceStudy({ table }: Source): ServiceStudy {
  const { cycle } = orRefuse(solve(table));
  return {
    plans: [safetyStock(table, DEFAULT_SERVICE), safetyStock(table, DEFAULT_SERVICE, { cycle })],
    curve: safetyCurveView(table, LEVELS, 'cycle'),
    sentence: serviceSentence(table, DEFAULT_SERVICE, 'cycle'),
  };
}

interface Page extends ServiceStudy {
  readonly sheet: SheetBuilder;
  readonly table: ProductTable;
  readonly unit: TimeUnit;
}

/** The first rows of SAFETY for each plan, side by side. Returns the row below them. */
function comparison({ sheet, table, unit, plans }: Page, results: Expression[], row: number): number {
  const lines = [
    unitField('Total cost', 'cost', table.period),
    unitField('Safety stock cost', 'cost', table.period),
    timeField('Cycle time', unit),
    ...(hasRetailer(table) ? [unitField('Shipments', 'count', null)] : []),
  ];
  sheet.list(
    row,
    0,
    { header: 'With the cycle chosen' },
    lines.map(({ header }) => header),
  );
  const perPeriod = sheet.perPeriod(unit);
  plans.forEach((plan, i) => {
    const values = [plan.cost, plan.safetyStockCost, plan.cycle * perPeriod.value, plan.shipments];
    const figures = partOf(results[i], { rows: lines.length, column: 1, columns: 1 });
    const live = formula`${figures}*IF(SEQUENCE(${lines.length})=${CYCLE_ROW + 1},${perPeriod.formula},1)`;
    const header = `For ${i ? 'steady' : 'random'} demand`;
    const place = sheet.list(row, 1 + i, { header, quantity: 'cost' }, values.slice(0, lines.length), live);
    lines.forEach(({ quantity }, at) => sheet.formatNumbers(cellOf(place, at, 0), quantity!, [values[at]]));
  });
  return row + 1 + lines.length;
}

function drawCurve({ sheet, table, unit, curve }: Page, measure: Argument): void {
  const shown = shownPart(table, curve, { time: unit });
  const place = area(FIRST_ROW + CHART_ROWS + 1, CURVE_COLUMN);
  const { axis, data } = drawTried(sheet, place, shown, 'Service levels', (cells) =>
    sheet.mmr('SAFETYCURVE', unlessBlank(cells, DEFAULT_SERVICE), measure),
  );
  const column = shown.placeOf('Safety stock cost');
  const { header } = shown.fields[column];
  sheet.charts.push({
    kind: 'scatter',
    title: 'What safety stock costs',
    area: area(FIRST_ROW, CURVE_COLUMN, CHART_ROWS, PAGE_COLUMNS - CURVE_COLUMN),
    x: { ...chartAxis('Service', 'share', LEVELS), ...(!sheet.isLive && { min: LEVELS[0] }), max: 1 },
    y: fittedAxis(sheet, header, 'cost', columnIn(shown.rows, column)),
    series: [line(header, axis, columnOf(data, column - 1))],
    legend: false,
  });
}

export function serviceSheet(
  { table, reference }: Source,
  study: ServiceStudy,
  name: string,
): SheetDescription {
  const sheet = new SheetBuilder(name, reference);
  const service = unlessBlank(inputRow(sheet, FIRST_ROW, 'Service', DEFAULT_SERVICE), DEFAULT_SERVICE);
  const measure = inputRow(sheet, FIRST_ROW + 1, 'Measure (cycle or fill)', 'cycle');
  sheet.setWidth(CURVE_COLUMN - 1, 3);

  const [best, steady] = study.plans;
  const page = { ...study, sheet, table, unit: timeUnit(table, steady.cycle) };
  const results = [undefined, sheet.mmr('TSTAR')].map((cycle) =>
    sheet.mmr('SAFETY', service, measure, cycle),
  );
  const next = comparison(page, results, FIRST_ROW + 3);
  const fields = [
    { header: 'Product' },
    unitField('Safety stock', 'units', table.period),
    unitField('Order up to', 'units', table.period),
  ];
  const stocks = {
    value: safetyRows(best).slice(SAFETY_SUMMARY_ROWS),
    formula: partOf(results[0], { row: SAFETY_SUMMARY_ROWS }),
  };
  sheet.table(next + 1, 0, fields, stocks, SPARE_ROWS);
  drawCurve(page, measure);
  sheet.stake = best.safetyStockCost;
  sheet.heading(
    'What service costs when demand is random',
    { value: study.sentence, formula: sheet.mmr('EXPLAIN', 'Service', service, measure) },
    'Service is the chance of no shortage in a cycle, or with "fill" the share of demand met at once. Both cycles ' +
      'reach it. Size each lot to bring stock on hand and on order up to its level. The figures are rough for slow movers.',
  );
  return sheet.describe();
}
