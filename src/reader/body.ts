import type { Severity } from '../products/finding';
import { quoted, shortened } from '../products/wording';
import { tidied } from './cell';
import type { Columns, InputColumn } from './columns/columns';
import { columnSubject } from './columns/matches';
import type { Log } from './log';
import type { NumberReader } from './values/decimal-mark';

/** The products of a table, once its layout is known. */
export interface Body {
  readonly columns: Columns;
  /** Each product's row in the grid. */
  readonly rows: readonly number[];
  readonly names: readonly string[];
  /** Each product's machine, where the table names it. */
  readonly machines: readonly string[] | undefined;
  readonly numbers: NumberReader;
  readonly log: Log;
}

/** A product's cell in a column, or the number that stands for the column. */
export function cellOf({ columns, rows }: Body, { index, constant }: InputColumn, product: number): unknown {
  return index < 0 ? constant : columns.grid.rows[rows[product]][index];
}

/** Reports on one value: "Item 3, Demand: …". */
export function reportValue(
  { columns, rows, names, log }: Body,
  severity: Severity,
  product: number,
  column: InputColumn,
  problem: () => string,
): void {
  const { input, index } = column;
  if (index < 0) {
    const place = column.isMapped ? 'Mapping' : 'Above the header';
    return log.add(severity, () => `${place}, ${input.header}: ${problem()}`, columnSubject(columns, column));
  }
  const subject = {
    product: names[product],
    column: input.header,
    cell: columns.grid.at(rows[product], index),
  };
  const header = column.family ? `${input.header} ${shortened(column.family, 30)}` : input.header;
  log.add(severity, () => `${shortened(names[product])}, ${header}: ${problem()}`, subject);
}

/** Reports on a whole column, starting with its header as typed. */
export function reportColumn(
  { columns, log }: Body,
  severity: Severity,
  column: InputColumn,
  remark: string,
): void {
  // A long remark leaves less room for the header.
  const label = shortened(tidied(column.label), Math.max(20, 250 - remark.length));
  log.add(severity, `${quoted(label)} ${remark}`, columnSubject(columns, column));
}
