// Keep rows and Skip rows, and the columns of codes that may call for them.
import type { Finding } from '../../products/messages/finding';
import { matchKey } from '../../products/messages/spelling';
import { textOf } from '../cell';
import type { Offer } from '../fixes';
import { KEEP_ROWS, SKIP_ROWS, type MappingRow } from './mapping';

export const MOST_CODES = 12;
const CONDITION = /^(?:\[(.+)\]|([^[=<>!]+?))\s*=\s*"?(.*?)"?$/s;

export const skipIf = (when: string, table: string, column: string, code: string): Offer => ({
  when,
  input: SKIP_ROWS.header,
  from: `[${column}] = ${code}`.trim(),
  table,
});

/** The column and the code on the right of a filter's row. */
export function conditionIn(from: unknown): { column: string; code: string } | undefined {
  const [, bracketed, bare, code] = CONDITION.exec(textOf(from)) ?? [];
  return code === undefined ? undefined : { column: (bracketed ?? bare).trim(), code };
}

export const isFilter = ({ header }: MappingRow): boolean =>
  header?.input === KEEP_ROWS || header?.input === SKIP_ROWS;

/** Each code in a column with its count, if they are few. */
export function filterOf(
  table: string,
  column: string,
  cells: readonly unknown[],
  keeps?: (key: string) => boolean,
): Finding['filter'] {
  const [texts, counts] = [new Map<unknown, string>(), new Map<string, number>()];
  for (const cell of cells) {
    const code = texts.get(cell) ?? texts.set(cell, textOf(cell)).get(cell)!;
    if (counts.set(code, (counts.get(code) ?? 0) + 1).size > MOST_CODES) return undefined;
  }
  return {
    table,
    column,
    codes: Array.from(counts, ([code, rows]) => ({ code, rows, isKept: keeps?.(matchKey(code)) ?? true })),
  };
}
