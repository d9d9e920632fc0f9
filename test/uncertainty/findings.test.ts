import { mmr } from '../support/addin';
import { edited, labelled, paper, toRecords } from '../support/tables';
import { OVERLOADED, UNCERTAIN } from './fixtures';

const whole = (value: number) => Math.round(value).toLocaleString('en-US');

test("the Service finding gives what ignoring uncertainty costs, against the paper's cycle", () => {
  const [best, steady] = [null, mmr.TSTAR(paper())].map((cycle) =>
    labelled(mmr.SAFETY(UNCERTAIN, 0.95, null, cycle)),
  );
  const finding = mmr.EXPLAIN(UNCERTAIN, 'Service');
  expect(finding).toContain(`which cost ${whole(best['Safety stock cost'])} per period`);
  expect(finding).toMatch(
    /^Avoiding a shortage in 95% .* shortens the best common cycle from 0\.5982 periods to 0\.412/,
  );
  expect(finding).toContain(`saves ${whole(steady['Total cost'] - best['Total cost'])} per period`);
});

test.each([
  [[UNCERTAIN, 'Service', 0.5, 'fill'], /^Meeting 50% of demand at once takes no safety stock\. .* stays at/],
  [[UNCERTAIN, 'Service', 95], /Did you mean 95%\?/],
  [[paper(), 'Speed or buy', 0.3, 0.2, 0.5], /best mix is cheaper .* only if it cut unit costs, by \d/],
  [[OVERLOADED, 'Speed or buy', 0.1, 0.2, 0.5], /only the best mix has a plan.* Even 5 times/],
  [[edited(OVERLOADED, { 'Max outsourced share': 0 }), 'Speed or buy', 0.9], /no mix fits.* faster costs \d/],
  [[edited(paper(), { 'Outsourced share': 1, 'Min outsourced share': 1 }), 'Speed or buy'], /costs the same/],
])('finding %# says what there is to say', (args, finding) => {
  expect(mmr.EXPLAIN(...args)).toMatch(finding);
});

test.each([
  [0.5, 'the best mix is cheaper', 'Running faster wins below'],
  [0, '% faster is cheaper', 'The best mix wins above'],
])(
  'at a unit markup of %d, the finding names the cheaper way and where that changes',
  (markup, way, turn) => {
    const [row] = toRecords(mmr.SPEEDORBUY(OVERLOADED, 0.5, 0.2, markup));
    const breakEven = Number((100 * row['Break-even unit markup']).toFixed(1));
    expect(mmr.EXPLAIN(OVERLOADED, 'Speed or buy', 0.5, 0.2, markup)).toMatch(
      new RegExp(`${way} .* ${turn} a unit markup of ${breakEven}%`),
    );
  },
);
