// Readings that are allowed, but more likely a slip than what was meant.
import type { InputKey } from '../../products/catalogue';
import { PRICED } from '../../products/links';
import { totalOf } from '../../products/lists';
import { percent, plain } from '../../products/messages/wording';
import { countIn, type Period, type StatedUnit } from '../../products/time/time-units';
import { onColumn, productNumber, type Body } from '../body';
import { givesChangeovers } from '../columns/column';
import { ignoreIf, mapAs, renameAs, type Offer } from '../fixes';
import { FIELD, isInput } from '../headers/fields';
import { headerFor, headerIn } from '../headers/headers';
import { asItIs } from '../mapping/arithmetic';
import type { Values } from '../values/entered';
import { calendarOf } from '../values/periods';
import { hasEmptyRetailer } from './omissions';

/** Setups that take this many times the textbook cycle are in another unit. */
const DOUBTFUL_SETUPS = 3;

function doubtSetupTimes(body: Body, values: Values, period: Period | null, key: InputKey): void {
  const column = body.columns.byKey[key];
  const { demand, holdingCost, [key]: setupTime } = values;
  if (!column || column.unit.periods.length || !setupTime || !demand || !holdingCost) return;
  const isShort = period === 'hour' || period === 'minute';
  const textbookCycle = Math.sqrt(
    (2 * totalOf(values.setupCost)) / totalOf(demand.map((units, i) => units * holdingCost[i])),
  );
  const longest = setupTime.reduce((most, time) => Math.max(most, time), 0);
  const isLong =
    period === 'year' || period === 'quarter' || totalOf(setupTime) > DOUBTFUL_SETUPS * textbookCycle;
  if (isShort || longest < 0.25 || !isLong) return;
  const offers = (['hour', 'minute'] as const).map((unit) =>
    renameAs(`If these are ${unit}s`, headerIn(column, unit)),
  );
  const reading = `was read in ${period ?? 'period'}s, so a setup takes ${plain(longest)} of them.`;
  onColumn(body, column).warn(reading, ...offers);
}

/** A year's carrying rate outside these was more likely meant for another period. */
const LIKELY_RATES = [0.03, 1];

function doubtCarryingRate(body: Body, { holdingCost, unitCost }: Values, period: Period | null): void {
  for (const column of body.columns.read.filter(({ input }) => input.measure === 'holding')) {
    const { input, unit } = column;
    const isShare = unit.isPercent || unit.isOfCost;
    const per = (own: StatedUnit): Offer =>
      renameAs(`If it is for a ${own}`, headerFor(input, { ...unit, isOfCost: isShare, periods: [own] }));
    const own = unit.periods[0] ?? period;
    const inYear = input === FIELD.holdingCost && period ? countIn('year', period, calendarOf(body)) : NaN;
    const yearly = (totalOf(holdingCost) / totalOf(unitCost)) * inYear;
    const comesTo = `comes to ${percent(yearly)} of Unit cost a year, read per ${own}.`;
    const { warn } = onColumn(body, column);
    if (unit.isPercent && !unit.periods.length && period && period !== 'year')
      warn(`was read as a rate per ${period}, like Demand.`, per('year'));
    else if (yearly > LIKELY_RATES[1] && yearly < Infinity && own !== 'year') warn(comesTo, per('year'));
    else if (yearly > 0 && yearly < LIKELY_RATES[0] && own === 'year' && isShare) warn(comesTo, per('month'));
  }
}

/** One small figure for products that cost different amounts is a rate, though its header does not say so. */
function doubtHoldingMoney(body: Body, { holdingCost, unitCost }: Values): void {
  const column = body.columns.byKey.holdingCost;
  if (!column || !holdingCost || !unitCost) return;
  const { unit, isMapped } = column;
  const cell = productNumber(body, column, 0);
  const isStated = isMapped || unit.isPercent || unit.isOfCost || unit.currency || unit.per;
  const isFlat = new Set(holdingCost).size === 1 && new Set(unitCost).size > 1;
  if (isStated || !isFlat || !(cell >= LIKELY_RATES[0] && cell < 1)) return;
  const as = (when: string, kind: string): Offer =>
    renameAs(when, `Holding cost (${kind} per ${unit.periods[0] ?? 'year'})`);
  const offers = [as(`If it is ${percent(cell)}`, 'fraction of unit cost'), as('If it is money', 'per unit')];
  onColumn(body, column).warn(`was read as money: ${plain(cell)} for any unit.`, ...offers);
}

/** A matrix of changeovers often replaces an average that the item master still has. */
function doubtAddedChangeovers(body: Body, values: Values): void {
  const { setupTime, changeoverAfter } = body.columns.byKey;
  if (!setupTime || !changeoverAfter || !totalOf(values.setupTime)) return;
  const remark = 'is added to the changeover between each pair.';
  if (setupTime.arithmetic || !/\b(avg|average|mean|typical|c\/o)\b|change|ch?g ?over/i.test(setupTime.label))
    return onColumn(body, setupTime).note(remark);
  const added = mapAs('If both apply', headerFor(FIELD.setupTime, setupTime.unit), asItIs(setupTime.label));
  onColumn(body, setupTime).warn(remark, ignoreIf('If it is their average'), added);
}

/** A what-if follows a Machine cost or a carrying rate, but not arithmetic. */
function doubtArithmetic(body: Body): void {
  const { read } = body.columns;
  const plainInputs = read.filter(({ input, arithmetic }) => isInput(input) && !arithmetic);
  for (const column of read) {
    const shared = plainInputs.find(({ index }) => column.arithmetic?.operands.includes(index));
    if (!shared) continue;
    const priced = PRICED.find(({ cost, base }) => cost === column.input.key && base === shared.input.key);
    const stays = `stays as it is in a what-if on ${shared.input.header}.`;
    const instead = priced?.rate === 'machineCost' ? 'a Machine cost' : 'it as a % of unit cost';
    if (priced) onColumn(body, column).warn(`${stays} To have it follow, map ${instead} instead.`);
    else onColumn(body, column).note(stays);
  }
}

export function warnOfDoubts(body: Body, values: Values, period: Period | null): void {
  const { byKey } = body.columns;
  doubtSetupTimes(body, values, period, 'setupTime');
  doubtSetupTimes(body, values, period, 'familyChangeover');
  doubtCarryingRate(body, values, period);
  doubtHoldingMoney(body, values);
  doubtAddedChangeovers(body, values);
  doubtArithmetic(body);
  if (givesChangeovers(byKey) && !values.machineCost)
    body.log.warn(
      'Changeovers take time but cost nothing, as there is no Machine cost. Add or map "Machine cost (per hour)".',
      { needs: [FIELD.machineCost.header] },
    );
  const scrap = byKey.scrapShare ?? byKey.overallScrapShare;
  const isScrapped = totalOf(values.scrapShare) + totalOf(values.reworkFailureShare) > 0;
  if (scrap && isScrapped && !totalOf(values.defectRate ?? values.maxDefectRate))
    onColumn(body, scrap).warn(
      'is a share of the defective units, but there are none, so it has no effect. Add a Defect rate.',
      renameAs('Or for a share of all units made', headerFor(FIELD.loss, scrap.unit)),
    );
  if (hasEmptyRetailer(values)) {
    onColumn(body, byKey.retailerHoldingCost!).warn(
      `and Shipment cost are 0 throughout, so each lot is shipped whole and then held free. To plan with no retailer, remove both columns.`,
      ignoreIf('Or start with this one'),
    );
  }
  if (!values.unitCost)
    body.log.note('There is no Unit cost, so Total cost leaves out the cost of the units made.');
}
