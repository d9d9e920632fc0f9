// How the functions grow with the table, and how long the largest calls that the limits allow take.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { mmr } from '../test/support/addin.js';
import { column, edited, randomTable, steps, toRange } from '../test/support/tables.js';
import { familyPlant, longTail, mixedPlant } from '../test/wheel/plants.js';
import { median, ms, race, result, touched } from './measure.mjs';
import { TARGETS, waitsFor } from './waiting.mjs';

/** How far one call grows the heap and the buffers, from a freshly collected state. */
function allocated(work) {
  const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  const samples = [1, 2, 3, 4, 5].map(() => {
    globalThis.gc();
    globalThis.gc();
    const before = used();
    work();
    return used() - before;
  });
  return median(samples);
}

export function growth() {
  const shares = column(steps(0.1, 0.9, 21));
  const works = [2000, 20_000]
    .map((count) => randomTable(count, 3))
    .map((range) => () => mmr.SWEEP(touched(range), 'Outsourced share', shares));
  const line = (name, [small, large], show) =>
    result(
      `${name}, 20,000 / 2,000 products`,
      `${(large / small).toFixed(1)}×`,
      'about 10×',
      large / small <= 15,
      `${show(large)} / ${show(small)}`,
    );
  return [
    line('Time of a SWEEP', race(works), ms),
    line('Memory of a SWEEP', works.map(allocated), (bytes) => `${(bytes / 1e6).toFixed(1)} MB`),
  ];
}

const values = (low, high, count) => column(steps(low, high, count));
const table = (count) => randomTable(count, 4);
const tight = (count) => edited(randomTable(count, 5, 1.6), { 'Setup time': 0.05 / count });
const uncertain = (count) =>
  edited(table(count), { 'Demand deviation': (_, i, row) => row.Demand / (5 + (i % 20)) });
const rewritten = (change) =>
  table(20_000).map((row, i) => row.map((cell, j) => (i && j ? change(cell) : cell)));
/** 20 million product-points, in the most cells that fit a reply. An error takes seven times a number's room. */
const grid = (rows, rowRange, columns, columnRange, side = 447) => [
  'GRID',
  table(Math.floor(20e6 / side ** 2)),
  rows,
  values(...rowRange, side),
  columns,
  values(...columnRange, side),
  null,
  'scale',
  'scale',
];

