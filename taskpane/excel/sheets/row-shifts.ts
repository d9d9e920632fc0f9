// A new layout may put a table lower or higher. Inserting and deleting rows to match has Excel move every reference
// to it, so that a formula on another sheet still reads the same figure.
import type { Contents } from './contents';

export interface RowShift {
  readonly row: number;
  /** Rows to insert there, or to delete if negative. */
  readonly rows: number;
}

/** The rows that each label is on. A row's label is its first text, or its first formula without the addresses. */
function rowsByLabel(contents: Contents): Map<string, number[]> {
  const found = new Map<string, number[]>();
  contents.forEach((entries, row) => {
    const first = entries.find((entry) => typeof entry === 'string' && /^['=]/.test(entry)) as
      string | undefined;
    if (first === undefined) return;
    const label = first[0] === '=' ? first.toUpperCase().replace(/[^A-Z]/g, '') : first;
    if (!found.has(label)) found.set(label, []);
    found.get(label)!.push(row);
  });
  return found;
}

/** Each row that both layouts have, from the top, but for those that changed places with another. */
function matchingRows(before: Contents, after: Contents): { from: number; to: number }[] {
  const newRows = rowsByLabel(after);
  const pairs = [...rowsByLabel(before)]
    .flatMap(([label, rows]) => {
      const others = newRows.get(label);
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
