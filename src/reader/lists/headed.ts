// A small table with fixed headers, in any order and among other columns.
import { refuse } from '../../products/messages/fault';
import { squeezed } from '../../products/messages/spelling';
import { textOf, type Cells } from '../cell';

interface HeadedRow<Header extends string> {
  /** Counted from 1 in the range. */
  readonly number: number;
  /** Undefined where there is no such column. */
  readonly cells: Partial<Record<Header, unknown>>;
}

/** Every row below the header. `subject` names the table in a message. */
export function headedRows<Header extends string>(
  subject: string,
  cells: Cells,
  needed: readonly Header[],
  optional: readonly Header[] = [],
): HeadedRow<Header>[] {
  const indexIn = (row: readonly unknown[], header: string): number =>
    row.findIndex((cell) => squeezed(textOf(cell)) === squeezed(header));
  const top = cells.findIndex((row) => row && needed.every((header) => indexIn(row, header) >= 0));
  if (top < 0)
    refuse(
      `${subject}: no row has the headers ${needed.join(', ')}. Add them, and include their row in the range.`,
    );
  const columns = [...needed, ...optional]
    .map((header) => ({ header, index: indexIn(cells[top], header) }))
    .filter(({ index }) => index >= 0);
  return Array.from(cells.slice(top + 1), (row, i) => ({
    number: top + i + 2,
    cells: Object.fromEntries(
      columns.map(({ header, index }) => [header, row?.[index] ?? '']),
    ) as HeadedRow<Header>['cells'],
  }));
}
