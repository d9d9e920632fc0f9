// Columns that give the figures another currency, period, unit or pack size.
import { listed } from '../../products/messages/wording';
import type { StatedUnit } from '../../products/time/time-units';
import type { Body } from '../body';
import { mapAs, type Offers } from '../fixes';
import { IS_CURRENCY, sameCurrency } from '../headers/currency';
import { FIELD } from '../headers/fields';
import { isMoney, PACKS, unitIn } from '../headers/units';
import { textAt } from '../layout/grid';
import { SIZES } from '../values/unit-conflicts';

export interface Qualifier {
  readonly index: number;
  readonly label: string;
  /** Its header's words. */
  readonly words: string;
  /** Its different texts. */
  readonly texts: readonly string[];
  /** Whether it holds a number other than 0 and 1. */
  readonly multiplies: boolean;
}

/** What is wrong with a column, then the ways to apply it. False where it is harmless. */
type Verdict = [problem: string, ...Offers] | false;

export type QualifierRule = (column: Qualifier, body: Body, all: readonly Qualifier[]) => Verdict;

const CURRENCY_HEADER = /\b(currency|curr|ccy|crcy)\b/;
const UNIT_HEADER = /\b(uom|um|u per m|measure|period|basi|bucket)\b|\bunit$|^per$/;
const BASE_UNIT_HEADER = /^((base|stock|stocking|inventory) )?(uom|um|u per m|unit( of measure)?)$/;
const PACK_HEADER =
  /\b(conversion(?! cost)|(pack|case|box|carton) (size|qty|quantity)|(unit|piece|pc|qty|quantity) per (pack|case|box|carton))\b|^(price|cost) (per|qty|quantity|basi)$|^per$/;
const CAVITY_HEADER =
  /\b(cav|cavity|cavitie|cavitation|impression|(unit|piece|pc|part) per (cycle|shot|stroke)|base (qty|quantity))\b|^up$/;
const LOT_HEADER = /\b(moq|min|max|order|lot|batch|multiple|rounding|stock|hand|pallet|priority|rank)\b|%/;
const EXCHANGE_HEADER = /\b(exchange|fx)\b/;

const isSuppliers = (words: string): boolean => /\b(supplier|purchase|purchasing|buy|order|po)\b/.test(words);

/** Whether the column speaks of figures that are not read: sales prices, weights, or a supplier where there is none. */
export function isBeside({ words }: Qualifier, { columns: { byKey } }: Body): boolean {
  if (/\b(sale|selling|list|weight|dimension|lead|shelf|review)\b/.test(words)) return true;
  return isSuppliers(words) && !byKey.supplierUnitCost && !byKey.supplierOrderCost;
}

const isCurrencies = ({ words, texts }: Qualifier): boolean =>
  CURRENCY_HEADER.test(words) || texts.every((text) => text !== 'kr' && IS_CURRENCY.test(text.toLowerCase()));

const currencies: QualifierRule = (column, { columns }, all) => {
  if (EXCHANGE_HEADER.test(column.words) && column.multiplies)
    return ['holds exchange rates, which MMR does not apply. Restate the table in one currency'];
  if (!isCurrencies(column)) return false;
  const stated = columns.read.flatMap(({ input, unit }) => (isMoney(input.measure) && unit.currency) || []);
  const seen = [...column.texts, ...all.filter(isCurrencies).flatMap(({ texts }) => texts), ...stated];
  const other = seen.find((one) => !sameCurrency(one.toLowerCase(), seen[0].toLowerCase()));
  return (
    other !== undefined && [`shows figures in ${listed([seen[0], other])}. Restate the table in one currency`]
  );
};

const periodIn = (text: string): StatedUnit | undefined =>
  unitIn(text, true).periods[0] ?? unitIn(`(${text})`, true).periods[0];

const periods: QualifierRule = ({ words, texts }, { columns }) => {
  // Under any header, a column of bare periods may be the one that Demand lacks.
  const mayBeOfDemand =
    !columns.byKey.demand?.unit.periods.length &&
    texts.length > 1 &&
    texts.every((text) => /^(per )?\p{L}{3,}$/iu.test(text));
  if (!(UNIT_HEADER.test(words) || mayBeOfDemand) || !texts.every(periodIn)) return false;
  const found = texts.map(periodIn);
  // "Month 1" and "Year 2026" name a period, and give no unit.
  if (texts.some((text) => /\d/.test(text))) return false;
  if (new Set(found).size > 1)
    return [`gives the rows different periods: ${listed(texts, 2)}. Restate them in one`];
  const stated = columns.read.flatMap(({ unit }) => unit.periods);
  const isSaid = stated.length ? stated.includes(found[0]!) : /^(time )?(period|bucket)$/.test(words);
  if (isSaid) return false;
  return [
    `says ${listed(texts)}, but no header does. Map the column that it is about with that unit, as in "Setup time (${found[0]}s)" or "Demand (per ${found[0]})"`,
  ];
};

