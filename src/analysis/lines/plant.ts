// A table of several machines as lines, and the routes that each product may take over them.
import { productsOf } from '../../model/products';
import { productsAt, tableForOrders } from '../../products/aside';
import type { Column } from '../../products/column-values';
import { groupedBy } from '../../products/lists';
import type { ProductTable } from '../../products/product-table';
import { withValues } from '../what-if/forms';

export interface Line {
  /** '' where the table names no machine. */
  readonly name: string;
  /** The rows of all that it can make. */
  readonly routes: readonly number[];
}

/** By row: the share of its product's Demand that takes this route, and the share of that which is bought. */
export interface Routing {
  readonly shares: Column;
  readonly bought: Column;
}

export interface Plant {
  /** With nothing set aside. */
  readonly table: ProductTable;
  readonly lines: readonly Line[];
  /** The routes of each product that has several. */
  readonly choices: readonly (readonly number[])[];
  /** Each product on its first preference. */
  readonly usual: Routing;
}

export function plantOf(given: ProductTable): Plant {
  const table = tableForOrders(given);
  const { names, machines, columns } = table;
  const routes = [...names.keys()].filter((row) => columns.demand![row] > 0);
  const preference = machines && columns.preference;
  const byLine = groupedBy(routes, (row) => machines?.[row] ?? '');
  const byProduct = groupedBy(preference ? routes : [], (row) => names[row]);
  const shares = Float64Array.from(names, (_, row) => (preference && preference[row] > 1 ? 0 : 1));
  return {
    table,
    lines: Array.from(byLine, ([name, own]) => ({ name, routes: own })),
    choices: [...byProduct.values()].filter(({ length }) => length > 1),
    usual: { shares, bought: productsOf(table).outsourcedShare },
  };
}

/** Those of some rows that a routing uses, each as a product of its own with its share of the demand and the stock. */
export function tableAt(
  { table }: Plant,
  { shares, bought }: Routing,
  among: Iterable<number>,
): ProductTable {
  const rows = [...among].filter((row) => shares[row] > 0);
  const own = productsAt(table, rows);
  const parted = (column?: Column): Column | undefined => column?.map((value, i) => value * shares[rows[i]]);
  const [hour, ...others] = new Set(own.columns.hoursPerYear);
  const columns = {
    ...own.columns,
    preference: undefined,
    stockOnHand: parted(own.columns.stockOnHand),
    safetyStock: parted(own.columns.safetyStock),
    ...(bought.some(Boolean) && { outsourcedShare: Float64Array.from(rows, (row) => bought[row]) }),
  };
  const customerOrders = own.customerOrders?.map((one) => ({
    ...one,
    units: one.units * shares[rows[one.product]],
  }));
  const calendar = hour && !others.length ? { ...own.calendar, hour } : own.calendar;
  return withValues({ ...own, columns, customerOrders, calendar }, 'demand', parted(own.columns.demand)!);
}

/** Each line's table, which may be empty. */
export const lineTables = (plant: Plant, routing = plant.usual): ProductTable[] =>
  plant.lines.map(({ routes }) => tableAt(plant, routing, routes));
