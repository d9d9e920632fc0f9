// The rows that the cycle leaves out, but that orders need.
import type { InputKey } from './catalogue';
import type { Column } from './column-values';
import type { ProductTable } from './product-table';

/** Some of a table's products, in the order given. Those that are set aside count on from its own. */
export function productsAt(table: ProductTable, products: readonly number[]): ProductTable {
  const { names, aside, changeoversAfter: after, forecast, customerOrders } = table;
  const pick = <T>(of: (own: ProductTable) => ArrayLike<T> | undefined): (T | undefined)[] => {
    const [own, others] = [of(table), aside && of(aside)];
    return products.map((i) => (i < names.length ? own?.[i] : others?.[i - names.length]));
  };
  // A change to the cycle's products alone may have added a column.
  const figures = (of: (own: ProductTable) => Column | undefined, absent = 0): Column =>
    Float64Array.from(pick(of), (value) => value ?? absent);
  const texts = (['names', 'machines', 'descriptions', 'families'] as const).filter((key) => table[key]);
  const keys = (Object.keys(table.columns) as InputKey[]).filter((key) => table.columns[key]);
  const timesAfter = (from: string): Column => figures((own) => own.changeoversAfter?.times.get(from));
  const places = new Map(products.map((product, place) => [product, place]));
  const orders = [table, aside].flatMap((own, i) =>
    (own?.customerOrders ?? []).map((order) => ({
      ...order,
      product: places.get(order.product + i * names.length) ?? -1,
    })),
  );
  return {
    ...table,
    ...Object.fromEntries(texts.map((key) => [key, pick((own) => own[key])])),
    aside: undefined,
    columns: Object.fromEntries(keys.map((key) => [key, figures(({ columns }) => columns[key])])),
    changeoversAfter: after && {
      times: new Map(Array.from(after.times.keys(), (from) => [from, timesAfter(from)])),
      scale: after.scale && figures((own) => own.changeoversAfter?.scale, 1),
    },
    forecast: forecast && {
      ...forecast,
      units: forecast.units.map((_, period) => figures((own) => own.forecast?.units[period])),
      demand: figures((own) => own.forecast?.demand),
    },
    customerOrders:
      customerOrders && orders.filter(({ product }) => product >= 0).sort((a, b) => a.product - b.product),
  };
}

/** The table with the rows that were set aside after its own. A product that is made to order has a Demand of 0. */
export function tableForOrders(table: ProductTable): ProductTable {
  return table.aside ? productsAt(table, [...[...table.names, ...table.aside.names].keys()]) : table;
}

/** The table for the cycle. A product with no demand, no customer orders and no backlog is dropped. */
export function setAside(table: ProductTable): ProductTable {
  const whole = tableForOrders(table);
  const { demand, preference, stockOnHand } = whole.columns;
  const isInCycle = (i: number): boolean =>
    demand![i] > 0 && !(whole.machines && preference && preference[i] > 1);
  const [all, ordered] = [
    [...whole.names.keys()],
    new Set(whole.customerOrders?.map(({ product }) => product)),
  ];
  if (all.every(isInCycle)) return whole;
  const isOwed = (i: number): boolean => demand![i] > 0 || ordered.has(i) || (stockOnHand?.[i] ?? 0) < 0;
  const others = all.filter((i) => !isInCycle(i) && isOwed(i));
  const aside = others.length ? productsAt(whole, others) : undefined;
  return { ...productsAt(whole, all.filter(isInCycle)), aside };
}
