import fc from 'fast-check';
import { mmr } from '../support/addin';
import { feasibleTable, SEEDED } from '../support/arbitrary';
import { expectError, expectNear } from '../support/expect';
import { costOf, itemsOf, loadOf, sum } from '../support/oracle';
import {
  column,
  edited,
  labelled,
  paper,
  randomTable,
  steps,
  toRecords,
  withoutRetailer,
} from '../support/tables';
import { oneProduct, UNCERTAIN } from './fixtures';

/** Quantiles of the standard normal distribution, from published tables. */
const Z = { 0.9: 1.2815515655, 0.95: 1.644853627, 0.999: 3.0902323062 };

const stockOf = (record, service, cycle) =>
  Z[service] * record['Demand deviation'] * Math.sqrt(cycle + record['Lead time']);
const stocksIn = (result) => result.slice(4).map(([, stock]) => stock);

const uncertainTable = fc
  .tuple(feasibleTable, fc.constantFrom(0.02, 0.2, 1), fc.constantFrom(0, 0.05, 1))
  .map(([table, spread, leadTime]) =>
    edited(table, {
      'Demand deviation': (_, i, { Demand }) => (spread * Demand * (i + 1)) / 4,
      'Lead time': (_, i) => leadTime * (i % 3),
    }),
  );

