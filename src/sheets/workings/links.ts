// How a live sheet's inputs follow the user's table. Each is looked up by its product's name and its column's header,
// so sorting does no harm, and any change that a lookup would miss fails a check.
import { hasChangeovers } from '../../products/changeovers';
import { statedColumns } from '../../products/product-table';
import type { Cells } from '../../reader/cell';
import { FIELD } from '../../reader/headers/fields';
import { leftWidth, tableCells } from '../../reader/write';
import type { Cell } from '../../results/columns';
import { absoluteAddress, address, columnLetters } from '../address';
import type { Area } from '../description';
import { area, below, columnOf } from '../layout/areas';
import { call, formula, type Expression } from '../layout/formula';
import { SheetBuilder, type Computed } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import type { Source } from '../source';
import { drawOrder, orderLink } from './changeovers';
import type { Check } from './checks';
import type { WorkingsInput } from './steps';

const UPDATE = 'Undo that, or choose Update sheets in the MMR pane.';

/** None fails when the sheet is written. `Links.conditions` has their formulas. */
export const LINK_CHECKS: readonly Check[] = [
  {
    name: 'Your table has these columns',
    fails: 'otherColumns',
    problem: `"Your table cannot be read, or a column was added, removed or renamed. ${UPDATE}"`,
  },
  {
    name: 'It has these products',
    fails: 'otherProducts',
    problem: `"A product was added to your table, removed or renamed. ${UPDATE}"`,
  },
  {
    name: 'They share one machine',
    fails: 'otherMachines',
    problem: '"Your table has several machines. Choose one in the MMR pane, then Update sheets."',
  },
];

const isBlank = (cell: unknown): boolean => (cell ?? '') === '';

/** Whether the cells need no reading: MMR's own headers on top, then a row for each product, and nothing else. */
function isClean(cells: Cells, clean: readonly Cell[][]): boolean {
  const rows = cells.filter((row, i) => i === 0 || !row.every(isBlank));
  const sources = rows[0].map((header) => clean[0].indexOf(header as Cell));
  const agrees = (cell: unknown, i: number, j: number): boolean => {
    if (sources[j] < 0) return isBlank(cell);
    return (j === 0 ? String(cell) : cell || 0) === clean[i][sources[j]];
  };
  return (
    rows.length === clean.length &&
    sources[0] === 0 &&
    sources.filter((source) => source >= 0).length === clean[0].length &&
    rows.every((row, i) => row.every((cell, j) => agrees(cell, i, j)))
  );
}

export class InputReferences {
  /** Such a table is first put through MMR.READTABLE, and the links lead to the result. */
  readonly needsReading: boolean;
  private readonly clean: Cell[][];
  private readonly order?: Area;
  private readonly spareRow: number;
  /** What the links look in, and how formulas refer to it. */
  private readonly cells: Cells;
  private readonly range: Expression;

  /**
   * `inputs` is the area of the linked cells. The row above its header has their column numbers, and the column to its
   * left their row numbers. From `footRow` on go the best order and MMR.READTABLE, if they are needed.
   */
  constructor(
    private readonly source: Source,
    private readonly inputs: Area,
    footRow: number,
  ) {
    const { table, cells, reference } = source;
    this.clean = tableCells(table);
    this.order = hasChangeovers(table) ? area(footRow + 2, 0, table.names.length) : undefined;
    this.spareRow = this.order ? below(this.order) + 2 : footRow + 1;
    // A call is no range, and would be made again by every link.
    this.needsReading = !cells || reference!.includes('(') || !isClean(cells, this.clean);
    // A row and a column more, in which to see the table grow.
    const room = area(this.spareRow, 0, this.clean.length + 1, this.clean[0].length + 1);
    this.cells = this.needsReading ? this.clean : cells!;
    this.range = { code: this.needsReading ? absoluteAddress(room) : reference! };
  }

