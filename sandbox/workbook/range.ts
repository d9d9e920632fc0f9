import type { IStyleData } from '@univerjs/core';
import type { FRange } from '@univerjs/sheets/facade';
import { address } from '../../src/sheets/address';
import type { Area } from '../../src/sheets/description';
import { area, bounding, cellOf, overlap, rowOf } from '../../src/sheets/layout/areas';
import { filledPart, fitsSheet, region } from '../grid/areas';
import { cellFor, EMPTY } from '../grid/entries';
import { mapCells, matrixOf, SHEET_SIZE, toArea, type Grid, type Value } from '../grid/grid';
import { withPrefixes } from '../grid/prefixes';
import { fromUniver } from '../grid/spills';
import { fail, Referenced } from '../office/batch';
import type { Sheet } from './base';
import { check, oneOf, shape, text } from './checks';
import { cellProperties, conditionalFormats, newValidation, PIXELS_PER_POINT, rangeFormat } from './formats';

export const range = check<Range>('a range', (value) => value instanceof Range);

const hyperlink = shape({ documentReference: text(255), textToDisplay: text(255) });

const MOST_MERGES = 512;

function inGerman(format: string): string {
  return format === 'General' ? 'Standard' : format.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
}

class RangeAreas extends Referenced {
  constructor(
    readonly Areas: { items: Range[] },
    readonly AreaCount = Areas.items.length,
  ) {
    super();
  }
}

export class Range extends Referenced {
  constructor(
    readonly Worksheet: Sheet,
    readonly area: Area,
  ) {
    super();
    if (!fitsSheet(area)) fail('InvalidArgument', `${JSON.stringify(area)} is not on the sheet.`);
    Object.assign(this, {
      RowIndex: area.row,
      ColumnIndex: area.column,
      RowCount: area.rows,
      ColumnCount: area.columns,
      IsEntireColumn: area.rows === SHEET_SIZE.rows,
      IsEntireRow: area.columns === SHEET_SIZE.columns,
    });
  }

  get Address(): string {
    return `${this.Worksheet.prefix}${address(this.area)}`;
  }

  get Values(): Value[][] {
    if (this.area.rows === SHEET_SIZE.rows || this.area.columns === SHEET_SIZE.columns) {
      fail('InvalidOperation', 'A whole row or column has no values.');
    }
    return mapCells(this.area, this.grid.reader(this.Worksheet.sheet));
  }

  /** A constant stands for itself, and a cell that a formula spills into is empty. */
  get Formulas(): Value[][] {
    const matrix = matrixOf(this.Worksheet.sheet);
    const read = this.grid.reader(this.Worksheet.sheet);
    const showsSpills = this.Worksheet.book.profile.breaks === 'emptySpilledFormulas';
    return mapCells(this.area, (row, column) => {
      const { f, v, p } = matrix.getValue(row, column) ?? {};
      if (f) return this.Worksheet.book.switches.prefixed ? withPrefixes(fromUniver(f)) : fromUniver(f);
      return showsSpills || (v ?? p ?? null) !== null ? read(row, column) : '';
    });
  }

