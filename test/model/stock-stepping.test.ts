// Checks the closed form without its algebra: stock is stepped through a cycle, and its area is priced.
import { mmr } from '../support/addin';
import { expectNear } from '../support/expect';
import { itemsOf, sum } from '../support/oracle';
import { edited, labelled, paper, randomTable, toRecords } from '../support/tables';

const STEPS = 200;

/** Runs one product's cycle for a lot of any size. */
function runCycle({ lambda, P1, P2, pi, x, theta1, theta2 }, lot, T, n) {
  const stock = { good: 0, defective: 0, awaitingRework: 0, retailer: 0 };
  const area = { ...stock };
  const peak = { ...stock };
  let time = 0;
  const pass = (length, rates) => {
    for (let step = 0; step < STEPS; step++) {
      for (const [name, rate] of Object.entries<number>({ retailer: -lambda, ...rates })) {
        const before = stock[name];
        stock[name] += (rate * length) / STEPS;
        area[name] += ((before + stock[name]) / 2) * (length / STEPS);
        peak[name] = Math.max(peak[name], before, stock[name]);
      }
    }
    time += length;
  };

  pass(((1 - pi) * lot) / P1, { good: P1 * (1 - x), defective: P1 * x });
  [stock.awaitingRework, stock.defective] = [stock.defective * (1 - theta1), 0];
  pass(stock.awaitingRework / P2, { good: P2 * (1 - theta2), awaitingRework: -P2 });
  const [busy, finished] = [time, (stock.good += pi * lot)];
  // The retailer began with just enough to last until now.
  const opening = -stock.retailer;
  for (let shipment = 0; shipment < n; shipment++) {
    stock.good -= finished / n;
    stock.retailer += finished / n;
    pass((T - busy) / n, { good: 0 });
  }
  area.retailer += opening * T;
  peak.retailer += opening;
  return { area, peak, finished, busy };
}

/** Good units are proportional to the lot, so one trial run finds the lot that meets demand. */
function stepped(item, T, n) {
  const lot = (item.lambda * T) / runCycle(item, 1, T, n).finished;
  return { lot, ...runCycle(item, lot, T, n) };
}

const areaUnder = (corners, name) =>
  sum(corners.slice(1).map((to, i) => ((corners[i][name] + to[name]) / 2) * (to.Time - corners[i].Time)));

describe.each([
  ["the paper's table", paper(), 0.6, 3],
  ['one shipment', randomTable(4, 1), 0.3, 1],
  [
    'all made, all bought and split',
    edited(randomTable(3, 2), { 'Outsourced share': (_, i) => i / 2 }),
    1.7,
    9,
  ],
])('%s', (_, range, T, n) => {
  const items = itemsOf(range);
  const runs = items.map((item) => stepped(item, T, n));
  const priced = (cost) => sum(runs.map(({ area }, i) => cost(items[i], area))) / T;

  test('every holding cost', () => {
    const solved = labelled(mmr.SOLVE(range, T, n));
    expectNear(
      solved['Manufacturer holding total'],
      priced(({ h }, area) => h * (area.good + area.defective)),
    );
    expectNear(
      solved['Retailer holding total'],
      priced(({ h2 }, area) => h2 * area.retailer),
    );
    const withoutQueue = mmr.COST(edited(range, { 'Rework holding cost': 0 }), T, n);
    expectNear(
      solved['Total cost'] - withoutQueue,
      priced(({ h1 }, area) => h1 * area.awaitingRework),
      1e-7,
    );
  });

  test('the plan: lots, peaks, and runs that follow each other', () => {
    toRecords(mmr.PLAN(range, T, n)).forEach((row, i) => {
      const { lot, peak, finished } = runs[i];
      expectNear(row.Lot, lot);
      expectNear(row.Made + row.Bought - row.Scrapped, finished);
      expectNear(row['Peak defective stock'], peak.defective);
      expectNear(row['Peak retailer stock'], peak.retailer);
      expectNear(row.Start, sum(runs.slice(0, i).map(({ busy }) => busy)));
    });
  });

  test("the areas under PROFILE's curves", () => {
    runs.forEach(({ area }, i) => {
      const corners = toRecords(mmr.PROFILE(range, `Item ${i + 1}`, T, n));
      expectNear(areaUnder(corners, 'Finished'), area.good);
      expectNear(areaUnder(corners, 'Defective'), area.defective + area.awaitingRework);
      expectNear(areaUnder(corners, 'Retailer'), area.retailer);
    });
  });
});
