// What the setting keeps of each table, and how well another table fits that.
import { textOf, type Cells } from '../../../src/reader/cell';
import { readDateTexts } from '../../../src/reader/demand/date-text';
import { Log } from '../../../src/reader/log';
import { headerKey, mappedNames, readMapping } from '../../../src/reader/mapping/mapping';
import { readPart } from '../../../src/reader/tables/part';
import { shortHash } from '../../hash';
import { tableChoices, type Mark, type SourceChoice } from './setting';

export const SAMPLED_ROWS = 250;
const MOST_NAMES = 50;
const MOST_PRINTED = 500;
/** Stands for all dated headers, as each export has others. */
const DATED = '(dates)';
/** The share of two tables' headers that both must have: where a mapping finds all its columns, and otherwise. */
const ALIKE = { mapped: 0.4, plain: 0.75 };

/** Every so many rows are in a table's print, counted back from its last. */
export const printStep = (rows: number): number => Math.ceil(rows / MOST_PRINTED);

export const marksOf = (source: SourceChoice): (Mark | undefined)[] =>
  tableChoices(source).map(({ mark }) => mark);

/** Undefined for cells with no header, such as a table that has been cleared. */
export function markOf(cells: Cells, mapping?: Cells): Mark | undefined {
  const part = readPart(cells.slice(0, SAMPLED_ROWS), 0, readMapping(mapping, new Log()), new Log());
  if (!part) return undefined;
  const dates = readDateTexts(part.labels);
  const step = printStep(cells.length);
  const headers = part.labels.map((label, i) => (dates[i] ? DATED : headerKey(label)));
  const nameIn = (row: number): string => shortHash(part.grid.rows[row].map(textOf).find(Boolean) ?? '');
  return {
    headers: [...new Set(headers.filter(Boolean))],
    names: part.rows.slice(0, MOST_NAMES).map(nameIn).join(''),
    rows: cells.length,
    print: cells
      .flatMap((row, i) => ((cells.length - 1 - i) % step ? [] : shortHash(row.filter(Boolean))))
      .join(''),
  };
}

const shareIn = (some: readonly string[], others: readonly string[]): number =>
  some.filter((one) => others.includes(one)).length / Math.max(1, new Set([...some, ...others]).size);

/** 0 where some cells are not the next export of a table. Otherwise it rises with the headers and products that they share. */
export function fitOf(cells: Cells, old: Mark, mapping?: Cells): number {
  const next = markOf(cells, mapping);
  if (!next) return 0;
  const named = mappedNames(readMapping(mapping, new Log()).filter(({ header }) => header));
  const needed = old.headers.filter((header) => named.has(header));
  const isMapped = needed.length > 1 && needed.every((header) => next.headers.includes(header));
  const share = shareIn(old.headers, next.headers);
  if (share < (isMapped ? ALIKE.mapped : ALIKE.plain)) return 0;
  return share + shareIn([...new Set(old.names)], [...next.names]);
}
