// A what-if gives what editing the user's own table or mapping would give, however each input is stated.
import fc from 'fast-check';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { edited, labelled, MONTHS, paper, randomSource, toRange, toRecords } from '../support/tables';

/** Each way to state an input: its headers, each with its usual size and the input that editing it changes. */
const WAYS = {
  demand: [
    { 'Demand (per year)': [40000, 'Demand'] },
    { 'Demand (per week)': [800, 'Demand'] },
    { 'Demand (per hour)': [10, 'Demand'] },
    Object.fromEntries(MONTHS.map((month) => [`${month} 2027`, [3000, 'Demand']])),
  ],
  speed: [
    { 'Production rate (per hour)': [150, 'Production rate'] },
    { 'Production rate (per day)': [2400, 'Production rate'] },
    { 'Production rate (per year)': [6e5, 'Production rate'] },
    { 'Run time (seconds)': [24, 'Production rate', -1] },
    { 'Run time (minutes)': [1.6, 'Production rate', -1], 'Units per run time': [4] },
  ],
  efficiency: [{}, { OEE: [0.7, 'Efficiency'] }, { 'Efficiency (% points)': [70, 'Efficiency'] }],
  setupTime: [
    { 'Setup time (minutes)': [90, 'Setup time'] },
    { 'Setup time (hours)': [1.5, 'Setup time'] },
    { 'Setup time (days)': [0.1, 'Setup time'] },
  ],
  setupCost: [
    { 'Setup cost': [300, 'Setup cost'] },
    { 'Machine cost (per hour)': [200, 'Machine cost'] },
    { 'Machine cost (per day)': [3000, 'Machine cost'] },
    { 'Machine cost (per year)': [8e5, 'Machine cost'] },
  ],
  unitCost: [{ 'Unit cost': [8, 'Unit cost'] }, { 'Unit cost (per 100)': [800, 'Unit cost'] }],
  holding: [
    { 'Holding cost (per year)': [2, 'Holding cost'] },
    { 'Holding cost (% of unit cost per year)': [22, 'Carrying rate'] },
    { 'Holding cost (fraction of unit cost per month)': [0.02, 'Carrying rate'] },
  ],
  retailer: [
    {},
    {
      'Shipment cost': [90, 'Shipment cost'],
      'Retailer holding cost (per year)': [5, 'Retailer holding cost'],
    },
    {
      'Shipment cost': [90],
      'Retailer holding cost (% of unit cost per year)': [60, 'Retailer carrying rate'],
    },
  ],
  rework: [
    {},
    {
      'Defect rate': [0.05, 'Defect rate'],
      'Rework rate (per hour)': [60, 'Rework rate'],
      'Rework holding cost (% of unit cost per year)': [30, 'Rework carrying rate'],
    },
  ],
  supplier: [
    {},
    { 'Outsourced share': [0.3], 'Supplier order factor': [0.2], 'Supplier price factor': [0.3] },
  ],
  limits: [{}, { 'Max cycle (hours)': [700, 'Max cycle'], 'Min lot': [900, 'Min lot'] }],
  changeovers: [
    {},
    { 'Family changeover (hours)': [3, 'Setup time'] },
    { Family: [(number) => `F${number % 2}`], 'Family changeover (days)': [0.2, 'Setup time'] },
    Object.fromEntries(
      [1, 2, 3, 4].map((from) => [`Changeover after P${from} (minutes)`, [150, 'Setup time']]),
    ),
    {
      Family: [(number) => `F${number % 3}`],
      'Changeover after F0 (days)': [0.2, 'Setup time'],
      'Family changeover (hours)': [3, 'Setup time'],
    },
  ],
};

/** An export of four products, and for each input, how to multiply it there by hand. */
const exports = fc
  .record({
    seed: fc.nat(),
    ways: fc.tuple(...Object.values(WAYS).map((ways: any[]) => fc.constantFrom(...ways))),
  })
  .map(({ seed, ways }) => {
    const between = randomSource(seed);
    const stated = Object.entries<any>(Object.assign({}, ...ways));
    const records = [1, 2, 3, 4].map((number) => ({
      Product: `P${number}`,
      ...Object.fromEntries(
        stated.map(([header, [size]]) => [
          header,
          typeof size === 'function' ? size(number) : size * between(0.85, 1.15),
        ]),
      ),
      'Hours per year': 4000,
      'Days per year': 250,
    }));
    const sources = [...stated, ['Hours per year', [4000, 'Hours per year']]];
    const scaled = (range, input, factor, only?) =>
      edited(
        range,
        Object.fromEntries(
          sources
            .filter(([, [, name]]) => name === input)
            .map(([header, [, , power = 1]]) => [
              header,
              (old, i) => ((only ?? i) === i ? old * factor ** power : old),
            ]),
        ),
      );
    const inputs = [...new Set<string>(sources.flatMap(([, [, name]]) => name ?? []))];
    return { range: toRange(records), scaled, inputs };
  });

