// What the pane's formulas rely on when next month's export takes the place of this one.
import { OUT_OF_ROOM } from '../../src/reader/cell';
import { rollingSpan } from '../../src/reader/mapping/mapped-columns';
import { readCells, readPlant, readTable } from '../../src/reader/read';

const serial = (month: number) => Date.UTC(2026, month - 1, 1) / 86_400_000 + 25_569;

/** Six months from `first` on, headed by dates. Month m sells 100 m. */
function exportFrom(first: number) {
  const months = Array.from({ length: 6 }, (_, i) => first + i);
  return [
    [
      'Product',
      'Production rate (per month)',
      'Setup cost',
      'Holding cost (per month)',
      ...months.map(serial),
    ],
    ['Bolt', 9000, 50, 1, ...months.map((month) => 100 * month)],
  ];
}

const demandIn = (cells, from) => readTable(cells, { mapping: [['Demand', from]] }).columns.demand[0];

test('headers that are dates are named as dates, and a mapping may still give their numbers', () => {
  expect(readPlant(exportFrom(1)).survey.columns.labels.slice(4, 6)).toEqual(['1 Jan 2026', '1 Feb 2026']);
  for (const from of ['1 Jan 2026:1 Mar 2026', '46023:46082'])
    expect(demandIn(exportFrom(1), from)).toBe(200);
});

test.each([
  [0, 2, 'Periods 1 to 3', 200],
  [3, 5, 'Last 3 periods', 500],
  [0, 5, 'All periods', 350],
])('the span of months %i to %i is "%s", and rolls on', (first, last, name, mean) => {
  const { labels } = readPlant(exportFrom(1)).survey.columns;
  expect(rollingSpan(labels, labels[4 + first], labels[4 + last])).toBe(name);
  expect([1, 2].map((month) => demandIn(exportFrom(month), name))).toEqual([mean, mean + 100]);
  const { findings } = readCells(exportFrom(2), { mapping: [['Demand', name]] });
  expect(findings.filter(({ unused }) => unused)).toEqual([]);
});

test('a span that the export is too short for is refused', () => {
  expect(() => demandIn(exportFrom(1), 'Last 12 periods')).toThrow('too few dated columns');
});

test('a table that is out of room is refused by its number', () => {
  const { table, findings } = readCells(exportFrom(1), { more: [[[OUT_OF_ROOM]]] });
  expect([table, findings[0].message]).toEqual([null, expect.stringMatching(/^Table 2 has outgrown/)]);
});
