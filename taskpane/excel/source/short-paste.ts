// A shorter export pasted over a longer one leaves the old last rows in place. Only the event can tell.
import { columnIndex } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import type { SourceRange } from '../workbook';

export interface Paste {
  /** The table's number, from 0. */
  readonly table: number;
  /** How many of the table's rows it covered, and how many there were. */
  readonly covered: number;
  readonly rows: number;
}

/** The edit at an address, if it replaced the table's whole width from its top. */
export function pasteOver(table: Area, address: string): Omit<Paste, 'table'> | null {
  const [, left, top, right, bottom] = /([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(address) ?? [];
  if (!left) return null;
  const covered = Number(bottom) - table.row;
  const spans = columnIndex(left) <= table.column && columnIndex(right) >= table.column + table.columns - 1;
  return spans && Number(top) - 1 <= table.row && covered > 1 ? { covered, rows: table.rows } : null;
}

export function withLeftOvers(range: SourceRange, pastes: Iterable<Paste>): SourceRange {
  const leftOvers = [...pastes].flatMap(({ table, covered, rows }) => {
    const cells = [range.cells, ...(range.more ?? [])][table];
    const remain =
      rows === cells?.length && cells.slice(covered).some((row) => row.some((cell) => cell !== ''));
    return remain ? { table, from: covered } : [];
  });
  return leftOvers.length > 0 ? { ...range, leftOvers } : range;
}
