// A column of demand for each period gives Demand, Demand deviation by its spread, and the forecast.
import type { Column } from '../../products/column-values';
import { sumOf, totalOf } from '../../products/lists';
import { percent, quoted } from '../../products/messages/wording';
import type { Forecast } from '../../products/product-table';
import { countIn, USUAL_WEEKS, type StatedUnit } from '../../products/time/time-units';
import { onColumn, onValue, type Body } from '../body';
import { ignoreIf } from '../fixes';
import { FIELD, type Field } from '../headers/fields';
import type { Entered } from '../values/entered';
import { calendarOf } from '../values/periods';
import { weekdayOf } from './timeline';

const IN_A_YEAR: Partial<Record<StatedUnit, readonly number[]>> = {
  quarter: [4],
  month: [12],
  week: [52, 53],
};
/** Days per year may differ by this share from the days that the columns show, for holidays. */
const HOLIDAYS = 0.15;

const dayOf = ({ column }: Entered): number => weekdayOf(column.period!);

/** Whether the table's own day is the columns' day, of which `perWeek` make a week. */
function countsInDays(body: Body, perWeek: number): boolean {
  const days = calendarOf(body)?.day;
  if (days) return Math.abs(days / (USUAL_WEEKS * perWeek) - 1) <= HOLIDAYS;
  const isLonger = (unit: StatedUnit): boolean => /year|quarter|month|week/.test(unit);
  return !body.columns.inputs.some(({ unit, period }) => !period && unit.periods.some(isLonger));
}

/** The periods that count, and each one's length in one unit. A weekend with no demand is no working day. */
function lengthsOf(
  body: Body,
  given: readonly Entered[],
): { span: Entered[]; unit: StatedUnit; lengths: number[] } {
  const sellsAtWeekends = given.some((one) => dayOf(one) > 4 && one.values.some((value) => value !== 0));
  const span = given.filter((one) => sellsAtWeekends || dayOf(one) <= 4);
  const weekdays = new Set(span.map(dayOf).filter((day) => day >= 0));
  const perWeek = Math.max(5, weekdays.size);
  const periods = span.map(({ column }) => column.period!);
  const [{ unit: first }] = periods;
  const isUniform = periods.every(({ unit }) => unit === first);
  if (isUniform && (!weekdays.size || countsInDays(body, perWeek)))
    return { span, unit: first, lengths: periods.map(({ count }) => count) };
  const unit = periods.some(({ unit }) => unit === 'month' || unit === 'quarter') ? 'month' : 'week';
  const calendar = { day: USUAL_WEEKS * perWeek };
  return { span, unit, lengths: periods.map((one) => one.count / countIn(unit, one.unit, calendar)) };
}

/** Periods that add up to a year state a year as the period. Other spans keep their own. */
export function foldSpan(body: Body, given: readonly Entered[]): { demand: Entered; deviation: Entered } {
  const { span, unit: own, lengths } = lengthsOf(body, given);
  const [{ column }] = span;
  const length = totalOf(lengths);
  const isYear = IN_A_YEAR[own]?.includes(length);
  const periods = isYear ? length : 1;
  const [means, deviations] = [0, 1].map(() => new Float64Array(body.rows.length));
  means.forEach((_, product) => {
    const mean = sumOf(span, ({ values }) => values[product]) / length;
    // A period's variance grows with its length.
    const squares = sumOf(span, ({ values }, i) => (values[product] - mean * lengths[i]) ** 2 / lengths[i]);
    means[product] = mean * periods;
    deviations[product] = Math.sqrt((squares / Math.max(1, span.length - 1)) * periods);
    if (mean < 0) onValue(body, column, product).error('its periods add up to less than 0. Fix them.');
  });
  const unit = { ...column.unit, periods: [isYear ? 'year' : own] };
  const as = (input: Field, values: Column): Entered => ({
    column: { ...column, input, unit },
    values,
    isOfSpan: true,
  });
  return { demand: as(column.input, means), deviation: as(FIELD.demandDeviation, deviations) };
}

const LONGEST_YEAR = 371;

/** Undefined where the headers name no dates, or name no year and run past one. */
export function forecastOf(span: readonly Entered[], demand: Column): Forecast | undefined {
  const dates = span.flatMap(({ column }) => column.period?.dates ?? []);
  if (!dates.length) return undefined;
  const repeats = !dates[0].hasYear;
  if (repeats && totalOf(dates.map(({ days }) => days)) > LONGEST_YEAR) return undefined;
  const periods = dates.map(({ start, days }) => ({ start, days }));
  return { periods, repeats, units: span.map(({ values }) => values), demand };
}

/** A first or last period with under this share of the quietest other one is more likely cut short. */
const PARTIAL = 0.6;

/** Figures that are allowed, but would make Demand wrong if they are what they look like. */
export function doubtSpan(body: Body, span: readonly Entered[]): void {
  if (span.length < 4) return;
  const [{ column: first }, { column: last }] = [span[0], span.at(-1)!];
  const seriesOf = (product: number): number[] => span.map(({ values }) => values[product]);
  const products = [...body.rows.keys()];

  const climbs = (units: number[]): boolean =>
    units.every((value, i) => i === 0 || value >= units[i - 1]) &&
    units.at(-1)! >= (span.length / 2) * units[0];
  if (products.every((product) => climbs(seriesOf(product)) && new Set(seriesOf(product)).size > 2))
    return onColumn(body, first).warn(
      `to ${quoted(last.label)} only ever rise, like running totals. If they are cumulative, give each period's own demand.`,
    );

  const rates = span.map(({ values, column }) => totalOf(values) / (column.period!.dates?.days ?? 1));
  const inner = rates.slice(1, -1);
  for (const end of [0, span.length - 1]) {
    const [{ column }, rate] = [span[end], rates[end]];
    if (column.period!.unit === 'day' || !(rate < PARTIAL * Math.min(...inner))) continue;
    const problem = `holds only ${percent(rate / (totalOf(inner) / inner.length), 0)} of a usual period's demand.`;
    onColumn(body, { ...column, from: undefined }).warn(problem, ignoreIf('If it is only part of one'));
  }

  for (const product of products) {
    const units = seriesOf(product);
    const blanks = units.findIndex(Boolean);
    if (blanks < Math.max(2, span.length / 6) || units.slice(blanks).includes(0) || blanks > span.length - 2)
      continue;
    const problem = `its first ${blanks} periods are blank or 0, and count as no sales. If it is new, fill them in at its usual rate.`;
    onValue(body, first, product).warn(problem);
  }
}
