// A column of demand for each period gives Demand and, by its spread, Demand deviation.
import type { StatedUnit } from '../../products/time-units';
import { reportColumn, reportValue, type Body } from '../body';
import { FIELD } from '../headers/fields';
import type { Entered } from '../values/values';

const IN_A_YEAR: Partial<Record<StatedUnit, readonly number[]>> = {
  quarter: [4],
  month: [12],
  week: [52, 53],
};

/** Periods that add up to a year state a year as the period. Other spans keep their own. */
export function foldSpan(body: Body, span: readonly Entered[]): { demand: Entered; deviation: Entered } {
  const [{ column }] = span;
  const count = span.length;
  const isYear = IN_A_YEAR[column.unit.periods[0]]?.includes(count);
  const periods = isYear ? count : 1;
  const [means, deviations] = [0, 1].map(() => new Float64Array(body.rows.length));
  means.forEach((_, product) => {
    const mean = span.reduce((sum, { values }) => sum + values[product], 0) / count;
    const squares = span.reduce((sum, { values }) => sum + (values[product] - mean) ** 2, 0);
    means[product] = mean * periods;
    deviations[product] = Math.sqrt((squares / (count - 1)) * periods);
    if (mean < 0)
      reportValue(body, 'Error', product, column, () => 'its periods add up to less than 0. Mend them.');
  });
  const last = span[count - 1];
  if (!column.isMapped && last.values.every((value) => value === 0)) {
    const mend = `Map the span that counts, such as "${column.label}:${span[count - 2].column.label}", as "Demand".`;
    reportColumn(
      body,
      'Error',
      last.column,
      `is blank for every product, and may not be filled in yet. ${mend}`,
    );
  }
  const unit = isYear ? { ...column.unit, periods: ['year' as const] } : column.unit;
  return {
    demand: { column: { ...column, unit }, values: means, isOfSpan: true },
    deviation: {
      column: { ...column, unit, input: FIELD.demandDeviation },
      values: deviations,
      isOfSpan: true,
    },
  };
}
