// The columns that only some functions read. A fault in one must not stop the common cycle.
import type { InputKey } from '../../products/catalogue';
import { LONGEST_MESSAGE } from '../../products/limits';
import { COUNTS, type Period } from '../../products/time-units';
import { plain } from '../../products/wording';
import { cellOf, reportColumn, type Body } from '../body';
import { textOf } from '../cell';
import type { InputColumn } from '../columns/columns';
import { isOptional } from '../headers/fields';
import { Log } from '../log';
import { foldSpan } from '../restate/demand-by-period';
import { convert } from './periods';
import { applyScales } from './scale';
import { checkUnits } from './unit-conflicts';
import { checkBounds, readValues, type Entered } from './values';

/** How a table that MMR wrote passes on a fault in such a column. */
export const NOT_READ = 'Not read: ';

/** A time with no unit that is longer than this, in years, is in days or weeks. */
const LONGEST_YEARS: Partial<Record<InputKey, number>> = { leadTime: 1, maxCycle: 5 };

function toPeriod(body: Body, entered: Entered, period: Period | null): void {
  const { column, values } = entered;
  const { key, measure, header } = column.input;
  if (measure === 'units' || values.every((value) => value === 0)) return;
  // A deviation goes with its demand.
  const own =
    column.unit.periods[0] ??
    (measure === 'deviation' ? body.columns.byKey.demand?.unit.periods[0] : undefined);
  if (own && period) return convert(body, entered, own, period);
  if (own)
    return reportColumn(
      body,
      'Error',
      column,
      `is in ${own}s, but Demand states no period. Head or map Demand as "Demand (per year)", or with its own period.`,
    );
  const [count, basis] = COUNTS[period ?? 'day'];
  const long = basis === 'year' && values.find((value) => value > count * LONGEST_YEARS[key as InputKey]!);
  if (long)
    reportColumn(
      body,
      'Error',
      column,
      `states no unit, and ${plain(long)} ${period}s is unlikely. If it is in days, head or map it as "${header} (calendar days)"; if not, name its unit so.`,
    );
}

function readOne(body: Body, columns: readonly InputColumn[], period: Period | null): Entered {
  const entered = readValues(body, columns);
  const { demand } = body.columns.byKey;
  checkUnits(body, demand ? [{ column: demand, values: new Float64Array() }, ...entered] : entered);
  applyScales(body, entered);
  const one = entered.length > 1 ? foldSpan(body, entered).deviation : entered[0];
  toPeriod(body, one, period);
  checkBounds(body, one);
  return one;
}

/** Does some reading whose errors become a warning. Returns its result, or else the first error. */
export function readAside<T>(
  body: Body,
  usedBy: string,
  read: (body: Body) => T,
): { result?: T; error?: string } {
  const log = new Log();
  const result = read({ ...body, log });
  const findings = log.findings();
  if (!log.hasErrors) {
    for (const finding of findings) body.log.add(finding.severity, finding.message, finding);
    return { result };
  }
  const [{ message }] = findings;
  const note = ` Only ${usedBy} needs it.`;
  body.log.add(
    'Warning',
    message.length + note.length > LONGEST_MESSAGE ? message : message + note,
    findings[0],
  );
  return { error: message };
}

/** Reports the fault that a clean table passes on in a column, if it does. */
export function passesOnFault(body: Body, column: InputColumn): boolean {
  const text = textOf(cellOf(body, column, 0));
  if (text.startsWith(NOT_READ)) body.log.add('Error', text.slice(NOT_READ.length));
  return text.startsWith(NOT_READ);
}

/** The columns that could be read, and why the others could not. */
export function readOptionalColumns(
  body: Body,
  period: Period | null,
): { entered: Entered[]; unread: Partial<Record<InputKey, string>> } {
  const { read, byKey } = body.columns;
  const entered: Entered[] = [];
  const unread: Partial<Record<InputKey, string>> = {};
  for (const column of Object.values(byKey)) {
    const { input } = column;
    if (!isOptional(input)) continue;
    const own = read.filter((other) => other.input === input);
    const { result, error } = readAside(body, input.usedBy!, (aside) =>
      passesOnFault(aside, column) ? undefined : readOne(aside, own, period),
    );
    if (result) entered.push(result);
    else unread[input.key as InputKey] = error;
  }
  return { entered, unread };
}
