// Turns the columns that restate an input into that input. Where the table has it both ways, they must agree.
import type { Column } from '../../products/column-values';
import { quoted } from '../../products/messages/wording';
import { productCell, reportColumn, reportValue, type Body } from '../body';
import { textOf } from '../cell';
import type { InputColumn } from '../columns/column';
import { settleLosses } from './losses';
import { restate, type Values } from './restate';
import { carriedValues } from './sources';

function settleRate(body: Body, values: Values): void {
  const { runTime, efficiency, unitsPerRunTime } = body.columns.byKey;
  if (runTime) {
    const blank = values.productionRate ? NaN : 0;
    const rates = values.runTime!.map((time, i) =>
      time === 0 ? blank : (values.unitsPerRunTime?.[i] || 1) / time,
    );
    restate(body, values, runTime, 'productionRate', rates);
  }
  if (unitsPerRunTime?.isMapped && !runTime && values.productionRate) {
    values.productionRate = values.productionRate.map((rate, i) => rate * (values.unitsPerRunTime![i] || 1));
    reportColumn(body, 'Note', unitsPerRunTime, 'multiplied Production rate.');
  }
  if (efficiency && values.productionRate) {
    // A clean table's rate has its own efficiency in it, and this one takes the place of that.
    const earlier = carriedValues(body, 'efficiency');
    values.efficiency = values.efficiency!.map((share) => share || 1);
    values.productionRate = values.productionRate.map(
      (rate, i) => (rate * values.efficiency![i]) / (earlier?.[i] || 1),
    );
    reportColumn(body, 'Note', efficiency, 'multiplied Production rate.');
  }
}

function sharesByWord(body: Body, column: InputColumn, hasShares: boolean): Column {
  return Float64Array.from(body.rows, (_, product) => {
    const text = textOf(productCell(body, column, product));
    if (/^(make|made|m)$/i.test(text)) return 0;
    if (/^(buy|bought|b)$/i.test(text)) return 1;
    const problem = `${text ? quoted(text) : 'a blank'} is neither. Enter Make or Buy; for a split, use an Outsourced share.`;
    if (!hasShares) reportValue(body, 'Error', product, column, () => problem);
    return NaN;
  });
}

export function settleRestatements(body: Body, values: Values): void {
  const { machineCost, makeOrBuy, inHouseShare } = body.columns.byKey;
  settleRate(body, values);
  if (machineCost) {
    const costs = values.machineCost!.map((cost, i) => cost * (values.setupTime?.[i] ?? 0));
    restate(body, values, machineCost, 'setupCost', costs);
  }
  if (inHouseShare)
    restate(
      body,
      values,
      inHouseShare,
      'outsourcedShare',
      values.inHouseShare!.map((share) => 1 - share),
    );
  if (makeOrBuy)
    restate(
      body,
      values,
      makeOrBuy,
      'outsourcedShare',
      sharesByWord(body, makeOrBuy, Boolean(values.outsourcedShare)),
    );
  settleLosses(body, values);
}
