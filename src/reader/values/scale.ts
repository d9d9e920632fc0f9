// Percentages and thousands, turned into the fractions and whole amounts that the model takes.
import { grouped, plain } from '../../products/messages/wording';
import { reportColumn, reportNeed, reportValue, type Body } from '../body';
import { ignoreIf, mapAs, renameAs } from '../fixes';
import { FIELD, type FieldKey } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { isLossInDoubt } from '../restate/losses';
import { timesPowerOfTen } from './numbers';
import type { Entered } from './entered';

/** A supplier who asks six times the in-house cost is far less likely than 5 typed for 5%. */
export const DOUBTFUL_PRICE_FACTOR = 5;

/** Shares that are never as low as 1%. */
const LARGE_SHARE = /^efficiency$|^forecastError$|yield$/i;
/** No yearly carrying rate is below this, so a smaller percentage is a fraction whose format was lost. */
const LEAST_YEARLY_RATE = 0.02;

function isPlainlyFraction(body: Body, column: Entered['column'], largest: number): boolean {
  const { input, unit } = column;
  // What such a column is must be asked before what its scale is.
  if (isLossInDoubt(body, column) && largest <= 1) return true;
  if (input.measure !== 'holding') return LARGE_SHARE.test(input.key) && largest <= input.max;
  const period = unit.periods[0] ?? body.columns.byKey.demand?.unit.periods[0];
  return period === 'year' && largest >= LEAST_YEARLY_RATE && largest < 1;
}

/** Under a % header, 40 is 40%; but 0.4 may be 40% whose format was lost on the way, or 0.4%. */
function applyPercent(body: Body, { column, values, percents }: Entered): void {
  const isBare = (product: number): boolean => !percents?.[product] && Math.abs(values[product]) > 0;
  const largest = values.reduce(
    (most, value, product) => (isBare(product) ? Math.max(most, Math.abs(value)) : most),
    0,
  );
  const { input, unit } = column;
  if (largest === 0) return;
  if (!unit.isPoints && isPlainlyFraction(body, column, largest))
    return reportColumn(
      body,
      'Note',
      column,
      `was read as fractions: ${plain(largest)} is ${plain(largest * 100)}%.`,
    );
  // A factor formatted as a percentage may well pass 100%.
  if (!unit.isPoints && largest <= (input.measure === 'factor' ? 2 : 1)) {
    const value = values.find((_, product) => isBare(product))!;
    const [small, large] = [plain(value), plain(value * 100)];
    const isOfCost = input.measure === 'holding';
    const asFraction = headerFor(input, { ...unit, isOfCost, isPercent: false, isFraction: true });
    const asPoints = headerFor(input, { ...unit, isOfCost, isPoints: true });
    reportColumn(
      body,
      'Error',
      column,
      `is in %, but all small. Does ${small} mean ${large}% or ${small}%?`,
      renameAs(`For ${large}%`, asFraction),
      renameAs(`For ${small}%`, asPoints),
    );
    values.fill(NaN);
    return;
  }
  values.forEach((value, product) => isBare(product) && (values[product] = timesPowerOfTen(value, -2)));
  reportColumn(body, 'Note', column, `was read in percent: ${plain(largest)} is ${plain(largest)}%.`);
}

function applyUnitCost(body: Body, entered: Entered, unitCosts: Float64Array | undefined): void {
  const { column, values, percents } = entered;
  const { input, unit } = column;
  const asPercent = headerFor(input, { ...unit, isPercent: true, isOfCost: true });
  const tooLarge = !unit.isPercent && values.find((value, product) => value > 1 && !percents?.[product]);
  if (!unitCosts)
    return reportNeed(
      body,
      column,
      'is a share of Unit cost, which the table lacks. Add or map Unit cost.',
      FIELD.unitCost,
    );
  if (input.key === 'retailerHoldingCost' && !unit.isOfCost)
    return reportColumn(
      body,
      'Error',
      column,
      'does not say what it is a percentage of. Enter money per unit.',
      renameAs('Or if it is of Unit cost', asPercent),
    );
  if (tooLarge) {
    const asMoney = headerFor(input, { ...unit, isOfCost: false });
    return reportColumn(
      body,
      'Error',
      column,
      `holds ${plain(tooLarge)}.`,
      mapAs(`For ${plain(tooLarge)}%`, asPercent),
      mapAs('For money', asMoney),
    );
  }
  entered.rates = values.slice();
  values.forEach((value, product) => (values[product] = value * unitCosts[product]));
  reportColumn(body, 'Note', column, 'was read as a percentage of Unit cost.');
}

