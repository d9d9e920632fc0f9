import { widthOf } from '../products/lists';
import { Fault } from '../products/messages/fault';
import { decimalsFor, grouped, percent, shortened } from '../products/messages/wording';
import { columnIn, largestSize, type Cell, type Field, type Shown } from '../results/columns';
import { printable } from './command';

/** Lines up columns: the first to the left, the others to the right unless `toLeft`. */
export function aligned(rows: readonly string[][], toLeft = false): string {
  const widths = rows[0].map((_, i) => widthOf(columnIn(rows, i)));
  const pad = (text: string, i: number): string =>
    i === 0 || toLeft ? text.padEnd(widths[i]) : text.padStart(widths[i]);
  return rows.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}

export const asRows = (columns: string[][]): string[][] => columns[0].map((_, i) => columnIn(columns, i));

/** A leading space keeps a spreadsheet from taking a text for a formula, and the reader passes over it. */
function csvField(text: string): string {
  const field = printable(text).replace(/^[=+\-@]/, ' $&');
  return /[",;|]|^ /.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
}

export const csvLine = (texts: readonly string[]): string => texts.map(csvField).join(',');

/** A table under its title, without its empty columns. A line break in a header starts its second row. */
export function tableText(
  title: string,
  { fields, rows }: Pick<Shown, 'fields' | 'rows'>,
  decimalsOf: (largest: number, field: Field) => number = (largest) => decimalsFor(largest),
): string {
  const columns = fields.flatMap((field, i) => {
    const [cells, scale] = [columnIn(rows, i), field.unit?.perPeriod ?? 1];
    const decimals = field.quantity === 'count' ? 0 : decimalsOf(largestSize(cells) * scale, field);
    const textOf = (cell: Cell): string => {
      if (typeof cell !== 'number') return cell instanceof Fault ? '' : printable(shortened(cell));
      return field.quantity === 'share' ? percent(cell) : grouped(cell * scale, decimals);
    };
    return cells.some(textOf) ? [[...field.header.split('\n'), ...cells.map(textOf)]] : [];
  });
  return `${title}\n${aligned(asRows(columns))}`;
}
