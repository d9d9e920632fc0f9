// The user's formulas that read a sheet of MMR's. Row shifts keep most of them on their figures. Where a new layout
// would give one another figure, or #REF!, the sheet must not be rewritten.
import { Fault } from '../../../src/products/messages/fault';
import { address, columnIndex } from '../../../src/sheets/address';
import type { Area, SheetDescription } from '../../../src/sheets/description';
import { area, below, bounding } from '../../../src/sheets/layout/areas';
import { areaOf, readArea } from '../ranges';
import { findingCell, readContents } from './contents';
import { contentsOf } from './rewrite';
import { rowShifts, shiftedRow } from './row-shifts';

interface Reader {
  /** A cell, such as Budget!B2, or a defined name. */
  readonly place: string;
  readonly sheetId?: string;
  readonly formula: string;
}

/** What cells show, in a form that can be compared. */
type Shown = readonly (readonly (string | number)[] | undefined)[];

const REFERENCE = /(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!(\$?[A-Z]*\$?\d*)(?::(\$?[A-Z]*\$?\d*))?(#)?/gu;

async function readersOn(sheet: Excel.Worksheet): Promise<Reader[]> {
  // Most large sheets are exports, with no formula to read.
  const found = sheet.getRange().getSpecialCellsOrNullObject('Formulas').load('areaCount');
  await sheet.context.sync();
  if (found.isNullObject) return [];
  const areas = found.areas.load('items/rowIndex, items/columnIndex, items/rowCount, items/columnCount');
  await sheet.context.sync();
  const bounds = areas.items.map(areaOf).reduce(bounding);
  return (await readArea(sheet, bounds, 'formulas')).flatMap((cells, i) =>
    cells.flatMap((formula, j) => {
      if (typeof formula !== 'string' || !/^=.*!/s.test(formula)) return [];
      const place = `${sheet.name}!${address(area(bounds.row + i, bounds.column + j))}`;
      return { place, sheetId: sheet.id, formula };
    }),
  );
}

/** Every formula and defined name that refers to a sheet by its name. */
export async function findReaders(context: Excel.RequestContext): Promise<Reader[]> {
  const sheets = context.workbook.worksheets.load('items/id, items/name');
  const names = context.workbook.names.load('items/name, items/formula');
  await context.sync();
  const readers: Reader[][] = [names.items.map(({ name, formula }) => ({ place: name, formula }))];
  for (const sheet of sheets.items) readers.push(await readersOn(sheet));
  return readers.flat();
}

/** The cells of a sheet that a formula reads. A spill is taken to reach as far as the filled cells from its first. */
function areasIn(formula: string, sheetName: string, shown: Shown): Area[] {
  return [...formula.matchAll(REFERENCE)].flatMap((match) => {
    const [, quoted, plain, first, last = first, mark] = match;
    if ((plain ?? quoted.replaceAll("''", "'")).toLowerCase() !== sheetName.toLowerCase()) return [];
    const [from, to] = [first, last].map((end) => ({
      row: Number(/\d+/.exec(end)?.[0] ?? 0) - 1,
      column: columnIndex(end.replaceAll('$', '')),
    }));
    const [row, column] = [Math.max(0, from.row), Math.max(0, from.column)];
    const isSpill = mark === '#' || formula.slice(0, match.index).endsWith('ANCHORARRAY(');
    const [rows, columns] = isSpill
      ? [runFrom(shown, row, column, 1, 0).length, runFrom(shown, row, column, 0, 1).length]
      : [
          (to.row < 0 ? shown.length : to.row + 1) - row,
          (to.column < 0 ? shown[0]!.length : to.column + 1) - column,
        ];
    return area(row, column, Math.min(rows, shown.length), Math.min(columns, shown[0]!.length));
  });
}

function comparable(cell: unknown): string | number {
  if (typeof cell === 'number') return Number(cell.toPrecision(9));
  return cell instanceof Fault ? '#' : String(cell).replace(/^#.*/, '#').replace(/\s+/g, ' ');
}

function describedCells({ blocks }: SheetDescription): Shown {
  const cells: (string | number)[][] = [];
  for (const { row, column, values } of blocks)
    values.forEach((line, i) => {
      cells[row + i] ??= [];
      line.forEach((cell, j) => (cells[row + i][column + j] = comparable(cell)));
    });
  return cells;
}

/** A cell and those beyond it in one direction, up to the first blank. */
function runFrom(
  shown: Shown,
  row: number,
  column: number,
  down: number,
  across: number,
): (string | number)[] {
  const run = [];
  for (let step = 0; (shown[row + step * down]?.[column + step * across] ?? '') !== ''; step++)
    run.push(shown[row + step * down]![column + step * across]);
  return run;
}

/** What a reader takes a figure for: the label of its row, the header above it, and any unit beside it. */
function meaningOf(shown: Shown, row: number, column: number): string {
  const isText = (cell: unknown): boolean => typeof cell === 'string' && cell !== '#';
  return JSON.stringify([
    runFrom(shown, row, column, 0, -1).at(-1),
    runFrom(shown, row, column, -1, 0).slice(1).find(isText),
    runFrom(shown, row, column, 0, 1).slice(1, 2).find(isText),
  ]);
}

/** The first reader that would get another figure if the sheet were rewritten. It has its id and name loaded. */
export async function misledReader(
  sheet: Excel.Worksheet,
  description: SheetDescription,
  readers: readonly Reader[],
): Promise<Reader | undefined> {
  const name = sheet.name.replaceAll("'", "''").toLowerCase();
  const own = readers.filter(
    ({ sheetId, formula }) => sheetId !== sheet.id && formula.toLowerCase().includes(name),
  );
  if (own.length === 0) return undefined;
  const contents = await readContents(sheet);
  const values = await readArea(sheet, area(0, 0, contents.length, contents[0].length), 'values');
  const [before, after] = [values.map((cells) => cells.map(comparable)), describedCells(description)];
  const shifts = rowShifts(contents, contentsOf(description));
  const finding = address(findingCell(contents));

  function isKept(row: number, column: number): boolean {
    const to = shiftedRow(row, shifts);
    if (to === undefined) return false;
    return (
      before[row][column] === after[to]?.[column] ||
      meaningOf(before, row, column) === meaningOf(after, to, column)
    );
  }

  /** The texts within a range, such as a whole column's notes, may be reworded. So may the finding. */
  function isMoved(cells: Area): boolean {
    const counts = (cell: unknown): boolean =>
      cells.rows * cells.columns > 1 ? typeof cell === 'number' : cell !== '' && address(cells) !== finding;
    return before
      .slice(cells.row, below(cells))
      .some((line, i) =>
        line
          .slice(cells.column, cells.column + cells.columns)
          .some((cell, j) => counts(cell) && !isKept(cells.row + i, cells.column + j)),
      );
  }

  return own.find(({ formula }) => areasIn(formula, sheet.name, before).some(isMoved));
}
