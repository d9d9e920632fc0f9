import type { Solution } from '../../model/solve';
import { INPUT, LARGEST_VALUE, type InputKey } from '../../products/catalogue';
import { fromTo } from '../../products/lists';
import { Fault, refuse } from '../../products/messages/fault';
import type { ProductTable } from '../../products/product-table';
import { amount, plain } from '../../products/messages/wording';
import { remembered } from '../memory';
import { baseOn } from './current';
import { lowestRoot } from './roots';
import { variableFor } from './variables';
import { requireChangeable, solutionsOf, type Change } from './what-if';

export interface BreakEvenSearch {
  /** Left out, it is the cost of buying everything, worked out afresh at each value tried. */
  readonly target?: number;
  readonly low?: number;
  readonly high?: number;
}

export const SET_SHARE: Change = { variable: variableFor(INPUT.outsourcedShare), mode: 'set' };
export const SET_SCRAP: Change = { variable: variableFor(INPUT.overallScrapShare), mode: 'set' };

const EVEN_STEPS = 48;
const DECADES = 12;
const STEPS_A_DECADE = 6;
/** How many times today's value the search reaches, where the input has no upper end. */
const REACH = 1e6;

/** Inputs that have no bearing on the cost of buying everything, so that it is priced once. */
const OF_MAKING: readonly InputKey[] = [
  'outsourcedShare',
  'productionRate',
  'defectRate',
  'maxDefectRate',
  'scrapShare',
  'overallScrapShare',
];

export function buyEverything(table: ProductTable): Solution | Fault {
  return solutionsOf(table, SET_SHARE)(1);
}

function searchRange({ variable, mode }: Change, today: number): [number, number] {
  if (mode === 'scale') return [0, REACH];
  const { min = 0, max = LARGEST_VALUE } = variable.input ?? {};
  const size = variable.unit?.size ?? 1;
  return [Math.max(-1, min) / size, Math.min(max / size, Math.max(1, today) * REACH)];
}

/** Even steps, and steps that shrink towards the low end, as a range may span many powers of ten. */
function scanPoints(low: number, high: number, today: number): number[] {
  const even = fromTo(0, EVEN_STEPS - 1).map((step) => step / EVEN_STEPS);
  const shrinking = fromTo(1, DECADES * STEPS_A_DECADE).map((step) => 10 ** (-step / STEPS_A_DECADE));
  const points = [...even, ...shrinking].map((fraction) => low + fraction * (high - low));
  return [...new Set([...points, high, today])].filter((x) => x >= low && x <= high).sort((a, b) => a - b);
}

function searchBreakEven(table: ProductTable, change: Change, search: BreakEvenSearch): number | Fault {
  requireChangeable(table, change);
  const { name, input, decision } = change.variable;
  if (decision === 'shipments') {
    refuse('Shipments are whole numbers, so cost jumps from one to the next. Compare them with MMR.SWEEP.');
  }
  const current = baseOn(table, change);
  const today = current instanceof Fault ? 0 : current;
  const [lowest, highest] = searchRange(change, today);
  const { target, low = lowest, high = Math.max(highest, low) } = search;
  if (low > high) refuse(`Low: ${plain(low)} is above High of ${plain(high)}. Swap them.`);

  const solutionAt = solutionsOf(table, change);
  const onlyMaking = !input || OF_MAKING.includes(input.key);
  let bought: Solution | Fault | undefined;
  let obstacle: string | undefined;
  const sides = new Set<'above' | 'below'>();
  const blocked = (reason: string): number => {
    obstacle = reason;
    return NaN;
  };
  const excess = (value: number): number => {
    const solution = solutionAt(value);
    if (solution instanceof Fault) return blocked(obstacle ?? solution.message);
    let goal = target;
    if (goal === undefined) {
      if (solution.utilization === 0) return blocked('The plan already buys everything. Give a target cost.');
      if (!bought || !onlyMaking) bought = buyEverything(solution.table);
      if (bought instanceof Fault)
        return blocked(`Buying everything cannot be priced; give a target. ${bought.message}`);
      goal = bought.cost;
    }
    sides.add(solution.cost > goal ? 'above' : 'below');
    return (solution.cost - goal) / (Math.abs(goal) || 1);
  };

  const root = lowestRoot(excess, scanPoints(low, high, today));
  if (root !== undefined) return root;
  if (sides.size === 0) return new Fault('infeasible', obstacle ?? `No value of ${name} is feasible.`);
  const goal = target === undefined ? 'the cost of buying everything' : amount(target);
  const course =
    sides.size === 1 ? `stays ${[...sides][0]} ${goal}` : `jumps across ${goal} but never equals it`;
  const span = `${name} from ${plain(low)} to ${plain(high)}`;
  const message = `No break-even: for ${span}, total cost ${course}. Try another target or range.`;
  return new Fault('infeasible', message);
}

/** The lowest value of a change at which the re-optimised total cost equals a target. */
export function breakEven(table: ProductTable, change: Change, search: BreakEvenSearch = {}): number | Fault {
  const { variable, mode, product } = change;
  const question = [
    variable.name,
    variable.unit?.size,
    mode,
    product,
    search.target,
    search.low,
    search.high,
  ];
  return remembered(table, ['break-even', ...question], () => searchBreakEven(table, change, search), 1);
}
