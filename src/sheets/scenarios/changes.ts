// A list of named changes to a table, each as WHATIF takes it.
import { findWord, refuseName } from '../../analysis/names';
import { currentValue } from '../../analysis/what-if/current';
import { meanOf } from '../../analysis/what-if/editor';
import { MODES } from '../../analysis/what-if/variables';
import { whatIf } from '../../analysis/what-if/what-if';
import { attempt, Fault, refuse } from '../../products/messages/fault';
import { limitProductPoints } from '../../products/limits';
import type { ProductTable } from '../../products/product-table';
import { matchKey } from '../../products/messages/spelling';
import { listed, quoted } from '../../products/messages/wording';
import { textOf, valueOf, type Cells } from '../../reader/cell';
import { headerKey } from '../../reader/mapping/mapping';
import { headedRows } from '../../reader/orders/headed';
import { clearValue, parseTextNumber } from '../../reader/values/numbers';
import { findVariable } from '../results/find-variable';

export const SCENARIO_HEADER = ['Scenario', 'Input', 'How', 'Value', 'Product'] as const;

export interface ScenarioRow {
  /** From 1, as the user counts the list's rows. */
  readonly row: number;
  readonly scenario: string;
  readonly input: string;
  readonly how: string;
  readonly value: unknown;
  readonly product: string;
}

/** The list's changes. A row that names no scenario belongs to the one above it. */
export function readScenarios(cells: Cells): ScenarioRow[] {
  const rows: ScenarioRow[] = [];
  for (const { number, cells: row } of headedRows(
    'Scenarios',
    cells,
    ['Scenario', 'Input', 'Value'],
    ['How', 'Product'],
  )) {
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
export function productsNamed({ names, families = [] }: ProductTable, name: string): number[] {
  const among = (texts: readonly string[], isSame: (text: string) => boolean): number[] =>
    [...texts.keys()].filter((i) => isSame(texts[i]));
  const isAlike = (text: string): boolean => matchKey(text) === matchKey(name);
  return (
    [among(names, (text) => text === name), among(names, isAlike), among(families, isAlike)].find(
      ({ length }) => length,
    ) ?? []
  );
}

function withChange(table: ProductTable, row: ScenarioRow): ProductTable {
  if (!row.input) return table;
  const change = {
    variable: findVariable(row.input, table.period),
    mode: findWord('way to change it', row.how || 'set', MODES),
  };
  const value = valueIn(row.value);
  if (!row.product) return whatIf(table, change, value);
  const products = productsNamed(table, row.product);
  if (!products.length)
    refuseName(
      'product or family',
      row.product,
      [...table.names, ...(table.families ?? [])],
      'Use a name from the table, or leave it blank for all.',
    );
  limitProductPoints(table.names.length, products.length, 'changed products', 10);
  // To move a family's mean, each of its products moves by the same amount.
  const own =
    change.mode === 'average'
      ? products.map((product) => currentValue(table, { ...change, product }))
      : undefined;
  const shift = own ? value - meanOf(Float64Array.from(own)) : 0;
  return products.reduce(
    (changed, product, i) => whatIf(changed, { ...change, product }, own ? own[i] + shift : value),
    table,
  );
}

/** The table with a scenario's changes made, in order. */
export function withScenario(table: ProductTable, rows: readonly ScenarioRow[], name: string): ProductTable {
  const own = rows.filter(({ scenario }) => headerKey(scenario) === headerKey(name));
  if (!own.length) {
    const names = scenarioNames(rows);
    refuseName(
      'scenario',
      name,
      names,
      names.length ? `Use one of ${listed(names)}.` : 'Add a row for it to the list.',
    );
  }
  return own.reduce((changed, row) => {
    const next = attempt(() => withChange(changed, row));
    return next instanceof Fault ? refuse(`Scenarios, row ${row.row}: ${next.message}`, next.kind) : next;
  }, table);
}
