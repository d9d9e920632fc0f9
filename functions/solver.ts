import { noRetailer } from '../src/model/requirements';
import { modelOf, overloadOf } from '../src/model/solve';
import { minimumCycle, utilizationOf } from '../src/model/terms';
import { EXAMPLE } from '../src/products/example';
import { orRefuse, refuse } from '../src/products/messages/fault';
import { hasRetailer } from '../src/products/product-table';
import { tableCells } from '../src/reader/write';
import { withHeader } from '../src/results/columns';
import { planView, profileView, scheduleView, solutionRows, spilled } from '../src/results/rows/solver';
import { optionalNonZero, productFrom, solutionFor, solutionFrom } from './arguments';
import { glanceAt } from './tables';

/**
 * The cycle time of least cost, in the table's period. It is never below the minimum cycle.
 * @customfunction TSTAR
 * @param products The product table, with its header row.
 * @param [shipments] Shipments in a cycle. Leave out for the best number.
 */
export function tStar(products: any[][], shipments?: number): number {
  return solutionFor(glanceAt(products), null, shipments).cycle;
}

/**
 * The whole number of shipments in a cycle that costs least, for a table with a retailer.
 * @customfunction NSTAR
 * @param products The product table, with its header row.
 * @param [cycle] The cycle time. Leave out for the best one.
 */
export function nStar(products: any[][], cycle?: number): number {
  const table = glanceAt(products);
  if (!hasRetailer(table)) refuse(noRetailer('Shipments', 'Use MMR.TSTAR alone'), 'infeasible');
  return solutionFor(table, cycle).shipments;
}

/**
 * Expected cost per period, of the best plan or of the cycle and shipments you give.
 * @customfunction COST
 * @param products The product table, with its header row.
 * @param [cycle] The cycle time. Leave out for the best one.
 * @param [shipments] Shipments in a cycle. Leave out for the best number.
 */
export function cost(products: any[][], cycle?: number, shipments?: number): number {
  return solutionFor(glanceAt(products), cycle, shipments).cost;
}

/**
 * The shortest cycle that leaves time for every setup.
 * @customfunction TMIN
 * @param products The product table, with its header row.
 */
export function tMin(products: any[][]): number {
  const model = orRefuse(modelOf(glanceAt(products)));
  return orRefuse(overloadOf(model) ?? minimumCycle(model.terms));
}

/**
 * The share of the machine's time that making and reworking take. At 1 or more it is overloaded.
 * @customfunction UTILIZATION
 * @param products The product table, with its header row.
 */
export function utilization(products: any[][]): number {
  return utilizationOf(orRefuse(modelOf(glanceAt(products))).terms);
}

/**
 * Every result by name: cycle, shipments, total cost, machine times and the cost split.
 * @customfunction SOLVE
 * @param products The product table, with its header row.
 * @param [cycle] The cycle time. Leave out for the best one.
 * @param [shipments] Shipments in a cycle. Leave out for the best number.
 */
export function solve(products: any[][], cycle?: number, shipments?: number): any[][] {
  return solutionRows(solutionFrom(products, cycle, shipments));
}

/**
 * A row for each product: its lot, what is made and bought, its times, peak stocks and cost.
 * @customfunction PLAN
 * @param products The product table, with its header row.
 * @param [cycle] The cycle time. Leave out for the best one.
 * @param [shipments] Shipments in a cycle. Leave out for the best number.
 */
export function plan(products: any[][], cycle?: number, shipments?: number): any[][] {
  const solution = solutionFrom(products, cycle, shipments);
  return spilled(solution.table, planView(solution));
}

/**
 * One product's finished, defective, scrap and retailer stock over a cycle, as points to chart.
 * @customfunction PROFILE
 * @param products The product table, with its header row.
 * @param product The product's name.
 * @param [cycle] The cycle time. Leave out for the best one.
 * @param [shipments] Shipments in a cycle. Leave out for the best number.
 */
export function profile(products: any[][], product: any, cycle?: number, shipments?: number): any[][] {
  const solution = solutionFrom(products, cycle, shipments);
  return spilled(solution.table, profileView(solution, productFrom(solution.table, product)));
}

/**
 * The machine's runs in order, with each one's start, setup, uptime and rework, for a Gantt chart.
 * @customfunction SCHEDULE
 * @excludeFromAutoComplete
 * @param products The product table, with its header row.
 * @param [count] How many of the longest runs to list. Leave out for all.
 */
export function schedule(products: any[][], count?: number): any[][] {
  return withHeader(scheduleView(solutionFrom(products), optionalNonZero('Count', count)));
}

/**
 * A product table to try: the five items of Chiu et al. (2020), per year.
 * @customfunction EXAMPLE
 */
export function example(): any[][] {
  return tableCells({ ...EXAMPLE, period: null });
}
