import type { InputKey } from '../products/catalogue';
import { newColumn, type Column } from '../products/column-values';
import { hasRetailer, type ProductTable } from '../products/product-table';
import { countIn, powerOfHours } from '../products/time/time-units';
import { deriveOnce, type Fill } from './derived';

/** Inputs that restate others, or that only bound the choice of shares. */
type Restated =
  | 'supplierOrderFactor'
  | 'supplierPriceFactor'
  | 'maxDefectRate'
  | 'overallScrapShare'
  | 'minOutsourcedShare'
  | 'maxOutsourcedShare';

/** Inputs that the equations never see. A table's own columns give them. */
type Unmodelled =
  | 'lotMultiple'
  | 'stockOnHand'
  | 'safetyStock'
  | 'shortageCost'
  | 'overtimeCost'
  | 'forecastError'
  | 'preference'
  | 'familyChangeover'
  | 'machineCost'
  | 'carryingRate'
  | 'retailerCarryingRate'
  | 'reworkCarryingRate'
  | 'efficiency'
  | 'hoursPerYear';

/** The model's parameters, a column each. The catalogue pairs each name with the paper's symbol. */
export interface Products extends Readonly<Record<Exclude<InputKey, Restated | Unmodelled>, Column>> {
  readonly hasRetailer: boolean;
}

const NO_PRODUCTS: ProductTable = { names: [], period: null, columns: {} };

/** Stands for a column that the table lacks. */
export const zeros = newColumn;

/** Stands for a scale that the table lacks, or for shares that are all 100%. */
export const ones = (length: number): Column => newColumn(length).fill(1);

/** Kπ = K(1 + β1) and Cπ = C(1 + β2). */
function markUp(prices: Column, costs: Column, factors: Column): void {
  for (let i = 0; i < prices.length; i++) prices[i] = costs[i] * (1 + factors[i]);
}

/** E[x] for a defect rate that is uniform from 0 to x. */
function halve(means: Column, maxima: Column): void {
  for (let i = 0; i < means.length; i++) means[i] = maxima[i] / 2;
}

export function productsOf(table: ProductTable, derive = deriveOnce): Products {
  const { names, columns } = table;
  const none = zeros(names.length);
  const { setupCost = none, unitCost = none, maxDefectRate } = columns;
  const markedUp = (costs: Column, factors?: Column): Column =>
    factors ? derive(markUp, costs, factors) : none;
  return {
    demand: columns.demand ?? none,
    productionRate: columns.productionRate ?? none,
    setupCost,
    unitCost,
    holdingCost: columns.holdingCost ?? none,
    retailerHoldingCost: columns.retailerHoldingCost ?? none,
    shipmentCost: columns.shipmentCost ?? none,
    unitShippingCost: columns.unitShippingCost ?? none,
    setupTime: columns.setupTime ?? none,
    outsourcedShare: columns.outsourcedShare ?? none,
    supplierOrderCost: columns.supplierOrderCost ?? markedUp(setupCost, columns.supplierOrderFactor),
    supplierUnitCost: columns.supplierUnitCost ?? markedUp(unitCost, columns.supplierPriceFactor),
    defectRate: columns.defectRate ?? (maxDefectRate ? derive(halve, maxDefectRate) : none),
    reworkRate: columns.reworkRate ?? none,
    reworkCost: columns.reworkCost ?? none,
    reworkHoldingCost: columns.reworkHoldingCost ?? none,
    scrapShare: columns.scrapShare ?? none,
    reworkFailureShare: columns.reworkFailureShare ?? none,
    disposalCost: columns.disposalCost ?? none,
    minLot: columns.minLot ?? none,
    maxLot: columns.maxLot ?? none,
    maxCycle: columns.maxCycle ?? none,
    currentLot: columns.currentLot ?? none,
    demandDeviation: columns.demandDeviation ?? none,
    leadTime: columns.leadTime ?? none,
    hasRetailer: hasRetailer(table),
  };
}

/** A copy with some columns replaced. Spread copies come in many shapes, which slows every loop over the products. */
export function productsWith(products: Products, columns: Partial<Products>): Products {
  return Object.assign(productsOf(NO_PRODUCTS), products, columns);
}

/** Machine cost or a carrying rate, for the table's period in place of the user's own unit. */
export function perPeriod(table: ProductTable, rate: InputKey, derive = deriveOnce): Column {
  const { names, period, units, calendar, columns } = table;
  const [rates, unit] = [columns[rate] ?? zeros(names.length), units?.[rate]];
  if (!unit || !period || unit === period) return rates;
  const power = powerOfHours(period, unit);
  const count = countIn(period, unit, { ...calendar, hour: 1 });
  const fill: Fill = (converted, given, hours) => {
    for (let i = 0; i < converted.length; i++)
      converted[i] = given[i] * (power > 0 ? count * hours[i] : power < 0 ? count / hours[i] : count);
  };
  return derive(fill, rates, columns.hoursPerYear ?? rates);
}

/** Products whose holding costs are their Unit cost, so that holding cost per period is the value of the stock. */
export function valuedAtCost(products: Products): Products {
  const { unitCost } = products;
  return productsWith(products, {
    holdingCost: unitCost,
    retailerHoldingCost: unitCost,
    reworkHoldingCost: unitCost,
  });
}
