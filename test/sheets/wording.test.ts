// The findings' figures, checked against the functions of the model that they speak of.
import { amount } from '../../src/products/messages/wording';
import { bestMix, type Mix } from '../../src/analysis/mix/best-mix';
import { TOTAL_COST } from '../../src/analysis/outputs';
import { solve, type Solution } from '../../src/model/solve';
import { readTable } from '../../src/reader/read';
import { lengthOfPeriod, spokenTime } from '../../src/results/units';
import { suggestAxis } from '../../src/sheets/custom';
import { mixSentence } from '../../src/results/sentences/decision-sentences';
import { gridSentence } from '../../src/results/sentences/grid-sentence';
import { sweepSentence } from '../../src/results/sentences/sweep-sentence';
import { edited, paper, toRecords } from '../support/tables';

const costOf = (changes) => (solve(readTable(edited(paper(), changes))) as Solution).cost;
const table = readTable(paper());
const axis = (name, mode, values) => ({ ...suggestAxis(table, name, mode), values });
const figure = (text, pattern) => Number(pattern.exec(text)[1].replaceAll(',', ''));

test.each([
  [0.5982, { period: 'year' }, '31.1 weeks'],
  [0.01859, { period: 'year' }, '6.79 calendar days'],
  [0.01859, { period: 'year', calendar: { hour: 4000 } }, '74.4 working hours'],
  [0.05, { period: 'year', calendar: { hour: 4000, day: 250 } }, '12.5 working days'],
  [0.5, { period: 'year', calendar: { week: 48 } }, '24 working weeks'],
  [3, { period: 'month' }, '13 weeks'],
  [0.5, { period: 'day', calendar: { hour: 4000, day: 250 } }, '8 working hours'],
  [42.754, { period: 'day' }, '42.8 days'],
  [1, { period: 'day' }, '1 day'],
  [1200, { period: 'hour' }, '1,200 hours'],
  [90, { period: 'minute' }, '1.5 hours'],
  [0.5982, { period: null }, '0.5982 periods'],
] as const)('%s in %j reads as %s', (time, timed, text) => {
  expect(spokenTime(time, timed)).toBe(text);
});

test('hours are never guessed', () => {
  expect(lengthOfPeriod({ period: 'month', calendar: { hour: 6000 } }, ' Hour')).toBe(500);
  expect(() => lengthOfPeriod({ period: 'year' }, 'hours')).toThrow(/needs Hours per year/);
  expect(() => lengthOfPeriod({ period: null }, 'weeks')).toThrow(/names no period/);
});

test("a supplier's price is given by the 10%, with the level at which making everything costs the same", () => {
  const text = sweepSentence(table, axis('Supplier unit cost', 'scale', [0.7, 0.9, 1, 1.1]), TOTAL_COST);
  const priced = (factor) => costOf({ 'Supplier unit cost': (price) => price * factor });
  expect(
    figure(text, /10% in supplier unit cost adds about ([\d,]+)/) / (priced(1.1) - priced(1)),
  ).toBeCloseTo(1, 2);
  const even = figure(text, /falls below ([\d.]+)%/) / 100;
  expect(priced(even) / costOf({ 'Outsourced share': 0 })).toBeCloseTo(1, 3);
});

test('a choice names its cheapest value and the saving, and an input names where plans end', () => {
  const shares = sweepSentence(table, axis('Outsourced share', 'set', [0.8, 0.2, 0.4]), TOTAL_COST);
  expect(figure(shares, /^Save ([\d,]+) .* share at 20%/)).toBe(
    Math.round(costOf({}) - costOf({ 'Outsourced share': 0.2 })),
  );
  // The paper's machine is 39% full, so three times the demand does not fit.
  expect(sweepSentence(table, axis('Demand', 'scale', [1, 2, 3, 4]), TOTAL_COST)).toMatch(
    /no plan at 300% of base\.$/,
  );
});

test("near capacity, a step's price is that of the step itself, towards where there is a plan", () => {
  const busy = { Demand: (demand) => 2.5 * demand, 'Setup time': 0.02 };
  const say = (name, mode, values) =>
    sweepSentence(readTable(edited(paper(), busy)), axis(name, mode, values), TOTAL_COST);
  const saving = (changes) => costOf(busy) - costOf({ ...busy, ...changes });

  const shares = say('Outsourced share', 'set', [0.4, 0.45, 0.5, 0.7, 0.9]);
  expect(
    figure(shares, /A first rise of 10 points .* takes about ([\d,]+)/) / saving({ 'Outsourced share': 0.5 }),
  ).toBeCloseTo(1, 2);
  const demands = say('Demand', 'scale', [0.5, 0.9, 1, 1.1]);
  expect(
    figure(demands, /^A first fall of 10% .* takes about ([\d,]+)/) /
      saving({ Demand: (demand) => 2.25 * demand }),
  ).toBeCloseTo(1, 2);
});

test('the first step from making everything pays for the orders too', () => {
  const made = readTable(edited(paper(), { 'Outsourced share': 0 }));
  const text = sweepSentence(made, axis('Outsourced share', 'set', [0, 0.1, 0.5, 0.9]), TOTAL_COST);
  const step = costOf({ 'Outsourced share': 0.1 }) - costOf({ 'Outsourced share': 0 });
  expect(figure(text, /A first rise of 10 points .*? adds about ([\d,]+)/) / step).toBeCloseTo(1, 2);
});

test('a grid says where the best choice changes, and names one level once', () => {
  const prices = axis('Supplier unit cost', 'scale', [0.5, 1, 1.5]);
  // At half price every quote is below the cost of making.
  expect(toRecords(paper()).every((row) => row['Supplier unit cost'] / 2 < row['Unit cost'])).toBe(true);
  expect(gridSentence(table, axis('Outsourced share', 'set', [0, 0.5, 1]), prices, TOTAL_COST)).toMatch(
    /best outsourced share is 0%, and becomes 100% with supplier unit cost at 50% of base/,
  );
  expect(gridSentence(table, axis('Unit cost', 'scale', [1, 1.5]), prices, TOTAL_COST)).toMatch(
    /with both at 150% of base, it costs/,
  );
});

test('the best mix names a product that stands alone', () => {
  expect(mixSentence(table, bestMix(table) as Mix)).toMatch(/^Make 4 products and buy Item 5\. /);
});

test('an amount too small to show is 0, and no row of zeros', () => {
  expect([3e-12, 3e-7].map(amount)).toEqual(['0', '0.0000003000']);
});
