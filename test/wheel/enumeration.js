// The cheapest wheels of tiny tables, by trying them all. Costs are the oracle's, and include what is paid by the unit.
const { changeoverOf, itemCost, itemsOf, sum, utilizationOf } = require('../support/oracle');
const { toRecords } = require('../support/tables');

const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const gcd = (a, b) => (b ? gcd(b, a % b) : a);

function productsOf(range) {
  return itemsOf(range).map((item, i) => ({
    record: toRecords(range)[i],
    machineCost: item.machineCost,
    setup: item.S,
    busy: utilizationOf([item]),
    arrivesAtEnd: item.hasRetailer,
    costAt(cover) {
      let n = item.hasRetailer ? 1 : 0;
      while (n > 0 && itemCost(item, cover, n + 1) < itemCost(item, cover, n)) n++;
      return itemCost(item, cover, n);
    },
  }));
}

/**
 * Whether runs that repeat after whole numbers of periods can keep clear of each other. If they can, they also can
 * with each product starting just as a run of one placed before it ends.
 */
function canPlace(waiting, placed) {
  const isClear = (a, b) => {
    const step = gcd(a.every, b.every);
    const offset = (((b.start - a.start) % step) + step) % step;
    return offset >= a.takes - 1e-9 && offset + b.takes <= step + 1e-9;
  };
  const fitsAfter = (next, { start, takes, every }) =>
    upTo(next.every).some((turn) => {
      const tried = { ...next, start: start + takes + turn * every };
      const rest = waiting.filter((other) => other !== next);
      return placed.every((other) => isClear(other, tried)) && canPlace(rest, [...placed, tried]);
    });
  return waiting.length === 0 || waiting.some((next) => placed.some((before) => fitsAfter(next, before)));
}

const keepsLimits = (record, cover) =>
  cover * record.Demand >= (record['Min lot'] ?? 0) && cover <= (record['Max cycle'] ?? Infinity);

/** Tries every cover of up to `most` periods that keeps a product's Min lot and Max cycle. Endless if none fit. */
function cheapestEqualLots(range, period, most) {
  const choices = productsOf(range).map(({ record, setup, busy, costAt }) =>
    upTo(most)
      .filter((i) => keepsLimits(record, (i + 1) * period))
      .map((i) => ({
        every: i + 1,
        takes: setup / period + busy * (i + 1),
        cost: costAt((i + 1) * period),
      })),
  );
  const costOf = (plan) => sum(plan.map(({ cost }) => cost));
  const plans = choices.reduce((all, own) => all.flatMap((plan) => own.map((one) => [...plan, one])), [[]]);
  const fits = ([first, ...rest]) => canPlace(rest, [{ ...first, start: 0 }]);
  const cheapest = plans.sort((a, b) => costOf(a) - costOf(b)).find(fits);
  return cheapest ? costOf(cheapest) : Infinity;
}

/** Cost per period of an order of runs with idle times after them. Each cover is adjusted until it reaches the next lot. */
function costOfOrder(order, idle) {
  const changeovers = order.map(({ record }, k) => changeoverOf(order.at(k - 1).record, record));
  let covers = order.map(() => 0);
  for (let change = Infinity; change > 1e-9 * sum(covers);) {
    let length = 0;
    const arrivals = order.map(({ setup, busy, arrivesAtEnd }, k) => {
      length += changeovers[k];
      const arrival = length + setup + (arrivesAtEnd ? busy * covers[k] : 0);
      length += setup + busy * covers[k] + idle[k];
      return arrival;
    });
    const reached = order.map((product, k) => {
      const next = order.indexOf(product, k + 1);
      return (next < 0 ? arrivals[order.indexOf(product)] + length : arrivals[next]) - arrivals[k];
    });
    change = sum(reached.map((cover, k) => Math.abs(cover - covers[k])));
    covers = reached;
  }
  const length = sum(covers.filter((_, k) => order[k] === order[0]));
  return (
    sum(
      order.map(({ costAt, machineCost }, k) => costAt(covers[k]) * covers[k] + machineCost * changeovers[k]),
    ) / length
  );
}

/** Moves one idle time at a time, by ever smaller steps. */
function bestTimed(order, scale) {
  let idle = order.map(() => scale / order.length);
  let cost = costOfOrder(order, idle);
  for (let step = scale; step > 2e-3 * scale;) {
    const before = cost;
    for (const k of order.keys()) {
      for (const move of [step, -step]) {
        const tried = idle.with(k, Math.max(0, idle[k] + move));
        const triedCost = costOfOrder(order, tried);
        if (triedCost < cost) [idle, cost] = [tried, triedCost];
      }
    }
    if (cost === before) step /= 2;
  }
  return cost;
}

/** Tries every order of up to `most` runs in which no product follows itself, unless it `mayRepeat`. `scale` is a rough cycle. */
function cheapestVariedLots(range, most, scale, mayRepeat = false) {
  const products = productsOf(range);
  const from = (order) => [
    order,
    ...products.flatMap((next) =>
      order.length < most && (mayRepeat || next !== order.at(-1)) ? from([...order, next]) : [],
    ),
  ];
  const orders = from([products[0]]).filter(
    (order) => new Set(order).size === products.length && order.at(-1) !== order[0],
  );
  return Math.min(...orders.map((order) => bestTimed(order, scale)));
}

module.exports = { cheapestEqualLots, cheapestVariedLots };
