// Raw exports, and the cycle that the textbook formula gives for them.
import { textbookCycle } from '../../support/oracle';

export const EXPORT = [
  ['Material', 'Work center', 'Annual usage', 'Units/hr', 'Changeover (min)', 'Std cost', 'Lot size'],
  ['A-100', 'Line 1', 52000, 120, 45, 4.2, 3000],
  ['A-200', 'Line 1', 18000, 90, 60, 5.1, 2500],
  ['A-300', 'Line 1', 7000, 80, 90, 6.5, 2000],
  ['B-100', 'Line 2', 30000, 60, 120, 9.8, 4000],
  ['B-200', 'Line 2', 11000, 45, 150, 12.4, 1500],
];

/** The same columns, in the same order. */
export const GERMAN_HEADERS = [
  'Artikel',
  'Arbeitsplatz',
  'Jahresbedarf',
  'Leistung (Stk/h)',
  'Rüstzeit (min)',
  'Herstellkosten',
  'Losgröße',
];

/** The common cycle in years and its yearly cost, for rows like those of EXPORT. */
export function textbookPlan(
  rows: any[][],
  machine: string,
  { rate = 0.25, hourCost = 120, hours = 4000 } = {},
) {
  const products = rows
    .filter((row) => row[1] === machine)
    .map(([, , demand, speed, minutes, unitCost]) => ({
      demand,
      rate: speed * hours,
      setupCost: (minutes / 60) * hourCost,
      unitCost,
    }));
  return textbookCycle(products, rate);
}
