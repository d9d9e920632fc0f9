import { edited, paper } from '../support/tables';

export const UNCERTAIN = edited(paper(), { 'Demand deviation': (_, i) => 300 + 150 * i, 'Lead time': 0.04 });

/** Everything is made, and that would take 110% of the machine. */
export const OVERLOADED = edited(paper(), {
  Demand: (demand) => 1.7 * demand,
  'Outsourced share': 0,
  'Setup time': 0.005,
});

export const oneProduct = (demand: number, deviation: number, leadTime: number) => [
  ['Product', 'Demand', 'Production rate', 'Setup cost', 'Holding cost', 'Demand deviation', 'Lead time'],
  ['A', demand, 8 * demand, 900, 0.05, deviation, leadTime],
];
