// No column changes the figures in silence, and each message's advice is carried out to the letter.
import { readTable } from '../../src/reader/read';
import { expectRefusal, expectSame, followed, messages, plant, PLANT, rename, type Rows } from './tables';

const HOURS = { 'Hours per year': 2000 };
const BOUGHT = { 'Outsourced share': 0.4, 'Supplier order cost': 100, 'Supplier unit cost': [25, 15, 40] };
const RETAILER = { 'Retailer holding cost': 6, 'Shipment cost': 150 };
const REWORK = { 'Rework rate': 50000, 'Scrap share': 0.2 };
const SETUPS = plant({ 'Setup time': 0.002 });
const LOST = plant({ 'Defect rate': 0.08, 'Scrap share': 1 });
const PRICES = PLANT.slice(1).map((row) => Number(row[PLANT[0].indexOf('Unit cost')]));
const as = (header: string, typed: string, values: any, rest = {}) =>
  plant({ ...rest, [header]: undefined, [typed]: values });

test.each<[string, Rows, number[], Rows]>([
  ['Changeovr time (hrs)', plant({ 'Changeovr time (hrs)': 4, ...HOURS }), [0], SETUPS],
  ['Setup time', plant({ 'Setup time': 4, ...HOURS }), [0], SETUPS],
  ['Setup time', plant({ 'Setup time': 240, ...HOURS }), [1], SETUPS],
  ['Setup time (min)', plant({ 'Setup time (min)': '4:00', ...HOURS }), [0], SETUPS],
  ['Setup time (min)', plant({ 'Setup time (min)': '240:00', ...HOURS }), [1], SETUPS],
  ['Setup cots ($000)', as('Setup cost', 'Setup cots ($000)', [0.4, 0.6, 0.5]), [0], PLANT],
  ['Units/hr', as('Production rate', 'Units/hr', [60, 75, 48], HOURS), [0], PLANT],
  ['Cycle time (sec)', as('Production rate', 'Cycle time (sec)', [60, 48, 75], HOURS), [0], PLANT],
  ['Run time (min)', plant({ 'Production rate': 1, 'Run time (min)': [1, 0.8, 1.25], ...HOURS }), [0], PLANT],
  ['Shipping cost', as('Shipment cost', 'Shipping cost', 150, RETAILER), [0], plant(RETAILER)],
  [
    'Shipping cost per truck',
    as('Shipment cost', 'Shipping cost per truck', 150, RETAILER),
    [0],
    plant(RETAILER),
  ],
  [
    'Freight per unit',
    plant({ ...RETAILER, 'Freight per unit': 2 }),
    [0],
    plant({ ...RETAILER, 'Unit shipping cost': 2 }),
  ],
  ['DC holding cost', plant({ 'DC holding cost': 6 }), [1], PLANT],
  ['Assembly scrap (%)', plant({ 'Assembly scrap (%)': 8 }), [0], LOST],
  ['Final yield', plant({ 'Final yield': 0.92 }), [0], LOST],
  ['Loss %', plant({ 'Loss %': 0.08 }), [0], LOST],
  ['Loss %', plant({ 'Loss %': 0.8 }), [1], plant({ 'Defect rate': 0.008, 'Scrap share': 1 })],
  ['Scrap share', plant({ 'Scrap share': 0.08 }), [0], LOST],
  ['Yield', plant({ ...REWORK, Yield: 0.92 }), [0], plant({ ...REWORK, 'Defect rate': 0.08 })],
  ['Yield', plant({ ...REWORK, Yield: 0.92 }), [1], plant({ 'Rework rate': 50000 }, LOST)],
  [
    'Scrap %',
    plant({ 'Defect rate': 0.1, 'Rework rate': 50000, 'Scrap %': 0.2 }),
    [0, 0],
    plant({ ...REWORK, 'Defect rate': 0.1 }),
  ],
  [
    'Overall equipment efficiency',
    plant({ 'Production rate': [240000, 300000, 192000], 'Overall equipment efficiency': 0.5 }),
    [0],
    PLANT,
  ],
  ['PE', plant({ 'Unit cost': PRICES.map((price, i) => price * 100 ** i), PE: [1, 100, 1e4] }), [0], PLANT],
  ['Carrying rate', as('Holding cost', 'Carrying rate', 20), [0], PLANT],
  ['Holding cost', plant({ 'Holding cost': '20%' }), [0], PLANT],
  [
    'Annual requirement',
    as('Demand (per year)', 'Annual requirement', [12000, 24000, 6000], { Volume: 0.02 }),
    [0],
    PLANT,
  ],
  [
    'Cavities',
    as('Production rate', 'Run time (sec)', [60, 96, 300], { Cavities: [1, 2, 4], ...HOURS }),
    [0],
    PLANT,
  ],
  ['Pack size', plant({ 'Unit cost': [240, 72, 35], 'Pack size': [12, 6, 1] }), [0], PLANT],
  [
    'Conversion factor',
    plant({
      ...BOUGHT,
      'Supplier unit cost': [250, 15, 40],
      'Conversion factor': [10, 1, 1],
      'Purchase UoM': ['Box', 'PC', 'PC'],
    }),
    [1],
    plant(BOUGHT),
  ],
  ['MOQ', plant({ MOQ: 500 }), [0], plant({ 'Min lot': 500 })],
  ['Lead time', plant({ 'Lead time': 73, 'Days per year': 250 }), [0], plant({ 'Lead time': 0.2 })],
])('"%s" ends at the right figures (%#)', (_, cells, choices, clean) => {
  expectSame(cells, clean, followed(cells, choices));
});

