// The one reader of product tables: layout, then columns, then rows, then values and their units.
import { setAside } from '../products/aside';
import { LIMITS } from '../products/limits';
import { refuse, type Place } from '../products/messages/fault';
import { wantsMapping, type CellPosition, type Finding } from '../products/messages/finding';
import { grouped, listed, quoted } from '../products/messages/wording';
import type { Forecast, ProductTable } from '../products/product-table';
import type { Rows } from './body';
import { OUT_OF_ROOM, type Cells } from './cell';
import { columnSubject } from './columns/column';
import { readColumns } from './columns/columns';
import { reportUnknownColumns } from './columns/unknown-columns';
import { withHint } from './fixes';
import { isBlankRow } from './layout/grid';
import { findLayout } from './layout/layout';
import { Log } from './log';
import { headerKey, mappedNames, readMapping } from './mapping/mapping';
import { withOlderHeaders } from './older-table';
import { readProducts } from './products';
import { hasChoices, warnOfTwoMachines, withChoices } from './rows/choices';
import { withoutIdleRows } from './rows/idle-rows';
import { rowsByMachine } from './rows/machines';
import { findNameColumn, readNames } from './rows/names';
import { findFigureRows, MOST_ROWS, type FigureRows } from './rows/rows';
import { withoutTotals } from './rows/totals';
import { offersForLines } from './sums/offers';
import { checkJoined } from './tables/faults';
import { ungrouped } from './tables/groups';
import { joinTables, needsJoining } from './tables/join';
import { tableName, type Part } from './tables/part';
import { marksOf, NumberReader } from './values/decimal-mark';
import type { UsualMarks } from './values/numbers';

export interface Reading {
  /** Null where any finding is an Error. */
  readonly table: ProductTable | null;
  /** Worst first. Warnings and Notes are looked for only when this is read. */
  readonly findings: readonly Finding[];
  /** The cell that holds a product's value; with only an input, its header; with only a product, its name. */
  locate(place: Place): CellPosition | undefined;
}

export interface ReadOptions {
  /** Two columns that say how to read the table: an input with its unit, and where it comes from. */
  readonly mapping?: Cells | null;
  /** Further tables, to join to the first on the product. */
  readonly more?: readonly (Cells | null | undefined)[];
  /** The one machine whose products to read. */
  readonly machine?: string;
  /** Without these, 1,234 as text is refused where no cell shows the decimal mark. */
  readonly usualMarks?: UsualMarks;
  /** Memory to hold the figures, for a table that is dropped before that is used again. */
  readonly scratch?: Float64Array;
}

/** Where a table's parts are, before any figure is read. */
export interface Survey extends Rows {
  readonly figures: FigureRows;
  /** Those of the products' rows that have no forecast. */
  readonly toOrder: readonly number[];
  readonly lines?: Forecast['lines'];
  readonly nameIndex: number;

  /** The tables that it was put together from, if it was. */
  readonly parts?: readonly Part[];
}

/** A table that may hold several machines. */
export interface Plant {
  /** Those that are some product's first preference. Empty where the table names none. */
  readonly machines: readonly string[];
  /** Undefined where no header was found. */
  readonly survey: Survey | undefined;
  /** One machine's products. With no name, a table of several is an error. */
  read(machine?: string): Reading;
  readAll(): Reading;
  /** By machine, or under '', every product that it can make, with nothing set aside. */
  forOrders(): Map<string, Reading>;
}

