// A table with many rows for a product, as one with a row for each.
import { groupedBy } from '../../products/lists';
import { quoted, shortened } from '../../products/messages/wording';
import { isBlank, textOf } from '../cell';
import { figureIn, indexesOf, type InputColumn } from '../columns/column';
import type { Offer } from '../fixes';
import { cellsIn, type Grid } from '../layout/grid';
import { Log } from '../log';
import { skipIf } from '../mapping/filters';
import { isWordedAsTotal, mentionsTotal } from '../rows/total-verdict';
import type { Keyed } from '../tables/keys';
import { keyReader, partSubject, placeIn } from '../tables/part';
import { readDates } from '../values/dates';
import { NumberReader } from '../values/decimal-mark';
import { describeBadCell } from '../values/values';

export interface Line {
  readonly row: number;
  /** NaN where it has none. */
  readonly date: number;
  readonly units: number;
}

/** Columns that stand for some of a table's own, with their cells for one product's lines. */
export interface Sum {
  readonly lines: readonly Line[];
  readonly replaces: readonly InputColumn[];
  readonly labels: readonly string[];
  cellsOf(lines: readonly Line[]): unknown[];
}

const MOST_BAD_LINES = 20;

/** Totals and repeats of the header are passed over. Only sales lines need a date. */
export function readLines(
  part: Keyed,
  quantity: InputColumn,
  dated: InputColumn | undefined,
  log: Log,
): Line[] | undefined {
  const { grid, rows, key, mapping } = part;
  const numbers = new NumberReader({ ...part, inputs: [quantity], read: [] }, rows, [part.marks], part.scope);
  const read = (cell: unknown): number => numbers.read(cell);
  const dateCells = rows.map((row) =>
    dated?.arithmetic ? figureIn(dated, grid.rows[row], read) : grid.rows[row][dated?.index ?? -1],
  );
  const label = mapping.find(({ header }) => header?.input === dated?.input)?.label ?? dated?.label;
  const dates = dated ? readDates(dateCells, label!, partSubject(part, dated.index), log) : [];
  if (!dates) return undefined;
  const needsDate = dated?.input.key === 'demandDate';
  const keyOf = keyReader(part, key);
  const lines: Line[] = [];
  let faults = 0;
  rows.forEach((row, i) => {
    const cells = grid.rows[row];
    const [date, units] = [dates[i] ?? NaN, figureIn(quantity, cells, read)];
    const isLabel = needsDate
      ? mentionsTotal
      : (cell: unknown) => mentionsTotal(cell) && isWordedAsTotal(textOf(cell));
    if (!date && cells.some(isLabel)) return;
    const hasDate = Boolean(date) || (!needsDate && (isBlank(dateCells[i]) || units === 0));
    if (keyOf(row) && hasDate && Number.isFinite(units)) return void lines.push({ row, date, units });
    const isRepeat = textOf(cells[key]) === textOf(grid.rows[part.headerRow][key]);
    const isTotal =
      !keyOf(row) && (dated ? isBlank(dateCells[i]) : !cells.some((cell) => /\p{L}/u.test(textOf(cell))));
    if (units === 0 || isRepeat || isTotal || ++faults > MOST_BAD_LINES) return;
    const bad = indexesOf(quantity).find((at) => Number.isNaN(read(cells[at]))) ?? quantity.index;
    const index = !keyOf(row) ? key : hasDate ? bad : dated!.index;
    const [shown, subject] = [
      textOf(index === dated?.index ? dateCells[i] : cells[index]),
      partSubject(part, index, row),
    ];
    const skip = skipIf('Or to leave such rows out', part.scope, String(subject.from), textOf(cells[index]));
    const [problem, ...offers]: [string, ...Offer[]] =
      index === key
        ? ['it names no product. Enter one.', skip]
        : hasDate
          ? [describeBadCell(numbers, cells[index]), ...numbers.offersFor(cells[index])]
          : [`${shown ? quoted(shown) : 'a blank'} is no date. Enter one such as 2027-01-31.`, skip];
    log.add(
      'Error',
      `${placeIn(part, row)}, ${shortened(part.labels[index], 30)}: ${problem}`,
      subject,
      offers,
    );
  });
  log.later(() => numbers.note(log));
  return lines;
}

/** A row for each product, or in the first table for each product and machine. Other columns keep their places. */
export function collapsed(part: Keyed, sums: readonly Sum[]): Keyed {
  const { grid, key, headerRow, labels: own } = part;
  const [keyOf, machineOf] = [key, part.number ? -1 : part.machine].map((index) => keyReader(part, index));
  const groupOf = (row: number): string => (part.number ? keyOf(row) : `${keyOf(row)}\n${machineOf(row)}`);
  const counted =
    sums.length > 1
      ? [...new Set(sums.flatMap(({ lines }) => lines.map(({ row }) => row)))]
      : sums[0].lines.map(({ row }) => row);
  const groups = [...groupedBy(counted, groupOf)];
  const lines = sums.map((sum) => groupedBy(sum.lines, ({ row }) => groupOf(row)));
  const spent = new Set(sums.flatMap(({ replaces }) => replaces.flatMap(indexesOf)));
  const sources = sums.flatMap(({ labels, replaces }) => labels.map(() => replaces[0].index));
  const labels = [
    ...own.map((label, index) => (spent.has(index) ? '' : label)),
    ...sums.flatMap((sum) => sum.labels),
  ];
  // Labelled numbers above the first table's header still count.
  const top = part.number ? [] : [...grid.rows.slice(0, part.top), []];
  const rows = groups.map(([group, [first]]) => [
    ...own.map((_, index) => (spent.has(index) ? null : grid.rows[first][index])),
    ...sums.flatMap((sum, i) => sum.cellsOf(lines[i].get(group) ?? [])),
  ]);
  const known: ReturnType<NonNullable<Grid['summed']>>[] = [];
  const differs = (a: unknown, b: unknown): boolean => a !== b && textOf(a) !== textOf(b);
  const summed: Grid['summed'] = (index) =>
    index >= own.length || index === key || spent.has(index)
      ? undefined
      : (known[index] ??= {
          cells: cellsIn(grid, counted, index),
          varies: groups.some(([, some]) =>
            some.some((row) => differs(grid.rows[row][index], grid.rows[some[0]][index])),
          ),
        });
  const at: Grid['at'] = (row, index) =>
    grid.at(
      row < top.length ? row : (groups[row - top.length - 1]?.[1][0] ?? headerRow),
      sources[index - own.length] ?? index,
    );
  return {
    ...part,
    grid: { rows: [...top, labels, ...rows], isTurned: false, at, summed },
    top: top.length,
    headerRow: top.length,
    bottom: top.length,
    labels,
    rows: rows.map((_, i) => top.length + 1 + i),
  };
}
