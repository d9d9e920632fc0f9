// A plant's export of any size: one line, a demand for each month, and headers that need a mapping.
import { sum, textbookCycle } from '../support/oracle';
import { MONTHS } from '../support/tables';

const HEADERS = ['Item No.', 'Item Text', 'Nom. Speed (cs/h)', 'C/O Hrs', 'COGS/cs'];

/** What the export leaves out. */
export const PLANT_FIGURES = { machineCost: 250, carryingPercent: 22, hoursPerYear: 4000 };

export const MONTHLY_MAPPING = [
  ['Product', 'Item No.'],
  ['Production rate (per hour)', 'Nom. Speed (cs/h)'],
  ['Setup time (hours)', 'C/O Hrs'],
  ['Unit cost', 'COGS/cs'],
  ['Machine cost (per hour)', PLANT_FIGURES.machineCost],
  ['Holding cost (% of unit cost per year)', PLANT_FIGURES.carryingPercent],
  ['Hours per year', PLANT_FIGURES.hoursPerYear],
];

/** With its header row. The line is about half loaded at any size. `notes` adds columns of text. */
export function monthlyExport(products = 25, { setupFactor = 1, notes = 0 } = {}): (string | number)[][] {
  const noteHeaders = Array.from({ length: notes }, (_, n) => `Note ${String.fromCharCode(65 + n)}`);
  const rows = Array.from({ length: products }, (_, i) => [
    `FG-${4100 + 7 * i}`,
    `Sauce ${i + 1}`,
    90 + 30 * (i % 4),
    (setupFactor * (3 + (i % 7)) * 6.25) / products,
    9.75 + 1.3 * (i % 9),
    ...MONTHS.map((_, month) => Math.round(((10 + (i % 5) * 5 + ((i + month) % 3)) * 1000) / products)),
    ...noteHeaders.map(() => 'Checked'),
  ]);
  return [[...HEADERS, ...MONTHS.map((month) => `${month}-26`), ...noteHeaders], ...rows];
}

/** The yearly cost of the best common cycle, by the textbook formula. */
export function yearlyCost([, ...rows]: any[][]): number {
  const { machineCost, carryingPercent, hoursPerYear } = PLANT_FIGURES;
  const products = rows.map(([, , speed, setupHours, unitCost, ...rest]) => ({
    demand: sum(rest.slice(0, MONTHS.length)),
    rate: speed * hoursPerYear,
    setupCost: setupHours * machineCost,
    unitCost,
  }));
  return textbookCycle(products, carryingPercent / 100).cost;
}
