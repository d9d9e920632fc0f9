// The columns of a list of orders, for the functions, the sheet and the command line alike.
import type { Order } from '../../analysis/orders/route';
import type { Cell } from '../columns';

/** Times are Excel's dates. */
export interface OrderRow {
  readonly product: string;
  readonly description: string;
  /** For a product that is all bought, the first two are when to place the order, and `end` is when it arrives. */
  readonly setupStarts: number;
  readonly runStarts: number;
  readonly end: number;
  readonly made: number;
  readonly bought: number;
  readonly machine: string;
  /** Its number, and Released or Planned. */
  readonly order: string;
  readonly status: string;
  /** Against the open orders, such as "New" or "1 day earlier". */
  readonly change: string;
  /** With the family before it, where that is another. */
  readonly family: string;
  readonly multiples: number;
  /** When the product would run out without this order. */
  readonly runsOut: number;
  readonly check: string;
  /** For the planner to fill in. */
  readonly done: number;
  readonly notes: string;
}

export type OrderColumn = keyof OrderRow;

export const COLUMNS: Record<OrderColumn, { header: string; kind: 'text' | 'moment' | 'day' | 'units' }> = {
  product: { header: 'Product', kind: 'text' },
  description: { header: 'Description', kind: 'text' },
  setupStarts: { header: 'Setup starts', kind: 'moment' },
  runStarts: { header: 'Run starts', kind: 'moment' },
  end: { header: 'End', kind: 'moment' },
  made: { header: 'Made', kind: 'units' },
  bought: { header: 'Bought', kind: 'units' },
  machine: { header: 'Machine', kind: 'text' },
  order: { header: 'Order', kind: 'text' },
  status: { header: 'Status', kind: 'text' },
  change: { header: 'Change', kind: 'text' },
  family: { header: 'Family', kind: 'text' },
  multiples: { header: 'Multiples', kind: 'units' },
  runsOut: { header: 'Runs out without it', kind: 'day' },
  check: { header: 'Check', kind: 'text' },
  done: { header: 'Done', kind: 'units' },
  notes: { header: 'Notes', kind: 'text' },
};

/** Those of ORDERS, and those that it adds with open orders. */
export const RESULT = [
  'product',
  'description',
  'setupStarts',
  'runStarts',
  'end',
  'made',
  'bought',
] as const;
export const AGAINST_OPEN = ['order', 'status', 'change'] as const;
/** Those that follow from a list. Sheets pick them by their places, so a new one goes last. */
export const DETAILS = ['multiples', 'runStarts', 'end', 'runsOut', 'check', 'family'] as const;

export type PlannedRow = Pick<OrderRow, (typeof RESULT | typeof AGAINST_OPEN)[number] | 'machine'>;

export function rowOf({
  route,
  setupStarts,
  runStarts,
  end,
  made,
  bought,
}: Order): Omit<PlannedRow, (typeof AGAINST_OPEN)[number]> {
  const { name: product, description } = route.product;
  return { product, description, setupStarts, runStarts, end, made, bought, machine: route.machine.name };
}

/** With a header row. */
export function cellsOf(rows: readonly Partial<OrderRow>[], columns: readonly OrderColumn[]): Cell[][] {
  return [
    columns.map((key) => COLUMNS[key].header),
    ...rows.map((row) => columns.map((key) => row[key] ?? '')),
  ];
}