  /** The numbers that each link looks up, and the table as MMR reads it. */
  draw(sheet: SheetBuilder, columns: readonly WorkingsInput[]): void {
    const { row } = this.inputs;
    const columnNumbers = [{ value: 'Column in your table' }, { value: '' }, ...this.columnNumbers(columns)];
    sheet.format(sheet.putFormulas(row - 2, 0, [columnNumbers]), STYLES.muted);
    sheet.header(row - 1, 1, [{ header: 'Row in your table', quantity: 'count' }]);
    sheet.format(sheet.putFormulas(row, 1, this.rowNumbers()), STYLES.muted);
    if (this.order) drawOrder(sheet, this.source.table, this.order);
    if (!this.needsReading) return;
    sheet.cell(this.spareRow - 1, 0, 'Your table, as MMR reads it', STYLES.caption);
    const reading = sheet.put(this.spareRow, 0, this.clean, sheet.mmr('READTABLE'));
    sheet.format({ ...reading, rows: 1 }, STYLES.header);
    sheet.format({ ...reading, columns: 1 }, { align: 'left' });
    this.clean[0].forEach((header, i) => sheet.fitRow(reading.row, i, String(header)));
  }

  input(product: number, index: number, symbol: string): Expression {
    const { row, column } = this.inputs;
    const ofOrder = this.order && orderLink(this.order, symbol, { code: `$A${row + product + 1}` });
    if (ofOrder) return ofOrder;
    const rowNumber = `$${columnLetters(column - 1)}${row + product + 1}`;
    return call('INDEX', this.range, { code: `${rowNumber},${columnLetters(column + index)}$${row - 1}` });
  }

  /** The formula of each condition in LINK_CHECKS. */
  conditions(): Record<string, string> {
    const { range, inputs, clean } = this;
    const [count, width] = [inputs.rows, clean[0].length];
    const rowNumbers = columnOf(inputs, -1);
    const needed = clean[0].slice(0, leftWidth(this.source.table)).map(String);
    const found = call('COUNT', this.match(needed));
    // Demand is the first input. A row without any is no product.
    const demands = formula`INDEX(${range},0,${{ code: address(area(inputs.row - 2, inputs.column)) }})`;
    const theirs = formula`ROWS(${range})-COUNTBLANK(${demands})-COUNTIF(${demands},0)-1`;
    const machines = formula`INDEX(${range},0,${this.match(FIELD.machine.header)})`;
    const conditions = {
      otherColumns: formula`IF(${found}<${needed.length},TRUE,COLUMNS(${range})-COUNTBLANK(INDEX(${range},1,0))>${width})`,
      otherProducts: formula`OR(COUNT(${rowNumbers})<${count},${theirs}>${count}-COUNTIF(${columnOf(inputs, 0)},0))`,
      otherMachines: formula`SUMPRODUCT(--(${machines}=INDEX(${machines},${{ ...rowNumbers, rows: 1 }})))<${count}`,
    };
    return Object.fromEntries(Object.entries(conditions).map(([symbol, { code }]) => [symbol, code]));
  }

  private columnNumbers(columns: readonly WorkingsInput[]): Computed<Cell>[] {
    const stated = statedColumns(this.source.table).map(({ input }) => input);
    return columns.map(({ input }) => {
      const place = stated.findIndex((other) => other === input);
      if (place < 0) return { value: '' };
      const header = String(this.clean[0][1 + place]);
      return { value: this.cells[0].indexOf(header) + 1, formula: this.match(header) };
    });
  }

  private rowNumbers(): Computed<Cell>[][] {
    const names = this.cells.map(([name]) => String(name));
    return this.source.table.names.map((name, i) => {
      const nameCell = { code: `$A${this.inputs.row + i + 1}` };
      // MATCH alone would take * and ? in a name for wildcards.
      const lookup = formula`MATCH(TRUE,EXACT(INDEX(${this.range},0,1),${nameCell}),0)`;
      return [{ value: names.indexOf(name, 1) + 1, formula: lookup }];
    });
  }

  private match(headers: string | string[]): Expression {
    return formula`MATCH(${headers},INDEX(${this.range},1,0),0)`;
  }
}
