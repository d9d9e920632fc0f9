import { findWord } from '../src/analysis/names';
import { expedite as expediteTable, type Markups } from '../src/analysis/uncertainty/expedite';
import { safetyStock } from '../src/analysis/uncertainty/safety';
import {
  DEFAULT_SERVICE,
  SERVICE_MEASURES,
  type ServiceMeasure,
} from '../src/analysis/uncertainty/safety-stock';
import { speedOrBuy as compareWays } from '../src/analysis/uncertainty/speed-or-buy';
import type { Cells } from '../src/reader/cell';
import { tableCells } from '../src/reader/write';
import { withHeader } from '../src/results/columns';
import { safetyCurveView, safetyRows, speedOrBuyView } from '../src/results/rows/uncertainty';
import { serviceSentence, speedOrBuySentence } from '../src/results/sentences/uncertainty';
import { numberFrom, numbersFrom, optionalNonZero, optionalNumber, textFrom } from './arguments';
import { tableFrom } from './tables';

function measureFrom(cell: unknown): ServiceMeasure {
  return findWord('measure', textFrom(cell) || 'cycle', SERVICE_MEASURES);
}

function markupsFrom(setup: unknown, unit: unknown): Markups {
  return {
    setup: optionalNumber('Setup markup', setup) ?? 0,
    unit: optionalNumber('Unit markup', unit) ?? 0,
  };
}

export function explainService(products: Cells, service: unknown, measure: unknown): string {
  const level = optionalNonZero('Service', service) ?? DEFAULT_SERVICE;
  return serviceSentence(tableFrom(products), level, measureFrom(measure));
}

export function explainSpeedOrBuy(products: Cells, maxLoad: unknown, setup: unknown, unit: unknown): string {
  const load = optionalNumber('Max load', maxLoad) ?? 1;
  return speedOrBuySentence(tableFrom(products), load, markupsFrom(setup, unit));
}

/**
 * Each product's safety stock and order-up-to level, with the cycle and shipments that then cost least.
 * @customfunction SAFETY
 * @param products The product table, with its header row and a Demand deviation.
 * @param service The service to reach, such as 95%.
 * @param [measure] "cycle" (the default) is the chance of no shortage in a cycle; "fill" is the share of demand met at once.
 * @param [cycle] The cycle time. Leave out for the best one.
 */
export function safety(products: any[][], service: number, measure?: string, cycle?: number): any[][] {
  const options = { measure: measureFrom(measure), cycle: optionalNonZero('Cycle time', cycle) };
  return safetyRows(safetyStock(tableFrom(products), numberFrom('Service', service), options));
}

/**
 * What service costs: the total cost, safety stock and best cycle at each service level.
 * @customfunction SAFETYCURVE
 * @excludeFromAutoComplete
 * @param products The product table, with its header row and a Demand deviation.
 * @param services A row or column of up to 21 service levels, such as 95%.
 * @param [measure] "cycle" (the default) or "fill", as in MMR.SAFETY.
 */
export function safetyCurve(products: any[][], services: any[][], measure?: string): any[][] {
  const levels = numbersFrom('Services', services);
  // Blanks at the range's end, which the desktop passes as 0.
  while (levels.length > 1 && levels.at(-1) === 0) levels.pop();
  return withHeader(safetyCurveView(tableFrom(products), levels, measureFrom(measure)));
}

/**
 * The product table with a faster and dearer machine, to pass to any other function. Suppliers' prices stay the same.
 * @customfunction EXPEDITE
 * @param products The product table, with its header row.
 * @param speedUp The rise in Production rate and Rework rate: 100% is twice as fast.
 * @param [setupMarkup] The rise in Setup cost, such as 10%. Leave out for none.
 * @param [unitMarkup] The rise in Unit cost and Rework cost, such as 25%. Leave out for none.
 */
export function expedite(
  products: any[][],
  speedUp: number,
  setupMarkup?: number,
  unitMarkup?: number,
): any[][] {
  const markups = markupsFrom(setupMarkup, unitMarkup);
  return tableCells(expediteTable(tableFrom(products), numberFrom('Speed-up', speedUp), markups));
}

/**
 * The cost of keeping to each machine load by running faster and by the best mix, and the markup at which they are equal.
 * @customfunction SPEEDORBUY
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param maxLoads A row or column of up to 21 loads, each from 0 to 1.
 * @param [setupMarkup] The rise in Setup cost at twice the speed. Other speeds cost in proportion. Leave out for none.
 * @param [unitMarkup] The rise in Unit cost and Rework cost at twice the speed. Leave out for none.
 */
export function speedOrBuy(
  products: any[][],
  maxLoads: any[][],
  setupMarkup?: number,
  unitMarkup?: number,
): any[][] {
  const loads = numbersFrom('Max loads', maxLoads);
  const points = compareWays(tableFrom(products), loads, markupsFrom(setupMarkup, unitMarkup));
  return withHeader(speedOrBuyView(points));
}