test('the plan is priced as the paper and the safety stock price it, and no cycle or shipments cost less', () => {
  const property = fc.property(uncertainTable, fc.constantFrom(0.9, 0.999), (table, service) => {
    const [items, records] = [itemsOf(table), toRecords(table)];
    const priced = (cycle, shipments) =>
      costOf(items, cycle, shipments) +
      sum(records.map((record) => record['Retailer holding cost'] * stockOf(record, service, cycle)));
    const {
      'Total cost': cost,
      'Cycle time': cycle,
      Shipments: shipments,
    } = labelled(mmr.SAFETY(table, service));
    expectNear(cost, priced(cycle, shipments), 1e-7);
    expect(loadOf(items, cycle)).toBeLessThan(1 + 1e-9);
    const others = [...steps(0.3, 3, 28), 0.99, 1.01]
      .map((factor) => factor * cycle)
      .filter((other) => loadOf(items, other) <= 1)
      .flatMap((other) => steps(1, 10, 10).map((count) => priced(other, count)));
    expect(Math.min(...others)).toBeGreaterThan(priced(cycle, shipments) * (1 - 1e-10));
  });
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test('for a fill rate no given cycle costs less, though stock can fall as the cycle grows', () => {
  const property = fc.property(uncertainTable, fc.constantFrom(0.8, 0.95, 0.999), (table, service) => {
    const best = labelled(mmr.SAFETY(table, service, 'fill'));
    const costs = [...steps(0.3, 3, 28), 0.99, 1.01]
      .map((factor) => mmr.SAFETY(table, service, 'fill', factor * best['Cycle time']))
      .filter(Array.isArray)
      .map((result) => labelled(result)['Total cost']);
    expect(Math.min(...costs)).toBeGreaterThan(best['Total cost'] * (1 - 1e-10));
  });
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test('with no retailer, one product has the textbook cost and holds its safety stock at Holding cost', () => {
  const result = mmr.SAFETY(oneProduct(2500, 500, 2), 0.9, null, 4);
  const stock = Z[0.9] * 500 * Math.sqrt(6);
  const cost = 900 / 4 + 0.05 * ((2500 * 4 * (1 - 1 / 8)) / 2 + stock);
  const near = (value) => expect.closeTo(value, 3);
  expect(result).toEqual([
    ['Total cost', near(cost), ''],
    ['Safety stock cost', near(0.05 * stock), ''],
    ['Cycle time', 4, ''],
    ['Shipments', 0, ''],
    ['A', near(stock), near(2500 * 6 + stock)],
  ]);
});

test('with lots far shorter than the lead time and little spread, a fill rate is the chance of having stock', () => {
  const table = oneProduct(1e6, 1, 20);
  expectNear(stocksIn(mmr.SAFETY(table, 0.999, 'fill', 1e-10))[0], Z[0.999] * Math.sqrt(20), 1e-4);
});

test.each([
  ['a service that needs no stock', UNCERTAIN, 0.3, 'cycle'],
  ['a fill rate that needs no stock', UNCERTAIN, 0.5, 'fill'],
])("%s leaves the paper's plan", (_, table, service, measure) => {
  const result = mmr.SAFETY(table, service, measure);
  expect(labelled(result)).toMatchObject({
    'Total cost': mmr.COST(paper()),
    'Cycle time': mmr.TSTAR(paper()),
  });
  expect(stocksIn(result)).toEqual([0, 0, 0, 0, 0]);
});

test.each(['cycle', 'fill'])('by %s, a product whose demand is steady gets no stock', (measure) => {
  const table = edited(UNCERTAIN, { 'Demand deviation': (deviation, i) => (i === 1 ? '' : deviation) });
  expect(stocksIn(mmr.SAFETY(table, 0.99, measure)).map(Math.sign)).toEqual([1, 0, 1, 1, 1]);
  expect(mmr.EXPLAIN(table, 'Service', 0.99, measure)).toMatch(/"Item 2" gets no safety stock\./);
});

test('a curve gives what SAFETY does at each level, and takes blanks at its end as spare room', () => {
  const table = withoutRetailer(UNCERTAIN);
  const rows = [0.9, 0.99].map((service) => {
    const result = mmr.SAFETY(table, service, 'fill');
    return [service, result[0][1], result[1][1], sum(stocksIn(result)), result[2][1]];
  });
  expect(mmr.SAFETYCURVE(table, column([0.9, 0.99, 0, '']), 'fill').slice(1)).toEqual(rows);
});

test('blanks that arrive as 0 are arguments left out', () => {
  expect(mmr.SAFETY(UNCERTAIN, 0.95, 0, 0)).toEqual(mmr.SAFETY(UNCERTAIN, 0.95));
});

test.each([
  [[paper(), 0.95], /no Demand deviation\. Add that column/],
  [[edited(UNCERTAIN, { 'Demand deviation': '' }), 0.95], /blank or 0 for every product\. Enter/],
  [[edited(UNCERTAIN, { 'Demand deviation': 0 }), 0.95], /blank or 0 for every product\. Enter/],
  [[edited(UNCERTAIN, { 'Demand deviation': 'lots' }), 0.95], /Item 1, Demand deviation: "lots"/],
  [[edited(UNCERTAIN, { 'Lead time': 'soon' }), 0.95], /Item 1, Lead time: "soon"/],
  [[mmr.EXPEDITE(edited(UNCERTAIN, { 'Lead time': 'soon' }), 0.5), 0.95], /Lead time/],
  [[UNCERTAIN, 95], /Did you mean 95%\?/],
  [[UNCERTAIN, 1], /100%\. Enter at most 99\.9999%/],
  [[UNCERTAIN, 100], /100%\. Enter at most 99\.9999%/],
  [[UNCERTAIN, 0], /Service: it is blank.* such as 95%/],
  [[UNCERTAIN, -0.5], /Service: -0\.5 is not a share/],
  [[UNCERTAIN, 0.95, 'fil'], /Did you mean fill\?/],
  [[UNCERTAIN, 0.95, null, -1], /Cycle time: -1 is not above 0/],
  [[edited(UNCERTAIN, { 'Demand deviation': -1 }), 0.95], /Item 1, Demand deviation: -1 is negative/],
])('bad input %# gets its fix', (args, message) => {
  expectError(mmr.SAFETY(...args), '#VALUE!', message);
});

test('the highest service that the message offers works by both measures', () => {
  for (const measure of ['cycle', 'fill']) {
    const [highest, high] = [0.999999, 0.9999].map(
      (service) => mmr.SAFETY(UNCERTAIN, service, measure)[0][1],
    );
    expect(highest).toBeGreaterThan(high);
  }
});

test('a curve of fill rates that would take too long is refused at once', () => {
  const table = edited(randomTable(2000, 1), { 'Demand deviation': 100 });
  expectError(mmr.SAFETYCURVE(table, column(steps(0.9, 0.99, 11)), 'fill'), '#VALUE!', /is 10\. Use fewer/);
});
