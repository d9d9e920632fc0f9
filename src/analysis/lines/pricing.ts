// A line's common cycle where load beyond what is allowed has a price. So a line that does not fit still has an answer.
import { costPerCycle, totalCost, type Policy } from '../../model/costs';
import { bestPolicy } from '../../model/optimum';
import { productsWith } from '../../model/products';
import { modelOf, type Solution } from '../../model/solve';
import { termsOf, utilizationOf, type Terms } from '../../model/terms';
import { Fault, orRefuse, refuse } from '../../products/messages/fault';
import { shortened } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { countIn } from '../../products/time/time-units';

export interface Priced extends Policy {
  /** With the price of the excess. */
  readonly cost: number;
  /** What making and setups need, as a share of the line's hours, and how far that is above the load allowed. */
  readonly load: number;
  readonly excess: number;
}

/** A line with nothing to make has no solution. */
export type PricedLine = Omit<Priced, keyof Policy> & { readonly solution?: Solution };

/** The price of an excess where there is no overtime: anything that fits is cheaper. */
export const MUST_FIT = 1e18;
const ROUNDING = 1e-9;
/** A line that does not fit holds its stock as if it had the hours, with this share to spare. */
const ROOM = 0.05;

/** The cycle is lengthened to fit for as long as that costs less than the excess. */
export function priced(
  terms: Terms,
  maxLoad: number,
  price: number,
  utilization = utilizationOf(terms),
): Priced | Fault {
  const longest = bestPolicy({ ...terms, setups: terms.setups + price * terms.setupTime }, 0);
  if (longest instanceof Fault) return longest;
  const fitting = utilization < maxLoad ? terms.setupTime / (maxLoad - utilization) : Infinity;
  const policy = bestPolicy(terms, Math.min(fitting, longest.cycle));
  if (policy instanceof Fault) return policy;
  const load = utilization + terms.setupTime / policy.cycle;
  const excess = load > maxLoad + ROUNDING ? load - maxLoad : 0;
  return { ...policy, load, excess, cost: totalCost(terms, policy) + price * excess };
}

/** The line at any multiple of its demand. At a price of 0, it has the cycle that is best whatever the load. May refuse. */
export function pricer(table: ProductTable, maxLoad: number, price = 0): (growth?: number) => PricedLine {
  if (!table.names.length) return () => ({ cost: 0, load: 0, excess: 0 });
  const named = <T>(result: T | Fault): T =>
    result instanceof Fault && table.machines
      ? refuse(`${shortened(table.machines[0], 24)}: ${result.message}`, result.kind)
      : orRefuse(result);
  const model = named(modelOf(table));
  return (growth = 1) => {
    const utilization = growth * utilizationOf(model.terms);
    const speed = utilization < maxLoad ? 1 : utilization / maxLoad / (1 - ROOM);
    const { demand, productionRate, reworkRate } = model.products;
    const products = productsWith(model.products, {
      demand: demand.map((units) => units * growth),
      productionRate: productionRate.map((rate) => rate * speed),
      reworkRate: reworkRate.map((rate) => rate * speed),
    });
    const terms = termsOf(products);
    // Where setups cost nothing, only the load sets the cycle.
    const line = named(priced(terms, maxLoad, price || (costPerCycle(terms, 1) ? 0 : MUST_FIT), utilization));
    return { ...line, solution: { ...line, table, products, terms, utilization } };
  };
}

/** The working hours in the table's period, or NaN. */
export const hoursIn = ({ period, calendar }: ProductTable): number =>
  period ? countIn(period, 'hour', calendar) : NaN;

/** An excess takes hours of which only the load allowed is used. NaN where the table does not say. */
export const overtimeFor = (table: ProductTable, excess: number, maxLoad: number): number =>
  (hoursIn(table) * excess) / maxLoad;

/** What a unit of excess costs in overtime, or 0 where the table does not say. */
export function overtimePrice(table: ProductTable, maxLoad: number): number {
  const hourly = table.columns.overtimeCost?.reduce((most, cost) => Math.max(most, cost), 0) ?? 0;
  return hourly * overtimeFor(table, 1, maxLoad) || 0;
}
