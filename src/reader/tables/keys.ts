// The column by which each table names the products.
import { groupedBy } from '../../products/lists';
import { matchKey, squeezed } from '../../products/messages/spelling';
import { counted, listed, quoted, shortened } from '../../products/messages/wording';
import { textOf, tidied } from '../cell';
import { indexOfName, mappingName } from '../columns/column';
import { readDateTexts } from '../demand/date-text';
import { mapAs, type Offer } from '../fixes';
import { FIELD } from '../headers/fields';
import { bestNameColumn, readField } from '../headers/headers';
import { textAt, withCell } from '../layout/grid';
import { Log } from '../log';
import { rowsFor } from '../mapping/mapping';
import { mentionsTotal } from '../rows/total-verdict';
import { columnFor, keyReader, namesFor, offerFor, usable, type Part } from './part';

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

type Namer = (key: string) => unknown;

/** Gives a table's own name for a key, where the key or the code within it is one of its own, or the other way round. */
function namer(part: Part, index: number): Namer {
  const keyOf = keyReader(part, index);
  const names = new Map(part.rows.map((row) => [keyOf(row), part.grid.rows[row][index]]));
  const byCode = groupedBy(names.keys(), codeIn);
  const only = (codes: string[] = []): unknown => codes.length === 1 && names.get(codes[0]);
  names.delete('');
  return (key) =>
    key &&
    (names.get(key) || names.get(key.normalize('NFKC')) || names.get(codeIn(key)) || only(byCode.get(key)));
}

/** Of some columns, the one with most values that name the other table's products, or -1. */
function likelyKey(part: Part, indexes: readonly number[], nameOf: Namer): number {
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
  const isNumbered = (row: number): boolean => /^\d*$/.test(textAt(part.grid, row, index));
  if (!/^line/i.test(part.labels[index] ?? '') || namesFor(part.mapping, FIELD.machine).length) return index;
  return part.rows.every(isNumbered) ? -1 : index;
}

/** The columns that the mapping's Product rows name, or those for this table alone if it has any. */
function mappedKeys(part: Part): number[] {
  const all = rowsFor(part.mapping, FIELD.name);
  const rows = all.some(({ table }) => table) ? all.filter(({ table }) => table) : all;
  return rows.map(({ from }) => indexOfName(part, textOf(from))).filter((index) => index >= 0);
}

function askForKey(part: Part, offers: readonly Offer[], log: Log): undefined {
  const problem = `${part.name} has no column that is known to name the products.${offers.length ? '' : ' Map one as "Product".'}`;
  log.error(problem, { column: FIELD.name.header, needs: [FIELD.name.header] }, offers);
}

function offersForKey(first: Part, part: Part, nameOf: Namer): Offer[] {
  const [from, likely] = [likelyFrom(part), likelyKey(part, usable(part), nameOf)];
  if (from >= 0)
    return [mapAs('If it holds changeovers', FIELD.changeoverFrom.header, mappingName(part, from))];
  if (likely >= 0) return [offerFor(part, likely, FIELD.name)];
  // The first table may be the one with the wrong column.
  const codes = usable(first).filter((index) => holdsCodes(first, index));
  const theirs = usable(part).map((index) => (index < 10 ? likelyKey(first, codes, namer(part, index)) : -1));
  const [index, table] = [theirs.find((one) => one >= 0), mappedKeys(first).length ? first.scope : undefined];
  return index === undefined ? [] : [{ ...offerFor(first, index, FIELD.name), table }];
}

