// Decides from its own table whether 1,234 is a little over one or over a thousand.
import { quoted } from '../../products/messages/wording';
import { textOf, valueOf } from '../cell';
import { indexesOf, scopeAt, type Columns, type InputColumn } from '../columns/column';
import type { Offer } from '../fixes';
import { isFigure } from '../headers/fields';
import { Log } from '../log';
import { DECIMAL_MARK, rowsFor, type MappingRow } from '../mapping/mapping';
import { parseTextNumber, type DecimalMark, type TextNumber } from './numbers';

/** For each mark, the first text that can only be read with it. */
type Evidence = Partial<Record<DecimalMark, string>>;

/** The decimal mark that the mapping states for a table, and the one to go by where no cell shows it. */
export interface Marks {
  readonly stated?: DecimalMark;
  readonly usual?: DecimalMark;
}

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;
const MARKS = ['.', ','] as const;

export function marksOf(mapping: readonly MappingRow[], usual: DecimalMark | undefined, log: Log): Marks {
  const rows = rowsFor(mapping, DECIMAL_MARK);
  const text = textOf((rows.find(({ table }) => table) ?? rows[0])?.from).toLowerCase();
  const stated = MARKS.find((mark) => text === mark || text === MARK_NAMES[mark]);
  if (text && !stated) log.error(`Mapping, ${DECIMAL_MARK.header}: enter comma or point.`);
  return { stated, usual };
}

/** Reads the numbers in a table's cells. The table is searched for its decimal mark only once that matters. */
export class NumberReader {
  private evidence?: Evidence;
  private likelyMark?: DecimalMark;
  private borrowed?: DecimalMark;
  private readonly parts = new Map<string, NumberReader>();

  /** `marks` has those of each table that was joined. `whole` reads them all, and this one reads the table `scope`. */
  constructor(
    private readonly columns: Pick<Columns, 'grid' | 'headerRow' | 'inputs' | 'read'>,
    private readonly rows: readonly number[],
    private readonly marks: readonly Marks[],
    private readonly scope?: string,
    private readonly whole?: NumberReader,
  ) {}

  /** The reader for a column. Each file has a decimal mark of its own. */
  of(index: number): NumberReader {
    if (this.marks.length < 2) return this;
    const { columns, rows, parts } = this;
    const scope = scopeAt(columns, index);
    if (!parts.has(scope)) {
      const [inputs, read] = [columns.inputs, columns.read].map((some) =>
        some.filter((one) => scopeAt(columns, one.index) === scope),
      );
      const marks = [this.marks[Number(scope) - 1] ?? {}];
      parts.set(scope, new NumberReader({ ...columns, inputs, read }, rows, marks, scope, this));
    }
    return parts.get(scope)!;
  }

  private shown(): Evidence {
    const { inputs, read } = this.columns;
    // The columns that only some functions read must not put the others in doubt.
    this.evidence ??= this.search(inputs) ?? this.search(read.filter(({ input }) => isFigure(input))) ?? {};
    return this.evidence;
  }

  /** The value of a text, or NaN where it is no number or the table does not settle which. */
  settle(number: TextNumber): number {
    if (Object.is(number['.'], number[','])) return number['.'];
    const [{ stated, usual }] = this.marks;
    if (stated) return number[stated];
    const { '.': point, ',': comma } = this.shown();
    if (point && comma) return Number.isNaN(number[',']) ? number['.'] : NaN;
    const mark = point ? '.' : comma ? ',' : (this.likelyMark ?? usual);
    if (mark) return number[mark];
    // Thousands are far more usual than three decimals, so another table's mark is trusted only for them.
    const other = this.whole?.settle(number) ?? NaN;
    if (Math.abs(other) < Math.max(Math.abs(number['.']), Math.abs(number[',']))) return NaN;
    if (other) this.borrowed = other === number['.'] ? '.' : ',';
    return other;
  }

  /** The ways to settle a text that could be two numbers. */
  offersFor(cell: unknown): Offer[] {
    const number = parseTextNumber(textOf(cell));
    const isInDoubt = Math.abs(number['.'] - number[',']) > 0;
    return isInDoubt ? MARKS.map((mark) => this.offer(`For ${number[mark]}`, mark)) : [];
  }

  private offer(when: string, mark: DecimalMark): Offer {
    return { when, input: DECIMAL_MARK.header, from: MARK_NAMES[mark], table: this.scope };
  }

  /** The value of any cell, or NaN. */
  read(cell: unknown): number {
    const value = valueOf(cell) ?? 0;
    if (typeof value !== 'string') return typeof value === 'number' ? value : NaN;
    return /^\d+$/.test(value) ? Number(value) : this.settle(parseTextNumber(value));
  }

  /** Why a text that is a number under some mark could not be settled. */
  describeDoubt(text: string): string {
    const { '.': point, ',': comma } = this.evidence ?? {};
    if (point && comma) {
      const [other, mark] = text.includes(',') && point !== text ? [point, 'point'] : [comma, 'comma'];
      return `${quoted(text)} is in doubt, as the table mixes decimal marks: ${quoted(other)} has a decimal ${mark}. Use one mark throughout.`;
    }
    const [number, [{ stated }]] = [parseTextNumber(text), this.marks];
    if (stated)
      return `${quoted(text)} is no number with a decimal ${MARK_NAMES[stated]}. Correct it, or the mapping.`;
    return `${quoted(text)} could be ${number['.']} or ${number[',']}, and no other cell shows the decimal mark. Enter it as a number.`;
  }

  note(log: Log): void {
    for (const part of this.parts.values()) part.note(log);
    if (!this.evidence || this.parts.size) return;
    if (this.borrowed) {
      const problem = `No cell of table ${this.scope} shows its decimal mark, so it was taken to be a ${MARK_NAMES[this.borrowed]}, as in the others.`;
      const offers = MARKS.map((mark) => this.offer(mark === this.borrowed ? 'If so' : 'If not', mark));
      return log.warn(problem, {}, offers);
    }
    const { '.': point, ',': comma } = this.evidence;
    if (comma && !point)
      log.note(`Numbers kept as text were read with a decimal comma, as in ${quoted(comma)}.`);
    else if (!point && (this.likelyMark ?? this.marks[0].usual) && !this.whole?.shown()['.']) {
      log.warn(
        'No cell shows the decimal mark for certain. A point was taken for it, and a comma for thousands.',
      );
    }
  }

  private search(columns: readonly InputColumn[]): Evidence | undefined {
    let evidence: Evidence | undefined;
    for (const column of columns)
      for (const index of indexesOf(column))
        for (const row of this.rows) {
          const value = valueOf(this.columns.grid.rows[row][index]);
          const mark = typeof value === 'string' && !/^\d*$/.test(value) && this.markShownBy(value, column);
          if (mark) (evidence ??= {})[mark] ??= textOf(value);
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
