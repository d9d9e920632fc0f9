// What a test can do and see, as a person at the workbook. All of it is plain data, so it also crosses into a browser.
import type { IStyleData } from '@univerjs/core';
import { address } from '../src/sheets/address';
import { filledPart } from './grid/areas';
import { fromUniver } from './grid/spills';
import { mapCells, matrixOf, SHEET_SIZE, type Value } from './grid/grid';
import type { Switches } from './office/gate';
import type { StandIn } from './stand-in';
import type { Chart } from './workbook/charts';
import type { Validation } from './workbook/formats';
import { Range } from './workbook/range';
import type { Worksheet } from './workbook/worksheets';

interface ChartSummary {
  readonly type: string;
  readonly title?: string;
  readonly axisTitles: (string | undefined)[];
  readonly address: string;
  readonly series: { name: string; x: Value[]; y: Value[] }[];
  /** All that was set, under the wire's names. */
  readonly asked: Chart;
}

type Look = { numberFormat?: string; style?: IStyleData; width?: number };

/** Addresses are in A1 notation. Left out, they mean from A1 to the last filled cell. */
export class User {
  constructor(private readonly excel: StandIn) {}

  /** Those with a tab, or else the hidden ones. */
  sheetNames(hidden = false): string[] {
    return this.excel.workbook.Worksheets.items.flatMap(({ Name, sheet }) =>
      sheet.isSheetHidden() === hidden ? Name : [],
    );
  }

  tabColor(sheet: string): string {
    return this.sheet(sheet).TabColor;
  }

  /** Such as "Sheet1!B2". */
  selection(): string {
    return this.excel.workbook.GetSelectedRange().Address;
  }

  activeSheet(): string {
    return this.excel.workbook.Worksheets.active.Name;
  }

  /** Unformatted, spills included. An empty cell is '', and an error is its text. */
  values(sheet: string, cells?: string): Value[][] {
    return this.range(sheet, cells).Values;
  }

  /** '' where a cell has none. */
  formulas(sheet: string, cells?: string): string[][] {
    const matrix = matrixOf(this.sheet(sheet).sheet);
    return mapCells(this.range(sheet, cells).area, (row, column) =>
      fromUniver(matrix.getValue(row, column)?.f ?? ''),
    );
  }

  /** Univer's style data for a cell. */
  style(sheet: string, cell: string): object | null {
    return this.sheet(sheet).sheet.getRange(cell).getCellStyleData();
  }

  conditionalFormats(sheet: string): object[] {
    const worksheet = this.sheet(sheet);
    return [...worksheet.sheet.getConditionalFormattingRules(), ...worksheet.colorScales];
  }

  validations(sheet: string): Record<string, Validation> {
    return JSON.parse(JSON.stringify(this.sheet(sheet).validations));
  }

  charts(sheet: string): ChartSummary[] {
    return this.sheet(sheet).Charts.items.map((chart) => ({
      type: chart.type,
      title: chart.Title.Text,
      axisTitles: [chart.Axes.CategoryAxis.Title.Text, chart.Axes.ValueAxis.Title.Text],
      address: chart.area ? address(chart.area) : '',
      series: chart.Series.items.map(({ name, valuesOn }) => ({ name, x: valuesOn('x'), y: valuesOn('y') })),
      asked: JSON.parse(JSON.stringify(chart)),
    }));
  }

  /** Where each link leads, by its cell. */
  links(sheet: string): Record<string, string> {
    return Object.fromEntries(this.sheet(sheet).links);
  }

  /** How the sheet prints, under the wire's names, and how many columns are frozen. */
  page(sheet: string): object {
    const { PageLayout, HorizontalPageBreaks, sheet: own } = this.sheet(sheet);
    const page = { ...PageLayout, breaks: HorizontalPageBreaks.rows, frozenColumns: own.getFrozenColumns() };
    return JSON.parse(JSON.stringify(page));
  }

  /** A sheet's custom properties. */
  properties(sheet: string): Record<string, string> {
    return Object.fromEntries(this.sheet(sheet).CustomProperties.values);
  }

  /** Each table's and defined name's address. */
  names(): Record<string, string | undefined> {
    const { Tables, Names } = this.excel.workbook;
    return Object.fromEntries([
      ...Tables.items.map((table) => [table.Name, table.GetRange().Address]),
      ...Names.items.map((name) => [name.Name, name.GetRangeOrNullObject()?.Address ?? name.Formula]),
    ]);
  }

  settings(): Record<string, unknown> {
    return Object.fromEntries(this.excel.workbook.Settings.values);
  }

  /** The size in bytes of each sync so far. */
  syncs(): number[] {
    return [...this.excel.gate.requests];
  }

