// Sums order lines into a row for each product, with a column for each period.
import { sumOf } from '../../products/lists';
import { dateParts, dayNumber, spokenDate } from '../../products/time/dates';
import { spokenDays, type DatedPeriod } from '../../products/forecast';
import { LIMITS } from '../../products/limits';
import type { StatedUnit } from '../../products/time/time-units';
import { counted, grouped, quoted, shortened } from '../../products/messages/wording';
import { isBlank, textOf, tidied } from '../cell';
import { figureIn, type InputColumn } from '../columns/column';
import { spokenPeriod } from '../demand/timeline';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { headerFor, readField, readJoining } from '../headers/headers';
import { cellsIn, type Grid } from '../layout/grid';
import { Log, type FindingSubject } from '../log';
import { resolveMapping } from '../mapping/mapped-columns';
import type { MappingRow } from '../mapping/mapping';
import { mentionsTotal } from '../rows/total-verdict';
import { NumberReader } from '../values/decimal-mark';
import type { DecimalMark } from '../values/numbers';
import { describeBadCell } from '../values/values';
import { readLineDates } from './line-dates';
import { keyReader, partSubject, placeIn, tableName, type Part } from './part';

/** A table of sums, and the mapping's rows for Demand that fit it. */
interface Summed {
  readonly part: Part;
  readonly demandRows: MappingRow[];
}

const MOST_SUMS = 3_000_000;
const MOST_BAD_LINES = 20;

/** The first day of the period that a date is in, or of one some periods later. */
function periodStart(date: number, unit: StatedUnit, later = 0): number {
  if (unit === 'day') return date + later;
  const { year, month, weekday } = dateParts(date);
  if (unit === 'week') return date - weekday + 7 * later;
  return unit === 'quarter'
    ? dayNumber(year, month - ((month - 1) % 3) + 3 * later)
    : dayNumber(year, month + later);
}

function quantityColumn(part: Part, mapping: readonly MappingRow[], log: Log): InputColumn | undefined {
  const rows = mapping.filter(({ header, from }) => header?.input === FIELD.demand && !isBlank(from));
  const [mapped] = resolveMapping(rows, part, log).columns;
  const index = part.labels.findIndex((label) => readField(label)?.input === FIELD.demand);
  if (rows.length || index >= 0)
    return rows.length
      ? mapped
      : { ...readField(part.labels[index])!, index, label: part.labels[index], isMapped: false };
  const offers = part.labels
    .filter((label) => /\b(qty|quantity|units|volume)\b/i.test(label))
    .map((label) => mapAs('', FIELD.demand.header, tidied(label)));
  log.add(
    'Error',
    `${tableName(part)} has a Demand date, but no Demand. Name its column of quantities.`,
    { needs: [FIELD.demand.header] },
    offers.slice(0, 2),
  );
  return undefined;
}

interface Line {
  readonly row: number;
  readonly date: number;
  readonly units: number;
}

/** The lines by product, or by product and machine. Totals and repeats of the header are passed over. */
function linesOf(
  part: Part,
  keys: readonly number[],
  dateIndex: number,
  dates: readonly number[],
  quantity: InputColumn,
  numbers: NumberReader,
  log: Log,
): Map<string, Line[]> {
  const [keyOf, machineOf] = keys.map((index) => keyReader(part, index));
  const byKey = new Map<string, Line[]>();
  const read = (cell: unknown): number => numbers.read(cell);
  let faults = 0;
  part.rows.forEach((row, i) => {
    const cells = part.grid.rows[row];
    const [key, date, units] = [keyOf(row), dates[i], figureIn(quantity, cells, read)];
    if (key && date && Number.isFinite(units)) {
      const whole = machineOf ? `${key}\n${machineOf(row)}` : key;
      if (!byKey.get(whole)?.push({ row, date, units })) byKey.set(whole, [{ row, date, units }]);
      return;
    }
    const isRepeat = textOf(cells[dateIndex]) === textOf(part.grid.rows[part.headerRow][dateIndex]);
    const isTotal = !date && (cells.some(mentionsTotal) || (!key && isBlank(cells[dateIndex])));
    if (units === 0 || isRepeat || isTotal || ++faults > MOST_BAD_LINES) return;
    const index = !key ? keys[0] : date ? quantity.index : dateIndex;
    const shown = textOf(cells[index]);
    const problem = !key
      ? 'it names no product. Enter one'
      : date
        ? describeBadCell(numbers, cells[index]).slice(0, -1)
        : `${shown ? quoted(shown) : 'a blank'} is no date. Enter one such as 2027-01-31`;
    log.add(
      'Error',
      `${placeIn(part, row)}, ${shortened(part.labels[index], 30)}: ${problem}.`,
      partSubject(part, index, row),
    );
  });
  return byKey;
}

