import type { InputKey } from '../table/catalogue';
import type { Column, ProductTable } from '../table/product-table';

/** Inputs that restate others, or that only bound the choice of shares. */
type Restated =
  | 'supplierOrderFactor'
  | 'supplierPriceFactor'
  | 'maxDefectRate'
  | 'overallScrapShare'
  | 'minOutsourcedShare'
  | 'maxOutsourcedShare';

/** The model's parameters, a column each. The catalogue pairs each name with the paper's symbol. */
export type Products = Readonly<Record<Exclude<InputKey, Restated>, Column>>;

let lastZeros: Column = new Float64Array(0);

/** Stands for a column that the table lacks. Kept between calls, as a sweep asks for it at every point. */
export function zeros(count: number): Column {
  if (lastZeros.length !== count) lastZeros = new Float64Array(count);
  return lastZeros;
}

/** Kπ = K(1 + β1) and Cπ = C(1 + β2). */
function markedUp(costs: Column, factors: Column): Column {
  const prices = new Float64Array(costs.length);
  for (let i = 0; i < prices.length; i++) prices[i] = costs[i] * (1 + factors[i]);
  return prices;
}

let lastMeans = { maxima: lastZeros, means: lastZeros };

/** E[x] for a defect rate that is uniform from 0 to x. Kept between calls, like the zeros. */
function meanDefectRates(maxima: Column): Column {
  if (lastMeans.maxima !== maxima) {
    const means = new Float64Array(maxima.length);
    for (let i = 0; i < means.length; i++) means[i] = maxima[i] / 2;
    lastMeans = { maxima, means };
  }
  return lastMeans.means;
}

export function productsOf({ names, columns }: ProductTable): Products {
  const none = zeros(names.length);
  const {
    setupCost = none,
    unitCost = none,
    supplierOrderFactor,
    supplierPriceFactor,
    maxDefectRate,
  } = columns;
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
    supplierOrderCost:
      columns.supplierOrderCost ?? (supplierOrderFactor ? markedUp(setupCost, supplierOrderFactor) : none),
    supplierUnitCost:
      columns.supplierUnitCost ?? (supplierPriceFactor ? markedUp(unitCost, supplierPriceFactor) : none),
    defectRate: columns.defectRate ?? (maxDefectRate ? meanDefectRates(maxDefectRate) : none),
    reworkRate: columns.reworkRate ?? none,
    reworkCost: columns.reworkCost ?? none,
    reworkHoldingCost: columns.reworkHoldingCost ?? none,
    scrapShare: columns.scrapShare ?? none,
    reworkFailureShare: columns.reworkFailureShare ?? none,
    disposalCost: columns.disposalCost ?? none,
  };
}
