// Column widths and row heights that hold their text. Merged and formula cells do not grow by themselves.
import { grouped } from '../../products/messages/wording';
import { largestSize, type Cell } from '../../results/columns';
import { PAGE_COLUMNS } from './page';

/** Widths are Excel's: in digits of the default font, at its size. */
const COLUMN_WIDTH = 11;
export const FONT_SIZE = 11;

const WIDEST_NAME = 45;
const LINE_HEIGHT = 16;
const MOST_LINES = 6;
/** What a character adds to the width of a digit. The last kind is East Asian scripts and emoji. */
const EXTRA_WIDTHS = [
  [/[ ijlI.,:;'()]/g, -0.5],
  [/[frt]/g, -0.25],
  [/\p{Lu}/gu, 0.3],
  [/[mwMW%]/g, 0.55],
  [/[\u2e80-\u{10ffff}]/gu, 1.1],
] as const;
/** Room for bold type, and for a host whose font is a little wider. */
const SLACK = 1.08;

function textWidth(text: string): number {
  const width = EXTRA_WIDTHS.reduce(
    (sum, [kind, extra]) => sum + extra * (text.match(kind)?.length ?? 0),
    text.length,
  );
  return SLACK * width;
}

/** The lines that a text takes when wrapped at spaces. */
function lineCount(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = Infinity;
    for (const word of paragraph.split(' ').map(textWidth)) {
      used += textWidth(' ') + word;
      if (used > width) [lines, used] = [lines + Math.max(1, Math.ceil(word / width)), word % width];
    }
  }
  return lines;
}

export class Sizes {
  protected readonly widths = new Array<number>(PAGE_COLUMNS).fill(COLUMN_WIDTH);
  /** In points, by row. */
  protected readonly heights = new Map<number, number>();

  setWidth(column: number, width: number): void {
    while (this.widths.length <= column) this.widths.push(COLUMN_WIDTH);
    this.widths[column] = width;
  }

  fitText(column: number, texts: readonly Cell[], margin = 1): void {
    const widest = texts.reduce((most: number, text) => Math.max(most, textWidth(String(text))), 0);
    this.widen(column, Math.min(WIDEST_NAME, Math.ceil(widest) + margin));
  }

  protected fitNumbers(column: number, cells: readonly Cell[]): void {
    this.widen(column, grouped(largestSize(cells)).length + 2);
  }

  /** A header wraps between words. A line that would only just fit gets room, or it would touch its neighbour. */
  protected fitHeader(row: number, column: number, text: string): void {
    this.fitText(column, text.split(/\s/), 0);
    const tight = text.split('\n').filter((line) => textWidth(line) <= 1.05 * this.widths[column]);
    this.fitText(column, tight, 0);
    this.fitRow(row, column, text);
  }

  /** Makes a row tall enough for a text that wraps in its column, or in a wider `width`. */
  fitRow(row: number, column: number, text: string, leastLines = 1, width = this.widths[column]): void {
    const lines = Math.min(MOST_LINES, Math.max(leastLines, lineCount(text, width)));
    this.heights.set(row, Math.max(this.heights.get(row) ?? 0, LINE_HEIGHT * lines + 2));
  }

  private widen(column: number, width: number): void {
    this.setWidth(column, Math.max(this.widths[column] ?? COLUMN_WIDTH, width));
  }
}
