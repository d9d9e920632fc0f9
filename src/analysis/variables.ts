import type { Policy } from '../model/costs';
import { INPUTS, type Input, type Measure } from '../table/catalogue';
import { findInput } from '../table/headers';
import type { Period } from '../table/product-table';
import { squeezed } from '../table/spelling';
import { refuseName } from './names';

/** What a study can vary: a column of the table, or a decision that is then fixed. */
export type Variable = { readonly name: string; readonly measure: Measure | 'count' } & (
  | { readonly input: Input; readonly decision?: undefined }
  | { readonly decision: keyof Policy; readonly input?: undefined }
);

/** `set` gives each product the value, `scale` multiplies by it, and `average` shifts all until their mean is it. */
export const MODES = ['set', 'scale', 'average'] as const;
export type Mode = (typeof MODES)[number];

const CYCLE: Variable = { name: 'Cycle time', measure: 'time', decision: 'cycle' };
const SHIPMENTS: Variable = { name: 'Shipments', measure: 'count', decision: 'shipments' };
const DECISIONS = new Map([
  ['cycletime', CYCLE],
  ['cycle', CYCLE],
  ['t', CYCLE],
  ['shipments', SHIPMENTS],
  ['n', SHIPMENTS],
]);

export function variableFor(input: Input): Variable {
  return { name: input.header, measure: input.measure, input };
}

export const VARIABLES: readonly Variable[] = [...INPUTS.map(variableFor), CYCLE, SHIPMENTS];

export function findVariable(name: string, period?: Period | null): Variable {
  const decision = DECISIONS.get(squeezed(name));
  if (decision) return decision;
  const input = findInput(name, period);
  if (input) return variableFor(input);
  const names = VARIABLES.map((variable) => variable.name);
  return refuseName('input', name, names, 'Use a column header such as Demand, or Cycle time or Shipments.');
}
