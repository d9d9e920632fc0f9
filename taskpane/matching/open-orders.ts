// The mapping's rows under "Table, open": which column of a planning system's orders is which, and what its statuses mean.
import { attempt, Fault } from '../../src/products/messages/fault';
import { textOf, type Cells } from '../../src/reader/cell';
import { TABLE } from '../../src/reader/fixes';
import { List } from '../../src/reader/lists/list';
import { OPEN_ORDERS } from '../../src/reader/lists/open-orders';
import { headerKey, MAPPING_HEADER, SKIP_ROWS } from '../../src/reader/mapping/mapping';
import { cellsOf, storedDraft, tableOf, withFix, without, type Draft, type Row } from './draft';

const { scope: table, fields } = OPEN_ORDERS;
const ASKED = /^(Order|Product|Machine|Status|Setup starts|Due|Made|Done)$/;
const MEANINGS = ['Released rows', SKIP_ROWS.header];
const MOST_STATUSES = 12;

export interface OpenQuestion {
  readonly label: string;
  readonly value: string;
  readonly options: readonly string[];
  /** What the option '' is called. */
  readonly none: string;
  answered(value: string): Draft;
}

/** MMR's own list has its own headers, so only what is said of a status or a product counts for it. */
export function mappingForOwnList(mapping: Cells | undefined): Cells {
  const draft = storedDraft(mapping);
  const counts = (row: Row): boolean =>
    tableOf(draft, row) === table &&
    MEANINGS.includes(row.left) &&
    /^\[(Status|Product)\]/.test(`${row.from}`);
  return [MAPPING_HEADER, [TABLE, table], ...cellsOf(draft.filter(counts))];
}

export function openQuestions(cells: Cells, mapping: Cells | undefined): OpenQuestion[] {
  const list = attempt(() => new List(OPEN_ORDERS, cells, mapping));
  if (list instanceof Fault) return [];
  const [draft, { labels, rows, grid, skipped = [] }] = [storedDraft(mapping), list.part];
  const rowWith = (side: 'left' | 'from', text: string): Row | undefined =>
    draft.find((row) => tableOf(draft, row) === table && headerKey(`${row[side]}`) === headerKey(text));
  const replacing = (old: Row | undefined, input: string, from: string): Draft => {
    const rest = without(draft, (row) => row === old);
    return input ? withFix(rest, { input, from, table }) : rest;
  };
  const columns = fields
    .filter(({ header }) => ASKED.test(header))
    .map((field) => ({
      label: field.header,
      value: list.column(field)?.label ?? '',
      options: ['', ...new Set(labels.filter(Boolean))],
      none: 'No column',
      answered: (from: string) => replacing(rowWith('left', field.header), field.header, from),
    }));
  const status = list.column(fields.find(({ header }) => header === 'Status')!);
  const codes =
    status && status.index >= 0
      ? [...rows.map((row) => grid.rows[row]), ...skipped].map((row) => textOf(row[status.index]))
      : [];
  const statuses = [...new Set(codes.filter(Boolean))].slice(0, MOST_STATUSES).map((code) => {
    const from = `[${status!.label}] = ${code}`;
    return {
      label: `Status ${code}`,
      value: rowWith('from', from)?.left ?? '',
      options: ['', ...MEANINGS],
      none: 'As it says',
      answered: (input: string) => replacing(rowWith('from', from), input, from),
    };
  });
  return [...columns, ...statuses];
}
