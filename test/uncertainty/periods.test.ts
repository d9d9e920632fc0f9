// Demand deviation converts by a square root, however it reaches SAFETY.
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { edited, MONTHS } from '../support/tables';

const Z = 1.644853627;
const COSTS = { 'Production rate (per year)': 90_000, 'Setup cost': 900, 'Holding cost (per year)': 2 };
const tableWith = (columns) => edited([['Product'], ['A']], { ...columns, ...COSTS });

const YEARLY = tableWith({ 'Demand (per year)': 12_000 });
const MONTHLY_DEVIATION = edited(YEARLY, { 'Demand deviation (per month)': 100 });
// Each month is this far from the mean, so the sample's standard deviation is 100.
const SWING = 100 * Math.sqrt(11 / 12);
const BY_MONTH = tableWith(
  Object.fromEntries(MONTHS.map((name, i) => [name, 1000 + (i % 2 ? SWING : -SWING)])),
);

test.each([
  ['its own column', () => MONTHLY_DEVIATION],
  ['demand by month', () => BY_MONTH],
  ['TABLE', () => mmr.TABLE(MONTHLY_DEVIATION)],
  ['TABLE, from demand by month', () => mmr.TABLE(BY_MONTH)],
  [
    'a mapped column',
    () => mmr.TABLE(edited(YEARLY, { Streuung: 100 }), [['Demand deviation (per month)', 'Streuung']]),
  ],
  ['a mapped number', () => mmr.TABLE(YEARLY, [['Demand deviation (per month)', 100]])],
  ['WHATIF on another input', () => mmr.WHATIF(MONTHLY_DEVIATION, 'Setup cost', 500)],
  ["WHATIF, in the table's period", () => mmr.WHATIF(YEARLY, 'Demand deviation', 100 * Math.sqrt(12))],
  ['EXPEDITE', () => mmr.EXPEDITE(BY_MONTH, 0.5)],
])('a deviation of 100 a month is 200 over four months, through %s', (_, table) => {
  expectNear(mmr.SAFETY(table(), 0.95, null, 1 / 3).at(-1)[1], Z * 200, 1e-7);
});

test('a lead time in months adds to the cycle', () => {
  const table = mmr.TABLE(edited(MONTHLY_DEVIATION, { 'Lead time (months)': 5 }));
  const [, stock, orderUpTo] = mmr.SAFETY(table, 0.95, null, 1 / 3).at(-1);
  expectNear(stock, Z * 300, 1e-7);
  expectNear(orderUpTo, 9000 + Z * 300, 1e-7);
});
