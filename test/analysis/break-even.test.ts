import { mmr } from '../support/addin';
import { expectError, expectNear } from '../support/expect';
import { itemsOf, optimumOf } from '../support/oracle';
import { edited, paper } from '../support/tables';

const costWith = (changes, range = paper()) => optimumOf(itemsOf(edited(range, changes))).cost;
const PRINTED_COST_OF_BUYING = 2_483_483;

test('Figure 11: 0.702 against the printed cost of buying, and 0.6158 against the true one', () => {
  expect(mmr.BREAKEVEN(paper(), 'Outsourced share', PRINTED_COST_OF_BUYING)).toBeCloseTo(0.702, 3);
  expect(mmr.BREAKEVEN(paper(), 'Outsourced share')).toBeCloseTo(0.6158, 4);
});

test('Figure 12', () => {
  const defective = mmr.WHATIF(paper(), 'Max defect rate', 0.3, 'average');
  expect(mmr.BREAKEVEN(defective, 'Overall scrap share', PRINTED_COST_OF_BUYING)).toBeCloseTo(0.349, 3);
});

test('a jump across the target is not a crossing', () => {
  const inTheJump = (costWith({ 'Outsourced share': 0 }) + costWith({ 'Outsourced share': 1e-9 })) / 2;
  expectError(mmr.BREAKEVEN(paper(), 'Outsourced share', inTheJump), '#N/A', /jumps across/);
});

test('a crossing is found past an infeasible stretch, however near its edge', () => {
  const busy = edited(paper(), { Demand: (demand) => 3 * demand });
  const firstFit = [...Array(1000).keys()]
    .map((i) => i / 1000)
    .find((share) => costWith({ 'Outsourced share': share }, busy) < Infinity);
  expect(firstFit).toBeGreaterThan(0.4);
  expectNear(
    mmr.BREAKEVEN(busy, 'Outsourced share', costWith({ 'Outsourced share': firstFit }, busy)),
    firstFit,
    1e-6,
  );
});

test('of two crossings it gives the lower, unless the range leaves it out', () => {
  const target = 2_400_000;
  const [lower, upper] = [null, 0.6].map((low) => mmr.BREAKEVEN(paper(), 'Cycle time', target, low));
  expect([lower < 0.5982, upper > 0.5982]).toEqual([true, true]);
  for (const cycle of [lower, upper]) expectNear(mmr.COST(paper(), cycle), target, 1e-8);
});

test('it scales, and prices buying everything afresh at each value', () => {
  const scale = mmr.BREAKEVEN(paper(), 'Supplier unit cost', null, null, null, 'scale');
  const prices = { 'Supplier unit cost': (price) => price * scale };
  expectNear(costWith(prices), costWith({ ...prices, 'Outsourced share': 1 }), 1e-8);
});

test('it says why there is none', () => {
  expectError(mmr.BREAKEVEN(paper(), 'Outsourced share', 1), '#N/A', /stays above/);
  expectError(mmr.BREAKEVEN(paper(), 'Demand', 1, 5, 2), '#VALUE!', /Low: 5 is above High/);
  expectError(mmr.BREAKEVEN(paper(), 'Shipments'), '#VALUE!', /whole numbers/);
});
