import { readCells, readTable } from '../../src/reader/read';
import {
  asText,
  expectPaper,
  expectRefusal,
  HEADER,
  line,
  messages,
  PAPER,
  PRODUCTS,
  rename,
  set,
  setOne,
  transposed,
  without,
  type Rows,
} from './tables';

const under = (cells: Record<string, string>, rest = '') => HEADER.map((header) => cells[header] ?? rest);
const UNITS = under({
  Product: '',
  Demand: 'units/year',
  'Setup cost': '$',
  'Holding cost': '$/unit/yr',
  'Scrap share': '-',
});
const SYMBOLS = 'i λ P1 K C h h2 K1 CT π Kπ Cπ x P2 CR h1 θ1 θ2 CS'.split(' ');
const withMargins = (rows: Rows, blank: unknown) => [
  [],
  [blank, blank],
  ...rows.map((row) => [blank, blank, ...row, blank]),
];

test('a clean table has no findings', () => {
  expect(readCells(PAPER).findings).toEqual([]);
});

test.each<[string, Rows]>([
  ['titles', [line('Plant 2'), line('Demand', 'and costs'), line(), ...PAPER]],
  ['export details', [line('Exported:', 46000), line('Rows', 5), ...PAPER]],
  ['a title right above, in the second column', [line('', 'Annual budget'), ...PAPER]],
  [
    'footnotes',
    [...PAPER, line(), line('* Estimated'), line('Source:', 'ERP'), line('', '', 'See 2025 plan')],
  ],
  [
    'a footer with a date and a count',
    [...PAPER, line('Printed', '2026-01-02', 'Page 1'), line('Records:', 5)],
  ],
  ['a footnote under the numbers, with no names', without(['Product'], [...PAPER, line('', '1) Forecast')])],
  [
    'headings between products',
    [HEADER, line('Pumps'), ...PRODUCTS.slice(0, 2), line('Valves'), ...PRODUCTS.slice(2)],
  ],
  ['a heading that is also a unit', [HEADER, line('Parts'), ...PRODUCTS]],
  ['margins of 0', withMargins(PAPER, 0)],
  ['margins of null', withMargins(PAPER, null)],
  ['margins of spaces', withMargins(PAPER, ' \u00a0')],
  ['rules of dashes', [HEADER, HEADER.map(() => '-----'), ...PRODUCTS, HEADER.map(() => '=====')]],
  ['a row of zeros as text', [...PAPER, HEADER.map(() => '0.00')]],
  ['a row of units', [HEADER, UNITS, ...PRODUCTS]],
  ['a row of symbols and one of units', [HEADER, SYMBOLS, UNITS, ...PRODUCTS]],
  ['symbols over names', [SYMBOLS, ...PAPER]],
  [
    'a header repeated with its units',
    [HEADER, UNITS, ...PRODUCTS.slice(0, 2), HEADER, UNITS, ...PRODUCTS.slice(2)],
  ],
  ['group names that add nothing', [under({ Demand: 'Sales', 'Setup cost': 'Costs' }), ...PAPER]],
  ['a group that ends before Scrap share', [under({ 'Rework rate': 'Rework' }), ...PAPER]],
  [
    'group names that complete the headers',
    [
      under({
        'Supplier order cost': 'Supplier',
        'Max defect rate': 'Quality',
        'Rework rate': 'Rework',
        'Scrap share': 'Losses',
      }),
      ...rename({
        'Supplier order cost': 'Order cost',
        'Supplier unit cost': 'Unit cost',
        'Rework rate': 'Rate',
        'Rework cost': 'Cost',
        'Rework holding cost': 'Holding cost',
      }),
    ],
  ],
  [
    'headers broken over two rows',
    [
      HEADER.map((header) => header.replace(/ ?\S+$/, '')),
      HEADER.map((header) => header.replace(/.* /, '')),
      ...PRODUCTS,
    ],
  ],
  [
    'headers merged down, over a row that splits one of them',
    [
      rename({ 'Rework rate': 'Rework', 'Rework cost': '', 'Rework holding cost': '' })[0],
      under({ 'Rework rate': 'Rate', 'Rework cost': 'Cost', 'Rework holding cost': 'Holding cost' }),
      ...PRODUCTS,
    ],
  ],
  [
    'extra columns',
    set('Supplier', 10023, set('Unit price', 250, set('Bin', 14, set('Notes', 'total guess')))),
  ],
  ['products across', transposed(PAPER)],
  [
    'products across, with a title, units and margins',
    withMargins([['Plant 2'], ...transposed([HEADER, UNITS, ...PRODUCTS]), ['Source: ERP']], ''),
  ],
  ['one long blank range', [...PAPER, ...Array(1_000_000).fill(line())]],
])('reads %s', (_, cells) => expectPaper(cells));

test("reads the paper's Table 2 in its two blocks, with every column and symbol", () => {
  const printed = `End Item No.|Ci|β2i|Cπi|Ki|β1i|Kπi|λi|πi|P1i|P2i
    1|80|0.40|112.0|10,000|−0.60|4000|3000|0.4|58,000|2900
    2|90|0.35|121.5|11,000|−0.65|3850|3200|0.4|59,000|2950
    3|100|0.30|130.0|12,000|−0.70|3600|3400|0.4|60,000|3000
    4|110|0.25|137.5|13,000|−0.75|3250|3600|0.4|61,000|3050
    5|120|0.20|144.0|14,000|−0.80|2800|3800|0.4|62,000|3100
    End Item No.|xi|CRi|CSi|K1i|CTi|hi|h1i|h2i|θ1i|θ2i|φi
    1|5%|50|20|2300|0.1|10|30|50|0.05|0.05|0.0975
    2|10%|55|25|2400|0.2|15|35|55|0.10|0.10|0.1900
    3|15%|60|30|2500|0.3|20|40|60|0.15|0.15|0.2775
    4|20%|65|35|2600|0.4|25|45|65|0.20|0.20|0.3600
    5|25%|70|40|2700|0.5|30|50|70|0.25|0.25|0.4375`
    .split('\n')
    .map((row) => row.split('|'));
  expectPaper(printed);
  expectPaper(printed.slice(0, 6).map((row, i) => [...row, ...printed[i + 6].slice(1)]));
  expect(readCells(printed).locate({ product: 1, input: 'holdingCost' })).toEqual({ row: 8, column: 6 });
});

