// The rows that the cycle leaves out, but that orders need.
import { FACTORS, OTHER_FORM, type InputKey } from './catalogue';
import type { Column } from './column-values';
import { groupedBy } from './lists';
import type { ProductTable } from './product-table';

type Row = readonly [table: ProductTable, product: number];

/** A what-if may have added a column to the rest of the table, or changed its form. */
function valueIn([{ columns }, product]: Row, key: InputKey): number {
  const [own, other] = [key, OTHER_FORM[key]].map((one) => one && columns[one]?.[product]);
  if (own !== undefined || other === undefined) return own ?? Number(key === 'maxOutsourcedShare');
  const [factor, priced] =
    Object.entries(FACTORS).find(([name, { price }]) => key === name || key === price) ?? [];
  if (!priced) return key === 'defectRate' ? other / 2 : other * 2;
  const cost = columns[priced.base]?.[product] ?? 0;
  return key === factor ? cost && other / cost - 1 : cost * (1 + other);
}

/** Some rows, with the columns of a table. */
function tableOfRows(table: ProductTable, rows: readonly Row[]): ProductTable {
  const { changeoversAfter: after, forecast, customerOrders } = table;
  const figures = (of: (own: ProductTable) => Column | undefined, absent = 0): Column =>
    Float64Array.from(rows, ([own, product]) => of(own)?.[product] ?? absent);
  const texts = (['names', 'machines', 'descriptions', 'families'] as const)
    .filter((key) => table[key])
    .map((key) => [key, rows.map(([own, product]) => own[key]![product])]);
  const keys = (Object.keys(table.columns) as InputKey[]).filter((key) => table.columns[key]);
  const ordersOf = new Map(
    [table, table.aside].map((own) => [own, groupedBy(own?.customerOrders ?? [], ({ product }) => product)]),
  );
  return {
    ...table,
    ...Object.fromEntries(texts),
    aside: undefined,
    columns: Object.fromEntries(
      keys.map((key) => [key, Float64Array.from(rows, (row) => valueIn(row, key))]),
    ),
    changeoversAfter: after && {
      times: new Map(
        Array.from(after.times.keys(), (from) => [
          from,
          figures((own) => own.changeoversAfter?.times.get(from)),
        ]),
      ),
      scale: after.scale && figures((own) => own.changeoversAfter?.scale, 1),
    },
    forecast: forecast && {
      ...forecast,
      units: forecast.units.map((_, period) => figures((own) => own.forecast?.units[period])),
      demand: figures((own) => own.forecast?.demand),
    },
    customerOrders:
      customerOrders &&
      rows.flatMap(
        ([own, i], product) =>
          ordersOf
            .get(own)!
            .get(i)
            ?.map((order) => ({ ...order, product })) ?? [],
      ),
  };
}

/** Some of a table's products, in the order given, with nothing aside. */
export function productsAt(table: ProductTable, products: readonly number[]): ProductTable {
  return tableOfRows(
    table,
    products.map((product) => [table, product]),
  );
}

/** The table with the rows that were set aside after its own. A product that is made to order has a Demand of 0. */
export function tableForOrders(table: ProductTable): ProductTable {
  if (!table.aside) return table;
  return tableOfRows(
    table,
    [table, table.aside].flatMap((own) => own.names.map((_, i): Row => [own, i])),
  );
}

/** The table for the cycle. A product with no demand, no customer orders and no backlog is dropped. */
export function setAside(table: ProductTable): ProductTable {
  const whole = tableForOrders(table);
  const { demand, preference, stockOnHand } = whole.columns;
  const isInCycle = (i: number): boolean =>
    demand![i] > 0 && !(whole.machines && preference && preference[i] > 1);
  if (whole.names.every((_, i) => isInCycle(i))) return whole;
  const ordered = new Set(whole.customerOrders?.map(({ product }) => product));
  const all = [...whole.names.keys()];
  const others = all.filter(
    (i) => !isInCycle(i) && (demand![i] > 0 || ordered.has(i) || (stockOnHand?.[i] ?? 0) < 0),
  );
  return {
    ...productsAt(whole, all.filter(isInCycle)),
    aside: others.length ? productsAt(whole, others) : undefined,
  };
}
