import { fromTo } from '../../products/lists';
import { decimalsFor } from '../../products/messages/wording';
import { largestSize, numbersIn, type Cell } from '../../results/columns';
import { isPercentage, type Quantity } from '../../results/units';

export const decimalPlaces = (decimals: number): string => (decimals > 0 ? `.${'0'.repeat(decimals)}` : '');

/** The fewest decimals, up to `most`, that show every value exactly. */
export function decimalsToShow(values: readonly number[], most: number): number {
  const shows = (decimals: number): boolean =>
    values.every((value) => Math.abs(value - Number(value.toFixed(decimals))) <= 1e-9 * Math.abs(value));
  return fromTo(0, most).find(shows) ?? most;
}

/** One format for a column, showing about four digits of its largest value. */
export function numberFormatFor(quantity: Quantity, cells: readonly Cell[]): string {
  const size = largestSize(cells);
  if (quantity === 'count' || quantity === 'hours') return '#,##0';
  if (isPercentage(quantity))
    return `0${decimalPlaces(size > 0 && size < 0.05 ? decimalsFor(size * 100) - 1 : 1)}%`;
  const decimals = decimalsFor(size);
  return `#,##0${decimalPlaces(quantity === 'units' ? Math.max(0, decimals - 1) : decimals)}`;
}

/** For a chart's axis, whose ticks are round numbers. */
export function tickFormatFor(quantity: Quantity, cells: readonly Cell[]): string {
  const values = numbersIn(cells);
  const size = largestSize(values);
  const span = values.reduce((widest, value) => Math.max(widest, Math.abs(value - values[0])), 0);
  if (isPercentage(quantity)) return span >= 0.08 ? '0%' : `0${decimalPlaces(span >= 0.008 ? 1 : 2)}%`;
  if (size >= 1e8 && span >= 2e7) return '#,##0,," M"';
  return size >= 1000 && (span < 1e-9 * size || span >= 10) ? '#,##0' : 'General';
}
