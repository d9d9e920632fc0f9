// Ten Mondays on which last week's list is handed back, while each week's sales miss the forecast by up to a quarter.
import { calendarOf, rangeOf, START, stockedPlant } from '../test/orders/plants.js';
import { stepped } from '../test/orders/stepping.js';
import { mmr } from '../test/support/addin.js';
import { randomSource } from '../test/support/tables.js';
import { result } from './measure.mjs';

const [SETUP_STARTS, RUN_STARTS, END, MADE] = [2, 3, 4, 5];
const TARGET = { stays: 0.75, dearer: 0.05 };

/** Of the two shifts from Monday to Friday. */
function workingDays(date) {
  const day = Math.floor(date - START);
  return 5 * Math.floor(day / 7) + (day % 7) + (((date - START) % 1) * 24 - 6) / 16;
}

const isSame = (old, order) =>
  order[0] === old[0] &&
  order[MADE] === old[MADE] &&
  Math.abs(workingDays(order[SETUP_STARTS]) - workingDays(old[SETUP_STARTS])) <= 1;

/** Each Monday is put on the first one's date, so the lists and the forecast move back a week. */
function tenMondays(options, handsBack) {
  const between = randomSource(100 + options.seed);
  // Stock for a week, above 0.7 weeks of safety stock.
  let products = stockedPlant({ limits: false, ...options }).products.map((one) => {
    const safety = Math.round(0.7 * one.weekly);
    return { ...one, safety, onHand: safety + Math.max(one.weekly, one.onHand - one.safety) };
  });
  const all = { cost: 0, due: 0, stayed: 0, out: 0 };
  let [open, running] = [null, undefined];
  for (let week = 0; week < 10; week++) {
    const plant = { closed: [], products };
    const list = mmr.ORDERS(rangeOf(plant), START, 8, calendarOf(plant), running, handsBack ? open : null);
    const sold = products.map((one) => ({ ...one, forecast: [one.forecast[0] * between(0.75, 1.25)] }));
    const walk = stepped({ closed: [], products: sold }, list, { weeks: 1, running });
    const due = (open ?? []).filter((old) => old[SETUP_STARTS] >= START && old[SETUP_STARTS] < START + 7);
    all.cost += walk.cost;
    all.due += due.length;
    all.stayed += due.filter((old) => list.some((order) => isSame(old, order))).length;
    all.out += walk.products.filter(({ out }) => out > 0).length;
    running = list.findLast((order) => order[SETUP_STARTS] < START + 7)?.[0] ?? running;
    products = products.map((one, i) => ({
      ...one,
      onHand: Math.round(walk.products[i].stockAt(168)),
      forecast: one.forecast.slice(1),
    }));
    open = list.map((order, row) =>
      order.map((cell, i) => (row > 0 && [SETUP_STARTS, RUN_STARTS, END].includes(i) ? cell - 7 : cell)),
    );
  }
  return all;
}

function staysPut(name, options) {
  const [kept, afresh] = [true, false].map((handsBack) => tenMondays(options, handsBack));
  const [stays, dearer] = [kept.stayed / kept.due, kept.cost / afresh.cost - 1];
  const percent = (share) => `${(100 * share).toFixed(0)}%`;
  return result(
    `Next week's orders that stay, ${name}`,
    percent(stays),
    `≥ ${percent(TARGET.stays)}`,
    stays >= TARGET.stays && dearer <= TARGET.dearer && kept.out === 0,
    `${kept.out} stock-outs; ${(100 * dearer).toFixed(1)}% dearer than afresh (≤ ${percent(TARGET.dearer)}), where ${percent(afresh.stayed / afresh.due)} stay`,
  );
}

export function mondays() {
  return [
    staysPut('12 products', { seed: 1, count: 12, load: 0.65 }),
    staysPut('15 at 80%', { seed: 2, count: 15, load: 0.8 }),
    staysPut('24 in families', { seed: 3, count: 24, load: 0.6, families: 4 }),
  ];
}
