// ORDERS on two public sets, which the project does not hold. docs/benchmarks.md gives their sources and their form.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { START } from '../test/orders/plants.js';
import { mmr } from '../test/support/addin.js';
import { toRange, toRecords } from '../test/support/tables.js';
import { ms, result, spent } from './measure.mjs';

const MOST_MS = 10_000;
/** Hours of setup and units short, of a plain annealer: with each part on its usual press, and with a choice. */
const ANNEALED = {
  'CLM-01': [undefined, [138, 0]],
  'CLM-03': [[200, 0]],
  'CLM-06': [
    [376, 33_732],
    [391, 31_354],
  ],
  'CLM-11': [
    [323, 56_366],
    [333, 675],
  ],
  'CLM-15': [undefined, [275, 0]],
  'CLM-17': [
    [426, 0],
    [416, 0],
  ],
  'CLM-19': [
    [586, 33_071],
    [522, 0],
  ],
};

const sum = (list, of) => list.reduce((all, one, i) => all + of(one, i), 0);

function instancesIn(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => [path.basename(file, '.json'), JSON.parse(readFileSync(path.join(folder, file)))]);
}

/** Each entry of the book is a product, its units, and the day from the start by whose end they ship. */
function planned(rows, book, calendar, start, weeks) {
  const lines = [
    ['Product', 'Customer order', 'Customer due'],
    ...book.map(([name, units, day]) => [name, units, START + day]),
  ];
  const table = mmr.READTABLE(
    toRange(rows.map((row) => ({ 'Demand (per week)': 0, ...row }))),
    null,
    null,
    lines,
  );
  let list;
  const time = spent(() => (list = mmr.ORDERS(table, start, weeks, [['Day', 'From', 'Hours'], calendar])));
  if (!Array.isArray(list)) throw new Error(list.message);
  return { orders: toRecords(list), time };
}

/** One unit takes a day, and a changeover costs money and next to no time. The units are priced on whole days. */
function lotSizing([name, { days, holding, optimum, due, change }]) {
  const INSTANT = 1e-5;
  const kinds = [...due.keys()].filter((kind) => due[kind].length > 0);
  const rows = kinds.map((kind) => ({
    ...{
      Product: `K${kind}`,
      'Production rate (per hour)': 1 / 24,
      'Hours per year': 52 * 168,
      'Stock on hand': 0,
    },
    ...{
      'Setup cost': 0.01,
      'Machine cost (per hour)': 1 / INSTANT,
      'Holding cost (per week)': 7 * holding,
      'Lot multiple': 1,
    },
    ...Object.fromEntries(
      kinds.map((from) => [`Changeover after K${from} (hours)`, change[from][kind] * INSTANT]),
    ),
  }));
  const book = kinds.flatMap((kind) => due[kind].map((day) => [`K${kind}`, 1, day - 1]));
  const { orders, time } = planned(rows, book, ['Mon-Sun', 0, 24], START - 0.1, Math.ceil(days / 7) + 1);
  const owed = structuredClone(due);
  const units = orders.flatMap(({ Product, Made }) => {
    const kind = Number(Product.slice(1));
    return owed[kind].splice(0, Made).map((date) => ({ kind, date }));
  });
  let day = Infinity;
  const cost = sum(units.toReversed(), ({ kind, date }, i) => {
    day = Math.min(day - 1, date);
    return holding * (date - day) + (change[units[units.length - 2 - i]?.kind]?.[kind] ?? 0);
  });
  return { name, time, gap: day < 1 || owed.flat().length > 0 ? Infinity : cost / optimum - 1 };
}

/** The presses work 21 hours on five days. A change of part takes 3 hours, and 7 more to another family. */
function carSeats(name, all, hasChoice) {
  const parts = all
    .map((part, i) => ({ ...part, name: `P${i + 1}` }))
    .filter(({ positions }) => positions.at(-1) < 0);
  const weeks = parts[0].positions.length;
  const rows = parts.flatMap(({ name: Product, family, rates, ranks, positions }) =>
    [...rates.keys()]
      .filter((press) => rates[press] > 0)
      .sort((a, b) => ranks[a] - ranks[b])
      .slice(0, hasChoice ? undefined : 1)
      .map((press, rank) => ({
        ...{
          Product,
          Machine: `M${press + 1}`,
          Preference: rank + 1,
          Family: `F${family}`,
          'Hours per year': 52 * 105,
        },
        ...{
          'Production rate (per hour)': rates[press],
          'Setup time (hours)': 3,
          'Family changeover (hours)': 7,
        },
        ...{ 'Machine cost (per hour)': 200, 'Holding cost (per week)': 1e-4, 'Lot multiple': 1 },
        'Stock on hand': Math.max(0, positions[0]),
      })),
  );
  const book = parts.flatMap(({ name: part, positions }) =>
    positions
      .map((left, week) => [part, (positions[week - 1] ?? Math.max(0, left)) - left, 7 * week + 6])
      .filter(([, units]) => units > 0),
  );
  const { orders, time } = planned(rows, book, ['Mon-Fri', 0, 21], START, weeks);
  const worked = (date) => {
    const day = Math.floor(date - START + 1e-9);
    return (
      21 * (5 * Math.floor(day / 7) + Math.min(5, day % 7)) +
      (day % 7 < 5 ? Math.min(21, 24 * (date - START - day)) : 0)
    );
  };
  const madeBy = (part, hour) =>
    sum(
      orders.filter(({ Product }) => Product === part),
      (order) => {
        const [from, to] = [worked(order['Run starts']), worked(order.End)];
        return order.Made * Math.min(1, Math.max(0, (hour - from) / (to - from)));
      },
    );
  const setups = Math.round(
    sum(orders, (order) => worked(order['Run starts']) - worked(order['Setup starts'])),
  );
  const short = Math.round(
    sum(parts, ({ name: part, positions }) =>
      sum(positions, (left, week) => Math.max(0, -left - madeBy(part, 105 * (week + 1)))),
    ),
  );
  const [theirSetups, theirShort] = ANNEALED[name][Number(hasChoice)];
  const isMet = theirShort > 0 ? short <= 1.1 * theirShort : short === 0 && setups <= 1.03 * theirSetups;
  const detail = `${short} short against ${theirShort}; ${setups} hours of setup against ${theirSetups}`;
  return result(
    `Car seats ${name}, ${hasChoice ? 'a choice of press' : 'usual presses'}`,
    ms(time),
    '< 10 s',
    isMet && time < MOST_MS,
    detail,
  );
}

/** `folder` has the folders csplib and car-seats. Without it, this part does not run. */
export function publicSets(folder) {
  if (!folder) return [];
  const solved = instancesIn(path.join(folder, 'csplib')).map(lotSizing);
  const percent = (gap) => `${(100 * gap).toFixed(1)}%`;
  const [mean, slowest] = [
    sum(solved, ({ gap }) => gap) / solved.length,
    Math.max(...solved.map(({ time }) => time)),
  ];
  const detail = `${solved.map(({ name, gap }) => `${name} ${percent(gap)}`).join(', ')}; the slowest took ${ms(slowest)}`;
  return [
    result(
      'CSPLib 058, mean over the optima',
      percent(mean),
      '≤ 2%',
      mean <= 0.02 && slowest < MOST_MS,
      detail,
    ),
    ...instancesIn(path.join(folder, 'car-seats')).flatMap(([name, parts]) =>
      [false, true].flatMap((hasChoice) =>
        ANNEALED[name]?.[Number(hasChoice)] ? carSeats(name, parts, hasChoice) : [],
      ),
    ),
  ];
}
