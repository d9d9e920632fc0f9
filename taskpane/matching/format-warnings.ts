// What a cell function cannot see: merged cells, and number formats that change what a figure means.
import { findingOf, type CellPosition, type Finding } from '../../src/products/messages/finding';
import { plain, quoted } from '../../src/products/messages/wording';
import { formatOf, isBlank, tidied, type NumberFormat } from '../../src/reader/cell';
import { columnSubject, type InputColumn } from '../../src/reader/columns/column';
import { mapAs, withFixes, type Offer } from '../../src/reader/fixes';
import { isFigure } from '../../src/reader/headers/fields';
import { headerFor } from '../../src/reader/headers/headers';
import { isFraction, type Unit } from '../../src/reader/headers/units';
import type { Survey } from '../../src/reader/read';
import { area, overlap } from '../../src/sheets/layout/areas';
import type { SourceLooks } from '../excel/workbook';

const looksOf = (formats: SourceLooks, { table }: CellPosition): SourceLooks | undefined =>
  table ? formats.more?.[table - 1] : formats;

/** What is wrong with reading a number that is shown in this format, if anything. */
function misreading(
  { input, unit, family }: InputColumn,
  value: number,
  format: NumberFormat,
): [string, ...Offer[]] | undefined {
  const fix = (change: Partial<Unit>): Offer => mapAs('', headerFor(input, { ...unit, ...change }, family));
  const isOfCost = input.measure === 'holding';
  if (format.isDuration && input.measure === 'time') {
    const clock = fix({ isClock: true, periods: [/h/i.test(format.code) ? 'hour' : 'minute'] });
    return unit.isClock
      ? undefined
      : [`holds times of day, which reach MMR as parts of a day: ${plain(value)}.`, clock];
  }
  if (format.isDate)
    return [`holds dates or times, which reach MMR as counts of days: ${plain(value)}. Enter plain numbers.`];
  if (!isOfCost && !isFraction(input.measure)) return undefined;
  if (format.isLiteralPercent && !unit.isPoints && !(unit.isPercent && value > 2)) {
    const points = fix({ isPercent: true, isPoints: true, isFraction: false, isOfCost });
    const shown = plain(value);
    return [`shows ${shown}%, but the sign is only in its format, so MMR gets ${shown}.`, points];
  }
  if (format.isPercent && (unit.isPoints || (isOfCost && !unit.isOfCost && !unit.isPercent))) {
    const fraction = fix({
      isPercent: false,
      isPoints: false,
      isFraction: true,
      isOfCost,
      currency: undefined,
    });
    return [`shows ${plain(100 * value)}%, which reaches MMR as ${plain(value)}.`, fraction];
  }
  return undefined;
}

function formatWarning({ columns, rows }: Survey, column: InputColumn, formats: SourceLooks): Finding[] {
  for (const row of isFigure(column.input) ? rows : []) {
    const value = columns.grid.rows[row][column.index];
    const cell = columns.grid.at(row, column.index);
    const format = formatOf({ numberFormat: looksOf(formats, cell)?.numberFormats[cell.row]?.[cell.column] });
    const problem = format && typeof value === 'number' && value !== 0 && misreading(column, value, format);
    if (!problem) continue;
    const [[remark, ...offers], { from, ...subject }] = [problem, columnSubject(columns, column)];
    const said = withFixes(`${quoted(tidied(column.label))} ${remark}`, offers, from);
    return [findingOf('Warning', said.message, { ...subject, ...said })];
  }
  return [];
}

function mergeWarning({ columns, rows }: Survey, column: InputColumn, formats: SourceLooks): Finding[] {
  const merges = looksOf(formats, columns.grid.at(columns.headerRow, column.index))?.merges ?? [];
  for (const row of merges.length ? rows : []) {
    const cell = columns.grid.at(row, column.index);
    const isCovered = merges.some(
      (merge) =>
        overlap(merge, area(cell.row, cell.column)) && (cell.row > merge.row || cell.column > merge.column),
    );
    // A cell that was filled in since the formats were read is merged no longer.
    if (!isCovered || !isBlank(columns.grid.rows[row][column.index])) continue;
    const message = `${quoted(tidied(column.label))} has merged cells. Only the first of them holds the value, and MMR reads the rest as blank. Unmerge them, and fill in each.`;
    return [findingOf('Warning', message, { column: column.input.header, cell })];
  }
  return [];
}

/** At most one of each kind for a column that is read. */
export function formatWarnings(survey: Survey, formats: SourceLooks): Finding[] {
  return survey.columns.read
    .filter(({ index }) => index >= 0)
    .flatMap((column) => [formatWarning, mergeWarning].flatMap((warn) => warn(survey, column, formats)));
}
