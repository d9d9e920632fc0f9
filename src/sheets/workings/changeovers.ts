// The best order takes a search, which no formula can do. So the sheet takes each product's changeover in that order
// as an input, and a live sheet looks it up in one MMR.WHEELVIEW.
import { hasChangeovers } from '../../products/changeovers';
import type { ProductTable } from '../../products/product-table';
import { shownPart } from '../../results/columns';
import type { Area } from '../description';
import { columnOf } from '../layout/areas';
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

/** Looks an input up beside the names in `order`, at a live sheet's foot. Undefined for one that the table gives. */
export function orderLink(order: Area, symbol: string, name: Expression): Expression | undefined {
  const column = 1 + INPUTS.findIndex((input) => input.symbol === symbol);
  return column
    ? formula`INDEX(${columnOf(order, column)},MATCH(TRUE,EXACT(${order},${name}),0))`
    : undefined;
}

export function drawOrder(sheet: SheetBuilder, table: ProductTable, order: Area): void {
  const { fields, rows } = shownPart(table, orderView(table));
  const live = partOf(sheet.mmr('WHEELVIEW', 'Order'), { row: 1, rows: rows.length });
  sheet.cell(order.row - 2, 0, 'The best order', STYLES.caption);
  sheet.table(order.row - 1, 0, fields, { value: rows, formula: live });
}
