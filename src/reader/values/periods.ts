// Brings rates, holding costs and times to one period, by each machine's working hours, days or weeks in a year.
import { grouped, plain } from '../../products/messages/wording';
import {
  COUNTS,
  PERIODS,
  USUAL_WEEKS,
  type Calendar,
  type CalendarUnit,
  type Period,
  type StatedUnit,
} from '../../products/time/time-units';
import { onColumn, onValue, productNumber, type Body } from '../body';
import { columnSubject } from '../columns/column';
import { renameAs } from '../fixes';
import { FIELD, isOptional } from '../headers/fields';
import { headerIn } from '../headers/headers';
import { isTimed } from '../headers/units';
import { Log } from '../log';
import { update, type Entered } from './entered';

export const CALENDAR_UNITS: readonly CalendarUnit[] = ['hour', 'day', 'week'];

/** For each product, how many make a year: NaN if the column for it is wrong, and undefined if there is none. */
function countsPerYear(body: Body, unit: CalendarUnit | 'year'): number[] | undefined {
  const { columns, rows, machines, log } = body;
  const column = unit === 'year' ? undefined : columns.byKey[unit];
  const usual = { year: 1, week: USUAL_WEEKS }[unit as string];
  if (!column) return usual ? rows.map(() => usual) : undefined;
  const { header, max } = column.input;
  const byMachine = new Map<string | undefined, number>();
  rows.forEach((_, product) => {
    const [value, first] = [productNumber(body, column, product), byMachine.get(machines?.[product])];
    if (value === 0 || Object.is(value, first)) return;
    if (first === undefined) return void byMachine.set(machines?.[product], value);
    const problem = `it differs from the first, ${plain(first)}. One machine has one calendar: enter the same number.`;
    onValue(body, column, product).error(problem);
  });
  const counts = rows.map((_, product) => byMachine.get(machines?.[product]) ?? 0);
  if (counts.every((count) => count >= 1 && count <= max)) return counts;
  log.error(`${header} needs a number from 1 to ${grouped(max)}. Enter one.`, columnSubject(columns, column));
  return counts.fill(NaN);
}

/** Each product's count from the table. One that is wrong is left out, and is an error only where it is needed. */
export function statedCounts(body: Body, unit: CalendarUnit): number[] | undefined {
  const log = new Log();
  const counts = body.columns.byKey[unit] && countsPerYear({ ...body, log }, unit);
  return log.hasErrors ? undefined : counts;
}

