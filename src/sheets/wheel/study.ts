// What the Wheel sheet and `mmr wheel` report on.
import { DEFAULT_SERVICE, safetyStocks } from '../../analysis/uncertainty/safety-stock';
import { findWheel, type Wheel, type WheelOptions } from '../../analysis/wheel/wheel';
import { productsOf } from '../../model/products';
import { attempt, Fault, orRefuse } from '../../products/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { statesDeviations } from '../studies/scope';

export interface StudyOptions extends WheelOptions {
  /** The chance of no shortage in a product's longest cover. */
  readonly service?: number;
}

export interface WheelStudy extends StudyOptions {
  readonly table: ProductTable;
  /** The one to run: of equal lots where there is a period. */
  readonly wheel: Wheel;
  /** The wheel whose lots may vary, which shows what equal lots cost. The search may find only the other. */
  readonly varied?: Wheel;
  /** No wheel costs less, with any period or none. */
  readonly lowerBound: number;
  /** Each product's, for its longest cover. */
  readonly safetyStocks: readonly number[] | Fault;
}

/** Each product's safety stock for its longest cover, or none where demand is steady. */
export function safetyStocksFor(
  table: ProductTable,
  products: readonly { longestCover: number }[],
  service = DEFAULT_SERVICE,
): number[] {
  if (!statesDeviations(table)) return [];
  requireRead(table, 'demandDeviation', 'leadTime');
  const stockOf = safetyStocks(productsOf(table), service);
  return products.map(({ longestCover }, i) => stockOf(i, longestCover));
}

/** `wheel` is that for the options, where it is at hand already. */
export function wheelStudy(
  table: ProductTable,
  options: StudyOptions,
  wheel = orRefuse(findWheel(table, options)),
): WheelStudy {
  const { maxLoad, period, maxLength, service } = options;
  const found = period ? findWheel(table, { maxLoad, maxLength }) : wheel;
  const varied = found instanceof Fault ? undefined : found;
  return {
    ...options,
    table,
    wheel,
    varied,
    lowerBound: Math.min(wheel.lowerBound, (varied ?? wheel).lowerBound),
    safetyStocks: attempt(() => safetyStocksFor(table, wheel.products, service)),
  };
}
