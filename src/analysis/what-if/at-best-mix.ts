import { orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { bestMix } from '../mix/best-mix';
import { withValues } from './forms';

/** The table with the outsourced shares of least cost. */
export function atBestMix(table: ProductTable, maxLoad = 1): ProductTable {
  return withValues(table, 'outsourcedShare', orRefuse(bestMix(table, maxLoad)).shares);
}
