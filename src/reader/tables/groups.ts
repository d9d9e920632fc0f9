// A grouped export: a heading row such as "Line 1 (12)" holds the count and the subtotals of the rows below it.
import { sumOf, widthOf } from '../../products/lists';
import { counted } from '../../products/messages/wording';
import { isBlank, isNumberLike, valueOf, type Cells } from '../cell';
import { filledRows, withCell, type Layout } from '../layout/grid';
import { Log } from '../log';
import { isAbout } from '../rows/sums';
import { mentionsTotal } from '../rows/total-verdict';
import { parseTextNumber, type DecimalMark } from '../values/numbers';

const GROUP_HEADER = 'Group';
const COUNTED =
  /^(.+?)\s*(?:\((\d+)(?: \p{L}+)?\)|[-–,:] *(?:count:? *(\d+)|(\d+) (?:items?|products?|rows?|records?)))$/iu;

function headingIn(row: readonly unknown[]): { name: string; count: number } | undefined {
  const first = row.find((cell) => !isBlank(cell));
  const [, name, ...counts] = (typeof first === 'string' && COUNTED.exec(first.trim())) || [];
  return name ? { name, count: Number(counts.find(Boolean)) } : undefined;
}

function numberIn(cell: unknown, mark: DecimalMark): number {
  const value = valueOf(cell) ?? 0;
  return typeof value === 'string' ? parseTextNumber(value)[mark] : Number(value);
}

/** Whether any figure of a row adds up those of some others. */
function holdsSubtotal(row: readonly unknown[], members: readonly (readonly unknown[])[]): boolean {
  const sumOfMembers = (column: number, mark: DecimalMark): number =>
    sumOf(members, (member) => numberIn(member[column], mark));
  const addsUp = (column: number, mark: DecimalMark): boolean =>
    isAbout(numberIn(row[column], mark), sumOfMembers(column, mark));
  return row.some((cell, column) => isNumberLike(cell) && (addsUp(column, '.') || addsUp(column, ',')));
}

/** Each member's outermost group, if the headings' counts and subtotals account for every row. */
function groupsOf(cells: Cells, rows: readonly number[]): Map<number, string | null> | undefined {
  const groups = new Map<number, string | null>();
  let at = 0;
  /** The members under the heading that is next, or undefined where they do not bear it out. */
  const take = (outer?: string, depth = 0): number[] | undefined => {
    const row = rows[at++];
    const { name, count } = headingIn(cells[row])!;
    const members: number[] = [];
    while (members.length < count && at < rows.length) {
      const start = at;
      const inner = depth < 2 && headingIn(cells[rows[at]]) ? take(outer ?? name, depth + 1) : undefined;
      if (inner) members.push(...inner);
      else {
        // A product's own name may end in a number in brackets.
        at = start + 1;
        members.push(rows[start]);
        groups.set(rows[start], outer ?? name);
      }
    }
    const below = members.map((member) => cells[member]);
    if (below.length !== count || !holdsSubtotal(cells[row], below)) return undefined;
    groups.set(row, null);
    return members;
  };
  while (at < rows.length && headingIn(cells[rows[at]])) if (!take()) return undefined;
  return rows.slice(at).every((row) => cells[row].some(mentionsTotal) || !cells[row].some(isNumberLike))
    ? groups
    : undefined;
}

/** The table with its heading rows blank, and a column that names each row's group. Any other is returned as it is. */
export function ungrouped(layout: Layout, log: Log): Layout {
  const { grid, headerRow } = layout;
  const top = grid.rows.slice(headerRow + 1, headerRow + 4);
  const skipped = top.findIndex(headingIn);
  if (skipped < 0 || grid.isTurned || top.slice(0, skipped).flat().some(isNumberLike)) return layout;
  const groups = groupsOf(grid.rows, filledRows(grid.rows, headerRow + skipped));
  if (!groups) return layout;

  const width = widthOf(grid.rows);
  const regrouped = grid.rows.map((row, index) => {
    const group = index === headerRow ? GROUP_HEADER : groups.get(index);
    return group === null ? [] : group ? withCell(row, width, group) : row;
  });
  const headings = [...groups.values()].filter((group) => group === null).length;
  log.note(
    `${counted(headings, 'heading row')} with a count and a subtotal skipped. Their names are read as a column "${GROUP_HEADER}".`,
  );
  // The column has no cells of its own, so it stands beside the table.
  return { grid: { ...grid, rows: regrouped }, headerRow };
}
