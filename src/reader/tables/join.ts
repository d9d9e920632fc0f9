// Puts several tables together, with a row for each product.
import type { Forecast } from '../../products/forecast';
import { LIMITS } from '../../products/limits';
import { groupedBy } from '../../products/lists';
import { matchKey } from '../../products/messages/spelling';
import { counted, grouped, listed, quoted } from '../../products/messages/wording';
import { isBlank, isNumberLike, textOf, type Cells } from '../cell';
import { mappingName } from '../columns/column';
import { IGNORE, mapAs, type Offer } from '../fixes';
import { FIELD, JOINING } from '../headers/fields';
import { cellsIn, isBlankRow } from '../layout/grid';
import type { Layout } from '../layout/layout';
import { Log } from '../log';
import { checkFilters, filtered, isFilter } from '../mapping/filters';
import { headerKey, headerOnLeft, MOST_TABLES, type MappingRow } from '../mapping/mapping';
import { offersForLines } from '../rows/copies';
import { otherFigure, PLACE_HEADER } from '../sums/stock';
import { quantitiesIn, withSums } from '../sums/sums';
import type { Marks } from '../values/decimal-mark';
import type { DecimalMark } from '../values/numbers';
import { readChangeoverTable } from './changeover-table';
import { addedCell, changeoverColumns, columnsOf, joinedGrid, isRepeat, type Match } from './joined-grid';
import { withKeys, type Keyed } from './keys';
import { columnFor, figureFor, indexOfName, keyReader, namesFor, placeIn, readPart, type Part } from './part';

export interface Joined {
  readonly layout: Layout;
  /** The mapping, without the rows that have done their work. */
  readonly mapping: readonly MappingRow[];
  /** The tables as they were given. */
  readonly parts: readonly Part[];
  /** By a table's number. */
  readonly marks: readonly Marks[];
  readonly lines: Forecast['lines'];
  /** The numbers of the tables that have no row for a product. */
  lacking(row: number): number[];
}

/** Whether one table needs joining all the same, as its rows are filtered or summed, or it holds a matrix. */
export function needsJoining(cells: Cells, mapping: readonly MappingRow[]): boolean {
  const isJoining = (cell: unknown): boolean =>
    typeof cell === 'string' && /^\s*(demand.?date|customer.?(due|order(?!s by date)))/i.test(cell);
  return (
    mapping.some((row) => isFilter(row) || (row.header && JOINING.includes(row.header.input))) ||
    cells.slice(0, 10).some((row) => row.some(isJoining))
  );
}

/** What else than a slip a product's several rows may be, likeliest first. */
function offersForRepeat(part: Keyed, rows: readonly number[], hasSales: boolean): Offer[] {
  const { labels, grid, scope } = part;
  const stock = figureFor(part, FIELD.stockOnHand, new Log());
  if (stock && otherFigure(part, stock) >= 0)
    return [
      { ...mapAs('To add up its stock', IGNORE, mappingName(part, otherFigure(part, stock))), table: scope },
    ];
  const others = [...labels.keys()].filter((index) => index !== part.key && labels[index]);
  const lines = offersForLines(part, part.rows, others, hasSales);
  const stocks = quantitiesIn(part, FIELD.stockOnHand).map((offer) => ({
    ...offer,
    when: 'If they are lots',
  }));
  if (
    labels.some((label) => PLACE_HEADER.test(label)) &&
    !labels.some((label) => /order|invoice|customer|due/i.test(label))
  )
    return [...stocks.slice(0, 1), ...lines.slice(0, 1)];
  const tellsApart = (index: number): boolean =>
    new Set(rows.map(keyReader(part, index))).size === rows.length &&
    !cellsIn(grid, rows, index).some(isNumberLike);
  const machines = part.machine >= 0 || lines.length ? [] : others.filter(tellsApart).slice(-1);
  return [
    ...lines,
    ...machines.map((index) =>
      mapAs('If each is for a machine', FIELD.machine.header, mappingName(part, index)),
    ),
  ];
}

