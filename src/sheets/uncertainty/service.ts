import { safetyStock, type SafetyPlan } from '../../analysis/uncertainty/safety';
import { DEFAULT_SERVICE } from '../../analysis/uncertainty/safety-stock';
import type { Solution } from '../../model/solve';
import { hasRetailer } from '../../products/product-table';
import { columnIn, shownPart, timeField, unitField, type Shown } from '../../results/columns';
import { timeUnit, type TimeUnit } from '../../results/units';
import type { Area } from '../description';
import { area, cellOf, columnOf } from '../layout/areas';
import { CHART_ROWS, chartAxis, chartFrom, fittedAxis, line } from '../layout/charts';
import { formula, partOf, unlessBlank, type Expression } from '../layout/formula';
import { FIRST_ROW, SPARE_ROWS } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { SAFETY_SUMMARY_ROWS, safetyCurveView, safetyRows } from '../../results/rows/uncertainty';
import { serviceSentence } from '../../results/sentences/uncertainty';
import { drawTried } from '../layout/axis-cells';

const LEVELS = [0.8, 0.85, 0.9, 0.925, 0.95, 0.975, 0.99, 0.995, 0.999];
const CURVE_COLUMN = 4;
const CYCLE_ROW = 2;

/** The first rows of SAFETY for each plan, side by side. `results` are its calls. Returns the row below them. */
function comparison(sheet: StudySheet, plans: SafetyPlan[], results: Expression[], unit: TimeUnit): number {
  const { table } = sheet.source;
  const row = FIRST_ROW + 3;
  const lines = [
    unitField('Total cost', 'cost', table.period),
    unitField('Safety stock cost', 'cost', table.period),
    timeField('Cycle time', unit),
    ...(hasRetailer(table) ? [unitField('Shipments', 'count', null)] : []),
  ];
  const labels = lines.map(({ header }) => header);
  sheet.list(row, 0, { header: 'With the cycle chosen' }, labels);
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

function drawCurve(sheet: StudySheet, shown: Shown, measure: Area): void {
  const place = area(FIRST_ROW + CHART_ROWS + 1, CURVE_COLUMN);
  const { axis, data } = drawTried(sheet, place, shown, 'Service levels', (cells) =>
    sheet.mmr('SAFETYCURVE', unlessBlank(cells, DEFAULT_SERVICE), measure),
  );
  const column = shown.placeOf('Safety stock cost');
  const { header } = shown.fields[column];
  sheet.charts.push({
    kind: 'scatter',
    title: 'What safety stock costs',
    area: chartFrom(FIRST_ROW, CURVE_COLUMN),
    x: { ...chartAxis('Service', 'share', LEVELS), ...(!sheet.isLive && { min: LEVELS[0] }), max: 1 },
    y: fittedAxis(sheet, header, 'cost', columnIn(shown.rows, column)),
    series: [line(header, axis, columnOf(data, column - 1))],
    legend: false,
  });
}

export function drawService(sheet: StudySheet, { table, cycle }: Solution): void {
  // At the best cycle for random demand, and at that for steady demand.
  const [best, steady] = [{}, { cycle }].map((options) => safetyStock(table, DEFAULT_SERVICE, options));
  const unit = timeUnit(table, cycle);
  const curve = shownPart(table, safetyCurveView(table, LEVELS, 'cycle'), { time: unit });
  const sentence = serviceSentence(table, DEFAULT_SERVICE, 'cycle');

  const service = unlessBlank(sheet.input(FIRST_ROW, 'Service', { value: DEFAULT_SERVICE }), DEFAULT_SERVICE);
  const measure = sheet.input(FIRST_ROW + 1, 'Measure (cycle or fill)', { value: 'cycle' });
  sheet.setWidth(CURVE_COLUMN - 1, 3);

  const results = [undefined, sheet.mmr('TSTAR')].map((kept) => sheet.mmr('SAFETY', service, measure, kept));
  const next = comparison(sheet, [best, steady], results, unit);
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
  drawCurve(sheet, curve, measure);
  sheet.stake = best.safetyStockCost;
  sheet.heading(
    'What service costs when demand is random',
    { value: sentence, formula: sheet.mmr('EXPLAIN', 'Service', service, measure) },
    'Service is the chance of no shortage in a cycle, or with "fill" the share of demand met at once. Both cycles ' +
      'reach it. Size each lot to bring stock on hand and on order up to its level. The figures are rough for slow movers.',
  );
}
