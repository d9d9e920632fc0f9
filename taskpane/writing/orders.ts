// Plan the orders: the chosen machine's Orders sheet, in the working hours of its Calendar sheet.
import { refuse } from '../../src/products/messages/fault';
import type { Cells } from '../../src/reader/cell';
import { absoluteAddress } from '../../src/sheets/address';
import type { Area, SheetDescription } from '../../src/sheets/description';
import { area, below } from '../../src/sheets/layout/areas';
import { calendarSheet, SPARE_CALENDAR_ROWS } from '../../src/sheets/orders/calendar-sheet';
import { tableForOrders } from '../../src/products/aside';
import { orderList } from '../../src/results/orders/list';
import type { OrderOptions } from '../../src/results/orders/options';
import { ordersSheet } from '../../src/sheets/orders/sheet';
import type { Source } from '../../src/sheets/source';
import type { OwnSheet, PlannedSheet, Workbook } from '../excel/workbook';
import type { Notice } from '../notice';
import { buildSheets, type Control } from './build';
import { currentSubject, readState, send } from './index';
import { CALENDAR, ORDERS } from './jobs';
import { AS_VALUES_NOTE, writtenNotice } from './outcome';
import { Subject } from './subject';

const EDITABLE = 'Edit a start or a quantity, and the stock and the load follow.';

interface Calendar {
  readonly name: string;
  readonly cells: Cells;
  /** What formulas read. It starts in A1, so that a message's row number is the sheet's. */
  readonly area: Area;
  /** Where it has yet to be written. */
  readonly sheet?: PlannedSheet;
}

async function calendarFor(
  workbook: Workbook,
  subject: Subject,
  { table }: Source,
  own: OwnSheet | undefined,
): Promise<Calendar> {
  if (own) {
    const cells = await workbook.readSheet(own.id);
    return { name: own.name, cells, area: area(0, 0, cells.length + SPARE_CALENDAR_ROWS, cells[0].length) };
  }
  const usual = calendarSheet([table]);
  const name = subject.sheetName(subject.chosen, usual.sheet.name);
  const made = { study: CALENDAR, machine: subject.chosen };
  return {
    name,
    cells: usual.cells,
    area: area(0, 0, below(usual.area), usual.area.columns),
    sheet: { ...usual.sheet, name, origin: { ...made, live: false, table: subject.outlineFor(made)! } },
  };
}

/** Orders that nobody has edited are replaced. Any others stay, and the new ones get a sheet of their own. */
export async function writeOrders(
  workbook: Workbook,
  options: Omit<OrderOptions, 'calendar'>,
  live: boolean,
  control: Control,
): Promise<Notice> {
  control.onProgress({ label: 'Reading the table and the calendar', share: 0 });
  const { subject, source } = await currentSubject(workbook);
  const machine = subject.chosen;
  const isOwn = (study: string, { origin }: OwnSheet): boolean =>
    origin.study === study && subject.machineOf(origin) === machine;
  const { sheets: standing } = await readState(workbook);
  const calendar = await calendarFor(
    workbook,
    subject,
    source,
    standing.find((sheet) => isOwn(CALENDAR, sheet)),
  );
  const [earlier] = await workbook.examineSheets(
    (sheet) => isOwn(ORDERS, sheet) && sheet.origin.live === live,
  );

  const [tables, terms] = [[tableForOrders(source.table)], { ...options, calendar: calendar.cells }];
  const planned = { tables, options: terms, list: orderList(tables, terms) };
  const references = { calendar: absoluteAddress(calendar.area, calendar.name) };
  const build = ({ reference }: Source): SheetDescription =>
    ordersSheet(planned, reference === null ? undefined : { ...references, table: reference });
  const job = { id: ORDERS, name: 'Orders', build };
  const over = earlier?.obstacle ? undefined : earlier;
  const {
    sheets: [orders],
    leftOut,
  } = await buildSheets(subject, [{ job, machine, live, over }], [], control);
  if (!orders) refuse(leftOut[0].reason);
  const sheets = calendar.sheet ? [{ ...orders, reads: calendar.name }, calendar.sheet] : [orders];
  const sent = await send(workbook, sheets, {}, control);

  const hours = `For other shifts or holidays, edit ${sent.written[1]?.name ?? calendar.name} and plan again.`;
  const kept = earlier?.obstacle ? [`The orders on ${earlier.name} stay as you left them.`] : [];
  return writtenNotice(sent, live ? EDITABLE : AS_VALUES_NOTE, [hours, ...kept]);
}
