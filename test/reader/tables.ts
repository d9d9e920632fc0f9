// The paper's table as cells, ways to change it, and what to expect of the result.
import { solve } from '../../src/model/solve';
import { INPUT } from '../../src/products/catalogue';
import { EXAMPLE } from '../../src/products/example';
import { Fault } from '../../src/products/messages/fault';
import type { ProductTable } from '../../src/products/product-table';
import type { Cells } from '../../src/reader/cell';
import { draftMapping } from '../../src/reader/mapping/draft';
import { isReplacedBy } from '../../src/reader/mapping/mapping';
import { readCells, readPlant, readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';

export type Rows = any[][];

export const HEADER = (tableCells({ ...EXAMPLE, period: null })[0] as string[]).slice();
export const PRODUCTS: Rows = tableCells(EXAMPLE).slice(1);
export const PAPER: Rows = [HEADER, ...PRODUCTS];

/** Sets or adds a column. `value` is a constant, or a function of the old value and the product's index. */
export function set(header: string, value: any, [headers, ...rows]: Rows = PAPER): Rows {
  const index = headers.includes(header) ? headers.indexOf(header) : headers.length;
  const put = (row: any[], cell: any) => [...row.slice(0, index), cell, ...row.slice(index + 1)];
  return [
    put(headers, header),
    ...rows.map((row, i) => put(row, typeof value === 'function' ? value(row[index], i) : value)),
  ];
}

/** Changes the fourth product's value. */
export const setOne = (header: string, value: any, rows = PAPER) =>
  set(header, (old: any, i: number) => (i === 3 ? value : old), rows);

export function rename(names: Record<string, string>, [headers, ...rows]: Rows = PAPER): Rows {
  return [headers.map((header) => names[header] ?? header), ...rows];
}

/** Gives a column a new header, and its values in the new unit. */
export const restate = (header: string, as: string, convert: (value: number) => any, rows = PAPER) =>
  rename({ [header]: as }, set(header, convert, rows));

export const without = (headers: string[], rows = PAPER) =>
  rows.map((row) => row.filter((_, i) => !headers.includes(rows[0][i])));

export const asText = (format: (value: number) => string, rows = PAPER) =>
  rows.map((row) => row.map((cell) => (typeof cell === 'number' ? format(cell) : cell)));

export const transposed = (rows: Rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

/** A row that starts with these cells, and is blank after them. */
export const line = (...cells: any[]) => HEADER.map((_, i) => cells[i] ?? '');

export const totalOf = (label: any, rows = PRODUCTS) =>
  HEADER.map((_, i) => (i ? rows.reduce((sum, row) => sum + row[i], 0) : label));

export const formatted = (basicValue: number, numberFormat: string) => ({
  type: 'FormattedNumber',
  basicValue,
  numberFormat,
});

/** Three products with no retailer, per year. Disguises of it have figures that are easy to check by hand. */
export const PLANT: Rows = [
  ['Product', 'Demand (per year)', 'Production rate', 'Setup cost', 'Unit cost', 'Holding cost'],
  ['A', 12000, 120000, 400, 20, 4],
  ['B', 24000, 150000, 600, 12, 2.4],
  ['C', 6000, 96000, 500, 35, 7],
];

/** PLANT with columns set to a constant, to a list of values, or to undefined to remove them. */
export function plant(changes: Record<string, any> = {}, rows = PLANT): Rows {
  return Object.entries(changes).reduce(
    (table, [header, value]) =>
      value === undefined
        ? without([header], table)
        : set(header, Array.isArray(value) ? (_: any, i: number) => value[i] : value, table),
    rows,
  );
}

/** Expects the figures of a table that states them plainly. */
export function expectSame(cells: Cells, clean: Cells, mapping?: Cells) {
  expect(messages(cells, 'Error', mapping)).toEqual([]);
  expect(figuresOf(readTable(cells, { mapping }))).toEqual(figuresOf(readTable(clean)));
}

export function messages(cells: Cells, severity?: string, mapping?: Cells) {
  return readCells(cells, { mapping })
    .findings.filter((finding) => !severity || finding.severity === severity)
    .map(({ message }) => message);
}

/** The columns to twelve digits, as a conversion may change the last, without what they were worked out from. */
export function figuresOf(table: ProductTable | null) {
  return Object.fromEntries(
    Object.entries(table?.columns ?? {})
      .filter(([key]) => !INPUT[key].isSource)
      .map(([key, values]) => [key, [...values].map((value) => +value.toPrecision(12))]),
  );
}

export function expectPaper(cells: Cells) {
  expect(messages(cells, 'Error')).toEqual([]);
  expect(figuresOf(readCells(cells).table)).toEqual(figuresOf(EXAMPLE));
}

/** The first error is the one that a function shows. */
export function expectRefusal(cells: Cells, message: RegExp, mapping?: Cells) {
  const { table, findings } = readCells(cells, { mapping });
  expect(findings[0]).toMatchObject({
    severity: 'Error',
    message: expect.stringMatching(message),
    ...(!mapping && { cell: expect.anything() }),
  });
  expect(findings[0].message.length).toBeLessThanOrEqual(255);
  expect(table).toBeNull();
}

/** Carries out a fix of the first finding that has any, again and again. `choices` picks among the fixes each time. */
export function followed(cells: Cells, choices: number[], mapping: Rows = [], more?: Cells[]) {
  for (const choice of choices) {
    const { message, fixes } = readCells(cells, { mapping, more }).findings.find(({ fixes }) => fixes);
    const fix = fixes[choice];
    expect([message.length <= 255, message]).toEqual([true, expect.stringContaining(fix.input)]);
    mapping = [...mapping.filter(([left, from]) => !isReplacedBy(fix, left, from)), [fix.input, fix.from]];
  }
  return mapping;
}

export function draftOf(cells: Cells, more: Cells[] = [], given: Cells = []) {
  const isSound = async (mapping) => {
    const { table } = readCells(cells, { mapping, more });
    return table !== null && !(solve(table) instanceof Fault);
  };
  return draftMapping(async (mapping) => readPlant(cells, { mapping, more }), given, isSound);
}
