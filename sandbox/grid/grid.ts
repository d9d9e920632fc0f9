// Cells, sheets and the selection, kept by Univer. It works with or without Univer's user interface.
import {
  CellValueType,
  CommandType,
  LocaleType,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type IObjectMatrixPrimitiveType,
  type IRange,
  type Nullable,
  type Univer,
} from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import {
  deserializeRangeWithSheet,
  FormulaDataModel,
  IActiveDirtyManagerService,
} from '@univerjs/engine-formula';
import '@univerjs/engine-formula/facade';
import '@univerjs/sheets-conditional-formatting/facade';
import '@univerjs/sheets-formula/facade';
import '@univerjs/sheets-numfmt/facade';
import '@univerjs/sheets/facade';
import type { FRange, FWorkbook, FWorksheet } from '@univerjs/sheets/facade';
import type { Area } from '../../src/sheets/description';
import { area, overlap } from '../../src/sheets/layout/areas';
import { pause } from '../office/gate';

export const SHEET_SIZE = { rows: 1_048_576, columns: 16_384 };
/** A sheet starts small and keeps this far ahead of what is used. */
const SPARE = { rows: 500, columns: 40 };

/** Column widths are meant for it. Carlito has Calibri's widths. */
const EXCEL_FONT = { ff: 'Calibri, Carlito, Arial', fs: 11 };
const NEW_SHEET = { rowCount: SPARE.rows, columnCount: SPARE.columns, defaultStyle: EXCEL_FONT };

/** '' is an empty cell, and an error is its text, such as "#N/A". */
export type Value = string | number | boolean;

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return area(startRow, startColumn, endRow - startRow + 1, endColumn - startColumn + 1);
}

export function toRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function mapCells<T>(area: Area, visit: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, row) =>
    Array.from({ length: area.columns }, (_, column) => visit(area.row + row, area.column + column)),
  );
}

/** A sheet's own cells. Univer keeps spilled ones apart. */
export const matrixOf = (sheet: FWorksheet): ObjectMatrix<Nullable<ICellData>> =>
  sheet.getSheet().getCellMatrix();

export class Grid {
  readonly api: FUniver;
  readonly book: FWorkbook;
  readonly injector: Injector;
  private mutations = 0;
  calculating = false;

  constructor(univer: Univer) {
    this.api = FUniver.newAPI(univer);
    this.injector = univer.__getInjector();
    const first = { id: 'first', name: 'Sheet1', ...NEW_SHEET };
    this.book = this.api.createWorkbook({
      name: 'Book1',
      // Without it, Univer spells days and months in Chinese.
      locale: LocaleType.EN_US,
      sheetOrder: [first.id],
      sheets: { first },
    });
    this.onMutation(() => this.mutations++);
    this.api.getFormula().calculationStart(() => (this.calculating = true));
    this.api.getFormula().calculationEnd(() => (this.calculating = false));
  }

  onMutation(listener: (id: string, parameters: any) => void): void {
    this.api.addEvent(this.api.Event.CommandExecuted, ({ id, type, params }) => {
      if (type === CommandType.MUTATION) listener(id, params);
    });
  }

  calculateManuallyWhile(isManual: () => boolean): void {
    const edits = this.injector.get(IActiveDirtyManagerService).get('sheet.mutation.set-range-values')!;
    const { getDirtyData } = edits;
    edits.getDirtyData = (command) =>
      isManual() && !JSON.stringify(command.params).includes('"f":"') ? {} : getDirtyData(command);
  }

  /** Resolves when nothing is calculating, or about to: Univer starts a few milliseconds after a change. */
  async calculated(): Promise<void> {
    let seen;
    do {
      seen = this.mutations;
      await pause(40);
    } while (this.calculating || seen !== this.mutations);
  }

  /** Adds a sheet at the end and, like Excel, stays on the one that was showing. */
  addSheet(name: string): FWorksheet {
    this.api.syncExecuteCommand('sheet.command.insert-sheet', {
      unitId: this.book.getId(),
      index: this.book.getNumSheets(),
      sheet: { name, ...NEW_SHEET },
    });
    return this.book.getSheetByName(name)!;
  }

  /** Univer shows the sheet whose rows it inserts or deletes, and Excel does not. */
  unseen(change: () => void): void {
    const showing = this.book.getActiveSheet();
    change();
    if (this.book.getActiveSheet().getSheetId() !== showing.getSheetId()) this.book.setActiveSheet(showing);
  }