function surveyOf(cells: Cells, options: ReadOptions, log: Log): Survey | undefined {
  const mapping = readMapping(options.mapping, log);
  const more = (options.more ?? []).map((table) => withEveryRow(table ?? []));
  const full = [cells, ...more].findIndex((table) => table[0]?.[0] === OUT_OF_ROOM);
  if (full >= 0) {
    const name = full > 0 ? tableName({ number: full }) : 'The table';
    log.error(`${name} has outgrown the cells that formulas read. In the MMR pane, choose Update sheets.`);
    return undefined;
  }
  const isJoined = more.some((table) => !table.every(isBlankRow)) || needsJoining(cells, mapping);
  const usualMarks = options.usualMarks ?? [];
  const joined = isJoined ? joinTables([cells, ...more], mapping, usualMarks, log) : undefined;
  const single = isJoined ? undefined : findLayout(cells, mappedNames(mapping), log);
  const layout = joined?.layout ?? (single && ungrouped(single, log));
  if (!layout) return undefined;
  const headed = readColumns(layout, joined?.mapping ?? mapping, log);
  const figures = findFigureRows(headed, log);
  const nameIndex = findNameColumn(headed, figures.rows, log);
  const numbers = new NumberReader(
    headed,
    figures.rows,
    joined?.marks ?? [marksOf(mapping, usualMarks[0], log)],
  );
  const all = { columns: { ...headed, nameIndex }, rows: figures.rows, numbers, log };
  const named = withoutTotals(all);
  const columns = withChoices({ ...all, rows: named });
  const { sold, toOrder } = withoutIdleRows({ columns, rows: named, numbers, log });
  const rows = toOrder.length ? [...sold, ...toOrder] : sold;
  const { parts, lines } = joined ?? {};
  const survey = { columns, rows, numbers, log, figures, toOrder, nameIndex, parts, lines };
  if (joined) checkJoined(joined, { ...survey, rows: sold });
  reportUnknownColumns(survey);
  const isTooLong = rows.length > LIMITS.products || figures.rows.length > MOST_ROWS;
  const problem = isTooLong
    ? `The table has more than ${grouped(LIMITS.products)} products, which is the limit. Split it by machine, or group small products.`
    : named.length
      ? 'No product has a demand. Enter one for each.'
      : 'The table has a header but no products. Add a row for each product.';

  log.later(() => warnOfTwoMachines(survey));
  if (!isTooLong && rows.length) return survey;
  const cell = columns.grid.at(rows[LIMITS.products] ?? columns.headerRow, columns.inputs[0]?.index ?? 0);
  log.error(problem, { cell }, isTooLong ? offersForLines(columns, rows, columns.unknown) : []);
  return { ...survey, rows: [] };
}

function locator({ columns, nameIndex }: Survey, rows: readonly number[]): Reading['locate'] {
  const { grid, byKey, inputs, read } = columns;
  return ({ product, input }) => {
    const isScrapPart = input === 'scrapShare' || input === 'reworkFailureShare';
    const overall = isScrapPart ? byKey.overallScrapShare : undefined;
    const column = input && (byKey[input] ?? overall ?? read.find((one) => one.input.restates === input));
    if (column && (product === undefined || column.index < 0)) return columnSubject(columns, column).cell;
    // A product's value in a column that is not there is shown by its name.
    const index = column?.index ?? (nameIndex >= 0 ? nameIndex : (inputs[0]?.index ?? 0));
    return product !== undefined && product in rows ? grid.at(rows[product], index) : undefined;
  };
}

function readingOf(
  table: ProductTable | null,
  log: Log,
  locate: Reading['locate'] = () => undefined,
): Reading {
  let findings: readonly Finding[] | undefined;
  return {
    table,
    locate,
    get findings() {
      return (findings ??= log.findings());
    },
  };
}

/** The reading with rows set aside. A fault in a product that is made to order stops only the orders. */
function forCycle(whole: Reading, readSold: () => Reading | undefined): Reading {
  if (whole.table) return Object.assign(whole, { table: setAside(whole.table) });
  const sold = readSold();
  if (!sold?.table) return whole;
  const [[error], { columns, unread }] = [whole.findings, sold.table];
  const stopped = {
    columns: { ...columns, stockOnHand: undefined },
    unread: { ...unread, stockOnHand: error.message },
  };
  const findings = [{ ...error, severity: 'Warning' as const }, ...sold.findings];
  return { table: setAside({ ...sold.table, ...stopped }), findings, locate: sold.locate };
}

/** Why no one machine could be read, and how a formula chooses one. */
function describeChoice(machines: readonly string[], wanted: string | undefined, isKnown: boolean): string {
  if (wanted === undefined)
    return `The table has ${grouped(machines.length)} machines: ${listed(machines)}. Choose one, as in MMR.READTABLE(data, , ${listed(machines.slice(0, 1))}), or see them all with MMR.MACHINES.`;
  if (isKnown)
    return `No product has ${quoted(wanted)} as its first Preference, so it has no cycle. Use one of ${listed(machines)}.`;
  return machines.length
    ? `There is no machine ${quoted(wanted)}. Use one of ${listed(machines)}.`
    : `The table names no machines, so there is no ${quoted(wanted)}. Leave the machine out, or map its column as "Machine".`;
}

