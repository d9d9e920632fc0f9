// One edit makes many formulas pass the same range, so it is read once. A range is known by all of its cells,
// compared with a private copy: never by its identity, a sample or a hash.
import { keepAnswersFor } from '../src/analysis/memory';
import { withCycle } from '../src/model/solve';
import { attempt, Fault, orRefuse } from '../src/products/messages/fault';
import type { ProductTable } from '../src/products/product-table';
import { Recent } from '../src/products/recent';
import { isRich, type Cells } from '../src/reader/cell';
import { readPlant, readTable, tableOf } from '../src/reader/read';

const MOST_RANGES = 8;
/** Room for one table at the limit. A stale range may be compared to its end, so more would slow each edit. */
const MOST_CELLS = 700_000;

/** Each row's length and then its cells. One array is far less work for the garbage collector than one a row. */
type Copy = readonly unknown[];

/** The reader looks no deeper than a cell's own fields. */
function sameRichCell(a: unknown, b: unknown): boolean {
  if (!isRich(a) || !isRich(b)) return false;
  for (const field in a) if (a[field] !== b[field]) return false;
  for (const field in b) if (!(field in a)) return false;
  return true;
}

function sameCells(copy: Copy, cells: Cells): boolean {
  let at = 0;
  for (const given of cells) {
    const row = given ?? [];
    if (copy[at++] !== row.length) return false;
    for (let i = 0; i < row.length; i++, at++) {
      if (copy[at] !== row[i] && !sameRichCell(copy[at], row[i])) return false;
    }
  }
  return at === copy.length;
}

function copyOf(cells: Cells, size: number): Copy {
  const copy = new Array<unknown>(size);
  let at = 0;
  for (const given of cells) {
    const row = given ?? [];
    copy[at++] = row.length;
    for (let i = 0; i < row.length; i++) copy[at++] = isRich(row[i]) ? { ...(row[i] as object) } : row[i];
  }
  return copy;
}

type Read = (cells: Cells) => ProductTable[];
type Memory = Recent<{ copy: Copy; tables: ProductTable[] | Fault }>;

const ranges: Memory = new Recent(MOST_RANGES, MOST_CELLS);
const plants: Memory = new Recent(2, MOST_CELLS);
const wholes: Memory = new Recent(MOST_RANGES, MOST_CELLS);

const recalled = (memory: Memory, cells: Cells): ProductTable[] | Fault | undefined =>
  memory.find(({ copy }) => sameCells(copy, cells))?.tables;

function readAndKeep(memory: Memory, range: Cells | null, read: Read): ProductTable[] {
  const cells = range ?? [];
  const known = recalled(memory, cells);
  const tables = known ?? attempt(() => read(cells));
  const size = known ? Infinity : cells.reduce((sum, row) => sum + (row?.length ?? 0), cells.length);
  if (size > MOST_CELLS) return orRefuse(tables);
  memory.add({ copy: copyOf(cells, size), tables }, size);
  for (const table of orRefuse(tables)) keepAnswersFor(table);
  return orRefuse(tables);
}

/** The table in a range: the same object for the same cells, so its costly answers are shared too. */
export function tableFrom(range: Cells | null): ProductTable {
  return readAndKeep(ranges, range, (cells) => [withCycle(readTable(cells))])[0];
}

/** As tableFrom, with the rows of every machine. */
export function plantTableFrom(range: Cells | null): ProductTable {
  return readAndKeep(wholes, range, (cells) => [withCycle(tableOf(readPlant(cells).readAll()))])[0];
}

/** For each machine in a range, all that it can make: made-to-order products and second preferences too. */
export function orderTablesFrom(range: Cells | null): ProductTable[] {
  return readAndKeep(plants, range, (cells) => [...readPlant(cells).forOrders().values()].map(tableOf));
}

/** Room for 20,000 products of 25 inputs. Fresh memory for a large table costs as much time as reading it. */
const scratch = new Float64Array(500_000);

/**
 * As tableFrom, but keeps nothing: for a function so quick that copying the range would slow it.
 * The table holds good only until the next glance.
 */
export function glanceAt(cells: Cells): ProductTable {
  return orRefuse(recalled(ranges, cells ?? []) ?? [withCycle(readTable(cells, { scratch }))])[0];
}
