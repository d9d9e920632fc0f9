// Units that cannot be what the column measures, or that disagree from one column to the next.
import { plain, quoted, shortened } from '../../products/messages/wording';
import { onColumn, onValue, type Body } from '../body';
import { tidied } from '../cell';
import type { InputColumn } from '../columns/column';
import { mapAs, renameAs, type Offer } from '../fixes';
import { sameCurrency } from '../headers/currency';
import { FIELD, type FieldMeasure } from '../headers/fields';
import { headerFor, unitFits } from '../headers/headers';
import { isFraction, isMoney, PACKS } from '../headers/units';
import type { Entered } from './entered';

const MEANINGS: Partial<Record<FieldMeasure, string>> = {
  timeCost: 'money for a unit of time',
  rate: 'a count of units per period',
  money: 'money for each setup, order or shipment',
  unitMoney: 'money for each unit',
  holding: 'money for each unit and period',
  time: 'a length of time',
  units: 'a count of units',
  deviation: "the spread of a period's demand, in units",
  share: 'a share',
  factor: 'a share of the in-house cost',
};

/** A word that Demand and another column are both counted in, such as "m" or "sheet", is just the unit. */
function isSharedUnit({ columns: { inputs } }: Body, word: string): boolean {
  if (/^(\d+|shifts?|fortnights?|mm|dozens?|doz)$/.test(word)) return false;
  // In upper case, M is millions or thousands.
  const isWord = (own: string): boolean =>
    word === 'm' ? own === word : own.toLowerCase().replace(/s$/, '') === word.replace(/s$/, '');
  const counting = inputs.filter(({ label }) => label.split(/[^\p{L}]+/u).some(isWord));
  return new Set(counting.map(({ input }) => input === FIELD.demand)).size === 2;
}

function checkHeader(body: Body, column: InputColumn): void {
  const { input, unit, symbol } = column;
  const unclear = unit.unclear.find(
    (word) => (input.measure === 'time' && input !== FIELD.runTime) || !isSharedUnit(body, word),
  );
  const fail = (remark: string): void => onColumn(body, column).error(remark);
  const [meaning, unitWord] = [MEANINGS[input.measure], symbol && { K: 'thousands', S: 'seconds' }[symbol]];
  if (unclear)
    fail(`has a unit that cannot be converted: ${quoted(unclear)}. Restate ${input.header} as ${meaning}.`);
  else if (!unitFits(column))
    fail(
      `has a unit that does not fit: ${input.header} is ${meaning}. Restate the column, or map it as what it is.`,
    );
  else if (unitWord && !body.columns.inputs.some((other) => other !== column && other.symbol))
    fail(
      `is unclear: ${symbol} may be the paper's symbol or mean ${unitWord}. Remove it, or write "${unitWord}".`,
    );
}

/** Units of one kind, each as a multiple of the first. */
export const SIZES: readonly Partial<Record<string, number>>[] = [
  { kg: 1, gram: 0.001, tonne: 1000, lb: 0.45359237 },
  { litre: 1, gallon: 3.785411784 },
];

/** The arithmetic that brings a column from its own unit to another, if they are of one kind. */
function conversion(column: InputColumn, own: string, other: string): Offer | undefined {
  const sizes = SIZES.find((kind) => kind[own] && kind[other]);
  const { input, unit, label, period, arithmetic, index } = column;
  if (!sizes || own === other || period || arithmetic || index < 0) return undefined;
  const isForEach = isMoney(input.measure) || input.measure === 'time';
  const factor = isForEach ? sizes[other]! / sizes[own]! : sizes[own]! / sizes[other]!;
  const step = factor < 1 ? `/ ${plain(1 / factor)}` : `* ${plain(factor)}`;
  return mapAs(
    'To convert it',
    headerFor(input, { ...unit, quantity: undefined }),
    `[${tidied(label)}] ${step}`,
  );
}

