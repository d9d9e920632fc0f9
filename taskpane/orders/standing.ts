// An Orders sheet as the planner has left it: its terms, its orders, and which of them were edited or added.
import { MINUTES_IN_A_DAY } from '../../src/products/orders';
import { textOf, type Cells } from '../../src/reader/cell';
import { momentIn } from '../../src/reader/lists/moment';
import { COLUMNS, type OrderColumn } from '../../src/results/orders/columns';
import { columnIndex, columnLetters } from '../../src/sheets/address';
import type { Cell } from '../../src/results/columns';
import type { SheetDescription } from '../../src/sheets/description';
import type { OwnCell } from '../../src/sheets/orders/list';
import { FIGURES_COLUMN } from '../../src/sheets/orders/page';
import { TERMS } from '../../src/sheets/orders/sheet';
import { contentsOf, shownOn } from '../excel/sheets/contents';
import type { Examined } from '../excel/workbook';
import { hash } from '../hash';

/**
 * After this label stand the start, a hash of the stock count, the number of filled cells outside the list, and then a
 * hash of each order. They are on the sheet and not in its record, which Undo may not put back.
 */
const STAMPS = 'As planned, for MMR';
const STAMPS_IN_A_CELL = 200;
/** A text, a reference to another sheet, or else one to a cell of this one. */
const REFERENCE = /"[^"]*"|(?:'[^']*'|[\p{L}\d_.]+)![$A-Z\d:]+|(?<![\w.])\$?([A-Z]{1,3})\$?(\d+)(?![\w(])/gu;

export type OrderCells = Partial<Record<OrderColumn, unknown>>;

export interface StandingOrder {
  /** On its sheet, from 0. */
  readonly row: number;
  readonly cells: OrderCells;
  readonly own: Readonly<Record<string, OwnCell>>;
  readonly isEdited: boolean;
  /** A formula of the planner's reads cells that will move. */
  readonly losesFormula: boolean;
}

export type Terms = Partial<Record<keyof typeof TERMS.labels, unknown>> & {
  readonly start: number;
  readonly count?: string;
};

export interface Standing {
  readonly sheet: Examined;
  readonly terms: Terms;
  /** The place of each column that it has. Empty where it has lost its header row. */
  readonly places: ReadonlyMap<OrderColumn, number>;
  /** Each row of the list that holds anything. */
  readonly orders: readonly StandingOrder[];
  /** The number format of each column that the planner has added, by its header. */
  readonly ownColumns: ReadonlyMap<string, string>;
  /** Something may have been typed above or below the list. */
  readonly hasMore: boolean;
}

/** The list's header row, and the row of the caption below it. */
function boundsOf(values: Cells): { top: number; end: number } {
  const [top, end] = [COLUMNS.setupStarts.header, TERMS.caption].map((text) =>
    values.findIndex((cells) => cells.includes(text)),
  );
  return { top, end: end < 0 ? values.length : end };
}

function stampsOn(values: Cells): unknown[] {
  const row = values.find((cells) => cells.includes(STAMPS)) ?? [];
  return row.slice(row.indexOf(STAMPS) + 1).filter((cell) => cell !== '');
}

/** Its start is the one that it was planned for, whatever has been typed over it. */
export function termsOn(values: Cells): Terms {
  const rows = values.slice(boundsOf(values).end);
  const typed = Object.entries(TERMS.labels).map(([key, label]) => {
    const cells = rows.find((row) => row.includes(label));
    return [key, cells?.[cells.indexOf(label) + 1]];
  });
  const terms = Object.fromEntries(typed);
  const [start = terms.start, count] = stampsOn(values);
  return { ...terms, start: momentIn(start), count };
}

/** Each column's place by its key, and each order's cells by those keys. */
export function listOn(
  values: Cells,
): Pick<Standing, 'places'> & { rows: { row: number; cells: OrderCells }[] } {
  const { top, end } = boundsOf(values);
  const headers = (values[top] ?? []).map((cell) => textOf(cell).toLowerCase());
  const places = Object.entries(COLUMNS)
    .map(([key, { header }]) => [key as OrderColumn, headers.indexOf(header.toLowerCase())] as const)
    .filter(([, place]) => place >= 0);
  const rows = values.slice(top + 1, top < 0 ? 0 : end).map((line, i) => ({
    row: top + 1 + i,
    cells: Object.fromEntries(places.map(([key, place]) => [key, line[place] ?? ''])),
  }));
  return { places: new Map(places), rows };
}

