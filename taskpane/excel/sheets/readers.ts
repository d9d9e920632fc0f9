// The user's formulas that read a sheet of MMR's. Row shifts keep most of them on their figures. Where a new layout
// would give one another figure, or #REF!, the sheet must not be rewritten.
import { Fault } from '../../../src/products/messages/fault';
import { address, columnIndex } from '../../../src/sheets/address';
import type { Area, SheetDescription } from '../../../src/sheets/description';
import { area, below, bounding } from '../../../src/sheets/layout/areas';
import { definedNames } from '../names';
import { areasOf, rangeAt, readArea, usedArea } from '../ranges';
import { nullIfExcelFailed } from '../run';
import type { PlannedSheet } from '../workbook';
import { contentsOf, findingCell, readContents, shownOn } from './contents';
import { movedProducts, productsIn, recorded, stretchOver, wasListed, type Read } from './product-rows';
import { readRecords } from './record';
import { rowShifts, shiftedRow, type RowShift } from './row-shifts';

interface Reader {
  /** A cell, such as Budget!B2, or a defined name. */
  readonly place: string;
  readonly sheetId?: string;
  readonly formula: string;
}

/** What cells show, in a form that can be compared. */
type Shown = readonly (readonly (string | number)[] | undefined)[];

const REFERENCE = /(?:'((?:[^']|'')+)'|([\p{L}\p{N}_.]+))!(\$?[A-Z]*\$?\d*)(?::(\$?[A-Z]*\$?\d*))?(#)?/gu;

/** Most large sheets are exports, with no formula to read. Excel may refuse to say, as on a protected sheet. */
async function formulaArea(sheet: Excel.Worksheet): Promise<Area | null> {
  const used = await usedArea(sheet.getRange());
  // Given one cell, Excel would search the whole sheet.
  if (!used || used.rows * used.columns === 1) return used;
  const found = rangeAt(sheet, used).getSpecialCellsOrNullObject('Formulas').load('areaCount');
  const areas = (await areasOf(found).catch(nullIfExcelFailed)) ?? [used];
  return areas.length > 0 ? areas.reduce(bounding) : null;
}

async function readersOn(sheet: Excel.Worksheet): Promise<Reader[]> {
  const bounds = await formulaArea(sheet);
  if (!bounds) return [];
  return (await readArea(sheet, bounds, 'formulas')).flatMap((cells, i) =>
    cells.flatMap((formula, j) => {
      if (typeof formula !== 'string' || !/^=.*!/s.test(formula)) return [];
      const place = `${sheet.name}!${address(area(bounds.row + i, bounds.column + j))}`;
      return { place, sheetId: sheet.id, formula };
    }),
  );
}

/** Every formula and defined name that refers to a sheet by its name. At the last try, a sheet may fail alone. */
export async function findReaders(
  context: Excel.RequestContext,
  isLastTry: boolean,
): Promise<{ readers: Reader[]; warnings: string[] }> {
  const sheets = context.workbook.worksheets.load('items/id, items/name');
  const names = await definedNames(context);
  const readers: Reader[][] = [names.map(({ name, formula }) => ({ place: name, formula }))];
  const warnings: string[] = [];
  for (const sheet of sheets.items) {
    const found = await (isLastTry ? readersOn(sheet).catch(nullIfExcelFailed) : readersOn(sheet));
    const warning = `Excel would not show MMR the formulas on ${sheet.name}. Check any that read MMR’s sheets.`;
    if (found) readers.push(found);
    else warnings.push(warning);
  }
  return { readers: readers.flat(), warnings };
}

/** The cells of a sheet that a formula reads. A spill is taken to reach as far as the filled cells from its first. */
function areasIn(formula: string, sheetName: string, shown: Shown): Omit<Read, 'place'>[] {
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
    const cells = area(row, column, Math.min(rows, shown.length), Math.min(columns, shown[0]!.length));
    return { cells, isOpen: isSpill || to.row < 0 };
  });
}

