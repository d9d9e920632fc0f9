// Why an input leaves an output where it is, and which output it does move.
import {
  CONTROLLABLE_COST,
  CYCLE_TIME,
  MACHINE_LOAD,
  SOLVE_OUTPUTS,
  TOTAL_COST,
  WHEEL_BOUND,
  type Output,
} from '../../analysis/outputs';
import { sweep, type Axis } from '../../analysis/what-if/sweep';
import type { Variable } from '../../analysis/what-if/variables';
import type { InputKey } from '../../products/catalogue';
import { Fault } from '../../products/messages/fault';
import { pricedCosts } from '../../products/links';
import type { ProductTable } from '../../products/product-table';
import { inSentence, joined } from '../../products/messages/wording';

const LOT_LIMITS: readonly InputKey[] = ['minLot', 'maxLot', 'maxCycle'];

export const limitsLots = ({ input }: Variable): boolean => LOT_LIMITS.some((key) => key === input?.key);

/** For an input that the common cycle does not read, or '' for any other. */
export function usedElsewhere(variable: Variable): string {
  const { name, input } = variable;
  if (limitsLots(variable))
    return `${name} limits the wheel, and not the common cycle. Choose the output ${WHEEL_BOUND.name}.`;
  return input?.usedBy ? `Only MMR.${input.usedBy} uses ${name}, so it moves no output here.` : '';
}

function reasonFor(table: ProductTable, key: InputKey | undefined): string {
  const isPriced = pricedCosts(table).some(({ cost }) => cost === 'setupCost');
  if ((key === 'setupTime' || key === 'machineCost') && !isPriced)
    return 'Setup cost is a figure of its own, and does not follow it.';
  if (key === 'hoursPerYear') return 'No rate is given by the hour.';
  if (key && /^supplier/.test(key)) return 'Nothing is bought.';
  if (key && /^(rework|scrap|disposal|overall)/.test(key)) return 'No defects are affected.';
  return 'That output does not depend on it.';
}

/** For an axis along which an output stays the same. */
export function noEffectSentence(table: ProductTable, axis: Axis, output: Output): string {
  const { variable } = axis;
  if (output === WHEEL_BOUND && limitsLots(variable))
    return `At these values, ${variable.name} does not limit any product's best lot.`;
  if (usedElsewhere(variable)) return usedElsewhere(variable);
  const others = [TOTAL_COST, CONTROLLABLE_COST, CYCLE_TIME, MACHINE_LOAD, ...SOLVE_OUTPUTS];
  const ends = { ...axis, values: [0, axis.values.length >> 1, -1].map((place) => axis.values.at(place)!) };
  const points = sweep(table, ends, others).filter((point): point is number[] => !(point instanceof Fault));
  const moved = others.find((_, i) =>
    points.some((point) => Math.abs(point[i] - points[0][i]) > 1e-9 * Math.abs(point[i])),
  );
  const reason = moved && output.measure === moved.measure ? '' : reasonFor(table, variable.input?.key);
  return joined(
    `${variable.name} does not move ${inSentence(output.name)}.`,
    reason,
    moved ? `It does move ${moved.name}.` : 'It moves no output.',
  );
}
