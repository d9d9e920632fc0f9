// The plant's first Calendar sheet: the usual shifts, and the rows of any calendars that 14181ab wrote for each machine.
import { refuse } from '../../src/products/messages/fault';
import type { ProductTable } from '../../src/products/product-table';
import { textOf, type Cells } from '../../src/reader/cell';
import { headerKey } from '../../src/reader/mapping/mapping';
import { columnLetters } from '../../src/sheets/address';
import type { Cell } from '../../src/results/columns';
import type { SheetDescription } from '../../src/sheets/description';
import { CALENDAR_COLUMNS, calendarSheet, usualRows } from '../../src/sheets/orders/calendar-sheet';
import type { OwnSheet } from '../excel/workbook';

export function plantCalendar(
  tables: readonly ProductTable[],
  olds: readonly { sheet: OwnSheet; values: Cells }[],
): SheetDescription {
  const headers = [...CALENDAR_COLUMNS];
  const placeOf = (header: string): number => {
    const place = headers.findIndex((other) => headerKey(other) === headerKey(header));
    return place < 0 ? headers.push(header) - 1 : place;
  };
  const isAlone = tables.length === 1 && olds.length < 2;
  const rows = olds.flatMap(({ sheet, values }) => {
    const top = values.findIndex((cells) => cells.some((cell) => headerKey(textOf(cell)) === 'day'));
    if (top < 0) refuse(`${sheet.name} has lost its headers Day, From and Hours. Type them again.`);
    return values.slice(top + 1).flatMap((cells) => {
      const row: Cell[] = [];
      cells.forEach((cell, i) => {
        if (cell !== '') row[placeOf(textOf(values[top][i]) || `Column ${columnLetters(i)}`)] = cell as Cell;
      });
      if (row.length === 0) return [];
      row[placeOf('Machine')] ??= isAlone ? '' : (sheet.origin.machine ?? '');
      return [row];
    });
  });
  const lacking = tables.filter(({ machines }) =>
    olds.every(({ sheet: { origin } }) => !isAlone && origin.machine && origin.machine !== machines?.[0]),
  );
  return calendarSheet(
    [...rows, ...usualRows(lacking, olds.length === 0)],
    headers.slice(CALENDAR_COLUMNS.length),
  );
}
