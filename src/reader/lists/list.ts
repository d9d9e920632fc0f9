// A list that is read by itself, such as the calendar: its headers, mapping, filters, dates and findings.
import { widthOf } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { squeezed } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import { isBlank, OUT_OF_ROOM, textOf, type Cells } from '../cell';
import { figureIn, headedColumn, indexesOf, indexOfName, type InputColumn } from '../columns/column';
import { withFixes } from '../fixes';
import { isFigure, type Field } from '../headers/fields';
import { readAmong, type Header } from '../headers/headers';
import { asItStands, filledRows, textAt } from '../layout/grid';
import { MOST_ROWS_SEARCHED } from '../layout/layout';
import { Log } from '../log';
import { resolveMapping } from '../mapping/mapped-columns';
import { headerKey, mappedNames, readMapping, type ListKind, type MappingRow } from '../mapping/mapping';
import { checkFilters, filtered } from '../tables/filtered';
import { numbersIn, partSubject, reportOthers, usable, type Part } from '../tables/part';
import { readDates } from '../values/dates';
import { marksOf, NumberReader } from '../values/decimal-mark';

/** "Order no." is an Order, and "Required qty" a "Qty required". */
function headerAmong(fields: readonly Field[], label: string): Header | undefined {
  const bare = label.replace(/[\s_.-]*(no\.?|nr\.?|number|id|code|name)$/i, '').replace(/quantity/i, 'qty');
  const turned = bare.replace(/^(\S+) (\S+)$/, '$2 $1');
  return readAmong(fields, label) ?? readAmong(fields, bare) ?? readAmong(fields, turned);
}

/** A field's own header is best, and then its everyday names in their order. */
function rankOf({ input, namedBy, label }: InputColumn): number {
  const rank = input.aliases!.findIndex((alias) =>
    squeezed(label).replace('quantity', 'qty').startsWith(squeezed(alias)),
  );
  return namedBy === 'header' ? -1 : rank < 0 ? input.aliases!.length : rank;
}

/** The row that has most of a list's headers, or else most words and no figure, or -1. */
function headerRowOf({ fields }: ListKind, cells: Cells, mapped: ReadonlySet<string>): number {
  const scores = cells.slice(0, MOST_ROWS_SEARCHED).map((row) => {
    const texts = row.map(textOf).filter(Boolean);
    const known = new Set(
      texts.flatMap((text) => headerAmong(fields, text)?.input ?? (mapped.has(headerKey(text)) ? text : [])),
    );
    const hasFigures = texts.some((text) => /^\d[\d\s.:/-]*$/.test(text));
    return hasFigures && known.size < 3 ? 0 : 1000 * known.size + texts.length;
  });
  return scores.some(Boolean) ? scores.indexOf(Math.max(...scores)) : -1;
}

function partOf(kind: ListKind, cells: Cells, mapping: readonly MappingRow[], log: Log): Part {
  const { name, scope } = kind;
  const grid = asItStands(Array.from(cells, (row) => row ?? []));
  const own = mapping.filter(({ table }) => table);
  if (grid.rows[0]?.[0] === OUT_OF_ROOM)
    refuse(`${name}: it has outgrown the cells that formulas read. In the MMR pane, choose Update sheets.`);
  const top = headerRowOf(kind, grid.rows, mappedNames(own));
  const labels = Array.from({ length: widthOf(grid.rows) }, (_, index) => textAt(grid, top, index));
  // The header may come again at the top of each page.
  const rows = filledRows(grid.rows, top).filter((row) =>
    labels.some((label, i) => label !== textAt(grid, row, i)),
  );
  const sheet = { grid, top, headerRow: Math.max(0, top), bottom: top, labels };
  const part = { ...sheet, number: 0, name, scope, rows, mapping, marks: marksOf(mapping, undefined, log) };
  checkFilters([part], own, log);
  return filtered(part, log);
}

