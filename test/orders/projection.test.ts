// The calendar, dated demand and edited lists, against figures worked out by hand.
import { execFileSync } from 'node:child_process';
import { mmr } from '../support/addin';
import { expectError } from '../support/expect';
import { edited, MONTHS, toRange } from '../support/tables';
import { START } from './plants';

/** It sells 10 a day, and is made at 10 an hour after a setup of 2 hours. */
const BOLT = {
  Product: '007',
  'Demand (per week)': 70,
  'Production rate (per hour)': 10,
  'Setup time (hours)': 2,
  'Setup cost': 50,
  'Holding cost (per week)': 1,
  'Hours per year': 52 * 40,
  'Stock on hand': 100,
};
const RANGE = toRange([BOLT]);
const calendar = (...rows) => [['Day', 'From', 'Hours'], ...rows];
const list = (...rows) => [['Product', 'Setup starts', 'Made'], ...rows];
const hoursByWeek = (range, shifts, start = START) =>
  mmr
    .VIEW(range, 'Order load', list(), [[start, 2]], shifts)[1]
    .slice(1)
    .map((hours) => +hours.toFixed(6));
const detailsOf = (orders, shifts = null, range = RANGE) =>
  mmr.VIEW(range, 'Order details', orders, START, shifts).slice(1);
const stocksOf = (...given) =>
  mmr
    .PROJECTION(...given)[1]
    .slice(1)
    .map((stock) => +stock.toFixed(6));
const at = (day, hour) => expect.closeTo(START + day + hour / 24, 8);

describe('the calendar', () => {
  test('left out, is Monday to Friday from 06:00, or every day if the hours need it', () => {
    expect(detailsOf(list(['007', '2027-01-08 11:00', 30]))[0].slice(1, 3)).toEqual([at(4, 13), at(7, 8)]);
    const longer = edited(RANGE, { 'Hours per year': 52 * 140 });
    expect(detailsOf(list(['007', '2027-01-09 22:00', 30]), null, longer)[0].slice(1, 3)).toEqual([
      at(6, 0),
      at(6, 7),
    ]);
  });

  test("has several shifts a day, a night that began before the start, and dates in place of their weekday's", () => {
    const shifts = calendar(
      ['sun', '10 pm', 8],
      ['Monday', 0.25, '4:30'],
      ['MON', '14:00', '2,5'],
      ['2027-01-11', '', 0],
      [START + 12, 6, 3],
      [0, 0, 0],
    );
    expect(hoursByWeek(RANGE, shifts)).toEqual([6 + 4.5 + 2.5 + 2, 6 + 3 + 2]);
    expect(hoursByWeek(RANGE, shifts, START + 0.25)).toEqual([4.5 + 2.5 + 8, 3 + 8]);
  });

  test('a run that ends with the week does not end on Monday', () => {
    expect(detailsOf(list(['007', '2027-01-08 06:00', 60]))[0][2]).toEqual(at(4, 14));
  });

  test('of dates alone has no other hours in the listed weeks', () => {
    expect(hoursByWeek(RANGE, calendar(['5 Jan 2027', '06:00', 7]))).toEqual([7, 0]);
  });

  test.each([
    [[['Monday', '06:00', 0]], /no working hours. Add a row/],
    [[['Mondy', '06:00', 8]], /row 2: "Mondy" is not a weekday or a date. Did you mean Monday/],
    [[['', '06:00', 8]], /row 2: Day is blank/],
    [[['Monday', 6.3, 8]], /From: "6.3" is not a time of day/],
    [[['Monday', '06:00', 40]], /Hours: 40 is more than a day/],
    [[['Monday', '06:00', 1 / 3]], /may be the time 08:00. If so, enter 8/],
    [[['Monday', '06:00', '']], /row 2: Hours is blank.*or 0/],
    [[['Monday', '06:00', -8]], /Hours: "-8"/],
    [
      [
        ['Monday', '06:00', 9],
        ['Monday', '14:00', 8],
      ],
      /Monday from 06:00 to 15:00 overlaps the one from 14:00. Shorten/,
    ],
    [
      [
        ['Sunday', '22:00', 9],
        ['Monday', '06:00', 8],
      ],
      /Sunday from 22:00 to 07:00 overlaps that of Monday/,
    ],
    [
      [
        ['Friday', '22:00', 8],
        [START + 5, '05:00', 8],
      ],
      /8 Jan 2027 from 22:00 to 06:00 overlaps that of 9 Jan 2027/,
    ],
  ])('refuses %j', (rows, message) =>
    expectError(mmr.ORDERS(RANGE, START, 1, calendar(...rows)), '#VALUE!', message),
  );

  test('needs its headers', () => {
    expectError(mmr.ORDERS(RANGE, START, 1, [['Monday', '06:00', 8]]), '#VALUE!', /headers Day, From, Hours/);
  });
});

