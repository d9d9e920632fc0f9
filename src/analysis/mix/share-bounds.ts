import { productsWith, zeros, type Products } from '../../model/products';
import { lackToBuy, lackToMake, shortageOf, type Lack } from '../../model/requirements';
import { termsOf } from '../../model/terms';
import { cellFault, orRefuse, type Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent } from '../../products/messages/wording';

export interface ShareBounds {
  readonly least: number;
  readonly most: number;
}

function statedBounds({ columns }: ProductTable, i: number): ShareBounds {
  return { least: columns.minOutsourcedShare?.[i] ?? 0, most: columns.maxOutsourcedShare?.[i] ?? 1 };
}

function crossing(table: ProductTable, i: number): Fault | undefined {
  const { least, most } = statedBounds(table, i);
  if (least <= most) return undefined;
  const problem = `${percent(least)} is above Max outsourced share of ${percent(most)}. Lower it, or raise the maximum.`;
  return cellFault(table.names, i, 'minOutsourcedShare', problem);
}

export function crossedShareBounds(table: ProductTable): Fault[] {
  return table.names.flatMap((_, i) => crossing(table, i) ?? []);
}

/** `products` are all made. */
function boundsOf(table: ProductTable, products: Products, i: number): ShareBounds | Fault {
  const { least, most } = statedBounds(table, i);
  const fault = (lack: Lack): Fault => cellFault(table.names, i, lack.input, lack.problem);
  const toBuy = most > 0 ? lackToBuy(table, products, i) : undefined;
  const toMake = least < 1 ? lackToMake(products, i) : undefined;
  const hasQuote = products.supplierUnitCost[i] > 0;

  if (toBuy && hasQuote) return fault(toBuy);
  if (!hasQuote && least > 0) {
    const problem = `${percent(least)} must be bought, but there is no quote. Enter a Supplier unit cost, or lower it to 0.`;
    return cellFault(table.names, i, 'minOutsourcedShare', problem);
  }
  // No production rate says "we do not make this". No rework rate is an omission, unless all is bought today.
  const neverMade = toMake?.input === 'productionRate' || table.columns.outsourcedShare?.[i] === 1;
  const canBuyAll = hasQuote && most === 1;
  if (toMake && !(neverMade && canBuyAll)) return fault(toMake);
  const runsShort = !products.hasRetailer && termsOf(products, i, i + 1).firstShort >= 0;
  if (runsShort && !canBuyAll) return shortageOf(table, products, i);
  return crossing(table, i) ?? { least: toMake || runsShort ? 1 : least, most: hasQuote ? most : 0 };
}

/** The shares each product may take, given its bounds and whether it can be made and bought. */
export function shareBounds(table: ProductTable, products: Products): ShareBounds[] {
  const allMade = productsWith(products, { outsourcedShare: zeros(table.names.length) });
  return table.names.map((_, i) => orRefuse(boundsOf(table, allMade, i)));
}