/** Each is a function's name and its arguments. */
const LARGEST_CALLS = {
  'SWEEP, 20,000 products × 1,000': () => [
    'SWEEP',
    table(20_000),
    'Overall scrap share',
    values(0.1, 0.3, 1000),
    null,
    'scale',
  ],
  'SWEEP, all overloaded': () => ['SWEEP', table(20_000), 'Demand', values(5, 9, 1000), null, 'scale'],
  'SWEEP of product costs': () => [
    'SWEEP',
    table(20_000),
    'Demand',
    values(0.5, 1, 9),
    'Product costs',
    'scale',
  ],
  'GRID, 100 products × 447 × 447': () =>
    grid('Supplier price factor', [0.5, 1], 'Overall scrap share', [0.5, 1]),
  'GRID of two related inputs': () => grid('Scrap share', [0.5, 1], 'Overall scrap share', [0.5, 1]),
  'GRID, scaling both decisions': () => grid('Shipments', [1, 9], 'Cycle time', [0.5, 2]),
  'GRID, all overloaded': () => grid('Unit cost', [1, 2], 'Demand', [5, 9], 170),
  'TORNADO, 20,000 products': () => ['TORNADO', table(20_000)],
  'BREAKEVEN, 20,000 products': () => [
    'BREAKEVEN',
    table(20_000),
    'Supplier price factor',
    null,
    null,
    null,
    'average',
  ],
  'PLAN, 12,000 products': () => ['PLAN', table(12_000)],
  'CHECK, 20,000 wrong rows': () => ['CHECK', rewritten(() => -1)],
  'TSTAR, 20,000 rows of text': () => ['TSTAR', rewritten((cell) => String(cell).replace('.', ','))],
  'BESTMIX, 20,000 products': () => ['BESTMIX', tight(20_000)],
  'MIXCURVE, 50 products': () => ['MIXCURVE', tight(50), values(0.1, 1, 21)],
  'MIXCURVE, 20,000 products': () => ['MIXCURVE', tight(20_000), values(0.1, 1, 21)],
  'RISK, 20,000 products × 1,000': () => ['RISK', table(20_000)],
  'RISK, 1 product × 20 million': () => ['RISK', table(1), 20_000_000],
  'RISKBINS, 1 product × 20 million': () => ['RISKBINS', table(1), 20_000_000],
  'TABLE, 12,000 products': () => ['TABLE', table(12_000)],
  'MACHINES, 20,000 products on 2,000': () => [
    'MACHINES',
    edited(table(20_000), { Machine: (_, i) => `M${i % 2000}` }),
  ],
  'WHEEL, 500 products': () => ['WHEEL', toRange(longTail(500, 0.9, 1))],
  'WHEEL, 500 products by the week': () => ['WHEEL', toRange(longTail(500, 0.9, 1)), null, 5],
  'WHEEL, 500 products with a retailer': () => ['WHEEL', edited(table(500), { 'Setup time': 0.0002 })],
  'EXPLAIN Wheel, 500 products in 200 families': () => [
    'EXPLAIN',
    toRange(familyPlant(500, 200, 0.7, 1)),
    'Wheel',
    1,
    5,
  ],
  'EXPLAIN Wheel, 500 products': () => ['EXPLAIN', toRange(mixedPlant(500, 2)), 'Wheel', 1, 1 / 52],
  'SAFETY, 20,000 products': () => ['SAFETY', uncertain(20_000), 0.99, 'fill'],
  'SAFETYCURVE, 950 products': () => ['SAFETYCURVE', uncertain(950), values(0.9, 0.999, 21), 'fill'],
  'SPEEDORBUY, 20,000 products': () => ['SPEEDORBUY', tight(20_000), values(0.1, 1, 21), 0.1, 0.25],
  ...Object.fromEntries(
    ['Make or buy', 'Tornado', 'Best mix', 'Service', 'Speed or buy'].map((topic) => [
      `EXPLAIN ${topic}, 20,000 products`,
      () => ['EXPLAIN', uncertain(20_000), topic, topic === 'Speed or buy' ? 0.2 : null],
    ]),
  ),
};

/** A supplier who is worth using for a third of the products. */
const withSupplier = (count, families) =>
  edited(toRange(familyPlant(count, families, 0.6, 1)), {
    'Supplier order cost': 30,
    'Supplier unit cost': (_, i, row) => row['Unit cost'] * (i % 3 ? 1.2 : 1.001),
  });
const recommendation = (count, families) => [
  'VIEW',
  withSupplier(count, families),
  'Recommendation',
  [['usual']],
];

const scenarios = (count, families) => [
  'VIEW',
  withSupplier(count, families),
  'Scenarios',
  [
    ['Scenario', 'Input', 'How', 'Value', 'Product'],
    ...steps(1, 8, 8).map((i) => [`Quicker ${i}`, 'Setup time', 'scale', 0.5, `Item ${i}`]),
  ],
];

/** The last two run several whole searches: up to three wheels and a mix, or a sequence for each scenario. */
const familyCalls = (count, families) =>
  Object.fromEntries(
    Object.entries({
      TSTAR: () => ['TSTAR', withSupplier(count, families)],
      WHEEL: () => ['WHEEL', withSupplier(count, families)],
      Recommendation: () => recommendation(count, families),
      '8 scenarios': () => scenarios(count, families),
    }).map(([name, prepare]) => [`${name}, ${count} products in ${families} families`, prepare]),
  );

export const largestCalls = () =>
  waitsFor('at the limits', { ...LARGEST_CALLS, ...familyCalls(500, 200) }, TARGETS.largest);

export const ordinaryCalls = () => waitsFor('ordinary plant', familyCalls(60, 8), TARGETS.ordinary);

export function size() {
  const bytes = gzipSync(readFileSync('dist/addin/functions.js')).length;
  return result('functions.js, gzipped', `${Math.round(bytes / 1000)} kB`, '≤ 180 kB', bytes <= 180_000, '');
}
