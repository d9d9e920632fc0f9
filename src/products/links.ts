// Inputs that the reader worked out from others. They follow those, so that a what-if gives what editing the user's
// own table would give.
import { INPUT, type InputKey } from './catalogue';
import type { ProductTable } from './product-table';
import { countIn } from './time/time-units';

export type Follower = InputKey | 'changeoverAfter';

/** Each of these costs may be its base times a rate. Any other link is a plain proportion. */
export const PRICED = [
  { cost: 'setupCost', base: 'setupTime', rate: 'machineCost' },
  { cost: 'holdingCost', base: 'unitCost', rate: 'carryingRate' },
  { cost: 'retailerHoldingCost', base: 'unitCost', rate: 'retailerCarryingRate' },
  { cost: 'reworkHoldingCost', base: 'unitCost', rate: 'reworkCarryingRate' },
] as const;
type LinkedCost = (typeof PRICED)[number];

/** Those of the costs that this table works out. */
export function pricedCosts({ links }: ProductTable): LinkedCost[] {
  return links ? PRICED.filter(({ rate }) => links[rate]) : [];
}

/** What a rate in the user's own unit is multiplied by to be per period, for one product. */
function unitsInPeriod(table: ProductTable, rate: InputKey, product: number): number {
  const { period, units, calendar, columns } = table;
  const unit = units?.[rate];
  return unit && period ? countIn(period, unit, { ...calendar, hour: columns.hoursPerYear?.[product] }) : 1;
}

/** Excel keeps 15 digits of a table that was pasted as values. */
const ROUNDING = 1e-9;

/** Whether a product's cost is still its base times its rate. A change of the cost itself ends that. */
export function isStillPriced(
  table: ProductTable,
  { cost, base, rate }: LinkedCost,
  product: number,
): boolean {
  const value = (key: InputKey): number => table.columns[key]?.[product] ?? 0;
  const priced = value(base) * value(rate) * unitsInPeriod(table, rate, product);
  return Math.abs(value(cost) - priced) <= ROUNDING * priced;
}

/** The table with an input no longer following its source. Only Machine cost has a use of its own then. */
export function unlinked(table: ProductTable, source: InputKey): ProductTable {
  if (!table.links?.[source]) return table;
  const isSpent = INPUT[source].isSource && source !== 'machineCost';
  return {
    ...table,
    links: { ...table.links, [source]: undefined },
    columns: isSpent ? { ...table.columns, [source]: undefined } : table.columns,
  };
}

/** What Demand deviation was worked out from: Forecast error, the spread of the dated columns, or nothing. */
export function deviationSource({
  columns,
  links,
}: ProductTable): 'forecastError' | 'spread' | 'given' | undefined {
  if (!columns.demandDeviation) return undefined;
  return links?.forecastError ? 'forecastError' : links?.demand ? 'spread' : 'given';
}
