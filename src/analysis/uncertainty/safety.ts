// The cycle and shipments of least cost when safety stock is paid for too.
import { policyCost, totalCost, type Policy } from '../../model/costs';
import { bestPolicy } from '../../model/optimum';
import { OUT_OF_RANGE, solve, type Solution } from '../../model/solve';
import { minimumCycle } from '../../model/terms';
import { orRefuse, refuse } from '../../products/messages/fault';
import { requireRead, type ProductTable } from '../../products/product-table';
import { remembered } from '../memory';
import { findWord } from '../names';
import { minimumOf } from '../search';
import { safetyStocks, SERVICE_MEASURES, type ServiceMeasure } from './safety-stock';

export interface SafetyOptions {
  /** Left out, it is `cycle`. */
  readonly measure?: ServiceMeasure;
  /** The cycle to keep. Left out, the best one is chosen. */
  readonly cycle?: number;
}

export interface ProductSafety {
  readonly name: string;
  readonly safetyStock: number;
  /** What each lot brings the stock on hand and on order up to. */
  readonly orderUpTo: number;
}

export interface SafetyPlan extends Policy {
  /** Expected cost per period, with the safety stock's. */
  readonly cost: number;
  readonly safetyStockCost: number;
  readonly products: readonly ProductSafety[];
}

const WIDENING = 1.1;

/** Starts from the plan for steady demand. `stockCost` is what safety stock costs per period at a cycle. */
function bestWithStock(steady: Solution, stockCost: (cycle: number) => number): Policy {
  const { terms } = steady;
  const shortest = minimumCycle(terms);
  const bestShipments = (cycle: number): number => orRefuse(bestPolicy(terms, shortest, { cycle })).shipments;
  // Costs that no policy changes are left out, as they would drown the differences.
  const lotCost = (cycle: number, shipments = bestShipments(cycle)): number =>
    policyCost(terms, { cycle, shipments });

  const steadyStockCost = stockCost(steady.cycle);
  if (steadyStockCost === 0) return steady;
  // No cycle can be best whose lots alone cost more than the steady plan does with its safety stock.
  const ceiling = lotCost(steady.cycle) + steadyStockCost;
  let [low, high] = [steady.cycle, steady.cycle];
  do low = Math.max(shortest, low / WIDENING);
  while (low > shortest && lotCost(low) < ceiling);
  do high *= WIDENING;
  while (high < Number.MAX_SAFE_INTEGER && lotCost(high) < ceiling);

  const cheapest = (shipments?: number): Policy & { cost: number } => {
    const costAt = (tried: number): number => lotCost(tried, shipments) + stockCost(tried);
    const { x: cycle, y: cost } = minimumOf(costAt, low, high);
    return { cycle, shipments: shipments ?? bestShipments(cycle), cost };
  };
  // Each number of shipments makes a dip of its own, and the search may have settled beside the deepest.
  let best = cheapest();
  for (const step of terms.hasRetailer ? [-1, 1] : []) {
    while (best.shipments + step >= 1) {
      const next = cheapest(best.shipments + step);
      if (!(next.cost < best.cost)) break;
      best = next;
    }
  }
  return best;
}

function planFor(table: ProductTable, service: number, measure: ServiceMeasure, kept?: number): SafetyPlan {
  const steady = orRefuse(solve(table, { cycle: kept }));
  const { products, terms } = steady;
  const stockOf = safetyStocks(products, service, measure);
  const holdingCost = products.hasRetailer ? products.retailerHoldingCost : products.holdingCost;
  // The searches for each number of shipments try many of the same cycles.
  const costs = new Map<number, number>();
  const stockCost = (cycle: number): number => {
    const known = costs.get(cycle);
    if (known !== undefined) return known;
    let sum = 0;
    for (let i = 0; i < holdingCost.length; i++) sum += holdingCost[i] * stockOf(i, cycle);
    costs.set(cycle, sum);
    return sum;
  };

  const { cycle, shipments } = kept === undefined ? bestWithStock(steady, stockCost) : steady;
  const safetyStockCost = stockCost(cycle);
  const cost = totalCost(terms, { cycle, shipments }) + safetyStockCost;
  if (!Number.isFinite(cost)) orRefuse(OUT_OF_RANGE);
  return {
    cycle,
    shipments,
    cost,
    safetyStockCost,
    products: table.names.map((name, i) => {
      const stock = stockOf(i, cycle);
      const orderUpTo = stock + products.demand[i] * (cycle + products.leadTime[i]);
      return { name, safetyStock: stock, orderUpTo };
    }),
  };
}

/** Each product's safety stock for a service level, and the cycle and shipments of least cost with that stock. */
export function safetyStock(table: ProductTable, service: number, options: SafetyOptions = {}): SafetyPlan {
  requireRead(table, 'demandDeviation', 'leadTime');
  if (!table.columns.demandDeviation) {
    refuse(
      "The table has no Demand deviation. Add that column, with the standard deviation of one period's demand, " +
        'or give demand by month in place of Demand.',
    );
  }
  // A blank column may arrive as zeros, and "no safety stock" would pass for an answer.
  if (!table.columns.demandDeviation.some((deviation) => deviation > 0)) {
    refuse(
      "Demand deviation is blank or 0 for every product. Enter the standard deviation of one period's demand.",
    );
  }
  const measure = findWord('measure', options.measure ?? 'cycle', SERVICE_MEASURES);
  const { cycle } = options;
  return remembered(table, ['safety', service, measure, cycle], () =>
    planFor(table, service, measure, cycle),
  );
}
