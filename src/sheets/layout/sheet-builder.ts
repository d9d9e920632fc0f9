import { columnIn, downward, type Field, type Cell, type Shown } from '../../results/columns';
import type { Quantity, TimeUnit } from '../../results/units';
import { absoluteAddress } from '../address';
import type {
  Area,
  Block,
  Chart,
  Format,
  Headline,
  InputCells,
  Link,
  PrintSetup,
  Rule,
  SheetDescription,
  Style,
} from '../description';
import { area, columnOf } from './areas';
import { call, formula, partOf, type Argument, type Expression } from './formula';
import { numberFormatFor } from './number-formats';
import { fitToPage, PAGE_COLUMNS, printSetup, widthAcross, type RowSpan } from './page';
import { FONT_SIZE, Sizes } from './sizes';
import { RESULT_FILL, STYLES } from './theme';

/** A result, and the formula that gives it on a live sheet. */
export interface Computed<T> {
  readonly value: T;
  readonly formula?: Expression;
}

/** How many products a live list is formatted for, beyond those that it has. */
export const SPARE_ROWS = 200;
const OUT_OF_ROWS = 'The table now has more products than fit here. Choose Update sheets to list them all.';
/** The first row below the title, the sentence and the note. */
export const FIRST_ROW = 4;

/** A live headline has room for the longest reason that there may be for having no plan. */
const LIVE_LINES = 3;
const NO_TABLE =
  'No finding yet: MMR is not loaded or is still calculating, or the product table is missing or shows an error.';

export class SheetBuilder extends Sizes {
  private readonly blocks: Block[] = [];
  private readonly formats: Format[] = [];
  private readonly inputs: InputCells[] = [];
  private readonly links: Link[] = [];
  private readonly paragraphs: { cell: Area; text: string; fontSize: number; leastLines: number }[] = [];
  private readonly spans: RowSpan[] = [];
  private finding?: Headline;
  /** Left alone, the sheet's width decides which way up it prints. Pages break at `breaks`, and where they must. */
  print: Partial<PrintSetup> = {};
  /** If set, only the rows above this print, without any figures that stand aside. */
  printedRows?: number;
  /** See Headline. */
  stake?: number;
  readonly rules: Rule[] = [];
  readonly charts: Chart[] = [];

  constructor(
    private readonly name: string,
    private readonly reference: string | null,
  ) {
    super();
  }

  get isLive(): boolean {
    return this.reference !== null;
  }

  /** A call of an MMR function on the user's table. */
  mmr(name: string, ...args: Argument[]): Expression {
    return call(`MMR.${name}`, { code: this.reference ?? '' }, ...args);
  }

  put(row: number, column: number, values: readonly (readonly Cell[])[], formula?: Expression): Area {
    this.blocks.push({ row, column, values, ...(formula && this.isLive && { formula: `=${formula.code}` }) });
    return area(row, column, values.length, values[0].length);
  }

  /** Cells with an ordinary formula each, where they have one. These stay formulas on a sheet of values. */
  putFormulas(row: number, column: number, cells: readonly (readonly Computed<Cell>[])[]): Area {
    const values = cells.map((line) => line.map(({ value }) => value));
    const cellFormulas = cells.map((line) => line.map(({ formula }) => formula && `=${formula.code}`));
    this.blocks.push({ row, column, values, cellFormulas });
    return area(row, column, values.length, values[0].length);
  }

  /** Text that leads to another described sheet. */
  link(row: number, column: number, text: string, sheet: string): void {
    this.links.push({ cell: this.cell(row, column, text, STYLES.link), sheet });
  }

  /** Another sheet's finding, which follows that sheet where it is live. */
  repeat(row: number, column: number, sheet: string, { cell, value, formula }: Headline): Area {
    const live = formula && { formula: `=${absoluteAddress(cell, sheet)}`, repeats: { sheet, cell } };
    this.blocks.push({ row, column, values: [[value]], ...live });
    return area(row, column);
  }

  /** How many of a unit make the table's period. It follows the table's calendar. */
  perPeriod({ name, perPeriod }: TimeUnit): Required<Computed<number>> {
    return {
      value: perPeriod,
      formula: name === 'periods' ? formula`1` : this.mmr('PERIODLENGTH', name),
    };
  }

