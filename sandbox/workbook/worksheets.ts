import { ObjectMatrix, type IObjectMatrixPrimitiveType } from '@univerjs/core';
import type { FWorksheet } from '@univerjs/sheets/facade';
import { address } from '../../src/sheets/address';
import { SHEET_SIZE, toArea } from '../grid/grid';
import { fail } from '../office/batch';
import { Sheet, type Book } from './base';
import { Charts } from './charts';
import { check, Collection, color, flag, KeyedValues, number, oneOf, text } from './checks';
import { PageBreaks, pageLayout } from './page';
import { Range } from './range';
import { SheetTables } from './tables';

const sheetName = check<string>(
  'a sheet name',
  (name) => /^[^\\/?*:[\]]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name),
);

/** office.js's numbers for the events. */
const EVENTS = { DataChanged: 10, Deleted: 15, Calculated: 16 };
const EVENT_CATEGORY = 65536;
const EDITS = /^sheet\.mutation\.(set-range-values|move-|insert-(row|col)|remove-(rows|col)|reorder-range)/;

/** What an event says of typed or pasted cells. */
function editOf({ cellValue }: { cellValue?: IObjectMatrixPrimitiveType<unknown> }): object {
  if (!cellValue) return {};
  return { changeType: 'RangeEdited', address: address(toArea(new ObjectMatrix(cellValue).getDataRange())) };
}

class CustomProperties extends KeyedValues<string> {}

export class Worksheet extends Sheet {
  readonly Charts: Charts = new Charts(this);
  readonly CustomProperties = new CustomProperties(text(this.book.profile.longestProperty));
  readonly PageLayout = pageLayout();
  readonly HorizontalPageBreaks = new PageBreaks();
  readonly FreezePanes = {
    FreezeColumns: (count: unknown) => void this.sheet.setFrozenColumns(number(1)(count)),
  };
  readonly Tables: SheetTables = new SheetTables(this);

  constructor(
    book: Book,
    sheet: FWorksheet,
    private readonly all: Worksheets,
  ) {
    super(book, sheet);
  }

  get Id(): string {
    return this.book.idOf(this.sheet.getSheetId());
  }

  get Name(): string {
    return this.sheet.getSheetName();
  }

  set Name(name: string) {
    this.all.refuseDuplicate(sheetName(name));
    this.sheet.setName(name);
  }

  get ShowGridlines(): boolean {
    return !this.sheet.hasHiddenGridLines();
  }

  set Gridlines(shown: unknown) {
    this.sheet.setHiddenGridlines(!flag(shown));
  }

  get TabColor(): string {
    return this.sheet.getTabColor() ?? '';
  }

  set TabColor(given: unknown) {
    this.sheet.setTabColor(color(given));
  }

  set Visibility(given: unknown) {
    oneOf('Hidden')(given);
    this.sheet.hideSheet();
  }

  /** The whole sheet. */
  GetRange(): Range {
    return new Range(this, { row: 0, column: 0, ...SHEET_SIZE });
  }

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number): Range {
    return new Range(this, { row, column, rows, columns });
  }

  /** The copy has the cells, their formats and the charts, but no custom property. */
  Copy(position: unknown, beside: unknown): Worksheet {
    oneOf('After')(position);
    check('the sheet itself', (given) => given === this)(beside);
    this.book.refuseIfProtected();
    const copy = this.all.GetItem(this.book.grid.book.duplicateSheet(this.sheet).getSheetName());
    copy.Charts.items.push(...this.Charts.items);
    return copy;
  }

  Activate(): void {
    this.book.grid.book.setActiveSheet(this.sheet);
  }

  Delete(): void {
    this.book.refuseIfProtected();
    if (this.all.items.length === 1) fail('InvalidOperation', 'A workbook needs a sheet.');
    for (const table of this.Tables.items) table.orphan();
    this.book.grid.book.deleteSheet(this.sheet);
  }
}

/** A view of Univer's sheets, so that it also has those that a person adds in the sandbox. */
export class Worksheets extends Collection<Worksheet> {
  private readonly known = new Map<string, Worksheet>();
  private readonly subscribed = new Set<number>();

  constructor(readonly book: Book) {
    super();
    for (const [name, type] of Object.entries(EVENTS)) {
      Object.assign(this, {
        [`_Register${name}Event`]: () => void this.subscribed.add(type),
        [`_Unregister${name}Event`]: () => void this.subscribed.delete(type),
      });
    }
    book.grid.onMutation((id, parameters) => this.announce(id, parameters));
  }

  get items(): Worksheet[] {
    return this.book.grid.book.getSheets().map((sheet) => {
      const id = sheet.getSheetId();
      if (!this.known.has(id)) this.known.set(id, new Worksheet(this.book, sheet, this));
      return this.known.get(id)!;
    });
  }

  get active(): Worksheet {
    return this.GetItem(this.book.idOf(this.book.grid.book.getActiveSheet().getSheetId()));
  }

  GetActiveWorksheet(): Worksheet {
    return this.active;
  }

  Add(name: unknown): Worksheet {
    this.book.refuseIfProtected();
    this.refuseDuplicate(sheetName(name));
    return this.GetItem(this.book.grid.addSheet(sheetName(name)).getSheetName());
  }

  private announce(mutation: string, parameters: any): void {
    if (EDITS.test(mutation))
      this.raise(EVENTS.DataChanged, parameters.subUnitId ?? parameters.from.subUnitId, editOf(parameters));
    if (mutation === 'sheet.mutation.remove-sheet') this.raise(EVENTS.Deleted, parameters.subUnitId);
    if (mutation === 'formula.mutation.set-formula-calculation-result') {
      const sheetIds = Object.keys(parameters.unitData[this.book.grid.book.getId()] ?? {});
      for (const id of sheetIds) this.raise(EVENTS.Calculated, id);
    }
  }

  private raise(messageType: number, sheetId: string, details: object = {}): void {
    if (!this.subscribed.has(messageType)) return;
    const message = JSON.stringify({ worksheetId: this.book.idOf(sheetId), ...details });
    this.book.send({ messageCategory: EVENT_CATEGORY, messageType, targetId: 'Workbook', message });
  }
}
