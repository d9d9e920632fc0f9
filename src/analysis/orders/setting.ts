// A plant's tables, a start and the calendars, checked and restated for planning orders or for following them.
import { perPeriod, productsOf, productsWith } from '../../model/products';
import { unmetRequirements } from '../../model/requirements';
import { familiesOf } from '../../products/changeovers';
import { clamp, groupedBy, sumOf } from '../../products/lists';
import { orRefuse, refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';
import type { Shifts } from '../../products/orders';
import { hasRetailer, requireRead, type ProductTable } from '../../products/product-table';
import { grouped, plain } from '../../products/messages/wording';
import { runCost, type CoverCosts } from '../covers/costs';
import { bisect } from '../search';
import { safetyStocks } from '../uncertainty/safety-stock';
import { usualShifts, workingTimeOf } from './calendar';
import { bestCovers } from './covers';
import { demandsOf } from './demand';
import { lotLimits } from './lot-limits';
import { recipeOf, type Machine, type Prices, type Product, type Route } from './route';

export const USUAL_WEEKS_LISTED = 13;

export interface OrderTerms {
  /** An Excel date, perhaps with a time of day. Stock on hand is the stock then. */
  readonly start: number;
  readonly weeks?: number;
  /** The chance of no shortage in a lot's cover. It gives the safety stock of a table with no column for that. */
  readonly service?: number;
  /** Each machine's products and shifts. Where the tables have Preference, rows of one name are one product. */
  readonly machines: readonly { readonly table: ProductTable; readonly shifts?: Shifts }[];
}

/** Days count from the start. */
export interface Setting {
  readonly start: number;
  readonly weeks: number;
  /** The end of the listed weeks, and of those that are planned, as a short list is the start of the usual one. */
  readonly end: number;
  readonly reach: number;
  readonly machines: readonly Machine[];
  /** By their usual machines, and as those list them. */
  readonly products: readonly Product[];
}

/** The forecast and the calendar are followed this far past the last week, for the lots that last so long. */
export const DAYS_BEYOND = 550;
/** An order from longer ago is long done, and is timed only roughly. */
const DAYS_BEFORE = 120;
/** Where holding or setups are free, a lot's best cover is endless or nil. It stays within these days. */
export const [SHORTEST_COVER, LONGEST_COVER] = [0.5, 730];
/** Lots that are free to be larger make at most this share of the limit on orders. */
const SHARE_OF_ORDERS = 0.6;

/** By their characters' codes, which no language changes. The search goes by names, and never by the table's order. */
export const byName = (a: { name: string }, b: { name: string }): number =>
  a.name < b.name ? -1 : Number(a.name > b.name);

function requireTable(table: ProductTable): void {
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
  const products = productsOf(table);
  unmetRequirements(table, products, 1).forEach(orRefuse);
  if (products.outsourcedShare.includes(1)) requireRead(table, 'leadTime');
}

function safetyOf(table: ProductTable, service: number | undefined): (row: number, cover: number) => number {
  const { safetyStock, demandDeviation } = table.columns;
  if (service === undefined) return (row) => safetyStock?.[row] ?? 0;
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

/** Shortage cost, or else Unit cost, or else Holding cost. A blank takes the lowest that is given for its value. */
function shortageCosts(table: ProductTable): number[] {
  const { unitCost, supplierUnitCost, holdingCost } = productsOf(table);
  const prices = unitCost.map((cost, row) => cost || supplierUnitCost[row]);
  return [table.columns.shortageCost, prices, holdingCost].reduceRight<number[]>(
    (lesser, column) => {
      const least = Math.min(...lesser.map((value, row) => (column?.[row] || Infinity) / value));
      return least < Infinity ? lesser.map((value, row) => column![row] || least * value) : lesser;
    },
    table.names.map(() => 1),
  );
}

/** A year is 52 weeks and also 365 days, so 2 weeks may come back as 14.04 days. */
function inDays(time: number, daysInPeriod: number): number {
  const days = time * daysInPeriod;
  return Math.abs(days - Math.round(days)) < days / 300 ? Math.round(days) : days;
}

/** `demand` is the one that the costs are for. */
function pricesOf(machine: Machine, costs: CoverCosts, demand: number, hourly: number): Prices {
  const { table, daysInPeriod } = machine;
  const holding = (table.columns.holdingCost?.[costs.index] ?? 0) / daysInPeriod;
  // Shipments and the retailer's stock are priced as in the wheel. The plant's holding is counted by the day.
  const shipped = (good: number): number =>
    runCost(costs, good / demand) - (holding * good * good * daysInPeriod) / demand / 2;
  return {
    setup: table.columns.setupCost?.[costs.index] ?? 0,
    changeoverHour: hourly,
    unit: costs.unchanging / demand,
    holding,
    order: hasRetailer(table) ? shipped : () => costs.perRun,
  };
}

/** A row's route but for its product, and the product as that row has it. */
type Row = { readonly route: Omit<Route, 'product'>; readonly product: Omit<Product, 'routes'> };

/** `usual` are the rows whose products have this machine as their first preference. */
function rowsOf(
  machine: Machine,
  usual: number[],
  terms: OrderTerms,
  reach: number,
  isShared: boolean,
): Row[] {
  const { table, daysInPeriod, hoursInPeriod } = machine;
  const products = productsOf(table);
  const demands = demandsOf(table, terms.start, reach + DAYS_BEYOND, daysInPeriod);
  const dueDemand = products.demand.map((steady, row) => {
    const { demand, overdue } = demands[row];
    const backlog = overdue - table.columns.stockOnHand![row];
    return (
      (demand.upTo(reach) * daysInPeriod) / reach || steady || (Math.max(1, backlog) * daysInPeriod) / reach
    );
  });
  const best = bestCovers(table, dueDemand, usual, isShared);
  const due = productsWith(products, { demand: dueDemand });
  const areFew = (shortest: number): boolean =>
    sumOf(usual, (row) => reach / Math.max(best[row].cover * daysInPeriod, shortest)) <=
    SHARE_OF_ORDERS * LIMITS.orders;
  const shortest = areFew(SHORTEST_COVER) ? SHORTEST_COVER : bisect(areFew, SHORTEST_COVER, reach, 12)[1];
  const [safety, shortageCost] = [safetyOf(table, terms.service), shortageCosts(table)];
  const [machineCost, families] = [perPeriod(table, 'machineCost'), familiesOf(table)];
  return table.names.map((name, row) => {
    const recipe = recipeOf(due, row, hoursInPeriod);
    const cover = clamp(best[row].cover * daysInPeriod, shortest, LONGEST_COVER);
    const bestLot = (dueDemand[row] * cover) / daysInPeriod;
    return {
      product: {
        name,
        description: table.descriptions?.[row] ?? '',
        demand: demands[row].demand,
        onHand: table.columns.stockOnHand![row] - demands[row].overdue,
        safety: safety(row, cover / daysInPeriod),
        longestCover: inDays(products.maxCycle[row], daysInPeriod) || Infinity,
        shortageCost: shortageCost[row],
      },
      route: {
        machine,
        row,
        family: families[row],
        recipe,
        setupHours: recipe.isMade ? products.setupTime[row] * hoursInPeriod : 0,
        leadDays: recipe.isMade ? 0 : inDays(products.leadTime[row], daysInPeriod),
        cover,
        bestLot,
        ...lotLimits(table, row, recipe.isMade, bestLot),
        prices: pricesOf(machine, best[row].costs, best[row].demand, machineCost[row] / hoursInPeriod),
      },
    };
  });
}

export function settingOf(terms: OrderTerms): Setting {
  const { start, weeks = USUAL_WEEKS_LISTED } = terms;
  if (!(Number.isInteger(weeks) && weeks >= 1 && weeks <= LIMITS.orderWeeks))
    refuse(
      `Weeks: ${plain(weeks)} is not a whole number from 1 to ${LIMITS.orderWeeks}. Enter one, or leave it out.`,
    );
  const [end, reach] = [7 * weeks, 7 * Math.max(weeks, USUAL_WEEKS_LISTED)];
  const machines = terms.machines.map(({ table, shifts }): Machine => {
    requireTable(table);
    const days = { first: -DAYS_BEFORE, end, last: reach + DAYS_BEYOND };
    const time = workingTimeOf(table, shifts ?? usualShifts(table), start, days);
    return { name: table.machines?.[0] ?? '', table, ...time };
  });
  const places = machines.flatMap((machine) => {
    const { names, columns } = machine.table;
    return names.map((name, row) => ({ machine, name, row, rank: columns.preference?.[row] }));
  });
  const choices = [...groupedBy(places, (place) => (place.rank === undefined ? place : place.name)).values()];
  for (const choice of choices) choice.sort((a, b) => a.rank! - b.rank! || byName(a.machine, b.machine));
  const usual = groupedBy(choices, ([first]) => first.machine);
  const shared = new Set(choices.flatMap((choice) => (choice.length > 1 ? choice[0].machine : [])));
  const rows = new Map(
    machines.map((machine) => {
      const own = (usual.get(machine) ?? []).map(([first]) => first).sort(byName);
      const usualRows = own.map(({ row }) => row);
      return [machine, rowsOf(machine, usualRows, terms, reach, shared.has(machine))];
    }),
  );
  const products = machines.flatMap((machine) =>
    (usual.get(machine) ?? [])
      .sort(([a], [b]) => a.row - b.row)
      .map((choice): Product => {
        const own = choice.map((place) => rows.get(place.machine)![place.row]);
        const product = { routes: [] as Route[], ...own[0].product };
        product.routes.push(...own.map(({ route }) => ({ product, ...route })));
        return product;
      }),
  );
  return { start, weeks, end, reach, machines, products };
}

/** The plant in parts that share no product, and so are planned apart. */
export function partsOf(setting: Setting): Setting[] {
  const parts = new Map(setting.machines.map((machine) => [machine, new Set([machine])]));
  for (const { routes } of setting.products) {
    const joined = new Set(routes.flatMap(({ machine }) => [...parts.get(machine)!]));
    if (joined.size > LIMITS.sharingMachines)
      refuse(
        `More than ${LIMITS.sharingMachines} machines share products, which is the limit for orders. Remove the rows of the preferences that are least used.`,
      );
    for (const machine of joined) parts.set(machine, joined);
  }
  return [...new Set(parts.values())].map((part) => ({
    ...setting,
    machines: setting.machines.filter((machine) => part.has(machine)),
    products: setting.products.filter(({ routes }) => part.has(routes[0].machine)),
  }));
}
