// A from/to matrix or list of changeovers, as the "Changeover after" columns of the products' table.
import { matchKey } from '../../products/messages/spelling';
import { counted, quoted } from '../../products/messages/wording';
import { isBlank, isNumberLike, textOf, tidied } from '../cell';
import { mappingName } from '../columns/column';
import { ignoreIf, mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { takenAs } from '../headers/near-miss';
import { unitIn, type Unit } from '../headers/units';
import { cellsIn } from '../layout/grid';
import { Log } from '../log';
import { spanOf } from '../mapping/mapped-columns';
import {
  columnFor,
  filledRows,
  isIgnored,
  keyReader,
  partSubject,
  placeIn,
  reportOthers,
  type Part,
} from './part';

export interface ChangeoverTable {
  readonly part: Part;
  /** Its columns that were read. */
  readonly used: readonly number[];
  /** A header for each family changed from, by its key. */
  readonly labels: ReadonlyMap<string, string>;
  /** The row and column of a pair's time, by keys. A table with a Machine column has its own for each. */
  readonly placeOf: (from: string, to: string, machine: string) => readonly [number, number] | undefined;
}

/** The columns of times: a list's one, or a matrix's span. */
function timeColumns(
  part: Part,
  from: number,
  isList: boolean,
  log: Log,
): { times: number[]; unit: Unit } | undefined {
  const field = FIELD.changeoverBetween;
  const row = part.mapping.find(({ header }) => header?.input === field);
  const one = columnFor(part, field);
  const times =
    one >= 0
      ? [one]
      : spanOf(
          textOf(row?.from),
          part.labels.map((label) => [tidied(label)]),
        );
  const own = isList && one >= 0 ? takenAs(field, part.labels[one])?.unit : undefined;
  const unit = row?.header!.unit.periods.length ? row.header!.unit : own;
  if (times.length && unit?.periods.length && (!isList || times.length === 1)) return { times, unit };

  const likely = [...part.labels.keys()].filter(
    (index) => index > from && cellsIn(part.grid, part.rows, index).some(isNumberLike),
  );
  const ends = (times.length && !isList ? times : likely).map((index) => mappingName(part, index));
  const name = isList || ends.length < 2 ? ends[0] : `${ends[0]}:${ends.at(-1)}`;
  // The likelier unit comes first: the one that a header names, or else the one that such values are usual in.
  const named = [likely[0], from]
    .map((index) => unitIn(part.labels[index] ?? '', true).periods[0])
    .find(Boolean);
  const areSmall = likely.every((index) =>
    cellsIn(part.grid, part.rows, index).every((cell) => !(parseFloat(textOf(cell)) > 12)),
  );
  const units = named === 'hour' || (!named && areSmall) ? ['hours', 'minutes'] : ['minutes', 'hours'];
  const offers = name ? units.map((own) => mapAs(`If they are in ${own}`, `${field.header} (${own})`)) : [];
  log.error(
    `${part.name} holds changeovers. Say where their times are, and in what unit.`,
    { column: field.header, from: name, needs: [field.header] },
    offers,
  );
  return undefined;
}

export function readChangeoverTable(given: Part, log: Log): ChangeoverTable | undefined {
  // A family's name is never part of a longer header.
  const labels = given.labels.map((_, index) => textOf(given.grid.rows[given.headerRow][index]));
  const part = { ...given, labels, rows: filledRows(given.grid, given.headerRow) };
  const [from, to, machine] = [FIELD.changeoverFrom, FIELD.changeoverTo, FIELD.machine].map((field) =>
    columnFor(part, field),
  );
  const nameless = part.rows.filter((row) => isBlank(part.grid.rows[row][from]));
  if (nameless.length === part.rows.length) {
    const problem = part.rows.length
      ? `${quoted(mappingName(part, from))} names no family. Enter the one that ran before in each row`
      : 'it has no rows. Fill it in';
    log.error(
      `${part.name} holds changeovers, but ${problem}, or take the table and its mapping out.`,
      partSubject(part, from),
    );
    return undefined;
  }
  if (nameless.length && part.number)
    log.warn(
      `${placeIn(part, nameless[0])} names no family that ran before. It and any like it are left out: ${counted(nameless.length, 'row')}.`,
      partSubject(part, from, nameless[0]),
    );
  const texts = labels.findIndex(
    (_, index) =>
      index > from &&
      index !== machine &&
      part.rows.every((row) => /\p{L}/u.test(textOf(part.grid.rows[row][index]))),
  );
  if (part.number && to < 0 && texts >= 0 && !isIgnored(part, texts)) {
    const offers = [
      mapAs('If it is the family that runs next', FIELD.changeoverTo.header),
      ignoreIf('If not'),
    ];
    log.error(
      `${part.name} holds changeovers, and ${quoted(mappingName(part, texts))} is not read.`,
      partSubject(part, texts),
      offers,
    );
    return undefined;
  }
  const found = timeColumns(part, from, to >= 0, log);
  if (!found) return undefined;

  const [fromOf, toOf, machineOf] = [from, to, part.number ? machine : -1].map((index) =>
    keyReader(part, index),
  );
  const places = new Map<string, readonly [number, number]>();
  const headers = new Map<string, string>();
  for (const row of part.rows.filter(fromOf)) {
    const family = textOf(part.grid.rows[row][from]);
    if (!headers.has(fromOf(row)))
      headers.set(fromOf(row), headerFor(FIELD.changeoverAfter, found.unit, family));
    for (const index of found.times) {
      const pair = [fromOf(row), to >= 0 ? toOf(row) : matchKey(labels[index]), machineOf(row)].join('\n');
      const target = to >= 0 ? textOf(part.grid.rows[row][to]) : labels[index];
      if (places.has(pair))
        log.error(
          `${placeIn(part, row)} gives the changeover from ${quoted(family)} to ${quoted(target)} again. Keep one.`,
          partSubject(part, index, row),
        );
      places.set(pair, [row, index]);
    }
  }
  const placeOf: ChangeoverTable['placeOf'] = (fromKey, toKey, machineKey) =>
    places.get(`${fromKey}\n${toKey}\n${machineKey}`) ?? places.get(`${fromKey}\n${toKey}\n`);
  const used = [from, to, machine, ...found.times];
  if (part.number) reportOthers(part, used, log);
  return { part, used, labels: headers, placeOf };
}
