import type { OutputMeasure } from '../analysis/outputs';
import { bareOf, type Variable } from '../analysis/what-if/variables';
import type { Change } from '../analysis/what-if/what-if';
import type { Solution } from '../model/solve';
import type { Measure } from '../products/catalogue';
import { tidy } from '../products/lists';
import { refuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { USUAL_WEEKS, type Period } from '../products/time/time-units';
import {
  amount,
  grouped,
  joined,
  percent,
  plain,
  quoted,
  roughly,
  shortened,
} from '../products/messages/wording';

/** What every study is measured from: the best common cycle for the table as it stands. */
export const BASE = 'Base';

/** Anything that a sheet shows a number of. `scale` is a multiple of the table's own value. */
export type Quantity = Measure | OutputMeasure | 'scale';

/** A unit to show times in. Multiply a time in the table's period by `perPeriod`. */
export interface TimeUnit {
  /** Plural, such as "working hours". */
  readonly name: string;
  readonly perPeriod: number;
}

type Timed = Pick<ProductTable, 'period' | 'calendar'>;

/**
 * The units that a table's times can be put in, shortest first. Hours are only ever those worked, so they need the
 * table's calendar; so does any other unit for a table by the day or the hour, which may count working time only.
 */
export function timeUnits({ period, calendar = {} }: Timed): TimeUnit[] {
  if (!period) return [{ name: 'periods', perPeriod: 1 }];
  const { hour = NaN, day = NaN, week = USUAL_WEEKS } = calendar;
  const inYear = { year: 1, quarter: 4, month: 12, week, day, hour, minute: 60 * hour }[period];
  const hours = { name: 'working hours', perPeriod: hour / inYear };
  const days = { name: 'working days', perPeriod: day / inYear };
  const weeks = { name: week < USUAL_WEEKS ? 'working weeks' : 'weeks', perPeriod: week / inYear };
  const calendarDays = { name: 'calendar days', perPeriod: period === 'week' ? 7 : 365 / inYear };
  const units =
    period === 'hour' || period === 'minute'
      ? [{ name: 'hours', perPeriod: period === 'hour' ? 1 : 1 / 60 }, days, weeks]
      : period === 'day'
        ? [hours, { name: 'days', perPeriod: 1 }, weeks]
        : [hours, day ? days : hour ? undefined : calendarDays, weeks];
  return units.filter((unit): unit is TimeUnit => Number.isFinite(unit?.perPeriod));
}

/** How many of a unit make the table's period. "Days" are whichever kind the table has. */
export function lengthOfPeriod(table: Timed, unit: string): number {
  if (!table.period) refuse('The table names no period. Add it to a header, as in "Demand (per year)".');
  const units = timeUnits(table);
  const wanted = unit.trim().toLowerCase().replace(/s?$/, 's');
  const found = units.find(({ name }) => name === wanted || name.endsWith(` ${wanted}`));
  const names = units.map(({ name }) => name).join(', ');
  return (
    found?.perPeriod ??
    refuse(
      `The table's times cannot be put in ${quoted(unit)}. Use one of: ${names}. Working time needs Hours per year or Days per year.`,
    )
  );
}

/** The unit in which a time of about this length reads best: up to 100 hours, up to 28 days, and then weeks. */
export function timeUnit(table: Timed, time: number): TimeUnit {
  const units = timeUnits(table);
  const fits = ({ name, perPeriod }: TimeUnit): boolean =>
    time * perPeriod <= (name.endsWith('hours') ? 100 : 28);
  return units.find(fits) ?? units[units.length - 1];
}

/** Time on a machine is counted in hours where they are known, for up to about a quarter's work. */
export function machineTimeUnit(table: Timed, time: number): TimeUnit {
  const [shortest] = timeUnits(table);
  return shortest.name.endsWith('hours') && time * shortest.perPeriod <= 1000
    ? shortest
    : timeUnit(table, time);
}

/** Such as "31.1 weeks" or "74.4 working hours". */
export function spokenTime(time: number, table: Timed, unit = timeUnit(table, time)): string {
  const length = time * unit.perPeriod;
  const digits = table.period ? roughly(length) : amount(length);
  const text = digits.replace(/\.0*$|(\.\d*?)0+$/, '$1');
  return `${text} ${text === '1' ? unit.name.slice(0, -1) : unit.name}`;
}

/** Such as "years" or "per year"; '' for a pure number. */
export function unitOf(quantity: Quantity, period: Period | null): string {
  const name = period ?? 'period';
  const units: Partial<Record<Quantity, string>> = {
    time: `${name}s`,
    cost: `per ${name}`,
    rate: `units per ${name}`,
    holding: `per unit per ${name}`,
    unitMoney: 'per unit',
    units: 'units',
    deviation: `units in a ${name}`,
    scale: '% of base',
  };
  return units[quantity] ?? '';
}

export function withUnit(name: string, quantity: Quantity, period: Period | null): string {
  const unit = unitOf(quantity, period);
  return unit ? `${name} (${unit})` : name;
}

export function quantityOf({ variable, mode }: Change): Quantity {
  return mode === 'scale' ? 'scale' : variable.measure;
}

export function isPercentage(quantity: Quantity): boolean {
  return quantity === 'share' || quantity === 'factor' || quantity === 'scale';
}

/** What a change varies, such as "Demand of Item 2" or "Average defect rate". */
export function changeName({ names }: ProductTable, { variable, mode, product }: Change): string {
  const { name } = bareOf(variable);
  if (product !== undefined) return `${name} of ${shortened(names[product])}`;
  return mode === 'average' && variable.input ? `Average ${name.toLowerCase()}` : name;
}

/** The unit that a variable was named with. Machine cost and the carrying rates stay in the user's, such as "per hour". */
export function givenUnit({ units }: ProductTable, { variable, mode }: Change): string {
  if (mode === 'scale') return '';
  if (variable.unit) return /\((.*)\)$/.exec(variable.name)?.[1] ?? '';
  const unit = variable.input && units?.[variable.input.key];
  return unit ? `per ${unit}` : '';
}

/** A value that a variable is set to, or the least and the most, with their unit. Times are left as they were given. */
export function spokenValue(table: ProductTable, variable: Variable, ...values: number[]): string {
  const { measure, unit } = variable;
  const isShare = isPercentage(measure);
  const size = (isShare && unit?.size) || 1;
  const figures = new Set(values.map((value) => spoken(tidy(value * size), measure)));
  const words = givenUnit(table, { variable, mode: 'set' }) || unitOf(measure, table.period);
  const said = isShare ? words.replace(/^(% points|%|fraction) ?/, '') : words;
  return joined([...figures].join(' to '), values.at(-1) === 1 ? said.replace(/^(\w+)s\b/, '$1') : said);
}

/** As an axis is headed. A time is in `unit` if one is given. */
export function changeTitle(table: ProductTable, change: Change, unit?: TimeUnit): string {
  const name = changeName(table, change);
  const own = unit?.name ?? givenUnit(table, change);
  return own ? `${name} (${own})` : withUnit(name, quantityOf(change), table.period);
}

/** A number as it reads in a sentence. */
export function spoken(value: number, quantity: Quantity): string {
  if (quantity === 'scale') return `${percent(value)} of base`;
  if (isPercentage(quantity)) return percent(value, Math.abs(value) < 0.01 ? 3 : 1);
  if (quantity === 'count') return grouped(value);
  return Math.abs(value) < 1000 && plain(value).length < 5 ? plain(value) : amount(value);
}

export function spokenWithUnit(value: number, quantity: Quantity, table: Timed): string {
  if (quantity === 'time') return spokenTime(value, table);
  const unit = quantity === 'scale' ? '' : unitOf(quantity, table.period);
  return `${spoken(value, quantity)} ${value === 1 ? unit.replace(/^(\w+)s\b/, '$1') : unit}`.trim();
}

export function spokenCost(cost: number, period: Period | null): string {
  return `${Math.abs(cost) < 100 ? amount(cost) : grouped(cost)} ${unitOf('cost', period)}`;
}

/** How far a cost is from today's, such as "66,089 per year (2.8%)". */
export function costGap(cost: number, today: Solution): string {
  const gap = Math.abs(cost - today.cost);
  const share = gap / today.cost;
  return `${spokenCost(gap, today.table.period)} (${share < 5e-5 ? 'under 0.01%' : percent(share, share < 0.01 ? 2 : 1)})`;
}
