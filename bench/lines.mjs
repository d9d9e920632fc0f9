// How long order lines take to sum by month and join to their products.
import { mmr } from '../test/support/addin.js';
import { median, ms, requireEqual, result, spent } from './measure.mjs';

const PRODUCTS = 500;
const NEW_YEAR = 46023;
const MAPPING = [
  ['Demand date', 'Shipped'],
  ['Demand', 'Quantity'],
];

function timeFor(count) {
  const times = [1, 2, 3].map((quantity) => {
    const items = Array.from({ length: PRODUCTS }, (_, i) => [`P${i}`, 1e7, 100, 2]);
    const lines = Array.from({ length: count }, (_, i) => [
      `P${i % PRODUCTS}`,
      NEW_YEAR + (i % 365),
      quantity,
    ]);
    let table;
    const time = spent(() => {
      table = mmr.READTABLE(
        [['Product', 'Production rate (per year)', 'Setup cost', 'Holding cost (per year)'], ...items],
        MAPPING,
        null,
        [['Product', 'Shipped', 'Quantity'], ...lines],
      );
    });
    requireEqual(
      'Demands',
      mmr.INPUTS(table, 'Demand').flat(),
      items.map(() => (quantity * count) / PRODUCTS),
    );
    return time;
  });
  return { first: times[0], usual: median(times) };
}

/** Sales lines, stock by lot and customer orders, of `count` rows each. */
function timeForThree(count) {
  const items = Array.from({ length: PRODUCTS }, (_, i) => [`P${i}`, 1e7, 100, 2]);
  const rows = (last) => Array.from({ length: count }, (_, i) => [`P${i % PRODUCTS}`, last(i), 2]);
  const tables = [
    [['Product', 'Shipped', 'Quantity'], ...rows((i) => NEW_YEAR + (i % 365))],
    [['Product', 'Lot', 'On hand'], ...rows((i) => `L${i}`)],
    [['Product', 'Customer due', 'Customer order'], ...rows((i) => NEW_YEAR + 365 + (i % 91))],
  ];
  const products = [
    ['Product', 'Production rate (per year)', 'Setup cost', 'Holding cost (per year)'],
    ...items,
  ];
  let table;
  const time = spent(() => (table = mmr.READTABLE(products, MAPPING, null, ...tables)));
  requireEqual(
    'Stocks',
    mmr.INPUTS(table, 'Stock on hand').flat(),
    items.map(() => (2 * count) / PRODUCTS),
  );
  return time;
}

export function orderLines() {
  const three = timeForThree(100_000);
  const [large, small] = [100_000, 10_000].map(timeFor);
  const growth = large.usual / small.usual;
  return [
    result(
      'READTABLE, three tables of 100,000 rows',
      ms(three),
      'under 2 s',
      three < 2000,
      'sales, stock by lot and customer orders',
    ),
    result(
      'READTABLE, 100,000 order lines',
      ms(large.first),
      'under 2 s',
      large.first < 2000,
      `${ms(large.usual)} once warm`,
    ),
    result(
      'Time of 100,000 / 10,000 order lines',
      `${growth.toFixed(1)}×`,
      'about 10×',
      growth <= 15,
      `${ms(large.usual)} / ${ms(small.usual)}`,
    ),
  ];
}