/** What all the products' calendars share. */
export function calendarOf(body: Body): Calendar | undefined {
  const entries = CALENDAR_UNITS.flatMap((unit) => {
    const counts = statedCounts(body, unit);
    return counts?.every((count) => count === counts[0]) ? [[unit, counts[0]]] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

const statedPeriod = ({ column }: Entered): StatedUnit | undefined => column.unit.periods[0];
/** A time, or the cost of one. Such a column has a unit of its own, and does not set the table's period. */
const isTime = ({ column }: Entered): boolean => column.input.measure.startsWith('time');

/** Whether it is safe to take a column that states no period to be in the table's. */
function mayAssume({ column }: Entered, stated: readonly Entered[]): boolean {
  const isYearly = (one: Entered): boolean => statedPeriod(one) === 'year';
  if (column.input.measure === 'time' && stated.some(isTime)) return false;
  const demand = stated.find((one) => one.column.input.key === 'demand');
  if (!demand) return stated.every(isYearly);
  if (demand.column.unit.multiple) return false;
  // A few months of demand say nothing of the other columns, and a carrying rate is usually for a year.
  const isShareOfCost = column.unit.isOfCost && (!column.unit.isPercent || column.index < 0);
  if (!isYearly(demand) && (demand.isOfSpan || isShareOfCost)) return false;
  if (stated.every((one) => isTime(one) || statedPeriod(one) === statedPeriod(demand))) return true;
  const peers = stated.filter((one) => one.column.input.measure === column.input.measure);
  return column.input.measure !== 'time' && isYearly(demand) && peers.every(isYearly);
}

/** Offers the usual units of a time, and for anything else only the likely one: the wrong one would pass without a word. */
function askForPeriod(body: Body, { column }: Entered, problem: string): void {
  const { input } = column;
  const isLength = input.measure === 'time';
  const likely = input.measure === 'timeCost' ? 'hour' : 'year';
  const units: StatedUnit[] = isLength ? ['hour', 'minute'] : [likely];
  if (input.key === 'runTime') units.push('second');
  const when = (own: StatedUnit): string => `If it is ${isLength ? `in ${own}s` : `per ${own}`}`;
  const offers = units.map((own) => renameAs(when(own), headerIn(column, own)));
  onColumn(body, column).error(`${problem}. Name its ${isLength ? 'unit' : 'period'}.`, ...offers);
}

export const askForTimeUnit = (body: Body, one: Entered): void =>
  askForPeriod(body, one, 'states no unit of time');

function checkUnstated(body: Body, used: readonly Entered[], period: StatedUnit): void {
  const stated = used.filter(statedPeriod);
  const other = stated.find((one) => statedPeriod(one) !== period);
  const odd = other ?? stated[0];
  for (const one of used) {
    if (statedPeriod(one)) continue;
    const { key } = one.column.input;
    if (key === 'runTime' || key === 'machineCost') askForTimeUnit(body, one);
    else if (odd && !mayAssume(one, stated))
      askForPeriod(
        body,
        one,
        `states no period, while ${odd.column.input.header} is in ${statedPeriod(odd)}s`,
      );
    else if (other)
      onColumn(body, one.column).note(
        `states no period, and was read as ${isTime(one) ? `${period}s` : `per ${period}`}.`,
      );
  }
}

/** Converts a column from the period that it is in to the table's. */
export function convert(body: Body, entered: Entered, own: StatedUnit, period: StatedUnit): void {
  if (own === period) return;
  const { column, values } = entered;
  entered.convertedFrom = own;
  const [[ownCount, ownBasis], [count, basis]] = [COUNTS[own], COUNTS[period]];
  const [ownYears, years] = [ownBasis, basis].map((unit) =>
    countsPerYear(body, ownBasis === basis ? 'year' : unit),
  );
  if (!ownYears || !years) {
    const needed = FIELD[(ownYears ? basis : ownBasis) as CalendarUnit];
    const problem = `is in ${own}s, and to convert it MMR needs "${needed.header}". Give it in a column, above the header or in a mapping.`;
    const mayBeCalendar = own === 'day' && isOptional(column.input) && column.input.measure === 'time';
    const offer = mayBeCalendar && renameAs('Or if weekends count', `${column.input.header} (calendar days)`);
    return onColumn(body, column, needed).error(problem, offer);
  }
  const ownPerPeriod = (product: number): number => (ownCount * ownYears[product]) / (count * years[product]);
  const { measure } = column.input;
  update(values, (value, product) => {
    const ratio = ownPerPeriod(product);
    return measure === 'time' ? value / ratio : value * (measure === 'deviation' ? Math.sqrt(ratio) : ratio);
  });
  onColumn(body, column).note(`was converted, at ${plain(ownPerPeriod(0))} ${own}s to the ${period}.`);
}

/** The table's period is the longest that a rate or a holding cost states. Each column is converted to it. */
export function applyPeriods(body: Body, entered: readonly Entered[]): Period | null {
  const timed = entered.filter(({ column }) => isTimed(column.input.measure));
  // A row of a mapping that is left blank says nothing of the period.
  const isStated = timed.some((one) => statedPeriod(one) && !(one.column.constant === 0 && isTime(one)));
  const periods = timed.filter((one) => !isTime(one)).map(statedPeriod);
  const period = PERIODS.find((unit) => periods.includes(unit)) ?? 'year';
  const used = timed.filter(({ values }) => values.some((value) => value !== 0));
  for (const one of used) convert(body, one, statedPeriod(one) ?? period, period);
  checkUnstated(body, used, period);
  return isStated ? period : null;
}
