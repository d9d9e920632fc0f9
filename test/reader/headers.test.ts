import { TABLE_INPUTS } from '../../src/reader/headers/fields';
import { findInput } from '../../src/reader/headers/headers';
import { expectPaper, expectRefusal, messages, rename, set } from './tables';

test('every header, everyday name and symbol in the catalogue names its own input', () => {
  for (const input of TABLE_INPUTS) {
    for (const name of [
      input.header,
      ...(input.aliases ?? []),
      ...input.symbols,
      ...input.symbols.map((symbol) => `${symbol}i`),
    ]) {
      for (const typed of [
        name,
        name.toUpperCase(),
        name.replaceAll(' ', ''),
        ` ${name.replaceAll(' ', '\n')} `,
        name.replaceAll(' ', '_'),
      ]) {
        expect([typed, findInput(typed)?.header]).toEqual([typed, input.header]);
      }
    }
    for (const name of input.lookalikes ?? []) expect([name, findInput(name)]).toEqual([name, undefined]);
  }
});

test.each([
  ['Annual demand', 'Demand'],
  ['AnnualDemand', 'Demand'],
  ['Demand p.a.', 'Demand'],
  ['Demand FY26', 'Demand'],
  ['Demand （units／year）', 'Demand'],
  ['Demand, λi', 'Demand'],
  ['λ (demand)', 'Demand'],
  ['$\\lambda_i$', 'Demand'],
  ['Carrying cost', 'Holding cost'],
  ['Inventory carrying costs ($/unit/yr)', 'Holding cost'],
  ['Holding cost per unit per year', 'Holding cost'],
  ['h ($/unit-year)', 'Holding cost'],
  ['Holding cost (retailer)', 'Retailer holding cost'],
  ['h₂', 'Retailer holding cost'],
  ['h2,i', 'Retailer holding cost'],
  ['Set-up cost*', 'Setup cost'],
  ['Cost per changeover', 'Setup cost'],
  ['Setup cost per run', 'Setup cost'],
  ['Changeover time', 'Setup time'],
  ['Freight per Shipment', 'Shipment cost'],
  ['Demand std dev', 'Demand deviation'],
  ['Cost/unit', 'Unit cost'],
  ['Std cost', 'Unit cost'],
  ['Unit cost (incl. shipping)', 'Unit cost'],
  ['Freight cost per unit', 'Unit shipping cost'],
  ['Shipment cost ($/unit)', 'Unit shipping cost'],
  ['Cost per shipment', 'Shipment cost'],
  ['$C_{\\mathrm{T}i}$', 'Unit shipping cost'],
  ['Vendor price', 'Supplier unit cost'],
  ['Unit cost (supplier)', 'Supplier unit cost'],
  ['Ordering cost', 'Supplier order cost'],
  ['% outsourced', 'Outsourced share'],
  ['Outsourcing percentage', 'Outsourced share'],
  ['Mean defect rate', 'Defect rate'],
  ['E[x] (%)', 'Defect rate'],
  ['Defect rate (max)', 'Max defect rate'],
  ['Rework cost per unit', 'Rework cost'],
  ['Unit disposal cost', 'Disposal cost'],
  ['Minimum outsourced %', 'Min outsourced share'],
])('"%s" is %s', (name, header) => expect(findInput(name)?.header).toBe(header));

test.each([
  'Cycle time',
  'Shipments',
  'Unit price',
  'Total cost',
  'Min demand',
  'h3',
  'Q1',
  'constructor',
  '',
])('"%s" is no input', (name) => expect(findInput(name)).toBeUndefined());

test('a name in another unit than the table has is no input', () => {
  expect(
    ['Setup cost ($000)', 'Setup time (hours)', 'Monthly demand', 'Holding cost %'].map((name) =>
      findInput(name),
    ),
  ).toEqual(Array(4).fill(undefined));
  expect(findInput('Monthly demand', 'month')?.key).toBe('demand');
});

test.each([
  ['Disposal cost', 'Disposl cost'],
  ['Disposal cost', 'Disp. cost ($)'],
  ['Disposal cost', 'Disposal'],
  ['Disposal cost', 'Disposal cost new'],
  ['Demand', 'Demnad'],
  ['Demand', 'Annual demnd'],
  ['Rework cost', 'Rewrok cost per unit'],
  ['Outsourced share', 'Outsorced %'],
  ['Scrap share', 'Scrap rate'],
  ['Scrap share', 'Scrap %'],
  ['Scrap share', 'teta1'],
  ['Rework failure share', 'Rework fail share'],
  ['Rework holding cost', 'Rework hold cost'],
  ['Unit shipping cost', 'Shipping cost'],
  ['Max defect rate', 'Max defet rate'],
])('suggests %s for "%s"', (header, typed) => {
  expectRefusal(
    rename({ [header]: typed }),
    new RegExp(`^"${typed.replace(/[.$()]/g, '\\$&')}".*Is it ${header}\\?`),
  );
});

test('suggests Setup time for a slip', () => expectRefusal(set('Setup tim', 2), /Is it Setup time\?/));

test.each([
  'Demand 2025 actual',
  'Min order qty',
  'Max stock',
  'Market share',
  'Setup date',
  'Weight (kg)',
  'Cycle time',
  'Total cost',
  'Plant',
  'Year',
])('ignores an extra column "%s", and says so', (header) => {
  expectPaper(set(header, 7));
  expect(messages(set(header, 7))).toEqual([expect.stringContaining(`"${header}" is not read. It holds 7.`)]);
});

test('ignores words under a header that is nearly an input', () =>
  expectPaper(set('Setup time notes', 'ask maintenance')));

test('refuses two columns for one input, unless one has only an everyday name', () => {
  expectRefusal(set('λ', 1), /Demand is there twice: "Demand" in column 2 and "λ" in column 20/);
  expectPaper(set('Forecast', 1));
  expect(messages(set('Forecast', 1), 'Warning')).toEqual([expect.stringMatching(/"Forecast".*ignored/)]);
});

test('tells how it took a header', () => {
  expect(messages(rename({ 'Holding cost': 'Carrying cost' }), 'Note')).toEqual([
    '"Carrying cost" was read as Holding cost.',
  ]);
  expect(messages(rename({ 'Unit cost': 'Unit cost (old)' }), 'Warning')).toEqual([
    expect.stringMatching(/"old" was taken for a remark/),
  ]);
  expect(messages(rename({ 'Unit shipping cost': 'CT' }), 'Warning')).toEqual([
    expect.stringMatching(/"CT" was read as Unit shipping cost/),
  ]);
});
