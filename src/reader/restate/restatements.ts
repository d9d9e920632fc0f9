// Turns the columns that restate an input into that input. Where the table has it both ways, they must agree.
import type { InputKey } from '../../products/catalogue';
import type { Column } from '../../products/column-values';
import { plain, quoted } from '../../products/messages/wording';
import { overallScrapShare } from '../../products/scrap';
import { onColumn, onValue, productCell, type Body } from '../body';
import { textOf } from '../cell';
import type { InputColumn } from '../columns/column';
import { ignoreIf, mapAs, type Offer } from '../fixes';
import { FIELD, type FieldKey } from '../headers/fields';
import { headerFor } from '../headers/headers';
import type { Values } from '../values/entered';
import { isLossInDoubt } from '../values/scale';

/** A restated figure is often rounded for show. */
export const agree = (a: number, b: number, slack: number): boolean =>
  !(Math.abs(a - b) > slack + 0.02 * Math.abs(b));
const SHARE_SLACK = 0.005;

/** Sets an input from the column that restates it, or Setup cost from Machine cost. NaN in `implied` says nothing of a product. */
function restate(body: Body, values: Values, column: InputColumn, implied: Column): void {
  const key = column.input.restates ?? 'setupCost';
  const [{ header, measure }, { error, note }] = [FIELD[key], onColumn(body, column)];
  const stated = column.input === FIELD.firstPassYield ? meanDefects(values) : values[key];
  if (!stated) {
    values[key] = implied;
    return note(`gave ${header}.`);
  }
  const slack = measure === 'share' ? SHARE_SLACK : 0;
  const product = stated.findIndex((value, i) => !agree(value, implied[i], slack));
  if (product < 0) return note(`was only checked against ${header}.`);
  error(
    `gives ${quoted(body.names[product].slice(0, 30))} a ${header} of ${plain(implied[product])}, but the table says ${plain(stated[product])}.`,
    !column.isMapped && mapAs('To use it', headerFor(column.input, column.unit)),
    ignoreIf('To leave it out'),
  );
}

/** What a yield leaves. Nothing has a yield of 0, so a blank leaves nothing. */
const shortfall = (yields: Column): Column => yields.map((value) => (value === 0 ? 0 : 1 - value));

const meanDefects = (values: Values): Column | undefined =>
  values.defectRate ?? values.maxDefectRate?.map((top) => top / 2);

/** Beside defects or rework, a loss or a yield is harmless only if it says what those columns say. */
function checkLossAgainstDefects(body: Body, values: Values, column: InputColumn, losses: Column): void {
  const defects = meanDefects(values);
  const scrapShareOf = (i: number): number =>
    values.overallScrapShare?.[i] ??
    overallScrapShare(values.scrapShare?.[i] ?? 0, values.reworkFailureShare?.[i] ?? 0);
  const scrapped = defects?.map((rate, i) => rate * scrapShareOf(i));
  const isYield = column.input.key === 'yield';
  const repeats = (other: Column | undefined): boolean | undefined =>
    other?.every((value, i) => agree(losses[i], value, SHARE_SLACK / 5));
  if (repeats(scrapped) || (isYield && repeats(defects)))
    return onColumn(body, column).note('was only checked against the defects.');
  const as = (when: string, key: FieldKey): Offer => mapAs(when, headerFor(FIELD[key], column.unit));
  onColumn(body, column).error(
    `is unclear beside defects or rework. Is it ${isYield ? 'before rework' : 'Scrap share'}?`,
    isYield ? as('If so', 'firstPassYield') : as('For a share of the defective units', 'scrapShare'),
    as('For all units, with no rework', column.input.key),
    ignoreIf(''),
  );
}

function settleLosses(body: Body, values: Values): void {
  const { loss, yield: yields, firstPassYield, reworkYield } = body.columns.byKey;
  if (firstPassYield) restate(body, values, firstPassYield, shortfall(values.firstPassYield!));
  if (reworkYield) restate(body, values, reworkYield, shortfall(values.reworkYield!));
  for (const column of [loss, yields]) {
    if (!column) continue;
    const losses = column === loss ? values.loss! : shortfall(values.yield!);
    if (isLossInDoubt(body, column)) checkLossAgainstDefects(body, values, column, losses);
    else {
      restate(body, values, column, losses);
      values.scrapShare = losses.map(() => 1);
    }
  }
}

/** A source that a clean table carries. Undefined if it has none, or that has been typed over with no number. */
export function carriedValues({ columns, rows, numbers }: Body, source: InputKey): Column | undefined {
  const link = columns.links.find((one) => one.source === source);
  const values = link && Float64Array.from(rows, (row) => numbers.read(columns.grid.rows[row][link.index]));
  return values?.every((value) => value >= 0) ? values : undefined;
}

function settleRate(body: Body, values: Values): void {
  const { runTime, efficiency, unitsPerRunTime } = body.columns.byKey;
  if (runTime) {
    const blank = values.productionRate ? NaN : 0;
    const rates = values.runTime!.map((time, i) =>
      time === 0 ? blank : (values.unitsPerRunTime?.[i] || 1) / time,
    );
    restate(body, values, runTime, rates);
  }
  if (unitsPerRunTime?.isMapped && !runTime && values.productionRate) {
    values.productionRate = values.productionRate.map((rate, i) => rate * (values.unitsPerRunTime![i] || 1));
    onColumn(body, unitsPerRunTime).note('multiplied Production rate.');
  }
  if (efficiency && values.productionRate) {
    // A clean table's rate has its own efficiency in it, and this one takes the place of that.
    const earlier = carriedValues(body, 'efficiency');
    values.efficiency = values.efficiency!.map((share) => share || 1);
    values.productionRate = values.productionRate.map(
      (rate, i) => (rate * values.efficiency![i]) / (earlier?.[i] || 1),
    );
    onColumn(body, efficiency).note('multiplied Production rate.');
  }
}

function sharesByWord(body: Body, column: InputColumn, hasShares: boolean): Column {
  return Float64Array.from(body.rows, (_, product) => {
    const text = textOf(productCell(body, column, product));
    if (/^(make|made|m)$/i.test(text)) return 0;
    if (/^(buy|bought|b)$/i.test(text)) return 1;
    const problem = `${text ? quoted(text) : 'a blank'} is neither. Enter Make or Buy; for a split, use an Outsourced share.`;
    if (!hasShares) onValue(body, column, product).error(problem);
    return NaN;
  });
}

export function settleRestatements(body: Body, values: Values): void {
  const { machineCost, makeOrBuy, inHouseShare } = body.columns.byKey;
  settleRate(body, values);
  if (machineCost) {
    const costs = values.machineCost!.map((cost, i) => cost * (values.setupTime?.[i] ?? 0));
    restate(body, values, machineCost, costs);
  }
  const bought = values.inHouseShare?.map((share) => 1 - share);
  if (inHouseShare) restate(body, values, inHouseShare, bought!);
  if (makeOrBuy)
    restate(body, values, makeOrBuy, sharesByWord(body, makeOrBuy, Boolean(values.outsourcedShare)));
  settleLosses(body, values);
}
