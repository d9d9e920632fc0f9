// Proofs that no wheel keeps the limits. Each names a product and the limit to change.
import { flowsOf } from '../../model/flows';
import { productsOf } from '../../model/products';
import { INPUT, type Input, type InputKey } from '../../products/catalogue';
import { largestBy, sumOf } from '../../products/lists';
import { Fault } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { percent, plain, shortened } from '../../products/messages/wording';
import { durationOf, ROUNDING, type Item } from '../covers/items';

/** Two names must fit in one message. */
const LONGEST_NAME = 30;

/** A figure to type in, rounded to four digits in the direction that works. */
function typable(value: number, way: 1 | -1): number {
  const lastDigit = way * 10 ** (Math.floor(Math.log10(value)) - 3);
  return Math.ceil((value / lastDigit) * (1 - way * 1e-12)) * lastDigit;
}

/** With its unit, as the table may have stated it in another. */
function timeIn({ period }: ProductTable, time: number): string {
  return period ? `${plain(time)} ${period}${time === 1 ? '' : 's'}` : plain(time);
}

function nameOf({ names }: ProductTable, { product }: Item): string {
  return shortened(names[product], LONGEST_NAME);
}

function conflict(item: Item, input: InputKey, message: string): Fault {
  return new Fault('infeasible', message, { product: item.product, input });
}

/** Which of its two limits sets a product's longest cover. */
function upperLimit(table: ProductTable, { product }: Item): Input {
  const products = productsOf(table);
  const byLot = (products.maxLot[product] || Infinity) / flowsOf(products, product).made;
  return byLot < (products.maxCycle[product] || Infinity) ? INPUT.maxLot : INPUT.maxCycle;
}

function lotConflict(table: ProductTable, stated: Item, allowed: Item): Fault {
  const maxLot = table.columns.maxLot![stated.product];
  const needed = plain(typable((maxLot * allowed.shortest) / stated.longest, 1));
  const start = `${nameOf(table, stated)}, Max lot: ${plain(maxLot)} is less than the ${needed}`;
  const reason =
    stated.shortest === allowed.shortest
      ? 'of its Min lot'
      : stated.shortest > 0
        ? 'of its Min lot in whole periods'
        : 'that one period needs';
  const other = stated.shortest > stated.longest ? 'lower Min lot' : 'use a shorter period';
  return conflict(stated, 'maxLot', `${start} ${reason}. Raise it to ${needed}, or ${other}.`);
}

/** A product whose own limits leave no cover. `allowed` has them in whole periods, where there is a period. */
export function coverConflict(table: ProductTable, stated: Item, allowed: Item): Fault | undefined {
  if (allowed.shortest <= allowed.longest * (1 + ROUNDING)) return undefined;
  if (upperLimit(table, stated) === INPUT.maxLot) return lotConflict(table, stated, allowed);
  const [given, needed] = [stated.longest, typable(allowed.shortest, 1)].map((time) => timeIn(table, time));
  const start = `${nameOf(table, stated)}, Max cycle: ${given} is less than the ${needed}`;
  // The column may be in another unit than the table's period, and a percentage holds in any.
  const rise = `${plain(100 * typable(allowed.shortest / stated.longest - 1, 1))}%`;
  const advice = table.period ? `Raise it by ${rise}, to ${needed}` : `Raise it to ${needed}`;
  if (stated.shortest > stated.longest && stated.shortest === allowed.shortest) {
    const lot = typable((table.columns.minLot![stated.product] * stated.longest) / stated.shortest, -1);
    return conflict(
      stated,
      'maxCycle',
      `${start} that its Min lot covers. ${advice}, or lower Min lot to ${plain(lot)}.`,
    );
  }
  const reason = stated.shortest > 0 ? 'that its Min lot covers in whole periods' : 'of one period';
  const other = stated.shortest > stated.longest ? 'lower Min lot' : 'use a shorter period';
  return conflict(stated, 'maxCycle', `${start} ${reason}. ${advice}, or ${other}.`);
}

/** Making and rework alone, or with the fewest setups that the limits allow, pass the load. */
export function loadConflict(
  table: ProductTable,
  items: readonly Item[],
  maxLoad: number,
): Fault | undefined {
  const utilization = sumOf(items, ({ busy }) => busy);
  if (utilization > maxLoad || (utilization === maxLoad && items.some(({ setupTime }) => setupTime > 0))) {
    const busiest = largestBy(items, ({ busy }) => busy);
    return conflict(
      busiest,
      'productionRate',
      `Max load: ${percent(maxLoad)} is too low, as making and rework take ${percent(utilization)} before setups, and ` +
        `${nameOf(table, busiest)} alone ${percent(busiest.busy)}. Raise Max load, or raise Production rate or Outsourced share.`,
    );
  }
  const setupShare = ({ setupTime, longest }: Item): number => setupTime / longest;
  const load = utilization + sumOf(items, setupShare);
  if (load <= maxLoad * (1 + ROUNDING)) return undefined;
  const worst = largestBy(items, setupShare);
  const { key, header } = upperLimit(table, worst);
  return conflict(
    worst,
    key,
    `${nameOf(table, worst)}, ${header}: its setups take at least ${percent(setupShare(worst))} of the machine, and the load ` +
      `comes to ${percent(load)} where ${percent(maxLoad)} is allowed. Raise ${header}, or cut Setup time.`,
  );
}

/** One product's shortest run does not fit between two runs of another. */
export function gapConflict(
  table: ProductTable,
  made: readonly Item[],
  arrivesAtEnd: boolean,
): Fault | undefined {
  const shortestRun = (item: Item): number => durationOf(item, item.shortest);
  for (const item of made) {
    if (made.length < 2 || item.longest === Infinity) continue;
    // A cover holds its own run; where a lot arrives at its run's end it holds the next, which may be short.
    const gap = item.longest - durationOf(item, arrivesAtEnd ? item.shortest : item.longest);
    const other = largestBy(made, (one) => (one === item ? -1 : shortestRun(one)));
    if (shortestRun(other) <= gap + ROUNDING * item.longest) continue;
    const [name, otherName] = [nameOf(table, item), nameOf(table, other)];
    const { key, header } = upperLimit(table, item);
    return conflict(
      item,
      key,
      `${name}, ${header}: it leaves ${timeIn(table, gap)} between runs, but the shortest run of ${otherName} takes ` +
        `${timeIn(table, shortestRun(other))}. Raise it, or cut that product's Min lot or Setup time.`,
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
): Fault | undefined {
  const slowest = largestBy(items, ({ shortest }) => shortest);
  const needed = Math.max(fitting, slowest.shortest);
  if (needed <= maxLength * (1 + ROUNDING)) return undefined;
  const reason =
    fitting < slowest.shortest ? `the smallest lot of ${nameOf(table, slowest)}` : 'one run of each product';
  const rise = table.period ? ` by ${plain(100 * typable(needed / maxLength - 1, 1))}%,` : '';
  return new Fault(
    'infeasible',
    `Max length: ${timeIn(table, maxLength)} is too short for ${reason}. Raise it${rise} to ${timeIn(table, typable(needed, 1))}, or leave it out.`,
  );
}