/** "Per unit" goes with whatever is counted, but kilograms do not go with tonnes, nor boxes with pieces. */
function checkQuantities(body: Body, entered: readonly Entered[]): void {
  const { demand, unitCost, priceUnit, supplierPriceUnit } = body.columns.byKey;
  let first: InputColumn | undefined;
  for (const { column } of entered) {
    const { key, measure } = column.input;
    const { quantity } = column.unit;
    const hasPriceUnit =
      key === 'supplierUnitCost' ? (supplierPriceUnit ?? priceUnit) : key === 'unitCost' && priceUnit;
    if (!quantity || (quantity === 'unit' && measure !== 'rate') || hasPriceUnit) continue;
    const isPiece = (one: InputColumn): boolean => /^(unit|piece)$/.test(one.unit.quantity!);
    first ??= column;
    const isSame = first.unit.quantity === quantity || (isPiece(first) && isPiece(column));
    const isLonePack =
      PACKS.test(quantity) && ![demand, unitCost].some((one) => one?.unit.quantity === quantity);
    if (isSame && !isLonePack) continue;
    if (isSame && measure === 'units') {
      const problem = `counts by the ${quantity}, and Demand is taken to do so too. If it does not, convert one in the mapping, as in [Stock] * 12.`;
      onColumn(body, column).warn(problem);
      continue;
    }
    const field = { unitCost: 'Price unit', supplierUnitCost: 'Supplier price unit' }[key as string];
    const advice = field && !isPiece(column) ? `, or give the units in a ${quantity} as "${field}"` : '';
    const other = quoted(isSame ? (demand?.label ?? 'Demand') : first.label);
    onColumn(body, column).error(
      `counts in another unit than ${other}. State the same one in both${advice}.`,
      conversion(column, quantity, first.unit.quantity!),
    );
  }
}

/** The same, for mapped columns whose own headers say what they count. A case may well be a piece, so that only warns. */
function checkOwnQuantities(body: Body, entered: readonly Entered[]): void {
  const { priceUnit, supplierPriceUnit } = body.columns.byKey;
  const counted = entered.flatMap(({ column }) => {
    const quantity = column.ownQuantity ?? column.unit.quantity;
    const isSettled =
      (column.input.measure === 'unitMoney' && (priceUnit ?? supplierPriceUnit)) || column.input.isOrdered;
    return quantity && quantity !== 'unit' && !isSettled ? [{ column, quantity }] : [];
  });
  const first = counted.find(({ column }) => column.input === FIELD.demand) ?? counted[0];
  for (const { column, quantity } of counted) {
    if (quantity === first.quantity || !(column.ownQuantity ?? first.column.ownQuantity)) continue;
    const [offer, { error, warn }] = [conversion(column, quantity, first.quantity), onColumn(body, column)];
    const problem = `counts by the ${quantity}, and ${quoted(shortened(first.column.label, 30))} by the ${first.quantity}.`;
    if (offer) error(problem, offer);
    else warn(`${problem} If those differ, convert one in the mapping, as in [Speed] / 12.`);
  }
}

function checkCurrencies(body: Body, entered: readonly Entered[]): void {
  const seen: string[] = [];
  const conflictWith = (currency: string): string | undefined => {
    const other = seen.find((earlier) => !sameCurrency(earlier, currency));
    if (!other) seen.push(currency);
    return (
      other &&
      `is in ${currency.toUpperCase()}, but other figures are in ${other.toUpperCase()}. Restate the table in one currency.`
    );
  };
  for (const { column, currencies } of entered) {
    if (!isMoney(column.input.measure)) continue;
    const conflict = column.unit.currency && conflictWith(column.unit.currency);
    if (conflict) onColumn(body, column).error(conflict);
    for (const [currency, product] of conflict ? [] : (currencies ?? [])) {
      const cellConflict = conflictWith(currency);
      if (cellConflict) onValue(body, column, product).error(`it ${cellConflict}`);
    }
  }
}

/** A cell's own sign of money or percent must fit its column too. */
function checkCells(body: Body, { column, currencies, percents }: Entered): void {
  const {
    input: { header, measure },
    unit,
  } = column;
  const fail = (product: number, what: string, offer?: Offer): void => {
    const problem = `the cell shows ${what}, but ${header} is ${MEANINGS[measure]}.`;
    onValue(body, column, product).error(offer ? problem : `${problem} Enter a plain number.`, offer);
  };
  if (currencies && !isMoney(measure)) fail([...currencies.values()][0], 'money');
  if (!percents || isFraction(measure) || measure === 'time' || unit.isPercent || unit.isOfCost) return;
  const asRate = renameAs('For a percentage', `${header} (% of unit cost per year)`);
  fail(percents.indexOf(1), 'a percentage', measure === 'holding' ? asRate : undefined);
}

/** Columns that are read apart from Demand must agree with it too. */
export function checkBesideDemand(body: Body, entered: readonly Entered[]): void {
  const { demand } = body.columns.byKey;
  checkUnits(body, demand ? [{ column: demand, values: new Float64Array() }, ...entered] : entered);
}

export function checkUnits(body: Body, entered: readonly Entered[]): void {
  for (const one of entered) {
    checkHeader(body, one.column);
    checkCells(body, one);
  }
  checkQuantities(body, entered);
  checkOwnQuantities(body, entered);
  checkCurrencies(body, entered);
}
