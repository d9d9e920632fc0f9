// The Calendar sheet: the usual shifts written out, for the planner to edit.
import { USUAL_START, usualShifts } from '../../analysis/orders/calendar';
import { groupedBy } from '../../products/lists';
import { WEEKDAYS } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import type { Cell } from '../../results/columns';
import type { OrderList } from '../../results/orders/list';
import type { Area, SheetDescription } from '../description';
import { below } from '../layout/areas';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { SUBJECTS } from '../studies';
import { putHeaded, styleColumn } from './page';

/** The formulas read so many rows below the last shift, for more to be typed in. */
export const SPARE_CALENDAR_ROWS = 80;
const DATE_FORMAT = 'ddd d mmm yyyy';
const COLUMNS = [
  { header: 'Day', numberFormat: DATE_FORMAT, align: 'left' },
  { header: 'From', numberFormat: 'hh:mm', align: 'right' },
  { header: 'Hours', numberFormat: '0.00', align: 'right' },
  { header: 'Kind', numberFormat: '@', align: 'center' },
  { header: 'Machine', numberFormat: '@', align: 'left' },
  { header: 'Until', numberFormat: DATE_FORMAT, align: 'left' },
] as const;
export const CALENDAR_COLUMNS: readonly string[] = COLUMNS.map(({ header }) => header);
const HOW =
  'Give each shift a row: its day, the time that it starts, and its hours. A shift may pass midnight. A row with no Machine is for all.';
const DATES =
  'For a holiday, enter its date with 0 hours, and for a shutdown its last date under Until too. For overtime, enter the date, the start and the hours, with Overtime under Kind.';

/** Returns their body, with room for `spare` more rows. */
function drawRows(
  sheet: SheetBuilder,
  row: number,
  rows: readonly Cell[][],
  own: readonly string[] = [],
  spare = 0,
): Area {
  const headers = [...CALENDAR_COLUMNS, ...own];
  const cells = [headers, ...rows.map((cells) => headers.map((_, i) => cells[i] ?? ''))];
  const body = { ...putHeaded(sheet, row, 0, cells), rows: rows.length + spare };
  COLUMNS.forEach(({ numberFormat, align }, i) => styleColumn(sheet, body, i, { numberFormat, align }));
  return body;
}

/** The rows that end a shortage, ready to be copied to the calendar. Returns the next free row. */
export function drawOvertime(sheet: SheetBuilder, row: number, overtime: OrderList['overtime']): number {
  if (overtime.length === 0) return row;
  sheet.cell(row, 0, 'Rows to add to the calendar', STYLES.caption);
  const rows = overtime.map(({ date, from, hours, machine }) => [
    date,
    from / 24,
    hours,
    'Overtime',
    machine,
  ]);
  return below(drawRows(sheet, row + 1, rows)) + 1;
}

/** The usual week: one for each machine, or one for all if they may share it and their Hours per year agree. */
export function usualRows(tables: readonly ProductTable[], mayShare: boolean): Cell[][] {
  const weeks = tables.map((table) => ({ machine: table.machines?.[0] ?? '', ...usualShifts(table) }));
  const isCommon = mayShare && groupedBy(weeks, ({ weekdays }) => JSON.stringify(weekdays)).size === 1;
  return weeks
    .slice(0, isCommon ? 1 : undefined)
    .flatMap(({ machine, weekdays }) =>
      weekdays.map(([shift], day) => [
        WEEKDAYS[day],
        (shift?.from ?? USUAL_START) / 24,
        shift?.hours ?? 0,
        '',
        isCommon ? '' : machine,
      ]),
    );
}

/** `own` are the headers of any further columns that the rows have. */
export function calendarSheet(rows: readonly Cell[][], own: readonly string[] = []): SheetDescription {
  const sheet = new SheetBuilder('Calendar', null);
  sheet.title('Working calendar');
  sheet.paragraph(1, { value: HOW }, STYLES.sentence);
  sheet.paragraph(2, { value: DATES }, STYLES.sentence);
  sheet.format(drawRows(sheet, FIRST_ROW, rows, own, SPARE_CALENDAR_ROWS), STYLES.editable);
  for (const column of [0, COLUMNS.length - 1]) sheet.setWidth(column, 18);
  return { ...sheet.describe(), tabColor: SUBJECTS.orders };
}
