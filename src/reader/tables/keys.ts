// The column by which each table names the products.
import { matchKey } from '../../products/messages/spelling';
import { tidied } from '../cell';
import { mappingName } from '../columns/column';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import { bestNameColumn } from '../headers/headers';
import { Log } from '../log';
import type { MappingRow } from '../mapping/mapping';
import { indexOfName, isIgnored, keyReader, namesFor, tableName, type Part } from './part';

function keysIn(part: Part, index: number): Set<string> {
  return new Set(part.rows.slice(0, 5000).map(keyReader(part, index)).filter(Boolean));
}

/** The column that shares most of its values with another table's. */
function likelyKey(part: Part, other: Part, otherKey: number): number {
  const theirs = keysIn(other, otherKey);
  const shared = part.labels.map(
    (_, index) => [...keysIn(part, index)].filter((key) => theirs.has(key)).length,
  );
  const most = Math.max(...shared);
  return most > 0 ? shared.indexOf(most) : -1;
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

/** Each table's key, or undefined if any has none. The mapping's Product rows come first, then a header that tables share. */
export function keysOf(
  parts: readonly Part[],
  mapping: readonly MappingRow[],
  log: Log,
): number[] | undefined {
  const [first, ...others] = parts;
  const names = namesFor(mapping, FIELD.name);
  const mapped = (part: Part): number | undefined =>
    names.map((name) => indexOfName(part, name)).find((index) => index >= 0);
  const all = (part: Part): number[] =>
    [...part.labels.keys()].filter((index) => !isIgnored(part, index, mapping));
  const shared = all(first).filter((index) =>
    others.every((part) => indexOfName(part, tidied(first.labels[index])) >= 0),
  );
  const own =
    mapped(first) ??
    [shared, all(first)]
      .map((indexes) => bestNameColumn(first.labels, indexes))
      .find((index) => index >= 0) ??
    -1;
  const keys = [
    own,
    ...others.map((part) => {
      const same = indexOfName(part, tidied(first.labels[own] ?? ''));
      return mapped(part) ?? (same >= 0 ? same : bestNameColumn(part.labels, all(part)));
    }),
  ];

  const lacking = keys.indexOf(-1);
  if (lacking < 0) return keys;
  const part = parts[lacking];
  const likely = lacking ? likelyKey(part, first, own) : part.labels.findIndex(Boolean);
  const from = lacking ? likelyFrom(part) : -1;
  const [field, index] = from < 0 ? [FIELD.name, likely] : [FIELD.changeoverFrom, from];
  const offers =
    index < 0
      ? []
      : [mapAs(from < 0 ? '' : 'If it holds changeovers', field.header, mappingName(part, index))];
  const problem = `${tableName(part)} has no column that is known to name the products.`;
  const fix = offers.length ? '' : ' Map one as "Product".';
  log.add('Error', problem + fix, { column: FIELD.name.header, needs: [FIELD.name.header] }, offers);
  return undefined;
}
