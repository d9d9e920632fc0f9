// A list of named changes to a table, each as WHATIF takes it.
import { findWord, refuseName } from '../../analysis/names';
import { currentValue } from '../../analysis/what-if/current';
import { meanOf } from '../../analysis/what-if/editor';
import { MODES, variableFor } from '../../analysis/what-if/variables';
import { whatIf, type Change } from '../../analysis/what-if/what-if';
import { setAside, tableForOrders } from '../../products/aside';
import { INPUT } from '../../products/catalogue';
import { productLookup } from '../../products/find-product';
import { attempt, Fault, orRefuse, refuse } from '../../products/messages/fault';
import { limitProductPoints } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { matchKey } from '../../products/messages/spelling';
import { listed, quoted, shortened } from '../../products/messages/wording';
import { textOf, valueOf, type Cells } from '../../reader/cell';
import { FIELD } from '../../reader/headers/fields';
import { OF_PRODUCT } from '../../reader/rows/choices';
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

const rowsWhere = (texts: readonly string[] = [], name: string): number[] =>
  texts.flatMap((text, row) => (matchKey(text) === matchKey(name) ? row : []));

/** The rows of the product of that name, or else of that family, or else of that machine. */
export function productsNamed(table: ProductTable, name: string): number[] {
  const names = [...new Set(table.names)];
  const product = productLookup({ names })(name);
  if (product !== undefined) return table.names.flatMap((one, row) => (one === names[product] ? row : []));
  const family = rowsWhere(table.families, name);
  return family.length ? family : rowsWhere(table.machines, name);
}

const isUsual = ({ columns }: ProductTable, row: number): boolean => (columns.preference?.[row] ?? 1) <= 1;

/** Every row of the products that have one of these as their first preference. */
function withOtherRoutes(whole: ProductTable, rows: readonly number[]): number[] {
  const names = new Set(rows.flatMap((row) => (isUsual(whole, row) ? whole.names[row] : [])));
  return whole.names.flatMap((name, row) => (names.has(name) ? row : []));
}

function rowsNamed(whole: ProductTable, name: string): number[] {
  const rows = productsNamed(whole, name);
  const known = [whole.names, whole.families ?? [], whole.machines ?? []].flat();
  const kind = whole.machines ? 'product, family or machine' : 'product or family';
  return rows.length
    ? rows
    : refuseName(kind, name, known, 'Use a name from the table, or leave it blank for all.');
}

/** What one row of the list did. */
export interface MadeChange {
  readonly change: Change;
  readonly value: number;
  /** The keys of the rows that it changed. Left out, all. */
  readonly products?: readonly string[];
  /** For a row that sets Machine, such as "Line 1 → Line 2". */
  readonly move?: string;
  readonly before: ProductTable;
  readonly after: ProductTable;
}

/** Knows a row again after a change has shifted it. A usual one goes by its product's name. */
export const rowKey = (table: ProductTable, row: number): string =>
  isUsual(table, row) ? table.names[row] : `${table.names[row]}\n${table.machines?.[row]}`;

export const isMove = ({ input }: ScenarioRow): boolean =>
  headerKey(input) === headerKey(FIELD.machine.header);

/** Makes another of each product's rows its first preference. */
function makeMove(table: ProductTable, { product, how, value }: ScenarioRow): MadeChange {
  findWord('way to change Machine', how || 'set', ['set']);
  if (!product || !textOf(value))
    refuse('To move a product, name it under Product, and its new machine under Value.');
  const whole = tableForOrders(table);
  const there = rowsWhere(whole.machines, textOf(value));
  const usual = rowsNamed(whole, product).filter((row) => isUsual(whole, row));
  if (!usual.length)
    refuse(`No product has ${quoted(product)} as its usual machine. Name the product to move.`);
  const preference = whole.columns.preference?.slice();
  for (const row of usual) {
    const target =
      there.find((other) => whole.names[other] === whole.names[row]) ??
      refuse(
        `${shortened(whole.names[row], 31)} has no row for ${quoted(textOf(value))} here. Add one, with that machine's rate and a Preference of 2. ` +
          'Moves need the whole plant, as on the Plant scenarios sheet.',
      );
    if (preference) [preference[row], preference[target]] = [preference[target], preference[row]];
  }
  const move = `${[...new Set(usual.map((row) => whole.machines![row]))].join(', ')} → ${whole.machines![there[0]]}`;
  const after = setAside({ ...whole, columns: { ...whole.columns, preference } });
  return {
    change: { variable: variableFor(INPUT.preference), mode: 'set' },
    value: 1,
    move,
    before: table,
    after,
  };
}

function makeChange(table: ProductTable, row: ScenarioRow): MadeChange {
  if (isMove(row)) return makeMove(table, row);
  const value = valueIn(row.value);
  const change = {
    variable: findVariable(row.input, table.period, [value]),
    mode: findWord('way to change it', row.how || 'set', MODES),
  };
  const whole = tableForOrders(table);
  // What is the product's must stay the same on each of its rows.
  const isShared =
    whole.columns.preference?.some((rank) => rank > 1) && OF_PRODUCT.test(change.variable.input?.key ?? '');
  const named = row.product ? rowsNamed(whole, row.product) : [...table.names.keys()];
  const isOfMachine = named.length === rowsWhere(whole.machines, row.product).length;
  const isOfAll = !row.product || (isOfMachine && named.length === whole.names.length);
  if (isOfAll && !isShared) return { change, value, before: table, after: whatIf(table, change, value) };
  const products = isShared ? withOtherRoutes(whole, named) : named;
  limitProductPoints(whole.names.length, products.length, 'changed products', 10);
  // To move a family's mean, each of its products moves by the same amount.
  const present = (product: number): number => currentValue(whole, { ...change, product });
  const counted = isShared ? products.filter((product) => isUsual(whole, product)) : products;
  const shift = change.mode === 'average' ? value - meanOf(Float64Array.from(counted, present)) : undefined;
  const keys = products.map((product) => rowKey(whole, product));
  const after = products.reduce((changed, was, i) => {
    const now = tableForOrders(changed);
    const product = now.names.findIndex((_, other) => rowKey(now, other) === keys[i]);
    return whatIf(
      changed,
      { ...change, product, isOfMachine },
      shift === undefined ? value : present(was) + shift,
    );
  }, table);
  return { change, value, products: keys, before: table, after };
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
