// A table with many rows for a product, as one with a row for each.
import { groupedBy } from '../../products/lists';
import { counted, quoted, shortened } from '../../products/messages/wording';
import { isBlank, textOf } from '../cell';
import { figureIn, indexesOf, type InputColumn } from '../columns/column';
import { cellsIn, filledRows, textAt, type Grid } from '../layout/grid';
import { Log } from '../log';
import { skipIf } from '../mapping/filters';
import { rowsFor } from '../mapping/mapping';
import { isWordedAsTotal, mentionsTotal } from '../rows/total-verdict';
import type { Keyed } from '../tables/keys';
import { keyReader, numbersIn, partSubject, placeIn } from '../tables/part';
import { readDates } from '../values/dates';
import { describeBadCell } from '../values/values';

export interface Line {
  readonly row: number;
  /** NaN where it has none. */
  readonly date: number;
  readonly units: number;
}

/** A table's lines, and the columns that they were read from. */
export interface Lines {
  readonly part: Keyed;
  readonly quantity: InputColumn;
  readonly dated?: InputColumn;
  readonly lines: readonly Line[];
}

/** Columns that stand for some of a table's own, with their cells for one product's lines. */
export interface Sum {
  readonly lines: readonly Line[];
  readonly replaces: readonly InputColumn[];
  readonly labels: readonly string[];
  cellsOf(lines: readonly Line[]): unknown[];
}

const MOST_BAD_LINES = 20;

const isTotalsLabel = (cell: unknown): boolean => mentionsTotal(cell) && isWordedAsTotal(textOf(cell));

/** Totals and repeats of the header are passed over. Only sales lines need a date. */
export function readLines({ part, quantity, dated }: Omit<Lines, 'lines'>, log: Log): Line[] | undefined {
  const { grid, rows, key, mapping } = part;
  const numbers = numbersIn(part, [quantity]);
  const dateCells = rows.map((row) =>
    dated?.arithmetic ? figureIn(dated, grid.rows[row], numbers) : grid.rows[row][dated?.index ?? -1],
  );
  const label = dated && (rowsFor(mapping, dated.input)[0] ?? dated).label;
  const dates = dated ? readDates(dateCells, label!, partSubject(part, dated.index), log) : [];
  if (!dates) return undefined;
  const needsDate = dated?.input.key === 'demandDate';
  const keyOf = keyReader(part, key);
  const lines: Line[] = [];
  let faults = 0;
  rows.forEach((row, i) => {
    const cells = grid.rows[row];
    const [date, units] = [dates[i] ?? NaN, figureIn(quantity, cells, numbers)];
    if (!date && cells.some(needsDate ? mentionsTotal : isTotalsLabel)) return;
    const hasDate = Boolean(date) || (!needsDate && (isBlank(dateCells[i]) || units === 0));
    if (keyOf(row) && hasDate && Number.isFinite(units)) return void lines.push({ row, date, units });
    const isRepeat = textOf(cells[key]) === textAt(grid, part.headerRow, key);
    const isTotal =
      !keyOf(row) && (dated ? isBlank(dateCells[i]) : !cells.some((cell) => /\p{L}/u.test(textOf(cell))));
    if (units === 0 || isRepeat || isTotal || ++faults > MOST_BAD_LINES) return;
    const bad = indexesOf(quantity).find((at) => Number.isNaN(numbers.read(cells[at]))) ?? quantity.index;
    const index = !keyOf(row) ? key : hasDate ? bad : dated!.index;
    const [shown, subject] = [textOf(dateCells[i]), partSubject(part, index, row)];
    const { error } = log.on(`${placeIn(part, row)}, ${shortened(part.labels[index], 30)}:`, subject);
    const skip = skipIf('Or to leave such rows out', part.scope, String(subject.from), textOf(cells[index]));
    if (index === key) error('it names no product. Enter one.', skip);
    else if (hasDate) error(describeBadCell(numbers, cells[index]), ...numbers.offersFor(cells[index]));
    else error(`${shown ? quoted(shown) : 'a blank'} is no date. Enter one such as 2027-01-31.`, skip);
  });
  const passed = rows.length - lines.length - faults;
  if (passed) log.note(`${part.name}: ${counted(passed, 'row')} passed over, as totals, headers or remarks.`);
  log.later(() => numbers.note(log));
  return lines;
}

/** A row for each product, or in the first table for each product and machine. Other columns keep their places. */
export function collapsed(part: Keyed, sums: readonly Sum[]): Keyed {
  const { grid, key, headerRow, labels: own } = part;
  const [keyOf, machineOf] = [key, part.number ? -1 : part.machine].map((index) => keyReader(part, index));
  const groupOf = (row: number): string => (part.number ? keyOf(row) : `${keyOf(row)}\n${machineOf(row)}`);
  const [some, more] = sums.map(({ lines }) => lines.map(({ row }) => row));
  const kept = more ? [...new Set([...some, ...more])] : some;
  const groups = [...groupedBy(kept, groupOf)];
  const lines = sums.map((sum) => groupedBy(sum.lines, ({ row }) => groupOf(row)));
  const spent = new Set(sums.flatMap(({ replaces }) => replaces.flatMap(indexesOf)));
  const sources = sums.flatMap(({ labels, replaces }) => labels.map(() => replaces[0].index));
  const labels = own.map((label, i) => (spent.has(i) ? '' : label)).concat(...sums.map((sum) => sum.labels));
  // Labelled numbers above the first table's header still count.
  const top = part.number ? [] : [...grid.rows.slice(0, part.top), []];
  const rows = groups.map(([group, [first]]) => [
    ...own.map((_, index) => (spent.has(index) ? null : grid.rows[first][index])),
    ...sums.flatMap((sum, i) => sum.cellsOf(lines[i].get(group) ?? [])),
  ]);
  const others = own.map((_, index) => {
    if (index === key || spent.has(index)) return undefined;
    const differs = (a: unknown, b: unknown): boolean => a !== b && textOf(a) !== textOf(b);
    const varies = groups.some(([, some]) =>
      some.some((row) => differs(grid.rows[row][index], grid.rows[some[0]][index])),
    );
    return { cells: cellsIn(grid, kept, index), varies };
  });
  const head = top.length;
  const rowAt = (row: number): number => (row < head ? row : (groups[row - head - 1]?.[1][0] ?? headerRow));
  const at: Grid['at'] = (row, index) => grid.at(rowAt(row), sources[index - own.length] ?? index);
  const whole: Grid = { rows: [...top, labels, ...rows], isTurned: false, at, summed: (i) => others[i] };
  const header = { top: head, headerRow: head, bottom: head, labels };
  return { ...part, ...header, grid: whole, rows: filledRows(whole.rows, head) };
}
