// What the cells of a written sheet hold: the user's input cells, and the rest, which should be as MMR left them.
import type { Cell } from '../../../src/results/columns';
import type { Area, Block, InputCells, SheetDescription } from '../../../src/sheets/description';
import { area, overlap } from '../../../src/sheets/layout/areas';
import { hash } from '../../hash';
import { asText, entriesOf, type Entry } from '../drawing/cells';
import { filledArea, readArea } from '../ranges';
import type { Located } from '../source/source-range';
import type { SheetRecord, Typed } from './record';

type Rows<T> = readonly (readonly T[])[];

/** From A1 on, what to type to get each cell again. A cell that a formula spills into is ''. */
export type Contents = Rows<Entry>;

const ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
export const FINDING = /^=.*MMR\.EXPLAIN/;
/** Excel rewrites these when the other sheet is renamed, moved about or deleted. */
const REPEATS_A_CELL = /^=(#REF!|('.+'|[^\s'!(]+)!)[$A-Z\d#!]*$/;

export async function readContents(sheet: Excel.Worksheet): Promise<Contents> {
  const filled = await filledArea(sheet.getRange());
  const formulas = await readArea(sheet, filled, 'formulas');
  const values = await readArea(sheet, filled, 'values');
  return formulas.map((cells, row) =>
    cells.map((cell, column) => {
      const isText =
        typeof cell === 'string' && !ERROR.test(cell) && (cell[0] !== '=' || cell === values[row][column]);
      return isText ? asText(cell) : (cell as Entry);
    }),
  );
}

/** From A1 on, with '' where no block lies. */
function gridOf<T>({ blocks }: SheetDescription, cellsOf: (block: Block) => Rows<T>): (T | '')[][] {
  const rows: T[][] = [];
  for (const block of blocks)
    cellsOf(block).forEach((line, i) =>
      line.forEach((cell, j) => ((rows[block.row + i] ??= [])[block.column + j] = cell)),
    );
  return Array.from(rows, (cells = []) => Array.from(cells, (cell) => cell ?? ''));
}

export const contentsOf = (sheet: SheetDescription): Contents => gridOf(sheet, entriesOf);
export const shownOn = (sheet: SheetDescription): Cell[][] => gridOf(sheet, ({ values }) => values);

function entriesIn(contents: Contents, { row, column, rows, columns }: Area): Entry[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => contents[row + i]?.[column + j] ?? ''),
  );
}

export function isInputCell(inputs: readonly InputCells[], row: number, column: number): boolean {
  return inputs.some((input) => overlap(input.area, area(row, column)));
}

/** A file stores the names of custom and newer functions with prefixes, and Excel sometimes reports them so. */
function unprefixed(formula: string): string {
  return formula.replaceAll('_xldudf_MMR_', 'MMR.').replace(/_xl(fn|ws|pm)\./g, '');
}

/** An Excel table, or what Excel leaves of a reference to one that is deleted. */
const EXCEL_TABLE = /[\p{L}\p{N}_.\\]+\[#All\]|#REF!/gu;

/** Takes from an entry what Excel may change by itself: last digits, functions' prefixes, tables' and sheets' names. */
function steadier({ version }: SheetRecord, { reference, choice }: Located): (entry: Entry) => Entry {
  const keepsTables = version === 1 && choice.kind === 'mapped';
  return (entry) => {
    if (typeof entry === 'number') return Number(entry.toPrecision(12));
    if (typeof entry !== 'string' || entry[0] !== '=') return entry;
    if (REPEATS_A_CELL.test(entry)) return '=';
    const formula = keepsTables ? unprefixed(entry) : unprefixed(entry).replace(EXCEL_TABLE, '');
    return formula.replaceAll(reference, '');
  };
}

/** Of all but the input cells. */
export function hashOfCells(contents: Contents, record: SheetRecord, source: Located): string {
  const steady = steadier(record, source);
  return hash(
    contents.flatMap((entries, row) =>
      entries.flatMap((entry, column) =>
        entry === '' || isInputCell(record.inputs, row, column) ? [] : [row, column, steady(entry)],
      ),
    ),
  );
}

/** The record, with the cells as Excel now holds them, which is not always as they were sent. */
export async function withCells(
  sheet: Excel.Worksheet,
  record: SheetRecord,
  source: Located,
  typed: Typed = {},
): Promise<SheetRecord> {
  const contents = await readContents(sheet);
  const steady = steadier(record, source);
  const inputs = record.inputs.map((input) => {
    const written = entriesIn(contents, input.area).map((row) => row.map(steady));
    return input.name in typed ? input : { ...input, written };
  });
  return { ...record, inputs, cells: hashOfCells(contents, record, source) };
}

/** A finding is written below the title. On a live sheet it can be told after it has moved. */
export function findingCell(contents: Contents): Area {
  const isFinding = (entry: Entry): boolean => FINDING.test(unprefixed(String(entry)));
  const row = contents.findIndex((entries) => entries.some(isFinding));
  return row < 0 ? area(1, 0) : area(row, contents[row].findIndex(isFinding));
}

/** A whole input counts as typed if one cell was, since the values of an axis make sense only together. */
export function typedIn(contents: Contents, record: SheetRecord, source: Located): Typed {
  const steady = steadier(record, source);
  return Object.fromEntries(
    record.inputs.flatMap(({ name, area, written }) => {
      const entries = entriesIn(contents, area);
      const isTyped = entries.some((row, i) => row.some((entry, j) => steady(entry) !== written?.[i][j]));
      return isTyped ? [[name, entries]] : [];
    }),
  );
}
