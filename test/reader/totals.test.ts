import { readTable } from '../../src/reader/read';
import {
  asText,
  expectPaper,
  expectRefusal,
  HEADER,
  line,
  messages,
  PAPER,
  PRODUCTS,
  set,
  setOne,
  totalOf,
  transposed,
  without,
  type Rows,
} from './tables';

const [FIRST, REST] = [PRODUCTS.slice(0, 2), PRODUCTS.slice(2)];
const meanOf = (label: string) => totalOf(label).map((sum, i) => (i ? sum / 5 : sum));

test.each([
  'Total',
  'TOTAL:',
  'Grand Total',
  'Sum',
  'Totals (5 items)',
  'Gesamt',
  '合计',
  'Total Plant 2',
  'Plant 2',
  '',
  0,
])('skips a row of sums labelled "%s"', (label) => {
  expectPaper([...PAPER, totalOf(label)]);
  expect(messages([...PAPER, totalOf(label)])).toEqual([expect.stringMatching(/Row 7.*total.*skipped/)]);
});

test.each<[string, Rows]>([
  ['a total of the demand alone', [...PAPER, line('Total', 17000)]],
  ['a total of the last column alone', [...PAPER, [...line('Total').slice(0, -1), 150]]],
  ['a total of filtered rows', [...PAPER, line('Total', 6200)]],
  ['a total with errors in it', [...PAPER, line('Total', 17000, '#DIV/0!', 'n/a')]],
  ['a total on top', [HEADER, totalOf('Total'), ...PRODUCTS]],
  ['a total and an average', [...PAPER, totalOf('Total'), meanOf('Average')]],
  ['a total that averages the prices', [...PAPER, meanOf('Total').with(1, 17000)]],
  [
    'subtotals',
    [
      HEADER,
      ...FIRST,
      totalOf('Pumps Total', FIRST),
      ...REST,
      totalOf('Valves Total', REST),
      totalOf('Grand Total'),
    ],
  ],
  [
    'subtotals without labels',
    [HEADER, ...FIRST, totalOf('', FIRST), ...REST, totalOf('', REST), totalOf('')],
  ],
  [
    'subtotals above their groups',
    [HEADER, totalOf('Total pumps', FIRST), ...FIRST, totalOf('Total valves', REST), ...REST],
  ],
  [
    'subtotals of single products',
    [HEADER, ...PRODUCTS.flatMap((row) => [row, totalOf(`${row[0]} Total`, [row])])],
  ],
  ['a total with no name column', without(['Product'], [...PAPER, totalOf('')])],
  ['a total without a label, above an average', [...PAPER, totalOf('Plant 2'), meanOf('Average')]],
  ['a label under Demand', without(['Product'], [...PAPER, totalOf('').with(1, 'Total')])],
  [
    'a label in another column',
    set('Family', (_: unknown, i: number) => (i === 5 ? 'Total' : 'Pumps'), [...PAPER, line('', 17000)]),
  ],
  ['a total as text', asText((value) => value.toLocaleString('de-DE'), [...PAPER, totalOf('Summe')])],
  ['a column of totals', transposed([...PAPER, totalOf('Total')])],
])('skips %s', (_, cells) => expectPaper(cells));

test.each([
  ['above', [HEADER, totalOf('Pumps', PRODUCTS.slice(0, 2)), ...PRODUCTS]],
  ['below', [HEADER, ...PRODUCTS.slice(0, 2), totalOf('Pumps', PRODUCTS.slice(0, 2)), ...PRODUCTS.slice(2)]],
])("asks about a subtotal that has only its group's name, %s the group", (_, cells) =>
  expectRefusal(cells, /"Pumps", may be a total or a product/),
);

test.each([
  'Total Care 500 ml',
  'Colgate Total',
  'All Purpose',
  'Sumo',
  'Max 3000',
  'Note pad',
  '#10 envelope',
])('keeps a product named %s', (name) => {
  expectPaper(setOne('Product', name));
  expect(readTable([HEADER, PRODUCTS[0], PRODUCTS[0].with(0, name)]).names).toEqual(['Item 1', name]);
});

test('keeps a product whose demand happens to be the sum of the others', () => {
  const cells = set('Demand', (demand: number, i: number) => (i === 4 ? 13200 : demand));
  expect(readTable(cells).names).toHaveLength(5);
  expect(messages(cells, 'Warning')).toEqual([expect.stringMatching(/"Item 5", was read as a product/)]);
});

test.each<[string, Rows]>([
  ['a product named just Total', setOne('Product', 'Total')],
  ['a total that is out of date', [...setOne('Demand', 900), totalOf('Total Plant 2')]],
  ['a row of maximums', [...PAPER, PRODUCTS[4].with(0, 'Max')]],
])('asks about %s', (_, cells) => expectRefusal(cells, /may be a total or a product/));

test('takes every row for a product where the header says so', () => {
  const cells = [HEADER.with(0, 'Product (as written)'), ...setOne('Product', 'Total').slice(1)];
  expect(readTable(cells).names[3]).toBe('Total');
});
