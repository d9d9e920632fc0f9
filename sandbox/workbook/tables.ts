// Excel tables. Univer only resolves references to them, so keeping their areas up to date is done here.
import type { IRange } from '@univerjs/core';
import type { Area } from '../../src/sheets/description';
import { overlap } from '../../src/sheets/layout/areas';
import { filledPart } from '../grid/areas';
import { matrixOf, toArea, toRange } from '../grid/grid';
import { fail } from '../office/batch';
import type { Sheet } from './base';
import { Collection, oneOf } from './checks';
import { range, Range } from './range';

export class Table {
  private static count = 0;
  private readonly key = `table-${++Table.count}`;
  ShowHeaders = true;
  private name = `Table${Table.count}`;

  constructor(
    private readonly worksheet: Sheet,
    public area: Area,
  ) {
    this.declare();
  }

  get Id(): string {
    return this.worksheet.book.idOf(this.key);
  }

  get Name(): string {
    return this.name;
  }

  set Name(name: string) {
    this.worksheet.book.claimFormulaName(name);
    const oldTableName = this.name;
    this.name = name;
    this.declare(oldTableName);
    this.rewriteFormulas(new RegExp(`\\b${oldTableName}\\[`, 'g'), `${name}[`);
  }

  /** Excel leaves #REF! for each reference to a table that is deleted. */
  orphan(): void {
    this.rewriteFormulas(new RegExp(`\\b${this.name}\\[#All\\]`, 'g'), '#REF!');
  }

  private rewriteFormulas(from: RegExp, to: string): void {
    for (const sheet of this.worksheet.book.grid.book.getSheets()) {
      matrixOf(sheet).forValue((row, column, cell) => {
        const f = cell?.f?.replace(from, to);
        if (f !== cell?.f) sheet.getRange(row, column).setValue({ f });
      });
    }
  }

  GetRange(): Range {
    return new Range(this.worksheet, this.area);
  }

  /** Follows inserted and deleted rows and columns, and takes in what is typed just below or to the right. */
  follow(mutation: string, changed: IRange): void {
    const before = JSON.stringify(this.area);
    const shift = /^sheet\.mutation\.(insert|remove)-(row|col)/.exec(mutation);
    if (shift)
      this.area = shifted(this.area, changed, shift[2] === 'row' ? 'Row' : 'Column', shift[1] === 'insert');
    else if (mutation === 'sheet.mutation.set-range-values') this.expand();
    if (JSON.stringify(this.area) !== before) this.declare();
    if (this.area.rows * this.area.columns === 0) this.orphan();
  }

  private expand(): void {
    const read = this.worksheet.book.grid.reader(this.worksheet.sheet);
    let { rows, columns } = this.area;
    const { row, column } = this.area;
    while (filledPart({ row: row + rows, column, rows: 1, columns }, read)) rows++;
    while (filledPart({ row, column: column + columns, rows, columns: 1 }, read)) columns++;
    this.area = { row, column, rows, columns };
  }

  private declare(oldTableName?: string): void {
    const { grid } = this.worksheet.book;
    const [headers = []] = this.area.rows * this.area.columns > 0 ? this.GetRange().GetRow(0).Values : [];
    const titleMap = Object.fromEntries(headers.map((header, index) => [header, index]));
    grid.api.syncExecuteCommand('formula.mutation.set-super-table', {
      unitId: grid.book.getId(),
      tableName: this.name,
      oldTableName,
      reference: { sheetId: this.worksheet.sheet.getSheetId(), range: toRange(this.area), titleMap },
    });
  }
}

function shifted(area: Area, changed: IRange, axis: 'Row' | 'Column', inserted: boolean): Area {
  const [start, end] = [`start${axis}`, `end${axis}`] as const;
  const count = changed[end] - changed[start] + 1;
  const removedBefore = (index: number): number => Math.min(count, Math.max(0, index - changed[start]));
  const edges = toRange(area);
  if (inserted) {
    for (const edge of [start, end]) if (edges[edge] >= changed[start]) edges[edge] += count;
  } else {
    edges[start] -= removedBefore(edges[start]);
    edges[end] -= removedBefore(edges[end] + 1);
  }
  return toArea(edges);
}

export class SheetTables extends Collection<Table> {
  private readonly added: Table[] = [];

  constructor(private readonly worksheet: Sheet) {
    super();
  }

  /** A table is gone once all its rows or columns are. */
  get items(): Table[] {
    return this.added.filter(({ area }) => area.rows * area.columns > 0);
  }

  Add(cells: unknown, hasHeaders: unknown): Table {
    oneOf(true)(hasHeaders);
    const { area } = range(cells);
    if (this.items.some((table) => overlap(table.area, area)))
      fail('InvalidOperation', 'Tables cannot overlap.');
    const table = new Table(this.worksheet, area);
    this.added.push(table);
    return table;
  }
}
