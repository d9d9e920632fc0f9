// Percentages and thousands, turned into the fractions and whole amounts that the model takes.
import { grouped, plain } from '../../products/messages/wording';
import { onColumn, onValue, type Body } from '../body';
import type { InputColumn } from '../columns/column';
import { ignoreIf, mapAs, renameAs } from '../fixes';
import { FIELD, type FieldKey } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { wordsOf } from '../headers/words';
import { update, type Entered } from './entered';
import { timesPowerOfTen } from './numbers';

/** A supplier who asks six times the in-house cost is far less likely than 5 typed for 5%. */
export const DOUBTFUL_PRICE_FACTOR = 5;

/** Shares that are never as low as 1%. */
const LARGE_SHARE = /^efficiency$|^forecastError$|yield$/i;
/** No yearly carrying rate is below this, so a smaller percentage is a fraction whose format was lost. */
const LEAST_YEARLY_RATE = 0.02;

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

function isPlainlyFraction(body: Body, column: Entered['column'], largest: number): boolean {
  const { input, unit } = column;
  // What such a column is must be asked before what its scale is.
  if (isLossInDoubt(body, column) && largest <= 1) return true;
  if (input.measure !== 'holding') return LARGE_SHARE.test(input.key) && largest <= input.max;
  const period = unit.periods[0] ?? body.columns.byKey.demand?.unit.periods[0];
  return period === 'year' && largest >= LEAST_YEARLY_RATE && largest < 1;
}

/** A cell that shows a percent sign is a fraction already. */
function movePoint({ values, percents }: Entered, power: number): void {
  update(values, (value, product) => (value && !percents?.[product] ? timesPowerOfTen(value, power) : value));
}

/** Under a % header, 40 is 40%; but 0.4 may be 40% whose format was lost on the way, or 0.4%. */
function applyPercent(body: Body, entered: Entered): void {
  const { column, values, percents } = entered;
  const { input, unit } = column;
  const { error, note } = onColumn(body, column);
  const bare = values.filter((value, product) => !percents?.[product] && Math.abs(value) > 0);
  const largest = bare.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest === 0) return;
  if (!unit.isPoints && isPlainlyFraction(body, column, largest))
    return note(`was read as fractions: ${plain(largest)} is ${plain(largest * 100)}%.`);
  // A factor formatted as a percentage may well pass 100%.
  if (!unit.isPoints && largest <= (input.measure === 'factor' ? 2 : 1)) {
    const [small, large] = [plain(bare[0]), plain(bare[0] * 100)];
    const isOfCost = input.measure === 'holding';
    error(
      `is in %, but all small. Does ${small} mean ${large}% or ${small}%?`,
      renameAs(`For ${large}%`, headerFor(input, { ...unit, isOfCost, isPercent: false, isFraction: true })),
      renameAs(`For ${small}%`, headerFor(input, { ...unit, isOfCost, isPoints: true })),
    );
    return void values.fill(NaN);
  }
  movePoint(entered, -2);
  note(`was read in percent: ${plain(largest)} is ${plain(largest)}%.`);
}

function applyUnitCost(body: Body, entered: Entered, unitCosts: Float64Array | undefined): void {
  const { column, values, percents } = entered;
  const { input, unit } = column;
  const asPercent = headerFor(input, { ...unit, isPercent: true, isOfCost: true });
  const tooLarge = !unit.isPercent && values.find((value, product) => value > 1 && !percents?.[product]);
  const { error, note } = onColumn(body, column, unitCosts ? undefined : FIELD.unitCost);
  if (!unitCosts) return error('is a share of Unit cost, which the table lacks. Add or map Unit cost.');
  if (input.key === 'retailerHoldingCost' && !unit.isOfCost)
    return error(
      'does not say what it is a percentage of. Enter money per unit.',
      renameAs('Or if it is of Unit cost', asPercent),
    );
  if (tooLarge) {
    const asMoney = mapAs('For money', headerFor(input, { ...unit, isOfCost: false }));
    return error(`holds ${plain(tooLarge)}.`, mapAs(`For ${plain(tooLarge)}%`, asPercent), asMoney);
  }
  entered.rates = values.slice();
  update(values, (value, product) => value * unitCosts[product]);
  note('was read as a percentage of Unit cost.');
}

/** Brings prices that are for a hundred, or for a box, to one unit. */
function applyPriceUnit(body: Body, prices: Entered | undefined, sizes: Entered | undefined): void {
  if (!prices || !sizes) return;
  const { column } = sizes;
  const [{ error, note }, { header }] = [onColumn(body, column), prices.column.input];
  const odd = sizes.values.find((size) => size > 0 && !Number.isInteger(Math.log10(size)));
  // Some systems head a unit price "price_unit".
  if (odd && !column.isMapped && column.input.key === 'priceUnit') {
    const offer = mapAs('If prices are for that many units', FIELD.priceUnit.header);
    error(`holds ${plain(odd)}, where 1, 100 or 1000 is usual.`, offer, ignoreIf('If it is a price'));
  } else if (prices.column.unit.power < 0 && sizes.values.some((size) => size > 1) && !column.isMapped) {
    const offer = mapAs('If both apply', FIELD.priceUnit.header);
    error(`divides ${header}, and so does that header.`, offer, ignoreIf('If they say the same'));
  }
  update(prices.values, (price, product) => price / (sizes.values[product] || 1));
  note(`was applied to ${header}.`);
}

function checkPriceFactors(body: Body, { column, values, percents }: Entered): void {
  values.forEach((value, product) => {
    if (!(value >= DOUBTFUL_PRICE_FACTOR) || percents?.[product]) return;
    const problem = `${plain(value)} makes the price ${plain(value + 1)} times the unit cost. Did you mean ${plain(value)}%?`;
    const advice = `If so, enter ${plain(value / 100)}; if not, add "(fraction)" to the header.`;
    onValue(body, column, product).error(`${problem} ${advice}`);
  });
}

/** `unitCosts` are for a column that is read apart from them. */
export function applyScales(body: Body, entered: readonly Entered[], unitCosts?: Float64Array): void {
  for (const one of entered) {
    const { column, values } = one;
    const { power, isPercent, isFraction, multiple } = column.unit;
    if (isPercent) applyPercent(body, one);
    else if (power) {
      movePoint(one, power);
      onColumn(body, column).note(
        `was ${power > 0 ? 'multiplied' : 'divided'} by ${grouped(10 ** Math.abs(power))}.`,
      );
    } else if (column.input.key === 'supplierPriceFactor' && !isFraction) checkPriceFactors(body, one);
    const divisor = multiple && (column.input.measure === 'deviation' ? Math.sqrt(multiple) : multiple);
    if (divisor && column.input.key !== 'forecastError') update(values, (value) => value / divisor);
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
    onColumn(body, sizes.column, price).error(
      `is mapped, but there is no ${price.header} for it to divide. Map one, or take its row out of the mapping.`,
    );
  }
  for (const one of entered) {
    const { input, unit } = one.column;
    if (input.measure === 'holding' && (unit.isPercent || unit.isOfCost))
      applyUnitCost(body, one, of('unitCost')?.values ?? unitCosts);
    if (input.key === 'machineCost') one.rates = one.values.slice();
  }
}
