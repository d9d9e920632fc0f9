// A list of named changes to a table, each as WHATIF takes it.
import { findWord, refuseName } from '../../analysis/names';
import { currentValue } from '../../analysis/what-if/current';
import { meanOf } from '../../analysis/what-if/editor';
import { MODES } from '../../analysis/what-if/variables';
import { whatIf, type Change } from '../../analysis/what-if/what-if';
import { tableForOrders } from '../../products/aside';
import { productLookup } from '../../products/find-product';
import { attempt, Fault, orRefuse, refuse } from '../../products/messages/fault';
import { limitProductPoints } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { matchKey } from '../../products/messages/spelling';
import { listed, quoted } from '../../products/messages/wording';
import { textOf, valueOf, type Cells } from '../../reader/cell';
import { headerKey } from '../../reader/mapping/mapping';
import { headedRows } from '../../reader/lists/headed';
import { clearValue, parseTextNumber } from '../../reader/values/numbers';
import { findVariable } from '../what-if/find-variable';

export const SCENARIO_HEADER = ['Scenario', 'Input', 'How', 'Value', 'Product'] as const;

export interface ScenarioRow {
  /** As the user counts the rows: in the list, or on its sheet. */
  readonly row: number;
  readonly scenario: string;
  readonly input: string;
  readonly how: string;
  readonly value: unknown;
  readonly product: string;
}

/** The list's changes, whose first row has the number `top`. A row that names no scenario belongs to the one above it. */
export function readScenarios(cells: Cells, top = 1): ScenarioRow[] {
  const rows: ScenarioRow[] = [];
  for (const { number: inList, cells: row } of headedRows(
    'Scenarios',
    cells,
    ['Scenario', 'Input', 'Value'],
    ['How', 'Product'],
  )) {
    const number = top + inList - 1;
    const [scenario, input, how, product] = [row.Scenario, row.Input, row.How, row.Product].map(textOf);
    if (!scenario && !input) continue;
    const name =
      scenario ||
      rows.at(-1)?.scenario ||
      refuse(`Scenarios, row ${number}: it names no scenario. Enter one.`);
    rows.push({ row: number, scenario: name, input, how, value: row.Value, product });
  }
  return rows;
}

/** In the order that they first appear, and as first spelt. */
export function scenarioNames(rows: readonly ScenarioRow[]): string[] {
  return rows
    .map(({ scenario }) => scenario)
    .filter((name, i, all) => all.findIndex((other) => headerKey(other) === headerKey(name)) === i);
}

function valueIn(cell: unknown): number {
  const value = valueOf(cell) ?? '';
  if (typeof value === 'number') return value;
  if (!textOf(cell)) refuse('Value is blank. Enter a number.');
  const number = clearValue(parseTextNumber(textOf(cell)));
  return Number.isNaN(number)
    ? refuse(`Value: ${quoted(textOf(cell))} is not clearly a number. Enter one such as 1200 or 0.5.`)
    : number;
}

/** The product of that name, or else those of that family. */
export function productsNamed(table: ProductTable, name: string): number[] {
  const product = productLookup(table)(name);
  if (product !== undefined) return [product];
  return (table.families ?? []).flatMap((family, i) => (matchKey(family) === matchKey(name) ? i : []));
}

/** What one row of the list did. */
export interface MadeChange {
  readonly change: Change;
  readonly value: number;
  /** The names of those that it changed. Left out, all. */
  readonly products?: readonly string[];
  readonly before: ProductTable;
  readonly after: ProductTable;
}

function makeChange(table: ProductTable, row: ScenarioRow): MadeChange {
  const value = valueIn(row.value);
  const change = {
    variable: findVariable(row.input, table.period, [value]),
    mode: findWord('way to change it', row.how || 'set', MODES),
  };
  if (!row.product) return { change, value, before: table, after: whatIf(table, change, value) };
  const whole = tableForOrders(table);
  const products = productsNamed(whole, row.product);
  if (!products.length)
    refuseName(
      'product or family',
      row.product,
      [...whole.names, ...(whole.families ?? [])],
      'Use a name from the table, or leave it blank for all.',
    );
  limitProductPoints(whole.names.length, products.length, 'changed products', 10);
  // To move a family's mean, each of its products moves by the same amount.
  const own =
    change.mode === 'average'
      ? products.map((product) => currentValue(whole, { ...change, product }))
      : undefined;
  const shift = own ? value - meanOf(Float64Array.from(own)) : 0;
  // By name, as a product that is dropped moves the others.
  const names = products.map((product) => whole.names[product]);
  const after = names.reduce((changed, name, i) => {
    const product = tableForOrders(changed).names.indexOf(name);
    return whatIf(changed, { ...change, product }, own ? own[i] + shift : value);
  }, table);
  return { change, value, products: names, before: table, after };
}

export interface MadeScenario {
  /** By the row's number: what it did, or why it could not be made. Later rows go on without it. */
  readonly changes: ReadonlyMap<number, MadeChange | Fault>;
  /** With all the changes made, or the first fault among them. */
  readonly table: ProductTable | Fault;
}

export function makeScenario(base: ProductTable, rows: readonly ScenarioRow[], name: string): MadeScenario {
  const changes = new Map<number, MadeChange | Fault>();
  let table = base;
  for (const row of rows) {
    if (!row.input || headerKey(row.scenario) !== headerKey(name)) continue;
    const made = attempt(() => makeChange(table, row));
    if (made instanceof Fault) {
      changes.set(row.row, new Fault(made.kind, `Scenarios, row ${row.row}: ${made.message}`));
    } else {
      changes.set(row.row, made);
      table = made.after;
    }
  }
  return { changes, table: [...changes.values()].find((made) => made instanceof Fault) ?? table };
}

/** The table with a scenario's changes made, in order. */
export function withScenario(table: ProductTable, rows: readonly ScenarioRow[], name: string): ProductTable {
  const names = scenarioNames(rows);
  if (names.every((other) => headerKey(other) !== headerKey(name))) {
    const advice = names.length ? `Use one of ${listed(names)}.` : 'Add a row for it to the list.';
    refuseName('scenario', name, names, advice);
  }
  return orRefuse(makeScenario(table, rows, name).table);
}