  /** Rows with the times of each field that has a unit converted to it. */
  converted(fields: readonly Field[], body: Computed<Cell[][]>): Computed<Cell[][]> {
    const units = [...new Map(fields.flatMap(({ unit }) => (unit ? [[unit.name, unit]] : []))).values()];
    if (units.every(({ name }) => name === 'periods')) return body;
    const value = body.value.map((row) =>
      row.map((cell, i) => (typeof cell === 'number' ? cell * (fields[i].unit?.perPeriod ?? 1) : cell)),
    );
    const choices = fields.map(({ unit }) => 2 + units.findIndex(({ name }) => name === unit?.name));
    const lengths = units.map((unit) => this.perPeriod(unit).formula);
    const factors = choices.every((choice) => choice === 2)
      ? lengths[0]
      : call('CHOOSE', choices, 1, ...lengths);
    return {
      value,
      formula: body.formula && formula`LET(raw,${body.formula},IF(ISNUMBER(raw),raw*${factors},raw))`,
    };
  }

  cell(row: number, column: number, value: Cell, style?: Style, formula?: Expression): Area {
    const place = this.put(row, column, [[value]], formula);
    if (style) this.format(place, style);
    if (typeof value === 'number') this.fitNumbers(column, [value]);
    return place;
  }

  format(place: Area, style: Style): void {
    this.formats.push({ area: place, ...style });
  }

  /** Bold, and filled, where a condition holds. It is written for the top-left cell. */
  highlight(place: Area, condition: string, fill: string = RESULT_FILL): void {
    this.rules.push({ kind: 'highlight', area: place, formula: `=${condition}`, fill });
  }

  /** Marks cells that the formulas read, which only a live sheet has. Updating a sheet keeps typed values by name. */
  editable(place: Area, name: string): void {
    if (!this.isLive) return;
    this.format(place, STYLES.editable);
    this.inputs.push({ name, area: place });
  }

  /** Rows that a printed page should not cut, where they fit on one. */
  keepTogether(row: number, end: number): void {
    this.spans.push({ row, rows: end - row });
  }

  /** Sets a number format from the values, and makes room for them. */
  formatNumbers(place: Area, quantity: Quantity, cells: readonly Cell[]): void {
    this.format(place, { numberFormat: numberFormatFor(quantity, cells), align: 'right' });
    for (let i = 0; i < place.columns; i++) this.fitNumbers(place.column + i, cells);
  }

  /** Wraps the text of a cell from there to the page's edge. */
  spread(cell: Area, text: string, style: Style, leastLines = 1): void {
    this.format(cell, style);
    this.paragraphs.push({ cell, text, fontSize: style.fontSize ?? FONT_SIZE, leastLines });
  }

  /** Wrapped text across the page. */
  paragraph(row: number, { value, formula }: Computed<string>, style: Style, leastLines = 1): void {
    this.spread(this.cell(row, 0, value, undefined, formula), value, style, leastLines);
  }

  title(text: string): void {
    this.cell(0, 0, text, STYLES.title);
    this.heights.set(0, 26);
  }

  heading(title: string, { value, formula }: Computed<string>, note: string | Computed<string>): void {
    this.title(title);
    const live = this.isLive && formula ? call('IFERROR', formula, NO_TABLE) : undefined;
    this.paragraph(1, { value, formula: live }, STYLES.sentence, live ? LIVE_LINES : 1);
    this.finding = { cell: area(1, 0), value, formula: live && `=${live.code}` };
    if (typeof note === 'string') this.paragraph(2, { value: note }, STYLES.note);
    else this.paragraph(2, note, STYLES.note, this.isLive ? 2 : 1);
  }

  /** A unit in brackets gets a line of its own, unless the headers are to be kept `verbatim`. */
  header(row: number, column: number, fields: readonly Field[], verbatim = false): void {
    const texts = fields.map(({ header }) => (verbatim ? header : header.replace(/ (\([^()]*\))$/, '\n$1')));
    this.format(this.put(row, column, [texts]), STYLES.header);
    fields.forEach(({ quantity }, i) => {
      if (!quantity) {
        this.fitText(column + i, [texts[i]]);
        this.format(area(row, column + i), { align: 'left' });
      }
      this.fitHeader(row, column + i, texts[i]);
    });
  }

