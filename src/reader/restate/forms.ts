// A quantity may be stated in two forms. They must agree, and the table keeps one.
import { FACTORS, INPUT, OTHER_FORM, type FactorKey, type InputKey } from '../../products/catalogue';
import { plain } from '../../products/messages/wording';
import { overallScrapShare, reworkFailureShareFor } from '../../products/scrap';
import { onColumn, onValue, type Body } from '../body';
import type { Values } from '../values/entered';

/** Half of the last digit of a share that is shown as a whole percentage. */
const HALF_PERCENT = 0.005001;

/** Whether a share is another one rounded, to as many decimals as it has. */
function isRounded(share: number, exact: number): boolean {
  const isWholePercent = Math.abs(share * 100 - Math.round(share * 100)) < 1e-9;
  return (
    Math.abs(share - exact) <= Math.min(isWholePercent ? HALF_PERCENT : HALF_PERCENT / 5, exact / 3 + 1e-12)
  );
}

/** Reports a value that is not what another column implies. */
function disagree(
  body: Body,
  product: number,
  key: InputKey,
  stated: number,
  by: string,
  implied: number,
): void {
  // NaN stands for a cell that has been reported already.
  if (Number.isNaN(stated + implied)) return;
  const problem = `it is ${stated === 0 ? 'blank or 0' : plain(stated)}, but by ${by} it is ${plain(implied)}.`;
  const { byKey } = body.columns;
  onValue(body, byKey[key] ?? byKey[OTHER_FORM[key]!]!, product).error(
    `${problem} Fix one, or remove one of the columns.`,
  );
}

function drop(body: Body, values: Values, key: InputKey, keptForm: string): void {
  delete values[key];
  onColumn(body, body.columns.byKey[key]!).note(`was only checked against ${keptForm}.`);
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
    const problem = `${plain(overall)} is below its part ${given.header}, ${plain(part)}. Fix one of them.`;
    if (overall > 0 && overall < part && !isRounded(overall, part))
      onValue(body, column, product).error(problem);
    return 0;
  });
  delete values.overallScrapShare;
  if (values[given.key]) return onColumn(body, column).note(`gave ${missing.header}.`);
  onColumn(body, column).warn(
    `stands alone, so every defective unit is taken to be reworked before any is scrapped. If some are scrapped at once, add ${given.header}.`,
  );
}

export function settleForms(body: Body, values: Values): void {
  settlePrices(body, values);
  settleDefects(body, values);
  settleScrap(body, values);
}