/** The column for each field: as the mapping says, or else the one with the best header. */
function columnsIn({ fields }: ListKind, part: Part, log: Log): InputColumn[] {
  const own = part.mapping.filter(({ table, label }) => table && !/ rows$/.test(label));
  // One word may stand for a column, as in "Kind, Down".
  const isWord = ({ header, from }: MappingRow): boolean =>
    /^(Kind|Status|Machine)$/.test(header?.input.header ?? '') &&
    !isBlank(from) &&
    indexOfName(part, textOf(from)) < 0;
  const [words, others] = [own.filter(isWord), own.filter((row) => !isWord(row))];
  const constants = words.map(({ header, label, from }) => ({
    ...headedColumn(header!, -1, label),
    constant: from,
  }));
  const mapped = resolveMapping(others, part, log);
  const taken = mapped.columns.flatMap(indexesOf);
  const headed = usable(part).flatMap((index) => {
    const header = !taken.includes(index) && headerAmong(fields, part.labels[index]);
    return header && !mapped.fields.includes(header.input)
      ? headedColumn(header, index, part.labels[index])
      : [];
  });
  const all = [...constants, ...mapped.columns, ...headed.sort((a, b) => rankOf(a) - rankOf(b))];
  return all.filter((column) => all.find(({ input }) => input === column.input) === column);
}

export class List {
  readonly log = new Log();
  readonly part: Part;
  private readonly columns: readonly InputColumn[];
  private readonly numbers: NumberReader;

  constructor(kind: ListKind, given: Cells, mapping: Cells | null | undefined) {
    const { log } = this;
    const part = (this.part = partOf(kind, given, readMapping(mapping, log, kind), log));
    this.columns = columnsIn(kind, part, log);
    const read = this.columns.filter(({ index }) => index >= 0);
    const figures = read.filter(({ input }) => isFigure(input));
    this.numbers = numbersIn(part, figures);
    for (const { label, input, index, namedBy, isMapped } of read)
      if (namedBy === 'alias' && !isMapped)
        log.note(`${part.name}: ${quoted(label)} was read as ${input.header}.`, partSubject(part, index));
    const passed = [...part.labels.keys()].filter((index) => kind.passedOver.test(part.labels[index]));
    log.later(() => reportOthers(part, [...read.flatMap(indexesOf), ...passed], log));
  }

  column(field: Field): InputColumn | undefined {
    return this.columns.find(({ input }) => input === field);
  }

  /** Undefined where there is no such column. */
  cell(row: number, field: Field): unknown {
    const column = this.column(field);
    return column && (column.index < 0 ? column.constant : (this.part.grid.rows[row][column.index] ?? ''));
  }

  /** A number from 0 up, where blank is 0. `place` starts the refusal. */
  amount(place: string, row: number, field: Field): number {
    const column = this.column(field);
    if (!column) return 0;

    const cell = this.cell(row, field);
    const value =
      column.index < 0 ? this.numbers.read(cell) : figureIn(column, this.part.grid.rows[row], this.numbers);
    if (value >= 0 && value < Infinity) return value * 10 ** column.unit.power;
    const problem = `${quoted(column.arithmetic ? column.label : textOf(cell))} is not a plain number from 0 up. Enter one, with no separators.`;
    return refuse(withFixes(`${place}, ${field.header}: ${problem}`, this.numbers.offersFor(cell)).message);
  }

  /** Gives the day in any of some cells, or NaN. Together they decide whether the day or the month comes first. */
  daysOf(cells: readonly unknown[], fields: readonly Field[], log = this.log): (cell: unknown) => number {
    const column = fields.map((field) => this.column(field)).find((one) => one && one.index >= 0);
    const stated = this.part.mapping.find(({ label, table }) => table && /[dm]\/[dm]\/y/i.test(label));
    const days =
      column &&
      readDates(cells, stated?.label ?? column.input.header, partSubject(this.part, column.index), log, true);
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
