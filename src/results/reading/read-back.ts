// The table as a planner would check it: in yearly volumes, money and hours, where a wrong unit shows at once.
import { machineShare } from '../../model/flows';
import { productsOf } from '../../model/products';
import { NAME_HEADER } from '../../products/catalogue';
import { sumOf } from '../../products/lists';
import type { ProductTable } from '../../products/product-table';
import { countIn } from '../../products/time/time-units';

export interface ReadBack {
  readonly headers: readonly string[];
  /** A product's name, then a figure under each further header. */
  readonly rows: readonly (readonly [string, ...number[]])[];
}

/** How many of the table's periods make a year, or NaN. */
export const periodsInYear = ({ period, calendar }: ProductTable): number =>
  period ? countIn('year', period, calendar) : NaN;

export function readBack(table: ProductTable): ReadBack {
  const products = productsOf(table);
  const inYear = periodsInYear(table);
  const [scale, span] = inYear ? [inYear, 'a year'] : [1, `per ${table.period ?? 'period'}`];
  const hours = table.calendar?.hour;
  const columns: [string, (product: number) => number][] = [
    [`Units ${span}`, (i) => products.demand[i] * scale],
    [`Value ${span}`, (i) => products.demand[i] * products.unitCost[i] * scale],
    [hours ? 'Machine hours a year' : '% of the machine', (i) => machineShare(products, i) * (hours ?? 100)],
  ];
  if (!table.columns.unitCost) columns.splice(1, 1);
  return {
    headers: [NAME_HEADER, ...columns.map(([header]) => header)],
    rows: table.names.map((name, i) => [name, ...columns.map(([, of]) => of(i))]),
  };
}

export function totalsOf({ headers, rows }: ReadBack): number[] {
  return headers.slice(1).map((_, column) => sumOf(rows, (row) => Number(row[column + 1])));
}
