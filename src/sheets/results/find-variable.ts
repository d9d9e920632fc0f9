import { refuseName } from '../../analysis/names';
import { CYCLE, SHIPMENTS, variableFor, VARIABLES, type Variable } from '../../analysis/what-if/variables';
import { INPUT, INPUTS } from '../../products/catalogue';
import { squeezed } from '../../products/messages/spelling';
import type { Period } from '../../products/time/time-units';
import { findInput } from '../../reader/headers/headers';

const DECISIONS = new Map([
  ['cycletime', CYCLE],
  ['cycle', CYCLE],
  ['t', CYCLE],
  ['shipments', SHIPMENTS],
  ['n', SHIPMENTS],
]);

const SOURCES = new Map([
  ...INPUTS.filter(({ isSource }) => isSource).map((input) => [squeezed(input.header), input] as const),
  ['oee', INPUT.efficiency],
]);

/** The input or decision that a user names, by any header or symbol. */
export function findVariable(name: string, period?: Period | null): Variable {
  const decision = DECISIONS.get(squeezed(name));
  if (decision) return decision;
  const input = SOURCES.get(squeezed(name)) ?? findInput(name, period);
  if (input) return variableFor(input);
  const names = VARIABLES.map((variable) => variable.name);
  return refuseName(
    'input',
    name,
    names,
    'Use a column header such as Demand, or a decision such as Cycle time.',
  );
}
