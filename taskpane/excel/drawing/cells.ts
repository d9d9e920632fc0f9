import type { Area, Block } from '../../../src/sheets/description';
import { Fault } from '../../../src/products/messages/fault';
import type { Cell } from '../../../src/results/columns';
import { rangeAt } from '../ranges';
import { REQUEST_BYTES, type WriteStep } from '../steps';

/** Small enough that several slices fill a request with little waste. */
const SLICE_BYTES = REQUEST_BYTES / 8;

/** What to type to get a cell. */
export type Entry = string | number | boolean;

/** Without the apostrophe, Excel would turn =1+1, 007 or 2026-01-02 into numbers. */
export function asText(text: string): string {
  return text === '' ? '' : `'${text}`;
}

function entryFor(cell: Cell): Entry {
  if (cell instanceof Fault) return cell.kind === 'infeasible' ? '#N/A' : '#VALUE!';
  // JSON would carry NaN as null, which leaves a cell blank.
  if (typeof cell === 'number') return Number.isFinite(cell) ? cell : '#NUM!';
  return asText(cell);
}

export function entriesOf({ values, formula, cellFormulas }: Block): Entry[][] {
  if (formula !== undefined) return [[formula]];
  return values.map((cells, i) => cells.map((cell, j) => cellFormulas?.[i]?.[j] ?? entryFor(cell)));
}

export function blockSteps(sheet: Excel.Worksheet, block: Block): WriteStep[] {
  return entrySteps(sheet, block, entriesOf(block));
}

/** Writes through `formulas`, which reads English in every locale. */
export function entrySteps(
  sheet: Excel.Worksheet,
  { row, column }: Pick<Area, 'row' | 'column'>,
  entries: readonly (readonly Entry[])[],
): WriteStep[] {
  return slices(entries).map(({ offset, rows, bytes }) => {
    const area = { row: row + offset, column, rows: rows.length, columns: rows[0].length };
    return { bytes, queue: () => (rangeAt(sheet, area).formulas = rows) };
  });
}

interface Slice {
  readonly offset: number;
  readonly rows: Entry[][];
  bytes: number;
}

function slices(rows: readonly (readonly Entry[])[]): Slice[] {
  const found: Slice[] = [];
  rows.forEach((row, offset) => {
    const bytes = bytesOf(row);
    const last = found.at(-1);
    if (last && last.bytes + bytes <= SLICE_BYTES) {
      last.rows.push([...row]);
      last.bytes += bytes;
    } else {
      found.push({ offset, rows: [[...row]], bytes });
    }
  });
  return found;
}

function bytesOf(data: unknown): number {
  return new TextEncoder().encode(JSON.stringify(data)).length;
}