  /** Each call that the add-in has made, such as "Range.Formulas". The `failure` switch can fail any one. */
  calls(): string[] {
    return [...this.excel.gate.calls];
  }

  /** Of the calls after the first `since`, those that write, follow a write or start a batch, counted from 1. */
  turningPoints(since: number): number[] {
    return [...this.excel.gate.turningPoints]
      .filter((index) => index >= since)
      .map((index) => index - since + 1);
  }

  /** How many times Undo could be pressed. Of the user's own doings, only `type` counts. */
  undoSteps(): number {
    return this.excel.gate.undo.steps;
  }

  /** Types rows from a cell on, as Excel reads them: start with an apostrophe to keep "=1+1" as text. */
  type(sheet: string, topLeft: string, rows: readonly (readonly (Value | null)[])[]): void {
    const { row, column } = this.range(sheet, topLeft).area;
    const columns = Math.max(...rows.map(({ length }) => length));
    const padded = rows.map((cells) => Array.from({ length: columns }, (_, index) => cells[index] ?? null));
    this.sheet(sheet).GetRangeByIndexes(row, column, rows.length, columns).Formulas = padded;
    this.excel.gate.undo.userEdited();
  }

  clear(sheet: string, cells: string): void {
    this.range(sheet, cells).Clear('Contents');
  }

  merge(sheet: string, cells: string): void {
    this.range(sheet, cells).Merge();
  }

  format(sheet: string, cells: string, look: Look): void {
    const range = this.range(sheet, cells);
    if (look.numberFormat) range.NumberFormat = [[look.numberFormat]];
    if (look.style) this.excel.grid.range(this.sheet(sheet).sheet, range.area).setValue({ s: look.style });
    if (look.width) Object.assign(range.Format, { ColumnWidth: look.width });
  }

  changeChart(sheet: string, index: number, change: Partial<Pick<Chart, 'ChartType' | 'Top'>>): void {
    Object.assign(this.sheet(sheet).Charts.items[index], change);
  }

  protectSheet(sheet: string): void {
    this.sheet(sheet).Protection.Protected = true;
  }

  setProperty(sheet: string, key: string, value: string): void {
    this.sheet(sheet).CustomProperties.Add(key, value);
  }

  /** Gives every sheet and table a new id, as Excel may when a workbook is opened again. */
  changeIds(): void {
    this.excel.workbook.openings++;
  }

  /** Such as "B2", "A:D" or, for several areas, "A1:B2,D4". */
  select(sheet: string, cells: string): void {
    const areas = cells.split(',').map((part) => this.range(sheet, part).area);
    this.excel.grid.select(this.sheet(sheet).sheet, areas);
  }

  addSheet(name: string): void {
    this.excel.workbook.Worksheets.Add(name);
  }

  renameSheet(sheet: string, name: string): void {
    this.sheet(sheet).sheet.setName(name);
  }

  deleteSheet(sheet: string): void {
    this.sheet(sheet).Delete();
  }

  /** Before the row with this number. */
  insertRows(sheet: string, rowNumber: number, count = 1): void {
    this.sheet(sheet).sheet.insertRowsBefore(rowNumber - 1, count);
  }

  deleteRows(sheet: string, rowNumber: number, count = 1): void {
    this.sheet(sheet).sheet.deleteRows(rowNumber - 1, count);
  }

  addTable(sheet: string, cells: string, name: string): void {
    this.sheet(sheet).Tables.Add(this.range(sheet, cells), true).Name = name;
  }

  changeTable(table: string, change: { Name?: string; ShowHeaders?: boolean }): void {
    Object.assign(this.excel.workbook.Tables.GetItem(table), change);
  }

  deleteName(name: string): void {
    this.excel.workbook.Names.GetItem(name).Delete();
  }

  setSetting(key: string, value: unknown): void {
    this.excel.workbook.Settings.Add(key, value);
  }

  setSwitches(switches: Partial<Switches>): void {
    Object.assign(this.excel.gate.switches, switches);
    if (switches.manual === false) this.excel.grid.api.getFormula().executeCalculation();
  }

  calculated(): Promise<void> {
    return this.excel.grid.calculated();
  }

  private sheet(name: string): Worksheet {
    return this.excel.workbook.Worksheets.GetItem(name);
  }

  private range(sheetName: string, cells?: string): Range {
    const worksheet = this.sheet(sheetName);
    const { grid } = this.excel;
    if (cells) return new Range(worksheet, grid.areaAt(worksheet.sheet, cells));
    const whole = grid.clipped(worksheet.sheet, { row: 0, column: 0, ...SHEET_SIZE });
    const first = worksheet.GetRangeByIndexes(0, 0, 1, 1);
    const filled = filledPart(whole, grid.reader(worksheet.sheet));
    return filled ? first.GetBoundingRect(new Range(worksheet, filled)) : first;
  }
}