const OUTPUTS = ['Total cost', 'Cycle time', 'Machine load', 'Stock value', 'Wheel bound'];
const resultsOf = (range) => mmr.CURRENT(range, [OUTPUTS])[0];
const expectAll = (actual, expected) =>
  expected.forEach((value, i) =>
    typeof value === 'string' ? expect(actual[i]).toBe(value) : expectNear(actual[i], value),
  );
const RUNS = { seed: 20, numRuns: 60 };

test('WHATIF and SWEEP give what editing the export gives, for every product or for one', () => {
  fc.assert(
    fc.property(exports, fc.constantFrom(0.8, 1.2), ({ range, scaled, inputs }, factor) => {
      const table = mmr.READTABLE(range);
      for (const input of inputs) {
        for (const only of input === 'Hours per year' ? [undefined] : [undefined, 2]) {
          const byHand = scaled(range, input, factor, only);
          const product = only ? 'P3' : null;
          const changed = mmr.WHATIF(table, input, factor, 'scale', product);
          expectAll(resultsOf(changed), resultsOf(byHand));
          expectAll(
            mmr.SWEEP(range, input, [[0.9, factor]], [OUTPUTS], 'scale', product)[2].slice(1),
            resultsOf(byHand),
          );
          const [header, ...rows] = mmr.READTABLE(byHand);
          expect(changed[0]).toEqual(header);
          rows.forEach((row, i) => expectAll(changed[i + 1].slice(1), row.slice(1)));
        }
      }
    }),
    { ...RUNS, numRuns: 25 },
  );
});

test('so do GRID, TORNADO, SPIDER and BREAKEVEN, under either name of the clean table', () => {
  fc.assert(
    fc.property(exports, fc.nat(), fc.nat(), fc.boolean(), ({ range, scaled, inputs }, i, step, isOlder) => {
      const table = (isOlder ? mmr.TABLE : mmr.READTABLE)(range);
      const [a, b] = [i, i + 1 + (step % (inputs.length - 1))].map((at) => inputs[at % inputs.length]);
      const grid = mmr.GRID(table, a, [[1.1, 0.8]], b, [[0.9, 1.2]], null, 'scale', 'scale');
      expectNear(grid[2][2], mmr.COST(scaled(scaled(range, a, 0.8), b, 1.2)));
      for (const { Input, Low } of toRecords(mmr.TORNADO(table, 0.2)).filter(({ Input }) =>
        inputs.includes(Input),
      ))
        expectNear(Low, mmr.COST(scaled(range, Input, 0.8)));
      expectNear(mmr.SPIDER(table, 0.8, a)[1][1], mmr.COST(scaled(range, a, 0.8)));
      const target = mmr.COST(scaled(range, 'Unit cost', 0.7));
      expectNear(mmr.BREAKEVEN(table, 'Unit cost', target, null, null, 'scale'), 0.7);
    }),
    RUNS,
  );
});

test('reading a clean table again gives the same table', () => {
  fc.assert(
    fc.property(exports, ({ range }) => {
      const table = mmr.READTABLE(range);
      expect(mmr.READTABLE(table)).toEqual(table);
      expect(mmr.READTABLE(mmr.TABLE(range))).toEqual(table);
    }),
    RUNS,
  );
});

const EXPORT = [
  ['Part', 'Annual usage', 'Production rate (per hour)', 'Changeover (min)', 'Std cost', 'OEE'],
  ['Tray', 300000, 400, 50, 0.8, 0.85],
  ['Lid', 150000, 380, 75, 0.5, 0.8],
];
const mapped = (machineCost = 140, rate = 24, hours = 3600) =>
  mmr.READTABLE(EXPORT, [
    ['Machine cost (per hour)', machineCost],
    ['Holding cost (% of unit cost per year)', rate],
    ['Hours per year', hours],
  ]);
const inputOf = (table, name) => mmr.INPUTS(table, name).flat();

