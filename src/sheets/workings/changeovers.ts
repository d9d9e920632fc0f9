// The best order takes a search, which no formula can do. So the sheet takes each product's changeover in that order
// as an input, and a live sheet looks it up in one MMR.WHEELVIEW.
import { hasChangeovers } from '../../products/changeovers';
import type { ProductTable } from '../../products/product-table';
import { shownPart } from '../../results/columns';
import type { Area } from '../description';
import { area, columnOf } from '../layout/areas';
import { formula, partOf, type Expression } from '../layout/formula';
import { SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { orderView } from '../../results/wheel/views';
import type { WorkingsInput } from './steps';

/** The view's columns after the product's name. */
const INPUTS = [
  { input: { header: 'Changeover time', measure: 'time' }, symbol: 'Sc' },
  { input: { header: 'Machine cost', measure: 'cost' }, symbol: 'M' },
] as const;

export function changeoverInputs(table: ProductTable): WorkingsInput[] {
  if (!hasChangeovers(table)) return [];
  const rows = new Map(orderView(table).rows.map(([name, ...figures]) => [name, figures]));
  return INPUTS.map((input, i) => ({
    ...input,
    values: table.names.map((name) => Number(rows.get(name)![i])),
  }));
}

export function changeoverNote(table: ProductTable, isLive: boolean): string {
  if (!hasChangeovers(table)) return '';
  return isLive
    ? ' Each changeover time is that of the best order, which one MMR.WHEELVIEW finds at the foot.'
    : ' Each changeover time is that of the best order, as MMR found it for this table.';
}

/** The order at the foot of a live sheet. */
export class OrderLinks {
  private readonly body: Area;

  constructor(
    private readonly table: ProductTable,
    row: number,
  ) {
    this.body = area(row + 2, 0, table.names.length, 1 + INPUTS.length);
  }

  /** The next free row. */
  get end(): number {
    return this.body.row + this.body.rows + 1;
  }

  /** Undefined for an input that the user's table gives. */
  input(symbol: string, name: Expression): Expression | undefined {
    const column = 1 + INPUTS.findIndex((input) => input.symbol === symbol);
    if (column === 0) return undefined;
    return formula`INDEX(${columnOf(this.body, column)},MATCH(TRUE,EXACT(${columnOf(this.body, 0)},${name}),0))`;
  }

  draw(sheet: SheetBuilder): void {
    const { fields, rows } = shownPart(this.table, orderView(this.table));
    sheet.cell(this.body.row - 2, 0, 'The best order', STYLES.caption);
    sheet.table(this.body.row - 1, 0, fields, {
      value: rows,
      formula: partOf(sheet.mmr('WHEELVIEW', 'Order'), { row: 1, rows: rows.length }),
    });
  }
}
