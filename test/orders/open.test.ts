// Planning again, with the orders that are open.
import { orders, readTable } from '../../src';
import { mmr } from '../support/addin';
import { expectError } from '../support/expect';
import { edited, toRange, toRecords } from '../support/tables';
import { calendarOf, rangeOf, smallPlant, START, stockedPlant } from './plants';
import { stepped } from './stepping';

const HOUR = 1 / 24;
const ordersFor = (plant, open?, { weeks = 6, running = null, frozen = null, timing = null }: any = {}) =>
  mmr.ORDERS(rangeOf(plant), START, weeks, calendarOf(plant), running, open, frozen, timing);
const planFor = (plant, open, more = {}) =>
  orders(readTable(rangeOf(plant)), { start: START, weeks: 6, calendar: calendarOf(plant), open, ...more });
const withStock = (plant, index, onHand) => ({
  ...plant,
  products: plant.products.map((product, i) => (i === index ? { ...product, onHand } : product)),
});
const timesOf = (list) => list.slice(1).map((row) => row.slice(0, 6));

describe('last week’s plan', () => {
  const plant = stockedPlant({ seed: 7, count: 5, load: 0.5, stock: 3, limits: false, forecastWeeks: 0 });
  const open = ordersFor(plant);

  test('stays as it is where nothing has changed, and gets numbers', () => {
    const again = ordersFor(plant, open);
    expect(timesOf(again)).toEqual(timesOf(open));
    expect(toRecords(again).map(({ Order, Status, Change }) => [Order, Status, Change])).toEqual(
      open.slice(1).map((_, i) => [`MMR-${i + 1}`, 'Planned', '']),
    );
  });

  test.each([-40, 40])('has no overlap where every other order is given %d seconds off', (seconds) => {
    const packed = ordersFor(plant, null, { timing: 'early' });
    const isOff = (row, column) => row > 0 && row % 2 === 0 && column >= 2 && column <= 4;
    const given = packed.map((order, row) =>
      order.map((cell, column) => (isOff(row, column) ? cell + (seconds * HOUR) / 3600 : cell)),
    );
    const again = toRecords(ordersFor(plant, given, { weeks: 4 }));
    expect(again.slice(1).filter((order, i) => order['Setup starts'] < again[i].End - 1e-9)).toEqual([]);
    expect(again.filter(({ Change }) => Change)).toEqual([]);
  });

  test('keeps its quantities after a lower count, and says which order is earlier', () => {
    const [first] = toRecords(open).filter(({ Product }) => Product === 'P1');
    const { weekly, onHand } = plant.products[0];
    const recounted = withStock(plant, 0, onHand - Math.round(weekly / 4));
    const again = ordersFor(recounted, open);
    expect(stepped(recounted, again, { weeks: 6 }).short).not.toContain('P1');
    const soon = (list) =>
      toRecords(list)
        .slice(0, 3)
        .map(({ Product, Made }) => `${Product} ${Made}`)
        .sort();
    expect(soon(again)).toEqual(soon(open));
    expect(toRecords(again).find(({ Product }) => Product === 'P1')).toMatchObject({
      Made: first.Made,
      Change: expect.stringMatching(/^\d+ (day|hour)s? earlier$/),
    });
  });

  test('loses the orders of a product that has stock for a year, and lists them', () => {
    const { orders: left, dropped, finding } = planFor(withStock(plant, 0, 1e6), open);
    expect(left.filter(({ product }) => product === 'P1')).toEqual([]);
    expect(dropped.filter(({ product }) => product === 'P1')).toHaveLength(
      open.filter(([name]) => name === 'P1').length,
    );
    expect(finding).toMatch(
      /with \d+ changes? \(.*dropped\)\. The list costs [\d,]+ .* keeping the plan costs/,
    );
  });

  test('is not touched within the frozen days, even for a shortage', () => {
    const within = (list) => timesOf(list).filter(([, , start]) => start < START + 10);
    const again = ordersFor(withStock(plant, 2, 0), open, { frozen: 10 });
    expect(within(again)).toEqual(
      within(open).map((row) =>
        row.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 6) : cell)),
      ),
    );
    expect(toRecords(again).find((order) => order['Setup starts'] >= START + 10).Product).toBe('P3');
  });

  test('early timing keeps the sequence and the lots, and leaves no gap within a week', () => {
    const early = ordersFor(plant, null, { timing: 'early' });
    expect(early.map(([name, , , , , made]) => [name, made])).toEqual(
      open.map(([name, , , , , made]) => [name, made]),
    );
    const { runs } = stepped(plant, early, { weeks: 6 });
    runs.forEach(({ start, setup }, i) =>
      expect(start - setup).toBeCloseTo(
        Math.max(runs[i - 1]?.finish ?? 0, 80 * Math.floor((start - setup) / 80 + 1e-6)),
        3,
      ),
    );
  });
});

