// Plants with a choice of lines: the wait for their orders, best lines and capacity, and the gap to the bound.
import { bestLines } from '../dist/lib/index.js';
import { calendarOf, rangeOf, START, stockedPlant } from '../test/orders/plants.js';
import { toRange, toRecords } from '../test/support/tables.js';
import { result } from './measure.mjs';
import { TARGETS, waitsFor } from './waiting.mjs';

const LOADS = [1.1, 0.5, 1.05, 0.6, 0.7, 0.55];

/** A third of the lines are overloaded. Every other product can also run on the next line, a fifth slower. */
function plantOf(lines, count, families) {
  const rows = Array.from({ length: lines }, (_, line) => {
    const plant = stockedPlant({ seed: line + 1, count, load: LOADS[line % 6], families, limits: false });
    return toRecords(rangeOf(plant)).flatMap((row, i) => {
      const own = { Product: `L${line}${row.Product}`, Machine: `L${line}`, Preference: 1 };
      const usual = { ...row, ...own, 'Overtime cost (per hour)': 100 };
      const rate = { 'Production rate (per hour)': 0.8 * row['Production rate (per hour)'] };
      return i % 2
        ? [usual]
        : [usual, { ...usual, ...rate, Machine: `L${(line + 1) % lines}`, Preference: 2 }];
    });
  });
  return toRange(rows.flat());
}

async function figuresFor(lines, count) {
  const [range, label] = [plantOf(lines, count, 4), `${lines * count} products on ${lines} lines`];
  const calls = {
    ORDERS: () => ['ORDERS', range, START, 13, calendarOf({ closed: [] })],
    WITHBESTLINES: () => ['WITHBESTLINES', range],
    Capacity: () => ['VIEW', range, 'Capacity'],
  };
  const [gap, withChangeovers] = [plantOf(lines, count, 0), range].map((cells) => {
    const { cost, lowerBound } = bestLines(cells);
    return `${(100 * (1 - lowerBound / cost)).toFixed(1)}%`;
  });
  return [
    ...(await waitsFor(label, calls, TARGETS.largest)),
    result(`WITHBESTLINES gap, ${label}`, gap, 'none', true, `${withChangeovers} with changeovers`),
  ];
}

export const plantFigures = async () => [...(await figuresFor(6, 17)), ...(await figuresFor(20, 25))];
