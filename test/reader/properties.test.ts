import fc from 'fast-check';
import { INPUTS, type Input } from '../../src/products/catalogue';
import { EXAMPLE } from '../../src/products/example';
import type { ProductTable } from '../../src/products/product-table';
import { TABLE_INPUTS } from '../../src/reader/headers/fields';
import { readCells, readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { figuresOf, formatted, HEADER, line, PAPER, totalOf, transposed, type Rows } from './tables';

const RUNS = { seed: 2212, numRuns: 1000 };
const AWKWARD = [
  'Total',
  'Sum',
  'Average',
  'A Total',
  'Product',
  'Demand',
  'K',
  'Note:',
  ' A',
  'A',
  'a\nb',
  '0',
  '-',
  '%',
  '#N/A',
  'Product 2',
];

describe('a valid table, written as cells', () => {
  const valueFor = ({ min, max, excludes }: Input) =>
    fc
      .oneof(fc.constantFrom(0, 1, 2, 3), fc.double({ min, max, noNaN: true }))
      .filter((value) => value <= max && value !== excludes);
  const OTHER_FORM = {
    supplierOrderFactor: 'supplierOrderCost',
    supplierPriceFactor: 'supplierUnitCost',
    maxDefectRate: 'defectRate',
  } as Record<string, string>;
  const names = fc.uniqueArray(
    fc
      .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary' }), fc.stringMatching(/^[A-F]$/))
      .filter((name) => name.trim() !== ''),
    { minLength: 1, maxLength: 5 },
  );
  const tables = names.chain((names) => {
    const column = (input: Input) =>
      fc
        .array(valueFor(input), { minLength: names.length, maxLength: names.length })
        .map((values) => Float64Array.from(values));
    const inputs = TABLE_INPUTS.filter(({ key }) => key !== 'overallScrapShare');
    const requiredKeys = inputs.filter(({ needed }) => needed === 'always').map(({ key }) => key);
    return fc.record({
      names: fc.constant(names),
      period: fc.constantFrom(null, 'year', 'quarter', 'month', 'week', 'day', 'hour', 'minute'),
      columns: fc
        .record(Object.fromEntries(inputs.map((input) => [input.key, column(input)])), { requiredKeys })
        .map((columns) =>
          Object.fromEntries(Object.entries(columns).filter(([key]) => !columns[OTHER_FORM[key]])),
        )
        .map((columns) => {
          const isHalfRetailer = !columns.retailerHoldingCost !== !columns.shipmentCost;
          const dropped = [isHalfRetailer && /retailer|shipmentCost/, !columns.unitCost && /PriceFactor/];
          return Object.fromEntries(
            Object.entries(columns).filter(([key]) => !dropped.some((name) => name && name.test(key))),
          );
        }),
    });
  });

  test('reads back exactly', () => {
    fc.assert(
      fc.property(tables, (table) => expect(readTable(tableCells(table as ProductTable))).toEqual(table)),
      RUNS,
    );
  });

  test('reads back where its last product is the sum of the others', () => {
    const columns = Object.fromEntries(
      Object.keys(EXAMPLE.columns).map((key) => [key, Float64Array.of(0.1, 0.1, 0.2, 0.4)]),
    );
    const table = { names: ['A', 'B', 'C', 'D'], period: null, columns };
    expect(readTable(tableCells(table))).toEqual(table);
  });
});

describe("the paper's table in disguise", () => {
  const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'];
  const columnDisguises = fc.record({
    name: fc.nat(),
    spelling: fc.constantFrom<(header: string) => string>(
      String,
      (header) => header.toUpperCase(),
      (header) => header.replaceAll(' ', '_'),
      (header) => ` ${header.replace(' ', '\n')}\u00a0`,
    ),
    isScaled: fc.boolean(),
    period: fc.constantFrom(['year', 1], ['quarter', 4], ['month', 12], ['week', 52]),
    kept: fc.constantFrom('number', 'formatted', 'text', 'signed text'),
  });
  const disguises = fc.record({
    columns: fc.array(columnDisguises, { minLength: HEADER.length, maxLength: HEADER.length }),
    order: fc.shuffledSubarray([...HEADER.keys()], { minLength: HEADER.length }),
    locale: fc.constantFrom(...LOCALES),
    blank: fc.constantFrom<unknown>(0, null, ''),
    layout: fc.subarray([
      'periods',
      'title',
      'footnote',
      'margin',
      'gap',
      'units row',
      'repeat',
      'total',
      'notes',
      'no names',
      'across',
    ]),
  });
  type Disguise = typeof disguises extends fc.Arbitrary<infer T> ? T : never;
  const formats = new Map(
    LOCALES.map((locale) => [locale, new Intl.NumberFormat(locale, { maximumSignificantDigits: 15 })]),
  );

  /** A column as its header, its unit, and then its cells. */
  function disguiseColumn(
    [header, ...values]: any[],
    { name, spelling, isScaled, period, kept }: Disguise['columns'][0],
    { locale, layout }: Disguise,
  ) {
    const input = INPUTS.find((input) => input.header === header);
    if (!input) return [spelling(['Product', 'SKU', 'Part no.'][name % 3]), '', ...values];
    const names = [input.header, ...input.symbols, ...(input.aliases ?? [])];
    const isShare = input.measure === 'share';
    const [per, count] = layout.includes('periods') && /rate|holding/.test(input.measure) ? period : ['', 1];
    const unit = [
      isScaled && (isShare ? '%' : 'thousands'),
      per && `per ${input.key === 'reworkRate' ? 'year' : per}`,
    ];
    const divisor = (isScaled ? (isShare ? 0.01 : 1000) : 1) * (input.key === 'reworkRate' ? 1 : +count);
    const text = (value: number) => formats.get(locale)!.format(value);
    const cells = values.map((value) => {
      if (kept === 'number') return value / divisor;
      if (kept === 'formatted')
        return isShare ? formatted(value, '0%') : formatted(value / divisor, '#,##0.0');
      if (kept === 'text' || input.measure === 'rate') return text(value / divisor);
      return isShare ? `${text(value * 100)} %` : `€${text(value / divisor)}`;
    });
    return [spelling(names[name % names.length]), unit.filter(Boolean).join(' '), ...cells];
  }

  function disguised(disguise: Disguise): Rows {
    const has = (feature: string) => disguise.layout.includes(feature as never);
    const source = transposed(has('total') ? [...PAPER, totalOf('Total')] : PAPER);
    const order = disguise.order.filter((index) => index > 0 || !has('no names'));
    const [names, units, ...products] = transposed(
      order.map((index) => disguiseColumn(source[index], disguise.columns[index], disguise)),
    );
    const header = has('units row')
      ? [names, units]
      : [names.map((name, i) => (units[i] ? `${name} (${units[i]})` : name))];
    const gap = has('gap') ? [names.map(() => '')] : [];
    let rows = [
      ...header,
      ...products.slice(0, 2),
      ...gap,
      ...(has('repeat') ? header : []),
      ...products.slice(2),
    ];
    if (has('notes')) rows = rows.map((row, i) => [...row, i ? 'ask purchasing' : 'Notes']);
    if (has('across')) rows = transposed(rows);
    if (has('title')) rows = [line('Plant 2, budget 2026'), ...rows];
    if (has('footnote')) rows = [...rows, line(), line('* Source: ERP, 2 January')];
    if (has('margin')) rows = [[], ...rows.map((row) => ['', ...row, ''])];
    return rows.map((row) => row.map((cell) => (cell === '' ? disguise.blank : cell)));
  }

  test('gives the clean figures, or says that the decimal mark is in doubt', () => {
    let refused = 0;
    fc.assert(
      fc.property(disguises, (disguise) => {
        const { table, findings } = readCells(disguised(disguise));
        if (table) return void expect(figuresOf(table)).toEqual(figuresOf(EXAMPLE));
        refused++;
        expect(findings[0].message).toMatch(/no other cell shows the decimal mark/);
      }),
      RUNS,
    );
    expect(refused).toBeLessThan(RUNS.numRuns / 50);
  });
});

describe('arbitrary cells', () => {
  const cell = fc.oneof(
    fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true, maxDepth: 1 }),
    fc.constantFrom(
      ...HEADER,
      ...AWKWARD,
      '1,234',
      '1.5',
      '1,5',
      '40%',
      'per month',
      '$000',
      'φ',
      'β2',
      'Hours per year',
      'Setup time (h)',
    ),
    fc.record({
      type: fc.constantFrom('Error', 'FormattedNumber'),
      basicValue: fc.anything({ maxDepth: 0 }),
      numberFormat: fc.string(),
      text: fc.anything({ maxDepth: 1 }),
    }),
  );
  const damaged = fc
    .tuple(fc.array(fc.tuple(fc.nat(5), fc.nat(20), cell), { maxLength: 12 }), fc.boolean())
    .map(([edits, isAcross]) => {
      const rows = PAPER.map((row) => [...row]);
      for (const [row, column, value] of edits) rows[row][column] = value;
      return isAcross ? transposed(rows) : rows;
    });

  test('give a valid table or an error, and never a crash', () => {
    fc.assert(
      fc.property(fc.oneof(fc.array(fc.array(cell)), damaged), (cells) => {
        const { table, findings } = readCells(cells);
        expect(findings.some(({ severity }) => severity === 'Error')).toBe(table === null);
        for (const { message } of findings) expect(message.length).toBeLessThanOrEqual(255);
        if (table) expect(readTable(tableCells(table))).toEqual(table);
      }),
      { ...RUNS, numRuns: 3000 },
    );
  });
});
