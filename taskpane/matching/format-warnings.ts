// What a cell function cannot see: merged cells, and number formats that change what a figure means.
import type { Finding } from '../../src/products/finding';
import { plain, quoted } from '../../src/products/wording';
import { formatOf, isBlank, tidied, type NumberFormat } from '../../src/reader/cell';
import type { InputColumn } from '../../src/reader/columns/columns';
import { columnSubject } from '../../src/reader/columns/matches';
import { isFigure } from '../../src/reader/headers/fields';
import { headerFor } from '../../src/reader/headers/headers';
import { isFraction, type Unit } from '../../src/reader/headers/units';
import type { Survey } from '../../src/reader/read';
import type { SourceLooks } from '../excel/workbook';

/** What is wrong with reading a number that is shown in this format, if anything. */
function misreading({ input, unit }: InputColumn, value: number, format: NumberFormat): string | undefined {
  const mend = (change: Partial<Unit>): string => `Map it as "${headerFor(input, { ...unit, ...change })}".`;
  const isOfCost = input.measure === 'holding';
  if (format.isDuration && input.measure === 'time') {
    const clock = mend({ isClock: true, periods: [/h/i.test(format.code) ? 'hour' : 'minute'] });
    return unit.isClock
      ? undefined
      : `holds times of day, which reach MMR as parts of a day: ${plain(value)}. ${clock}`;
  }
  if (format.isDate)
    return `holds dates or times, which reach MMR as counts of days: ${plain(value)}. Enter plain numbers.`;
  if (!isOfCost && !isFraction(input.measure)) return undefined;
  if (format.isLiteralPercent && !unit.isPoints && !(unit.isPercent && value > 2)) {
    const points = mend({ isPercent: true, isPoints: true, isFraction: false, isOfCost });
    return `shows ${plain(value)}%, but the sign is only in its format, so MMR gets ${plain(value)}. ${points}`;
  }
  if (format.isPercent && (unit.isPoints || (isOfCost && !unit.isOfCost && !unit.isPercent))) {
    const fraction = mend({
      isPercent: false,
      isPoints: false,
      isFraction: true,
      isOfCost,
      currency: undefined,
    });
    return `shows ${plain(100 * value)}%, which reaches MMR as ${plain(value)}. ${fraction}`;
  }
  return undefined;
}

function formatWarning(
  { columns, rows }: Survey,
  column: InputColumn,
  { numberFormats }: SourceLooks,
): Finding[] {
  for (const row of isFigure(column.input) ? rows : []) {
    const value = columns.grid.rows[row][column.index];
    const cell = columns.grid.at(row, column.index);
    const format = formatOf({ numberFormat: numberFormats[cell.row]?.[cell.column] });
    const problem = format && typeof value === 'number' && value !== 0 && misreading(column, value, format);
    if (!problem) continue;
    const message = `${quoted(tidied(column.label))} ${problem}`;
    return [{ severity: 'Warning', product: '', column: '', ...columnSubject(columns, column), message }];
  }
  return [];
}

function mergeWarning({ columns, rows }: Survey, column: InputColumn, { merges }: SourceLooks): Finding[] {
  for (const row of merges.length ? rows : []) {
    const cell = columns.grid.at(row, column.index);
    const isCovered = merges.some((merge) => {
      const [down, across] = [cell.row - merge.row, cell.column - merge.column];
      return down >= 0 && down < merge.rows && across >= 0 && across < merge.columns && down + across > 0;
    });
    // A cell that was filled in since the formats were read is merged no longer.
    if (!isCovered || !isBlank(columns.grid.rows[row][column.index])) continue;
    const message = `${quoted(tidied(column.label))} has merged cells. Only the first of them holds the value, and MMR reads the rest as blank. Unmerge them, and fill in each.`;
    return [{ severity: 'Warning', product: '', column: column.input.header, message, cell }];
  }
  return [];
}

/** At most one of each kind for a column that is read. */
export function formatWarnings(survey: Survey, formats: SourceLooks): Finding[] {
  return survey.columns.read
    .filter(({ index }) => index >= 0)
    .flatMap((column) => [
      ...formatWarning(survey, column, formats),
      ...mergeWarning(survey, column, formats),
    ]);
}
