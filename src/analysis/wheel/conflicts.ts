// Proofs that no wheel keeps the limits. Each names a product, and the least that a limit would have to give.
import { flowsOf } from '../../model/flows';
import { productsOf } from '../../model/products';
import { INPUT } from '../../products/catalogue';
import { largestBy, sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent, plain, shortened } from '../../products/messages/wording';
import { durationOf, ROUNDING, type CoverCosts } from '../covers/costs';

export type LotLimit = 'minLot' | 'maxLot' | 'maxCycle';

export const LIMIT_NAMES = {
  maxLength: 'Max length',
  maxLoad: 'Max load',
  period: 'Period',
  maxCycle: INPUT.maxCycle.header,
  maxLot: INPUT.maxLot.header,
  minLot: INPUT.minLot.header,
} as const;

/** A limit with more room. */
export interface Loosening {
  readonly limit: keyof typeof LIMIT_NAMES;
  /** Left out, there is no such limit any more. */
  readonly value?: number;
  /** Left out, a lot limit gives way for every product that has a tighter one. */
  readonly product?: number;
}

/** Any of its `ways` ends this conflict, but may leave another. So its message gives no figure: see advice.ts. */
export class Conflict extends Fault {
  constructor(
    readonly problem: string,
    readonly ways: readonly Loosening[],
  ) {
    const limits = ways.map(({ limit }) => LIMIT_NAMES[limit]).join(' or ');
    super('infeasible', limits ? `${problem} Loosen ${limits}.` : problem);
  }
}

const NO_PERIOD: Loosening = { limit: 'period' };
/** The least share of the machine to leave for setups. With less, the cycle would last for years. */
const LEAST_SPARE = 0.01;

/** With its unit, as the table may have stated it in another. */
export function timeIn({ period }: ProductTable, time: number): string {
  return period ? `${plain(time)} ${period}${plain(time) === '1' ? '' : 's'}` : plain(time);
}

/** Several names must fit in one message. */
export function nameOf({ names }: ProductTable, index: number): string {
  return shortened(names[index], 24);
}

const madeOf = (table: ProductTable, { index }: CoverCosts): number => flowsOf(productsOf(table), index).made;

/** Of a product's two upper limits, the one that sets its longest cover, raised to allow another. */
function allowing(table: ProductTable, product: CoverCosts, cover: number): Required<Loosening> {
  const { index } = product;
  const [{ maxLot, maxCycle }, made] = [productsOf(table), madeOf(table, product)];
  return (maxLot[index] || Infinity) / made < (maxCycle[index] || Infinity)
    ? { limit: 'maxLot', product: index, value: made * cover }
    : { limit: 'maxCycle', product: index, value: cover };
}

/** The Min lot that allows a cover, if there is one above 0. */
function lowering(table: ProductTable, product: CoverCosts, cover: number): Loosening[] {
  const value = madeOf(table, product) * cover;
  return cover > 0 ? [{ limit: 'minLot', product: product.index, value }] : [];
}

/** Undefined where nothing is proven. */
type Proof = Conflict | undefined;

/** A product whose own limits leave no cover. `allowed` has them in whole periods, where there is a period. */
export function coverConflict(table: ProductTable, stated: CoverCosts, allowed: CoverCosts): Proof {
  if (allowed.shortest <= allowed.longest * (1 + ROUNDING)) return undefined;
  const raised = allowing(table, stated, allowed.shortest);
  const inWholePeriods = stated.shortest === allowed.shortest ? '' : ' in whole periods';
  const [given, reason] =
    raised.limit === 'maxLot'
      ? [plain(table.columns.maxLot![stated.index]), `its Min lot${inWholePeriods}`]
      : [timeIn(table, stated.longest), `its Min lot covers${inWholePeriods}`];
  const least = allowed.longest > 0 ? reason : `one period${raised.limit === 'maxLot' ? ' needs' : ''}`;
  return new Conflict(
    `${nameOf(table, stated.index)}, ${LIMIT_NAMES[raised.limit]}: ${given} is less than ${least}.`,
    [raised, lowering(table, stated, allowed.longest)[0] ?? NO_PERIOD],
  );
}

