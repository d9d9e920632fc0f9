import { readPlant, readTable } from '../../src/reader/read';
import { gridOf } from '../../src/cli/xlsx/grid';
import { machinesSheet } from '../../src/sheets/plant/machines';
import { lotsView, recommendationFor, stepsView } from '../../src/results/recommendation/rows';
import { recommendationNote, recommendationSentence } from '../../src/results/recommendation/sentences';
import { buildReport } from '../../src/sheets/report';
import { keepAnswersFor } from '../../src/analysis/memory';
import { expectNear } from '../support/expect';
import { itemCost, itemsOf, optimumOf, sum } from '../support/oracle';
import { edited, paper, readCsv, toRecords } from '../support/tables';
import { mixedPlant } from '../wheel/plants';

const HEADER = [
  'Product',
  'Demand (per year)',
  'Production rate (per year)',
  'Setup cost',
  'Unit cost',
  'Holding cost (per year)',
];
/** Alone, A would run every 4 weeks and B every 16. */
const TWO = [HEADER, ['A', 5200, 104_000, 29.2307692, 10, 2], ['B', 520, 52_000, 48.7384615, 10, 2]];
const withLots = (...lots) => edited(TWO, { 'Current lot size': (_, i) => lots[i] });

function recommended(range, options?) {
  const table = readTable(range, options);
  keepAnswersFor(table);
  const plan = recommendationFor(table);
  const { steps } = plan;
  return {
    table,
    plan,
    steps,
    names: steps.map(({ name }) => name),
    said: recommendationSentence(table, plan),
  };
}

/** The textbook cost and stock value of running each product at a cover, in years. */
function textbook(covers) {
  const stocks = TWO.slice(1).map(
    ([, demand, rate]: any[], i) => (demand * covers[i] * (1 - demand / rate)) / 2,
  );
  const costs = TWO.slice(1).map(
    ([, demand, , setup]: any[], i) => 10 * demand + setup / covers[i] + 2 * stocks[i],
  );
  return { cost: expect.closeTo(sum(costs), 4), stockValue: expect.closeTo(10 * sum(stocks), 4) };
}

