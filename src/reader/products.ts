// The products' figures: as entered, then in one unit and period, then in the forms that the model takes.
import type { Forecast, ProductTable } from '../products/product-table';
import { onColumn, productCell, type Body } from './body';
import { textOf } from './cell';
import { readCustomerOrders } from './demand/customer-orders';
import { doubtSpan, foldSpan, forecastOf } from './demand/fold';
import { warnOfDoubts } from './doubts/doubtful-readings';
import { warnOfOmissions } from './doubts/omissions';
import { FIELD, isFigure, isOptional, READER_FIELDS } from './headers/fields';
import { checkQualifiers } from './qualifiers/qualifiers';
import { settleForms } from './restate/forms';
import { settleRestatements } from './restate/restatements';
import { sourcesOf, warnOfBrokenLinks } from './restate/sources';
import { readChangeovers } from './values/changeovers';
import type { Entered, Values } from './values/entered';
import { readForecast, readOptionalColumns } from './values/optional-columns';
import { applyPeriods, calendarOf } from './values/periods';
import { applyScales } from './values/scale';
import { checkUnits } from './values/unit-conflicts';
import { checkBounds, readValues } from './values/values';

/** With demand by period, Demand and its deviation take the place of the periods' columns. */
function withDemand(body: Body, entered: Entered[], span: readonly Entered[]): Entered[] {
  if (!span.length) return entered;
  body.log.later(() => doubtSpan(body, span));
  const { demand, deviation } = foldSpan(body, span);
  const others = entered.filter((one) => !span.includes(one));
  const { demandDeviation, forecastError } = body.columns.byKey;
  return [demand, ...others, ...(demandDeviation || forecastError || span.length < 2 ? [] : [deviation])];
}

function descriptionsOf(body: Body): string[] | undefined {
  const column = body.columns.byKey.description;
  const texts = column && body.rows.map((_, product) => textOf(productCell(body, column, product)));
  return texts?.some(Boolean) ? texts : undefined;
}

/** `lines` is given where Demand was summed from dated lines. */
export function readProducts(
  body: Body,
  lines: Forecast['lines'],
  scratch?: Float64Array,
): ProductTable | null {
  const { log, names, machines, columns } = body;
  checkQualifiers(body);
  const needed = columns.read.filter(({ input }) => isFigure(input) && !isOptional(input));
  const asTyped = readValues(body, needed, scratch);
  log.later(() => body.numbers.note(log));
  checkUnits(body, asTyped);
  applyScales(body, asTyped);
  const span = asTyped.filter(({ column }) => column.period);
  const entered = withDemand(body, asTyped, span);
  const period = applyPeriods(body, entered);
  const values: Values = {};
  for (const one of entered) {
    checkBounds(body, one);
    values[one.column.input.key] = one.values;
  }
  const customerOrders = readCustomerOrders(body);
  if (customerOrders) values.demand ??= new Float64Array(names.length);
  settleRestatements(body, values);
  settleForms(body, values);
  if (values.supplierPriceFactor && !values.unitCost)
    onColumn(body, columns.byKey.supplierPriceFactor!, FIELD.unitCost).error(
      'is a mark-up on Unit cost, which the table lacks. Add or map Unit cost.',
    );
  const optional = readOptionalColumns(body, values, period);
  for (const one of optional.entered) values[one.column.input.key] = one.values;
  const changeovers = readChangeovers(body, entered, values);
  const sources = log.hasErrors
    ? undefined
    : sourcesOf(body, entered.concat(optional.entered), values, period);
  for (const { key } of READER_FIELDS) if (values[key]) delete values[key];
  log.later(() => warnOfOmissions(body, values));
  if (log.hasErrors) return null;

  const { result: forecast, error } = span.length
    ? { result: forecastOf(span, values.demand!) }
    : readForecast(body, values.demand!, period);
  const unread = { ...optional.unread, ...(error && { forecast: error }) };
  const [calendar, descriptions] = [calendarOf(body), descriptionsOf(body)];
  const table: ProductTable = {
    names,
    period,
    ...(calendar && { calendar }),
    ...(machines && { machines }),
    ...(descriptions && { descriptions }),
    ...changeovers,
    ...(forecast && { forecast: lines && span.length ? { ...forecast, lines } : forecast }),
    ...(customerOrders && { customerOrders }),
    ...(Object.keys(unread).length && { unread }),
    ...sources,
    columns: Object.assign(values, sources!.columns),
  };
  log.later(() => warnOfDoubts(body, values, period));
  log.later(() => warnOfBrokenLinks(body, table));
  return table;
}
