// The columns that only the wheel or the safety stock reads. A fault in one must not stop the common cycle.
import type { InputKey } from '../../products/catalogue';
import { LONGEST_MESSAGE } from '../../products/limits';
import type { Period, ProductTable } from '../../products/product-table';
import { plain } from '../../products/wording';
import { cellOf, reportColumn, type Body } from '../body';
import { textOf } from '../cell';
import type { InputColumn } from '../columns/columns';
import { isOptional } from '../headers/fields';
import { Log } from '../log';
import { foldSpan } from '../restate/demand-by-period';
import type { Values } from '../restate/restate';
import { convert, COUNTS } from './periods';
import { applyScales } from './scale';
import { checkUnits } from './unit-conflicts';
import { checkBounds, readValues, type Entered } from './values';

/** How a table that MMR wrote passes on a fault in such a column. */
export const NOT_READ = 'Not read: ';

/** A time with no unit that is longer than this, in years, is in days or weeks. */
const LONGEST_YEARS: Partial<Record<InputKey, number>> = { leadTime: 1, maxCycle: 5 };

function toPeriod(body: Body, { column, values }: Entered, period: Period | null): void {
  const { key, measure, header } = column.input;
  if (measure === 'units' || values.every((value) => value === 0)) return;
  // A deviation goes with its demand.
  const own =
    column.unit.periods[0] ??
    (measure === 'deviation' ? body.columns.byKey.demand?.unit.periods[0] : undefined);
  if (own && period) return convert(body, { column, values }, own, period);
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
      `states no unit, and ${plain(long)} ${period}s is unlikely. If it is in days, head or map it as "${header} (days)"; if not, name its unit so.`,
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

/** Adds the columns to `values`, and returns why any could not be read. One that was mapped is an error like any other. */
export function readOptionalColumns(
  body: Body,
  values: Values,
  period: Period | null,
): ProductTable['unread'] {
  const { read, byKey } = body.columns;
  let unread: Partial<Record<InputKey, string>> | undefined;
  for (const column of Object.values(byKey)) {
    const { input, isMapped } = column;
    if (!isOptional(input)) continue;
    const log = isMapped ? body.log : new Log();
    const passedOn = textOf(cellOf(body, column, 0));
    if (passedOn.startsWith(NOT_READ)) log.add('Error', passedOn.slice(NOT_READ.length));
    else
      values[input.key] = readOne(
        { ...body, log },
        read.filter((other) => other.input === input),
        period,
      ).values;
    if (isMapped) continue;
    const findings = log.findings();
    if (log.hasErrors) {
      delete values[input.key];
      (unread ??= {})[input.key as InputKey] = findings[0].message;
      const note = ` Only ${input.usedBy} needs it.`;
      const { message } = findings[0];
      body.log.add(
        'Warning',
        message.length + note.length > LONGEST_MESSAGE ? message : message + note,
        findings[0],
      );
    } else for (const finding of findings) body.log.add(finding.severity, finding.message, finding);
  }
  return unread;
}
