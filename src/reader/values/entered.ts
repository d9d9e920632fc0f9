import type { StatedUnit } from '../../products/time/time-units';
import type { InputColumn } from '../columns/column';
import type { FieldKey } from '../headers/fields';

export interface Entered {
  /** Its unit is the header's, until the cells show one. */
  column: InputColumn;
  /** NaN where a cell has been reported. */
  readonly values: Float64Array;
  /** Whether it was worked out from a column for each period. */
  readonly isOfSpan?: boolean;
  /** For a cost that is a rate times another column: that rate, for the header's own unit of time. */
  rates?: Float64Array;
  /** The unit of time that it was in, where that is not the table's period. */
  convertedFrom?: StatedUnit;
  /** 1 where a cell shows a percent sign, so that its value is already a fraction. */
  percents?: Uint8Array;
  /** Each currency that a cell shows, and the first product to show it. */
  currencies?: Map<string, number>;
}

/** By what they are of, the values so far. */
export type Values = Partial<Record<FieldKey, Float64Array>>;

export function update(values: Float64Array, change: (value: number, product: number) => number): void {
  for (let product = 0; product < values.length; product++)
    values[product] = change(values[product], product);
}
