// Puts several tables together, with a row for each product.
import { groupedBy } from '../../products/lists';
import { matchKey } from '../../products/messages/spelling';
import { quoted } from '../../products/messages/wording';
import { isBlank, isNumberLike, textOf, type Cells } from '../cell';
import { mappingName } from '../columns/column';
import { reportUnused } from '../columns/unused';
import { IGNORE, mapAs } from '../fixes';
import { FIELD, JOINING } from '../headers/fields';
import { cellsIn, isBlankRow } from '../layout/grid';
import type { Layout } from '../layout/layout';
import { Log } from '../log';
import { headerOnLeft, type MappingRow } from '../mapping/mapping';
import type { DecimalMark } from '../values/numbers';
import { readChangeoverTable } from './changeover-table';
import {
  addedCell,
  changeoverColumns,
  columnsOf,
  joinedGrid,
  isRepeat,
  type AddedColumn,
  type Match,
} from './joined-grid';
import { keysOf } from './keys';
import { holdsDates } from './line-dates';
import { summed } from './lines';
import {
  columnFor,
  indexOfName,
  isIgnored,
  keyReader,
  namesFor,
  readPart,
  partSubject,
  placeIn,
  tableName,
  type Part,
} from './part';

export interface Joined {
  readonly layout: Layout;
  /** The mapping, without the rows that have done their work. */
  readonly mapping: readonly MappingRow[];
  /** The tables as they were given. */
  readonly parts: readonly Part[];
  /** The numbers of the tables that have no row for a product. */
  lacking(row: number): number[];
}

/** Whether one table needs joining all the same, as its rows are order lines or it holds a matrix. */
export function needsJoining(cells: Cells, mapping: readonly MappingRow[]): boolean {
  const isJoining = (cell: unknown): boolean => typeof cell === 'string' && /^\s*demand.?date/i.test(cell);
  return (
    mapping.some(({ header }) => header && JOINING.includes(header.input)) ||
    cells.slice(0, 10).some((row) => row.some(isJoining))
  );
}

/** A column of line numbers may be headed Line too. */
function machineIn(part: Part, mapping: readonly MappingRow[]): number {
  const index = columnFor(part, FIELD.machine, mapping);
  const isNumbered =
    /^line/i.test(part.labels[index] ?? '') &&
    part.rows.every((row) => /^\d*$/.test(textOf(part.grid.rows[row][index])));
  return isNumbered && !namesFor(mapping, FIELD.machine).length ? -1 : index;
}

function refuseRepeat(
  part: Part,
  key: number,
  rows: readonly number[],
  hasMachines: boolean,
  log: Log,
): void {
  const others = [...part.labels.keys()].filter((index) => index !== key && part.labels[index]);
  const dates = others.find((index) => holdsDates(cellsIn(part.grid, part.rows, index)));
  const tellsApart = (index: number): boolean =>
    new Set(rows.map(keyReader(part, index))).size === rows.length &&
    !cellsIn(part.grid, rows, index).some(isNumberLike);
  const machines = hasMachines || dates !== undefined ? [] : others.filter(tellsApart).slice(-1);
  const offers = [
    ...(dates === undefined
      ? []
      : [mapAs('If they are order lines', FIELD.demandDate.header, mappingName(part, dates))]),
    ...machines.map((index) =>
      mapAs('If each is for a machine', FIELD.machine.header, mappingName(part, index)),
    ),
  ];
  const name = quoted(textOf(part.grid.rows[rows[1]][key]));
  log.add(
    'Error',
    `${placeIn(part, rows[1])} lists ${name} again. Keep one row for each product.`,
    { cell: part.grid.at(rows[1], key) },
    offers,
  );
}

const MOST_REPEATS = 5;

/** Gives each match its row of one more table. A product with a row for each machine becomes several. */
function matched(
  matches: readonly Match[],
  keyOf: (row: number) => string,
  part: Part,
  key: number,
  machine: number,
  log: Log,
): Match[] {
  const [ownKey, machineOf] = [key, machine].map((index) => keyReader(part, index));
  const byKey = groupedBy(part.rows, ownKey);
  byKey.delete('');
  let repeats = 0;
  return matches.flatMap((match): Match[] => {
    const all = byKey.get(keyOf(match.rows[0]!)) ?? [];
    const rows = match.machine ? all.filter((row) => [match.machine, ''].includes(machineOf(row))) : all;
    const isRepeated =
      rows.length > 1 && (Boolean(match.machine) || new Set(rows.map(machineOf)).size < rows.length);
    if (isRepeated && ++repeats <= MOST_REPEATS) refuseRepeat(part, key, rows, machine >= 0, log);
    if (!rows.length) return [{ ...match, rows: [...match.rows, undefined] }];
    return rows
      .slice(0, isRepeated ? 1 : undefined)
      .map((row) => ({ rows: [...match.rows, row], machine: match.machine || machineOf(row) }));
  });
}

/** The tables with the one of order lines summed, and the mapping that then fits. */
function withSums(
  parts: readonly Part[],
  mapping: readonly MappingRow[],
  usualMark: DecimalMark | undefined,
  log: Log,
): { parts: Part[]; mapping: MappingRow[] } | undefined {
  const keys = keysOf(parts, mapping, log);
  const [at, second] = parts.flatMap((part, position) =>
    columnFor(part, FIELD.demandDate, mapping) >= 0 ? position : [],
  );
  if (second !== undefined)
    log.add(
      'Error',
      `${tableName(parts[at])} and ${tableName(parts[second]).toLowerCase()} both hold order lines. Put them in one table.`,
    );
  if (!keys || second !== undefined) return undefined;
  if (at === undefined) return { parts: [...parts], mapping: [...mapping] };
  const part = parts[at];
  const machine = at === 0 ? machineIn(part, mapping) : -1;
  const sums = summed(
    part,
    [keys[at], ...(machine < 0 ? [] : [machine])],
    columnFor(part, FIELD.demandDate, mapping),
    mapping,
    usualMark,
    log,
  );
  return (
    sums && {
      parts: parts.map((other) => (other === part ? sums.part : other)),
      mapping: [...mapping.filter(({ header }) => header?.input !== FIELD.demand), ...sums.demandRows],
    }
  );
}

