// The sizes that a product's orders may have.
import { cellFault, orRefuse } from '../../products/messages/fault';
import type { InputKey } from '../../products/catalogue';
import type { ProductTable } from '../../products/product-table';
import { amount, plain } from '../../products/messages/wording';
import { STEP_ROUNDING } from './accrual';
import type { Route } from './route';

/** Lots of fewer units than this are of tonnes or the like, and need decimals. */
const FEWEST_WHOLE_UNITS = 10;
const MOST_DECIMALS = 6;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < STEP_ROUNDING;

/** Without a Lot multiple: a whole unit, or the largest decimal that the usual lot and the limits need. */
function plainStep(usualLot: number, limits: readonly number[]): number {
  const fits = (step: number): boolean => limits.every((limit) => isWhole(limit / step));
  let decimals = usualLot < FEWEST_WHOLE_UNITS ? Math.ceil(2 - Math.log10(usualLot)) : 0;
  while (decimals < MOST_DECIMALS && !fits(10 ** -decimals)) decimals++;
  return 10 ** -Math.min(decimals, MOST_DECIMALS);
}

/** Min lot and Max lot are for units made, so they do not bind a product that is all bought. */
export function lotLimits(
  { columns }: ProductTable,
  product: number,
  isMade: boolean,
  usualLot: number,
): Pick<Route, 'step' | 'fewestSteps' | 'mostSteps'> {
  const [least, most] = [columns.minLot, columns.maxLot].map((column) => (isMade && column?.[product]) || 0);
  const step = columns.lotMultiple?.[product] || plainStep(usualLot, [least, most]);
  return {
    step,
    fewestSteps: Math.max(1, Math.ceil(least / step - STEP_ROUNDING)),
    mostSteps: most ? Math.floor(most / step + STEP_ROUNDING) : Infinity,
  };
}

/** Refuses limits that no lot can keep. `dailyDemand` is the product's mean. */
export function requireSomeLot(route: Route, dailyDemand: number): void {
  const { row: product, recipe, step, fewestSteps, mostSteps } = route;
  const { names, columns } = route.machine.table;
  const smallest = fewestSteps * step;
  const conflict = (input: InputKey, problem: string): never =>
    orRefuse<never>(cellFault(names, product, input, problem, 'infeasible'));
  const allowed = `the smallest lot that Min lot and Lot multiple allow is ${plain(smallest)}`;
  if (fewestSteps > mostSteps)
    conflict(
      'maxLot',
      `it is ${plain(columns.maxLot![product])}, but ${allowed}. Raise it to that, or lower them.`,
    );
  const lasts = (smallest * recipe.good) / dailyDemand;
  if (dailyDemand > 0 && lasts > route.product.longestCover * (1 + STEP_ROUNDING))
    conflict(
      'maxCycle',
      `${allowed}, which lasts ${amount(lasts)} calendar days. Raise it above that, or lower them.`,
    );
}

/** 3 steps of 0.1 are 0.3, and not a hair more. */
export const unitsIn = ({ step }: Route, steps: number): number => Number((steps * step).toPrecision(15));