/** Making and rework alone, or with the fewest setups that the limits allow, pass the load. */
export function loadConflict(table: ProductTable, products: readonly CoverCosts[], maxLoad: number): Proof {
  const utilization = sumOf(products, ({ busy }) => busy);
  const setupShare = ({ setupTime, longest }: CoverCosts): number => setupTime / longest;
  const load = utilization + sumOf(products, setupShare);
  const moreLoad: Loosening = { limit: 'maxLoad', value: load + LEAST_SPARE };
  const hasSetups = products.some(({ setupTime }) => setupTime > 0);
  if (utilization > maxLoad || (hasSetups && utilization > maxLoad - ROUNDING)) {
    const busiest = largestBy(products, ({ busy }) => busy);
    return new Conflict(
      `Max load: ${percent(maxLoad)} is too low, as making and rework take ${percent(utilization)} before setups, and ` +
        `${nameOf(table, busiest.index)} alone ${percent(busiest.busy)}.`,
      [moreLoad],
    );
  }
  if (load <= maxLoad * (1 + ROUNDING)) return undefined;
  const worst = largestBy(products, setupShare);
  const room = Math.max(setupShare(worst) - (load - maxLoad), setupShare(worst) / 2);
  const raised = allowing(table, worst, worst.setupTime / room);
  return new Conflict(
    `${nameOf(table, worst.index)}, ${LIMIT_NAMES[raised.limit]}: its setups take at least ${percent(setupShare(worst))} ` +
      `of the machine, and the load comes to ${percent(load)} where ${percent(maxLoad)} is allowed.`,
    load < 1 ? [raised, moreLoad] : [raised],
  );
}

/** One product's shortest run does not fit between two runs of another. */
export function gapConflict(table: ProductTable, made: readonly CoverCosts[], arrivesAtEnd: boolean): Proof {
  const shortestRun = (product: CoverCosts): number => durationOf(product, product.shortest);
  for (const product of made) {
    if (made.length < 2 || product.longest === Infinity) continue;
    // A cover holds its own run; where a lot arrives at its run's end it holds the next, which may be short.
    const gap = product.longest - durationOf(product, arrivesAtEnd ? product.shortest : product.longest);
    const other = largestBy(made, (one) => (one === product ? -1 : shortestRun(one)));
    const lacking = shortestRun(other) - gap;
    if (lacking <= ROUNDING * product.longest) continue;
    const needed = product.longest + lacking / (arrivesAtEnd ? 1 : 1 - product.busy);
    const raised = allowing(table, product, needed);
    const [left, taken] = [Math.max(0, gap), shortestRun(other)].map((time) => timeIn(table, time));
    const smaller = table.columns.minLot?.[other.index] ? (gap - other.setupTime) / other.busy : 0;
    return new Conflict(
      `${nameOf(table, product.index)}, ${LIMIT_NAMES[raised.limit]}: it leaves ${left} between runs, ` +
        `but the shortest run of ${nameOf(table, other.index)} takes ${taken}.`,
      [raised, ...lowering(table, other, smaller)],
    );
  }
  return undefined;
}

/** A wheel that is too short for one run of each product. `fitting` is the shortest in which their setups fit. */
export function lengthConflict(
  table: ProductTable,
  products: readonly CoverCosts[],
  maxLength: number,
  fitting: number,
): Proof {
  const slowest = largestBy(products, ({ shortest }) => shortest);
  const needed = Math.max(fitting, slowest.shortest);
  if (needed <= maxLength * (1 + ROUNDING)) return undefined;
  const reason =
    fitting < slowest.shortest
      ? `the smallest lot of ${nameOf(table, slowest.index)}`
      : 'one run of each product';
  return new Conflict(`Max length: ${timeIn(table, maxLength)} is too short for ${reason}.`, [
    { limit: 'maxLength', value: needed },
  ]);
}
