// What a table must have for a result to say something of it.
import { appliesTo, findOutput, type Output } from '../analysis/outputs';
import { hasChangeovers } from '../products/changeovers';
import { hasRetailer, type ProductTable } from '../products/product-table';

export function hasSupplier({ columns }: ProductTable): boolean {
  return (columns.supplierUnitCost ?? columns.supplierPriceFactor) !== undefined;
}

export function statesDefects({ columns }: ProductTable): boolean {
  return (columns.defectRate ?? columns.maxDefectRate) !== undefined;
}

export function statesDeviations({ columns, unread }: ProductTable): boolean {
  return (columns.demandDeviation ?? unread?.demandDeviation) !== undefined;
}

export const statesLots = ({ columns }: ProductTable): boolean => columns.currentLot !== undefined;

export function hasRework(table: ProductTable): boolean {
  return statesDefects(table) && table.columns.reworkRate !== undefined;
}

export function hasSetupTimes(table: ProductTable): boolean {
  return table.columns.setupTime !== undefined || hasChangeovers(table);
}

/** The outputs that only some tables have, by name. Columns decide, not values, so that an edit moves no row. */
const NEEDS: Partial<Record<string, (table: ProductTable) => boolean>> = {
  'Production total': ({ columns }) => columns.unitCost !== undefined,
  'Minimum cycle': hasSetupTimes,
  'Delivery total': (table) => hasRetailer(table) || table.columns.unitShippingCost !== undefined,
  'Outsourcing total': hasSupplier,
  'Quality total': statesDefects,
  'Rework time': hasRework,
  'Uptime utilization': hasRework,
  'Rework utilization': hasRework,
};

/** Of some outputs or their names, those that say something of a table. */
export function outputsFor(table: ProductTable, given: readonly (Output | string)[]): Output[] {
  const outputs = given.map((one) => (typeof one === 'string' ? findOutput(table, one) : one));
  return outputs.filter((output) => appliesTo(table, output) && (NEEDS[output.name]?.(table) ?? true));
}
