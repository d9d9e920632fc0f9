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

function hasSetupTimes(table: ProductTable): boolean {
  return table.columns.setupTime !== undefined || hasChangeovers(table);
}

/** The results that only some tables have, by name. Columns decide, not values, so that an edit moves no row. */
const NEEDS: Partial<Record<string, (table: ProductTable) => boolean>> = {
  'Production total': ({ columns }) => columns.unitCost !== undefined,
  'Minimum cycle': hasSetupTimes,
  'Setup time': hasSetupTimes,
  'Delivery total': (table) => hasRetailer(table) || table.columns.unitShippingCost !== undefined,
  'Outsourcing total': hasSupplier,
  Made: hasSupplier,
  Bought: hasSupplier,
  'Quality total': statesDefects,
  Defective: statesDefects,
  Scrap: statesDefects,
  Scrapped: statesDefects,
  'Peak defective stock': statesDefects,
  Reworked: hasRework,
  'Rework time': hasRework,
  'Uptime utilization': hasRework,
  'Rework utilization': hasRework,
};

/** Whether the result of this name says something of a table. */
export const isOfUse = (table: ProductTable, name: string): boolean => NEEDS[name]?.(table) ?? true;

/** Of some outputs or their names, those that say something of a table. */
export function outputsFor(table: ProductTable, given: readonly (Output | string)[]): Output[] {
  const outputs = given.map((one) => (typeof one === 'string' ? findOutput(table, one) : one));
  return outputs.filter((output) => appliesTo(table, output) && isOfUse(table, output.name));
}
