// A labelled number above the header, such as "Carrying rate | 20%", holds for every product.
import { isBlank, isNumberLike, textOf } from '../cell';
import { readField, type Header } from '../headers/headers';
import { isUnit } from '../headers/units';

interface LabelledNumber extends Header {
  readonly label: string;
  readonly constant: unknown;
  /** Where the number is in its row. */
  readonly position: number;
}

/** Labels, units and numbers may have blank cells between them, as merged cells leave. */
export function labelledNumbersIn(row: readonly unknown[]): LabelledNumber[] {
  const filled = row.slice(0, 100).flatMap((cell, position) => (isBlank(cell) ? [] : [{ cell, position }]));
  return filled.flatMap(({ cell, position }, i) => {
    if (i === 0 || !isNumberLike(cell) || isNumberLike(filled[i + 1]?.cell)) return [];
    const [name, after] = [filled[i - 1], filled[i + 1]].map((other) =>
      textOf(other?.cell).replace(/ ?[:=]$/, ''),
    );
    const label = after && isUnit(after) && !readField(after) ? `${name} (${after})` : name;
    const header = readField(label) ?? readField(name);
    // A lone letter beside a number is too slight a sign.
    if (!header || header.input.measure === 'text' || (header.namedBy === 'symbol' && name.length < 3))
      return [];
    return [{ ...header, label, constant: cell, position }];
  });
}
