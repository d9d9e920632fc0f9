import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { itemsOf, optimumOf, utilizationOf } from '../support/oracle';
import { column, edited, labelled, paper, steps, toRecords, withoutRetailer } from '../support/tables';
import { OVERLOADED, UNCERTAIN } from './fixtures';

const by = (rise: number) => (value: number) => value * (1 + rise);
const faster = (table, speedUp, setupMarkup, unitMarkup) =>
  edited(table, {
    'Production rate': by(speedUp),
    'Rework rate': by(speedUp),
    'Setup cost': by(setupMarkup),
    'Unit cost': by(unitMarkup),
    'Rework cost': by(unitMarkup),
  });
const compared = (table, load, setupMarkup, unitMarkup) =>
  toRecords(mmr.SPEEDORBUY(table, load, setupMarkup, unitMarkup))[0];

describe('EXPEDITE', () => {
  test('changes the rates and the in-house costs, and nothing else', () => {
    expect(toRecords(mmr.EXPEDITE(UNCERTAIN, 0.5, 0.1, -0.25))).toEqual(
      toRecords(faster(UNCERTAIN, 0.5, 0.1, -0.25)),
    );
  });

  test("keeps the supplier's prices where the table gives them as factors", () => {
    const byFactor = edited(paper(), {
      'Supplier price factor': (_, i, record) => record['Supplier unit cost'] / record['Unit cost'] - 1,
      'Supplier order factor': (_, i, record) => record['Supplier order cost'] / record['Setup cost'] - 1,
      'Supplier unit cost': undefined,
      'Supplier order cost': undefined,
    });
    const { cost } = optimumOf(itemsOf(faster(paper(), 0.5, 0.1, 0.25)));
    expectNear(mmr.COST(mmr.EXPEDITE(byFactor, 0.5, 0.1, 0.25)), cost);
  });

  test('gives an overloaded machine a plan', () => {
    expectNear(
      mmr.COST(mmr.EXPEDITE(OVERLOADED, 0.3)),
      optimumOf(itemsOf(faster(OVERLOADED, 0.3, 0, 0))).cost,
    );
  });

  test.each([
    [[-0.2], /Speed-up: -0\.2 is negative\. Enter 0 or more/],
    [[50], /Speed-up: 50 .* Did you mean 50%\?/],
    [[''], /Speed-up: it is blank/],
    [[0.5, 10], /Setup markup: 10 .* Did you mean 10%\?/],
    [[0.5, 0.1, -25], /Unit markup: -25 .* Did you mean -25%\?/],
    [[0.5, 0.1, 1000], /Unit markup: 1000 .* Enter a share/],
  ])('refuses %j with the fix', (args, message) => {
    expectError(mmr.EXPEDITE(paper(), ...args), '#VALUE!', message);
  });
});

describe('SPEEDORBUY', () => {
  test.each([
    ["the paper's table", paper(), 0.3],
    ['long setups', edited(paper(), { 'Setup time': 0.03 }), 0.4],
    ['an overloaded machine', OVERLOADED, 0.9],
  ])('%s: the speed-up is the cheapest that fits, as the paper prices it', (_, table, load) => {
    const priced = (speedUp) =>
      optimumOf(itemsOf(faster(table, speedUp, 0.2 * speedUp, 0.5 * speedUp)), load, 12).cost;
    const row = compared(table, load, 0.2, 0.5);
    expectNear(row['Cost running faster'], priced(row['Speed-up']));
    expect(Math.min(...steps(0, 1, 101).map(priced))).toBeGreaterThan(
      row['Cost running faster'] * (1 - 1e-9),
    );
    expectNear(row['Cost of best mix'], labelled(mmr.BESTMIX(table, load))['Total cost']);
  });

  test.each([
    ['a saving', paper(), 0.3],
    ['an overloaded machine', OVERLOADED, 0.6],
    ['no retailer', withoutRetailer(OVERLOADED), 0.6],
  ])('%s: the cheaper way changes at the break-even markup', (_, table, load) => {
    const markup = compared(table, load, 0.2, 0.5)['Break-even unit markup'];
    const ways = [-1e-4, 1e-4].map((step) => compared(table, load, 0.2, markup + step).Cheaper);
    expect(ways).toEqual(['Run faster', 'Best mix']);
  });

  test('free speed is taken only as far as the load needs', () => {
    const rows = toRecords(mmr.SPEEDORBUY(paper(), column([0.2, 0.9])));
    expectNear(rows[0]['Speed-up'], utilizationOf(itemsOf(paper())) / 0.2 - 1, 1e-8);
    expect(rows[1]).toMatchObject({ 'Speed-up': 0, 'Cost running faster': mmr.COST(paper()) });
  });

  test('with no retailer, the machine is made fast enough for each run to keep up with demand', () => {
    const slow = edited(withoutRetailer(paper().slice(0, 2)), {
      'Production rate': (_, i, { Demand }) => 0.8 * Demand,
      'Max defect rate': 0,
    });
    const row = compared(slow, 1, 0, 0.5);
    expectNear(row['Speed-up'], 0.25, 1e-6);
    expectNear(row['Cost running faster'], mmr.COST(mmr.EXPEDITE(slow, row['Speed-up'], 0, 0.125)), 1e-6);
  });

  test('a way that cannot reach a load says why, and the other stands', () => {
    const capped = edited(OVERLOADED, { 'Max outsourced share': 0.5 });
    const [neither, bySpeed] = toRecords(mmr.SPEEDORBUY(capped, column([0.1, 0.4])));
    expectError(neither['Speed-up'], '#N/A', /Even 5 times the speed/);
    expectError(bySpeed['Cost of best mix'], '#N/A', /Nothing fits/);
    expect([neither.Cheaper, bySpeed.Cheaper]).toEqual(['Neither fits', 'Run faster']);
    expect(compared(OVERLOADED, 0.1, 0, 0).Cheaper).toBe('Best mix');
  });
});
