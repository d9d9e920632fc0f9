import type { Area, Block } from '../../../src/sheets/description';
import { Fault } from '../../../src/products/messages/fault';
import type { Cell } from '../../../src/results/columns';
import { area } from '../../../src/sheets/layout/areas';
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
  const slices: { top: number; rows: Entry[][]; bytes: number }[] = [];
  entries.forEach((line, i) => {
    const bytes = new TextEncoder().encode(JSON.stringify(line)).length;
    if (i === 0 || slices.at(-1)!.bytes + bytes > SLICE_BYTES)
      slices.push({ top: row + i, rows: [], bytes: 0 });
    slices.at(-1)!.rows.push([...line]);
    slices.at(-1)!.bytes += bytes;
  });
  return slices.map(({ top, rows, bytes }) => ({
    bytes,
    queue: () => (rangeAt(sheet, area(top, column, rows.length, rows[0].length)).formulas = rows),
  }));
}