/** Gives each match its row of one more table. A product with a row for each machine becomes several. */
function matched(
  matches: readonly Match[],
  keyOf: (row: number) => string,
  part: Keyed,
  hasSales: boolean,
  log: Log,
): Match[] {
  const [ownKey, machineOf] = [part.key, part.machine].map((index) => keyReader(part, index));
  const byKey = groupedBy(part.rows, ownKey);
  let repeats = 0;
  const [known, used] = [new Set(byKey.get('')), new Set<number>()];
  byKey.delete('');
  const result = matches.flatMap((match): Match[] => {
    const all = byKey.get(keyOf(match.rows[0]!)) ?? [];
    const rows = match.machine ? all.filter((row) => [match.machine, ''].includes(machineOf(row))) : all;
    for (const row of all) (rows.includes(row) ? used : known).add(row);
    const isRepeated =
      rows.length > 1 && (Boolean(match.machine) || new Set(rows.map(machineOf)).size < rows.length);
    if (isRepeated && ++repeats === 1) {
      const offers = offersForRepeat(part, rows, hasSales);
      const advice = offers.length
        ? ''
        : ', or have them summed: map its Stock on hand, Demand date or Customer due';
      const problem = `${placeIn(part, rows[1])} lists ${quoted(textOf(part.grid.rows[rows[1]][part.key]))} again. Keep one row for each product${advice}.`;
      log.error(problem, { cell: part.grid.at(rows[1], part.key), needs: [] }, offers);
    }
    if (!rows.length) return [{ ...match, rows: [...match.rows, undefined] }];
    return rows
      .slice(0, isRepeated ? 1 : undefined)
      .map((row) => ({ rows: [...match.rows, row], machine: match.machine || machineOf(row) }));
  });
  const lost = [...known].filter((row) => !used.has(row));
  const problem = `${part.name} has ${counted(lost.length, 'row')} with no product, or for another machine than an earlier table gives it, such as row ${lost[0] + 1}. They are left out.`;
  const isChoice = columnFor(part, FIELD.preference) >= 0 && lost.some(ownKey);
  if (isChoice)
    log.warn(
      `${problem} To have a choice, map the earlier Machine column as "Ignore" under its "Table" row.`,
    );
  else if (lost.length) log.note(problem);
  return result;
}

function reportLostNames(parts: readonly Part[], mapping: readonly MappingRow[], log: Log): void {
  for (const row of mapping) {
    const { header, label, from, table } = row;
    const isOwn =
      header &&
      (header.input === FIELD.name ||
        (JOINING.includes(header.input) && header.input !== FIELD.changeoverBetween));
    const has = (part: Part): unknown =>
      part.mapping.includes(row) &&
      (indexOfName(part, textOf(from)) >= 0 || figureFor(part, header!.input, new Log()));
    if (isOwn && !isBlank(from) && !parts.some(has))
      log.error(
        `Mapping, ${quoted(label)}: ${table ? `table ${table} has no` : 'no table has a'} column ${quoted(textOf(from))}. Name one of their headers.`,
        { column: header.input.header },
      );
  }
  const [between] = namesFor(mapping, FIELD.changeoverBetween);
  if (between && parts.every((part) => columnFor(part, FIELD.changeoverFrom) < 0))
    log.error(
      'Mapping, Changeover between: it needs "Changeover from", the column of families that ran before. Map that too.',
      { needs: [FIELD.changeoverFrom.header] },
    );
}

/** Each table with its header, and without the rows that do not count. */
function readParts(
  tables: readonly Cells[],
  mapping: readonly MappingRow[],
  usualMarks: readonly (DecimalMark | undefined)[],
  log: Log,
): Part[] {
  if (tables.length > MOST_TABLES)
    log.error(
      `There are ${tables.length} tables; the limit is ${MOST_TABLES}. Put those of one kind together.`,
    );
  const parts = tables.flatMap((cells, number) =>
    number && cells.every(isBlankRow)
      ? []
      : (readPart(cells, number, mapping, log, usualMarks[number]) ?? []),
  );
  reportLostNames(parts, mapping, log);
  checkFilters(parts, mapping, log);
  return parts.map((part) => {
    // A few more may be titles and totals.
    if (part.rows.length > LIMITS.orderLines + 20)
      log.error(
        `${part.name} has more than ${grouped(LIMITS.orderLines)} rows, which is the limit. Keep the last year of sales, or sum its rows first.`,
      );
    const shared = new Set(parts.flatMap((other) => (other === part ? [] : other.labels.map(headerKey))));
    return filtered({ ...part, shared }, log);
  });
}

