import type { Severity } from '../products/messages/finding';
import type { Forecast } from '../products/forecast';
import { LONGEST_MESSAGE } from '../products/limits';
import { quoted, shortened } from '../products/messages/wording';
import { tidied } from './cell';
import { columnSubject, type Columns, type InputColumn } from './columns/column';
import { withFixes, type Offer } from './fixes';
import type { Field } from './headers/fields';
import { Log } from './log';
import { NumberReader } from './values/decimal-mark';

/** The products of a table, once its layout is known. */
export interface Body {
  readonly columns: Columns;
  /** Each product's row in the grid. */
  readonly rows: readonly number[];
  readonly names: readonly string[];
  /** Each product's machine, where the table names it. */
  readonly machines: readonly string[] | undefined;
  readonly numbers: NumberReader;
  /** Where Demand was summed from dated lines. */
  readonly lines?: Forecast['lines'];
  readonly log: Log;
}

/** A product's cell in a column, or the number that stands for the column. */
export function productCell(
  { columns, rows }: Body,
  { index, constant }: InputColumn,
  product: number,
): unknown {
  return index < 0 ? constant : columns.grid.rows[rows[product]][index];
}

/** Reports on one value: "Item 3, Demand: …". */
export function reportValue(
  { columns, rows, names, log }: Body,
  severity: Severity,
  product: number,
  column: InputColumn,
  problem: () => string,
  ...offers: Offer[]
): void {
  const { input, index } = column;
  if (index < 0) {
    const place = column.isMapped ? 'Mapping' : 'Above the header';
    return log.add(
      severity,
      () => `${place}, ${input.header}: ${problem()}`,
      columnSubject(columns, column),
      offers,
    );
  }
  const subject = {
    ...columnSubject(columns, column),
    product: names[product],
    cell: columns.grid.at(rows[product], index),
  };
  const header = column.family ? `${input.header} ${shortened(column.family, 30)}` : input.header;
  log.add(severity, () => `${shortened(names[product])}, ${header}: ${problem()}`, subject, offers);
}

/** Reports on a whole column, starting with its header as typed. */
export function reportColumn(
  body: Body,
  severity: Severity,
  column: InputColumn,
  remark: string,
  ...offers: Offer[]
): void {
  body.log.add(severity, aboutColumn(column, remark, offers), columnSubject(body.columns, column), offers);
}

/** Refuses a column that cannot be used without another input. */
export function reportNeed(
  body: Body,
  column: InputColumn,
  remark: string,
  { header }: Field,
  ...offers: Offer[]
): void {
  body.log.error(
    aboutColumn(column, remark, offers),
    { ...columnSubject(body.columns, column), needs: [header] },
    offers,
  );
}

/** A long remark leaves less room for the header. */
function aboutColumn({ label }: InputColumn, remark: string, offers: readonly Offer[] = []): string {
  const room = LONGEST_MESSAGE - 5 - withFixes(remark, offers).message.length;
  return `${quoted(shortened(tidied(label), Math.max(20, room)))} ${remark}`;
}
