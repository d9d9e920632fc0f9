// How long each product's lots best last on one machine, as the wheel's bound has it.
import { perPeriod, productsOf, productsWith } from '../../model/products';
import { OUT_OF_RANGE } from '../../model/solve';
import { changeoverTime, familiesOf, hasChangeovers } from '../../products/changeovers';
import { sumOf, totalOf } from '../../products/lists';
import { orRefuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { idealCover, lowerBound } from '../covers/bound';
import { coverCostsOf, type CoverCosts } from '../covers/costs';

/**
 * A machine that is fuller gets the lots of one that is this full. Longer ones would only spread the shortage, or
 * save hours that another machine has.
 */
const FULLEST = { alone: 0.95, amongOthers: 0.85 };

/** About what a product's run adds in changeovers: its part of a change to its family, from one of the nearer others. */
function usualChangeovers(table: ProductTable): Float64Array {
  const families = familiesOf(table);
  const distinct = hasChangeovers(table) ? [...new Set(families)].sort() : [];
  return Float64Array.from(families, (own, product) => {
    const times = distinct
      .filter((family) => family !== own)
      .map((family) => changeoverTime(table, family, product));
    if (times.length === 0) return 0;
    const usual = (Math.min(...times) + totalOf(times) / times.length) / 2;
    return usual / families.filter((family) => family === own).length;
  });
}

/**
 * For each row, in the table's period, and the demand that the costs are for. Only the rows in `usual` load the machine,
 * and they come in an order that does not depend on the table's, as sums do in their last digit.
 */
export function bestCovers(
  table: ProductTable,
  dueDemand: Float64Array,
  usual: readonly number[],
  isAmongOthers: boolean,
): { costs: CoverCosts; demand: number; cover: number }[] {
  const products = productsOf(table);
  const due = productsWith(products, { demand: dueDemand });
  const utilization = sumOf(usual, (row) => coverCostsOf(due, row).busy);
  if (!Number.isFinite(utilization)) orRefuse(OUT_OF_RANGE);
  const fullest = isAmongOthers ? FULLEST.amongOthers : FULLEST.alone;
  const demand = dueDemand.map((units) => units * Math.min(1, fullest / utilization));
  const eased = productsWith(products, { demand });
  const plain = [...demand.keys()].map((row) => coverCostsOf(eased, row));
  const [changeovers, machineCost] = [usualChangeovers(table), perPeriod(table, 'machineCost')];
  const changing = plain.map((costs, row) => {
    const added = costs.busy > 0 ? changeovers[row] : 0;
    return { ...costs, setupTime: costs.setupTime + added, perRun: costs.perRun + added * machineCost[row] };
  });
  const loading = usual.map((row) => changing[row]);
  const { rent } = lowerBound(loading, 1 - Math.min(fullest, utilization));
  return changing.map((one, row) => ({
    costs: plain[row],
    demand: demand[row],
    cover: idealCover(one, rent * one.setupTime) || 0,
  }));
}
