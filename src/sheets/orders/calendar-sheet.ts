// The Calendar sheet: the usual shifts written out, for the planner to edit.
import { USUAL_START, usualShifts } from '../../analysis/orders/calendar';
import { groupedBy } from '../../products/lists';
import { WEEKDAYS } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import type { Cell } from '../../results/columns';
import type { OrderList } from '../../results/orders/list';
import type { Area, SheetDescription } from '../description';
import { area, below } from '../layout/areas';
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
const HOW =
  'Give each shift a row: its day, the time that it starts, and its hours. A shift may pass midnight. A row with no Machine is for all.';
const DATES =
  'For a holiday, enter its date with 0 hours, and for a shutdown its last date under Until too. For overtime, enter the date, the start and the hours, with Overtime under Kind.';

/** Returns their body, with room for `spare` more rows. */
function drawRows(sheet: SheetBuilder, row: number, rows: readonly Cell[][], spare = 0): Area {
  const cells = [
    COLUMNS.map(({ header }) => header),
    ...rows.map((own) => COLUMNS.map((_, i) => own[i] ?? '')),
  ];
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

/** The usual week: one for all machines, or one for each where their Hours per year differ. */
function usualRows(tables: readonly ProductTable[]): Cell[][] {
  const weeks = tables.map((table) => ({ machine: table.machines?.[0] ?? '', ...usualShifts(table) }));
  const isCommon = groupedBy(weeks, ({ weekdays }) => JSON.stringify(weekdays)).size === 1;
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

/** `area` has the header and the room for more rows, and `cells` are what it holds at first. */
export function calendarSheet(
  tables: readonly ProductTable[],
  rows = usualRows(tables),
): { sheet: SheetDescription; area: Area; cells: Cell[][] } {
  const sheet = new SheetBuilder('Calendar', null);
  sheet.title('Working calendar');
  sheet.paragraph(1, { value: HOW }, STYLES.sentence);
  sheet.paragraph(2, { value: DATES }, STYLES.sentence);
  const body = drawRows(sheet, FIRST_ROW, rows, SPARE_CALENDAR_ROWS);
  sheet.format(body, STYLES.editable);
  for (const column of [0, COLUMNS.length - 1]) sheet.setWidth(column, 18);
  return {
    sheet: { ...sheet.describe(), tabColor: SUBJECTS.orders },
    area: area(FIRST_ROW, 0, body.rows + 1, body.columns),
    cells: [COLUMNS.map(({ header }) => header), ...rows],
  };
}