function reportLostNames(parts: readonly Part[], mapping: readonly MappingRow[], log: Log): void {
  for (const { header, label, from } of mapping) {
    const isOwn =
      header &&
      (header.input === FIELD.name ||
        (JOINING.includes(header.input) && header.input !== FIELD.changeoverBetween));
    if (isOwn && !isBlank(from) && parts.every((part) => indexOfName(part, textOf(from)) < 0))
      log.add(
        'Error',
        `Mapping, ${quoted(label)}: no table has a column ${quoted(textOf(from))}. Name one of their headers.`,
        { column: header.input.header },
      );
  }
  const [between] = namesFor(mapping, FIELD.changeoverBetween);
  if (between && parts.every((part) => columnFor(part, FIELD.changeoverFrom, mapping) < 0))
    log.add(
      'Error',
      'Mapping, Changeover between: it needs "Changeover from", the column of families that ran before. Map that too.',
      { needs: [FIELD.changeoverFrom.header] },
    );
}

/** `tables` may have blanks, which keep the others' numbers. Undefined where they cannot be joined, as `log` then says. */
export function joinTables(
  tables: readonly Cells[],
  given: readonly MappingRow[],
  usualMark: DecimalMark | undefined,
  log: Log,
): Joined | undefined {
  const found = tables.flatMap((cells, number) =>
    number && cells.every(isBlankRow) ? [] : [readPart(cells, number, given, log)],
  );
  const all = found.filter((part) => part !== undefined);
  reportLostNames(all, given, log);
  if (all.length < found.length || log.hasErrors) return undefined;
  const holdsChangeovers = (part: Part): boolean => columnFor(part, FIELD.changeoverFrom, given) >= 0;
  const changeovers = all
    .filter(holdsChangeovers)
    .flatMap((part) => readChangeoverTable(part, given, log) ?? []);
  const sums = withSums(
    all.filter((part) => part.number === 0 || !holdsChangeovers(part)),
    given,
    usualMark,
    log,
  );
  if (!sums) return undefined;

  const { parts, mapping } = sums;
  const [first] = parts;
  const keys = keysOf(parts, mapping, log)!;
  const machines = parts.map((part) => machineIn(part, mapping));
  const [keyOf, machineOf] = [keys[0], machines[0]].map((index) => keyReader(first, index));
  let matches: Match[] = first.grid.rows.flatMap((_, row) =>
    row > first.bottom ? { rows: [row], machine: machineOf(row) } : [],
  );
  const columns = columnsOf(first, 0);
  for (const [position, part] of parts.entries()) {
    if (position === 0) continue;
    const count = matches.length;
    matches = matched(matches, keyOf, part, keys[position], machines[position], log);
    if (matches.length > count) {
      const areSteps = part.labels.some((label) => /\b(oper|op\b|step|seq)/i.test(label));
      log.add(
        areSteps ? 'Note' : 'Warning',
        `${tableName(part)} puts products on several machines, and each machine is planned for their whole demand. If those are alternatives, keep one row for each product.`,
      );
    }
    const hasMachine = machines.slice(0, position).some((index) => index >= 0);
    const isKey = ({ index }: AddedColumn): boolean =>
      index === keys[position] || (hasMachine && index === machines[position]);
    columns.push(
      ...columnsOf(part, position).filter((column) => !isKey(column) && !isRepeat(column, columns, matches)),
    );
  }

  const [family] = parts.flatMap(
    (part, position) => columnsOf(part, position)[columnFor(part, FIELD.family, mapping)] ?? [],
  );
  const familyKeys = new Map(
    matches.map((match) => [
      match,
      (family && matchKey(textOf(addedCell(family, match)))) || keyOf(match.rows[0]!),
    ]),
  );
  const times = changeoverColumns(changeovers, (match) => familyKeys.get(match)!);
  for (const { part, used } of changeovers.filter(({ part }) => part.number)) {
    for (const index of part.labels.keys())
      if (!used.includes(index) && !isIgnored(part, index, mapping))
        reportUnused(cellsIn(part.grid, part.rows, index), partSubject(part, index), log);
  }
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
        (index) => index >= 0 && index !== keys[0] && index !== machines[0] && index !== family?.index,
      ) ?? [];
  const name =
    mapping.find(({ header }) => header?.input === FIELD.name)?.label ??
    (headerOnLeft(first.labels[keys[0]]) ? first.labels[keys[0]] : FIELD.name.header);
  const isLeft = ({ header, from }: MappingRow): boolean =>
    header
      ? header.input !== FIELD.name && !JOINING.includes(header.input)
      : changeovers.every(({ part }) => indexOfName(part, textOf(from)) < 0);
  return {
    layout: { grid, headerRow: first.headerRow },
    mapping: [
      { label: name, header: headerOnLeft(FIELD.name.header), from: mappingName(first, keys[0]) },
      ...mapping.filter(isLeft),
      ...ownMatrix.map((index) => ({ label: IGNORE, header: undefined, from: mappingName(first, index) })),
    ],
    parts: all,
    lacking: (row) =>
      parts
        .filter((_, position) => matches[row - first.bottom - 1].rows[position] === undefined)
        .map(({ number }) => number),
  };
}
