// Tables for the wheel's tests and benchmark, as records.
const { edited, randomSource, randomTable, toRecords, withoutRetailer } = require('../support/tables');

// E. E. Bomberger, Management Science 12(11), 1966. Times are in days, and holding costs 10% in a year of 240.
const BOMBERGER = [
  ['Product', 'Demand', 'Production rate', 'Setup cost', 'Setup time', 'Unit cost'],
  ['P1', 400, 30000, 15, 0.125, 0.0065],
  ['P2', 400, 8000, 20, 0.125, 0.1775],
  ['P3', 800, 9500, 30, 0.25, 0.1275],
  ['P4', 1600, 7500, 10, 0.125, 0.1],
  ['P5', 80, 2000, 110, 0.5, 2.785],
  ['P6', 80, 6000, 50, 0.25, 0.2675],
  ['P7', 24, 2400, 310, 1, 1.5],
  ['P8', 340, 1300, 130, 0.5, 5.9],
  ['P9', 340, 2000, 200, 0.75, 0.9],
  ['P10', 400, 15000, 5, 0.125, 0.04],
];

const utilizationOf = (products) => products.reduce((sum, p) => sum + p.Demand / p['Production rate'], 0);

/** Bomberger's products, with demand scaled to a utilization. As published, it is 88.24%. */
function bomberger(utilization) {
  const products = toRecords(BOMBERGER);
  const factor = utilization ? utilization / utilizationOf(products) : 1;
  return products.map((p) => ({ ...p, Demand: p.Demand * factor, 'Holding cost': p['Unit cost'] / 2400 }));
}

/**
 * An invented plant, in days. The k-th product sells about 1/k^1.2 of the first, so a fifth of them make most of
 * the volume. Setups cost the machine's time and some material; one of each takes about five days in all.
 */
function longTail(count, utilization, seed) {
  const between = randomSource(seed);
  const products = Array.from({ length: count }, (_, i) => {
    const [unitCost, setupTime] = [2 * 10 ** between(0, 1), (5 / count) * 2 ** between(-1.5, 1.2)];
    return {
      Product: `Item ${i + 1}`,
      Demand: (1000 * between(0.7, 1.4)) / (i + 1) ** 1.2,
      'Production rate': 2 ** between(-1, 1),
      'Setup cost': 400 * setupTime * between(1, 2),
      'Setup time': setupTime,
      'Unit cost': unitCost,
      'Holding cost': unitCost / 1000,
    };
  });
  const speed = utilizationOf(products) / utilization;
  return products.map((p) => ({ ...p, 'Production rate': p['Production rate'] * speed }));
}

/** A range with defects, rework and setups of very different costs. The first product is split; odd seeds have no retailer. */
function mixedPlant(count, seed) {
  const between = randomSource(seed);
  const range = edited(randomTable(count, seed, between(0.5, 0.8)), {
    'Outsourced share': (share, i) => (i === 0 ? share : 0),
    'Setup time': () => between(0, 0.1) / count,
    'Setup cost': (cost) => cost * 10 ** between(-1.3, 0.3),
  });
  return seed % 2 ? withoutRetailer(range) : range;
}

/**
 * The same range in families, with a changeover of about a quarter of a day at 400 a day. With `isGraded`, going on to
 * a later family is quicker than that and going back is slower, as from light shades to dark.
 */
function familyPlant(count, families, utilization, seed, isGraded = true) {
  const between = randomSource(seed);
  const cleaning = Array.from({ length: families }, () => between(0.15, 0.35));
  return longTail(count, utilization, seed).map((product, i) => {
    const family = i < families ? i : Math.floor(between(0, families - 0.01));
    const timeAfter = (from) =>
      from === family ? 0 : cleaning[family] * (from < family ? 0.5 : 2 + (from - family) / families);
    const changeovers = isGraded
      ? Object.fromEntries(cleaning.map((_, from) => [`Changeover after F${from + 1}`, timeAfter(from)]))
      : { 'Family changeover': cleaning[family] };
    const own = { 'Setup cost': product['Setup cost'] / 5, 'Setup time': product['Setup time'] / 5 };
    return { ...product, ...own, Family: `F${family + 1}`, 'Machine cost': 400, ...changeovers };
  });
}

module.exports = { bomberger, familyPlant, longTail, mixedPlant };