/** Demand that no product takes, or a code that is nearly a product's, is worth a warning, unless a filter took the product out. */
function reportStrangers(first: Keyed, part: Keyed, strangers: Set<string>, log: Log): void {
  strangers.delete(matchKey(part.labels[part.key]));
  if (!strangers.size) return;
  const keyOf = keyReader(part, part.key);
  const rows = part.rows.filter((row) => strangers.has(keyOf(row)) && !mentionsTotal(keyOf(row)));
  if (!rows.length) return;
  for (const cells of first.skipped ?? []) strangers.delete(matchKey(textOf(cells[first.key])));
  const fields = [FIELD.demandDate, FIELD.demand, FIELD.customerDue, FIELD.customerOrder];
  const isDemand =
    fields.some((field) => columnFor(part, field) >= 0) || readDateTexts(part.labels).some(Boolean);
  const names = listed([...new Set(rows.map((row) => textAt(part.grid, row, part.key)))]);
  const problem = `${part.name} has ${counted(rows.length, 'row')} for products that table 1 lacks, which are left out: ${names}. To plan one, add it there.`;
  const alike = new Set([...keysIn(first, first.key)].map(squeezed));
  const isLost = (key: string): boolean => strangers.has(key) && (isDemand || alike.has(squeezed(key)));
  log.add(rows.map(keyOf).some(isLost) ? 'Warning' : 'Note', problem, {
    cell: part.grid.at(rows[0], part.key),
  });
}

const described = (part: Part, index: number): string =>
  `${quoted(shortened(mappingName(part, index), 24))} of table ${part.scope} has ${quoted(shortened(textAt(part.grid, part.rows[0], index), 24))}`;

/** A table with its key, and with the first table's names in it. The mapping comes first, then a header that they share. */
function keyedTo(first: Keyed, part: Part, nameOf: Namer, log: Log): Keyed | undefined {
  const shared = indexOfName(part, tidied(first.labels[first.key]));
  const headed = [shared, bestNameColumn(part.labels, usable(part))];
  const named = mappedKeys(part).length ? mappedKeys(part) : headed.filter((index) => index >= 0);
  if (!named.length) return askForKey(part, offersForKey(first, part, nameOf), log);
  const key = part.rows.length ? likelyKey(part, named, nameOf) : named[0];
  if (key < 0) {
    const offers = offersForKey(first, part, nameOf);
    const advice = offers.length ? '' : ' Map the columns that hold the same codes as "Product".';
    const problem = `No product matches: ${described(first, first.key)}, and ${described(part, named[0])}.`;
    return void log.error(problem + advice, { cell: part.grid.at(part.headerRow, named[0]) }, offers);
  }
  const [keyed, keyOf] = [{ ...part, key, machine: machineIn(part) }, keyReader(part, key)];
  const keys = [...keysIn(part, key, Infinity)];
  reportStrangers(first, keyed, new Set(keys.filter((one) => !nameOf(one))), log);
  const longer = new Set(keys.filter((one) => nameOf(one) && matchKey(textOf(nameOf(one))) !== one));
  if (!longer.size) return keyed;
  const example = quoted(textOf(nameOf([...longer][0])));
  log.note(`${part.name} was joined by the code within a name, such as ${example}.`);
  const rows = part.grid.rows.map((cells, row) =>
    longer.has(keyOf(row)) ? withCell(cells, key, nameOf(keyOf(row))) : cells,
  );
  return { ...keyed, grid: { ...part.grid, rows } };
}

/** Undefined where any table has no key, as `log` then says. */
export function withKeys([part, ...others]: readonly Part[], log: Log): Keyed[] | undefined {
  const isShared = (index: number): boolean =>
    others.every((other) => indexOfName(other, tidied(part.labels[index])) >= 0);
  const all = usable(part);
  const headed = [all.filter(isShared), all].map((some) => bestNameColumn(part.labels, some));
  const key = [...mappedKeys(part), ...headed].find((index) => index >= 0);
  if (key === undefined) {
    const likely = all.filter((index) => part.labels[index] && !readField(part.labels[index]));
    const index = likely.find((one) => holdsCodes(part, one)) ?? likely[0];
    return askForKey(part, likely.length ? [offerFor(part, index, FIELD.name)] : [], log);
  }
  const [first, nameOf] = [{ ...part, key, machine: machineIn(part) }, namer(part, key)];
  const keyed = others.map((other) => keyedTo(first, other, nameOf, log));
  return keyed.every((one) => one !== undefined) ? [first, ...keyed] : undefined;
}