  /** Formats each column of a table's body. On a live sheet, `spare` more rows are ready for it to grow into. */
  formatFields(body: Area, fields: readonly Field[], rows: readonly (readonly Cell[])[], spare = 0): void {
    const room = { ...body, rows: body.rows + (this.isLive ? spare : 0) };
    fields.forEach(({ quantity }, i) => {
      const cells = columnIn(rows, i);
      if (quantity) this.formatNumbers(columnOf(room, i), quantity, cells);
      else if (i === 0) this.fitText(body.column, cells);
    });
  }

  /** A header and rows beneath it. Returns the rows' area. */
  table(row: number, column: number, fields: readonly Field[], body: Computed<Cell[][]>, spare = 0): Area {
    const { value, formula } = this.converted(fields, body);
    const place = this.put(row + 1, column, value, formula);
    this.formatFields(place, fields, value, spare);
    this.header(row, column, fields);
    if (column < PAGE_COLUMNS) this.keepTogether(row, row + 1 + place.rows);
    return place;
  }

  /** A header over one column of values. Returns their area. */
  list(row: number, column: number, field: Field, cells: readonly Cell[], formula?: Expression): Area {
    return this.table(row, column, [field], { value: downward(cells), formula });
  }

  describe(): SheetDescription {
    const { name, blocks, formats, rules, inputs, links, finding, widths, heights } = this;
    const { charts, columns } = fitToPage(widths, this.charts);
    const merges = this.paragraphs.map(({ cell }) => ({ ...cell, columns: columns - cell.column }));
    for (const { cell, text, fontSize, leastLines } of this.paragraphs) {
      const across = FONT_SIZE * widthAcross(widths.slice(cell.column, columns));
      this.fitRow(cell.row, cell.column, text, leastLines, across / fontSize);
    }
    // A chart's span starts a row early, or its frame would show at the foot of the page before.
    const chartSpans = charts.map(({ area }) => ({ row: area.row - 1, rows: area.rows + 1, isChart: true }));
    const { printedRows: end = Infinity } = this;
    const printed =
      end < Infinity ? blocks.filter(({ row, column }) => row < end && column < PAGE_COLUMNS) : blocks;
    const used = printed.reduce(
      (most, { column, values }) => Math.max(most, column + values[0].length),
      columns,
    );
    const given = end < Infinity ? { ...this.print, area: area(0, 0, end, used) } : this.print;
    const printedSpans = [...this.spans, ...chartSpans].filter(({ row }) => row < end);
    const print = printSetup(given, printedSpans, widths.slice(0, used), heights);
    const rowHeights = [...heights].map(([row, height]) => ({ row, height }));
    return {
      name,
      columnWidths: widths,
      rowHeights,
      blocks,
      merges,
      formats,
      rules,
      charts,
      inputs,
      links,
      print,
      finding: finding && { ...finding, stake: this.stake },
    };
  }
}

/** A function's result without its header row, and without its first column if that repeats the values tried. */
export function bodyOf(rows: readonly Cell[][], formula: Expression, columnsToDrop = 0): Computed<Cell[][]> {
  return {
    value: rows.slice(1).map((row) => row.slice(columnsToDrop)),
    formula: partOf(formula, { row: 1, column: columnsToDrop }),
  };
}

/** Below a live list whose room is fixed, while the condition holds. */
export function warnOfMore(sheet: SheetBuilder, row: number, isLonger: Expression): void {
  sheet.cell(row, 0, '', { bold: true }, call('IF', isLonger, OUT_OF_ROWS, ''));
}

/** The shown part of a view, from the function that spills all of it under a header. */
export function shownBody({ rows, places }: Shown, result: Expression, room?: number): Computed<Cell[][]> {
  return { value: rows, formula: partOf(result, { row: 1, rows: room, columns: places }) };
}
