// A shorter export pasted over a longer one leaves the old last rows in place. Only the event can tell.
import { columnIndex } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import type { SourceRange } from '../workbook';

export interface Paste {
  /** How many of the table's rows it covered, and how many there were. */
  readonly covered: number;
  readonly rows: number;
}

/** The edit at an address, if it replaced the table's whole width from its top. */
export function pasteOver(table: Area, address: string): Paste | null {
  const [, left, top, right, bottom] = /([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(address) ?? [];
  if (!left) return null;
  const covered = Number(bottom) - table.row;
  const spans = columnIndex(left) <= table.column && columnIndex(right) >= table.column + table.columns - 1;
  return spans && Number(top) - 1 <= table.row && covered > 1 ? { covered, rows: table.rows } : null;
}

export function withLeftOvers(range: SourceRange, paste: Paste | null): SourceRange {
  if (paste?.rows !== range.cells.length) return range;
  const remain = range.cells.slice(paste.covered).some((row) => row.some((cell) => cell !== ''));
  return remain ? { ...range, leftOverFrom: paste.covered } : range;
}
