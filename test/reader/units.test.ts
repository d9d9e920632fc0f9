import { readTable } from '../../src/reader/read';
import {
  expectPaper,
  expectRefusal,
  formatted,
  HEADER,
  line,
  messages,
  PAPER,
  rename,
  restate,
  set,
  setOne,
  totalOf,
  without,
  type Rows,
} from './tables';

const same = (value: number) => value;
const YEARLY = rename(
  Object.fromEntries(
    HEADER.filter((header) => /Demand|[nk] rate|olding/.test(header)).map((header) => [
      header,
      `${header} (per year)`,
    ]),
  ),
);
const ANNUAL_DEMAND = rename({ Demand: 'Annual demand' });

describe('scale', () => {
  test.each<[string, string, (value: number) => unknown]>([
    ['Outsourced share', 'Outsourced share (%)', (share) => share * 100],
    ['Outsourced share', 'Outsourced share (0-100)', (share) => share * 100],
    ['Outsourced share', 'Outsourced share (0-1)', same],
    ['Outsourced share', 'Outsourced %', (share) => `${share * 100}%`],
    ['Outsourced share', 'Outsourced %', (share) => formatted(share, '0.0%')],
    ['Max defect rate', 'Max defect rate (ppm)', (rate) => rate * 1e6],
    ['Max defect rate', 'Max defects per 1,000 units', (rate) => rate * 1000],
    ...[
      '($000)',
      "($'000s)",
      '(k$)',
      '($K)',
      '[kEUR]',
      '(TEUR)',
      'in thousands',
      '(x1,000)',
      '(1000 USD)',
      '(€ 000)',
    ].map((unit): [string, string, (value: number) => number] => [
      'Setup cost',
      `Setup cost ${unit}`,
      (cost) => cost / 1000,
    ]),
    ['Setup cost', 'Setup cost ($M)', (cost) => cost / 1e6],
    ['Demand', 'Demand (000 units)', (demand) => demand / 1000],
    ['Unit cost', 'Unit cost (cents)', (cost) => cost * 100],
    ['Unit cost', 'Cost per 100 units', (cost) => cost * 100],
    ['Unit cost', 'Cost per unit (000)', (cost) => cost / 1000],
  ])('reads %s as "%s"', (header, as, convert) => expectPaper(restate(header, as, convert)));

  test('reads a scale in a row of units, and says so', () => {
    const [header, ...rows] = set('Setup cost', (cost: number) => cost / 1000, set('Outsourced share', 40));
    const cells = [line('Setup costs in thousands'), header, line().with(3, "$'000").with(9, '%'), ...rows];
    expectPaper(cells);
    expect(messages(cells, 'Note')).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/multiplied by 1,000/),
        expect.stringMatching(/40 is 40%/),
      ]),
    );
  });

  test('reads a holding cost as a percentage of the unit cost', () => {
    const { columns } = readTable(restate('Holding cost', 'Holding cost (% of value)', () => 25));
    expect([...columns.holdingCost!]).toEqual([20, 22.5, 25, 27.5, 30]);
  });

  test('reads a name with its symbol where the others have theirs', () => {
    expectPaper(rename({ Demand: 'Demand (λ)', 'Setup cost': 'Setup cost (K)' }));
  });

  test.each<[string, Rows, RegExp]>([
    [
      'fractions under a % header',
      rename({ 'Outsourced share': 'Outsourced share (%)' }),
      /Does 0.4 mean 40% or 0.4%\?/,
    ],
    [
      'the same, over a total above 1',
      rename({ 'Outsourced share': 'Outsourced %' }, [...PAPER, totalOf('Total')]),
      /Does 0.4 mean/,
    ],
    ['40 for a price factor', set('β2', 40, without(['Supplier unit cost'])), /Did you mean 40%\?/],
    ['a holding percentage without a % header', set('Holding cost', '20%'), /% of unit cost/],
    [
      "a percentage of the retailer's value",
      rename({ 'Retailer holding cost': 'Retailer holding cost %' }),
      /percentage of/,
    ],
    ['a lone K', rename({ 'Setup cost': 'Setup cost (K)' }), /symbol or mean thousands/],
    [
      'a scale in both header and format',
      restate('Setup cost', 'Setup cost ($000)', (cost) => formatted(cost, '#,##0,')),
      /both the header/,
    ],
    [
      'two currencies in headers',
      rename({ 'Setup cost': 'Setup cost (EUR)', 'Unit cost': 'Unit cost ($)' }),
      /is in \$, but other figures are in EUR/,
    ],
    [
      'two currencies in cells',
      setOne('Unit cost', '€110', set('Setup cost', '$9')),
      /Item 4, Unit cost: it is in €/,
    ],
    [
      'kilograms against tonnes',
      rename({ Demand: 'Demand (tonnes)', 'Unit cost': 'Unit cost ($/kg)' }),
      /another unit/,
    ],
  ])('refuses %s', (_, cells, message) => expectRefusal(cells, message));

  test.each([
    'Demand (dozens)',
    'Demand (M)',
    'Demand ($)',
    'Demand (12 months)',
    'Production rate (per shift)',
    'Production rate (min/unit)',
    'Setup cost (per unit)',
    'Setup cost (per year)',
    'Unit cost (per batch)',
    'Unit cost (%)',
    'Unit cost (per 50)',
    'Scrap share (thousands)',
  ])('refuses "%s"', (typed) =>
    expectRefusal(rename({ [typed.replace(/ \(.*/, '')]: typed }), /has a unit that/),
  );
});

