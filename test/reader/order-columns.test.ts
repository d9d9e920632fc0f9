// The columns that orders, safety stock and capacity read.
import { deviationSource } from '../../src/products/links';
import { readTable } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { figuresOf, messages, plant } from './tables';

const again = (table) => readTable(tableCells(table));
const near = (values) => values.map((value) => expect.closeTo(value, 6));

describe('Forecast error', () => {
  const MONTHLY = plant({
    'Demand (per year)': undefined,
    'Production rate': undefined,
    'Holding cost': undefined,
    'Production rate (per month)': 9000,
    'Holding cost (per month)': 1,
    'Jan 2027': 100,
    'Feb 2027': 200,
    'Mar 2027': 300,
  });

  test.each([
    ['Forecast error (% per week)', 20, 52],
    ['Forecast error (% per month)', 0.2, 12],
    ['Forecast error (per 4 weeks)', '20%', 13],
    ['Forecast error', 0.2, 1],
  ])('%s adds up over independent periods', (header, cell, periods) => {
    const table = readTable(plant({ [header]: cell }));
    expect(figuresOf(table).demandDeviation).toEqual(
      near([12000, 24000, 6000].map((demand) => Math.sqrt(periods * ((0.2 * demand) / periods) ** 2))),
    );
    expect(again(table)).toEqual(table);
  });

  test('wins over the spread, and the table says which it was', () => {
    const tables = [
      {},
      { 'Forecast error (%)': 10 },
      { 'Demand deviation': 7, 'Forecast error (%)': 10 },
    ].map((more) => again(readTable(plant(more, MONTHLY))));
    expect(tables.map((table) => [deviationSource(table), figuresOf(table).demandDeviation[0]])).toEqual([
      ['spread', 100],
      ['forecastError', 20],
      ['given', 7],
    ]);
  });

  test('that cannot be read stops the safety stock, and is not replaced by the spread', () => {
    const { columns, unread } = again(readTable(plant({ 'Forecast error': 25 }, MONTHLY)));
    expect([columns.demandDeviation, unread.demandDeviation]).toEqual([
      undefined,
      expect.stringMatching(/Did you mean 25%/),
    ]);
  });
});

test("Shortage cost is for the table's period, and Overtime cost for an hour", () => {
  const cells = plant({ 'Shortage cost (% of unit cost per week)': 10, 'Overtime cost (per minute)': 2 });
  expect(figuresOf(again(readTable(cells)))).toMatchObject({
    shortageCost: near([104, 62.4, 182]),
    overtimeCost: [120, 120, 120],
  });
  expect(messages(cells, 'Warning')).toEqual([]);
});
