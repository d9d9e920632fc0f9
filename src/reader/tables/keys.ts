// The column by which each table names the products.
import { groupedBy } from '../../products/lists';
import { matchKey } from '../../products/messages/spelling';
import { counted, listed, quoted, shortened } from '../../products/messages/wording';
import { textOf, tidied } from '../cell';
import { mappingName } from '../columns/column';
import { readDateTexts } from '../demand/date-text';
import { mapAs, type Offer } from '../fixes';
import { FIELD } from '../headers/fields';
import { bestNameColumn } from '../headers/headers';
import { Log } from '../log';
import { mentionsTotal } from '../rows/total-verdict';
import {
  columnFor,
  figureFor,
  indexOfName,
  isIgnored,
  keyReader,
  namesFor,
  partSubject,
  type Part,
} from './part';

/** A table with its columns of products and of machines. The latter may be -1. */
export interface Keyed extends Part {
  readonly key: number;
  readonly machine: number;
}

/** The code within a longer name: "[A100] Pale ale", "Lotions : A100" or "A100 - Pale ale". */
export function codeIn(key: string): string {
  const [, ...found] = /^\[(.+?)\]|^.*:\s*(.+)$|^(\S*\d\S*) [-–] /.exec(key) ?? [];
  return matchKey(found.join(''));
}

function keysIn(part: Part, index: number, most = 5000): Set<string> {
  return new Set(part.rows.slice(0, most).map(keyReader(part, index)).filter(Boolean));
}

/** Whether a column's values differ enough to name products, and are not small numbers. */
function holdsCodes(part: Part, index: number): boolean {
  const keys = [...keysIn(part, index)];
  return keys.length > Math.min(part.rows.length, 5000) / 3 && /[^\d.,]|^\d{4,}$/.test(keys[0]);
}

/** Gives a table's own name for a key, where the key or the code within it is one of its own, or the other way round. */
function namer(part: Part, index: number): (key: string) => unknown {
  const keyOf = keyReader(part, index);
  const names = new Map(part.rows.map((row) => [keyOf(row), part.grid.rows[row][index]]));
  const byCode = groupedBy(names.keys(), codeIn);
  const only = (code: string): unknown =>
    code && byCode.get(code)?.length === 1 && names.get(byCode.get(code)![0]);
  return (key) => key && (names.get(key) || (codeIn(key) && names.get(codeIn(key))) || only(key));
}

/** Of some columns, the one with most values that name the other table's products, or -1. */
function likelyKey(part: Part, indexes: readonly number[], nameOf: (key: string) => unknown): number {
  const shared = indexes.map((index) => [...keysIn(part, index)].filter(nameOf).length);
  const most = Math.max(...shared);
  return most > 0 ? indexes[shared.indexOf(most)] : -1;
}

/** In a table of changeovers, the column that is headed From, or that lists the other columns' headers. */
function likelyFrom(part: Part): number {
  const headers = part.labels.map((label) => matchKey(label));
  const listsHeaders = (index: number): boolean =>
    headers.filter((header) => keysIn(part, index).has(header)).length > 1;
  return part.labels.findIndex(
    (label, index) => /^from\b/i.test(label) || (index < 2 && listsHeaders(index)),
  );
}

/** A column of line numbers may be headed Line too. */
function machineIn(part: Part): number {
  const index = columnFor(part, FIELD.machine);
  const isNumbered =
    /^line/i.test(part.labels[index] ?? '') &&
    part.rows.every((row) => /^\d*$/.test(textOf(part.grid.rows[row][index])));
  return isNumbered && !namesFor(part.mapping, FIELD.machine).length ? -1 : index;
}

const usable = (part: Part): number[] => [...part.labels.keys()].filter((index) => !isIgnored(part, index));

/** The columns that the mapping's Product rows name, those for this table alone first. */
function mappedKeys(part: Part): number[] {
  const own = part.mapping.filter(({ table }) => table);
  const rows = namesFor(own, FIELD.name).length ? own : part.mapping;
  return namesFor(rows, FIELD.name)
    .map((name) => indexOfName(part, name))
    .filter((index) => index >= 0);
}

const offerOf = (part: Part, index: number, field = FIELD.name, when = ''): Offer[] =>
  index < 0
    ? []
    : [
        {
          ...mapAs(when, field.header, mappingName(part, index)),
          table: field === FIELD.name ? partSubject(part, index).table : undefined,
        },
      ];

function askForKey(part: Part, offers: readonly Offer[], log: Log): undefined {
  const problem = `${part.name} has no column that is known to name the products.${offers.length ? '' : ' Map one as "Product".'}`;
  log.add('Error', problem, { column: FIELD.name.header, needs: [FIELD.name.header] }, offers);
}

