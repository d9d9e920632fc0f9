// The tick boxes for a column's codes, as the mapping's Keep rows and Skip rows.
import type { Finding, Fix } from '../../src/products/messages/finding';
import { matchKey } from '../../src/products/messages/spelling';
import { conditionIn, skipIf } from '../../src/reader/mapping/filters';
import { headerKey, headerOnLeft, KEEP_ROWS, SKIP_ROWS } from '../../src/reader/mapping/mapping';
import { tableOf, withFix, without, type Draft, type Row } from './draft';

export type Filter = NonNullable<Finding['filter']>;

export const skipping = (table: string, column: string, code: string): Fix =>
  skipIf('', table, column, code) as Fix;

export function rowsOfFilter(draft: Draft, { table, column }: Filter): Row[] {
  return draft.filter(
    (row) =>
      [KEEP_ROWS, SKIP_ROWS].includes(headerOnLeft(row.left)?.input as never) &&
      headerKey(conditionIn(row.from)?.column ?? '') === headerKey(column) &&
      ['', table].includes(tableOf(draft, row)),
  );
}

/** The shorter list is the one that is written, so a code that only a later export has goes with the majority. */
export function withCodes(draft: Draft, filter: Filter, kept: readonly string[]): Draft {
  const { column, codes } = filter;
  const rows = rowsOfFilter(draft, filter);
  const isShown = (row: Row): boolean =>
    ['', ...codes.map(({ code }) => matchKey(code))].includes(matchKey(conditionIn(row.from)!.code));
  // A row for a code that this export lacks stays, and so must its kind.
  const stays = rows.find((row) => !isShown(row));
  const skipped = codes.map(({ code }) => code).filter((code) => !kept.includes(code));
  const keeps = stays ? headerOnLeft(stays.left)!.input === KEEP_ROWS : kept.length < skipped.length;
  const table = rows.length > 0 ? tableOf(draft, rows[0]) : filter.table;
  const { header } = keeps ? KEEP_ROWS : SKIP_ROWS;
  return (keeps ? kept : skipped).reduce(
    (next, code) => withFix(next, { ...skipping(table, column, code), input: header }),
    without(draft, (row) => rows.includes(row) && isShown(row)),
  );
}