describe('periods', () => {
  test.each([
    [PAPER, null],
    [ANNUAL_DEMAND, 'year'],
    [rename({ 'Holding cost': 'Holding cost ($/unit/year)' }), 'year'],
    [rename({ Demand: 'Monthly demand' }), 'month'],
    [rename({ Demand: 'Demand/day', 'Production rate': 'Daily capacity' }), 'day'],
  ])('labels a table with the period that it states', (cells, period) => {
    expectPaper(cells);
    expect(readTable(cells).period).toBe(period);
  });

  test.each([
    ['Demand', 'week', 52],
    ['Demand', 'month', 12],
    ['Holding cost', 'quarter', 4],
  ])('converts %s per %s', (header, period, count) => {
    const cells = restate(
      `${header} (per year)`,
      `${header} (per ${period})`,
      (value) => value / count,
      YEARLY,
    );
    expectPaper(cells);
    expect(readTable(cells).period).toBe('year');
    expect(messages(cells, 'Note')).toEqual([expect.stringContaining(`${count} ${period}s to the year`)]);
  });

  test.each([
    ['Setup time (hours)', 8, 'Hours per year', 2000, 0.004],
    ['Changeover time (min)', 480, 'Working hours/year', 2000, 0.004],
    ['Setup time [h]', 8, 'Annual hours', 2000, 0.004],
    ['Setup time (days)', 1, 'Days per year', 250, 0.004],
    ['Setup time (weeks)', 2, 'Weeks per year', 50, 0.04],
    ['Setup time (months)', 3, 'Notes', '', 0.25],
  ])('converts %s', (header, time, calendar, count, years) => {
    const { columns } = readTable(set(calendar, count, set(header, time, ANNUAL_DEMAND)));
    expect(columns.setupTime![4]).toBeCloseTo(years, 12);
  });

  test('converts hours to the months of a monthly table', () => {
    const cells = set(
      'Hours per year',
      (_: unknown, i: number) => (i ? '' : 2400),
      set('Setup time (hours)', 8, rename({ Demand: 'Monthly demand' })),
    );
    expect(readTable(cells).columns.setupTime![4]).toBeCloseTo(0.04, 12);
  });

  test('converts hourly rates beside a yearly demand', () => {
    const hourly = (header: string, rows: Rows) =>
      restate(header, `${header} (units/hr)`, (rate) => rate / 2000, rows);
    expectPaper(set('Hours per year', 2000, hourly('Rework rate', hourly('Production rate', ANNUAL_DEMAND))));
  });

  test.each<[string, Rows, RegExp]>([
    ['hours without a calendar', set('Setup time (hours)', 8, ANNUAL_DEMAND), /needs "Hours per year"/],
    [
      'hours with only days',
      set('Days per year', 250, set('Setup time (hours)', 8, ANNUAL_DEMAND)),
      /"Hours per year"/,
    ],
    ['days without a calendar', rename({ 'Demand (per year)': 'Daily demand' }, YEARLY), /"Days per year"/],
    ['hours where no period is stated', set('Setup time (hours)', 8), /hours/],
    ['shifts', set('Setup time (shifts)', 1, ANNUAL_DEMAND), /cannot be converted: "shifts"/],
    [
      'two calendars',
      setOne('Hours per year', 4000, set('Hours per year', 2000, set('Setup time (h)', 8, ANNUAL_DEMAND))),
      /Item 4, Hours per year/,
    ],
    [
      'a calendar that is blank',
      set('Hours per year', '', set('Setup time (h)', 8, ANNUAL_DEMAND)),
      /Hours per year needs a number/,
    ],
    [
      'an hourly rate beside a demand with no period',
      rename({ 'Production rate': 'Production rate per hour' }),
      /"Demand" states no period/,
    ],
    [
      'a rate with no period among two',
      rename({ Demand: 'Monthly demand', 'Holding cost': 'Annual holding cost' }),
      /"Production rate" states no period/,
    ],
  ])('refuses %s', (_, cells, message) => expectRefusal(cells, message));
});