function offersForKey(first: Part, part: Part, nameOf: (key: string) => unknown): Offer[] {
  const [from, likely] = [likelyFrom(part), likelyKey(part, usable(part), nameOf)];
  if (from >= 0) return offerOf(part, from, FIELD.changeoverFrom, 'If it holds changeovers');
  if (likely >= 0) return offerOf(part, likely);
  // The first table may be the one with the wrong column.
  const codes = usable(first).filter((index) => holdsCodes(first, index));
  const theirs = usable(part)
    .slice(0, 10)
    .map((index) => likelyKey(first, codes, namer(part, index)));
  const table = mappedKeys(first).length ? first.scope : undefined;
  return offerOf(first, theirs.find((index) => index >= 0) ?? -1).map((offer) => ({ ...offer, table }));
}

/** A table with its key, and with the first table's names in it. The mapping comes first, then a header that they share. */
function keyedTo(first: Keyed, part: Part, nameOf: (key: string) => unknown, log: Log): Keyed | undefined {
  const mapped = mappedKeys(part);
  const headed = [
    indexOfName(part, tidied(first.labels[first.key])),
    bestNameColumn(part.labels, usable(part)),
  ];
  const named = mapped.length ? mapped : headed.filter((index) => index >= 0);
  const key = likelyKey(part, named, nameOf);
  if (key < 0 && (part.rows.length || !named.length)) {
    const offers = offersForKey(first, part, nameOf);
    if (!named.length) return askForKey(part, offers, log);
    const shown = (one: Part, index: number): string =>
      `${quoted(shortened(mappingName(one, index), 24))} of ${one.name.toLowerCase()} has ${quoted(shortened(textOf(one.grid.rows[one.rows[0]]?.[index]), 24))}`;
    const problem = `No product matches: ${shown(first, first.key)}, and ${shown(part, named[0])}.`;
    log.add(
      'Error',
      offers.length ? problem : `${problem} Map the columns that hold the same codes as "Product".`,
      partSubject(part, named[0]),
      offers,
    );
    return undefined;
  }
  const keyed = { ...part, key: key < 0 ? named[0] : key, machine: machineIn(part) };
  const [keyOf, own] = [keyReader(part, keyed.key), keysIn(first, first.key, Infinity)];
  const loose = [...keysIn(part, keyed.key, Infinity)].filter((one) => !own.has(one));
  reportStrangers(first, keyed, new Set(loose.filter((one) => !nameOf(one))), log);
  const renamed = new Map(loose.flatMap((one) => (nameOf(one) ? [[one, nameOf(one)]] : [])));
  if (!renamed.size) return keyed;
  const row = part.rows.find((one) => renamed.has(keyOf(one)))!;
  log.add(
    'Note',
    `${part.name} was joined by the code within a name: ${quoted(textOf(part.grid.rows[row][key]))} is ${quoted(textOf(renamed.get(keyOf(row))))}.`,
  );
  const rows = part.grid.rows.map((cells, at) =>
    renamed.has(keyOf(at)) ? Object.assign([...cells], { [key]: renamed.get(keyOf(at)) }) : cells,
  );
  return { ...keyed, grid: { ...part.grid, rows } };
}

/** Demand that no product takes is worth a warning, unless a filter took the product out. */
function reportStrangers(first: Keyed, part: Keyed, strangers: ReadonlySet<string>, log: Log): void {
  const [keyOf, header] = [keyReader(part, part.key), matchKey(part.labels[part.key])];
  const rows = part.rows.filter(
    (row) => strangers.has(keyOf(row)) && keyOf(row) !== header && !mentionsTotal(keyOf(row)),
  );
  if (!rows.length) return;
  const skipped = new Set(first.skipped?.map((cells) => matchKey(textOf(cells[first.key]))));
  const unknown = rows.filter((row) => !skipped.has(keyOf(row)));
  const isDemand =
    [FIELD.demandDate, FIELD.demand, FIELD.customerOrder].some((field) =>
      figureFor(part, field, new Log()),
    ) || readDateTexts(part.labels).some(Boolean);
  const names = [...new Set([...unknown, ...rows].map((row) => textOf(part.grid.rows[row][part.key])))];
  log.add(
    isDemand && unknown.length ? 'Warning' : 'Note',
    `${part.name} has ${counted(rows.length, 'row')} for products that table 1 lacks, which are left out: ${listed(names)}. To plan one, add it there.`,
    partSubject(part, part.key, unknown[0] ?? rows[0]),
  );
}

/** Undefined where any table has no key, as `log` then says. */
export function withKeys([part, ...others]: readonly Part[], log: Log): Keyed[] | undefined {
  const shared = usable(part).filter((index) =>
    others.every((other) => indexOfName(other, tidied(part.labels[index])) >= 0),
  );
  const key =
    mappedKeys(part)[0] ??
    [shared, usable(part)].map((indexes) => bestNameColumn(part.labels, indexes)).find((index) => index >= 0);
  if (key === undefined) {
    return askForKey(
      part,
      offerOf(part, usable(part).find((index) => holdsCodes(part, index)) ?? part.labels.findIndex(Boolean)),
      log,
    );
  }
  const first = { ...part, key, machine: machineIn(part) };
  const nameOf = namer(first, key);
  const keyed = others.map((other) => keyedTo(first, other, nameOf, log));
  return keyed.every((one) => one !== undefined) ? [first, ...keyed] : undefined;
}