describe('demand', () => {
  const byPeriod = (periods) => toRange([{ ...BOLT, 'Stock on hand': 0, ...periods }]);

  test("is the forecast on the days that it covers, and the table's Demand on the others", () => {
    const range = byPeriod({ '2027-01-11': 7, '2027-01-18': 0, '2027-01-25': 700 });
    expect(stocksOf(range, list(), START, 5)).toEqual([-70, -77, -77, -777, -847]);
  });

  test('of months with no year comes round, over the 29 days of a leap February', () => {
    const range = byPeriod(Object.fromEntries(MONTHS.map((month, i) => [month, [310, 580][i] ?? 31])));
    expect(stocksOf(range, list(), '2028-01-28', 1)).toEqual([-(4 * 10 + 3 * 20)]);
    expect(stocksOf(range, list(), '2029-12-29', 1)).toEqual([-(3 * 1 + 4 * 10)]);
  });

  test.each([
    ['year', 3650, 20_800],
    ['month', 3650 / 12, 20_800 / 12],
    ['day', 14, 80],
    ['hour', 1.75, 10],
  ])('per %s is drawn over the calendar, and its rate is by the working hour', (period, demand, rate) => {
    const own = {
      [`Demand (per ${period})`]: demand,
      [`Production rate (per ${period})`]: rate,
      [`Holding cost (per ${period})`]: 1,
    };
    const range = toRange([
      {
        Product: '007',
        ...own,
        'Setup cost': 50,
        'Hours per year': 2080,
        'Days per year': 260,
        'Stock on hand': 0,
      },
    ]);
    // Friday has three hours left at 11:00.
    expect(stocksOf(range, list(['007', '2027-01-08 11:00', 100]), START, 1)).toEqual([30 - 70]);
  });

  test('follows a what-if', () => {
    const range = byPeriod({ '2027-01-04': 7, '2027-01-11': 14, '2027-01-18': 21 });
    expect(stocksOf(mmr.WHATIF(range, 'Demand', 2, 'scale'), list(), START, 2)).toEqual([-14, -42]);
  });
});

describe('an edited list', () => {
  const full = (...rows) => [['Product', 'Setup starts', 'Run starts', 'End', 'Made', 'Bought'], ...rows];

  test("ends each run when its quantity is made, whatever End says, and takes blank rows and a code's lost zeros", () => {
    const orders = full(
      [0, 0, 0, 0, 0, 0],
      [7, START + 4.25, START + 4.5, START + 4.6, 100, 0],
      ['', '', '', '', '', ''],
    );
    // Friday has two hours left at noon.
    expect(stocksOf(RANGE, orders, START, 2)).toEqual([100 + 20 - 70, 100 + 100 - 140]);
  });

  test('from a later start counts only what is still to be made', () => {
    const orders = list(['007', '2027-01-04 06:00', 500], ['007', '2026-12-01 06:00', 50]);
    // Of its 50 hours, 38 were worked in the week before.
    expect(stocksOf(RANGE, orders, START + 7, 1)).toEqual([100 + 120 - 70]);
  });

  test('says when stock would run out, and what is wrong with each order', () => {
    const range = edited(RANGE, { 'Lot multiple': 10, 'Min lot': 20, 'Max lot': 60, 'Safety stock': 5 });
    const orders = list(
      ['007', '2027-01-04 06:00', 40],
      ['007', '2027-01-04 10:30', 25],
      ['007', '2027-01-09 06:00', 10],
      ['007', '2027-01-25 06:00', 70],
      ['008', '2027-01-26 06:00', 20],
    );
    expect(
      detailsOf(orders, null, range).map(([multiples, , , runsOut, check]) => [multiples, runsOut, check]),
    ).toEqual([
      [4, at(10, 0), ''],
      [2.5, at(14, 0), 'Overlaps 007 by 1.5 hours. Not a multiple of 10'],
      [1, at(16, 12), 'Under the Min lot of 20. Waits for the next shift'],
      [7, at(17, 12), 'Over the Max lot of 60. Out of stock from Thu 21 Jan 12:00, by up to 39'],
      ['', '', 'Order 5: there is no product "008". Did you mean 007?'],
    ]);
  });

  test('marks a lot that outlasts Max cycle', () => {
    const range = edited(RANGE, { 'Max cycle (weeks)': 1 });
    const checkOf = (made) => detailsOf(list(['007', '2027-01-04 06:00', made]), null, range)[0][4];
    expect([70, 71].map(checkOf)).toEqual(['', 'Lasts past Max cycle']);
  });

  test('marks a week in which stock dips, though it ends well', () => {
    const range = edited(RANGE, { 'Stock on hand': 80, 'Safety stock': 5 });
    const marks = (day) =>
      mmr.VIEW(range, 'Order marks', list(['007', `2027-01-${day} 06:00`, 100]), [[START, 2]])[1];
    expect([marks(11), marks(12)]).toEqual([
      ['', ''],
      ['', 'Out'],
    ]);
    const low = edited(range, { 'Safety stock': 8 });
    expect(mmr.VIEW(low, 'Order marks', list(['007', '2027-01-11 06:00', 100]), [[START, 2]])[1]).toEqual([
      '',
      'Low',
    ]);
  });

  test.each([
    [list(['007', 'Friday', 5]), /Order 1, of 007, Setup starts: "Friday" is not a date/],
    [list(['007', START, '1,200']), /Made: "1,200" is not a plain number/],
    [list(['', START, 5]), /Order 1: the product is blank/],
    [full(['007', START + 3, START + 1, START + 2, 5, 0]), /Run starts is before Setup starts. Move both/],
    [[['007', START, 5]], /headers Product, Setup starts, Made/],
  ])('is refused, case %#', (orders, message) =>
    expectError(mmr.PROJECTION(RANGE, orders, START), '#VALUE!', message),
  );
});

test('every time zone gives the same orders, also across a change of the clocks', () => {
  const script = `console.log(JSON.stringify(require('./test/support/addin').mmr.ORDERS(${JSON.stringify(RANGE)}, '2027-03-08 06:00', 5)))`;
  const there = ['Pacific/Kiritimati', 'America/Los_Angeles'].map((TZ) =>
    JSON.parse(String(execFileSync(process.execPath, ['-e', script], { env: { TZ } }))),
  );
  const here = mmr.ORDERS(RANGE, START + 63.25, 5);
  expect(here.length).toBeGreaterThan(2);
  expect(there).toEqual([here, here]);
});
