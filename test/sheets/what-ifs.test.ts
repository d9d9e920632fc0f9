// Scenarios and the Changeover time study give what editing the export would.
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { column, edited, paper, readCsv, toRecords } from '../support/tables';

const [EXPORT, MAPPING] = ['examples/paint.csv', 'examples/paint-map.csv'].map(readCsv);
const read = (changes = {}, mapping = MAPPING) => mmr.READTABLE(edited(EXPORT, changes), mapping, 'Line 1');
const halved = { 'Setup (min)': (time) => time / 2, 'Wash (min)': (time) => time / 2 };
const list = (...rows) => [['Scenario', 'Input', 'How', 'Value', 'Product'], ...rows];
const current = (table, output) => mmr.CURRENT(table, output)[0][0];

describe('a scenario', () => {
  const CHANGES = list(
    ['Quick', 'Setup time', 'scale', 0.5, ''],
    ['Dark', 'Unit cost', 'scale', 2, 'Dark'],
    ['', 'Unit cost', 'set', 5, 'MA-301'],
    ['Shift', 'Hours per year', 'set', 6240, ''],
    ['Too much', 'Demand', 'scale', 2, ''],
  );

  test.each([
    ['Quick', read(halved)],
    [
      'Dark',
      read({ 'Std cost': (cost, i, { Shade }) => (i === 6 ? 5 : Shade === 'Dark' ? 2 * cost : cost) }),
    ],
    ['Shift', read({}, MAPPING.with(-1, ['Hours per year', 6240]))],
  ])('%s equals the edited export, alone and side by side', (name, expected) => {
    expectNear(mmr.COST(mmr.SCENARIO(read(), CHANGES, name)), mmr.COST(expected));
    const [, , , cost, change] = mmr.VIEW(read(), 'Scenarios', CHANGES).find(([first]) => first === name);
    expectNear(cost, mmr.COST(expected));
    expect(change).toBeCloseTo(mmr.COST(expected) - mmr.COST(read()), 4);
  });

  test('with no plan gives its reason, and the others stand', () => {
    const reasons = mmr.VIEW(read(), 'Scenarios', CHANGES).map((row) => row.at(-1));
    expect(reasons).toEqual([
      '',
      '',
      '',
      '',
      expect.stringMatching(/^Line 1 needs 1\d\d% of its hours.*enter Overtime cost/),
    ]);
  });

  test.each([
    [list(['A', 'Demnad', 'scale', 2, '']), /row 2.*Demand/],
    [list(['A', 'Demand', 'scale', '', '']), /row 2.*Value is blank/],
    [list(['A', 'Demand', 'scale', 2, 'Drak']), /row 2.*Dark/],
    [list(['B', 'Demand', 'scale', 2, '']), /"A".*mean B/],
    [[['A', 'Demand', 'scale', 2]], /no row has the headers Scenario, Input, Value/],
  ])('is refused with its row and the fix: %#', (changes, message) => {
    expect(mmr.SCENARIO(read(), changes, 'A').message).toMatch(message);
  });
});

test('halving the changeovers frees the money, the stock and the hours that the edited export does', () => {
  const [base, quick] = [read(), read(halved)];
  const hours = (table) => 4160 * (current(table, 'Machine load') - current(table, 'Utilization'));
  const [stock, freed] = [base, quick].map((table) => current(table, 'Stock value'));
  const expected = [
    mmr.COST(quick),
    mmr.COST(base) - mmr.COST(quick),
    freed,
    stock - freed,
    hours(quick),
    hours(base) - hours(quick),
  ];
  mmr.VIEW(base, 'Changeover cuts', [[0.5]])[0].forEach((figure, i) => expectNear(figure, expected[i], 1e-7));
});

test('a minute off a setup is worth a minute of the machine at each of its runs', () => {
  const table = mmr.READTABLE(readCsv('examples/plant.csv'), readCsv('examples/plant-map.csv'), 'Line 1');
  const {
    Demand,
    'Std cost': cost,
    'Units/hr': rate,
    'Changeover (min)': minutes,
  } = { ...toRecords(readCsv('examples/plant.csv'))[0], Demand: 420_000 };
  const runs = Math.sqrt((0.25 * cost * Demand * (1 - Demand / (4000 * rate))) / (2 * 2 * minutes));
  expect(mmr.VIEW(table, 'Changeover worth')[0]).toEqual([
    'CP-100',
    expect.closeTo(45),
    expect.closeTo(runs),
    expect.closeTo(2 * runs),
  ]);
});

test('an input that cannot move the output names one that it does', () => {
  const table = edited(paper(), { 'Min lot': 3000 });
  const values = column([2000, 3000, 4000]);
  expect(mmr.EXPLAINSWEEP(table, 'Min lot', values)).toMatch(/Wheel bound/);
  const bounds = mmr
    .SWEEP(table, 'Min lot', values, 'Wheel bound')
    .slice(1)
    .map(([, bound]) => bound);
  expect(bounds[2]).toBeGreaterThan(bounds[0]);
  expect(mmr.SWEEP(table, 'Min lot', values)[1].at(-1)).not.toBe('OK');
});
