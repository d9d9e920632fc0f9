// A live Workings sheet of version 1.1 counts the headers of MMR.TABLE's result, and stops if there are more than it
// knew. So under that name the columns at the right have no header, and name themselves in their first cell.
import { NAME_HEADER } from '../products/catalogue';
import type { ProductTable } from '../products/product-table';
import type { Cells } from './cell';
import { VERBATIM_NAME_HEADER } from './mapping/mapping';
import { leftWidth, tableCells } from './write';

const NAMED_CELL = /^(.+?) = ("(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*)$/s;

export function olderTableCells(table: ProductTable): (string | number)[][] {
  const [header, first, ...others] = tableCells(table);
  const width = leftWidth(table);
  return [
    header.map((name, i) => (i < width ? name : '')),
    first.map((cell, i) => (i < width ? cell : `${header[i]} = ${JSON.stringify(cell)}`)),
    ...others,
  ];
}

function namedCell(cell: unknown): [header: string, value: unknown] | undefined {
  const [, header, value] = (typeof cell === 'string' && NAMED_CELL.exec(cell)) || [];
  try {
    return header ? [header, JSON.parse(value)] : undefined;
  } catch {
    return undefined;
  }
}

/** Such a table with its headers back. Any other is returned as it is. */
export function withOlderHeaders(cells: Cells): Cells {
  const [header, first] = cells;
  if (!first || (header[0] !== NAME_HEADER && header[0] !== VERBATIM_NAME_HEADER)) return cells;
  const named = first.map((cell, i) => (header[i] ? undefined : namedCell(cell)));
  if (!named.some(Boolean)) return cells;
  return [
    first.map((_, i) => named[i]?.[0] ?? header[i]),
    first.map((cell, i) => (named[i] ? named[i][1] : cell)),
    ...cells.slice(2),
  ];
}