/** One mistyped year would spread the demand over all the years between. */
function warnOfEmpty(
  periods: readonly DatedPeriod[],
  filled: ReadonlySet<number>,
  subject: FindingSubject,
  log: Log,
): void {
  const first = periods.findIndex(
    (_, at) =>
      !filled.has(at) &&
      periods.slice(at, at + Math.ceil(28 / periods[at].days)).every((_, step) => !filled.has(at + step)),
  );
  if (first < 0) return;
  const next = periods.find((_, at) => at > first && filled.has(at))!;
  const stretch = spokenPeriod(
    { start: periods[first].start, days: next.start - periods[first].start },
    true,
  );
  log.add(
    'Warning',
    `No order line is dated ${stretch}, which counts as no demand. Check the earliest and latest dates.`,
    subject,
  );
}

/** `keys` are the columns of the product and, if lines are kept apart by it, the machine. */
export function summed(
  part: Part,
  keys: readonly number[],
  dateIndex: number,
  mapping: readonly MappingRow[],
  usualMark: DecimalMark | undefined,
  log: Log,
): Summed | undefined {
  if (part.rows.length > LIMITS.orderLines + MOST_BAD_LINES) {
    log.add(
      'Error',
      `${tableName(part)} has more than ${grouped(LIMITS.orderLines)} order lines, which is the limit. Keep the last year, or sum the lines by month first.`,
    );
    return undefined;
  }
  const dateLabel =
    mapping.find(({ header }) => header?.input === FIELD.demandDate)?.label ?? part.labels[dateIndex];
  const [quantity, dates] = [
    quantityColumn(part, mapping, log),
    readLineDates(part, dateIndex, dateLabel, log),
  ];
  if (!quantity || !dates) return undefined;
  const numbers = new NumberReader({ grid: part.grid, inputs: [quantity] }, part.rows, usualMark);
  const products = [...linesOf(part, keys, dateIndex, dates, quantity, numbers, log).values()];
  const days = [...new Set(products.flatMap((lines) => lines.map(({ date }) => date)))].sort((a, b) => a - b);
  if (!days.length) {
    log.add(
      'Error',
      `${tableName(part)} has no order line with a product, a date and a quantity. Check its columns.`,
      partSubject(part, dateIndex),
    );
    return undefined;
  }

  // Lines seldom fill whole calendar years, so a year is summed by its months.
  const stated = [...readJoining(dateLabel)!.unit.periods, ...quantity.unit.periods];
  const unit = stated.find((own) => /^(day|week|quarter)$/.test(own)) ?? 'month';
  const periods: DatedPeriod[] = [];
  for (let start = periodStart(days[0], unit); start <= days.at(-1)!; start = periodStart(start, unit, 1))
    periods.push({ start, days: periodStart(start, unit, 1) - start });
  if (periods.length * products.length > MOST_SUMS || periods.length > 2000) {
    log.add(
      'Error',
      `The order lines run from ${spokenDate(days[0])} to ${spokenDate(days.at(-1)!)}, which is too many ${unit}s. Check those dates, or use a longer period.`,
      partSubject(part, dateIndex),
    );
    return undefined;
  }
  const places = new Map(periods.map(({ start }, at) => [start, at]));
  const placeOf = new Map(days.map((date) => [date, places.get(periodStart(date, unit))!]));
  warnOfEmpty(periods, new Set(placeOf.values()), partSubject(part, dateIndex), log);

  const used = [dateIndex, ...(quantity.arithmetic?.operands ?? [quantity.index])];
  const kept = [...part.labels.keys()].filter((index) => !used.includes(index));
  const cellOf = ({ row }: Line, index: number): unknown => part.grid.rows[row][index];
  const isSame = (a: unknown, b: unknown): boolean => a === b || textOf(a) === textOf(b);
  const varies = kept.map(
    (index) =>
      !keys.includes(index) &&
      products.some((lines) => lines.some((line) => !isSame(cellOf(line, index), cellOf(lines[0], index)))),
  );
  const left = headerFor(FIELD.demand, { ...quantity.unit, periods: [], multiple: undefined });
  const names = periods.map((period) => `${left} ${spokenDays(period, true)}`);
  const labels = [...kept.map((index) => part.labels[index]), ...names];
  const rows = products.map((lines) => {
    const sums = periods.map(() => 0);
    for (const { date, units } of lines) sums[placeOf.get(date)!] += units;
    return [...kept.map((index) => cellOf(lines[0], index)), ...sums];
  });
  const grid: Grid = {
    rows: [labels, ...rows],
    isTurned: false,
    at: (row, column) =>
      part.grid.at(products[row - 1]?.[0].row ?? part.headerRow, kept[column] ?? quantity.index),
    lineCells: (column) => (varies[column] ? cellsIn(part.grid, part.rows, kept[column]) : undefined),
  };
  log.add(
    'Note',
    `${counted(
      sumOf(products, ({ length }) => length),
      'order line',
    )} summed by ${unit}.`,
    partSubject(part, dateIndex),
  );
  const counting = names.filter(
    (name) => !mapping.some(({ header, from }) => !header && textOf(from) === name),
  );
  const label = headerFor(FIELD.demand, { ...quantity.unit, periods: [unit], multiple: undefined });
  const from = counting.length > 1 ? `${counting[0]}:${counting.at(-1)}` : counting[0];
  return {
    part: { number: part.number, grid, headerRow: 0, bottom: 0, labels, rows: rows.map((_, i) => i + 1) },
    demandRows: [{ label, header: readField(label), from }],
  };
}
