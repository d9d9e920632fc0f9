// Readings that are allowed, but more likely a slip than what was meant.
import type { Period } from '../../products/time-units';
import { plain } from '../../products/wording';
import { reportColumn, type Body } from '../body';
import { FIELD } from '../headers/fields';
import { headerFor } from '../headers/headers';
import type { Values } from '../restate/restate';
import { hasEmptyRetailer } from './omissions';

/** Setups that take this many times the textbook cycle are in another unit. */
const DOUBTFUL_SETUPS = 3;

const sumOf = (column: ArrayLike<number> = []): number =>
  Array.from(column).reduce((sum, value) => sum + value, 0);

function doubtSetupTimes(body: Body, values: Values, period: Period | null): void {
  const column = body.columns.byKey.setupTime;
  const { demand, holdingCost, setupTime } = values;
  if (!column || column.unit.periods.length || !setupTime || !demand || !holdingCost) return;
  const isShort = period === 'hour' || period === 'minute';
  const textbookCycle = Math.sqrt(
    (2 * sumOf(values.setupCost)) / sumOf(demand.map((units, i) => units * holdingCost[i])),
  );
  const longest = setupTime.reduce((most, time) => Math.max(most, time), 0);
  const isLong =
    period === 'year' || period === 'quarter' || sumOf(setupTime) > DOUBTFUL_SETUPS * textbookCycle;
  if (isShort || longest < 0.25 || !isLong) return;
  const reading = `was read in ${period ?? 'period'}s, so a setup takes ${plain(longest)} of them`;
  reportColumn(
    body,
    'Warning',
    column,
    `${reading}. If these are hours, head or map it as "Setup time (hours)"; for minutes, as "Setup time (minutes)".`,
  );
}

function doubtCarryingRates(body: Body, period: Period | null): void {
  for (const column of body.columns.read) {
    const { input, unit } = column;
    if (input.measure !== 'holding' || !unit.isPercent || unit.periods.length || !period || period === 'year')
      continue;
    const yearly = headerFor(input, { ...unit, isOfCost: true, periods: ['year'] });
    reportColumn(
      body,
      'Warning',
      column,
      `was read as a rate per ${period}, like Demand. If it is for a year, head or map it as "${yearly}".`,
    );
  }
}

export function warnOfDoubts(body: Body, values: Values, period: Period | null): void {
  const { byKey } = body.columns;
  doubtSetupTimes(body, values, period);
  doubtCarryingRates(body, period);
  const scrap = byKey.scrapShare ?? byKey.overallScrapShare;
  if (
    scrap &&
    sumOf(values.scrapShare) + sumOf(values.reworkFailureShare) > 0 &&
    !sumOf(values.defectRate ?? values.maxDefectRate)
  ) {
    const mend = `For a share of all units made, head or map it as "${headerFor(FIELD.loss, scrap.unit)}"; otherwise add a Defect rate.`;
    reportColumn(
      body,
      'Warning',
      scrap,
      `is a share of the defective units, but there are none, so it has no effect. ${mend}`,
    );
  }
  if (hasEmptyRetailer(values)) {
    const mend = 'To plan with no retailer, remove both columns, or map each as "Ignore".';
    reportColumn(
      body,
      'Warning',
      byKey.retailerHoldingCost!,
      `and Shipment cost are 0 throughout, so each lot is shipped whole and then held free. ${mend}`,
    );
  }
  if (!values.unitCost)
    body.log.add('Note', 'There is no Unit cost, so Total cost leaves out the cost of the units made.');
}
