// Keeps what the figures were worked out from, so that a what-if can work them out again.
import { INPUT, type InputKey } from '../../products/catalogue';
import type { Column } from '../../products/column-values';
import { isStillPriced, PRICED, pricedCosts, type Follower } from '../../products/links';
import type { ProductTable } from '../../products/product-table';
import { countIn, powerOfHours, type Period, type StatedUnit } from '../../products/time/time-units';
import { onColumn, onValue, type Body } from '../body';
import { columnSubject, givesChangeovers } from '../columns/column';
import { IGNORE, mapAs } from '../fixes';
import { FIELDS, isInput, type FieldKey } from '../headers/fields';
import { headerFor } from '../headers/headers';
import type { LinkHeader } from '../headers/link-header';
import { Log } from '../log';
import type { Entered, Values } from '../values/entered';
import { askForDemandPeriod } from '../values/optional-columns';
import { askForTimeUnit, calendarOf, convert, statedCounts } from '../values/periods';
import { applyScales } from '../values/scale';
import { checkUnits } from '../values/unit-conflicts';
import { checkBounds, readValues } from '../values/values';
import { agree, carriedValues } from './restatements';

type Sources = Pick<ProductTable, 'columns' | 'links' | 'units' | 'givenAs'>;

interface Source extends Partial<LinkHeader> {
  readonly source: InputKey;
  readonly values: Column;
}

function carried(body: Body): Source[] {
  return body.columns.links.flatMap((link) => {
    const values = carriedValues(body, link.source);
    return values && !(link.source === 'efficiency' && values.includes(0)) ? { ...link, values } : [];
  });
}

/** A rate stays in the user's unit, unless the table could not convert it again: its machines' days may differ. */
function rateOf(body: Body, source: InputKey, entered: Entered, period: Period | null): Source {
  const own = entered.convertedFrom ?? period ?? undefined;
  if (!own || countIn(period!, own, { ...calendarOf(body), hour: 1 }) > 0)
    return { source, unit: own, values: entered.rates! };
  const rates: Entered = { column: entered.column, values: entered.rates! };
  convert({ ...body, log: new Log() }, rates, own, period!);
  return { source, unit: period!, values: rates.values };
}

/** With no changeovers to price, a mapped Machine cost can only repeat what Setup cost says. */
function checkAgainstSetupCost(body: Body, rates: Entered, { setupCost, setupTime }: Values): void {
  const { error, note } = onColumn(body, rates.column);
  if (setupCost!.every((cost, i) => agree(cost, rates.values[i] * (setupTime?.[i] ?? 0), 0)))
    return note('was only checked against Setup cost.');
  const own = body.columns.byKey.setupCost!;
  const offer = mapAs('Or to price setups with it', IGNORE, columnSubject(body.columns, own).from);
  error(
    'has nothing to price, as the table has a Setup cost. Take it out of the mapping.',
    setupTime && own.index >= 0 && offer,
  );
}

/** Its errors count only where it was mapped, or has changeovers to price. */
function spareCost(body: Body, values: Values, period: Period | null): Source[] {
  const { spareCost: column, byKey } = body.columns;
  if (!column) return [];
  const hasChangeovers = givesChangeovers(byKey);
  const log = hasChangeovers || column.isMapped ? body.log : new Log();
  const aside = { ...body, log };
  const [entered] = readValues(aside, [column]);
  checkUnits(aside, [entered]);
  applyScales(aside, [entered]);
  checkBounds(aside, entered);
  const [own] = column.unit.periods;
  if (own && period) convert(aside, entered, own, period);
  else if (own) askForDemandPeriod(aside, column, `is per ${own}`);
  else if (period) askForTimeUnit(aside, entered);
  if (column.isMapped && !hasChangeovers && !log.hasErrors) checkAgainstSetupCost(body, entered, values);
  return log.hasErrors ? [] : [rateOf(body, 'machineCost', entered, period)];
}

function convertedByHours(body: Body, entered: readonly Entered[], period: Period | null): Follower[] {
  const keys = entered.flatMap(({ column: { input }, convertedFrom, rates }): FieldKey[] => {
    if (!convertedFrom || !period || rates || !powerOfHours(period, convertedFrom)) return [];
    if (input.key !== 'runTime') return [input.key];
    return body.columns.byKey.productionRate ? [] : ['productionRate'];
  });
  return FIELDS.filter(({ key }) => keys.includes(key)).map(({ key }) => key as Follower);
}

function workedOut(body: Body, entered: readonly Entered[], values: Values, period: Period | null): Source[] {
  const sources: Source[] = [];
  const add = (source: InputKey, column: Column | undefined, ...followers: Follower[]): void => {
    if (column) sources.push({ source, values: column, followers });
  };
  for (const { cost, rate } of PRICED) {
    const one = entered.find(
      ({ column, rates }) => rates && [cost, rate].some((key) => key === column.input.key),
    );
    if (one) sources.push({ ...rateOf(body, rate, one, period), followers: [cost] });
  }
  add('efficiency', values.efficiency, 'productionRate');
  const hours = statedCounts(body, 'hour');
  add('hoursPerYear', hours && Float64Array.from(hours), ...convertedByHours(body, entered, period));
  const deviation = entered.find(({ column }) => column.input.key === 'demandDeviation');
  const { isOfSpan, rates, convertedFrom: unit } = deviation ?? {};
  if (isOfSpan || rates) add('demand', values.demand, 'demandDeviation');
  if (rates) sources.push({ source: 'forecastError', unit, values: rates, followers: ['demandDeviation'] });
  return sources;
}

/** Such as "Setup time (minutes)", for each input whose figures were in another unit than the table now has. */
function givenHeaders(entered: readonly Entered[]): [FieldKey, string][] {
  return entered.flatMap(({ column: { input, unit }, convertedFrom, isOfSpan, rates }) => {
    if (!isInput(input) || isOfSpan || rates || !(convertedFrom ?? (unit.multiple || unit.power))) return [];
    return [[input.key, headerFor(input, { ...unit, isClock: false })]];
  });
}

/** `entered` are all the columns that were read, and `values` what they gave. */
export function sourcesOf(body: Body, entered: Entered[], values: Values, period: Period | null): Sources {
  const columns: Partial<Record<InputKey, Column>> = {};
  const links: Partial<Record<InputKey, Follower[]>> = {};
  const units: Partial<Record<InputKey, StatedUnit>> = {};
  const all = carried(body).concat(spareCost(body, values, period), workedOut(body, entered, values, period));
  for (const { source, unit, values: column, followers = [] } of all) {
    if (source !== 'demand') columns[source] = column;
    if (unit) units[source] = unit;
    if (followers.length) links[source] = [...new Set([...(links[source] ?? []), ...followers])];
  }
  const given = givenHeaders(entered);
  return {
    columns,
    ...(given.length && { givenAs: Object.fromEntries(given) }),
    ...(Object.keys(links).length && { links }),
    ...(Object.keys(units).length && { units }),
  };
}

/** In a copy of a clean table, a figure that is typed over leaves those that were worked out from it as they were. */
export function warnOfBrokenLinks(body: Body, table: ProductTable): void {
  for (const priced of pricedCosts(table)) {
    const product = table.names.findIndex((_, i) => !isStillPriced(table, priced, i));
    const column = body.columns.byKey[priced.cost];
    if (product < 0 || !column) continue;
    const [base, rate] = [INPUT[priced.base].header, INPUT[priced.rate].header];
    onValue(body, column, product).warn(
      `it is no longer ${base} × ${rate}, and was used as it stands. Check that it is up to date.`,
    );
  }
}
