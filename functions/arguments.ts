// Excel's arguments as the library's types. An omitted argument arrives as null, and a blank cell as
// null, "" or 0, by host. So 0 is taken as left out wherever it cannot be meant.
import { findProduct, findWord } from '../src/analysis/names';
import { findOutput, TOTAL_COST, type Output } from '../src/analysis/outputs';
import type { Axis } from '../src/analysis/what-if/sweep';
import { DEFAULT_CHANGE } from '../src/analysis/what-if/tornado';
import { MODES } from '../src/analysis/what-if/variables';
import type { Cells } from '../src/reader/cell';
import { findVariable } from '../src/results/what-if/find-variable';
import type { Change } from '../src/analysis/what-if/what-if';
import { solve, type Solution } from '../src/model/solve';
import { orRefuse, refuse } from '../src/products/messages/fault';
import type { ProductTable } from '../src/products/product-table';
import { quoted } from '../src/products/messages/wording';
import { tableFrom } from './tables';

/** A formatted number or an error arrives as an object that holds its plain value. */
function unwrapped(cell: unknown): unknown {
  return typeof cell === 'object' && cell !== null && 'basicValue' in cell ? cell.basicValue : cell;
}

function isBlank(cell: unknown): boolean {
  const value = unwrapped(cell) ?? '';
  return typeof value === 'string' && value.trim() === '';
}

export function numberFrom(label: string, cell: unknown): number {
  const value = unwrapped(cell);
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const problem = isBlank(value) ? 'it is blank' : `${quoted(String(value))} is not a number`;
  return refuse(`${label}: ${problem}. Enter a number.`);
}

/** For an argument where 0 has a meaning. */
export function optionalNumber(label: string, cell: unknown): number | undefined {
  return isBlank(cell) ? undefined : numberFrom(label, cell);
}

/** For an argument where 0 can only be a blank cell. */
export function optionalNonZero(label: string, cell: unknown): number | undefined {
  return optionalNumber(label, cell) || undefined;
}

export const tornadoChangeFrom = (cell: unknown): number => optionalNonZero('Change', cell) ?? DEFAULT_CHANGE;

/** A word or a name, or '' for a blank cell. */
export function textFrom(cell: unknown): string {
  return isBlank(cell) || unwrapped(cell) === 0 ? '' : String(unwrapped(cell));
}

/** One row or column of numbers. Blanks at its end are spare room; one in the middle would shift the results. */
export function numbersFrom(label: string, range: Cells | null): number[] {
  if (range && range.length > 1 && range[0].length > 1)
    refuse(`${label}: select one row or one column of numbers.`);
  const cells = range?.flat() ?? [];
  while (cells.length > 0 && isBlank(cells[cells.length - 1])) cells.pop();
  if (cells.length === 0) refuse(`${label}: the range is empty. Enter the values to try.`);
  return cells.map((cell, i) =>
    Number.isFinite(cell) ? (cell as number) : numberFrom(`${label}, cell ${i + 1}`, cell),
  );
}

/** A range of names, or one comma-separated text. Undefined if there are none. */
export function namesFrom(range: Cells | null | undefined): string[] | undefined {
  const cells = range?.flat() ?? [];
  const names = cells.length === 1 ? textFrom(cells[0]).split(',') : cells.map(textFrom);
  const given = names.filter((name) => !isBlank(name));
  return given.length > 0 ? given : undefined;
}

/** A product's name or position, or '' for a blank cell. */
function productName({ names }: ProductTable, cell: unknown): string | number {
  const value = unwrapped(cell);
  return typeof value === 'number' && (value !== 0 || names.includes('0')) ? value : textFrom(value);
}

export function productFrom(table: ProductTable, cell: unknown): number {
  return findProduct(table, productName(table, cell));
}

export function optionalProduct(table: ProductTable, cell: unknown): number | undefined {
  return productName(table, cell) === '' ? undefined : productFrom(table, cell);
}

export function outputFrom(table: ProductTable, name: unknown): Output {
  return textFrom(name) ? findOutput(table, textFrom(name)) : TOTAL_COST;
}

/** `named` are the input, the mode and perhaps the product. Its `values` tell 30 from 30% under a % sign. */
export function changeFrom(
  table: ProductTable,
  named: readonly unknown[],
  values: readonly number[],
): Change {
  const [input, mode, product] = named;
  return {
    variable: findVariable(textFrom(input), table.period, values),
    mode: findWord('mode', textFrom(mode) || 'set', MODES),
    product: optionalProduct(table, product),
  };
}

export function axisFrom(table: ProductTable, named: readonly unknown[], label: string, range: Cells): Axis {
  const values = numbersFrom(label, range);
  const change = changeFrom(table, named, values);
  const { input } = change.variable;
  const canBeZero = input !== undefined && input.excludes !== 0;
  while (!canBeZero && values.length > 1 && values[values.length - 1] === 0) values.pop();
  return { ...change, values };
}

export function solutionFor(table: ProductTable, cycle?: unknown, shipments?: unknown): Solution {
  const fixed = {
    cycle: optionalNonZero('Cycle time', cycle),
    shipments: optionalNonZero('Shipments', shipments),
  };
  return orRefuse(solve(table, fixed));
}

export function solutionFrom(products: Cells, cycle?: unknown, shipments?: unknown): Solution {
  return solutionFor(tableFrom(products), cycle, shipments);
}
