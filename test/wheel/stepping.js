// Plays a wheel out, from the table's figures and the run list alone. The tests and the benchmark share it.
const assert = require('node:assert/strict');
const { changeoverOf, itemsOf, sum } = require('../support/oracle');
const { labelled, toRecords } = require('../support/tables');

const near = (actual, expected, within, what) =>
  assert.ok(Math.abs(actual - expected) <= within, `${what}: ${actual}, not ${expected}`);

/** What a run does to the stocks, as changes of rate and jumps at given times, and what it pays. */
function eventsOf(item, { Start, Made, Bought, Shipments, Cover, changeover }) {
  const { lambda, P1, P2, x, theta1, theta2 } = item;
  const reworked = x * Made * (1 - theta1);
  const uptime = Start + (Made > 0 ? item.S + changeover : 0);
  const rework = uptime + (Made && Made / P1);
  const end = rework + (reworked && reworked / P2);
  const flow = (stock, rate, from, to) => [
    { time: from, stock, rate },
    { time: to, stock, rate: -rate },
  ];
  const good = Made * (1 - x) + reworked * (1 - theta2);
  const events = [
    ...flow('good', P1 * (1 - x), uptime, rework),
    ...flow('defective', P1 * x, uptime, rework),
    { time: rework, stock: 'defective', jump: -x * Made },
    { time: rework, stock: 'queue', jump: reworked },
    ...flow('queue', -P2, rework, end),
    ...flow('good', P2 * (1 - theta2), rework, end),
    { time: item.hasRetailer ? end : uptime + good / lambda, stock: 'good', jump: Bought },
  ];
  // Shipments are evenly spaced through the part of the cover that the run itself does not take.
  for (let k = 0; k < Shipments; k++) {
    const [time, units] = [end + (k * (Cover - (end - uptime))) / Shipments, (good + Bought) / Shipments];
    events.push({ time, stock: 'good', jump: -units }, { time, stock: 'retailer', jump: units });
  }
  const byUnit =
    Made * item.C +
    Bought * item.Cpi +
    reworked * item.CR +
    (Made - good) * item.CS +
    (good + Bought) * item.CT;
  const byRun =
    (Made > 0 ? item.K + changeover * item.machineCost : 0) +
    (Bought > 0 ? item.Kpi : 0) +
    Shipments * item.K1;
  return { events, end, arrival: item.hasRetailer ? end : uptime, supply: good + Bought, byUnit, byRun };
}

/** Steps one product's stocks from an empty shelf at its first arrival, and prices the second turn of the wheel. */
function holdingCost(name, item, played, length) {
  const sold = item.hasRetailer ? 'retailer' : 'good';
  const prices = { good: item.h, defective: item.h, queue: item.h1, retailer: item.h2 };
  const from = played[0].arrival + length;
  const events = [0, length, 2 * length]
    .flatMap((shift) => played.flatMap(({ events }) => events.map((e) => ({ ...e, time: e.time + shift }))))
    .concat(
      { time: played[0].arrival, stock: sold, rate: -item.lambda },
      { time: from },
      { time: from + length },
    )
    .filter(({ time }) => time <= from + length)
    .sort((a, b) => a.time - b.time);
  const stocks = Object.fromEntries(Object.keys(prices).map((stock) => [stock, { level: 0, rate: 0 }]));
  let [now, cost] = [events[0].time, 0];
  for (const { time, stock, rate = 0, jump = 0 } of events) {
    const step = time - now;
    for (const [kind, one] of Object.entries(stocks)) {
      const after = one.level + one.rate * step;
      // Within an instant, the order of events is rounding.
      const isShort = step > 1e-9 * length && Math.min(one.level, after) < -1e-7 * item.lambda * length;
      assert.ok(!isShort, `${name} runs short at ${time}`);
      if (now >= from) cost += (prices[kind] * (one.level + after) * step) / 2;
      one.level = after;
    }
    now = time;
    if (stock) stocks[stock] = { level: stocks[stock].level + jump, rate: stocks[stock].rate + rate };
  }
  return cost;
}

