// The columns that only some functions read. A fault in one must not stop the common cycle.
import type { InputKey } from '../../products/catalogue';
import type { Column } from '../../products/column-values';
import { sumOf, totalOf } from '../../products/lists';
import { percent, plain, quoted } from '../../products/messages/wording';
import type { Forecast } from '../../products/product-table';
import { countIn, COUNTS, type Period } from '../../products/time/time-units';
import { onColumn, productCell, type Body } from '../body';
import { textOf } from '../cell';
import { columnSubject, type InputColumn } from '../columns/column';
import { foldSpan, forecastOf } from '../demand/fold';
import { ignoreIf, mapAs, renameAs, withHint } from '../fixes';
import { FIELD, isOptional } from '../headers/fields';
import { Log } from '../log';
import type { Entered, Values } from './entered';
import { calendarOf, convert } from './periods';
import { applyScales } from './scale';
import { checkBesideDemand } from './unit-conflicts';
import { checkBounds, readValues } from './values';

/** How a table that MMR wrote passes on a fault in such a column. */
export const NOT_READ = 'Not read: ';

/** A time with no unit that is longer than this, in years, is in days or weeks. */
const LONGEST_YEARS: Partial<Record<InputKey, number>> = { leadTime: 1, maxCycle: 5 };

export function askForDemandPeriod(body: Body, column: InputColumn, remark: string): void {
  const { demand } = body.columns.byKey;
  const offer =
    demand && mapAs('If it is per year', 'Demand (per year)', columnSubject(body.columns, demand).from);
  onColumn(body, column).error(`${remark}, but Demand states no period. Name one in its header.`, offer);
}

function toPeriod(body: Body, entered: Entered, period: Period | null): void {
  const { column, values } = entered;
  const [{ key, measure, header }, { demand }] = [column.input, body.columns.byKey];
  if (measure === 'units' || values.every((value) => value === 0)) return;
  if (key === 'overtimeCost') return convert(body, entered, column.unit.periods[0] ?? 'hour', 'hour');
  // A deviation goes with its demand.
  const own = column.unit.periods[0] ?? (measure === 'deviation' ? demand?.unit.periods[0] : undefined);
  if (own && period) return convert(body, entered, own, period);
  if (own) return askForDemandPeriod(body, column, `is in ${own}s`);
  const [count, basis] = COUNTS[period ?? 'day'];
  const long = basis === 'year' && values.find((value) => value > count * LONGEST_YEARS[key as InputKey]!);
  if (long)
    onColumn(body, column).error(
      `states no unit, and ${plain(long)} ${period}s is unlikely. Name its unit.`,
      renameAs('If it is in days', `${header} (calendar days)`),
      renameAs('If in weeks', `${header} (weeks)`),
    );
}

/** A share of each period's demand, as the deviation of demand in the table's period. */
function deviationByError(body: Body, errors: Entered, demands: Column, period: Period | null): Entered {
  const { column, values: shares } = errors;
  const { demand, demandDeviation } = body.columns.byKey;
  const { error, warn, note } = onColumn(body, column);
  if (demandDeviation) error('gives Demand deviation, which is mapped too. Keep one.');
  const dated = body.columns.forecast.columns[0] ?? demand;
  const { periods, multiple = 1 } = column.unit.periods.length ? column.unit : (dated ?? column).unit;
  const deviation = { ...column, input: FIELD.demandDeviation, unit: { ...column.unit, periods } };
  // The root of how many of its periods make the table's.
  const roots = shares.map(() => 1);
  toPeriod(body, { column: deviation, values: roots }, period);
  if (shares.includes(0))
    warn('is blank or 0 for some products, which get no safety stock from it. Enter theirs.');
  note(`gave Demand deviation, as the error of each ${periods[0] ?? 'period'}.`);
  const rates = shares.map((share) => share * Math.sqrt(multiple));
  const values = rates.map((share, i) => (share * demands[i]) / roots[i]);
  return { column: deviation, values, rates, convertedFrom: periods[0] };
}

function readOne(body: Body, { input }: InputColumn, values: Values, period: Period | null): Entered {
  const columns = body.columns.read.filter((column) => column.input === input);
  const entered = readValues(body, columns);
  checkBesideDemand(body, entered);
  applyScales(body, entered, values.unitCost);
  const one = columns[0].period ? foldSpan(body, entered).deviation : entered[0];
  const isError = input === FIELD.forecastError;
  if (!isError) toPeriod(body, one, period);
  checkBounds(body, one);
  return isError && values.demand ? deviationByError(body, one, values.demand, period) : one;
}

interface Aside<T> {
  readonly result?: T;
  readonly error?: string;
}

/** Does some reading whose errors become a warning. Returns its result, or else the first error. */
function readAside<T>(body: Body, first: InputColumn, usedBy: string, read: (body: Body) => T): Aside<T> {
  const log = new Log();
  // A clean table passes a fault on in the column's first cell.
  const text = textOf(productCell(body, first, 0));
  if (text.startsWith(NOT_READ)) log.error(text.slice(NOT_READ.length));
  const result = log.hasErrors ? undefined : read({ ...body, log });
  const findings = log.findings();
  if (!log.hasErrors) {
    for (const finding of findings) body.log.keep(finding);
    return { result };
  }
  const [{ message }] = findings;
  body.log.keep({
    ...findings[0],
    severity: 'Warning',
    message: withHint(message, `Only ${usedBy} needs it.`),
  });
  return { error: message };
}

/** The columns that could be read, and why the others could not. */
export function readOptionalColumns(
  body: Body,
  values: Values,
  period: Period | null,
): { entered: Entered[]; unread: Partial<Record<InputKey, string>> } {
  const entered: Entered[] = [];
  const unread: Partial<Record<InputKey, string>> = {};
  for (const column of Object.values(body.columns.byKey)) {
    const { input } = column;
    if (!isOptional(input)) continue;

    const { result, error } = readAside(body, column, input.usedBy!, (aside) =>
      readOne(aside, column, values, period),
    );
    if (result) entered.push(result);
    else unread[input.restates ?? (input.key as InputKey)] = error;
  }
  return { entered, unread };
}

/** Dated columns that add up to this many times Demand, or that part of it, are likely something else. */
const FAR = 2;

/** Dated demand beside a Demand column. */
export function readForecast(body: Body, demand: Column, period: Period | null): Aside<Forecast | undefined> {
  const { columns, log } = body.columns.forecast;
  if (!columns.length) return {};
  return readAside(body, columns[0], 'ORDERS', (aside) => {
    for (const finding of log.findings()) aside.log.keep(finding);
    const entered = readValues(aside, columns);
    checkBesideDemand(aside, entered);
    applyScales(aside, entered);
    const forecast = forecastOf(entered, demand);
    const days = sumOf(forecast?.periods ?? [], ({ days }) => days);
    const expected = (totalOf(demand) * days) / countIn(period ?? 'year', 'calendar day', calendarOf(body));
    const ratio = sumOf(entered, ({ values }) => totalOf(values)) / expected;
    if (ratio > FAR || ratio < 1 / FAR) {
      const problem = `to ${quoted(columns.at(-1)!.label)} come to ${percent(ratio, 0)} of Demand, and orders are planned on them.`;
      onColumn(aside, columns[0]).warn(problem, ignoreIf('If they are not demand'));
    }
    return forecast;
  });
}