test('the new inputs are in the units that the mapping gave', () => {
  const names = [['Machine cost', 'Carrying rate', 'Efficiency', 'Hours per year']];
  expectAll(mmr.CURRENT(mapped(), names)[0], [140, 0.24, 0.825, 3600]);
  const changes = [
    ['Machine cost', 200],
    ['Carrying rate', 0.3],
    ['Hours per year', 5400],
  ];
  const changed = changes.reduce((table, [input, value]) => mmr.WHATIF(table, input, value), mapped());
  expectNear(mmr.COST(changed), mmr.COST(mapped(200, 30, 5400)));
  expect(mmr.PERIODLENGTH(changed, 'hours')).toBe(5400);
});

test('changing a cost itself ends its link, for the products that were changed', () => {
  const halved = (table) => inputOf(mmr.WHATIF(table, 'Setup time', 0.5, 'scale'), 'Setup cost');
  expect(halved(mmr.WHATIF(mapped(), 'Setup cost', 500))).toEqual([500, 500]);
  expectAll(halved(mmr.WHATIF(mapped(), 'Setup cost', 500, 'set', 'Lid')), [(140 * 25) / 60, 500]);
});

test('a Setup cost of its own follows no Machine cost', () => {
  const own = edited(EXPORT, {
    'Setup cost': (_, i) => [50, 75][i],
    'Machine cost (per hour)': 60,
    'Holding cost': 1,
    'Hours per year': 3600,
  });
  expect(inputOf(mmr.WHATIF(own, 'Setup time', 0.5, 'scale'), 'Setup cost')).toEqual([50, 75]);
});

test('a tornado lists the sources, and not what was worked out from them', () => {
  expect(
    mmr
      .TORNADO(mapped())
      .slice(1)
      .map(([name]) => name)
      .sort(),
  ).toEqual([
    'Carrying rate',
    'Demand',
    'Efficiency',
    'Hours per year',
    'Machine cost',
    'Production rate',
    'Setup time',
    'Unit cost',
  ]);
});

test('EXPEDITE leaves a holding cost as it was', () => {
  const faster = mmr.EXPEDITE(mapped(), 0.5, 0.1, 0.25);
  expectAll(inputOf(faster, 'Holding cost'), [0.8 * 0.24, 0.5 * 0.24]);
  expectAll(inputOf(faster, 'Setup cost'), [(1.1 * 140 * 50) / 60, (1.1 * 140 * 75) / 60]);
  expect(toRecords(mmr.CHECK(faster)).filter(({ Severity }) => Severity !== 'Note')).toEqual([]);
});

test('an Efficiency that is mapped onto a clean table takes the place of its own', () => {
  expectAll(inputOf(mmr.READTABLE(mapped(), [['Efficiency', 0.5]]), 'Production rate'), [
    400 * 1800,
    380 * 1800,
  ]);
});

test('the older name adds no header, as a stored Workings sheet counts them', () => {
  expect(mmr.TABLE(mapped())[0].filter(Boolean)).toEqual([
    'Product',
    'Demand (per year)',
    'Production rate',
    'Setup cost',
    'Unit cost',
    'Holding cost',
    'Setup time',
    'Hours per year',
  ]);
});

test('what the table lacks cannot be varied, and one product has no hours of its own', () => {
  expectError(
    mmr.WHATIF(paper(), 'Carrying rate', 0.2),
    '#VALUE!',
    /map "Holding cost \(% of unit cost per year\)"/,
  );
  expectError(mmr.WHATIF(mapped(), 'Hours per year', 2000, 'set', 'Lid'), '#VALUE!', /Leave the product out/);
  expectError(mmr.WHATIF(mapped(), 'Carrying rate', 25), '#VALUE!', /Did you mean 25%/);
});

test('Controllable cost and Stock value, by the textbook', () => {
  // The best lot is 100 units, and stock peaks at 80 of them.
  const one = toRange([
    { Demand: 200, 'Production rate': 1000, 'Setup cost': 100, 'Holding cost': 5, 'Unit cost': 7 },
  ]);
  expectAll(mmr.CURRENT(one, [['Controllable cost', 'Stock value', 'Wheel bound']])[0], [
    400,
    40 * 7,
    400 + 1400,
  ]);
  expect(Object.keys(labelled(mmr.SOLVE(one)))).not.toContain('Stock value');
});

test('an error that is passed as the table points to CHECK', () => {
  const error = [[{ type: 'Error', basicType: 'Error', basicValue: '#VALUE!' }]];
  expectError(mmr.COST(error), '#VALUE!', /is the error #VALUE!.*MMR.CHECK/);
  expect(mmr.EXPLAIN(error)).toMatch(/^No plan. The table is the error/);
});
