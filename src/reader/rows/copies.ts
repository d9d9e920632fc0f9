// A range that holds its products twice over, as two budgets do, would be planned as one with double the demand.
import { groupedBy } from '../../products/lists';
import { quoted } from '../../products/messages/wording';
import { textOf } from '../cell';
import { mappingName, type Columns, type Sheet } from '../columns/column';
import { mapAs, type Offer } from '../fixes';
import { FIELD } from '../headers/fields';
import { cellsIn, rowLabel } from '../layout/grid';
import { Log } from '../log';
import { VERBATIM_NAME_HEADER } from '../mapping/mapping';
import { offerFor } from '../tables/part';
import { DUE_HEADER } from '../sums/sales';
import { holdsDates, readDates } from '../values/dates';

export const STILL_OPEN = /open|offen|outstanding|remain|balance|to (ship|deliver)/i;
/** Sales are kept for longer than this many days. */
const SHORTEST_HISTORY = 45;

/** Many rows for one product are sales lines or customer orders, if a column dates them. The likelier comes first. */
export function offersForLines(
  sheet: Sheet,
  rows: readonly number[],
  unread: readonly number[],
  hasSales = false,
): Offer[] {
  const dates = unread.filter((index) => holdsDates(cellsIn(sheet.grid, rows, index)));
  if (!dates.length) return [];
  const due = dates.find((index) => DUE_HEADER.test(sheet.labels[index]));
  const days =
    readDates(cellsIn(sheet.grid, rows, dates[0]), '', {}, new Log())
      ?.filter(Boolean)
      .sort((a, b) => a - b) ?? [];
  const isOpen =
    due !== undefined ||
    days.at(-1)! - days[0] < SHORTEST_HISTORY ||
    unread.some((index) => STILL_OPEN.test(sheet.labels[index]));
  const sales = offerFor(sheet, dates[0], FIELD.demandDate, 'If they are sales');
  const orders = offerFor(sheet, due ?? dates.at(-1)!, FIELD.customerDue, 'If they are open orders');
  return hasSales ? [orders] : isOpen ? [orders, sales] : [sales];
}

/** `repeats` are the rows that repeat the header. Under one, the same name is enough; otherwise the speed must match too. */
export function checkForCopy(
  columns: Columns,
  rows: readonly number[],
  nameIndex: number,
  repeats: readonly number[],
  log: Log,
): void {
  const { grid, byKey } = columns;
  const telling = [byKey.machine, ...(repeats.length ? [] : [byKey.productionRate, byKey.runTime])];
  const indexes = [
    nameIndex,
    ...telling.flatMap((column) => (column && column.index >= 0 ? column.index : [])),
  ];
  const uses = groupedBy(rows, (row) => indexes.map((index) => textOf(grid.rows[row][index])).join('\n'));
  const again = [...uses.values()].filter(([first, second]) =>
    repeats.length ? repeats.some((repeat) => first < repeat && repeat < second) : second !== undefined,
  );
  const copied = repeats.length ? rows.filter((row) => row > repeats[0]).length / repeats.length : uses.size;
  if (again.length * 2 <= copied || (!repeats.length && uses.size < 2)) return;
  const row = again[0][1];
  const name = quoted(textOf(grid.rows[row][nameIndex]));
  const offers = [
    ...offersForLines(columns, rows, columns.unknown),
    mapAs('If all are different products', VERBATIM_NAME_HEADER, mappingName(columns, nameIndex)),
  ];
  const problem = `${rowLabel(grid, row)} lists ${name} again, and most products have a second row. Keep one for each.`;
  log.error(problem, { cell: grid.at(row, nameIndex) }, offers);
}
