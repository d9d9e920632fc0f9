// Loss and yield, which restate the defects.
import type { Column } from '../../products/column-values';
import { overallScrapShare } from '../../products/scrap';
import { reportColumn, type Body } from '../body';
import type { InputColumn } from '../columns/column';
import { ignoreIf, mapAs, type Offer } from '../fixes';
import { FIELD, type FieldKey } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { wordsOf } from '../headers/words';
import { agree, restate, SHARE_SLACK, type Values } from './restate';

/** What a yield leaves. Nothing has a yield of 0, so a blank leaves nothing. */
const shortfall = (yields: Column): Column => yields.map((value) => (value === 0 ? 0 : 1 - value));

const meanDefects = (values: Values): Column | undefined =>
  values.defectRate ?? values.maxDefectRate?.map((top) => top / 2);

const hasDefectColumns = ({ columns }: Body): boolean =>
  columns.read.some(({ input }) => /^rework|crapShare|firstPass|efectRate/.test(input.key));

/** Whether a column's name leaves open what becomes of defects, in a table that speaks of them. */
export function isLossInDoubt(body: Body, { input, label, isMapped }: InputColumn): boolean {
  if (isMapped || (input.key !== 'loss' && input.key !== 'yield')) return false;
  const { labels, unknown } = body.columns;
  const isPlainLoss = input.key === 'loss' && !/scrap/i.test(label);
  const speaksOfDefects = (index: number): boolean =>
    wordsOf(labels[index]).some(({ text }) => text === 'rework' || text === 'defect');
  return hasDefectColumns(body) || (!isPlainLoss && unknown.some(speaksOfDefects));
}

/** Beside defects or rework, a loss or a yield is harmless only if it says what those columns say. */
function checkLossAgainstDefects(body: Body, values: Values, column: InputColumn, losses: Column): void {
  const defects = meanDefects(values);
  const scrapped = defects?.map(
    (rate, i) =>
      rate *
      (values.overallScrapShare?.[i] ??
        overallScrapShare(values.scrapShare?.[i] ?? 0, values.reworkFailureShare?.[i] ?? 0)),
  );
  const isYield = column.input.key === 'yield';
  const repeats = (other: Column | undefined): boolean | undefined =>
    other?.every((value, i) => agree(losses[i], value, SHARE_SLACK / 5));
  if (repeats(scrapped) || (isYield && repeats(defects)))
    return reportColumn(body, 'Note', column, 'was only checked against the defects.');
  const as = (when: string, key: FieldKey): Offer => mapAs(when, headerFor(FIELD[key], column.unit));
  reportColumn(
    body,
    'Error',
    column,
    `is unclear beside defects or rework. Is it ${isYield ? 'before rework' : 'Scrap share'}?`,
    isYield ? as('If so', 'firstPassYield') : as('For a share of the defective units', 'scrapShare'),
    as('For all units, with no rework', column.input.key),
    ignoreIf(''),
  );
}

export function settleLosses(body: Body, values: Values): void {
  const { loss, yield: yields, firstPassYield, reworkYield } = body.columns.byKey;
  if (firstPassYield)
    restate(
      body,
      values,
      firstPassYield,
      'defectRate',
      shortfall(values.firstPassYield!),
      meanDefects(values),
    );
  if (reworkYield) restate(body, values, reworkYield, 'reworkFailureShare', shortfall(values.reworkYield!));
  for (const column of [loss, yields]) {
    if (!column) continue;
    const losses = column === loss ? values.loss! : shortfall(values.yield!);
    if (isLossInDoubt(body, column)) checkLossAgainstDefects(body, values, column, losses);
    else {
      restate(body, values, column, 'defectRate', losses);
      values.scrapShare = losses.map(() => 1);
    }
  }
}
