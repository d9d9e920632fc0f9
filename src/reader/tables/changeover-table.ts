// A from/to matrix or list of changeovers, as the "Changeover after" columns of the products' table.
import { matchKey } from '../../products/messages/spelling';
import { counted, quoted } from '../../products/messages/wording';
import { isBlank, isNumberLike, textOf, tidied } from '../cell';
import { mappingName } from '../columns/column';
import { ignoreIf, mapAs, type Offer } from '../fixes';
import { FIELD } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { takenAs } from '../headers/near-miss';
import { unitIn, type Unit } from '../headers/units';
import { cellsIn, filledRows, textAt } from '../layout/grid';
import { Log } from '../log';
import { spanOf } from '../mapping/mapped-columns';
import { rowsFor } from '../mapping/mapping';
import { columnFor, isIgnored, keyReader, onRow, partSubject, reportOthers, type Part } from './part';

export interface ChangeoverTable {
  readonly part: Part;
  /** Its columns that were read. */
  readonly used: readonly number[];
  /** A header for each family changed from, by its key. */
  readonly labels: ReadonlyMap<string, string>;
  /** The row and column of a pair's time, by keys. A table with a Machine column has its own for each. */
  readonly placeOf: (from: string, to: string, machine: string) => readonly [number, number] | undefined;
}

/** The columns of times, and their unit: a list's one, or a matrix's span. */
type Times = { times: number[]; unit: Unit };

function timeColumns(part: Part, from: number, isList: boolean, log: Log): Times | undefined {
  const field = FIELD.changeoverBetween;
  const [[row], one] = [rowsFor(part.mapping, field), columnFor(part, field)];
  const labels = part.labels.map((label) => [tidied(label)]);
  const times = one >= 0 ? [one] : spanOf(textOf(row?.from), labels);
  const own = isList && one >= 0 ? takenAs(field, part.labels[one])?.unit : undefined;
  const unit = row?.header!.unit.periods.length ? row.header!.unit : own;
  if (times.length && unit?.periods.length && (!isList || times.length === 1)) return { times, unit };

  const cellsOf = (index: number): readonly unknown[] => cellsIn(part.grid, part.rows, index);
  const likely = [...labels.keys()].filter((index) => index > from && cellsOf(index).some(isNumberLike));
  const ends = (times.length && !isList ? times : likely).map((index) => mappingName(part, index));
  const name = isList || ends.length < 2 ? ends[0] : `${ends[0]}:${ends.at(-1)}`;
  // The likelier unit comes first: the one that a header names, or else the one that such values are usual in.
  const named = [likely[0], from]
    .map((index) => unitIn(part.labels[index] ?? '', true).periods[0])
    .find(Boolean);
  const areSmall = !likely.flatMap(cellsOf).some((cell) => parseFloat(textOf(cell)) > 12);
  const units = named === 'hour' || (!named && areSmall) ? ['hours', 'minutes'] : ['minutes', 'hours'];
  const offers = name ? units.map((own) => mapAs(`If they are in ${own}`, `${field.header} (${own})`)) : [];
  const problem = `${part.name} holds changeovers. Say where their times are, and in what unit.`;
  return void log.error(problem, { column: field.header, from: name, needs: [field.header] }, offers);
}

export function readChangeoverTable(given: Part, log: Log): ChangeoverTable | undefined {
  // A family's name is never part of a longer header.
  const labels = given.labels.map((_, index) => textAt(given.grid, given.headerRow, index));
  const part = { ...given, labels, rows: filledRows(given.grid.rows, given.headerRow) };
  const [from, to, machine] = [FIELD.changeoverFrom, FIELD.changeoverTo, FIELD.machine].map((field) =>
    columnFor(part, field),
  );
  const fail = (index: number, problem: string, ...offers: Offer[]): undefined =>
    void log.error(`${part.name} holds changeovers, ${problem}`, partSubject(part, index), offers);
  const nameless = part.rows.filter((row) => isBlank(part.grid.rows[row][from]));
  if (nameless.length === part.rows.length) {
    const problem = part.rows.length
      ? `${quoted(mappingName(part, from))} names no family. Enter the one that ran before in each row`
      : 'it has no rows. Fill it in';
    return fail(from, `but ${problem}, or take the table and its mapping out.`);
  }
  const leftOut = `It and any like it are left out: ${counted(nameless.length, 'row')}.`;
  if (nameless.length && part.number)
    onRow(part, nameless[0], from, log).warn(`names no family that ran before. ${leftOut}`);
  const holdsWords = (index: number): boolean =>
    part.rows.every((row) => /\p{L}/u.test(textAt(part.grid, row, index)));
  const texts = labels.findIndex((_, index) => index > from && index !== machine && holdsWords(index));
  if (part.number && to < 0 && texts >= 0 && !isIgnored(part, texts)) {
    const offer = mapAs('If it is the family that runs next', FIELD.changeoverTo.header);
    return fail(texts, `and ${quoted(mappingName(part, texts))} is not read.`, offer, ignoreIf('If not'));
  }
  const found = timeColumns(part, from, to >= 0, log);
  if (!found) return undefined;

  const [fromOf, toOf, machineOf] = [from, to, part.number ? machine : -1].map((index) =>
    keyReader(part, index),
  );
  const places = new Map<string, readonly [number, number]>();
  const headers = new Map<string, string>();
  for (const row of part.rows.filter(fromOf)) {
    const family = textAt(part.grid, row, from);
    if (!headers.has(fromOf(row)))
      headers.set(fromOf(row), headerFor(FIELD.changeoverAfter, found.unit, family));
    for (const index of found.times) {
      const pair = [fromOf(row), to >= 0 ? toOf(row) : matchKey(labels[index]), machineOf(row)].join('\n');
      const target = to >= 0 ? textAt(part.grid, row, to) : labels[index];
      if (places.has(pair))
        onRow(part, row, index, log).error(
          `gives the changeover from ${quoted(family)} to ${quoted(target)} again. Keep one.`,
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
