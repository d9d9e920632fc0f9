// A quantity may be stated in two forms. They must agree, and the table keeps one.
import { reportColumn, reportValue, type Body } from '../body';
import { FACTORS, INPUT, OTHER_FORM, type FactorKey, type InputKey } from '../../products/catalogue';
import type { Values } from './restate';
import { overallScrapShare, reworkFailureShareFor } from '../../products/scrap';
import { plain } from '../../products/messages/wording';

/** Half of the last digit of a share that is shown as a whole percentage. */
const HALF_PERCENT = 0.005001;

/** Whether a share is another one rounded, to as many decimals as it has. */
function isRounded(share: number, exact: number): boolean {
  const isWholePercent = Math.abs(share * 100 - Math.round(share * 100)) < 1e-9;
  return (
    Math.abs(share - exact) <= Math.min(isWholePercent ? HALF_PERCENT : HALF_PERCENT / 5, exact / 3 + 1e-12)
  );
}

function disagree(
  body: Body,
  product: number,
  key: InputKey,
  stated: number,
  source: string,
  implied: number,
): void {
  // NaN stands for a cell that has been reported already.
  if (Number.isNaN(stated + implied)) return;
  const shown = stated === 0 ? 'it is blank or 0' : `it is ${plain(stated)}`;
  const problem = (): string =>
    `${shown}, but by ${source} it is ${plain(implied)}. Fix one, or remove one of the columns.`;
  const { byKey } = body.columns;
  reportValue(body, 'Error', product, byKey[key] ?? byKey[OTHER_FORM[key]!]!, problem);
}

function drop(body: Body, values: Values, key: InputKey, keptForm: string): void {
  delete values[key];
  reportColumn(body, 'Note', body.columns.byKey[key]!, `was only checked against ${keptForm}.`);
}

function settlePrices(body: Body, values: Values): void {
  for (const factorKey of Object.keys(FACTORS) as FactorKey[]) {
    const { price: priceKey, base: costKey } = FACTORS[factorKey];
    const [prices, factors, costs] = [values[priceKey], values[factorKey], values[costKey]];
    if (!prices || !factors || !costs) continue;
    prices.forEach((price, product) => {
      const [factor, cost] = [factors[product], costs[product]];
      const implied = cost * (1 + factor);
      const slack = cost * HALF_PERCENT + Math.min(0.5, Math.max(0.005, price / 100));
      const agrees = factor === 0 || (price === 0 ? factor === -1 : Math.abs(price - implied) <= slack);
      if (!agrees) disagree(body, product, priceKey, price, INPUT[factorKey].header, implied);
    });
    drop(body, values, factorKey, INPUT[priceKey].header);
  }
}

function settleDefects(body: Body, values: Values): void {
  const { defectRate: means, maxDefectRate: tops } = values;
  if (!means || !tops) return;
  means.forEach((mean, product) => {
    const implied = tops[product] / 2;
    if (implied !== 0 && !isRounded(mean, implied))
      disagree(body, product, 'defectRate', mean, `half of ${INPUT.maxDefectRate.header}`, implied);
  });
  drop(body, values, 'maxDefectRate', INPUT.defectRate.header);
}

function settleScrap(body: Body, values: Values): void {
  const { overallScrapShare: overalls, scrapShare: atOnce, reworkFailureShare: failures } = values;
  if (!overalls) return;
  if (atOnce && failures) {
    overalls.forEach((overall, product) => {
      const implied = overallScrapShare(atOnce[product], failures[product]);
      if (overall !== 0 && !isRounded(overall, implied))
        disagree(body, product, 'overallScrapShare', overall, 'its two parts', implied);
    });
    return drop(body, values, 'overallScrapShare', 'its two parts');
  }
  const column = body.columns.byKey.overallScrapShare!;
  const [given, missing] = failures
    ? [INPUT.reworkFailureShare, INPUT.scrapShare]
    : [INPUT.scrapShare, INPUT.reworkFailureShare];
  // φ = θ1 + θ2 − θ1·θ2 treats its parts alike, so one formula gives either from the other.
  values[missing.key] = overalls.map((overall, product) => {
    const part = values[given.key]?.[product] ?? 0;
    if (overall >= part) return Math.min(1, reworkFailureShareFor(overall, part));
    if (overall > 0 && overall < part && !isRounded(overall, part)) {
      reportValue(
        body,
        'Error',
        product,
        column,
        () => `${plain(overall)} is below its part ${given.header}, ${plain(part)}. Fix one of them.`,
      );
    }
    return 0;
  });
  delete values.overallScrapShare;
  if (values[given.key]) return reportColumn(body, 'Note', column, `gave ${missing.header}.`);
  reportColumn(
    body,
    'Warning',
    column,
    `stands alone, so every defective unit is taken to be reworked before any is scrapped. If some are scrapped at once, add ${given.header}.`,
  );
}

export function settleForms(body: Body, values: Values): void {
  settlePrices(body, values);
  settleDefects(body, values);
  settleScrap(body, values);
}
