import { solve } from '../../model/solve';
import { INPUTS, type Input } from '../../products/catalogue';
import { hasChangeovers } from '../../products/changeovers';
import { Fault, orRefuse, refuse } from '../../products/messages/fault';
import { isStillPriced, pricedCosts } from '../../products/links';
import type { ProductTable } from '../../products/product-table';
import { plain } from '../../products/messages/wording';
import type { Output } from '../outputs';
import { movedBy } from './followers';
import { sweepOutput } from './sweep';
import { variableFor, type Variable } from './variables';

export const DEFAULT_CHANGE = 0.1;

export interface TornadoBar {
  readonly variable: Variable;
  readonly low: number | Fault;
  readonly high: number | Fault;
  /** From low to high, or from the base to the one side that is feasible. */
  readonly swing: number | Fault;
}

/** Whether an input is one of the user's own, and not worked out from two others; and if a source, of anything. */
function standsAlone(table: ProductTable, { key, isSource }: Input): boolean {
  if (key === 'machineCost' && hasChangeovers(table)) return true;
  if (isSource) return movedBy(table, key).length > 1;
  const priced = pricedCosts(table).find(({ cost }) => cost === key);
  return !priced || table.names.some((_, i) => !isStillPriced(table, priced, i));
}

/** The table's columns that scaling can change and that bear on the plan. Setup time stands for changeovers too. */
export function scalableInputs(table: ProductTable): Variable[] {
  const isFilled = ({ key }: Input): boolean | undefined =>
    (key === 'setupTime' && hasChangeovers(table)) || table.columns[key]?.some((value) => value !== 0);
  return INPUTS.filter(
    (input) =>
      !input.usedBy && input.key !== 'familyChangeover' && isFilled(input) && standsAlone(table, input),
  ).map(variableFor);
}

/** The output with one input multiplied by each factor. */
export function scaled(
  table: ProductTable,
  variable: Variable,
  factors: readonly number[],
  output: Output,
): (number | Fault)[] {
  return sweepOutput(table, { variable, mode: 'scale', values: factors }, output);
}

/** Each input scaled down and up by `change`, widest swing first. */
export function tornado(table: ProductTable, change: number, output: Output): TornadoBar[] {
  if (!(change > 0 && change <= 1)) {
    const advice = change > 1 && change <= 100 ? `Did you mean ${plain(change)}%?` : 'Try 10%.';
    refuse(`Change: ${plain(change)} is not a share above 0 and up to 1. ${advice}`);
  }
  const base = output.of(orRefuse(solve(table)));
  const orBase = (side: number | Fault): number => (side instanceof Fault ? base : side);
  const width = ({ swing }: TornadoBar): number => (swing instanceof Fault ? -1 : swing);
  return scalableInputs(table)
    .map((variable): TornadoBar => {
      const [low, high] = scaled(table, variable, [1 - change, 1 + change], output);
      const swing =
        low instanceof Fault && high instanceof Fault ? low : Math.abs(orBase(high) - orBase(low));
      return { variable, low, high, swing };
    })
    .sort((a, b) => width(b) - width(a));
}
