// A new layout may put a table lower or higher. Inserting and deleting rows to match has Excel move every reference
// to it, so that a formula on another sheet still reads the same figure.
import { groupedBy } from '../../../src/products/lists';
import type { Contents } from './contents';

export interface RowShift {
  readonly row: number;
  /** Rows to insert there, or to delete if negative. */
  readonly rows: number;
}

/** A row's first text, or its first formula without the addresses. */
function labelOf(entries: Contents[number]): string | undefined {
  const first = entries.map(String).find((entry) => /^['=]/.test(entry));
  return first?.[0] === '=' ? first.toUpperCase().replace(/[^A-Z]/g, '') : first;
}

/** Each row that both layouts have, from the top, but for those that changed places with another. */
function matchingRows(before: Contents, after: Contents): { from: number; to: number }[] {
  const [oldRows, newRows] = [before, after].map((rows) => groupedBy(rows.keys(), (i) => labelOf(rows[i])));
  const pairs = [...oldRows]
    .flatMap(([label, rows]) => {
      const others = label === undefined ? undefined : newRows.get(label);
      return others?.length === rows.length ? rows.map((from, i) => ({ from, to: others[i] })) : [];
    })
    .sort((one, other) => one.from - other.from);
  const inOrder = pairs.map(({ to }) => to).sort((one, other) => one - other);
  const kept: typeof pairs = [];
  let furthest = -1;
  for (const [i, pair] of pairs.entries()) {
    // It keeps its rank, and no row from above it has gone below it.
    if (pair.to === inOrder[i] && pair.to > furthest) kept.push(pair);
    furthest = Math.max(furthest, pair.to);
  }
  return kept;
}

/** To be made in order. Each is just above a row that has to move. */
export function rowShifts(before: Contents, after: Contents): RowShift[] {
  let moved = 0;
  return matchingRows(before, after).flatMap(({ from, to }) => {
    const rows = to - (from + moved);
    moved += rows;
    return rows === 0 ? [] : { row: rows > 0 ? to - rows : to, rows };
  });
}

/** Where a row is after the shifts. Undefined if they delete it. */
export function shiftedRow(row: number, shifts: readonly RowShift[]): number | undefined {
  let at = row;
  for (const shift of shifts) {
    if (at >= shift.row && at < shift.row - shift.rows) return undefined;
    if (at >= shift.row) at += shift.rows;
  }
  return at;
}