function comparable(cell: unknown): string | number {
  if (typeof cell === 'number') return Number(cell.toPrecision(9));
  return cell instanceof Fault ? '#' : String(cell).replace(/^#.*/, '#').replace(/\s+/g, ' ');
}

export const describedCells = (sheet: SheetDescription): Shown =>
  shownOn(sheet).map((cells) => cells.map(comparable));

/** A cell and those beyond it in one direction, up to the first blank. */
function runFrom(shown: Shown, row: number, column: number, down: number, across: number): unknown[] {
  const run = [];
  for (let step = 0; (shown[row + step * down]?.[column + step * across] ?? '') !== ''; step++)
    run.push(shown[row + step * down]![column + step * across]);
  return run;
}

/** What a reader takes a figure for: the label of its row, the header above it, and any unit beside it. */
function meaningOf(shown: Shown, row: number, column: number): Record<'label' | 'header' | 'unit', unknown> {
  const isText = (cell: unknown): boolean => typeof cell === 'string' && cell !== '#';
  return {
    label: runFrom(shown, row, column, 0, -1).at(-1),
    header: runFrom(shown, row, column, -1, 0).slice(1).find(isText),
    unit: runFrom(shown, row, column, 0, 1).slice(1, 2).find(isText),
  };
}

/** What rewriting a sheet means for the formulas that read it. */
export interface Effect {
  /** The first that would get another figure. */
  readonly misled?: string;
  /** Shifts to make after those of the layout, so that a range over a list of products still covers it. */
  readonly stretches: readonly RowShift[];
  /** Of those that then show another product. */
  readonly warnings: readonly string[];
}

/** The sheet has its id and name loaded. */
export async function effectOn(
  sheet: Excel.Worksheet,
  plan: PlannedSheet,
  readers: readonly Reader[],
): Promise<Effect> {
  const name = sheet.name.replaceAll("'", "''").toLowerCase();
  const own = readers.filter(
    ({ sheetId, formula }) => sheetId !== sheet.id && formula.toLowerCase().includes(name),
  );
  if (own.length === 0) return { stretches: [], warnings: [] };
  const contents = await readContents(sheet);
  const values = await readArea(sheet, area(0, 0, contents.length, contents[0].length), 'values');
  const [record] = await readRecords([sheet]);
  const [before, after] = [values.map((cells) => cells.map(comparable)), describedCells(plan)];
  const reads = own.flatMap(({ place, formula }) =>
    areasIn(formula, sheet.name, before).map((read) => ({ place, ...read })),
  );
  const shown = productsIn(values, plan.products);
  const isAsWritten = record?.origin.table.shape === plan.origin?.table.shape;
  const written = record?.products ?? (isAsWritten ? recorded(shown) : undefined);
  const lists = { written, shown, next: productsIn(after, plan.products) };
  const ofLayout = rowShifts(contents, contentsOf(plan));
  const stretches = stretchOver(reads, lists, ofLayout);
  const shifts = [...ofLayout, ...stretches];
  const finding = address(findingCell(contents));

  /** A live list has followed the table already, and a range over a list is there to take in any product. */
  function isKept(row: number, column: number, isRange: boolean): boolean {
    const to = shiftedRow(row, shifts);
    const isListed =
      (isRange || plan.origin?.live) &&
      (wasListed(lists, row, area(row, column)) || column > (shown[row]?.column ?? column));
    if (to === undefined) return Boolean(isListed && isRange);
    const [was, is] = [meaningOf(before, row, column), meaningOf(after, to, column)];
    if (isListed && was.header === is.header) return true;
    return before[row][column] === after[to]?.[column] || JSON.stringify(was) === JSON.stringify(is);
  }

  /** The texts within a range, such as a whole column's notes, may be reworded. So may the finding. */
  function isMoved({ cells }: Read): boolean {
    const counts = (cell: unknown): boolean =>
      cells.rows * cells.columns > 1 ? typeof cell === 'number' : cell !== '' && address(cells) !== finding;
    return before
      .slice(cells.row, below(cells))
      .some((line, i) =>
        line
          .slice(cells.column, cells.column + cells.columns)
          .some((cell, j) => counts(cell) && !isKept(cells.row + i, cells.column + j, cells.rows > 1)),
      );
  }

  /** While the table has no plan, a live sheet shows no figures to compare, and its new layout may lack their rows. */
  function losesRow({ cells, isOpen }: Read): boolean {
    if (wasListed(lists, cells.row + (cells.rows > 1 ? 1 : 0), cells)) return !lists.next.some(Boolean);
    return !isOpen && cells.rows === 1 && shiftedRow(cells.row, shifts) === undefined;
  }

  const misled = reads.find((read) => isMoved(read) || losesRow(read))?.place;
  // A sheet that stays goes on showing what it does now.
  const [shows, moves] = misled ? [{ ...lists, next: shown }, []] : [lists, shifts];
  const warnings = shows.next.some(Boolean) ? movedProducts(sheet.name, reads, shows, moves) : [];
  return { misled, stretches, warnings };
}