test('it goes from the current lots, by the common cycle, to a frequency for each product', () => {
  const { table, plan, steps, names, said } = recommended(withLots(2600, 20));
  expect(names).toEqual(['Current lots', 'Common cycle', 'Wheel']);
  expect(steps[0]).toMatchObject(textbook([1 / 2, 2 / 52]));
  expect(steps[1]).toMatchObject(
    textbook(
      Array(2).fill(
        optimumOf(
          itemsOf(
            TWO.with(
              0,
              HEADER.map((text) => text.replace(/ \(.*/, '')),
            ),
          ),
        ).cycle,
      ),
    ),
  );
  const [a, b] = lotsView(table, plan).rows;
  expect(steps[2]).toMatchObject(textbook([a[2], b[2]]));
  expect(a.slice(0, 5)).toEqual(['A', expect.closeTo(400), expect.closeTo(4 / 52), 2600, 0.5]);
  expect(said).toMatch(
    /^Give each product its own .* saves [\d,]+ per year against the current lots\. Stock value falls/,
  );
});

test('a step that does not pay is left out, and good current lots are kept', () => {
  expect(recommended(withLots(500, 120)).names).toEqual(['Current lots', 'Wheel']);
  const { names, said } = recommended(withLots(400, 160));
  expect([names, said]).toEqual([['Current lots'], expect.stringMatching(/^Keep the current lots/)]);
});

test('a saving under 2% of controllable cost is listed, and not urged', () => {
  // A lot of q times the best costs (q + 1/q) / 2 times as much: 1.7% more at 1.2, and 2.5% more at 1.25.
  expect(recommended(withLots(500, 200)).names).toEqual(['Current lots', 'Wheel']);
  const { table, plan, said } = recommended(withLots(480, 192));
  const saving = textbook([480 / 5200, 192 / 520]).cost.sample - textbook([4 / 52, 16 / 52]).cost.sample;
  expect(stepsView(plan).rows.map((row) => row.slice(0, 4).toSpliced(1, 1))).toEqual([
    ['Current lots', '', 0],
    ['Wheel', expect.closeTo(saving, 4), 'under 2%'],
  ]);
  expect(said).toMatch(/^Keep the current lots/);
  expect(recommendationNote(table, plan)).toMatch(/The wheel would save .* hardly worth the change/);
});

test('current lots that overload the machine are not kept, even where no plan keeps the limits', () => {
  // Covers of exactly 2 and 3 drift into each other, and the setups of such small lots take 57% more of the machine.
  const { plan, said } = recommended([
    [
      'Product',
      'Demand',
      'Production rate',
      'Setup cost',
      'Holding cost',
      'Setup time',
      'Min lot',
      'Max cycle',
      'Current lot size',
    ],
    ['A', 100, 400, 0.01, 1, 0.0283, 200, 2, 10],
    ['B', 100, 400, 0.01, 1, 0.0284, 300, 3, 10],
  ]);
  expect(stepsView(plan).rows.map(([name, , saving]) => [name, saving])).toEqual([
    ['Current lots', 'does not fit'],
    ['Common cycle', 'breaks a limit'],
  ]);
  expect(said).toMatch(/^Run every product .* which need 106\.7% .* breaks the lot limits of A/);
});

test('a dearer plan is recommended where the cheaper one breaks a limit, and it says why', () => {
  const { steps, said } = recommended(edited(TWO, { 'Min lot': (_, i) => (i ? 0 : 5200) }));
  expect(steps.at(-1).lots[0].lot).toBeGreaterThanOrEqual(5200 - 1e-6);
  expect(said).toMatch(/more than a common cycle, which breaks a lot limit/);
});

test("the paper's plan is the first step, and the best mix is the next", () => {
  const { plan, steps, names, said } = recommended(paper());
  const [wheel] = plan.smaller;
  expect([...names, wheel.name]).toEqual(['Common cycle', 'Best mix', 'Wheel at best mix']);
  expect(Math.round(steps[0].cost)).toBe(2_390_389);
  const mixed = itemsOf(edited(paper(), { 'Outsourced share': (_, i) => (i === 4 ? 1 : 0) }));
  expectNear(steps[1].cost, optimumOf(mixed).cost, 1e-6);
  expectNear(
    wheel.cost,
    sum(wheel.lots.map(({ cover, shipments }, i) => itemCost(mixed[i], cover, shipments))),
  );
  expect(said).toMatch(
    /^[^.]* T = 0\.5982 periods, with n = 3 shipments\. To do better, make 4 products and buy Item 5/,
  );
});

test('an overloaded machine gets the best mix, unless a wrong unit is more likely', () => {
  const overloaded = (factor) => recommended(edited(paper(), { Demand: (demand) => factor * demand }));
  const { steps, said } = overloaded(4);
  expect([steps[0].name, said]).toEqual([
    'Best mix',
    expect.stringMatching(/^The machine cannot make it all/),
  ]);
  expect(steps.at(-1).load).toBeLessThanOrEqual(1 + 1e-9);
  expect(() => overloaded(9)).toThrow(/wrong unit/);
});

test.each([1, 2, 3, 4])(
  'each step of plant %i saves money, so the best mix never makes the wheel dearer',
  (seed) => {
    const { steps } = recommended(mixedPlant(4, seed));
    expect(steps.length).toBeGreaterThan(1);
    steps.slice(1).forEach(({ cost }, i) => expect(cost).toBeLessThan(steps[i].cost));
  },
);

describe('the paint plant', () => {
  const [cells, mapping] = ['examples/paint.csv', 'examples/paint-map.csv'].map(readCsv);
  const rowsOf = (sheet) => gridOf(sheet).values.filter(Boolean);
  const row = (sheet, label) => rowsOf(sheet).find(([first]) => first === label);

  test('Findings, Wheel and Machines give one answer, and the studies go by their stakes', () => {
    const table = readTable(cells, { mapping, machine: 'Line 2' });
    const [findings, wheel] = buildReport({ table, findings: [] }).sheets;
    const machines = machinesSheet(readPlant(cells, { mapping }), null);
    const [, cost] = row(findings, 'Wheel');
    expect([row(wheel, 'Wheel, equal lots')[1], row(machines, 'Line 2')[1]]).toEqual([cost, cost]);
    expectNear(row(machines, 'All machines')[1], row(machines, 'Line 1')[1] + cost);

    const stakes = findings.links.map(({ cell }) => Number(gridOf(findings).values[cell.row][1]));
    expect(stakes).toEqual(stakes.toSorted((a, b) => b - a));
    expect(stakes[0]).toBeGreaterThan(stakes[3]);
    expect(toRecords([row(findings, 'Study'), row(findings, 'Tornado')])[0].Plan).toBe('Common cycle');
  });
});
