import { readCells, readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { expectRefusal, expectSame, formatted, messages, plant, PLANT, type Rows } from './tables';

const HOURS = { 'Hours per year': 2000 };
const SUPPLIER = { 'Supplier order cost': 100, 'Supplier unit cost': [25, 15, 40] };
const LOST = plant({ 'Defect rate': [0.08, 0.12, 0], 'Scrap share': 1 });
const SETUPS = plant({ 'Setup time': [0.00125, 0.002, 0.000375] });
const REWORKED = { 'Defect rate': 0.1, 'Rework rate': 50000, 'Scrap share': 0.2 };

test.each<[string, Rows, Rows]>([
  [
    'a run time',
    plant({ 'Production rate': undefined, 'Run time (minutes)': [1, 0.8, 1.25], ...HOURS }),
    PLANT,
  ],
  [
    'a run time for 100',
    plant({ 'Production rate': undefined, 'Run time (min per 100)': [100, 80, 125], ...HOURS }),
    PLANT,
  ],
  ['a run time that agrees with the rate', plant({ 'Run time (sec)': [60, 48, 75], ...HOURS }), PLANT],
  ['an efficiency', plant({ 'Production rate': [150000, 150000, 192000], OEE: [0.8, '', 0.5] }), PLANT],
  [
    'an efficiency shown in percent',
    plant({ 'Production rate': [150000, 300000, 192000], 'OEE %': [0.8, 0.5, 0.5] }),
    PLANT,
  ],
  [
    'a machine cost',
    plant({
      'Setup cost': undefined,
      'Changeover (min)': [240, 360, 300],
      'Machine cost ($/hr)': 100,
      ...HOURS,
    }),
    plant({ 'Setup time': [0.002, 0.003, 0.0025] }),
  ],
  ['a machine cost beside a setup cost', plant({ 'Machine cost': 85 }), PLANT],
  ['a loss', plant({ 'Loss (%)': [8, 12, ''] }), LOST],
  ['plain scrap', plant({ 'Scrap %': ['8%', '12%', 0] }), LOST],
  ['a yield', plant({ Yield: [0.92, 0.88, ''] }), LOST],
  ['a yield that only repeats the defects', plant({ ...REWORKED, Yield: 0.9 }), plant(REWORKED)],
  ['scrap that only repeats the defects', plant({ ...REWORKED, 'Scrap %': 0.02 }), plant(REWORKED)],
  ['a loss of money, or an efficiency in words', plant({ 'Loss ($)': 500, Efficiency: 'good' }), PLANT],
  [
    'a price unit, before a carrying rate',
    plant({
      'Unit cost': [2000, 12000, 35],
      'Price unit': [100, 1000, ''],
      'Holding cost': undefined,
      'Carrying cost (%)': 20,
      ...SUPPLIER,
      'Supplier unit cost': [2500, 15000, 40],
    }),
    plant(SUPPLIER),
  ],
  ['a unit price, which is no price unit', plant({ 'Unit price': [39, 25, 70] }), PLANT],
  [
    'make or buy',
    plant({ 'Make/Buy': ['Make', 'BUY', 'm'], ...SUPPLIER }),
    plant({ 'Outsourced share': [0, 1, 0], ...SUPPLIER }),
  ],
  [
    'a yearly carrying rate whose format was lost',
    plant({ 'Holding cost': undefined, 'Carrying cost %': 0.2 }),
    PLANT,
  ],
  ['durations', plant({ 'Setup time (hours)': ['2:30', 4, '45 min'], ...HOURS }), SETUPS],
  [
    'durations with no unit above',
    plant({ 'Setup time': ['2h 30m', '4 hours', '0:45:00'], ...HOURS }),
    SETUPS,
  ],
  ['durations in a column of minutes', plant({ 'Setup time (min)': ['2h30', 240, '45m'], ...HOURS }), SETUPS],
  [
    'times as Excel keeps them',
    plant({ 'Setup time (h:mm)': [2.5 / 24, 4 / 24, 0.75 / 24], ...HOURS }),
    SETUPS,
  ],
  [
    'cells formatted as times',
    plant({ 'Setup time (min)': [2.5, 4, 0.75].map((hours) => formatted(hours / 24, '[h]:mm')), ...HOURS }),
    SETUPS,
  ],
  [
    'a percent sign that is only shown',
    plant({ Loss: [8, 12, 0].map((points) => formatted(points, '0.0"%"')) }),
    LOST,
  ],
  [
    'a product with no demand, whatever else it holds',
    [...PLANT, ['D', 0, 'n/a', 900, 18, 3], ['E', '', 1, 1, 1, 1]],
    PLANT,
  ],
  ['a second supplier', [...plant(SUPPLIER), ['', '', '', '', '', '', 90, 38]], plant(SUPPLIER)],
  [
    'a side table',
    [...PLANT, [], ['Machine', 'Hours', 'Rate'], ['Press', 2000, 85], ['Oven', 1000, 60]],
    PLANT,
  ],
  ['a heading over more products', [...PLANT.slice(0, 3), [], ['Valves', 'see note'], PLANT[3]], PLANT],
  [
    'labelled numbers',
    [
      ['Review'],
      ['Carrying rate:', 0.2, '', 'Setup time', 2, 'hours'],
      ['Hours per year', '', 2000],
      [],
      ...plant({ 'Holding cost': undefined }),
    ],
    plant({ 'Setup time': 0.001 }),
  ],
  [
    'a labelled number that a column was worked out from',
    [['Carrying rate', '25%'], ['Demand', 42000], ...PLANT],
    PLANT,
  ],
])('reads %s', (_, cells, clean) => expectSame(cells, clean));

test.each<[string, Rows, RegExp]>([
  ['a run time with no unit', plant({ 'Production rate': undefined, 'Run time': 1 }), /no unit of time/],
  ['a run time against the rate', plant({ 'Run time (min)': 3, ...HOURS }), /"A" a Production rate of 40000/],
  [
    'scrap beside defects',
    plant({ 'Defect rate': 0.1, 'Rework rate': 9e4, 'Scrap %': 30 }),
    /Is it Scrap share\?/,
  ],
  [
    'make or buy against the share',
    plant({ 'Make or buy': 'Make', 'Outsourced share': 0.4, ...SUPPLIER }),
    /Outsourced share of 0/,
  ],
  ['a code for make or buy', plant({ 'Make or buy': ['E', 'F', 'E'] }), /A, Make or buy: "E" is neither/],
  ['a price headed as a price unit', plant({ price_unit: [39, 25, 70] }), /1, 100 or 1000/],
  [
    '2:30 among minutes',
    plant({ 'Setup time (min)': '2:30', ...HOURS }),
    /hours and minutes, or minutes and seconds/,
  ],
  [
    'a bare number among durations',
    plant({ 'Setup time': ['2:30', 45, '1:00'], ...HOURS }),
    /B, Setup time: "45" has no unit/,
  ],
  [
    'a bare setup time beside a run time in minutes',
    plant({ 'Production rate': undefined, 'Run time (min)': 1, 'Setup time': 45, ...HOURS }),
    /"Setup time" states no period/,
  ],
  [
    'a second operation',
    [...PLANT, ['', '', 50000, 200]],
    /Row 5 continues "C" with another Production rate/,
  ],
  ['a labelled number under the products', [...PLANT, [], ['Efficiency', 0.8]], /move it above the header/],
  [
    'a share of a unit cost that is not there',
    plant({ 'Unit cost': undefined, 'Holding cost': undefined, 'Holding cost (%)': 20 }),
    /Unit cost/,
  ],
  ['half a retailer', plant({ 'Shipment cost': 150 }), /no Retailer holding cost column/],
])('refuses %s', (_, cells, message) => expectRefusal(cells, message));

describe('the columns of the wheel and the safety stock', () => {
  test('convert, a deviation by the square root', () => {
    const cells = plant({
      'Demand deviation (per month)': 100,
      'Lead time': ['2 weeks', '13 wk', ''],
      'Max cycle (days)': 50,
      'Days per year': 250,
      'Lot size': 900,
    });
    const table = readTable(cells);
    expect(table.columns.demandDeviation![0]).toBeCloseTo(100 * Math.sqrt(12), 9);
    expect([table.columns.leadTime![1], table.columns.maxCycle![0], table.columns.currentLot![2]]).toEqual([
      0.25, 0.2, 900,
    ]);
    expect(readTable(tableCells(table))).toEqual({ ...table, givenAs: undefined });
  });

  test.each([
    ['Lead time (days)', 14, 'leadTime', /Days per year/],
    ['Lead time', 14, 'leadTime', /14 years is unlikely/],
    ['Lot size', 'EX', 'currentLot', /not a number/],
  ])('"%s" of %s stops only what uses it, also when written out', (header, value, key, message) => {
    const cells = plant({ [header]: value });
    expectSame(cells, PLANT);
    expect(messages(cells, 'Warning')).toEqual([expect.stringMatching(message)]);
    expect(readCells(tableCells(readTable(cells))).table!.unread).toEqual({
      [key]: expect.stringMatching(message),
    });
  });
});