/** A unit of measure by the name that the reader has for it, with any scale. */
function measureOf(text: string): string {
  const { quantity, power } = unitIn(text);
  const name = quantity === 'piece' || /^(nos?|st)$/i.test(text) ? 'unit' : (quantity ?? text.toLowerCase());
  return power ? `${power} ${name}` : name;
}

const isPack = (measure: string): boolean => PACKS.test(measure) || /^\d/.test(measure);

/** A row may count in its own unit, such as kg or pieces, as long as all its figures do. */
const units: QualifierRule = (column, { columns, rows }, all) => {
  const { words, texts, index } = column;
  const { byKey, grid, read } = columns;
  if (!UNIT_HEADER.test(words) || /period|bucket/.test(words) || column.multiplies) return false;
  const measures = [...new Set(texts.map(measureOf))];
  const isKnown = texts.some((text) => unitIn(text).quantity);
  if (!(isKnown || /uom|measure/.test(words)) || texts.every((text) => unitIn(text, true).periods.length))
    return false;
  const isSettled = isSuppliers(words)
    ? (byKey.supplierPriceUnit ?? byKey.priceUnit)
    : /price|cost/.test(words) && byKey.priceUnit;
  if (isSettled) return false;
  const base = all.find((other) => BASE_UNIT_HEADER.test(other.words));
  let differs: boolean;
  if (base === column) {
    const isStated = read.some(({ unit }) => unit.quantity && unit.quantity !== 'unit');
    const mixesSizes =
      measures.some(isPack) || SIZES.some((kind) => measures.filter((one) => kind[one]).length > 1);
    differs = measures.length > 1 && (isStated || (mixesSizes && !/base|stock|inventory/.test(words)));
  } else if (base) {
    differs = rows.some((row) => {
      const [own, usual] = [index, base.index].map((at) => textAt(grid, row, at));
      return own !== usual && own && usual && measureOf(own) !== measureOf(usual);
    });
  } else differs = measures.length > 1 || isPack(measures[0]);
  const advice = isSuppliers(words)
    ? 'Give the units in each as "Supplier price unit"'
    : 'Restate each row in one unit';
  return differs && [`shows figures in other units than the rest: ${listed(texts, 2)}. ${advice}`];
};

const isRound = ({ words, texts }: Qualifier): boolean =>
  !LOT_HEADER.test(words) && texts.every((text) => /^10{0,4}$/.test(text));

/** In any language, a price unit shows by its cells: 1, 100 or 1000, mixed or right beside a price. */
function isLikePriceUnit(column: Qualifier, { columns: { byKey } }: Body): boolean {
  const { texts, index } = column;
  const prices = [byKey.unitCost, byKey.supplierUnitCost].flatMap((column) => column?.index ?? []);
  const isTelling = texts.includes('1') || (texts.length > 1 && prices.includes(index - 1));
  return isRound(column) && prices.length > 0 && isTelling && texts.some((text) => Number(text) >= 100);
}

const packs: QualifierRule = (column, body) => {
  const { words, multiplies } = column;
  const { byKey } = body.columns;
  // In any language, a base quantity shows by its cells, right beside the time that is for that many.
  const isBase = isRound(column) && Math.abs(column.index - (byKey.runTime?.index ?? NaN)) === 1;
  const asUnits = mapAs('If one Run time makes that many units', FIELD.unitsPerRunTime.header);
  if ((CAVITY_HEADER.test(words) || isBase) && multiplies && byKey.runTime && !byKey.unitsPerRunTime)
    return ['may divide Run time', asUnits];
  const isPackSize = PACK_HEADER.test(words) || isLikePriceUnit(column, body);
  if (!isPackSize || !multiplies || byKey.priceUnit || byKey.supplierPriceUnit) return false;
  const [demand, ...prices] = [byKey.demand, byKey.unitCost, byKey.supplierUnitCost].flatMap((column) =>
    column ? measureOf(column.unit.quantity ?? '') : [],
  );
  if (demand && prices.every((price) => price === demand)) return false;
  if (isPack(demand ?? ''))
    return ['may mean that Demand counts packs and other figures do not. Restate them in one unit'];

  return [
    'may change what a price is for',
    mapAs('If prices are for that many units', FIELD.priceUnit.header),
    byKey.supplierUnitCost && mapAs("If only the supplier's is", FIELD.supplierPriceUnit.header),
  ];
};

export const UNIT_RULES = [currencies, periods, units, packs];
