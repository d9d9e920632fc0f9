// A variable that was named with a unit takes and gives its values in that unit.
import { productsOf } from '../../model/products';
import { INPUT } from '../../products/catalogue';
import { newColumn, type Column } from '../../products/column-values';
import { isStillPriced, PRICED } from '../../products/links';
import { refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { countIn, COUNTS, powerOfHours } from '../../products/time/time-units';
import type { Variable } from './variables';

/** In twice as long a unit, a time is half, a deviation grows by the root of 2, and a rate doubles. */
function powerOfLength({ input, measure }: Variable): number {
  if (input === INPUT.forecastError) return -0.5;
  return measure === 'time' ? -1 : measure === 'deviation' ? 0.5 : 1;
}

/** How many of the variable's unit make one of the table's. Refuses where the table's calendar does not say. */
export function countOf(table: ProductTable, variable: Variable, product = 0): number {
  const { name, unit, input } = variable;
  if (!unit?.period) return 1 / (unit?.size ?? 1);
  // The unit of time in which the table holds it.
  const held = (input && table.units?.[input.key]) ?? table.period;
  if (!held && unit.period !== 'year')
    refuse(
      `${name}: the table names no period to convert to. Add one to a header, as in "Demand (per year)".`,
    );
  const calendar = { ...table.calendar, hour: table.columns.hoursPerYear?.[product] };
  const length = unit.multiple * countIn(unit.period, held ?? 'year', calendar);
  if (Number.isNaN(length)) {
    const lacksHours = !calendar.hour && [unit.period, held!].some((one) => COUNTS[one][1] === 'hour');
    const other = unit.period === 'day' && !lacksHours ? ', or name calendar days' : '';
    refuse(
      `${name}: to convert that, MMR needs "${lacksHours ? 'Hours' : 'Days'} per year". Add or map it${other}.`,
    );
  }
  return length ** powerOfLength(variable) / unit.size;
}

/** The same for each product. A rate with its period is the machine's own, as in a column: Efficiency comes on top. */
export function countsOf(table: ProductTable, variable: Variable): Column {
  const counts = newColumn(table.names.length).map((_, product) => countOf(table, variable, product));
  const isNominal = variable.input === INPUT.productionRate && variable.unit?.period;
  const efficiency = isNominal ? table.columns.efficiency : undefined;
  return efficiency ? counts.map((count, i) => count / efficiency[i]) : counts;
}

/** The same table, with its holding cost restated as a share of Unit cost if the variable is that share. */
function withCarryingRate(table: ProductTable, { name, input }: Variable): ProductTable {
  const priced = PRICED.find(({ base, rate }) => base === 'unitCost' && rate === input?.key);
  if (!priced || table.names.every((_, i) => table.links?.[priced.rate] && isStillPriced(table, priced, i)))
    return table;
  const { cost, rate } = priced;
  const { unitCost, [cost]: costs } = productsOf(table);
  if (unitCost.some((each, i) => each === 0 && costs[i] > 0) || !table.columns.unitCost)
    refuse(
      `${name}: this needs a Unit cost for each product. Add that, or change ${INPUT[cost].header} in money.`,
    );
  return {
    ...table,
    columns: { ...table.columns, [cost]: costs, [rate]: costs.map((each, i) => each / unitCost[i] || 0) },
    links: { ...table.links, [rate]: [cost] },
    units: { ...table.units, [rate]: table.period ?? undefined },
  };
}

/** The same table, with any Demand deviation restated as the error of the table's period. */
function withForecastError(table: ProductTable): ProductTable {
  const { columns, links, units, period } = table;
  if (columns.forecastError) return table;
  const { demand, demandDeviation } = productsOf(table);
  const forecastError = demandDeviation.map((each, i) => each / demand[i] || 0);
  return {
    ...table,
    columns: { ...columns, demandDeviation, forecastError },
    links: { ...links, demand: ['demandDeviation'], forecastError: ['demandDeviation'] },
    units: { ...units, forecastError: period ?? undefined },
  };
}

/** The table as if it had stated the variable so. What is given by the hour for all then follows Hours per year. */
export function statedAs(table: ProductTable, variable: Variable, isForAll = false): ProductTable {
  const { input, unit } = variable;
  if (!input || !unit) return table;
  if (input === INPUT.forecastError) return withForecastError(table);
  if (input.isSource) return withCarryingRate(table, variable);
  const followers = table.links?.hoursPerYear ?? [];
  const isByHours = isForAll && unit.period && table.period && powerOfHours(table.period, unit.period);
  return isByHours && !followers.includes(input.key)
    ? { ...table, links: { ...table.links, hoursPerYear: [...followers, input.key] } }
    : table;
}