  /** The range, on a sheet made large enough to hold it. */
  range(sheet: FWorksheet, { row, column, rows, columns }: Area): FRange {
    if (row + rows >= sheet.getMaxRows()) sheet.setRowCount(row + rows + SPARE.rows);
    if (column + columns >= sheet.getMaxColumns()) sheet.setColumnCount(column + columns + SPARE.columns);
    return sheet.getRange(row, column, rows, columns);
  }

  /** Univer's own command measures every row again, which takes most of the time of writing a sheet. */
  setColumnWidth(sheet: FWorksheet, cells: FRange, colWidth: number): void {
    this.command(sheet, 'sheet.mutation.set-worksheet-col-width', { ranges: [cells.getRange()], colWidth });
  }

  /** Likewise without measuring, so it suits only rows whose text does not wrap. */
  resetRowHeights(sheet: FWorksheet, cells: FRange): void {
    const rowHeight = sheet.getSheet().getConfig().defaultRowHeight;
    this.command(sheet, 'sheet.mutation.set-worksheet-row-height', { ranges: [cells.getRange()], rowHeight });
  }

  /** Changes the cells of an area that hold anything, likewise without measuring. */
  overwrite(sheet: FWorksheet, cells: Area, change: ICellData): void {
    const changed = new ObjectMatrix<ICellData>();
    matrixOf(sheet).forValue((row, column) => {
      if (overlap(cells, area(row, column))) changed.setValue(row, column, { ...change });
    });
    this.command(sheet, 'sheet.mutation.set-range-values', { cellValue: changed.getMatrix() });
  }

  private command(sheet: FWorksheet, id: string, parameters: object): void {
    const place = { unitId: this.book.getId(), subUnitId: sheet.getSheetId() };
    this.api.syncExecuteCommand(id, { ...place, ...parameters });
  }

  /** Reads unformatted values. */
  reader(sheet: FWorksheet): (row: number, column: number) => Value {
    const [cells, spilled] = this.layers(sheet);
    return (row, column) => valueOf(cells[row]?.[column]) ?? valueOf(spilled[row]?.[column]) ?? '';
  }

  private layers(sheet: FWorksheet): IObjectMatrixPrimitiveType<Nullable<ICellData>>[] {
    const spills = this.injector.get(FormulaDataModel).getArrayFormulaCellData();
    return [matrixOf(sheet).getMatrix(), spills[this.book.getId()]?.[sheet.getSheetId()] ?? {}];
  }

  /** An address such as B2:C3, A:D or 4:4. Whole rows and columns end where the sheet does so far. */
  areaAt(sheet: FWorksheet, address: string): Area {
    const { row, column, rows, columns } = toArea(deserializeRangeWithSheet(address).range);
    return area(row || 0, column || 0, rows || sheet.getMaxRows(), columns || sheet.getMaxColumns());
  }

  /** The part of an area that can hold anything: down to the last row with a cell. */
  clipped(sheet: FWorksheet, area: Area): Area {
    const lastRow = Math.max(...this.layers(sheet).map((rows) => Number(Object.keys(rows).at(-1) ?? 0)));
    return {
      ...area,
      rows: Math.min(area.rows, lastRow + 1 - area.row),
      columns: Math.min(area.columns, sheet.getMaxColumns() - area.column),
    };
  }

  /** The selected areas of the active sheet. One that runs from edge to edge has Excel's full length. */
  selection(): Area[] {
    const sheet = this.book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    return (ranges.length > 0 ? ranges : [sheet.getRange(0, 0)]).map((range) => {
      const area = toArea(range.getRange());
      return {
        ...area,
        rows: area.rows === sheet.getMaxRows() ? SHEET_SIZE.rows : area.rows,
        columns: area.columns === sheet.getMaxColumns() ? SHEET_SIZE.columns : area.columns,
      };
    });
  }

  select(sheet: FWorksheet, areas: readonly Area[]): void {
    this.book.setActiveSheet(sheet);
    const selections = areas.map((cells) => ({
      range: toRange(cells),
      primary: {
        ...toRange(area(cells.row, cells.column)),
        actualRow: cells.row,
        actualColumn: cells.column,
      },
    }));
    this.command(sheet, 'sheet.operation.set-selections', { reveal: true, selections });
  }
}

function valueOf(cell: ICellData | null | void): Value | undefined {
  if (cell?.t === CellValueType.BOOLEAN) return Boolean(cell.v);
  return cell?.v ?? cell?.p?.body?.dataStream.trimEnd();
}