test.each<[string, Rows, RegExp]>([
  ['nothing', [], /empty/],
  ['no header', PRODUCTS, /No header row/],
  ['no products', [HEADER, line()], /no products/],
  ['a missing column', without(['Holding cost']), /no Holding cost column/],
  [
    'a second header in another order',
    [...PAPER, HEADER.toReversed(), PRODUCTS[0].toReversed()],
    /Row 7 is a second header/,
  ],
  [
    'a second header in other units',
    [...PAPER, rename({ Demand: 'Demand (per month)' })[0], PRODUCTS[0]],
    /second header/,
  ],
  [
    'other units lower down',
    [HEADER, UNITS, ...PRODUCTS, under({ Demand: 'units/month' }), PRODUCTS[0]],
    /Row 8.*units/,
  ],
  [
    'more columns under a complete table',
    [
      ...without(['Rework cost', 'Disposal cost']),
      [],
      ...without(HEADER.slice(1).filter((header) => !/^(Rework|Disposal) cost/.test(header))),
    ],
    /Row 8 is a second header/,
  ],
  ['a product still to be filled in', [...PAPER, line('Item 6', 'tbd')], /Item 6, Demand/],
  ['a first product of words', [HEADER, under({ Product: 'Item 0' }, 'ask'), ...PRODUCTS], /Item 0, Demand/],
  ['no demand at all', set('Demand', ''), /No product has a demand/],
  ['a scale in the title', [line('Costs in $000'), ...PAPER], /Costs in \$000.*header/],
  ['a scale in a footnote', [...PAPER, line('All amounts in thousands of euros')], /thousands/],
  ['a scale in a footnote, with products across', [...transposed(PAPER), ['Figures in k€']], /k€/],
  ['a scale over a group', [under({ 'Setup cost': "$'000" }), ...PAPER], /scale/],
  ['an error for a name', setOne('Product', { type: 'Error', basicValue: '#N/A' }), /Row 5, Product.*#N\/A/],
  ['too many products', [HEADER, ...Array(20_001).fill(PRODUCTS[0])], /more than 20,000/],
])('refuses %s', (_, cells, message) => expectRefusal(cells, message));

test('says what it skipped', () => {
  const cells = [line('Plant 2'), HEADER, ...PRODUCTS, HEADER, line('Item 6'), line('Source: ERP')];
  expect(
    readCells(cells).findings.map(({ severity, cell, message }) => [severity, cell?.row, message]),
  ).toEqual([
    ['Warning', 8, expect.stringMatching(/"Item 6", has no numbers/)],
    ['Note', 7, expect.stringMatching(/repeats the header/)],
    ['Note', 0, expect.stringMatching(/"Plant 2", is not a product/)],
    ['Note', 9, expect.stringMatching(/"Source: ERP", is not a product/)],
  ]);
});

test.each<[string, Rows]>([
  ['down', withMargins([HEADER, UNITS, PRODUCTS[0], line(), ...PRODUCTS.slice(1)], '')],
  [
    'across',
    withMargins([['Plant 2'], [], ...transposed([HEADER, PRODUCTS[0], line(), ...PRODUCTS.slice(1)])], null),
  ],
])('locates cells where the products run %s', (_, cells) => {
  const { locate } = readCells(cells);
  const shown = (place: Parameters<typeof locate>[0]) => cells[locate(place)!.row][locate(place)!.column];
  expect(shown({ product: 2, input: 'unitCost' })).toBe(100);
  expect(shown({ product: 2 })).toBe('Item 3');
  expect(shown({ input: 'unitCost' })).toBe('Unit cost');
  expect(locate({ input: 'setupTime' })).toBeUndefined();
});

describe('names', () => {
  const namesOf = (names: unknown[]) => readTable(set('Product', (_: unknown, i: number) => names[i])).names;

  test('stay as typed', () => {
    const names = ['=1+1', '-A', '007', '2026-01-02', '#N/A'];
    expect(namesOf(names)).toEqual(names);
  });

  test('are never blank and never repeat', () => {
    expect(namesOf(['A', ' A\u00a0', 0, 'A (1)', 1042])).toEqual([
      'A (2)',
      'A (3)',
      'Product 3',
      'A (1)',
      '1042',
    ]);
    expect(messages(set('Product', 'A'), 'Warning')).toEqual([expect.stringMatching(/"A" names 5 products/)]);
  });

  test('are numbered without a column, and never come from notes', () => {
    expect(
      readTable(set('Notes', (_: unknown, i: number) => `ask ${i}`, without(['Product']))).names[2],
    ).toBe('Product 3');
  });

  test.each(['SKU', 'Part no.', 'item_code', 'Material', 'Widget', ''])(
    'come from a column headed "%s"',
    (header) => {
      expect(readTable(asText(String, rename({ Product: header }))).names[0]).toBe('Item 1');
    },
  );
});