/** A program may leave rows out. Looking for that is far quicker than copying the list. */
function withEveryRow(cells: Cells): Cells {
  const rows: readonly unknown[] = cells;
  return rows.includes(undefined) || rows.includes(null) ? Array.from(cells, (row) => row ?? []) : cells;
}

/** Reports every problem with a table's layout and its values, and never throws. */
export function readPlant(cells: Cells, options: ReadOptions = {}): Plant {
  const shared = new Log();
  const survey = surveyOf(withOlderHeaders(withEveryRow(cells ?? [])), options, shared);
  if (!survey?.rows.length) {
    const read = (): Reading => readingOf(null, shared, survey && locator(survey, []));
    return { machines: [], survey, read, readAll: read, forOrders: () => new Map([['', read()]]) };
  }
  const { columns, rows, numbers, figures, lines } = survey;
  const toOrder = new Set(survey.toOrder);
  const byMachine = rowsByMachine(survey, toOrder);
  const machineOf = new Map([...byMachine].flatMap(([name, own]) => own.map((row) => [row, name])));
  const ranks = hasChoices(columns) ? columns.byKey.preference!.index : -1;
  const isUsual = (row: number): boolean => ranks < 0 || columns.grid.rows[row][ranks] === 1;
  const isInCycle = (row: number): boolean => isUsual(row) && !toOrder.has(row);
  const having = (fits: (row: number) => boolean): string[] =>
    [...byMachine].flatMap(([name, own]) => (own.some(fits) ? name : []));
  const machines = having(rows.some(isInCycle) ? isInCycle : isUsual);

  const readSome = (own: readonly number[], scratch?: Float64Array): Reading => {
    const products = { columns, rows: own, numbers, log: new Log(shared) };
    const names = readNames(products, figures.repeats);
    const machines = byMachine.size ? own.map((row) => machineOf.get(row) ?? '') : undefined;
    const table = own.length ? readProducts({ ...products, names, machines }, lines, scratch) : null;
    return readingOf(table, products.log, locator(survey, own));
  };
  const readForCycle = (own: readonly number[]): Reading => {
    if (own.every(isInCycle)) return readSome(own, options.scratch);
    const placed = own.filter((row) => !toOrder.has(row) || !byMachine.size || machineOf.has(row));
    const sold = own.filter((row) => !toOrder.has(row));
    const whole = readSome([...placed.filter(isInCycle), ...placed.filter((row) => !isInCycle(row))]);
    return forCycle(whole, () => (sold.length < own.length ? readSome(sold) : undefined));
  };
  const read = (wanted = byMachine.size > 1 && machines.length === 1 ? machines[0] : undefined): Reading => {
    if (wanted === undefined && machines.length < 2) return readForCycle(rows);
    const names = having(isUsual);
    const machine =
      names.find((name) => name === wanted) ??
      names.find((name) => wanted && headerKey(name) === headerKey(wanted));
    if (machine) return readForCycle(byMachine.get(machine)!.filter(isUsual));
    const log = new Log(shared);
    const subject = columns.byKey.machine && columnSubject(columns, columns.byKey.machine);
    log.error(describeChoice(machines, wanted, byMachine.has(wanted!)), {
      ...subject,
      machines: wanted === undefined ? machines : undefined,
    });
    return readingOf(null, log, locator(survey, []));
  };
  const all = byMachine.size ? [...byMachine] : [['', rows] as const];
  const forOrders = (): Map<string, Reading> => new Map(all.map(([name, own]) => [name, readSome(own)]));
  return { machines, survey, read, readAll: () => readForCycle(rows), forOrders };
}

/** The products of one machine. */
export function readCells(cells: Cells, options: ReadOptions = {}): Reading {
  return readPlant(cells, options).read(options.machine);
}

/** The table that was read, or a refusal with the first error. */
export function tableOf(reading: Reading): ProductTable {
  if (reading.table) return reading.table;
  const error = reading.findings.find(({ severity }) => severity === 'Error')!;
  return refuse(
    wantsMapping(error) ? withHint(error.message, 'MMR.READTABLE takes a mapping.') : error.message,
  );
}

export function readTable(cells: Cells, options?: ReadOptions): ProductTable {
  return tableOf(readCells(cells, options));
}
