// Puts several tables together, with a row for each product.
import { LIMITS } from '../../products/limits';
import { fromTo, groupedBy } from '../../products/lists';
import { matchKey } from '../../products/messages/spelling';
import { counted, grouped, listed, quoted } from '../../products/messages/wording';
import type { Forecast } from '../../products/product-table';
import { textOf, type Cells } from '../cell';
import { indexOfName, mappingName } from '../columns/column';
import { IGNORE } from '../fixes';
import { FIELD, JOINING } from '../headers/fields';
import { isBlankRow, textAt, type Layout } from '../layout/grid';
import { Log } from '../log';
import { isFilter } from '../mapping/filters';
import { headerKey, headerOnLeft, MOST_TABLES, rowsFor, type MappingRow } from '../mapping/mapping';
import { offersForRepeat } from '../sums/offers';
import { withSums } from '../sums/sums';
import type { Marks } from '../values/decimal-mark';
import type { UsualMarks } from '../values/numbers';
import { readChangeoverTable } from './changeover-table';
import { checkFilters, filtered, noColumn } from './filtered';
import { addedCell, changeoverColumns, columnsOf, isRepeat, joinedGrid, type Match } from './joined-grid';
import { withKeys, type Keyed } from './keys';
import { columnFor, figureFor, keyReader, namesFor, placeIn, readPart, type Part } from './part';

export interface Joined {
  readonly layout: Layout;
  /** The mapping, without the rows that have done their work. */
  readonly mapping: readonly MappingRow[];
  /** The tables as they were given. */
  readonly parts: readonly Part[];
  /** By a table's number. */
  readonly marks: readonly Marks[];
  readonly lines: Forecast['lines'];
  /** Whether a table has no row for a product. */
  lacks(part: Part, row: number): boolean;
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
      const problem = `${placeIn(part, rows[1])} lists ${quoted(textAt(part.grid, rows[1], part.key))} again. Keep one row for each product${advice}.`;
      log.error(problem, { cell: part.grid.at(rows[1], part.key), needs: [] }, offers);
    }
    if (!rows.length) return [{ ...match, rows: [...match.rows, undefined] }];
    const taken = isRepeated ? [rows[0]] : rows;
    return taken.map((row) => ({ rows: [...match.rows, row], machine: match.machine || machineOf(row) }));
  });
  const lost = [...known].filter((row) => !used.has(row));
  const problem = `${part.name} has ${counted(lost.length, 'row')} with no product, or for another machine than an earlier table gives it, such as row ${lost[0] + 1}. They are left out.`;
  const isChoice = columnFor(part, FIELD.preference) >= 0 && lost.some(ownKey);
  const advice = 'To have a choice, map the earlier Machine column as "Ignore" under its "Table" row.';
  if (isChoice) log.warn(`${problem} ${advice}`);
  else if (lost.length) log.note(problem);
  return result;
}

const holdsChangeovers = (part: Part): boolean => columnFor(part, FIELD.changeoverFrom) >= 0;

function reportLostNames(parts: readonly Part[], mapping: readonly MappingRow[], log: Log): void {
  const fields = [FIELD.name, ...JOINING.filter((field) => field !== FIELD.changeoverBetween)];
  for (const row of mapping) {
    const [input, name] = [row.header?.input, textOf(row.from)];
    if (!input || !fields.includes(input) || !name) continue;
    const own = parts.filter((part) => part.mapping.includes(row));
    if (own.some((part) => indexOfName(part, name) >= 0 || figureFor(part, input))) continue;
    log.error(`Mapping, ${quoted(row.label)}: ${noColumn(row, name)}. Name one of their headers.`, {
      column: input.header,
    });
  }
  const [between] = namesFor(mapping, FIELD.changeoverBetween);
  if (between && !parts.some(holdsChangeovers))
    log.error(
      'Mapping, Changeover between: it needs "Changeover from", the column of families that ran before. Map that too.',
      { needs: [FIELD.changeoverFrom.header] },
    );
}

/** Each table with its header, and without the rows that do not count. */
function readParts(
  tables: readonly Cells[],
  mapping: readonly MappingRow[],
  usualMarks: UsualMarks,
  log: Log,
): Part[] {
  const { length } = tables;
  if (length > MOST_TABLES)
    log.error(`There are ${length} tables; the limit is ${MOST_TABLES}. Put those of one kind together.`);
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
  usualMarks: UsualMarks,
  log: Log,
): Joined | undefined {
  const all = readParts(tables, given, usualMarks, log);
  if (log.hasErrors) return undefined;

  const ofProducts = all.filter((part) => part.number === 0 || !holdsChangeovers(part));
  const keyed = withKeys(ofProducts, log);
  const sums = keyed && withSums(keyed, given, log);
  const changeovers = all.filter(holdsChangeovers).flatMap((part) => readChangeoverTable(part, log) ?? []);
  if (!sums) return undefined;

  const { parts, mapping } = sums;
  const [first] = parts;
  const [keyOf, machineOf] = [first.key, first.machine].map((index) => keyReader(first, index));
  const body = fromTo(first.bottom + 1, first.grid.rows.length - 1);
  let matches: Match[] = body.map((row) => ({ rows: [row], machine: machineOf(row) }));
  const columns = columnsOf(first, 0);
  for (const [position, part] of parts.entries()) {
    if (position === 0) continue;
    matches = matched(matches, keyOf, part, Boolean(sums.lines), log);
    const hasMachine = parts.slice(0, position).some(({ machine }) => machine >= 0);
    const own = columnsOf(part, position).filter(
      ({ index }) => index !== part.key && !(hasMachine && index === part.machine),
    );
    const repeats = own.filter((column) => isRepeat(column, columns, matches));
    const names = listed(repeats.map(({ label }) => label));
    if (names) log.note(`${part.name} is not read where an earlier table has the same column: ${names}.`);
    columns.push(...own.filter((column) => !repeats.includes(column)));
  }

  const [family] = parts.flatMap(
    (part, position) => columnsOf(part, position)[columnFor(part, FIELD.family)] ?? [],
  );
  const familyOf = (match: Match): string =>
    (family && matchKey(textOf(addedCell(family, match)))) || keyOf(match.rows[0]!);
  const families = new Map(matches.map((match) => [match, familyOf(match)]));
  const times = changeoverColumns(changeovers, (match) => families.get(match)!);
  const grid = joinedGrid(first, [...columns.slice(first.labels.length), ...times], matches);

  const { used = [] } = changeovers.find(({ part }) => part.number === 0) ?? {};
  const ownMatrix = used.filter((index) => ![-1, first.key, first.machine, family?.index].includes(index));
  const name =
    rowsFor(mapping, FIELD.name)[0]?.label ??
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
    lacks: (part, row) => {
      const position = parts.findIndex(({ number }) => number === part.number);
      return position >= 0 && matches[row - first.bottom - 1].rows[position] === undefined;
    },
  };
}
