// ORDERS beside plain netting and beside the wheel, and its time by size. Each list is carried out hour by hour first.
import { calendarOf, plantedLine, rangeOf, START, stockedPlant } from '../test/orders/plants.js';
import { rolledForward } from '../test/orders/rolling.js';
import { plainOrders, stepped } from '../test/orders/stepping.js';
import { mmr } from '../test/support/addin.js';
import { ms, result, spent } from './measure.mjs';

const SEEDS = [1, 2, 3];
const TARGET = { overWheel: 0.08, time: 2000, hard: 10_000 };

const signed = (share) => `${share > 0 ? '+' : ''}${(100 * share).toFixed(1)}%`;
const ordersFor = (plant, weeks) => mmr.ORDERS(rangeOf(plant), START, weeks, calendarOf(plant));

function againstNetting(name, options) {
  const pairs = SEEDS.map((seed) => {
    const plant = stockedPlant({ seed, ...options });
    return [ordersFor(plant), plainOrders(plant)].map((list) => stepped(plant, list));
  });
  const worst = Math.max(...pairs.map(([found, plain]) => found.cost / plain.cost - 1));
  const [short, plainShort] = [0, 1].map(
    (side) => pairs.filter((pair) => pair[side].short.length > 0).length,
  );
  const detail = `worst of ${SEEDS.length} plants; ${short} run short, and ${plainShort} with plain netting`;
  return result(
    `ORDERS over plain netting, ${name}`,
    signed(worst),
    '< 0%',
    worst < 0 && short === 0,
    detail,
  );
}

function againstWheel(name, options) {
  const plant = stockedPlant({ seed: 1, forecastWeeks: 0, limits: false, ...options });
  return [true, false].map((handsBack) => {
    const { short, overWheel } = rolledForward(mmr, plant, 52, handsBack);
    return result(
      `ORDERS over the wheel, ${name}${handsBack ? '' : ', afresh'}`,
      signed(overWheel),
      `≤ ${100 * TARGET.overWheel}%`,
      overWheel <= TARGET.overWheel && short.length === 0,
      `${short.length} products run short in a year`,
    );
  });
}

function planted(count) {
  const plant = plantedLine(1, count, 0.9);
  let list;
  const time = spent(() => (list = ordersFor(plant)));
  const { length } = stepped(plant, list).short;
  const isMet = length === 0 && time < TARGET.hard;
  return result(
    `ORDERS on a planted wheel of ${count}`,
    ms(time),
    '< 10 s',
    isMet,
    `${length} products run short`,
  );
}

function timed(count) {
  const kinds = [{ load: 0.7 }, { load: 0.6, families: Math.ceil(count / 12) }, { load: 1.1, stock: 0.5 }];
  const times = [13, 52].map((weeks) =>
    kinds.map((kind) => {
      const plant = stockedPlant({ seed: 1, count, ...kind });
      return spent(() => {
        const list = ordersFor(plant, weeks);
        if (!Array.isArray(list)) throw new Error(list.message);
      });
    }),
  );
  // An overloaded machine is a hard case, and 500 products are the limit.
  const limitOf = (kind) => (kinds[kind].load > 1 || count === 500 ? TARGET.hard : TARGET.time);
  const isMet = times.every((row) => row.every((time, kind) => time < limitOf(kind)));
  const detail = `plain, families, overloaded: ${times.map((row) => row.map(ms).join(', ')).join(' for 13 weeks; ')} for 52`;
  return result(`ORDERS on ${count} products`, ms(Math.max(...times.flat())), '< 2 or 10 s', isMet, detail);
}

export function orderFigures() {
  return [
    againstNetting('8 products', { count: 8, load: 0.6 }),
    againstNetting('a busy machine', { count: 12, load: 0.85 }),
    againstNetting('a peak', { count: 15, load: 0.65, peak: [6, 9, 1.7] }),
    againstNetting('a shutdown', { count: 30, load: 0.65, closed: [35, 36, 37, 38, 39] }),
    againstNetting('families', { count: 40, load: 0.6, families: 8 }),
    againstNetting('100 products', { count: 100, load: 0.7 }),
    ...againstWheel('10 at 60%', { count: 10, load: 0.6 }),
    ...againstWheel('10 at 85%', { count: 10, load: 0.85 }),
    ...againstWheel('10 at 92%', { count: 10, load: 0.92, stock: 3.5 }),
    ...againstWheel('30 at 75%', { count: 30, load: 0.75 }),
    ...againstWheel('15 in families', { count: 15, load: 0.6, families: 3 }),
    ...[60, 150].map(planted),
    ...[10, 50, 200, 500].map(timed),
  ];
}
