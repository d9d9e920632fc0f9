// The start that the form offers.
import { dateParts, dayNumber } from '../../src/products/time/dates';
import type { ProductTable } from '../../src/products/product-table';
import { shortHash } from '../hash';

const MOST_COUNTED = 200;
/** For a week that was planned before its count was pasted, so that the paste does not move the start on again. */
export const UNCOUNTED = 'uncounted';

/** A character for each product's stock on hand. */
export function countOf(tables: readonly ProductTable[]): string {
  const stocks = tables.flatMap(({ names, columns }) =>
    names.map((name, i) => [name, columns.stockOnHand?.[i]]),
  );
  return (
    stocks
      .filter(([, stock]) => stock)
      .slice(0, MOST_COUNTED)
      .map(shortHash)
      .join('') || '-'
  );
}

/** Correcting a figure or two is no new count. */
const isRecounted = (then: string, now: string): boolean =>
  2 * [...now].filter((mark) => then.includes(mark)).length <= now.length;

/** The next Monday at first. After that it moves on by whole weeks: as they pass, or with a new count. */
export function nextStart(
  last: { start: number; count?: string } | null,
  count: string,
  now = new Date(),
): number {
  const today = dayNumber(now.getFullYear(), now.getMonth() + 1, now.getDate());
  if (!last?.start) return today + ((7 - dateParts(today).weekday) % 7);
  const isNew = last.count === undefined || (last.count !== UNCOUNTED && isRecounted(last.count, count));
  return Math.floor(last.start) + 7 * Math.max(Number(isNew), Math.round((today - last.start) / 7));
}
