// A list that is read by itself, such as the calendar: its headers, mapping, filters, dates and findings.
import { widthOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { squeezed } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import { isBlank, OUT_OF_ROOM, textOf, type Cells } from '../cell';
import { figureIn, type InputColumn } from '../columns/column';
import type { Field } from '../headers/fields';
import { readAmong, type Header } from '../headers/headers';
import { asItStands, cellsIn } from '../layout/grid';
import { Log } from '../log';
import { filtered, checkFilters, isFilter } from '../mapping/filters';
import { resolveMapping } from '../mapping/mapped-columns';
import { headerKey, mappedNames, readMapping, type ListKind, type MappingRow } from '../mapping/mapping';
import { filledRows, indexOfName, isIgnored, partSubject, reportOthers, type Part } from '../tables/part';
import { readDates } from '../values/dates';
import { marksOf, NumberReader } from '../values/decimal-mark';

const MOST_ROWS_SEARCHED = 200;

/** "Order no." is an Order, and "Required qty" a "Qty required". */
function headerAmong(fields: readonly Field[], label: string): Header | undefined {
  const names = [
    label,
    label.replace(/[\s_.-]*(no\.?|nr\.?|number|id|code|name)$/i, ''),
    label
      .split(/[\s_]+/)
      .reverse()
      .join(' '),
  ];
  return names.map((name) => readAmong(fields, name)).find(Boolean);
}

/** A field's own header is best, and then its everyday names in their order. */
const rankOf = ({ input, namedBy, label }: InputColumn): number =>
  namedBy === 'header'
    ? -1
    : input.aliases!.findIndex((alias) => squeezed(label).includes(squeezed(alias))) >>> 0;

/** The row that has most of a list's headers, or -1. */
function headerRowOf({ fields }: ListKind, cells: Cells, mapped: ReadonlySet<string>): number {
  const nameOf = (cell: unknown): unknown =>
    typeof cell === 'string' &&
    (headerAmong(fields, textOf(cell))?.input ?? (mapped.has(headerKey(cell)) && cell));
  const counts = cells.slice(0, MOST_ROWS_SEARCHED).map((row) => {
    const filled = row.filter((cell) => !isBlank(cell));
    return filled.some((cell) => /^\d[\d\s.:/-]*$/.test(textOf(cell))) && !mapped.size
      ? 0
      : new Set(filled.map(nameOf).filter(Boolean)).size;
  });
  return counts.some(Boolean) ? counts.indexOf(Math.max(...counts)) : -1;
}

export class List {
  readonly log = new Log();
  readonly part: Part;
  /** Its columns that are read. */
  readonly read: readonly InputColumn[];
  private readonly columns = new Map<Field, InputColumn>();
  private readonly numbers: NumberReader;

  constructor(kind: ListKind, given: Cells, mappingCells: Cells | null | undefined) {
    const { log, columns } = this;
    const { name, scope, fields } = kind;
    const grid = asItStands(Array.from(given, (row) => row ?? []));
    if (grid.rows[0]?.[0] === OUT_OF_ROOM)
      refuse(`${name}: it has outgrown the cells that formulas read. In the MMR pane, choose Update sheets.`);
    const mapping = readMapping(mappingCells, log, kind);
    const own = mapping.filter(({ table }) => table);
    const headerRow = headerRowOf(kind, grid.rows, mappedNames(own));
    const labels = Array.from({ length: widthOf(grid.rows) }, (_, index) =>
      textOf(grid.rows[headerRow]?.[index]),
    );
    const rows = filledRows(grid, headerRow).filter((row) =>
      labels.some((label, index) => label !== textOf(grid.rows[row][index])),
    );
    const marks = marksOf(mapping, undefined, log);
    const whole = {
      number: 0,
      name,
      scope,
      grid,
      top: headerRow,
      headerRow,
      bottom: headerRow,
      labels,
      rows,
      mapping,
      marks,
    };
    checkFilters([whole], own, log);
    const part = (this.part = filtered(whole, log));
    for (const { table, label, from } of mapping.filter(isFilter))
      if (!table && part.skipped?.length && textOf(from).includes(labels[part.filters![0]]))
        log.add(
          'Warning',
          `${name}: "${label}, ${textOf(from)}" applies here too. If it is for one table alone, put it under that table's Table row.`,
        );

    // One word may stand for a column, as in "Kind, Down".
    const isWord = (row: MappingRow): boolean =>
      row.header?.input.measure === 'text' &&
      !isFilter(row) &&
      !isBlank(row.from) &&
      indexOfName(part, textOf(row.from)) < 0 &&
      kind.words.includes(row.header.input);
    for (const { header, label, from } of own.filter(isWord))
      columns.set(header!.input, { ...header!, index: -1, label, isMapped: true, constant: from });
    const mapped = resolveMapping(
      own.filter((row) => !isWord(row) && !/ rows$/.test(row.label)),
      { ...part, headerRow: Math.max(0, headerRow) },
      log,
    );
    for (const column of mapped.columns) columns.set(column.input, column);
    const taken = mapped.columns.flatMap(({ index, arithmetic }) => arithmetic?.operands ?? index);
    const headed = labels.flatMap((label, index) => {
      const header = taken.includes(index) || isIgnored(part, index) ? undefined : headerAmong(fields, label);
      return header && !mapped.fields.includes(header.input)
        ? { ...header, index, label, isMapped: false }
        : [];
    });
    for (const column of headed.sort((a, b) => rankOf(a) - rankOf(b)))
      if (!columns.has(column.input)) columns.set(column.input, column);
    const read = (this.read = [...columns.values()].filter(({ index }) => index >= 0));
    const inputs = read.filter(({ input }) => input.measure !== 'text');
    this.numbers = new NumberReader(
      { grid: part.grid, headerRow, inputs, read: [] },
      part.rows,
      [marks],
      scope,
    );
    for (const column of read.filter(({ namedBy, isMapped }) => namedBy === 'alias' && !isMapped))
      log.add(
        'Note',
        `${name}: ${quoted(column.label)} was read as ${column.input.header}.`,
        partSubject(part, column.index),
      );
    const used = [
      ...taken,
      ...read.map(({ index }) => index),
      ...labels.flatMap((label, index) => (kind.passedOver.test(label) ? index : [])),
    ];
    if (headerRow >= 0) log.later(() => reportOthers(part, used, log));
  }

  column(field: Field): InputColumn | undefined {
    return this.columns.get(field);
  }

  /** Undefined where there is no such column. */
  cell(row: number, field: Field): unknown {
    const column = this.columns.get(field);
    return column && (column.index < 0 ? column.constant : (this.part.grid.rows[row][column.index] ?? ''));
  }

  /** A number from 0 up, where blank is 0. `place` starts the refusal. */
  amount(place: string, row: number, field: Field): number {
    const column = this.columns.get(field);
    if (!column) return 0;
    const read = (cell: unknown): number => this.numbers.read(cell);
    const cell = this.cell(row, field);
    const value = column.index < 0 ? read(cell) : figureIn(column, this.part.grid.rows[row], read);
    if (value >= 0 && value < Infinity) return value * 10 ** column.unit.power;
    const shown = column.arithmetic ? column.label : textOf(cell);
    const fix = this.numbers.offersFor(cell).length
      ? `, or map "Decimal mark" to comma or point under "Table, ${this.part.scope}"`
      : '';
    return refuse(
      `${place}, ${field.header}: ${quoted(shown)} is not a plain number from 0 up. Enter one, with no separators${fix}.`,
    );
  }

  /** Gives the day in any of some cells, or NaN. Together they decide whether the day or the month comes first. */
  daysOf(cells: readonly unknown[], fields: readonly Field[], log = this.log): (cell: unknown) => number {
    const columns = fields
      .flatMap((field) => this.columns.get(field) ?? [])
      .filter(({ index }) => index >= 0);
    const column =
      columns.find(({ index }) =>
        cellsIn(this.part.grid, this.part.rows, index).some((cell) => /\d\D\d/.test(textOf(cell))),
      ) ?? columns[0];
    const stated = this.part.mapping.find(({ label, table }) => table && /[dm]\/[dm]\/y/i.test(label));
    const days =
      column &&
      readDates(cells, stated?.label ?? column.input.header, partSubject(this.part, column.index), log);
    const known = new Map(cells.map((cell, i) => [cell, days?.[i] ?? NaN]));
    return (cell) => known.get(cell) ?? NaN;
  }

  /** The warnings and notes, or a refusal with the first error. */
  findings(): Finding[] {
    this.stopAtError();
    return this.log.findings();
  }

  stopAtError(): void {
    if (this.log.hasErrors) refuse(this.log.findings()[0].message);
  }
}
