// From the standing lists to the open orders, and from the new plan back to rows with all that the planner typed.
import { productLookup } from '../../src/products/find-product';
import { groupedBy } from '../../src/products/lists';
import { attempt, Fault, refuse } from '../../src/products/messages/fault';
import type { ProductTable } from '../../src/products/product-table';
import { textOf, type Cells } from '../../src/reader/cell';
import { momentIn } from '../../src/reader/lists/moment';
import { readOpenOrders } from '../../src/reader/lists/open-orders';
import { numbering } from '../../src/results/orders/changes';
import { COLUMNS, type OrderColumn } from '../../src/results/orders/columns';
import type { OrderList } from '../../src/results/orders/list';
import { DROPPED, type OwnCell, type SheetRow } from '../../src/sheets/orders/list';
import { rowsOfList } from '../../src/sheets/orders/sheet';
import type { OrderCells, Standing, StandingOrder } from './standing';

export const RELEASED = 'Released';
const READ: readonly OrderColumn[] = [
  'order',
  'product',
  'machine',
  'status',
  'setupStarts',
  'runStarts',
  'made',
  'bought',
  'done',
];

export const isPlanned = ({ status }: OrderCells): boolean => /^(planned)?$/i.test(textOf(status));
const isCancelled = ({ status }: OrderCells): boolean => /cancel|drop/i.test(textOf(status));
const startOf = ({ cells }: StandingOrder): number => momentIn(cells.setupStarts);

/** Each order in the row that it has on its sheet, for a message to name. A second sheet's follow the first's. */
export function inRows(lists: readonly Standing[]): (StandingOrder | undefined)[] {
  return lists.flatMap(({ orders }) => {
    const rows = Array<StandingOrder | undefined>(1 + (orders.at(-1)?.row ?? 0)).fill(undefined);
    for (const order of orders) rows[order.row] = order;
    return rows;
  });
}

/** As ORDERS takes them. A fault is named with its sheet. */
export function openOrders(
  lists: readonly Standing[],
  tables: readonly ProductTable[],
  start: number,
  mapping: Cells | undefined,
): Cells {
  const products = tables.flatMap(({ names }) => names);
  const isProduct = productLookup({ names: [...new Set(products)] });
  const nextNumber = numbering(lists.flatMap(({ orders }) => orders.map(({ cells }) => textOf(cells.order))));
  const cellsOf = (order: StandingOrder): OrderCells => {
    const { cells, isEdited } = order;
    // A product that is made to order leaves the table with its last customer order.
    const isGone =
      !isEdited &&
      isProduct(textOf(cells.product)) === undefined &&
      (isPlanned(cells) || startOf(order) < start);
    return {
      ...cells,
      order: textOf(cells.order) || (cells.product && nextNumber()),
      status: isGone ? DROPPED.status : isEdited && isPlanned(cells) ? RELEASED : cells.status,
      // It shows whether the run has a setup. On a sheet of values it follows no edit.
      runStarts: !isEdited && momentIn(cells.runStarts) >= startOf(order) ? cells.runStarts : '',
      done: (cells.done ?? '') === '' ? 'On time' : cells.done,
    };
  };
  const read = new Map(lists.flatMap(({ orders }) => orders.map((order) => [order, cellsOf(order)])));
  const tableOf = (some: readonly Standing[]): Cells => {
    const keys = READ.filter((key) => key !== 'bought' || some.some(({ places }) => places.has(key)));
    const rows = inRows(some).map((order) => read.get(order!) ?? {});
    return [
      keys.map((key) => COLUMNS[key].header),
      ...rows.slice(1).map((cells) => keys.map((key) => cells[key] ?? '')),
    ];
  };
  for (const list of lists) {
    const lost = (['setupStarts', 'product', 'made'] as const).find((key) => !list.places.has(key));
    if (lost)
      refuse(
        `${list.sheet.name} has lost its header ${COLUMNS[lost].header}. Type it again, or plan afresh.`,
      );
    const fault = attempt(() => readOpenOrders(tableOf([list]), { products, mapping }));
    if (fault instanceof Fault) refuse(`Fix the sheet ${list.sheet.name}. ${fault.message}`);
  }
  return tableOf(lists);
}

