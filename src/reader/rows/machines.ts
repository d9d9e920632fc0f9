// Which machine each product is on.
import { lookalikes } from '../../products/messages/spelling';
import { quoted, shortened } from '../../products/messages/wording';
import type { Rows } from '../body';
import { isErrorCell, textOf } from '../cell';
import { rowLabel } from '../layout/grid';
import type { FindingSubject } from '../log';
import { headerKey } from '../mapping/mapping';

/** The rows of each machine, under its name as first written. Empty where the table names none. `toOrder` are among the rows. */
export function rowsByMachine(
  { columns, rows, log }: Rows,
  toOrder: ReadonlySet<number>,
): Map<string, number[]> {
  const { grid, byKey } = columns;
  const machines = new Map<string, number[]>();
  if (!byKey.machine) return machines;
  const { index } = byKey.machine;
  const byCell = new Map<unknown, number[]>();
  const byName = new Map<string, number[]>();
  const unplaced: number[] = [];
  for (const row of rows) {
    const cell = grid.rows[row][index];
    if (!byCell.has(cell)) {
      const name = isErrorCell(cell) ? '' : textOf(cell);
      const key = headerKey(name);
      if (name && !byName.has(key)) machines.set(name, byName.set(key, []).get(key)!);
      byCell.set(cell, byName.get(key) ?? unplaced);
    }
    byCell.get(cell)!.push(row);
  }
  const subjectOf = (row: number): FindingSubject => ({ column: 'Machine', cell: grid.at(row, index) });
  for (const [other, name] of lookalikes(machines.keys())) {
    const message = `${quoted(other)} and ${quoted(name)} are planned as two machines. If they are one, spell them alike.`;
    log.warn(message, subjectOf(machines.get(name)![0]));
  }
  const [first] = machines.keys();
  if (machines.size === 1 && unplaced.length) {
    const message = `${rowLabel(grid, unplaced[0])} names no machine. It and any like it were put on ${shortened(first)}.`;
    log.warn(message, subjectOf(unplaced[0]));
    return machines.set(first, [...rows]);
  }
  for (const row of machines.size ? unplaced : []) {
    const message = `${rowLabel(grid, row)}, Machine: it names none, while other rows name several. Enter its machine, or "Bought" if it needs none.`;
    log.add(toOrder.has(row) ? 'Warning' : 'Error', message, subjectOf(row));
  }
  return machines;
}
