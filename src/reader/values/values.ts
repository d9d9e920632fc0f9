// The numbers in the products' cells, as they were entered.
import { describeOutOfBounds, firstOutOfBounds } from '../../products/bounds';
import { quoted } from '../../products/messages/wording';
import { onColumn, onValue, productCell, type Body } from '../body';
import { ERROR_TEXT, formatOf, isErrorCell, textOf, UNCALCULATED, valueOf } from '../cell';
import type { InputColumn } from '../columns/column';
import type { Offer } from '../fixes';
import type { Arithmetic } from '../mapping/arithmetic';
import { NumberReader } from './decimal-mark';
import type { Entered } from './entered';
import { isNumeric, parseTextNumber, timesPowerOfTen } from './numbers';
import { readDurations } from './times';

export function describeBadCell(numbers: NumberReader, cell: unknown): string {
  const text = textOf(cell);
  if (cell === UNCALCULATED)
    return 'its formula has no saved result. Open the file in Excel and save it again.';
  if (isErrorCell(cell) || ERROR_TEXT.test(text))
    return `the cell holds the error ${quoted(text)}. Fix its formula, or enter a number.`;
  if (typeof valueOf(cell) !== 'string') return `${text || 'NaN'} is not a number. Enter one.`;
  if (isNumeric(parseTextNumber(text))) return numbers.describeDoubt(text);
  const advice = /^[\d.,]+ ?[a-z]/i.test(text)
    ? 'Enter the number alone, and put its unit in the header.'
    : 'Enter one.';
  return `${quoted(text)} is not a number. ${advice}`;
}

/** Reads a cell that is not a plain number: a blank, text, or a number with its format. */
function readOddCell(body: Body, entered: Entered, product: number, cell: unknown): number {
  const { column } = entered;
  const numbers = body.numbers.of(column.index);
  const fail = (problem: string, ...offers: Offer[]): number => {
    onValue(body, column, product).error(problem, ...offers);
    return NaN;
  };
  const content = valueOf(cell) ?? 0;
  const text = typeof content === 'string' ? parseTextNumber(content) : undefined;
  const value = text ? numbers.settle(text) : typeof content === 'number' ? content : NaN;
  if (Number.isNaN(value)) return fail(describeBadCell(numbers, cell), ...numbers.offersFor(cell));
  if (value === 0) return 0;
  const format = text ? undefined : formatOf(cell);
  if (format?.isDate)
    return fail(`the cell is a date or a time (${quoted(format.code)}). Enter a plain number.`);
  if (format?.isShortened && column.unit.power)
    return fail(
      'both the header and the number format shorten this number. Take the scale out of the header.',
    );
  const shown = text ?? format;
  if (shown?.isPercent || format?.isLiteralPercent)
    (entered.percents ??= new Uint8Array(body.rows.length))[product] = 1;
  if (shown?.currency && !entered.currencies?.has(shown.currency))
    (entered.currencies ??= new Map()).set(shown.currency, product);
  return format?.isLiteralPercent ? timesPowerOfTen(value, -2) : value;
}

/** Copies the plain numbers into `all`, a column after another, and leaves NaN for every other cell. */
function copyNumbers({ columns, rows }: Body, some: readonly InputColumn[], all: Float64Array): boolean {
  const [cells, indexes] = [columns.grid.rows, some.map(({ index }) => index)];
  const count = rows.length;
  let isAllNumbers = true;
  for (let product = 0; product < count; product++) {
    const row = cells[rows[product]];
    for (let column = 0, at = product; column < indexes.length; column++, at += count) {
      const cell = row[indexes[column]];
      const value = typeof cell === 'number' ? cell : NaN;
      all[at] = value;
      if (Number.isNaN(value)) isAllNumbers = false;
    }
  }
  return isAllNumbers;
}

/** Columns that are added are each read as the result is. In other arithmetic, a cell is a plain number. */
function workOut(body: Body, entered: Entered, { operands, isSum, valueOf }: Arithmetic): Entered {
  const { column, values } = entered;
  const input = isSum ? column.input : { ...column.input, measure: 'units' as const };
  const columns = operands.map((index) => ({ ...column, input, index, arithmetic: undefined }));
  const parts = readValues(body, columns);
  const byZero = `${quoted(column.label)} divides by a cell that is blank or 0. Fill it in.`;
  values.forEach((_, product) => {
    const value = valueOf((index) => parts[operands.indexOf(index)].values[product]);
    const isReported = parts.some((part) => Number.isNaN(part.values[product]));
    if (!Number.isFinite(value) && !isReported) onValue(body, column, product).error(byZero);
    values[product] = Number.isFinite(value) ? value : NaN;
  });
  if (!isSum) return entered;
  if (new Set(parts.flatMap((part) => part.column.unit.periods)).size > 1)
    onColumn(body, column).error(
      `adds times in different units. Name one unit, as in "${input.header} (minutes)".`,
    );
  return { ...parts[0], column: { ...column, unit: parts[0].column.unit }, values };
}

export function readValues(body: Body, columns: readonly InputColumn[], scratch?: Float64Array): Entered[] {
  const count = body.rows.length;
  const inGrid = columns.filter(({ index }) => index >= 0);
  const size = count * columns.length;
  const all = scratch && scratch.length >= size ? scratch.subarray(0, size) : new Float64Array(size);
  const isAllNumbers = copyNumbers(body, inGrid, all);
  all.fill(NaN, count * inGrid.length);
  return [...inGrid, ...columns.filter(({ index }) => index < 0)].map((column, i) => {
    const entered: Entered = { column, values: all.subarray(i * count, (i + 1) * count) };
    if (column.arithmetic) return workOut(body, entered, column.arithmetic);
    if (isAllNumbers && column.index >= 0 && !column.unit.isClock) return entered;
    const durations = column.input.measure === 'time' ? readDurations(body, entered) : undefined;
    for (let product = 0; product < count; product++) {
      if (!Number.isNaN(entered.values[product]) || durations?.has(product)) continue;
      entered.values[product] = readOddCell(body, entered, product, productCell(body, column, product));
    }
    return entered;
  });
}

/** Reports each value that its input may not take, and makes it NaN. */
export function checkBounds(body: Body, { column, values }: Entered): void {
  // A product with no demand is here only if it is made to order.
  const mayBeZero = column.input.key === 'demand' && column.index >= 0;
  const input = mayBeZero ? { ...column.input, excludes: undefined } : column.input;
  for (let i = firstOutOfBounds(input, values); i >= 0; i = firstOutOfBounds(input, values, i + 1)) {
    if (Number.isNaN(values[i])) continue;
    onValue(body, column, i).error(describeOutOfBounds(input, values[i]));
    values[i] = NaN;
  }
}
