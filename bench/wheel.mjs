// How far WHEEL's answers are from the lower bound, in controllable cost. Each is played out first.
import { mmr } from '../test/support/addin.js';
import { toRange } from '../test/support/tables.js';
import { bomberger, familyPlant, longTail } from '../test/wheel/plants.js';
import { steppedWheel } from '../test/wheel/stepping.js';
import { ms, result, spent } from './measure.mjs';

/** In days. */
const WEEK = 5;
const SEEDS = [1, 2, 3];
/** How many products, and in how many families. */
const FAMILIES = [
  [10, 3],
  [20, 5],
  [60, 8],
  [200, 12],
  [500, 20],
  [500, 200],
];
const TARGET = { gap: 0.03, upTo: 0.9, time: 2000 };

const percent = (share) => `${(100 * share).toFixed(1)}%`;

function measured(products) {
  const range = toRange(products);
  const times = [undefined, WEEK].map((period) => spent(() => mmr.WHEEL(range, undefined, period)));
  const [varied, weekly] = [undefined, WEEK].map((period) => steppedWheel(mmr, range, undefined, period));
  const gapOf = (cost) => cost / varied.bound - 1;
  return {
    gap: gapOf(varied.cost),
    weekly: gapOf(weekly.cost),
    common: gapOf(varied.common),
    time: Math.max(...times),
  };
}

function line(name, tables, hasTarget) {
  const all = tables.map(measured);
  const worst = (figure) => Math.max(...all.map((one) => one[figure]));
  return result(
    `WHEEL gap, ${name}`,
    percent(worst('gap')),
    hasTarget ? `≤ ${100 * TARGET.gap}%` : '',
    (!hasTarget || worst('gap') <= TARGET.gap) && worst('time') < TARGET.time,
    `${all.length > 1 ? `worst of ${all.length} tables; ` : ''}equal weekly lots ${percent(worst('weekly'))}; ` +
      `common cycle ${percent(worst('common'))}; slowest ${ms(worst('time'))}`,
  );
}

export function wheelGaps() {
  const published = [0.2206, 0.6618, 0.8824, 0.95, 0.99].map((utilization) =>
    line(
      `Bomberger at ${Math.round(100 * utilization)}%`,
      [bomberger(utilization)],
      utilization <= TARGET.upTo,
    ),
  );
  const invented = [10, 20, 60, 200, 500].map((count) => {
    const tables = [0.6, 0.8, TARGET.upTo].flatMap((utilization) =>
      SEEDS.map((seed) => longTail(count, utilization, seed)),
    );
    return line(`${count} long-tailed products`, tables, true);
  });
  const families = FAMILIES.map(([count, size]) => {
    const tables = [0.6, 0.8].flatMap((utilization) =>
      [true, false].map((isGraded) => familyPlant(count, size, utilization, 1, isGraded)),
    );
    return line(`${count} products in ${size} families`, tables, false);
  });
  return [...published, ...invented, ...families];
}
