// A table without the rows that the mapping's filters leave out.
import { matchKey } from '../../products/messages/spelling';
import { counted, grouped, quoted } from '../../products/messages/wording';
import { textOf } from '../cell';
import { indexOfName } from '../columns/column';
import { TABLE } from '../fixes';
import type { Field } from '../headers/fields';
import { cellsIn } from '../layout/grid';
import { Log } from '../log';
import { conditionIn, filterOf, isFilter } from '../mapping/filters';
import { KEEP_ROWS, rowsFor, SKIP_ROWS, type MappingRow } from '../mapping/mapping';
import { keyReader, partSubject, type Part } from './part';

/** By column of a table, the codes that the mapping's rows of one kind name. */
export function codesFor(part: Part, field: Field): Map<number, string[]> {
  const codes = new Map<number, string[]>();
  for (const { from } of rowsFor(part.mapping, field)) {
    const found = conditionIn(from);
    const index = found ? indexOfName(part, found.column) : -1;
    if (index >= 0) codes.set(index, [...(codes.get(index) ?? []), matchKey(found!.code)]);
  }
  return codes;
}

export const noColumn = ({ table }: MappingRow, name: string): string =>
  `${table ? `table ${table} has no` : 'no table has a'} column ${quoted(name)}`;

/** A filter that applies to nothing would let every row count. */
export function checkFilters(parts: readonly Part[], mapping: readonly MappingRow[], log: Log): void {
  for (const row of mapping.filter(isFilter)) {
    const found = conditionIn(row.from);
    if (found && parts.some((part) => part.mapping.includes(row) && indexOfName(part, found.column) >= 0))
      continue;
    const problem = found
      ? `${noColumn(row, found.column)}. Name a header, and put the row under the right "${TABLE}" row: a number, calendar or open.`
      : `${quoted(textOf(row.from))} is no filter. Write one as [Status] = Open, with a row for each code.`;
    log.error(`Mapping, ${quoted(row.label)}: ${problem}`);
  }
}

/** The table with the rows that do not count blank. */
export function filtered(part: Part, log: Log): Part {
  const [keeps, skips] = [KEEP_ROWS, SKIP_ROWS].map((field) => codesFor(part, field));
  const indexes = [...new Set([...keeps.keys(), ...skips.keys()])];
  if (!indexes.length) return part;
  const cells = [...part.grid.rows];
  let { rows } = part;
  for (const index of indexes) {
    // A function cannot tell 0 from a blank.
    const has = (codes: string[] | undefined, key: string): boolean | undefined =>
      codes?.some((code) => (code || '0') === (key || '0'));
    const passes = (key: string): boolean =>
      (has(keeps.get(index), key) ?? true) && !has(skips.get(index), key);
    const [before, keyOf, subject] = [rows, keyReader(part, index), partSubject(part, index)];
    rows = before.filter((row) => passes(keyOf(row)) || !(cells[row] = []));
    const column = String(subject.from);
    const filter = filterOf(part.scope, column, cellsIn(part.grid, part.rows, index), passes);
    const outcome = `${part.name}: the filter on ${quoted(column)} leaves out ${grouped(before.length - rows.length)} of ${counted(before.length, 'row')}.`;
    // A filter that was written for the sales lines may catch the open orders, or every product.
    const isForAll = part.mapping.every((row) => !row.table || conditionIn(row.from)?.column !== column);
    const isOdd = rows.length < before.length && (!rows.length || (isForAll && !Number(part.scope)));
    const advice = isOdd
      ? ` Check its code, and put it under the "${TABLE}" row of the table that it is for.`
      : '';
    const severity = !isOdd ? 'Note' : part.scope === '1' ? 'Error' : 'Warning';
    log.add(severity, outcome + advice, { ...subject, filter });
  }
  const skipped = part.rows.filter((row) => !cells[row].length).map((row) => part.grid.rows[row]);
  return { ...part, grid: { ...part.grid, rows: cells }, rows, filters: indexes, skipped };
}
