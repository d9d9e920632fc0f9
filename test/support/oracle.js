// The paper's equations as it prints them, a cycle at a time, sharing no code with the product.
const { toRecords } = require('./tables');

/** A row of a table under the paper's symbols. */
function symbolsOf(record) {
  const of = (header) => record[header] ?? 0;
  return {
    hasRetailer: 'Shipment cost' in record,
    lambda: of('Demand'),
    P1: of('Production rate'),
    P2: of('Rework rate'),
    S: of('Setup time'),
    K: of('Setup cost'),
    machineCost: of('Machine cost'),
    C: of('Unit cost'),
    K1: of('Shipment cost'),
    CT: of('Unit shipping cost'),
    h: of('Holding cost'),
    h1: of('Rework holding cost'),
    h2: of('Retailer holding cost'),
    pi: of('Outsourced share'),
    Kpi: of('Supplier order cost'),
    Cpi: of('Supplier unit cost'),
    x: record['Defect rate'] ?? of('Max defect rate') / 2,
    theta1: of('Scrap share'),
    theta2: of('Rework failure share'),
    CR: of('Rework cost'),
    CS: of('Disposal cost'),
  };
}

const itemsOf = (range) => toRecords(range).map(symbolsOf);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Eqs. (2) to (5). */
function cycleOf({ lambda, P1, P2, pi, x, theta1, theta2 }, T) {
  const phi = theta1 + theta2 * (1 - theta1);
  const Q = (lambda * T) / (1 - phi * x * (1 - pi));
  const made = (1 - pi) * Q;
  const reworked = x * made * (1 - theta1);
  const [t1, t2] = [made && made / P1, reworked && reworked / P2];
  return { phi, Q, made, reworked, t1, t2, t3: T - t1 - t2 };
}

/** With no retailer: the area under all stock, a phase at a time. Demand draws on it throughout. */
function areaWithNoRetailer({ lambda, P1, P2, pi, x, theta2 }, { Q, t1, t2 }) {
  const I1 = (P1 * (1 - x) - lambda) * t1;
  const I2 = I1 + (P2 * (1 - theta2) - lambda) * t2;
  return ((I1 + x * P1 * t1) * t1 + (I1 + I2) * t2 + I2 ** 2 / lambda + (pi * Q) ** 2 / lambda) / 2;
}

/** Eq. (16) over T. */
function itemCost(item, T, n) {
  const { lambda, P1, P2, K, C, K1, CT, h, h1, h2, pi, Kpi, Cpi, x, theta2, CR, CS } = item;
  const { phi, Q, made, reworked, t1, t2, t3 } = cycleOf(item, T);
  const H1 = t1 * P1 * (1 - x);
  const H2 = H1 + (1 - theta2) * P2 * t2;
  const H = lambda * T;
  const buying = (pi > 0 ? Kpi : 0) + pi * Q * Cpi;
  const making = (pi < 1 ? K : 0) + made * C + CR * reworked + CS * phi * x * made;
  const held = ((H1 + x * P1 * t1) / 2) * t1 + ((H1 + H2) / 2) * t2 + ((n - 1) / (2 * n)) * H * t3;
  const stock = item.hasRetailer
    ? h * held + (h2 * ((H * t3) / n + T * (H - lambda * t3))) / 2
    : h * areaWithNoRetailer(item, { Q, t1, t2 });
  const holding = (h1 * P2 * t2 ** 2) / 2 + stock;
  return (buying + making + n * K1 + CT * lambda * T + holding) / T;
}

const costOf = (items, T, n) => sum(items.map((item) => itemCost(item, T, n)));
const utilizationOf = (items) => sum(items.map((item) => 1 - cycleOf(item, 1).t3));
const setupTimeOf = (items) => sum(items.map(({ S, pi }) => (pi < 1 ? S : 0)));
const loadOf = (items, T) => utilizationOf(items) + setupTimeOf(items) / T;

/** Tries each n in turn. Cost has the form a + b/T + cT, so three prices give the best T. */
function optimumOf(items, maxLoad = 1, mostShipments = 60) {
  const [room, setups] = [maxLoad - utilizationOf(items), setupTimeOf(items)];
  let best = { cost: Infinity };
  const [fewest, most] = items[0].hasRetailer ? [1, mostShipments] : [0, 0];
  for (let n = fewest; n <= most && (room > 0 || (room === 0 && setups === 0)); n++) {
    const [half, one, two] = [0.5, 1, 2].map((T) => costOf(items, T, n));
    const [b, c] = [(2 * (2 * half - 3 * one + two)) / 3, (2 * (half - 3 * one + 2 * two)) / 3];
    const T = Math.max(Math.sqrt(b / c), setups && setups / room);
    const cost = costOf(items, T, n);
    if (cost < best.cost) best = { cycle: T, shipments: n, cost };
  }
  return best;
}

/** The textbook's common cycle and its cost, for products that are only made. Holding costs `carrying` × unit cost. */
function textbookCycle(products, carrying) {
  const setups = sum(products.map(({ setupCost }) => setupCost));
  const holding = sum(
    products.map(({ demand, rate, unitCost }) => carrying * unitCost * demand * (1 - demand / rate)),
  );
  const units = sum(products.map(({ demand, unitCost }) => demand * unitCost));
  return { cycle: Math.sqrt((2 * setups) / holding), cost: Math.sqrt(2 * setups * holding) + units };
}

/** The time, on top of its Setup time, to change to one record's product from another's. */
function changeoverOf(before, record) {
  const [from, to] = [before, record].map(({ Family, Product }) => Family ?? Product);
  return record[`Changeover after ${from}`] ?? (from === to ? 0 : (record['Family changeover'] ?? 0));
}

module.exports = {
  changeoverOf,
  costOf,
  itemCost,
  itemsOf,
  loadOf,
  optimumOf,
  sum,
  textbookCycle,
  utilizationOf,
};
