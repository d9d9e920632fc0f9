// A table, a start and a calendar, checked and restated for planning orders or for following them.
import { perPeriod, productsOf, productsWith } from '../../model/products';
import { unmetRequirements } from '../../model/requirements';
import { OUT_OF_RANGE } from '../../model/solve';
import { termsOf, utilizationOf } from '../../model/terms';
import { changeoverTime, familiesOf, hasChangeovers } from '../../products/changeovers';
import { clamp, sumOf, totalOf } from '../../products/lists';
import { orRefuse, refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import type { Shifts } from '../../products/orders';
import { requireRead, type ProductTable } from '../../products/product-table';
import { grouped, plain } from '../../products/messages/wording';
import { bisect } from '../search';
import { safetyStocks } from '../uncertainty/safety-stock';
import { lowerBound } from '../covers/bound';
import { itemOf, type Item } from '../covers/items';
import { Accrual } from './accrual';
import { recipeOf, type Route } from './route';
import { clockOf, periodLengths, usualShifts } from './calendar';
import { demandsOf } from './demand';
import { lotLimits } from './lot-limits';

export const USUAL_WEEKS_LISTED = 13;

export interface OrderTerms {
  /** An Excel date, perhaps with a time of day. Stock on hand is the stock then. */
  readonly start: number;
  readonly weeks?: number;
  readonly shifts?: Shifts;
  /** The index of the product that the machine is set up for. */
  readonly running?: number;
  /** The chance of no shortage in a lot's cover. It gives the safety stock of a table with no column for that. */
  readonly service?: number;
}

/** Days count from the start, and so do working hours. */
export interface Setting extends OrderTerms {
  readonly table: ProductTable;
  readonly weeks: number;
  /** The end of the listed weeks. */
  readonly end: number;
  readonly clock: Accrual;
  readonly hoursInPeriod: number;
  readonly daysInPeriod: number;
  /** In days: no product's best cover is taken to be shorter. */
  readonly shortestCover: number;
  readonly routes: readonly Route[];
  /** The products as the wheel sees them, at the demand of the listed weeks. */
  readonly items: readonly Item[];
}

/** The forecast and the calendar are followed this far past the last week, for the lots that last so long. */
const DAYS_BEYOND = 550;
/** Where holding or setups are free, a lot's best cover is endless or nil. It stays within these days. */
const SHORTEST_COVER = 0.5;
export const LONGEST_COVER = 730;
/** Lots that are free to be larger make at most this share of the limit on orders. */
const SHARE_OF_ORDERS = 0.6;
/** A machine that is fuller gets the lots of one that is this full. Longer ones would only spread the shortage. */
const FULLEST = 0.95;

function requireTerms(table: ProductTable, weeks: number): void {
  if (!(Number.isInteger(weeks) && weeks >= 1 && weeks <= LIMITS.orderWeeks))
    refuse(
      `Weeks: ${plain(weeks)} is not a whole number from 1 to ${LIMITS.orderWeeks}. Enter one, or leave it out.`,
    );
  if (table.names.length > LIMITS.orderProducts) {
    refuse(
      `The table has ${grouped(table.names.length)} products; the limit for orders is ${LIMITS.orderProducts}. ` +
        'Plan one machine at a time.',
    );
  }
  requireRead(table, 'stockOnHand', 'forecast');
  if (!table.columns.stockOnHand)
    refuse(
      'The table has no Stock on hand, and orders start from it. Add that column, with 0 where there is none.',
    );
}

/** About what each product's run adds in changeovers: its part of a change to its family, from one of the nearer others. */
function usualChangeovers(table: ProductTable): Float64Array {
  const families = familiesOf(table);
  const distinct = hasChangeovers(table) ? [...new Set(families)] : [];
  return Float64Array.from(families, (own, product) => {
    const times = distinct
      .filter((family) => family !== own)
      .map((family) => changeoverTime(table, family, product));
    if (times.length === 0) return 0;
    const usual = (Math.min(...times) + totalOf(times) / times.length) / 2;
    return usual / families.filter((family) => family === own).length;
  });
}

/** The wheel's best cover for each product, in the table's period. */
function bestCovers(
  table: ProductTable,
  dueDemand: Float64Array,
): { items: Item[]; covers: readonly number[] } {
  const products = productsOf(table);
  const utilization = utilizationOf(termsOf(productsWith(products, { demand: dueDemand })));
  if (!Number.isFinite(utilization)) orRefuse(OUT_OF_RANGE);
  const demand = dueDemand.map((units) => units * Math.min(1, FULLEST / utilization));
  const eased = productsWith(products, { demand });
  const items = [...demand.keys()].map((product) => itemOf(eased, product));
  const [changeovers, machineCost] = [usualChangeovers(table), perPeriod(table, 'machineCost')];
  const changing = items.map((item, i) =>
    item.busy > 0
      ? {
          ...item,
          setupTime: item.setupTime + changeovers[i],
          perRun: item.perRun + changeovers[i] * machineCost[i],
        }
      : item,
  );
  return { items, covers: lowerBound(changing, 1 - Math.min(FULLEST, utilization)).covers };
}

function safetyOf(
  table: ProductTable,
  service: number | undefined,
): (product: number, cover: number) => number {
  const { safetyStock, demandDeviation } = table.columns;
  if (service === undefined) return (product) => safetyStock?.[product] ?? 0;
  requireRead(table, 'safetyStock', 'demandDeviation', 'leadTime');
  if (safetyStock)
    refuse(
      'Service: the table has a Safety stock column. Leave the service level out, or remove the column.',
    );
  if (!demandDeviation)
    refuse(
      'Service: the table has no Demand deviation. Add that column or Safety stock, or leave the service level out.',
    );
  return safetyStocks(productsOf(table), service);
}

/** A year is 52 weeks and also 365 days, so 2 weeks may come back as 14.04 days. */
function inDays(time: number, daysInPeriod: number): number {
  const days = time * daysInPeriod;
  return Math.abs(days - Math.round(days)) < days / 300 ? Math.round(days) : days;
}

/** `first` is the earliest day that an order may start on. */
export function settingOf(table: ProductTable, terms: OrderTerms, first = 0): Setting {
  const { start, weeks = USUAL_WEEKS_LISTED } = terms;
  requireTerms(table, weeks);
  const products = productsOf(table);
  unmetRequirements(table, products, 1).forEach(orRefuse);
  if (products.outsourcedShare.includes(1)) requireRead(table, 'leadTime');
  const shifts = terms.shifts ?? usualShifts(table);
  const { hours: hoursInPeriod, days: daysInPeriod } = periodLengths(table, shifts);
  const end = 7 * weeks;
  const clock = clockOf(table, shifts, start, { first, end, last: end + DAYS_BEYOND });
  const demands = demandsOf(table, start, end + DAYS_BEYOND, daysInPeriod);

  const ahead = Math.max(end, 7 * USUAL_WEEKS_LISTED);
  const dueDemand = products.demand.map(
    (usual, i) => (demands[i].upTo(ahead) * daysInPeriod) / ahead || usual,
  );
  const { items, covers } = bestCovers(table, dueDemand);
  const coverDays = covers.map((cover) => cover * daysInPeriod || 0);
  const areFew = (shortest: number): boolean =>
    sumOf(coverDays, (days) => end / Math.max(days, shortest)) <= SHARE_OF_ORDERS * LIMITS.orders;
  const shortestCover = areFew(SHORTEST_COVER) ? SHORTEST_COVER : bisect(areFew, SHORTEST_COVER, end, 12)[1];
  const safety = safetyOf(table, terms.service);
  const routes = demands.map((demand, product): Route => {
    const recipe = recipeOf(products, product, hoursInPeriod);
    const cover = clamp(coverDays[product], shortestCover, LONGEST_COVER);
    const usualLot = (dueDemand[product] * cover) / daysInPeriod;
    return {
      product: {
        index: product,
        demand,
        onHand: table.columns.stockOnHand![product],
        safety: safety(product, cover / daysInPeriod),
        longestCover: inDays(products.maxCycle[product], daysInPeriod) || Infinity,
      },
      clock,
      recipe,
      setupHours: recipe.isMade ? products.setupTime[product] * hoursInPeriod : 0,
      leadDays: recipe.isMade ? 0 : inDays(products.leadTime[product], daysInPeriod),
      cover,
      ...lotLimits(table, product, recipe.isMade, usualLot),
    };
  });
  return { ...terms, table, weeks, end, clock, hoursInPeriod, daysInPeriod, shortestCover, routes, items };
}

/** The working hours to set up for a product, after the run of another. The first run follows the one that is running. */
export function setupHours(
  { table, routes, hoursInPeriod, running }: Setting,
  product: number,
  before?: number,
): number {
  if (before === undefined && product === running) return 0;
  const from = before ?? running;
  const changeover = from === undefined ? 0 : changeoverTime(table, familiesOf(table)[from], product);
  return routes[product].setupHours + changeover * hoursInPeriod;
}