/** A machine that has begun no order since the last plan is still set up as it was. */
export function stillRunning(
  lists: readonly Standing[],
  { machines, names }: ProductTable,
  start: number,
): string | undefined {
  const isOwn = (machine: unknown): boolean => !machine || machine === machines?.[0];
  const { terms, orders = [] } = lists.find(({ sheet }) => isOwn(sheet.origin.machine)) ?? {};
  const hasBegun = (order: StandingOrder): boolean => {
    const { machine, made, done } = order.cells;
    return (
      Boolean(made) && isOwn(machine) && startOf(order) < start && done !== 0 && !isCancelled(order.cells)
    );
  };
  const said = [textOf(terms?.running), ...textOf(terms?.running).split('; ')];
  if (orders.some(hasBegun)) return undefined;
  return names.find((name) => said.includes(name) || said.includes(`${machines?.[0]}: ${name}`));
}

/** For a new order, each formula that the planner has filled down the list. */
function filledDown(olds: readonly StandingOrder[]): Record<string, OwnCell> {
  const cells = groupedBy(
    olds.flatMap(({ own }) => Object.entries(own)),
    ([header, { formula }]) => `${header} ${formula}`,
  );
  const common = [...cells.values()].filter(
    (same) => same.length > olds.length / 2 && same[0][1].formula?.includes('[@'),
  );
  return Object.fromEntries(common.map(([[header, { formula }]]) => [header, { value: '', formula }]));
}

/** The line has last week's list. So the planner's edits are changes too, and so are those of an earlier plan of this week. */
function changeOf(
  { change = '' }: SheetRow,
  { cells, isEdited }: StandingOrder,
  isSameStart: boolean,
): string {
  const was = isSameStart ? textOf(cells.change).split('; ') : [];
  if ((isEdited && cells.order === '') || was.includes('New')) return 'New';
  const all = new Set([...was, isEdited && cells.order ? 'Edited' : '', change]);
  return [...all].filter((text) => text && text !== DROPPED.change).join('; ');
}

/** The new list's rows, and whether they hold all that was typed in the old ones. */
export function carried(
  list: OrderList,
  lists: readonly Standing[],
  { start, isSameStart, isOpenList }: { start: number; isSameStart: boolean; isOpenList: boolean },
): { rows: SheetRow[]; isWhole: boolean } {
  const [byRow, olds] = [inRows(lists), lists.flatMap(({ orders }) => orders)];
  const byNumber = groupedBy(olds, ({ cells }) => textOf(cells.order));
  const [left, own] = [new Set(olds), filledDown(olds)];
  const withTyped = (order: SheetRow, old: StandingOrder): SheetRow => {
    left.delete(old);
    return { ...order, notes: (old.cells.notes ?? '') as string, own: old.own };
  };
  const rows = rowsOfList(list).map((order) => {
    const old =
      order.row && (isOpenList ? byRow[order.row - 1] : order.order && byNumber.get(order.order)?.[0]);
    if (!old) return { ...order, own };
    const isKept = isOpenList && order.status !== DROPPED.status;
    return withTyped(isKept ? { ...order, change: changeOf(order, old, isSameStart) } : order, old);
  });
  // What the planner has cancelled is listed once more, for the line to see.
  const cancelled = [...left].filter(
    (old) =>
      isOpenList &&
      isCancelled(old.cells) &&
      startOf(old) >= start &&
      (isSameStart || old.cells.status !== DROPPED.status),
  );
  rows.push(
    ...cancelled.map((old) =>
      withTyped({ ...(old.cells as SheetRow), ...DROPPED, setupStarts: startOf(old) }, old),
    ),
  );
  const holdsTyping = ({ cells, own, isEdited }: StandingOrder): boolean =>
    isEdited ||
    !isPlanned(cells) ||
    [cells.notes, cells.done, ...Object.values(own).map(({ value }) => value)].some(
      (cell) => (cell ?? '') !== '',
    );
  return { rows, isWhole: ![...left].some(holdsTyping) && !olds.some(({ losesFormula }) => losesFormula) };
}
