import { percentilesOf } from '../../src/analysis/risk/risk';
import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { itemCost, itemsOf, loadOf, optimumOf, sum } from '../support/oracle';
import {
  edited,
  labelled,
  paper,
  randomSource,
  randomTable,
  toRecords,
  withoutRetailer,
} from '../support/tables';

const DRAWS = 400_000;
const midpoints = (count) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
const mean = (values) => sum(values) / values.length;
/** The item with its defect rate a fraction of the way up its range. */
const drawn = (item, fraction) => ({ ...item, x: 2 * item.x * fraction });

/** The mean and the deviation of the cost, by the midpoint rule. Products are independent, so both add up. */
function quadrature(range) {
  const items = itemsOf(range);
  const { cycle, shipments } = optimumOf(items);
  const costs = items.map((item) => midpoints(2000).map((at) => itemCost(drawn(item, at), cycle, shipments)));
  const variance = sum(costs.map((values) => mean(values.map((cost) => cost ** 2)) - mean(values) ** 2));
  return { mean: sum(costs.map(mean)), deviation: Math.sqrt(variance) };
}

test("the example's true expectation is above the paper's figure", () => {
  expect(Math.round(quadrature(paper()).mean)).toBe(2_391_239);
});

test.each([
  ["the paper's table", paper()],
  ['no retailer', withoutRetailer(edited(paper(), { 'Holding cost': 900, 'Max defect rate': 0.4 }))],
  ['heavy scrap', edited(randomTable(3, 1, 0.2), { 'Max defect rate': 0.9, 'Scrap share': 0.7 })],
  [
    'no scrap, and one product bought',
    edited(randomTable(3, 2), {
      'Scrap share': 0,
      'Rework failure share': 0,
      'Outsourced share': (_, i) => i / 2,
    }),
  ],
])('the mean and its error agree with quadrature: %s', (_, range) => {
  const [risk, exact] = [labelled(mmr.RISK(range, DRAWS)), quadrature(range)];
  expectNear(risk['Standard error'], exact.deviation / Math.sqrt(DRAWS), 0.01);
  expect(Math.abs(risk['Mean cost'] - exact.mean)).toBeLessThan(4 * risk['Standard error']);
});

test("one product's percentiles are the costs at those points of its range", () => {
  const range = edited(randomTable(1, 3, 0.2), { 'Max defect rate': 0.8, 'Scrap share': 0.5 });
  const [item] = itemsOf(range);
  const { cycle, shipments } = optimumOf([item]);
  const risk = labelled(mmr.RISK(range, DRAWS));
  for (const percent of [5, 50, 95]) {
    expectNear(risk[`Cost P${percent}`], itemCost(drawn(item, percent / 100), cycle, shipments), 1e-3);
  }
});

test('the overrun probability agrees with quadrature', () => {
  const range = edited(paper().slice(0, 3), { Demand: 14_000, 'Setup time': 0.01, 'Outsourced share': 0.1 });
  const items = itemsOf(range);
  const { cycle } = optimumOf(items);
  const overruns = midpoints(300).flatMap((a) =>
    midpoints(300).map((b) => Number(loadOf([drawn(items[0], a), drawn(items[1], b)], cycle) > 1)),
  );
  expect(mean(overruns)).toBeGreaterThan(0.05);
  expect(labelled(mmr.RISK(range, DRAWS))['Overrun probability']).toBeCloseTo(mean(overruns), 2);
});

test('without defects there is no risk, even on a full machine', () => {
  const certain = edited(paper(), { 'Max defect rate': 0, 'Setup time': 0.3 });
  const cost = mmr.COST(certain);
  expect(mmr.RISK(certain).map(([, value]) => value)).toEqual([cost, 0, cost, cost, cost, 0]);
});

test('a seed gives one result, and the default is 10,000 draws', () => {
  expect(mmr.RISK(paper(), 500, 7)).toEqual(mmr.RISK(paper(), 500, 7));
  expect(mmr.RISK(paper(), 500, 7)).not.toEqual(mmr.RISK(paper(), 500, 8));
  expect(mmr.RISK(paper())).toEqual(mmr.RISK(paper(), 10_000));
});

test('the histogram holds every draw', () => {
  expectNear(sum(toRecords(mmr.RISKBINS(paper())).map((bin) => bin['Share of draws'])), 1);
});

test('percentiles are those of a full sort', () => {
  const between = randomSource(1);
  const values = Float64Array.from({ length: 5000 }, () => Math.round(between(0, 3) ** 6));
  const sorted = values.slice().sort();
  expect(percentilesOf(values, [0.05, 0.5, 0.95])).toEqual([sorted[249], sorted[2499], sorted[4749]]);
});

test('bad draws, seeds and rates are refused', () => {
  expectError(mmr.RISK(paper(), 1), '#VALUE!', /Draws: 1/);
  expectError(mmr.RISK(paper(), 5_000_000), '#VALUE!', /limit of 20 million.*at most 4,000,000 draws/);
  expectError(mmr.RISK(paper(), 100, 0.5), '#VALUE!', /Seed: 0.5/);
  const high = edited(randomTable(1, 1, 0.1), { 'Max defect rate': undefined, 'Defect rate': 0.6 });
  expectError(mmr.RISK(high), '#VALUE!', /Item 1, Defect rate.*50% or less/);
});
