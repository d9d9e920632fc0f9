// What the Wheel sheet and `mmr wheel` report on.
import { DEFAULT_SERVICE, safetyStocks } from '../../analysis/uncertainty/safety-stock';
import { problemOf, type WheelOptions } from '../../analysis/wheel/problem';
import { findWheel, tryWheel, type Wheel } from '../../analysis/wheel/wheel';
import { familiesOnMachine } from '../../model/sequence/sequence';
import { productsOf } from '../../model/products';
import { hasChangeovers } from '../../products/changeovers';
import { attempt, Fault, orRefuse } from '../../products/messages/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { statesDeviations } from '../needs';

interface StudyOptions extends WheelOptions {
  /** The chance of no shortage in a product's longest cover. */
  readonly service?: number;
}

export interface WheelStudy extends StudyOptions {
  readonly table: ProductTable;
  /** The one to run: of equal lots where there is a period. */
  readonly wheel: Wheel;
  /** The wheel whose lots may vary, which shows what equal lots cost. It is not always found, or looked for. */
  readonly varied?: Wheel;
  /** No wheel costs less, whatever its period and its length. */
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

/** With more families than this, one call has time for only one search. */
const MOST_FAMILIES_COMPARED = 100;

export function hasManyFamilies(table: ProductTable): boolean {
  return hasChangeovers(table) && familiesOnMachine(table).length > MOST_FAMILIES_COMPARED;
}

/** `wheel` is that for the options, where it is at hand already. */
export function wheelStudy(
  table: ProductTable,
  options: StudyOptions,
  wheel = orRefuse(findWheel(table, options)),
): WheelStudy {
  const { period, maxLoad, maxLength } = options;
  const found = !period
    ? wheel
    : hasManyFamilies(table)
      ? undefined
      : tryWheel(table, { maxLoad, maxLength });
  const varied = found instanceof Fault ? undefined : found;
  const bound = wheel.unchangingCost + problemOf(table, { maxLoad }).bound.cost;
  return {
    ...options,
    table,
    wheel,
    varied,
    lowerBound: Math.min(wheel.lowerBound, varied?.lowerBound ?? Infinity, bound),
    safetyStocks: attempt(() => safetyStocksFor(table, wheel.products, options.service)),
  };
}
