// Expected figures are the paper's, or those of docs/model.md where the paper is wrong.
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { itemsOf, optimumOf } from '../support/oracle';
import { edited, labelled, paper, readCsv, toRecords } from '../support/tables';

const withShare = (share) => edited(paper(), { 'Outsourced share': share });
const policy = (range) => [mmr.NSTAR(range), mmr.TSTAR(range).toFixed(4), Math.round(mmr.COST(range))];

test("the paper's example", () => {
  expect(policy(paper())).toEqual([3, '0.5982', 2_390_389]);
  expect(mmr.EXAMPLE()).toEqual(paper());
});

test.each(toRecords(readCsv('test/fixtures/paper-tables-a1-a2.csv')).slice(1, -1))(
  'Tables A1 and A2, row %#',
  ({ 'Outsourced share': share, 'Quality total': quality, 'Other in-house total': other, ...printed }) => {
    const solved = labelled(mmr.SOLVE(withShare(share)));
    // Its idle time is a difference of three rounded times.
    const lastDigit = (name) => (/total|cost/.test(name) ? 2 : /tilization/.test(name) ? 1e-3 : 1.5e-4);
    const wrong = Object.entries(printed).filter(
      ([name, value]: any) => !(Math.abs(solved[name] - value) <= lastDigit(name)),
    );
    expect(wrong).toEqual([]);
    // The paper's quality column holds a small holding term that has no formula, and is "other" here.
    expectNear(solved['Quality total'], quality, 0.003);
    expect(Math.abs(solved['Quality total'] + solved['Other in-house total'] - quality - other)).toBeLessThan(
      3,
    );
  },
);

describe('where the paper is unclear or wrong', () => {
  test('x read as the mean gives another answer', () => {
    const asMean = edited(paper(), {
      'Defect rate': (_, i, row) => row['Max defect rate'],
      'Max defect rate': undefined,
    });
    expect(Math.round(mmr.COST(asMean))).toBe(2_493_201);
  });

  test('buying everything pays for no setup, and takes no setup time', () => {
    expect(policy(withShare(1))).toEqual([2, '0.3510', 2_456_478]);
    expect(mmr.TMIN(edited(withShare(1), { 'Setup time': 0.5 }))).toBe(0);
    expect(mmr.COST(withShare(1), 0.631541, 3)).toBeCloseTo(2_483_483, -0.5);
  });

  test('making everything pays for no order', () => {
    expect(policy(withShare(0))).toEqual([2, '0.4548', 2_238_032]);
  });

  test('a cycle lengthened by setups gets its own shipments', () => {
    const slow = edited(paper(), { 'Setup time': 0.2 });
    expect(mmr.TSTAR(slow)).toBe(mmr.TMIN(slow));
    expect([mmr.NSTAR(slow), Math.round(mmr.COST(slow))]).toEqual([8, 2_534_088]);
    expect(Math.round(mmr.COST(slow, null, 3))).toBe(2_602_759);
  });

  test('a retailer that holds more cheaply gets one shipment', () => {
    expect(mmr.NSTAR(edited(paper(), { 'Retailer holding cost': 5 }))).toBe(1);
  });

  test('the best n is not always the nearest to Eq. (22)', () => {
    // Eq. (22) gives √(8000 × 2500 / (1450 × 6250)) = 1.49, but 2 is best from √2 up.
    const range = [
      [
        'Demand',
        'Production rate',
        'Setup cost',
        'Unit cost',
        'Holding cost',
        'Retailer holding cost',
        'Shipment cost',
      ],
      [1000, 2000, 8000, 1, 5, 15, 1450],
    ];
    expect([mmr.NSTAR(range), optimumOf(itemsOf(range)).shipments]).toEqual([2, 2]);
  });

  test('the textbook EPQ is the case n = 1, h = 0, h2 = h(1 − λ/P1)', () => {
    const [demand, rate, setup, holding] = [1200, 4000, 500, 6];
    const effective = holding * (1 - demand / rate);
    const range = [
      ['λ', 'P1', 'K', 'C', 'h', 'h2', 'K1'],
      [demand, rate, setup, 0, 0, effective, 0],
    ];
    expectNear(mmr.TSTAR(range, 1) * demand, Math.sqrt((2 * setup * demand) / effective));
  });
});
