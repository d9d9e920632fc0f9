import { Fault } from '../products/messages/fault';
import { decimalsFor, grouped, percent, shortened } from '../products/messages/wording';
import { columnIn, largestSize, type Cell, type Field, type Shown } from '../results/columns';
import { aligned, printable } from './command';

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
  return `${title}\n${aligned(columns[0].map((_, line) => columnIn(columns, line)))}`;
}
