// Orders for several machines, some of whose products more than one can make.
import { orders, readMachines } from '../../src';
import { mmr } from '../support/addin';
import { expectError } from '../support/expect';
import { toRange, toRecords } from '../support/tables';
import { calendarOf, rangeOf, smallPlant, START } from './plants';

const CALENDAR = calendarOf({ closed: [] });
/** P1 and P2 are usually on A, and P3 on B. P2 can run on B too, a fifth slower. */
function twoLines(weekly) {
  const rows = toRecords(rangeOf(smallPlant({ weekly, onHand: weekly }, { weekly, onHand: 2 * weekly }, {})));
  const second = { ...rows[1], 'Production rate (per hour)': 8, Machine: 'B', Preference: 2 };
  return toRange([...rows.map((row, i) => ({ ...row, Machine: i < 2 ? 'A' : 'B', Preference: 1 })), second]);
}
const ordersFor = (range, ...more) => toRecords(mmr.ORDERS(range, START, 13, CALENDAR, ...more));
const machinesOf = (list, name) => [
  ...new Set(list.filter(({ Product }) => Product === name).map(({ Machine }) => Machine)),
];

test('a product stays on its usual line where that has room', () => {
  expect(machinesOf(ordersFor(twoLines(168)), 'P2')).toEqual(['A']);
});

test('an overloaded line spills over, and nothing runs short', () => {
  const range = twoLines(450);
  const list = ordersFor(range);
  expect(machinesOf(list, 'P2')).toContain('B');
  const worked = (date) => {
    const [day, hour] = [Math.floor(date - START), ((date - START) % 1) * 24];
    return (
      16 * (5 * Math.floor(day / 7) + Math.min(5, day % 7)) +
      (day % 7 < 5 ? Math.min(16, Math.max(0, hour - 6)) : 0)
    );
  };
  for (const machine of ['A', 'B'])
    list
      .filter(({ Machine }) => Machine === machine)
      .forEach((order, i, own) => {
        const rate = machine === 'B' && order.Product === 'P2' ? 8 : 10;
        expect(worked(order.End) - worked(order['Setup starts'])).toBeCloseTo(1 + order.Made / rate, 3);
        if (i > 0) expect(worked(order['Setup starts'])).toBeGreaterThan(worked(own[i - 1].End) - 1e-3);
      });
  const made = (name, date) =>
    list
      .filter(({ Product }) => Product === name)
      .reduce(
        (sum, { Made, End, 'Run starts': from }) =>
          sum + Made * Math.min(1, Math.max(0, (worked(date) - worked(from)) / (worked(End) - worked(from)))),
        0,
      );
  for (let day = 0.25; day < 91; day += 0.25)
    for (const [name, onHand] of [
      ['P1', 450],
      ['P2', 900],
    ] as const)
      expect(onHand + made(name, START + day) - (450 * day) / 7).toBeGreaterThan(-0.01);
});

test('a released order keeps its machine, each machine has its own product running, and its own shifts', () => {
  const open = toRange([
    { Product: 'P2', Machine: 'B', 'Setup starts': START + 0.25, Made: 80, Status: 'Released' },
  ]);
  const calendar = [[...CALENDAR[0], 'Machine'], ...CALENDAR.slice(1), [START + 1, '', 0, 'B']];
  const [a, b] = orders(readMachines(twoLines(168)), {
    start: START,
    calendar,
    open,
    running: ['P1', 'B: P2'],
  });
  expect(b.orders[0]).toMatchObject({
    product: 'P2',
    runStarts: '2027-01-04 06:00',
    end: '2027-01-04 16:00',
  });
  expect(a.orders[0]).toMatchObject({ product: 'P1', runStarts: a.orders[0].setupStarts });
  expect([a, b].map(({ load }) => Math.round(load[0].open))).toEqual([80, 64]);
});

test("a list shows the effect of an order's machine", () => {
  const list = (Machine, Product = 'P2') =>
    toRange([{ Product, Machine, 'Setup starts': START + 0.25, Made: 80 }]);
  const view = (name, cells) => mmr.VIEW(twoLines(168), name, cells, START, CALENDAR);
  expect(
    ['A', 'B'].map((machine) =>
      view('Order load', list(machine))
        .slice(1)
        .map(([name, load]) => [name, Math.round(80 * load)]),
    ),
  ).toEqual([
    [
      ['A', 9],
      ['B', 0],
    ],
    [
      ['A', 0],
      ['B', 11],
    ],
  ]);
  expect(view('Order finding', list('B', 'P1'))[0][0]).toMatch(
    /of P1: "B" cannot make it\. Under Machine, enter "A"\./,
  );
  expectError(
    mmr.ORDERS(twoLines(168), START, 1, null, [['P1'], ['P2']]),
    '#VALUE!',
    /are on one machine.*as in "A: P1"/,
  );
});
