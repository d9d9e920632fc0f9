// The rows of a sheet that are each about one product. A live list follows the table as soon as that is pasted over,
// so only the sheet's record can tell which product a formula of the user's was pointed at.
import { LIMITS } from '../../../src/products/limits';
import { fromTo } from '../../../src/products/lists';
import type { Cells } from '../../../src/reader/cell';
import { absoluteAddress } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { area, below } from '../../../src/sheets/layout/areas';
import { call, type Expression } from '../../../src/sheets/layout/formula';
import { shortHash } from '../../hash';
import { shiftedRow, type RowShift } from './row-shifts';

/** Cells that a formula reads. */
export interface Read {
  readonly place: string;
  readonly cells: Area;
  /** A whole column or a spill, which takes in any row. */
  readonly isOpen: boolean;
}

type Products = readonly ({ readonly name: string; readonly column: number } | undefined)[];

/** Each row's product: as the record has it, as the sheet shows it, and on the new sheet. */
interface Lists {
  readonly written: string | undefined;
  readonly shown: Products;
  readonly next: Products;
}

/** Keeps the record small. Past them, as on a sheet of an earlier release, a row counts as it now shows. */
const MOST_RECORDED_ROWS = 1000;
const NO_PRODUCT = ' ';

export function productsIn(rows: Partial<Cells>, names: readonly string[] = []): Products {
  const known = new Set<unknown>(names);
  return Array.from(rows, (cells = []) => {
    const column = cells.findIndex((cell) => known.has(cell));
    return column < 0 ? undefined : { name: cells[column] as string, column };
  });
}

const markOf = (product: Products[number]): string => (product ? shortHash(product.name) : NO_PRODUCT);

/** For the record: a character for each row. */
export const recorded = (products: Products): string =>
  products.slice(0, MOST_RECORDED_ROWS).map(markOf).join('').trimEnd();

const isRecorded = ({ written }: Lists, row: number): boolean =>
  written !== undefined && row < MOST_RECORDED_ROWS;

const markAt = (lists: Lists, row: number): string =>
  isRecorded(lists, row) ? (lists.written![row] ?? NO_PRODUCT) : markOf(lists.shown[row]);

/** Whether a row of some cells was a product's. A chart's figures may list products far to the right of other things. */
export const wasListed = (lists: Lists, row: number, { column, columns }: Area): boolean =>
  markAt(lists, row) !== NO_PRODUCT && (lists.shown[row]?.column ?? 0) < column + columns;

/** Whether a range cuts through no list. */
function isWhole(lists: Lists, cells: Area): boolean {
  const isCutAbove = (row: number): boolean =>
    wasListed(lists, row - 1, cells) && wasListed(lists, row, cells);
  return cells.rows > 1 && !isCutAbove(cells.row) && !isCutAbove(below(cells));
}

/** Excel stretches a range over rows that are inserted above its last. As many are then deleted below the list. */
export function stretchOver(reads: readonly Read[], lists: Lists, shifts: readonly RowShift[]): RowShift[] {
  const ends = reads.flatMap(({ cells, isOpen }) =>
    !isOpen && isWhole(lists, cells) ? below(cells) - 1 : [],
  );
  // From the last up, so that each end is still where it was.
  return [...new Set(ends)]
    .sort((a, b) => b - a)
    .flatMap((end) => {
      const row = shiftedRow(end, shifts) ?? Infinity;
      let rows = 0;
      while (lists.next[row] && lists.next[row + rows + 1]) rows++;
      const deletion = { row: row + rows + 1, rows: -rows };
      return rows > 0 ? [{ row, rows }, deletion] : [];
    });
}

/** A sentence for each formula that reads some products by their rows, where those rows then hold others. */
export function movedProducts(
  sheetName: string,
  reads: readonly Read[],
  lists: Lists,
  shifts: readonly RowShift[],
): string[] {
  const { next } = lists;
  const lines = reads.flatMap(({ place, cells, isOpen }) => {
    if (isOpen || isWhole(lists, cells)) return [];
    const nowAt = (row: number): Products[number] => next[shiftedRow(row, shifts) ?? -1];
    const rows = fromTo(cells.row, below(cells) - 1).filter((row) => wasListed(lists, row, cells));
    const row =
      rows.find((one) => markAt(lists, one) !== markOf(nowAt(one))) ??
      rows.find((one) => !isRecorded(lists, one));
    if (row === undefined) return [];
    const now = nowAt(row);
    const distance = (product: Products[number]): number =>
      Math.abs(next.indexOf(product) - (shiftedRow(row, shifts) ?? row));
    const [was] = next
      .filter((product) => markOf(product) === markAt(lists, row))
      .sort((a, b) => distance(a) - distance(b));
    const reading = `${place} reads a row of ${sheetName} that now holds ${now?.name ?? 'no product'}`;
    if (!was) return `${reading}. Its product is no longer listed.`;
    // From the list's header down, as a sheet may list the products more than once.
    let top = next.indexOf(was);
    while (top > 0 && next[top]) top--;
    const column = (index: number): Expression => ({
      code: absoluteAddress(area(top, index, LIMITS.products), sheetName),
    });
    const lookUp = call('INDEX', column(cells.column), call('MATCH', was.name, column(was.column), 0));
    return `${reading}, and ${was.name === now?.name ? 'may have held another' : `held ${was.name}`}. To follow ${was.name}, use =${lookUp.code}`;
  });
  return [...new Set(lines)];
}
