// A machine that runs faster, and costs more to set up and to run.
import { productsOf } from '../../model/products';
import { FACTORS, type FactorKey, type InputKey } from '../../products/catalogue';
import { refuse } from '../../products/messages/fault';
import { pricedCosts, unlinked } from '../../products/links';
import type { ProductTable } from '../../products/product-table';
import { percent, plain } from '../../products/messages/wording';

/** Rises in cost, as shares of today's. One below 0 is a saving. */
export interface Markups {
  /** α2, on Setup cost. */
  readonly setup: number;
  /** α3, on Unit cost and Rework cost. */
  readonly unit: number;
}

/** Anything larger is more likely a percentage typed without its sign. */
export const LARGEST_RISE = 4;

function requireRise(label: string, rise: number): void {
  if (rise >= -1 && rise <= LARGEST_RISE) return;
  const isPercentage = rise >= -100 && rise <= 100 * LARGEST_RISE;
  refuse(
    `${label}: ${plain(rise)} is ${rise < 0 ? 'below -100%' : `above ${percent(LARGEST_RISE)}`}. ` +
      (isPercentage ? `Did you mean ${plain(rise)}%?` : 'Enter a share, such as 25%.'),
  );
}

export function requireMarkups({ setup, unit }: Markups): void {
  requireRise('Setup markup', setup);
  requireRise('Unit markup', unit);
}

/** The table with the machine faster by `speedUp`, α1. The supplier's prices stay as they are. */
export function expedite(table: ProductTable, speedUp: number, markups: Markups): ProductTable {
  if (speedUp < 0) {
    refuse(
      `Speed-up: ${plain(speedUp)} is negative. Enter 0 or more, such as 50%. ` +
        'For a slower machine, scale Production rate with MMR.WHATIF.',
    );
  }
  requireRise('Speed-up', speedUp);
  requireMarkups(markups);
  const rises: Partial<Record<InputKey, number>> = {
    productionRate: speedUp,
    reworkRate: speedUp,
    setupCost: markups.setup,
    unitCost: markups.unit,
    reworkCost: markups.unit,
    machineCost: markups.setup,
  };
  const columns = { ...table.columns };
  for (const [key, rise] of Object.entries(rises) as [InputKey, number][])
    columns[key] &&= columns[key].map((value) => value * (1 + rise));

  // A price that is stated as a factor would rise with the cost that it refers to.
  for (const factor of Object.keys(FACTORS) as FactorKey[]) {
    const { price, base } = FACTORS[factor];
    if (!columns[factor] || rises[base] === 0) continue;
    columns[price] = productsOf(table)[price];
    columns[factor] = undefined;
  }
  // The markups are all that moves: a holding cost stays, and follows Unit cost no longer.
  const moved = pricedCosts(table).filter(({ base }) => rises[base]);
  return moved.reduce((faster: ProductTable, { rate }) => unlinked(faster, rate), { ...table, columns });
}