describe('released orders', () => {
  const plant = smallPlant({}, { onHand: 400 });
  const released = (...rows) =>
    toRange(rows.map((row, i) => ({ Order: `W${i + 1}`, Status: 'Released', ...row })));

  test('a run under way goes on with what its hours leave, or what Done does', () => {
    // Set up from Friday 18:00, it has made for 3 hours by the count.
    const run = { Product: 'P1', 'Setup starts': START - 3 + 18 * HOUR, Made: 100 };
    for (const [more, left] of [
      [{}, 70],
      [{ Done: 10 }, 90],
    ] as const)
      expect(
        toRecords(
          ordersFor(plant, released({ ...run, ...more }), {
            running: 'P2',
            ...('Done' in more && { running: null }),
          }),
        )[0],
      ).toMatchObject({
        Order: 'W1',
        Made: left,
        Change: 'Under way',
        'Setup starts': expect.closeTo(START + 6 * HOUR, 6),
        'Run starts': expect.closeTo(START + 6 * HOUR, 6),
        End: expect.closeTo(START + (6 + left / 10) * HOUR, 6),
      });
  });

  test('they keep their place, count as supply, and new numbers are new', () => {
    const open = released({ Product: 'P1', 'Setup starts': START + 2.5, Made: 777, Order: 'MMR-40' });
    const list = toRecords(ordersFor(plant, open));
    expect(list[0]).toMatchObject({
      Order: 'MMR-40',
      Made: 777,
      'Setup starts': expect.closeTo(START + 2.5, 6),
      Status: 'Released',
    });
    // 977 units last for 40 days.
    expect(list.filter(({ Product, End }) => Product === 'P1' && End < START + 38)).toHaveLength(1);
    expect(list[1].Order).toBe('MMR-41');
  });

  test('one with only a Due ends by then', () => {
    const [first] = toRecords(
      ordersFor(plant, toRange([{ Job: 'J1', Item: 'P2', Qty: 50, 'Due date': START + 1 }])),
    );
    expect(first).toMatchObject({ Order: 'J1', Status: 'Released', Made: 50 });
    expect(first.End).toBeLessThanOrEqual(START + 2);
  });

  test('the finding names one that overlaps, one that is too late and one that is not needed', () => {
    const findingFor = (from, ...rows) => planFor(from, released(...rows)).finding;
    const run = (Product, day, Made = 100) => ({ Product, 'Setup starts': START + day + 6 * HOUR, Made });
    expect(findingFor(plant, run('P1', 0), run('P2', 0.1))).toMatch(
      /Order W2 of P2 \(row 3 of the open orders\) overlaps the order before it\. It now starts on Mon 4 Jan 17:00/,
    );
    expect(findingFor(smallPlant({ onHand: 30 }, {}), run('P2', 0, 630), run('P1', 4))).toMatch(
      /Order W2 of P1 is too late\. Start it before Tue 5 Jan 06:00/,
    );
    expect(findingFor(smallPlant({ onHand: 9000 }), run('P1', 1))).toMatch(/W1 of P1 is not needed/);
  });

  test('a shortage that one of them ends brings no hurried run after it', () => {
    const open = released({ Product: 'P1', 'Setup starts': START + 6 * HOUR, Made: 600 });
    const [, next] = toRecords(ordersFor(smallPlant({ onHand: 0 }), open));
    expect(next['Setup starts']).toBeGreaterThan(START + 22);
  });

  test('what the machine is set up for counts for more than a finished order, which counts without it', () => {
    const from = smallPlant({ onHand: 0, family: 'A', changeover: 2 }, { family: 'B', changeover: 2 });
    const open = released({ Product: 'P2', 'Setup starts': START - 5, Made: 10 });
    const setupHours = ([, , setup, run]) => Math.round((run - setup) * 24);
    expect([null, 'P1'].map((running) => setupHours(ordersFor(from, open, { running })[1]))).toEqual([3, 0]);
    const list = [
      ['Product', 'Setup starts', 'Made'],
      ['P2', START - 5, 10],
      ['P1', START + 6 * HOUR, 10],
    ];
    const details = mmr.VIEW(rangeOf(from), 'Order details', list, [[START, 2, 'P1']], calendarOf(from));
    expect(details[2][1]).toBeCloseTo(START + 6 * HOUR, 6);
    const first = mmr.VIEW(
      rangeOf(from),
      'Order details',
      [list[0], list[2]],
      [[START, 2, 'P2']],
      calendarOf(from),
    );
    expect(first[1][5]).toBe('B → A');
  });

  test('a planned purchase keeps its quantity, and one on its way counts', () => {
    const range = edited(rangeOf(smallPlant({ onHand: 240 })), {
      ...{ 'Outsourced share': 1, 'Unit cost': 4, 'Supplier unit cost': 5 },
      ...{ 'Supplier order cost': 100, 'Lead time (calendar days)': 10 },
    });
    const open = toRange(
      [-2, 9].map((day) => ({ Product: 'P1', 'Setup starts': START + day, Made: 0, Bought: 240 })),
    );
    const [first, second, third] = toRecords(mmr.ORDERS(range, START, 6, null, null, open));
    expect(first).toMatchObject({ Status: 'Released', End: START + 8 });
    expect(second).toMatchObject({ 'Setup starts': START + 9, Bought: 240, Change: '' });
    expect(third['Setup starts']).toBeCloseTo(START + 20, 6);
  });

  test.each([
    [[null, null, -1], /Frozen: -1 is not/],
    [[null, null, null, 'soon'], /timing/],
    [[null, toRange([{ Product: 'P9', Due: START, Made: 1 }])], /row 2: there is no product "P9"/],
  ])('%j is refused', (given, message) =>
    expectError(mmr.ORDERS(rangeOf(plant), START, 2, null, ...given), '#VALUE!', message),
  );
});
