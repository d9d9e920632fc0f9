import { csv, expectRefused, run, saved } from '../cli/run';
import { mmr } from '../support/addin';
import { edited, labelled, paper, toRecords } from '../support/tables';

const TABLE = edited(paper().with(0, paper()[0].with(1, 'Demand (per year)')), { 'Demand deviation': 300 });
const file = () => saved('products.csv', csv(TABLE));

test('--json gives the wheel that the functions give', async () => {
  const wheel = JSON.parse(
    (await run('wheel', file(), '--period', '2 weeks', '--max-load', '0.9', '--json')).out,
  );
  expect([wheel.cost, wheel.variedLotsCost]).toEqual(
    [2 / 52, null].map((period) => labelled(mmr.WHEEL(TABLE, 0.9, period))['Total cost']),
  );
  expect(wheel.runs.map(({ name, start }) => [name, start])).toEqual(
    mmr
      .RUNS(TABLE, 0.9, 2 / 52)
      .slice(1)
      .map((row) => row.slice(0, 2)),
  );
  expect(wheel.products[0].safetyStock).toBeCloseTo(1.644854 * 300 * Math.sqrt(wheel.products[0].cover), 2);
});

test('--max-length keeps the wheel short', async () => {
  const wheel = JSON.parse(
    (await run('wheel', file(), '--period', 'month', '--max-length', '4 months', '--json')).out,
  );
  expect([wheel.length, wheel.cost]).toEqual([
    4 / 12,
    labelled(mmr.WHEEL(TABLE, 1, 1 / 12, 4 / 12))['Total cost'],
  ]);
});

test('it prints the finding, the costs, the products and every run', async () => {
  const { code, out } = await run('wheel', file());
  const [finding, costs, products, runs] = out.split('\n\n').map((part) => part.split('\n'));
  expect([code, finding]).toEqual([0, [mmr.EXPLAIN(TABLE, 'Wheel')]]);
  expect(costs).toContainEqual(expect.stringMatching(/Common cycle +2,390,389 .* 31\.10 +5 /));
  expect(products[1]).toMatch(/Runs every .* Safety stock$/);
  const listed = toRecords(mmr.RUNS(TABLE));
  expect(runs.slice(3).map((line) => line.trim().split(/ {2,}/).slice(0, 2))).toEqual(
    listed.map(({ Product, Start }) => [Product, (365 * Start).toFixed(1)]),
  );
});

test.each([
  [['--max-load', '0.2'], /Max load: 20% is too low/, 1],
  [['--period', '0'], /Period: 0 is not a time above 0/, 1],
  [['--period', 'fortnight'], /"fortnight" is not a time/, 1],
  [['--period', '0,5'], /--period: "0,5" is not a number/, 2],
])('%j is refused', (flags, message, code) => expectRefused(['wheel', file(), ...flags], message, code));