  set Formulas(rows: unknown[][]) {
    for (const row of rows) this._ValidateArraySize(rows.length, row.length);
    const dropsApostrophes = this.Worksheet.book.profile.breaks === 'apostrophe';
    const typed = (entry: unknown): unknown =>
      dropsApostrophes && typeof entry === 'string' ? entry.replace(/^'/, '') : entry;
    this.cells.setValues(rows.map((row) => row.map((entry) => cellFor(typed(entry)))));
  }

  get NumberFormat(): string[][] {
    const { otherAccount } = this.Worksheet.book.switches;
    const formats = this.styles.map((row) => row.map(({ n }) => n?.pattern ?? 'General'));
    return otherAccount ? formats.map((row) => row.map(inGerman)) : formats;
  }

  set NumberFormat(rows: unknown[][]) {
    if (rows.length !== 1 || rows[0].length !== 1) fail('NotImplemented', 'Give one format for the range.');
    this.cells.setNumberFormat(text(255)(rows[0][0]));
  }

  set Hyperlink(given: unknown) {
    const { documentReference, textToDisplay } = hyperlink(given);
    this.Worksheet.links.set(address(this.area), documentReference!);
    this.Formulas = [[textToDisplay]];
  }

  get RowHidden(): boolean {
    return this.Worksheet.sheet.getSheet().getHiddenRows().length > 0;
  }

  get Format(): object {
    return rangeFormat(this.grid, this.Worksheet.sheet, this.cells);
  }

  get ConditionalFormats(): object {
    const { sheet, colorScales } = this.Worksheet;
    return conditionalFormats(sheet, colorScales, this.isWholeSheet ? this.GetCell(0, 0).cells : this.cells);
  }

  get DataValidation(): object {
    return (this.Worksheet.validations[address(this.area)] ??= newValidation());
  }

  _ValidateArraySize(rows: number, columns: number): void {
    if (rows !== this.area.rows || columns !== this.area.columns) {
      fail('InvalidArgument', "The input array doesn't match the size or dimensions of the range.");
    }
  }

  GetCell(row: number, column: number): Range {
    return this.at(cellOf(this.area, row, column));
  }

  GetEntireRow(): Range {
    return this.at({ ...this.area, column: 0, columns: SHEET_SIZE.columns });
  }

  GetEntireColumn(): Range {
    return this.at({ ...this.area, row: 0, rows: SHEET_SIZE.rows });
  }

  GetLastCell(): Range {
    return this.GetCell(this.area.rows - 1, this.area.columns - 1);
  }

  /** office.js itself asks for it, to send a large write in parts. */
  GetRow(row: number): Range {
    return this.at(rowOf(this.area, row));
  }

  GetLastRow(): Range {
    return this.GetRow(this.area.rows - 1);
  }

  GetBoundingRect(other: unknown): Range {
    return this.at(bounding(this.area, range(other).area));
  }

  GetSurroundingRegion(): Range {
    return this.at(region(this.area.row, this.area.column, this.grid.reader(this.Worksheet.sheet)));
  }

  GetUsedRangeOrNullObject(valuesOnly: unknown): Range | null {
    oneOf(true)(valuesOnly);
    const { sheet } = this.Worksheet;
    const [matrix, read] = [matrixOf(sheet), this.grid.reader(sheet)];
    // A formula fills its cell even while it has no value.
    const filled = filledPart(
      this.grid.clipped(sheet, this.area),
      (row, column) => matrix.getValue(row, column)?.f || read(row, column),
    );
    return filled && this.at(filled);
  }

  GetTables(fullyContained: unknown): { items: object[]; GetItem(key: string): object } {
    oneOf(false)(fullyContained);
    const { Tables } = this.Worksheet;
    const items = Tables.items.filter(({ area }) => overlap(area, this.area));
    return { items, GetItem: (key) => Tables.GetItem(key) };
  }

  GetCellProperties(): object[][] {
    return this.styles.map((row) => row.map(cellProperties));
  }

  GetColumnProperties(): object[] {
    const { sheet } = this.Worksheet;
    const widths = mapCells(rowOf(this.area, 0), (_, column) => sheet.getColumnWidth(column)).flat();
    return widths.map((pixels) => ({ format: { columnWidth: pixels / PIXELS_PER_POINT } }));
  }

  GetMergedAreasOrNullObject(): object | null {
    const merges = this.Worksheet.sheet.getSheet().getMergeData().map(toArea);
    const items = merges.filter((merge) => overlap(merge, this.area)).map((merge) => this.at(merge));
    if (items.length > MOST_MERGES) fail('InvalidOperation', 'There are too many merged areas.');
    return items.length > 0 ? { Areas: { items } } : null;
  }

  /** One area for each cell, where Excel would join neighbours. */
  GetSpecialCellsOrNullObject(kind: unknown): object | null {
    oneOf('Formulas')(kind);
    // Excel can take minutes over a whole sheet, and is believed to refuse a protected one.
    check('less than the whole sheet', () => !this.isWholeSheet)(this.area);
    if (this.Worksheet.Protection.Protected) fail('AccessDenied', 'The sheet is protected.');
    const matrix = matrixOf(this.Worksheet.sheet);
    const items = mapCells(this.area, (row, column) =>
      matrix.getValue(row, column)?.f ? [this.at(area(row, column))] : [],
    ).flat(2);
    return items.length > 0 ? new RangeAreas({ items }) : null;
  }

  Clear(what: unknown): void {
    const { sheet, links } = this.Worksheet;
    switch (oneOf('Contents', 'Formats', 'Hyperlinks')(what)) {
      case 'Contents':
        return this.grid.overwrite(sheet, this.area, EMPTY);
      case 'Formats':
        this.cells.breakApart();
        return this.grid.overwrite(sheet, this.area, { s: null });
      case 'Hyperlinks':
        return links.clear();
    }
  }

  Insert(shift: unknown): Range {
    oneOf('Down')(shift);
    this.grid.unseen(() => this.Worksheet.sheet.insertRowsBefore(this.wholeRows.row, this.area.rows));
    return this;
  }

  Delete(shift: unknown): void {
    oneOf('Up')(shift);
    this.grid.unseen(() => this.Worksheet.sheet.deleteRows(this.wholeRows.row, this.area.rows));
  }

  Merge(): void {
    if (this.GetTables(false).items.length > 0) fail('InvalidOperation', 'Cells of a table cannot merge.');
    this.cells.merge();
  }

  Unmerge(): void {
    this.cells.breakApart();
  }

  Select(): void {
    this.grid.select(this.Worksheet.sheet, [this.area]);
  }

  private get isWholeSheet(): boolean {
    return this.area.rows === SHEET_SIZE.rows && this.area.columns === SHEET_SIZE.columns;
  }

  private get wholeRows(): Area {
    if (this.area.columns < SHEET_SIZE.columns)
      fail('NotImplemented', 'The stand-in shifts only whole rows.');
    this.grid.range(this.Worksheet.sheet, { ...this.area, columns: 1 });
    return this.area;
  }

  private get styles(): IStyleData[][] {
    const matrix = matrixOf(this.Worksheet.sheet);
    const styles = this.grid.book.getWorkbook().getStyles();
    return mapCells(this.area, (row, column) => styles.getStyleByCell(matrix.getValue(row, column)) ?? {});
  }

  private get grid(): Grid {
    return this.Worksheet.book.grid;
  }

  private get cells(): FRange {
    return this.grid.range(this.Worksheet.sheet, this.area);
  }

  private at(area: Area): Range {
    return new Range(this.Worksheet, area);
  }
}
