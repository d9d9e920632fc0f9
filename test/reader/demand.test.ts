// Demand by period is read whole, or not at all.
import { readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { MONTHS } from '../support/tables';
import { expectRefusal, expectSame, followed, messages, plant, PLANT, rename, type Rows } from './tables';

const REST = plant({
  'Demand (per year)': undefined,
  'Production rate': undefined,
  'Holding cost': undefined,
  'Production rate (per year)': [120000, 150000, 96000],
  'Holding cost (per year)': 4,
});
const range = (count: number) => [...Array(count).keys()];
const date = (year, month, day = 1) => new Date(Date.UTC(year, month, day));
const iso = (when: Date) => when.toJSON().slice(0, 10);
const serial = (when: Date) => +when / 86_400_000 + 25569;
const months = range(12).map((month) => date(2026, month));
const every = (days: number, count: number) => range(count).map((i) => date(2026, 0, 5 + days * i));
const named = (locale, parts) =>
  months.map((when) => new Intl.DateTimeFormat(locale, { ...parts, timeZone: 'UTC' }).format(when));

/** The first product has `units`, which are 1,000 each if left out. */
const byPeriod = (headers: unknown[], units = headers.map(() => 1000), rest = REST) =>
  rest.map((row, k) => [
    row[0],
    ...headers.map((header, j) => (k ? [1, 2, 0.5][k - 1] * units[j] : header)),
    ...row.slice(1),
  ]);

function yearly(cells: Rows, mapping?: Rows) {
  expect(messages(cells, 'Error', mapping)).toEqual([]);
  const { period, columns } = readTable(cells, { mapping });
  expect(period).toBe('year');
  return +columns.demand![0].toPrecision(10);
}

describe('twelve months make a year', () => {
  // 100 either side of the mean in every period: the sample variance is 100² · 12 / 11.
  const units = range(12).map((j) => 1000 + (j % 2 ? 100 : -100));

  test.each<[string, unknown[]]>([
    ['names', MONTHS],
    ['a year from April', range(12).map((i) => `${MONTHS[(i + 3) % 12]}-${i < 9 ? 26 : 27}`)],
    ['names from April', range(12).map((i) => MONTHS[(i + 3) % 12])],
    ["the alphabet's order", MONTHS.toSorted()],
    ['newest first', MONTHS.map((month) => `${month} 2026`).reverse()],
    ['ISO dates', months.map(iso)],
    ['timestamps', months.map((when) => when.toJSON())],
    ['American timestamps', range(12).map((i) => `${i + 1}/15/2026 12:00:00 AM`)],
    ['last days', range(12).map((i) => iso(date(2026, i + 1, 0)))],
    ['days and names', MONTHS.map((month) => `01-${month}-26`)],
    ['the numbers behind dates', months.map(serial)],
    ['run-together numbers', range(12).map((i) => 202601 + i)],
    ['month and year', range(12).map((i) => `${String(i + 1).padStart(2, '0')}.2026`)],
    ['forecasts', MONTHS.map((month) => `Forecast ${month}`)],
    ['actuals, then forecasts', MONTHS.map((month, i) => `${month} ${i < 8 ? 'Act' : 'Fcst'}`)],
    ['German as Excel shortens it', 'Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez'.split(' ')],
    ...['fr', 'de', 'es', 'pt', 'it', 'nl', 'pl', 'cs', 'fi', 'tr', 'ru', 'ja', 'ko'].flatMap(
      (locale): [string, unknown[]][] => [
        [`short ${locale}`, named(locale, { month: 'short' })],
        [
          `long ${locale}`,
          named(locale, { month: 'long' }).map((name) =>
            locale === 'ja' || locale === 'ko' ? name : `${name} 2026`,
          ),
        ],
      ],
    ),
  ])('as %s', (_, headers) => {
    const cells = byPeriod(headers, units);
    expect([yearly(cells), messages(cells, 'Warning')]).toEqual([12000, []]);
    const table = readTable(cells);
    expect(table.columns.demandDeviation![0]).toBeCloseTo(100 * Math.sqrt(12 / 11) * Math.sqrt(12), 9);
    expect(table.forecast!.periods.map(({ days }) => days).sort()).toEqual([
      28, 30, 30, 30, 30, 31, 31, 31, 31, 31, 31, 31,
    ]);
    expect(readTable(tableCells(table))).toEqual(table);
  });
});

const WEEKDAYS = every(1, 28).filter((when) => when.getUTCDay() % 6);
const FOUR_FOUR_FIVE = range(12).map((i) => date(2026, 0, 5 + 7 * (4 * i + Math.floor(i / 3))));

test.each<[string, unknown[], number[], string]>([
  ['weeks', every(7, 8).map(iso), range(8).map(() => 250), '8 weeks, 5 Jan to 1 Mar 2026'],
  ['weeks over New Year', ['Wk 51', 'Wk 52', 'Wk 1', 'Wk 2'], [250, 250, 250, 250], '4 weeks'],
  [
    'weeks by day and month',
    ['Jan 05', 'Jan 12', 'Jan 19', 'Jan 26', 'Feb 02'],
    range(5).map(() => 250),
    '5 weeks',
  ],
  [
    'weeks that end',
    ['w/e 11/01/2026', 'w/e 18/01/2026', 'w/e 25/01/2026'],
    [250, 250, 250],
    '3 weeks, 5 Jan to 25 Jan 2026',
  ],
  ['four-week periods', every(28, 13).map(iso), range(13).map(() => 1000), '13 4-week periods'],
  [
    '4-4-5 periods',
    FOUR_FOUR_FIVE.map(iso),
    range(12).map((i) => (i % 3 === 2 ? 1250 : 1000)),
    '8 4-week periods and 4 5-week periods',
  ],
  [
    'weeks, then months',
    ['2026-W06', '2026-W07', '2026-W08', '2026-W09', 'Mar 2026', 'Apr 2026'],
    [250, 250, 250, 250, 13000 / 12, 13000 / 12],
    '4 weeks and 2 months',
  ],
  [
    'months, then quarters',
    [...MONTHS.slice(0, 6), 'Q3', 'Q4'],
    [...range(6).map(() => 13000 / 12), 3250, 3250],
    '6 months and 2 quarters, Jan to Dec',
  ],
  ['weekdays', WEEKDAYS.map(iso), WEEKDAYS.map(() => 50), '20 days'],
  ['days with empty weekends', every(1, 14).map(iso), range(14).map((i) => (i % 7 < 5 ? 50 : 0)), '12 days'],
  ['days with weekends that sell', every(1, 14).map(iso), range(14).map(() => 250 / 7), '14 days'],
])('%s give 13,000 a year, and say what was read', (_, headers, units, said) => {
  const cells = byPeriod(headers, units);
  expect([yearly(cells), messages(cells, 'Warning')]).toEqual([13000, []]);
  expect(messages(cells, 'Note').join()).toContain(`Demand was read from ${said}`);
  const table = readTable(cells);
  expect(readTable(tableCells(table))).toEqual(table);
});

test('days that sell at weekends are not taken for working days', () => {
  const cells = byPeriod(
    every(1, 14).map(iso),
    range(14).map(() => 10),
  );
  expect(yearly(cells, [['Days per year', 250]])).toBe(3640);
  expect(yearly(cells, [['Days per year', 365]])).toBe(3650);
});

describe.each<[string, unknown[], number[]]>([
  ['a total', [...MONTHS, 'Total'], [...range(12).map(() => 1000), 12000]],
  ['YTD', [...MONTHS.slice(0, 6), 'YTD', ...MONTHS.slice(6)], range(13).map((i) => (i === 6 ? 6000 : 1000))],
  [
    'quarters',
    MONTHS.flatMap((month, i) => (i % 3 === 2 ? [month, `Q${(i + 1) / 3}`] : month)),
    range(16).map((i) => (i % 4 === 3 ? 3000 : 1000)),
  ],
  ['quarters at the end', [...MONTHS, 'Q1', 'Q2', 'Q3', 'Q4'], range(16).map((i) => (i > 11 ? 3000 : 1000))],
  [
    'amounts',
    MONTHS.flatMap((month) => [`${month} Qty`, `${month} Amount`]),
    range(24).map((i) => (i % 2 ? 20000 : 1000)),
  ],
])('%s among the months', (_, headers, units) => {
  const cells = byPeriod(headers, units);
  const ends = headers.filter((header) => /^(Jan|Dec)( Qty)?$/.test(String(header)));
  test('is left out', () => expect([yearly(cells), messages(cells, 'Warning')]).toEqual([12000, []]));
  test('also inside a mapped span', () =>
    expect(yearly(cells, [['Demand (per month)', ends.join(':')]])).toBe(12000));
});

test('a band gives the months their year, or a quantity its month', () => {
  const two = byPeriod(
    [...MONTHS, ...MONTHS],
    range(24).map((i) => (i < 12 ? 900 : 1100)),
  );
  const years = [Object.assign([], { 1: 2025, 13: 2026 }), ...two];
  expect(yearly(years)).toBe(12000);
  expect(messages(years, 'Note').join()).toContain('24 months, Jan 2025 to Dec 2026');
  expect(yearly(years, [['Demand', '2026 Jan:2026 Dec']])).toBe(13200);
  expectRefusal(two, /not clearly one run/);

  const pairs = byPeriod(
    MONTHS.flatMap(() => ['Qty', 'Value']),
    range(24).map((i) => (i % 2 ? 7 : 1000)),
  );
  expect(yearly([['', ...MONTHS.flatMap((month) => [month, ''])], ...pairs])).toBe(12000);
});

test('periods with no dates are mapped with their length', () => {
  const periods = range(13).map((i) => `P${String(i + 1).padStart(2, '0')}`);
  const cells = byPeriod(
    periods.toSpliced(6, 0, 'H1'),
    range(14).map((i) => (i === 6 ? 6000 : 1000)),
  );
  expect(yearly(cells, [['Demand (per 4 weeks)', 'P01:P13']])).toBe(13000);
  expect(yearly(cells, followed(cells, [0], [['Demand (per year)', 'P01:P13']]))).toBe(13000);
  expect(yearly(byPeriod(['Demand (per 4 weeks)']))).toBe(13000);
  expectRefusal(rename({ 'Demand (per year)': 'Demand (per 4 weeks)' }, PLANT), /states no period/);
});

test('whatever Ignore names is left out of a span', () => {
  const cells = byPeriod(
    MONTHS,
    range(12).map((i) => (i === 11 ? 100 : 1000)),
  );
  expect(messages(cells, 'Warning')).toEqual([expect.stringMatching(/"Dec" holds only 10%/)]);
  expect(yearly(cells, followed(cells, [0]))).toBe(12000);
  expect(
    yearly(cells, [
      ['Demand', 'Jan:Dec'],
      ['Ignore', 'Dec'],
    ]),
  ).toBe(12000);
});

test.each<[string, unknown[], number[], RegExp, number]>([
  [
    'months to come',
    MONTHS,
    range(12).map((i) => (i < 8 ? 1000 : 0)),
    /"Sep", "Oct", "Nov" and 1 more are blank/,
    12000,
  ],
  [
    'a missing month',
    months.toSpliced(4, 1).map(iso),
    range(11).map(() => 1000),
    /no column for May 2026/,
    12000,
  ],
  [
    'a missing week',
    every(7, 9).toSpliced(3, 1).map(iso),
    range(8).map(() => 250),
    /no column for 26 Jan to 1 Feb/,
    13000,
  ],
  ['running totals', MONTHS, range(12).map((i) => 100 * (i + 1)), /running totals/, 7800],
])('%s get a warning', (_, headers, units, warning, demand) => {
  const cells = byPeriod(headers, units);
  expect([yearly(cells), messages(cells, 'Warning')]).toEqual([demand, [expect.stringMatching(warning)]]);
});

test('so does a product with blank early months', () => {
  const cells = byPeriod(MONTHS);
  cells[2].fill('', 1, 6);
  expect(messages(cells, 'Warning')).toEqual([
    expect.stringMatching(/^B, Demand: its first 5 periods are blank/),
  ]);
});

test('what could be read two ways is refused, and each fix reads it one way', () => {
  const firsts = byPeriod(range(12).map((i) => `${i + 1}/1/2026`));
  expectRefusal(firsts, /day first or month first/);
  expect([0, 1].map((choice) => yearly(firsts, followed(firsts, [choice])))).toEqual([7 * 52 * 1000, 12000]);

  const both = byPeriod(
    MONTHS.flatMap((month) => [`Actual ${month}`, `Forecast ${month}`]),
    range(24).map((i) => (i % 2 ? 1100 : 900)),
  );
  expect([0, 1].map((choice) => yearly(both, followed(both, [choice])))).toEqual([10800, 13200]);
  expectRefusal(byPeriod(MONTHS.map((month) => `Cumulative ${month}`)), /is cumulative/);
});

test('a few weeks vouch for no other period', () => {
  expectRefusal(
    byPeriod(['W1', 'W2', 'W3'], undefined, plant({ 'Demand (per year)': undefined })),
    /"Production rate" states no period/,
  );
});

test('beside a Demand column they are the forecast, and a fault in them stops only that', () => {
  const cells = byPeriod(MONTHS, undefined, PLANT);
  expectSame(cells, PLANT);
  expect(readTable(cells).forecast).toMatchObject({ repeats: true, periods: { length: 12 } });
  cells[1][3] = 'tbd';
  expectSame(cells, PLANT);
  expect(readTable(tableCells(readTable(cells))).unread).toEqual({
    forecast: expect.stringMatching(/"tbd"/),
  });
});