/** Brings prices that are for a hundred, or for a box, to one unit. */
function applyPriceUnit(body: Body, prices: Entered | undefined, sizes: Entered | undefined): void {
  if (!prices || !sizes) return;
  const { column } = sizes;
  const odd = sizes.values.find((size) => size > 0 && !Number.isInteger(Math.log10(size)));
  // Some systems head a unit price "price_unit".
  if (odd && !column.isMapped && column.input.key === 'priceUnit') {
    const offers = [
      mapAs('If prices are for that many units', FIELD.priceUnit.header),
      ignoreIf('If it is a price'),
    ];
    reportColumn(body, 'Error', column, `holds ${plain(odd)}, where 1, 100 or 1000 is usual.`, ...offers);
  } else if (prices.column.unit.power < 0 && sizes.values.some((size) => size > 1) && !column.isMapped) {
    const offers = [mapAs('If both apply', FIELD.priceUnit.header), ignoreIf('If they say the same')];
    reportColumn(
      body,
      'Error',
      column,
      `divides ${prices.column.input.header}, and so does that header.`,
      ...offers,
    );
  }
  prices.values.forEach((price, product) => (prices.values[product] = price / (sizes.values[product] || 1)));
  reportColumn(body, 'Note', column, `was applied to ${prices.column.input.header}.`);
}

function checkPriceFactors(body: Body, { column, values, percents }: Entered): void {
  values.forEach((value, product) => {
    if (!(value >= DOUBTFUL_PRICE_FACTOR) || percents?.[product]) return;
    const advice = `If so, enter ${plain(value / 100)}; if not, add "(fraction)" to the header.`;
    reportValue(
      body,
      'Error',
      product,
      column,
      () =>
        `${plain(value)} makes the price ${plain(value + 1)} times the unit cost. Did you mean ${plain(value)}%? ${advice}`,
    );
  });
}

/** `unitCosts` are for a column that is read apart from them. */
export function applyScales(body: Body, entered: readonly Entered[], unitCosts?: Float64Array): void {
  for (const one of entered) {
    const { column, values, percents } = one;
    const { power, isPercent, isFraction, multiple } = column.unit;
    if (isPercent) applyPercent(body, one);
    else if (power) {
      values.forEach(
        (value, product) =>
          value && !percents?.[product] && (values[product] = timesPowerOfTen(value, power)),
      );
      reportColumn(
        body,
        'Note',
        column,
        `was ${power > 0 ? 'multiplied' : 'divided'} by ${grouped(10 ** Math.abs(power))}.`,
      );
    } else if (column.input.key === 'supplierPriceFactor' && !isFraction) checkPriceFactors(body, one);
    if (multiple && column.input.key !== 'forecastError')
      values.forEach(
        (value, product) =>
          (values[product] = value / (column.input.measure === 'deviation' ? Math.sqrt(multiple) : multiple)),
      );
  }
  const of = (key: FieldKey): Entered | undefined => entered.find(({ column }) => column.input.key === key);
  applyPriceUnit(body, of('unitCost'), of('priceUnit'));
  applyPriceUnit(body, of('supplierUnitCost'), of('supplierPriceUnit') ?? of('priceUnit'));
  for (const [sizes, prices] of [
    [of('priceUnit'), of('unitCost') ?? of('supplierUnitCost')],
    [of('supplierPriceUnit'), of('supplierUnitCost')],
  ]) {
    if (!sizes?.column.isMapped || prices) continue;
    const price = sizes.column.input === FIELD.priceUnit ? FIELD.unitCost : FIELD.supplierUnitCost;
    reportNeed(
      body,
      sizes.column,
      `is mapped, but there is no ${price.header} for it to divide. Map one, or take its row out of the mapping.`,
      price,
    );
  }
  for (const one of entered) {
    const { input, unit } = one.column;
    if (input.measure === 'holding' && (unit.isPercent || unit.isOfCost))
      applyUnitCost(body, one, of('unitCost')?.values ?? unitCosts);
    if (input.key === 'machineCost') one.rates = one.values.slice();
  }
}