function stampOf({ setupStarts, machine, product, made, bought }: OrderCells): string {
  const figures = [made, bought].map((units) => Number(units ?? 0).toPrecision(8));
  return hash([
    Math.round(Number(setupStarts) * MINUTES_IN_A_DAY),
    textOf(machine),
    textOf(product),
    figures,
  ]);
}

function filledOutside({ top, end }: ReturnType<typeof boundsOf>, entries: Cells): number {
  return [...entries.slice(0, top), ...entries.slice(end)].flat().filter((cell) => cell !== '').length;
}

/** The sheet with what it takes to tell the planner's edits later. */
export function stamped(sheet: SheetDescription, start: number, count: string): SheetDescription {
  const values = shownOn(sheet);
  const bounds = boundsOf(values);
  const stamps = listOn(values).rows.map(({ cells }) => stampOf(cells));
  const texts = Array.from({ length: Math.ceil(stamps.length / STAMPS_IN_A_CELL) }, (_, i) =>
    stamps.slice(i * STAMPS_IN_A_CELL, (i + 1) * STAMPS_IN_A_CELL).join(' '),
  );
  const cells = [STAMPS, start, count, filledOutside(bounds, contentsOf(sheet)) + 4 + texts.length, ...texts];
  return {
    ...sheet,
    blocks: [...sheet.blocks, { row: bounds.end, column: FIGURES_COLUMN, values: [cells] }],
  };
}

/** A sheet of 14181ab has no stamps. If it was changed at all, any of its orders may have been. */
export function standingOn(sheet: Examined, values: Cells, entries: Cells, formats: Cells): Standing {
  const [bounds, { places, rows }] = [boundsOf(values), listOn(values)];
  const [, , filled, ...texts] = stampsOn(values);
  const stamps = new Set(texts.join(' ').split(' '));
  const headers = (values[bounds.top] ?? []).map((cell, i, all) =>
    textOf(cell) && all.indexOf(cell) === i ? textOf(cell) : `Column ${columnLetters(i)}`,
  );
  const isTyped = (row: number, column: number): boolean => entries[row][column] !== '';
  const known = [...places.values()];
  const own = [...headers.keys()].filter(
    (column) =>
      !known.includes(column) &&
      [{ row: bounds.top }, ...rows].some(({ row }) => isTyped(row, column)) &&
      // While MMR's formulas show an error, so do their headers.
      !/^=.*MMR.VIEW/.test(String(entries[bounds.top][column])),
  );

  const orders = rows
    .filter(({ row }) => entries[row].some((entry) => entry !== ''))
    .map(({ row, cells }): StandingOrder => {
      let losesFormula = false;
      const cellAt = (column: number): OwnCell => {
        const [value, entry] = [values[row][column] as Cell | boolean, entries[row][column]];
        if (typeof value === 'boolean' && entry === value) return { value: '', formula: `=${textOf(value)}` };
        if (entry === value) return { value: value as Cell };
        let isOfRow = true;
        const formula = String(entry).replace(REFERENCE, (text, letters?: string, number?: string) => {
          isOfRow &&= !letters || Number(number) === row + 1;
          return letters ? `[@${headers[columnIndex(letters)]}]` : text;
        });
        losesFormula ||= !isOfRow;
        return { value: typeof value === 'number' ? value : textOf(value), ...(isOfRow && { formula }) };
      };
      const isEdited = filled === undefined ? sheet.obstacle === 'changed' : !stamps.has(stampOf(cells));
      const typed = Object.fromEntries(own.map((column) => [headers[column], cellAt(column)]));
      return { row, cells: { machine: sheet.origin.machine, ...cells }, own: typed, isEdited, losesFormula };
    });
  const formatOf = (column: number): string =>
    String(formats[orders.find(({ row }) => isTyped(row, column))?.row ?? bounds.top + 1][column]);
  return {
    sheet,
    terms: termsOn(values),
    places,
    orders,
    ownColumns: new Map(own.map((column) => [headers[column], formatOf(column)])),
    hasMore: filled !== filledOutside(bounds, entries),
  };
}