/** `tables` may have blanks, which keep the others' numbers. Undefined where they cannot be joined, as `log` then says. */
export function joinTables(
  tables: readonly Cells[],
  given: readonly MappingRow[],
  usualMarks: readonly (DecimalMark | undefined)[],
  log: Log,
): Joined | undefined {
  const all = readParts(tables, given, usualMarks, log);
  if (log.hasErrors) return undefined;
  const holdsChangeovers = (part: Part): boolean => columnFor(part, FIELD.changeoverFrom) >= 0;
  const keyed = withKeys(
    all.filter((part) => part.number === 0 || !holdsChangeovers(part)),
    log,
  );
  const sums = keyed && withSums(keyed, given, log);
  const changeovers = all.filter(holdsChangeovers).flatMap((part) => readChangeoverTable(part, log) ?? []);
  if (!sums) return undefined;

  const { parts, mapping } = sums;
  const [first] = parts;
  const [keyOf, machineOf] = [first.key, first.machine].map((index) => keyReader(first, index));
  let matches: Match[] = first.grid.rows.flatMap((_, row) =>
    row > first.bottom ? { rows: [row], machine: machineOf(row) } : [],
  );
  const columns = columnsOf(first, 0);
  for (const [position, part] of parts.entries()) {
    if (position === 0) continue;
    matches = matched(matches, keyOf, part, Boolean(sums.lines), log);
    const hasMachine = parts.slice(0, position).some(({ machine }) => machine >= 0);
    const own = columnsOf(part, position).filter(
      ({ index }) => index !== part.key && !(hasMachine && index === part.machine),
    );
    const repeats = own.filter((column) => isRepeat(column, columns, matches));
    if (repeats.length)
      log.note(
        `${part.name} is not read where an earlier table has the same column: ${listed(repeats.map(({ label }) => label))}.`,
      );
    columns.push(...own.filter((column) => !repeats.includes(column)));
  }

  const [family] = parts.flatMap(
    (part, position) => columnsOf(part, position)[columnFor(part, FIELD.family)] ?? [],
  );
  const familyKeys = new Map(
    matches.map((match) => [
      match,
      (family && matchKey(textOf(addedCell(family, match)))) || keyOf(match.rows[0]!),
    ]),
  );
  const times = changeoverColumns(changeovers, (match) => familyKeys.get(match)!);
  const grid = joinedGrid(
    first,
    [...columns.slice(first.labels.length), ...times],
    (column) => times.includes(column),
    matches,
  );

  const ownMatrix =
    changeovers
      .find(({ part }) => part.number === 0)
      ?.used.filter(
        (index) => index >= 0 && index !== first.key && index !== first.machine && index !== family?.index,
      ) ?? [];
  const name =
    mapping.find(({ header }) => header?.input === FIELD.name)?.label ??
    (headerOnLeft(first.labels[first.key]) ? first.labels[first.key] : FIELD.name.header);
  // Each table may have its own header for the machine, and the first stands for all.
  const machine =
    namesFor(mapping, FIELD.machine).length > 1 ? parts.find((part) => part.machine >= 0) : undefined;
  const isLeft = ({ header, from }: MappingRow): boolean =>
    header
      ? ![FIELD.name, machine && FIELD.machine, ...JOINING].includes(header.input)
      : changeovers.every(({ part }) => indexOfName(part, textOf(from)) < 0);
  const rowFor = (label: string, part: Part, index: number): MappingRow => ({
    label,
    header: headerOnLeft(label),
    from: mappingName(part, index),
    table: part.scope,
  });
  return {
    layout: { grid, headerRow: first.headerRow },
    mapping: [
      { ...rowFor(FIELD.name.header, first, first.key), label: name },
      ...(machine ? [rowFor(FIELD.machine.header, machine, machine.machine)] : []),
      ...mapping.filter(isLeft),
      ...ownMatrix.map((index) => rowFor(IGNORE, first, index)),
    ],
    marks: tables.map((_, number) => all.find((part) => part.number === number)?.marks ?? {}),
    lines: sums.lines,
    parts: all,
    lacking: (row) =>
      parts
        .filter((_, position) => matches[row - first.bottom - 1].rows[position] === undefined)
        .map(({ number }) => number),
  };
}
