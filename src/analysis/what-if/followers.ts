// Carries a change of one input on to those that were worked out from it.
import type { Derive, Fill } from '../../model/derived';
import { ones, perPeriod, zeros } from '../../model/products';
import { INPUT, type InputKey, type Measure } from '../../products/catalogue';
import type { Column } from '../../products/column-values';
import { isStillPriced, PRICED, pricedCosts, unlinked, type Follower } from '../../products/links';
import type { ProductTable } from '../../products/product-table';
import { countIn, COUNTS } from '../../products/time/time-units';

type Columns = Partial<Record<InputKey, Column>>;

/** A rate goes with the hours that it was converted by, a time against them, and a deviation with their root. */
const POWERS: Partial<Record<Measure, number>> = { time: -1, deviation: 0.5 };

function ratiosOf(ratios: Column, after: Column, before: Column): void {
  for (let i = 0; i < ratios.length; i++) ratios[i] = before[i] ? after[i] / before[i] : 1;
}

function scaledBy(power: number): Fill {
  return (scaled, values, ratios) => {
    if (power === 1) for (let i = 0; i < scaled.length; i++) scaled[i] = values[i] * ratios[i];
    else if (power === -1) for (let i = 0; i < scaled.length; i++) scaled[i] = values[i] / ratios[i];
    else for (let i = 0; i < scaled.length; i++) scaled[i] = values[i] * ratios[i] ** power;
  };
}

/** The table with some inputs multiplied by a power of each product's ratio. */
export function inProportion(
  table: ProductTable,
  followers: readonly Follower[],
  ratios: Column,
  derive: Derive,
  powerOf: (measure: Measure) => number = () => 1,
): ProductTable {
  const columns: Columns = { ...table.columns };
  let { changeoversAfter } = table;
  for (const key of followers) {
    const fill = scaledBy(powerOf(key === 'changeoverAfter' ? 'time' : INPUT[key].measure));
    if (key !== 'changeoverAfter') columns[key] &&= derive(fill, columns[key], ratios);
    else if (changeoversAfter) {
      const scale = changeoversAfter.scale ?? ones(ratios.length);
      changeoversAfter = { ...changeoversAfter, scale: derive(fill, scale, ratios) };
    }
  }
  return { ...table, columns, ...(changeoversAfter && { changeoversAfter }) };
}

/** Each period's errors are independent, so a longer time's deviation grows with the root of its length. */
function withDeviations(table: ProductTable, derive: Derive): ProductTable {
  const { period, units, calendar, columns } = table;
  const root = period && units?.forecastError ? Math.sqrt(countIn(units.forecastError, period, calendar)) : 1;
  const fill: Fill = (deviations, errors, demands) => {
    for (let i = 0; i < deviations.length; i++) deviations[i] = errors[i] * demands[i] * root;
  };
  const demandDeviation = derive(fill, columns.forecastError!, columns.demand!);
  return { ...table, columns: { ...columns, demandDeviation } };
}

/** `after` is `before` with other values for one input. The inputs that go in proportion to it follow. */
export function withRatios(
  before: ProductTable,
  after: ProductTable,
  key: InputKey,
  derive: Derive,
): ProductTable {
  const followers = after.links?.[key];
  if (!followers || PRICED.some(({ rate }) => rate === key)) return after;
  if (key === 'forecastError') return withDeviations(after, derive);
  const ratios = derive(ratiosOf, after.columns[key]!, before.columns[key]!);
  if (key !== 'hoursPerYear') return inProportion(after, followers, ratios, derive);
  // In a table by the hour, it is the figures by the year that were converted.
  const sign = COUNTS[after.period ?? 'year'][1] === 'hour' ? -1 : 1;
  return inProportion(after, followers, ratios, derive, (measure) => sign * (POWERS[measure] ?? 1));
}

/** The costs that are a base times a rate follow too, once all else has. */
export function withCosts(before: ProductTable, after: ProductTable, derive: Derive): ProductTable {
  const columns: Columns = { ...after.columns };
  for (const priced of pricedCosts(after)) {
    const { cost, base, rate } = priced;
    const sources = [base, rate, 'hoursPerYear'] as const;
    if (sources.every((key) => after.columns[key] === before.columns[key])) continue;
    const isPriced = Uint8Array.from(before.names, (_, i) => Number(isStillPriced(before, priced, i)));
    const fill: Fill = (costs, stated, bases, rates) => {
      for (let i = 0; i < costs.length; i++) costs[i] = isPriced[i] ? bases[i] * rates[i] : stated[i];
    };
    const bases = columns[base] ?? zeros(isPriced.length);
    columns[cost] = derive(fill, columns[cost]!, bases, perPeriod(after, rate, derive));
  }
  return { ...after, columns };
}

/** The table once an input has been changed for every product, which ends the link that gave it. */
export function withoutLinkTo(table: ProductTable, key: InputKey): ProductTable {
  if (key === 'demandDeviation') return unlinked(unlinked(table, 'demand'), 'forecastError');
  const source = PRICED.find(({ cost }) => cost === key)?.rate;
  return source ? unlinked(table, source) : table;
}

/** Every input that a change of one moves, itself included. */
export function movedBy(table: ProductTable, key: InputKey): InputKey[] {
  const direct = [key, ...(table.links?.[key] ?? [])].filter((one) => one !== 'changeoverAfter');
  const costs = pricedCosts(table).filter(
    ({ base, rate }) => direct.includes(base) || (key === 'hoursPerYear' && table.units?.[rate]),
  );
  return [...new Set([...direct, ...costs.map(({ cost }) => cost)])];
}
