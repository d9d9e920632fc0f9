// What one cell holds. Excel passes some cells as objects, and the xlsx reader gives its cells the same shapes.

/** A range as Excel or a file gives it. A cell may hold anything. */
export type Cells = readonly (readonly unknown[])[];

interface RichCell {
  readonly type?: unknown;
  readonly basicValue?: unknown;
  readonly numberFormat?: unknown;
  readonly text?: unknown;
  readonly [field: string]: unknown;
}

/** A formula in a file that was saved without its result. */
export const UNCALCULATED = { type: 'Error', basicValue: '#NO RESULT' } as const;

/** What the pane's formulas pass in place of a table that runs to the edge of its range, and may go on beyond. */
export const OUT_OF_ROOM = 'MMR: out of room';

/** A formatted number or an error. */
export const isRich = (cell: unknown): cell is RichCell => typeof cell === 'object' && cell !== null;

/** The plain value inside a formatted number or an error. */
export function valueOf(cell: unknown): unknown {
  if (!isRich(cell)) return cell;
  return cell.basicValue ?? '#VALUE!';
}

export function isErrorCell(cell: unknown): boolean {
  return isRich(cell) && cell.type === 'Error';
}

/** Excel passes an empty cell as 0, null or "", by host and build. */
export function isBlank(cell: unknown): boolean {
  if (cell === 0 || cell === '' || cell === null || cell === undefined) return true;
  return typeof cell !== 'number' && (valueOf(cell) === 0 || textOf(cell) === '');
}

/** Printable ASCII words with single spaces between them need no tidying. */
const NEEDS_TIDYING = /[^ -~]|^ | $| {2}/;

/** Text on one line, without the invisible characters that exports and web pages leave. */
export function tidied(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize();
}

/** What a cell shows (a date or a linked data type brings its own text), or '' where it is blank. */
export function textOf(cell: unknown): string {
  const value = (isRich(cell) && cell.text) || (valueOf(cell) ?? 0);
  if (typeof value === 'string') return tidied(value);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'number' ? String(value || '') : '#VALUE!';
}

export interface NumberFormat {
  readonly code: string;
  readonly isPercent: boolean;
  /** Shown with a % that does not multiply it, so 0.3 reads as 0.3%. */
  readonly isLiteralPercent: boolean;
  /** A date, a time of day or a duration: the number behind it counts days. */
  readonly isDate: boolean;
  /** Such a number with no date shown. */
  readonly isDuration: boolean;
  /** Shown in thousands or millions, though the number behind it is whole. */
  readonly isShortened: boolean;
  readonly currency: string | undefined;
}

let lastFormat: NumberFormat | undefined;

export function formatOf(cell: unknown): NumberFormat | undefined {
  if (!isRich(cell) || typeof cell.numberFormat !== 'string') return undefined;
  const code = cell.numberFormat;
  if (code === lastFormat?.code) return lastFormat;
  // Quoted text, escaped characters, colours and locales show without changing what the number means.
  const active = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const isDate = /[dmyhs]/i.test(active) && !/(?<!s\.0*)[0#]/i.test(active);
  return (lastFormat = {
    code,
    isPercent: active.includes('%'),
    isLiteralPercent: !active.includes('%') && code.replace(/[_*]./g, '').includes('%'),
    isDate,
    isDuration: isDate && /[hs]|\[m/i.test(active) && !/[dy]/i.test(active),
    isShortened: /[0#],+(?![0#?,])/.test(active),
    currency: /\p{Sc}/u.exec(code.replace(/\[\$|_./g, ''))?.[0],
  });
}

/** Whether a cell looks like a number other than 0, perhaps with a sign or a short unit. */
export function isNumberLike(cell: unknown): boolean {
  const value = valueOf(cell);
  return typeof value === 'number'
    ? value !== 0
    : /^(?=.*[1-9])[^\p{L}]*\d\P{L}*(\p{L}{1,5}( ?\d+ ?\p{L}{0,5})?)?$|^[A-Z]{3} ?\d[\d., ]*$/u.test(
        textOf(cell).slice(0, 40),
      );
}

/** An error as a file or the pane shows it. */
export const ERROR_TEXT = /^#[A-Z/0]+[!?]?$/;
