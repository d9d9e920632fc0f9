// The Calendar sheet: the usual shifts written out, for the planner to edit.
import { USUAL_START, usualShifts } from '../../analysis/orders/calendar';
import { attempt, type Fault } from '../../products/messages/fault';
import { WEEKDAYS } from '../../products/orders';
import type { ProductTable } from '../../products/product-table';
import { CALENDAR_HEADERS } from '../../reader/orders/calendar';
import type { Area, Cell, SheetDescription } from '../description';
import { area } from '../layout/areas';
import { FIRST_ROW, SheetBuilder } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { SUBJECTS, titled } from '../studies';
import { putHeaded, styleColumn } from './page';

/** The formulas read so many rows below the last shift, for more to be typed in. */
export const SPARE_CALENDAR_ROWS = 80;
const HOW =
  'Give each shift a row: its day, the time that it starts, and its hours. A day may have several rows, and a shift may pass midnight.';
const DATES =
  "For a holiday, enter its date with 0 hours. For overtime, enter the date with all its shifts, as a date's rows replace its weekday's.";

/** `area` has the header and the room for more rows, and `cells` are what it holds at first. */
export function calendarSheet(
  table: ProductTable,
): { sheet: SheetDescription; area: Area; cells: Cell[][] } | Fault {
  return attempt(() => {
    const week = usualShifts(table).weekdays.map(([shift], day): Cell[] => [
      WEEKDAYS[day],
      (shift?.from ?? USUAL_START) / 24,
      shift?.hours ?? 0,
    ]);
    const cells = [[...CALENDAR_HEADERS], ...week];
    const sheet = new SheetBuilder('Calendar', null);
    sheet.title(titled(table, 'Working calendar'));
    sheet.paragraph(1, { value: HOW }, STYLES.sentence);
    sheet.paragraph(2, { value: DATES }, STYLES.sentence);
    const body = { ...putHeaded(sheet, FIRST_ROW, 0, cells), rows: week.length + SPARE_CALENDAR_ROWS };
    sheet.format(body, STYLES.editable);
    styleColumn(sheet, body, 0, { numberFormat: 'ddd d mmm yyyy', align: 'left' });
    styleColumn(sheet, body, 1, { numberFormat: 'hh:mm', align: 'right' });
    styleColumn(sheet, body, 2, { numberFormat: '0.00', align: 'right' });
    sheet.setWidth(0, 18);
    return {
      sheet: { ...sheet.describe(), tabColor: SUBJECTS.orders },
      area: area(FIRST_ROW, 0, body.rows + 1, body.columns),
      cells,
    };
  });
}
