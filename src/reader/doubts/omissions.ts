// A blank cell reads as 0, so a figure that was forgotten changes the answer without an error.
import type { InputKey } from '../../products/catalogue';
import { counted } from '../../products/messages/wording';
import { onColumn, onValue, type Body } from '../body';
import { isInput } from '../headers/fields';
import type { Values } from '../values/entered';

const MOST_LISTED = 20;
/** Shares for which 0 is an everyday value. */
const OFTEN_ZERO: readonly InputKey[] = [
  'outsourcedShare',
  'minOutsourcedShare',
  'scrapShare',
  'reworkFailureShare',
];

/** Whether the input has any effect on the product, and is not one that the model itself insists on. */
function matters(values: Values, key: InputKey, product: number): boolean {
  const value = (other: InputKey): number => values[other]?.[product] ?? 0;
  const isMade = value('outsourcedShare') < 1;
  const hasDefects = isMade && value('defectRate') + value('maxDefectRate') > 0;
  switch (key) {
    case 'productionRate':
    case 'reworkRate':
    case 'supplierUnitCost':
      return false;
    case 'supplierOrderCost':
    case 'supplierOrderFactor':
    case 'supplierPriceFactor':
      return value('outsourcedShare') > 0;
    case 'reworkCost':
    case 'reworkHoldingCost':
      return hasDefects && value('scrapShare') < 1;
    case 'disposalCost':
      return hasDefects && value('scrapShare') + value('reworkFailureShare') > 0;
    case 'setupCost':
    case 'setupTime':
    case 'unitCost':
    case 'defectRate':
    case 'maxDefectRate':
      return isMade;
    default:
      return !OFTEN_ZERO.includes(key);
  }
}

export function hasEmptyRetailer({ retailerHoldingCost, shipmentCost }: Values): boolean {
  return [retailerHoldingCost, shipmentCost].every((column) => column?.every((value) => value === 0));
}

export function warnOfOmissions(body: Body, values: Values): void {
  for (const column of body.columns.inputs) {
    if (!isInput(column.input)) continue;
    const { key, needed, measure } = column.input;
    if (needed === 'if there is a retailer' && hasEmptyRetailer(values)) continue;
    const zeros = [...body.rows.keys()].filter((i) => values[key]?.[i] === 0 && matters(values, key, i));
    if (!zeros.length) continue;
    const effect =
      key === 'maxOutsourcedShare'
        ? 'BESTMIX will buy none. Enter 100% for no limit.'
        : 'If a figure is missing, enter it.';
    if (values[key]!.every((value) => value === 0)) {
      const isCost = measure !== 'share' && measure !== 'time';
      if (needed || isCost || key === 'maxOutsourcedShare')
        onColumn(body, column).warn(`is blank or 0 for every product. ${effect}`);
      continue;
    }
    for (const product of zeros.slice(0, MOST_LISTED)) {
      onValue(body, column, product).warn(`it is blank or 0, unlike other products. ${effect}`);
    }
    if (zeros.length > MOST_LISTED)
      onColumn(body, column).warn(
        `is blank or 0 for ${counted(zeros.length - MOST_LISTED, 'more product')}.`,
      );
  }
}
