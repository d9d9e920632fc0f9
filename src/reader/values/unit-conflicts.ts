// Units that cannot be what the column measures, or that disagree from one column to the next.
import { plain, quoted, shortened } from '../../products/messages/wording';
import { reportColumn, reportValue, type Body } from '../body';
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
  const has = ({ label }: InputColumn): boolean =>
    label
      .split(/[^\p{L}]+/u)
      .some((own) =>
        word === 'm' ? own === word : own.toLowerCase().replace(/s$/, '') === word.replace(/s$/, ''),
      );
  const counting = inputs.filter(has);
  return (
    counting.some(({ input }) => input === FIELD.demand) &&
    counting.some(({ input }) => input !== FIELD.demand)
  );
}

function checkHeader(body: Body, column: InputColumn): void {
  const { input, unit, symbol } = column;
  const unclear = unit.unclear.find(
    (word) => (input.measure === 'time' && input !== FIELD.runTime) || !isSharedUnit(body, word),
  );
  const fail = (remark: string): void => reportColumn(body, 'Error', column, remark);
  if (unclear) {
    fail(
      `has a unit that cannot be converted: ${quoted(unclear)}. Restate ${input.header} as ${MEANINGS[input.measure]}.`,
    );
  } else if (!unitFits(column)) {
    fail(
      `has a unit that does not fit: ${input.header} is ${MEANINGS[input.measure]}. Restate the column, or map it as what it is.`,
    );
  } else if (
    (symbol === 'K' || symbol === 'S') &&
    !body.columns.inputs.some((other) => other !== column && other.symbol)
  ) {
    const meaning = symbol === 'K' ? 'thousands' : 'seconds';
    fail(
      `is unclear: ${symbol} may be the paper's symbol or mean ${meaning}. Remove it, or write "${meaning}".`,
    );
  }
}

/** Units of one kind, each as a multiple of the first. */
const SIZES: readonly Partial<Record<string, number>>[] = [
  { kg: 1, gram: 0.001, tonne: 1000, lb: 0.45359237 },
  { litre: 1, gallon: 3.785411784 },
];

/** The arithmetic that brings a column from its own unit to another, if they are of one kind. */
function conversion(column: InputColumn, own: string, other: string): Offer[] {
  const sizes = SIZES.find((kind) => kind[own] && kind[other]);
  const { input, unit, label, period, arithmetic, index } = column;
  if (!sizes || own === other || period || arithmetic || index < 0) return [];
  const isForEach = isMoney(input.measure) || input.measure === 'time';
  const factor = isForEach ? sizes[other]! / sizes[own]! : sizes[own]! / sizes[other]!;
  const step = factor < 1 ? `/ ${plain(1 / factor)}` : `* ${plain(factor)}`;
  return [
    mapAs('To convert it', headerFor(input, { ...unit, quantity: undefined }), `[${tidied(label)}] ${step}`),
  ];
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
      reportColumn(body, 'Warning', column, problem);
      continue;
    }
    const field = { unitCost: 'Price unit', supplierUnitCost: 'Supplier price unit' }[key as string];
    const advice = field && !isPiece(column) ? `, or give the units in a ${quantity} as "${field}"` : '';
    const other = quoted(isSame ? (demand?.label ?? 'Demand') : first.label);
    reportColumn(
      body,
      'Error',
      column,
      `counts in another unit than ${other}. State the same one in both${advice}.`,
      ...conversion(column, quantity, first.unit.quantity!),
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
    const offers = conversion(column, quantity, first.quantity);
    const problem = `counts by the ${quantity}, and ${quoted(shortened(first.column.label, 30))} by the ${first.quantity}.`;
    if (offers.length) reportColumn(body, 'Error', column, problem, ...offers);
    else
      reportColumn(
        body,
        'Warning',
        column,
        `${problem} If those differ, convert one in the mapping, as in [Speed] / 12.`,
      );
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
    if (conflict) reportColumn(body, 'Error', column, conflict);
    for (const [currency, product] of conflict ? [] : (currencies ?? [])) {
      const cellConflict = conflictWith(currency);
      if (cellConflict) reportValue(body, 'Error', product, column, () => `it ${cellConflict}`);
    }
  }
}

export function checkUnits(body: Body, entered: readonly Entered[]): void {
  for (const { column, currencies, percents } of entered) {
    checkHeader(body, column);
    const { header, measure } = column.input;
    const fail = (product: number, what: string, ...offers: Offer[]): void =>
      reportValue(
        body,
        'Error',
        product,
        column,
        () =>
          `the cell shows ${what}, but ${header} is ${MEANINGS[measure]}.${offers.length ? '' : ' Enter a plain number.'}`,
        ...offers,
      );
    if (currencies && !isMoney(measure)) fail([...currencies.values()][0], 'money');
    if (
      percents &&
      !isFraction(measure) &&
      measure !== 'time' &&
      !column.unit.isPercent &&
      !column.unit.isOfCost
    ) {
      const offers =
        measure === 'holding' ? [renameAs('For a percentage', `${header} (% of unit cost per year)`)] : [];
      fail(percents.indexOf(1), 'a percentage', ...offers);
    }
  }
  checkQuantities(body, entered);
  checkOwnQuantities(body, entered);
  checkCurrencies(body, entered);
}
