// Proofs that no wheel keeps the limits. Each names a product, and the least that a limit would have to give.
import { flowsOf } from '../../model/flows';
import { productsOf } from '../../model/products';
import { INPUT } from '../../products/catalogue';
import { largestBy, sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent, plain, shortened } from '../../products/messages/wording';
import { durationOf, ROUNDING, type Item } from '../covers/items';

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
export function nameOf({ names }: ProductTable, product: number): string {
  return shortened(names[product], 24);
}

const madeOf = (table: ProductTable, { product }: Item): number => flowsOf(productsOf(table), product).made;

/** Of a product's two upper limits, the one that sets its longest cover, raised to allow another. */
function allowing(table: ProductTable, item: Item, cover: number): Required<Loosening> {
  const { product } = item;
  const [{ maxLot, maxCycle }, made] = [productsOf(table), madeOf(table, item)];
  return (maxLot[product] || Infinity) / made < (maxCycle[product] || Infinity)
    ? { limit: 'maxLot', product, value: made * cover }
    : { limit: 'maxCycle', product, value: cover };
}

/** The Min lot that allows a cover, if there is one above 0. */
function lowering(table: ProductTable, item: Item, cover: number): Loosening[] {
  return cover > 0 ? [{ limit: 'minLot', product: item.product, value: madeOf(table, item) * cover }] : [];
}

/** A product whose own limits leave no cover. `allowed` has them in whole periods, where there is a period. */
export function coverConflict(table: ProductTable, stated: Item, allowed: Item): Conflict | undefined {
  if (allowed.shortest <= allowed.longest * (1 + ROUNDING)) return undefined;
  const raised = allowing(table, stated, allowed.shortest);
  const inWholePeriods = stated.shortest === allowed.shortest ? '' : ' in whole periods';
  const [given, reason] =
    raised.limit === 'maxLot'
      ? [plain(table.columns.maxLot![stated.product]), `its Min lot${inWholePeriods}`]
      : [timeIn(table, stated.longest), `its Min lot covers${inWholePeriods}`];
  const least = allowed.longest > 0 ? reason : `one period${raised.limit === 'maxLot' ? ' needs' : ''}`;
  return new Conflict(
    `${nameOf(table, stated.product)}, ${LIMIT_NAMES[raised.limit]}: ${given} is less than ${least}.`,
    [raised, lowering(table, stated, allowed.longest)[0] ?? NO_PERIOD],
  );
}

/** Making and rework alone, or with the fewest setups that the limits allow, pass the load. */
export function loadConflict(
  table: ProductTable,
  items: readonly Item[],
  maxLoad: number,
): Conflict | undefined {
  const utilization = sumOf(items, ({ busy }) => busy);
  const setupShare = ({ setupTime, longest }: Item): number => setupTime / longest;
  const load = utilization + sumOf(items, setupShare);
  const moreLoad: Loosening = { limit: 'maxLoad', value: load + LEAST_SPARE };
  const hasSetups = items.some(({ setupTime }) => setupTime > 0);
  if (utilization > maxLoad || (hasSetups && utilization > maxLoad - ROUNDING)) {
    const busiest = largestBy(items, ({ busy }) => busy);
    return new Conflict(
      `Max load: ${percent(maxLoad)} is too low, as making and rework take ${percent(utilization)} before setups, and ` +
        `${nameOf(table, busiest.product)} alone ${percent(busiest.busy)}.`,
      [moreLoad],
    );
  }
  if (load <= maxLoad * (1 + ROUNDING)) return undefined;
  const worst = largestBy(items, setupShare);
  const room = Math.max(setupShare(worst) - (load - maxLoad), setupShare(worst) / 2);
  const raised = allowing(table, worst, worst.setupTime / room);
  return new Conflict(
    `${nameOf(table, worst.product)}, ${LIMIT_NAMES[raised.limit]}: its setups take at least ${percent(setupShare(worst))} ` +
      `of the machine, and the load comes to ${percent(load)} where ${percent(maxLoad)} is allowed.`,
    load < 1 ? [raised, moreLoad] : [raised],
  );
}

/** One product's shortest run does not fit between two runs of another. */
export function gapConflict(
  table: ProductTable,
  made: readonly Item[],
  arrivesAtEnd: boolean,
): Conflict | undefined {
  const shortestRun = (item: Item): number => durationOf(item, item.shortest);
  for (const item of made) {
    if (made.length < 2 || item.longest === Infinity) continue;
    // A cover holds its own run; where a lot arrives at its run's end it holds the next, which may be short.
    const gap = item.longest - durationOf(item, arrivesAtEnd ? item.shortest : item.longest);
    const other = largestBy(made, (one) => (one === item ? -1 : shortestRun(one)));
    const lacking = shortestRun(other) - gap;
    if (lacking <= ROUNDING * item.longest) continue;
    const raised = allowing(table, item, item.longest + lacking / (arrivesAtEnd ? 1 : 1 - item.busy));
    const [left, taken] = [Math.max(0, gap), shortestRun(other)].map((time) => timeIn(table, time));
    return new Conflict(
      `${nameOf(table, item.product)}, ${LIMIT_NAMES[raised.limit]}: it leaves ${left} between runs, ` +
        `but the shortest run of ${nameOf(table, other.product)} takes ${taken}.`,
      [
        raised,
        ...(table.columns.minLot?.[other.product]
          ? lowering(table, other, (gap - other.setupTime) / other.busy)
          : []),
      ],
    );
  }
  return undefined;
}

/** A wheel that is too short for one run of each product. `fitting` is the shortest in which their setups fit. */
export function lengthConflict(
  table: ProductTable,
  items: readonly Item[],
  maxLength: number,
  fitting: number,
): Conflict | undefined {
  const slowest = largestBy(items, ({ shortest }) => shortest);
  const needed = Math.max(fitting, slowest.shortest);
  if (needed <= maxLength * (1 + ROUNDING)) return undefined;
  const reason =
    fitting < slowest.shortest
      ? `the smallest lot of ${nameOf(table, slowest.product)}`
      : 'one run of each product';
  return new Conflict(`Max length: ${timeIn(table, maxLength)} is too short for ${reason}.`, [
    { limit: 'maxLength', value: needed },
  ]);
}
