// A plant whose data is in three tables: an item list, a routing with two steps, and a year of order lines.
import { textbookCycle } from '../support/oracle';

const PIPES = [
  { item: 'TUBE-16', cost: 0.42, perHour: 800, setupHours: 2, setupCost: 330, monthly: 52_000 },
  { item: 'TUBE-28', cost: 0.95, perHour: 560, setupHours: 2.5, setupCost: 410, monthly: 31_000 },
  { item: 'TUBE-40', cost: 1.7, perHour: 380, setupHours: 3, setupCost: 520, monthly: 18_000 },
];

export const ITEMS = [
  ['Item number', 'Product name', 'Inventory unit', 'Cost price'],
  ...PIPES.map(({ item, cost }) => [item, `Drain ${item}`, 'm', cost]),
];

export const ROUTING = [
  ['Item number', 'Oper. No.', 'Resource', 'Setup time', 'Run time', 'Process qty.', 'Setup cost'],
  ...PIPES.flatMap(({ item, perHour, setupHours, setupCost }) => [
    [item, 10, 'EXT-1', setupHours, 1, perHour, setupCost],
    [item, 20, 'COIL-1', 0.25, 1, 2500, 25],
  ]),
];

/** Two lines a month for each pipe, which add up to its monthly demand. */
export const SALES = [
  ['Sales order', 'Ship date', 'Item number', 'Quantity'],
  ...Array.from({ length: 24 }, (_, i) => i).flatMap((i) =>
    PIPES.map(({ item, monthly }, pipe) => [
      `SO-${1000 + 3 * i + pipe}`,
      `'2025-${String((i >> 1) + 1).padStart(2, '0')}-${i % 2 ? 24 : 10}`,
      item,
      monthly * (i % 2 ? 0.75 : 0.25),
    ]),
  ),
];

export const WORKS = { carryingPercent: 20, hoursPerYear: 6000 };

export const PIPES_MAPPING = [
  ['Machine', 'Resource'],
  ['Demand', 'Quantity'],
  ['Demand date', 'Ship date'],
  ['Run time (hours)', 'Run time'],
  ['Units per run time', 'Process qty.'],
  ['Setup time (hours)', 'Setup time'],
  ['Unit cost', 'Cost price'],
  ['Holding cost (% of unit cost per year)', WORKS.carryingPercent],
  ['Hours per year', WORKS.hoursPerYear],
  ['Ignore', 'Oper. No.'],
];

/** The yearly cost of the extruder's best common cycle, by the textbook formula. `more` adds to the first pipe's demand. */
export function extruderCost(more = 0): number {
  const products = PIPES.map(({ cost, perHour, setupCost, monthly }, i) => ({
    demand: 12 * monthly + (i ? 0 : more),
    rate: perHour * WORKS.hoursPerYear,
    setupCost,
    unitCost: cost,
  }));
  return textbookCycle(products, WORKS.carryingPercent / 100).cost;
}