function playProduct(record, item, runs, length, period) {
  const name = record.Product;
  assert.ok(runs.length > 0, `${name} never runs`);
  const played = runs.map((run) => eventsOf(item, run));
  runs.forEach(({ Cover, Made, Bought, End }, i) => {
    near(End, played[i].end, 1e-9 * length, `${name}'s end`);
    near(played[i].supply, item.lambda * Cover, 1e-9 * item.lambda * length, `${name}'s good units`);
    near(Bought, item.pi * (Made + Bought), 1e-9 * (Made + Bought), `${name}'s bought units`);
    assert.ok(Made === 0 || Made >= (record['Min lot'] ?? 0) * (1 - 1e-9), `${name} breaks Min lot`);
    assert.ok(Made <= (record['Max lot'] || Infinity) * (1 + 1e-9), `${name} breaks Max lot`);
    assert.ok(Cover <= (record['Max cycle'] || Infinity) * (1 + 1e-9), `${name} breaks Max cycle`);
    if (period) near(Cover / period, Math.round(runs[0].Cover / period), 1e-7, `${name}'s periods`);
  });
  near(sum(runs.map(({ Cover }) => Cover)), length, 1e-8 * length, `${name}'s covers`);
  return {
    byUnit: sum(played.map(({ byUnit }) => byUnit)) / length,
    changeable: (sum(played.map(({ byRun }) => byRun)) + holdingCost(name, item, played, length)) / length,
  };
}

/** The share of the time that the machine is taken. */
function playMachine(runs, length) {
  runs.forEach(({ Product, End }, i) => {
    const next = runs[i + 1]?.Start ?? runs[0].Start + length;
    assert.ok(End <= next + 1e-9 * length, `${Product} overlaps the next run`);
  });
  return sum(runs.map(({ Start, End }) => End - Start)) / length;
}

/**
 * Throws unless the wheel can be repeated for ever within its limits, at the cost and load that WHEEL states.
 * Returns its runs, and its cost, bound and common cycle without what is paid by the unit.
 */
function steppedWheel(mmr, range, maxLoad, period, maxLength) {
  const [result, list] = [mmr.WHEEL, mmr.RUNS].map((call) => call(range, maxLoad, period, maxLength));
  assert.ok(Array.isArray(result), result.message);
  const [stated, runs, items] = [labelled(result.slice(0, 6)), toRecords(list), itemsOf(range)];
  const length = stated['Wheel length'];
  assert.ok(length <= (maxLength ?? Infinity) * (1 + 1e-9), `the wheel lasts ${length}`);
  const records = new Map(toRecords(range).map((record) => [record.Product, record]));
  const made = runs.filter(({ Made }) => Made > 0);
  made.forEach(
    (run, k) =>
      (run.changeover = changeoverOf(records.get(made.at(k - 1).Product), records.get(run.Product))),
  );
  const products = [...records.values()].map((record, i) => {
    const own = runs.filter(({ Product }) => Product === record.Product);
    const { byUnit, changeable } = playProduct(record, items[i], own, length, period);
    const [, count, , , , cost] = result[6 + i];
    assert.equal(count, own.length);
    near(cost - byUnit, changeable, 1e-6 * changeable + 1e-12 * cost, `${record.Product}'s cost`);
    return { byUnit, changeable };
  });
  const load = playMachine(made, length);
  near(stated['Machine load'], load, 1e-8, 'Machine load');
  assert.ok(load <= (maxLoad ?? 1) + 1e-8, `the load is ${load}`);

  const without = (label) => stated[label] - sum(products.map(({ byUnit }) => byUnit));
  const [cost, bound, common] = ['Total cost', 'Lower bound', 'Common cycle cost'].map(without);
  near(cost, sum(products.map(({ changeable }) => changeable)), 1e-6 * cost, 'Total cost');
  assert.ok(bound <= cost * (1 + 1e-9), 'the bound is above the cost');
  return { runs, length, cost, bound, common };
}

module.exports = { steppedWheel };
