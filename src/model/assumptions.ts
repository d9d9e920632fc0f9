import type { InputKey } from '../products/catalogue';
import { cellFault, type Fault } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { plain } from '../products/messages/wording';
import { flowsOf } from './flows';
import type { Products } from './products';
import { hasOrderCost } from './requirements';
import type { Solution } from './solve';

/** A limit that is met to Excel's 15 digits is kept. */
const ROUNDING = 1e-12;

/** Where products break an assumption of the paper's. The formulas still hold, but a figure may be mistyped. */
export function brokenAssumptions(table: ProductTable, products: Products, most: number): Fault[] {
  const doubts: Fault[] = [];
  const { names, columns } = table;
  for (let i = 0; i < names.length && doubts.length < most; i++) {
    const share = products.outsourcedShare[i];
    const goodRate = products.productionRate[i] * (1 - products.defectRate[i]);
    // With no retailer this is an error, as stock would run out.
    if (products.hasRetailer && share < 1 && goodRate > 0 && goodRate <= products.demand[i]) {
      const problem = `good output of ${plain(goodRate)} is not above Demand of ${plain(products.demand[i])}`;
      doubts.push(
        cellFault(names, i, 'productionRate', `${problem}. Check that both are for the same period.`),
      );
    }
    if (share === 0 || share === 1 || products.supplierUnitCost[i] === 0) continue;

    if (products.supplierUnitCost[i] <= products.unitCost[i]) {
      const input = columns.supplierUnitCost ? 'supplierUnitCost' : 'supplierPriceFactor';
      const problem = `the supplier's price of ${plain(products.supplierUnitCost[i])} is not above Unit cost`;
      doubts.push(cellFault(names, i, input, `${problem}. If that is right, consider buying all of it.`));
    }
    const orderCost = products.supplierOrderCost[i];
    if (hasOrderCost(table) && (orderCost === 0 || orderCost >= products.setupCost[i])) {
      const input = columns.supplierOrderCost ? 'supplierOrderCost' : 'supplierOrderFactor';
      const problem = `an order costs ${plain(orderCost)}, where the paper expects between 0 and Setup cost`;
      doubts.push(cellFault(names, i, input, `${problem}. Check both figures.`));
    }
  }
  return doubts;
}

/** Where the common cycle breaks a Min lot, a Max lot or a Max cycle, which only a wheel keeps. */
export function brokenLotLimits({ table, products, cycle }: Solution, most: number): Fault[] {
  const faults: Fault[] = [];
  for (let i = 0; i < table.names.length && faults.length < most; i++) {
    const made = flowsOf(products, i).made * cycle;
    const [minLot, maxLot, maxCycle] = [products.minLot[i], products.maxLot[i], products.maxCycle[i]];
    const note = (input: InputKey, problem: string): unknown =>
      faults.push(
        cellFault(table.names, i, input, `the common cycle ${problem}. MMR.WHEEL plans within this limit.`),
      );
    if (made > 0 && made < minLot * (1 - ROUNDING))
      note('minLot', `makes ${plain(made)} in a run, which is below ${plain(minLot)}`);
    if (maxLot > 0 && made > maxLot * (1 + ROUNDING))
      note('maxLot', `makes ${plain(made)} in a run, which is above ${plain(maxLot)}`);
    if (maxCycle > 0 && cycle > maxCycle * (1 + ROUNDING))
      note('maxCycle', `of ${plain(cycle)} is longer than ${plain(maxCycle)}`);
  }
  return faults;
}
