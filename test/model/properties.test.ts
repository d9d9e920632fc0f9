import fc from 'fast-check';
import { mmr } from '../support/addin';
import { feasibleTable, SEEDED } from '../support/arbitrary';
import { expectNear } from '../support/expect';
import { costOf, itemsOf, optimumOf, sum, utilizationOf } from '../support/oracle';
import { edited, labelled, toRecords } from '../support/tables';

const forAnyTable = (check) => fc.assert(fc.property(feasibleTable, check), SEEDED);
const stretch = fc.double({ min: 1, max: 4, noNaN: true });
const shipments = fc.integer({ min: 1, max: 30 });

test('the optimum is the one found by trying every n on Eq. (16)', () => {
  forAnyTable((range) => {
    const best = optimumOf(itemsOf(range));
    expect(mmr.NSTAR(range)).toBe(best.shipments);
    expectNear(mmr.TSTAR(range), best.cycle, 1e-7);
    expectNear(mmr.COST(range), best.cost);
    expectNear(mmr.UTILIZATION(range), utilizationOf(itemsOf(range)));
  });
});

test('any policy is priced as Eq. (16) prices it, and none is cheaper than one with a decision left free', () => {
  const property = fc.property(feasibleTable, stretch, shipments, (range, factor, n) => {
    const T = Math.max(mmr.TMIN(range), mmr.TSTAR(range) / 2) * factor;
    const cost = mmr.COST(range, T, n);
    expectNear(cost, costOf(itemsOf(range), T, n));
    const freer = [mmr.COST(range), mmr.COST(range, T), mmr.COST(range, null, n)];
    expect(Math.max(...freer)).toBeLessThanOrEqual(cost * (1 + 1e-12));
  });
  fc.assert(property, SEEDED);
});

test('categories add up to the total, and so do products', () => {
  forAnyTable((range) => {
    const solved = labelled(mmr.SOLVE(range));
    const total = (...names) => sum(names.map((name) => solved[`${name} total`]));
    expectNear(
      total('Outsourcing', 'Quality', 'Delivery', 'Retailer holding', 'Other in-house'),
      solved['Total cost'],
    );
    expectNear(total('Setup', 'Production', 'Manufacturer holding'), total('Other in-house'));
    expectNear(sum(toRecords(mmr.PLAN(range)).map((row) => row.Cost)), solved['Total cost']);
  });
});

test('the order of rows and columns does not matter', () => {
  forAnyTable((range) => {
    const reversed = [range[0], ...range.slice(1).reverse()].map((row) => [...row].reverse());
    mmr.SOLVE(reversed).forEach(([, value], i) => expectNear(value, mmr.SOLVE(range)[i][1]));
  });
});

test('a table restated per month gives the same plan', () => {
  const perPeriod = [
    'Demand',
    'Production rate',
    'Rework rate',
    'Holding cost',
    'Retailer holding cost',
    'Rework holding cost',
  ];
  const inMonths = {
    ...Object.fromEntries(perPeriod.map((name) => [name, (value) => value / 12])),
    'Setup time': (years) => years * 12,
  };
  forAnyTable((yearly) => {
    const monthly = edited(yearly, inMonths);
    expect(mmr.NSTAR(monthly)).toBe(mmr.NSTAR(yearly));
    expectNear(mmr.TSTAR(monthly), 12 * mmr.TSTAR(yearly));
    expectNear(mmr.COST(monthly), mmr.COST(yearly) / 12);
    toRecords(mmr.PLAN(monthly)).forEach(({ Lot }, i) => expectNear(Lot, toRecords(mmr.PLAN(yearly))[i].Lot));
  });
});
