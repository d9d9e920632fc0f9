import type { Policy } from '../../model/costs';
import { INPUTS, type Input, type Measure } from '../../products/catalogue';
import { hasRetailer, type ProductTable } from '../../products/product-table';
import type { StatedUnit } from '../../products/time/time-units';

/** The unit that a variable was named with. See named-units.ts. */
interface NamedUnit {
  /** Its unit of time, and how many of those it is for, as in "per 4 weeks". */
  readonly period: StatedUnit | undefined;
  readonly multiple: number;
  /** What 1 stands for, such as 1000 for thousands or 0.01 for percentage points. */
  readonly size: number;
  /** Whether it has a % sign, which does not say whether 30% is given as 30 or as 0.3. */
  readonly isPercent: boolean;
}

/** What a study can vary: a column of the table, or a decision that is then fixed. Its name includes any unit. */
export type Variable = {
  readonly name: string;
  readonly measure: Measure | 'count';
  readonly unit?: NamedUnit;
} & (
  | { readonly input: Input; readonly decision?: undefined }
  | { readonly decision: keyof Policy; readonly input?: undefined }
);

/** `set` gives each product the value, `scale` multiplies by it, and `average` shifts all until their mean is it. */
export const MODES = ['set', 'scale', 'average'] as const;
export type Mode = (typeof MODES)[number];

export const CYCLE: Variable = { name: 'Cycle time', measure: 'time', decision: 'cycle' };
export const SHIPMENTS: Variable = { name: 'Shipments', measure: 'count', decision: 'shipments' };

export function variableFor(input: Input): Variable {
  return { name: input.header, measure: input.measure, input };
}

export function bareOf({ input, decision }: Variable): Variable {
  return input ? variableFor(input) : decision === 'cycle' ? CYCLE : SHIPMENTS;
}

export const VARIABLES: readonly Variable[] = [...INPUTS.map(variableFor), CYCLE, SHIPMENTS];

/** Whether a table has the variable to vary. One retailer column alone would make half a retailer. */
export function canVary(table: ProductTable, { input, decision }: Variable): boolean {
  if (input?.isSource) return table.columns[input.key] !== undefined;
  const needsRetailer =
    decision === 'shipments' || input?.key === 'retailerHoldingCost' || input?.key === 'shipmentCost';
  return !needsRetailer || hasRetailer(table);
}

/** What to vary and how. */
export interface Change {
  readonly variable: Variable;
  readonly mode: Mode;
  /** The index of the one product to change; all of them if left out. */
  readonly product?: number;
  /** The same change is made to the rest of that product's machine. */
  readonly isOfMachine?: boolean;
}

/** Whether the planner chooses the value, so that its best is worth naming. */
export function isChoice({ variable }: Change): boolean {
  return !variable.input || variable.input.key === 'outsourcedShare';
}
