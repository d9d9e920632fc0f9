import { LONGEST_MESSAGE } from '../products/limits';
import { quoted, shortened } from '../products/messages/wording';
import { tidied } from './cell';
import { columnSubject, type Columns, type InputColumn } from './columns/column';
import { withFixes, type Offers } from './fixes';
import type { Field } from './headers/fields';
import { Log, type Reporter } from './log';
import { NumberReader } from './values/decimal-mark';

/** Some of a table's rows, once its layout is known. */
export interface Rows {
  readonly columns: Columns;
  /** Where each is in the grid. */
  readonly rows: readonly number[];
  readonly numbers: NumberReader;
  readonly log: Log;
}

/** The rows that are products. */
export interface Body extends Rows {
  readonly names: readonly string[];
  /** Each product's machine, where the table names it. */
  readonly machines: readonly string[] | undefined;
}

/** A product's cell in a column, or the number that stands for the column. */
export function productCell(body: Body, { index, constant }: InputColumn, product: number): unknown {
  return index < 0 ? constant : body.columns.grid.rows[body.rows[product]][index];
}

export const productNumber = (body: Body, column: InputColumn, product: number): number =>
  body.numbers.of(column.index).read(productCell(body, column, product));

/** Reports on one value: "Item 3, Demand: …". */
export function onValue({ columns, rows, names, log }: Body, column: InputColumn, product: number): Reporter {
  const [{ input, index, family, isMapped }, subject] = [column, columnSubject(columns, column)];
  if (index < 0) return log.on(`${isMapped ? 'Mapping' : 'Above the header'}, ${input.header}:`, subject);
  const start = `${shortened(names[product])}, ${input.header}${family ? ` ${shortened(family, 30)}` : ''}:`;
  return log.on(start, { ...subject, product: names[product], cell: columns.grid.at(rows[product], index) });
}

/** Reports on a whole column, starting with its header as typed. `needed` is an input that it cannot be used without. */
export function onColumn({ columns, log }: Body, column: InputColumn, needed?: Field): Reporter {
  // A long remark leaves less room for the header.
  const start = (remark: string, offers: Offers): string => {
    const room = LONGEST_MESSAGE - 5 - withFixes(remark, offers).message.length;
    return quoted(shortened(tidied(column.label), Math.max(20, room)));
  };
  return log.on(start, { ...columnSubject(columns, column), needs: needed && [needed.header] });
}
