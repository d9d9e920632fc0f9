// A shorter export pasted over a longer one leaves the old last rows in place. The event tells, if the pane is open.
// If it is not, the rows themselves may.
import type { Cells } from '../../../src/reader/cell';
import { isBlankRow } from '../../../src/reader/layout/grid';
import { columnIndex } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { hash } from '../../hash';
import { printStep } from './marks';
import type { LeftOver, Mark } from './setting';

/** A new export changes at least so many rows, and this share of them. */
const RENEWED = { rows: 3, share: 0.8 };

/** How many of a table's rows an edit covered, if it replaced the whole width from the top. Otherwise 0. */
export function rowsPasted(table: Area, address: string): number {
  const [, left, top, right, bottom] = /([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(address) ?? [];
  if (!left) return 0;
  const covered = Number(bottom) - table.row;
  const spans = columnIndex(left) <= table.column && columnIndex(right) >= table.column + table.columns - 1;
  return spans && Number(top) - 1 <= table.row && covered > 1 ? covered : 0;
}

/** How many rows a paste seems to have covered: nearly all have changed, down to some that are all as they were. */
export function rowsRenewed(before: Mark | undefined, now: Mark | undefined): number {
  if (!now || before?.rows !== now.rows) return 0;
  const isNew = [...now.print].map((row, i) => row !== before.print[i]);
  const [changed, end] = [isNew.filter(Boolean).length, isNew.lastIndexOf(true) + 1];
  const isRenewed = changed >= Math.max(RENEWED.rows, RENEWED.share * (end - 1));
  return isRenewed ? now.rows - (isNew.length - 1 - end) * printStep(now.rows) - 1 : 0;
}

const hashAt = (cells: Cells, row: number): string => hash(cells[row]?.filter(Boolean) ?? null);

/** What lies below so many rows, unless that is only a footer. */
export function leftBelow(cells: Cells, covered: number): LeftOver | undefined {
  const from = cells.findIndex((row, i) => i >= covered && !isBlankRow(row));
  const isData = from >= 0 && cells.slice(from).some((row) => row.filter(Boolean).length > 1);
  return isData ? { from, hash: hashAt(cells, from) } : undefined;
}

export const stillLeft = (cells: Cells, left: LeftOver | undefined): LeftOver | undefined =>
  left && hashAt(cells, left.from) === left.hash ? left : undefined;
