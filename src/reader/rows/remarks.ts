// Titles, headings and footnotes: rows that are skipped, but may say something that matters.
import { quoted } from '../../products/messages/wording';
import { textOf } from '../cell';
import type { Columns } from '../columns/column';
import { rowLabel } from '../layout/grid';
import { inputIn } from '../layout/layout';
import { Log } from '../log';

const SCALE =
  /\bin (\S+ )?(thousands|millions|hundreds)\b|(^|[(\p{Sc}] ?)(thousands|millions)\b|(^|\bin |[(x×'’\p{Sc}]|usd |eur |gbp )(?<!\d.)(000s?|[kt]eur|kusd)\b|\b[km]\p{Sc}|\p{Sc}[km]\b|\b[x×] ?1[,.]?000\b/iu;

/** How a title or a footnote starts, where it has a date or a count beside it. */
export const REMARK =
  /^[*†#]|:$|^(notes?|source|exported|printed|generated|created|updated|page|rows|records|count)\b/i;

/** "Costs in $000" does not say which columns it covers, so it is refused unless a header repeats it. */
export function reportScaleNote(columns: Columns, row: number, column: number, log: Log): void {
  const cell = columns.grid.rows[row][column];
  if (typeof cell !== 'string' || !SCALE.test(cell) || columns.inputs.some(({ unit }) => unit.power)) return;
  const advice = 'Put it in each header that it applies to, as in "Setup cost (thousands)", or remove it.';
  const subject = { cell: columns.grid.at(row, column) };
  log.error(`${quoted(textOf(cell))} states a scale outside the headers. ${advice}`, subject);
}

/** Reports a row that holds no product. */
export function reportRemark(columns: Columns, row: number, log: Log): void {
  const { grid, nameIndex, headerRow } = columns;
  const cells = grid.rows[row];
  for (let column = 0; column < cells.length; column++) reportScaleNote(columns, row, column, log);
  if (columns.read.some(({ cell }) => cell?.row === row)) return;
  log.later(() => {
    const column = cells.findIndex((cell) => textOf(cell) !== '');
    const text = textOf(cells[column]);
    const { warn, note } = log.on(`${rowLabel(grid, row)}, ${quoted(text)},`, { cell: grid.at(row, column) });
    const input = inputIn(text);
    if (input && !columns.byKey[input.key] && /\d/.test(textOf(cells[column + 1])))
      warn('is outside the table and was skipped. To use it, move it above the header.');
    else if (row > headerRow && column === nameIndex && text.length < 30 && !REMARK.test(text))
      warn('has no numbers and was skipped. If it is a product, fill it in.');
    else note('is not a product and was skipped.');
  });
}
