// Decides from the whole table whether 1,234 is a little over one or over a thousand.
import { quoted } from '../../products/messages/wording';
import { textOf, valueOf } from '../cell';
import type { Columns, InputColumn } from '../columns/column';
import { Log } from '../log';
import { parseTextNumber, type DecimalMark, type TextNumber } from './numbers';

/** For each mark, the first text that can only be read with it. */
type Evidence = Partial<Record<DecimalMark, string>>;

/** Reads the numbers in a table's cells. The table is searched for its decimal mark only once that matters. */
export class NumberReader {
  private evidence?: Evidence;
  private likelyMark?: DecimalMark;

  constructor(
    private readonly columns: Pick<Columns, 'grid' | 'inputs'>,
    private readonly rows: readonly number[],
    /** The mark to go by where no cell shows one. */
    private readonly usualMark: DecimalMark | undefined,
  ) {}

  /** The value of a text, or NaN where it is no number or the table does not settle which. */
  settle(number: TextNumber): number {
    if (Object.is(number['.'], number[','])) return number['.'];
    const { '.': point, ',': comma } = (this.evidence ??= this.search());
    if (point && comma) return Number.isNaN(number[',']) ? number['.'] : NaN;
    const mark = point ? '.' : comma ? ',' : (this.likelyMark ?? this.usualMark);
    return mark ? number[mark] : NaN;
  }

  /** The value of any cell, or NaN. */
  read(cell: unknown): number {
    const value = valueOf(cell) ?? 0;
    if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
    return this.settle(parseTextNumber(value));
  }

  /** Why a text that is a number under some mark could not be settled. */
  describeDoubt(text: string): string {
    const { '.': point, ',': comma } = this.evidence ?? {};
    if (point && comma) {
      const other =
        text.includes(',') && point !== text
          ? `${quoted(point)} has a decimal point`
          : `${quoted(comma)} has a decimal comma`;
      return `${quoted(text)} is in doubt, as the table mixes decimal marks: ${other}. Use one mark throughout.`;
    }
    const number = parseTextNumber(text);
    return `${quoted(text)} could be ${number['.']} or ${number[',']}, and no other cell shows the decimal mark. Enter it as a number, or without a thousands separator.`;
  }

  note(log: Log): void {
    if (!this.evidence) return;
    const { '.': point, ',': comma } = this.evidence;
    if (comma && !point)
      log.add('Note', `Numbers kept as text were read with a decimal comma, as in ${quoted(comma)}.`);
    else if (!point && (this.likelyMark ?? this.usualMark)) {
      log.add(
        'Warning',
        'No cell shows the decimal mark for certain. A point was taken for it, and a comma for thousands.',
      );
    }
  }

  private search(): Evidence {
    const evidence: Evidence = {};
    for (const column of this.columns.inputs) {
      for (const row of this.rows) {
        const value = valueOf(this.columns.grid.rows[row][column.index]);
        if (typeof value !== 'string' || /^\d*$/.test(value)) continue;
        const mark = this.markShownBy(value, column);
        if (mark) evidence[mark] ??= textOf(value);
      }
    }
    return evidence;
  }

  private markShownBy(text: string, { input, unit }: InputColumn): DecimalMark | undefined {
    const { '.': point, ',': comma, currency } = parseTextNumber(text);
    if (Number.isNaN(point) !== Number.isNaN(comma)) return Number.isNaN(comma) ? '.' : ',';
    if (Number.isNaN(point) || point === comma) return undefined;
    // No share runs to thousands.
    if (input.measure === 'share' && !unit.power) return point < comma ? '.' : ',';
    if (currency && point > comma && /^\s*[$£¥]/.test(text)) this.likelyMark = '.';
    return undefined;
  }
}
