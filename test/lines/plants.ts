// Plants whose products are only made, and their cost by the textbook's common cycle.
import { randomSource } from '../support/tables';

export const HOURS = 4000;
export const [DEMAND, RATE, SETUP] = [
  'Demand (per year)',
  'Production rate (per hour)',
  'Setup time (hours)',
];
const sum = (rows, of) => rows.reduce((total, row) => total + of(row), 0);

/** A row for each product on each line. All prefer Line 1, which they would fill to about `load`. */
export function plantOf(seed, count, lines, load) {
  const between = randomSource(seed);
  return Array.from({ length: count }, (_, i) => {
    const [demand, cost] = [Math.round(between(5000, 40000)), between(5, 20)];
    const rate = ((demand * count) / load / HOURS) * between(0.85, 1.15);
    return Array.from({ length: lines }, (_, line) => ({
      Product: `P${i + 1}`,
      Machine: `Line ${line + 1}`,
      Preference: line + 1,
      [DEMAND]: demand,
      [RATE]: line ? rate * between(0.7, 1.1) : rate,
      [SETUP]: between(1, 6),
      'Setup cost': between(200, 900),
      'Unit cost': line ? cost * between(0.995, 1.04) : cost,
      'Holding cost (per year)': cost / 4,
      'Hours per year': HOURS,
    }));
  });
}

/** With no `maxLoad`, the cycle is the cheapest, whatever load that takes. */
export function lineOf(rows, maxLoad = Infinity) {
  const busy = (row) => row[DEMAND] / row[RATE] / row['Hours per year'];
  const [utilization, setups] = [sum(rows, busy), sum(rows, (row) => row[SETUP] / row['Hours per year'])];
  const perCycle = sum(rows, (row) => row['Setup cost']);
  const holding = sum(rows, (row) => (row['Holding cost (per year)'] * row[DEMAND] * (1 - busy(row))) / 2);
  if (utilization >= maxLoad) return { cost: Infinity, load: utilization };
  const cycle = Math.max(Math.sqrt(perCycle / holding), setups / (maxLoad - utilization));
  const cost = sum(rows, (row) => row['Unit cost'] * row[DEMAND]) + perCycle / cycle + holding * cycle;
  return { cost, load: utilization + setups / cycle };
}

export const on = (rows, line) => rows.filter(({ Machine }) => Machine === line);

export const costOf = (rows, maxLoad = 1) =>
  sum([...new Set(rows.map(({ Machine }) => Machine))], (line) => lineOf(on(rows, line), maxLoad).cost);

/** The least cost of all the ways to put each product whole on one line. */
export function enumerated(products, maxLoad) {
  const ways = products.reduce((found, own) => found.flatMap((way) => own.map((row) => [...way, row])), [[]]);
  return Math.min(...ways.map((way) => costOf(way, maxLoad)));
}