test('a carrying rate beside a monthly demand is doubted, and the advice makes it yearly', () => {
  const monthly = [
    ['Product', 'Monthly demand', 'Monthly capacity', 'Setup cost', 'Unit cost', 'Carrying cost (%)'],
    ['A', 1000, 10000, 400, 20, 20],
  ];
  expectSame(monthly, PLANT.slice(0, 2), followed(monthly, [0]));
});

test('zeros for a retailer are kept, and the advice plans with none', () => {
  const zeros = plant({ 'Retailer holding cost': 0, 'Shipment cost': 0 });
  expect(messages(zeros, 'Warning')).toEqual([expect.stringMatching(/no retailer, remove both columns/)]);
  expectSame(
    zeros,
    PLANT,
    Object.keys(RETAILER).map((header) => ['Ignore', header]),
  );
});

test.each<[string, Record<string, any>]>([
  ['Currency', { Currency: ['USD', 'CNY', 'USD'] }],
  ['Währung', { Währung: ['EUR', 'EUR', 'CHF'] }],
  ['Currency', { Currency: 'USD', 'Setup cost': undefined, 'Setup cost (EUR)': [400, 600, 500] }],
  ['Exchange rate', { 'Exchange rate': [1, 7.2, 1] }],
  ['UoM', { UoM: ['PC', 'Box', 'PC'] }],
  ['Unit', { Unit: ['kg', 't', 'kg'] }],
  ['Price UoM', { 'Base UoM': 'EA', 'Price UoM': 'KG' }],
  ['Demand period', { 'Demand period': ['year', 'month', 'year'] }],
  ['Rate unit', { 'Rate unit': 'pcs/hr' }],
  ['Units per case', { 'Units per case': [12, 24, 6] }],
  ['Plant', { Plant: [1000, 2000, 1000] }],
  ['Preiseinheit', { Preiseinheit: [1, 100, 1] }],
  ['Work Ctr', { 'Work Ctr': ['P1', 'P2', 'P1'] }],
  ['Linie', { Linie: ['Line 1', 'Line 2', 'Line 1'] }],
  ['Source', { Source: ['Make', 'Buy', 'Make'] }],
])('"%s" stops the reading until it is ignored (%#)', (column, changes) => {
  expectRefusal(plant(changes), new RegExp(`^"${column}".*"Ignore"`));
  expectSame(plant(changes), PLANT, [['Ignore', column]]);
});

test.each<Record<string, any>>([
  { Description: ['Box', 'Case of 12', 'Monthly special'], Notes: 'per hour', Plant: 1000 },
  { Currency: ['USD', '$', 'usd'], 'Sales currency': ['EUR', 'USD', 'GBP'] },
  { 'Base unit of measure': ['PC', 'KG', 'Box'], 'Purchase UoM': 'Pallet', Cavities: 4 },
  {
    UoM: ['EA', 'KG', 'M'],
    'Weight unit': ['kg', 'g', 'kg'],
    'Price unit': ['EA', 'KG', 'M'],
    Period: 'Year',
  },
  {
    'Business unit': ['Caps', 'Jars', 'Caps'],
    'Units per pallet': 800,
    'Review period': ['weekly', 'monthly', 'weekly'],
  },
  { MOQ: [1, 100, 1000], 'Run frequency': ['Weekly', 'Monthly', 'Weekly'], Source: 'Make', Press: 'P1' },
  {
    'Setups per year': 6,
    'Annual revenue': 9e5,
    'Conversion cost': 3,
    'Total holding cost': 1200,
    'Reorder point': 50,
    'Product line': ['X', 'Y', 'X'],
  },
])('%j is harmless', (changes) => expectSame(plant(changes), PLANT));

test.each<[string, Rows, RegExp]>([
  [
    'a box against a piece',
    rename(
      { 'Unit cost': 'Unit cost (per piece)', 'Supplier unit cost': 'Supplier price (per box)' },
      plant(BOUGHT),
    ),
    /per box.*Supplier price unit/,
  ],
  [
    'periods under any header, where Demand has none',
    as('Demand (per year)', 'Demand', 900, { Zeitraum: ['month', 'year', 'month'] }),
    /"Zeitraum" gives the rows different periods/,
  ],
  [
    'a pallet against nothing',
    rename({ 'Holding cost': 'Holding cost (per pallet)' }, PLANT),
    /another unit/,
  ],
  [
    'a second copy under its header',
    [...PLANT, [], ['Budget 2027'], ...plant({ 'Production rate': 2e5 })],
    /Row 8 lists "A" again/,
  ],
  [
    'a second copy with no header',
    [...PLANT, ...plant({ 'Demand (per year)': 7000 }).slice(1)],
    /Row 5 lists "A" again/,
  ],
])('refuses %s', (_, cells, message) => expectRefusal(cells, message));

test('a mapping that contradicts the period in a header is doubted, and its advice is right', () => {
  const cells = as('Demand (per year)', 'Cases sold / wk', 200);
  const [warning] = messages(cells, 'Warning', [['Demand (per year)', 'Cases sold / wk']]);
  expect(warning).toMatch(/^"Cases sold \/ wk" was read as mapped, without the weeks/);
  const advised = followed(cells, [0], [['Demand (per year)', 'Cases sold / wk']]);
  expect(readTable(cells, { mapping: advised })).toMatchObject({ period: 'week' });
  expect(messages(cells, 'Warning', advised).join()).not.toMatch(/read as mapped/);
});

test('a product listed twice is doubted', () => {
  expect(messages([...PLANT, PLANT[1]], 'Warning')).toEqual([
    expect.stringMatching(/"A" names 2 products.*each supplier/),
  ]);
});

test('a cost is never offered as a lot size', () => {
  expect(messages(plant({ 'Lot-Size-Independent Costs': 90 }), 'Warning').join()).not.toMatch(/lot size/);
});
