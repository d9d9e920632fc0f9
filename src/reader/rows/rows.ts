// Tells the rows that hold figures from blank rows, remarks and repeats of the header.
import { LIMITS } from '../../products/limits';
import { isBlank, isErrorCell, isNumberLike, textOf } from '../cell';
import type { Columns } from '../columns/column';
import { filledRows, isBlankRow, rowLabel } from '../layout/grid';
import { changesScale } from '../layout/header-band';
import { inputIn } from '../layout/layout';
import { Log } from '../log';
import { labelledNumbersIn } from '../mapping/labelled-numbers';
import { isNumeric, parseTextNumber } from '../values/numbers';
import { REMARK, reportRemark, reportScaleNote } from './remarks';

/** Room for a subtotal under every product. A longer table is past the limit whatever it holds. */
export const MOST_ROWS = 2 * LIMITS.products + 1;
const MOST_REMARKS = 100_000;
/** What people type for a figure that they do not have yet. */
const PLACEHOLDER = /^(\?+|tb[acd]|n\.?\/?a\.?|nan|null|none|unknown|#[A-Z/0]+[!?]?)$/i;

function isZero(cell: unknown): boolean {
  if (isBlank(cell)) return true;
  const text = textOf(cell);
  return /^[-=_*:]+$/.test(text) || (!/[1-9]/.test(text) && isNumeric(parseTextNumber(text)));
}

const comparable = (cell: unknown): string => textOf(cell).toLowerCase().replace(/[ _]/g, '');

/** Whether a row says again what a row of the header says, as at the top of each printed page. */
function repeatsHeader({ grid, inputs, top, bottom }: Columns, row: readonly unknown[]): boolean {
  return grid.rows
    .slice(top, bottom + 1)
    .some((header) => inputs.every(({ index }) => comparable(row[index]) === comparable(header[index])));
}

type Kind = 'figures' | 'blank' | 'remark' | 'repeat' | 'other header' | 'other units';

/** "1) Forecast" starts with a digit, but is no figure. */
const FOOTNOTE = /^\(?\d\) \p{L}/u;

const CONFLICTS = {
  'other header': 'is a second header, unlike the first. Keep one table, with one header.',
  'other units': 'gives units apart from the header. State each column in one unit, in its header.',
};

function kindOf(columns: Columns, row: readonly unknown[]): Kind {
  const filled = columns.inputs.map(({ index }) => row[index]).filter((cell) => !isZero(cell));
  if (!filled.length) return row.every(isZero) ? 'blank' : 'remark';
  const texts = filled.map(textOf);
  const startsAsRemark = !columns.isVerbatim && REMARK.test(textOf(row.find((cell) => !isBlank(cell))));
  if (startsAsRemark && filled.length <= 2 && !texts.some((text) => PLACEHOLDER.test(text))) return 'remark';
  if (repeatsHeader(columns, row)) return 'repeat';
  const mayBeHeader = inputIn(filled[0]) ?? inputIn(filled[1]);
  if (mayBeHeader && filled.filter(inputIn).length * 2 > Math.max(filled.length, 2)) return 'other header';
  if (texts.some(changesScale)) return 'other units';
  const isFigure = (text: string): boolean =>
    (/^\P{L}*\d/u.test(text) && !FOOTNOTE.test(text)) || PLACEHOLDER.test(text);
  const hasFigures = filled.some(isErrorCell) || texts.some((text) => text.length < 25 && isFigure(text));
  return hasFigures || filled.length * 2 > columns.inputs.length ? 'figures' : 'remark';
}

const isPlainFigure = (cell: unknown): boolean =>
  typeof cell === 'number' ? cell !== 0 : typeof cell === 'string' && /^[1-9][\d.,]*$/.test(cell);

/**
 * The last row of a side table that starts here, such as a list of machines: after a blank row, a row of texts over
 * figures that are too few for a product.
 */
function sideTableEnd({ grid: { rows }, inputs }: Columns, start: number): number | undefined {
  const heads = rows[start];
  const isHeading = !heads.some(isNumberLike) && heads.filter((cell) => !isBlank(cell)).length > 1;
  if (!isHeading || !isBlankRow(rows[start - 1])) return undefined;
  const needed = inputs.filter(
    ({ input }) => input.needed === 'always' || input.restates === 'productionRate',
  );
  let end = start;
  for (; rows[end + 1] && !isBlankRow(rows[end + 1]); end++) {
    const row = rows[end + 1];
    const isHeaded = row.every((cell, column) => !isNumberLike(cell) || !isBlank(heads[column]));
    if (!isHeaded || needed.every(({ index }) => isNumberLike(row[index]))) return undefined;
  }
  return end > start ? end : undefined;
}

export interface FigureRows {
  /** The rows that hold a product's figures or a total of them. */
  readonly rows: number[];
  /** The rows that repeat the header. */
  readonly repeats: number[];
}

export function findFigureRows(columns: Columns, log: Log): FigureRows {
  const { grid, inputs, top, bottom, headerRow } = columns;
  // With no known header, the rows serve only to show what the columns hold.
  if (!inputs.length) {
    const filled = filledRows(grid.rows.slice(0, bottom + MOST_ROWS), bottom);
    return { rows: filled.filter((row) => grid.rows[row].some(isNumberLike)), repeats: [] };
  }
  // Three plain numbers are the quick sign of a row of figures.
  const [a, b = a, c = a] = inputs
    .filter(({ input }) => input.needed === 'always')
    .concat(inputs)
    .map(({ index }) => index);
  const found: number[] = [];
  const repeats: number[] = [];
  const upTo = (row: number): string => `to ${rowLabel(grid, row).toLowerCase()}`;
  let remarks = 0;
  for (let index = 0; index < grid.rows.length && found.length <= MOST_ROWS; index++) {
    const row = grid.rows[index];
    if (index > bottom && isPlainFigure(row[a]) && isPlainFigure(row[b]) && isPlainFigure(row[c])) {
      found.push(index);
    } else if (index >= top && index <= bottom) {
      if (index < headerRow) row.forEach((_, column) => reportScaleNote(columns, index, column, log));
    } else if (!isBlankRow(row)) {
      const kind = index < top ? 'remark' : kindOf(columns, row);
      const subject = { cell: grid.at(index, a) };
      const { error, warn, note } = log.on(rowLabel(grid, index), subject);
      const end =
        found.length && kind !== 'repeat' && kind !== 'other header' && sideTableEnd(columns, index);
      const [number] =
        kind === 'figures' && row.filter(isNumberLike).length === 1 ? labelledNumbersIn(row) : [];
      if (kind === 'repeat') repeats.push(index);
      if (end) {
        warn(`${upTo(end)} were taken for another table and skipped. Products need the header's columns.`);
        index = end;
      } else if (number) {
        error(
          `gives ${number.input.header} among the products. To have it hold for every product, move it above the header.`,
        );
      } else if (kind === 'figures') found.push(index);
      else if (++remarks > MOST_REMARKS) {
        log.error('The range holds too much besides the table. Keep only the table.', subject);
        break;
      } else if (kind === 'remark') reportRemark(columns, index, log);
      else if (kind === 'repeat') note('repeats the header and was skipped.');
      else if (kind !== 'blank') {
        error(CONFLICTS[kind]);
        break;
      }
    }
  }
  const band = `${rowLabel(grid, top)} ${upTo(bottom)}`;
  if (top < bottom) log.note(`${band} were read as one header, with its units.`, { cell: grid.at(top, a) });
  return { rows: found, repeats };
}
