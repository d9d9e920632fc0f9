// The products' figures: as entered, then in one unit and period, then in the forms that the model takes.
import type { ProductTable } from '../products/product-table';
import { cellOf, reportColumn, type Body } from './body';
import { warnOfDoubts } from './doubts/doubtful-readings';
import { warnOfOmissions } from './doubts/omissions';
import { isFigure, isOptional, READER_FIELDS } from './headers/fields';
import { checkQualifiers } from './qualifiers/qualifiers';
import { foldSpan } from './restate/demand-by-period';
import { settleForms } from './restate/forms';
import type { Values } from './restate/restate';
import { settleRestatements } from './restate/restatements';
import { sourcesOf, warnOfBrokenLinks } from './restate/sources';
import { tidyName } from './rows/names';
import { calendarOf } from './values/calendar';
import { readChangeovers } from './values/changeovers';
import { readOptionalColumns } from './values/optional-columns';
import { applyPeriods } from './values/periods';
import { applyScales } from './values/scale';
import { checkUnits } from './values/unit-conflicts';
import { checkBounds, readValues, type Entered } from './values/values';

/** With demand by period, Demand and its deviation take the place of the periods' columns. */
function withDemand(body: Body, entered: Entered[]): Entered[] {
  const span = entered.filter(({ column }) => column.input.key === 'demand');
  if (span.length < 2) return entered;
  const { demand, deviation } = foldSpan(body, span);
  const others = entered.filter((one) => !span.includes(one));
  return [demand, ...others, ...(body.columns.byKey.demandDeviation ? [] : [deviation])];
}

function descriptionsOf(body: Body): string[] | undefined {
  const column = body.columns.byKey.description;
  const texts = column && body.rows.map((_, product) => tidyName(cellOf(body, column, product)));
  return texts?.some(Boolean) ? texts : undefined;
}

export function readProducts(body: Body, scratch?: Float64Array): ProductTable | null {
  const { log, names, machines, columns } = body;
  checkQualifiers(body);
  const asTyped = readValues(
    body,
    columns.read.filter(({ input }) => isFigure(input) && !isOptional(input)),
    scratch,
  );
  body.numbers.note(log);
  checkUnits(body, asTyped);
  applyScales(body, asTyped);
  const entered = withDemand(body, asTyped);
  const period = applyPeriods(body, entered);
  const values: Values = {};
  for (const one of entered) {
    checkBounds(body, one);
    values[one.column.input.key] = one.values;
  }
  settleRestatements(body, values);
  settleForms(body, values);
  if (values.supplierPriceFactor && !values.unitCost)
    reportColumn(
      body,
      'Error',
      columns.byKey.supplierPriceFactor!,
      'is a mark-up on Unit cost, which the table lacks. Add or map Unit cost.',
    );
  const optional = readOptionalColumns(body, period);
  for (const one of optional.entered) values[one.column.input.key] = one.values;
  const changeovers = readChangeovers(body, entered, values);
  const sources = log.hasErrors
    ? undefined
    : sourcesOf(body, [...entered, ...optional.entered], values, period);
  for (const { key } of READER_FIELDS) if (values[key]) delete values[key];
  log.later(() => warnOfOmissions(body, values));
  if (log.hasErrors) return null;

  const [calendar, descriptions] = [calendarOf(body), descriptionsOf(body)];
  const table: ProductTable = {
    names,
    period,
    ...(calendar && { calendar }),
    ...(machines && { machines }),
    ...(descriptions && { descriptions }),
    ...changeovers,
    ...(Object.keys(optional.unread).length && { unread: optional.unread }),
    ...sources,
    columns: Object.assign(values, sources!.columns),
  };
  log.later(() => warnOfDoubts(body, values, period));
  log.later(() => warnOfBrokenLinks(body, table));
  return table;
}
